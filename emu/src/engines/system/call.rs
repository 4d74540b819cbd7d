//! What passes between a `sys` instruction and the host.

use tagfree_isa::Syscall;
use tagfree_isa::syscall::Error;

/// A system call, with its operands read from the guest.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Call<'a> {
    /// Which one.
    pub syscall: Syscall,
    /// `d3`.
    pub first: u32,
    /// `d4`.
    pub second: u32,
    /// `w0`.
    pub wide: u64,
    /// The buffer of a call that reads it.
    pub bytes: &'a [u8],
    /// The length of the buffer of a call that fills it.
    pub room: u32,
}

/// What a system call gives the guest.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Reply {
    /// For `d3`.
    pub result: i32,
    /// For `w0`.
    pub wide: Option<u64>,
    /// For the buffer, as far as they fit.
    pub bytes: Vec<u8>,
    /// Ends the run, because nothing reads its output any more.
    pub output_closed: bool,
}

impl Reply {
    /// Just a result.
    pub fn number(result: i32) -> Self {
        Self { result, ..Self::default() }
    }

    /// A result and a value for `w0`.
    pub fn wide(result: i32, wide: u64) -> Self {
        Self { wide: Some(wide), ..Self::number(result) }
    }

    /// Bytes for the buffer, with their number as the result.
    pub fn bytes(bytes: Vec<u8>) -> Self {
        Self { result: bytes.len() as i32, bytes, ..Self::default() }
    }
}

impl From<Error> for Reply {
    fn from(error: Error) -> Self {
        Self::number(-(error as i32))
    }
}
