//! How a debugger looks into the engines. A run without one pays nothing for this.

use super::bus::Bus;
use crate::state::State;
use crate::state::coprocessor::Coprocessor;

pub(crate) trait Watcher {
    /// The bus for the interpreter to use. It may look at what passes, but must leave each access to `bus`.
    fn around<B: Bus>(&mut self, bus: B) -> impl Bus;

    /// What is to see each micro-instruction. With one, the microprogram never runs as host code.
    fn spy<'a>(&self) -> Option<&'a dyn Spy>
    where
        Self: 'a,
    {
        None
    }

    /// A cycle of collection may have begun or ended, in the middle of a turn.
    fn objects_moved(&mut self, _state: &State) {}
}

pub(crate) trait Spy {
    /// Sees each micro-instruction once, before it runs. Gives whether the machine is to pause there.
    fn pauses(&self, coprocessor: &Coprocessor) -> bool;
}

/// No debugger.
pub(crate) struct Unwatched;

impl Watcher for Unwatched {
    #[inline(always)]
    fn around<B: Bus>(&mut self, bus: B) -> impl Bus {
        bus
    }
}
