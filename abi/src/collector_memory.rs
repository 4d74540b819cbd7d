//! The last 512 bytes of memory belong to a software collector. An offset from `d0` reaches them, so barriers
//! and assembly need no register to find them. The machine's
//! [`OWN_WORD`](tagfree_isa::collector::OWN_WORD) is among them.

/// The word with the address of the collector's own static fields.
pub const STATICS: i32 = -4;
/// The word that says where the store buffer's next entry goes.
pub const STORE_BUFFER_CURSOR: i32 = -8;
/// The start of the 128 bytes in which the sparse map of the stack tables keeps its last answers.
pub const SITE_CACHE: i32 = -256;
