//! The cycle model. It is told what the cores and the coprocessor do, and says how long that takes.
//!
//! Each core has its own clock, and so has the coprocessor. A core's clock moves by one for each instruction,
//! and otherwise only by a [`Stall`] or by idling, so every cycle has a cause.

mod cache;
mod caches;
mod controller;
mod parameters;
mod pauses;
mod pipeline;
mod port;
mod profiling;
mod software;
mod statistics;

use std::ops::Range;

use tagfree_isa::Instruction;
use tagfree_isa::collector::BARRIER_PROFILE;
use tagfree_isa::layout::{CODE_BASE, WORD};

use self::cache::Cache;
use self::controller::Controller;
pub use self::parameters::{Parameter, ParameterError, Parameters};
use self::pauses::PauseLog;
use self::pipeline::{Demand, Hazard, Hazards};
use self::port::Port;
use self::profiling::Profiler;
use self::software::{SoftwareCosts, Visit};
pub use self::statistics::{
    CacheStatistics, CoreStatistics, PauseStatistics, Pauses, TimingStatistics, Utilization,
};
pub(crate) use self::statistics::{Pause, Stall};
use crate::Machine;
use crate::core::Core;
use crate::memory::Memory;
use crate::program::Program;

/// A time, or a length of time.
pub(crate) type Cycles = u64;

#[derive(Clone, Debug)]
struct CoreTiming {
    now: Cycles,
    stalls: [Cycles; Stall::NAMES.len()],
    idle: Cycles,
    hazards: Hazards,
    /// In the order of [`caches::Kind`].
    caches: [Cache; 3],
    /// The last instruction that missed in the data or attribute cache, by its number, and how often it did.
    last_misses: (u64, u32),
    pauses: PauseLog,
    visit: Option<Visit>,
    alloc_zeroed: bool,
    /// When the last instruction's fetch began.
    fetched: Cycles,
    profiler: Profiler,
    /// When the last instruction entered the execute stage.
    dispatched: Cycles,
    /// The core's state when it was last looked at.
    running: bool,
    queues_full: bool,
    supervisor: bool,
}

impl CoreTiming {
    #[inline(always)]
    fn stall(&mut self, cause: Stall, cycles: Cycles) {
        self.now += cycles;
        self.stalls[cause as usize] += cycles;
    }
}

#[derive(Clone)]
pub(crate) struct Timing {
    parameters: Parameters,
    /// One for each instruction of the program.
    demands: std::sync::Arc<[Demand]>,
    cores: Vec<CoreTiming>,
    current: usize,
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
}

impl Timing {
    /// The parameters have been checked.
    pub fn new(parameters: &Parameters, program: &Program, cores: usize) -> Self {
        let demand = |index| Demand::of(program.instruction(CODE_BASE + index * WORD), &parameters.core);
        let core = CoreTiming {
            now: 0,
            stalls: Default::default(),
            idle: 0,
            hazards: Hazards::default(),
            caches: [parameters.instruction_cache, parameters.data_cache, parameters.attribute_cache]
                .map(Cache::new),
            last_misses: (0, 0),
            pauses: PauseLog::default(),
            visit: None,
            alloc_zeroed: false,
            fetched: 0,
            profiler: Profiler::new(parameters.rpa),
            dispatched: 0,
            running: false,
            queues_full: false,
            supervisor: true,
        };
        Self {
            parameters: parameters.clone(),
            demands: (0..=program.length()).map(demand).collect(),
            cores: vec![core; cores],
            current: 0,
            turn_end: 0,
            skipped: 0,
            famine_end: 0,
            controller: Controller::new(parameters.memory),
            port: Port::default(),
            software: SoftwareCosts::default(),
            pauses: Default::default(),
        }
    }

    #[inline(always)]
    fn core(&mut self) -> &mut CoreTiming {
        &mut self.cores[self.current]
    }

    /// The current core's clock.
    #[inline(always)]
    pub fn now(&self) -> Cycles {
        self.cores[self.current].now
    }

    fn elapsed(&self) -> Cycles {
        self.cores.iter().map(|core| core.now).max().unwrap_or(0)
    }

    /// The core that should run next: the current one until its turn ends, then the one furthest behind.
    pub fn choose_core(&self, machine: &mut Machine) -> Option<usize> {
        if machine.can_run(self.current) && self.now() < self.turn_end {
            return Some(self.current);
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
        let mut changed = current != self.current || self.now() >= self.turn_end;
        for (number, timing) in self.cores.iter_mut().enumerate() {
            let running = machine.can_run(number);
            if running && (!timing.running || slept > 0) {
                let waited = now.saturating_sub(timing.now);
                if timing.queues_full {
                    timing.stall(Stall::ProfileQueue, waited);
                } else {
                    (timing.idle, timing.now) = (timing.idle + waited, timing.now + waited);
                }
            }
            timing.queues_full = machine.stalled_on(number).is_some();
            changed |= std::mem::replace(&mut timing.running, running) != running;
        }
        self.current = current;
        if changed {
            let others =
                self.cores.iter().enumerate().filter(|&(number, core)| number != current && core.running);
            let skew = Cycles::from(self.parameters.core.skew_cycles);
            // A core that waits for room in a queue is tried again at the end of each turn.
            let stalled = (0..self.cores.len()).any(|core| machine.stalled_on(core).is_some());
            let clocks = others.map(|(_, core)| core.now).chain(stalled.then(|| self.now()));
            self.turn_end = clocks.min().map_or(Cycles::MAX, |earliest| earliest + skew);
        }
    }

    /// Charges for a trap, if the current core has entered supervisor mode since the last call.
    pub fn note_mode(&mut self, supervisor: bool) {
        let (cycles, core) = (self.parameters.core.trap_cycles, self.core());
        if !std::mem::replace(&mut core.supervisor, supervisor) && supervisor {
            core.hazards = Hazards::default();
            core.stall(Stall::Trap, cycles.into());
        }
    }

    /// Takes the instruction at `pc` as far as the execute stage.
    #[inline(always)]
    pub fn issue(&mut self, pc: u32) {
        self.core().fetched = self.now();
        self.fetch(pc);
        let core = &mut self.cores[self.current];
        match core.hazards.issue(&self.demands[Program::index(pc)]) {
            None => {}
            Some(Hazard::Value) => core.stall(Stall::LoadUse, 1),
            Some(Hazard::Attributes { cycles }) => core.stall(Stall::AttributeUse, cycles.into()),
        }
        core.dispatched = core.now;
    }

    /// Completes the instruction at `pc`. Gives whether the core's turn is over.
    #[inline(always)]
    pub fn retire(&mut self, state: &Core, memory: &Memory, pc: u32, instruction: &Instruction) -> bool {
        let (demand, core) = (&self.demands[Program::index(pc)], &mut self.cores[self.current]);
        core.now += 1;
        if demand.execute > 0 {
            core.stall(Stall::Execute, demand.execute.into());
        }
        if state.pc != pc + WORD && demand.redirect > 0 {
            core.hazards = Hazards::default();
            core.stall(Stall::Branch, demand.redirect.into());
        }
        if instruction.profile & BARRIER_PROFILE != 0 && state.collector.barriers {
            self.software.barriers += core.now - core.fetched;
        }
        if demand.loads_attributes() {
            self.load_attributes(memory, state.registers.pointers[usize::from(instruction.registers[0])]);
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
        self.cores[core].pauses.record(pause);
        *pauses = Pauses {
            count: pauses.count + 1,
            cycles: pauses.cycles + cycles,
            max_cycles: pauses.max_cycles.max(cycles),
        };
    }
}
