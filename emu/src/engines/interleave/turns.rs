//! What happens before and after a core runs some instructions.
//!
//! The cycle model or the stress test may propose a core, and is told what the schedule made of that.

use crate::engines::watcher::Watcher;
use crate::engines::{Executor, Interruption};
use crate::state::ones;
use crate::stop::Stop;

impl<W: Watcher> Executor<'_, W> {
    /// Chooses the core, and gives the instructions that it may run, at least 1. Until it runs one, calling this
    /// again changes nothing, so a debugger may stop here.
    #[inline]
    pub fn begin_turn(&mut self) -> Result<u64, Stop> {
        if !self.observers.is_interleaved() {
            let budget = self.state.next_budget(self.memory)?;
            if let Some(warming) = &mut self.observers.timing {
                warming.switch_to(self.state.schedule.current);
                warming.note_mode(self.state.core());
            }
            return Ok(budget);
        }
        if let Some(budget) = self.state.schedule.begun {
            let allowed = self.state.schedule.limit.saturating_sub(self.state.schedule.instructions);
            return if allowed == 0 { Err(Stop::Limit) } else { Ok(budget.min(allowed)) };
        }
        self.state.heap.check()?;
        if let Some(core) = self.proposed_core() {
            self.state.give_turn(self.memory, core);
        }
        let (state, observers) = (&mut *self.state, &mut *self.observers);
        let longest = observers.stress.as_ref().map_or(u64::MAX, |stress| stress.rest_of_turn(state));
        let budget = state.next_budget(self.memory)?.min(longest);
        if let Some(timing) = &mut observers.timing {
            state.messages.take_written().for_each(|address| timing.on_message(address));
            timing.on_turn(state);
            timing.note_mode(state.core());
        }
        state.schedule.begun = Some(budget);
        Ok(budget)
    }

    /// The clocks come before the dice. Those shuffle only a software collector's cores.
    #[inline(always)]
    fn proposed_core(&mut self) -> Option<usize> {
        let state = &mut *self.state;
        let Some(timing) = &self.observers.timing else {
            return self.observers.stress.as_mut().filter(|_| state.heap.is_software())?.propose_core(state);
        };
        if let Some(core) = timing.unfinished_turn(state) {
            return Some(core);
        }
        for core in ones(state.messages.stalled()) {
            state.retry_messages(self.memory, core);
        }
        timing.propose_core(state)
    }

    /// Acts on how [`Executor::interpret`] ended, and on what the collector did meanwhile.
    #[inline(always)]
    pub fn end_turn(&mut self, outcome: Result<(), Interruption>) -> Result<(), Stop> {
        let outcome = outcome.or_else(|interruption| self.take(interruption));
        if self.observers.is_interleaved() {
            if let Some(timing) = &mut self.observers.timing {
                timing.note_mode(self.state.core());
            }
            self.follow_software_collector()?;
            if !self.state.collection.is_idle() && !self.state.collection.is_paused() {
                self.finish_halted_cycle(0)?;
            }
        }
        outcome
    }

    fn take(&mut self, interruption: Interruption) -> Result<(), Stop> {
        match interruption {
            Interruption::Fault(fault) => {
                self.state.enter_handler(self.memory, fault)?;
                self.state.schedule.faults += 1;
                self.state.schedule.last_fault = Some(fault);
                Ok(())
            }
            Interruption::Trap(trap) => self.state.enter_handler(self.memory, trap),
            Interruption::Stop(stop) => Err(stop),
            Interruption::Paused => Ok(()),
        }
    }

    /// Stresses a software collector, and passes on what it has just said of itself.
    #[inline]
    fn follow_software_collector(&mut self) -> Result<(), Stop> {
        let Some(software) = &mut self.state.heap.software else { return Ok(()) };
        let report = software.report.take();
        if let Some(detail) =
            self.observers.stress.as_mut().and_then(|stress| stress.due_interrupt(self.state))
        {
            self.state.core_mut().collector.stress = Some(detail);
        }
        let Some(report) = report else { return Ok(()) };
        if let Some(timing) = &mut self.observers.timing {
            timing.on_report(report);
        }
        self.verify(|stress, state, memory| stress.on_report(report, state, memory))
    }
}
