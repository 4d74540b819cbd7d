//! Starting a cycle of the hardware collector, waiting for it, and ending it.

use super::{Awaited, Interleaved};
use crate::engines::watcher::Watcher;
use crate::engines::{Executor, Interruption};
use crate::observers::stress::Stress;
use crate::observers::timing::Pause;
use crate::state::State;
use crate::state::collection::{Collection, Suspension};
use crate::state::memory::Memory;
use crate::stop::{HeapError, Stop};

impl<W: Watcher> Executor<'_, W> {
    /// The current core wants `bytes` that its window lacks, or with none has asked for a whole cycle.
    pub(in crate::engines) fn collect(&mut self, bytes: u32) -> Result<(), Interruption> {
        let outcome = match self.observers.is_interleaved() {
            true => self.collect_beside_cores(bytes),
            false => self.collect_with_cores_stopped(bytes),
        };
        self.watcher.objects_moved(self.state);
        outcome
    }

    /// Holds the cores until a cycle that is under way is over.
    pub fn complete_cycle(&mut self) -> Result<(), Stop> {
        if self.state.collection.coprocessor.is_some() {
            let _only_a_debugger_pauses = self.hold_core(Pause::Requested, Awaited::Halt);
        }
        self.finish_halted_cycle(0)
    }

    /// Starts a cycle before a turn's first instruction, if the stress test wants one. Gives what is then left
    /// of the turn's budget.
    #[inline]
    pub(in crate::engines) fn start_due_cycle(&mut self, budget: u64) -> Result<u64, Interruption> {
        self.state.schedule.begun = None;
        let is_idle = self.state.collection.coprocessor.is_none() && !self.state.heap.is_software();
        if !(self.observers.stress.as_ref().is_some_and(Stress::wants_cycle) && is_idle) {
            return Ok(budget);
        }
        self.start_cycle(0)?;
        self.watcher.objects_moved(self.state);
        // A cycle that is over already belongs to the first step, so a debugger must be able to stop after that.
        Ok(if self.state.collection.coprocessor.is_some() { budget } else { 1 })
    }

    fn collect_with_cores_stopped(&mut self, bytes: u32) -> Result<(), Interruption> {
        let coprocessor = self.state.start_cycle(self.memory)?;
        if self.watcher.spy().is_some() {
            self.hold_core(Pause::Requested, Awaited::Halt)?;
        } else if let Err(fault) = self.microcode.finish(coprocessor, self.memory) {
            self.state.collection.suspension = Some(Suspension::Microcode(fault));
        }
        let outcome = self.state.check_cycle().and_then(|()| self.state.release_cores());
        // Host code leaves the coprocessor's registers stale, so a failed cycle is not kept to be looked at.
        outcome.inspect_err(|_| self.state.collection = Collection::default())?;
        Ok(self.finish_halted_cycle(bytes)?)
    }

    /// The window may only be down to the threshold, and then starting a cycle is enough.
    fn collect_beside_cores(&mut self, bytes: u32) -> Result<(), Interruption> {
        let cause = if bytes == 0 { Pause::Requested } else { Pause::Starvation };
        let is_served = |state: &State| bytes > 0 && state.core().window.free() >= bytes;
        if self.state.collection.coprocessor.is_some() {
            self.hold_core(cause, Awaited::Halt)?;
            self.finish_halted_cycle(bytes)?;
            if is_served(self.state) {
                return Ok(());
            }
        }
        // Only a cycle that starts now can show that memory is really short.
        self.start_cycle(bytes)?;
        if !is_served(self.state) {
            self.hold_core(cause, Awaited::Halt)?;
        }
        Ok(self.finish_halted_cycle(bytes)?)
    }

    /// Starts a cycle, and keeps the cores stopped until the microprogram releases them.
    fn start_cycle(&mut self, wanted: u32) -> Result<(), Interruption> {
        self.verify(Stress::before_cycle)?;
        self.state.start_cycle(self.memory)?;
        if let Some(timing) = &mut self.observers.timing {
            timing.on_cycle_start();
        }
        self.hold_core(Pause::Roots, Awaited::Release)?;
        self.state.check_cycle()?;
        self.state.release_cores()?;
        self.verify(|stress, state, _| stress.after_roots(state))?;
        Ok(self.finish_halted_cycle(wanted)?)
    }

    /// Acts on a failure, or on the end of a cycle. An `alloc` is waiting for `wanted` bytes.
    pub(in crate::engines) fn finish_halted_cycle(&mut self, wanted: u32) -> Result<(), Stop> {
        self.state.check_cycle()?;
        let Some(coprocessor) = self.state.finish_cycle(self.memory, wanted)? else { return Ok(()) };
        if let Some(timing) = &mut self.observers.timing {
            timing.on_cycle_end(&coprocessor.spaces.from);
        }
        self.verify(|stress, state, memory| stress.after_cycle(state, memory, coprocessor.steps))
    }

    fn hold_core(&mut self, cause: Pause, awaited: Awaited) -> Result<(), Interruption> {
        let collection = &mut self.state.collection;
        Interleaved::new(collection, self.observers, self.microcode, self.watcher.spy()).hold_core(
            self.memory,
            cause,
            awaited,
        );
        if collection.is_paused() { Err(Interruption::Paused) } else { Ok(()) }
    }

    /// Has the stress test check something, if there is one.
    pub(super) fn verify(
        &mut self,
        check: impl FnOnce(&mut Stress, &mut State, &mut Memory) -> Result<(), HeapError>,
    ) -> Result<(), Stop> {
        let Some(stress) = &mut self.observers.stress else { return Ok(()) };
        check(stress, self.state, self.memory).map_err(|error| self.state.heap.fail(Stop::HeapCheck(error)))
    }
}
