//! The stress test: seeded dice that say when cycles start and how fast they go, and the checks around each.

use super::shadow::Shadow;
use super::verifier::{self, HeapError};
use crate::Machine;

/// The gap between two cycles is at most this many instructions, plus one for each step of the last cycle.
/// So a small heap is collected all the time, and a large one costs only a constant factor.
const SHORTEST_GAP_LIMIT: u64 = 50;
/// Each cycle takes its longest burst of steps from these, so that some crawl and some race.
const BURST_LIMITS: [u64; 5] = [1, 3, 12, 60, 400];

#[derive(Clone)]
pub(super) struct Stress {
    seed: u64,
    /// The instructions until the next cycle.
    countdown: u64,
    burst_limit: u64,
    /// During a cycle.
    shadow: Option<Shadow>,
}

impl Stress {
    pub fn new(seed: u64) -> Self {
        let mut stress = Self { seed, countdown: 0, burst_limit: 0, shadow: None };
        stress.countdown = 1 + stress.below(SHORTEST_GAP_LIMIT);
        stress
    }

    /// A random number, by SplitMix64.
    pub fn below(&mut self, limit: u64) -> u64 {
        self.seed = self.seed.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let mixed = (self.seed ^ self.seed >> 30).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let mixed = (mixed ^ mixed >> 27).wrapping_mul(0x94d0_49bb_1331_11eb);
        ((u128::from(mixed ^ mixed >> 31) * u128::from(limit)) >> 64) as u64
    }

    /// Counts an instruction between two cycles. Gives whether the next is due.
    pub fn count_instruction(&mut self) -> bool {
        self.countdown = self.countdown.saturating_sub(1);
        self.wants_cycle()
    }

    pub fn wants_cycle(&self) -> bool {
        self.countdown == 0
    }

    /// Wants no cycle until the next is planned.
    pub fn await_cycle(&mut self) {
        self.countdown = u64::MAX;
    }

    /// The last cycle took `steps`.
    pub fn plan_cycle(&mut self, steps: u64) {
        self.countdown = 1 + self.below(SHORTEST_GAP_LIMIT + steps);
    }

    /// The steps that the coprocessor takes before the next instruction.
    pub fn burst(&mut self) -> u64 {
        self.below(self.burst_limit + 1)
    }

    /// Tells the shadow of something, if there is a cycle.
    #[inline(always)]
    pub fn shadow(
        &mut self,
        event: impl FnOnce(&mut Shadow) -> Result<(), HeapError>,
    ) -> Result<(), HeapError> {
        self.shadow.as_mut().map_or(Ok(()), event)
    }

    pub fn before_cycle(&mut self, machine: &mut Machine) -> Result<(), HeapError> {
        verifier::check_invariant(machine)?;
        self.burst_limit = BURST_LIMITS[self.below(BURST_LIMITS.len() as u64) as usize];
        self.shadow = Some(Shadow::new(machine)?);
        Ok(())
    }

    pub fn after_roots(&mut self, machine: &mut Machine) -> Result<(), HeapError> {
        self.shadow(|shadow| shadow.learn_roots(machine))
    }

    /// The cycle took `steps` micro-instructions.
    pub fn after_cycle(&mut self, machine: &mut Machine, steps: u64) -> Result<(), HeapError> {
        self.plan_cycle(steps);
        verifier::check_invariant(machine)?;
        self.shadow.take().map_or(Ok(()), |shadow| shadow.compare(machine))
    }
}
