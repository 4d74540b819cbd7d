//! A profile control table with its query instructions, and the query engine that runs them.

use tagfree_isa::rpa::{Entry, Group, Queries, QueryInstruction, Record};

use crate::state::random::Random;

/// The countdown of a group that is not profiled. Should it ever run out, nothing happens.
pub(super) const NEVER: u32 = u32::MAX;

#[derive(Clone, Debug)]
pub(super) struct Table {
    /// `None` where a group is not profiled.
    pub entries: [Option<Entry>; Group::COUNT],
    /// As far as any has been set. The rest of the table would only fall through to its end.
    pub instructions: Vec<QueryInstruction>,
    /// A bit for each core that is profiled.
    pub cores: u32,
    /// Whether it profiles nothing for now.
    pub is_resting: bool,
    /// One for each core.
    pub samplers: Vec<Sampler>,
}

/// Where one core stands with one table.
#[derive(Clone, Debug)]
pub(super) struct Sampler {
    pub random: Random,
    /// By how much this table's next sample of each group comes after the core's countdown has run out.
    pub lag: [u32; Group::COUNT],
}

impl Table {
    pub fn new(cores: usize, seed: u64) -> Self {
        let sampler = |core| Sampler { random: Random::stream(seed, core), lag: [0; Group::COUNT] };
        Self {
            entries: [None; Group::COUNT],
            instructions: Vec::new(),
            cores: u32::MAX,
            is_resting: false,
            samplers: (0..cores).map(sampler).collect(),
        }
    }

    /// The entry that applies to a group on a core.
    #[inline]
    pub fn entry(&self, core: usize, group: Group) -> Option<&Entry> {
        self.entries[group.index()].as_ref().filter(|_| self.cores >> core & 1 == 1 && !self.is_resting)
    }

    /// Its period, if it samples.
    #[inline]
    fn period(&self, core: usize, group: Group) -> Option<u32> {
        self.entry(core, group).filter(|entry| !is_always(entry)).map(|entry| entry.period)
    }

    /// Replaces one half of a query instruction, unless that makes it no instruction.
    pub fn set_instruction(&mut self, at: u8, half: usize, value: u32) -> Option<()> {
        let at = usize::from(at);
        let mut halves = self.instructions.get(at).map_or([0; 2], QueryInstruction::encode);
        halves[half] = value;
        let instruction = QueryInstruction::decode(halves)?;
        self.instructions.resize(self.instructions.len().max(at + 1), QueryInstruction::default());
        self.instructions[at] = instruction;
        Some(())
    }

    /// Runs the query at `start` on a record. Gives the number of instructions that it took.
    #[inline]
    pub fn query(&mut self, core: usize, start: u8, record: &Record, mut send: impl FnMut(u8)) -> u32 {
        let random = &mut self.samplers[core].random;
        let (mut at, mut steps) = (usize::from(start), 0);
        while let Some(instruction) = self.instructions.get(at) {
            (at, steps) = (at + 1, steps + 1);
            let stop = if instruction.matches(record, |period| random.below(period.into()) == 0) {
                instruction.send.map(&mut send);
                at += usize::from(instruction.skip);
                instruction.stop_on_match
            } else {
                instruction.stop_otherwise
            };
            if stop {
                break;
            }
        }
        steps
    }

    pub fn queries(&self) -> Queries {
        let mut queries = Queries::default();
        queries.entries =
            Group::all().filter_map(|group| Some((group, self.entries[group.index()]?))).collect();
        queries.instructions = self.instructions.clone();
        queries
    }
}

/// Whether an entry records every instruction, and so needs no countdown.
#[inline]
pub(super) fn is_always(entry: &Entry) -> bool {
    entry.period == 1
}

/// The distance to the next sample: `period` on average, and so varied that no loop keeps step with it.
#[inline]
fn gap(random: &mut Random, period: u32) -> u32 {
    1 + random.below((2 * period - 1).into()) as u32
}

/// Sets a core's countdown for a group to the nearest sample that any table wants.
///
/// `afresh` says which tables draw a new distance. The others keep the one that they had.
#[inline]
pub(super) fn rearm(
    tables: &mut [Table],
    core: usize,
    group: Group,
    countdown: &mut u32,
    afresh: impl Fn(usize, u32) -> bool,
) {
    let mut nearest = NEVER;
    for (index, table) in tables.iter_mut().enumerate() {
        let Some(period) = table.period(core, group) else { continue };
        let Sampler { random, lag } = &mut table.samplers[core];
        let lag = &mut lag[group.index()];
        *lag = if afresh(index, *lag) { gap(random, period) } else { *lag + *countdown };
        nearest = nearest.min(*lag);
    }
    for table in tables.iter_mut().filter(|table| table.period(core, group).is_some()) {
        table.samplers[core].lag[group.index()] -= nearest;
    }
    *countdown = nearest;
}
