//! The JIT: interprets cold code, and runs hot code as host code.
//!
//! A *region* is the code that can be reached from one entry by branches and by returns from calls. It
//! becomes one host function, a guest `call` becomes a host call, and a guest `ret` a host return that gives
//! the guest's return address. A caller that gets an address it did not expect passes it on to its own
//! caller, so the host's stack is only ever a prediction, and may be dropped at any time.
//!
//! Compiled code does only what is common. For anything else (a fault, a collection, a system call, a cold
//! callee, the end of its budget) it leaves before the instruction and calls the [driver], which interprets
//! until that guest function returns. So the interpreter alone defines the rare cases.
//!
//! Whatever watches a run is compiled in, from three things. What an instruction always adds to some count goes to
//! the [meters]. A test that seldom fails calls a [hook](hooks) and goes on, as after a miss in a cache. And a
//! debugger's [checks] hand over.

mod checks;
mod compiler;
mod driver;
mod feedback;
mod frame;
mod gates;
mod heat;
mod hooks;
mod meters;
mod region;
mod settings;
mod spin;
#[cfg(test)]
mod tests;
mod totals;
mod translate;
mod worker;

use std::sync::Arc;

pub(crate) use self::checks::{AccessKind, Checks, Clearance, Guards, Mark, WATCHED_RANGES, Watches};
use self::heat::Heat;
use self::spin::Spins;
use self::worker::Worker;
use super::Parts;
use super::host_code::Generator;
use super::interpreter::Tier;
use crate::config::Engine;
use crate::observers::rpa::{Interest, Message};
use crate::state::program::Program;
use crate::stop::{Stop, Warning};

/// The bytes of the host's stack that are needed beyond the deepest guest call: for the interpreter, the host's
/// own work and, in an eager JIT, Cranelift.
const STACK_RESERVE: usize = 512 << 10;
const LARGEST_HOST_STACK: usize = 1 << 30;

/// The machine, as the JIT needs it.
pub(crate) trait Guest {
    /// Why the machine is to go no further.
    type End: From<Stop>;

    fn parts(&mut self) -> Parts<'_>;

    /// Does whatever is due between two instructions, and gives the number that may then run undisturbed.
    fn next_budget(&mut self) -> Result<u64, Self::End>;

    /// Interprets at most `budget` instructions, and at least tries one.
    fn interpret(&mut self, budget: u64, tier: &mut impl Tier) -> Result<(), Self::End>;

    /// What a debugger wants compiled in. Only [`Guest::clearance`] changes that.
    fn checks(&self) -> Option<&Arc<Checks>>;

    /// What may use the budget that has just been given.
    fn clearance(&mut self) -> Clearance;

    /// What the host needs of the messages of one of RPA's tables.
    fn interest(&self, table: usize) -> Interest;

    /// Gives the host the messages in RPA's outbox.
    fn pass_messages(&mut self) -> Result<(), Stop>;

    /// Tells it of a message that has been sent so many times.
    fn pass_total(&mut self, message: &Message, times: u64) -> Result<(), Stop>;

    /// Some hot code will stay interpreted.
    fn warn(&mut self, warning: &Warning);
}

pub(crate) struct Jit {
    heat: Heat,
    worker: Worker,
    spins: Spins,
    /// The bytes of the host's stack that guest calls may use.
    host_stack: usize,
}

impl Jit {
    /// `None` if the interpreter is wanted, or is all that this host can run.
    pub fn new(program: &Arc<Program>, engine: Engine, host_stack: usize) -> Option<Self> {
        let eager = match engine {
            Engine::Interpreter => return None,
            Engine::Jit => false,
            Engine::EagerJit => true,
        };
        Some(Self::with_generator(Generator::new(eager)?, program, eager, host_stack))
    }

    fn with_generator(generator: Generator, program: &Arc<Program>, eager: bool, host_stack: usize) -> Self {
        let heat = Heat::new(program, eager);
        let worker = Worker::new(generator, Arc::clone(program), Arc::clone(&heat.feedback), eager);
        let host_stack = host_stack.min(LARGEST_HOST_STACK);
        Self { heat, worker, spins: Spins::default(), host_stack }
    }

    /// One to which the host refuses memory for the first few functions.
    #[cfg(test)]
    pub fn refused(program: &Arc<Program>, refusals: u32) -> Self {
        Self::with_generator(Generator::new(false).unwrap().refusing(refusals), program, false, 1 << 16)
    }

    /// The regions that have been compiled and installed.
    #[cfg(test)]
    pub fn regions(&self) -> u32 {
        self.worker.regions()
    }

    pub fn run<G: Guest>(&mut self, guest: &mut G) -> G::End {
        let needed = self.host_stack + STACK_RESERVE;
        stacker::maybe_grow(needed, needed, || driver::run(self, guest))
    }
}
