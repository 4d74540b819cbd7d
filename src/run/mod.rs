//! `tagfree run`: builds a program and runs it to its end.

pub mod options;
pub mod report;
mod size;

use std::io::{self, Write};

use anyhow::Result;
use tagfree_asm::Executable;
use tagfree_emu::{Machine, Stop};

pub use self::options::Args;
use crate::output;

/// The exit statuses that are not the guest's.
const AT_LIMIT: u8 = 124;
pub const NOT_LOADED: u8 = 125;
const FAULTED: u8 = 134;
/// What a shell reports for a process that a closed pipe ended.
const OUTPUT_CLOSED: u8 = 141;

pub fn run(args: Args) -> Result<u8> {
    let executable = args.executable()?;
    let mut machine = args.machine(&executable)?;
    let mut host = args.host(io::stdin(), io::stdout())?;
    let stop = machine.run(&mut host, args.limit());
    finish(&args, &executable, &machine, &stop)
}

/// Reports how the run ended, writes its statistics, and gives the exit status.
pub fn finish(args: &Args, executable: &Executable, machine: &Machine, stop: &Stop) -> Result<u8> {
    if let Some(report) = report::describe(stop, machine, executable) {
        let _nowhere_to_report = writeln!(io::stderr(), "error: {report}");
    }
    if let Some(path) = &args.stats {
        output::write(path, (serde_json::to_string_pretty(&machine.statistics())? + "\n").as_bytes())?;
    }
    Ok(match stop {
        Stop::Exit(status) => *status as u8,
        Stop::Limit | Stop::CollectorLimit => AT_LIMIT,
        Stop::OutputClosed => OUTPUT_CLOSED,
        _ => FAULTED,
    })
}
