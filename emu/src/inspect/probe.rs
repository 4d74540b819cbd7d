//! Looks out for a debugger's triggers while the interpreter runs.

use std::ops::Range;

use tagfree_isa::Instruction;
use tagfree_isa::layout::{HEADER, WORD};

use super::collector::MicroProbe;
use super::{Events, Touch, Triggers, Watch};
use crate::engines::bus::Bus;
use crate::engines::interpreter::OnlyTier;
use crate::engines::watcher::{Spy, Watcher};
use crate::machine::{Host, Machine};
use crate::state::State;
use crate::state::core::{Core, Registers};
use crate::state::lineage::forwarded;
use crate::state::memory::{Attributes, Location, Memory};
use crate::stop::Stop;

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
    spy: Option<&'a MicroProbe>,
    targets: Vec<Target>,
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
    ) -> Result<(), Stop> {
        let counts = |state: &State| (state.schedule.faults, state.heap.totals.collections);
        let (faults_before, collections_before) = counts(machine.state());
        (self.next_step, self.events.step, self.events.core) = (step, step, machine.current_core());
        self.find_targets(machine.state());
        let outcome = machine.take_turn(host, self, budget, &mut OnlyTier);
        let (faults, collections) = counts(machine.state());
        let faulted = self.triggers.faults && faults != faults_before;
        self.events.fault = machine.state().schedule.last_fault.filter(|_| faulted);
        self.events.collected = self.triggers.collections && collections != collections_before;
        self.events.micro = self.spy.and_then(MicroProbe::noted);
        outcome
    }

    /// Finds the watched objects again, if they may have moved.
    fn find_targets(&mut self, state: &State) {
        let Some(lineage) = &state.lineage else { return };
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
    fn touch(&mut self, memory: &Memory, place: Location, width: u8, touch: Touch) {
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
        Probed { probe: self, bus }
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

/// The machine's own bus, with a probe on it.
struct Probed<'p, 'a, B> {
    probe: &'p mut Probe<'a>,
    bus: B,
}

impl<B: Bus> Bus for Probed<'_, '_, B> {
    #[inline(always)]
    fn before(&mut self, core: &Core, memory: &mut Memory, pc: u32, instruction: &Instruction) {
        let probe = &mut *self.probe;
        (probe.events.step, probe.events.pc) = (probe.next_step, pc);
        probe.next_step += 1;
        if probe.saves_registers {
            probe.saved = core.registers;
        }
        self.bus.before(core, memory, pc, instruction);
    }

    #[inline(always)]
    fn after(&mut self, core: &mut Core, memory: &mut Memory, pc: u32, instruction: &Instruction) -> bool {
        let probe = &mut *self.probe;
        probe.saves_registers && probe.after_with_saved(core, pc)
            || self.bus.after(core, memory, pc, instruction)
            || !probe.events.touches.is_empty()
            || probe.spy.is_some_and(|spy| spy.noted().is_some())
            || probe.triggers.stop_at(probe.events.core, core)
    }

    #[inline(always)]
    fn attributes(&mut self, memory: &Memory, object: u32) -> Attributes {
        self.bus.attributes(memory, object)
    }

    fn set_attributes(&mut self, memory: &mut Memory, object: u32, attributes: Attributes) {
        self.bus.set_attributes(memory, object, attributes);
        self.probe.touch(memory, Location { object, offset: 0 }, 1, Touch::Allocation);
    }

    #[inline(always)]
    fn load(&mut self, memory: &mut Memory, place: Location, width: u8) -> u64 {
        self.probe.touch(memory, place, width, Touch::Read);
        self.bus.load(memory, place, width)
    }

    #[inline(always)]
    fn store(&mut self, memory: &mut Memory, place: Location, width: u8, value: u64) {
        self.probe.touch(memory, place, width, Touch::Write);
        self.bus.store(memory, place, width, value);
    }

    #[inline(always)]
    fn load_pointer(&mut self, memory: &mut Memory, place: Location) -> u32 {
        self.probe.touch(memory, place, WORD as u8, Touch::Read);
        self.bus.load_pointer(memory, place)
    }

    #[inline(always)]
    fn store_pointer(&mut self, memory: &mut Memory, place: Location, pointer: u32) {
        self.probe.touch(memory, place, WORD as u8, Touch::Write);
        self.bus.store_pointer(memory, place, pointer);
    }

    fn clear(&mut self, memory: &mut Memory, place: Location, bytes: u32) {
        self.bus.clear(memory, place, bytes);
    }
}
