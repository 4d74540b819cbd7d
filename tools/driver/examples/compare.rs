//! Prints the cycles that a Java program takes under two collectors: `compare Main.java [ARGUMENT]...`

use std::{env, error::Error};

use tagfree_driver::{BuildOptions, RunOptions, Streams, Toolchain};

/// Fails if the program cannot be built.
pub fn main() -> Result<(), Box<dyn Error>> {
    let toolchain = Toolchain::from_variables(|name| env::var_os(name));
    let mut build = BuildOptions::new([env::args().nth(1).ok_or("name a Java program")?]);
    let mut run = RunOptions::default();
    run.arguments = env::args().skip(2).collect();
    run.heap = Some(1 << 20);
    run.timing = true;

    for name in ["hw", "generational"] {
        build.collector = name.parse()?;
        let outcome = toolchain.run(&toolchain.build(&build)?, &run, Streams::default())?;
        let timing = outcome.statistics.timing.ok_or("the cycle model did not run")?;
        println!("{name}: {} cycles, status {}", timing.cycles, outcome.status);
    }
    Ok(())
}
