//! Enters compiled code, and does for it what it cannot do itself.

#![allow(unsafe_code)]

use tagfree_isa::Effect;

use super::frame::{self, Frame, HANDED_OVER, MARGIN, STEP, UNWIND};
use super::gates::Enter;
use super::heat::Visit;
use super::worker::Delivery;
use super::{Guest, Jit};
use crate::stop::Stop;

/// Runs until the machine stops. The host's stack has room for [`Jit::host_stack`] and a reserve.
pub(super) fn run(jit: &mut Jit, guest: &mut impl Guest) -> Stop {
    let stack_limit = stack_position().saturating_sub(jit.host_stack);
    let mut driver = Driver { jit, guest, stack_limit, stop: None, budget_end: 0 };
    let mut why = Occasion::Outermost;
    loop {
        let before = driver.guest.state().schedule.instructions;
        driver.drive(why);
        if let Some(stop) = driver.stop {
            return stop;
        }
        why = if driver.guest.state().schedule.instructions == before {
            Occasion::Stuck
        } else {
            Occasion::Outermost
        };
    }
}

#[inline(always)]
fn stack_position() -> usize {
    let marker = 0u8;
    std::ptr::from_ref(std::hint::black_box(&marker)).addr()
}

struct Driver<'a, G> {
    jit: &'a mut Jit,
    guest: &'a mut G,
    stack_limit: usize,
    stop: Option<Stop>,
    /// The count of instructions at which compiled code's fuel would be `-MARGIN`.
    budget_end: u64,
}

impl<G: Guest> Driver<'_, G> {
    /// Runs the machine. When compiled code called it, it ends once the guest function that is now running
    /// returns. Gives whether that happened: if not, the host's stack must be unwound.
    fn drive(&mut self, why: Occasion) -> bool {
        let outer = self.jit.heat.depth();
        let called = (why == Occasion::Calling).then(|| self.pc());
        let called = called.inspect(|&pc| self.jit.heat.branches.miss(pc));
        self.jit.heat.enter(called);
        let nested = matches!(why, Occasion::Calling | Occasion::HandingOver);
        let mut visit = Visit { floor: self.jit.heat.depth(), nested, returned: false };
        // The instruction that was handed over must not be handed straight back.
        let mut interpret_first = matches!(why, Occasion::HandingOver | Occasion::Stuck);
        let returned = loop {
            let Some(budget) = self.next_budget() else { break false };
            let suspended = self.is_in_allocation();
            let code = if interpret_first || suspended || budget < MARGIN { None } else { self.code() };
            interpret_first = false;
            if let Some(code) = code {
                if !self.call(code, budget) {
                    break false;
                }
                self.jit.heat.leave_function(&mut visit);
            } else if !self.interpret(budget, &mut visit) {
                break false;
            }
            if visit.returned {
                break true;
            }
        };
        self.jit.heat.forget_above(outer);
        returned
    }

    fn pc(&mut self) -> u32 {
        self.guest.state().core().pc
    }

    /// Whether the next instruction may resume a suspended `alloc`, which compiled code cannot do.
    fn is_in_allocation(&mut self) -> bool {
        let state = self.guest.state();
        state.core().pending != 0 && state.next_instruction().effect() == Effect::Allocate
    }

    /// Gives the budget, or `None` if the host's stack must be unwound.
    fn next_budget(&mut self) -> Option<u64> {
        let settings = self.guest.settings();
        if settings != self.jit.worker.settings() {
            self.jit.worker.start_again(self.guest.memory(), settings);
            self.jit.heat.cool();
            return None;
        }
        self.guest.next_budget().map_err(|stop| self.stop = Some(stop)).ok()
    }

    /// Gives whether the machine goes on.
    fn interpret(&mut self, budget: u64, visit: &mut Visit) -> bool {
        let outcome = self.guest.interpret(budget, &mut self.jit.heat.counting(visit));
        self.stop = outcome.err();
        self.stop.is_none()
    }

    /// The host code for the next instruction, if there is any yet.
    fn code(&mut self) -> Option<*const u8> {
        let (pc, Jit { heat, worker, .. }) = (self.pc(), &mut *self.jit);
        if let Some(entry) = heat.wanted(pc) {
            worker.request(entry);
        }
        let is_missing = !heat.is_compiled(pc);
        while is_missing && let Some(delivery) = worker.install_next(self.guest.memory()) {
            match delivery {
                Delivery::Installed { entry, ways_out } => heat.set_compiled(entry, &ways_out),
                Delivery::Failed { entry, warning } => {
                    heat.set_failed(entry);
                    self.guest.warn(&warning);
                }
            }
        }
        heat.is_compiled(pc).then(|| frame::entry(self.guest.memory(), pc))
    }

    /// Runs compiled code. Gives whether it ended with a guest return.
    fn call(&mut self, code: *const u8, budget: u64) -> bool {
        let enter = self.jit.worker.enter();
        let base = self.guest.memory().base();
        self.publish(budget);
        let frame = Frame::of(base);
        // SAFETY: the frame lies in the machine's own mapping, where no reference to it is live. `enter` and
        // `code` were made by this worker for this frame, the first with the signature `Enter`, and live as long
        // as it does. The code reaches `self`
        // only through the pointer given here, and nothing uses `self` until it returns.
        let next = unsafe {
            let outer = std::mem::replace(&mut (*frame).driver, std::ptr::from_mut(self).cast());
            (*frame).resume = resume::<G>;
            let next = std::mem::transmute::<*const u8, Enter>(enter)(base, code);
            (*frame).driver = outer;
            next
        };
        if next != UNWIND {
            self.retrieve(next);
        }
        next != UNWIND
    }

    /// Gives the current core's state to compiled code, with a budget that may be 0.
    fn publish(&mut self, budget: u64) {
        let budget = budget.min(i64::MAX as u64);
        self.budget_end = self.guest.state().schedule.instructions + budget;
        let base = self.guest.memory().base();
        // SAFETY: the frame lies in the machine's own mapping, and no compiled code runs while this does.
        let frame = unsafe { &mut *Frame::of(base) };
        frame.fill(self.guest.state().core(), base);
        (frame.fuel, frame.stack_limit) = (budget as i64 - MARGIN as i64, self.stack_limit);
    }

    /// Takes the core's state back from compiled code, which stopped before `pc`.
    fn retrieve(&mut self, pc: u32) {
        // SAFETY: as in `publish`.
        let frame = unsafe { &*Frame::of(self.guest.memory().base()) };
        self.guest.state().schedule.instructions = self.budget_end - (frame.fuel + MARGIN as i64) as u64;
        frame.drain(self.guest.state().core_mut(), pc);
    }

    /// Serves a call from compiled code. Gives the guest's next address, or [`UNWIND`].
    fn serve(&mut self, request: u32) -> u32 {
        self.retrieve(request & !(HANDED_OVER | STEP));
        let done = if request & STEP != 0 {
            self.interpret(1, &mut Visit { floor: self.jit.heat.depth(), nested: false, returned: false })
        } else {
            let why = if request & HANDED_OVER == 0 { Occasion::Calling } else { Occasion::HandingOver };
            // Compiled code hands over when the stack is at its limit, and then this is below it too.
            stack_position() >= self.stack_limit && self.drive(why)
        };
        match done.then(|| self.next_budget()).flatten() {
            Some(budget) => {
                self.publish(budget);
                self.pc()
            }
            None => UNWIND,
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
    /// Compiled code cannot do the next instruction.
    HandingOver,
}

/// # Safety
///
/// `driver` is the pointer that [`Driver::call`] put in the frame, for this `G`, and that call has not returned.
unsafe extern "C" fn resume<G: Guest>(driver: *mut (), pc: u32) -> u32 {
    // SAFETY: the caller's promise.
    unsafe { &mut *driver.cast::<Driver<G>>() }.serve(pc)
}
