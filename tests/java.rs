//! Java programs, end to end. Most are the files in `tests/java/*/`, which docs/java.md describes.

mod java_suite;

use std::process::ExitCode;

use java_suite::{
    cache, cases, class_path, collectors, compiler, concurrent, files, host_code, inputs, layouts, library,
    peers, random, resources, rpa, sources, threads, watched,
};
use libtest_mimic::Arguments;

fn main() -> ExitCode {
    let arguments = Arguments::from_args();
    let trials = [
        cache::trials(),
        cases::trials(&arguments),
        class_path::trials(),
        compiler::trials(),
        collectors::trials(),
        concurrent::trials(),
        files::trials(),
        host_code::trials(),
        inputs::trials(),
        layouts::trials(),
        library::trials(),
        peers::trials(),
        resources::trials(),
        rpa::trials(),
        random::trials(),
        sources::trials(),
        threads::trials(),
        watched::trials(),
    ];
    libtest_mimic::run(&arguments, trials.into_iter().flatten().collect()).exit_code()
}
