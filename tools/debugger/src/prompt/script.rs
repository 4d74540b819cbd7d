//! The commands that wait their turn, and the syntax of comments and quotes.

use std::collections::VecDeque;
use std::path::Path;

use tagfree_source::Source;

use super::{CommandError, Files, Result};

/// How deeply scripts may run one another.
const MAX_DEPTH: usize = 16;

/// A line of input.
pub(super) struct CommandLine {
    /// The command, without its comment. It is empty only where that means to repeat the last one.
    pub text: String,
    /// The file and the line, if it is a script's.
    pub origin: Option<String>,
    depth: usize,
}

/// The lines that have been read, from scripts or from the console, and have yet to run.
#[derive(Default)]
pub struct CommandQueue {
    waiting: VecDeque<CommandLine>,
    /// That of the last line given out.
    depth: usize,
}

impl CommandQueue {
    /// Makes a script's commands the next ones.
    pub fn insert_script(&mut self, path: &Path, files: &dyn Files) -> Result<()> {
        if self.depth >= MAX_DEPTH {
            // Otherwise a script that runs itself twice would take 2^16 turns.
            self.abandon_scripts();
            return Err(CommandError::Usage(format!("scripts run one another more than {MAX_DEPTH} deep")));
        }
        let (source, depth) = (files.load_script(path)?, self.depth + 1);
        let lines: Vec<_> = (1..).zip(source.text().lines().map(without_comment)).collect();
        for (number, text) in lines.into_iter().rev().filter(|(_, text)| !text.is_empty()) {
            let origin = Some(format!("{}:{number}", source.name()));
            self.waiting.push_front(CommandLine { text: text.into(), origin, depth });
        }
        Ok(())
    }

    pub(super) fn append(&mut self, source: &Source) {
        // A line that is only a comment repeats nothing.
        let lines =
            source.text().lines().filter(|line| line.trim().is_empty() || !without_comment(line).is_empty());
        self.waiting.extend(lines.map(|line| CommandLine {
            text: without_comment(line).into(),
            origin: None,
            depth: 0,
        }));
    }

    pub(super) fn abandon_scripts(&mut self) {
        self.waiting.retain(|line| line.origin.is_none());
    }

    pub(super) fn pop(&mut self) -> Option<CommandLine> {
        self.waiting.pop_front().inspect(|line| self.depth = line.depth)
    }
}

/// The characters of a line that are outside quotes, with their offsets.
pub fn unquoted(line: &str) -> impl Iterator<Item = (usize, char)> {
    let (mut quote, mut escaped) = (None, false);
    line.char_indices().filter(move |&(_, character)| {
        match (quote, character) {
            (Some(_), _) if escaped => escaped = false,
            (Some(_), '\\') => escaped = true,
            (Some(open), _) if open == character => quote = None,
            (Some(_), _) => {}
            (None, '"' | '\'') => quote = Some(character),
            (None, _) => return true,
        }
        false
    })
}

/// A comment starts with `#`, or as in assembly with `;`, at the start of a word.
fn without_comment(line: &str) -> &str {
    let starts_word = |offset: usize| line[..offset].chars().next_back().is_none_or(char::is_whitespace);
    let comment = unquoted(line).find(|&(offset, mark)| matches!(mark, '#' | ';') && starts_word(offset));
    line[..comment.map_or(line.len(), |(offset, _)| offset)].trim()
}
