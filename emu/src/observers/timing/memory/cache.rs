//! The tags of a set-associative copy-back cache. The data stays in guest memory.

use std::ops::Range;

use crate::config::parameters::Geometry;

/// A tag is a line's number above these two bits, or zero.
const VALID: u32 = 1;
const DIRTY: u32 = 2;
const FLAG_BITS: u32 = 2;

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

#[derive(Clone, Debug)]
pub(super) struct Cache {
    /// Set by set, and in a set the most recently used first.
    tags: Vec<u32>,
    ways: usize,
    set_mask: u32,
    line_shift: u32,
    pub line_words: u32,
    pub accesses: u64,
    pub misses: u64,
}

impl Cache {
    pub fn new(geometry: Geometry) -> Self {
        Self {
            tags: vec![0; (geometry.sets() * geometry.ways) as usize],
            ways: geometry.ways as usize,
            set_mask: geometry.sets() - 1,
            line_shift: geometry.line_bytes().ilog2(),
            line_words: geometry.line_words,
            accesses: 0,
            misses: 0,
        }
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

    /// Counts an access, and gives whether it is sure to change nothing. If not, [`Cache::look_up`] follows.
    #[inline(always)]
    pub fn is_ready(&mut self, line: u32, write: bool) -> bool {
        self.accesses += 1;
        let ignored = if write { 0 } else { DIRTY };
        self.tags[self.set_start(line)] | ignored == line << FLAG_BITS | DIRTY | VALID
    }

    /// Makes a line the most recently used, in place of the least recently used if it is absent.
    #[inline]
    pub fn look_up(&mut self, line: u32, write: bool) -> Lookup {
        let set = self.set(line);
        let way = way_of(set, line);
        let vacated = way.unwrap_or(set.len() - 1);
        let was_dirty = set[vacated] & DIRTY != 0;
        for way in (0..vacated).rev() {
            set[way + 1] = set[way];
        }
        set[0] = line << FLAG_BITS | VALID | if write || way.is_some() && was_dirty { DIRTY } else { 0 };
        self.misses += u64::from(way.is_none());
        match way {
            None => Lookup::Miss { dirty_victim: was_dirty },
            Some(_) if write && !was_dirty => Lookup::FirstWrite,
            Some(_) => Lookup::Hit,
        }
    }

    /// Cleans a line for another user of memory, and drops it if that one writes. Gives whether it was dirty,
    /// if it was here.
    #[inline(always)]
    pub fn snoop(&mut self, line: u32, invalidate: bool) -> Option<bool> {
        let set = self.set(line);
        let way = way_of(set, line)?;
        let dirty = set[way] & DIRTY != 0;
        set[way] &= !DIRTY;
        if invalidate {
            drop_way(set, way);
        }
        Some(dirty)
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
    fn set_start(&self, line: u32) -> usize {
        (line & self.set_mask) as usize * self.ways
    }

    #[inline(always)]
    fn set(&mut self, line: u32) -> &mut [u32] {
        let start = self.set_start(line);
        &mut self.tags[start..start + self.ways]
    }
}

#[inline(always)]
fn way_of(set: &[u32], line: u32) -> Option<usize> {
    let mut way = 0;
    while *set.get(way)? & !DIRTY != line << FLAG_BITS | VALID {
        way += 1;
    }
    Some(way)
}

/// An empty way goes last, so that it is the next to be filled.
#[inline(never)]
fn drop_way(set: &mut [u32], way: usize) {
    set[way] = 0;
    set[way..].rotate_left(1);
}
