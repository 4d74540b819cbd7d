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
mod watching;

use std::sync::Arc;

use tagfree_isa::{Control, PointerControl};

pub use self::checkpoint::Checkpoint;
use self::collector::MicroProbe;
pub use self::collector::{Collector, MicroFilter};
pub use self::edit::{Edit, EditError};
pub use self::objects::{Cell, Colour, Kind, Object};
use self::probe::Probe;
pub use self::triggers::{Events, Quiet, Touch, Triggers, Watch};
use self::watching::{End, Watching};
use crate::engines::jit::Checks;
use crate::machine::{Host, Hosted, Machine};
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
    checks: Arc<Checks>,
}

impl<'a> Inspector<'a> {
    /// Takes charge of a machine that has not run yet.
    pub fn new(machine: &'a mut Machine) -> Self {
        machine.run_state.state.lineage = Some(Lineage::default());
        let end = match watching::prepare_step(machine) {
            Err(End::Stop(stop)) => Some(stop),
            _ => None,
        };
        Self { machine, end, checks: Arc::default() }
    }

    /// The machine.
    pub fn machine(&self) -> &Machine {
        self.machine
    }

    /// The steps taken.
    pub fn steps(&self) -> u64 {
        self.state().schedule.steps()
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
        self.advance(host, until, None);
    }

    /// Like [`Inspector::run`], but also stops after the first step that sets off a trigger.
    pub fn watch(&mut self, host: &mut dyn Host, until: u64, triggers: &Triggers) -> Events {
        watching::adapt(&mut self.checks, triggers, self.machine.state());
        let spy = triggers.micro.clone().map(|filter| MicroProbe::noting(self.micro_steps(), filter));
        self.advance(host, until, Some(Probe::new(triggers, spy.as_ref())))
    }

    /// Starts a step, and stops in the middle of it, before the micro-instruction with this
    /// [serial number](Collector::serial). If there is no such one in the step, the step is completed.
    pub fn pause(&mut self, host: &mut dyn Host, serial: u64) {
        let spy = MicroProbe::pausing(self.micro_steps(), serial);
        self.advance(host, self.steps() + 1, Some(Probe::new(&Triggers::default(), Some(&spy))));
    }

    fn advance(&mut self, host: &mut dyn Host, until: u64, probe: Option<Probe>) -> Events {
        if !self.is_between_steps() {
            return Events::default();
        }
        let mut watching = Watching { steps: self.steps()..until, probe, checks: &mut self.checks };
        if let End::Stop(stop) = (Hosted { machine: self.machine, host, supervision: &mut watching }).run() {
            self.end = Some(stop);
        }
        watching.probe.map(|probe| probe.events).unwrap_or_default()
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
