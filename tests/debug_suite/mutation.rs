//! No command, however mangled, makes the debugger panic.

use std::fs;

use proptest::prelude::*;
use proptest::sample::{Index, select};
use proptest::test_runner::{Config, TestRunner};

use super::{in_repository, run};

trials![mutated_commands_never_panic];

const PIECES: &[&str] = &[
    "",
    " ",
    "0",
    "-1",
    "4294967296",
    "9223372036854775807",
    "18446744073709551615",
    "1e999",
    "(",
    ")",
    "[",
    "]",
    ".",
    ",",
    "*",
    "/",
    "%",
    "<<",
    "-",
    "+",
    "=",
    "==",
    ":",
    "$",
    "'",
    "\"",
    "\\",
    "#",
    " if ",
    "π",
    "\u{a0}",
    "\u{1f600}",
    "p1",
    "d1",
    "pc",
    "null",
    ".word[",
    "object(",
];

fn mutated(commands: Vec<String>) -> impl Strategy<Value = String> {
    let changes = prop::collection::vec((any::<Index>(), 0..4usize, select(PIECES)), 0..3);
    (select(commands), changes).prop_map(|(command, changes)| {
        let mut letters: Vec<_> = command.chars().collect();
        for (place, removed, piece) in changes {
            let start = place.index(letters.len() + 1);
            letters.splice(start..letters.len().min(start + removed), piece.chars());
        }
        String::from_iter(letters)
    })
}

fn mutated_commands_never_panic() {
    let files = fs::read_dir(in_repository("tests/debug")).unwrap().map(|entry| entry.unwrap().path());
    let text: String = files.filter_map(|path| fs::read_to_string(path).ok()).collect();
    let commands = text
        .lines()
        .filter_map(|line| line.strip_prefix("(tagfree) "))
        .filter(|command| !command.starts_with('q'));
    let scripts = (
        select(vec!["--engine=interp", "--stress=1", "--cores=2"]),
        prop::collection::vec(mutated(commands.map(String::from).collect()), 1..300),
    );

    // A mutated `graph` may write a file.
    let (folder, program) = (tempfile::tempdir().unwrap(), in_repository("tests/debug/ring.s"));
    let mut runner = TestRunner::new(Config { cases: 40, failure_persistence: None, ..Config::default() });
    let outcome = runner.run(&scripts, |(option, mut commands)| {
        commands.retain(|command| !command.contains('>') || !command.contains('/'));
        let arguments = ["debug", program.to_str().unwrap(), "--heap=1k", "--max-instructions=3000", option];
        let (status, output) = run(folder.path(), &arguments, commands.join("\n"));
        prop_assert!(
            matches!(status, Some(0 | 1)),
            "{}",
            &output[output.floor_char_boundary(output.len().saturating_sub(400))..]
        );
        Ok(())
    });
    outcome.unwrap_or_else(|failure| panic!("{failure}"));
}
