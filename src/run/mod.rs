//! `tagfree run`: builds a program and runs it to its end.

mod machine_file;
mod model;
pub mod options;
mod profiling;
pub mod records;
pub mod report;
pub mod size;
pub mod summary;
mod timeline;
pub mod trace;

use std::io::{self, Write};

use anyhow::Result;
use tagfree_asm::Executable;
use tagfree_emu::{Machine, Message, Stop};

pub use self::options::Args;
use self::profiling::Listener;
use self::records::Records;
use crate::output;

/// The exit statuses that are not the guest's.
pub const AT_LIMIT: u8 = 124;
pub const NOT_LOADED: u8 = 125;
const FAULTED: u8 = 134;
/// What a shell reports for a process that a closed pipe ended.
const OUTPUT_CLOSED: u8 = 141;

pub fn run(args: Args) -> Result<u8> {
    let executable = args.executable()?;
    let mut machine = args.machine(&executable)?;
    to_end(&args, &executable, &mut machine, |_, _| {})
}

/// Runs the machine on the standard streams, and gives the exit status. `hear` gets each message of RPA's.
pub fn to_end(
    args: &Args,
    executable: &Executable,
    machine: &mut Machine,
    mut hear: impl FnMut(&Message, &Machine),
) -> Result<u8> {
    let mut host = args.host(io::stdin(), io::stdout())?;
    let records =
        args.profiling.records.as_deref().map(|path| Records::create(path, executable)).transpose()?;
    let mut listener = Listener { host: &mut host, hear: &mut hear, records };
    let stop = match args.trace {
        true => trace::run(machine, &mut listener, args.limit(), executable),
        false => machine.run(&mut listener, args.limit()),
    };
    let status = finish(args, executable, machine, &stop);
    listener.records.map_or(Ok(()), Records::finish).and(status)
}

/// Reports how the run ended, writes its statistics, and gives the exit status.
pub fn finish(args: &Args, executable: &Executable, machine: &Machine, stop: &Stop) -> Result<u8> {
    if let Some(report) = report::describe(stop, machine, executable) {
        let _nowhere_to_report = writeln!(io::stderr(), "error: {report}");
    }
    write_statistics(args, machine)?;
    Ok(match stop {
        Stop::Exit(status) => *status as u8,
        Stop::Limit | Stop::CollectorLimit => AT_LIMIT,
        Stop::OutputClosed => OUTPUT_CLOSED,
        _ => FAULTED,
    })
}

/// Prints the cycle model's summary, and writes the files of `--stats` and `--timeline`.
pub fn write_statistics(args: &Args, machine: &Machine) -> Result<()> {
    let statistics = machine.statistics();
    let _nowhere_to_report = io::stderr().write_all(summary::of(&statistics).to_string().as_bytes());
    if let Some(path) = &args.stats {
        output::write(path, (serde_json::to_string_pretty(&statistics)? + "\n").as_bytes())?;
    }
    if let (Some(path), Some(timing)) = (&args.model.timeline, &statistics.timing) {
        output::write(path, timeline::trace(machine.timeline(), timing.megahertz).as_bytes())?;
    }
    Ok(())
}
