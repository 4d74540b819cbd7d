//! The coprocessor's clock and its port to memory.
//!
//! It has no cache. It has a buffer for the rest of a line that it has begun to read in order, and a short
//! queue of stores. Before each access it flushes the line from the cores' data and attribute caches.

use std::collections::VecDeque;
use std::ops::Range;

use tagfree_gcucode::LOCK_BYTES;
use tagfree_isa::layout::WORD;

use super::cache::Cache;
use super::caches::Kind;
use super::{Cycles, Pause, Timing};
use crate::coprocessor::Traffic;

#[derive(Clone, Debug, Default)]
pub(super) struct Port {
    now: Cycles,
    /// When the cycle of collection began, if one is under way, and the length of the earlier ones.
    pub began: Option<Cycles>,
    earlier: Cycles,
    /// The addresses in the read buffer, and when the first of them began to arrive.
    buffer: Range<u64>,
    buffer_arrives: Cycles,
    /// When each store under way will be done.
    stores: VecDeque<Cycles>,
    /// The address at which a store would continue the last one's burst.
    burst_end: u64,
}

impl Port {
    pub fn active(&self) -> Cycles {
        self.earlier + self.began.map_or(0, |began| self.now - began)
    }
}

impl Timing {
    /// The current core has started a cycle.
    pub fn begin_collection(&mut self) {
        let now = self.now().max(self.port.now);
        self.port.began = Some(now);
        self.port.now = now + Cycles::from(self.parameters.collector.stop_cycles);
        self.port.buffer = 0..0;
    }

    /// The cycle is over, and what the caches hold of fromspace is garbage.
    pub fn end_collection(&mut self, fromspace: &Range<u32>) {
        self.timeline.add_collection(self.port.began, self.port.now);
        (self.port.earlier, self.port.began) = (self.port.active(), None);
        for core in 0..self.cores.len() {
            self.cores[core].caches[Kind::Data as usize..]
                .iter_mut()
                .for_each(|cache| cache.discard(fromspace));
        }
    }

    /// Whether the coprocessor's next step comes before the current core's.
    #[inline(always)]
    pub fn coprocessor_is_behind(&self) -> bool {
        self.port.now < self.now()
    }

    /// The coprocessor takes the current core's interrupt.
    pub fn interrupt_coprocessor(&mut self) {
        self.port.now =
            self.port.now.max(self.now()) + Cycles::from(self.parameters.collector.interrupt_cycles);
    }

    /// The current core has had to wait for all that the coprocessor has done. For the roots, all cores have.
    pub fn wait_for_coprocessor(&mut self, cause: Pause) {
        let cycles = self.port.now.saturating_sub(self.now());
        for core in 0..self.cores.len() {
            if core == self.cores.number() || cause == Pause::Roots && self.cores[core].running {
                self.pause(core, cause, cycles);
            }
        }
        if cause == Pause::Starvation {
            self.famine_end = self.port.now;
        }
    }

    /// The coprocessor has run a micro-instruction.
    #[inline(always)]
    pub fn micro_instruction(&mut self, traffic: Option<Traffic>) {
        if let Some(traffic) = traffic {
            let flush = self.flush(traffic.address, traffic.bytes, traffic.store || traffic.locked);
            if traffic.store { self.post_store(traffic, flush) } else { self.await_load(traffic, flush) }
        }
        self.port.now += Cycles::from(self.parameters.collector.step_cycles);
    }

    /// Gives the cycles of writing back what was dirty.
    #[inline(always)]
    pub(super) fn flush(&mut self, address: u32, bytes: u32, drop: bool) -> Cycles {
        let (mut cycles, controller) = (0, &self.controller);
        let mut snoop = |cache: &mut Cache| {
            let (first, last) = (cache.line(address), cache.line(address.saturating_add(bytes - 1)));
            let mut line = first;
            while line <= last {
                if cache.snoop(line, drop) == Some(true) {
                    cycles += controller.write(cache.line_words);
                }
                line += 1;
            }
        };
        snoop(&mut self.cores.current.caches[Kind::Data as usize]);
        snoop(&mut self.cores.current.caches[Kind::Attribute as usize]);
        for core in &mut self.cores.others {
            core.caches[Kind::Data as usize..].iter_mut().for_each(&mut snoop);
        }
        cycles
    }

    #[inline(always)]
    fn await_load(&mut self, traffic: Traffic, flush: Cycles) {
        let (wanted, port) = (span(traffic), &mut self.port);
        if flush == 0 && port.buffer.start <= wanted.start && wanted.end <= port.buffer.end {
            // Even a word that is at hand takes a cycle to reach its register.
            let arrival =
                port.buffer_arrives + self.controller.burst(words(&(port.buffer.start..wanted.end)));
            port.now = arrival.max(port.now + 1);
            return;
        }
        let ahead = traffic.advancing || traffic.locked;
        let read =
            wanted.start..if ahead { wanted.end.next_multiple_of(LOCK_BYTES.into()) } else { wanted.end };
        let start = self.controller.book(port.now, flush + self.controller.read(words(&read)));
        let arrives = start + flush + self.controller.read(0);
        port.now = arrives + self.controller.burst(words(&wanted));
        port.burst_end = 0;
        if ahead {
            (port.buffer, port.buffer_arrives) = (read, arrives);
        }
    }

    #[inline(always)]
    fn post_store(&mut self, traffic: Traffic, flush: Cycles) {
        let (written, port) = (span(traffic), &mut self.port);
        if port.stores.len() == self.parameters.collector.write_queue as usize {
            port.now = port.now.max(port.stores.pop_front().unwrap_or(0));
        }
        let continues = written.start == port.burst_end && !written.start.is_multiple_of(LOCK_BYTES.into());
        let words = words(&written);
        let cycles =
            flush + if continues { self.controller.burst(words) } else { self.controller.write(words) };
        port.stores.push_back(self.controller.book(port.now, cycles) + cycles);
        port.burst_end = written.end;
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
