//! Heil and Smith's Relational Profiling Architecture: the profile control table, the query engine and the
//! message engine.
//!
//! Each core has a countdown for each group of instructions. An engine only counts down, and stops before the
//! instruction that would reach zero. The machine runs that one itself and makes its records, so they are the
//! same on every engine.
//!
//! The guest sets up one table with `set_pcr`. Each set of queries that the host attaches has a table of its
//! own and sends only to the host, so watching a program does not change what it does.

mod message;
mod observe;
mod random;
mod registers;
mod step;
mod table;

use tagfree_isa::rpa::{Entry, Field, Group, Queries, RECORD_WORDS, Record};

use self::message::MessageEngine;
pub use self::message::Queue;
pub(crate) use self::observe::{Observation, Timing};
pub(crate) use self::step::Work;
use self::table::{NEVER, Table, rearm};
use crate::Machine;

/// The index of the table that `set_pcr` writes.
const GUEST: usize = 0;

/// A record that a query has sent.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Message {
    /// Which call of [`Machine::attach`] the query came from, counting from 1, or 0 if the guest loaded it.
    pub table: usize,
    /// The pool that it was sent to.
    pub pool: u8,
    /// The field in each word.
    pub fields: [Option<Field>; RECORD_WORDS],
    /// The words.
    pub record: Record,
}

impl Message {
    /// The value of a field, if the record has it.
    pub fn get(&self, field: Field) -> Option<u32> {
        self.fields.iter().position(|&word| word == Some(field)).map(|word| self.record[word])
    }
}

/// A query collects a field that only the cycle model knows, and the machine runs without it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("a query collects `{}`, which needs the cycle model: run with --timing", .0.name())]
pub struct NeedsTiming(pub Field);

/// What the profiling hardware has done. In `--stats` this is `rpa`.
#[derive(Clone, Debug, Default, PartialEq, serde::Serialize)]
#[non_exhaustive]
pub struct RpaStatistics {
    /// The records collected.
    pub records: u64,
    /// The messages sent. A record that goes to two pools counts twice.
    pub sent: u64,
    /// The query instructions run.
    pub query_instructions: u64,
    /// The times that a core had to wait for room in a queue.
    pub queue_stalls: u64,
}

#[derive(Clone, Debug)]
pub(crate) struct Rpa {
    tables: Vec<Table>,
    /// The guest's selection and query registers, from which its entries are decoded.
    registers: [[u32; 2]; Group::COUNT],
    enabled: u32,
    always: u32,
    messages: MessageEngine,
    /// `None` until a group is enabled.
    statistics: Option<RpaStatistics>,
    /// What the last sampled instruction sent, until the host has seen it.
    outbox: Vec<Message>,
}

impl Rpa {
    pub fn new(cores: usize, timed: bool) -> Self {
        Self {
            tables: vec![Table::new(cores, 0)],
            registers: [[0; 2]; Group::COUNT],
            enabled: 0,
            always: 0,
            messages: MessageEngine::new(cores, timed),
            statistics: None,
            outbox: Vec::new(),
        }
    }

    /// A bit for each group whose instructions must be counted down.
    #[inline]
    pub fn enabled(&self) -> u32 {
        self.enabled
    }

    /// A bit for each group of which every instruction makes a record.
    #[inline]
    pub fn always(&self) -> u32 {
        self.always
    }

    /// For the cycle model, the addresses of the messages written since the last call.
    pub fn written(&mut self) -> impl Iterator<Item = u32> {
        self.messages.written.iter_mut().flat_map(|addresses| addresses.drain(..))
    }

    pub fn statistics(&self) -> Option<RpaStatistics> {
        self.statistics.clone()
    }
}

impl Machine {
    /// Starts profiling with `queries`, whose messages go to [`Host::record`](crate::Host::record) and never
    /// to the guest's queues. `seed` decides the sampling. Gives the [`Message::table`] that they will have.
    pub fn attach(&mut self, queries: &Queries, seed: u64) -> Result<usize, NeedsTiming> {
        queries.entries.values().try_for_each(|entry| self.can_collect(entry))?;
        let index = self.rpa.tables.len();
        let table =
            Table { instructions: queries.instructions.clone(), ..Table::new(self.cores.len(), seed) };
        self.rpa.tables.push(table);
        for (&group, entry) in &queries.entries {
            self.set_entry(
                index,
                group,
                Entry { period: entry.period.clamp(1, Entry::MAX_PERIOD), ..*entry },
            );
        }
        Ok(index)
    }

    /// The profile control tables with their query instructions, by [`Message::table`].
    pub fn profile_tables(&self) -> Vec<Queries> {
        self.rpa.tables.iter().map(Table::queries).collect()
    }

    /// The queues that the guest has set up, with their numbers.
    pub fn queues(&self) -> impl Iterator<Item = (usize, Queue)> {
        self.rpa.messages.queues.into_iter().enumerate().filter(|(_, queue)| queue.exists())
    }

    /// For each pool, a bit for each of its queues.
    pub fn pools(&self) -> impl Iterator<Item = u32> {
        self.rpa.messages.pools.into_iter().map(|pool| pool.members)
    }

    fn can_collect(&self, entry: &Entry) -> Result<(), NeedsTiming> {
        let unknown = entry.fields.into_iter().flatten().find(|field| field.needs_timing() && !self.timed);
        unknown.map_or(Ok(()), |field| Err(NeedsTiming(field)))
    }

    fn set_entry(&mut self, table: usize, group: Group, entry: Entry) {
        let rpa = &mut self.rpa;
        rpa.tables[table].entries[group.index()] = Some(entry).filter(Entry::is_enabled);
        let periods = rpa.tables.iter().filter_map(|table| Some(table.entries[group.index()]?.period));
        let (period, others) = (periods.min(), !(1 << group.index()));
        let wanted = period.is_some();
        rpa.enabled = rpa.enabled & others | u32::from(wanted) << group.index();
        rpa.always = rpa.always & others | u32::from(period == Some(1)) << group.index();
        if wanted && rpa.statistics.is_none() {
            rpa.statistics = Some(RpaStatistics::default());
            self.cores.iter_mut().for_each(|core| core.countdowns.fill(NEVER));
        }
        self.restart_sampling(table, group);
    }

    fn restart_sampling(&mut self, table: usize, group: Group) {
        for (number, core) in self.cores.iter_mut().enumerate() {
            let countdown = &mut core.countdowns[group.index()];
            rearm(&mut self.rpa.tables, number, group, countdown, |index, _| index == table);
        }
    }
}
