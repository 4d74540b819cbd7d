//! What the cycle model and RPA's sampling cost, on the kernels.

use anyhow::Result;

use crate::kernels::{self, KERNELS};
use crate::measure::Bench;
use crate::table::Ratios;

/// The interpreter runs this fraction of a kernel's rounds.
const SHORTENED: u32 = 25;

pub fn compare(bench: &Bench) -> Result<()> {
    bench.write("sample.rpa", "for opBRANCH every 1024 collect pc taken;\nsend 0 stop;\n")?;
    let columns = ["`--timing`, against the interpreter", "1 in 1024 branches sampled, against the JIT"];
    let mut table = Ratios::new("Overheads: time as a multiple of a plain run's", &["Kernel"], columns);
    for (kernel, rounds) in KERNELS {
        kernels::link(bench, kernel)?;
        let run = |options: &str, rounds: u32| format!("tagfree run {kernel}.elf {options} -- {rounds}");
        let lines = [
            run("--engine interp", rounds / SHORTENED),
            run("--timing", rounds / SHORTENED),
            run("", rounds),
            run("--rpa sample.rpa --records /dev/null", rounds),
        ];
        let [interpreted, timed, plain, sampled] =
            bench.best(lines.each_ref().map(String::as_str), bench.runs)?;
        table.add([kernel.into()], &[1.0, timed / interpreted, sampled / plain]);
    }
    table.finish();
    Ok(())
}
