//! The whole machine, as its users see it.

mod breakpoints;
mod host;
mod region;
mod run;
mod statistics;
#[cfg(test)]
mod tests;

use tagfree_isa::rpa::Queries;
use tagfree_isa::{Control, Image};

use self::breakpoints::Breakpoints;
pub use self::host::{Host, SystemHost};
use self::region::Region;
pub use self::region::{RegionStatistics, Stage};
pub(crate) use self::run::{Hosted, Supervision};
pub use self::statistics::{HeapStatistics, Statistics};
use crate::config::{Config, Engine, LoadError};
use crate::engines::jit::Jit;
use crate::engines::microcode::Microcode;
use crate::observers::Observers;
use crate::observers::timing::{Span, Timing};
use crate::state::State;
use crate::state::core::{Core, DSIX, Registers, STACK};
use crate::state::memory::Memory;
use crate::state::queues::Queue;
use crate::stop::NeedsTiming;

/// A machine with a program loaded.
pub struct Machine {
    pub(crate) run_state: RunState,
    pub(crate) memory: Memory,
    breakpoints: Option<Breakpoints>,
    // The rest only saves time: nothing in it bears on what a run does.
    engine: Engine,
    /// While it runs, it is not here.
    jit: Option<Box<Jit>>,
    microcode: Microcode,
    has_warned: bool,
}

/// All that the rest of a run depends on, but for memory and the host. A checkpoint holds a clone of it.
#[derive(Clone)]
pub(crate) struct RunState {
    pub state: State,
    pub observers: Observers,
    /// If only a part of the run is measured.
    pub region: Option<Box<Region>>,
}

impl Machine {
    /// Loads a program.
    pub fn new(image: &Image, config: &Config) -> Result<Self, LoadError> {
        let (state, memory) = State::load(image, config)?;
        let observers = Observers::new(config, &state)?;
        let wanted = if config.stress.is_some() { Engine::Interpreter } else { config.engine };
        let jit = Jit::new(&state.program, wanted, config.host_stack).map(Box::new);
        Ok(Self {
            run_state: RunState { state, observers, region: None },
            memory,
            breakpoints: None,
            engine: if jit.is_some() { wanted } else { Engine::Interpreter },
            jit,
            microcode: Microcode::new(config.engine == Engine::EagerJit),
            has_warned: false,
        })
    }

    /// The engine in use.
    pub fn engine(&self) -> Engine {
        self.engine
    }

    /// The instructions that all cores have completed in the whole run.
    pub fn instructions(&self) -> u64 {
        self.state().schedule.instructions
    }

    /// The number of the core whose turn it is. After a fault, this is the core that faulted.
    pub fn current_core(&self) -> usize {
        self.state().schedule.current
    }

    /// The address of that core's next instruction.
    pub fn pc(&self) -> u32 {
        self.state().core().pc
    }

    /// That core's registers.
    pub fn registers(&self) -> &Registers {
        &self.state().core().registers
    }

    /// What `getc` would give on that core.
    pub fn control(&self, control: Control) -> u32 {
        self.state().control(self.current_core(), control)
    }

    /// The data area of that core's stack, as far as `d2`.
    pub fn stack_data(&self) -> &[u8] {
        let Core { registers, stack, .. } = self.state().core();
        self.memory
            .bytes(u64::from(registers.pointers[STACK]) + stack.data_offset(), registers.data[DSIX] as usize)
    }

    /// Starts profiling with `queries`, whose messages go to [`Host::record`] and never to the guest's queues.
    /// `seed` decides the sampling. Gives the [`Message::table`](crate::Message::table) that they will have.
    pub fn attach(&mut self, queries: &Queries, seed: u64) -> Result<usize, NeedsTiming> {
        let RunState { state, observers, .. } = &mut self.run_state;
        observers.rpa.attach(&mut state.cores, queries, seed)
    }

    /// Gives another period, of at least 2, to those queries of an attached `table` that sample. This panics if
    /// [`Machine::attach`] has not given that number.
    pub fn set_sampling_period(&mut self, table: usize, period: u32) {
        let RunState { state, observers, .. } = &mut self.run_state;
        observers.rpa.set_period(&mut state.cores, table, period);
    }

    /// The profile control tables with their query instructions, by [`Message::table`](crate::Message::table).
    pub fn profile_tables(&self) -> Vec<Queries> {
        self.run_state.observers.rpa.tables()
    }

    /// The queues that the guest has set up, with their numbers.
    pub fn queues(&self) -> impl Iterator<Item = (usize, Queue)> {
        self.state().messages.in_use()
    }

    /// For each pool, a bit for each of its queues.
    pub fn pools(&self) -> impl Iterator<Item = u32> {
        self.state().messages.pools.into_iter().map(|pool| pool.members)
    }

    /// The pool in which a core waits for room. Until there is some it runs nothing and takes no interrupt.
    pub fn stalled_on(&self, core: usize) -> Option<u8> {
        self.state().messages.stalled_on(core)
    }

    /// Has the cycle model, if it is in use, keep a timeline. Call this before the machine runs.
    pub fn keep_timeline(&mut self) {
        if let Some(timing) = &mut self.run_state.observers.timing {
            timing.keep_timeline();
        }
    }

    /// The timeline that [`Machine::keep_timeline`] asked for, in no particular order.
    pub fn timeline(&self) -> Vec<Span> {
        match (&self.run_state.observers.timing, &self.run_state.region) {
            (Some(timing), _) => timing.spans(),
            (None, region) => region.as_ref().map(|region| region.spans.clone()).unwrap_or_default(),
        }
    }

    /// Takes the spans of the timeline that are over, so that a long run need not keep them all. Afterwards
    /// [`Machine::timeline`] has only the rest.
    pub fn take_finished_spans(&mut self) -> Vec<Span> {
        self.run_state.observers.timing.as_mut().map(Timing::take_finished_spans).unwrap_or_default()
    }

    #[inline]
    pub(crate) fn state(&self) -> &State {
        &self.run_state.state
    }
}
