//! Expressions: their syntax, and their values given a [`Scope`].

mod lexer;
mod operators;
mod value;

lalrpop_util::lalrpop_mod!(
    #[allow(clippy::all)]
    grammar,
    "/expression/grammar.rs"
);

use lalrpop_util::ParseError;
use logos::Logos;
use tagfree_source::Operator;

use self::lexer::Token;
pub use self::value::{Type, Value};
use crate::error::{Error, Result};

/// This also bounds the depth, and with it the recursion.
const MAX_TOKENS: usize = 500;

#[derive(Clone, Debug)]
pub enum Expression {
    Literal(Value),
    Name(String),
    Member(Box<Self>, String),
    Index(Box<Self>, Box<Self>),
    Call(String, Box<Self>),
    Negate(Box<Self>),
    Complement(Box<Self>),
    Not(Box<Self>),
    Binary(Operator, Box<Self>, Box<Self>),
}

/// Gives names their meaning.
pub trait Scope {
    /// The value of a name, a member, an element or a call.
    fn look_up(&self, expression: &Expression) -> Result<Value>;

    /// The text of a string object.
    fn text(&self, _pointer: u32) -> Option<String> {
        None
    }
}

impl Expression {
    pub fn parse(text: &str) -> Result<Self> {
        let mut tokens = Vec::new();
        for (token, span) in Token::lexer(text).spanned() {
            let Ok(token) = token else {
                return Err(Error::Syntax(why_no_token(&text[span.clone()], &text[span.start..])));
            };
            if tokens.len() >= MAX_TOKENS {
                return Err(Error::Syntax(format!("an expression has at most {MAX_TOKENS} tokens")));
            }
            tokens.push(Ok((span.start, token, span.end)));
        }
        if tokens.is_empty() {
            return Err(Error::Syntax("an expression is missing".into()));
        }
        grammar::WholeParser::new().parse(tokens).map_err(|error| match error {
            ParseError::UnrecognizedToken { token: (start, _, end), .. }
            | ParseError::ExtraToken { token: (start, _, end) } => {
                Error::Syntax(format!("unexpected `{}` in `{text}`", &text[start..end]))
            }
            _ => Error::Syntax(format!("`{text}` is not a whole expression")),
        })
    }

    pub fn evaluate(&self, scope: &dyn Scope) -> Result<Value> {
        match self {
            Self::Literal(value) => Ok(value.clone()),
            Self::Negate(operand) => operators::negate(operand.evaluate(scope)?),
            Self::Complement(operand) => Ok(Value::Integer(!operand.evaluate(scope)?.integer()?)),
            Self::Not(operand) => Ok(Value::Boolean(!operand.evaluate(scope)?.is_true()?)),
            Self::Binary(operator, left, right) => {
                operators::apply(*operator, left.evaluate(scope)?, right, scope)
            }
            _ => scope.look_up(self),
        }
    }

    /// The text of a name, or of names with dots between.
    pub fn path(&self) -> Option<String> {
        match self {
            Self::Name(name) => Some(name.clone()),
            Self::Member(object, member) => Some(format!("{}.{member}", object.path()?)),
            _ => None,
        }
    }

    /// The longest paths in it.
    pub fn paths(&self) -> Vec<String> {
        match self {
            Self::Literal(_) => vec![],
            Self::Name(name) => vec![name.clone()],
            Self::Member(object, _) => self.path().map_or_else(|| object.paths(), |path| vec![path]),
            Self::Call(_, operand)
            | Self::Negate(operand)
            | Self::Complement(operand)
            | Self::Not(operand) => operand.paths(),
            Self::Index(left, right) | Self::Binary(_, left, right) => [left.paths(), right.paths()].concat(),
        }
    }
}

/// Why `lexeme`, with which `rest` starts, is no token.
fn why_no_token(lexeme: &str, rest: &str) -> String {
    let odd = lexeme.chars().find(|letter| !letter.is_ascii() && !letter.is_alphanumeric());
    match (rest.chars().next().unwrap_or(' '), odd) {
        ('0'..='9', _) => format!("`{lexeme}` is not a number of at most 64 bits"),
        ('"', _) => format!("{rest} has no closing quote, or an unknown escape"),
        ('\'', _) => format!("{rest} is not one character in quotes"),
        ('=', _) => "unexpected `=`: compare with `==`, and assign with `set`".into(),
        (_, Some(char::REPLACEMENT_CHARACTER)) => "a character is not in UTF-8".into(),
        (_, Some(odd)) => format!("unexpected character `{odd}` (U+{:04X})", u32::from(odd)),
        (first, None) => format!("unexpected character `{}`", first.escape_debug()),
    }
}
