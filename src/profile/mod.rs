//! `tagfree profile`: runs a program with the queries of `samples/rpa` attached, and sums up what they send.

mod counts;
mod pprof;
mod protobuf;
mod report;
mod stacks;

use std::io::{self, Write};
use std::path::PathBuf;

use anyhow::Result;
use tagfree_driver::internal::files;
use tagfree_emu::Machine;
use tagfree_isa::rpa::Entry;
use tagfree_source::Source;

use self::counts::{Counts, Event};
use self::report::Places;
use self::stacks::Stacks;
use crate::flags::RunFlags;
use crate::{run, toolchain};

#[derive(clap::Args)]

pub struct Args {
    #[command(flatten)]
    run: RunFlags,

    /// Sample one instruction in N, on average. Allocations and cache misses are all counted
    #[arg(long, value_name = "N", default_value_t = 256)]
    #[arg(value_parser = clap::value_parser!(u32).range(1..=i64::from(Entry::MAX_PERIOD)))]
    every: u32,

    /// The most rows in each table
    #[arg(long, value_name = "N", default_value_t = 15)]
    top: usize,

    /// Write the report to FILE, in place of printing it after the program's own output
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,

    /// Write the call stacks to FILE in the folded form that flame graphs are drawn from
    #[arg(long, value_name = "FILE")]
    folded: Option<PathBuf>,

    /// Write the call stacks of instructions, allocations and misses to FILE for pprof
    #[arg(long, value_name = "FILE")]
    pprof: Option<PathBuf>,
}

#[derive(Clone, Copy, PartialEq)]
enum Query {
    Hot,
    Branches,
    Allocations,
    Misses,
}

const QUERIES: [(Query, &str); 4] = [
    (Query::Hot, include_str!("../../samples/rpa/hot.rpa")),
    (Query::Branches, include_str!("../../samples/rpa/branches.rpa")),
    (Query::Allocations, include_str!("../../samples/rpa/allocations.rpa")),
    (Query::Misses, include_str!("../../samples/rpa/misses.rpa")),
];

/// Gives the exit status, which is that of `run`.
pub fn run(args: Args) -> Result<u8> {
    let options = &args.run.0;
    run::check_outputs(options, [&args.output, &args.folded, &args.pprof])?;
    let program = toolchain::of_user().build(&options.build)?;
    let executable = program.executable();
    let places = Places { symbols: executable.symbols()?, lines: executable.lines()? };
    let mut machine = run::load(options, &program)?;
    let tables = attach(&mut machine, &args)?;

    let mut counts = Counts::new(args.every, tables.iter().any(|&(_, query)| query == Query::Misses));
    let wants_stacks = args.folded.is_some() || args.pprof.is_some();
    let mut stacks = Stacks::new(executable.image(), places.symbols, args.every);
    let status = run::to_end(options, &program, &mut machine, 1, |message, machine| {
        let Some(&(_, query)) = tables.iter().find(|&&(table, _)| table == message.table) else { return };
        let (pc, event) = Event::of(query, message);
        counts.add(pc, event);
        if wants_stacks {
            stacks.add(machine, pc, event);
        }
    })?;

    if let Some(path) = &args.folded {
        files::write(path, stacks.folded(&places).as_bytes())?;
    }
    if let Some(path) = &args.pprof {
        files::write(path, &pprof::encode(&stacks, &places))?;
    }
    let report = report::render(&counts, &places, args.top);
    match &args.output {
        Some(path) => files::write(path, report.as_bytes())?,
        None => write!(io::stdout(), "\n{report}")?,
    }
    Ok(status)
}

/// Attaches each query that the machine can answer, and gives the number of its table.
fn attach(machine: &mut Machine, args: &Args) -> Result<Vec<(usize, Query)>> {
    let mut tables = Vec::new();
    for (query, text) in QUERIES {
        let mut queries = tagfree_rpa_asm::compile(&Source::new("profile", text))?;
        if matches!(query, Query::Hot | Query::Branches) {
            queries.entries.values_mut().for_each(|entry| entry.period = args.every);
        }
        // Only the query of misses can be refused, and the report says why.
        if let Ok(table) = machine.attach(&queries, args.run.0.run.sample_seed) {
            tables.push((table, query));
        }
    }
    Ok(tables)
}
