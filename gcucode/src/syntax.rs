//! Microcode as written, a line at a time. Names and numbers are spans of the source.

use lalrpop_util::ParseError;
use logos::Logos;
use tagfree_source::{Diagnostic, Diagnostics, Source, Span};

use crate::grammar::LineParser;
use crate::lexer::Token;
use crate::{Action, Operation, Test};

/// A name or a number, with perhaps a `-` or `~` before it.
pub(crate) struct Term {
    pub prefix: Option<Prefix>,
    pub word: Span,
}

#[derive(Clone, Copy)]
pub(crate) enum Prefix {
    Negate,
    Complement,
}

pub(crate) enum Addressing {
    Plain,
    Plus(Term),
    Minus(Term),
    Advance,
}

pub(crate) struct Place {
    pub values: (Span, Option<Span>),
    pub address: (Span, Addressing),
}

pub(crate) enum Jump {
    Goto(Span),
    Call(Span),
    Plain(Action),
}

pub(crate) enum Field {
    Load { place: Place, locked: bool },
    Store(Place),
    ReadRoot { value: Span, index: Span },
    WriteRoot { value: Span, index: Span },
    Compute { target: Span, left: Option<(Term, Operation)>, right: Term },
    Unlock,
    Release,
    Control { condition: Option<(Term, Test, Term)>, jump: Jump },
}

pub(crate) enum Statement {
    Registers(Vec<Span>),
    /// The operations apply from left to right.
    Equate {
        name: Span,
        first: Term,
        rest: Vec<(Operation, Term)>,
    },
    Word {
        fields: Vec<(Span, Field)>,
        span: Span,
    },
}

#[derive(Default)]
pub(crate) struct Line {
    pub label: Option<Span>,
    pub statement: Option<Statement>,
}

/// The lines that say something. Of a line with an error only the label is kept, so that it causes no more.
pub(crate) fn parse(source: &Source, errors: &mut Diagnostics) -> Vec<Line> {
    let (parser, mut lines, mut start) = (LineParser::new(), Vec::new(), 0);
    for text in source.text().split_inclusive('\n') {
        let tokens = Token::lexer(text).spanned().map(|(token, span)| match token {
            Ok(token) => Ok((start + span.start, token, start + span.end)),
            Err(()) => Err(start + span.start),
        });
        let line = parser.parse(tokens.clone()).unwrap_or_else(|error| {
            errors.push(explain(source, error));
            match tokens.take(2).collect::<Vec<_>>()[..] {
                [Ok((start, Token::Name, end)), Ok((_, Token::Colon, _))] => {
                    Line { label: Some(start..end), statement: None }
                }
                _ => Line::default(),
            }
        });
        if errors.is_full() {
            break;
        }
        if line.label.is_some() || line.statement.is_some() {
            lines.push(line);
        }
        start += text.len();
    }
    lines
}

fn explain(source: &Source, error: ParseError<usize, Token, usize>) -> Diagnostic {
    match error {
        ParseError::User { error: offset } | ParseError::InvalidToken { location: offset } => {
            let error = source.unexpected_character(offset);
            if source.text()[offset..].starts_with(['#', '/']) {
                error.help("a comment starts with `;`")
            } else {
                error
            }
        }
        ParseError::UnrecognizedEof { location, expected } => {
            source.error(location..location, "the line ends too soon").label(expectation(&expected))
        }
        ParseError::UnrecognizedToken { token: (start, Token::UnknownDirective, end), .. } => {
            let word = &source.text()[start..end];
            source
                .error(start..end, format!("unknown directive `{word}`"))
                .suggest(word, [".register", ".equ"])
        }
        ParseError::UnrecognizedToken { token: (start, _, end), expected } => {
            unexpected(source, start..end).label(expectation(&expected))
        }
        ParseError::ExtraToken { token: (start, _, end) } => unexpected(source, start..end),
    }
}

fn unexpected(source: &Source, span: Span) -> Diagnostic {
    source.error(span.clone(), format!("unexpected `{}`", &source.text()[span]))
}

/// Puts the parser's list of terminals in words. It quotes those that stand for themselves.
fn expectation(terminals: &[String]) -> String {
    let describe = |terminal: &String| match terminal.starts_with('"') {
        true => terminal.replace('"', "`"),
        false => format!("a {}", terminal.to_lowercase()),
    };
    match &terminals.iter().map(describe).collect::<Vec<_>>()[..] {
        [] => "expected the end of the line".to_owned(),
        [only] => format!("expected {only}"),
        [others @ .., last] => format!("expected {} or {last}", others.join(", ")),
    }
}
