//! The tokens of an expression.

use logos::Logos;
use tagfree_source::{Operator, parse_integer};

use super::Value;

#[derive(Logos, Clone, Debug)]
#[logos(skip r"[ \t\x0b\x0c]+")]
pub enum Token {
    #[regex(r"[0-9][0-9A-Za-z_]*", |lexer| integer(lexer.slice()))]
    #[regex(r"[0-9][0-9_]*\.[0-9_]+([eE][+-]?[0-9]+)?", |lexer| float(lexer.slice()))]
    #[regex(r"[0-9][0-9_]*[eE][+-]?[0-9]+", |lexer| float(lexer.slice()), priority = 10)]
    #[regex(r#""([^"\\]|\\.)*""#, |lexer| unescape(lexer.slice()).map(Value::Text))]
    #[regex(r"'([^'\\]|\\.)*'", |lexer| character(lexer.slice()))]
    Literal(Value),
    #[regex(r"([A-Za-z_$]|[^\x00-\x7f])([A-Za-z0-9_$]|[^\x00-\x7f])*", |lexer| name(lexer.slice()))]
    Name(String),
    #[token("||", |_| Operator::Either)]
    Either(Operator),
    #[token("&&", |_| Operator::Both)]
    Both(Operator),
    #[token("|", |_| Operator::Or)]
    Or(Operator),
    #[token("^", |_| Operator::Xor)]
    Xor(Operator),
    #[token("&", |_| Operator::And)]
    And(Operator),
    #[token("==", |_| Operator::Equal)]
    #[token("!=", |_| Operator::NotEqual)]
    Equality(Operator),
    #[token("<", |_| Operator::Less)]
    #[token("<=", |_| Operator::LessEqual)]
    #[token(">", |_| Operator::Greater)]
    #[token(">=", |_| Operator::GreaterEqual)]
    Order(Operator),
    #[token("<<", |_| Operator::ShiftLeft)]
    #[token(">>", |_| Operator::ShiftRight)]
    Shift(Operator),
    #[token("*", |_| Operator::Multiply)]
    #[token("/", |_| Operator::Divide)]
    #[token("%", |_| Operator::Remainder)]
    Multiplicative(Operator),
    #[token("+")]
    Plus,
    #[token("-")]
    Minus,
    #[token("~")]
    Tilde,
    #[token("!")]
    Bang,
    #[token(".")]
    Dot,
    #[token("(")]
    Open,
    #[token(")")]
    Close,
    #[token("[")]
    OpenBracket,
    #[token("]")]
    CloseBracket,
}

fn name(text: &str) -> Option<String> {
    text.chars().all(|letter| letter.is_ascii() || letter.is_alphanumeric()).then(|| text.into())
}

/// Java's suffix for a `long` changes nothing.
fn integer(text: &str) -> Option<Value> {
    parse_integer(text.strip_suffix(['l', 'L']).unwrap_or(text))
        .ok()
        .map(|number| Value::Integer(number.into()))
}

fn float(text: &str) -> Option<Value> {
    text.replace('_', "").parse().ok().map(Value::Double)
}

fn character(quoted: &str) -> Option<Value> {
    let text = unescape(quoted)?;
    let mut letters = text.chars();
    letters.next().filter(|_| letters.next().is_none()).map(|letter| Value::Character(letter.into()))
}

fn unescape(quoted: &str) -> Option<String> {
    let (mut letters, mut text) = (quoted[1..quoted.len() - 1].chars(), String::new());
    while let Some(letter) = letters.next() {
        text.push(match (letter == '\\').then(|| letters.next()).flatten() {
            None => letter,
            Some('n') => '\n',
            Some('t') => '\t',
            Some('r') => '\r',
            Some('0') => '\0',
            Some(plain @ ('\\' | '"' | '\'')) => plain,
            Some('u') => {
                char::from_u32(u32::from_str_radix(&String::from_iter(letters.by_ref().take(4)), 16).ok()?)?
            }
            Some(_) => return None,
        });
    }
    Some(text)
}
