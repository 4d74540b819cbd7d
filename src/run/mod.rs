//! `tagfree run`: builds a program, runs it on the standard streams, and reports its end.

mod recording;
#[cfg(unix)]
mod streams;
mod summary;

use std::io::{self, BufReader, Write};

use anyhow::Result;
use tagfree_debugger::prompt::describe;
use tagfree_debugger::trace;
use tagfree_driver::internal::files::FileUses;
use tagfree_driver::internal::{self, Course, Options, Records, RunHost};
use tagfree_driver::{Program, Reason, Streams};
use tagfree_emu::{Call, Host, Interest, Machine, Message, Reply, Stop, Warning};
use tagfree_profile::Profile;

pub use self::recording::Recording;
#[cfg(unix)]
use self::streams::interruptible;
use crate::signals::Signals;
use crate::toolchain;

/// The spans of a timeline stay in memory for at most so many instructions.
const TIMELINE_SLICE: u64 = 1 << 16;

/// The exit status if the program cannot be built or loaded, or an output cannot be written.
pub const FAILED: u8 = 125;

pub fn run(options: Options) -> Result<u8> {
    let (program, mut machine) = load(&options, &mut FileUses::of_run(&options))?;
    to_end(options, &program, &mut machine, FAILED, None)?
}

/// Builds the program and loads it, unless an output would destroy one of the command's files.
pub fn load(options: &Options, uses: &mut FileUses) -> Result<(Program, Machine)> {
    let toolchain = toolchain::of_user();
    uses.check()?;
    let program = toolchain.build(&options.build)?;
    uses.read(program.files_read()).check()?;
    let machine = internal::load_machine(&toolchain, &program, &options.run)?;
    Ok((program, machine))
}

/// Runs the machine until it stops or a signal comes. The outer error is of a run that did not begin. Within is the
/// exit status, or why an output is lost. `failure` is the subcommand's status after an error.
pub fn to_end(
    mut options: Options,
    program: &Program,
    machine: &mut Machine,
    failure: u8,
    profile: Option<&mut Profile>,
) -> Result<Result<u8>> {
    let signals = Signals::catch()?;
    options.run.cancel = Some(signals.caught.clone());
    let stderr = || interruptible(io::stderr(), &signals.caught);
    let stdin = BufReader::new(interruptible(io::stdin(), &signals.caught));
    let streams = Streams::new(stdin, interruptible(io::stdout(), &signals.caught), stderr());
    let course = Course::new(&toolchain::of_user(), program, &options.run)?;
    let system = RunHost::new(&toolchain::of_user(), &options.run, streams)?;
    let mut recording = Recording::start(&options.outputs, program, machine)?;
    let (mut host, mut stderr) =
        (RecordingHost { system, profile, records: &mut recording.records }, stderr());

    let run_slice = |machine: &mut Machine, host: &mut RecordingHost, limit| loop {
        let change = host.profile.as_ref().and_then(|profile| profile.next_change(machine));
        let drain = recording.timeline.as_ref().map(|_| machine.instructions() + TIMELINE_SLICE);
        let end = change.into_iter().chain(drain).fold(limit, u64::min);
        let stop = match options.outputs.trace {
            true => trace::run(machine, host, end, |step| print_step(step, program, &mut stderr)),
            false => machine.run(host, end),
        };
        if recording.timeline.as_mut().is_some_and(|timeline| !timeline.drain(machine)) {
            break Stop::OutputClosed;
        }
        if stop != Stop::Limit || end == limit {
            break stop;
        }
        if let Some(profile) = host.profile.as_mut().filter(|_| change == Some(end)) {
            profile.sample_less(machine);
        }
    };
    let stop = signals.with_deadline(|| course.run(machine, &mut host, run_slice));
    let printed = host.finish();

    if let Some(report) = describe::stop(&stop, machine, program.executable()) {
        let _nowhere_to_report = stderr.write_all(format!("error: {report}\n").as_bytes());
    }
    let mut outcome = internal::outcome(program, machine, Some(stop));
    if outcome.reason == Reason::Interrupted {
        outcome.status = signals.status();
    }
    Ok(recording.finish(machine, outcome, printed, failure, &mut stderr))
}

/// Prints a line of `--trace`.
pub fn print_step(step: &trace::Step, program: &Program, stderr: &mut impl Write) -> io::Result<()> {
    stderr.write_all(describe::step(step, program.executable()).as_bytes())
}

/// Here only a second signal ends a wait.
#[cfg(not(unix))]
fn interruptible<S>(stream: S, _: &std::sync::atomic::AtomicBool) -> S {
    stream
}

/// Gives each message to the profile and to the `--records` file, and leaves the rest to the driver's host.
struct RecordingHost<'a, 'p, 'r> {
    system: RunHost<'a>,
    profile: Option<&'a mut Profile<'p>>,
    records: &'a mut Option<Records<'r>>,
}

impl RecordingHost<'_, '_, '_> {
    fn finish(self) -> Result<(), tagfree_driver::Error> {
        self.system.finish()
    }
}

impl Host for RecordingHost<'_, '_, '_> {
    fn call(&mut self, call: &Call) -> Reply {
        self.system.call(call)
    }

    fn record(&mut self, message: &Message, machine: &Machine) -> bool {
        self.record_repeated(message, 1, machine)
    }

    fn record_repeated(&mut self, message: &Message, times: u64, machine: &Machine) -> bool {
        if let Some(profile) = &mut self.profile {
            profile.add(message, times, machine);
        }
        self.records.as_mut().is_none_or(|records| (0..times).all(|_| records.add(message)))
    }

    fn interest(&self, table: usize) -> Interest {
        match self.profile.as_ref().map_or(Interest::Nothing, |profile| profile.interest(table)) {
            Interest::Nothing | Interest::Totals if self.records.is_some() => Interest::Messages,
            interest => interest,
        }
    }

    fn warn(&mut self, warning: &Warning) {
        self.system.warn(warning);
    }

    fn is_cancelled(&self) -> bool {
        self.system.is_cancelled()
    }
}
