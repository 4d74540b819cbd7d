//! Messages that compiled code only counts, because they are the same each time and the host wants just totals.

use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};

use crate::observers::rpa::Message;

/// Compiled code holds the address of its count, so it must not move.
pub(super) struct Total {
    pub message: Message,
    /// The instructions of the query that sends it, and nothing else.
    pub query_instructions: u64,
    times: AtomicU64,
}

impl Total {
    pub fn new(message: Message, query_instructions: u64) -> Arc<Self> {
        Arc::new(Self { message, query_instructions, times: 0.into() })
    }

    /// The host address of the count.
    pub fn address(&self) -> usize {
        self.times.as_ptr().expose_provenance()
    }

    /// How often the message has been sent since the last call.
    pub fn take(&self) -> u64 {
        // Only the guest's thread counts, so this needs no lock.
        let times = self.times.load(Ordering::Relaxed);
        self.times.store(0, Ordering::Relaxed);
        times
    }
}
