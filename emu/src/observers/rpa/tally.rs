//! Answers some queries from a count of how often each instruction has run, which costs far less than their records.
//!
//! That is possible if a record holds only what follows from an instruction's address and from whether it has gone
//! on to the next, and if the host wants only totals.

use rustc_hash::FxHashMap;
use tagfree_isa::Class;
use tagfree_isa::layout::WORD;
use tagfree_isa::rpa::{Field, Group, Test};

use super::table::{Table, is_always};
use super::{GUEST, Message, Rpa};
use crate::state::core::Core;
use crate::state::program::Program;

/// One way in which an instruction can run.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Passage {
    pub pc: u32,
    /// Whether it leads anywhere but to the next instruction.
    pub is_taken: bool,
}

impl Passage {
    #[inline(always)]
    pub fn between(pc: u32, next: u32) -> Self {
        Self { pc, is_taken: next != pc + WORD }
    }

    /// As an [`Observation`](super::Observation) would have it.
    fn field(self, field: Field, program: &Program) -> u32 {
        match (field, program.instruction(self.pc).op.spec().class) {
            (Field::Pc, _) => self.pc,
            (Field::Instruction, _) => program.word(self.pc),
            (Field::Taken, Class::Branch) => self.is_taken.into(),
            (Field::Taken, Class::Jump) => 1,
            _ => 0,
        }
    }
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Tally {
    /// They rest meanwhile.
    tables: Vec<usize>,
    times: FxHashMap<Passage, u64>,
}

impl Tally {
    /// Compiled code may take back what it has added, so the sum wraps.
    #[inline(never)]
    pub fn add(&mut self, passage: Passage, times: u64) {
        let sum = self.times.entry(passage).or_default();
        *sum = sum.wrapping_add(times);
    }
}

fn can_be_tallied(table: &Table) -> bool {
    let is_known = |field| matches!(field, Field::Pc | Field::Instruction | Field::Taken);
    let mut comparisons = table.instructions.iter().flat_map(|instruction| instruction.comparisons);
    let mut entries = table.entries.iter().flatten().peekable();
    !table.is_resting
        && entries.peek().is_some()
        && entries.all(|entry| is_always(entry) && entry.fields.into_iter().flatten().all(is_known))
        && comparisons.all(|comparison| comparison.test != Test::Sample)
}

impl Rpa {
    /// Starts a tally for those of the host's tables that it can answer, and of which the host `wants_totals`.
    pub fn begin_tally(&mut self, cores: &mut [Core], wants_totals: impl Fn(usize) -> bool) {
        // The cycle model charges for every record.
        let candidates = (GUEST + 1..self.tables.len()).filter(|&table| !self.timed && wants_totals(table));
        let tables = Vec::from_iter(candidates.filter(|&table| can_be_tallied(&self.tables[table])));
        tables.iter().for_each(|&table| self.set_resting(cores, table, true));
        self.tally = (!tables.is_empty()).then(|| Tally { tables, ..Tally::default() });
    }

    /// Gives each message that those tables would have sent since, and how often.
    pub fn end_tally(&mut self, cores: &mut [Core], program: &Program) -> Vec<(Message, u64)> {
        let (Tally { tables, times }, mut messages) = (self.tally.take().unwrap_or_default(), Vec::new());
        for table in tables {
            self.set_resting(cores, table, false);
            for (&passage, &times) in times.iter().filter(|&(_, &times)| times > 0) {
                let group = Group::of(program.instruction(passage.pc));
                let Some(entry) = self.tables[table].entries[group.index()] else { continue };
                let record = entry.fields.map(|field| field.map_or(0, |field| passage.field(field, program)));
                let before = messages.len();
                let instructions = self.tables[table].query(0, entry.start, &record, |pool| {
                    messages.push((Message { table, pool, fields: entry.fields, record }, times));
                });
                self.count(times, times * (messages.len() - before) as u64, times * u64::from(instructions));
            }
        }
        messages
    }
}
