//! One run: finding its stored outcome, or else starting `tagfree run` in a folder of its own.

use std::fs::{self, File};
use std::io::{self, BufRead, BufReader, Read};
use std::path::{self, Path, PathBuf};
use std::process::{Command, ExitStatus};

use serde::Deserialize;
use serde_json::Value;
use tagfree_driver::Reason;
use tagfree_driver::internal::{Tether, files};

use super::machines::MachineSettings;
use super::options::Options;
use super::outcome::{Outcome, Status};
use super::program::{Build, Program};
use super::workers::Workers;
use crate::Settings;
use crate::error::{Error, Result};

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
    pub machine: Option<&'a MachineSettings>,
}

pub struct Runner<'a> {
    store: PathBuf,
    tagfree: PathBuf,
    /// Another build of tagfree may count otherwise, so its runs are not this one's.
    tagfree_hash: blake3::Hash,
    limit: u64,
    workers: &'a Workers<'a>,
}

impl<'a> Runner<'a> {
    pub fn new(settings: &Settings, limit: u64, workers: &'a Workers<'a>) -> Result<Self> {
        let (store, tagfree) = (settings.folder.join("runs"), settings.tagfree);
        files::make_folder(&store)?;
        files::check_writable(&store.join("any.json"))?;
        // A run starts in a folder of its own, so it needs the whole path.
        let found = hash_file(tagfree).and_then(|hash| Ok((hash, path::absolute(tagfree)?)));
        let (tagfree_hash, tagfree) =
            found.map_err(|cause| Error::Start { path: tagfree.to_owned(), cause })?;
        Ok(Self { store, tagfree, tagfree_hash, limit, workers })
    }

    /// Tells this build of tagfree from any other.
    pub fn build_id(&self) -> String {
        self.tagfree_hash.to_string()
    }

    /// Fails only for the host's reasons. The guest's are in the outcome.
    pub fn outcome(&self, job: &Job) -> Result<Outcome> {
        let Job { build, options, heap, cores, machine, .. } = job;
        let machine = machine.map(MachineSettings::to_toml);
        let whole = (self.tagfree_hash, self.limit, build.digest, &options.digest, heap, cores, machine);
        let key = blake3::hash(format!("{whole:?}").as_bytes()).to_hex();
        let path = self.store.join(format!("{}.json", &key[..32]));
        if let Some(outcome) = Outcome::load(&path) {
            return Ok(outcome);
        }
        let scratch = files::scratch()?;
        let mut command = self.command(job, scratch.path())?;
        let started = Tether::tie(&mut command).and_then(|tether| Ok((tether, command.spawn()?)));
        let (_tether, child) = started.map_err(|cause| Error::Start { path: self.tagfree.clone(), cause })?;
        let outcome = read_outcome(self.workers.wait(child)?, scratch.path())?;
        // A run without statistics was killed or not loaded, which may not happen again.
        if !outcome.statistics.is_null() && !outcome.is_cut_short() {
            outcome.save(&path)?;
        }
        Ok(outcome)
    }

    /// The guest reaches only `scratch/guest`, so it can neither see nor spoil what is beside that.
    fn command(&self, job: &Job, scratch: &Path) -> Result<Command> {
        let guest = scratch.join("guest");
        files::make_folder(&guest)?;
        files::write_all(&guest, &job.program.files)?;
        files::write(&scratch.join("program"), job.build.linked.bytes())?;
        files::write(&scratch.join("stdin"), &job.program.stdin)?;

        let mut command = Command::new(&self.tagfree);
        command.current_dir(guest).args(["run", "../program", "--stats=../statistics"]);
        command.arg(format!("--max-instructions={}", self.limit));
        command.args(job.heap.map(|bytes| format!("--heap={bytes}")));
        command.args(job.cores.map(|cores| format!("--cores={cores}")));
        if let Some(machine) = job.machine {
            files::write(&scratch.join("machine.toml"), machine.to_toml().as_bytes())?;
            command.arg("--machine=../machine.toml");
        }
        command.args(&job.program.options.run).args(&job.options.run).arg("--").args(&job.program.arguments);
        command.stdin(File::open(scratch.join("stdin"))?);
        command.stdout(File::create(scratch.join("stdout"))?).stderr(File::create(scratch.join("stderr"))?);
        Ok(command)
    }
}

/// The object `stop` of a run's statistics.
#[derive(Deserialize)]
struct Ending {
    reason: Reason,
    status: u8,
    out_of_memory: bool,
}

/// A run that was killed or not loaded has no statistics, and has failed.
fn status_of(statistics: &Value) -> Status {
    match Ending::deserialize(&statistics["stop"]) {
        // A thread other than the main one may die of it, and leave the status 0.
        Ok(Ending { out_of_memory: true, .. }) => Status::OutOfMemory,
        Ok(Ending { reason: Reason::Exit, status: 0, .. }) if !lacks_region(statistics) => Status::Ok,
        Ok(Ending { reason: Reason::Limit | Reason::CollectorLimit, .. }) => Status::AtLimit,
        _ => Status::Failed,
    }
}

/// Whether a region was to be measured, and never began.
fn lacks_region(statistics: &Value) -> bool {
    statistics.get("region").is_some_and(|region| region["from"].is_null())
}

fn read_outcome(exit: ExitStatus, scratch: &Path) -> Result<Outcome> {
    let statistics = fs::read(scratch.join("statistics")).unwrap_or_default();
    let statistics = serde_json::from_slice(&statistics).unwrap_or_default();
    let status = status_of(&statistics);
    let stdout_start = excerpt(File::open(scratch.join("stdout"))?)?;
    let detail = match last_error_line(&scratch.join("stderr"))? {
        _ if status == Status::Ok => String::new(),
        Some(line) => line,
        None if exit.success() && lacks_region(&statistics) => "the run never reached `measure_from`".into(),
        None => format!("{exit}\n{}{stdout_start}", excerpt(File::open(scratch.join("stderr"))?)?),
    };
    let mut outcome = Outcome::new(status, detail.trim_start_matches("error: ").trim_end());

    outcome.statistics = statistics;
    outcome.stdout_start = stdout_start;
    outcome.stdout_hash = hash_file(&scratch.join("stdout"))?.to_string();
    let (guest, mut hasher) = (scratch.join("guest"), blake3::Hasher::new());
    for path in files::list(&guest) {
        let path = path?;
        hasher.update(
            format!("{:?}", (path.strip_prefix(&guest).unwrap_or(&path), hash_file(&path)?)).as_bytes(),
        );
    }
    outcome.files_hash = hasher.finalize().to_string();
    Ok(outcome)
}

/// The last line of stderr in which tagfree or Java's runtime reports an end. It is only for the reader.
fn last_error_line(stderr: &Path) -> Result<Option<String>> {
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

pub fn hash_file(path: &Path) -> io::Result<blake3::Hash> {
    Ok(blake3::Hasher::new().update_reader(File::open(path)?)?.finalize())
}
