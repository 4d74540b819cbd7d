//! The timing state of each core.

use super::pauses::PauseLog;
use super::pipeline::{Finish, Hazards};
use super::profiling::Profiler;
use super::software::CollectorVisit;
use super::{Cycles, Stall};
use crate::config::Parameters;

// The order keeps the clock apart from the other counts. The optimiser would add to two neighbours as one vector,
// and the host is slow to load a vector of which a half has just been stored.
#[derive(Clone, Debug)]
#[repr(C)]
pub(super) struct CoreTiming {
    pub now: Cycles,
    pub hazards: Hazards,
    pub stalls: [Cycles; Stall::NAMES.len()],
    pub idle: Cycles,
    /// When the last instruction entered the execute stage, and what was left of it then.
    pub dispatched: Cycles,
    pub finish: Finish,
    /// The last instruction that missed in the data or attribute cache, by its dispatch, and how often it did.
    pub last_misses: (Cycles, u32),
    pub pauses: PauseLog,
    pub visit: Option<CollectorVisit>,
    pub alloc_zeroed: bool,
    /// When the last instruction's fetch began.
    pub fetched: Cycles,
    pub profiler: Profiler,
    /// The core's state when it was last looked at.
    pub running: bool,
    pub full_pool: Option<u8>,
    pub supervisor: bool,
}

impl CoreTiming {
    pub fn new(parameters: &Parameters) -> Self {
        Self {
            now: 0,
            stalls: Default::default(),
            idle: 0,
            hazards: Hazards::REDIRECTED,
            dispatched: 0,
            finish: Finish::default(),
            last_misses: (0, 0),
            pauses: PauseLog::default(),
            visit: None,
            alloc_zeroed: false,
            fetched: 0,
            profiler: Profiler::new(parameters.rpa),
            running: false,
            full_pool: None,
            supervisor: true,
        }
    }

    #[inline(always)]
    pub fn stall(&mut self, cause: Stall, cycles: Cycles) {
        self.now += cycles;
        self.stalls[cause as usize] += cycles;
    }
}
