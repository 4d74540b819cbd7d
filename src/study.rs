//! `tagfree study`: carries out a study behind a progress bar, and says how its runs went.

use std::io::{self, Write};
use std::num::NonZeroUsize;
use std::path::PathBuf;
use std::sync::{Mutex, PoisonError};
use std::time::Duration;
use std::{env, thread};

use anyhow::{Context, Result};
use indicatif::{ProgressBar, ProgressStyle};
use tagfree_study::{Error, Progress, REPORT, RunSummary, Settings, Shard, Stage, Status, Study, printable};

use crate::output;
use crate::signals::Signals;

const REDRAW: Duration = Duration::from_millis(250);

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
    let is_folder = args.output.as_os_str() != output::STDOUT;
    anyhow::ensure!(is_folder, "a study writes a folder, which cannot go to stdout; name one with -o");
    let study = Study::load(&args.file)?;
    let signals = Signals::catch()?;
    let style = ProgressStyle::with_template("{prefix:<13} [{wide_bar}] {pos}/{len}, {elapsed}")?;
    let (style, bar) = (style.progress_chars("=> "), Mutex::new(ProgressBar::hidden()));
    let result = study.run(&Settings {
        toolchain: &crate::toolchain::of_user(),
        tagfree: &env::current_exe().context("cannot find tagfree's own file")?,
        folder: &args.output,
        shard: args.shard,
        jobs: args.jobs.or(thread::available_parallelism().ok()).unwrap_or(NonZeroUsize::MIN),
        cancel: &signals.caught,
        on_progress: &|progress| {
            show(progress, &mut bar.lock().unwrap_or_else(PoisonError::into_inner), &style)
        },
    });
    if let Err(Error::Interrupted) = result {
        print_line("interrupted; the finished runs are kept, and the same command does the rest");
        return Ok(signals.status());
    }
    let summary = result?;
    summarise(&summary.runs);
    if let Some(kept) = summary.kept {
        print_line(&format!("kept the results of another build of tagfree in {}", kept.display()));
    }
    if args.shard.is_none() {
        print_line(&format!("wrote {}", args.output.join(REPORT).display()));
    }
    Ok(0)
}

fn show(progress: Progress, bar: &mut ProgressBar, style: &ProgressStyle) {
    match progress {
        Progress::Began(stage, pieces) => {
            let name = match stage {
                Stage::Building => "building",
                Stage::MinimumHeaps => "minimum heaps",
                Stage::Running => "running",
            };
            *bar = ProgressBar::new(pieces as u64).with_style(style.clone()).with_prefix(name);
            bar.enable_steady_tick(REDRAW);
        }
        Progress::Advanced => bar.inc(1),
        Progress::Ended => bar.finish_and_clear(),
    }
}

fn summarise(runs: &[RunSummary]) {
    let marked = Vec::from_iter(runs.iter().filter(|run| run.status != Status::Ok));
    for run in marked.iter().take(LISTED) {
        let (status, detail) = (run.status.name(), run.detail.lines().next().unwrap_or(""));
        print_line(&printable(&format!("warning: {}: {status}: {detail}", run.name)));
    }
    if marked.len() > LISTED {
        print_line(&format!("warning: and {} more", marked.len() - LISTED));
    }
    let reused = runs.iter().filter(|run| run.reused).count();
    print_line(&format!("runs: {} new, {reused} done earlier; {} marked", runs.len() - reused, marked.len()));
}

fn print_line(line: &str) {
    let _nowhere_to_report = writeln!(io::stderr(), "{line}");
}
