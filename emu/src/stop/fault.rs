//! Faults, and how they are worded.

use std::fmt;

use tagfree_isa::layout::{MAX_OBJECT, Region};
use tagfree_isa::{Area, Cause};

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

    pub(crate) const fn bad_operand(value: u32) -> Self {
        Self::new(Cause::BadOperand, value)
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
