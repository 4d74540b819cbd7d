//! The stress test: seeded dice that say when cycles start and how fast they go, and the checks around each.

mod software;

use self::software::SoftwareStress;
use super::verifier;
use super::verifier::shadow::Shadow;
use crate::state::State;
use crate::state::memory::{Attributes, Location, Memory};
use crate::state::random::Random;
use crate::stop::HeapError;

/// The gap between two cycles is at most this many instructions, plus one for each step of the last cycle.
/// So a small heap is collected all the time, and a large one costs only a constant factor.
const SHORTEST_GAP_LIMIT: u64 = 50;
/// Each cycle takes its longest burst of steps from these, so that some crawl and some race.
const BURST_LIMITS: [u64; 5] = [1, 3, 12, 60, 400];

#[derive(Clone)]
pub(crate) struct Stress {
    dice: Random,
    /// The instructions until the next cycle.
    countdown: u64,
    burst_limit: u64,
    /// During a cycle of the hardware collector.
    shadow: Option<Shadow>,
    software: SoftwareStress,
}

/// What a core does to memory.
#[derive(Clone, Copy)]
pub(crate) enum CoreAccess {
    Load {
        width: u8,
        value: u64,
    },
    Store {
        width: u8,
        value: u64,
    },
    LoadPointer(u32),
    StorePointer(u32),
    /// It writes the object's header.
    SetAttributes(Attributes),
    /// It zeroes so many bytes.
    Clear(u32),
}

impl Stress {
    pub fn new(seed: u64) -> Self {
        let (dice, software) = (Random::new(seed), SoftwareStress::default());
        let mut stress = Self { dice, countdown: 0, burst_limit: 0, shadow: None, software };
        stress.plan_cycle(0);
        stress
    }

    /// Counts an instruction between two cycles.
    pub fn count_instruction(&mut self) {
        self.countdown = self.countdown.saturating_sub(1);
    }

    pub fn wants_cycle(&self) -> bool {
        self.countdown == 0
    }

    /// The last cycle took `steps`.
    fn plan_cycle(&mut self, steps: u64) {
        self.countdown = 1 + self.dice.below(SHORTEST_GAP_LIMIT + steps);
    }

    /// The steps that the coprocessor takes before the next instruction.
    pub fn burst(&mut self) -> u64 {
        self.dice.below(self.burst_limit + 1)
    }

    /// Checks that a core's access to `bytes` of data, or else to a pointer, lies in the right area.
    pub fn before_access(
        &self,
        memory: &Memory,
        place: Location,
        attributes: Attributes,
        bytes: Option<u8>,
    ) -> Result<(), HeapError> {
        verifier::check_access(memory, place, attributes, bytes)
    }

    /// During a cycle, checks what a core has done against the heap as it would be without the cycle.
    #[inline(always)]
    pub fn after_access(
        &mut self,
        memory: &Memory,
        place: Location,
        access: CoreAccess,
    ) -> Result<(), HeapError> {
        let Some(shadow) = &mut self.shadow else { return Ok(()) };
        match access {
            CoreAccess::Load { width, value } => shadow.loaded(place, width, value),
            CoreAccess::Store { width, value } => shadow.store(place, &value.to_le_bytes()[..width.into()]),
            CoreAccess::LoadPointer(pointer) => shadow.loaded_pointer(place, pointer),
            CoreAccess::StorePointer(pointer) => shadow.store_pointer(place, pointer),
            CoreAccess::SetAttributes(attributes) => shadow.set_attributes(memory, place.object, attributes),
            CoreAccess::Clear(bytes) => shadow.store(place, &vec![0; bytes as usize]),
        }
    }

    pub fn before_cycle(&mut self, state: &mut State, memory: &mut Memory) -> Result<(), HeapError> {
        verifier::check_invariant(state, memory)?;
        self.burst_limit = self.dice.pick(&BURST_LIMITS);
        self.shadow = Some(Shadow::new(state, memory)?);
        Ok(())
    }

    pub fn after_roots(&mut self, state: &mut State) -> Result<(), HeapError> {
        self.shadow.as_mut().map_or(Ok(()), |shadow| shadow.learn_roots(state))
    }

    /// The cycle took `steps` micro-instructions.
    pub fn after_cycle(
        &mut self,
        state: &mut State,
        memory: &mut Memory,
        steps: u64,
    ) -> Result<(), HeapError> {
        self.plan_cycle(steps);
        verifier::check_invariant(state, memory)?;
        self.shadow.take().map_or(Ok(()), |shadow| shadow.compare(state, memory))
    }
}
