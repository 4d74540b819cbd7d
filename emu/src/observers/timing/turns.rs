//! Which core the clocks say should run, so that none gets far ahead of another, and the time that cores idle.

use super::{Cycles, Pause, Stall, Timing};
use crate::state::State;

#[derive(Clone)]
pub(super) struct Turns {
    /// When the current core is so far ahead that another should run.
    pub end: Cycles,
    /// The ticks that had been skipped when the cores were last looked at.
    skipped: u64,
    /// The clocks and numbers of the other cores that could run then, in order.
    order: Vec<(Cycles, usize)>,
    /// The [version](State::readiness) for which that is right.
    readiness: Option<u64>,
}

impl Turns {
    pub fn new(state: &State) -> Self {
        Self { end: 0, skipped: state.schedule.skipped, order: Vec::new(), readiness: None }
    }

    /// The first core in the order leaves it, and another takes its own place there.
    #[inline]
    fn replace_first(&mut self, core: (Cycles, usize)) {
        let mut place = 0;
        while let Some(&earlier) = self.order.get(place + 1).filter(|&&other| other < core) {
            self.order[place] = earlier;
            place += 1;
        }
        self.order[place] = core;
    }

    /// Another core's clock has moved.
    pub fn forget_order(&mut self) {
        self.readiness = None;
    }
}

#[inline(always)]
fn least<T: Ord + Copy>(one: Option<T>, other: Option<T>) -> Option<T> {
    one.zip(other).map(|(one, other)| one.min(other)).or(one).or(other)
}

impl Timing {
    /// The core that ran last, if it can go on and its turn has not ended.
    #[inline]
    pub fn unfinished_turn(&self, state: &State) -> Option<usize> {
        Some(self.cores.number()).filter(|&core| self.now() < self.turns.end && state.can_run(core))
    }

    /// Of the cores that can run, the one whose clock is furthest behind.
    #[inline]
    pub fn propose_core(&self, state: &State) -> Option<usize> {
        if self.turns.readiness != Some(state.readiness()) {
            return (0..self.cores.len())
                .filter(|&core| state.can_run(core))
                .min_by_key(|&core| self.cores[core].now);
        }
        let own = self.cores.current.running.then(|| (self.now(), self.cores.number()));
        least(self.turns.order.first().copied(), own).map(|(_, core)| core)
    }

    /// Notes which cores have stopped or started since the last call, and which runs next.
    #[inline]
    pub fn on_turn(&mut self, state: &State) {
        let (last, current) = (self.cores.number(), state.schedule.current);
        let mut changed = current != last || self.now() >= self.turns.end;
        let is_expected =
            current == last || self.turns.order.first().is_some_and(|&(_, next)| next == current);
        if self.turns.readiness != Some(state.readiness())
            || self.turns.skipped != state.schedule.skipped
            || !is_expected
        {
            changed |= self.look_at_cores(state);
        } else if current != last {
            if self.cores.current.running {
                self.turns.replace_first((self.cores.current.now, last));
            } else {
                self.turns.order.remove(0);
            }
        }
        self.switch_to(current);
        if changed {
            // A core that waits for room in a queue is tried again at the end of each turn.
            let own = (state.messages.stalled() != 0).then(|| self.now());
            let earliest = least(self.turns.order.first().map(|&(clock, _)| clock), own);
            let skew = Cycles::from(self.parameters.core.skew_cycles);
            self.turns.end = earliest.map_or(Cycles::MAX, |earliest| earliest + skew);
        }
    }

    /// What follows is this core's.
    #[inline]
    pub fn switch_to(&mut self, core: usize) {
        self.cores.switch_to(core);
        self.memory.switch_to(core);
    }

    /// Gives whether any has stopped or started.
    fn look_at_cores(&mut self, state: &State) -> bool {
        let slept =
            state.schedule.skipped - std::mem::replace(&mut self.turns.skipped, state.schedule.skipped);
        let (now, mut changed) = (if slept > 0 { self.elapsed() + slept } else { self.now() }, false);
        self.turns.order.clear();
        for number in 0..self.cores.len() {
            let running = state.can_run(number);
            if running && (!self.cores[number].running || slept > 0) {
                self.end_wait(state, number, now);
            }
            let timing = &mut self.cores[number];
            timing.full_pool = state.messages.stalled_on(number);
            changed |= std::mem::replace(&mut timing.running, running) != running;
            if running && number != state.schedule.current {
                self.turns.order.push((timing.now, number));
            }
        }
        self.turns.order.sort_unstable();
        self.turns.readiness = Some(state.readiness());
        changed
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
