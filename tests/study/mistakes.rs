//! A mistake in a study is reported with its place, before anything is made.

use crate::{Desk, TAGFREE};

const PROGRAMS: &str = "programs = [{ inputs = ['lists.s'] }]";

#[test]
fn a_mistake_in_the_file_is_named() {
    for (line, message) in [
        ("version = 2\nnovelty = 1", "studies of version 1 only"),
        ("heap = ['1M']", "unknown field `heap`"),
        ("heaps = []", "at least one heap"),
        ("heaps = ['big']", "may also be \"150%\""),
        ("heaps = ['2x', '200%']", "a heap called `200%` already"),
        ("cores = [1, 33]", "from 1 to 32"),
        ("max_instructions = -1", "a count is a whole number"),
        ("collectors = ['semispce']", "invalid value 'semispce'"),
        ("collectors = [7]", "a collector's name, or a table"),
        ("collectors = ['hw', 'hw']", "a collector called `hw` already"),
        ("collectors = ['hw semispace']", "`semispace` is neither an option"),
        ("collectors = ['hw --barrier ssb']", "--barrier is for --gc generational"),
        ("collectors = ['hw --heap 1M']", "is set by `heaps`"),
        ("collectors = ['hw --trace']", "for a single run"),
        ("collectors = ['hw --microcode absent']", "cannot read"),
        ("collectors = [{ name = 'baseline', gc = 'none' }]", "`baseline` names"),
        ("machine.data_cache.byte = 1", "did you mean `data_cache.bytes`?"),
        ("machine.data_cache.ways = [2, 0]", "from 1 to 64"),
        ("machine.data_cache.ways = [2, 2]", "twice"),
        ("machine.data_cache.bytes = ['8k', '9k']", "data_cache.bytes"),
        ("timing = false\nmachine.memory.read_cycles = 9", "which this turns off"),
        ("programs = []", "at least one program"),
        ("programs = [{ inputs = [] }]", "needs an input"),
        ("programs = [{ inputs = ['absent.s'] }]", "cannot find absent.s"),
        ("programs = [{ inputs = ['lists.s'], files = ['lists.s', './lists.s'] }]", "two files are called"),
        ("title = ", "error"),
    ] {
        let desk =
            Desk::new(&format!("{line}\n{}", if line.starts_with("programs") { "" } else { PROGRAMS }));
        let (_, stderr) = desk.run(TAGFREE, &["study", "study.toml", "-o", "out"], 1);
        assert!(stderr.contains(message) && stderr.contains("study.toml:1:"), "{line}\n{stderr}");
        assert!(!desk.path("out").exists());
    }
}

#[test]
fn a_mistake_on_the_command_line_is_named() {
    let desk = Desk::new(PROGRAMS);
    for shard in ["0/2", "3/2", "1/0", "1", "a/b"] {
        let (_, stderr) = desk.run(TAGFREE, &["study", "study.toml", "-o", "out", "--shard", shard], 2);
        assert!(stderr.contains("from 1/N to N/N"), "{stderr}");
    }
    let (_, stderr) = desk.run(TAGFREE, &["study", "study.toml", "-o", "lists.s"], 1);
    assert!(stderr.contains("cannot make the folder lists.s"), "{stderr}");
}

#[test]
fn a_legacy_code_page_is_refused_in_a_string_but_not_in_a_comment() {
    let desk = Desk::new("");
    let write = |text: &[u8]| std::fs::write(desk.path("study.toml"), text).unwrap();
    write(b"programs = [{ inputs = ['lists.s'], arguments = ['caf\xe9'] }]");
    let (_, stderr) = desk.run(TAGFREE, &["study", "study.toml", "-o", "out"], 1);
    assert!(stderr.contains("not in UTF-8"), "{stderr}");
    write(b"[[programs]]\ninputs = [ # caf\xe9\n'lists.s']");
    assert_eq!(desk.study(), "2 new, 0 done earlier; 0 marked");
}
