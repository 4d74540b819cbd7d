//! One run: finding its stored outcome, or else starting `tagfree run` in a folder of its own.

use std::env;
use std::fs::{self, File};
use std::io::{BufRead, BufReader, Read};
use std::path::{Path, PathBuf};
use std::process::{Command, ExitStatus};

use anyhow::{Context, Result};

use super::machines::Machine;
use super::options::Options;
use super::outcome::{Outcome, Status};
use super::program::{Build, Program};
use super::workers::Workers;
use crate::build::folder;
use crate::{output, run};

/// So much of stdout is kept, and of the line of stderr that says what went wrong.
const EXCERPT_BYTES: u64 = 1000;

pub struct Job<'a> {
    pub program: &'a Program,
    pub build: &'a Build,
    /// The collector's.
    pub options: &'a Options,
    pub heap: Option<u64>,
    pub cores: Option<u32>,
    /// Without one, the run is not timed.
    pub machine: Option<&'a Machine>,
}

pub struct Runner<'a> {
    store: PathBuf,
    tagfree: PathBuf,
    /// Another build of tagfree may count otherwise, so its runs are not this one's.
    tagfree_hash: blake3::Hash,
    limit: u64,
    workers: &'a Workers,
}

impl<'a> Runner<'a> {
    pub fn new(store: &Path, limit: u64, workers: &'a Workers) -> Result<Self> {
        output::check(&store.join("any.json"))?;
        let tagfree = env::current_exe().context("cannot find tagfree's own file")?;
        Ok(Self { store: store.to_owned(), tagfree_hash: hash_file(&tagfree)?, tagfree, limit, workers })
    }

    /// Fails only for the host's reasons. The guest's are in the outcome.
    pub fn outcome(&self, job: &Job) -> Result<Outcome> {
        let Job { build, options, heap, cores, machine, .. } = job;
        let machine = machine.map(Machine::to_toml);
        let whole = (self.tagfree_hash, self.limit, build.digest, &options.digest, heap, cores, machine);
        let key = blake3::hash(format!("{whole:?}").as_bytes()).to_hex();
        let path = self.store.join(format!("{}.json", &key[..32]));
        if let Some(outcome) = Outcome::load(&path) {
            return Ok(outcome);
        }
        let scratch = folder::scratch()?;
        let child = self.command(job, scratch.path())?.spawn();
        let status =
            self.workers.wait(child.with_context(|| format!("cannot run {}", self.tagfree.display()))?)?;
        let outcome = judge(status, scratch.path())?;
        // A run without statistics was killed or not loaded, which may not happen again.
        if !outcome.statistics.is_null() {
            outcome.save(&path)?;
        }
        Ok(outcome)
    }

    /// The guest reaches only `scratch/guest`, so it can neither see nor spoil what is beside that.
    fn command(&self, job: &Job, scratch: &Path) -> Result<Command> {
        let guest = super::make_folder(&scratch.join("guest"))?;
        folder::write(&guest, &job.program.files)?;
        output::write(&scratch.join("program"), &job.build.bytes)?;
        output::write(&scratch.join("stdin"), &job.program.stdin)?;

        let mut command = Command::new(&self.tagfree);
        command.current_dir(guest).args(["run", "../program", "--stats=../statistics"]);
        command.arg(format!("--max-instructions={}", self.limit));
        command.args(job.heap.map(|bytes| format!("--heap={bytes}")));
        command.args(job.cores.map(|cores| format!("--cores={cores}")));
        if let Some(machine) = job.machine {
            output::write(&scratch.join("machine.toml"), machine.to_toml().as_bytes())?;
            command.arg("--machine=../machine.toml");
        }
        command.args(&job.program.options.run).args(&job.options.run).arg("--").args(&job.program.arguments);
        command.stdin(File::open(scratch.join("stdin"))?);
        command.stdout(File::create(scratch.join("stdout"))?).stderr(File::create(scratch.join("stderr"))?);
        Ok(command)
    }
}

fn judge(exit: ExitStatus, scratch: &Path) -> Result<Outcome> {
    let complaint = complaint(&scratch.join("stderr"))?;
    let says = |words| complaint.as_ref().is_some_and(|line| line.contains(words));
    let is_out_of_memory = says("java.lang.OutOfMemoryError") || says("fault out_of_memory");
    let status = match exit.code() {
        // A thread other than the main one may die of it, and leave the status 0.
        _ if is_out_of_memory => Status::OutOfMemory,
        Some(0) => Status::Ok,
        Some(code) if code == i32::from(run::AT_LIMIT) && says("error: stopped") => Status::AtLimit,
        _ => Status::Failed,
    };
    let stdout_start = excerpt(File::open(scratch.join("stdout"))?)?;
    let detail = match complaint {
        _ if status == Status::Ok => String::new(),
        Some(line) => line,
        None => format!("{exit}\n{}{stdout_start}", excerpt(File::open(scratch.join("stderr"))?)?),
    };
    let mut outcome = Outcome::new(status, detail.trim_start_matches("error: ").trim_end());

    let statistics = fs::read(scratch.join("statistics")).unwrap_or_default();
    outcome.statistics = serde_json::from_slice(&statistics).unwrap_or_default();
    outcome.stdout_start = stdout_start;
    outcome.stdout_hash = hash_file(&scratch.join("stdout"))?.to_string();
    let (guest, mut files) = (scratch.join("guest"), blake3::Hasher::new());
    for path in folder::files(&guest) {
        let path = path?;
        files.update(format!("{:?}", (path.strip_prefix(&guest)?, hash_file(&path)?)).as_bytes());
    }
    outcome.files_hash = files.finalize().to_string();
    Ok(outcome)
}

/// The last line of stderr in which tagfree or Java's runtime reports an end.
fn complaint(stderr: &Path) -> Result<Option<String>> {
    let mut last = None;
    for line in BufReader::new(File::open(stderr)?).split(b'\n') {
        let line = excerpt(line?.as_slice())?;
        if ["error: ", "Exception in thread ", "Exception: ", "Deadlock: "]
            .iter()
            .any(|start| line.starts_with(start))
        {
            last = Some(line);
        }
    }
    Ok(last)
}

fn excerpt(text: impl Read) -> Result<String> {
    let mut start = Vec::new();
    text.take(EXCERPT_BYTES).read_to_end(&mut start)?;
    Ok(String::from_utf8_lossy(&start).into_owned())
}

fn hash_file(path: &Path) -> Result<blake3::Hash> {
    let hash = File::open(path).and_then(|file| Ok(blake3::Hasher::new().update_reader(file)?.finalize()));
    hash.with_context(|| format!("cannot read {}", path.display()))
}
