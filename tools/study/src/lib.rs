//! Runs programs × collectors × heaps × cores × machines, and writes tables and figures.
//!
//! Each run is a child `tagfree run`, whose outcome is stored under a hash of all that went into it.
//! Resuming, running again after a change, and merging shards are therefore one thing: looking that hash up.
//!
//! This crate is internal to tagfree: any release may change its interface.

#![forbid(unsafe_code)]

mod chart;
mod error;
mod figures;
mod file;
mod heap;
mod job;
mod machines;
mod markup;
mod options;
mod outcome;
mod plan;
mod program;
mod publish;
mod report;
mod row;
mod table;
mod workers;

use std::num::NonZeroUsize;
use std::path::{Path, PathBuf};
use std::sync::atomic::AtomicBool;

use tagfree_driver::Toolchain;
use tagfree_driver::internal::files::FileUses;

pub use self::error::Error;
use self::error::Result;
pub use self::file::Study;
use self::job::Runner;
pub use self::markup::printable;
pub use self::outcome::Status;
pub use self::plan::Shard;
use self::row::Row;
use self::workers::Workers;

/// The name of the report in a study's folder.
pub const REPORT: &str = "report.html";

/// Where and how a study is carried out.
pub struct Settings<'a> {
    /// Builds the programs.
    pub toolchain: &'a Toolchain,
    /// The `tagfree` command, which makes each run.
    pub tagfree: &'a Path,
    /// Keeps the outcomes, and gets the tables, the figures and the report.
    pub folder: &'a Path,
    /// With a shard only its runs are made, and nothing but their outcomes is written.
    pub shard: Option<Shard>,
    /// The number of runs at a time.
    pub jobs: NonZeroUsize,
    /// Once this is set, the runs under way are ended and the study fails with [`Error::Interrupted`].
    pub cancel: &'a AtomicBool,
    /// Is told how far the study has got, from any thread.
    pub on_progress: &'a (dyn Fn(Progress) + Sync),
}

/// The stages of a study, in order.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Stage {
    /// Each program is built for each collector.
    Building,
    /// The smallest heap of each program is looked for.
    MinimumHeaps,
    /// The runs are made.
    Running,
}

/// A step of a study.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Progress {
    /// A stage begins, which has so many pieces of work.
    Began(Stage, usize),
    /// One of the pieces is done.
    Advanced,
    /// The stage is over.
    Ended,
}

/// How one of a study's runs went.
#[derive(Clone, Debug)]
pub struct RunSummary {
    /// Its program, its collector and whatever else tells it from the others.
    pub name: String,
    /// The verdict.
    pub status: Status,
    /// Why that is not `Ok`.
    pub detail: String,
    /// Whether an earlier study had made the run.
    pub reused: bool,
}

/// What a study came to.
#[derive(Clone, Debug)]
pub struct Summary {
    /// Each of its runs.
    pub runs: Vec<RunSummary>,
    /// Where the results of another build of tagfree are now, if the folder held any.
    pub kept: Option<PathBuf>,
}

impl Study {
    /// Makes the runs that are not stored yet, and writes the results.
    pub fn run(&self, settings: &Settings) -> Result<Summary> {
        let workers = Workers::new(settings);
        let runner = Runner::new(settings, self.max_instructions, &workers)?;
        let mut uses = FileUses::default();
        if settings.shard.is_none() {
            uses.write(publish::files_replaced(settings.folder));
        }
        uses.read(self.paths()).check()?;
        let cases = plan::cases(self, settings.shard);
        let mut rows = plan::measure(cases, &mut uses, settings.toolchain, &runner, &workers)?;
        let mut kept = None;
        if settings.shard.is_none() {
            row::check_outputs(&mut rows);
            row::add_overheads(&mut rows);
            kept = publish::write(self, &rows, settings.folder, &runner.build_id())?;
        }
        let summary = |Row { case, outcome, .. }| RunSummary {
            name: case.describe(),
            status: outcome.status,
            detail: outcome.detail,
            reused: outcome.reused,
        };
        Ok(Summary { runs: rows.into_iter().map(summary).collect(), kept })
    }
}
