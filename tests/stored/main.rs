//! Files that a release wrote still open. Each folder has those of one version of the formats, made from
//! `samples/` and the built-in microprogram. They are never made again: a new version gets a new folder.

use assert_cmd::cargo::cargo_bin_cmd;

const HELLO: &str = "Hello, world!\n6 times 7 is 42\n";
const TREES: &str = include_str!("../../samples/java/BinaryTrees.out");

/// What the command prints on stdout, in the folder of version 1.
fn version_1(line: &str, input: &str) -> String {
    let mut command = cargo_bin_cmd!("tagfree");
    let assert = command.current_dir("tests/stored/1").args(line.split(' ')).write_stdin(input).assert();
    String::from_utf8(assert.success().get_output().stdout.clone()).unwrap()
}

#[test]
fn objects_and_executables_run() {
    assert_eq!(version_1("run hello.o", ""), HELLO);
    assert_eq!(version_1("run hello", ""), HELLO);
    assert_eq!(version_1("run hello --gc semispace", ""), HELLO);
}

#[test]
fn a_microcode_image_collects() {
    let list = "run ../../../samples/asm/list.s --stress 1";
    assert_eq!(version_1(&format!("{list} --microcode meyer.image"), ""), version_1(list, ""));
}

#[test]
fn a_java_program_keeps_its_collector_query_tables_and_lines() {
    assert_eq!(version_1("run trees --heap 2M", ""), TREES);
    assert!(version_1("objdump trees", "").contains("(sparse)"));
    let stop = version_1("debug trees", "break BinaryTrees.java:9\nrun\nbacktrace\n");
    assert!(stop.contains("BinaryTrees.main at BinaryTrees.java:"), "{stop}");
}
