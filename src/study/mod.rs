//! `tagfree study`: runs programs × collectors × heaps × cores × machines, and writes tables and figures.
//!
//! Each run is a child `tagfree run`, whose outcome is stored under a hash of all that went into it.
//! Resuming, running again after a change, and merging shards are therefore one thing: looking that hash up.

mod chart;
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
mod report;
mod row;
mod table;
mod workers;

use std::io::{self, Write};
use std::num::NonZeroUsize;
use std::path::{Path, PathBuf};
use std::{fs, thread};

use anyhow::{Context, Result};

use self::file::Study;
use self::job::Runner;
use self::outcome::Status;
use self::plan::Shard;
use self::row::Row;
use self::workers::{Interrupted, Workers};
use crate::output;

/// What a shell reports for a process that Ctrl-C ended.
const INTERRUPTED: u8 = 130;

/// The rows that are not `ok` are listed on stderr up to this many.
const LISTED: usize = 10;

#[derive(clap::Args)]
pub struct Args {
    /// The study to run
    #[arg(value_name = "FILE.toml")]
    file: PathBuf,

    /// Keep each run's result in FOLDER, and write the report there
    #[arg(short, long, value_name = "FOLDER")]
    output: PathBuf,

    /// Do only share I of N, counted from 1, and write no report. A later plain run merges the shares
    #[arg(long, value_name = "I/N")]
    shard: Option<Shard>,

    /// The number of runs at a time [default: the host's cores]
    #[arg(short, long, value_name = "N")]
    jobs: Option<NonZeroUsize>,
}

pub fn run(args: Args) -> Result<u8> {
    match conduct(&args) {
        Err(error) if error.is::<Interrupted>() => {
            tell("interrupted; the finished runs are kept, and the same command does the rest");
            Ok(INTERRUPTED)
        }
        result => result.map(|()| 0),
    }
}

fn conduct(args: &Args) -> Result<()> {
    let study = Study::load(&args.file)?;
    let workers = Workers::new(args.jobs.or(thread::available_parallelism().ok()).map_or(1, usize::from))?;
    let runner = Runner::new(&make_folder(&args.output.join("runs"))?, study.max_instructions, &workers)?;
    let cases = plan::cases(&study, args.shard);
    let mut rows = plan::measure(cases, &runner, &workers)?;
    if args.shard.is_none() {
        row::check_outputs(&mut rows);
        row::add_overheads(&mut rows);
    }
    summarise(&rows);
    if args.shard.is_none() {
        publish(&study, &rows, &args.output)?;
        tell(&format!("wrote {}", args.output.join("report.html").display()));
    }
    Ok(())
}

fn publish(study: &Study, rows: &[Row], folder: &Path) -> Result<()> {
    let (figures, json) = (figures::draw(study, rows), folder.join("results.json"));
    let drawings = make_folder(&folder.join("figures"))?;
    for stale in table::figure_files(&json) {
        let _perhaps_gone_already = fs::remove_file(drawings.join(stale));
    }
    output::write(&json, table::json(study, rows, &figures).as_bytes())?;
    for figure in &figures {
        output::write(&drawings.join(&figure.file), figure.svg.as_bytes())?;
    }
    output::write(&folder.join("results.csv"), table::csv(study, rows).as_bytes())?;
    output::write(&folder.join("report.html"), report::html(study, rows, &figures).as_bytes())
}

fn make_folder(path: &Path) -> Result<PathBuf> {
    fs::create_dir_all(path).with_context(|| format!("cannot make the folder {}", path.display()))?;
    Ok(path.to_owned())
}

fn summarise(rows: &[Row]) {
    let marked = Vec::from_iter(rows.iter().filter(|row| row.outcome.status != Status::Ok));
    for row in marked.iter().take(LISTED) {
        let (status, detail) = (row.outcome.status.name(), row.outcome.detail.lines().next().unwrap_or(""));
        tell(&markup::printable(&format!("warning: {}: {status}: {detail}", row.case.describe())));
    }
    if marked.len() > LISTED {
        tell(&format!("warning: and {} more", marked.len() - LISTED));
    }
    let reused = rows.iter().filter(|row| row.outcome.reused).count();
    tell(&format!("runs: {} new, {reused} done earlier; {} marked", rows.len() - reused, marked.len()));
}

fn tell(line: &str) {
    let _nowhere_to_report = writeln!(io::stderr(), "{line}");
}
