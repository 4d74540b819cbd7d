//! The bus that looks out for what a debugger waits for. It leaves each access to the machine's own bus.

use std::ops::{Range, RangeInclusive};

use tagfree_isa::layout::{HEADER, WORD};
use tagfree_isa::{Instruction, Register};

use super::lineage::forwarded;
use super::{Cell, Identity, MicroFilter, Spy};
use crate::bus::{Attributes, Bus, Place, Plain};
use crate::concurrent::Concurrent;
use crate::coprocessor::Coprocessor;
use crate::core::Core;
use crate::interpreter::OnlyTier;
use crate::memory::Memory;
use crate::{Fault, Host, Machine, Registers, Stop, rpa};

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

/// A watched cell, at the address that its object had when the last cycle began or ended.
struct Target {
    watch: usize,
    object: u32,
    /// Whether that is in fromspace, so that the object may be evacuated at any time.
    white: bool,
    offsets: Range<u64>,
}

pub(super) struct Probe<'a> {
    triggers: &'a Triggers<'a>,
    /// The machine's own bus during a turn, unless that is the plain one.
    inner: Option<Box<Concurrent>>,
    /// During a turn the machine's own bus has this, if there is such a bus.
    spy: Option<Spy>,
    targets: Vec<Target>,
    /// The lineage's version that `targets` are right for.
    version: Option<u64>,
    /// Whether the registers are needed as they were before each instruction, and those registers.
    saves_registers: bool,
    saved: Registers,
    next_step: u64,
    pub events: Events,
    pub paused: Option<Coprocessor>,
}

/// Keeps the large methods of the concurrent bus out of the interpreter's loop.
#[inline(never)]
fn apart<T>(work: impl FnOnce() -> T) -> T {
    work()
}

macro_rules! forward {
    ($probe:ident.$method:ident($($argument:expr),*)) => {
        match &mut $probe.inner {
            None => Plain.$method($($argument),*),
            Some(inner) => apart(|| inner.$method($($argument),*)),
        }
    };
}

impl<'a> Probe<'a> {
    pub fn new(triggers: &'a Triggers<'a>, spy: Option<Spy>) -> Self {
        let watches_register = triggers.watches.iter().any(|watch| matches!(watch, Watch::Register(..)));
        Self {
            triggers,
            inner: None,
            saves_registers: watches_register || spy.is_some(),
            spy,
            targets: Vec::new(),
            version: None,
            saved: Registers::default(),
            next_step: 0,
            events: Events::default(),
            paused: None,
        }
    }

    /// Takes at most `budget` steps on the current core, which has been attended to.
    pub fn turn(
        &mut self,
        machine: &mut Machine,
        host: &mut dyn Host,
        step: u64,
        budget: u64,
    ) -> Result<(), Stop> {
        let (faults, collections) = (machine.schedule.faults, machine.heap.collections());
        (self.next_step, self.events.step, self.events.core) = (step, step, machine.current_core());
        self.inner = machine.concurrent.take();
        let mut outcome = Ok(());
        if let Some(inner) = &mut self.inner {
            inner.spy = self.spy.take();
            outcome = inner.start_due_cycle(machine);
        }
        self.aim(machine);
        // A cycle that is over already belongs to the first step.
        let budget = if machine.heap.collections() == collections { budget } else { 1 };
        outcome = outcome.and_then(|()| machine.interpret(host, self, budget, &mut OnlyTier));
        if let Some(mut inner) = self.inner.take() {
            outcome = inner.end_turn(machine, outcome);
            (self.spy, self.paused) = (inner.spy.take(), inner.paused().cloned());
            machine.concurrent = Some(inner);
        }
        let faulted = self.triggers.faults && machine.schedule.faults != faults;
        self.events.fault = machine.schedule.last_fault.filter(|_| faulted);
        self.events.collected = self.triggers.collections && machine.heap.collections() != collections;
        self.events.micro = self.spy.as_ref().and_then(Spy::noted);
        outcome
    }

    /// Finds the watched objects again, if they may have moved.
    fn aim(&mut self, machine: &Machine) {
        let Some(lineage) = &machine.lineage else { return };
        if self.version.replace(lineage.version()) == Some(lineage.version()) {
            return;
        }
        let target = |(watch, what): (usize, &Watch)| {
            let &Watch::Cell(identity, cell) = what else { return None };
            let (object, white) = lineage.address(identity)?;
            Some(Target { watch, object, white, offsets: cell.offset..cell.offset + u64::from(cell.width) })
        };
        self.targets = self.triggers.watches.iter().enumerate().filter_map(target).collect();
    }

    #[inline(always)]
    fn touch(&mut self, memory: &Memory, place: Place, width: u8, touch: Touch) {
        if !self.targets.is_empty() {
            self.compare(memory, place.address(), width, touch);
        }
    }

    /// Addresses are compared, and not objects, so that the supervisor's raw accesses count too.
    #[inline(never)]
    fn compare(&mut self, memory: &Memory, address: u64, width: u8, touch: Touch) {
        for Target { watch, object, white, offsets } in &self.targets {
            let object = u64::from(white.then(|| forwarded(memory, *object)).flatten().unwrap_or(*object));
            let offsets = if touch == Touch::Allocation { &(0..HEADER.into()) } else { offsets };
            if address < object + offsets.end && object + offsets.start < address + u64::from(width) {
                match self.events.touches.iter_mut().find(|(other, _)| other == watch) {
                    Some((_, earlier)) => *earlier = touch.max(*earlier),
                    None => self.events.touches.push((*watch, touch)),
                }
            }
        }
    }

    #[inline(never)]
    fn after_with_saved(&mut self, core: &mut Core, pc: u32) -> bool {
        // The coprocessor stopped while the instruction waited for it, so that has not really run.
        if self.inner.as_ref().is_some_and(|inner| inner.paused().is_some()) {
            (core.registers, core.pc) = (self.saved, pc);
            return true;
        }
        for (number, watch) in self.triggers.watches.iter().enumerate() {
            if let &Watch::Register(owner, register) = watch
                && owner == self.events.core
                && core.registers.get(register) != self.saved.get(register)
            {
                self.events.touches.push((number, Touch::Write));
            }
        }
        false
    }

    /// Does what the plain bus does, under the spy's eyes.
    fn collect_in_steps(&mut self, machine: &mut Machine, bytes: u32) -> Result<(), Stop> {
        let mut coprocessor = machine.flip()?;
        while !coprocessor.halted {
            if self.spy.as_mut().is_some_and(|spy| spy.pauses(&coprocessor)) {
                self.paused = Some(coprocessor);
                return Err(Stop::Limit);
            }
            coprocessor.step(&mut machine.memory).map_err(|fault| machine.heap.blame(&coprocessor, fault))?;
        }
        machine.release_cores(&coprocessor)?;
        machine.end_cycle(&coprocessor, bytes)
    }
}

// A method left to its default would bypass the machine's own bus.
#[warn(clippy::missing_trait_methods)]
impl Bus for Probe<'_> {
    #[inline(always)]
    fn before(&mut self, core: &Core, memory: &mut Memory, pc: u32, instruction: &Instruction) {
        (self.events.step, self.events.pc) = (self.next_step, pc);
        self.next_step += 1;
        if self.saves_registers {
            self.saved = core.registers;
        }
        forward!(self.before(core, memory, pc, instruction));
    }

    #[inline(always)]
    fn after(&mut self, core: &mut Core, memory: &mut Memory, pc: u32, instruction: &Instruction) -> bool {
        self.saves_registers && self.after_with_saved(core, pc)
            || forward!(self.after(core, memory, pc, instruction))
            || !self.events.touches.is_empty()
            || self.inner.as_ref().is_some_and(|inner| inner.spy.as_ref().and_then(Spy::noted).is_some())
            || self.triggers.stop_at(self.events.core, core)
    }

    #[inline(always)]
    fn attributes(&mut self, memory: &Memory, object: u32) -> Attributes {
        forward!(self.attributes(memory, object))
    }

    fn peek_attributes(&self, memory: &Memory, object: u32) -> Attributes {
        match &self.inner {
            None => Plain.peek_attributes(memory, object),
            Some(inner) => inner.peek_attributes(memory, object),
        }
    }

    fn timing(&self) -> rpa::Timing {
        self.inner.as_ref().map(|inner| inner.timing()).unwrap_or_default()
    }

    fn profiled(&mut self, work: rpa::Work) {
        forward!(self.profiled(work));
    }

    fn set_attributes(&mut self, memory: &mut Memory, object: u32, attributes: Attributes) {
        forward!(self.set_attributes(memory, object, attributes));
        self.touch(memory, Place { object, offset: 0 }, 1, Touch::Allocation);
    }

    #[inline(always)]
    fn load(&mut self, memory: &mut Memory, place: Place, width: u8) -> u64 {
        self.touch(memory, place, width, Touch::Read);
        forward!(self.load(memory, place, width))
    }

    #[inline(always)]
    fn store(&mut self, memory: &mut Memory, place: Place, width: u8, value: u64) {
        self.touch(memory, place, width, Touch::Write);
        forward!(self.store(memory, place, width, value));
    }

    #[inline(always)]
    fn load_pointer(&mut self, memory: &mut Memory, place: Place) -> u32 {
        self.touch(memory, place, WORD as u8, Touch::Read);
        forward!(self.load_pointer(memory, place))
    }

    #[inline(always)]
    fn store_pointer(&mut self, memory: &mut Memory, place: Place, pointer: u32) {
        self.touch(memory, place, WORD as u8, Touch::Write);
        forward!(self.store_pointer(memory, place, pointer));
    }

    fn clear(&mut self, memory: &mut Memory, place: Place, bytes: u32) {
        forward!(self.clear(memory, place, bytes));
    }

    fn collect(&mut self, machine: &mut Machine, bytes: u32) -> Result<(), Stop> {
        let outcome = match &mut self.inner {
            Some(inner) => inner.collect(machine, bytes),
            None if self.spy.is_some() => self.collect_in_steps(machine, bytes),
            None => Plain.collect(machine, bytes),
        };
        self.aim(machine);
        // A register that follows its object has not changed.
        self.saved = *machine.registers();
        outcome
    }
}
