//! What a debugger can wait for, and what it is told when that has happened.

use std::ops::RangeInclusive;
use std::sync::Arc;

use tagfree_isa::Register;

use super::{Cell, Identity, MicroFilter};
use crate::state::core::{Core, Registers};
use crate::stop::Fault;

type PlaceFilter<'a> = &'a dyn Fn(usize, u32, &Registers) -> bool;
type QuietFinder<'a> = &'a dyn Fn(usize, u32, &Registers) -> Option<Quiet>;

/// What [`Inspector::watch`](super::Inspector::watch) stops for. Start from the default, which is nothing.
#[derive(Default)]
#[non_exhaustive]
pub struct Triggers<'a> {
    /// The addresses of instructions to stop before, unless one is the first. They must be in order.
    pub breakpoints: Arc<[u32]>,
    /// Whether to stop before an instruction, given the core's number, the address and the registers. It may be
    /// asked more than once, and is not asked about the first instruction. Compiled code cannot ask it, and so runs
    /// only where [`Triggers::quiet`] says that there is no need to.
    pub places: Option<PlaceFilter<'a>>,
    /// Given the same, says for how long [`Triggers::places`] is sure to say no, if it knows.
    pub quiet: Option<QuietFinder<'a>>,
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
        self.breakpoints.binary_search(&core.pc).is_ok()
            || self.places.is_some_and(|places| places(number, core.pc, &core.registers))
    }
}

/// A promise that [`Triggers::places`] picks nothing for as long as the core stays on its stack with `d2` at or
/// above a floor, but perhaps some exceptions.
#[derive(Clone, Debug)]
pub struct Quiet {
    pub(super) floor: u32,
    pub(super) exceptions: Option<Arc<[u32]>>,
}

impl Quiet {
    /// One without exceptions.
    pub fn above(floor: u32) -> Self {
        Self { floor, exceptions: None }
    }

    /// Leaves out some addresses, which must be in order. The code that holds them is compiled again whenever they
    /// change.
    pub fn except(self, addresses: Arc<[u32]>) -> Self {
        Self { exceptions: Some(addresses), ..self }
    }
}

/// Something to be told about.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub enum Watch {
    /// Accesses to a cell of an object, wherever the object is by then.
    Cell(Identity, Cell),
    /// Changes that instructions make to a register of the core with this number. Only the interpreter sees these.
    Register(usize, Register),
    /// Like [`Watch::Cell`], but reading the cell does not count, which makes the run faster.
    Writes(Identity, Cell),
}

impl Watch {
    /// The object and its cell, and whether reading counts.
    pub(super) fn cell(self) -> Option<(Identity, Cell, bool)> {
        match self {
            Self::Cell(identity, cell) => Some((identity, cell, true)),
            Self::Writes(identity, cell) => Some((identity, cell, false)),
            Self::Register(..) => None,
        }
    }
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
