//! The memory controller: a port for each core and one for the coprocessor, and one memory behind them.

use std::collections::VecDeque;
use std::ops::Range;

use super::Cycles;
use super::parameters::MemoryParameters;

/// The ports' clocks differ by little, so bookings older than this many are in the past of all of them.
const REMEMBERED: usize = 64;

#[derive(Clone, Debug)]
pub(super) struct Controller {
    parameters: MemoryParameters,
    /// When the memory is busy, in order. Ports are simulated in turns, so a request may come for a time
    /// before the last one's.
    bookings: VecDeque<Range<Cycles>>,
    pub busy: Cycles,
}

impl Controller {
    pub fn new(parameters: MemoryParameters) -> Self {
        Self { parameters, bookings: VecDeque::with_capacity(REMEMBERED + 1), busy: 0 }
    }

    /// The cycles for the words of a burst that is under way.
    pub fn burst(&self, words: u32) -> Cycles {
        Cycles::from(words * self.parameters.word_cycles)
    }

    pub fn read(&self, words: u32) -> Cycles {
        Cycles::from(self.parameters.read_cycles) + self.burst(words)
    }

    pub fn write(&self, words: u32) -> Cycles {
        Cycles::from(self.parameters.write_cycles) + self.burst(words)
    }

    /// Takes the memory for `length` cycles, as soon after `earliest` as it is free. Gives when that is.
    pub fn book(&mut self, earliest: Cycles, length: Cycles) -> Cycles {
        self.busy += length;
        let mut next = self.bookings.len();
        while next > 0 && self.bookings[next - 1].end > earliest {
            next -= 1;
        }
        let mut start = earliest;
        while let Some(booking) = self.bookings.get(next).filter(|booking| booking.start < start + length) {
            (start, next) = (booking.end, next + 1);
        }
        if next > 0 && self.bookings[next - 1].end == start {
            self.bookings[next - 1].end += length;
        } else if next == self.bookings.len() {
            self.bookings.push_back(start..start + length);
        } else {
            self.bookings.insert(next, start..start + length);
        }
        if self.bookings.len() > REMEMBERED {
            self.bookings.pop_front();
        }
        start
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
