//! Timelines, completions and man pages.

use std::collections::BTreeMap;
use std::io;

use serde_json::Value;

use crate::{Desk, TAGFREE, samples};

/// The cycles of the slices, summed by thread and name. Fails if two slices of one thread overlap.
fn totals(trace: &Value) -> BTreeMap<(&str, &str), u64> {
    let events = trace["traceEvents"].as_array().unwrap();
    let names = events.iter().filter(|event| event["name"] == "thread_name");
    let mut threads: BTreeMap<_, _> =
        names.map(|event| (event["tid"].as_u64(), (event["args"]["name"].as_str().unwrap(), 0))).collect();
    let mut totals = BTreeMap::new();
    for slice in events.iter().filter(|event| event["ph"] == "X") {
        let (thread, end) = threads.get_mut(&slice["tid"].as_u64()).unwrap();
        let [start, cycles] = ["start_cycle", "cycles"].map(|key| slice["args"][key].as_u64().unwrap());
        assert!(start >= *end, "{slice}");
        assert_eq!([&slice["ts"], &slice["dur"]], [start as f64 / 25.0, cycles as f64 / 25.0].each_ref());
        *end = start + cycles;
        *totals.entry((*thread, slice["name"].as_str().unwrap())).or_default() += cycles;
    }
    totals
}

#[test]
fn a_timeline_adds_up_to_the_statistics() {
    let (desk, kernel) = (Desk::new(""), samples().join("asm/kernel.s"));
    for options in [["lists.s", "--heap=16k", "--gc=hw"], ["lists.s", "--heap=16k", "--gc=semispace"]]
        .into_iter()
        .chain([[kernel.to_str().unwrap(), "--heap=256k", "--cores=2"]])
    {
        desk.run(
            TAGFREE,
            &[&["run", "--timeline=trace.json", "--stats=stats.json"], &options[..]].concat(),
            0,
        );
        let (trace, statistics) = (desk.json("trace.json"), desk.json("stats.json"));
        let totals = totals(&trace);
        let sum = |wanted: &str| totals.iter().filter(|it| it.0.1 == wanted).map(|it| it.1).sum::<u64>();
        for (cause, pauses) in statistics["gc"]["pauses"].as_object().unwrap() {
            assert_eq!(pauses["cycles"], sum(cause), "{cause}");
        }
        for (number, core) in statistics["cores"].as_array().unwrap().iter().enumerate() {
            let running = totals.get(&(format!("core {number}").as_str(), "running")).copied().unwrap_or(0);
            assert_eq!(statistics["cycles"], running + core["idle_cycles"].as_u64().unwrap());
        }
        assert!(sum("collection") > 0);
        // The exit cuts a collection short by the core's clock, and the coprocessor's may be a step off.
        assert!(statistics["gc"]["active_cycles"].as_u64().unwrap().abs_diff(sum("collection")) < 50);
    }
    let (_, stderr) = desk.run(TAGFREE, &["run", "lists.s", "--timeline=lists.s"], 125);
    assert!(stderr.contains("it is also an input"), "{stderr}");
}

#[test]
fn bash_completes_commands_options_and_values() {
    let desk = Desk::new("");
    desk.write("tagfree.bash", &desk.run(TAGFREE, &["completions", "bash"], 0).0);
    for (before, word, whole) in
        [("", "stu", "study"), ("study", "--sh", "--shard"), ("run --gc", "se", "semispace")]
    {
        let script = format!(
            "source tagfree.bash; COMP_WORDS=(tagfree {before} {word})
             COMP_CWORD=$((${{#COMP_WORDS[@]}} - 1))
             _tagfree tagfree {word} ${{COMP_WORDS[-2]}}; echo ${{COMPREPLY[@]}}"
        );
        assert_eq!(desk.run("bash", &["-c", &script], 0).0.trim(), whole);
    }
}

#[test]
fn each_command_has_a_man_page() {
    let desk = Desk::new("");
    desk.run(TAGFREE, &["man", "-o", "man1"], 0);
    let (page, _) = desk.run(TAGFREE, &["man"], 0);
    assert_eq!(page, desk.read("man1/tagfree.1"));
    let mut named = Vec::from_iter(page.lines().filter_map(|line| line.strip_suffix("(1)")));
    named.sort();
    let files = named.into_iter().chain(["tagfree"]).map(|name| format!("{}.1", name.replace('\\', "")));
    assert_eq!(desk.list("man1"), Vec::from_iter(files));
    assert!(desk.read("man1/tagfree-study.1").contains(r"\-\-shard"));
}

#[test]
fn a_closed_pipe_ends_a_command_quietly() {
    let desk = Desk::new("");
    for (arguments, status) in [(&["man"][..], 0), (&["completions", "zsh"], 0), (&["run", "lists.s"], 141)] {
        let (_, writer) = io::pipe().unwrap();
        let output = desk.command(TAGFREE, arguments).stdout(writer).output().unwrap();
        assert_eq!((output.status.code(), output.stderr), (Some(status), Vec::new()), "{arguments:?}");
    }
}
