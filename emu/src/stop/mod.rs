//! The ways in which a run ends, or is slowed.

mod fault;
mod heap_check;
mod microcode;
mod warning;

use tagfree_isa::rpa::Field;

pub use self::fault::{Access, Fault};
pub use self::heap_check::HeapError;
pub(crate) use self::heap_check::{Finding, Holder};
pub use self::microcode::{CollectorError, MicroFault};
pub use self::warning::Warning;

/// Why [`Machine::run`](crate::Machine::run) came back.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Stop {
    /// The program exited with this status.
    Exit(i32),
    /// The instruction limit was reached. The machine can be run further.
    Limit,
    /// Nothing handled a fault. The core is as it was before the instruction.
    Fault(Fault),
    /// Every core waits, and no timer is set.
    Asleep,
    /// A core waits for room in a pool's queues, and no core that could make room will ever run.
    QueuesFull {
        /// The core.
        core: usize,
        /// The pool.
        pool: u8,
    },
    /// The program loaded a query that cannot run without the cycle model.
    NeedsTiming(NeedsTiming),
    /// Whatever read the program's output has gone.
    OutputClosed,
    /// The collector's microprogram failed. The machine cannot be run further.
    Collector(CollectorError),
    /// The coprocessor reached its limit of micro-instructions. The machine cannot be run further.
    CollectorLimit,
    /// The stress test's verifier found the heap broken. The machine cannot be run further.
    HeapCheck(HeapError),
    /// The host [cancelled](crate::Host::is_cancelled) the run. The machine can be run further.
    Interrupted,
    /// The next instruction has a [breakpoint](crate::Machine::set_breakpoints). The machine can be run further.
    Breakpoint,
}

/// A query collects a field that only the cycle model knows, and the machine runs without it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("a query collects `{}`, which needs the cycle model: run with --timing", .0.name())]
pub struct NeedsTiming(pub Field);
