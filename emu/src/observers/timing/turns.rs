//! Which core the clocks say should run, so that none gets far ahead of another, and the time that cores idle.

use super::{Cycles, Pause, Stall, Timing};
use crate::state::State;

impl Timing {
    /// The core that ran last, if it can go on and its turn has not ended.
    pub fn unfinished_turn(&self, state: &State) -> Option<usize> {
        Some(self.cores.number()).filter(|&core| state.can_run(core) && self.now() < self.turn_end)
    }

    /// Of the cores that can run, the one whose clock is furthest behind.
    pub fn propose_core(&self, state: &State) -> Option<usize> {
        (0..self.cores.len()).filter(|&core| state.can_run(core)).min_by_key(|&core| self.cores[core].now)
    }

    /// Notes which cores have stopped or started since the last call, and which runs next.
    pub fn on_turn(&mut self, state: &State) {
        let (current, skipped) = (state.schedule.current, state.schedule.skipped);
        let slept = skipped - std::mem::replace(&mut self.skipped, skipped);
        let now = if slept > 0 { self.elapsed() + slept } else { self.now() };
        let mut changed = current != self.cores.number() || self.now() >= self.turn_end;
        for number in 0..self.cores.len() {
            let running = state.can_run(number);
            if running && (!self.cores[number].running || slept > 0) {
                self.end_wait(state, number, now);
            }
            let timing = &mut self.cores[number];
            timing.full_pool = state.messages.stalled_on(number);
            changed |= std::mem::replace(&mut timing.running, running) != running;
        }
        self.cores.switch_to(current);
        self.memory.switch_to(current);
        if changed {
            let skew = Cycles::from(self.parameters.core.skew_cycles);
            // A core that waits for room in a queue is tried again at the end of each turn.
            let stalled = (0..self.cores.len()).any(|core| state.messages.stalled_on(core).is_some());
            let own = stalled.then(|| self.now());
            let clocks = self.cores.others_mut().filter(|core| core.running).map(|core| core.now).chain(own);
            self.turn_end = clocks.min().map_or(Cycles::MAX, |earliest| earliest + skew);
        }
    }

    /// A core that was asleep, or had no room in a pool's queues, can run again.
    fn end_wait(&mut self, state: &State, number: usize, now: Cycles) {
        let core = &mut self.cores[number];
        let Some(waited) = now.checked_sub(core.now).filter(|&waited| waited > 0) else { return };
        let wait = core.now..now;
        if let Some(pool) = core.full_pool {
            core.stall(Stall::ProfileQueue, waited);
            if state.is_read_by_collector(pool) {
                self.log_pause(number, Pause::FullQueue, wait);
            }
        } else {
            (core.idle, core.now) = (core.idle + waited, now);
            self.timeline.add_idling(number, wait);
        }
    }
}
