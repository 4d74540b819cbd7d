//! What the grammar takes and gives.
//!
//! An expression is a run of nodes in postfix order, which is the order in which an LR parser reduces. So no
//! tree is built, and evaluating needs no recursion.

use lalrpop_util::ParseError;
use tagfree_isa::Register;
use tagfree_source::Operator;

use super::literal::Float;
use super::{Lexeme, Name, grammar};

#[derive(Clone, Copy, Debug)]
pub enum Terminal {
    Value(Node),
    Register(Register),
    Mark(Lexeme),
}

#[derive(Clone, Copy, Debug)]
pub enum Node {
    Integer(u64),
    Float(Float),
    Symbol(Name),
    Negate,
    Complement,
    Not,
    Binary(Operator),
}

/// The form of an operand. Its nodes are its scale, if any, and then its number.
#[derive(Clone, Copy, Debug)]
pub enum Shape {
    Register(Register),
    Number,
    /// `p3[d4*4 + 8]`, where the object and the index register may each be missing.
    Access {
        object: Option<Register>,
        index: Option<Index>,
    },
}

#[derive(Clone, Copy, Debug)]
pub struct Index {
    pub register: Register,
    /// Where the nodes of the scale end, and those of the displacement start.
    pub scale_end: usize,
    /// The operator after the register and its scale.
    pub sign: Option<Operator>,
}

/// Parses an operand, appending its nodes. An error is the index of the terminal that does not belong.
pub fn parse_operand(terminals: &[Terminal], nodes: &mut Vec<Node>) -> Result<Shape, usize> {
    // Most operands are one word, and starting the parser costs more than the rest of their line.
    match *terminals {
        [Terminal::Register(register)] => return Ok(Shape::Register(register)),
        [Terminal::Value(node)] => {
            nodes.push(node);
            return Ok(Shape::Number);
        }
        _ => {}
    }
    let numbered = terminals.iter().enumerate().map(|(index, &terminal)| (index, terminal, index + 1));
    grammar::OperandParser::new().parse(nodes, numbered).map_err(|error| match error {
        ParseError::UnrecognizedToken { token: (index, ..), .. }
        | ParseError::ExtraToken { token: (index, ..) } => index,
        _ => terminals.len(),
    })
}
