//! What compiled code only counts: a message that is the same each time, or some instructions for RPA's tally.

use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};

use crate::observers::rpa::{Message, Passage};

/// Compiled code holds the address of its count, so it must not move.
pub(super) struct Total {
    pub counted: Counted,
    times: AtomicU64,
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

impl Total {
    pub fn new(counted: Counted) -> Arc<Self> {
        Arc::new(Self { counted, times: 0.into() })
    }

    /// The host address of the count.
    pub fn address(&self) -> usize {
        self.times.as_ptr().expose_provenance()
    }

    /// How often it has been counted since the last call.
    pub fn take(&self) -> u64 {
        // Only the guest's thread counts, so this needs no lock.
        let times = self.times.load(Ordering::Relaxed);
        self.times.store(0, Ordering::Relaxed);
        times
    }
}
