//! Which way the interpreter has seen each branch go.
//!
//! A region leaves out the paths that have never been taken, which are most of a program's code: checks,
//! exceptions and rare cases. The compiling thread reads the counts while the guest's thread writes them.

use std::sync::atomic::Ordering::Relaxed;
use std::sync::atomic::{AtomicBool, AtomicU16};

use crate::state::program::Program;

pub(super) struct Branches {
    /// For each instruction: not taken, then taken.
    counts: Box<[[AtomicU16; 2]]>,
    /// For each instruction, whether compiled code has gone there and found no host code.
    missed: Box<[AtomicBool]>,
}

impl Branches {
    pub fn new(program: &Program) -> Self {
        let places = || 0..=program.length();
        Self {
            counts: places().map(|_| Default::default()).collect(),
            missed: places().map(|_| false.into()).collect(),
        }
    }

    #[inline(always)]
    pub fn count(&self, pc: u32, taken: bool) {
        let count = &self.counts[Program::index(pc)][usize::from(taken)];
        count.store(count.load(Relaxed).saturating_add(1), Relaxed);
    }

    pub fn miss(&self, pc: u32) {
        self.missed[Program::index(pc)].store(true, Relaxed);
    }

    pub fn was_missed(&self, pc: u32) -> bool {
        self.missed[Program::index(pc)].load(Relaxed)
    }

    pub fn times(&self, pc: u32, taken: bool) -> u16 {
        self.counts[Program::index(pc)][usize::from(taken)].load(Relaxed)
    }
}
