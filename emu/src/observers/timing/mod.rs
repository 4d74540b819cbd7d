//! The cycle model. It is told what the cores and the coprocessor do, and says how long that takes.
//!
//! Each core has its own clock, and so has the coprocessor. A core's clock moves by one for each instruction,
//! and otherwise only by a [`Stall`] or by idling, so every cycle has a cause.
//!
//! The cores say what each instruction demands, and [the memory system](memory) says when an access is done.
//! With several cores the model [proposes](turns) which runs next, and the schedule decides.

mod accesses;
mod compiled;
mod coprocessor;
mod cores;
mod memory;
mod pauses;
mod per_core;
mod pipeline;
mod profiling;
mod software;
mod statistics;
mod timeline;
mod turns;

use std::ops::Range;
use std::sync::Arc;

use tagfree_isa::Instruction;
use tagfree_isa::collector::BARRIER_PROFILE;
use tagfree_isa::layout::WORD;

pub(crate) use self::compiled::{KnownCosts, Pipeline};
use self::coprocessor::CoprocessorClock;
use self::cores::CoreTiming;
use self::memory::MemorySystem;
pub(crate) use self::memory::{CacheKind, Usage, cache};
pub use self::pauses::PauseBucket;
use self::per_core::PerCore;
use self::pipeline::Demand;
pub(crate) use self::pipeline::{Finish, Hazard, Hazards};
pub(crate) use self::profiling::QueryWork;
use self::software::SoftwareCosts;
pub use self::statistics::{
    CacheStatistics, CoreStatistics, PauseStatistics, Pauses, PhaseStatistics, TimingStatistics, Utilization,
};
pub(crate) use self::statistics::{Pause, Stall};
use self::timeline::Timeline;
pub use self::timeline::{Span, Track};
use self::turns::Turns;
use crate::config::{ParameterError, Parameters};
use crate::state::State;
use crate::state::core::Core;
use crate::state::memory::Memory;
use crate::state::program::Program;

/// A time, or a length of time.
pub(crate) type Cycles = u64;

#[derive(Clone)]
pub(crate) struct Timing {
    parameters: Parameters,
    /// One for each instruction of the program.
    demands: Arc<[Demand]>,
    cores: PerCore<CoreTiming>,
    turns: Turns,
    /// Whether it only keeps the caches, and sets the pace of nothing.
    pub is_warming: bool,
    /// The end of the last starvation, before which no core can allocate.
    starved_until: Cycles,
    memory: MemorySystem,
    coprocessor: CoprocessorClock,
    software: SoftwareCosts,
    pauses: [Pauses; Pause::NAMES.len()],
    timeline: Timeline,
}

impl Timing {
    pub fn new(parameters: &Parameters, state: &State) -> Result<Self, ParameterError> {
        parameters.check()?;
        let demand = |(pc, instruction)| Demand::of(pc, instruction, parameters);
        let memory = MemorySystem::new(parameters, state.cores.len());
        Ok(Self::start(parameters, state.program.instructions().map(demand).collect(), memory, state))
    }

    fn start(parameters: &Parameters, demands: Arc<[Demand]>, memory: MemorySystem, state: &State) -> Self {
        Self {
            parameters: parameters.clone(),
            demands,
            cores: PerCore::new(CoreTiming::new(parameters), state.cores.len()),
            turns: Turns::new(state),
            is_warming: false,
            starved_until: 0,
            memory,
            coprocessor: CoprocessorClock::default(),
            software: SoftwareCosts::default(),
            pauses: Default::default(),
            timeline: Timeline::default(),
        }
    }

    pub fn warming(mut self) -> Self {
        (self.is_warming, self.turns.end) = (true, Cycles::MAX);
        self
    }

    /// One whose clocks and counts are zero, but whose caches hold what these do.
    pub fn restarted(self, state: &State) -> Self {
        let memory = self.memory.restarted(&self.parameters);
        let mut timing = Self::start(&self.parameters, self.demands, memory, state);
        if self.timeline.is_kept() {
            timing.keep_timeline();
        }
        timing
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

    /// Notes whether the current core has changed its mode since the last call, and charges for a trap.
    #[inline]
    pub fn note_mode(&mut self, state: &Core) {
        self.note_collector_mode(state);
        let (cycles, core) = (self.parameters.core.trap_cycles, self.core());
        if !std::mem::replace(&mut core.supervisor, state.supervisor) && state.supervisor {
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
        if execute > 0 {
            core.stall(Stall::Execute, execute.into());
        }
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
        self.now() >= self.turns.end
    }

    /// Holds a core for the collector.
    fn pause(&mut self, core: usize, cause: Pause, cycles: Cycles) {
        if cycles == 0 {
            return;
        }
        let now = self.cores[core].now;
        self.log_pause(core, cause, now..now + cycles);
        self.cores[core].stall(Stall::Collector, cycles);
        if core != self.cores.number() {
            self.turns.forget_order();
        }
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
