//! Enters compiled code, and does for it what it cannot do itself.

#![allow(unsafe_code)]

mod callbacks;

use tagfree_isa::Effect;
use tagfree_isa::layout::WORD;

use self::callbacks::resume;
use super::checks::{Clearance, Guards};
use super::frame::{self, Frame, MARGIN, UNWIND};
use super::gates::Enter;
use super::heat::Visit;
use super::hooks::{Clock, RpaFrame};
use super::meters::TIMED_BUDGET;
use super::settings::{Settings, Stamp};
use super::totals::{Counted, Passages};
use super::worker::Delivery;
use super::{Guest, Jit};
use crate::engines::Parts;
use crate::engines::interpreter::OnlyTier;
use crate::engines::watcher::Unwatched;
use crate::state::core::DSIX;

/// Runs until the machine stops. The host's stack has room for [`Jit::host_stack`] and a reserve.
pub(super) fn run<G: Guest>(jit: &mut Jit, guest: &mut G) -> G::End {
    let stack_limit = stack_position().saturating_sub(jit.host_stack);
    let mut driver =
        Driver { jit, guest, stack_limit, end: None, stamp: Stamp::default(), clock: Clock::default() };
    driver.configure();
    driver.set_hooks();
    let mut why = Occasion::Outermost;
    loop {
        if driver.is_outdated() {
            driver.configure();
        }
        let before = driver.instructions();
        driver.drive(why);
        if driver.end.is_some() {
            driver.pass_totals();
        }
        if let Some(end) = driver.end {
            return end;
        }
        why = if driver.instructions() == before { Occasion::Stuck } else { Occasion::Outermost };
    }
}

#[inline(always)]
fn stack_position() -> usize {
    let marker = 0u8;
    std::ptr::from_ref(std::hint::black_box(&marker)).addr()
}

struct Driver<'a, G: Guest> {
    jit: &'a mut Jit,
    guest: &'a mut G,
    stack_limit: usize,
    end: Option<G::End>,
    /// That of the settings for which code is being compiled.
    stamp: Stamp,
    clock: Clock,
}

impl<G: Guest> Driver<'_, G> {
    /// Runs the machine. When compiled code called it, it ends once the guest function that is now running
    /// returns. Gives whether that happened: if not, the host's stack must be unwound.
    fn drive(&mut self, why: Occasion) -> bool {
        let outer = self.jit.heat.depth();
        let called = (why == Occasion::Calling).then(|| self.pc());
        self.jit.heat.enter(called);
        let nested = matches!(why, Occasion::Calling | Occasion::HandingOver { .. });
        let mut visit = Visit::new(self.jit.heat.depth(), nested);
        if let Occasion::HandingOver { inlined } = why {
            (0..inlined).for_each(|_| self.jit.heat.enter(None));
        }
        // The instruction that was handed over must not be handed straight back.
        let mut interpret_first = matches!(why, Occasion::HandingOver { .. } | Occasion::Stuck);
        let returned = loop {
            let goes_on = match self.next_turn() {
                None => false,
                Some((budget, Clearance::Interpreted(most))) => {
                    let outcome = self.guest.interpret(budget.min(most), &mut OnlyTier);
                    self.goes_on(outcome)
                }
                Some((budget, Clearance::Compiled(guards))) if self.skips_spin(budget, &guards) => true,
                Some((budget, Clearance::Compiled(guards))) => {
                    let may_enter = !interpret_first && budget >= MARGIN && self.may_enter();
                    match may_enter.then(|| self.code(&visit)).flatten() {
                        Some(code) => self.call(code, budget, &guards, &mut visit),
                        None => self.interpret(budget, &mut visit),
                    }
                }
            };
            interpret_first = false;
            if !goes_on || visit.returned {
                break goes_on;
            }
        };
        self.jit.heat.forget_above(outer);
        returned
    }

    fn pc(&mut self) -> u32 {
        self.guest.parts().state.core().pc
    }

    fn instructions(&mut self) -> u64 {
        self.guest.parts().state.schedule.instructions
    }

    fn goes_on(&mut self, outcome: Result<(), impl Into<G::End>>) -> bool {
        if let Err(end) = outcome {
            self.end.get_or_insert(end.into());
        }
        self.end.is_none()
    }

    /// Whether the code may no longer be right.
    #[inline]
    fn is_outdated(&mut self) -> bool {
        Stamp::of(&self.guest.parts()) != self.stamp || !self.jit.worker.has_checks(self.guest.checks())
    }

    /// Drops the code that is not right for the machine as it is now. None is on the host's stack.
    fn configure(&mut self) {
        self.pass_totals();
        self.stamp = Stamp::of(&self.guest.parts());
        let (settings, checks) = (Settings::of(self.guest), self.guest.checks().cloned());
        self.jit.worker.configure(self.guest.parts().memory, &mut self.jit.heat, settings, checks);
    }

    fn pass_totals(&mut self) {
        let outcome = self.jit.worker.totals().try_for_each(|total| {
            let Parts { memory, observers, .. } = self.guest.parts();
            let (times, rpa) = (frame::take_count(memory, total.counter), &mut observers.rpa);
            match &total.counted {
                _ if times == 0 => Ok(()),
                Counted::Message(message, query_instructions) => {
                    rpa.count(times, times, times * query_instructions);
                    self.guest.pass_total(message, times)
                }
                Counted::Passages(Passages(passages)) => {
                    let tally = rpa.tally.as_mut().expect("totals are passed before a run ends");
                    passages
                        .iter()
                        .for_each(|&(passage, each)| tally.add(passage, times.wrapping_mul(each as u64)));
                    Ok(())
                }
            }
        });
        self.goes_on(outcome);
    }

    /// Gives the budget and what may use it, or `None` if the host's stack must be unwound.
    #[inline]
    fn next_turn(&mut self) -> Option<(u64, Clearance)> {
        if self.end.is_some() {
            return None;
        }
        let budget = self.guest.next_budget().map_err(|end| self.end = Some(end)).ok()?;
        let Parts { state, observers, .. } = self.guest.parts();
        let settings = self.jit.worker.settings();
        // Compiled code does not look at the clock, and so cannot end a turn by it.
        let is_unfit = observers.timing.as_ref().is_some_and(|timing| !timing.is_turn_endless())
            || state
                .collection
                .coprocessor
                .as_ref()
                .is_some_and(|it| !settings.beside_coprocessor || it.is_rationed);
        let clearance = if is_unfit { Clearance::Interpreted(budget) } else { self.guest.clearance() };
        (!self.is_outdated()).then_some((budget, clearance))
    }

    /// Whether compiled code can start at the next instruction.
    fn may_enter(&mut self) -> bool {
        let Parts { state, observers, .. } = self.guest.parts();
        let resumes_allocation =
            state.core().pending != 0 && state.next_instruction().effect() == Effect::Allocate;
        !resumes_allocation
            && observers.timing.as_ref().is_none_or(|timing| timing.is_as_after_jump(state.core().pc))
    }

    /// Likewise, as after a call. Compiled code then takes it that there is room for the address that has been popped.
    fn may_return(&mut self) -> bool {
        let core = self.guest.parts().state.core();
        core.stack.data_capacity - core.registers.data[DSIX] >= WORD && self.may_enter()
    }

    /// At the start of a core's turn, sees whether it only waits. Gives whether that may have used some budget.
    #[inline]
    fn skips_spin(&mut self, budget: u64, guards: &Guards) -> bool {
        let parts = self.guest.parts();
        let is_due = parts.observers.timing.is_none()
            && parts.observers.rpa.tally.is_none()
            && self.jit.spins.is_due(parts.state.schedule.current, budget);
        if is_due {
            self.jit.spins.look(parts, budget, self.jit.worker.checks(), guards);
        }
        is_due
    }

    /// Gives whether the machine goes on.
    fn interpret(&mut self, budget: u64, visit: &mut Visit) -> bool {
        (visit.gave_way, visit.is_short) = (false, budget < MARGIN);
        let outcome = self.guest.interpret(budget, &mut self.jit.heat.counting(visit));
        self.goes_on(outcome)
    }

    /// The host code for the next instruction, if there is any yet.
    fn code(&mut self, visit: &Visit) -> Option<*const u8> {
        let (Parts { state, memory, observers, .. }, Jit { heat, worker, .. }) =
            (self.guest.parts(), &mut *self.jit);
        let pc = state.core().pc;
        // RPA stops the interpreter anywhere, and such places are not worth regions of their own.
        if (visit.gave_way || observers.rpa.enabled() == 0 || heat.eager || state.is_vector(pc))
            && let Some(entry) = heat.wanted(pc)
        {
            worker.request(entry);
        }
        let mut failure = None;
        while let Some(delivery) = worker.install_next(memory) {
            match delivery {
                Delivery::Installed { entry, ways_out } => heat.set_compiled(entry, &ways_out),
                Delivery::Unchanged { entry } => heat.set_looked_at(entry),
                Delivery::Failed { entry, warning } => {
                    heat.set_failed(entry);
                    failure.get_or_insert(warning);
                }
            }
        }
        let code = heat.is_compiled(pc).then(|| frame::entry(memory, pc));
        failure.inspect(|warning| self.guest.warn(warning));
        code
    }

    /// Runs compiled code. Gives whether it ended with a guest return.
    fn call(&mut self, code: *const u8, budget: u64, guards: &Guards, visit: &mut Visit) -> bool {
        let enter = self.jit.worker.enter();
        let base = self.guest.parts().memory.base();
        self.publish(budget, guards);
        let frame = Frame::of(base);
        // No caller waits, in host code or in the interpreter, so a return may lead straight to other compiled code.
        let follows_returns = !visit.nested && self.jit.heat.depth() <= visit.floor;
        // SAFETY: the frame lies in the machine's own mapping, where no reference to it is live. `enter` and
        // `code` were made by this worker for this frame, the first with the signature `Enter`, and live until it is
        // next configured. The code reaches `self` only through the pointer given here, and nothing uses `self`
        // until it returns.
        let next = unsafe {
            let outer = std::mem::replace(&mut (*frame).driver, std::ptr::from_mut(self).cast());
            (*frame).resume = resume::<G>;
            let next = std::mem::transmute::<*const u8, Enter>(enter)(base, code, follows_returns.into());
            (*frame).driver = outer;
            next
        };
        if next != UNWIND {
            self.retrieve(next);
            self.jit.heat.leave_function(visit);
            visit.gave_way = true;
        }
        next != UNWIND
    }

    /// Gives the current core's state to compiled code, with a budget that may be 0.
    fn publish(&mut self, budget: u64, guards: &Guards) {
        let (mut parts, settings) = (self.guest.parts(), self.jit.worker.settings());
        let budget = budget.min(if settings.timing.is_some() { TIMED_BUDGET } else { i64::MAX as u64 });
        let base = parts.memory.base();
        // SAFETY: the frame lies in the machine's own mapping, and no compiled code runs while this does.
        let frame = unsafe { &mut *Frame::of(base) };
        frame.fill(parts.state.core(), base);
        frame.budget_end = parts.state.schedule.instructions + budget;
        (frame.fuel, frame.stack_limit) = (budget as i64 - MARGIN as i64, self.stack_limit);
        if settings.watches.is_some() {
            frame.guard(guards, base);
        }
        self.clock.start(&parts, frame, !settings.recorders.is_empty());
        RpaFrame::start(frame, &mut parts, settings);
    }

    /// Takes the core's state back from compiled code, which stopped before `pc`.
    fn retrieve(&mut self, pc: u32) {
        let (mut parts, settings) = (self.guest.parts(), self.jit.worker.settings());
        // SAFETY: as in `publish`.
        let frame = unsafe { &*Frame::of(parts.memory.base()) };
        let instructions = frame.instructions(frame.fuel);
        frame.drain(parts.state.core_mut(), pc);
        if std::mem::replace(&mut parts.state.schedule.instructions, instructions) == instructions {
            return;
        }
        parts.state.schedule.begun = None;
        self.clock.stop(&mut parts, frame);
        frame.rpa.stop(frame.lanes, &mut parts, settings);
        if !parts.observers.rpa.outbox.is_empty() {
            let outcome = self.guest.pass_messages();
            self.goes_on(outcome);
        }
        let mut parts = self.guest.parts();
        if parts.state.collection.coprocessor.is_some() {
            let outcome = parts.executor(&mut Unwatched).finish_halted_cycle(0);
            self.goes_on(outcome);
        }
    }
}

/// Why the driver runs the machine.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Occasion {
    /// No compiled code is on the host's stack.
    Outermost,
    /// Likewise, and the last try did nothing: the host's stack may be too small for even one region.
    Stuck,
    /// Compiled code calls a function that has no host code.
    Calling,
    /// Compiled code cannot do the next instruction, which is within so many calls that it has inlined.
    HandingOver { inlined: u32 },
}
