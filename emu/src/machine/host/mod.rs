//! The world outside the machine: arguments, the standard streams and files.
//!
//! All of it passes through [`Host::call`] as plain values, so a debugger can record and replay it.

mod folders;
mod system;

use super::Machine;
use crate::engines::system::{Call, Reply};
use crate::observers::rpa::{Interest, Message};
use crate::stop::Warning;
pub use system::SystemHost;

/// Serves the system calls that the machine cannot answer itself.
pub trait Host {
    /// Answers one call.
    fn call(&mut self, call: &Call) -> Reply;

    /// Sees each message that an RPA query sends, just after the instruction that made it. Gives whether to go
    /// on: if not, the run ends with [`Stop::OutputClosed`](crate::Stop::OutputClosed).
    fn record(&mut self, _message: &Message, _machine: &Machine) -> bool {
        true
    }

    /// What [`Host::record`] needs of the messages of one [table](Message::table). The answer must not change while
    /// the machine runs.
    fn interest(&self, _table: usize) -> Interest {
        Interest::Machine
    }

    /// Like so many calls of [`Host::record`]. This is used only for a table whose interest is [`Interest::Totals`].
    fn record_repeated(&mut self, message: &Message, times: u64, machine: &Machine) -> bool {
        (0..times).all(|_| self.record(message, machine))
    }

    /// Is told the first time that the JIT has to leave hot code to the interpreter.
    fn warn(&mut self, _warning: &Warning) {}

    /// Whether the run should end with [`Stop::Interrupted`](crate::Stop::Interrupted). This is asked after each
    /// instruction that may take long, such as a system call or a collection, but not while plain ones run.
    fn is_cancelled(&self) -> bool {
        false
    }
}
