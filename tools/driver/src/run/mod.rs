//! From a description of a run to a machine and its host, and on to the run's end.

mod machine_file;
mod outcome;
pub mod records;
pub mod timeline;

use std::io::{self, Read, Write};
use std::path::{Path, PathBuf};
use std::sync::Arc;

use tagfree_asm::Executable;
use tagfree_emu::{Config, Engine, Machine, Parameters, SystemHost};
use tagfree_isa::rpa::Queries;
use tagfree_source::Source;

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
    /// A microprogram for the hardware collector, as source or as an image.
    pub microcode: Option<PathBuf>,
    /// The seed of a stress test, which collects often and verifies the heap.
    pub stress: Option<u64>,
    /// Files of RPA queries to attach.
    pub queries: Vec<PathBuf>,
    /// Decides which instructions the attached queries sample.
    pub sample_seed: u64,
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
    /// Runs a program to its end. Whatever the program does, that is an outcome and not an error.
    pub fn run(&self, program: &Program, options: &RunOptions, streams: Streams<'_>) -> Result<Outcome> {
        let mut machine = load_machine(self, program, options)?;
        let stop = machine.run(&mut host(options, streams)?, options.max_instructions.unwrap_or(u64::MAX));
        Ok(outcome(program, &mut machine, Some(stop)))
    }
}

/// A machine with the program loaded and the queries attached.
pub fn load_machine(toolchain: &Toolchain, program: &Program, options: &RunOptions) -> Result<Machine> {
    let config = configure(program.executable(), options)?;
    let mut machine = Machine::new(program.executable().image(), &config).map_err(Error::Load)?;
    if machine.engine() != config.engine {
        toolchain.notices.send(Notice::NoJit);
    }
    for path in &options.queries {
        let attached = machine.attach(&load_queries(path)?, options.sample_seed);
        attached.map_err(|cause| Error::Input(format!("cannot attach {}: {cause}", path.display())))?;
    }
    Ok(machine)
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
    let needs_interpreter = config.timing.is_some() || config.stress.is_some();
    config.engine = if needs_interpreter { Engine::Interpreter } else { options.engine };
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

/// The program's view of the world.
pub fn host<'a>(options: &RunOptions, streams: Streams<'a>) -> Result<SystemHost<'a>> {
    let mut host = SystemHost::new(options.arguments.clone(), streams.stdin, streams.stdout, streams.stderr);
    for folder in &options.folders {
        host.grant(folder).map_err(Error::io("open the folder", folder))?;
    }
    Ok(host)
}
