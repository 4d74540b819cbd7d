//! The words that could finish a command that is being typed.

use std::collections::BTreeSet;

use super::commands;
use crate::Debugger;
use crate::view::register_names;

/// All the names that a command could use.
pub struct Completion {
    /// Registers, symbols, files and variables.
    names: BTreeSet<String>,
}

impl Completion {
    /// Gathers the names of a program and of its machine.
    pub fn new(debugger: &Debugger) -> Self {
        let mut names = debugger.program().names();
        names.extend(register_names());
        names.extend(debugger.machine().microprogram().labels().map(|(_, label)| label.to_owned()));
        Self { names }
    }

    /// Where the last word of an unfinished line starts, and the words that it could be.
    pub fn complete(&self, line: &str) -> (usize, Vec<String>) {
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
        (line.len() - word.len(), candidates.map(str::to_owned).collect())
    }
}
