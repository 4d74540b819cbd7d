//! The two semispaces of the hardware collector: their size, and the start and end of a cycle.
//!
//! Evacuated objects fill a semispace from the bottom, and new ones from the top. During a cycle the bottom
//! of tospace is kept for as many bytes as fromspace held, so the collector can never run out of room.

use std::ops::Range;
use std::sync::Arc;

use tagfree_gcucode::Microprogram;
use tagfree_isa::layout::{ALIGNMENT, HEAP_BASE, HEAP_END, SEMISPACE_STRIDE, STATIC_BASE, WORD};

use crate::collector_mode::Software;
use crate::coprocessor::{Coprocessor, MicroFault, Microcode, Spaces};
use crate::core::Activity;
use crate::stop::{LoadError, Stop};
use crate::{Config, Engine, Machine, PauseStatistics};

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

/// The collector's figures.
#[derive(Clone, Debug, Default, PartialEq, serde::Serialize)]
#[non_exhaustive]
pub struct HeapStatistics {
    /// The cycles of collection completed.
    pub collections: u64,
    /// The bytes that `alloc` has taken, with headers and padding.
    pub allocated_bytes: u64,
    /// The most bytes that survived one cycle.
    pub max_live_bytes: u64,
    /// The bytes that survived, summed over the cycles.
    pub copied_bytes: u64,
    /// The micro-instructions of the cycles completed.
    pub micro_instructions: u64,
    /// How the cores were held up, if the cycle model runs.
    #[serde(flatten)]
    pub timing: Option<PauseStatistics>,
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
    /// The built-in one is not assembled until it is needed.
    program: Option<Arc<Microprogram>>,
    microcode: Microcode,
    max_micro_instructions: u64,
    /// A cycle that fails leaves the heap in pieces, so the machine cannot go on.
    failure: Option<Stop>,
    statistics: HeapStatistics,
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
            program: config.microcode.clone(),
            microcode: Microcode::new(config.engine == Engine::EagerJit),
            max_micro_instructions: config.max_micro_instructions.unwrap_or(u64::MAX),
            failure: None,
            statistics: HeapStatistics::default(),
        })
    }

    pub fn is_software(&self) -> bool {
        self.software.is_some()
    }

    pub fn count_collection(&mut self, live_bytes: u32, copied_bytes: u32) {
        self.statistics.collections += 1;
        self.statistics.max_live_bytes = self.statistics.max_live_bytes.max(live_bytes.into());
        self.statistics.copied_bytes += u64::from(copied_bytes);
    }

    /// The bytes that objects may fill now, and ever.
    pub fn capacity(&self) -> (u32, u32) {
        (self.space.end - self.space.start, self.largest_size)
    }

    /// The cycles completed.
    pub fn collections(&self) -> u64 {
        self.statistics.collections
    }

    /// The micro-instructions of those.
    pub fn micro_instructions(&self) -> u64 {
        self.statistics.micro_instructions
    }

    pub fn microprogram(&self) -> Arc<Microprogram> {
        self.program.clone().unwrap_or_else(Microprogram::meyer)
    }

    /// Fails if a cycle has.
    pub fn check(&self) -> Result<(), Stop> {
        self.failure.clone().map_or(Ok(()), Err)
    }

    /// Ends the run for good.
    pub fn fail(&mut self, stop: Stop) -> Stop {
        self.failure.get_or_insert(stop).clone()
    }

    /// Ends the run for good, with a fault of the microprogram.
    pub fn blame(&mut self, coprocessor: &Coprocessor, fault: MicroFault) -> Stop {
        let spent = self.statistics.micro_instructions + coprocessor.steps >= self.max_micro_instructions;
        self.fail(match fault {
            MicroFault::Watchdog if spent => Stop::CollectorLimit,
            _ => Stop::Collector(coprocessor.explain(fault)),
        })
    }
}

impl Machine {
    pub(crate) fn open_heap(&mut self) {
        if self.heap.is_software() {
            return;
        }
        // A program that allocates little touches only the top of the first semispace: small pages suit that.
        let Range { start, end } = self.heap.space;
        self.memory.prefer_large_pages(start, (end - start - 1) / LARGE_PAGE * LARGE_PAGE);
        self.core_mut().window.set(start, end);
    }

    /// The hardware collector has one window, and it goes with the turn.
    pub(crate) fn hand_over_window(&mut self, to: usize) {
        if self.heap.is_software() {
            self.exchange_own_word(to);
        } else {
            let window = std::mem::take(&mut self.core_mut().window);
            self.cores[to].window = window;
        }
    }

    /// A program that collects uses enough memory for large pages to pay.
    pub(crate) fn prepare_to_collect(&self) {
        if self.heap.statistics.collections == 0 && self.heap.largest_size >= LARGE_PAGE {
            self.memory.prefer_large_pages(HEAP_BASE, HEAP_END - HEAP_BASE);
        }
    }

    /// The two parts of the semispace that hold objects: the evacuated ones, and the new ones.
    pub(crate) fn filled(&self) -> [Range<u32>; 2] {
        let Range { start, end } = self.heap.space;
        [start..self.heap.floor, self.core().window.top.min(end)..end]
    }

    /// The bytes between the two.
    pub(crate) fn free_bytes(&self) -> u32 {
        self.core().window.top - self.heap.floor
    }

    /// Runs a whole cycle with the cores stopped, to make `bytes` free in the current core's window.
    pub(crate) fn collect(&mut self, bytes: u32) -> Result<(), Stop> {
        let mut coprocessor = self.flip()?;
        let outcome = self.heap.microcode.finish(&mut coprocessor, &mut self.memory);
        outcome.map_err(|fault| self.heap.blame(&coprocessor, fault))?;
        self.release_cores(&coprocessor)?;
        self.end_cycle(&coprocessor, bytes)
    }

    /// Starts a cycle: swaps the semispaces, and gives the coprocessor the roots.
    pub(crate) fn flip(&mut self) -> Result<Coprocessor, Stop> {
        self.heap.check()?;
        self.prepare_to_collect();
        self.save_stacks();
        let [_, young] = self.filled();
        if let Some(lineage) = &mut self.lineage {
            lineage.begin_cycle(young);
        }
        let (roots, used) =
            (self.roots().map(|root| *root).collect(), self.heap.capacity().0 - self.free_bytes());
        let heap = &mut self.heap;
        let second = HEAP_BASE + SEMISPACE_STRIDE + STAGGER.min(SEMISPACE_STRIDE - heap.largest_size);
        let start = if heap.space.start == HEAP_BASE { second } else { HEAP_BASE };
        let from = std::mem::replace(&mut heap.space, start..start + heap.next_size);
        heap.floor = start + used;
        self.cores[self.schedule.current].window.set(heap.floor, heap.space.end);

        let words = u64::from((used + (self.statics.top - STATIC_BASE)) / WORD);
        let allowed = heap.max_micro_instructions.saturating_sub(heap.statistics.micro_instructions);
        let budget = allowed.min(words * WATCHDOG_PER_WORD + WATCHDOG_SPARE);
        let spaces = Spaces { from, to: start..heap.floor, static_top: self.statics.top };
        Ok(Coprocessor::new(heap.microprogram(), spaces, roots, budget))
    }

    /// Gives the cores their pointer registers back.
    pub(crate) fn release_cores(&mut self, coprocessor: &Coprocessor) -> Result<(), Stop> {
        coprocessor.check_roots().map_err(|fault| self.heap.blame(coprocessor, fault))?;
        self.roots().zip(&coprocessor.roots).for_each(|(register, &root)| *register = root);
        Ok(())
    }

    /// Gives the cores what the halted coprocessor did not fill, and grows the heap if it may. An `alloc` is
    /// waiting for `wanted` bytes.
    pub(crate) fn end_cycle(&mut self, coprocessor: &Coprocessor, wanted: u32) -> Result<(), Stop> {
        let heap = &mut self.heap;
        heap.floor = coprocessor.result().map_err(|fault| heap.blame(coprocessor, fault))?;
        if let Some(lineage) = &mut self.lineage {
            lineage.end_cycle(&self.memory);
        }
        let live = heap.floor - heap.space.start;
        heap.count_collection(live, live);
        heap.statistics.micro_instructions += coprocessor.steps;

        let ample = (u64::from(live) * GROWTH + u64::from(wanted)).next_multiple_of(LARGE_PAGE.into());
        heap.next_size = ample.clamp(heap.next_size.into(), heap.largest_size.into()) as u32;
        let window = &mut self.cores[self.schedule.current].window;
        // New objects lie at the end of the semispace, so it can grow at once only while there are none.
        let mut top = window.top;
        if top == heap.space.end {
            top = heap.space.start + heap.next_size;
            heap.space.end = top;
        }
        window.set(heap.floor, top);
        Ok(())
    }

    /// The registers of all cores that may point into the heap.
    pub(crate) fn roots(&mut self) -> impl Iterator<Item = &mut u32> {
        self.cores.iter_mut().filter(|core| core.activity != Activity::Off).flat_map(|core| core.roots())
    }

    /// Brings the headers of the running stacks up to date.
    pub(crate) fn save_stacks(&mut self) {
        for core in self.cores.iter().filter(|core| core.activity != Activity::Off) {
            core.save_stack(&mut self.memory);
        }
    }

    pub(crate) fn heap_statistics(&self, timing: Option<PauseStatistics>) -> HeapStatistics {
        let allocated_bytes = self.cores.iter().map(|core| core.window.allocated()).sum();
        HeapStatistics { allocated_bytes, timing, ..self.heap.statistics.clone() }
    }
}
