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

mod branches;
mod driver;
mod frame;
mod gates;
mod heat;
mod loops;
mod region;
mod settings;
#[cfg(test)]
mod tests;
mod translate;
mod worker;

use std::sync::Arc;

use self::heat::Heat;
pub(crate) use self::settings::Settings;
use self::worker::Worker;
use super::host_code::Generator;
use super::interpreter::Tier;
use crate::config::Engine;
use crate::state::State;
use crate::state::memory::Memory;
use crate::state::program::Program;
use crate::stop::{Stop, Warning};

/// The bytes of the host's stack that are needed beyond the deepest guest call: for the interpreter, the host's
/// own work and, in an eager JIT, Cranelift.
const STACK_RESERVE: usize = 512 << 10;
const LARGEST_HOST_STACK: usize = 1 << 30;

/// The machine, as the JIT needs it.
pub(crate) trait Guest {
    fn state(&mut self) -> &mut State;

    fn memory(&mut self) -> &mut Memory;

    fn settings(&self) -> Settings;

    /// Does whatever is due between two instructions, and gives the number that may then run undisturbed.
    fn next_budget(&mut self) -> Result<u64, Stop>;

    /// Interprets at most `budget` instructions, and at least tries one.
    fn interpret(&mut self, budget: u64, tier: &mut impl Tier) -> Result<(), Stop>;

    /// Some hot code will stay interpreted.
    fn warn(&mut self, warning: &Warning);
}

pub(crate) struct Jit {
    heat: Heat,
    worker: Worker,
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
        let worker = Worker::new(generator, Arc::clone(program), Arc::clone(&heat.branches), eager);
        Self { heat, worker, host_stack: host_stack.min(LARGEST_HOST_STACK) }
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

    pub fn run(&mut self, guest: &mut impl Guest) -> Stop {
        let needed = self.host_stack + STACK_RESERVE;
        stacker::maybe_grow(needed, needed, || driver::run(self, guest))
    }
}
