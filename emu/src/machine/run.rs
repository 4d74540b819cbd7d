//! The loop that runs a machine on one of its engines.

use std::sync::Arc;

use super::{Host, Machine, RunState};
use crate::engines::interpreter::{OnlyTier, Tier};
use crate::engines::jit::{Checks, Clearance, Guards, Guest};
use crate::engines::watcher::{Unwatched, Watcher};
use crate::engines::{Interruption, Parts};
use crate::observers::rpa::{Interest, Message};
use crate::stop::{Stop, Warning};

impl Machine {
    /// Runs until the program stops, or `limit` instructions have run since it was loaded.
    pub fn run(&mut self, host: &mut dyn Host, limit: u64) -> Stop {
        self.run_state.state.schedule.limit = limit;
        let RunState { state, observers, .. } = &mut self.run_state;
        observers.rpa.begin_tally(&mut state.cores, |table| host.interest(table) == Interest::Totals);
        let stop = match self.breakpoints.clone() {
            Some(supervision) => Hosted { machine: self, host, supervision }.run(),
            None => Hosted { machine: self, host, supervision: Unsupervised }.run(),
        };
        let RunState { state, observers, .. } = &mut self.run_state;
        let totals = observers.rpa.end_tally(&mut state.cores, &state.program);
        let goes_on = totals.iter().all(|(message, times)| host.record_repeated(message, *times, self));
        if goes_on { stop } else { Stop::OutputClosed }
    }

    /// Does whatever is due between two instructions, which does no harm if it has been done. Gives the number
    /// that the current core may then run undisturbed.
    pub(crate) fn begin_turn(&mut self) -> Result<u64, Stop> {
        self.parts().executor(&mut Unwatched).begin_turn()
    }

    /// Interprets at most `budget` instructions, which comes from [`Machine::begin_turn`], and at least tries one.
    pub(crate) fn take_turn(
        &mut self,
        host: &mut dyn Host,
        watcher: &mut impl Watcher,
        budget: u64,
        tier: &mut impl Tier,
    ) -> Result<(), Stop> {
        let mut outcome = self.parts().executor(watcher).interpret(&mut |call| host.call(call), budget, tier);
        // A sampled instruction ends its turn, so the host sees the machine as that instruction left it.
        if let Err(stop) = self.pass_messages(host) {
            outcome = Err(Interruption::Stop(stop));
        }
        if let Some(warning) = self.microcode.take_warning() {
            self.warn_once(host, &warning);
        }
        self.parts().executor(watcher).end_turn(outcome)?;
        if host.is_cancelled() { Err(Stop::Interrupted) } else { Ok(()) }
    }

    /// Empties RPA's outbox.
    #[inline]
    fn pass_messages(&mut self, host: &mut dyn Host) -> Result<(), Stop> {
        let goes_on = self.run_state.observers.rpa.outbox.iter().all(|message| host.record(message, self));
        self.run_state.observers.rpa.outbox.clear();
        if goes_on { Ok(()) } else { Err(Stop::OutputClosed) }
    }

    fn warn_once(&mut self, host: &mut dyn Host, warning: &Warning) {
        if !std::mem::replace(&mut self.has_warned, true) {
            host.warn(warning);
        }
    }

    #[inline]
    pub(super) fn parts(&mut self) -> Parts<'_> {
        let Self { run_state: RunState { state, observers, .. }, memory, microcode, .. } = self;
        Parts { state, memory, observers, microcode }
    }
}

/// Has a say in how far a machine runs, and in what it looks out for meanwhile.
pub(crate) trait Supervision {
    /// Why the machine is to go no further.
    type End: From<Stop>;

    /// As [`Machine::begin_turn`].
    fn next_budget(&mut self, machine: &mut Machine) -> Result<u64, Self::End>;

    /// As [`Machine::take_turn`].
    fn interpret(
        &mut self,
        machine: &mut Machine,
        host: &mut dyn Host,
        budget: u64,
        tier: &mut impl Tier,
    ) -> Result<(), Self::End> {
        Ok(machine.take_turn(host, &mut Unwatched, budget, tier)?)
    }

    /// As [`Guest::checks`].
    fn checks(&self) -> Option<&Arc<Checks>> {
        None
    }

    /// As [`Guest::clearance`].
    fn clearance(&mut self, _machine: &Machine) -> Clearance {
        Clearance::Compiled(Guards::default())
    }
}

struct Unsupervised;

impl Supervision for Unsupervised {
    type End = Stop;

    fn next_budget(&mut self, machine: &mut Machine) -> Result<u64, Stop> {
        machine.begin_turn()
    }
}

/// A machine with the host that serves it.
pub(crate) struct Hosted<'a, S> {
    pub machine: &'a mut Machine,
    pub host: &'a mut dyn Host,
    pub supervision: S,
}

impl<S: Supervision> Hosted<'_, S> {
    pub fn run(&mut self) -> S::End {
        if let Some(mut jit) = self.machine.jit.take() {
            let end = jit.run(self);
            self.machine.jit = Some(jit);
            return end;
        }
        loop {
            if let Err(end) = self.next_budget().and_then(|budget| self.interpret(budget, &mut OnlyTier)) {
                return end;
            }
        }
    }
}

impl<S: Supervision> Guest for Hosted<'_, S> {
    type End = S::End;

    #[inline(always)]
    fn parts(&mut self) -> Parts<'_> {
        self.machine.parts()
    }

    fn next_budget(&mut self) -> Result<u64, S::End> {
        self.supervision.next_budget(self.machine)
    }

    fn interpret(&mut self, budget: u64, tier: &mut impl Tier) -> Result<(), S::End> {
        self.supervision.interpret(self.machine, self.host, budget, tier)
    }

    fn checks(&self) -> Option<&Arc<Checks>> {
        self.supervision.checks()
    }

    fn clearance(&mut self) -> Clearance {
        self.supervision.clearance(self.machine)
    }

    fn interest(&self, table: usize) -> Interest {
        self.host.interest(table)
    }

    fn pass_messages(&mut self) -> Result<(), Stop> {
        self.machine.pass_messages(self.host)
    }

    fn pass_total(&mut self, message: &Message, times: u64) -> Result<(), Stop> {
        if self.host.record_repeated(message, times, self.machine) { Ok(()) } else { Err(Stop::OutputClosed) }
    }

    fn warn(&mut self, warning: &Warning) {
        self.machine.warn_once(self.host, warning);
    }
}
