//! The prompt's console: commands from the terminal or a pipe, and their output on the standard streams.

use std::io::{self, BufRead, IsTerminal, Read, Write};
use std::path::Path;

use anyhow::Result;
use rustyline::completion::Completer;
use rustyline::error::ReadlineError;
use rustyline::highlight::Highlighter;
use rustyline::hint::Hinter;
use rustyline::history::DefaultHistory;
use rustyline::validate::Validator;
use rustyline::{CompletionType, Config, Context, Editor, Helper};
use tagfree_debugger::Debugger;
use tagfree_debugger::prompt::{Completion, Console, PROMPT};
use tagfree_source::Source;

use super::streams::Streams;

const HISTORY_LINES: usize = 1000;

enum Keyboard {
    Terminal(Box<Editor<TabKey, DefaultHistory>>),
    Pipe {
        is_started: bool,
    },
    /// Stdin is the guest's alone.
    None,
}

pub struct StandardConsole {
    keyboard: Keyboard,
    streams: Streams,
}

impl StandardConsole {
    /// With scripts, only a terminal is asked for further commands. `input` is a file for the guest to read.
    pub fn new(has_scripts: bool, input: Option<&Path>) -> Result<Self> {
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

        Ok(Self { streams: Streams::new(input, !matches!(keyboard, Keyboard::None))?, keyboard })
    }

    /// The streams that it shares with the guest.
    pub fn streams(&self) -> Streams {
        self.streams.clone()
    }

    /// Has Tab offer the names that a debugger knows.
    pub fn complete_for(&mut self, debugger: &Debugger) {
        if let Keyboard::Terminal(editor) = &mut self.keyboard {
            editor.set_helper(Some(TabKey(Completion::new(debugger))));
        }
    }
}

impl Console for StandardConsole {
    fn is_interactive(&self) -> bool {
        matches!(self.keyboard, Keyboard::Terminal(_))
    }

    fn read(&mut self) -> io::Result<Option<Source>> {
        self.streams.progress.end();
        match &mut self.keyboard {
            Keyboard::None => Ok(None),
            Keyboard::Terminal(editor) => match editor.readline(PROMPT) {
                Ok(line) => Ok(Some(Source::new("the terminal", line + "\n"))),
                Err(ReadlineError::Interrupted) => Ok(Some(Source::new("the terminal", ""))),
                Err(ReadlineError::Io(error)) if error.kind() == io::ErrorKind::InvalidData => {
                    Ok(Some(Source::new("the terminal", "")))
                }
                Err(ReadlineError::Eof) => Ok(None),
                Err(error) => Err(io::Error::other(error)),
            },
            Keyboard::Pipe { is_started } => {
                let (mut stdin, mut bytes) = (io::stdin().lock(), Vec::new());
                stdin.read_until(b'\n', &mut bytes)?;
                // In UTF-16 and UTF-32 a line does not end at that byte, so such a text is read whole.
                let is_wide = bytes.contains(&0) || bytes.starts_with(b"\xff\xfe");
                if !std::mem::replace(is_started, true) && is_wide {
                    stdin.read_to_end(&mut bytes)?;
                }
                let source = (!bytes.is_empty()).then(|| Source::from_bytes("the commands", bytes));
                source.transpose().map_err(io::Error::other)
            }
        }
    }

    fn print(&mut self, lines: &[String]) -> io::Result<()> {
        self.streams.print(lines)
    }

    fn print_error(&mut self, message: &str) {
        self.streams.progress.end();
        let _nowhere_to_report = writeln!(io::stderr(), "error: {message}");
    }
}

/// The prompt's completion, as the line editor wants it.
struct TabKey(Completion);

impl Completer for TabKey {
    type Candidate = String;

    fn complete(&self, line: &str, cursor: usize, _: &Context) -> rustyline::Result<(usize, Vec<String>)> {
        Ok(self.0.complete(&line[..cursor]))
    }
}

impl Hinter for TabKey {
    type Hint = String;
}

impl Highlighter for TabKey {}

impl Validator for TabKey {}

impl Helper for TabKey {}
