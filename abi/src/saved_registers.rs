//! The static object in which the runtime keeps the registers of a thread that is not running. Collectors
//! look into it too.
//!
//! Its pointers start with `p2` to `p13`. Its data starts with `w0` to `w15`, and then `d3` to `d15`.

/// How many pointer registers it holds.
pub const REGISTERS: u32 = 12;
/// The index of the control register `pending`.
pub const PENDING: u32 = REGISTERS;
/// The index of the thread's stack.
pub const STACK: u32 = PENDING + 1;
/// Its π.
pub const POINTERS: u32 = STACK + 1;

/// The byte offset of the address at which the thread goes on.
pub const PC: u32 = 180;
/// Its δ.
pub const BYTES: u32 = PC + tagfree_isa::layout::WORD;
