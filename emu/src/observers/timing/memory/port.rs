//! The coprocessor's port to memory.
//!
//! It has no cache. It has a buffer for the rest of a line that it has begun to read in order, and a short
//! queue of stores. Before each access it flushes the line from the cores' data and attribute caches.

use std::ops::Range;

use tagfree_gcucode::LOCK_BYTES;
use tagfree_isa::layout::WORD;

use super::MemorySystem;
use crate::observers::timing::Cycles;
use crate::state::coprocessor::Traffic;

#[derive(Clone, Debug)]
pub(super) struct Port {
    /// The addresses in the read buffer, and when the first of them began to arrive.
    buffer: Range<u64>,
    buffer_arrives: Cycles,
    /// When each place of the queue of stores is free again, and the one that the next store takes.
    stores: Box<[Cycles]>,
    next_store: usize,
    /// The address at which a store would continue the last one's burst.
    burst_end: u64,
}

impl Port {
    pub fn new(most_stores: usize) -> Self {
        Self {
            buffer: 0..0,
            buffer_arrives: 0,
            stores: vec![0; most_stores].into(),
            next_store: 0,
            burst_end: 0,
        }
    }
}

impl MemorySystem {
    /// The coprocessor accesses memory. Gives when it can go on.
    #[inline(always)]
    pub fn coprocessor_access(&mut self, now: Cycles, traffic: Traffic) -> Cycles {
        let flush = self.flush(traffic.address, traffic.bytes, traffic.store || traffic.locked);
        if traffic.store {
            self.post_store(now, traffic, flush)
        } else {
            self.await_load(now, traffic, flush)
        }
    }

    /// What the coprocessor read ahead in the last cycle is stale.
    pub fn empty_read_buffer(&mut self) {
        self.port.buffer = 0..0;
    }

    #[inline(always)]
    fn await_load(&mut self, now: Cycles, traffic: Traffic, flush: Cycles) -> Cycles {
        let (wanted, port) = (span(traffic), &mut self.port);
        if flush == 0 && port.buffer.start <= wanted.start && wanted.end <= port.buffer.end {
            // Even a word that is at hand takes a cycle to reach its register.
            let arrival =
                port.buffer_arrives + self.controller.burst(words(&(port.buffer.start..wanted.end)));
            return arrival.max(now + 1);
        }
        let ahead = traffic.advancing || traffic.locked;
        let read =
            wanted.start..if ahead { wanted.end.next_multiple_of(LOCK_BYTES.into()) } else { wanted.end };
        let start = self.controller.book(now, flush + self.controller.read(words(&read)));
        let arrives = start + flush + self.controller.read(0);
        port.burst_end = 0;
        if ahead {
            (port.buffer, port.buffer_arrives) = (read, arrives);
        }
        arrives + self.controller.burst(words(&wanted))
    }

    #[inline(always)]
    fn post_store(&mut self, mut now: Cycles, traffic: Traffic, flush: Cycles) -> Cycles {
        let (written, port) = (span(traffic), &mut self.port);
        let place = port.next_store;
        port.next_store = if place + 1 == port.stores.len() { 0 } else { place + 1 };
        now = now.max(port.stores[place]);
        let continues = written.start == port.burst_end && !written.start.is_multiple_of(LOCK_BYTES.into());
        let words = words(&written);
        let cycles =
            flush + if continues { self.controller.burst(words) } else { self.controller.write(words) };
        port.stores[place] = self.controller.book(now, cycles) + cycles;
        port.burst_end = written.end;
        now
    }
}

#[inline(always)]
fn span(traffic: Traffic) -> Range<u64> {
    u64::from(traffic.address)..u64::from(traffic.address) + u64::from(traffic.bytes)
}

#[inline(always)]
fn words(addresses: &Range<u64>) -> u32 {
    ((addresses.end - addresses.start) as u32).div_ceil(WORD)
}
