//! What Tab offers at the terminal.

use std::collections::BTreeSet;

use rustyline::completion::Completer;
use rustyline::highlight::Highlighter;
use rustyline::hint::Hinter;
use rustyline::validate::Validator;
use rustyline::{Context, Helper};

use crate::debug::commands;

pub struct Completion {
    /// Registers, symbols, files and variables.
    pub names: BTreeSet<String>,
}

impl Completer for Completion {
    type Candidate = String;

    fn complete(&self, line: &str, cursor: usize, _: &Context) -> rustyline::Result<(usize, Vec<String>)> {
        let line = &line[..cursor];
        let is_first = !line.trim_start().contains(char::is_whitespace);
        let in_word =
            |letter: char| letter.is_alphanumeric() || "_.$".contains(letter) || is_first && letter == '-';
        let before = line.trim_end_matches(in_word);
        let word = &line[before.len()..];
        // A register may be written with `$`.
        let word = word.strip_prefix('$').unwrap_or(word);
        let keywords = commands::keywords_after(before);
        let names = self.names.iter().map(String::as_str).filter(|_| keywords.is_empty());
        let candidates =
            keywords.iter().copied().chain(names).filter(|candidate| candidate.starts_with(word));
        Ok((cursor - word.len(), candidates.map(str::to_owned).collect()))
    }
}

impl Hinter for Completion {
    type Hint = String;
}

impl Highlighter for Completion {}

impl Validator for Completion {}

impl Helper for Completion {}
