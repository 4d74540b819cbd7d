//! The loop that runs a machine on one of its engines.

use super::{Host, Machine, RunState};
use crate::engines::interpreter::{OnlyTier, Tier};
use crate::engines::jit::{Guest, Settings};
use crate::engines::watcher::{Unwatched, Watcher};
use crate::engines::{Executor, Interruption};
use crate::state::State;
use crate::state::memory::Memory;
use crate::stop::{Stop, Warning};

impl Machine {
    /// Runs until the program stops, or `limit` instructions have run since it was loaded.
    pub fn run(&mut self, host: &mut dyn Host, limit: u64) -> Stop {
        self.run_state.state.schedule.limit = limit;
        if let Some(mut jit) = self.jit.take() {
            let stop = jit.run(&mut Hosted { machine: self, host });
            self.jit = Some(jit);
            return stop;
        }
        loop {
            let turn = self
                .begin_turn()
                .and_then(|budget| self.take_turn(host, &mut Unwatched, budget, &mut OnlyTier));
            if let Err(stop) = turn {
                return stop;
            }
        }
    }

    /// Does whatever is due between two instructions, which does no harm if it has been done. Gives the number
    /// that the current core may then run undisturbed.
    pub(crate) fn begin_turn(&mut self) -> Result<u64, Stop> {
        self.executor(&mut Unwatched).begin_turn()
    }

    /// Interprets at most `budget` instructions, which comes from [`Machine::begin_turn`], and at least tries one.
    pub(crate) fn take_turn(
        &mut self,
        host: &mut dyn Host,
        watcher: &mut impl Watcher,
        budget: u64,
        tier: &mut impl Tier,
    ) -> Result<(), Stop> {
        let mut outcome = self.executor(watcher).interpret(&mut |call| host.call(call), budget, tier);
        // A sampled instruction ends its turn, so the host sees the machine as that instruction left it.
        if !self.run_state.observers.rpa.outbox.iter().all(|message| host.record(message, self)) {
            outcome = Err(Interruption::Stop(Stop::OutputClosed));
        }
        self.run_state.observers.rpa.outbox.clear();
        if let Some(warning) = self.microcode.take_warning() {
            self.warn_once(host, &warning);
        }
        self.executor(watcher).end_turn(outcome)?;
        if host.is_cancelled() { Err(Stop::Interrupted) } else { Ok(()) }
    }

    fn warn_once(&mut self, host: &mut dyn Host, warning: &Warning) {
        if !std::mem::replace(&mut self.has_warned, true) {
            host.warn(warning);
        }
    }

    #[inline]
    fn executor<'a, W>(&'a mut self, watcher: &'a mut W) -> Executor<'a, W> {
        let Self { run_state: RunState { state, observers }, memory, microcode, .. } = self;
        Executor { state, memory, observers, microcode, watcher }
    }
}

/// A machine with the host that serves it.
struct Hosted<'a> {
    machine: &'a mut Machine,
    host: &'a mut dyn Host,
}

impl Guest for Hosted<'_> {
    fn state(&mut self) -> &mut State {
        &mut self.machine.run_state.state
    }

    fn memory(&mut self) -> &mut Memory {
        &mut self.machine.memory
    }

    fn settings(&self) -> Settings {
        Settings::of(self.machine.state(), &self.machine.run_state.observers)
    }

    fn next_budget(&mut self) -> Result<u64, Stop> {
        self.machine.begin_turn()
    }

    fn interpret(&mut self, budget: u64, tier: &mut impl Tier) -> Result<(), Stop> {
        self.machine.take_turn(self.host, &mut Unwatched, budget, tier)
    }

    fn warn(&mut self, warning: &Warning) {
        self.machine.warn_once(self.host, warning);
    }
}
