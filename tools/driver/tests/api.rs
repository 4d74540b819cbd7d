//! The stable interface, used as a program outside the workspace would use it.

use std::fs;
use std::sync::mpsc;

use tagfree_driver::{BuildOptions, Collector, Error, Notice, Reason, RunOptions, Streams, Toolchain};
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
