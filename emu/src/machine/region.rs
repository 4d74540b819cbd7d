//! Measuring only a part of a run.

use super::{Machine, RunState, Statistics};
use crate::engines::watcher::Unwatched;
use crate::observers::timing::{Span, Timing};
use crate::stop::Stop;

/// Where a run is, relative to the region of it that is measured. The stages come in this order.
///
/// Outside the region the machine runs as it does without the cycle model, and attached queries rest.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub enum Stage {
    /// The region has yet to begin.
    Before,
    /// Likewise, but the caches are kept as the cores would fill them. That changes nothing else.
    Warming,
    /// The clocks and the statistics start from zero.
    Inside,
    /// The statistics and the timeline stay as they were at the end of the region.
    After,
}

/// Where a region lies in its run. In `--stats` this is `region`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, serde::Serialize)]
#[non_exhaustive]
pub struct RegionStatistics {
    /// The instructions that came before it, or `None` if it has not begun.
    pub from: Option<u64>,
    /// The count at which it ended, or `None` if it has not.
    pub to: Option<u64>,
}

#[derive(Clone)]
pub(crate) struct Region {
    stage: Stage,
    pub bounds: RegionStatistics,
    /// The cycle model, while it rests.
    timing: Option<Timing>,
    /// The counts of the whole run when the region began.
    pub at_start: Option<Statistics>,
    /// The region's figures, unless it is under way.
    pub figures: Option<Statistics>,
    pub spans: Vec<Span>,
}

impl Machine {
    /// Has the statistics cover only a region of the run. The first call must come before the machine runs, and a
    /// call with a stage that is not a later one does nothing. Ending the region completes a cycle of the coprocessor
    /// that is under way, which may stop the machine for good.
    pub fn enter_stage(&mut self, stage: Stage) -> Result<(), Stop> {
        if self.run_state.region.is_none() {
            self.await_region(stage);
        }
        let mut region = self.run_state.region.take().expect("it has just been made");
        let mut outcome = Ok(());
        if region.stage < Stage::Warming && stage == Stage::Warming {
            self.run_state.observers.timing = region.timing.take().map(Timing::warming);
        }
        if region.stage < Stage::Inside && stage >= Stage::Inside {
            self.begin_region(&mut region);
        }
        if region.stage < Stage::After && stage == Stage::After {
            outcome = self.end_region(&mut region);
        }
        region.stage = region.stage.max(stage);
        self.run_state.region = Some(region);
        outcome
    }

    /// Where the region lies, if the run has one.
    pub fn region(&self) -> Option<RegionStatistics> {
        self.run_state.region.as_ref().map(|region| region.bounds)
    }

    fn await_region(&mut self, stage: Stage) {
        let mut region = Region {
            stage: Stage::Before,
            bounds: RegionStatistics::default(),
            timing: None,
            at_start: None,
            figures: Some(self.statistics()),
            spans: Vec::new(),
        };
        // A region that begins with the run is measured exactly as the whole run would be.
        if stage < Stage::Inside {
            region.timing = self.stop_watching();
        }
        self.run_state.region = Some(Box::new(region));
    }

    fn begin_region(&mut self, region: &mut Region) {
        let RunState { state, observers, .. } = &mut self.run_state;
        observers.timing =
            region.timing.take().or(observers.timing.take()).map(|timing| timing.restarted(state));
        observers.rpa.set_attached(&mut state.cores, true);
        state.set_pacing(observers.timing.is_some(), observers.is_interleaved());
        state.heap.totals.max_live_bytes = 0;
        region.bounds.from = Some(state.schedule.instructions);
        (region.at_start, region.figures) = (Some(self.statistics()), None);
    }

    fn end_region(&mut self, region: &mut Region) -> Result<(), Stop> {
        region.figures = region.at_start.as_ref().map(|start| self.statistics().since(start));
        (region.bounds.to, region.spans) = (Some(self.instructions()), self.timeline());
        let outcome = self.parts().executor(&mut Unwatched).complete_cycle();
        self.stop_watching();
        outcome
    }

    /// Gives the cycle model.
    fn stop_watching(&mut self) -> Option<Timing> {
        let RunState { state, observers, .. } = &mut self.run_state;
        let timing = observers.timing.take();
        observers.rpa.set_attached(&mut state.cores, false);
        state.set_pacing(false, observers.is_interleaved());
        timing
    }
}
