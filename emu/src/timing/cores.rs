//! The timing state of each core.

use std::cmp::Ordering;
use std::ops::{Index, IndexMut};

use super::cache::Cache;
use super::pauses::PauseLog;
use super::pipeline::{Finish, Hazards};
use super::profiling::Profiler;
use super::software::Visit;
use super::{Cycles, Parameters, Stall};

#[derive(Clone, Debug)]
pub(super) struct CoreTiming {
    pub now: Cycles,
    pub stalls: [Cycles; Stall::NAMES.len()],
    pub idle: Cycles,
    pub hazards: Hazards,
    /// When the last instruction entered the execute stage, and what was left of it then.
    pub dispatched: Cycles,
    pub finish: Finish,
    /// In the order of [`Kind`](super::caches::Kind).
    pub caches: [Cache; 3],
    /// The last instruction that missed in the data or attribute cache, by its dispatch, and how often it did.
    pub last_misses: (Cycles, u32),
    pub pauses: PauseLog,
    pub visit: Option<Visit>,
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
    fn new(parameters: &Parameters) -> Self {
        Self {
            now: 0,
            stalls: Default::default(),
            idle: 0,
            hazards: Hazards::REDIRECTED,
            dispatched: 0,
            finish: Finish::default(),
            caches: [parameters.instruction_cache, parameters.data_cache, parameters.attribute_cache]
                .map(Cache::new),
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

/// All the cores, by number. The current one is kept apart, so that each instruction reaches it without an index.
#[derive(Clone)]
pub(super) struct Cores {
    pub current: CoreTiming,
    number: usize,
    /// In order of number.
    pub others: Vec<CoreTiming>,
}

impl Cores {
    pub fn new(parameters: &Parameters, count: usize) -> Self {
        let others = (1..count).map(|_| CoreTiming::new(parameters)).collect();
        Self { current: CoreTiming::new(parameters), number: 0, others }
    }

    pub fn len(&self) -> usize {
        self.others.len() + 1
    }

    /// The number of the current core.
    pub fn number(&self) -> usize {
        self.number
    }

    pub fn switch_to(&mut self, number: usize) {
        match number.cmp(&self.number) {
            Ordering::Equal => {}
            Ordering::Less => {
                std::mem::swap(&mut self.current, &mut self.others[number]);
                self.others[number..self.number].rotate_left(1);
            }
            Ordering::Greater => {
                std::mem::swap(&mut self.current, &mut self.others[number - 1]);
                self.others[self.number..number].rotate_right(1);
            }
        }
        self.number = number;
    }

    pub fn iter(&self) -> impl Iterator<Item = &CoreTiming> {
        (0..self.len()).map(|number| &self[number])
    }
}

impl Index<usize> for Cores {
    type Output = CoreTiming;

    fn index(&self, number: usize) -> &CoreTiming {
        if number == self.number {
            &self.current
        } else {
            &self.others[number - usize::from(number > self.number)]
        }
    }
}

impl IndexMut<usize> for Cores {
    fn index_mut(&mut self, number: usize) -> &mut CoreTiming {
        if number == self.number {
            &mut self.current
        } else {
            &mut self.others[number - usize::from(number > self.number)]
        }
    }
}
