//! What a debugger needs of the machine: stopping it anywhere, looking into it, and putting it back.
//!
//! Time is counted in *steps*. A step is one attempt at an instruction, which either completes or takes the
//! core to its fault handler. Between two steps, turns have changed and interrupts have been taken, so the
//! current core's `pc` is what runs next.

mod checkpoint;
mod collector;
mod edit;
mod lineage;
mod objects;
mod pages;
mod probe;

use tagfree_isa::{Control, PointerControl};

pub use self::checkpoint::Checkpoint;
pub(crate) use self::collector::Spy;
pub use self::collector::{Collector, MicroFilter};
pub use self::edit::{Edit, EditError};
pub use self::lineage::Identity;
pub(crate) use self::lineage::Lineage;
pub use self::objects::{Cell, Colour, Kind, Object};
use self::probe::Probe;
pub use self::probe::{Events, Touch, Triggers, Watch};
use crate::coprocessor::Coprocessor;
use crate::core::Activity;
use crate::{Host, Machine, Registers, Stop};

/// A core between two steps.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct CoreState {
    /// Its registers.
    pub registers: Registers,
    /// The address of its next instruction.
    pub pc: u32,
    /// Whether it is in supervisor mode.
    pub supervisor: bool,
    /// Whether that is for a software collector.
    pub in_collector: bool,
    /// Whether it has been started.
    pub started: bool,
    /// Whether it is in `wait`.
    pub waiting: bool,
}

/// Runs a machine in steps. The run is the same as it would be without.
///
/// ```
/// use std::io;
///
/// use tagfree_emu::inspect::Inspector;
/// use tagfree_emu::{Config, Machine, SystemHost};
/// use tagfree_isa::{Image, Instruction, Op, layout};
///
/// let add = Instruction { registers: [3, 3, 0, 0], immediate: 1, ..Instruction::new(Op::Addi) };
/// let image = Image { code: vec![add.encode()?; 10], entry: layout::CODE_BASE, ..Image::default() };
/// let mut machine = Machine::new(&image, &Config::default())?;
/// let mut host = SystemHost::new(Vec::new(), io::empty(), io::sink(), io::sink());
///
/// let mut inspector = Inspector::new(&mut machine);
/// inspector.run(&mut host, 2);
/// let checkpoint = inspector.checkpoint(None).unwrap();
/// inspector.run(&mut host, 7);
/// inspector.restore(&checkpoint);
/// assert_eq!(inspector.machine().registers().data[3], 2);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub struct Inspector<'a> {
    machine: &'a mut Machine,
    end: Option<Stop>,
    /// The coprocessor, while the machine stands in the middle of a step.
    paused: Option<Coprocessor>,
    writes_anywhere: bool,
}

impl<'a> Inspector<'a> {
    /// Takes charge of a machine that has not run yet.
    pub fn new(machine: &'a mut Machine) -> Self {
        machine.lineage = Some(Lineage::default());
        let writes_anywhere = pages::may_write_anywhere(&machine.program);
        let mut inspector = Self { machine, end: None, paused: None, writes_anywhere };
        inspector.arrive();
        inspector
    }

    /// The machine.
    pub fn machine(&self) -> &Machine {
        self.machine
    }

    /// The steps taken.
    pub fn steps(&self) -> u64 {
        self.machine.schedule.instructions + self.machine.schedule.faults
    }

    /// The instructions completed.
    pub fn instructions(&self) -> u64 {
        self.machine.schedule.instructions
    }

    /// Why the run is over, if it is.
    pub fn end(&self) -> Option<&Stop> {
        self.end.as_ref()
    }

    /// Whether the machine can take a step. If not, only [`Inspector::restore`] moves it.
    pub fn is_between_steps(&self) -> bool {
        self.end.is_none() && self.paused.is_none()
    }

    /// Runs on the machine's own engine, until so many steps have been taken in all or the run is over.
    pub fn run(&mut self, host: &mut dyn Host, until: u64) {
        while self.is_between_steps() && self.steps() < until {
            // Engines count only what completes, and before each such instruction every core may fault once.
            let instructions = (until - self.steps()) / (self.cores() as u64 + 1);
            if instructions == 0 {
                self.watch(host, until, &Triggers::default());
                continue;
            }
            match self.machine.run(host, self.instructions() + instructions) {
                Stop::Limit => _ = self.arrive(),
                stop => self.end = Some(stop),
            }
        }
    }

    /// Like [`Inspector::run`], but interprets, and also stops after the first step that sets off a trigger.
    pub fn watch(&mut self, host: &mut dyn Host, until: u64, triggers: &Triggers) -> Events {
        let spy = triggers.micro.clone().map(|filter| Spy::noting(self.micro_steps(), filter));
        self.probe(host, until, triggers, spy)
    }

    /// Starts a step, and stops in the middle of it, before the micro-instruction with this
    /// [serial number](Collector::serial). If there is no such one in the step, the step is completed.
    pub fn pause(&mut self, host: &mut dyn Host, serial: u64) {
        let spy = Spy::pausing(self.micro_steps(), serial);
        self.probe(host, self.steps() + 1, &Triggers::default(), Some(spy));
    }

    fn probe(&mut self, host: &mut dyn Host, until: u64, triggers: &Triggers, spy: Option<Spy>) -> Events {
        let mut probe = Probe::new(triggers, spy);
        let mut budget = self.arrive();
        while let Some(allowed) = budget.filter(|_| self.steps() < until) {
            let step = self.steps();
            let outcome = probe.turn(self.machine, host, step, allowed.min(until - step));
            self.paused = probe.paused.take();
            self.end = outcome.err().filter(|_| self.paused.is_none());
            budget = self.arrive();
            if probe.events.any() || triggers.stop_at(self.machine.current_core(), self.machine.core()) {
                break;
            }
        }
        probe.events
    }

    /// Does whatever is due before the next step, which does no harm if it has been done. Gives the number of
    /// instructions that can then run undisturbed.
    fn arrive(&mut self) -> Option<u64> {
        self.note_software_collections();
        if !self.is_between_steps() {
            return None;
        }
        let machine = &mut *self.machine;
        machine.schedule.limit = u64::MAX;
        let mut concurrent = machine.concurrent.take();
        let budget = match &mut concurrent {
            Some(concurrent) => concurrent.begin_turn(machine),
            None => machine.attend(),
        };
        machine.concurrent = concurrent;
        budget.map_err(|stop| self.end = Some(stop)).ok()
    }

    /// The number of cores.
    pub fn cores(&self) -> usize {
        self.machine.cores.len()
    }

    /// A core's state. Like all that take a core's number, this panics if there is no such core.
    pub fn core(&self, number: usize) -> CoreState {
        let core = &self.machine.cores[number];
        CoreState {
            registers: core.registers,
            pc: core.pc,
            supervisor: core.supervisor,
            in_collector: core.collector.stay.is_some(),
            started: core.activity != Activity::Off,
            waiting: core.activity == Activity::Waiting,
        }
    }

    /// What `getc` would give on a core.
    pub fn control(&self, core: usize, control: Control) -> u32 {
        self.machine.control(core, control)
    }

    /// What `getc.p` would give on a core.
    #[deny(clippy::wildcard_enum_match_arm, reason = "a new member needs a case")]
    pub fn pointer_control(&self, core: usize, control: PointerControl) -> u32 {
        let core = &self.machine.cores[core];
        match control {
            PointerControl::UserStack => core.user_stack,
            PointerControl::Pending => core.pending,
            PointerControl::FaultObject => core.fault_object,
            _ => unreachable!("`getc.p` and `setc.p` know no other register"),
        }
    }
}
