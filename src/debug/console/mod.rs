//! Where commands come from: scripts first, and then the terminal or a pipe.

mod completion;
mod streams;

use std::collections::VecDeque;
use std::io::{self, BufRead, IsTerminal, Read};
use std::path::Path;

use anyhow::{Result, ensure};
use rustyline::error::ReadlineError;
use rustyline::history::DefaultHistory;
use rustyline::{CompletionType, Config, Editor};
use tagfree_source::Source;

pub use self::completion::Completion;
pub use self::streams::Streams;

pub const PROMPT: &str = "(tagfree) ";
const HISTORY_LINES: usize = 1000;
/// How deeply scripts may run one another.
const MAX_DEPTH: usize = 16;

/// A line of input.
pub struct Line {
    /// The command, without its comment. It is empty only where that means to repeat the last one.
    pub text: String,
    /// The file and the line, if it is a script's.
    pub place: Option<String>,
    depth: usize,
}

enum Keyboard {
    Terminal(Box<Editor<Completion, DefaultHistory>>),
    Pipe {
        is_started: bool,
    },
    /// Stdin is the guest's alone.
    None,
}

pub struct Console {
    keyboard: Keyboard,
    waiting: VecDeque<Line>,
    /// That of the last line given out.
    depth: usize,
}

impl Console {
    /// With scripts, only a terminal is asked for further commands.
    pub fn new(has_scripts: bool) -> Result<Self> {
        let keyboard = if io::stdin().is_terminal() {
            let config = Config::builder().completion_type(CompletionType::List).auto_add_history(true);
            Keyboard::Terminal(Box::new(Editor::with_config(
                config.max_history_size(HISTORY_LINES)?.build(),
            )?))
        } else if has_scripts {
            Keyboard::None
        } else {
            Keyboard::Pipe { is_started: false }
        };
        Ok(Self { keyboard, waiting: VecDeque::new(), depth: 0 })
    }

    pub fn reads_stdin(&self) -> bool {
        !matches!(self.keyboard, Keyboard::None)
    }

    pub fn is_terminal(&self) -> bool {
        matches!(self.keyboard, Keyboard::Terminal(_))
    }

    pub fn complete_with(&mut self, completion: impl FnOnce() -> Completion) {
        if let Keyboard::Terminal(editor) = &mut self.keyboard {
            editor.set_helper(Some(completion()));
        }
    }

    /// Makes a script's commands the next ones.
    pub fn insert_script(&mut self, path: &Path) -> Result<()> {
        if self.depth >= MAX_DEPTH {
            // Otherwise a script that runs itself twice would take 2^16 turns.
            self.abandon_scripts();
        }
        ensure!(self.depth < MAX_DEPTH, "scripts run one another more than {MAX_DEPTH} deep");
        let (source, depth) = (Source::load(path)?, self.depth + 1);
        let lines: Vec<_> = (1..).zip(source.text().lines().map(without_comment)).collect();
        for (number, text) in lines.into_iter().rev().filter(|(_, text)| !text.is_empty()) {
            let place = Some(format!("{}:{number}", source.name()));
            self.waiting.push_front(Line { text: text.into(), place, depth });
        }
        Ok(())
    }

    pub fn abandon_scripts(&mut self) {
        self.waiting.retain(|line| line.place.is_none());
    }

    /// `None` at the end of the input.
    pub fn next_line(&mut self) -> Result<Option<Line>> {
        while self.waiting.is_empty() {
            let Some(source) = self.read()? else { return Ok(None) };
            // A line that is only a comment repeats nothing.
            let lines = source
                .text()
                .lines()
                .filter(|line| line.trim().is_empty() || !without_comment(line).is_empty());
            self.waiting.extend(lines.map(|line| Line {
                text: without_comment(line).into(),
                place: None,
                depth: 0,
            }));
        }
        Ok(self.waiting.pop_front().inspect(|line| self.depth = line.depth))
    }

    fn read(&mut self) -> Result<Option<Source>> {
        match &mut self.keyboard {
            Keyboard::None => Ok(None),
            Keyboard::Terminal(editor) => match editor.readline(PROMPT) {
                Ok(line) => Ok(Some(Source::new("the terminal", line + "\n"))),
                Err(ReadlineError::Interrupted) => Ok(Some(Source::new("the terminal", ""))),
                Err(ReadlineError::Io(error)) if error.kind() == io::ErrorKind::InvalidData => {
                    Ok(Some(Source::new("the terminal", "")))
                }
                Err(ReadlineError::Eof) => Ok(None),
                Err(error) => Err(error.into()),
            },
            Keyboard::Pipe { is_started } => {
                let (mut stdin, mut bytes) = (io::stdin().lock(), Vec::new());
                stdin.read_until(b'\n', &mut bytes)?;
                // In UTF-16 and UTF-32 a line does not end at that byte, so such a text is read whole.
                let is_wide = bytes.contains(&0) || bytes.starts_with(b"\xff\xfe");
                if !std::mem::replace(is_started, true) && is_wide {
                    stdin.read_to_end(&mut bytes)?;
                }
                Ok((!bytes.is_empty()).then(|| Source::from_bytes("the commands", bytes)).transpose()?)
            }
        }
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
