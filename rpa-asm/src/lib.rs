//! The assembler for queries of the Relational Profiling Architecture.
//!
//! A query is a `for` clause, which becomes rows of the profile control table, and comparison clauses, which
//! become query instructions. A condition that is too much for one instruction is split into several.
//!
//! ```
//! use tagfree_source::Source;
//!
//! let text = "for opSTORE 1 always collect op1 op2;
//!             if op1 <> 0 then send 3 stop else stop;";
//! let queries = tagfree_rpa_asm::compile(&Source::new("barrier.rpa", text))?;
//! assert_eq!((queries.entries.len(), queries.instructions.len()), (1, 1));
//! assert!(tagfree_rpa_asm::listing(&queries).contains("if op1 <> 0 then send 3 stop else stop"));
//! # Ok::<(), tagfree_source::Diagnostics>(())
//! ```

#![forbid(unsafe_code)]

mod clauses;
mod condition;
mod constants;
mod emit;
mod formula;
mod header;
mod lexer;
mod listing;
mod parse;
mod syntax;

lalrpop_util::lalrpop_mod!(grammar);

use std::collections::BTreeMap;

use tagfree_isa::rpa::{Entry, Group, Queries, QueryInstruction};
use tagfree_source::{Diagnostics, Source, Span};

use crate::constants::Constants;
pub use crate::listing::listing;
use crate::syntax::Query;

/// Assembles a file of queries.
pub fn compile(source: &Source) -> Result<Queries, Diagnostics> {
    compile_part(source, 0..source.text().len())
}

/// Assembles queries that are a part of another file.
///
/// # Panics
///
/// If `part` is not a span of the source's text.
pub fn compile_part(source: &Source, part: Span) -> Result<Queries, Diagnostics> {
    let file = parse::parse(source, part)?;
    let mut errors = Diagnostics::new();
    let constants = Constants::define(source, &file.constants, &mut errors);
    let mut assembled = Assembled::default();
    for query in &file.queries {
        assembled.add(query, &constants, &mut errors);
    }
    errors.into_result(assembled.queries)
}

#[derive(Default)]
struct Assembled {
    queries: Queries,
    /// Where each group was first named.
    named: BTreeMap<Group, Span>,
}

impl Assembled {
    fn add(&mut self, query: &Query, constants: &Constants, errors: &mut Diagnostics) {
        let groups = header::groups(&query.header, constants, &mut self.named, errors);
        let Some(mut entry) = header::entry(&query.header, constants, errors) else { return };
        let Some(instructions) = clauses::assemble(query, &mut entry, constants, errors) else { return };

        let (start, size) = (self.queries.instructions.len(), QueryInstruction::TABLE_SIZE);
        if start + instructions.len() > size {
            let label = format!("this query needs {}, and {} are left", instructions.len(), size - start);
            return errors.push(clauses::overflow(constants.source, query).label(label));
        }
        self.queries.instructions.extend(instructions);
        let entry = Entry { start: start as u8, ..entry };
        self.queries.entries.extend(groups.into_iter().map(|group| (group, entry)));
    }
}
