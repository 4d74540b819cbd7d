//! Tokens: lexemes with their values and origins.

use logos::Logos;
use tagfree_isa::Register;
use tagfree_source::{Diagnostic, parse_integer};

use super::names::Names;
use super::origins::Origin;
use super::{Assembler, Outcome};
use crate::syntax::literal::{self, BadLiteral};
use crate::syntax::{Lexeme, Name, register_named};

#[derive(Clone, Copy, Debug)]
pub struct Token {
    pub kind: Kind,
    pub origin: Origin,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Name(Name),
    /// `\name`.
    Parameter(Name),
    Register(Register),
    Integer(u64),
    /// `1f` or `1b`.
    Numbered {
        number: u64,
        forward: bool,
    },
    /// Punctuation, or a literal whose value is taken from its text when it is needed.
    Mark(Lexeme),
    /// An error, unless it is in a branch of `.if` that is skipped.
    Invalid,
}

pub const COMMA: Kind = Kind::Mark(Lexeme::Comma);
pub const COLON: Kind = Kind::Mark(Lexeme::Colon);
pub const ASSIGN: Kind = Kind::Mark(Lexeme::Assign);
pub const TEXT: Kind = Kind::Mark(Lexeme::Text);
pub const NEWLINE: Kind = Kind::Mark(Lexeme::Newline);

/// Appends the tokens of the line that starts at `offset`, and gives the start of the next line.
pub fn tokenise_line(
    text: &str,
    source: u32,
    offset: usize,
    names: &mut Names,
    line: &mut Vec<Token>,
) -> usize {
    let mut lexer = Lexeme::lexer(&text[offset..]);
    while let Some(lexeme) = lexer.next() {
        let (start, end) = (offset + lexer.span().start, offset + lexer.span().end);
        let kind = match lexeme {
            Ok(Lexeme::Newline) => return end,
            Ok(Lexeme::Comment) => return next_line(text, start),
            Ok(lexeme) => classify(lexeme, lexer.slice(), names).unwrap_or(Kind::Invalid),
            Err(()) => Kind::Invalid,
        };
        let origin =
            Origin { source, expansion: 0, start: start as u32, end: text.ceil_char_boundary(end) as u32 };
        line.push(Token { kind, origin });
        if kind == Kind::Invalid {
            return next_line(text, start);
        }
    }
    text.len()
}

fn next_line(text: &str, offset: usize) -> usize {
    text[offset..].find('\n').map_or(text.len(), |end| offset + end + 1)
}

/// The error is `None` for a name that holds something other than letters.
fn classify(lexeme: Lexeme, text: &str, names: &mut Names) -> Result<Kind, Option<BadLiteral>> {
    Ok(match lexeme {
        Lexeme::Name if !text.is_ascii() && stray_character(text).is_some() => return Err(None),
        Lexeme::Name => register_named(text).map_or_else(|| Kind::Name(names.intern(text)), Kind::Register),
        Lexeme::Parameter => Kind::Parameter(names.intern(&text[1..])),
        Lexeme::Integer => match parse_integer(text) {
            Ok(number) => Kind::Integer(number),
            Err(cause) => {
                let (number, forward) = literal::numbered_label(text).ok_or(BadLiteral::from(cause))?;
                Kind::Numbered { number, forward }
            }
        },
        Lexeme::Character if text.contains(char::REPLACEMENT_CHARACTER) => return Err(None),
        Lexeme::Character => Kind::Integer(literal::character(text)?),
        _ => Kind::Mark(lexeme),
    })
}

fn stray_character(name: &str) -> Option<usize> {
    name.find(|character: char| !character.is_ascii() && !character.is_alphanumeric())
}

/// The origin of a run of tokens, which is not empty.
pub fn origin_of(tokens: &[Token]) -> Origin {
    tokens[0].origin.through(tokens[tokens.len() - 1].origin)
}

impl Assembler<'_> {
    /// The error for a token that does not belong where it is.
    pub(super) fn unexpected(&mut self, token: Token) -> Diagnostic {
        let (source, origin) = (self.origins.source(token.origin).clone(), token.origin);
        let (text, rest) = (&source.text()[origin.span()], &source.text()[origin.start as usize..]);
        let error = self.error(origin, format!("unexpected `{text}`"));
        if rest.starts_with(['#', '/']) {
            return error.label("a comment starts with `;`, and a number needs no `#`");
        }
        match (token.kind, Lexeme::lexer(text).next()) {
            (Kind::Parameter(_), _) => self.error(origin, format!("`{text}` is not a parameter of a macro")),
            (Kind::Invalid, Some(Ok(lexeme))) => match classify(lexeme, text, &mut self.names) {
                Err(Some(cause)) => self.error(origin, cause.to_string()),
                _ => source.unexpected_character(origin.start as usize + stray_character(text).unwrap_or(0)),
            },
            (Kind::Invalid, _) if text.starts_with(['"', '\'']) => {
                self.error(origin, "this quote is not closed on its line")
            }
            (Kind::Invalid, _) => source.unexpected_character(origin.start as usize),
            _ => error,
        }
    }

    /// The value of a string token, by one of the functions of [`literal`].
    pub(super) fn string<T>(&self, token: Token, value: fn(&str) -> Result<T, BadLiteral>) -> Outcome<T> {
        if token.kind != TEXT {
            return Err(self.error(token.origin, "expected a string in double quotes"));
        }
        self.origins.source(token.origin).check_encoding(token.origin.span())?;
        value(self.origins.text(token.origin)).map_err(|cause| self.error(token.origin, cause.to_string()))
    }

    /// The name that a token spells, with or without quotes.
    pub(super) fn name(&mut self, token: Token) -> Outcome<Name> {
        match token.kind {
            Kind::Name(name) => Ok(name),
            TEXT => self.string(token, literal::name).map(|name| self.names.intern(&name)),
            Kind::Register(_) => {
                let text = self.origins.text(token.origin);
                Err(self.error(token.origin, format!("`{text}` is a register, so it cannot be a name")))
            }
            _ => Err(self.error(token.origin, "expected a name")),
        }
    }

    /// Fails if anything is left of a line.
    pub(super) fn expect_end(&mut self, rest: &[Token]) -> Outcome {
        rest.first().map_or(Ok(()), |&token| Err(self.unexpected(token)))
    }

    /// The only token after a directive.
    pub(super) fn single(&mut self, head: Origin, rest: &[Token], what: &str) -> Outcome<Token> {
        let [token, rest @ ..] = rest else { return Err(self.needs(head, what)) };
        self.expect_end(rest).map(|()| *token)
    }

    /// The error for a directive that lacks something.
    pub(super) fn needs(&self, head: Origin, what: &str) -> Diagnostic {
        self.error(head, format!("`{}` needs {what}", self.origins.text(head)))
    }
}
