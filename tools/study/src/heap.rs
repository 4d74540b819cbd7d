//! Heap sizes as a study gives them, and the search for the smallest in which a program runs.

use std::fmt;
use std::str::FromStr;

use tagfree_driver::internal::size;

use super::outcome::{Outcome, Status};
use super::program::Output;
use crate::error::Result;

pub const LARGEST: u64 = 2 << 30;
const SMALLEST: u64 = 1 << 10;
/// Each semispace is a whole number of the smallest objects.
const STEP: u64 = 16;
/// The search ends within this share of the minimum. Closer than that, a run would do little but collect.
const PRECISION: u64 = 50;

#[derive(Clone, Copy, PartialEq)]
pub enum Heap {
    /// As without `--heap`.
    Growing,
    Bytes(u64),
    /// Of the program's minimum.
    Percent(f64),
}

impl Heap {
    pub fn is_relative(self) -> bool {
        matches!(self, Self::Percent(_))
    }

    /// The value of `--heap`, if it has one and that can be known.
    pub fn bytes(self, minimum: Option<u64>) -> Option<u64> {
        match self {
            Self::Growing => None,
            Self::Bytes(bytes) => Some(bytes),
            Self::Percent(percent) => {
                Some(((minimum? as f64 * percent / 100.0) as u64).next_multiple_of(STEP))
            }
        }
    }
}

impl FromStr for Heap {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let text = text.trim();
        let scaled =
            |suffix, scale: f64| Some(text.strip_suffix(suffix)?.trim().parse().map(|n: f64| n * scale));
        match scaled('%', 1.0).or(scaled('x', 100.0)) {
            Some(Ok(percent)) if (1.0..=1e8).contains(&percent) => {
                Ok(Self::Percent((percent * 1e3).round() / 1e3))
            }
            Some(_) => {
                Err("a relative heap is from 1% to 1000000x of the minimum, as in 150% or 1.5x".into())
            }
            None if text == "grow" => Ok(Self::Growing),
            None => size::heap(text)
                .map(Self::Bytes)
                .map_err(|cause| format!("{cause}; a study's heap may also be \"150%\" or \"grow\"")),
        }
    }
}

impl fmt::Display for Heap {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match *self {
            Self::Growing => out.write_str("grow"),
            Self::Percent(percent) => write!(out, "{percent}%"),
            Self::Bytes(bytes) => {
                let units = [(30, "G"), (20, "M"), (10, "k")];
                let whole = units.into_iter().find(|(shift, _)| bytes.trailing_zeros() >= *shift);
                let (shift, unit) = whole.unwrap_or((0, ""));
                write!(out, "{}{unit}", bytes >> shift)
            }
        }
    }
}

/// The smallest heap in which `run` does what it does in a heap that grows, or else why there is none.
pub fn minimum(
    compare: &[Output],
    run: impl Fn(Option<u64>) -> Result<Outcome>,
) -> Result<Result<u64, Outcome>> {
    let ample = run(None)?;
    if ample.status != Status::Ok {
        return Ok(Err(ample));
    }
    // Whatever was once seen alive must fit into a semispace.
    let too_small = |outcome: &Outcome| 2 * outcome.count("gc.max_live_bytes").unwrap_or(0) / STEP * STEP;
    let (mut low, mut high) = (too_small(&ample).max(SMALLEST - STEP), LARGEST);
    while high > low + low / PRECISION {
        let heap = low.midpoint(high).min(2 * low).next_multiple_of(STEP);
        let outcome = run(Some(heap))?;
        if outcome.is_cut_short() {
            return Ok(Err(outcome));
        }
        // A program may catch running out of memory, and still exit with 0.
        let is_same = compare.iter().all(|&output| outcome.hash(output) == ample.hash(output));
        (low, high) = if outcome.status == Status::Ok && is_same {
            (low.max(too_small(&outcome)), heap)
        } else {
            (heap, high)
        };
    }
    let cause = "what the program prints or writes depends on the heap's size; leave that out of `compare`";
    Ok(if high < LARGEST { Ok(high) } else { Err(Outcome::new(Status::DifferentOutput, cause)) })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn heaps_are_read_and_shown() {
        for (text, shown) in [("1.1x", "110%"), ("112.5 %", "112.5%"), ("2048k", "2M"), ("1500", "1500")] {
            assert_eq!(text.parse::<Heap>().unwrap().to_string(), shown);
        }
        for text in ["", "%", "0%", "-5%", "nan%", "infx", "3G", "big"] {
            assert!(text.parse::<Heap>().is_err(), "{text}");
        }
    }

    #[test]
    fn output_that_depends_on_the_heap_has_no_minimum() {
        let run = |heap| {
            let mut outcome = Outcome::new(Status::Ok, "");
            outcome.stdout_hash = format!("{heap:?}");
            Ok(outcome)
        };
        assert!(minimum(&[Output::Stdout], run).unwrap().unwrap_err().detail.contains("`compare`"));
        assert!(minimum(&[Output::Files], run).unwrap().is_ok());
    }

    #[test]
    fn the_search_ends_just_above_the_need() {
        for need in [0, 1025, 1040, 5000, 777_777, 1 << 30] {
            let fits = |heap: Option<u64>| heap.is_none_or(|heap| heap >= need);
            let run = |heap| Ok(Outcome::new(if fits(heap) { Status::Ok } else { Status::OutOfMemory }, ""));
            let found = minimum(&[Output::Stdout], run).unwrap().ok().unwrap();
            assert!(found >= need && found <= (need + need / PRECISION).max(SMALLEST), "{need}: {found}");
        }
    }
}
