//! The options of every subcommand that runs a program, and the machine that they describe.

use std::io::{self, Read, Write};
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};
use tagfree_asm::Executable;
use tagfree_emu::{Config, Engine, Machine, SystemHost};

use super::model::Model;
use super::profiling::Profiling;
use super::size;
use crate::{build, output};

#[derive(Clone, Copy, clap::ValueEnum)]
enum EngineName {
    /// Compile hot code to host code
    Jit,
    /// Only interpret
    Interp,
}

#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    pub inputs: build::Inputs,

    /// What runs the instructions. Results and counts are the same
    #[arg(long, value_enum, default_value = "jit")]
    engine: EngineName,

    /// The whole heap, as 8M or 512k [default: starts small and grows to 1G]
    #[arg(long, value_name = "SIZE", value_parser = size::heap)]
    heap: Option<u64>,

    /// The number of cores [default: 1; 5 under --gc rpa, 4 under --gc replicating]
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u32).range(1..=32))]
    cores: Option<u32>,

    #[command(flatten)]
    pub model: Model,

    /// Stop with status 124 after this many instructions
    #[arg(long, value_name = "N", value_parser = size::count)]
    max_instructions: Option<u64>,

    /// Print each instruction on stderr, with its place and the registers that it changed
    #[arg(long)]
    pub trace: bool,

    /// Let the program reach the files under PATH, as well as those under the current folder
    #[arg(long = "dir", value_name = "PATH")]
    folders: Vec<PathBuf>,

    #[command(flatten)]
    pub profiling: Profiling,

    /// Write the run's statistics to FILE, as JSON
    #[arg(long, value_name = "FILE")]
    pub stats: Option<PathBuf>,

    /// The program's arguments
    #[arg(last = true, value_name = "ARGS")]
    arguments: Vec<String>,
}

impl Args {
    /// Builds the inputs.
    pub fn executable(&self) -> Result<Executable> {
        Ok(Executable::read(build::program(&self.inputs)?)?)
    }

    /// A machine with the program loaded.
    pub fn machine(&self, executable: &Executable) -> Result<Machine> {
        self.check_outputs([&self.stats, &self.profiling.records, &self.model.timeline])?;
        let mut config = Config::default();
        config.engine = match self.engine {
            EngineName::Jit => Engine::Jit,
            EngineName::Interp => Engine::Interpreter,
        };
        config.heap = self.heap;
        config.cores = build::collector::cores(executable, self.cores)?;
        self.model.configure(&mut config, self.max_instructions)?;
        config.software_collector = build::collector::entry(executable)?;
        ensure!(
            config.microcode.is_none() || config.software_collector.is_none(),
            "--microcode is for --gc hw: under a software collector the machine has no coprocessor"
        );
        let mut machine = Machine::new(executable.image(), &config).context("cannot load the program")?;
        if machine.engine() != config.engine {
            let _nowhere_to_report =
                writeln!(io::stderr(), "note: this host has no JIT, so the interpreter runs");
        }
        if self.model.timeline.is_some() {
            machine.keep_timeline();
        }
        self.profiling.attach(&mut machine)?;
        Ok(machine)
    }

    /// Fails now, and not after a run of hours, if a file cannot be written or is one of the inputs.
    pub fn check_outputs<'a>(&self, paths: impl IntoIterator<Item = &'a Option<PathBuf>>) -> Result<()> {
        paths.into_iter().flatten().try_for_each(|path| {
            output::spare_inputs(path, self.inputs.paths.iter().chain(&self.profiling.queries))?;
            output::check(path)
        })
    }

    /// The program's view of the world.
    pub fn host<'a>(&self, stdin: impl Read + 'a, stdout: impl Write + 'a) -> Result<SystemHost<'a>> {
        let mut host = SystemHost::new(self.arguments.clone(), stdin, stdout, io::stderr());
        for folder in [Path::new(".")].into_iter().chain(self.folders.iter().map(PathBuf::as_path)) {
            host.grant(folder).with_context(|| format!("cannot open the folder {}", folder.display()))?;
        }
        Ok(host)
    }

    pub fn limit(&self) -> u64 {
        self.max_instructions.unwrap_or(u64::MAX)
    }
}
