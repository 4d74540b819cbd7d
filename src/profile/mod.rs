//! `tagfree profile`: runs a program with the ready-made queries attached, and reports what they send.

mod report;

use std::io::{self, Write};
use std::path::PathBuf;

use anyhow::Result;
use tagfree_driver::internal::files;
use tagfree_isa::rpa::Entry;
use tagfree_profile::{Profile, Sampling};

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

/// Gives the exit status, which is that of `run`.
pub fn run(args: Args) -> Result<u8> {
    let options = &args.run.0;
    run::check_outputs(options, [&args.output, &args.folded, &args.pprof])?;
    let program = toolchain::of_user().build(&options.build)?;
    let mut machine = run::load(options, &program)?;
    let keeps_stacks = args.folded.is_some() || args.pprof.is_some();
    let sampling = Sampling { period: args.every, seed: options.run.sample_seed, keeps_stacks };
    let mut profile = Profile::attach(&mut machine, program.executable(), sampling)?;
    let status =
        run::to_end(options, &program, &mut machine, 1, |message, machine| profile.add(message, machine))?;

    if let Some(path) = &args.folded {
        files::write(path, profile.folded().as_bytes())?;
    }
    if let Some(path) = &args.pprof {
        files::write(path, &profile.pprof())?;
    }
    let report = report::render(&profile.counts, &profile.names, args.top);
    match &args.output {
        Some(path) => files::write(path, report.as_bytes())?,
        None => write!(io::stdout(), "\n{report}")?,
    }
    Ok(status)
}
