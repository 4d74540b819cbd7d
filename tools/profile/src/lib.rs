//! Attaches ready-made RPA queries to a machine, and sums what they send by instruction and by call stack.
//!
//! This crate is internal to tagfree: any release may change its interface.

#![forbid(unsafe_code)]

mod counts;
mod pprof;
mod protobuf;
mod stacks;

use tagfree_asm::{Executable, FormatError, Lines, Symbols};
use tagfree_emu::{Machine, Message};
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

/// How a run is sampled.
#[derive(Clone, Copy, Debug)]
pub struct Sampling {
    /// One instruction in so many is sampled, on average. Allocations and misses are all counted.
    pub period: u32,
    /// Decides which.
    pub seed: u64,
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
}

impl<'a> Profile<'a> {
    /// Attaches each query that the machine can answer. It must have `program` loaded.
    pub fn attach(
        machine: &mut Machine,
        program: &'a Executable,
        sampling: Sampling,
    ) -> Result<Self, FormatError> {
        let names = Names { symbols: program.symbols()?, lines: program.lines()? };
        let mut tables = Vec::new();
        for (query, text) in QUERIES {
            let queries = tagfree_rpa_asm::compile(&Source::new("profile", text));
            let mut queries = queries.expect("the ready-made queries are correct");
            if matches!(query, Query::Hot | Query::Branches) {
                queries.entries.values_mut().for_each(|entry| entry.period = sampling.period);
            }
            // Only the query of misses can be refused, which the counts then show.
            if let Ok(table) = machine.attach(&queries, sampling.seed) {
                tables.push((table, query));
            }
        }
        Ok(Self {
            counts: Counts::new(sampling.period, tables.iter().any(|&(_, query)| query == Query::Misses)),
            stacks: Stacks::new(program.image(), names.symbols, sampling),
            names,
            tables,
        })
    }

    /// Counts a message that the machine has just sent, unless it is another query's.
    pub fn add(&mut self, message: &Message, machine: &Machine) {
        let Some(&(_, query)) = self.tables.iter().find(|&&(table, _)| table == message.table) else {
            return;
        };
        let (pc, event) = Event::of(query, message);
        self.counts.add(pc, event);
        self.stacks.add(machine, &self.names, pc, event);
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
