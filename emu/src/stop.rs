//! How a run ends, or fails to start.

use std::fmt;

use tagfree_isa::layout::{MAX_OBJECT, Region};
use tagfree_isa::{Area, Cause};

/// Why a program cannot be put on the machine.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum LoadError {
    /// The code or the constants pass the end of their area.
    #[error("the code or the constant objects do not fit in their 32 MB")]
    TooLarge,
    /// The entry point is not in the code.
    #[error("the entry point {0:#x} is not an instruction")]
    BadEntry(u32),
    /// A constant object's header is impossible.
    #[error("the constant object at {0:#x} has a header that does not fit the constant area")]
    BadConstant(u32),
    /// A constant object holds a pointer to something else.
    #[error("the constant object at {object:#x} points to {pointer:#x}, where no constant object starts")]
    BadConstantPointer {
        /// The object's address.
        object: u32,
        /// The pointer in it.
        pointer: u32,
    },
    /// The number of cores is impossible.
    #[error("a machine has 1 to 32 cores, not {0}")]
    Cores(u32),
    /// The size of the heap is impossible.
    #[error("a heap has 1k to 2G bytes, not {0}")]
    HeapSize(u64),
    /// The cycle model's parameters do not fit together.
    #[error(transparent)]
    Parameters(#[from] crate::ParameterError),
    /// The host would not reserve the guest's address space.
    #[error("cannot reserve 11 GB of address space for the guest (is `ulimit -v` set?): {0}")]
    Reserve(std::io::Error),
}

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
    NeedsTiming(crate::NeedsTiming),
    /// Whatever read the program's output has gone.
    OutputClosed,
    /// The collector's microprogram failed. The machine cannot be run further.
    Collector(crate::CollectorError),
    /// The coprocessor reached its limit of micro-instructions. The machine cannot be run further.
    CollectorLimit,
    /// The stress test's verifier found the heap broken. The machine cannot be run further.
    HeapCheck(crate::HeapError),
}

/// A fault, a trap or an interrupt.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Fault {
    /// Its kind.
    pub cause: Cause,
    /// The value for the `detail` register.
    pub detail: u32,
    /// The access that failed, if the fault is an access's.
    pub access: Option<Access>,
}

impl Fault {
    pub(crate) const fn new(cause: Cause, detail: u32) -> Self {
        Self { cause, detail, access: None }
    }
}

/// An access that was refused.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Access {
    /// The object's address.
    pub object: u32,
    /// Whether the object is the running stack.
    pub stack: bool,
    /// Its number of pointers.
    pub pi: u32,
    /// Its bytes of data.
    pub delta: u32,
    /// The number of the pointer, or of the first byte. Below zero under the bottom of the stack.
    pub index: i64,
    /// The number of bytes, or `None` for a pointer.
    pub bytes: Option<u32>,
}

impl Access {
    pub(crate) fn bytes_of(area: Area) -> Option<u32> {
        match area {
            Area::Data(width) => Some(width.into()),
            Area::Pointer => None,
        }
    }
}

impl fmt::Display for Access {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.bytes {
            None => write!(out, "pointer {}", self.index)?,
            Some(1) => write!(out, "the byte at {}", self.index)?,
            Some(bytes) => write!(out, "{bytes} bytes at {}", self.index)?,
        }
        let object = match Region::of(self.object) {
            _ if self.stack => "the stack",
            Region::Null => return write!(out, " of null"),
            Region::Constant => "a constant object",
            Region::Static => "a static object",
            Region::Heap => "an object",
        };
        write!(out, " of {object} with π = {} and δ = {}", self.pi, self.delta)
    }
}

impl fmt::Display for Fault {
    /// The fault's name, then what went wrong.
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let detail = self.detail;
        write!(out, "{}: ", self.cause.name())?;
        if let Some(access) = self.access {
            return write!(out, "{access}");
        }
        match self.cause {
            Cause::BadJump => write!(out, "no instruction is at {detail:#x}"),
            Cause::BadConstant => write!(out, "no constant object starts at {detail:#x}"),
            Cause::OutOfMemory if detail > MAX_OBJECT => write!(out, "no object can be larger than 1 GB"),
            Cause::OutOfMemory => write!(out, "there is no room for an object of {detail} bytes"),
            Cause::Trap => write!(out, "trap {detail} has no handler"),
            cause => {
                let (first, rest) = cause.meaning().trim_end_matches('.').split_at(1);
                write!(out, "{}{rest}", first.to_lowercase())
            }
        }
    }
}
