//! Heil and Smith's Relational Profiling Architecture: the profile control table and the query engine. The
//! queues that messages go to are part of the machine's state, since a full one stalls a core.
//!
//! Each core has a countdown for each group of instructions. An engine only counts down, and stops before the
//! instruction that would reach zero. The machine runs that one itself and makes its records, so they are the
//! same on every engine.
//!
//! The guest sets up one table with `set_pcr`. Each set of queries that the host attaches has a table of its
//! own and sends only to the host, so watching a program does not change what it does.

mod observe;
mod registers;
mod sample;
mod table;

use tagfree_isa::rpa::{Entry, Field, Group, Queries, RECORD_WORDS, Record};

pub(crate) use self::observe::Observation;
pub(crate) use self::registers::PcrError;
use self::table::{NEVER, Table, rearm};
use crate::state::core::Core;
use crate::stop::NeedsTiming;

/// The index of the table that `set_pcr` writes.
const GUEST: usize = 0;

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
    /// Whether the cycle model runs, without which some fields have no value.
    timed: bool,
    /// `None` until a group is enabled.
    statistics: Option<RpaStatistics>,
    /// What the last sampled instruction sent, until the host has seen it.
    pub outbox: Vec<Message>,
}

impl Rpa {
    pub fn new(cores: usize, timed: bool) -> Self {
        Self {
            tables: vec![Table::new(cores, 0)],
            registers: [[0; 2]; Group::COUNT],
            enabled: 0,
            always: 0,
            timed,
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

    pub fn tables(&self) -> Vec<Queries> {
        self.tables.iter().map(Table::queries).collect()
    }

    fn can_collect(&self, entry: &Entry) -> Result<(), NeedsTiming> {
        let unknown = entry.fields.into_iter().flatten().find(|field| field.needs_timing() && !self.timed);
        unknown.map_or(Ok(()), |field| Err(NeedsTiming(field)))
    }

    fn set_entry(&mut self, cores: &mut [Core], table: usize, group: Group, entry: Entry) {
        self.tables[table].entries[group.index()] = Some(entry).filter(Entry::is_enabled);
        let periods = self.tables.iter().filter_map(|table| Some(table.entries[group.index()]?.period));
        let (period, others) = (periods.min(), !(1 << group.index()));
        let wanted = period.is_some();
        self.enabled = self.enabled & others | u32::from(wanted) << group.index();
        self.always = self.always & others | u32::from(period == Some(1)) << group.index();
        if wanted && self.statistics.is_none() {
            self.statistics = Some(RpaStatistics::default());
            cores.iter_mut().for_each(|core| core.countdowns.fill(NEVER));
        }
        self.restart_sampling(cores, table, group);
    }

    fn restart_sampling(&mut self, cores: &mut [Core], table: usize, group: Group) {
        for (number, core) in cores.iter_mut().enumerate() {
            let countdown = &mut core.countdowns[group.index()];
            rearm(&mut self.tables, number, group, countdown, |index, _| index == table);
        }
    }
}
