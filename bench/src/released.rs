//! This build beside release 0.1.0, on executables that the release has linked. Both must count the same.

use anyhow::{Result, ensure};

use crate::kernels::KERNELS;
use crate::measure::Bench;
use crate::programs::{PROGRAMS, fetch_grammars};
use crate::table::Ratios;

/// For each of the programs, its rounds under the cycle model, and about twice its smallest heap.
const TIMED: [(u32, &str); PROGRAMS.len()] =
    [(6, "34M"), (2, "24M"), (60, "520k"), (30, "470k"), (20, "7800k"), (12, "55M")];

/// A program with its argument, and the options of its build and of its run.
const ON_CORES: [(&str, &str, &str, &str); 6] = [
    ("bench/programs/Json", "4", "--gc rpa", "--cores 5"),
    ("bench/programs/Lisp", "2", "--gc rpa", "--cores 5"),
    ("samples/java/BinaryTrees", "14", "--gc replicating", "--cores 5 --heap 8M"),
    ("samples/java/ThreadedPrimes", "", "", "--cores 5"),
    ("samples/java/BinaryTrees", "14", "--gc replicating", "--cores 32 --heap 8M"),
    ("samples/java/ThreadedPrimes", "", "", "--cores 32"),
];

/// The seconds of the release, and those of this build.
fn race(bench: &Bench, inputs: &str, options: &str, arguments: &str) -> Result<[f64; 2]> {
    bench.run(&format!("./released compile {inputs} -o old.elf"))?;
    let builds = [("./released", "old.json"), ("tagfree", "new.json")];
    let lines = builds
        .map(|(command, file)| format!("{command} run old.elf {options} --stats {file} -- {arguments}"));
    let seconds = bench.best(lines, bench.runs)?;
    let (old, new) = (bench.statistics("old.json")?, bench.statistics("new.json")?);
    for (key, value) in old.as_object().into_iter().flatten() {
        ensure!(new[key] == *value, "with {inputs} {options}, `{key}` is {}, and was {value}", new[key]);
    }
    Ok(seconds)
}

pub fn compare(bench: &Bench) -> Result<()> {
    let path = String::from_utf8(bench.run("ROOT/scripts/build-released")?.stdout)?;
    std::fs::copy(path.trim_end(), bench.path("released"))?;
    fetch_grammars(bench)?;
    plain(bench)?;
    on_one_core(bench)?;
    on_several_cores(bench)
}

fn plain(bench: &Bench) -> Result<()> {
    let mut table = Ratios::new("Plain runs: time as a multiple of release 0.1.0's", &["Program"], ["Time"]);
    let kernels =
        KERNELS.map(|(kernel, rounds)| (kernel, rounds, format!("ROOT/bench/kernels/{kernel}.java")));
    let programs = PROGRAMS.map(|program| (program.name, program.rounds, program.inputs()));
    for (name, rounds, inputs) in kernels.into_iter().chain(programs) {
        table.add([name.into()], &race(bench, &inputs, "", &rounds.to_string())?);
    }
    table.finish();
    Ok(())
}

fn on_one_core(bench: &Bench) -> Result<()> {
    let title = "`--timing` on one core: time as a multiple of release 0.1.0's";
    let mut table = Ratios::new(title, &["Program", "Rounds", "Heap"], ["`hw`", "`generational`"]);
    for (program, (rounds, heap)) in PROGRAMS.into_iter().zip(TIMED) {
        let mut ratios = vec![1.0];
        for gc in ["hw", "generational"] {
            let (inputs, options) =
                (format!("{} --gc {gc}", program.inputs()), format!("--timing --heap {heap}"));
            let [old, new] = race(bench, &inputs, &options, &rounds.to_string())?;
            ratios.push(new / old);
        }
        table.add([program.name.into(), rounds.to_string(), heap.into()], &ratios);
    }
    table.finish();
    Ok(())
}

fn on_several_cores(bench: &Bench) -> Result<()> {
    let title = "`--timing` on several cores: time as a multiple of release 0.1.0's";
    let mut table = Ratios::new(title, &["Program", "Options"], ["Time"]);
    for (path, argument, build, run) in ON_CORES {
        let seconds =
            race(bench, &format!("ROOT/{path}.java {build}"), &format!("--timing {run}"), argument)?;
        let options = format!("`{}`", format!("{build} {run}").trim());
        table.add([path.rsplit('/').next().unwrap_or(path).into(), options], &seconds);
    }
    table.finish();
    Ok(())
}
