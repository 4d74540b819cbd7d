//! Commands as people save them, and who gets stdin.

use std::fs;

use super::{in_repository, run};

trials![
    scripts_may_be_saved_in_any_way,
    a_script_leaves_stdin_to_the_program,
    a_pipe_is_shared_by_lines,
    bad_scripts_are_named,
    graphs_go_to_files
];

const SCRIPT: &str = "# Find it (\"soon\n\nbreak check_out if d3 == 103 ; it's [here\n\
                      run\nprint p2.word[0]\nstepi 2\nprint p3 != null\n";

fn scripts_may_be_saved_in_any_way() {
    let folder = tempfile::tempdir().unwrap();
    fs::copy(in_repository("samples/asm/guests.s"), folder.path().join("my guests.s")).unwrap();
    let as_script = |bytes: &[u8]| {
        fs::write(folder.path().join("my script.gdb"), bytes).unwrap();
        run(folder.path(), &["debug", "my guests.s", "-x", "my script.gdb"], "")
    };
    let clean = as_script(SCRIPT.as_bytes());
    assert!(
        clean.0 == Some(0) && clean.1.contains("$1 = 101\n") && clean.1.ends_with("$2 = true\n"),
        "{}",
        clean.1
    );

    let marked = format!("\u{feff}{}", SCRIPT.replace('\n', "\r\n"));
    let variants: [Vec<u8>; _] = [
        SCRIPT.replace('\n', "\r").into(),
        marked.clone().into(),
        marked.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        marked.encode_utf16().flat_map(u16::to_be_bytes).collect(),
        [b"# caf\xe9\n", SCRIPT.as_bytes()].concat(),
        SCRIPT.trim_end().into(),
        SCRIPT.replace(' ', "\t").into(),
        SCRIPT.replace(' ', "\u{a0}").into(),
        SCRIPT.to_uppercase().replace("CHECK_OUT", "check_out").into(),
        SCRIPT.replace("check_out", "my guests.s:38").into(),
        SCRIPT.replace("check_out", "\"my guests.s\":38").into(),
    ];
    for bytes in variants {
        let shown = String::from_utf8_lossy(&bytes).into_owned();
        assert_eq!(as_script(&bytes), clean, "{shown:?}");
        assert_eq!(run(folder.path(), &["debug", "my guests.s"], &bytes), clean, "piped {shown:?}");
    }
    assert_eq!(run(folder.path(), &["debug", "my guests.s"], "source my script.gdb"), clean);
}

fn a_script_leaves_stdin_to_the_program() {
    let folder = tempfile::tempdir().unwrap();
    let script = folder.path().join("script");
    fs::write(&script, "run\nreverse-continue\ncontinue\nrun\n").unwrap();
    let (_, output) =
        run(&in_repository("tests/debug"), &["debug", "sums.s", "-x", script.to_str().unwrap()], "5 6 0");
    assert_eq!(output.matches("sum 5\nsum 11\n").count(), 2, "once for each `run`:\n{output}");
}

fn a_pipe_is_shared_by_lines() {
    let (status, output) =
        run(&in_repository("tests/debug"), &["debug", "sums.s"], "run\n4\n3 0\nrsi\nprint d8\n");
    assert!(
        status == Some(0) && output.starts_with("sum 4\nsum 7\n") && output.ends_with("$1 = 7\n"),
        "{output}"
    );
}

fn bad_scripts_are_named() {
    let folder = tempfile::tempdir().unwrap();
    let program = in_repository("samples/asm/hello.s");
    let debug = |script| run(folder.path(), &["debug", program.to_str().unwrap(), "-x", script], "");
    let files: [(_, &[u8]); _] =
        [("wrong", b"\nfrob\nprint 1\n"), ("again", b"source again\nsource again\n"), ("binary", &[0; 9])];
    files.iter().for_each(|(name, bytes)| fs::write(folder.path().join(name), bytes).unwrap());
    assert_eq!(debug("wrong"), (Some(1), "error: wrong:2: there is no command `frob`\n$1 = 1\n".into()));
    assert_eq!(
        debug("again"),
        (Some(1), "error: again:1: scripts run one another more than 16 deep\n".into())
    );
    for (script, cause) in [("binary", "binary file"), ("missing", "cannot read missing")] {
        let (status, output) = debug(script);
        assert!(status == Some(1) && output.contains(cause), "{output}");
    }
}

fn graphs_go_to_files() {
    let folder = tempfile::tempdir().unwrap();
    fs::copy(in_repository("samples/asm/guests.s"), folder.path().join("guests.s")).unwrap();
    let (_, output) = run(
        folder.path(),
        &["debug", "guests.s"],
        "until check_out\ngraph p2 > my heap.dot\ngraph > guests.s\n",
    );
    assert!(
        output.contains("Wrote 6 objects to my heap.dot.") && output.contains("it is also an input"),
        "{output}"
    );
    assert_eq!(fs::read_to_string(folder.path().join("my heap.dot")).unwrap().matches(" -> ").count(), 5);
}
