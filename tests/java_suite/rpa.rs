//! RPA queries and `tagfree profile`, on compiled Java.

use std::fs;

use super::cases::{classes_of, compile_each};
use super::{Ending, Scratch, repository};

trials!(figure_2_sends_one_record_for_each_reference_stored, jlex_is_profiled_alike_on_both_engines);

fn figure_2_sends_one_record_for_each_reference_stored() {
    let (scratch, source) = (Scratch::new(), repository().join("tests/java_suite/Stores.java"));
    compile_each(std::slice::from_ref(&source));
    let [fewer, more] = ["2000", "3000"].map(|count| {
        let mut command = scratch.tagfree("run");
        command.arg(classes_of(&source)).arg("--rpa").arg(repository().join("samples/rpa/store-barrier.rpa"));
        assert_eq!(Ending::of(command.args(["--stats=stats.json", "--", count])).success(), "true\n");
        ["records", "sent"].map(|key| scratch.statistics()["rpa"][key].as_u64().unwrap())
    });
    assert_eq!([more[0] - fewer[0], more[1] - fewer[1]], [2000, 1000]);
}

fn jlex_is_profiled_alike_on_both_engines() {
    let scratch = Scratch::new();
    let example = fs::read("/usr/share/doc/jlex/examples/sample.lex").expect("install Debian's jlex");
    scratch.write("sample.lex", example);
    scratch.write("barrier.rpa", fs::read(repository().join("samples/rpa/store-barrier.rpa")).unwrap());
    let profile = |options: &str| {
        scratch.run(&format!("profile /usr/share/java/JLex.jar {options} -- sample.lex")).success()
    };
    let [jit, interpreter] = ["jit", "interp"].map(|engine| {
        let files = "--rpa barrier.rpa --records records --folded folded --stats stats.json";
        (profile(&format!("--engine {engine} {files}")), scratch.read("records"), scratch.read("folded"))
    });
    assert!(jit == interpreter, "the engines differ");

    let (report, _, folded) = jit;
    let timed = profile("--timing");
    for (report, title) in [(&report, "Hot methods"), (&report, "Branch bias"), (&timed, "Cache misses of")] {
        let table = report.split("\n\n").find(|table| table.starts_with(title)).expect(title);
        assert!(table.contains("JLex."), "{table}");
    }

    // The samples add up to the run, and every stack in JLex's own code is whole.
    let (folded, mut sampled) = (String::from_utf8(folded).unwrap(), 0);
    for (stack, count) in folded.lines().map(|line| line.rsplit_once(' ').unwrap()) {
        sampled += count.parse::<u64>().unwrap();
        assert!(stack.starts_with("tagfree.vm.") || !stack.contains("JLex."), "{stack}");
    }
    let instructions = scratch.statistics()["instructions"].as_u64().unwrap();
    assert!(sampled.abs_diff(instructions) < instructions / 50, "{sampled} of {instructions}");
}
