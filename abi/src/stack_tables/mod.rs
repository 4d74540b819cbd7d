//! Tarditi's tables of live pointers. A *site* is an instruction at which a thread may stand for long. The
//! tables lead from a site's address to its *set*, from the set to an index, and from that to a *descriptor* of
//! the pointers that are live there.

pub mod packed;
mod read;
mod write;

use tagfree_isa::Op;

pub use self::read::{Descriptor, StackTables};
pub use self::write::{LivePointers, write};

const VERSION: u32 = 1;

/// The words of the header, by their index. The addresses of the [`Part`]s follow them.
pub mod header {
    /// The format's version.
    pub const VERSION: usize = 0;
    /// The number of the [`Map`](super::Map).
    pub const MAP: usize = 1;
    /// How many sites there are.
    pub const SITE_COUNT: usize = 2;
    /// How many sets there are.
    pub const SET_COUNT: usize = 3;
    /// The address of the compiled code.
    pub const CODE: usize = 4;
    /// The address of its end.
    pub const CODE_END: usize = 5;
    /// The address of the frame table.
    pub const FRAMES: usize = 6;
    /// How many words these are.
    pub const WORDS: usize = 7;
}

/// Set in a descriptor whose other bits are the offset of an escape record. Any other is *compact*.
pub const ESCAPE: u32 = 1;
/// A compact descriptor has a bit for each register from `p2` on, starting here.
pub const REGISTER_SHIFT: u32 = 1;
/// From here it has a bit for each slot of the frame, starting with the top one.
pub const SLOT_SHIFT: u32 = 12;
const COMPACT_SLOTS: u32 = u32::BITS - SLOT_SHIFT;
const REGISTER_BITS: u32 = (1 << SLOT_SHIFT) - (1 << REGISTER_SHIFT);

/// An escape record starts with a byte for the width of its numbers. Here are two bytes of registers.
pub const RECORD_REGISTERS: usize = 1;
/// Here is the count of live slots, and then the slots.
pub const RECORD_COUNT: usize = 3;

/// A segment of the two-level map is 2 to this power bytes of code.
pub const SEGMENT_BITS: u32 = 16;
/// The sparse map has an entry for every so many sites, whose bits fill a word.
const STRIDE: usize = u32::BITS as usize;

/// The instructions that are sites. `tagfree.gc.Opcodes` must test for the same.
pub const SITE_OPS: [Op; 6] = [Op::Call, Op::CallTo, Op::Alloc, Op::AllocFixed, Op::Sys, Op::Trap];

/// The ways to find the set that a site belongs to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Map {
    /// A 32-bit offset for each set.
    Plain = 0,
    /// A 16-bit offset for each set, within segments.
    TwoLevel = 1,
    /// The offsets of a few sites. The others are counted in the code itself.
    Sparse = 2,
}

impl Map {
    /// Every map, by number.
    pub const ALL: [Self; 3] = [Self::Plain, Self::TwoLevel, Self::Sparse];

    /// Its name in options and reports.
    pub fn name(self) -> &'static str {
        match self {
            Self::Plain => "plain",
            Self::TwoLevel => "two-level",
            Self::Sparse => "sparse",
        }
    }
}

/// A table that the header leads to. Its address there is 0 if it is not needed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Part {
    /// The offsets of the sites that the map lists.
    Sites,
    /// How many sets start before each segment, or before each site that the sparse map lists.
    FirstSets,
    /// For the sparse map, a bit for each site that starts a set.
    SetStarts,
    /// The index of each set's descriptor.
    Indices,
    /// The descriptors.
    Descriptors,
    /// The escape records. This alone is not [`packed`].
    Escapes,
}

impl Part {
    /// Every part, in the order of the header.
    pub const ALL: [Self; 6] =
        [Self::Sites, Self::FirstSets, Self::SetStarts, Self::Indices, Self::Descriptors, Self::Escapes];

    /// The index of the header's word with its address.
    pub fn header_word(self) -> usize {
        header::WORDS + self as usize
    }

    /// The end of its symbol.
    pub fn name(self) -> &'static str {
        self.names().0
    }

    /// What reports call it.
    pub fn title(self) -> &'static str {
        self.names().1
    }

    fn names(self) -> (&'static str, &'static str) {
        match self {
            Self::Sites => ("sites", "call sites"),
            Self::FirstSets => ("first_sets", "first sets"),
            Self::SetStarts => ("set_starts", "set starts"),
            Self::Indices => ("indices", "descriptor indices"),
            Self::Descriptors => ("descriptors", "descriptors"),
            Self::Escapes => ("escapes", "escape records"),
        }
    }
}
