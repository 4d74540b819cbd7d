//! The settings of the machine that compiled code is specialised to.

use tagfree_isa::Instruction;
use tagfree_isa::rpa::{Entry, Group, Queries};

use super::Guest;
use super::checks::Watches;
use crate::config::Parameters;
use crate::engines::Parts;
use crate::observers::rpa::Interest;
use crate::observers::timing::Pipeline;
use crate::state::program::Program;

/// Compiled code is only right for one value of this, and is dropped when that changes.
#[derive(Clone, Default, PartialEq, Eq)]
pub(super) struct Settings {
    /// Whether a software collector uses these control registers on any core.
    pub alloc_lists: bool,
    pub stack_bounds: bool,
    /// The program's groups of instructions that RPA counts down, a bit for each.
    pub sampled: u32,
    pub recorders: Vec<Recorder>,
    pub has_tally: bool,
    /// The cycle model's.
    pub timing: Option<Parameters>,
    pub cores: u32,
    /// Whether the code can run while the coprocessor collects.
    pub beside_coprocessor: bool,
    /// With a debugger. Then `d2` has a floor too.
    pub watches: Option<Watches>,
}

/// One of RPA's tables, with only those entries that record every instruction of their group.
#[derive(Clone, PartialEq, Eq)]
pub(super) struct Recorder {
    pub table: usize,
    /// A bit for each core that it profiles.
    pub cores: u32,
    pub queries: Queries,
    pub interest: Interest,
}

/// While the machine runs, the settings can change only if this does.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(super) struct Stamp {
    rpa_version: u64,
    alloc_lists: bool,
    stack_bounds: bool,
}

impl Stamp {
    #[inline]
    pub fn of(Parts { state, observers, .. }: &Parts) -> Self {
        let software = state.heap.software.as_ref();
        Self {
            rpa_version: observers.rpa.version(),
            alloc_lists: software.is_some_and(|software| software.has_lists),
            stack_bounds: software.is_some_and(|software| software.has_bounds),
        }
    }
}

impl Settings {
    pub fn of(guest: &mut impl Guest) -> Self {
        let tables = Vec::from_iter(guest.parts().observers.rpa.always());
        let recorder =
            |(table, cores, queries)| Recorder { table, cores, queries, interest: guest.interest(table) };
        let recorders = tables.into_iter().map(recorder).collect();
        let (watches, parts) = (guest.checks().map(|checks| checks.watches), guest.parts());
        let Stamp { alloc_lists, stack_bounds, .. } = Stamp::of(&parts);
        let Parts { state, observers, .. } = parts;
        let (sampled, timing) = (observers.rpa.sampled(), observers.timing.as_ref());
        // Compiled code lets the coprocessor lag until the next access. That shows nowhere as long as a cycle can
        // neither fail nor change what a core knows, which only Meyer's collector on an unbroken heap ensures.
        let is_heap_safe =
            || !state.program.survey().may_write_anywhere && !state.program.survey().may_place_queues;
        Self {
            alloc_lists,
            stack_bounds,
            sampled: if sampled == 0 { 0 } else { sampled & state.program.survey().groups },
            recorders,
            has_tally: observers.rpa.tally.is_some(),
            cores: state.cores.len() as u32,
            timing: timing.map(|timing| timing.parameters().clone()),
            beside_coprocessor: timing.is_some() && state.heap.has_built_in_microprogram() && is_heap_safe(),
            watches,
        }
    }

    pub fn samples(&self, instruction: &Instruction) -> bool {
        self.sampled >> Group::of(instruction).index() & 1 != 0
    }

    pub fn records(&self, instruction: &Instruction) -> bool {
        self.recorders_of(Group::of(instruction)).next().is_some()
    }

    /// The entries that record every instruction of a group, with their tables.
    pub fn recorders_of(&self, group: Group) -> impl Iterator<Item = (&Recorder, &Entry)> {
        self.recorders
            .iter()
            .filter_map(move |recorder| Some((recorder, recorder.queries.entries.get(&group)?)))
    }

    pub fn pipeline<'a>(&'a self, program: &'a Program) -> Option<Pipeline<'a>> {
        self.timing.as_ref().map(|parameters| Pipeline { program, parameters })
    }
}
