//! Which runs a study makes, which it spares itself, and how it marks those that go wrong.

use std::process::Stdio;
use std::time::Duration;
use std::{fs, thread};

use crate::{Desk, LISTS, LISTS_MINIMUM, TAGFREE, samples};

const SMALL: &str = r#"
collectors = ["hw", "semispace"]
heaps = ["150%", "32k"]
programs = [{ inputs = ["lists.s"] }]
"#;

#[test]
fn a_row_is_what_run_gives_and_its_heap_is_relative_to_the_minimum() {
    let desk = Desk::new(SMALL);
    assert_eq!(desk.study(), "5 new, 0 done earlier; 0 marked");
    assert_eq!(desk.column("collector"), "baseline hw hw semispace semispace");
    let rows = desk.rows();
    let (baseline, row) = (&rows[0], &rows[3]);
    let minimum = row["minimum_heap_bytes"].as_u64().unwrap();
    assert!((LISTS_MINIMUM..=LISTS_MINIMUM * 103 / 100).contains(&minimum), "{minimum}");
    assert_eq!(row["heap_bytes"], (minimum * 3 / 2).next_multiple_of(16));

    let heap = row["heap_bytes"].to_string();
    desk.run(
        TAGFREE,
        &["run", "lists.s", "--gc=semispace", "--timing", "--heap", &heap, "--stats=s.json"],
        0,
    );
    assert_eq!(row["statistics"], desk.json("s.json"));
    assert_eq!(baseline["statistics"]["gc"]["collections"], 0);
    let [cycles, least] = [row, baseline].map(|row| row["statistics"]["cycles"].as_f64().unwrap());
    assert!((row["overhead_percent"].as_f64().unwrap() - 100.0 * (cycles - least) / least).abs() < 1e-3);
}

#[test]
fn a_study_and_each_of_its_programs_can_have_a_region() {
    let desk = Desk::new(
        r#"
        measure_from = 1e3
        measure_to = 3000
        warm = "500"
        programs = [
            { name = "usual", inputs = ["lists.s"] },
            { name = "short", inputs = ["lists.s"], measure_to = 1500 },
            { name = "never", inputs = ["lists.s"], measure_from = "_start#2" },
        ]"#,
    );
    desk.study();
    let rows = desk.rows();
    let of = |name| Vec::from_iter(rows.iter().filter(|row| row["program"] == name));
    for (name, instructions) in [("usual", 2000), ("short", 500)] {
        assert_eq!(
            Vec::from_iter(of(name).iter().map(|row| &row["statistics"]["instructions"])),
            [instructions; 2]
        );
    }
    assert!(of("never").iter().all(|row| row["status"] == "failed"));
    assert!(desk.column("detail").contains("the run never reached `measure_from`"));
}

#[test]
fn only_what_has_changed_or_is_lost_runs_again() {
    let study = r#"
        heaps = ["32k"]
        collectors = ["hw", "hw --microcode own.ucode"]
        programs = [{ inputs = ["outer.s"], stdin = "in", files = ["data"], arguments = ["a"] }]
    "#;
    let desk = Desk::new(study);
    let microcode = fs::read_to_string(samples().join("../gcucode/microcode/meyer.ucode")).unwrap();
    for (name, text) in
        [("outer.s", ".include \"lists.s\""), ("in", ""), ("data", ""), ("own.ucode", &microcode)]
    {
        desk.write(name, text);
    }
    assert_eq!(desk.study(), "3 new, 0 done earlier; 0 marked");
    let table = desk.read("out/results.csv");
    assert_eq!(desk.study(), "0 new, 3 done earlier; 0 marked");

    let stored = Vec::from_iter(desk.list("out/runs").iter().map(|name| format!("out/runs/{name}")));
    desk.write(&stored[0], &desk.read(&stored[0])[..100]);
    desk.write(&stored[1], &desk.read(&stored[1]).replacen("\"version\": 1", "\"version\": 2", 1));
    assert_eq!(desk.study(), "2 new, 1 done earlier; 0 marked");
    assert_eq!(desk.read("out/results.csv"), table);

    for (name, text, new) in [
        ("own.ucode", microcode + "\n", 1),
        ("study.toml", study.replace("32k", "40k"), 2),
        ("lists.s", LISTS.replace("21", "22"), 3),
        ("in", "x".into(), 3),
        ("data", "x".into(), 3),
        ("study.toml", study.replace("\"a\"", "\"b\""), 3),
    ] {
        desk.write(name, &text);
        assert_eq!(desk.study(), format!("{new} new, {} done earlier; 0 marked", 3 - new), "{name}");
    }
}

#[test]
fn runs_that_go_wrong_are_marked_and_the_rest_go_on() {
    let desk = Desk::new(
        r#"
        timing = false
        max_instructions = 1e6
        heaps = ["4k", "200%"]
        programs = [
            { inputs = ["broken.s"] }, { inputs = ["endless.s"] },
            { inputs = ["three.s"] }, { inputs = ["lists.s"] },
        ]"#,
    );
    desk.write("broken.s", "_start: frobnicate");
    desk.write("endless.s", "_start: j _start");
    desk.write("three.s", ".include \"system.s\"\n_start: print \"my reason\"\nexit 3");
    assert_eq!(desk.study(), "8 new, 0 done earlier; 7 marked");
    assert_eq!(desk.column("status"), "failed failed at_limit at_limit failed failed out_of_memory ok");
    let details = desk.column("detail");
    for cause in ["frobnicate", "no minimum heap was found", r"exit status: 3\nmy reason", "no room"] {
        assert!(details.contains(cause), "{details}");
    }
}

#[test]
fn the_run_whose_output_differs_is_marked() {
    let study = r#"
        timing = false
        heaps = ["2M", "1M", "3M", "16k"]
        programs = [{ inputs = ["Nosy.java"], arguments = ["stdout"], files = ["data"], stdin = "in" }]
    "#;
    let desk = Desk::new(study);
    fs::create_dir(desk.path("data")).unwrap();
    desk.write("data/word", "from a file");
    desk.write("in", "from stdin, ");
    desk.write("Nosy.java", include_str!("Nosy.java"));
    for (study, statuses) in [
        (study.to_owned(), "ok different_output ok out_of_memory"),
        (study.replace("stdout", "file"), "ok different_output ok out_of_memory"),
        (study.replace("stdin =", "compare = [\"files\"], stdin ="), "ok ok ok out_of_memory"),
    ] {
        desk.write("study.toml", &study);
        desk.study();
        assert_eq!(desk.column("status"), statuses);
    }
    assert_eq!(desk.rows()[0]["stdout_start"], "from stdin, from a filetrue");
    assert_eq!(desk.list("."), ["Nosy.java", "data", "in", "lists.s", "out", "study.toml"]);
}

#[test]
fn a_program_that_catches_running_out_of_memory_fools_neither_the_search_nor_the_check() {
    let desk = Desk::new("heaps = ['50%', '60%', '110%']\nprograms = [{ inputs = ['Stoic.java'] }]");
    desk.write("Stoic.java", include_str!("Stoic.java"));
    desk.study();
    assert_eq!(desk.column("status"), "ok different_output different_output ok");
    assert!(desk.rows()[0]["minimum_heap_bytes"].as_u64().unwrap() > 2 * 100_000);
}

#[test]
fn shards_under_gnu_parallel_merge_into_the_whole() {
    let (whole, shared) = (Desk::new(SMALL), Desk::new(SMALL));
    whole.study();
    let manual = fs::read_to_string(samples().join("../docs/studies.md")).unwrap();
    let line = manual.lines().find(|line| line.starts_with("parallel ")).unwrap();
    shared.run("sh", &["-c", &line.replace("tagfree", TAGFREE)], 0);
    assert_eq!(shared.list("out"), ["runs"]);
    assert_eq!(shared.study(), "0 new, 5 done earlier; 0 marked");
    assert_eq!(shared.read("out/report.html"), whole.read("out/report.html"));
}

#[test]
fn a_shard_does_only_its_share() {
    let desk = Desk::new(SMALL);
    desk.run(TAGFREE, &["study", "study.toml", "-o", "out", "--shard", "2/2"], 0);
    assert_eq!(desk.study(), "3 new, 2 done earlier; 0 marked");
}

#[test]
fn an_interrupted_study_keeps_its_finished_runs() {
    let desk = Desk::new("timing = false\nprograms = [{ inputs = ['lists.s'] }, { inputs = ['endless.s'] }]");
    desk.write("endless.s", "_start: j _start");
    let mut command = desk.command(TAGFREE, &["study", "study.toml", "-o", "out", "-j1"]);
    let mut child = command.stderr(Stdio::null()).spawn().unwrap();
    while !desk.list("out/runs").iter().any(|name| name.ends_with(".json")) {
        assert!(child.try_wait().unwrap().is_none());
        thread::sleep(Duration::from_millis(10));
    }
    desk.run("sh", &["-c", &format!("kill -INT {}", child.id())], 0);
    assert_eq!(child.wait().unwrap().code(), Some(130));
    assert_eq!(desk.list("out/runs").len(), 1);
    desk.write("endless.s", LISTS.replace("hello", "mended").as_str());
    assert_eq!(desk.study(), "1 new, 1 done earlier; 0 marked");
}

#[test]
fn each_sample_is_a_study() {
    let desk = Desk::new("");
    for sample in fs::read_dir(samples().join("studies")).unwrap() {
        // There are too few runs for this shard to get one, so the file is only checked.
        let path = sample.unwrap().path();
        desk.run(TAGFREE, &["study", path.to_str().unwrap(), "-o", "out", "--shard", "1000/1000"], 0);
    }
}
