//! The memory of a timeline and of a folded profile does not grow with the run.
#![cfg(target_os = "linux")]

use std::fs;

use crate::{READ, Shell};

/// The most memory that was resident, in kilobytes, by the end of some `rounds` of `work`.
fn peak(line: &str, rounds: u32, work: &str, functions: &str) -> (u64, Shell) {
    let program = format!(
        ".func _start\nli d9, {rounds}\nround: {work}\naddi d9, d9, -1\nbnez d9, round\nprint \"done\\n\"\n{READ}\n\
         .endfunc\n{functions}"
    );
    let shell = Shell::with(&[("a.s", &program)]);
    let mut child = shell.start(&format!("tagfree {line} 2> log"));
    let status = fs::read_to_string(format!("/proc/{}/status", child.id())).unwrap();
    assert!(child.wait().unwrap().success());
    let peak = status.lines().find_map(|line| line.strip_prefix("VmHWM:")).unwrap();
    (peak.trim_end_matches("kB").trim().parse().unwrap(), shell)
}

const SLACK_KILOBYTES: u64 = 4000;

#[test]
fn a_timeline_is_not_held_in_memory() {
    // Each pointer that is loaded from a list during a collection is a pause.
    let work = "bnez p2, 2f\nli d7, 2000\n1: alloc p3, 1, 8\nsp p2, p3[0]\nmov p2, p3\naddi d7, d7, -1\nbnez d7, 1b\n\
                2: mov p3, p2\n3: lp p3, p3[0]\nalloc p4, 0, 32\nbnez p3, 3b";
    let [(short, _), (long, shell)] =
        [20, 250].map(|rounds| peak("run a.s --heap 256k --timeline t", rounds, work, ""));
    let spans: u64 = shell.run("wc -l < t", 0)[0].trim().parse().unwrap();
    assert!(spans > 200_000, "{spans}");
    assert!(long < short + SLACK_KILOBYTES, "{short} {long}");
}

#[test]
fn folded_stacks_are_kept_by_method() {
    // The recursion takes one of two calls at random, so hardly two samples have the same return addresses.
    let recursion = ".func down\nbeqz d3, 2f\naddi d3, d3, -1\nmuli d8, d8, 1237\naddi d8, d8, 771\nsrli d4, d8, 31\n\
                     beqz d4, 1f\ncall down\nret\n1: call down\n2: ret\n.endfunc";
    let line = "profile a.s --engine interp --every 8 --folded f -o report";
    let [(short, _), (long, shell)] =
        [100, 5000].map(|rounds| peak(line, rounds, "li d3, 40\ncall down", recursion));
    assert_eq!(shell.read("f").lines().filter(|line| line.contains("down")).count(), 41);
    assert!(long < short + SLACK_KILOBYTES, "{short} {long}");
}
