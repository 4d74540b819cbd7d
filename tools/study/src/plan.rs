//! Lists a study's cases, and takes them through building, the search for minimum heaps, and running.

use std::collections::{BTreeMap, BTreeSet};
use std::str::FromStr;

use tagfree_driver::Toolchain;
use tagfree_driver::internal::files::FileUses;

use super::file::{Collector, Study};
use super::heap::{self, Heap};
use super::job::{Job, Runner};
use super::machines::MachineSettings;
use super::outcome::{Outcome, Status};
use super::program::{Build, Program};
use super::row::Row;
use super::workers::Workers;
use crate::Stage;
use crate::error::Result;

/// One share of a study's cases.
#[derive(Clone, Copy)]
pub struct Shard {
    index: usize,
    count: usize,
}

impl FromStr for Shard {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let numbers = text.split_once('/').and_then(|(i, n)| i.parse::<usize>().ok().zip(n.parse().ok()));
        let shard = numbers.filter(|(number, count)| (1..=*count).contains(number));
        shard
            .map(|(number, count)| Self { index: number - 1, count })
            .ok_or("a shard is from 1/N to N/N, as in 3/8")
    }
}

/// A way in which the cases of one program and one collector differ.
#[derive(Clone, Copy, PartialEq)]
pub enum Dimension {
    Heap,
    Cores,
    Parameter(&'static str),
}

#[derive(Clone)]
pub struct Case<'a> {
    study: &'a Study,
    pub program: &'a Program,
    pub collector: &'a Collector,
    pub heap: Heap,
    pub cores: Option<u32>,
    pub machine: MachineSettings,
}

impl Case<'_> {
    pub fn is_baseline(&self) -> bool {
        std::ptr::eq(self.collector, &self.study.baseline)
    }

    pub fn baseline(&self) -> Self {
        let (heap, machine) = (Heap::Bytes(heap::LARGEST), self.machine.without_collector());
        Self { collector: &self.study.baseline, heap, machine, ..self.clone() }
    }

    /// Tells the baselines of a study apart.
    pub fn baseline_key(&self) -> (String, Option<u32>, String) {
        (self.program.name.clone(), self.cores, self.machine.without_collector().to_toml())
    }

    /// Its number of cores in words, if the study tries several for any collector.
    pub fn varied_cores(&self) -> Option<String> {
        let is_varied = self.study.collectors.iter().any(|collector| collector.cores.len() > 1);
        self.cores.filter(|_| is_varied).map(|n| if n == 1 { "1 core".into() } else { format!("{n} cores") })
    }

    /// The program, the heap and whatever else the study varies, but for one dimension.
    pub fn setting(&self, without: Option<Dimension>) -> String {
        let cores = self.varied_cores().map(|cores| (Dimension::Cores, cores));
        let parameters = self.study.varied.iter().filter_map(|&name| {
            Some((Dimension::Parameter(name), format!("{name} = {}", self.machine.0.get(name)?)))
        });
        let parts =
            [(Dimension::Heap, format!("heap {}", self.heap))].into_iter().chain(cores).chain(parameters);
        let parts = parts.filter(|(dimension, _)| Some(*dimension) != without);
        parts.fold(self.program.name.clone(), |text, (_, part)| format!("{text}, {part}"))
    }

    pub fn describe(&self) -> String {
        format!("{}, {}", self.setting(None), self.collector.name)
    }
}

/// The cases of a shard or of the whole study, each baseline before the first case that it serves.
pub fn cases(study: &Study, shard: Option<Shard>) -> Vec<Case<'_>> {
    let (mut cases, mut baselines) = (Vec::new(), BTreeSet::new());
    for program in &study.programs {
        for collector in &study.collectors {
            for (&cores, machine) in
                collector.cores.iter().flat_map(|n| study.machines.iter().map(move |m| (n, m)))
            {
                for &heap in &study.heaps {
                    let case = Case { study, program, collector, heap, cores, machine: machine.clone() };
                    if study.timing && baselines.insert(case.baseline_key()) {
                        cases.push(case.baseline());
                    }
                    cases.push(case);
                }
            }
        }
    }
    let Shard { index, count } = shard.unwrap_or(Shard { index: 0, count: 1 });
    cases.into_iter().skip(index).step_by(count).collect()
}

/// By the program's name and the collector's options. One that failed is the outcome of all its runs.
type Builds<'a> = BTreeMap<(&'a str, &'a [String]), Result<Build, Outcome>>;
type Minima<'a> = BTreeMap<&'a str, Result<u64, Outcome>>;

pub fn measure<'a>(
    cases: Vec<Case<'a>>,
    uses: &mut FileUses,
    toolchain: &Toolchain,
    runner: &Runner,
    workers: &Workers,
) -> Result<Vec<Row<'a>>> {
    let relative = cases.iter().filter(|case| case.heap.is_relative());
    let searches = BTreeMap::from_iter(relative.map(|case| (&case.program.name, case.baseline())));
    let searches = Vec::from_iter(searches.into_values());
    let builds = build(cases.iter().chain(&searches), toolchain, workers)?;
    uses.read(builds.values().flatten().flat_map(|build| build.linked.files_read())).check()?;
    let minima = workers.map(Stage::MinimumHeaps, &searches, |case| {
        Ok((case.program.name.as_str(), minimum(case, &builds, runner)?))
    })?;
    let minima = Minima::from_iter(minima);
    workers.map(Stage::Running, &cases, |case| run(case, &builds, &minima, runner))
}

fn build_key<'a>(case: &Case<'a>) -> (&'a str, &'a [String]) {
    (&case.program.name, &case.collector.options.build)
}

fn build<'a: 'b, 'b>(
    cases: impl Iterator<Item = &'b Case<'a>>,
    toolchain: &Toolchain,
    workers: &Workers,
) -> Result<Builds<'a>> {
    let wanted = Vec::from_iter(BTreeMap::from_iter(cases.map(|case| (build_key(case), case.program))));
    let builds = workers.map(Stage::Building, &wanted, |&(key, program)| {
        let failure = |error| Outcome::new(Status::Failed, format!("{error}").trim_start_matches("error: "));
        Ok((key, program.build(toolchain, key.1).map_err(failure)))
    })?;
    Ok(Builds::from_iter(builds))
}

/// Measured on the baseline's build, with one core and no cycle model, so that all collectors share it.
fn minimum(case: &Case, builds: &Builds, runner: &Runner) -> Result<Result<u64, Outcome>> {
    let (program, options) = (case.program, &case.collector.options);
    match &builds[&build_key(case)] {
        Ok(build) => heap::minimum(&program.compare, |heap| {
            runner.outcome(&Job { program, build, options, heap, cores: None, machine: None })
        }),
        Err(failure) => Ok(Err(failure.clone())),
    }
}

fn run<'a>(case: &Case<'a>, builds: &Builds, minima: &Minima, runner: &Runner) -> Result<Row<'a>> {
    let (build, search) = (&builds[&build_key(case)], minima.get(case.program.name.as_str()));
    let minimum_heap = search.and_then(|search| search.as_ref().ok().copied());
    let heap = case.heap.bytes(minimum_heap);
    let outcome = match (build, search) {
        (Err(failure), _) => failure.clone(),
        (_, Some(Err(failure))) if case.heap.is_relative() => {
            Outcome::new(failure.status, format!("no minimum heap was found: {}", failure.detail))
        }
        (Ok(build), _) => {
            let (options, machine) =
                (&case.collector.options, Some(&case.machine).filter(|_| case.study.timing));
            runner.outcome(&Job {
                program: case.program,
                build,
                options,
                heap,
                cores: case.cores,
                machine,
            })?
        }
    };
    let tables = build.as_ref().ok().and_then(|build| build.tables.clone());
    Ok(Row { case: case.clone(), outcome, heap_bytes: heap, minimum_heap, tables, overhead_percent: None })
}
