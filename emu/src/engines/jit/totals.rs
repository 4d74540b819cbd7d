//! What compiled code only counts: a message that is the same each time, or some instructions for RPA's tally.

use crate::observers::rpa::{Message, Passage};

pub(super) struct Total {
    pub counted: Counted,
    /// The number of its [counter](super::frame::counter_offset).
    pub counter: u32,
}

/// Those of one region.
#[derive(Default)]
pub(super) struct Totals {
    pub each: Vec<Total>,
    /// The counters that this region and the earlier ones use.
    pub counters: u32,
}

pub(super) enum Counted {
    /// With the instructions of the query that sends it and nothing else.
    Message(Message, u64),
    Passages(Passages),
}

/// How often each of some instructions has run. A number may be negative, if more has been counted than has run.
#[derive(Clone, Default)]
pub(super) struct Passages(pub Vec<(Passage, i32)>);

impl Passages {
    pub fn add(&mut self, passage: Passage, times: i32) {
        match self.0.iter().position(|&(other, _)| other == passage) {
            Some(position) if self.0[position].1 == -times => _ = self.0.swap_remove(position),
            Some(position) => self.0[position].1 += times,
            None => self.0.push((passage, times)),
        }
    }
}
