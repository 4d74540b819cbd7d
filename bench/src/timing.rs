//! The cycle model on the kernels, beside Cachegrind on their C.

use anyhow::Result;

use crate::kernels::{self, KERNELS};
use crate::measure::{Bench, SPEED};
use crate::table::Ratios;

/// Both run this fraction of a kernel's rounds.
const SHORTENED: u32 = 10;
const CACHEGRIND: &str = "valgrind --tool=cachegrind --cache-sim=yes --cachegrind-out-file=/dev/null";

pub fn compare(bench: &Bench) -> Result<()> {
    let labels = ["Kernel", "Rounds", SPEED];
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
        table.add([kernel.into(), rounds.to_string(), bench.speed(seconds[1])?], &seconds);
    }
    table.finish();
    Ok(())
}
