//! What the write barriers, which the compiler writes, share with the collectors that read their records.

/// The profile bits of a store of a reference to the heap.
pub const STORE_PROFILE: u8 = 1;

/// The section in which assembly names, each by a `.word`, its functions whose stores need no barrier.
pub const EXEMPT_SECTION: &str = ".tagfree.no_barriers";

/// The card of an address is the byte at the complement of the address shifted right by this.
pub const CARD_SHIFT: u32 = 9;

/// Spaces are made of blocks of 2 to this power bytes.
pub const BLOCK_SHIFT: u32 = 28;
/// Where the nursery starts. It is the highest block of the heap.
pub const NURSERY: u32 = tagfree_isa::layout::HEAP_END - (1 << BLOCK_SHIFT);

/// The store buffer is full when a shift left by this makes its cursor negative.
pub const STORE_BUFFER_FULL_SHIFT: u32 = 2;
/// The address at which that first happens. The buffer lies just below.
pub const STORE_BUFFER_END: u32 = tagfree_isa::layout::HEAP_END + (1 << 31 >> STORE_BUFFER_FULL_SHIFT);

/// An entry of the replicating collector's write log: the byte offsets of its words, and its size.
pub mod log_entry {
    /// The address of the object.
    pub const OBJECT: i32 = 0;
    /// For a pointer, the address of its slot. For data, its offset in the data area.
    pub const LOCATION: i32 = 4;
    /// The bytes of data, or 0 for a pointer.
    pub const WIDTH: i32 = 8;
    /// The pointer that was overwritten.
    pub const OLD_VALUE: i32 = 12;
    /// The size of an entry.
    pub const BYTES: i32 = 16;
}
