//! Attaches ready-made RPA queries to a machine, and sums what they send by instruction and by call stack.
//!
//! This crate is internal to tagfree: any release may change its interface.

#![forbid(unsafe_code)]

mod counts;
mod pprof;
mod protobuf;
mod stacks;

use tagfree_asm::{Executable, FormatError, Lines, Symbols};
use tagfree_emu::{Interest, Machine, Message};
use tagfree_isa::rpa::Entry;
use tagfree_source::Source;

use self::counts::Event;
pub use self::counts::{ByAddress, Counts, rank, total};
use self::stacks::Stacks;

#[derive(Clone, Copy, PartialEq)]
enum Query {
    Hot,
    Branches,
    Allocations,
    Misses,
}

const QUERIES: [(Query, &str); 4] = [
    (Query::Hot, include_str!("../queries/hot.rpa")),
    (Query::Branches, include_str!("../queries/branches.rpa")),
    (Query::Allocations, include_str!("../queries/allocations.rpa")),
    (Query::Misses, include_str!("../queries/misses.rpa")),
];

const FIRST_PERIOD: u32 = 256;
/// A period that grows doubles when the run is so many periods long. That leaves some tens of thousands of samples
/// at any length, and a share is then off by a few tenths of a per cent.
const PERIODS_BEFORE_DOUBLING: u64 = 1 << 14;

/// How a run is sampled.
#[derive(Clone, Copy, Debug)]
pub struct Sampling {
    /// One instruction in so many is sampled, on average. Without a number all are counted, unless call stacks or
    /// the cycle model make that dear. Then it is 256 at first, and doubles whenever the run has grown twice as long.
    /// Allocations and misses are all counted.
    pub period: Option<u32>,
    /// Decides which.
    pub seed: u64,
    /// Whether the machine has the cycle model.
    pub is_timed: bool,
    /// What is kept of the call stacks.
    pub stacks: StackDetail,
}

/// What tells two call stacks apart. Memory grows with the number of different stacks.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum StackDetail {
    /// No stacks are kept, which is quickest.
    None,
    /// Their methods, which is enough for [`Profile::folded`].
    Methods,
    /// Their instructions, as [`Profile::pprof`] needs.
    Instructions,
}

/// Names for addresses in the code.
pub struct Names<'a> {
    /// The program's symbols.
    pub symbols: &'a Symbols,
    /// Its table of lines.
    pub lines: &'a Lines,
}

impl Names<'_> {
    /// The function that an address lies in.
    pub fn method(&self, pc: u32) -> String {
        self.symbols.at(pc).map_or_else(|| format!("{pc:#x}"), |symbol| symbol.name.clone())
    }
}

/// What the queries have sent so far.
pub struct Profile<'a> {
    /// The sums for each instruction.
    pub counts: Counts,
    /// The names of the instructions.
    pub names: Names<'a>,
    stacks: Stacks<'a>,
    /// The number of each attached query's table.
    tables: Vec<(usize, Query)>,
    sampling: Sampling,
}

impl<'a> Profile<'a> {
    /// Attaches each query that the machine can answer. It must have `program` loaded.
    pub fn attach(
        machine: &mut Machine,
        program: &'a Executable,
        sampling: Sampling,
    ) -> Result<Self, FormatError> {
        let names = Names { symbols: program.symbols()?, lines: program.lines()? };
        let can_count_all = sampling.stacks == StackDetail::None && !sampling.is_timed;
        let sampling = Sampling { period: sampling.period.or(can_count_all.then_some(1)), ..sampling };
        let (mut tables, period) = (Vec::new(), sampling.period.unwrap_or(FIRST_PERIOD));
        for (query, text) in QUERIES {
            let queries = tagfree_rpa_asm::compile(&Source::new("profile", text));
            let mut queries = queries.expect("the ready-made queries are correct");
            if matches!(query, Query::Hot | Query::Branches) {
                queries.entries.values_mut().for_each(|entry| entry.period = period);
            }
            // Only the query of misses can be refused, which the counts then show.
            if let Ok(table) = machine.attach(&queries, sampling.seed) {
                tables.push((table, query));
            }
        }
        Ok(Self {
            counts: Counts::new(period, tables.iter().any(|&(_, query)| query == Query::Misses)),
            stacks: Stacks::new(program.image(), names.symbols, sampling.stacks),
            names,
            tables,
            sampling,
        })
    }

    /// The count of instructions at which [`Profile::sample_less`] is due, if it ever is.
    pub fn next_change(&self, machine: &Machine) -> Option<u64> {
        let grows = self.sampling.period.is_none() && self.counts.period < Entry::MAX_PERIOD.into();
        let start = machine.region().and_then(|region| region.from).unwrap_or(0);
        grows.then_some(start + self.counts.period * PERIODS_BEFORE_DOUBLING)
    }

    /// Doubles the period, while the machine stands still.
    pub fn sample_less(&mut self, machine: &mut Machine) {
        self.counts.period *= 2;
        for &(table, _) in &self.tables {
            machine.set_sampling_period(table, self.counts.period as u32);
        }
    }

    fn query(&self, table: usize) -> Option<Query> {
        self.tables.iter().find(|&&(own, _)| own == table).map(|&(_, query)| query)
    }

    /// What it needs to know of the messages of one of the machine's tables.
    pub fn interest(&self, table: usize) -> Interest {
        match (self.query(table), self.sampling.stacks) {
            (None, _) => Interest::Nothing,
            (Some(Query::Hot), StackDetail::Methods) | (_, StackDetail::Instructions) => Interest::Machine,
            _ => Interest::Totals,
        }
    }

    /// Counts a message that the machine has sent so many times, unless it is another query's.
    pub fn add(&mut self, message: &Message, times: u64, machine: &Machine) {
        let Some(query) = self.query(message.table) else { return };
        let (pc, event) = Event::of(query, message);
        self.counts.add(pc, event, times);
        self.stacks.add(machine, &self.names, pc, event, self.counts.period);
    }

    /// The call stacks in the folded form that flame graphs are drawn from.
    pub fn folded(&self) -> String {
        self.stacks.folded(&self.names)
    }

    /// The call stacks in pprof's format.
    pub fn pprof(&self) -> Vec<u8> {
        pprof::encode(&self.stacks, &self.names)
    }
}
