//! The seeded numbers behind sampling. They use only integers, so they are the same on every host.

/// Steele, Lea and Flood's SplitMix64.
#[derive(Clone, Debug)]
pub(super) struct Random(u64);

impl Random {
    /// One of the streams of a seed.
    pub fn new(seed: u64, stream: usize) -> Self {
        Self(Self(Self(seed).next() ^ stream as u64).next())
    }

    fn next(&mut self) -> u64 {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let mixed = (self.0 ^ self.0 >> 30).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let mixed = (mixed ^ mixed >> 27).wrapping_mul(0x94d0_49bb_1331_11eb);
        mixed ^ mixed >> 31
    }

    fn below(&mut self, bound: u32) -> u32 {
        ((u128::from(self.next()) * u128::from(bound)) >> u64::BITS) as u32
    }

    pub fn one_in(&mut self, period: u32) -> bool {
        self.below(period) == 0
    }

    /// The distance to the next sample: `period` on average, and so varied that no loop keeps step with it.
    #[inline]
    pub fn gap(&mut self, period: u32) -> u32 {
        if period == 1 { 1 } else { 1 + self.below(2 * period - 1) }
    }
}
