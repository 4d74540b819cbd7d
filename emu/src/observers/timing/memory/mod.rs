//! The memory system: the cores' caches, the coprocessor's port, and the one memory behind them all.
//!
//! Whoever accesses memory says when, and is told how long that takes. A miss holds a core until the victim
//! has been written back and the whole line has arrived. The caches of several cores snoop: a dirty line is in
//! one of them only.

pub(crate) mod cache;
mod controller;
mod port;

use std::ops::Range;

use tagfree_isa::layout::WORD;

use self::cache::{Caches, Lookup};
use self::controller::Controller;
use self::port::Port;
use super::Cycles;
use crate::config::Parameters;

/// One of a core's three caches.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum CacheKind {
    Instruction,
    Data,
    Attribute,
}

/// What an access does to its line.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Usage {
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
    caches: [Caches; 3],
    controller: Controller,
    port: Port,
}

impl MemorySystem {
    pub fn new(parameters: &Parameters, cores: usize) -> Self {
        let caches = [parameters.instruction_cache, parameters.data_cache, parameters.attribute_cache];
        Self::with_caches(parameters, caches.map(|geometry| Caches::new(geometry, cores)))
    }

    /// One that has done nothing yet, but whose caches hold what these do.
    pub fn restarted(mut self, parameters: &Parameters) -> Self {
        for caches in &mut self.caches {
            (caches.accesses, caches.misses) = (0, 0);
        }
        Self::with_caches(parameters, self.caches)
    }

    fn with_caches(parameters: &Parameters, caches: [Caches; 3]) -> Self {
        Self {
            caches,
            controller: Controller::new(parameters.memory),
            port: Port::new(parameters.collector.write_queue as usize),
        }
    }

    /// From now on, a core's access is this one's.
    #[inline]
    pub fn switch_to(&mut self, core: usize) {
        self.caches.iter_mut().for_each(|caches| caches.switch_to(core));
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
        let cache = &mut self.caches[kind as usize];
        let line = cache.line(address);
        if line == cache.line(address.wrapping_add(bytes - 1)) && cache.is_ready(line, usage != Usage::Read) {
            cache.accesses += 1;
            return None;
        }
        Some(self.access_aside(now, kind, address, bytes, usage))
    }

    #[inline(never)]
    fn access_aside(
        &mut self,
        now: Cycles,
        kind: CacheKind,
        address: u32,
        bytes: u32,
        usage: Usage,
    ) -> Delay {
        self.caches[kind as usize].accesses += 1;
        self.access_counted(now, kind, address, bytes, usage)
    }

    /// Likewise, for an access that has been counted already, and is not likely to be free.
    #[inline(always)]
    pub fn access_counted(
        &mut self,
        now: Cycles,
        kind: CacheKind,
        address: u32,
        bytes: u32,
        usage: Usage,
    ) -> Delay {
        let cache = &self.caches[kind as usize];
        let (first, last) = (cache.line(address), cache.line(address.wrapping_add(bytes - 1)));
        if first == last {
            return self.bring(now, kind, first, usage, Delay::default());
        }
        // Taken apart so that both paths keep the fields in registers. Returned whole, the delay
        // goes through memory on the common path too, where reading it back stalls the host.
        let Delay { contention, transfer, misses } = self.bring_both(now, kind, [first, last], usage);
        Delay { contention, transfer, misses }
    }

    #[cold]
    fn bring_both(&mut self, now: Cycles, kind: CacheKind, lines: [u32; 2], usage: Usage) -> Delay {
        self.caches[kind as usize].accesses += 1;
        lines.into_iter().fold(Delay::default(), |delay, line| self.bring(now, kind, line, usage, delay))
    }

    /// The current core writes a run of bytes, and so need not fetch the lines that it covers.
    #[inline(always)]
    pub fn overwrite(&mut self, now: Cycles, kind: CacheKind, address: u32, bytes: u32) -> Delay {
        let (cache, mut delay) = (&self.caches[kind as usize], Delay::default());
        let written = u64::from(address)..u64::from(address) + u64::from(bytes);
        for line in cache.line(address)..cache.line(address.saturating_add(bytes - 1)) + 1 {
            let span = self.caches[kind as usize].span(line);
            let whole = written.start <= span.start && span.end <= written.end;
            self.caches[kind as usize].accesses += 1;
            delay = self.bring(now, kind, line, if whole { Usage::Overwrite } else { Usage::Write }, delay);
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
        let [_, data, attributes] = &mut self.caches;
        data.discard(addresses);
        attributes.discard(addresses);
    }

    /// The lines looked up in the caches of one kind, and those that were absent.
    pub fn counts(&self, kind: CacheKind) -> (u64, u64) {
        (self.caches[kind as usize].accesses, self.caches[kind as usize].misses)
    }

    #[inline(always)]
    pub fn count_accesses(&mut self, kind: CacheKind, accesses: u64) {
        self.caches[kind as usize].accesses += accesses;
    }

    pub fn own_tags(&self, kind: CacheKind) -> &[u32] {
        self.caches[kind as usize].own_tags()
    }

    /// Whether an access is sure not to need memory, though it may reorder its set.
    #[inline(always)]
    pub fn stays_in_cache(&self, kind: CacheKind, address: u32, bytes: u32) -> bool {
        let cache = &self.caches[kind as usize];
        cache.line(address) == cache.line(address.wrapping_add(bytes - 1))
            && cache.holds_alone(cache.line(address))
    }

    /// Whether fetching an instruction would change nothing.
    pub fn has_fetched(&self, pc: u32) -> bool {
        let cache = &self.caches[CacheKind::Instruction as usize];
        cache.is_ready(cache.line(pc), false)
    }

    pub fn busy_cycles(&self) -> Cycles {
        self.controller.busy
    }

    /// Adds the cost of one line to the `delay` of an access that has `began`.
    #[inline(always)]
    fn bring(&mut self, began: Cycles, kind: CacheKind, line: u32, usage: Usage, mut delay: Delay) -> Delay {
        let (cache, writes) = (&mut self.caches[kind as usize], usage != Usage::Read);
        let words = cache.line_words;
        let mut cycles = match cache.look_up(line, writes) {
            Lookup::Hit => return delay,
            Lookup::FirstWrite => 0,
            Lookup::Miss { dirty_victim } => {
                delay.misses += 1;
                let fill = if usage == Usage::Overwrite { 0 } else { self.controller.read(words) };
                fill + self.controller.write(words) * Cycles::from(dirty_victim)
            }
        };
        // Nothing writes to code, so its copies never matter.
        if kind != CacheKind::Instruction && cache.has_other_cores() {
            let copies = cache.snoop_others(line, writes);
            cycles += self.controller.write(words) * Cycles::from(copies.written_back);
            // Taking a line from other cores needs the bus, even if no data moves.
            if copies.are_dropped && cycles == 0 {
                cycles = self.controller.write(0);
            }
        }
        if cycles > 0 {
            let now = began + delay.contention + delay.transfer;
            delay.contention += self.controller.book(now, cycles) - now;
            delay.transfer += cycles;
        }
        delay
    }

    /// Cleans the bytes in every data and attribute cache, and drops them if the other user of memory `writes`.
    /// Gives the cycles of writing back what was dirty.
    #[inline(always)]
    fn flush(&mut self, address: u32, bytes: u32, writes: bool) -> Cycles {
        let (Self { caches: [_, data, attributes], controller, .. }, last) =
            (self, address.saturating_add(bytes - 1));
        flush(data, controller, [address, last], writes)
            + flush(attributes, controller, [address, last], writes)
    }
}

#[inline(always)]
fn flush(caches: &mut Caches, controller: &Controller, [first, last]: [u32; 2], writes: bool) -> Cycles {
    let (mut line, last, mut cycles) = (caches.line(first), caches.line(last), 0);
    loop {
        let written_back = caches.snoop(line, writes).written_back;
        if written_back > 0 {
            cycles += controller.write(caches.line_words) * Cycles::from(written_back);
        }
        if line == last {
            return cycles;
        }
        line += 1;
    }
}
