//! What a debugger can wait for, and what it is told when that has happened.

use std::ops::RangeInclusive;

use tagfree_isa::Register;

use super::{Cell, Identity, MicroFilter};
use crate::state::core::{Core, Registers};
use crate::stop::Fault;

type PlaceFilter<'a> = &'a dyn Fn(usize, u32, &Registers) -> bool;

/// What [`Inspector::watch`](super::Inspector::watch) stops for. Start from the default, which is nothing.
#[derive(Default)]
#[non_exhaustive]
pub struct Triggers<'a> {
    /// Whether to stop before an instruction, given the core's number, the address and the registers. It may be
    /// asked more than once, and is not asked about the first instruction.
    pub places: Option<PlaceFilter<'a>>,
    /// Accesses to stop after.
    pub watches: Vec<Watch>,
    /// Whether to stop when a fault has taken a core to its handler.
    pub faults: bool,
    /// Whether to stop after a step in which a cycle of collection ended.
    pub collections: bool,
    /// Picks micro-instructions. The machine stops after the step in which one runs.
    pub micro: Option<MicroFilter>,
}

impl Triggers<'_> {
    #[inline]
    pub(super) fn stop_at(&self, number: usize, core: &Core) -> bool {
        self.places.is_some_and(|places| places(number, core.pc, &core.registers))
    }
}

/// Something to be told about.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub enum Watch {
    /// Accesses to a cell of an object, wherever the object is by then.
    Cell(Identity, Cell),
    /// Changes that instructions make to a register of the core with this number.
    Register(usize, Register),
}

/// What a step did to something watched. Where it did several things, the greatest counts.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Touch {
    /// It read it.
    Read,
    /// It wrote it.
    Write,
    /// It made the object.
    Allocation,
}

/// The triggers that a step set off.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Events {
    /// The number of steps before that one.
    pub step: u64,
    /// The core that took it.
    pub core: usize,
    /// The address of its instruction.
    pub pc: u32,
    /// Positions in [`Triggers::watches`], and what happened to each.
    pub touches: Vec<(usize, Touch)>,
    /// The fault that took the core to its handler.
    pub fault: Option<Fault>,
    /// Whether a cycle of collection ended.
    pub collected: bool,
    /// The serial numbers of the first and the last micro-instruction picked.
    pub micro: Option<RangeInclusive<u64>>,
}

impl Events {
    pub(super) fn any(&self) -> bool {
        !self.touches.is_empty() || self.fault.is_some() || self.collected || self.micro.is_some()
    }
}
