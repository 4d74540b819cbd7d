//! From text to syntax. Each statement is parsed alone, so that one mistake does not hide the next.

use std::convert::Infallible;

use lalrpop_util::ParseError;
use logos::Logos;
use tagfree_source::{Diagnostic, Diagnostics, Source, Span};

use crate::grammar::StatementParser;
use crate::lexer::{KEYWORDS, LexError, Token};
use crate::syntax::{File, Query, Statement};

/// The tokens in a statement. This bounds the depth of expressions, which later phases walk recursively, and
/// is more than a clause that fills the query table has.
const MAX_TOKENS: usize = 2500;
/// Signs that may continue any number, and so say nothing about what is missing.
const ARITHMETIC: &[&str] = &["*", "/", "%", "+", "-", "&", "|", "^", "~", "<<", ">>", ".", ",", "("];

type Lexeme<'a> = (usize, Token<'a>, usize);

pub fn parse(source: &Source, part: Span) -> Result<File<'_>, Diagnostics> {
    let (mut file, mut errors) = (File::default(), Diagnostics::new());
    let tokens = tokens(source, part.clone())?;
    for tokens in tokens.split_inclusive(|&(_, token, _)| token == Token::Fixed(";")) {
        if let [(_, Token::Fixed(";"), _)] = tokens {
            continue;
        }
        match statement(source, tokens) {
            Ok(Statement::Constant(constant)) => file.constants.push(constant),
            Ok(Statement::For(header)) => file.queries.push(Query { header, clauses: Vec::new() }),
            Ok(Statement::Clause(clause)) => match file.queries.last_mut() {
                Some(query) => query.clauses.push(clause),
                None if errors.is_empty() => {
                    errors.push(source.error(clause.span, "a query must begin with a `for` clause"));
                }
                None => {}
            },
            Err(error) => errors.push(error),
        }
    }
    if errors.is_empty() && file.queries.is_empty() {
        let error = source.error(part.start..part.start, "there is no query here");
        errors.push(error.help("this is one: for opBRANCH every 1024 collect pc taken; send 0 stop;"));
    }
    errors.into_result(file)
}

fn tokens(source: &Source, part: Span) -> Result<Vec<Lexeme<'_>>, Diagnostics> {
    let (mut tokens, mut errors) = (Vec::new(), Diagnostics::new());
    for (token, span) in Token::lexer(&source.text()[part.clone()]).spanned() {
        let (start, end) = (part.start + span.start, part.start + span.end);
        match token {
            Ok(token) => tokens.push((start, token.or_keyword(), end)),
            Err(LexError::UnexpectedCharacter) => errors.push(source.unexpected_character(start)),
            Err(LexError::OpenComment) => {
                errors.push(
                    source.error(start..start + 2, "this comment never ends").label("end it with `*/`"),
                );
            }
        }
        if errors.is_full() {
            break;
        }
    }
    errors.into_result(tokens)
}

fn statement<'a>(source: &Source, tokens: &[Lexeme<'a>]) -> Result<Statement<'a>, Diagnostic> {
    if let Some(&(start, _, end)) = tokens.get(MAX_TOKENS) {
        return Err(source.error(start..end, format!("a clause may not have more than {MAX_TOKENS} tokens")));
    }
    let lexemes = tokens.iter().copied().map(Ok::<_, Infallible>);
    StatementParser::new().parse(lexemes).map_err(|error| match error {
        ParseError::UnrecognizedToken { token, expected } => unexpected(source, tokens, token, &expected),
        ParseError::UnrecognizedEof { location, expected } => {
            source.error(location..location, format!("expected {}", one_of(&expected)))
        }
        ParseError::ExtraToken { token: (location, ..) } | ParseError::InvalidToken { location } => {
            source.unexpected_character(location)
        }
    })
}

fn unexpected(
    source: &Source,
    tokens: &[Lexeme],
    (start, _, end): Lexeme,
    expected: &[String],
) -> Diagnostic {
    let found = &source.text()[start..end];
    let keywords = KEYWORDS.iter().copied();
    let before = tokens.iter().take_while(|&&(at, ..)| at < start).last();
    let is_expected = |word: &str| expected.iter().any(|token| token.trim_matches('"') == word);
    match before {
        // A misspelt keyword passes for a label or for an item of a list, so the next token gets the blame.
        Some(&(at, Token::Name(name), to))
            if is_misspelt_keyword(name, is_expected(":") || is_expected(",")) =>
        {
            source.error(at..to, format!("unknown word `{name}`")).suggest(name, keywords)
        }
        Some(&(.., to)) if is_expected(";") && source.text()[to..start].contains('\n') => {
            source.error(to..to, "expected `;` at the end of the clause")
        }
        _ => {
            let error = source.error(start..end, format!("expected {}, not `{found}`", one_of(expected)));
            error.suggest(found, keywords.filter(|word| is_expected(word)))
        }
    }
}

fn is_misspelt_keyword(name: &str, is_label_or_item: bool) -> bool {
    is_label_or_item && tagfree_source::closest(name, KEYWORDS.iter().copied()).is_some()
}

fn one_of(expected: &[String]) -> String {
    let telling = expected.iter().filter(|token| !ARITHMETIC.contains(&token.trim_matches('"')));
    let described = telling.map(|token| match token.starts_with('"') {
        true => token.replace('"', "`"),
        false => format!("a {token}"),
    });
    match described.collect::<Vec<_>>().split_last() {
        Some((last, [])) => last.clone(),
        Some((last, others)) => format!("{} or {last}", others.join(", ")),
        None => "an operator".to_owned(),
    }
}
