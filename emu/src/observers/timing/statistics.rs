//! What the cycle model has measured.

use std::collections::BTreeMap;

use serde::Serialize;

use super::memory::CacheKind;
use super::pauses::{PauseBucket, histogram};
use super::{CoreTiming, Cycles, Timing};

/// The smallest window for which the minimum mutator utilization is given.
const FIRST_WINDOW: Cycles = 100;

macro_rules! causes {
    ($(#[doc = $doc:literal])+ $set:ident { $($(#[doc = $meaning:literal])+ $cause:ident $name:literal,)+ }) => {
        $(#[doc = $doc])+
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub(crate) enum $set {
            $($(#[doc = $meaning])+ $cause,)+
        }

        impl $set {
            /// The keys in the statistics, in the order of the causes.
            pub(super) const NAMES: &[&str] = &[$($name),+];
        }
    };
}

causes! {
    /// Why a core completed no instruction in a cycle.
    Stall {
        /// An operand was still being loaded.
        LoadUse "load_use",
        /// An object's attributes were still being loaded.
        AttributeUse "attribute_use",
        /// A slow operation held the execute stage.
        Execute "execute",
        /// The flow of control changed.
        Branch "branch",
        /// The trap handler was being entered.
        Trap "trap",
        /// `alloc` was clearing its object.
        Allocation "allocation",
        /// The instruction cache was using memory.
        InstructionCache "instruction_cache",
        /// The data cache was using memory.
        DataCache "data_cache",
        /// The attribute cache was using memory.
        AttributeCache "attribute_cache",
        /// A cache was waiting for another port to finish with memory.
        Contention "memory_contention",
        /// A pause.
        Collector "collector",
        /// RPA had no free profile network.
        ProfileNetwork "profile_network",
        /// RPA had no free buffer.
        ProfileBuffer "profile_buffer",
        /// The queues of a pool were full.
        ProfileQueue "profile_queue",
    }
}

causes! {
    /// Why a core was held for the collector.
    Pause {
        /// The cores were stopped at the start of a cycle.
        Roots "roots",
        /// It had loaded a pointer to fromspace.
        ReadBarrier "read_barrier",
        /// It needed a line that the collector had locked.
        LineLock "line_lock",
        /// It needed memory that only the end of a cycle could give.
        Starvation "starvation",
        /// It had asked for a whole cycle.
        Requested "requested",
        /// A software collector was giving it a new window, and doing any work that was due.
        Refill "refill",
        /// A write barrier, a long `alloc` or a stack's bounds had called a software collector.
        Flush "flush",
        /// The queues that a software collector's cores read had no room for its message.
        FullQueue "full_queue",
    }
}

/// The cycle model's figures, apart from the collector's.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct TimingStatistics {
    /// The length of the run.
    pub cycles: u64,
    /// The clock, to turn that into time.
    pub megahertz: u32,
    /// The cycles in which cores were at work or stalled, for each instruction.
    pub cpi: f64,
    /// The cycles lost, by cause, summed over the cores.
    pub stall_cycles: BTreeMap<&'static str, u64>,
    /// The `instruction`, `data` and `attribute` caches, summed over the cores.
    pub caches: BTreeMap<&'static str, CacheStatistics>,
    /// The cycles in which memory was in use.
    pub memory_busy_cycles: u64,
    /// Each core's share.
    pub cores: Vec<CoreStatistics>,
}

/// The figures of one kind of cache.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct CacheStatistics {
    /// The lines looked up.
    pub accesses: u64,
    /// Those that were absent.
    pub misses: u64,
    /// The second over the first.
    pub miss_rate: f64,
}

/// Where one core's cycles went. The three add up to the length of the run.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct CoreStatistics {
    /// The instructions completed, which take a cycle each.
    pub instructions: u64,
    /// The cycles stalled.
    pub stall_cycles: u64,
    /// The cycles before it was started, or in `wait`.
    pub idle_cycles: u64,
}

/// How the collector held the cores up.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct PauseStatistics {
    /// The longest that a core was held without a break, for any causes.
    pub max_pause_cycles: u64,
    /// The lengths of all cores' pauses, counted in the same way.
    pub pause_histogram: Vec<PauseBucket>,
    /// The cycles that cores waited for memory to be freed.
    pub starved_cycles: u64,
    /// The cycles in which a collection was under way.
    pub active_cycles: u64,
    /// The cycles in which the coprocessor ran, or in which cores worked in collector mode, summed.
    pub collector_cycles: u64,
    /// The cycles that cores spent on the read barrier, or on write barriers.
    pub barrier_cycles: u64,
    /// The pauses, by cause.
    pub pauses: BTreeMap<&'static str, Pauses>,
    /// The phases of a concurrent software collector, by name.
    #[serde(skip_serializing_if = "BTreeMap::is_empty")]
    pub phases: BTreeMap<&'static str, PhaseStatistics>,
    /// The minimum mutator utilization for windows of 100, 200, 500, 1000 and so on, and for the whole run.
    pub mmu: Vec<Utilization>,
}

/// The figures of one phase of a collector, over all collections.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize)]
#[non_exhaustive]
pub struct PhaseStatistics {
    /// How often it ran to its end.
    pub count: u64,
    /// Its cycles from start to end, summed.
    pub cycles: u64,
    /// Those of its longest run.
    pub max_cycles: u64,
    /// The members of its set, or the chunks, that it dealt with.
    pub items: u64,
}

/// The pauses of one cause.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Pauses {
    /// How many there were.
    pub count: u64,
    /// Their total length.
    pub cycles: u64,
    /// The length of the longest.
    pub max_cycles: u64,
}

/// A point of the curve of minimum mutator utilization.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Utilization {
    /// The length of the window.
    pub window_cycles: u64,
    /// The least share of any such window in which a core was not paused.
    pub utilization: f64,
}

fn ratio(part: u64, whole: u64) -> f64 {
    part as f64 / whole.max(1) as f64
}

impl Timing {
    pub fn statistics(&self) -> TimingStatistics {
        let cycles = self.elapsed();
        let share = |core: &CoreTiming| {
            let stall_cycles = core.stalls.iter().sum();
            let instructions = core.now - core.idle - stall_cycles;
            CoreStatistics { instructions, stall_cycles, idle_cycles: cycles - core.now + core.idle }
        };
        let cores: Vec<_> = self.cores.iter().map(share).collect();
        let instructions = cores.iter().map(|core| core.instructions).sum();
        let stalled = |cause: usize| self.cores.iter().map(|core| core.stalls[cause]).sum();
        let cache = |kind| {
            let (accesses, misses) = self.memory.counts(kind);
            // Most fetches are from the line of the one before, and are not looked up.
            let accesses = if kind == CacheKind::Instruction { misses.max(instructions) } else { accesses };
            CacheStatistics { accesses, misses, miss_rate: ratio(misses, accesses) }
        };
        TimingStatistics {
            cycles,
            megahertz: self.parameters.core.megahertz,
            cpi: ratio(cores.iter().map(|core| core.instructions + core.stall_cycles).sum(), instructions),
            stall_cycles: Stall::NAMES.iter().copied().zip((0..).map(stalled)).collect(),
            caches: BTreeMap::from([
                ("instruction", cache(CacheKind::Instruction)),
                ("data", cache(CacheKind::Data)),
                ("attribute", cache(CacheKind::Attribute)),
            ]),
            memory_busy_cycles: self.memory.busy_cycles(),
            cores,
        }
    }

    pub fn pause_statistics(&self) -> PauseStatistics {
        let total = self.elapsed();
        let decades = std::iter::successors(Some(FIRST_WINDOW), |window| window.checked_mul(10));
        let windows =
            decades.flat_map(|decade| [decade, 2 * decade, 5 * decade]).take_while(|&window| window < total);
        let max_pause_cycles = self.cores.iter().map(|core| core.pauses.longest()).max().unwrap_or(0);
        let point = |window_cycles| {
            let most = || self.cores.iter().map(|core| core.pauses.most_paused(window_cycles, total)).max();
            let paused = if window_cycles <= max_pause_cycles { Some(window_cycles) } else { most() };
            Utilization { window_cycles, utilization: 1.0 - ratio(paused.unwrap_or(0), window_cycles) }
        };
        PauseStatistics {
            max_pause_cycles,
            pause_histogram: histogram(self.cores.iter().map(|core| &core.pauses)),
            starved_cycles: self.pauses[Pause::Starvation as usize].cycles,
            active_cycles: self.coprocessor.active() + self.software_active(),
            collector_cycles: self.coprocessor.active() + self.software_work(),
            barrier_cycles: self.pauses[Pause::ReadBarrier as usize].cycles + self.software.barriers,
            pauses: Pause::NAMES.iter().copied().zip(self.pauses).collect(),
            phases: self.software.phases.clone(),
            mmu: windows.chain([total]).map(point).collect(),
        }
    }
}
