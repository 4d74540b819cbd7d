//! `tagfree run`: builds a program, runs it on the standard streams, and reports its end.

mod summary;

use std::io::{self, Write};
use std::path::PathBuf;

use anyhow::Result;
use tagfree_debugger::prompt::describe;
use tagfree_debugger::trace;
use tagfree_driver::internal::{self, Options, Records, files};
use tagfree_driver::{Error, Program, Streams};
use tagfree_emu::{Call, Host, Machine, Message, Reply, Stop};

use crate::toolchain;

/// The exit status if the program cannot be built or loaded, or an output cannot be written.
pub const FAILED: u8 = 125;

pub fn run(options: &Options) -> Result<u8> {
    let program = toolchain::of_user().build(&options.build)?;
    let mut machine = load(options, &program)?;
    to_end(options, &program, &mut machine, FAILED, |_, _| {})
}

/// A machine with the program loaded.
pub fn load(options: &Options, program: &Program) -> Result<Machine> {
    let outputs = &options.outputs;
    check_outputs(options, [&outputs.stats, &outputs.records, &outputs.timeline])?;
    let mut machine = internal::load_machine(&toolchain::of_user(), program, &options.run)?;
    if outputs.timeline.is_some() {
        machine.keep_timeline();
    }
    Ok(machine)
}

/// Fails now, and not after a run of hours, if a file cannot be written or is one of the inputs.
pub fn check_outputs<'a>(
    options: &Options,
    paths: impl IntoIterator<Item = &'a Option<PathBuf>>,
) -> Result<()> {
    for path in paths.into_iter().flatten() {
        files::check_not_input(path, options.build.inputs.iter().chain(&options.run.queries))?;
        files::check_writable(path)?;
    }
    Ok(())
}

/// The file of `--records`.
pub fn create_records<'a>(options: &Options, program: &'a Program) -> Result<Option<Records<'a>>> {
    let create = |path| Records::create(path, program.executable());
    Ok(options.outputs.records.as_deref().map(create).transpose()?)
}

/// Runs the machine, and gives the exit status. `failure` is the subcommand's status after an error.
pub fn to_end(
    options: &Options,
    program: &Program,
    machine: &mut Machine,
    failure: u8,
    on_message: impl FnMut(&Message, &Machine),
) -> Result<u8> {
    let system = internal::host(&options.run, Streams::new(io::stdin(), io::stdout(), io::stderr()))?;
    let mut host = RecordingHost { system, on_message, records: create_records(options, program)? };
    let limit = options.run.max_instructions.unwrap_or(u64::MAX);
    let stop = match options.outputs.trace {
        true => trace::run(machine, &mut host, limit, |step| print_step(step, program)),
        false => machine.run(&mut host, limit),
    };
    if let Some(report) = describe::stop(&stop, machine, program.executable()) {
        let _nowhere_to_report = writeln!(io::stderr(), "error: {report}");
    }
    finish(options, program, machine, Some(stop), host.records.map_or(Ok(()), Records::finish), failure)
}

/// Prints a line of `--trace`.
pub fn print_step(step: &trace::Step, program: &Program) -> io::Result<()> {
    io::stderr().write_all(describe::step(step, program.executable()).as_bytes())
}

/// Prints the cycle model's summary, writes the output files, and gives the run's status. `recorded` is how
/// writing the file of `--records` went.
pub fn finish(
    options: &Options,
    program: &Program,
    machine: &mut Machine,
    stop: Option<Stop>,
    recorded: Result<(), Error>,
    failure: u8,
) -> Result<u8> {
    let spans = machine.timeline();
    let mut outcome = internal::outcome(program, machine, stop);
    if recorded.is_err() {
        outcome.status = failure;
    }
    let _nowhere_to_report = io::stderr().write_all(summary::of(&outcome.statistics).to_string().as_bytes());
    if let Some(path) = &options.outputs.stats {
        files::write(path, internal::statistics_json(&outcome).as_bytes())?;
    }
    if let (Some(path), Some(timing)) = (&options.outputs.timeline, &outcome.statistics.timing) {
        files::write(path, internal::timeline_json(spans, timing.megahertz).as_bytes())?;
    }
    recorded?;
    Ok(outcome.status)
}

/// Leaves system calls to another host, and gives each message to a function and to the `--records` file.
struct RecordingHost<'a, H, F> {
    system: H,
    on_message: F,
    records: Option<Records<'a>>,
}

impl<H: Host, F: FnMut(&Message, &Machine)> Host for RecordingHost<'_, H, F> {
    fn call(&mut self, call: &Call) -> Reply {
        self.system.call(call)
    }

    fn record(&mut self, message: &Message, machine: &Machine) -> bool {
        (self.on_message)(message, machine);
        self.records.as_mut().is_none_or(|records| records.add(message))
    }
}
