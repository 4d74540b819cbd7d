//! What the messages of the ready-made queries say, summed for each instruction.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use rustc_hash::FxHashMap;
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
pub type ByAddress = FxHashMap<u32, [u64; 2]>;

/// The sums of each kind of event.
#[derive(Default)]
pub struct Counts {
    /// The instructions that the first sample stands for.
    pub first_period: u64,
    /// Those that the next would.
    pub period: u64,
    /// The estimated number of times that it ran.
    pub hot: ByAddress,
    /// The samples behind that, in all.
    pub hot_samples: u64,
    /// Likewise, and the times that it was taken.
    pub branches: ByAddress,
    /// The samples behind those, in all.
    pub branch_samples: u64,
    /// Bytes, and objects.
    pub allocations: ByAddress,
    /// Misses. `None` without the cycle model.
    pub misses: Option<ByAddress>,
}

impl Counts {
    pub(crate) fn new(period: u32, timed: bool) -> Self {
        Self {
            first_period: period.into(),
            period: period.into(),
            misses: timed.then(ByAddress::default),
            ..Self::default()
        }
    }

    pub(crate) fn add(&mut self, pc: u32, event: Event, times: u64) {
        let (table, first, second) = match event {
            Event::Sample => {
                self.hot_samples += times;
                (&mut self.hot, self.period, 0)
            }
            Event::Branch { taken } => {
                self.branch_samples += times;
                (&mut self.branches, self.period, self.period * u64::from(taken))
            }
            Event::Allocation { bytes } => (&mut self.allocations, bytes, 1),
            Event::Misses(misses) => (self.misses.get_or_insert_default(), misses, 0),
        };
        let sums = table.entry(pc).or_default();
        *sums = [sums[0] + first * times, sums[1] + second * times];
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
