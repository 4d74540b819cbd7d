//! The instructions that reach beyond one core and its objects: `alloc` when it needs room or several steps,
//! `sys`, and the supervisor's.

mod allocate;
mod call;
mod supervisor;
mod syscall;

pub use self::call::{Call, Reply};
use super::Interruption;

/// What follows such an instruction, once it has been counted.
pub(super) enum Progress {
    /// The next instruction.
    Done,
    /// Likewise, but something comes between.
    DoneAnd(Interruption),
    JumpTo(u32),
    /// The same instruction: it has further steps, or the collector must run first.
    Again,
}
