//! The times at which a core was held for a collector, and the minimum mutator utilization that follows.
//!
//! Nothing here knows which collector it was.

use std::collections::BTreeMap;
use std::iter::Peekable;
use std::ops::Range;

use super::Cycles;

/// The pauses of one core. Pauses that touch are one pause.
#[derive(Clone, Debug, Default)]
pub(super) struct PauseLog {
    /// For each pause but the last, the cycles since the one before and its length, seven bits to a byte.
    earlier: Vec<u8>,
    earlier_end: Cycles,
    last: Range<Cycles>,
}

/// Set in every byte of a number but its last.
const MORE: u8 = 0x80;
const DIGIT_BITS: u32 = 7;

impl PauseLog {
    /// Adds a pause, which starts no earlier than the last one ended.
    pub fn record(&mut self, pause: Range<Cycles>) {
        if pause.start > self.last.end {
            self.push(self.last.start - self.earlier_end);
            self.push(self.last.end - self.last.start);
            (self.earlier_end, self.last.start) = (self.last.end, pause.start);
        }
        self.last.end = pause.end;
    }

    fn push(&mut self, mut number: Cycles) {
        while number >= MORE.into() {
            self.earlier.push(number as u8 | MORE);
            number >>= DIGIT_BITS;
        }
        self.earlier.push(number as u8);
    }

    fn iter(&self) -> impl Iterator<Item = Range<Cycles>> {
        let (mut bytes, mut end) = (self.earlier.iter(), 0);
        let earlier = std::iter::from_fn(move || {
            let start = end + next_number(&mut bytes)?;
            end = start + next_number(&mut bytes)?;
            Some(start..end)
        });
        earlier.chain([self.last.clone()])
    }

    pub fn longest(&self) -> Cycles {
        self.iter().map(|pause| pause.end - pause.start).max().unwrap_or(0)
    }

    /// The most cycles of pause in any `window` cycles of a run of `total`, which is no shorter.
    ///
    /// A window that starts inside a pause loses nothing by moving back to its start, and one that starts
    /// between two loses nothing by moving on to the next. So only those places need be tried.
    pub fn most_paused(&self, window: Cycles, total: Cycles) -> Cycles {
        let (mut closing, mut before, mut most) = (Tally::new(self.iter()), 0, 0);
        let last_start = total - window;
        for pause in self.iter() {
            // No window can start later than in this pause, or just before it.
            if pause.end > last_start {
                let opening = before + last_start.saturating_sub(pause.start);
                let earlier =
                    (pause.start < last_start).then(|| closing.until(pause.start + window) - before);
                return most.max(earlier.unwrap_or(0)).max(closing.until(total) - opening);
            }
            most = most.max(closing.until(pause.start + window) - before);
            before += pause.end - pause.start;
        }
        most
    }
}

#[inline(always)]
fn next_number(bytes: &mut std::slice::Iter<u8>) -> Option<Cycles> {
    let (mut number, mut shift) = (0, 0);
    loop {
        let byte = *bytes.next()?;
        number |= Cycles::from(byte & !MORE) << shift;
        if byte & MORE == 0 {
            return Some(number);
        }
        shift += DIGIT_BITS;
    }
}

/// The pauses that are no longer than a power of two, and longer than half of it.
#[derive(Clone, Copy, Debug, PartialEq, serde::Serialize)]
#[non_exhaustive]
pub struct PauseBucket {
    /// That power of two.
    pub max_cycles: u64,
    /// How many there were.
    pub count: u64,
}

/// The buckets that are not empty, shortest first.
pub(super) fn histogram<'a>(logs: impl Iterator<Item = &'a PauseLog>) -> Vec<PauseBucket> {
    let mut counts = BTreeMap::new();
    for pause in logs.flat_map(PauseLog::iter).filter(|pause| !pause.is_empty()) {
        *counts.entry((pause.end - pause.start).next_power_of_two()).or_default() += 1;
    }
    counts.into_iter().map(|(max_cycles, count)| PauseBucket { max_cycles, count }).collect()
}

/// Sums the pauses up to a time that only moves forwards.
struct Tally<I: Iterator> {
    pauses: Peekable<I>,
    passed: Cycles,
}

impl<I: Iterator<Item = Range<Cycles>>> Tally<I> {
    fn new(pauses: I) -> Self {
        Self { pauses: pauses.peekable(), passed: 0 }
    }

    #[inline(always)]
    fn until(&mut self, time: Cycles) -> Cycles {
        while let Some(pause) = self.pauses.next_if(|pause| pause.end <= time) {
            self.passed += pause.end - pause.start;
        }
        self.passed + self.pauses.peek().map_or(0, |pause| time.saturating_sub(pause.start))
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    fn length() -> impl Strategy<Value = usize> {
        prop_oneof![4 => 0..4usize, 1 => 120..136usize]
    }

    proptest! {
        #[test]
        fn every_window_agrees_with_brute_force(
            stretches in prop::collection::vec((length(), length()), 0..10),
            tail in 1..20usize,
        ) {
            let (mut log, mut paused) = (PauseLog::default(), Vec::new());
            for (running, held) in stretches.into_iter().filter(|&(_, held)| held > 0) {
                paused.resize(paused.len() + running, false);
                log.record(paused.len() as Cycles..(paused.len() + held) as Cycles);
                paused.resize(paused.len() + held, true);
            }
            paused.resize(paused.len() + tail - 1, false);

            let longest = paused.split(|&held| !held).map(<[bool]>::len).max().unwrap();
            prop_assert_eq!(log.longest(), longest as Cycles);
            let mut before = vec![0];
            paused.iter().for_each(|&held| before.push(before[before.len() - 1] + Cycles::from(held)));
            for window in 1..=paused.len() {
                let most = before.windows(window + 1).map(|counts| counts[window] - counts[0]).max().unwrap();
                prop_assert_eq!(log.most_paused(window as Cycles, paused.len() as Cycles), most);
            }
        }
    }

    #[test]
    fn a_bucket_holds_the_pauses_up_to_its_power_of_two() {
        let mut log = PauseLog::default();
        [10..13, 20..24, 30..33, 33..35, 100..101].into_iter().for_each(|pause| log.record(pause));
        let buckets = histogram([&log, &PauseLog::default()].into_iter());
        let buckets = Vec::from_iter(buckets.iter().map(|bucket| (bucket.max_cycles, bucket.count)));
        assert_eq!(buckets, [(1, 1), (4, 2), (8, 1)]);
    }

    #[test]
    fn a_pause_takes_a_few_bytes() {
        let mut log = PauseLog::default();
        (1..=1000).for_each(|number| log.record(number * 10_000..number * 10_000 + 100));
        log.record(1 << 60..1 << 61);
        assert!(log.earlier.len() <= 3 * 1001);
        assert_eq!(log.longest(), 1 << 60);
    }
}
