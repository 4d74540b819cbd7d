//! What a debugger needs of the machine: stopping it anywhere, looking into it, and putting it back.
//!
//! Time is counted in *steps*. A step is one attempt at an instruction, which either completes or takes the
//! core to its fault handler. Between two steps, turns have changed and interrupts have been taken, so the
//! current core's `pc` is what runs next.

mod checkpoint;
mod collector;
mod edit;
mod identity;
mod objects;
mod pages;
mod probe;
mod triggers;

use tagfree_isa::{Control, PointerControl};

pub use self::checkpoint::Checkpoint;
use self::collector::MicroProbe;
pub use self::collector::{Collector, MicroFilter};
pub use self::edit::{Edit, EditError};
pub use self::objects::{Cell, Colour, Kind, Object};
use self::probe::Probe;
pub use self::triggers::{Events, Touch, Triggers, Watch};
use crate::machine::{Host, Machine};
use crate::state::State;
use crate::state::core::{Activity, Registers};
pub use crate::state::lineage::Identity;
use crate::state::lineage::Lineage;
use crate::stop::Stop;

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
    writes_anywhere: bool,
}

impl<'a> Inspector<'a> {
    /// Takes charge of a machine that has not run yet.
    pub fn new(machine: &'a mut Machine) -> Self {
        machine.run_state.state.lineage = Some(Lineage::default());
        let writes_anywhere = pages::may_write_anywhere(&machine.state().program);
        let mut inspector = Self { machine, end: None, writes_anywhere };
        inspector.prepare_step();
        inspector
    }

    /// The machine.
    pub fn machine(&self) -> &Machine {
        self.machine
    }

    /// The steps taken.
    pub fn steps(&self) -> u64 {
        self.state().schedule.instructions + self.state().schedule.faults
    }

    /// The instructions completed.
    pub fn instructions(&self) -> u64 {
        self.state().schedule.instructions
    }

    /// Why the run is over, if it is.
    pub fn end(&self) -> Option<&Stop> {
        self.end.as_ref()
    }

    /// Whether the machine can take a step. If not, only [`Inspector::restore`] moves it.
    pub fn is_between_steps(&self) -> bool {
        self.end.is_none() && !self.state().collection.is_paused()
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
                Stop::Limit => _ = self.prepare_step(),
                stop => self.end = Some(stop),
            }
        }
    }

    /// Like [`Inspector::run`], but interprets, and also stops after the first step that sets off a trigger.
    pub fn watch(&mut self, host: &mut dyn Host, until: u64, triggers: &Triggers) -> Events {
        let spy = triggers.micro.clone().map(|filter| MicroProbe::noting(self.micro_steps(), filter));
        self.probe(host, until, triggers, spy)
    }

    /// Starts a step, and stops in the middle of it, before the micro-instruction with this
    /// [serial number](Collector::serial). If there is no such one in the step, the step is completed.
    pub fn pause(&mut self, host: &mut dyn Host, serial: u64) {
        let spy = MicroProbe::pausing(self.micro_steps(), serial);
        self.probe(host, self.steps() + 1, &Triggers::default(), Some(spy));
    }

    fn probe(
        &mut self,
        host: &mut dyn Host,
        until: u64,
        triggers: &Triggers,
        spy: Option<MicroProbe>,
    ) -> Events {
        let mut probe = Probe::new(triggers, spy.as_ref());
        let mut budget = self.prepare_step();
        while let Some(allowed) = budget.filter(|_| self.steps() < until) {
            let step = self.steps();
            let outcome = probe.turn(self.machine, host, step, allowed.min(until - step));
            self.end = outcome.err().filter(|_| !self.state().collection.is_paused());
            budget = self.prepare_step();
            if probe.events.any() || triggers.stop_at(self.machine.current_core(), self.state().core()) {
                break;
            }
        }
        probe.events
    }

    /// Does whatever is due before the next step, which does no harm if it has been done. Gives the number of
    /// instructions that can then run undisturbed.
    fn prepare_step(&mut self) -> Option<u64> {
        let State { lineage, heap, schedule, .. } = &mut self.machine.run_state.state;
        if let Some(lineage) = lineage.as_mut().filter(|_| heap.is_software()) {
            lineage.count_software_collections(heap.totals.collections);
        }
        schedule.limit = u64::MAX;
        if !self.is_between_steps() {
            return None;
        }
        self.machine.begin_turn().map_err(|stop| self.end = Some(stop)).ok()
    }

    fn state(&self) -> &State {
        self.machine.state()
    }

    /// The number of cores.
    pub fn cores(&self) -> usize {
        self.state().cores.len()
    }

    /// A core's state. Like all that take a core's number, this panics if there is no such core.
    pub fn core(&self, number: usize) -> CoreState {
        let core = &self.state().cores[number];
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
        self.state().control(core, control)
    }

    /// What `getc.p` would give on a core.
    pub fn pointer_control(&self, core: usize, control: PointerControl) -> u32 {
        *self.state().cores[core].clone().pointer_control(control)
    }
}
