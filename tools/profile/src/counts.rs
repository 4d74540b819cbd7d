//! What the messages of the ready-made queries say, summed for each instruction.

use std::cmp::Reverse;
use std::collections::{BTreeMap, HashMap};

use tagfree_emu::Message;
use tagfree_isa::layout::{WORD, object_size};
use tagfree_isa::rpa::Field;

use super::Query;

#[derive(Clone, Copy)]
pub enum Event {
    Sample,
    Branch { taken: bool },
    Allocation { bytes: u64 },
    Misses(u64),
}

impl Event {
    /// The address of the instruction that a message is about, and what it did.
    pub(crate) fn of(query: Query, message: &Message) -> (u32, Self) {
        let field = |field| message.get(field).expect("the ready-made queries collect what the report reads");
        let event = match query {
            Query::Hot => Self::Sample,
            Query::Branches => Self::Branch { taken: field(Field::Taken) == 1 },
            Query::Allocations => {
                let pointer_bytes = u64::from(field(Field::Pi)) * u64::from(WORD);
                Self::Allocation { bytes: object_size(pointer_bytes, field(Field::Delta).into()) }
            }
            Query::Misses => Self::Misses(field(Field::Misses).into()),
        };
        (field(Field::Pc), event)
    }
}

/// For each address, the figure by which it is ranked, and a second figure.
pub type ByAddress = HashMap<u32, [u64; 2]>;

/// The sums of each kind of event.
#[derive(Default)]
pub struct Counts {
    /// The instructions that a sample stands for.
    pub period: u64,
    /// Samples.
    pub hot: ByAddress,
    /// Samples, and those that were taken.
    pub branches: ByAddress,
    /// Bytes, and objects.
    pub allocations: ByAddress,
    /// Misses. `None` without the cycle model.
    pub misses: Option<ByAddress>,
}

impl Counts {
    pub(crate) fn new(period: u32, timed: bool) -> Self {
        Self { period: period.into(), misses: timed.then(ByAddress::new), ..Self::default() }
    }

    pub(crate) fn add(&mut self, pc: u32, event: Event) {
        let (table, first, second) = match event {
            Event::Sample => (&mut self.hot, 1, 0),
            Event::Branch { taken } => (&mut self.branches, 1, taken.into()),
            Event::Allocation { bytes } => (&mut self.allocations, bytes, 1),
            Event::Misses(misses) => (self.misses.get_or_insert_default(), misses, 0),
        };
        let sums = table.entry(pc).or_default();
        *sums = [sums[0] + first, sums[1] + second];
    }
}

/// The sum of a table's first figures.
pub fn total(table: &ByAddress) -> u64 {
    table.values().map(|sums| sums[0]).sum()
}

/// Sums the addresses that share a name. The largest first figure comes first.
pub fn rank(table: &ByAddress, name: impl Fn(u32) -> String) -> Vec<(String, [u64; 2])> {
    let mut named = BTreeMap::<String, [u64; 2]>::new();
    for (&pc, [first, second]) in table {
        let sums = named.entry(name(pc)).or_default();
        *sums = [sums[0] + first, sums[1] + second];
    }
    let mut ranked = Vec::from_iter(named);
    ranked.sort_by_key(|&(_, sums)| Reverse(sums[0]));
    ranked
}
