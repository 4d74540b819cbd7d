//! The debugger's command language, which `docs/debugger.md` describes.
//!
//! A [`Prompt`] turns each line into requests to a [`Debugger`], and their results into lines of text. It
//! reaches the world only through a [`Console`] and [`Files`].

mod commands;
mod completion;
pub mod describe;
mod script;
mod show;
mod wording;

use std::io;
use std::path::Path;
use std::sync::atomic::Ordering;

use tagfree_asm::Line;
use tagfree_source::{Diagnostics, Source};

pub use self::completion::Completion;
pub use self::script::CommandQueue;
use crate::{Debugger, View};

/// What comes before each command.
pub const PROMPT: &str = "(tagfree) ";

/// Where commands come from, and where their output goes.
pub trait Console {
    /// Whether a person types the commands.
    fn is_interactive(&self) -> bool;

    /// Some more lines of commands, or `None` at their end.
    fn read(&mut self) -> io::Result<Option<Source>>;

    /// Shows what a command printed, which may be nothing.
    fn print(&mut self, lines: &[String]) -> io::Result<()>;

    /// Shows why a command failed.
    fn print_error(&mut self, message: &str);
}

/// The files that commands name. The text of each error is a whole message.
pub trait Files {
    /// Reads a file of commands.
    fn load_script(&self, path: &Path) -> Result<Source, Diagnostics>;

    /// Whether there is a folder at a path.
    fn is_folder(&self, path: &Path) -> bool;

    /// Makes a file the standard input of the guest's next run.
    fn redirect_input(&self, path: &Path) -> io::Result<()>;

    /// Writes a file.
    fn write(&self, path: &Path, text: &str) -> io::Result<()>;
}

/// Why a command failed. Its text is a whole message.
#[derive(Debug, thiserror::Error)]
pub enum CommandError {
    /// The command is not written as it must be, or makes no sense here.
    #[error("{0}")]
    Usage(String),
    /// The debugger refused.
    #[error(transparent)]
    Debugger(#[from] crate::Error),
    /// A script cannot be read.
    #[error(transparent)]
    Script(#[from] Diagnostics),
    /// Another file cannot be read or written.
    #[error(transparent)]
    File(#[from] io::Error),
}

type Result<T, E = CommandError> = std::result::Result<T, E>;

/// What a command prints.
type Lines = Vec<String>;

/// A debugger under commands, with all that the commands remember from one to the next.
pub struct Prompt<'a> {
    /// The debugger, which may also be used directly between two commands.
    pub debugger: Debugger<'a>,
    files: &'a dyn Files,
    queue: CommandQueue,
    /// What `print` is asked at each stop, by number.
    displays: Vec<(u32, String)>,
    /// The first line that `list` showed last, and the number of the line after the last.
    listed: Option<(Line<'a>, u32)>,
    /// What an empty line stands for.
    repeated: String,
    has_quit: bool,
}

impl<'a> Prompt<'a> {
    /// The commands in `queue` come before any from the console.
    pub fn new(debugger: Debugger<'a>, files: &'a dyn Files, queue: CommandQueue) -> Self {
        Self {
            debugger,
            files,
            queue,
            displays: Vec::new(),
            listed: None,
            repeated: String::new(),
            has_quit: false,
        }
    }

    /// Runs one command, and gives the lines that it prints. An empty one repeats the last.
    pub fn execute(&mut self, line: &str) -> Result<Vec<String>> {
        let repeated = std::mem::take(&mut self.repeated);
        let line = if line.is_empty() { &repeated } else { line };
        let lines = commands::execute(self, line)?;
        self.repeated = commands::repetition(line).into();
        Ok(lines)
    }

    /// Runs commands until there are no more, or one quits. With `echo`, each that nobody typed is printed
    /// first. Gives how many failed that nobody typed.
    pub fn run(&mut self, console: &mut dyn Console, echo: bool) -> io::Result<usize> {
        let (cancel, mut failures) = (self.debugger.cancel_flag(), 0);
        if console.is_interactive() {
            console.print(&["The program is loaded. Type `run` to start it, or `help`.".into()])?;
        }
        while !self.has_quit {
            let Some(line) = self.queue.pop() else {
                let Some(source) = console.read()? else { break };
                self.queue.append(&source);
                continue;
            };
            let is_typed = line.origin.is_none() && console.is_interactive();
            cancel.store(false, Ordering::Relaxed);
            if echo && !is_typed {
                console.print(&[format!("{PROMPT}{}", line.text).trim_end().into()])?;
            }
            let outcome = self.execute(&line.text);
            console.print(outcome.as_deref().unwrap_or_default())?;
            if let Err(error) = outcome {
                let origin = line.origin.map(|origin| format!("{origin}: ")).unwrap_or_default();
                // A diagnostic begins with the word already.
                console.print_error(&format!("{origin}{}", error.to_string().trim_start_matches("error: ")));
                failures += usize::from(!is_typed);
            }
            if cancel.load(Ordering::Relaxed) && console.is_interactive() {
                self.queue.abandon_scripts();
            }
        }
        Ok(failures)
    }

    fn view(&self) -> View<'_, 'a> {
        self.debugger.view()
    }

    /// The value of an argument that counts or numbers something, or `default` if there is none.
    fn number(&self, text: &str, default: u64) -> Result<u64> {
        Ok(if text.is_empty() { default } else { self.debugger.evaluate_count(text)? })
    }

    /// The file in which a bare line number is, after `list` has shown one.
    fn listed_file(&self) -> Option<&'a str> {
        self.listed.map(|(line, _)| line.file)
    }

    fn addresses(&self, location: &str) -> Result<Vec<u32>> {
        Ok(self.debugger.addresses(location, self.listed_file())?)
    }
}
