//! From a description of a run to a machine and its host, and on to the run's end.

mod boundary;
mod course;
mod host;
mod machine_file;
mod outcome;
pub mod records;
pub mod timeline;

use std::io::{self, Read, Write};
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use tagfree_asm::Executable;
use tagfree_emu::{Config, Engine, Machine, Parameters};
use tagfree_isa::rpa::Queries;
use tagfree_source::Source;

pub use self::boundary::Boundary;
pub use self::course::Course;
pub use self::host::RunHost;
pub use self::outcome::{Outcome, Reason, outcome, statistics_json};
use crate::error::{Error, Result};
use crate::{Notice, Program, Toolchain, collector};

/// A limit of N instructions allows the coprocessor this many micro-instructions for each, and some to spare.
const MICRO_INSTRUCTIONS_EACH: u64 = 1000;
const MICRO_INSTRUCTIONS_SPARE: u64 = 10_000_000;

/// The machine that a program runs on, and what the program is given. Start from the default.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct RunOptions {
    /// The program's arguments.
    pub arguments: Vec<String>,
    /// The program can reach the files under these folders, and no others.
    pub folders: Vec<PathBuf>,
    /// Whether the program is kept from creating, changing and removing any file.
    pub read_only: bool,
    /// What runs the instructions. Results and counts are the same on each.
    pub engine: Engine,
    /// The bytes of the whole heap. Without it, the heap starts small and grows to 1 GB.
    pub heap: Option<u64>,
    /// The number of cores. Without it, the machine has as many as the program's collector usually needs.
    pub cores: Option<u32>,
    /// The run ends after so many instructions.
    pub max_instructions: Option<u64>,
    /// Whether the cycle model runs.
    pub timing: bool,
    /// A TOML file of the cycle model's parameters. It implies `timing`.
    pub machine: Option<PathBuf>,
    /// Where the statistics, the cycle model and the attached queries begin. Up to there the program runs at full
    /// speed.
    pub measure_from: Option<Boundary>,
    /// Where they end. The program runs on.
    pub measure_to: Option<Boundary>,
    /// The instructions before `measure_from` in which the caches are filled.
    pub warm: u64,
    /// A microprogram for the hardware collector, as source or as an image.
    pub microcode: Option<PathBuf>,
    /// The seed of a stress test, which collects often and verifies the heap.
    pub stress: Option<u64>,
    /// Files of RPA queries to attach.
    pub queries: Vec<PathBuf>,
    /// Decides which instructions the attached queries sample.
    pub sample_seed: u64,
    /// Setting this flag, from any thread, ends the run as [`Reason::Interrupted`]. A read or a write of the
    /// [`Streams`] that is under way must return first.
    pub cancel: Option<Arc<AtomicBool>>,
}

impl RunOptions {
    fn is_timed(&self) -> bool {
        self.timing || self.machine.is_some()
    }

    fn is_cancelled(&self) -> bool {
        self.cancel.as_ref().is_some_and(|flag| flag.load(Ordering::Relaxed))
    }
}

/// A program's standard streams. By default its input is empty and its output is dropped.
pub struct Streams<'a> {
    stdin: Box<dyn Read + 'a>,
    stdout: Box<dyn Write + 'a>,
    stderr: Box<dyn Write + 'a>,
}

impl<'a> Streams<'a> {
    /// Any reader and writers will do, such as `&mut Vec<u8>` to keep the output.
    pub fn new(stdin: impl Read + 'a, stdout: impl Write + 'a, stderr: impl Write + 'a) -> Self {
        Self { stdin: Box::new(stdin), stdout: Box::new(stdout), stderr: Box::new(stderr) }
    }
}

impl Default for Streams<'_> {
    fn default() -> Self {
        Self::new(io::empty(), io::sink(), io::sink())
    }
}

impl Toolchain {
    /// Runs a program to its end. Whatever the program does, that is an outcome and not an error. It is an
    /// error if its stdout cannot be written, unless that is a pipe whose reader has gone.
    pub fn run(&self, program: &Program, options: &RunOptions, streams: Streams<'_>) -> Result<Outcome> {
        let mut machine = load_machine(self, program, options)?;
        let course = Course::new(self, program, options)?;
        let mut host = RunHost::new(self, options, streams)?;
        let stop = course.run(&mut machine, &mut host, |machine, host, limit| machine.run(host, limit));
        host.finish()?;
        Ok(outcome(program, &machine, Some(stop)))
    }
}

/// A machine with the program loaded and the queries attached.
pub fn load_machine(toolchain: &Toolchain, program: &Program, options: &RunOptions) -> Result<Machine> {
    let mut machine = make_machine(program, options)?;
    if machine.engine() != options.engine && options.stress.is_none() {
        toolchain.notices.send(Notice::NoJit);
    }
    for path in &options.queries {
        let attached = machine.attach(&load_queries(path)?, options.sample_seed);
        attached.map_err(|cause| Error::Input(format!("cannot attach {}: {cause}", path.display())))?;
    }
    Ok(machine)
}

fn make_machine(program: &Program, options: &RunOptions) -> Result<Machine> {
    Machine::new(program.executable().image(), &configure(program.executable(), options)?)
        .map_err(Error::Load)
}

fn configure(executable: &Executable, options: &RunOptions) -> Result<Config> {
    let mut config = Config::default();
    config.heap = options.heap;
    config.cores = collector::cores(executable, options.cores)?;
    config.microcode = options.microcode.as_ref().map(tagfree_gcucode::load).transpose()?.map(Arc::new);
    config.max_micro_instructions = options
        .max_instructions
        .map(|limit| limit.saturating_mul(MICRO_INSTRUCTIONS_EACH).saturating_add(MICRO_INSTRUCTIONS_SPARE));
    config.timing = match &options.machine {
        Some(path) => Some(machine_file::load(path)?),
        None => options.timing.then(Parameters::default),
    };
    config.stress = options.stress;
    config.engine = options.engine;
    config.software_collector = collector::entry(executable)?;
    if config.microcode.is_some() && config.software_collector.is_some() {
        return Err(Error::Input(
            "--microcode is for --gc hw: under a software collector the machine has no coprocessor".into(),
        ));
    }
    Ok(config)
}

/// Reads and assembles a file of queries.
pub fn load_queries(path: &Path) -> Result<Queries> {
    Ok(tagfree_rpa_asm::compile(&Source::load(path)?)?)
}
