//! The address space and the shape of objects in it.
//!
//! A pointer is the address of an object's header: two words, π and δ, the sizes in bytes of the pointer
//! area and the data area, which follow in that order. The address tells the kind of object.

/// Where the code starts. Everything below reads as zero, so null looks like an empty object.
pub const CODE_BASE: u32 = 0x0001_0000;
/// Where the constant objects start, and the code must end.
pub const CONSTANT_BASE: u32 = 0x0200_0000;
/// Where the static objects start. Nothing below is ever written.
pub const STATIC_BASE: u32 = 0x0400_0000;
/// Where the heap starts.
pub const HEAP_BASE: u32 = 0x4000_0000;
/// The distance between the bases of the hardware collector's two semispaces, and so their largest size.
pub const SEMISPACE_STRIDE: u32 = 0x4000_0000;
/// Where the heap ends.
pub const HEAP_END: u32 = HEAP_BASE + 2 * SEMISPACE_STRIDE;

/// The bytes of an instruction, a pointer or an attribute.
pub const WORD: u32 = 4;
/// The bytes of the two attributes.
pub const HEADER: u32 = 8;
/// Objects start at multiples of this.
pub const ALIGNMENT: u32 = 8;
/// No object, with its header, is larger.
pub const MAX_OBJECT: u32 = SEMISPACE_STRIDE;
/// `alloc` clears this many bytes in one step. Each step counts as an instruction, and an interrupt may
/// come between two.
pub const ALLOC_STEP: u32 = 256;

/// Set in both attributes of an object that cannot be accessed through an ordinary pointer: in the heap an
/// uninitialised object, in the static area a stack. It is the sign bit so that a signed bounds check fails.
pub const SEALED: u32 = 1 << 31;
/// Set in the π word of an evacuated original, whose δ word is then the forwarding pointer, and in the π
/// word of its grey copy, which is then the backlink.
pub const GREY: u32 = 1;

/// The bytes before a static object's header: a word with the distance to the next static object, then a
/// word with the bytes reserved for its pointer area.
///
/// The attributes of a stack that is not running are its `psix` (in bytes) and `dsix`, sealed. Its data area
/// follows the reserved bytes.
pub const STATIC_PREFIX: u32 = 8;

/// The bytes that an object takes, given the bytes of its two areas.
#[inline]
pub const fn object_size(pointer_bytes: u64, data_bytes: u64) -> u64 {
    (HEADER as u64 + pointer_bytes + data_bytes).next_multiple_of(ALIGNMENT as u64)
}

/// The area of memory that a pointer points into.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Region {
    /// The pointer is null.
    Null,
    /// Constant objects: neither moved nor scanned.
    Constant,
    /// Static objects: scanned but not moved.
    Static,
    /// Dynamic objects, moved and scanned, and uninitialised ones, moved but not scanned.
    Heap,
}

impl Region {
    /// The region of a pointer.
    pub const fn of(pointer: u32) -> Self {
        match pointer {
            0 => Self::Null,
            1..STATIC_BASE => Self::Constant,
            STATIC_BASE..HEAP_BASE => Self::Static,
            _ => Self::Heap,
        }
    }
}
