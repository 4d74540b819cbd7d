//! The collector beside the running cores, for the cycle model and for stress testing.
//!
//! The coprocessor takes its steps between two instructions, as many as the cycle model's clocks or the stress
//! test's dice say, and also whenever a core has to wait for it. This module starts and ends its cycles.
//! [`access`] is the hardware that lets the cores use the heap meanwhile.

mod access;
mod graph;
mod shadow;
mod software;
mod stress;
#[cfg(test)]
mod tests;
mod verifier;

use self::software::SoftwareStress;
use self::stress::Stress;
pub use self::verifier::HeapError;
use crate::coprocessor::{Coprocessor, MicroFault};
use crate::host::Host;
use crate::inspect::Spy;
use crate::interpreter::OnlyTier;
use crate::memory::Memory;
use crate::stop::{LoadError, Stop};
use crate::timing::{Parameters, Pause, Timing};
use crate::{Config, Machine};

/// What went wrong in the middle of an instruction. The machine stops once that is over.
#[derive(Clone)]
enum Failure {
    Microcode(MicroFault),
    Heap(HeapError),
    /// A debugger has stopped the coprocessor, and will put the machine back before it goes on.
    Paused,
}

#[derive(Clone)]
pub(crate) struct Concurrent {
    pub timing: Option<Timing>,
    stress: Option<Stress>,
    software: SoftwareStress,
    /// From the start of a cycle until the instruction in which it halts is over.
    coprocessor: Option<Coprocessor>,
    /// Whether there is a stress test or a cycle, so that accesses need more than timing.
    watchful: bool,
    threshold_percent: u32,
    failure: Option<Failure>,
    pub spy: Option<Spy>,
    /// The budget of a turn that has begun, until something runs in it.
    begun: Option<u64>,
}

impl Concurrent {
    pub fn is_wanted(config: &Config) -> bool {
        config.timing.is_some() || config.stress.is_some()
    }

    pub fn new(config: &Config, machine: &mut Machine) -> Result<Self, LoadError> {
        let parameters = config.timing.clone().unwrap_or_default();
        parameters.check()?;
        let timing = |parameters: &Parameters| Timing::new(parameters, &machine.program, machine.cores.len());
        // A collector that never lets the cores run gains nothing by starting early.
        let stops_the_world = config.microcode.as_ref().is_some_and(|program| program.barrier().is_none());
        let concurrent = Self {
            timing: config.timing.as_ref().map(timing),
            stress: config.stress.map(Stress::new),
            software: SoftwareStress::default(),
            coprocessor: None,
            watchful: config.stress.is_some(),
            threshold_percent: if stops_the_world { 0 } else { parameters.collector.threshold_percent },
            failure: None,
            spy: None,
            begun: None,
        };
        concurrent.set_threshold(machine, 0);
        Ok(concurrent)
    }

    pub fn run(&mut self, machine: &mut Machine, host: &mut dyn Host) -> Stop {
        loop {
            if let Err(stop) = self.turn(machine, host) {
                return stop;
            }
        }
    }

    /// The coprocessor, during a cycle.
    pub fn cycle(&self) -> Option<&Coprocessor> {
        self.coprocessor.as_ref()
    }

    /// The coprocessor, if the spy has stopped it.
    pub fn paused(&self) -> Option<&Coprocessor> {
        self.cycle().filter(|_| matches!(self.failure, Some(Failure::Paused)))
    }

    fn turn(&mut self, machine: &mut Machine, host: &mut dyn Host) -> Result<(), Stop> {
        let budget = self.begin_turn(machine)?;
        self.start_due_cycle(machine)?;
        let outcome = machine.interpret(host, self, budget, &mut OnlyTier);
        self.end_turn(machine, outcome)
    }

    /// Chooses the core, and gives its budget. A debugger may stop here, and then the choice stands.
    pub fn begin_turn(&mut self, machine: &mut Machine) -> Result<u64, Stop> {
        if let Some(budget) = self.begun {
            let allowed = machine.schedule.limit.saturating_sub(machine.schedule.instructions);
            return if allowed == 0 { Err(Stop::Limit) } else { Ok(budget.min(allowed)) };
        }
        machine.heap.check()?;
        if let Some(core) = self.timing.as_ref().and_then(|timing| timing.choose_core(machine)) {
            machine.give_turn(core);
        }
        let turn = match &mut self.stress {
            Some(dice) if machine.heap.is_software() => self.software.begin_turn(dice, machine),
            _ => u64::MAX,
        };
        let budget = machine.attend()?.min(turn);
        if let Some(timing) = &mut self.timing {
            machine.rpa.written().for_each(|address| timing.message(address));
            timing.begin_turn(machine);
            timing.note_collector_mode(machine.core());
            timing.note_mode(machine.core().supervisor);
        }
        self.begun = Some(budget);
        Ok(budget)
    }

    /// Comes just before the first instruction of a turn.
    pub fn start_due_cycle(&mut self, machine: &mut Machine) -> Result<(), Stop> {
        self.begun = None;
        let coprocessor_is_idle = self.coprocessor.is_none() && !machine.heap.is_software();
        let is_due = coprocessor_is_idle && self.stress.as_ref().is_some_and(Stress::wants_cycle);
        if is_due { self.start_cycle(machine, 0) } else { Ok(()) }
    }

    pub fn end_turn(&mut self, machine: &mut Machine, outcome: Result<(), Stop>) -> Result<(), Stop> {
        if let Some(timing) = &mut self.timing {
            timing.note_collector_mode(machine.core());
            timing.note_mode(machine.core().supervisor);
        }
        self.follow_software(machine)?;
        self.settle(machine, 0).and(outcome)
    }

    /// Stresses a software collector, and passes on what it has just said of itself.
    fn follow_software(&mut self, machine: &mut Machine) -> Result<(), Stop> {
        if let Some(dice) = self.stress.as_mut().filter(|_| machine.heap.is_software()) {
            SoftwareStress::interrupt(dice, machine);
        }
        let Some(report) = machine.heap.software.as_mut().and_then(|software| software.report.take()) else {
            return Ok(());
        };
        self.timing.iter_mut().for_each(|timing| timing.hear(report));
        let Some(dice) = &mut self.stress else { return Ok(()) };
        self.software.hear(report, dice, machine).map_err(|error| machine.heap.fail(Stop::HeapCheck(error)))
    }

    /// The window is dry, or down to the threshold, or with no `bytes` the core has asked for a whole cycle.
    fn make_room(&mut self, machine: &mut Machine, bytes: u32) -> Result<(), Stop> {
        let cause = if bytes == 0 { Pause::Requested } else { Pause::Starvation };
        let served = |machine: &Machine| bytes > 0 && machine.core().window.free() >= bytes;
        if self.coprocessor.is_some() {
            self.hold(&mut machine.memory, cause, |_| false);
            self.settle(machine, bytes)?;
            if served(machine) {
                return Ok(());
            }
        }
        // Only a cycle that starts now can show that memory is really short.
        self.start_cycle(machine, bytes)?;
        if !served(machine) {
            self.hold(&mut machine.memory, cause, |_| false);
        }
        self.settle(machine, bytes)
    }

    /// Starts a cycle, and keeps the cores stopped until the microprogram releases them.
    fn start_cycle(&mut self, machine: &mut Machine, wanted: u32) -> Result<(), Stop> {
        self.verify(machine, Stress::before_cycle)?;
        (self.coprocessor, self.watchful) = (Some(machine.flip()?), true);
        if let Some(timing) = &mut self.timing {
            timing.begin_collection();
        }
        self.hold(&mut machine.memory, Pause::Roots, |coprocessor| coprocessor.released);
        if let (Some(coprocessor), None) = (&self.coprocessor, &self.failure) {
            machine.release_cores(coprocessor)?;
            self.verify(machine, Stress::after_roots)?;
        }
        self.settle(machine, wanted)
    }

    /// Acts on a failure, or on the end of a cycle. An `alloc` is waiting for `wanted` bytes.
    fn settle(&mut self, machine: &mut Machine, wanted: u32) -> Result<(), Stop> {
        match (self.failure.clone(), &self.coprocessor) {
            (Some(Failure::Paused), _) => return Err(Stop::Limit),
            (Some(Failure::Heap(error)), _) => return Err(machine.heap.fail(Stop::HeapCheck(error))),
            (Some(Failure::Microcode(fault)), Some(coprocessor)) => {
                return Err(machine.heap.blame(coprocessor, fault));
            }
            _ => machine.heap.check()?,
        }
        let Some(coprocessor) = self.coprocessor.take_if(|coprocessor| coprocessor.halted) else {
            return Ok(());
        };
        self.watchful = self.stress.is_some();
        machine.end_cycle(&coprocessor, wanted)?;
        self.set_threshold(machine, wanted);
        if let Some(timing) = &mut self.timing {
            timing.end_collection(&coprocessor.spaces.from);
        }
        self.verify(machine, |stress, machine| stress.after_cycle(machine, coprocessor.steps))
    }

    fn verify(
        &mut self,
        machine: &mut Machine,
        check: impl FnOnce(&mut Stress, &mut Machine) -> Result<(), HeapError>,
    ) -> Result<(), Stop> {
        let Some(stress) = &mut self.stress else { return Ok(()) };
        check(stress, machine).map_err(|error| machine.heap.fail(Stop::HeapCheck(error)))
    }

    /// Hides the last of the free memory from `alloc`, which then comes for more in time to start a cycle.
    fn set_threshold(&self, machine: &mut Machine, wanted: u32) {
        let threshold = u64::from(machine.heap.capacity().0) * u64::from(self.threshold_percent) / 100;
        let window = &mut machine.core_mut().window;
        window.limit += window.free().saturating_sub(wanted).min(threshold as u32);
    }

    /// The coprocessor, if it can take a step.
    #[inline(always)]
    fn running(&self) -> Option<&Coprocessor> {
        self.coprocessor.as_ref().filter(|coprocessor| !coprocessor.halted && self.failure.is_none())
    }

    /// Steps the coprocessor for as long as it runs and `go_on` says so.
    #[inline(always)]
    fn step_while(
        &mut self,
        memory: &mut Memory,
        mut go_on: impl FnMut(&Coprocessor, Option<&Timing>) -> bool,
    ) {
        let Some(coprocessor) = self.coprocessor.as_mut().filter(|_| self.failure.is_none()) else { return };
        while !coprocessor.halted && go_on(coprocessor, self.timing.as_ref()) {
            if self.spy.as_mut().is_some_and(|spy| spy.pauses(coprocessor)) {
                return self.failure = Some(Failure::Paused);
            }
            match (coprocessor.step(memory), &mut self.timing) {
                (Ok(traffic), Some(timing)) => timing.micro_instruction(traffic),
                (Ok(_), None) => {}
                (Err(fault), _) => return self.failure = Some(Failure::Microcode(fault)),
            }
        }
    }

    /// Makes the current core wait until the coprocessor is `done`, or can go no further.
    fn hold(&mut self, memory: &mut Memory, cause: Pause, done: fn(&Coprocessor) -> bool) {
        self.step_until(memory, done);
        if let Some(timing) = &mut self.timing {
            timing.wait_for_coprocessor(cause);
        }
    }

    #[inline(never)]
    fn step_until(&mut self, memory: &mut Memory, done: fn(&Coprocessor) -> bool) {
        self.step_while(memory, |coprocessor, _| !done(coprocessor));
    }

    /// Lets the coprocessor run after an instruction. Gives whether the machine must attend to something.
    #[inline(never)]
    fn interleave(&mut self, memory: &mut Memory) -> bool {
        if self.coprocessor.is_none() {
            return self.stress.as_mut().is_some_and(Stress::count_instruction) || self.failure.is_some();
        }
        let mut burst = self.stress.as_mut().map_or(0, Stress::burst);
        self.step_while(memory, |_, timing| match timing {
            Some(timing) => timing.coprocessor_is_behind(),
            None => burst.checked_sub(1).inspect(|&left| burst = left).is_some(),
        });
        self.running().is_none()
    }
}
