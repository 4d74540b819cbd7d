//! A machine with a past: points to stop at, motion forwards and backwards, frames and values.
//!
//! A [`Debugger`] is given a linked [`Program`], a machine that has it loaded, and a [`GuestHost`]. It builds
//! nothing, opens no file and prints nothing: each of its methods returns values, such as a [`StopEvent`] or
//! a [`Frame`]. The module [`prompt`] is one user of those values, and words them for a person.
//!
//! This crate is internal to tagfree: any release may change its interface.

#![forbid(unsafe_code)]

mod debugger;
mod error;
mod expression;
mod frames;
mod history;
mod host;
mod points;
mod program;
pub mod prompt;
mod reach;
mod search;
mod stepping;
pub mod trace;
mod unwind;
mod view;

pub use self::debugger::{Activity, Backtrace, Debugger, HistorySize, Motion, Setup, StopEvent};
pub use self::error::Error;
pub use self::expression::{Type, Value};
pub use self::frames::{Activation, Frame};
pub use self::host::{GuestHost, JournalFile};
pub use self::points::{Point, Subject, Trigger};
pub use self::program::classes::{Shape, Variable};
pub use self::program::{Level, Loader, Program};
pub use self::reach::{Census, Holder, Reach, pointers, roots};
pub use self::search::{Access, Direction, Moment, Phase, Reason};
pub use self::unwind::Unwinder;
pub use self::view::{SavedValue, Storage, View, all_registers};
