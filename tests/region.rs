//! `--measure-from`, `--measure-to` and `--warm`.

mod command;

use std::fs;

use command::{folder_with, stderr, tagfree};
use serde_json::{Value, json};
use tempfile::TempDir;

/// Copies a byte of its input, and then calls `sum` five times. That takes 303 instructions, and reads 400 bytes.
const SUMS: &str = r#".include "system.s"
_start:
    alloc p2, 0, 400
    li d3, 0
    li d4, 0
    li d5, 1
    sys read
    li d3, 1
    sys write
    li d8, 5
again:
    call sum
    addi d8, d8, -1
    bnez d8, again
done:
    print "!"
    exit 0
sum:
    li d5, 0
    li d6, 400
1:  lw d4, p2[d5]
    addi d5, d5, 4
    bltu d5, d6, 1b
    ret
never:
    ret
"#;

/// Those before the first `sum`, and those from one to the next.
const PROLOGUE: u64 = 10;
const ROUND: u64 = 306;

fn folder() -> TempDir {
    folder_with(&[("sums.s", SUMS), ("loads.rpa", "for opLOAD always collect pc; send 0 stop;")])
}

/// The statistics, which must be the same on both engines, and stderr.
fn measure(folder: &TempDir, options: &str) -> (Value, String) {
    let [compiled, interpreted] = ["jit", "interp"].map(|engine| {
        let line = format!("run sums.s --stats stats.json --engine {engine} {options}");
        let assert =
            tagfree(folder.path(), &Vec::from_iter(line.split_whitespace()), "xy").success().stdout("x!");
        (
            serde_json::from_slice(&fs::read(folder.path().join("stats.json")).unwrap()).unwrap(),
            stderr(&assert),
        )
    });
    assert_eq!(compiled, interpreted, "{options}");
    compiled
}

#[test]
fn a_count_a_label_and_a_line_give_the_same_region() {
    let (folder, from) = (folder(), PROLOGUE + ROUND);
    let (expected, summary) =
        measure(&folder, &format!("--timing --measure-from {from} --measure-to {}", from + 2 * ROUND));
    assert_eq!(expected["region"], json!({"from": from, "to": from + 2 * ROUND}));
    assert_eq!([&expected["instructions"], &expected["cores"][0]["instructions"]], [2 * ROUND; 2]);
    assert_eq!(expected["gc"]["allocated_bytes"], 0);
    assert!(summary.starts_with("measured from"), "{summary}");
    for start in ["sum#2", "sums.s:19#2"] {
        assert_eq!(
            measure(&folder, &format!("--timing --measure-from {start} --measure-to sum#2")).0,
            expected
        );
    }
}

#[test]
fn a_region_that_is_the_whole_run_changes_no_figure() {
    let folder = folder();
    let (whole, _) = measure(&folder, "--timing");
    let (mut region, _) = measure(&folder, "--timing --measure-from 0");
    assert_eq!(region.as_object_mut().unwrap().remove("region"), Some(json!({"from": 0, "to": null})));
    assert_eq!(region, whole);
}

#[test]
fn warming_fills_the_caches_and_repeats_no_system_call() {
    let folder = folder();
    let misses = |options: &str| {
        let (statistics, _) = measure(&folder, &format!("--timing --measure-to sum {options}"));
        assert_eq!(statistics["instructions"], ROUND);
        statistics["caches"]["data"]["misses"].as_u64().unwrap()
    };
    for start in ["sum#3".to_owned(), (PROLOGUE + 2 * ROUND).to_string()] {
        // The object lies in 13 lines, and the return address in one.
        assert_eq!(misses(&format!("--measure-from {start}")), 14);
        // The last 48 loads of a round reach 6 of the 13.
        assert_eq!(misses(&format!("--measure-from {start} --warm 150")), 7);
        assert_eq!(misses(&format!("--measure-from {start} --warm 1e9")), 0);
    }
}

#[test]
fn queries_and_the_trace_cover_the_region_alone() {
    let folder = folder();
    let (statistics, trace) =
        measure(&folder, "--rpa loads.rpa --records r --trace --measure-from sum#5 --measure-to done");
    assert_eq!(statistics["rpa"]["records"], 100);
    assert_eq!(fs::read_to_string(folder.path().join("r")).unwrap().lines().count(), 100);
    assert_eq!(statistics["instructions"], trace.lines().count());
}

#[test]
fn a_point_that_is_never_reached_is_reported() {
    let folder = folder();
    for options in ["--measure-from never", "--measure-from sum#6 --warm 10", "--measure-from 1e9"] {
        let (statistics, warning) = measure(&folder, &format!("--timing {options}"));
        assert_eq!((&statistics["instructions"], &statistics["region"]["from"]), (&json!(0), &Value::Null));
        assert!(warning.contains("so nothing was measured"), "{warning}");
    }
    let (statistics, warning) = measure(&folder, "--measure-to never");
    assert_eq!(statistics["instructions"], measure(&folder, "").0["instructions"]);
    assert!(warning.contains("never reached --measure-to never"), "{warning}");
}

#[test]
fn mistakes_are_named() {
    let folder = folder();
    for (line, message) in [
        ("run --measure-from sun", "--measure-from sun: there is no label `sun`; did you mean `sum`?"),
        ("run --measure-to sums.s:99", "sums.s has no code at line 99"),
        ("run --measure-from sum#0", "as `Main.solve#3`"),
        ("run --measure-from 1.5", "a count is a whole number"),
        ("run --measure-from 9 --measure-to 8", "--measure-to comes before --measure-from"),
        ("run --timing --warm 5", "needs --measure-from"),
        ("run --measure-from 9 --warm 5", "needs --timing"),
        ("debug --measure-from 9", "are for `run` and `profile`"),
    ] {
        let assert = tagfree(folder.path(), &Vec::from_iter(line.split(' ').chain(["sums.s"])), "")
            .failure()
            .stdout("");
        assert!(stderr(&assert).contains(message), "{line}: {}", stderr(&assert));
    }
}
