//! Where in a line of the host's cache a function should begin.
//!
//! Cranelift does not align loops, and a short one that straddles two lines can take a quarter longer. So the whole
//! function is moved.

use std::ops::Range;

pub(super) const CACHE_LINE: usize = 64;
/// A longer loop hardly notices one more line.
const SHORT_LOOP: usize = 2 * CACHE_LINE;

/// The bytes of each short loop, given where the function's blocks start, in order, and the edges between those.
pub(super) fn short_loops(starts: &[u32], edges: &[(u32, u32)], length: usize) -> Vec<Range<usize>> {
    let end_of = |block| {
        starts.get(starts.partition_point(|&start| start <= block)).map_or(length, |&end| end as usize)
    };
    let backward = edges.iter().filter(|(from, to)| to <= from);
    backward.map(|&(from, to)| to as usize..end_of(from)).filter(|bytes| bytes.len() <= SHORT_LOOP).collect()
}

/// The least multiple of `alignment` at which the loops lie in the fewest lines.
pub(super) fn best_offset(loops: &[Range<usize>], alignment: usize) -> usize {
    let lines = |offset: usize, bytes: &Range<usize>| {
        (offset + bytes.end).div_ceil(CACHE_LINE) - (offset + bytes.start) / CACHE_LINE
    };
    let offsets = (0..CACHE_LINE).step_by(alignment);
    offsets.min_by_key(|&offset| loops.iter().map(|bytes| lines(offset, bytes)).sum::<usize>()).unwrap_or(0)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_short_loop_comes_to_lie_in_one_line() {
        let loops = short_loops(&[0, 50, 80, 106, 400], &[(0, 50), (50, 80), (80, 50), (400, 0)], 420);
        assert_eq!(loops, [Range { start: 50, end: 106 }]);
        assert_eq!([1, 16].map(|alignment| best_offset(&loops, alignment)), [14, 16]);
        assert_eq!(best_offset(&[], 1), 0);
    }
}
