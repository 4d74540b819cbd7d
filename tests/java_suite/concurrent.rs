//! The two concurrent collectors: their races, their options, and the shape of their costs. The cases run under them
//! from the variants in `collectors.rs`.

use std::fs;
use std::path::PathBuf;
use std::sync::OnceLock;

use serde_json::Value;
use tagfree_asm::Executable;
use tagfree_isa::collector::{BARRIER_PROFILE, OWN_WORD};
use tagfree_isa::layout::{CODE_BASE, WORD};
use tagfree_isa::{Class, Instruction, Op, Operand, Register};

use super::cases::{classes_of, compile_each};
use super::collectors::is_exhaustive;
use super::peers::TOOLS;
use super::{Ending, Scratch, repository};

trials!(
    barrier_saves_the_object_of_figure_7,
    clearing_the_mark_first_saves_the_object_of_figure_9,
    update_waits_for_a_copy_under_way,
    nothing_can_come_between_a_store_and_its_entry_in_the_log,
    rpa_needs_no_code_in_the_program_and_reports_its_phases,
    rpa_shares_out_whatever_cores_there_are,
    waiting_for_the_barrier_threads_is_a_pause,
    starved_core_goes_on_before_the_sweep_ends,
    longest_pause_does_not_grow_with_data_arrays_or_stack,
    lower_rate_leaves_the_program_more_time,
    load_balancing_makes_more_cores_faster,
    tools_agree_with_java,
    engines_agree,
    heap_that_is_too_small_gives_an_error,
    options_that_make_no_sense_are_refused,
);

/// Without the tables, a dead pointer in a frame could save the object that a race should lose.
const EXACT_RPA: &str = "--gc=rpa --stack-tables=sparse";

const MARKER: &str = "tagfree/gc/rpa/Marker.java";
const COPIER: &str = "tagfree/gc/replicating/Copier.java";

/// The collector's side of `Races.java`. The wait has a limit, since the program may be waiting in its turn.
const PROBE: &str = "
    if (Machine.rawLw(object) == 77 * 4 && Machine.getControl(0) != 0) {
        int mailbox = Machine.rawLw(object + 8) + 16;
        if (Machine.rawCas(1, 2, mailbox) == 1) {
            for (int i = 0; i < 1_000_000 && Machine.rawLw(mailbox) == 2; i++) {}
        }
    }";

/// In a file of the library, replaces the text that must occur once.
type Edit<'a> = (&'a str, &'a str, &'a str);

fn classes(name: &str) -> PathBuf {
    static COMPILED: OnceLock<()> = OnceLock::new();
    let source = |name: &str| repository().join(format!("tests/java_suite/concurrent/{name}.java"));
    COMPILED.get_or_init(|| compile_each(&["Races", "Load"].map(source)));
    classes_of(&source(name))
}

/// Runs one race, with the library edited.
fn race(options: &str, name: &str, edits: &[Edit]) -> Ending {
    let scratch = Scratch::new();
    for &(file, old, new) in edits {
        let edited = format!("library/{file}");
        let text = fs::read_to_string(scratch.path(&edited))
            .or_else(|_| fs::read_to_string(repository().join("runtime/java").join(file)))
            .unwrap();
        assert_eq!(text.matches(old).count(), 1, "the test must follow a change to {file}: {old}");
        scratch.write(&edited, text.replace(old, new));
    }
    let mut command = scratch.tagfree("run");
    command.env("TAGFREE_LIBRARY", scratch.path("library")).arg(classes("Races"));
    Ending::of(command.args(options.split(' ')).args(["--heap=2M", "--", name]))
}

/// The object must survive the forced interleaving, and be lost in it once the guard is gone.
fn assert_guard_is_needed(options: &str, name: &str, probe: Edit, unguard: &[Edit]) {
    assert_eq!(race(options, name, &[probe]).success(), "forced\nintact\n");
    let unguarded = race(options, name, &[&[probe], unguard].concat());
    assert!(["forced\n", "forced\nlost\n"].contains(&unguarded.stdout.as_str()), "{unguarded:?}");
}

fn barrier_saves_the_object_of_figure_7() {
    let end_of_scan = "                    mark(target);\n                }\n            }\n";
    let probe = (MARKER, end_of_scan, &*format!("{end_of_scan}{PROBE}"));
    let unguard = ("tagfree/gc/rpa/StoreBarrier.java", "if (reached != 0 &&", "if (false &&");
    assert_guard_is_needed(EXACT_RPA, "figure7", probe, &[unguard]);
}

fn clearing_the_mark_first_saves_the_object_of_figure_9() {
    let (scan, clear) =
        ("boolean pointsToYoung = scanOld(object);", "Marks.clear(object, Marks.REMEMBERED);");
    let decision = "if (pointsToYoung &&";
    let probe = (MARKER, scan, &*format!("{scan}{PROBE}"));
    let unguard = [(MARKER, clear, ""), (MARKER, decision, &*format!("{clear} {decision}"))];
    assert_guard_is_needed(EXACT_RPA, "figure9", probe, &unguard);
}

fn update_waits_for_a_copy_under_way() {
    let probed = format!(
        "int read = Machine.rawLw(object + offset);
        if (offset == 12) {{ {PROBE} }}
        Machine.rawSw(forward(read), replica + offset);"
    );
    let probe =
        (COPIER, "Machine.rawSw(forward(Machine.rawLw(object + offset)), replica + offset);", &*probed);
    let unguard = (COPIER, "while (Machine.rawLw(tag) == (stamp | Forwarding.BUSY))", "if (false)");
    assert_guard_is_needed("--gc=replicating", "copy-write", probe, &[unguard]);
}

/// A thread that is switched there would make its store after the entry had been replayed. Few runs would
/// ever show that, so the code itself is checked.
fn nothing_can_come_between_a_store_and_its_entry_in_the_log() {
    for level in ["-O0", ""] {
        let scratch = Scratch::new();
        scratch
            .run(&format!("compile /usr/share/java/cup.jar --gc=replicating {level} -o program"))
            .success();
        let executable = Executable::read(fs::read(scratch.path("program")).unwrap()).unwrap();
        let code =
            Vec::from_iter(executable.image().code.iter().map(|&word| Instruction::decode(word).unwrap()));
        let mut checked = 0;
        for (position, store) in code.iter().enumerate().filter(|(_, store)| writes_to_an_object(store)) {
            let address = CODE_BASE + position as u32 * WORD;
            let function = &executable.symbols().unwrap().at(address).unwrap().name;
            // These write only to static objects.
            if ["tagfree.gc.", "tagfree.vm.Core.", "_supervisor"]
                .iter()
                .any(|start| function.starts_with(start))
            {
                continue;
            }
            let start = code[..=position].iter().rfind(|step| step.profile & BARRIER_PROFILE == 0).unwrap();
            let looks_for_the_log = start.op == Op::RawLw && start.immediate == OWN_WORD as i32;
            assert!(
                looks_for_the_log || start.op == Op::AllocFixed,
                "{start:?} before {store:?} in {function}"
            );
            checked += 1;
        }
        assert!(checked > 1000, "{checked}");
    }
}

fn writes_to_an_object(instruction: &Instruction) -> bool {
    let spec = instruction.op.spec();
    spec.class == Class::Store
        && matches!(spec.operands.last(), Some(Operand::Field(_) | Operand::Element(..)))
        && instruction.registers[spec.operands.len() - 1] != Register::STACK.number
}

/// Runs `Load.java`, checks what it prints, and gives the statistics.
fn load(options: &str, sizes @ [nodes, _, depth, _]: [u32; 4]) -> Value {
    let scratch = Scratch::new();
    let mut command = scratch.tagfree("run");
    command.arg(classes("Load")).args(options.split(' ')).args(["--stats=stats.json", "--"]);
    let printed = Ending::of(command.args(sizes.map(|size| size.to_string()))).success();
    assert_eq!(printed, format!("{nodes} true {depth}\n"));
    scratch.statistics()
}

fn number(statistics: &Value, path: &str) -> f64 {
    statistics.pointer(path).and_then(Value::as_f64).unwrap_or_else(|| panic!("no {path} in {statistics:#}"))
}

fn rpa_needs_no_code_in_the_program_and_reports_its_phases() {
    let statistics = load("--gc=rpa --timing --heap=512k", [4095, 100, 10, 12_000]);
    let get = |path: &str| number(&statistics, path);
    assert_eq!(statistics["cores"].as_array().unwrap().len(), 5);
    assert_eq!(get("/gc/barrier_cycles"), 0.0);
    // Half of the pointers that building the tree stores are null.
    assert!(get("/rpa/records") - get("/rpa/sent") >= 4096.0);
    let collections = get("/gc/collections");
    assert!(collections >= 5.0);
    for phase in ["first_pause", "second_pause", "third_pause", "roots", "final_set", "sweep", "tenure"] {
        assert!((get(&format!("/gc/phases/{phase}/count")) - collections).abs() <= 1.0, "{phase}");
    }
    // Only young collections mark from the remembered set, and only whole ones prune it.
    for phase in ["remembered_set", "prune", "tenure", "reference_set"] {
        assert!(get(&format!("/gc/phases/{phase}/items")) > 0.0, "{phase}");
    }
}

fn rpa_shares_out_whatever_cores_there_are() {
    for cores in [2, 3, 4, 32] {
        let statistics = load(&format!("--gc=rpa --heap=512k --cores={cores}"), [4095, 100, 10, 12_000]);
        assert!(number(&statistics, "/gc/collections") >= 5.0);
    }
}

fn waiting_for_the_barrier_threads_is_a_pause() {
    // The one service core reads no messages while it marks or sweeps.
    let statistics = load("--gc=rpa --timing --heap=512k --cores=2", [4095, 100, 10, 4000]);
    let get = |path: &str| number(&statistics, path);
    assert!(get("/gc/pauses/full_queue/max_cycles") > 100_000.0);
    assert_eq!(get("/gc/pauses/full_queue/cycles"), get("/stall_cycles/profile_queue"));
    assert!(get("/gc/max_pause_cycles") >= get("/gc/pauses/full_queue/max_cycles"));
}

fn starved_core_goes_on_before_the_sweep_ends() {
    let statistics = load("--gc=rpa --timing --heap=4M", [16_383, 10, 10, 30_000]);
    let get = |path: &str| number(&statistics, path);
    assert!(get("/gc/starved_cycles") > 0.0);
    assert!(10.0 * get("/gc/max_pause_cycles") < get("/gc/phases/sweep/max_cycles"), "{statistics:#}");
}

fn longest_pause_does_not_grow_with_data_arrays_or_stack() {
    let longest = |[nodes, elements, depth]: [u32; 3]| {
        let statistics =
            load("--gc=replicating --cores=1 --timing --heap=4M", [nodes, elements, depth, 12_000]);
        assert!(number(&statistics, "/gc/collections") >= 2.0);
        assert_eq!(number(&statistics, "/gc/starved_cycles"), 0.0);
        number(&statistics, "/gc/max_pause_cycles")
    };
    let usual = longest([2047, 10_000, 1000]);
    for tenfold in [[20_479, 10_000, 1000], [2047, 100_000, 1000], [2047, 10_000, 10_000]] {
        let pause = longest(tenfold);
        assert!(pause < 2.0 * usual, "{pause} cycles with {tenfold:?}, against {usual}");
    }
}

fn lower_rate_leaves_the_program_more_time() {
    let [slow, fast] = ["1.2", "8"].map(|rate| {
        let options = format!("--gc=replicating --rate={rate} --cores=1 --timing --heap=2M");
        let statistics = load(&options, [8191, 10, 10, 5000]);
        let points = statistics["gc"]["mmu"].as_array().unwrap();
        number(points.iter().find(|point| point["window_cycles"] == 500_000).unwrap(), "/utilization")
    });
    assert!(slow > fast, "{slow} against {fast}");
}

fn load_balancing_makes_more_cores_faster() {
    let [alone, balanced, unbalanced] =
        ["--cores=1", "--cores=4", "--cores=4 --load-balancing=off"].map(|options| {
            let statistics =
                load(&format!("--gc=replicating --stop-the-world --timing {options}"), [16_383, 10, 0, 0]);
            assert_eq!(number(&statistics, "/gc/collections"), 1.0);
            number(&statistics, "/gc/active_cycles")
        });
    assert!(2.0 * balanced < alone.min(unbalanced), "{alone}, {balanced}, {unbalanced}");
}

fn tools_agree_with_java() {
    for tool in TOOLS.iter().filter(|tool| is_exhaustive() || tool.name == "jlex") {
        let heap = if tool.name == "jlex" { "--heap=512k" } else { "--heap=24M" };
        for gc in tool.compare_program(tool.jar, [&["--gc=rpa", heap], &["--gc=replicating", heap]]) {
            assert!(number(&gc, "/collections") >= 1.0);
        }
    }
}

fn engines_agree() {
    for gc in ["rpa", "replicating"] {
        let [jit, interpreter] = ["jit", "interp"].map(|engine| {
            load(&format!("--gc={gc} --engine={engine} --heap=2M"), [4095, 5000, 3000, 30_000])
        });
        assert!(number(&jit, "/gc/collections") >= 3.0);
        assert_eq!(jit, interpreter);
    }
}

fn heap_that_is_too_small_gives_an_error() {
    for gc in ["--gc=rpa", "--gc=replicating"] {
        for sizes in [["100000", "1", "0", "0"], ["7", "1000000", "0", "0"]] {
            let scratch = Scratch::new();
            Ending::of(scratch.tagfree("run").arg(classes("Load")).args([gc, "--heap=1M", "--"]).args(sizes))
                .failure(1, &["java.lang.OutOfMemoryError: Java heap space"]);
        }
    }
}

fn options_that_make_no_sense_are_refused() {
    for (options, status, reason) in [
        ("--gc=rpa --cores=1", 125, "--cores 2 or more"),
        ("--gc=rpa --rate=2", 2, "--rate is for --gc replicating"),
        ("--gc=rpa --zeroing=bulk", 2, "--zeroing is for"),
        ("--gc=replicating -k 1", 2, "from 1.01 to 64"),
        ("--gc=replicating -k NaN", 2, "from 1.01 to 64"),
        ("--gc=replicating --stack-tables=plain", 2, "not real-time"),
        ("--gc=replicating --load-balancing=off", 2, "--stop-the-world"),
        ("--stop-the-world", 2, "is for --gc replicating"),
    ] {
        let scratch = Scratch::new();
        Ending::of(scratch.tagfree("run").arg(classes("Load")).args(options.split(' ')))
            .failure(status, &[reason]);
    }
}
