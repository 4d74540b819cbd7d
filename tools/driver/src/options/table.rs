//! A row for each option. The command adds the help.

use std::num::ParseIntError;
use std::ops::RangeInclusive;
use std::str::FromStr;

use tagfree_emu::Engine;

use super::Form::{self, Choice, Flag, Path, Text};
use super::OptionSpec;
use super::Stage::{self, Build, Collector, Output, Run};
use crate::collector::{self, Barrier, Gc, StackTables, Switch, Zeroing};
use crate::size;

/// Every option of `tagfree run`, in the order of its help.
pub static OPTIONS: &[OptionSpec] = &[
    option(
        &["--main"],
        "CLASS",
        Build,
        Text(|to, text| {
            to.build.main_class = Some(text.into());
            Ok(())
        }),
    ),
    option(
        &["-O"],
        "LEVEL",
        Build,
        Text(|to, text| within(text, 0..=3).map(|level| to.build.optimisation = Some(level as u8))),
    ),
    option(
        &["--reflect"],
        "CLASS",
        Build,
        Text(|to, text| {
            to.build.reflective_classes.extend(text.split(',').map(String::from));
            Ok(())
        }),
    )
    .repeating(),
    option(
        &["--gc"],
        "NAME",
        Collector,
        Choice(Gc::NAMES, |to, at| to.build.collector.gc = Some(Gc::ALL[at])),
    ),
    option(
        &["--barrier"],
        "NAME",
        Collector,
        Choice(Barrier::NAMES, |to, at| to.build.collector.barrier = Some(Barrier::ALL[at])),
    ),
    option(
        &["--stack-tables"],
        "FORM",
        Collector,
        Choice(StackTables::NAMES, |to, at| to.build.collector.stack_tables = Some(StackTables::ALL[at])),
    ),
    option(
        &["--zeroing"],
        "WHO",
        Collector,
        Choice(Zeroing::NAMES, |to, at| to.build.collector.zeroing = Some(Zeroing::ALL[at])),
    ),
    option(
        &["--rate", "-k"],
        "K",
        Collector,
        Text(|to, text| {
            to.build.collector.rate = Some(collector::rate(text)?);
            Ok(())
        }),
    ),
    option(&["--stop-the-world"], "", Collector, Flag(|to, is_on| to.build.collector.stop_the_world = is_on)),
    option(
        &["--load-balancing"],
        "STATE",
        Collector,
        Choice(Switch::NAMES, |to, at| to.build.collector.load_balancing = Some(Switch::ALL[at])),
    ),
    option(
        &["--engine"],
        "ENGINE",
        Run,
        Choice(&["jit", "interp"], |to, at| to.run.engine = [Engine::Jit, Engine::Interpreter][at]),
    ),
    option(
        &["--heap"],
        "SIZE",
        Run,
        Text(|to, text| size::heap(text).map(|value| to.run.heap = Some(value))),
    ),
    option(
        &["--cores"],
        "N",
        Run,
        Text(|to, text| within(text, 1..=32).map(|value| to.run.cores = Some(value))),
    ),
    option(&["--microcode"], "FILE", Run, Path(|to, path| to.run.microcode = Some(path))),
    option(&["--timing"], "", Run, Flag(|to, is_on| to.run.timing = is_on)),
    option(&["--machine"], "FILE.toml", Run, Path(|to, path| to.run.machine = Some(path))),
    option(
        &["--timeline"],
        "FILE",
        Output,
        Path(|to, path| (to.outputs.timeline, to.run.timing) = (Some(path), true)),
    ),
    option(
        &["--measure-from"],
        "POINT",
        Run,
        Text(|to, text| text.parse().map(|it| to.run.measure_from = Some(it))),
    ),
    option(
        &["--measure-to"],
        "POINT",
        Run,
        Text(|to, text| text.parse().map(|it| to.run.measure_to = Some(it))),
    ),
    option(&["--warm"], "N", Run, Text(|to, text| size::count(text).map(|count| to.run.warm = count))),
    option(
        &["--stress"],
        "SEED",
        Run,
        Text(|to, text| size::count(text).map(|value| to.run.stress = Some(value))),
    ),
    option(
        &["--max-instructions"],
        "N",
        Run,
        Text(|to, text| size::count(text).map(|value| to.run.max_instructions = Some(value))),
    ),
    option(&["--trace"], "", Output, Flag(|to, is_on| to.outputs.trace = is_on)),
    option(&["--dir"], "PATH", Run, Path(|to, path| to.run.folders.push(path))).repeating(),
    option(&["--read-only"], "", Run, Flag(|to, is_on| to.run.read_only = is_on)),
    option(&["--rpa"], "FILE", Run, Path(|to, path| to.run.queries.push(path))).repeating(),
    option(&["--records"], "FILE", Output, Path(|to, path| to.outputs.records = Some(path))),
    option(&["--sample-seed"], "N", Run, Text(|to, text| number(text).map(|seed| to.run.sample_seed = seed))),
    option(&["--stats"], "FILE", Output, Path(|to, path| to.outputs.stats = Some(path))),
];

const fn option(
    flags: &'static [&'static str],
    value_name: &'static str,
    stage: Stage,
    form: Form,
) -> OptionSpec {
    OptionSpec { flags, value_name, stage, form, repeats: false }
}

impl OptionSpec {
    const fn repeating(self) -> Self {
        Self { repeats: true, ..self }
    }
}

fn number<T: FromStr<Err = ParseIntError>>(text: &str) -> Result<T, String> {
    text.parse().map_err(|cause: ParseIntError| cause.to_string())
}

fn within(text: &str, range: RangeInclusive<u32>) -> Result<u32, String> {
    let number: i64 = number(text)?;
    let allowed = u32::try_from(number).ok().filter(|number| range.contains(number));
    allowed.ok_or_else(|| format!("{number} is not in {range:?}"))
}
