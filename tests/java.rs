//! Java programs, end to end. Most are the files in `tests/java/*/`, which docs/java.md describes.

mod java_suite;

use std::process::ExitCode;

use java_suite::{
    cache, cases, collectors, compiler, concurrent, files, host_code, inputs, library, peers, random, rpa,
    threads,
};
use libtest_mimic::Arguments;

fn main() -> ExitCode {
    let arguments = Arguments::from_args();
    let trials = [
        cache::trials(),
        cases::trials(&arguments),
        compiler::trials(),
        collectors::trials(),
        concurrent::trials(),
        files::trials(),
        host_code::trials(),
        inputs::trials(),
        library::trials(),
        peers::trials(),
        rpa::trials(),
        random::trials(),
        threads::trials(),
    ];
    libtest_mimic::run(&arguments, trials.into_iter().flatten().collect()).exit_code()
}
