//! `--stats` tells how a run ended, and a study goes by that and not by what the program prints.

use std::path::Path;

use serde_json::{Value, json};

use crate::{Desk, TAGFREE};

fn stop(reason: &str, status: i32, out_of_memory: bool) -> Value {
    json!({"reason": reason, "status": status, "out_of_memory": out_of_memory})
}

#[test]
fn the_statistics_tell_a_programs_own_status_from_the_machines() {
    let desk = Desk::new("");
    for (code, reason, status, out_of_memory) in [
        ("_start: exit 124", "exit", 124, false),
        ("_start: j _start", "limit", 124, false),
        ("_start: li d4, 1\nexit 134", "exit", 134, false),
        ("_start: lw d3, p0[0]", "fault", 134, false),
        ("_start: alloc p3, 1, 4\nsp p2, p3[0]\nmov p2, p3\nj _start", "fault", 134, true),
        ("_boot: wait", "asleep", 134, false),
    ] {
        desk.write("a.s", &format!(".include \"system.s\"\n{code}"));
        desk.run(TAGFREE, &["run", "a.s", "--heap=1k", "--max-instructions=1000", "--stats=s.json"], status);
        assert_eq!(desk.json("s.json")["stop"], stop(reason, status, out_of_memory), "{code}");
    }
}

#[test]
fn the_status_in_the_statistics_covers_an_output_that_failed() {
    let desk = Desk::new("");
    desk.write("q.rpa", "for opALU always collect pc; send 0 stop;");
    desk.run(TAGFREE, &["run", "lists.s", "--rpa=q.rpa", "--records=/dev/full", "--stats=s.json"], 125);
    assert_eq!(desk.json("s.json")["stop"], stop("output_closed", 125, false));
}

#[test]
fn a_debugged_run_is_interrupted_unless_it_is_left_at_its_end() {
    let desk = Desk::new("");
    for (commands, reason, status) in
        [("stepi 5", "interrupted", 130), ("run", "exit", 0), ("run\nreverse-stepi", "interrupted", 130)]
    {
        desk.write("script", commands);
        desk.run(TAGFREE, &["debug", "lists.s", "-x", "script", "--stats=s.json"], 0);
        assert_eq!(desk.json("s.json")["stop"], stop(reason, status, false), "{commands}");
    }
}

#[test]
fn only_an_uncaught_error_is_out_of_memory() {
    let ways = ["0", "3", "124", "dies", "fills", "thread", "wraps"];
    let programs =
        ways.map(|way| format!("{{ name = '{way}', inputs = ['Hog.java'], arguments = ['{way}'] }}"));
    let desk = Desk::new(&format!(
        "timing = false\nheaps = ['1M']\ncollectors = ['hw', 'generational']\nprograms = [{}]",
        programs.join(", ")
    ));
    desk.write("Hog.java", include_str!("Hog.java"));
    desk.study();
    let statuses = ["ok", "failed", "failed"].into_iter().chain(["out_of_memory"; 4]);
    assert_eq!(desk.column("status"), Vec::from_iter(statuses.flat_map(|status| [status; 2])).join(" "));
    let thread = desk.rows().into_iter().find(|row| row["program"] == "thread").unwrap();
    assert_eq!(thread["statistics"]["stop"], stop("exit", 0, true));
    assert!(thread["detail"].as_str().unwrap().contains("java.lang.OutOfMemoryError"), "{thread}");
}

#[test]
fn a_program_cannot_print_its_way_to_a_limit() {
    let desk = Desk::new("timing = false\nprograms = [{ inputs = ['Liar.java'] }]");
    let body = r#"System.err.println("error: stopped at the limit"); System.exit(124);"#;
    desk.write("Liar.java", &format!("class Liar {{ public static void main(String[] a) {{ {body} }} }}"));
    desk.study();
    assert_eq!(desk.column("status"), "failed");
}

#[test]
fn an_executable_of_the_first_release_still_runs_out_of_memory() {
    let trees = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/stored/1/trees");
    let desk = Desk::new(&format!(
        "timing = false\nheaps = ['2M']\nprograms = [
            {{ name = 'small', inputs = [{trees:?}], arguments = ['6'] }},
            {{ name = 'large', inputs = [{trees:?}], arguments = ['18'] }},
            {{ name = 'wrong', inputs = [{trees:?}], arguments = ['deep'] }},
        ]"
    ));
    desk.study();
    assert_eq!(desk.column("status"), "ok out_of_memory failed");
}

/// JLex catches the error and exits with 0, so only its output shows that a heap is too small.
#[test]
fn jlex_has_a_true_minimum_heap() {
    let desk = Desk::new(
        r#"
        heaps = ["50%", "100%"]
        [[programs]]
        inputs = ["/usr/share/java/JLex.jar"]
        files = ["/usr/share/doc/jlex/examples/sample.lex"]
        arguments = ["sample.lex"]
        "#,
    );
    desk.study();
    assert_eq!(desk.column("status"), "ok different_output ok");
    let rows = desk.rows();
    assert_eq!(rows[1]["statistics"]["stop"], stop("exit", 0, false));
    let minimum = rows[2]["heap_bytes"].as_u64().unwrap();
    assert!((200_000..320_000).contains(&minimum), "{minimum}");
}
