//! SIGINT and SIGTERM, as a request to end in good order. A second signal ends the process at once.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering};
use std::thread;
use std::time::Duration;

use anyhow::{Context, Result};
use signal_hook::consts::{SIGINT, SIGTERM};
use signal_hook::{flag, low_level};

/// `timeout` sends its signal to the process and again to its group, so signals this close count as one.
const SAME_REQUEST: Duration = Duration::from_millis(100);
const POLL: Duration = Duration::from_millis(20);
/// A run that has not stopped after so long is stuck in the host, as on a named pipe that nobody opens.
const DEADLINE: Duration = Duration::from_secs(10);

/// A shell reports this plus its number for a process that a signal ended.
const STATUS_BASE: u8 = 128;

#[derive(Clone, Default)]
pub struct Signals {
    /// Set by the first signal.
    pub caught: Arc<AtomicBool>,
    number: Arc<AtomicUsize>,
    is_next_fatal: Arc<AtomicBool>,
    has_deadline: Arc<AtomicBool>,
}

impl Signals {
    /// Catches both signals from now on.
    pub fn catch() -> Result<Self> {
        let mut signals = Self::default();
        let watcher = signals.clone();
        if thread::Builder::new().spawn(move || watcher.escalate()).is_err() {
            signals.is_next_fatal = signals.caught.clone();
        }
        for signal in [SIGINT, SIGTERM] {
            flag::register_conditional_default(signal, signals.is_next_fatal.clone())
                .and_then(|_| flag::register_usize(signal, signals.number.clone(), signal as usize))
                .and_then(|_| flag::register(signal, signals.caught.clone()))
                .context("cannot catch signals")?;
        }
        Ok(signals)
    }

    /// The usual exit status for the signal that was caught.
    pub fn status(&self) -> u8 {
        STATUS_BASE + self.number.load(Ordering::SeqCst) as u8
    }

    /// Does work that should end soon after a signal. If it does not, the signal has its usual effect.
    pub fn with_deadline<T>(&self, work: impl FnOnce() -> T) -> T {
        self.has_deadline.store(true, Ordering::SeqCst);
        let result = work();
        self.has_deadline.store(false, Ordering::SeqCst);
        result
    }

    fn escalate(&self) {
        while !self.caught.load(Ordering::SeqCst) {
            thread::sleep(POLL);
        }
        thread::sleep(SAME_REQUEST);
        self.is_next_fatal.store(true, Ordering::SeqCst);
        thread::sleep(DEADLINE);
        if self.has_deadline.load(Ordering::SeqCst) {
            let _does_not_return =
                low_level::emulate_default_handler(self.number.load(Ordering::SeqCst) as i32);
        }
    }
}
