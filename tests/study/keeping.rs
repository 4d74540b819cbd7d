//! A study destroys neither its inputs nor another build's results, and stores no run that the host spoilt.

use std::fs;

use crate::{Desk, LISTS, TAGFREE};

const ONE: &str = "heaps = ['32k']\nprograms = [{ inputs = ['lists.s'] }]";

#[test]
fn no_result_replaces_a_file_that_the_study_reads() {
    for (name, text, rest) in [
        ("results.csv", "a,b", "programs = [{ inputs = ['lists.s'], stdin = 'results.csv' }]"),
        ("figures/mine.svg", "<svg/>", "programs = [{ inputs = ['lists.s'], files = ['figures'] }]"),
        ("results.json", LISTS, "programs = [{ inputs = ['outer.s'] }]"),
        ("report.html", "", "collectors = ['hw --rpa report.html']\nprograms = [{ inputs = ['lists.s'] }]"),
    ] {
        let desk = Desk::new(rest);
        fs::create_dir(desk.path("figures")).unwrap();
        desk.write("outer.s", ".include \"results.json\"");
        desk.write(name, text);
        let (_, stderr) = desk.run(TAGFREE, &["study", "study.toml", "-o", "."], 1);
        assert!(stderr.contains(name) && stderr.contains("it is also an input"), "{stderr}");
        assert_eq!((desk.read(name), desk.list("runs")), (text.to_owned(), vec![]));
    }
}

#[test]
fn the_results_of_another_build_are_kept() {
    let desk = Desk::new(ONE);
    desk.study();
    desk.study();
    assert_eq!(desk.list("out"), ["figures", "report.html", "results.csv", "results.json", "runs"]);

    let (mut released, mut other) = (desk.json("out/results.json"), desk.json("out/results.json"));
    released.as_object_mut().unwrap().remove("build").unwrap();
    other["build"] = "another".into();
    for (number, json) in (1..).zip([released.to_string(), other.to_string(), "damaged".into()]) {
        let figure = format!("figures/{}", desk.list("out/figures")[0]);
        let old = [("results.json", &*json), ("results.csv", "a"), ("report.html", "b"), (&figure, "c")];
        old.iter().for_each(|(name, text)| desk.write(&format!("out/{name}"), text));
        let (_, stderr) = desk.run(TAGFREE, &["study", "study.toml", "-o", "out"], 0);
        assert!(stderr.contains(&format!("another build of tagfree in out/earlier/{number}")), "{stderr}");
        for (name, text) in old {
            assert_eq!(desk.read(&format!("out/earlier/{number}/{name}")), text);
            assert_ne!(desk.read(&format!("out/{name}")), text);
        }
    }
}

#[test]
fn a_run_whose_output_was_lost_is_not_stored() {
    let desk = Desk::new("timing = false\nprograms = [{ inputs = ['long.s'] }]");
    let code =
        "_start: li d8, 30000\n1: print \"forty bytes, with the end of their line\\n\"\naddi d8, d8, -1";
    desk.write("long.s", &format!(".include \"system.s\"\n{code}\nbnez d8, 1b\nexit 0"));
    let small_disk = "trap '' XFSZ; ulimit -f 500; exec \"$0\" study study.toml -o out";
    desk.run("sh", &["-c", small_disk, TAGFREE], 0);
    assert_eq!((desk.column("status"), desk.list("out/runs")), ("failed".into(), vec![]));
    assert!(desk.column("detail").contains("cannot write the program's output"));
    assert_eq!(desk.study(), "1 new, 0 done earlier; 0 marked");
}

#[test]
fn a_study_may_keep_a_program_from_writing() {
    let desk = Desk::new(
        "timing = false\ncollectors = ['hw', 'hw --read-only']\nprograms = [{ inputs = ['make.s'] }]",
    );
    desk.write(
        "make.s",
        "_start: alloc p2, 0, 4\nli d3, 120\nsb d3, p2[0]\nli d5, 1\nsys make_folder\nsys exit",
    );
    desk.study();
    assert_eq!(desk.column("status"), "ok failed");
}

#[test]
fn too_many_rows_are_refused() {
    let heaps = Vec::from_iter((1..=400).map(|number| format!("'{number}k'"))).join(",");
    let cycles = Vec::from_iter((1..=400).map(|number| number.to_string())).join(",");
    let desk = Desk::new(&format!(
        "heaps = [{heaps}]\nmachine.memory.read_cycles = [{cycles}]\nprograms = [{{ inputs = ['lists.s'] }}]"
    ));
    let (_, stderr) = desk.run(TAGFREE, &["study", "study.toml", "-o", "out"], 1);
    assert!(stderr.contains("may have 100000 rows") && stderr.contains("1 × 1 × 400 × 400"), "{stderr}");
}
