//! The coprocessor beside the running cores.
//!
//! It takes its steps between two instructions, as many as the cycle model's clocks or the stress test's dice
//! say, and also whenever a core has to wait for it. [`bus`] is the hardware that lets the cores use the heap
//! meanwhile, [`cycles`] starts and ends its work, and [`turns`] says which core runs.

mod bus;
mod cycles;
#[cfg(test)]
pub(crate) mod slack;
mod turns;

use super::watcher::Spy;
use crate::observers::Observers;
use crate::observers::stress::Stress;
use crate::observers::timing::{Pause, Timing};
use crate::state::collection::{Collection, Suspension};
use crate::state::coprocessor::Coprocessor;
use crate::state::memory::Memory;

/// The coprocessor, with whatever sets its pace or looks at it.
pub(super) struct Interleaved<'a> {
    collection: &'a mut Collection,
    timing: Option<&'a mut Timing>,
    stress: Option<&'a mut Stress>,
    spy: Option<&'a dyn Spy>,
}

impl<'a> Interleaved<'a> {
    pub fn new(
        collection: &'a mut Collection,
        observers: &'a mut Observers,
        spy: Option<&'a dyn Spy>,
    ) -> Self {
        Self { collection, timing: observers.timing.as_mut(), stress: observers.stress.as_mut(), spy }
    }

    /// Makes the current core wait until the coprocessor is `done`, or can go no further.
    fn hold_core(&mut self, memory: &mut Memory, cause: Pause, done: fn(&Coprocessor) -> bool) {
        self.step_until(memory, done);
        if let Some(timing) = &mut self.timing {
            timing.wait_for_coprocessor(cause);
        }
    }

    fn step_until(&mut self, memory: &mut Memory, done: fn(&Coprocessor) -> bool) {
        let timing = self.timing.as_deref_mut();
        step_while(self.collection, timing, self.spy, memory, |coprocessor, _| !done(coprocessor));
    }

    /// Lets the coprocessor run after an instruction. Gives whether the turn must end.
    #[inline(always)]
    fn catch_up(&mut self, memory: &mut Memory) -> bool {
        if self.collection.coprocessor.is_none() {
            let Some(stress) = &mut self.stress else { return false };
            stress.count_instruction();
            return stress.wants_cycle() || self.collection.suspension.is_some();
        }
        let mut burst = self.stress.as_mut().map_or(0, |stress| stress.burst());
        step_while(self.collection, self.timing.as_deref_mut(), self.spy, memory, move |_, timing| {
            if let Some(timing) = timing {
                return timing.coprocessor_is_behind();
            }
            if burst == 0 {
                return false;
            }
            burst -= 1;
            true
        });
        self.collection.running().is_none()
    }
}

/// Steps the coprocessor for as long as it runs and `go_on` says so.
// Separate arguments tell the optimiser that a store to guest memory changes none of them.
#[inline(never)]
fn step_while(
    collection: &mut Collection,
    mut timing: Option<&mut Timing>,
    spy: Option<&dyn Spy>,
    memory: &mut Memory,
    mut go_on: impl FnMut(&Coprocessor, Option<&Timing>) -> bool,
) {
    let Collection { coprocessor: Some(coprocessor), suspension: suspension @ None } = collection else {
        return;
    };
    while !coprocessor.halted && go_on(coprocessor, timing.as_deref()) {
        if spy.is_some_and(|spy| spy.pauses(coprocessor)) {
            *suspension = Some(Suspension::Paused);
            return;
        }
        match (coprocessor.step(memory), &mut timing) {
            (Ok(traffic), Some(timing)) => timing.on_micro_instruction(traffic),
            (Ok(_), None) => {}
            (Err(fault), _) => {
                *suspension = Some(Suspension::Microcode(fault));
                return;
            }
        }
    }
}
