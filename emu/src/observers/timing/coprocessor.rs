//! The coprocessor's clock, and the cores' waits for it.

use std::ops::Range;

use super::{Cycles, Pause, Timing};
use crate::state::coprocessor::Traffic;

#[derive(Clone, Debug, Default)]
pub(super) struct CoprocessorClock {
    now: Cycles,
    /// When the cycle of collection began, if one is under way, and the length of the earlier ones.
    pub began: Option<Cycles>,
    earlier: Cycles,
}

impl CoprocessorClock {
    pub fn active(&self) -> Cycles {
        self.earlier + self.began.map_or(0, |began| self.now - began)
    }
}

impl Timing {
    /// The current core has started a cycle.
    pub fn on_cycle_start(&mut self) {
        let now = self.now().max(self.coprocessor.now);
        self.coprocessor.began = Some(now);
        self.coprocessor.now = now + Cycles::from(self.parameters.collector.stop_cycles);
        self.memory.empty_read_buffer();
    }

    /// The cycle is over, and what the caches hold of fromspace is garbage.
    pub fn on_cycle_end(&mut self, fromspace: &Range<u32>) {
        let clock = &mut self.coprocessor;
        self.timeline.add_collection(clock.began, clock.now);
        (clock.earlier, clock.began) = (clock.active(), None);
        self.memory.discard(fromspace);
    }

    /// Whether the coprocessor's next step comes before the current core's.
    #[inline(always)]
    pub fn coprocessor_is_behind(&self) -> bool {
        self.coprocessor.now < self.now()
    }

    /// The coprocessor takes the current core's interrupt.
    pub fn on_read_barrier(&mut self) {
        let entry = Cycles::from(self.parameters.collector.interrupt_cycles);
        self.coprocessor.now = self.coprocessor.now.max(self.now()) + entry;
    }

    /// The current core has had to wait for all that the coprocessor has done. For the roots, all cores have.
    pub fn wait_for_coprocessor(&mut self, cause: Pause) {
        let cycles = self.coprocessor.now.saturating_sub(self.now());
        for core in 0..self.cores.len() {
            if core == self.cores.number() || cause == Pause::Roots && self.cores[core].running {
                self.pause(core, cause, cycles);
            }
        }
        if cause == Pause::Starvation {
            self.starved_until = self.coprocessor.now;
        }
    }

    /// The coprocessor's clock.
    #[inline(always)]
    pub fn coprocessor_time(&mut self) -> &mut Cycles {
        &mut self.coprocessor.now
    }

    /// The coprocessor uses its port at a time that its clock need not show yet. Gives when it can go on.
    #[inline(always)]
    pub fn on_traffic(&mut self, now: Cycles, traffic: Traffic) -> Cycles {
        self.memory.coprocessor_access(now, traffic)
    }

    #[inline(always)]
    pub fn on_micro_instruction(&mut self, traffic: Option<Traffic>) {
        let clock = &mut self.coprocessor;
        if let Some(traffic) = traffic {
            clock.now = self.memory.coprocessor_access(clock.now, traffic);
        }
        clock.now += Cycles::from(self.parameters.collector.step_cycles);
    }
}
