//! The standard streams and Ctrl-C, which the debugger and its guest share.

use std::cell::RefCell;
use std::collections::VecDeque;
use std::fs::File;
use std::io::{self, BufRead, IsTerminal, Read, Write};
use std::path::Path;
use std::rc::Rc;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use anyhow::{Context, Result};

use super::progress::Progress;

/// Where the guest's input comes from.
enum Origin {
    /// Stdin, which also brings the commands. The guest gets a line at a time, so it takes no more than it
    /// asks for.
    Shared,
    Stdin,
    File(File),
}

struct State {
    origin: Origin,
    /// What has been taken from the origin, and is the guest's to read.
    waiting: VecDeque<u8>,
    /// The file that the next run reads.
    next_origin: Option<File>,
    /// Whether the guest has written a line without its end.
    line_is_open: bool,
}

/// As a reader this is the guest's stdin, and as a writer its stdout.
#[derive(Clone)]
pub struct Streams {
    state: Rc<RefCell<State>>,
    interrupt: Arc<AtomicBool>,
    pub progress: Progress,
}

fn open(path: &Path) -> Result<File> {
    let file = File::open(path).and_then(|file| match file.metadata()?.is_dir() {
        true => Err(io::ErrorKind::IsADirectory.into()),
        false => Ok(file),
    });
    file.with_context(|| format!("cannot read {}", path.display()))
}

impl Streams {
    pub fn new(input: Option<&Path>, stdin_has_commands: bool) -> Result<Self> {
        let origin = match input {
            Some(path) => Origin::File(open(path)?),
            None if stdin_has_commands => Origin::Shared,
            None => Origin::Stdin,
        };
        let state = State { origin, waiting: VecDeque::new(), next_origin: None, line_is_open: false };
        Ok(Self {
            state: Rc::new(RefCell::new(state)),
            interrupt: Arc::default(),
            progress: Progress::default(),
        })
    }

    /// From now on Ctrl-C only raises this flag.
    pub fn catch_interrupts(&self) -> Result<&AtomicBool> {
        let caught = signal_hook::flag::register(signal_hook::consts::SIGINT, Arc::clone(&self.interrupt));
        caught.map(|_| &*self.interrupt).context("cannot catch Ctrl-C")
    }

    /// Whether Ctrl-C has been pressed since the last command began.
    fn is_interrupted(&self) -> bool {
        self.interrupt.load(Ordering::Relaxed)
    }

    /// Gives the next run a file to read.
    pub fn redirect(&self, path: &Path) -> Result<()> {
        self.state.borrow_mut().next_origin = Some(open(path)?);
        Ok(())
    }

    /// A new run reads the old run's input again, unless that came among the commands.
    pub fn begin_run(&self) {
        let state = &mut *self.state.borrow_mut();
        if state.next_origin.is_some() || matches!(state.origin, Origin::Shared) {
            state.waiting.clear();
        }
        if let Some(file) = state.next_origin.take() {
            state.origin = Origin::File(file);
        }
    }

    /// Puts bytes back before the rest of the guest's input.
    pub fn unread(&self, mut bytes: Vec<u8>) {
        let waiting = &mut self.state.borrow_mut().waiting;
        bytes.extend(waiting.drain(..));
        *waiting = bytes.into();
    }

    /// Waits until the guest can read without waiting for someone to type. Gives false on Ctrl-C.
    pub fn await_input(&self) -> bool {
        let state = self.state.borrow();
        if state.waiting.is_empty() && !matches!(state.origin, Origin::File(_)) && io::stdin().is_terminal() {
            self.progress.end();
            while !has_typed() {
                if self.is_interrupted() {
                    return false;
                }
            }
        }
        true
    }

    /// Writes the debugger's own lines, the first on a line of its own.
    pub fn print(&self, lines: &[String]) -> io::Result<()> {
        self.progress.end();
        // A terminal has echoed Ctrl-C.
        let has_echo = self.is_interrupted() && io::stdout().is_terminal();
        let ends_line = std::mem::take(&mut self.state.borrow_mut().line_is_open) || has_echo;
        let mut stdout = io::BufWriter::new(io::stdout().lock());
        ends_line
            .then_some("")
            .into_iter()
            .chain(lines.iter().map(String::as_str))
            .try_for_each(|line| writeln!(stdout, "{line}"))?;
        stdout.flush()
    }
}

/// Waits a moment for a line from the terminal.
#[cfg(unix)]
fn has_typed() -> bool {
    use std::os::fd::AsFd;

    use nix::poll::{PollFd, PollFlags, poll};

    const MILLISECONDS: u8 = 100;
    let outcome = poll(&mut [PollFd::new(io::stdin().as_fd(), PollFlags::POLLIN)], MILLISECONDS);
    !matches!(outcome, Ok(0) | Err(nix::Error::EINTR))
}

#[cfg(not(unix))]
fn has_typed() -> bool {
    true
}

impl Read for Streams {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let State { origin, waiting, .. } = &mut *self.state.borrow_mut();
        match origin {
            _ if !waiting.is_empty() || buffer.is_empty() => {}
            Origin::Stdin => return io::stdin().read(buffer),
            Origin::File(file) => return file.read(buffer),
            Origin::Shared => {
                let mut line = Vec::new();
                io::stdin().lock().read_until(b'\n', &mut line)?;
                *waiting = line.into();
            }
        }
        waiting.read(buffer)
    }
}

impl Write for Streams {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.progress.hide();
        let count = io::stdout().write(bytes)?;
        if let Some(&last) = bytes[..count].last() {
            self.state.borrow_mut().line_is_open = last != b'\n';
        }
        Ok(count)
    }

    fn flush(&mut self) -> io::Result<()> {
        io::stdout().flush()
    }
}
