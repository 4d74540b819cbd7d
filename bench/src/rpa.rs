//! What RPA costs the host: sampling and the profiler on the kernels, and the collector that it feeds.

use anyhow::{Context, Result};

use crate::kernels::{self, KERNELS};
use crate::measure::Bench;
use crate::table::Ratios;

/// Programs that store many references, and their arguments.
const STORING: [(&str, u32); 3] =
    [("samples/java/BinaryTrees", 18), ("bench/programs/Json", 100), ("bench/programs/Lisp", 100)];

pub fn compare(bench: &Bench) -> Result<()> {
    sampling(bench)?;
    collector(bench)
}

fn sampling(bench: &Bench) -> Result<()> {
    bench.write("sample.rpa", "for opBRANCH every 1024 collect pc taken;\nsend 0 stop;\n")?;
    let columns = ["`profile`", "1 in 1024 branches written to a file"];
    let mut table = Ratios::new("Sampling: time as a multiple of a plain run's", &["Kernel"], columns);
    for (kernel, rounds) in KERNELS {
        kernels::link(bench, kernel)?;
        let commands = ["run", "profile", "run --rpa sample.rpa --records /dev/null"];
        let lines = commands.map(|command| format!("tagfree {command} {kernel}.elf -- {rounds}"));
        table.add([kernel.into()], &bench.best(lines, bench.runs)?);
    }
    table.finish();
    Ok(())
}

fn collector(bench: &Bench) -> Result<()> {
    let labels = ["Program", "Instructions, as a multiple of those under `hw`"];
    let mut table = Ratios::new("`--gc rpa`: time as a multiple of `hw`'s", &labels, ["Time"]);
    for (path, argument) in STORING {
        let collectors = ["hw", "rpa"];
        for gc in collectors {
            bench.run(&format!("tagfree compile ROOT/{path}.java --gc {gc} -o {gc}.elf"))?;
        }
        let seconds = bench.best(
            collectors.map(|gc| format!("tagfree run {gc}.elf --stats {gc}.json -- {argument}")),
            bench.runs,
        )?;
        let instructions = |name| bench.statistics(name)?["instructions"].as_f64().context("no count");
        let more = instructions("rpa.json")? / instructions("hw.json")?;
        table.add([path.rsplit('/').next().unwrap_or(path).into(), format!("{more:.2}")], &seconds);
    }
    table.finish();
    Ok(())
}
