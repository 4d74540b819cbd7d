//! The two semispaces of the hardware collector: where they are, and how they grow.
//!
//! Evacuated objects fill a semispace from the bottom, and new ones from the top. During a cycle the bottom
//! of tospace is kept for as many bytes as fromspace held, so the collector can never run out of room.

use std::ops::Range;
use std::sync::Arc;

use tagfree_gcucode::Microprogram;
use tagfree_isa::layout::{ALIGNMENT, HEAP_BASE, HEAP_END, SEMISPACE_STRIDE, STATIC_BASE, WORD};

use super::collector_mode::Software;
use super::coprocessor::{Coprocessor, Spaces};
use super::core::Window;
use super::memory::Memory;
use crate::config::{Config, LoadError};
use crate::stop::{MicroFault, Stop};

/// The size of a semispace when the user gives none, at first and at most.
const FIRST_SEMISPACE: u32 = 4 << 20;
const LARGEST_SEMISPACE: u32 = 512 << 20;
/// A semispace grows to this many times the bytes that survive a cycle, in whole large pages.
const GROWTH: u64 = 4;
const LARGE_PAGE: u32 = 2 << 20;
/// The second semispace starts this much late, if it has room to. An old object tends to keep its place in a
/// semispace, and two addresses that differ only in their top bits evict each other from some hosts' caches.
const STAGGER: u32 = 0x1840;

/// The watchdog allows a cycle this many micro-instructions for each word that it could have to visit, and
/// some to spare. The built-in collector needs fewer than 20.
const WATCHDOG_PER_WORD: u64 = 64;
const WATCHDOG_SPARE: u64 = 100_000;

/// What the cycles that are over add up to.
#[derive(Clone, Copy, Default)]
pub(crate) struct Totals {
    pub collections: u64,
    pub max_live_bytes: u64,
    pub copied_bytes: u64,
    pub micro_instructions: u64,
}

#[derive(Clone)]
pub(crate) struct Heap {
    /// With a software collector there is no coprocessor, and the semispaces are empty.
    pub software: Option<Software>,
    /// The `heap_bytes` register.
    pub wanted_bytes: u32,
    /// The semispace in use, which during a cycle is tospace.
    space: Range<u32>,
    /// Where its evacuated objects end, or during a cycle the room that is kept for them.
    floor: u32,
    /// The size of the next tospace.
    next_size: u32,
    largest_size: u32,
    /// If the coprocessor runs beside the cores, a cycle starts when only this much of the semispace is free.
    threshold_percent: u32,
    is_interleaved: bool,
    /// The built-in one is not assembled until it is needed.
    program: Option<Arc<Microprogram>>,
    max_micro_instructions: u64,
    /// A cycle that fails leaves the heap in pieces, so the machine cannot go on.
    failure: Option<Stop>,
    pub totals: Totals,
}

impl Heap {
    pub fn new(config: &Config) -> Result<Self, LoadError> {
        let (size, largest_size) = match config.heap {
            None => (FIRST_SEMISPACE, LARGEST_SEMISPACE),
            Some(bytes) if (1024..=u64::from(HEAP_END - HEAP_BASE)).contains(&bytes) => {
                let size = (bytes / 2) as u32 / ALIGNMENT * ALIGNMENT;
                (size, size)
            }
            Some(bytes) => return Err(LoadError::HeapSize(bytes)),
        };
        let software = |vector| Software { vector, program_cores: config.cores, ..Software::default() };
        let software = config.software_collector.map(software);
        Ok(Self {
            space: HEAP_BASE..HEAP_BASE + if software.is_some() { 0 } else { size },
            software,
            wanted_bytes: config.heap.unwrap_or(0) as u32,
            floor: HEAP_BASE,
            next_size: size,
            largest_size,
            threshold_percent: threshold_percent(config),
            is_interleaved: config.is_interleaved(),
            program: config.microcode.clone(),
            max_micro_instructions: config.max_micro_instructions.unwrap_or(u64::MAX),
            failure: None,
            totals: Totals::default(),
        })
    }

    pub fn is_software(&self) -> bool {
        self.software.is_some()
    }

    pub fn count_collection(&mut self, live_bytes: u32, copied_bytes: u32) {
        self.totals.collections += 1;
        self.totals.max_live_bytes = self.totals.max_live_bytes.max(live_bytes.into());
        self.totals.copied_bytes += u64::from(copied_bytes);
    }

    /// The bytes that objects may fill now, and ever.
    pub fn capacity(&self) -> (u32, u32) {
        (self.space.end - self.space.start, self.largest_size)
    }

    pub fn microprogram(&self) -> Arc<Microprogram> {
        self.program.clone().unwrap_or_else(Microprogram::meyer)
    }

    pub fn has_built_in_microprogram(&self) -> bool {
        self.program.is_none() && !self.is_software()
    }

    /// Fails if a cycle has.
    #[inline]
    pub fn check(&self) -> Result<(), Stop> {
        self.failure.as_ref().map_or(Ok(()), |stop| Err(stop.clone()))
    }

    /// Ends the run for good.
    pub fn fail(&mut self, stop: Stop) -> Stop {
        self.failure.get_or_insert(stop).clone()
    }

    /// Ends the run for good, with a fault of the microprogram.
    pub fn fail_in_microcode(&mut self, coprocessor: &Coprocessor, fault: MicroFault) -> Stop {
        let spent = self.totals.micro_instructions + coprocessor.steps >= self.max_micro_instructions;
        self.fail(match fault {
            MicroFault::Watchdog if spent => Stop::CollectorLimit,
            _ => Stop::Collector(coprocessor.explain(fault)),
        })
    }

    /// Gives the hardware collector's one window its first semispace.
    pub(super) fn open(&self, memory: &Memory, window: &mut Window) {
        // A program that allocates little touches only the top of the first semispace: small pages suit that.
        let Range { start, end } = self.space;
        memory.prefer_large_pages(start, (end - start - 1) / LARGE_PAGE * LARGE_PAGE);
        window.set(start, end);
        self.set_threshold(window, 0);
    }

    /// A program that collects uses enough memory for large pages to pay.
    pub(super) fn prepare_to_collect(&self, memory: &Memory) {
        if self.totals.collections == 0 && self.largest_size >= LARGE_PAGE {
            memory.prefer_large_pages(HEAP_BASE, HEAP_END - HEAP_BASE);
        }
    }

    /// The two parts of the semispace that hold objects: the evacuated ones, and the new ones.
    pub(super) fn filled(&self, window: &Window) -> [Range<u32>; 2] {
        let Range { start, end } = self.space;
        [start..self.floor, window.top.min(end)..end]
    }

    /// The bytes between the two.
    pub fn free_bytes(&self, window: &Window) -> u32 {
        window.top - self.floor
    }

    /// Swaps the semispaces, and gives the coprocessor that is to empty the old one.
    pub(super) fn flip(&mut self, window: &mut Window, roots: Vec<u32>, static_top: u32) -> Coprocessor {
        let used = self.capacity().0 - self.free_bytes(window);
        let second = HEAP_BASE + SEMISPACE_STRIDE + STAGGER.min(SEMISPACE_STRIDE - self.largest_size);
        let start = if self.space.start == HEAP_BASE { second } else { HEAP_BASE };
        let from = std::mem::replace(&mut self.space, start..start + self.next_size);
        self.floor = start + used;
        window.set(self.floor, self.space.end);

        let words = u64::from((used + (static_top - STATIC_BASE)) / WORD);
        let allowed = self.max_micro_instructions.saturating_sub(self.totals.micro_instructions);
        let ample = words * WATCHDOG_PER_WORD + WATCHDOG_SPARE;
        let spaces = Spaces { from, to: start..self.floor, static_top };
        let coprocessor = Coprocessor::new(self.microprogram(), spaces, roots, allowed.min(ample));
        Coprocessor { is_rationed: allowed < ample, ..coprocessor }
    }

    /// Gives the window what the halted coprocessor did not fill, and grows the heap if it may. An `alloc` is
    /// waiting for `wanted` bytes.
    pub(super) fn reopen(
        &mut self,
        window: &mut Window,
        coprocessor: &Coprocessor,
        wanted: u32,
    ) -> Result<(), Stop> {
        self.floor = coprocessor.result().map_err(|fault| self.fail_in_microcode(coprocessor, fault))?;
        let live = self.floor - self.space.start;
        self.count_collection(live, live);
        self.totals.micro_instructions += coprocessor.steps;

        let ample = (u64::from(live) * GROWTH + u64::from(wanted)).next_multiple_of(LARGE_PAGE.into());
        self.next_size = ample.clamp(self.next_size.into(), self.largest_size.into()) as u32;
        // New objects lie at the end of the semispace, so it can grow at once only while there are none.
        let mut top = window.top;
        if top == self.space.end {
            top = self.space.start + self.next_size;
            self.space.end = top;
        }
        window.set(self.floor, top);
        self.set_threshold(window, wanted);
        Ok(())
    }

    pub(super) fn set_interleaved(&mut self, window: &mut Window, is_interleaved: bool) {
        (self.is_interleaved, window.limit) = (is_interleaved, self.floor);
        self.set_threshold(window, 0);
    }

    /// Hides the last of the free memory from `alloc`, which then comes for more in time to start a cycle.
    fn set_threshold(&self, window: &mut Window, wanted: u32) {
        let percent = if self.is_interleaved { self.threshold_percent } else { 0 };
        let threshold = u64::from(self.capacity().0) * u64::from(percent) / 100;
        window.limit += window.free().saturating_sub(wanted).min(threshold as u32);
    }
}

/// A cycle during which no core runs gains nothing by starting early.
fn threshold_percent(config: &Config) -> u32 {
    let stops_the_world = config.microcode.as_ref().is_some_and(|program| program.barrier().is_none());
    if stops_the_world { 0 } else { config.timing.clone().unwrap_or_default().collector.threshold_percent }
}
