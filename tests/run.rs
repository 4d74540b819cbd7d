//! `tagfree run`: exit statuses, reports, statistics, and the guest's reach into the host.

mod command;

use std::fs;
use std::path::Path;
use std::process::{Command, Stdio};

use command::{folder_with, stderr, tagfree};

const ENDLESS: &str = "_start:\n    addi d3, d3, 1\n    j _start\n";

/// Copies the file named by the first argument to the one named by the second, or exits with the error.
const COPY: &str = "
.macro open_argument number, flags
    li d3, \\number
    li d4, 0
    li d5, 4000
    sys argument
    mov d5, d3
    li d3, \\flags
    sys open
    bltz d3, failed
.endmacro
_start:
    li d3, 4000
    alloc p2, d0, d3
    open_argument 0, 1
    mov d6, d3
    open_argument 1, 14
    mov d7, d3
    mov d3, d6
    li d5, 4000
    sys read
    mov d5, d3
    mov d3, d7
    sys write
    li d3, 0
failed:
    neg d3, d3
    sys exit
";
const NOT_FOUND: i32 = 1;
const DENIED: i32 = 2;

#[test]
fn each_way_to_end_has_its_status() {
    let files = [
        ("loop.s", ENDLESS),
        ("exit.s", "_start: li d3, 42\nsys exit"),
        ("end.s", "_start: nop"),
        ("x", "?"),
    ];
    let folder = folder_with(&files);
    let run = |arguments: &[&str]| tagfree(folder.path(), &[&["run"], arguments].concat(), "");
    run(&["exit.s"]).code(42).stdout("").stderr("");
    run(&["exit.s", "--max-instructions", "2"]).code(42);
    run(&["exit.s", "--max-instructions", "1"]).code(124);
    assert!(stderr(&run(&["end.s"]).code(134)).contains("past the end of the code"));
    assert!(stderr(&run(&["missing.s"]).code(125)).contains("missing.s"));
    run(&["x"]).code(125);
    assert!(stderr(&run(&["exit.s", "--dir", "nowhere"]).code(125)).contains("nowhere"));
    assert!(stderr(&run(&["loop.s", "--stats", "nowhere/s.json"]).code(125)).contains("cannot write"));
    for wrong in [["--heap", "8"], ["--cores", "33"], ["--engine", "fast"], ["--max-instructions", "x"]] {
        run(&["exit.s", wrong[0], wrong[1]]).code(2);
    }
}

#[test]
fn a_limit_is_exact_on_both_engines() {
    let folder = folder_with(&[("loop.s", ENDLESS)]);
    for engine in ["jit", "interp"] {
        let arguments =
            ["run", "loop.s", "--engine", engine, "--max-instructions", "30_000_001", "--stats", "s.json"];
        let report = stderr(&tagfree(folder.path(), &arguments, "").code(124));
        assert!(report.contains("loop.s:3, in _start+4") && report.contains("j _start"), "{report}");
        let statistics: serde_json::Value =
            serde_json::from_slice(&fs::read(folder.path().join("s.json")).unwrap()).unwrap();
        assert_eq!((&statistics["version"], &statistics["instructions"]), (&1.into(), &30_000_001.into()));
        assert_eq!(statistics["gc"]["allocated_bytes"], 0);
    }
}

#[test]
fn a_guest_reaches_only_the_folders_granted() {
    let outer = folder_with(&[("secret", "hidden")]);
    let inner = outer.path().join("inner");
    fs::create_dir(&inner).unwrap();
    fs::write(inner.join("copy.s"), COPY).unwrap();
    std::os::unix::fs::symlink("../secret", inner.join("link")).unwrap();
    let copy = |options: &[&str], from: &str, to: &str| {
        tagfree(&inner, &[&["run", "copy.s"], options, &["--", from, to]].concat(), "")
    };

    copy(&[], inner.join("copy.s").to_str().unwrap(), "./a/../twin").success();
    assert_eq!(fs::read_to_string(inner.join("twin")).unwrap(), COPY);
    copy(&[], "absent", "out").code(NOT_FOUND);
    for path in ["../secret", "link", outer.path().join("secret").to_str().unwrap()] {
        copy(&[], path, "out").code(DENIED);
        copy(&[], "copy.s", path).code(DENIED);
        copy(&["--dir", ".."], path, "out").success();
        assert_eq!(fs::read_to_string(inner.join("out")).unwrap(), "hidden");
        fs::remove_file(inner.join("out")).unwrap();
    }
}

#[test]
fn a_closed_pipe_ends_the_run_quietly() {
    let folder = folder_with(&[("yes.s", ".include \"system.s\"\n_start: print \"y\\n\"\nj _start")]);
    let mut command = Command::new(env!("CARGO_BIN_EXE_tagfree"));
    command.current_dir(folder.path()).args(["run", "yes.s", "--max-instructions", "1e9"]);
    let mut child = command.stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
    drop(child.stdout.take());
    let output = child.wait_with_output().unwrap();
    assert_eq!((output.status.code(), &*output.stderr), (Some(141), &b""[..]));
}

#[test]
fn the_sample_kernel_interleaves_its_tasks() {
    let round = "array: the last of 200 has 5000 pointers\nlist:  the sum is 2001000\n";
    for options in [&[][..], &["--engine", "interp"], &["--stress", "1"], &["--timing"]] {
        tagfree(Path::new("samples/asm"), &[&["run", "kernel.s", "--heap", "256k"], options].concat(), "")
            .success()
            .stdout(round.repeat(3) + "kernel: both tasks have ended\n");
    }
}
