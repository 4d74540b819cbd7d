//! The assembler's subcommands, its built-in macros and its samples, through the command.

mod command;

use std::fs;
use std::path::Path;

use assert_cmd::assert::Assert;
use command::{folder_with, stderr, tagfree};

/// Runs some lines that may use the macros.
fn run_lines(lines: &str, input: &str) -> Assert {
    let folder = folder_with(&[("a.s", &format!(".include \"system.s\"\n_start:\n{lines}\nexit"))]);
    tagfree(folder.path(), &["run", "a.s"], input)
}

#[test]
fn the_samples_do_what_they_say() {
    let sample = |arguments: &[&str]| tagfree(Path::new("samples/asm"), arguments, "");
    sample(&["run", "hello.s"]).success().stdout("Hello, world!\n6 times 7 is 42\n");
    sample(&["run", "list.s", "--heap", "64k"]).success().stdout("The sum of 1 to 1000 is 500500\n");
    let forge = sample(&["run", "forge.s"]).code(134).stdout("Loading a number as a pointer...\n");
    assert!(stderr(&forge).contains("index_out_of_bounds") && stderr(&forge).contains("forge.s:15"));
}

#[test]
fn objects_are_linked_run_and_reassembled() {
    let folder = folder_with(&[
        ("my main.s", "_start: call seven\nsys exit"),
        ("seven.s", ".global seven\nseven: li d3, 7\nret"),
    ]);
    let run = |arguments: &[&str]| tagfree(folder.path(), arguments, "");
    run(&["as", "my main.s", "-o", "main.o"]).success();
    run(&["as", "seven.s"]).success();
    run(&["ld", "main.o", "seven.o", "-o", "program", "--map", "map"]).success();
    run(&["run", "program"]).code(7);
    assert!(fs::read_to_string(folder.path().join("map")).unwrap().contains("seven (global)"));

    let source = run(&["objdump", "program", "--reassemble"]).success();
    fs::write(folder.path().join("again.s"), &source.get_output().stdout).unwrap();
    run(&["run", "again.s"]).code(7);
}

#[test]
fn a_failure_writes_nothing_and_destroys_nothing() {
    let folder =
        folder_with(&[("bad.s", "aloc p2, 1, 1"), ("lone.s", "_start: call gone"), ("old.o", "old")]);
    let fails = |arguments: &[&str], phrase: &str| {
        let message = stderr(&tagfree(folder.path(), arguments, "").code(1));
        assert!(message.starts_with("error: ") && message.contains(phrase), "{message}");
    };
    fails(&["as", "bad.s", "-o", "old.o"], "bad.s:1:1");
    fails(&["as", "lone.s", "-o", "./lone.s"], "also an input");
    fails(&["ld", "lone.s", "-o", "program"], "`tagfree as`");
    fails(&["objdump", "old.o"], "old.o: not an ELF file");
    tagfree(folder.path(), &["as", "lone.s"], "").success();
    fails(&["ld", "lone.o", "-o", "program"], "lone.s:1:14");
    fails(&["ld", "lone.o", "-o", "program", "--map", "./program"], "cannot both go to");
    assert_eq!(fs::read_to_string(folder.path().join("old.o")).unwrap(), "old");
    assert!(!folder.path().join("program").exists());
}

#[test]
fn numbers_are_read_and_printed() {
    let echo = ".rept 6\nread_int d5\nprint_int d5\nprint_char ' '\n.endrept";
    run_lines(echo, " 0\r\n-7\t2147483647 -2147483648\n10")
        .success()
        .stdout("0 -7 2147483647 -2147483648 10 0 ");
    run_lines("read_char d3\nprint_char d3\nread_char d9\nprint_int d9", "x").success().stdout("x-1");
    run_lines("print \"π\", STDERR\nli d8, 3\nexit d8", "").code(3).stdout("").stderr("π");
}

#[test]
fn macros_leave_the_registers_alone() {
    let fill: String = (3..16).map(|number| format!("li d{number}, {number}\n")).collect();
    let show: String = (1..16).map(|number| format!("print_char ' '\nprint_int d{number}\n")).collect();
    let uses = "alloc p2, 0, 1\nsb d10, p2[0]\nprint \"a\"\nprint_int 1\nread_int d0\nread_char d0";
    let expected = "a1 0 0 3 4 5 6 7 8 9 10 11 12 13 14 15\n";
    run_lines(&format!("{fill}{uses}\n{show}print_object p2"), "5 x").success().stdout(expected);
}
