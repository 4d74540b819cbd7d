//! The tokens of the query language.

use logos::{FilterResult, Lexer, Logos};

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum LexError {
    #[default]
    UnexpectedCharacter,
    OpenComment,
}

#[derive(Logos, Clone, Copy, Debug, PartialEq)]
#[logos(error = LexError)]
#[logos(skip r"[ \t\n\f]+")]
#[logos(skip(r"(//|#)[^\n]*", allow_greedy = true))]
pub enum Token<'a> {
    #[regex("[A-Za-z_][A-Za-z0-9_]*")]
    Name(&'a str),
    /// Any letters are taken in, so that `12ab` is reported as one bad number.
    #[regex("[0-9][A-Za-z0-9_]*")]
    Number(&'a str),
    /// A keyword or a sign, in the spelling that the grammar knows.
    #[regex(r"[;:,.()*/%+\-&|^~=<>]|<=|>=|<>|<<|>>", |lexer| lexer.slice())]
    #[token("==", |_| "=")]
    #[token("!=", |_| "<>")]
    #[token("&&", |_| "and")]
    #[token("||", |_| "or")]
    #[token("!", |_| "not")]
    #[token("/*", skip_comment)]
    Fixed(&'a str),
}

pub const KEYWORDS: &[&str] = &[
    "always", "and", "clear", "collect", "const", "else", "every", "for", "goto", "if", "not", "or", "send",
    "set", "stop", "then", "unsigned",
];

impl Token<'_> {
    /// Turns a name that is a keyword, in either case, into that keyword.
    pub fn or_keyword(self) -> Self {
        let Self::Name(name) = self else { return self };
        KEYWORDS.iter().find(|word| word.eq_ignore_ascii_case(name)).map_or(self, |word| Self::Fixed(word))
    }
}

fn skip_comment<'a>(lexer: &mut Lexer<'a, Token<'a>>) -> FilterResult<&'a str, LexError> {
    let end = lexer.remainder().find("*/");
    lexer.bump(end.map_or(lexer.remainder().len(), |end| end + "*/".len()));
    end.map_or(FilterResult::Error(LexError::OpenComment), |_| FilterResult::Skip)
}
