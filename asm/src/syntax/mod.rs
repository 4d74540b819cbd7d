//! The form of assembly source: its tokens, its literals, and the grammar of an operand.
//!
//! A statement is a keyword and a list, which the assembler splits itself, because macros and conditionals
//! must see a line before it is known to be well formed.

mod lexer;
pub mod literal;
mod operand;

lalrpop_util::lalrpop_mod!(
    #[allow(clippy::all)]
    grammar,
    "/syntax/grammar.rs"
);

pub use lexer::{Lexeme, is_plain_name, register_named};
pub use operand::{Index, Node, Shape, Terminal, parse_operand};

/// A name, as an index into the assembler's table.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Name(pub u32);
