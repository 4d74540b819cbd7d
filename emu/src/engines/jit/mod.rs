//! The JIT: interprets cold code, and runs hot code as host code.
//!
//! A *region* is the code that can be reached from one entry by branches and by returns from calls. It
//! becomes one host function, a guest `call` becomes a host call, and a guest `ret` a host return that gives
//! the guest's return address. A caller that gets an address it did not expect passes it on to its own
//! caller, so the host's stack is only ever a prediction, and may be dropped at any time.
//!
//! Compiled code does only what is common. For anything else (a fault, a collection, a system call, a cold
//! callee, the end of its budget) it leaves before the instruction and calls the [`Driver`], which interprets
//! until that guest function returns. So the interpreter alone defines the rare cases.

#![allow(unsafe_code)]

mod branches;
mod frame;
mod gates;
mod heat;
mod loops;
mod region;
mod settings;
mod translate;
mod worker;

use std::sync::Arc;

use tagfree_isa::Effect;

use self::frame::{Frame, HANDED_OVER, MARGIN, STEP, UNWIND};
use self::heat::{Heat, Visit};
pub(crate) use self::settings::Settings;
use self::worker::Worker;
use super::host_code::Generator;
use super::interpreter::Tier;
use crate::config::Engine;
use crate::state::State;
use crate::state::memory::Memory;
use crate::state::program::Program;
use crate::stop::Stop;

/// The bytes of the host's stack that guest calls may use.
const HOST_STACK: usize = 768 << 10;

/// The machine, as the JIT needs it.
pub(crate) trait Guest {
    fn state(&mut self) -> &mut State;

    fn memory(&mut self) -> &mut Memory;

    fn settings(&self) -> Settings;

    /// Does whatever is due between two instructions, and gives the number that may then run undisturbed.
    fn next_budget(&mut self) -> Result<u64, Stop>;

    /// Interprets at most `budget` instructions, and at least tries one.
    fn interpret(&mut self, budget: u64, tier: &mut impl Tier) -> Result<(), Stop>;
}

pub(crate) struct Jit {
    heat: Heat,
    worker: Worker,
}

impl Jit {
    /// `None` if the interpreter is wanted, or is all that this host can run.
    pub fn new(program: &Arc<Program>, engine: Engine) -> Option<Self> {
        let eager = match engine {
            Engine::Interpreter => return None,
            Engine::Jit => false,
            Engine::EagerJit => true,
        };
        let heat = Heat::new(program, eager);
        let worker =
            Worker::new(Generator::new(eager)?, Arc::clone(program), Arc::clone(&heat.branches), eager);
        Some(Self { heat, worker })
    }

    /// The regions that have been compiled and installed.
    #[cfg(test)]
    pub fn regions(&self) -> u32 {
        self.worker.regions()
    }

    pub fn run(&mut self, guest: &mut impl Guest) -> Stop {
        let stack_limit = stack_position().saturating_sub(HOST_STACK);
        let mut driver = Driver { jit: self, guest, stack_limit, stop: None, budget_end: 0 };
        loop {
            driver.drive(None);
            if let Some(stop) = driver.stop {
                return stop;
            }
        }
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
    /// Runs the machine. When compiled code called it, `from` says how, and it ends once the guest function
    /// that is now running returns. Gives whether that happened: if not, the host's stack must be unwound.
    fn drive(&mut self, from: Option<Caller>) -> bool {
        let outer = self.jit.heat.depth();
        let called = (from == Some(Caller::Calling)).then(|| self.pc());
        let called = called.inspect(|&pc| self.jit.heat.branches.miss(pc));
        self.jit.heat.enter(called);
        let mut visit = Visit { floor: self.jit.heat.depth(), nested: from.is_some(), returned: false };
        // The instruction that was handed over must not be handed straight back.
        let mut interpret_first = from == Some(Caller::HandingOver);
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
        let (pc, Jit { heat, worker }) = (self.pc(), &mut *self.jit);
        if let Some(entry) = heat.wanted(pc) {
            worker.request(entry);
        }
        if !heat.is_compiled(pc) {
            worker.install(self.guest.memory(), |entry, ways_out| heat.set_compiled(entry, ways_out));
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
        // `code` were made by this worker for this frame, and live as long as it does. The code reaches `self`
        // only through the pointer given here, and nothing uses `self` until it returns.
        let next = unsafe {
            let outer = std::mem::replace(&mut (*frame).driver, std::ptr::from_mut(self).cast());
            (*frame).resume = resume::<G>;
            let next = enter(base, code);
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
            let caller = if request & HANDED_OVER == 0 { Caller::Calling } else { Caller::HandingOver };
            // Compiled code hands over when the stack is at its limit, and then this is below it too.
            stack_position() >= self.stack_limit && self.drive(Some(caller))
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

#[derive(Clone, Copy, PartialEq, Eq)]
enum Caller {
    /// It calls a function that has no host code.
    Calling,
    /// It cannot do the next instruction.
    HandingOver,
}

/// # Safety
///
/// `driver` is the pointer that [`Driver::call`] put in the frame, for this `G`, and that call has not returned.
unsafe extern "C" fn resume<G: Guest>(driver: *mut (), pc: u32) -> u32 {
    // SAFETY: the caller's promise.
    unsafe { &mut *driver.cast::<Driver<G>>() }.serve(pc)
}
