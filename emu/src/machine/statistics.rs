//! The figures of a run.

use super::{Machine, RegionStatistics};
use crate::observers::rpa::RpaStatistics;
use crate::observers::timing::{PauseStatistics, Timing, TimingStatistics};
use crate::state::heap::Totals;

/// What a run has done so far. As JSON, this is the file that `--stats` writes.
#[derive(Clone, Debug, PartialEq, serde::Serialize)]
#[non_exhaustive]
pub struct Statistics {
    /// The version of the JSON's form.
    pub version: u32,
    /// The instructions that all cores have completed.
    pub instructions: u64,
    /// The cycle model's figures, if it runs.
    #[serde(flatten)]
    pub timing: Option<TimingStatistics>,
    /// The collector's figures.
    pub gc: HeapStatistics,
    /// The profiling hardware's figures, if it has been used.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub rpa: Option<RpaStatistics>,
    /// The part of the run that these figures cover, if that is not all of it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub region: Option<RegionStatistics>,
}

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

impl Statistics {
    /// Without what had been counted at the `start` of a region, which the cycle model's figures never include.
    pub(super) fn since(mut self, start: &Self) -> Self {
        self.instructions -= start.instructions;
        self.gc.collections -= start.gc.collections;
        self.gc.allocated_bytes -= start.gc.allocated_bytes;
        self.gc.copied_bytes -= start.gc.copied_bytes;
        self.gc.micro_instructions -= start.gc.micro_instructions;
        if let Some((rpa, start)) = self.rpa.as_mut().zip(start.rpa.as_ref()) {
            rpa.records -= start.records;
            rpa.sent -= start.sent;
            rpa.query_instructions -= start.query_instructions;
            rpa.queue_stalls -= start.queue_stalls;
        }
        self
    }
}

impl Machine {
    /// What the run has done so far, or its [region](Machine::enter_stage) if it has one.
    pub fn statistics(&self) -> Statistics {
        let Some(region) = &self.run_state.region else { return self.whole_statistics() };
        let figures = match (&region.figures, &region.at_start) {
            (Some(figures), _) => figures.clone(),
            (None, start) => start.iter().fold(self.whole_statistics(), Statistics::since),
        };
        Statistics { region: Some(region.bounds), ..figures }
    }

    fn whole_statistics(&self) -> Statistics {
        let (state, observers) = (self.state(), &self.run_state.observers);
        let Totals { collections, max_live_bytes, copied_bytes, micro_instructions } = state.heap.totals;
        Statistics {
            version: 1,
            instructions: state.schedule.instructions,
            timing: observers.timing.as_ref().map(Timing::statistics),
            gc: HeapStatistics {
                collections,
                allocated_bytes: state.cores.iter().map(|core| core.window.allocated()).sum(),
                max_live_bytes,
                copied_bytes,
                micro_instructions,
                timing: observers.timing.as_ref().map(Timing::pause_statistics),
            },
            rpa: observers.rpa.statistics(),
            region: None,
        }
    }
}
