//! The stable interface, used as a program outside the workspace would use it.

use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, mpsc};
use std::{fs, io, thread};

use tagfree_driver::{BuildOptions, Collector, Error, Notice, Reason, RunOptions, Streams, Toolchain};
use tagfree_emu::{Config, Machine, Parameters, SystemHost};
use tempfile::TempDir;

/// Options for a program of one file, and the folder that holds it.
fn program(name: &str, text: &str) -> (BuildOptions, TempDir) {
    let folder = TempDir::new().unwrap();
    fs::write(folder.path().join(name), text).unwrap();
    (BuildOptions::new([folder.path().join(name)]), folder)
}

#[test]
fn assembly_needs_nothing_of_the_host_and_uses_the_streams_that_it_is_given() {
    let (build, _folder) = program("a.s", ".include \"system.s\"\n_start: print \"hello\"\nexit 7");
    let toolchain = Toolchain::default();
    let (program, mut run) = (toolchain.build(&build).unwrap(), RunOptions::default());
    let mut output = Vec::new();
    let outcome = toolchain.run(&program, &run, Streams::new(&b""[..], &mut output, Vec::new())).unwrap();
    assert_eq!((outcome.reason, outcome.status, &output[..]), (Reason::Exit, 7, &b"hello"[..]));

    run.max_instructions = Some(2);
    let outcome = toolchain.run(&program, &run, Streams::default()).unwrap();
    assert_eq!((outcome.reason, outcome.status, outcome.statistics.instructions), (Reason::Limit, 124, 2));
}

#[test]
fn another_thread_can_cancel_a_run() {
    let (build, _folder) = program("a.s", ".include \"system.s\"\n_start: print \"!\"\n1: j 1b");
    let (toolchain, cancel, mut run) =
        (Toolchain::default(), Arc::<AtomicBool>::default(), RunOptions::default());
    run.cancel = Some(cancel.clone());
    let (mut reader, writer) = io::pipe().unwrap();
    thread::spawn(move || {
        io::Read::read_exact(&mut reader, &mut [0]).unwrap();
        cancel.store(true, Ordering::Relaxed);
    });
    let streams = Streams::new(io::empty(), writer, io::sink());
    let outcome = toolchain.run(&toolchain.build(&build).unwrap(), &run, streams).unwrap();
    assert_eq!((outcome.reason, outcome.status), (Reason::Interrupted, 130));
}

#[test]
fn output_that_is_lost_is_an_error() {
    let (build, _folder) = program("a.s", ".include \"system.s\"\n_start: print \"hello\"\nexit 0");
    let (toolchain, mut room) = (Toolchain::default(), [0; 4]);
    let streams = Streams::new(io::empty(), &mut room[..], io::sink());
    let result = toolchain.run(&toolchain.build(&build).unwrap(), &RunOptions::default(), streams);
    assert!(matches!(result, Err(Error::Io { .. })), "{result:?}");
}

#[test]
fn a_run_counts_as_one_call_of_the_machine_does() {
    let toolchain = Toolchain::default();
    let program = toolchain.build(&BuildOptions::new(["../../samples/asm/kernel.s"])).unwrap();
    for (cores, timing, stress) in [(1, true, None), (2, true, None), (2, false, Some(3)), (2, true, Some(4))]
    {
        let (mut run, mut config) = (RunOptions::default(), Config::default());
        (run.heap, run.cores, run.timing, run.stress) = (Some(1 << 18), Some(cores), timing, stress);
        (config.heap, config.cores, config.stress) = (run.heap, cores, stress);
        config.timing = timing.then(Parameters::default);
        let mut machine = Machine::new(program.executable().image(), &config).unwrap();
        machine.run(&mut SystemHost::new(Vec::new(), io::empty(), io::sink(), io::sink()), u64::MAX);
        let statistics = toolchain.run(&program, &run, Streams::default()).unwrap().statistics;
        assert_eq!(statistics, machine.statistics());
        assert!(statistics.instructions > 1 << 16, "the run is longer than a slice");
    }
}

#[test]
fn each_kind_of_mistake_has_its_own_error() {
    let error = |name, text, collector: Collector| {
        let (mut build, _folder) = program(name, text);
        build.collector = collector;
        Toolchain::default().build(&build).unwrap_err()
    };
    let usual = Collector::default;
    assert!(matches!(error("a.s", "frobnicate", usual()), Error::Source(_)));
    assert!(matches!(error("a.txt", "", usual()), Error::Input(_)));
    assert!(matches!(error("A.java", "class A {}", usual()), Error::Toolchain(_)));
    assert!(matches!(error("a.s", "", usual().with("barrier", "ssb").unwrap()), Error::Options(_)));
    assert!(matches!(Toolchain::default().build(&BuildOptions::new(["absent.o"])), Err(Error::Io { .. })));
    assert!(matches!(Toolchain::default().build(&BuildOptions::default()), Err(Error::Input(_))));
}

#[test]
fn a_machine_that_cannot_be_made_is_an_error() {
    let (build, _folder) = program("a.s", "_start: j _start");
    let toolchain = Toolchain::default();
    let program = toolchain.build(&build).unwrap();
    for (cores, heap) in [(Some(0), None), (Some(33), None), (None, Some(0)), (None, Some(u64::MAX))] {
        let mut run = RunOptions::default();
        (run.cores, run.heap, run.max_instructions) = (cores, heap, Some(10));
        let result = toolchain.run(&program, &run, Streams::default());
        assert!(matches!(result, Err(Error::Load(_))), "{cores:?} {heap:?}: {result:?}");
    }
}

#[test]
fn collectors_and_their_options_are_named_by_text() {
    let replicating: Collector = "replicating".parse().unwrap();
    let parallel = replicating.clone().with("stop-the-world", "on").unwrap();
    assert_ne!(parallel, replicating);
    assert_eq!(parallel.with("stop-the-world", "off").unwrap(), replicating);
    assert!("immix".parse::<Collector>().unwrap_err().to_string().contains("generational"));
    assert!(replicating.with("heap", "1M").unwrap_err().to_string().contains("no option `heap`"));
}

#[test]
fn compiling_the_library_is_announced_to_the_callback() {
    let (build, folder) = program("A.java", "class A { public static void main(String[] a) {} }");
    // A source that does not parse ends the library's build at once.
    fs::create_dir(folder.path().join("library")).unwrap();
    fs::write(folder.path().join("library/Broken.java"), "class").unwrap();
    let mut toolchain = Toolchain::from_variables(|name| std::env::var_os(name));
    (toolchain.cache, toolchain.library) = (None, Some(folder.path().join("library")));
    let (sender, notices) = mpsc::channel();
    toolchain.on_notice(move |notice| sender.send(notice).unwrap());
    assert!(
        toolchain.build(&build).unwrap_err().to_string().starts_with("javac failed on the class library")
    );
    assert!(matches!(Vec::from_iter(notices.try_iter())[..], [Notice::CompilingLibrary]));
}
