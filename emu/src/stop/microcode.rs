//! How a microprogram of the collector can fail.

use std::fmt;

/// How a microprogram went wrong.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum MicroFault {
    /// It stored below the static area.
    #[error("it stored to {0:#x}, which is not writable")]
    BadAddress(u32),
    /// It used a root that does not exist, or used one after `release`.
    #[error("root {0} does not exist, or the cores have been released")]
    BadRoot(u32),
    /// It returned with the link register empty.
    #[error("`return` without `call` (calls do not nest)")]
    BadReturn,
    /// It resumed when nothing had been interrupted.
    #[error("`resume` outside the read barrier's handler")]
    BadResume,
    /// It halted while a core waited for the read barrier.
    #[error("it halted while a core waited for the read barrier")]
    Unserved,
    /// It left `free` outside its part of tospace, or misaligned.
    #[error(
        "it halted with `free` = {0:#x}, which is misaligned or not between the first `scan` and `to_end`"
    )]
    BadResult(u32),
    /// It let a core go on with a pointer to fromspace.
    #[error("it left a core with {0:#x}, a pointer to fromspace")]
    StaleRoot(u32),
    /// It ran for much longer than any collector needs.
    #[error("it did not finish, and the watchdog stopped it")]
    Watchdog,
}

/// A fault of the microprogram, and where it was.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub struct CollectorError {
    /// What went wrong.
    pub fault: MicroFault,
    /// The micro-instruction, by its label and as source. The watchdog has none to blame.
    pub place: Option<String>,
}

impl fmt::Display for CollectorError {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "the collector's microprogram failed: {}", self.fault)?;
        self.place.iter().try_for_each(|place| write!(out, "\n  at {place}"))
    }
}
