//! A note on the terminal of how far a long command has got.

use std::cell::Cell;
use std::io::{self, IsTerminal, Write};
use std::rc::Rc;
use std::time::{Duration, Instant};

use tagfree_driver::internal::grouped;

const FIRST_AFTER: Duration = Duration::from_secs(1);
const REDRAW: Duration = Duration::from_millis(250);

/// The note stands after the cursor, so that it disturbs no line that the guest has begun.
const SAVE_CURSOR: &str = "\x1b7";
const RESTORE_CURSOR: &str = "\x1b8";
const ERASE_AFTER_CURSOR: &str = "\x1b[J";

#[derive(Clone, Copy)]
struct Motion {
    began: Instant,
    next_note: Instant,
    is_shown: bool,
}

/// As a writer this is the guest's stderr.
#[derive(Clone, Default)]
pub struct Progress(Rc<Cell<Option<Motion>>>);

impl Progress {
    /// The machine has got to a step.
    pub fn note(&self, step: u64) {
        let now = Instant::now();
        let mut motion =
            self.0.get().unwrap_or(Motion { began: now, next_note: now + FIRST_AFTER, is_shown: false });
        if now >= motion.next_note {
            (motion.next_note, motion.is_shown) = (now + REDRAW, io::stderr().is_terminal());
            if motion.is_shown {
                let (step, seconds) = (grouped(step), (now - motion.began).as_secs());
                let text = format!("[at step {step} after {seconds} s; Ctrl-C stops]");
                let _only_a_note = io::stdout()
                    .flush()
                    .and(write!(io::stderr(), "{ERASE_AFTER_CURSOR}{SAVE_CURSOR}{text}{RESTORE_CURSOR}"));
            }
        }
        self.0.set(Some(motion));
    }

    /// Makes room for other output.
    pub fn hide(&self) {
        if let Some(motion) = self.0.get().filter(|motion| motion.is_shown) {
            let _only_a_note = write!(io::stderr(), "{ERASE_AFTER_CURSOR}");
            self.0.set(Some(Motion { is_shown: false, ..motion }));
        }
    }

    /// The machine has stopped, or waits for the user.
    pub fn end(&self) {
        self.hide();
        self.0.set(None);
    }
}

impl Write for Progress {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.hide();
        io::stderr().write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        io::stderr().flush()
    }
}
