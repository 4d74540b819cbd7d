//! The cycle model. It is told what the cores and the coprocessor do, and says how long that takes.
//!
//! Each core has its own clock, and so has the coprocessor. A core's clock moves by one for each instruction,
//! and otherwise only by a [`Stall`] or by idling, so every cycle has a cause.

mod cache;
mod caches;
mod controller;
mod cores;
mod parameters;
mod pauses;
mod pipeline;
mod port;
mod profiling;
mod software;
mod statistics;
mod timeline;

use std::ops::Range;

use tagfree_isa::Instruction;
use tagfree_isa::collector::BARRIER_PROFILE;
use tagfree_isa::layout::{CODE_BASE, WORD};

use self::controller::Controller;
use self::cores::{CoreTiming, Cores};
pub use self::parameters::{Parameter, ParameterError, Parameters};
pub use self::pauses::PauseBucket;
use self::pipeline::{Demand, Finish, Hazard, Hazards};
use self::port::Port;
use self::software::SoftwareCosts;
pub use self::statistics::{
    CacheStatistics, CoreStatistics, PauseStatistics, Pauses, PhaseStatistics, TimingStatistics, Utilization,
};
pub(crate) use self::statistics::{Pause, Stall};
use self::timeline::Timeline;
pub use self::timeline::{Span, Track};
use crate::Machine;
use crate::core::Core;
use crate::memory::Memory;
use crate::program::Program;

/// A time, or a length of time.
pub(crate) type Cycles = u64;

#[derive(Clone)]
pub(crate) struct Timing {
    parameters: Parameters,
    /// One for each instruction of the program.
    demands: std::sync::Arc<[Demand]>,
    cores: Cores,
    /// When the current core is so far ahead that another should run.
    turn_end: Cycles,
    /// The ticks that had been skipped when the cores were last looked at.
    skipped: u64,
    /// The end of the last starvation, before which no core can allocate.
    famine_end: Cycles,
    controller: Controller,
    port: Port,
    software: SoftwareCosts,
    pauses: [Pauses; Pause::NAMES.len()],
    timeline: Timeline,
}

impl Timing {
    /// The parameters have been checked.
    pub fn new(parameters: &Parameters, program: &Program, cores: usize) -> Self {
        let demand = |pc| Demand::of(pc, program.instruction(pc), parameters);
        Self {
            parameters: parameters.clone(),
            demands: (0..=program.length()).map(|index| demand(CODE_BASE + index * WORD)).collect(),
            cores: Cores::new(parameters, cores),
            turn_end: 0,
            skipped: 0,
            famine_end: 0,
            controller: Controller::new(parameters.memory),
            port: Port::default(),
            software: SoftwareCosts::default(),
            pauses: Default::default(),
            timeline: Timeline::default(),
        }
    }

    #[inline(always)]
    fn core(&mut self) -> &mut CoreTiming {
        &mut self.cores.current
    }

    /// The current core's clock.
    #[inline(always)]
    pub fn now(&self) -> Cycles {
        self.cores.current.now
    }

    fn elapsed(&self) -> Cycles {
        self.cores.iter().map(|core| core.now).max().unwrap_or(0)
    }

    /// The core that should run next: the current one until its turn ends, then the one furthest behind.
    pub fn choose_core(&self, machine: &mut Machine) -> Option<usize> {
        if machine.can_run(self.cores.number()) && self.now() < self.turn_end {
            return Some(self.cores.number());
        }
        for core in 0..self.cores.len() {
            if machine.stalled_on(core).is_some() {
                machine.unstall(core);
            }
        }
        (0..self.cores.len()).filter(|&core| machine.can_run(core)).min_by_key(|&core| self.cores[core].now)
    }

    /// Notes which cores have stopped or started since the last call, and which runs next.
    pub fn begin_turn(&mut self, machine: &Machine) {
        let (current, skipped) = (machine.schedule.current, machine.schedule.skipped);
        let slept = skipped - std::mem::replace(&mut self.skipped, skipped);
        let now = if slept > 0 { self.elapsed() + slept } else { self.now() };
        let mut changed = current != self.cores.number() || self.now() >= self.turn_end;
        for number in 0..self.cores.len() {
            let running = machine.can_run(number);
            if running && (!self.cores[number].running || slept > 0) {
                self.end_wait(machine, number, now);
            }
            let timing = &mut self.cores[number];
            timing.full_pool = machine.stalled_on(number);
            changed |= std::mem::replace(&mut timing.running, running) != running;
        }
        self.cores.switch_to(current);
        if changed {
            let others = self.cores.others.iter().filter(|core| core.running);
            let skew = Cycles::from(self.parameters.core.skew_cycles);
            // A core that waits for room in a queue is tried again at the end of each turn.
            let stalled = (0..self.cores.len()).any(|core| machine.stalled_on(core).is_some());
            let clocks = others.map(|core| core.now).chain(stalled.then(|| self.now()));
            self.turn_end = clocks.min().map_or(Cycles::MAX, |earliest| earliest + skew);
        }
    }

    /// A core that was asleep, or had no room in a pool's queues, can run again.
    fn end_wait(&mut self, machine: &Machine, number: usize, now: Cycles) {
        let core = &mut self.cores[number];
        let Some(waited) = now.checked_sub(core.now).filter(|&waited| waited > 0) else { return };
        let wait = core.now..now;
        if let Some(pool) = core.full_pool {
            core.stall(Stall::ProfileQueue, waited);
            if machine.is_read_by_collector(pool) {
                self.log_pause(number, Pause::FullQueue, wait);
            }
        } else {
            (core.idle, core.now) = (core.idle + waited, now);
            self.timeline.add_idling(number, wait);
        }
    }

    /// Charges for a trap, if the current core has entered supervisor mode since the last call.
    pub fn note_mode(&mut self, supervisor: bool) {
        let (cycles, core) = (self.parameters.core.trap_cycles, self.core());
        if !std::mem::replace(&mut core.supervisor, supervisor) && supervisor {
            core.hazards = Hazards::REDIRECTED;
            core.stall(Stall::Trap, cycles.into());
        }
    }

    /// Takes the instruction at `pc` as far as the execute stage.
    #[inline(always)]
    pub fn issue(&mut self, pc: u32) {
        self.core().fetched = self.now();
        let (demand, core) = (&self.demands[Program::index(pc)], &mut self.cores.current);
        core.finish = demand.finish;
        let wait = core.hazards.issue(demand);
        if wait.is_fetch() {
            self.fetch(pc);
        }
        let core = self.core();
        match wait.hazard() {
            None => {}
            Some(Hazard::Value) => core.stall(Stall::LoadUse, 1),
            Some(Hazard::Attributes { cycles }) => core.stall(Stall::AttributeUse, cycles.into()),
        }
        core.dispatched = core.now;
    }

    /// Completes the instruction at `pc`. Gives whether the core's turn is over.
    #[inline(always)]
    pub fn retire(&mut self, state: &Core, memory: &Memory, pc: u32, instruction: &Instruction) -> bool {
        let core = self.core();
        let Finish { execute, redirect, loads_attributes } = core.finish;
        core.now += 1;
        core.stall(Stall::Execute, execute.into());
        if state.pc != pc + WORD {
            core.hazards = Hazards::REDIRECTED;
            core.stall(Stall::Branch, redirect.into());
        }
        if instruction.profile & BARRIER_PROFILE != 0 && state.collector.barriers {
            self.software.barriers += self.now() - self.cores.current.fetched;
        }
        if loads_attributes {
            self.load_attributes(
                memory,
                state.registers.pointers[usize::from(instruction.registers[0] % 16)],
            );
        }
        self.now() >= self.turn_end
    }

    /// Holds a core for the collector.
    pub fn pause(&mut self, core: usize, cause: Pause, cycles: Cycles) {
        if cycles == 0 {
            return;
        }
        let now = self.cores[core].now;
        self.log_pause(core, cause, now..now + cycles);
        self.cores[core].stall(Stall::Collector, cycles);
    }

    fn log_pause(&mut self, core: usize, cause: Pause, pause: Range<Cycles>) {
        let (cycles, pauses) = (pause.end - pause.start, &mut self.pauses[cause as usize]);
        self.timeline.add(Track::Pauses(core), Pause::NAMES[cause as usize], pause.clone());
        self.cores[core].pauses.record(pause);
        *pauses = Pauses {
            count: pauses.count + 1,
            cycles: pauses.cycles + cycles,
            max_cycles: pauses.max_cycles.max(cycles),
        };
    }
}
