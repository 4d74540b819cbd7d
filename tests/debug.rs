//! The debugger, end to end. Most tests are the transcripts in `tests/debug` and in the manual.

mod debug_suite;

use std::process::ExitCode;

use debug_suite::{history, input, mutation, transcripts};
use libtest_mimic::Arguments;

fn main() -> ExitCode {
    let trials = [transcripts::trials(), history::trials(), input::trials(), mutation::trials()];
    let trials = trials.into_iter().flatten();
    #[cfg(target_os = "linux")]
    let trials = trials.chain(debug_suite::terminal::trials());
    libtest_mimic::run(&Arguments::from_args(), trials.collect()).exit_code()
}
