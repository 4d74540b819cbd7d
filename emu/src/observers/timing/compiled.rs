//! The cycle model as compiled code uses it.
//!
//! What an instruction costs when all its accesses hit is known when it is compiled, from the [`Pipeline`]. Compiled
//! code sums those costs, and hands them in as [`KnownCosts`]. It tells the model only of the other accesses, and
//! how far ahead of the core's clock each comes.

use tagfree_isa::layout::WORD;

use super::{CacheKind, Cycles, Demand, Finish, Hazard, Hazards, Stall, Timing, Usage};
use crate::config::Parameters;
use crate::config::parameters::Geometry;
use crate::state::memory::Memory;
use crate::state::program::Program;

/// The pipeline of a machine, for working out a program's costs ahead of its run.
#[derive(Clone, Copy)]
pub(crate) struct Pipeline<'a> {
    pub program: &'a Program,
    pub parameters: &'a Parameters,
}

impl Pipeline<'_> {
    fn demand(self, pc: u32) -> Demand {
        Demand::of(pc, self.program.instruction(pc), self.parameters)
    }

    /// Puts the instruction at `pc` into the execute stage. Gives what it waits for, and what it costs from there.
    pub fn issue(self, hazards: &mut Hazards, pc: u32) -> (Option<Hazard>, Finish) {
        let demand = self.demand(pc);
        (hazards.issue(&demand).hazard(), demand.finish)
    }

    /// See [`Hazards::narrowed`].
    pub fn narrow(self, hazards: Hazards, pc: u32) -> Hazards {
        let second = self.program.is_code(pc).then(|| self.demand(pc + WORD));
        hazards.narrowed(&self.demand(pc), second.as_ref())
    }

    pub fn geometry(self, kind: CacheKind) -> Geometry {
        match kind {
            CacheKind::Instruction => self.parameters.instruction_cache,
            CacheKind::Data => self.parameters.data_cache,
            CacheKind::Attribute => self.parameters.attribute_cache,
        }
    }
}

/// What some instructions cost, apart from the accesses that the model was told of.
#[derive(Clone, Copy, Default)]
pub(crate) struct KnownCosts {
    pub load_use: Cycles,
    pub attribute_use: Cycles,
    pub execute: Cycles,
    pub branch: Cycles,
    /// The cycles of those that belong to a write barrier.
    pub barriers: Cycles,
    /// The accesses to these caches that compiled code has tested.
    pub data_accesses: u64,
    pub attribute_accesses: u64,
}

impl Timing {
    pub fn parameters(&self) -> &Parameters {
        &self.parameters
    }

    /// Whether no other core's clock can end the current core's turn.
    #[inline]
    pub fn is_turn_endless(&self) -> bool {
        self.turns.end == Cycles::MAX
    }

    /// Whether the instruction at `pc` costs what it would after a jump, as compiled code assumes when it is entered.
    pub fn is_as_after_jump(&self, pc: u32) -> bool {
        let (hazards, index) = (self.cores.current.hazards, Program::index(pc));
        hazards.narrowed(&self.demands[index], self.demands.get(index + 1)) == Hazards::REDIRECTED
            && (hazards.needs_fetch() || self.memory.has_fetched(pc))
    }

    pub fn set_hazards(&mut self, core: usize, hazards: Hazards) {
        self.cores[core].hazards = hazards;
    }

    /// The tags of one of the current core's caches. That of a set's most recently used line is at the set's number
    /// times the ways of all cores.
    pub fn tags(&self, kind: CacheKind) -> &[u32] {
        self.memory.own_tags(kind)
    }

    /// Whether an access is sure not to need memory.
    #[inline(always)]
    pub fn stays_in_cache(&self, kind: CacheKind, address: u32, bytes: u32) -> bool {
        self.memory.stays_in_cache(kind, address, bytes)
    }

    /// An access that compiled code has counted comes so many cycles `ahead` of the clock.
    #[inline(always)]
    pub fn on_tested_access(
        &mut self,
        ahead: Cycles,
        kind: CacheKind,
        address: u32,
        bytes: u32,
        usage: Usage,
    ) -> u32 {
        let delay = self.memory.access_counted(self.now() + ahead, kind, address, bytes, usage);
        if delay.transfer > 0 || delay.misses > 0 {
            self.charge(kind, delay);
        }
        delay.misses
    }

    /// Likewise, for the attribute stage.
    #[inline(always)]
    pub fn on_tested_pointer(&mut self, ahead: Cycles, memory: &Memory, pointer: u32) {
        if self.on_tested_access(ahead, CacheKind::Attribute, pointer, 1, Usage::Read) > 0 {
            self.follow_backlink(memory, pointer, ahead);
        }
    }

    /// Moves the current core's clock by cycles whose causes [`Timing::add_known_costs`] will bring.
    #[inline(always)]
    pub fn advance(&mut self, cycles: Cycles) {
        self.core().now += cycles;
    }

    /// An instruction enters the execute stage now.
    #[inline(always)]
    pub fn on_dispatch(&mut self) {
        self.core().dispatched = self.now();
    }

    /// An instruction of a write barrier has been stalled.
    pub fn on_barrier_stall(&mut self, cycles: Cycles) {
        self.software.barriers += cycles;
    }

    pub fn add_known_costs(&mut self, costs: &KnownCosts) {
        let stalls = &mut self.core().stalls;
        stalls[Stall::LoadUse as usize] += costs.load_use;
        stalls[Stall::AttributeUse as usize] += costs.attribute_use;
        stalls[Stall::Execute as usize] += costs.execute;
        stalls[Stall::Branch as usize] += costs.branch;
        self.software.barriers += costs.barriers;
        self.memory.count_accesses(CacheKind::Data, costs.data_accesses);
        self.memory.count_accesses(CacheKind::Attribute, costs.attribute_accesses);
    }
}
