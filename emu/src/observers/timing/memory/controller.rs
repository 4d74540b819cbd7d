//! The memory controller: a port for each core and one for the coprocessor, and one memory behind them.

use std::ops::Range;

use crate::config::parameters::MemoryParameters;
use crate::observers::timing::Cycles;

/// The ports' clocks differ by little, so bookings older than this many are in the past of all of them.
const REMEMBERED: usize = 64;

#[derive(Clone, Debug)]
pub(super) struct Controller {
    parameters: MemoryParameters,
    /// When the memory is busy, in order. Ports are simulated in turns, so a request may come for a time
    /// before the last one's.
    earlier: Vec<Range<Cycles>>,
    last: Range<Cycles>,
    pub busy: Cycles,
}

impl Controller {
    pub fn new(parameters: MemoryParameters) -> Self {
        Self { parameters, earlier: Vec::new(), last: 0..0, busy: 0 }
    }

    /// The cycles for the words of a burst that is under way.
    #[inline(always)]
    pub fn burst(&self, words: u32) -> Cycles {
        Cycles::from(words * self.parameters.word_cycles)
    }

    #[inline(always)]
    pub fn read(&self, words: u32) -> Cycles {
        Cycles::from(self.parameters.read_cycles) + self.burst(words)
    }

    #[inline(always)]
    pub fn write(&self, words: u32) -> Cycles {
        Cycles::from(self.parameters.write_cycles) + self.burst(words)
    }

    /// Takes the memory for `length` cycles, as soon after `earliest` as it is free. Gives when that is.
    #[inline(always)]
    pub fn book(&mut self, earliest: Cycles, length: Cycles) -> Cycles {
        self.busy += length;
        if earliest + length <= self.last.start
            && let Some(start) = self.fill_gap(earliest, length)
        {
            return start;
        }
        if earliest > self.last.end {
            if self.earlier.len() >= 4 * REMEMBERED {
                self.forget();
            }
            self.earlier.push(std::mem::replace(&mut self.last, earliest..earliest));
        }
        self.last.end += length;
        self.last.end - length
    }

    #[cold]
    fn forget(&mut self) {
        self.earlier.drain(..3 * REMEMBERED);
    }

    #[inline(never)]
    fn fill_gap(&mut self, earliest: Cycles, length: Cycles) -> Option<Cycles> {
        let mut next =
            self.earlier.iter().rposition(|booking| booking.end <= earliest).map_or(0, |past| past + 1);
        let mut start = earliest;
        while let Some(booking) = self.earlier.get(next).filter(|booking| booking.start < start + length) {
            (start, next) = (booking.end, next + 1);
        }
        if start + length > self.last.start {
            return None;
        }
        self.earlier.insert(next, start..start + length);
        Some(start)
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    proptest! {
        #[test]
        fn a_booking_gets_the_first_gap_that_fits(requests in prop::collection::vec((0..300usize, 1..15usize), 0..50)) {
            let (mut controller, mut busy) = (Controller::new(MemoryParameters::default()), [false; 1100]);
            for (earliest, length) in requests {
                let start = (earliest..).find(|&start| !busy[start..start + length].contains(&true)).unwrap();
                busy[start..start + length].fill(true);
                prop_assert_eq!(controller.book(earliest as Cycles, length as Cycles), start as Cycles);
            }
        }
    }
}
