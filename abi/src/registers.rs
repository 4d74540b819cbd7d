//! The registers that have a fixed use in compiled Java, by their numbers.

/// `d15` is never allocated, and never live across a call or a fault.
pub const DATA_SCRATCH: u8 = 15;
/// Nor is `p13`, but a handler finds its exception there.
pub const POINTER_SCRATCH: u8 = 13;
/// `p14` holds the running thread's `tagfree.vm.Context`.
pub const CONTEXT: u8 = 14;
/// `p15` holds the object with all static fields.
pub const STATICS: u8 = 15;
/// `p12` holds the object with the arguments that have no register.
pub const EXTRA_ARGUMENTS: u8 = 12;
/// `d14` belongs to the write barrier, if that needs a register beside [`DATA_SCRATCH`].
pub const BARRIER_SCRATCH: u8 = 14;
