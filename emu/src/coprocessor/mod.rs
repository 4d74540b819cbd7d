//! The collector coprocessor: a datapath that runs a microprogram, and knows nothing of objects.
//!
//! A [`Coprocessor`] is the state of one cycle of collection. [`step`] defines what a micro-instruction does.
//! When no core runs beside it, [`Microcode`] finishes the cycle with the same microprogram as host code.

mod step;
#[cfg(test)]
mod tests;
mod translate;

use std::fmt;
use std::ops::Range;
use std::sync::Arc;

use tagfree_gcucode::{MicroAddress, Microprogram, Register};
use tagfree_isa::layout::ALIGNMENT;

pub(crate) use self::step::Traffic;
use self::translate::Translation;
use crate::memory::Memory;

/// Stepping this many micro-instructions takes about as long as translating a microprogram.
const STEPS_BEFORE_TRANSLATION: u64 = 300_000;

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

/// The memory that a cycle works on.
#[derive(Clone, Debug)]
pub(crate) struct Spaces {
    pub from: Range<u32>,
    /// The part of tospace that is kept for evacuated objects.
    pub to: Range<u32>,
    pub static_top: u32,
}

/// Where the sequencer is.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct Position {
    pub pc: MicroAddress,
    pub link: Option<MicroAddress>,
}

/// The coprocessor during one cycle of collection.
#[derive(Clone, Debug)]
pub(crate) struct Coprocessor {
    pub program: Arc<Microprogram>,
    pub spaces: Spaces,
    pub registers: [u32; Register::COUNT],
    pub position: Position,
    /// What the read barrier's handler interrupted, while that runs.
    pub interrupted: Option<Position>,
    /// The address of the locked line.
    pub lock: Option<u32>,
    /// The cores' pointer registers, which are the coprocessor's until it releases the cores.
    pub roots: Vec<u32>,
    pub released: bool,
    pub halted: bool,
    /// The micro-instructions begun, and how many the watchdog allows.
    pub steps: u64,
    pub budget: u64,
}

impl Coprocessor {
    pub fn new(program: Arc<Microprogram>, spaces: Spaces, roots: Vec<u32>, budget: u64) -> Self {
        let mut registers = [0; Register::COUNT];
        for (register, value) in [
            (Register::SCAN, spaces.to.start),
            (Register::FREE, spaces.to.start),
            (Register::TO_END, spaces.to.end),
            (Register::FROM_START, spaces.from.start),
            (Register::FROM_SIZE, spaces.from.end - spaces.from.start),
            (Register::STATIC_TOP, spaces.static_top),
            (Register::ROOTS, roots.len() as u32),
        ] {
            registers[register.index()] = value;
        }
        Self {
            program,
            spaces,
            registers,
            position: Position::default(),
            interrupted: None,
            lock: None,
            roots,
            released: false,
            halted: false,
            steps: 0,
            budget,
        }
    }

    /// Checks the roots that the microprogram hands back to the cores.
    pub fn check_roots(&self) -> Result<(), MicroFault> {
        let stale = self.roots.iter().find(|root| self.spaces.from.contains(root));
        stale.map_or(Ok(()), |&root| Err(MicroFault::StaleRoot(root)))
    }

    /// The end of the evacuated objects, once the microprogram has halted.
    pub fn result(&self) -> Result<u32, MicroFault> {
        let (free, to) = (self.get(Register::FREE), &self.spaces.to);
        let good = (to.start..=to.end).contains(&free) && free.is_multiple_of(ALIGNMENT);
        if good { Ok(free) } else { Err(MicroFault::BadResult(free)) }
    }

    /// Puts a fault that has just happened in the microprogram's terms.
    pub fn explain(&self, fault: MicroFault) -> CollectorError {
        let pc = self.position.pc;
        let place = || format!("{}: {}", self.program.locate(pc), self.program.display(pc));
        let blameless = matches!(fault, MicroFault::Watchdog | MicroFault::StaleRoot(_));
        CollectorError { fault, place: (!blameless).then(place) }
    }
}

/// Runs whole cycles of one microprogram, as fast as their length repays.
#[derive(Clone, Default)]
pub(crate) struct Microcode {
    /// The steps still to be taken before translating. All of them, on a host that cannot translate.
    patience: u64,
    translation: Option<Arc<Translation>>,
}

impl Microcode {
    pub fn new(eager: bool) -> Self {
        Self { patience: if eager { 0 } else { STEPS_BEFORE_TRANSLATION }, translation: None }
    }

    /// Runs the coprocessor until it halts.
    pub fn finish(&mut self, coprocessor: &mut Coprocessor, memory: &mut Memory) -> Result<(), MicroFault> {
        while !coprocessor.halted {
            if self.patience > 0 {
                self.patience -= 1;
                coprocessor.step(memory)?;
                continue;
            }
            // Host code has one entry. The cycle in which patience ends needs one for the place it has reached.
            if self.translation.as_ref().is_none_or(|translation| translation.entry != coprocessor.position) {
                self.translation = Translation::new(&coprocessor.program, coprocessor.position).map(Arc::new);
            }
            match &self.translation {
                Some(translation) => translation.run(coprocessor, memory)?,
                None => self.patience = u64::MAX,
            }
        }
        Ok(())
    }
}
