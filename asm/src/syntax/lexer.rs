//! Splits a line into lexemes.

use logos::Logos;
use tagfree_isa::Register;

/// Names take any character beyond ASCII here, which keeps the automaton small; the reader checks them.
#[derive(Logos, Clone, Copy, Debug, PartialEq, Eq)]
#[logos(skip r"[ \t\x0b\x0c]+")]
pub enum Lexeme {
    #[regex(r"([A-Za-z_.$]|[^\x00-\x7f])([A-Za-z0-9_.$]|[^\x00-\x7f])*")]
    Name,
    #[regex(r"\\[A-Za-z_][A-Za-z0-9_]*")]
    Parameter,
    /// Also a reference to a numbered label, such as `1f`.
    #[regex(r"[0-9][0-9A-Za-z_]*")]
    Integer,
    #[regex(r"[0-9][0-9_]*\.[0-9_]*([eE][+-]?[0-9]+)?")]
    #[regex(r"[0-9][0-9_]*[eE][+-]?[0-9]+", priority = 10)]
    Float,
    #[regex(r#""([^"\\\n]|\\[^\n])*""#)]
    Text,
    #[regex(r"'([^'\\\n]|\\[^\n])*'")]
    Character,
    #[token(";")]
    Comment,
    #[token("\n")]
    Newline,
    #[token(",")]
    Comma,
    #[token(":")]
    Colon,
    #[token("@")]
    At,
    #[token("=")]
    Assign,
    #[token("(")]
    Open,
    #[token(")")]
    Close,
    #[token("[")]
    OpenBracket,
    #[token("]")]
    CloseBracket,
    #[token("+")]
    Plus,
    #[token("-")]
    Minus,
    #[token("*")]
    Star,
    #[token("/")]
    Slash,
    #[token("%")]
    Percent,
    #[token("<<")]
    ShiftLeft,
    #[token(">>")]
    ShiftRight,
    #[token("&")]
    Ampersand,
    #[token("|")]
    Bar,
    #[token("^")]
    Caret,
    #[token("~")]
    Tilde,
    #[token("!")]
    Bang,
    #[token("==")]
    Equal,
    #[token("!=")]
    NotEqual,
    #[token("<")]
    Less,
    #[token("<=")]
    LessEqual,
    #[token(">")]
    Greater,
    #[token(">=")]
    GreaterEqual,
    #[token("&&")]
    Both,
    #[token("||")]
    Either,
}

impl Lexeme {
    /// Whether it is an operator of expressions.
    pub fn is_operator(self) -> bool {
        (Self::Plus as u8..=Self::Either as u8).contains(&(self as u8))
    }
}

/// The register that a word names, in either case.
pub fn register_named(word: &str) -> Option<Register> {
    const NAMES: [(&str, Register); 3] =
        [("null", Register::NULL), ("psix", Register::PSIX), ("dsix", Register::DSIX)];
    let special =
        || NAMES.iter().find(|(name, _)| name.eq_ignore_ascii_case(word)).map(|&(_, register)| register);
    Register::from_name(word).or_else(special)
}

/// Whether a symbol can be written without quotes.
pub fn is_plain_name(name: &str) -> bool {
    let mut lexer = Lexeme::lexer(name);
    let is_one_word = lexer.next() == Some(Ok(Lexeme::Name)) && lexer.span() == (0..name.len());
    is_one_word && name.is_ascii() && name != "." && register_named(name).is_none()
}
