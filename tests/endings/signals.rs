//! A signal ends a run as a limit does, and no child outlives its parent.

use std::io::Read;
use std::os::unix::process::ExitStatusExt;
use std::process::{Child, ExitStatus, Stdio};
use std::sync::mpsc;
use std::thread;
use std::time::Duration;

use serde_json::{Value, json};

use crate::{QUERY, READ, Shell};

const LOOP: &str = "1: addi d3, d3, 1\nj 1b";

/// A program that says that it has begun.
fn announcing(code: &str) -> Shell {
    Shell::with(&[("a.s", &format!("_start: addi d3, d3, 1\nprint \"begun\\n\"\n{code}")), ("q.rpa", QUERY)])
}

fn send(shell: &Shell, signal: &str, child: &Child) {
    shell.run(&format!("kill -s {signal} {}", child.id()), 0);
}

/// Sends one signal, and waits with stdin still open.
fn end_by(shell: &Shell, signal: &str, mut child: Child) -> ExitStatus {
    let _stdin = child.stdin.take();
    send(shell, signal, &child);
    child.wait().unwrap()
}

#[test]
fn a_signal_ends_any_run_with_its_statistics() {
    let flood = "1: print \"more than the pipe can hold\\n\"\nj 1b";
    for (code, options) in [
        (LOOP, ""),
        (LOOP, "--engine interp"),
        (LOOP, "--stress 1"),
        (LOOP, "--trace"),
        ("1: sys collect\nj 1b", ""),
        (READ, ""),
        (READ, "--trace"),
        (flood, ""),
    ] {
        for (signal, status) in [("INT", 130), ("TERM", 143)] {
            let shell = announcing(code);
            let child = shell.start(&format!("tagfree run a.s --stats s.json {options} 2> log"));
            assert_eq!(end_by(&shell, signal, child).code(), Some(status), "{code} {options}");
            let stop = json!({"reason": "interrupted", "status": status, "out_of_memory": false});
            assert_eq!(shell.json("s.json")["stop"], stop);
            assert!(shell.read("log").contains("error: interrupted after"));
        }
    }
}

#[test]
fn an_interrupted_profile_has_every_output_whole() {
    let shell = announcing(LOOP);
    let outputs = "--stats s.json --timeline t.json --rpa q.rpa --records r --folded f -o report";
    let child = shell.start(&format!("tagfree profile a.s --every 1 {outputs} 2> log"));
    assert_eq!(end_by(&shell, "TERM", child).code(), Some(143));

    let (statistics, timeline) = (shell.json("s.json"), shell.json("t.json"));
    let running = timeline["traceEvents"].as_array().unwrap().last().unwrap();
    assert_eq!(running["args"]["cycles"], statistics["cycles"]);
    let counts = shell.read("f");
    let counts = counts.lines().map(|line| line.rsplit(' ').next().unwrap().parse::<u64>().unwrap());
    assert_eq!(statistics["instructions"], counts.sum::<u64>());
    let records = shell.read("r");
    assert!(
        records.ends_with('\n') && records.lines().all(|line| serde_json::from_str::<Value>(line).is_ok())
    );
    assert!(shell.read("report").contains("Hot methods") && shell.read("log").contains("CPI"));
}

#[test]
fn a_second_signal_does_not_wait() {
    // Nobody reads the pipe, so the statistics can never be written.
    let shell = announcing(LOOP);
    shell.run("mkfifo pipe", 0);
    let mut child = shell.start("tagfree run a.s --stats pipe 2> log");
    while child.try_wait().unwrap().is_none() {
        send(&shell, "TERM", &child);
        thread::sleep(Duration::from_millis(50));
    }
    assert_eq!(child.wait().unwrap().signal(), Some(15));
}

/// Kills a command once it has a child at work. Each of its descendants holds the test's pipe as descriptor 3, so the
/// pipe ends only when they all have.
fn assert_no_orphan(shell: &Shell, line: &str, is_at_work: &str) {
    let mut command = shell.command(&format!("export TMPDIR=$PWD TAGFREE_CACHE=$PWD; exec {line} 3>&1"));
    let mut child = command.stdout(Stdio::piped()).spawn().unwrap();
    let mut pipe = child.stdout.take().unwrap();
    while !shell.command(is_at_work).status().unwrap().success() {
        assert!(child.try_wait().unwrap().is_none());
        thread::sleep(Duration::from_millis(20));
    }
    assert_eq!(end_by(shell, "KILL", child).signal(), Some(9));
    let (sender, ended) = mpsc::channel();
    thread::spawn(move || sender.send(pipe.read_to_end(&mut Vec::new())));
    assert!(ended.recv_timeout(Duration::from_secs(60)).is_ok(), "a child of `{line}` lives on");
}

#[test]
fn a_studys_run_does_not_outlive_it() {
    let shell = announcing(LOOP);
    shell.run("echo 'programs = [{ inputs = [\"a.s\"] }]' > s.toml", 0);
    assert_no_orphan(&shell, "tagfree study s.toml -o out -j1", "grep -qs begun */stdout");
}

#[test]
fn javac_does_not_outlive_a_build() {
    let shell =
        Shell::with(&[("javac", "#!/bin/sh\ntouch \"$TMPDIR/begun\"; sleep 100; exit 1"), ("A.java", "")]);
    shell.run("chmod +x javac", 0);
    assert_no_orphan(&shell, "env JAVA_HOME= PATH=\"$PWD:$PATH\" tagfree run A.java", "test -e begun");
}
