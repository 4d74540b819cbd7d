//! The cycle model on the kernels, beside Cachegrind on their C.

use anyhow::{Context, Result};

use crate::kernels::{self, KERNELS};
use crate::measure::Bench;
use crate::table::Ratios;

/// Both run this fraction of a kernel's rounds.
const SHORTENED: u32 = 10;
const CACHEGRIND: &str = "valgrind --tool=cachegrind --cache-sim=yes --cachegrind-out-file=/dev/null";

pub fn compare(bench: &Bench) -> Result<()> {
    let labels = ["Kernel", "Rounds", "Million instructions a second"];
    let mut table =
        Ratios::new("The cycle model: time as a multiple of Cachegrind's", &labels, ["`--timing`"]);
    for (kernel, rounds) in KERNELS {
        kernels::link(bench, kernel)?;
        kernels::build_natively(bench, kernel)?;
        let rounds = rounds / SHORTENED;
        let lines = [
            format!("{CACHEGRIND} ./{kernel}.native {rounds}"),
            format!("tagfree run {kernel}.elf --timing --stats stats.json -- {rounds}"),
        ];
        let seconds = bench.best(lines, bench.runs)?;
        let instructions = bench.statistics("stats.json")?["instructions"].as_f64().context("no count")?;
        table.add(
            [kernel.into(), rounds.to_string(), format!("{:.0}", instructions / seconds[1] / 1e6)],
            &seconds,
        );
    }
    table.finish();
    Ok(())
}
