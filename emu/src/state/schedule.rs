//! Time, and whose turn it is.
//!
//! Everything here depends only on the count of instructions. An engine is told how many it may run before
//! anything else can happen, and runs at most that many, so all engines see the same schedule.

use super::State;
use super::collector_mode::Poll;
use super::core::Activity;
use super::memory::Memory;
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
    /// The budget of a turn that the cycle model or the stress test has chosen, until something runs in it.
    pub begun: Option<u64>,
    readiness: u64,
    /// What the last look at all cores found, unless anything has happened since that could wake one.
    awake: Option<Awake>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
struct Awake {
    /// The cores that have been started and are not in `wait`.
    running: usize,
    /// The tick at which the next timer fires, or the last there is.
    deadline: u64,
}

impl Schedule {
    pub fn ticks(&self) -> u64 {
        self.instructions + self.skipped
    }

    /// The instructions that have completed or faulted.
    pub fn steps(&self) -> u64 {
        self.instructions + self.faults
    }
}

impl State {
    /// Does whatever is due between two instructions. Gives the number, at least 1, that the current core may
    /// then run undisturbed.
    #[inline(always)]
    pub fn next_budget(&mut self, memory: &mut Memory) -> Result<u64, Stop> {
        let now = self.schedule.instructions;
        if now >= self.schedule.limit {
            return Err(Stop::Limit);
        }
        let (mut running, mut next_timer) = self.wake_cores();
        if !self.can_run(self.schedule.current) || self.schedule.turn_end.is_some_and(|end| now >= end) {
            (running, next_timer) = self.pass_turn(memory, running)?;
        }
        self.schedule.turn_end = (running > 1).then(|| (now + 1).next_multiple_of(TURN));
        if self.poll_collector(memory) == Poll::InterruptWaits {
            return Ok(1);
        }
        if !self.core().supervisor
            && let Some(cause) = self.core_mut().take_interrupt()
        {
            self.enter_handler(memory, Fault::new(cause, 0))?;
        }
        let end = self.schedule.turn_end.unwrap_or(u64::MAX).min(self.schedule.limit);
        Ok((end - now).min(next_timer.unwrap_or(u64::MAX)))
    }

    /// Gives the turn to the next core that can run, skipping time until one can. Of the `running` cores, some
    /// may be stalled on RPA's queues. Gives what [`State::wake_cores`] then gives.
    #[inline(never)]
    fn pass_turn(&mut self, memory: &mut Memory, mut running: usize) -> Result<(usize, Option<u64>), Stop> {
        let (current, count) = (self.schedule.current, self.cores.len());
        loop {
            let mut order = (1..=count).map(|distance| (current + distance) % count);
            let next = order.find(|&core| {
                self.cores[core].activity == Activity::Running && self.retry_messages(memory, core)
            });
            // A message that has now found room may have signalled its reader.
            let (awake, next_timer) = self.wake_cores();
            if let Some(core) = next {
                self.switch_to(memory, core);
                return Ok((awake, next_timer));
            }
            if awake == running {
                let stalled = (0..count)
                    .find_map(|core| Some(Stop::QueuesFull { core, pool: self.messages.stalled_on(core)? }));
                self.schedule.skipped += next_timer.ok_or(stalled.unwrap_or(Stop::Asleep))?;
            }
            running = self.wake_cores().0;
        }
    }

    /// Fires the timers that are due, and ends each `wait` that has an interrupt. Gives the number of cores
    /// that run, and the ticks until the next timer.
    #[inline]
    fn wake_cores(&mut self) -> (usize, Option<u64>) {
        let ticks = self.schedule.ticks();
        let known = self.schedule.awake.filter(|awake| ticks < awake.deadline);
        debug_assert!(known.is_none_or(|known| known == self.look_at_cores()), "a change has not been noted");
        let Awake { running, deadline } = known.unwrap_or_else(|| {
            self.note_change_of_readiness();
            self.look_at_cores()
        });
        (running, (deadline != u64::MAX).then(|| deadline - ticks))
    }

    fn look_at_cores(&mut self) -> Awake {
        let (ticks, mut awake) = (self.schedule.ticks(), Awake { running: 0, deadline: u64::MAX });
        for core in &mut self.cores {
            core.timer_pending |= core.deadline.take_if(|deadline| *deadline <= ticks).is_some();
            awake.deadline = awake.deadline.min(core.deadline.unwrap_or(u64::MAX));
            if core.activity == Activity::Waiting
                && core.wake_for_collector()
                && let Some(cause) = core.take_interrupt()
            {
                core.cause = cause as u32;
                core.activity = Activity::Running;
            }
            awake.running += usize::from(core.activity == Activity::Running);
        }
        *self.schedule.awake.insert(awake)
    }

    /// Must be called when a core starts, stops, waits or is signalled, or a timer is set. Turns can be very short, so
    /// the cores are not all looked at for each.
    pub fn note_change_of_readiness(&mut self) {
        (self.schedule.readiness, self.schedule.awake) = (self.schedule.readiness + 1, None);
    }

    /// Is different whenever [`State::can_run`] may give another answer for any core.
    #[inline]
    pub fn readiness(&self) -> u64 {
        self.schedule.readiness
    }

    /// Lets a core run next, whoever's turn it would be by the count of instructions.
    #[inline]
    pub fn give_turn(&mut self, memory: &mut Memory, core: usize) {
        self.switch_to(memory, core);
        self.schedule.turn_end = None;
    }

    /// Whether a core has been started, and waits for nothing.
    #[inline]
    pub fn can_run(&self, core: usize) -> bool {
        self.cores[core].activity == Activity::Running && self.messages.stalled() >> core & 1 == 0
    }

    #[inline]
    fn switch_to(&mut self, memory: &mut Memory, core: usize) {
        if self.heap.is_software() {
            self.exchange_own_word(memory, core);
        } else {
            // The hardware collector has one window, and it goes with the turn.
            self.cores[core].window = std::mem::take(&mut self.core_mut().window);
        }
        self.schedule.current = core;
    }
}
