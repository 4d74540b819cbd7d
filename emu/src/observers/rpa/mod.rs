//! Heil and Smith's Relational Profiling Architecture: the profile control table and the query engine. The
//! queues that messages go to are part of the machine's state, since a full one stalls a core.
//!
//! Each core has a countdown for each group of instructions that is sampled. An engine only counts down, and stops
//! before the instruction that would reach zero. The machine runs that one itself and makes its records. The
//! interpreter stops likewise for a group that is always recorded, while the JIT compiles those queries.
//!
//! The guest sets up one table with `set_pcr`. Each set of queries that the host attaches has a table of its
//! own and sends only to the host, so watching a program does not change what it does.

mod observe;
mod registers;
mod sample;
mod table;
mod tally;

use tagfree_isa::rpa::{Entry, Field, Group, Queries, RECORD_WORDS, Record};

pub(crate) use self::observe::{FieldValues, Observation};
pub(crate) use self::registers::PcrError;
pub(crate) use self::sample::Occasion;
use self::table::{NEVER, Table, is_always, rearm};
pub(crate) use self::tally::{Passage, Tally};
use crate::state::core::Core;
use crate::stop::NeedsTiming;

/// The index of the table that `set_pcr` writes.
pub(crate) const GUEST: usize = 0;

/// A record that a query has sent.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Message {
    /// Which call of [`Machine::attach`](crate::Machine::attach) the query came from, counting from 1, or 0 if the guest loaded it.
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

/// What an engine does for RPA.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Duty {
    None,
    /// It stops before an instruction that is always recorded.
    Stop,
    /// It counts down too, and stops before an instruction that is to be sampled.
    CountAndStop,
}

/// What a [`Host`](crate::Host) needs to know of the messages of one table. The less it needs, the more of the
/// work compiled code can do by itself.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Interest {
    /// Nothing: it may not be told of them at all.
    Nothing,
    /// How often each was sent. It may be told late and in any order, but before the machine stops.
    Totals,
    /// Each one, in order. The machine that it is shown may lag behind.
    Messages,
    /// Each one, with the machine as the instruction left it.
    Machine,
}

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
    sampled: u32,
    /// Counts the changes to the tables.
    changes: u64,
    /// Whether the cycle model runs, without which some fields have no value.
    timed: bool,
    /// `None` until a group is enabled.
    statistics: Option<RpaStatistics>,
    /// What the last sampled instruction sent, until the host has seen it.
    pub outbox: Vec<Message>,
    /// While there is one, every instruction that completes is added to it.
    pub tally: Option<Tally>,
}

impl Rpa {
    pub fn new(cores: usize, timed: bool) -> Self {
        Self {
            tables: vec![Table::new(cores, 0)],
            registers: [[0; 2]; Group::COUNT],
            enabled: 0,
            sampled: 0,
            changes: 0,
            timed,
            statistics: None,
            outbox: Vec::new(),
            tally: None,
        }
    }

    /// A bit for each group that is profiled.
    #[inline]
    pub fn enabled(&self) -> u32 {
        self.enabled
    }

    /// A bit for each group of which some table wants a sample, so that it must be counted down.
    pub fn sampled(&self) -> u32 {
        self.sampled
    }

    /// What an engine has to do for it between two instructions.
    #[inline]
    pub fn duty(&self) -> Duty {
        match (self.enabled, self.sampled) {
            (0, _) if self.tally.is_none() => Duty::None,
            (_, 0) => Duty::Stop,
            _ => Duty::CountAndStop,
        }
    }

    /// Is different after any change to the tables.
    #[inline]
    pub fn version(&self) -> u64 {
        self.changes
    }

    /// The tables that record every instruction of some group: each with its number, a bit for each core that it
    /// profiles, and those of its queries.
    pub fn always(&self) -> impl Iterator<Item = (usize, u32, Queries)> {
        let tables = self.tables.iter().enumerate().filter(|(_, table)| !table.is_resting);
        tables.filter(|(_, table)| table.entries.iter().flatten().any(is_always)).map(|(number, table)| {
            let mut queries = table.queries();
            queries.entries.retain(|_, entry| is_always(entry));
            (number, table.cores, queries)
        })
    }

    /// Adds what compiled code has counted.
    pub fn count(&mut self, records: u64, sent: u64, query_instructions: u64) {
        if let Some(statistics) = &mut self.statistics {
            statistics.records += records;
            statistics.sent += sent;
            statistics.query_instructions += query_instructions;
        }
    }

    pub fn statistics(&self) -> Option<RpaStatistics> {
        self.statistics.clone()
    }

    /// Adds a table of the host's, and gives its number.
    pub fn attach(&mut self, cores: &mut [Core], queries: &Queries, seed: u64) -> Result<usize, NeedsTiming> {
        queries.entries.values().try_for_each(|entry| self.can_collect(entry))?;
        let index = self.tables.len();
        self.tables
            .push(Table { instructions: queries.instructions.clone(), ..Table::new(cores.len(), seed) });
        for (&group, entry) in &queries.entries {
            let entry = Entry { period: entry.period.clamp(1, Entry::MAX_PERIOD), ..*entry };
            self.set_entry(cores, index, group, entry);
        }
        Ok(index)
    }

    /// Gives another period to those entries of a host's table that sample.
    pub fn set_period(&mut self, cores: &mut [Core], table: usize, period: u32) {
        assert!((GUEST + 1..self.tables.len()).contains(&table), "table {table} has not been attached");
        for group in Group::all() {
            if let Some(entry) = self.tables[table].entries[group.index()].filter(|entry| !is_always(entry)) {
                self.set_entry(
                    cores,
                    table,
                    group,
                    Entry { period: period.clamp(2, Entry::MAX_PERIOD), ..entry },
                );
            }
        }
    }

    /// Wakes the host's tables, or lets them rest.
    pub fn set_attached(&mut self, cores: &mut [Core], are_on: bool) {
        for table in GUEST + 1..self.tables.len() {
            self.set_resting(cores, table, !are_on);
        }
    }

    fn set_resting(&mut self, cores: &mut [Core], table: usize, is_resting: bool) {
        if std::mem::replace(&mut self.tables[table].is_resting, is_resting) != is_resting {
            Group::all().for_each(|group| self.note_change(cores, table, group));
        }
    }

    pub fn tables(&self) -> Vec<Queries> {
        self.tables.iter().map(Table::queries).collect()
    }

    fn can_collect(&self, entry: &Entry) -> Result<(), NeedsTiming> {
        let unknown = entry.fields.into_iter().flatten().find(|field| field.needs_timing() && !self.timed);
        unknown.map_or(Ok(()), |field| Err(NeedsTiming(field)))
    }

    fn set_entry(&mut self, cores: &mut [Core], table: usize, group: Group, entry: Entry) {
        self.tables[table].entries[group.index()] = Some(entry).filter(Entry::is_enabled);
        self.note_change(cores, table, group);
    }

    fn note_change(&mut self, cores: &mut [Core], table: usize, group: Group) {
        let entries = || {
            self.tables
                .iter()
                .filter(|table| !table.is_resting)
                .filter_map(|table| table.entries[group.index()])
        };
        let (wanted, is_sampled) = (entries().next().is_some(), entries().any(|entry| !is_always(&entry)));
        set_bit(&mut self.enabled, group, wanted);
        set_bit(&mut self.sampled, group, is_sampled);
        if wanted && self.statistics.is_none() {
            self.statistics = Some(RpaStatistics::default());
            cores.iter_mut().for_each(|core| core.countdowns.fill(NEVER));
        }
        self.restart_sampling(cores, table, group);
    }

    fn restart_sampling(&mut self, cores: &mut [Core], table: usize, group: Group) {
        self.changes += 1;
        for (number, core) in cores.iter_mut().enumerate() {
            let mut entries = self.tables.iter().filter_map(|table| table.entry(number, group));
            set_bit(&mut core.always_recorded, group, entries.any(is_always));
            let countdown = &mut core.countdowns[group.index()];
            rearm(&mut self.tables, number, group, countdown, |index, _| index == table);
        }
    }
}

fn set_bit(groups: &mut u32, group: Group, is_set: bool) {
    *groups = *groups & !(1 << group.index()) | u32::from(is_set) << group.index();
}
