//! Choosing a collector on the command line.

use std::fs;
use std::path::Path;

use crate::command::stderr;
use crate::tagfree;

#[test]
fn a_kernel_needs_to_know_nothing_of_the_collector() {
    let lines = |options| {
        let run = tagfree(Path::new("samples/asm"), &format!("run kernel.s --heap 256k {options}")).success();
        let mut lines =
            Vec::from_iter(String::from_utf8_lossy(&run.get_output().stdout).lines().map(str::to_owned));
        lines.sort();
        lines
    };
    assert_eq!(lines("--gc semispace"), lines(""));
}

#[test]
fn a_linked_program_remembers_its_collector() {
    let folder = tempfile::tempdir().unwrap();
    let command = |line: &str| tagfree(folder.path(), line);
    let refuses = |line, status, phrase: &str| {
        let stderr = stderr(&command(line).code(status));
        assert!(stderr.contains(phrase), "{line}: {stderr}");
    };
    fs::copy("samples/asm/list.s", folder.path().join("a.s")).unwrap();
    fs::copy("samples/microcode/cheney.ucode", folder.path().join("a.ucode")).unwrap();
    for line in ["as a.s -o a.o", "ld a.o -o plain", "compile a.o --gc semispace -o own"] {
        command(line).success();
    }
    for program in ["own", "own --gc semispace", "plain --gc semispace", "a.o --gc semispace"] {
        command(&format!("run {program} --heap 64k --stats stats.json"))
            .stdout("The sum of 1 to 1000 is 500500\n");
        let statistics: serde_json::Value =
            serde_json::from_slice(&fs::read(folder.path().join("stats.json")).unwrap()).unwrap();
        assert!(
            statistics["gc"]["collections"].as_u64() > Some(0) && statistics["gc"]["micro_instructions"] == 0
        );
    }
    refuses("run own --gc hw", 125, "was built with --gc semispace");
    refuses("run own --zeroing bulk", 125, "cannot run with --zeroing bulk");
    refuses("run own --microcode a.ucode", 125, "no coprocessor");
    refuses("run a.s --gc generational", 125, "needs the barriers");
    refuses("run plain --gc generational", 125, "needs the barriers");
    refuses("run a.s --gc semispace --barrier ssb", 2, "--barrier is for --gc generational");
    refuses("run a.s --gc semispace --stack-tables plain", 2, "--stack-tables is for Java");
}
