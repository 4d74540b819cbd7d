//! What runs instructions: the interpreter, the JIT, and the coprocessor beside or between them.
//!
//! An engine changes the [state](crate::state) and tells the [observers](crate::observers). What it needs of
//! the layers above, it asks for through a trait: a debugger is a [`Watcher`](watcher::Watcher), and the JIT runs a
//! [`Guest`](jit::Guest).

pub(crate) mod bus;
mod executor;
mod host_code;
mod interleave;
pub(crate) mod interpreter;
pub(crate) mod jit;
pub(crate) mod microcode;
pub(crate) mod system;
mod timed;
pub(crate) mod watcher;

pub(crate) use self::executor::{Executor, Interruption, Parts};
#[cfg(test)]
pub(crate) use self::interleave::slack;
