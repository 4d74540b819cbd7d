//! The coprocessor as a debugger sees it, and the spy that looks at each of its micro-instructions.

use std::cell::Cell;
use std::ops::RangeInclusive;
use std::sync::Arc;

use tagfree_gcucode::{MicroAddress, Microprogram, Register};

use super::Inspector;
use crate::engines::watcher::Spy;
use crate::state::coprocessor::Coprocessor;

/// Picks micro-instructions, before they run.
pub type MicroFilter = Arc<dyn Fn(&Collector) -> bool + Send + Sync>;

/// The coprocessor during a cycle of collection, before a micro-instruction.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Collector<'a> {
    /// The micro-instructions before this one, in the whole run.
    pub serial: u64,
    /// Those in this cycle.
    pub steps: u64,
    /// The microprogram.
    pub program: &'a Microprogram,
    /// The micro-instruction.
    pub pc: MicroAddress,
    /// Where `return` would lead.
    pub link: Option<MicroAddress>,
    /// Where `resume` would lead, in the read barrier's handler.
    pub interrupted: Option<MicroAddress>,
    /// The registers, by [`Register::index`].
    pub registers: &'a [u32; Register::COUNT],
    /// The address of the locked line.
    pub lock: Option<u32>,
    /// Whether it has let the cores go on.
    pub released: bool,
}

impl<'a> Collector<'a> {
    fn new(coprocessor: &'a Coprocessor, serial: u64) -> Self {
        Self {
            serial,
            steps: coprocessor.steps,
            program: &coprocessor.program,
            pc: coprocessor.position.pc,
            link: coprocessor.position.link,
            interrupted: coprocessor.interrupted.map(|position| position.pc),
            registers: &coprocessor.registers,
            lock: coprocessor.lock,
            released: coprocessor.released,
        }
    }
}

/// Notes the micro-instructions that a filter picks, or pauses before one.
pub(super) struct MicroProbe {
    /// That of the next micro-instruction.
    serial: Cell<u64>,
    filter: Option<MicroFilter>,
    /// The serial numbers of the first and the last that were picked.
    noted: Cell<Option<(u64, u64)>>,
    pause_at: Option<u64>,
}

impl MicroProbe {
    pub fn noting(serial: u64, filter: MicroFilter) -> Self {
        Self { serial: serial.into(), filter: Some(filter), noted: None.into(), pause_at: None }
    }

    pub fn pausing(serial: u64, at: u64) -> Self {
        Self {
            serial: serial.into(),
            filter: None,
            noted: None.into(),
            pause_at: Some(at).filter(|&at| at >= serial),
        }
    }

    pub fn noted(&self) -> Option<RangeInclusive<u64>> {
        self.noted.get().map(|(first, last)| first..=last)
    }

    pub fn has_paused(&self) -> bool {
        self.pause_at.is_some_and(|at| self.serial.get() > at)
    }
}

impl Spy for MicroProbe {
    fn pauses(&self, coprocessor: &Coprocessor) -> bool {
        let serial = self.serial.replace(self.serial.get() + 1);
        if self.filter.as_ref().is_some_and(|filter| filter(&Collector::new(coprocessor, serial))) {
            self.noted.set(Some((self.noted.get().map_or(serial, |(first, _)| first), serial)));
        }
        self.has_paused()
    }
}

impl Inspector<'_> {
    /// The coprocessor, if a cycle is under way.
    pub fn collector(&self) -> Option<Collector<'_>> {
        self.cycle().map(|coprocessor| Collector::new(coprocessor, self.micro_steps()))
    }

    /// The microprogram that cycles run.
    pub fn microprogram(&self) -> Arc<Microprogram> {
        self.state().heap.microprogram()
    }

    /// The micro-instructions that have run, which is the [serial number](Collector::serial) of the next.
    pub fn micro_steps(&self) -> u64 {
        self.state().heap.totals.micro_instructions + self.cycle().map_or(0, |coprocessor| coprocessor.steps)
    }

    pub(super) fn cycle(&self) -> Option<&Coprocessor> {
        self.state().collection.coprocessor.as_ref()
    }
}
