//! The memory system: the cores' caches, the coprocessor's port, and the one memory behind them all.
//!
//! Whoever accesses memory says when, and is told how long that takes. A miss holds a core until the victim
//! has been written back and the whole line has arrived. The caches of several cores snoop: a dirty line is in
//! one of them only.

mod cache;
mod controller;
mod port;

use std::ops::Range;

use tagfree_isa::layout::WORD;

use self::cache::{Cache, Lookup};
use self::controller::Controller;
use self::port::Port;
use super::Cycles;
use super::per_core::PerCore;
use crate::config::Parameters;

/// One of a core's three caches.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum CacheKind {
    Instruction,
    Data,
    Attribute,
}

/// What an access does to its line.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Usage {
    Read,
    Write,
    /// Writes all of it, so that the old contents need not be fetched.
    Overwrite,
}

/// What an access costs a core beyond its instruction's own cycle.
#[derive(Clone, Copy, Default)]
pub(super) struct Delay {
    /// The cycles until the other ports had finished with memory.
    pub contention: Cycles,
    /// Those in which the access then used it.
    pub transfer: Cycles,
    pub misses: u32,
}

#[derive(Clone)]
pub(super) struct MemorySystem {
    /// In the order of [`CacheKind`].
    caches: PerCore<[Cache; 3]>,
    controller: Controller,
    port: Port,
}

impl MemorySystem {
    pub fn new(parameters: &Parameters, cores: usize) -> Self {
        let caches = [parameters.instruction_cache, parameters.data_cache, parameters.attribute_cache];
        Self {
            caches: PerCore::new(caches.map(Cache::new), cores),
            controller: Controller::new(parameters.memory),
            port: Port::new(parameters.collector.write_queue as usize),
        }
    }

    /// From now on, a core's access is this one's.
    pub fn switch_to(&mut self, core: usize) {
        self.caches.switch_to(core);
    }

    /// The current core accesses `bytes` that are no more than a line. `None` if that costs nothing.
    #[inline(always)]
    pub fn access(
        &mut self,
        now: Cycles,
        kind: CacheKind,
        address: u32,
        bytes: u32,
        usage: Usage,
    ) -> Option<Delay> {
        let cache = &mut self.caches.current[kind as usize];
        let (first, last) = (cache.line(address), cache.line(address.wrapping_add(bytes - 1)));
        if first == last && cache.is_ready(first, usage != Usage::Read) {
            return None;
        }
        Some(self.access_slowly(now, kind, [first, last], usage))
    }

    #[inline(never)]
    fn access_slowly(
        &mut self,
        now: Cycles,
        kind: CacheKind,
        [first, last]: [u32; 2],
        usage: Usage,
    ) -> Delay {
        let mut delay = Delay::default();
        if first == last {
            self.bring(now, kind, first, usage, &mut delay);
        } else {
            self.touch(now, kind, first, usage, &mut delay);
            self.touch(now, kind, last, usage, &mut delay);
        }
        delay
    }

    /// The current core writes a run of bytes, and so need not fetch the lines that it covers.
    #[inline(always)]
    pub fn overwrite(&mut self, now: Cycles, kind: CacheKind, address: u32, bytes: u32) -> Delay {
        let (cache, mut delay) = (&self.caches.current[kind as usize], Delay::default());
        let written = u64::from(address)..u64::from(address) + u64::from(bytes);
        for line in cache.line(address)..cache.line(address.saturating_add(bytes - 1)) + 1 {
            let span = self.caches.current[kind as usize].span(line);
            let whole = written.start <= span.start && span.end <= written.end;
            self.touch(now, kind, line, if whole { Usage::Overwrite } else { Usage::Write }, &mut delay);
        }
        delay
    }

    /// A core reads one word past its caches.
    pub fn read_word(&mut self, now: Cycles) -> Delay {
        let transfer = self.controller.read(1);
        Delay { contention: self.controller.book(now, transfer) - now, transfer, misses: 0 }
    }

    /// The cycles for which writing so many bytes past the caches keeps memory busy.
    pub fn write_cycles(&self, bytes: u32) -> Cycles {
        self.controller.write(bytes / WORD)
    }

    /// Something that has no cache writes, and does not wait for that. The next reader will miss.
    pub fn post_write(&mut self, now: Cycles, address: u32, bytes: u32) {
        let cycles = self.flush(address, bytes, true) + self.write_cycles(bytes);
        self.controller.book(now, cycles);
    }

    /// Drops what the caches hold of memory whose contents no longer matter.
    pub fn discard(&mut self, addresses: &Range<u32>) {
        for [_, data, attributes] in self.caches.iter_mut() {
            data.discard(addresses);
            attributes.discard(addresses);
        }
    }

    /// The lines looked up in the caches of one kind, and those that were absent.
    pub fn counts(&self, kind: CacheKind) -> (u64, u64) {
        let caches = || self.caches.iter().map(|caches| &caches[kind as usize]);
        (caches().map(|cache| cache.accesses).sum(), caches().map(|cache| cache.misses).sum())
    }

    pub fn busy_cycles(&self) -> Cycles {
        self.controller.busy
    }

    #[inline(always)]
    fn touch(&mut self, began: Cycles, kind: CacheKind, line: u32, usage: Usage, delay: &mut Delay) {
        if !self.caches.current[kind as usize].is_ready(line, usage != Usage::Read) {
            self.bring(began, kind, line, usage, delay);
        }
    }

    /// Adds the cost of one line to the `delay` of an access that has `began`.
    fn bring(&mut self, began: Cycles, kind: CacheKind, line: u32, usage: Usage, delay: &mut Delay) {
        let (cache, writes) = (&mut self.caches.current[kind as usize], usage != Usage::Read);
        let words = cache.line_words;
        let mut cycles = match cache.look_up(line, writes) {
            Lookup::Hit => return,
            Lookup::FirstWrite => 0,
            Lookup::Miss { dirty_victim } => {
                delay.misses += 1;
                let fill = if usage == Usage::Overwrite { 0 } else { self.controller.read(words) };
                fill + if dirty_victim { self.controller.write(words) } else { 0 }
            }
        };
        let mut shared = false;
        for other in self.caches.others_mut() {
            if let Some(dirty) = other[kind as usize].snoop(line, writes) {
                shared = true;
                cycles += if dirty { self.controller.write(words) } else { 0 };
            }
        }
        // Taking a line from other cores needs the bus, even if no data moves.
        if shared && cycles == 0 {
            cycles = self.controller.write(0);
        }
        if cycles > 0 {
            let now = began + delay.contention + delay.transfer;
            delay.contention += self.controller.book(now, cycles) - now;
            delay.transfer += cycles;
        }
    }

    /// Cleans the bytes in every data and attribute cache, and drops them if the other user of memory `writes`.
    /// Gives the cycles of writing back what was dirty.
    #[inline(always)]
    fn flush(&mut self, address: u32, bytes: u32, writes: bool) -> Cycles {
        let (mut cycles, controller) = (0, &self.controller);
        let mut snoop = |cache: &mut Cache| {
            let (mut line, last) = (cache.line(address), cache.line(address.saturating_add(bytes - 1)));
            while line <= last {
                if cache.snoop(line, writes) == Some(true) {
                    cycles += controller.write(cache.line_words);
                }
                line += 1;
            }
        };
        snoop(&mut self.caches.current[CacheKind::Data as usize]);
        snoop(&mut self.caches.current[CacheKind::Attribute as usize]);
        for other in self.caches.others_mut() {
            other[CacheKind::Data as usize..].iter_mut().for_each(&mut snoop);
        }
        cycles
    }
}
