//! The tags of every core's set-associative copy-back cache of one kind. The data stays in guest memory.
//!
//! The cores' tags for one set lie side by side, so that looking for a line in all the caches is one short scan.

use std::ops::Range;

use crate::config::parameters::Geometry;

/// A tag is a line's number above these two bits, or zero.
pub(crate) const VALID: u32 = 1;
pub(crate) const DIRTY: u32 = 2;
pub(crate) const FLAG_BITS: u32 = 2;
/// No tag has this bit, since a line has eight bytes at least.
pub(crate) const SPARE: u32 = 1 << 31;

/// What an access found.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Lookup {
    Hit,
    /// A write to a clean line, of which other cores may have copies.
    FirstWrite,
    Miss {
        dirty_victim: bool,
    },
}

/// The usual number of ways, for which the loops over a set are unrolled.
const USUAL_WAYS: usize = 2;

#[derive(Clone, Debug)]
pub(super) struct Caches {
    /// Set by set, then core by core, and then the most recently used first.
    tags: Vec<u32>,
    ways: usize,
    /// The tags of one set, and where the current core's begin among them.
    row: usize,
    own: usize,
    set_mask: u32,
    line_shift: u32,
    pub line_words: u32,
    /// The lines that have been looked up, and those that were absent.
    pub accesses: u64,
    pub misses: u64,
}

/// What became of the copies of a line that were snooped.
#[derive(Clone, Copy, Default)]
pub(super) struct Copies {
    pub are_dropped: bool,
    pub written_back: u32,
}

impl Caches {
    pub fn new(geometry: Geometry, cores: usize) -> Self {
        let ways = geometry.ways as usize;
        Self {
            tags: vec![0; geometry.sets() as usize * cores * ways],
            ways,
            row: cores * ways,
            own: 0,
            set_mask: geometry.sets() - 1,
            line_shift: geometry.line_bytes().ilog2(),
            line_words: geometry.line_words,
            accesses: 0,
            misses: 0,
        }
    }

    #[inline]
    pub fn switch_to(&mut self, core: usize) {
        self.own = core * self.ways;
    }

    /// The tags from the current core's first on.
    pub fn own_tags(&self) -> &[u32] {
        &self.tags[self.own..]
    }

    #[inline(always)]
    pub fn has_other_cores(&self) -> bool {
        self.row > self.ways
    }

    /// The number of the line that holds an address.
    #[inline(always)]
    pub fn line(&self, address: u32) -> u32 {
        address >> self.line_shift
    }

    /// The addresses that a line holds. The last line's end needs 33 bits.
    pub fn span(&self, line: u32) -> Range<u64> {
        u64::from(line) << self.line_shift..u64::from(line + 1) << self.line_shift
    }

    /// Whether an access is sure to change nothing. If not, it needs [`Caches::look_up`]. Compiled code makes this
    /// test by itself.
    #[inline(always)]
    pub fn is_ready(&self, line: u32, write: bool) -> bool {
        let ignored = if write { 0 } else { DIRTY };
        self.tags[self.row_start(line) + self.own] | ignored == dirty_tag(line)
    }

    /// Whether the current core is sure to have a line, and no other to have it.
    #[inline(always)]
    pub fn holds_alone(&self, line: u32) -> bool {
        let start = self.row_start(line);
        self.row == USUAL_WAYS
            && self.ways == USUAL_WAYS
            && self.tags[start..start + USUAL_WAYS].iter().any(|tag| tag | DIRTY == dirty_tag(line))
    }

    /// Makes a line the current core's most recently used, in place of the least recently used if it is absent.
    #[inline(always)]
    pub fn look_up(&mut self, line: u32, write: bool) -> Lookup {
        let start = self.row_start(line) + self.own;
        let found = match self.ways {
            USUAL_WAYS => use_line(&mut self.tags[start..start + USUAL_WAYS], line, write),
            ways => use_line(&mut self.tags[start..start + ways], line, write),
        };
        if let Lookup::Miss { .. } = found {
            self.misses += 1;
        }
        found
    }

    /// Cleans a line in the other cores' caches, and drops it there if the current core `writes`. That has just
    /// missed it, or written it for the first time.
    #[inline(never)]
    pub fn snoop_others(&mut self, line: u32, writes: bool) -> Copies {
        let own = self.row_start(line) + self.own;
        let hidden = std::mem::take(&mut self.tags[own]);
        let copies = self.snoop(line, writes);
        self.tags[own] = hidden;
        copies
    }

    /// Cleans a line in every cache, and drops it if the user of memory that asks `writes`.
    #[inline(always)]
    pub fn snoop(&mut self, line: u32, writes: bool) -> Copies {
        let (start, ignored) = (self.row_start(line), if writes { DIRTY } else { 0 });
        let any = |tags: &[u32]| tags.iter().fold(false, |any, tag| any | (tag | ignored == dirty_tag(line)));
        let is_affected = match self.row {
            USUAL_WAYS => any(&self.tags[start..start + USUAL_WAYS]),
            row => any(&self.tags[start..start + row]),
        };
        if is_affected { self.clean(line, writes) } else { Copies::default() }
    }

    #[inline(never)]
    fn clean(&mut self, line: u32, drops: bool) -> Copies {
        let (start, mut written_back) = (self.row_start(line), 0);
        let row = &mut self.tags[start..start + self.row];
        for position in 0..row.len() {
            if row[position] | DIRTY == dirty_tag(line) {
                written_back += u32::from(row[position] & DIRTY != 0);
                row[position] &= !DIRTY;
                if drops {
                    let way = position % self.ways;
                    drop_way(&mut row[position - way..][..self.ways], way);
                }
            }
        }
        Copies { are_dropped: drops, written_back }
    }

    /// Drops the lines of memory whose contents no longer matter, without writing them back.
    pub fn discard(&mut self, addresses: &Range<u32>) {
        let lines = self.line(addresses.start)..=self.line(addresses.end - 1);
        for set in self.tags.chunks_mut(self.ways) {
            for way in (0..set.len()).rev() {
                if lines.contains(&(set[way] >> FLAG_BITS)) {
                    drop_way(set, way);
                }
            }
        }
    }

    #[inline(always)]
    fn row_start(&self, line: u32) -> usize {
        (line & self.set_mask) as usize * self.row
    }
}

#[inline(always)]
fn dirty_tag(line: u32) -> u32 {
    line << FLAG_BITS | DIRTY | VALID
}

#[inline(always)]
fn use_line(set: &mut [u32], line: u32, write: bool) -> Lookup {
    let wanted = if write { dirty_tag(line) } else { dirty_tag(line) & !DIRTY };
    // Each tag moves down by one, as far as the line's own or the last.
    let mut moving = wanted;
    for way in 0..set.len() {
        moving = std::mem::replace(&mut set[way], moving);
        if moving | DIRTY == dirty_tag(line) {
            set[0] = wanted | moving;
            return if write && moving & DIRTY == 0 { Lookup::FirstWrite } else { Lookup::Hit };
        }
    }
    Lookup::Miss { dirty_victim: moving & DIRTY != 0 }
}

/// An empty way goes last, so that it is the next to be filled.
fn drop_way(set: &mut [u32], way: usize) {
    set[way] = 0;
    for later in way + 1..set.len() {
        set.swap(later - 1, later);
    }
}
