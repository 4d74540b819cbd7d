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

use super::microcode::Microcode;
use super::watcher::Spy;
use crate::observers::Observers;
use crate::observers::stress::Stress;
use crate::observers::timing::{Cycles, Pause, Timing};
use crate::state::collection::{Collection, Suspension};
use crate::state::coprocessor::Coprocessor;
use crate::state::memory::Memory;

/// What a core waits for.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Awaited {
    Unlock,
    Release,
    /// The end of the read barrier's handler.
    Resume,
    Halt,
}

impl Awaited {
    fn has_come(self, coprocessor: &Coprocessor) -> bool {
        match self {
            Self::Unlock => coprocessor.lock.is_none(),
            Self::Release => coprocessor.released,
            Self::Resume => coprocessor.interrupted.is_none(),
            Self::Halt => coprocessor.halted,
        }
    }
}

/// The coprocessor, with whatever sets its pace or looks at it.
pub(super) struct Interleaved<'a> {
    pub collection: &'a mut Collection,
    pub timing: Option<&'a mut Timing>,
    pub stress: Option<&'a mut Stress>,
    pub microcode: &'a mut Microcode,
    pub spy: Option<&'a dyn Spy>,
}

impl<'a> Interleaved<'a> {
    #[inline(always)]
    pub fn new(
        collection: &'a mut Collection,
        observers: &'a mut Observers,
        microcode: &'a mut Microcode,
        spy: Option<&'a dyn Spy>,
    ) -> Self {
        Self {
            collection,
            timing: observers.timing.as_mut(),
            stress: observers.stress.as_mut(),
            microcode,
            spy,
        }
    }

    /// Makes the current core wait for the coprocessor, or until that can go no further.
    fn hold_core(&mut self, memory: &mut Memory, cause: Pause, awaited: Awaited) {
        self.step_until(memory, awaited);
        if let Some(timing) = &mut self.timing {
            timing.wait_for_coprocessor(cause);
        }
    }

    fn step_until(&mut self, memory: &mut Memory, awaited: Awaited) {
        while self.collection.running().is_some_and(|coprocessor| !awaited.has_come(coprocessor)) {
            // Host code would not stop at `unlock`.
            if awaited != Awaited::Unlock {
                self.run_host_code(memory, Cycles::MAX);
            }
            self.step(memory);
        }
    }

    /// Lets the coprocessor run after an instruction. Gives whether the turn must end.
    #[inline(always)]
    pub fn catch_up(&mut self, memory: &mut Memory) -> bool {
        if self.collection.coprocessor.is_none() {
            let Some(stress) = &mut self.stress else { return false };
            stress.count_instruction();
            return stress.wants_cycle() || self.collection.suspension.is_some();
        }
        let burst = self.stress.as_mut().map_or(0, |stress| stress.burst());
        match self.timing.as_ref().map(|timing| timing.now()) {
            Some(now) => {
                while self.is_behind() && self.collection.running().is_some() {
                    self.run_host_code(memory, now);
                    if self.is_behind() {
                        self.step(memory);
                    }
                }
            }
            None => (0..burst).take_while(|_| self.step(memory)).for_each(drop),
        }
        self.collection.running().is_none()
    }

    #[inline(always)]
    fn is_behind(&self) -> bool {
        self.timing.as_ref().is_some_and(|timing| timing.coprocessor_is_behind())
    }

    /// See [`Microcode::run_timed`].
    #[inline(always)]
    fn run_host_code(&mut self, memory: &mut Memory, until: Cycles) {
        if let (Some(coprocessor), Some(timing), None) =
            (&mut self.collection.coprocessor, &mut self.timing, self.spy)
        {
            self.microcode.run_timed(coprocessor, memory, timing, until);
        }
    }

    /// Gives whether the coprocessor could take a step.
    #[inline(always)]
    fn step(&mut self, memory: &mut Memory) -> bool {
        step(self.collection, self.timing.as_deref_mut(), self.spy, memory)
    }
}

// Separate arguments tell the optimiser that a store to guest memory changes none of them.
#[inline(never)]
fn step(
    collection: &mut Collection,
    timing: Option<&mut Timing>,
    spy: Option<&dyn Spy>,
    memory: &mut Memory,
) -> bool {
    let Collection {
        coprocessor: Some(coprocessor @ Coprocessor { halted: false, .. }),
        suspension: suspension @ None,
    } = collection
    else {
        return false;
    };
    if spy.is_some_and(|spy| spy.pauses(coprocessor)) {
        *suspension = Some(Suspension::Paused);
        return false;
    }
    match (coprocessor.step(memory), timing) {
        (Ok(traffic), Some(timing)) => timing.on_micro_instruction(traffic),
        (Ok(_), None) => {}
        (Err(fault), _) => *suspension = Some(Suspension::Microcode(fault)),
    }
    true
}
