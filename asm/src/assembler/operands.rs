//! From the tokens of an operand to its shape and its expressions.

use tagfree_isa::Register;
use tagfree_source::{Diagnostic, Operator};

use super::expression::{Expression, Value};
use super::names::Definition;
use super::origins::Origin;
use super::token::{Kind, TEXT, Token, origin_of};
use super::{Assembler, Outcome};
use crate::syntax::{Index, Lexeme, Name, Node, Shape, Terminal, literal, parse_operand};

/// Parentheses nest no deeper than this.
const MAX_NESTING: usize = 256;

/// An operand as it was written.
#[derive(Clone, Copy)]
pub struct Given {
    pub shape: Shape,
    /// Its value, constant index or displacement. Its origin is that of the whole operand.
    pub number: Expression,
    pub scale: Option<Expression>,
    /// The word, if it is just one: it may name a system call or a control register whatever else it means.
    pub word: Option<Name>,
    /// The register `r`, if it has the form `p1[r - n]`.
    pub below: Option<Register>,
}

/// Kept from line to line, so that a line allocates nothing.
#[derive(Default)]
pub struct Buffers {
    terminals: Vec<Terminal>,
    pub given: Vec<Given>,
}

impl Assembler<'_> {
    /// The register that a token names, perhaps by an alias.
    pub(super) fn register(&self, token: Token) -> Option<Register> {
        match token.kind {
            Kind::Register(register) => Some(register),
            Kind::Name(name) if let Definition::Register(register) = self.names.meaning(name) => {
                Some(register)
            }
            _ => None,
        }
    }

    /// Parses one operand of the statement at `head`.
    pub(super) fn operand(&mut self, head: Origin, tokens: &[Token]) -> Outcome<Given> {
        if tokens.is_empty() {
            return Err(self.error(head, format!("`{}` lacks an operand", self.origins.text(head))));
        }
        let origin = origin_of(tokens);
        self.collect_terminals(tokens)?;
        let start = self.expressions.nodes.len();
        let shape = parse_operand(&self.operands.terminals, &mut self.expressions.nodes)
            .map_err(|index| self.syntax_error(tokens, index))?;
        let index = if let Shape::Access { index, .. } = shape { index } else { None };
        let split = index.map_or(start, |index| index.scale_end);
        let mut given = Given {
            shape,
            number: Expression::new(split..self.expressions.nodes.len(), origin),
            scale: (split > start).then(|| Expression::new(start..split, origin)),
            word: if let [Token { kind: Kind::Name(name), .. }] = *tokens { Some(name) } else { None },
            below: None,
        };
        if let Shape::Access { object: Some(Register::STACK), index: Some(Index { register, sign, .. }) } =
            shape
        {
            let subtracts = sign == Some(Operator::Subtract)
                || matches!(self.evaluate(given.number), Ok(Value::Integer(..0)));
            given.below = (subtracts && given.scale.is_none()).then_some(register);
        }
        Ok(given)
    }

    pub(super) fn expression(&mut self, head: Origin, tokens: &[Token]) -> Outcome<Expression> {
        let operand = self.operand(head, tokens)?;
        self.as_expression(&operand)
    }

    pub(super) fn as_expression(&self, operand: &Given) -> Outcome<Expression> {
        match operand.shape {
            Shape::Number => Ok(operand.number),
            _ => Err(self.error(operand.number.origin, "expected a number or a label")),
        }
    }

    fn collect_terminals(&mut self, tokens: &[Token]) -> Outcome {
        self.operands.terminals.clear();
        let mut nesting = 0_usize;
        for &token in tokens {
            let terminal = match self.register(token) {
                Some(register) => Terminal::Register(register),
                None => self.terminal(token)?,
            };
            match terminal {
                Terminal::Mark(Lexeme::Open) if nesting == MAX_NESTING => {
                    return Err(
                        self.error(token.origin, format!("parentheses nest more than {MAX_NESTING} deep"))
                    );
                }
                Terminal::Mark(Lexeme::Open) => nesting += 1,
                Terminal::Mark(Lexeme::Close) => nesting = nesting.saturating_sub(1),
                _ => {}
            }
            self.operands.terminals.push(terminal);
        }
        Ok(())
    }

    fn terminal(&mut self, token: Token) -> Outcome<Terminal> {
        Ok(Terminal::Value(match token.kind {
            Kind::Integer(number) => Node::Integer(number),
            Kind::Name(name) if *self.names[name].text == *"." => Node::Symbol(self.label_here()),
            Kind::Name(_) | TEXT => {
                let name = self.name(token)?;
                Node::Symbol(self.names[name].current)
            }
            Kind::Numbered { number, forward } => {
                Node::Symbol(self.numbered_label(number, forward, token.origin)?)
            }
            Kind::Mark(Lexeme::Float) => match literal::float(self.origins.text(token.origin)) {
                Ok(float) => Node::Float(float),
                Err(cause) => return Err(self.error(token.origin, cause.to_string())),
            },
            Kind::Mark(mark) => return Ok(Terminal::Mark(mark)),
            Kind::Register(register) => return Ok(Terminal::Register(register)),
            Kind::Parameter(_) | Kind::Invalid => return Err(self.unexpected(token)),
        }))
    }

    fn syntax_error(&mut self, tokens: &[Token], index: usize) -> Diagnostic {
        let count = |mark| tokens.iter().filter(|token| token.kind == Kind::Mark(mark)).count();
        let Some(&token) = tokens.get(index) else {
            let lack = if count(Lexeme::Open) > count(Lexeme::Close) {
                "a `)` is missing"
            } else if count(Lexeme::OpenBracket) > count(Lexeme::CloseBracket) {
                "a `]` is missing"
            } else {
                "a value must follow"
            };
            return self.error(origin_of(tokens), "this operand is not complete").label(lack);
        };
        let is_word = |terminal| !matches!(terminal, Terminal::Mark(_));
        let (before, this) = (
            index.checked_sub(1).map(|before| self.operands.terminals[before]),
            self.operands.terminals[index],
        );
        let error = self.unexpected(token);
        let has_register =
            self.operands.terminals.iter().any(|terminal| matches!(terminal, Terminal::Register(_)));
        if is_word(this) && before.is_some_and(is_word) {
            error.label("is a comma missing before this?")
        } else if count(Lexeme::OpenBracket) > 0 || (has_register && count(Lexeme::Open) > 0) {
            error.help("a place in an object is written `p3[8]`, `p3[d4 + 8]` or `p3[d4*4 + 8]`")
        } else {
            error
        }
    }
}
