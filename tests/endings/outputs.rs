//! No output destroys an input or another output, and `-` is stdout.

use serde_json::Value;

use crate::{QUERY, Shell};

fn prepared() -> Shell {
    let shell = Shell::with(&[
        ("a.s", ".include \"middle.inc\"\n_start: addi d3, d3, N\nprint \"ran\\n\"\nexit 0"),
        ("middle.inc", ".include \"inner.inc\""),
        ("inner.inc", ".equ N, 1"),
        ("m.toml", "version = 1"),
        ("q.rpa", QUERY),
        ("script", "run"),
        ("outer", "source script"),
        ("in", "text"),
    ]);
    let making = "tagfree ucode --builtin > u.ucode; tagfree as a.s; tagfree ld a.o -o linked";
    shell.run(&format!("{making}; ln a.s hard; ln -s a.s soft; ln -s new dangling; ln -s . here"), 0);
    shell
}

#[test]
fn no_output_replaces_an_input() {
    let shell = prepared();
    let before = shell.contents();
    for (line, status) in [
        ("run a.s --machine m.toml --stats m.toml", 125),
        ("run a.s --microcode u.ucode --timeline u.ucode", 125),
        ("run a.s --rpa q.rpa --records q.rpa", 125),
        ("run a.s --records hard", 125),
        ("run a.s --stats soft", 125),
        ("run soft.s hard --stats here/a.s", 125),
        ("run a.s --stats inner.inc", 125),
        ("run a.s --stats in < in", 125),
        ("run a.s --stats - >> a.s", 125),
        ("profile a.s -o inner.inc", 1),
        ("profile a.s --folded hard", 1),
        ("profile a.s --machine m.toml --pprof m.toml", 1),
        ("debug a.s -x script --stats script", 1),
        ("debug a.s -x script --input in --records in", 1),
        ("debug linked -x script --records a.s", 1),
        ("compile a.s -o inner.inc", 1),
        ("as a.s -o inner.inc", 1),
        ("ld a.o -o new --map here/a.o", 1),
        ("rpa q.rpa -o here/q.rpa", 1),
        ("ucode u.ucode -o here/u.ucode", 1),
    ] {
        let [stdout, stderr] = shell.run(&format!("tagfree {line}"), status);
        assert!(stdout.is_empty() && stderr.contains("it is also an input"), "{line}: {stdout}{stderr}");
        assert_eq!(shell.contents(), before, "{line}");
    }
    let [_, stderr] = shell.run("tagfree debug a.s -x outer --stats script", 1);
    assert!(stderr.contains("it is also an input"), "{stderr}");
    assert_eq!(shell.contents(), before);
}

#[test]
fn two_outputs_share_only_a_device() {
    let shell = prepared();
    let before = shell.contents();
    for (line, status) in [
        ("run a.s --stats new --timeline ./new", 125),
        ("run a.s --stats here/new --records dangling", 125),
        ("run a.s --stats in --records here/in", 125),
        ("run a.s --stats - --timeline -", 125),
        ("profile a.s --stats new --folded new", 1),
        ("profile a.s -o new --pprof new", 1),
        ("ld a.o -o new --map here/new", 1),
    ] {
        let [stdout, stderr] = shell.run(&format!("tagfree {line}"), status);
        assert!(stdout.is_empty() && stderr.contains("cannot both go to"), "{line}: {stderr}");
        assert_eq!(shell.contents(), before, "{line}");
    }
    assert!(shell.run("tagfree run a.s --stats log > log", 125)[1].contains("stdout goes to it too"));
    shell.run("tagfree run a.s --stats /dev/null --timeline /dev/null --records /dev/null < /dev/null", 0);
    shell.run("tagfree run a.s --stats /dev/stderr > log 2>&1", 0);
    assert!(shell.read("log").starts_with("ran\n{"));
}

#[test]
fn a_dash_gets_what_a_file_would() {
    let shell = prepared();
    for (line, printed) in [
        ("run a.s --stats", "ran\n"),
        ("run a.s --timeline", "ran\n"),
        ("run a.s --rpa q.rpa --records", "ran\n"),
        ("profile a.s --every 1 -o", "ran\n"),
        ("profile a.s --every 1 --folded", "ran\n"),
        ("profile a.s --every 1 --pprof", "ran\n"),
        ("compile a.s -o", ""),
        ("as a.s -o", ""),
        ("ld a.o -o", ""),
        ("ld a.o -o linked --map", ""),
        ("rpa q.rpa -o", ""),
        ("ucode u.ucode -o", ""),
    ] {
        shell.run(&format!("tagfree {line} file && tagfree {line} - > stdout"), 0);
        assert_eq!(shell.read("stdout"), printed.to_owned() + &shell.read("file"), "{line}");
    }
    assert_eq!(shell.run("tagfree man -o -", 0), shell.run("tagfree man", 0));
    assert!(shell.run("tagfree study any.toml -o -", 1)[1].contains("cannot go to stdout"));
    shell.run("test ! -e ./-", 0);
}

#[test]
fn a_stdout_that_cannot_be_written_is_a_failure() {
    let shell = prepared();
    for (line, status) in [("run a.s", 125), ("profile a.s -o report", 1)] {
        let [_, stderr] = shell.run(&format!("tagfree {line} --stats s.json > /dev/full"), status);
        assert!(stderr.contains("cannot write the program's output: No space left"), "{stderr}");
        let stop = &shell.json("s.json")["stop"];
        assert_eq!([&stop["reason"], &stop["status"]], [&Value::from("output_closed"), &status.into()]);
    }
    assert!(shell.read("report").contains("Hot methods"));
    for line in ["debug a.s -x script", "as a.s -o -", "objdump a.o", "man"] {
        assert!(shell.run(&format!("tagfree {line} > /dev/full"), 1)[1].contains("No space left"), "{line}");
    }
}
