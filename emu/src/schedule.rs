//! Time, and whose turn it is.
//!
//! Everything here depends only on the count of instructions. An engine is told how many it may run before
//! anything else can happen, and runs at most that many, so all engines see the same schedule.

use tagfree_isa::Cause;

use crate::Machine;
use crate::core::{Activity, Core};
use crate::stop::{Fault, Stop};

/// A core's turn lasts until the count of instructions is a multiple of this.
const TURN: u64 = 20_000;

#[derive(Clone, Debug, Default)]
pub(crate) struct Schedule {
    pub current: usize,
    pub instructions: u64,
    /// The faults that have gone to a handler, and the last of them.
    pub faults: u64,
    pub last_fault: Option<Fault>,
    /// The ticks that passed while every core waited.
    pub skipped: u64,
    pub limit: u64,
    /// When the current turn ends, if another core is waiting for its own.
    turn_end: Option<u64>,
}

impl Schedule {
    pub fn ticks(&self) -> u64 {
        self.instructions + self.skipped
    }
}

impl Core {
    /// Clears and gives the pending interrupt of highest priority.
    fn take_interrupt(&mut self) -> Option<Cause> {
        if std::mem::take(&mut self.timer_pending) {
            Some(Cause::Timer)
        } else {
            std::mem::take(&mut self.signal_pending).then_some(Cause::Signal)
        }
    }
}

impl Machine {
    /// Does whatever is due between two instructions. Gives the number, at least 1, that the current core may
    /// then run undisturbed.
    pub(crate) fn attend(&mut self) -> Result<u64, Stop> {
        let now = self.schedule.instructions;
        if now >= self.schedule.limit {
            return Err(Stop::Limit);
        }
        let (mut running, mut next_timer) = self.wake_cores();
        if self.core().activity != Activity::Running
            || self.stalled_on(self.schedule.current).is_some()
            || self.schedule.turn_end.is_some_and(|end| now >= end)
        {
            (running, next_timer) = self.pass_turn(running)?;
        }
        self.schedule.turn_end = (running > 1).then(|| (now + 1).next_multiple_of(TURN));
        if self.poll_collector() {
            return Ok(1);
        }
        if !self.core().supervisor
            && let Some(cause) = self.core_mut().take_interrupt()
        {
            self.enter_handler(Fault::new(cause, 0))?;
        }
        let end = self.schedule.turn_end.unwrap_or(u64::MAX).min(self.schedule.limit);
        Ok((end - now).min(next_timer.unwrap_or(u64::MAX)))
    }

    /// Gives the turn to the next core that can run, skipping time until one can. Of the `running` cores, some
    /// may be stalled on RPA's queues. Gives what [`Machine::wake_cores`] then gives.
    fn pass_turn(&mut self, mut running: usize) -> Result<(usize, Option<u64>), Stop> {
        let (current, count) = (self.schedule.current, self.cores.len());
        loop {
            let mut order = (1..=count).map(|distance| (current + distance) % count);
            let next =
                order.find(|&core| self.cores[core].activity == Activity::Running && self.unstall(core));
            // A message that has now found room may have signalled its reader.
            let (awake, next_timer) = self.wake_cores();
            if let Some(core) = next {
                self.switch_to(core);
                return Ok((awake, next_timer));
            }
            if awake == running {
                let stalled =
                    (0..count).find_map(|core| Some(Stop::QueuesFull { core, pool: self.stalled_on(core)? }));
                self.schedule.skipped += next_timer.ok_or(stalled.unwrap_or(Stop::Asleep))?;
            }
            running = self.wake_cores().0;
        }
    }

    /// Fires the timers that are due, and ends each `wait` that has an interrupt. Gives the number of cores
    /// that run, and the ticks until the next timer.
    fn wake_cores(&mut self) -> (usize, Option<u64>) {
        let ticks = self.schedule.ticks();
        let (mut running, mut next_timer) = (0, None);
        for core in &mut self.cores {
            core.timer_pending |= core.deadline.take_if(|deadline| *deadline <= ticks).is_some();
            if let Some(deadline) = core.deadline {
                next_timer = Some(next_timer.unwrap_or(u64::MAX).min(deadline - ticks));
            }
            if core.activity == Activity::Waiting
                && core.wake_for_collector()
                && let Some(cause) = core.take_interrupt()
            {
                core.cause = cause as u32;
                core.activity = Activity::Running;
            }
            running += usize::from(core.activity == Activity::Running);
        }
        (running, next_timer)
    }

    /// Lets a core run next, whoever's turn it would be by the count of instructions.
    pub(crate) fn give_turn(&mut self, core: usize) {
        self.switch_to(core);
        self.schedule.turn_end = None;
    }

    /// Whether a core has been started, and waits for nothing.
    pub(crate) fn can_run(&self, core: usize) -> bool {
        self.cores[core].activity == Activity::Running && self.stalled_on(core).is_none()
    }

    pub(crate) fn switch_to(&mut self, core: usize) {
        self.hand_over_window(core);
        self.schedule.current = core;
    }
}
