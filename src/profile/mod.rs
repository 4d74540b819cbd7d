//! `tagfree profile`: runs a program with the ready-made queries attached, and reports what they send.

mod report;

use std::io::{self, Write};
use std::path::PathBuf;

use anyhow::Result;
use tagfree_driver::internal::files::FileUses;
use tagfree_isa::rpa::Entry;
use tagfree_profile::{Profile, Sampling, StackDetail};

use crate::flags::RunFlags;
use crate::{output, run};

#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    run: RunFlags,

    /// Sample one instruction in N, on average. Allocations and cache misses are all counted [default: 1; with
    /// --timing, --folded or --pprof, 256 at first and more as the run grows long]
    #[arg(long, value_name = "N")]
    #[arg(value_parser = clap::value_parser!(u32).range(1..=i64::from(Entry::MAX_PERIOD)))]
    every: Option<u32>,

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

/// Gives the exit status, which is that of `run`.
pub fn run(args: Args) -> Result<u8> {
    let options = args.run.0;
    let mut uses = FileUses::of_run(&options);
    uses.write(&args.output).write(&args.folded).write(&args.pprof);
    let (program, mut machine) = run::load(&options, &mut uses)?;
    let stacks = match (&args.pprof, &args.folded) {
        (Some(_), _) => StackDetail::Instructions,
        (None, Some(_)) => StackDetail::Methods,
        (None, None) => StackDetail::None,
    };
    let sampling =
        Sampling { period: args.every, seed: options.run.sample_seed, is_timed: options.run.timing, stacks };
    let mut profile = Profile::attach(&mut machine, program.executable(), sampling)?;
    let status = run::to_end(options, &program, &mut machine, 1, Some(&mut profile))?;

    // Each is written though another has failed.
    let folded = args.folded.map_or(Ok(()), |path| output::write(&path, profile.folded()));
    let pprof = args.pprof.map_or(Ok(()), |path| output::write(&path, profile.pprof()));
    let report = report::render(&profile.counts, &profile.names, args.top);
    let reported = match &args.output {
        Some(path) => output::write(path, report),
        // It would spoil an output that another program is to read.
        None if uses.takes_stdout() => io::stderr().write_all(report.as_bytes()).map_err(Into::into),
        None => output::print(format!("\n{report}")),
    };
    status.and_then(|status| folded.and(pprof).and(reported).map(|()| status))
}
