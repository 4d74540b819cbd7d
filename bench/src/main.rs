//! Measures tagfree beside its peers, as ratios within one run. `bench/run` builds and starts this.

mod assembler;
mod collector;
mod debugger;
mod kernels;
mod measure;
mod programs;
mod released;
mod rpa;
mod scaling;
mod start;
mod table;
mod timing;

use anyhow::Result;
use clap::{Parser, ValueEnum};

use crate::measure::Bench;

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum Suite {
    /// The eight kernels, against native C, QEMU and HotSpot
    Kernels,
    /// Debian's programs and libraries, and our own programs, against HotSpot
    Programs,
    /// Short runs from cold, and the Java compiler
    Start,
    /// Translated microcode, against a Cheney loop in Rust
    Collector,
    /// Ten times the live heap, and ten times the code
    Scaling,
    /// Breakpoints, watchpoints and steps over calls, against a plain run
    Debugger,
    /// The profiler, sampling and the collector that RPA feeds, against a plain run
    Rpa,
    /// The cycle model, against Cachegrind
    Timing,
    /// Plain and timed runs, against release 0.1.0, which is built for this
    Released,
    /// A million lines, against GNU as
    Assembler,
}

/// Measures tagfree beside its peers
#[derive(Parser)]
#[command(name = "bench/run")]
struct Arguments {
    /// What to measure [default: everything]
    suites: Vec<Suite>,
    /// Each figure is the best of this many runs. Interpreters run once
    #[arg(long, default_value_t = 3, value_parser = clap::value_parser!(u32).range(1..))]
    runs: u32,
    /// Leave out the interpreters, which take most of the time
    #[arg(long)]
    quick: bool,
}

fn main() -> Result<()> {
    let arguments = Arguments::parse();
    let bench = Bench::new(arguments.runs, arguments.quick)?;
    for suite in Suite::value_variants() {
        if arguments.suites.is_empty() || arguments.suites.contains(suite) {
            match suite {
                Suite::Kernels => kernels::compare(&bench)?,
                Suite::Programs => programs::compare(&bench)?,
                Suite::Start => start::compare(&bench)?,
                Suite::Collector => collector::compare(&bench)?,
                Suite::Scaling => scaling::compare(&bench)?,
                Suite::Debugger => debugger::compare(&bench)?,
                Suite::Rpa => rpa::compare(&bench)?,
                Suite::Timing => timing::compare(&bench)?,
                Suite::Released => released::compare(&bench)?,
                Suite::Assembler => assembler::compare(&bench)?,
            }
        }
    }
    Ok(())
}
