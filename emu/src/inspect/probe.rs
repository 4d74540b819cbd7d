//! Looks out for a debugger's triggers while the interpreter runs.

use std::ops::Range;

use tagfree_isa::layout::HEADER;

use super::collector::MicroProbe;
use super::{Events, Touch, Triggers, Watch};
use crate::engines::bus::{Bus, Tap, Tapped};
use crate::engines::interpreter::Tier;
use crate::engines::watcher::{Spy, Watcher};
use crate::machine::{Host, Machine};
use crate::state::State;
use crate::state::core::{Core, DSIX, Registers, STACK};
use crate::state::lineage::forwarded;
use crate::state::memory::{Location, Memory};
use crate::stop::Stop;

/// A watched cell, at the address that its object had when the last cycle began or ended.
pub(super) struct Target {
    watch: usize,
    pub object: u32,
    /// Whether that is in fromspace, so that the object may be evacuated at any time.
    white: bool,
    pub offsets: Range<u64>,
    counts_reads: bool,
}

/// What is left of a [promise](super::Quiet) without exceptions.
#[derive(Clone, Copy)]
pub(super) struct Floor {
    pub stack: u32,
    pub dsix: u32,
}

impl Floor {
    #[inline]
    pub fn holds_for(self, core: &Core) -> bool {
        core.registers.pointers[STACK] == self.stack && core.registers.data[DSIX] >= self.dsix
    }
}

pub(super) struct Probe<'a> {
    pub triggers: &'a Triggers<'a>,
    spy: Option<&'a MicroProbe>,
    pub targets: Vec<Target>,
    /// The last promise, until the core has gone below it.
    pub floor: Option<Floor>,
    /// The lineage's version that `targets` are right for.
    version: Option<u64>,
    /// Whether the registers are needed as they were before each instruction, and those registers.
    saves_registers: bool,
    saved: Registers,
    next_step: u64,
    pub events: Events,
}

impl<'a> Probe<'a> {
    pub fn new(triggers: &'a Triggers<'a>, spy: Option<&'a MicroProbe>) -> Self {
        let watches_register = triggers.watches.iter().any(|watch| matches!(watch, Watch::Register(..)));
        Self {
            triggers,
            saves_registers: watches_register || spy.is_some(),
            spy,
            targets: Vec::new(),
            floor: None,
            version: None,
            saved: Registers::default(),
            next_step: 0,
            events: Events::default(),
        }
    }

    /// Takes at most `budget` steps on the current core, whose turn has begun.
    pub fn turn(
        &mut self,
        machine: &mut Machine,
        host: &mut dyn Host,
        step: u64,
        budget: u64,
        tier: &mut impl Tier,
    ) -> Result<(), Stop> {
        let counts = |state: &State| (state.schedule.faults, state.heap.totals.collections);
        let (faults_before, collections_before) = counts(machine.state());
        (self.next_step, self.events.step, self.events.core) = (step, step, machine.current_core());
        self.find_targets(machine.state());
        let outcome = machine.take_turn(host, self, budget, tier);
        let (faults, collections) = counts(machine.state());
        let faulted = self.triggers.faults && faults != faults_before;
        self.events.fault = machine.state().schedule.last_fault.filter(|_| faulted);
        self.events.collected = self.triggers.collections && collections != collections_before;
        self.events.micro = self.spy.and_then(MicroProbe::noted);
        outcome
    }

    /// Finds the watched objects again, if they may have moved.
    pub fn find_targets(&mut self, state: &State) {
        let Some(lineage) = &state.lineage else { return };
        if self.version.replace(lineage.version()) == Some(lineage.version()) {
            return;
        }
        let target = |(watch, what): (usize, &Watch)| {
            let (identity, cell, counts_reads) = what.cell()?;
            let (object, white) = lineage.address(identity)?;
            let offsets = cell.offset..cell.offset + u64::from(cell.width);
            Some(Target { watch, object, white, offsets, counts_reads })
        };
        self.targets = self.triggers.watches.iter().enumerate().filter_map(target).collect();
    }

    #[inline(always)]
    fn touch(&mut self, memory: &Memory, place: Location, width: u8, touch: Touch) {
        if !self.targets.is_empty() {
            self.compare(memory, place.address(), width, touch);
        }
    }

    /// Addresses are compared, and not objects, so that the supervisor's raw accesses count too.
    #[inline(never)]
    fn compare(&mut self, memory: &Memory, address: u64, width: u8, touch: Touch) {
        let targets = self.targets.iter().filter(|target| target.counts_reads || touch != Touch::Read);
        for Target { watch, object, white, offsets, .. } in targets {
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
        if self.spy.is_some_and(MicroProbe::has_paused) {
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
}

impl Watcher for Probe<'_> {
    #[inline(always)]
    fn around<B: Bus>(&mut self, bus: B) -> impl Bus {
        Tapped { tap: self, bus }
    }

    fn spy<'a>(&self) -> Option<&'a dyn Spy>
    where
        Self: 'a,
    {
        Some(self.spy?)
    }

    fn objects_moved(&mut self, state: &State) {
        self.find_targets(state);
        // A register that follows its object has not changed.
        self.saved = state.core().registers;
    }
}

impl Tap for Probe<'_> {
    #[inline(always)]
    fn before(&mut self, core: &Core, pc: u32) {
        (self.events.step, self.events.pc) = (self.next_step, pc);
        self.next_step += 1;
        if self.saves_registers {
            self.saved = core.registers;
        }
    }

    #[inline(always)]
    fn undoes(&mut self, core: &mut Core, pc: u32) -> bool {
        self.saves_registers && self.after_with_saved(core, pc)
    }

    #[inline(always)]
    fn after(&mut self, core: &Core) -> bool {
        self.floor.take_if(|floor| !floor.holds_for(core));
        !self.events.touches.is_empty()
            || self.spy.is_some_and(|spy| spy.noted().is_some())
            || self.triggers.stop_at(self.events.core, core)
    }

    #[inline(always)]
    fn on_access(&mut self, memory: &Memory, place: Location, width: u8, writes: bool) {
        self.touch(memory, place, width, if writes { Touch::Write } else { Touch::Read });
    }

    fn on_header(&mut self, memory: &Memory, object: u32) {
        self.touch(memory, Location { object, offset: 0 }, 1, Touch::Allocation);
    }
}
