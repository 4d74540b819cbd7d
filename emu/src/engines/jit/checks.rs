//! How compiled code looks out for a debugger. Where a check fires it hands over, and the interpreter decides.
//!
//! [`Checks`] says which checks are compiled in, and changing it costs compiling. [`Guards`] says what they compare
//! with, and is given afresh whenever compiled code is entered.

use std::ops::Range;
use std::sync::Arc;

use tagfree_isa::Area;

/// Compiled code compares an access with at most so many ranges of addresses.
pub(crate) const WATCHED_RANGES: usize = 4;

#[derive(Clone, Default, PartialEq, Eq)]
pub(crate) struct Checks {
    /// For each kind of [`Mark`], the addresses that have one, in order.
    pub marks: [Arc<[u32]>; Mark::ALL.len()],
    pub watches: Watches,
}

/// A check before an instruction.
#[derive(Clone, Copy)]
pub(crate) enum Mark {
    Breakpoint,
    /// The machine may have to stop there although its stack is above the floor.
    Exception,
}

impl Mark {
    pub const ALL: [Self; 2] = [Self::Breakpoint, Self::Exception];
}

impl Checks {
    pub fn has(&self, mark: Mark, pc: u32) -> bool {
        self.marks[mark as usize].binary_search(&pc).is_ok()
    }

    /// Whether both have the same marks in some stretches of code.
    pub(super) fn agrees_with(&self, other: &Self, code: &[Range<u32>]) -> bool {
        fn within<'m>(marks: &'m [u32], range: &Range<u32>) -> &'m [u32] {
            &marks[marks.partition_point(|&pc| pc < range.start)..marks.partition_point(|&pc| pc < range.end)]
        }
        let mut kinds = self.marks.iter().zip(&other.marks);
        kinds.all(|(own, other)| code.iter().all(|range| within(own, range) == within(other, range)))
    }
}

/// The accesses that are compared, and with how many ranges.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(crate) struct Watches {
    kinds: u8,
    pub ranges: usize,
}

/// What can be told of an access from its instruction alone.
#[derive(Clone, Copy)]
pub(crate) struct AccessKind {
    pub writes: bool,
    /// Whether it goes to the running stack. `None` for a raw access.
    pub on_stack: Option<bool>,
    /// Whether it goes to a pointer area. Likewise.
    pub is_pointer: Option<bool>,
}

impl AccessKind {
    pub(super) fn on_stack(area: Area, writes: bool) -> Self {
        Self { writes, on_stack: Some(true), is_pointer: Some(area == Area::Pointer) }
    }

    /// A bit for each of the eight plain kinds that it may be.
    fn bits(self) -> u8 {
        let choices = |known: Option<bool>| known.map_or(0..=1, |it| u8::from(it)..=u8::from(it));
        let places =
            choices(self.on_stack).flat_map(|stack| choices(self.is_pointer).map(move |it| 2 * stack + it));
        places.fold(0, |bits, place| bits | 1 << (4 * u8::from(self.writes) + place))
    }
}

impl Watches {
    pub fn add(&mut self, kind: AccessKind) {
        self.kinds |= kind.bits();
    }

    pub(super) fn includes(self, kind: AccessKind) -> bool {
        self.kinds & kind.bits() != 0
    }
}

/// Some addresses, in the form in which compiled code compares them.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(crate) struct Span {
    pub start: u64,
    pub length: u64,
}

impl Span {
    /// Widens it to hold some more addresses.
    pub fn cover(&mut self, range: Range<u64>) {
        let (start, end) = match self.length {
            0 => (range.start, range.end),
            _ => (range.start.min(self.start), range.end.max(self.start + self.length)),
        };
        *self = Self { start, length: end - start };
    }
}

/// By default no check fires.
#[derive(Clone, Copy, Default)]
pub(crate) struct Guards {
    /// For each kind of [`Mark`], whether it fires.
    pub armed: [bool; Mark::ALL.len()],
    /// `d2` must not go below this.
    pub floor: u32,
    pub watched: [Span; WATCHED_RANGES],
    /// `alloc` must not take a block that starts here from a free list, nor take from the window below this.
    pub watched_objects: Span,
    pub window_floor: u32,
}

/// What may run next.
#[derive(Clone, Copy)]
pub(crate) enum Clearance {
    Compiled(Guards),
    /// Only the interpreter, which is to ask again after at most so many instructions.
    Interpreted(u64),
}
