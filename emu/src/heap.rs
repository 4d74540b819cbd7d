//! The two semispaces of the hardware collector, and how large they are.

use tagfree_isa::layout::{ALIGNMENT, HEAP_BASE, HEAP_END, SEMISPACE_STRIDE};

use crate::stop::{LoadError, Stop};
use crate::{Config, Machine};

/// The size of a semispace when the user gives none, at first and at most.
const FIRST_SEMISPACE: u32 = 4 << 20;
const LARGEST_SEMISPACE: u32 = 512 << 20;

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
}

#[derive(Clone, Debug)]
pub(crate) struct Heap {
    /// The base of the semispace in use.
    base: u32,
    semispace: u32,
    largest_semispace: u32,
    statistics: HeapStatistics,
}

impl Heap {
    pub fn new(config: &Config) -> Result<Self, LoadError> {
        let (semispace, largest_semispace) = match config.heap {
            None => (FIRST_SEMISPACE, LARGEST_SEMISPACE),
            Some(bytes) if (1024..=u64::from(HEAP_END - HEAP_BASE)).contains(&bytes) => {
                let semispace = (bytes / 2) as u32 / ALIGNMENT * ALIGNMENT;
                (semispace, semispace)
            }
            Some(bytes) => return Err(LoadError::HeapSize(bytes)),
        };
        Ok(Self { base: HEAP_BASE, semispace, largest_semispace, statistics: HeapStatistics::default() })
    }

    /// The window is the coprocessor's, so the supervisor may not move it.
    pub fn guest_may_move_window_to(&self, _address: u32) -> bool {
        false
    }

    /// The bytes that objects may fill now, and ever.
    pub fn capacity(&self) -> (u32, u32) {
        (self.semispace, self.largest_semispace)
    }
}

impl Machine {
    pub(crate) fn open_heap(&mut self) {
        // A program that allocates little touches only the top of the first semispace: small pages suit that.
        let Heap { base, semispace, .. } = self.heap;
        self.memory.prefer_large_pages(base, (semispace - 1) >> 21 << 21);
        self.memory.prefer_large_pages(base + SEMISPACE_STRIDE, SEMISPACE_STRIDE);
        self.core_mut().window.set(base, base + semispace);
    }

    /// There is one window, and it goes with the turn.
    pub(crate) fn hand_over_window(&mut self, to: usize) {
        let window = std::mem::take(&mut self.core_mut().window);
        self.cores[to].window = window;
    }

    /// Tries to make `bytes` free in the current core's window.
    pub(crate) fn collect(&mut self, _bytes: u32) -> Result<(), Stop> {
        for core in self.cores.iter_mut().filter(|core| core.activity != crate::core::Activity::Off) {
            core.save_stack(&mut self.memory);
            let _roots = core.roots();
        }
        Ok(())
    }

    pub(crate) fn heap_statistics(&self) -> HeapStatistics {
        let allocated_bytes = self.cores.iter().map(|core| core.window.allocated()).sum();
        HeapStatistics { allocated_bytes, ..self.heap.statistics.clone() }
    }
}
