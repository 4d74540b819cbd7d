//! How a run ended, in the form in which it is stored.

use std::path::Path;
use std::{fs, io};

use serde::{Deserialize, Serialize};
use serde_json::Value;
use tagfree_driver::Reason;
use tagfree_driver::internal::files;

use super::program::Output;
use crate::error::Result;

const VERSION: u32 = 1;

/// The verdict on a run.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Status {
    /// It exited with 0.
    Ok,
    /// It died of a full heap, or one of its threads did.
    OutOfMemory,
    /// It reached the limit on instructions.
    AtLimit,
    /// It could not be built, faulted, or exited with another status.
    Failed,
    /// Its output is not its program's usual one. Never stored, since it depends on the other runs.
    DifferentOutput,
}

impl Status {
    /// As a reader is told it.
    pub fn name(self) -> &'static str {
        match self {
            Self::Ok => "ok",
            Self::OutOfMemory => "out of memory",
            Self::AtLimit => "at limit",
            Self::Failed => "failed",
            Self::DifferentOutput => "different output",
        }
    }
}

#[derive(Clone, Serialize, Deserialize)]
pub struct Outcome {
    version: u32,
    pub status: Status,
    /// Why it is not `Ok`.
    pub detail: String,
    pub stdout_start: String,
    pub stdout_hash: String,
    /// Of the files in the run's folder, at its end.
    pub files_hash: String,
    /// What `--stats` wrote.
    pub statistics: Value,
    /// Whether it was found, and not run.
    #[serde(skip)]
    pub reused: bool,
}

impl Outcome {
    pub fn new(status: Status, detail: impl Into<String>) -> Self {
        Self {
            version: VERSION,
            status,
            detail: detail.into(),
            stdout_start: String::new(),
            stdout_hash: String::new(),
            files_hash: String::new(),
            statistics: Value::Null,
            reused: false,
        }
    }

    /// `None` if the file is missing, damaged or of another version. The cure for each is to run again.
    pub fn load(path: &Path) -> Option<Self> {
        let outcome: Self = serde_json::from_slice(&fs::read(path).ok()?).ok()?;
        (outcome.version == VERSION).then_some(Self { reused: true, ..outcome })
    }

    pub fn save(&self, path: &Path) -> Result<()> {
        Ok(files::write(path, &serde_json::to_vec_pretty(self).map_err(io::Error::from)?)?)
    }

    /// Whether the host ended the run, by a signal or by failing to take its output. Then it says nothing of the
    /// program.
    pub fn is_cut_short(&self) -> bool {
        matches!(
            Reason::deserialize(self.statistic("stop.reason")),
            Ok(Reason::Interrupted | Reason::OutputClosed)
        )
    }

    pub fn hash(&self, output: Output) -> &str {
        match output {
            Output::Stdout => &self.stdout_hash,
            Output::Files => &self.files_hash,
        }
    }

    /// A statistic by its key in the manual, where a dot is a nested object. Null if the run has none.
    pub fn statistic(&self, key: &str) -> &Value {
        key.split('.').fold(&self.statistics, |value, part| &value[part])
    }

    pub fn count(&self, key: &str) -> Option<u64> {
        self.statistic(key).as_u64()
    }
}
