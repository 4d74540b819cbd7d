//! Measures tagfree beside its peers, as ratios within one run. `bench/run` builds and starts this.

mod kernels;
mod measure;
mod programs;
mod table;

use anyhow::Result;
use clap::{Parser, ValueEnum};

use crate::measure::Bench;

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum Suite {
    /// The eight kernels, against native C, QEMU and HotSpot
    Kernels,
    /// Real and object-heavy programs, against HotSpot
    Programs,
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
            }
        }
    }
    Ok(())
}
