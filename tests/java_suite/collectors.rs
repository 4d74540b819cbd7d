//! Java under the software collectors, with their barriers and stack tables.
//!
//! A sample of the cases runs under each. With `TAGFREE_ALL_COLLECTORS` set, all the cases and tools do.

use std::collections::BTreeSet;
use std::fmt::Write;
use std::{env, fs};

use super::cases::{Case, TIGHT_HEAP, Variant};
use super::peers::TOOLS;
use super::{Ending, Scratch, assert_same_text, repository};

const SEMISPACE: &str = "--gc=semispace";
const GENERATIONAL: &str = "--gc=generational";
const SSB: &str = "--barrier=ssb";
/// The options of each collector that collects.
const COLLECTING: [&str; 3] = [SEMISPACE, GENERATIONAL, "--gc=generational --barrier=ssb"];

pub fn is_exhaustive() -> bool {
    env::var_os("TAGFREE_ALL_COLLECTORS").is_some()
}

fn is_among(case: &Case, sample: &[&str]) -> bool {
    is_exhaustive() || sample.contains(&case.class())
}

fn is_demanding(case: &Case) -> bool {
    case.class().starts_with("Gc") || is_among(case, &["LangStackOverflow", "ThreadLockFreeStack"])
}

/// The runtime's assembly stores references when it turns a fault into an exception.
fn is_stressed(case: &Case) -> bool {
    is_among(case, &["LangImplicitExceptions", "ThreadStaticInit", "Shuffle"])
}

fn is_concurrent_sample(case: &Case) -> bool {
    is_among(case, &["GcExceptions", "GcOldToYoung", "ThreadLockFreeStack"])
}

pub const VARIANTS: &[Variant] = &[
    Variant {
        name: "gc-none",
        options: &["--gc=none", "--cores=2"],
        applies: |case| !case.sets_heap() && is_stressed(case),
    },
    Variant { name: "gc-semispace", options: &[SEMISPACE, TIGHT_HEAP, "--cores=3"], applies: is_demanding },
    Variant { name: "gc-card", options: &[GENERATIONAL, TIGHT_HEAP, "--cores=2"], applies: is_demanding },
    Variant { name: "gc-ssb", options: &[GENERATIONAL, SSB, TIGHT_HEAP, "--cores=4"], applies: is_demanding },
    Variant {
        name: "gc-semispace-stress",
        options: &[SEMISPACE, "--stress=1", "--cores=4"],
        applies: is_stressed,
    },
    Variant {
        name: "gc-card-stress",
        options: &[GENERATIONAL, "--stress=2", "--cores=3"],
        applies: is_stressed,
    },
    Variant {
        name: "gc-ssb-stress",
        options: &[GENERATIONAL, SSB, "--stress=3", "--cores=2"],
        applies: is_stressed,
    },
    Variant { name: "gc-rpa", options: &["--gc=rpa", "--cores=7"], applies: is_concurrent_sample },
    Variant { name: "gc-replicating", options: &["--gc=replicating"], applies: is_concurrent_sample },
    Variant {
        name: "gc-rpa-stress",
        options: &["--gc=rpa", "--stress=1", "--cores=7"],
        applies: is_stressed,
    },
    Variant {
        name: "gc-replicating-stress",
        options: &["--gc=replicating", "--stress=1", "--cores=6"],
        applies: is_stressed,
    },
    Variant {
        name: "gc-O0",
        options: &[GENERATIONAL, SSB, "-O0", "--zeroing=bulk", TIGHT_HEAP],
        applies: |case| case.class() == "GcExceptions",
    },
];

trials![
    the_standalone_collectors_are_current,
    tables_free_what_is_dead,
    the_maps_agree_at_every_site,
    random_frames_harm_no_collector_and_no_unwinder,
    tools_agree_and_their_tables_are_small,
    a_full_heap_throws,
    a_linked_program_keeps_its_collector,
    timing_tells_barriers_from_collection,
    hardware_programs_have_none_of_it,
];

fn with_program(name: &str) -> Scratch {
    let scratch = Scratch::new();
    scratch.write(name, fs::read(repository().join("tests/java_suite/collectors").join(name)).unwrap());
    scratch
}

fn the_standalone_collectors_are_current() {
    let (path, fresh) = (
        repository().join("runtime/collector/standalone.s"),
        Scratch::new().run("standalone-collectors").success(),
    );
    if env::var_os("UPDATE_DOCS").is_some() {
        fs::write(&path, &fresh).unwrap();
    }
    let advice = "runtime/collector/standalone.s, which UPDATE_DOCS=1 makes again";
    assert_same_text(advice, &fs::read_to_string(path).unwrap(), &fresh);
}

/// Methods in which the array dies among so many live pointers that their descriptors need escape records.
fn large_frames() -> String {
    let mut text = String::from("class LargeFrames {\n");
    for count in [30, 300] {
        _ = writeln!(text, "static int of{count}() {{ byte[] first = new byte[DeadPointer.BYTES];");
        (0..count)
            .for_each(|number| _ = writeln!(text, "int[] a{number} = {{DeadPointer.work(1, {number})}};"));
        text += "int sum = DeadPointer.work(3, DeadPointer.BYTES + first[0]);\n";
        (0..count).for_each(|number| _ = writeln!(text, "sum += a{number}[DeadPointer.sum];"));
        text += "return sum; }\n";
    }
    text + "static int run(String count) { return count.equals(\"30\") ? of30() : of300(); }\n}\n"
}

fn tables_free_what_is_dead() {
    let scratch = with_program("DeadPointer.java");
    scratch.write("LargeFrames.java", large_frames());
    for (options, outcome) in [
        ("--gc=semispace --heap=8M --stack-tables=off", "kept\n"),
        ("--gc=semispace --heap=8M", "freed\n"),
        ("--gc=rpa --heap=5M --stack-tables=sparse", "freed\n"),
        ("--gc=generational --heap=5M --stack-tables=two-level --cores=2", "freed\n"),
    ] {
        for place in ["frame", "register", "thread", "30", "300"] {
            let output = scratch.run(&format!("run DeadPointer.java {options} -- {place}")).success();
            assert_eq!(output, outcome, "{place}, with {options}");
        }
    }
}

fn the_maps_agree_at_every_site() {
    let scratch = with_program("SiteProbe.java");
    // These are for javac. The library's classes of the same names take their places.
    for (class, methods) in [
        ("StackTables", ["int word(int number)", "int descriptorAt(int site)"]),
        ("Opcodes", ["int at(int address)", "boolean isSite(int opcode)"]),
    ] {
        let methods = methods.map(|method| format!("public static native {method};")).concat();
        scratch.write(
            &format!("tagfree/gc/{class}.java"),
            format!("package tagfree.gc; public class {class} {{{methods}}}"),
        );
    }
    let [plain, two_level, sparse] = ["plain", "two-level", "sparse"].map(|map| {
        scratch
            .run(&format!("compile SiteProbe.java {GENERATIONAL} --stack-tables={map} -o {map}"))
            .success();
        scratch.run(&format!("run {map} --heap=1G")).success()
    });
    assert_same_text("the two-level map", &two_level, &plain);
    assert_same_text("the sparse map", &sparse, &plain);

    let sites = Vec::from_iter(plain.lines().map(|line| line.split_once(' ').unwrap()));
    assert!(scratch.run("objdump sparse").success().contains(&format!("(sparse): {} sites", sites.len())));
    assert!(sites.last().unwrap().0.parse::<u32>().unwrap() > 1 << 16, "the code has only one segment");
    assert!(BTreeSet::from_iter(sites.iter().map(|site| site.1)).len() > 100);
}

fn random_frames_harm_no_collector_and_no_unwinder() {
    let scratch = with_program("RandomFrames.java");
    scratch
        .write("Stack.java", include_str!("collectors/Stack.java"))
        .write("stack.s", include_str!("collectors/stack.s"));
    Ending::of(scratch.jdk("javac").args([
        "--release",
        "17",
        "-d",
        "classes",
        "RandomFrames.java",
        "Stack.java",
    ]))
    .success();
    fs::create_dir(scratch.path("library")).unwrap();
    fs::rename(scratch.path("classes/tagfree"), scratch.path("library/tagfree")).unwrap();
    let rounds = if is_exhaustive() { 5000 } else { 200 };
    let collectors = [
        "--gc=semispace --stack-tables=plain",
        "--gc=semispace --stack-tables=two-level",
        "--gc=generational --barrier=ssb",
        "--gc=rpa --stack-tables=sparse",
        "--gc=replicating",
        "--gc=replicating --stop-the-world",
        SEMISPACE,
    ];
    for (seed, options) in collectors.into_iter().enumerate() {
        let mut compile = scratch.tagfree("compile");
        compile.args(["classes", "stack.s", "-o", "program"]).args(options.split(' '));
        Ending::of(compile.env("TAGFREE_LIBRARY", "library")).success();
        let output =
            scratch.run(&format!("run program --heap=2M --stats=stats.json -- {seed} {rounds}")).success();
        assert_eq!(output, format!("{rounds} intact\n"), "{options}");
        assert!(scratch.statistics()["gc"]["collections"].as_u64().unwrap() >= rounds, "{options}");
    }
    // This checks the invariant at every collection.
    assert_eq!(scratch.run("run program --stress=1 -- 9 50").success(), "50 intact\n");
    for bytes in [0, 2, 40, 43] {
        let ending = scratch.run(&format!("run program --stats=stats.json -- 1 throw {bytes}"));
        assert!(ending.stderr.contains("unwind") || ending.stderr.contains("walk"), "{bytes}: {ending:?}");
        assert!(scratch.statistics()["instructions"].as_u64().unwrap() < 1_000_000, "{bytes}: {ending:?}");
    }
}

fn tools_agree_and_their_tables_are_small() {
    for (tool, usual) in TOOLS.iter().zip(COLLECTING) {
        for collector in COLLECTING.into_iter().filter(|&collector| is_exhaustive() || collector == usual) {
            let scratch = Scratch::new();
            scratch.run(&format!("compile {} {collector} -o tool", tool.jar)).success();
            let listing = scratch.run("objdump tool").success();
            let share: f64 =
                listing.trim_end().trim_end_matches('%').rsplit(' ').next().unwrap().parse().unwrap();
            assert!(0.5 < share && share < 3.6, "the tables of {} are {share}% of its code", tool.name);

            let (program, (heap, collections)) = (scratch.path("tool"), tool.small_heap);
            let [small] = tool.compare_program(program.to_str().unwrap(), [&["--heap", heap]]);
            assert!(small["collections"].as_u64().unwrap() >= collections, "{small}");
            if is_exhaustive() {
                tool.compare_program(program.to_str().unwrap(), [&["--stress=4"]]);
            }
        }
    }
}

fn a_full_heap_throws() {
    let scratch = with_program("Hoard.java");
    for collector in COLLECTING {
        let ending = scratch.run(&format!("run Hoard.java {collector} --heap=1M -- 0 8 5000 100000 2000000"));
        ending.failure(1, &["java.lang.OutOfMemoryError: Java heap space"]);
        assert_eq!(ending.stdout, "Java heap space\n".repeat(4), "{collector}");
    }
    for sizes in ["0", "0 2000000"] {
        let ending = scratch.run(&format!("run Hoard.java --gc=none --heap=1M -- {sizes}"));
        ending.failure(1, &["java.lang.OutOfMemoryError: Java heap space"]);
    }
}

fn a_linked_program_keeps_its_collector() {
    let scratch = with_program("Hoard.java");
    scratch.run("compile Hoard.java -o hw").success();
    scratch.run("compile Hoard.java --gc=generational --barrier=ssb -o ssb").success();
    for options in ["", GENERATIONAL, SSB] {
        scratch
            .run(&format!("run ssb {options} --heap=1M --stats=stats.json -- 0"))
            .failure(1, &["OutOfMemoryError"]);
        assert_eq!(scratch.statistics()["gc"]["micro_instructions"], 0);
    }
    for line in ["hw --gc=generational", "hw --gc=semispace", "hw --barrier=card"] {
        scratch.run(&format!("run {line}")).failure(125, &["was built with --gc hw", "built again"]);
    }
    for line in ["ssb --gc=hw", "ssb --barrier=card", "ssb --stack-tables=off"] {
        scratch.run(&format!("run {line}")).failure(125, &["was built with --gc generational --barrier ssb"]);
    }
}

fn timing_tells_barriers_from_collection() {
    let scratch = with_program("Hoard.java");
    let [semispace, card, ssb] = COLLECTING.map(|collector| {
        let ending =
            scratch.run(&format!("run Hoard.java {collector} --heap=1M --timing --stats=stats.json -- 0"));
        ending.failure(1, &["barrier cycles", "minimum mutator utilization"]);
        let statistics = scratch.statistics();
        let [barriers, collector, longest] = ["barrier_cycles", "collector_cycles", "max_pause_cycles"]
            .map(|key| statistics["gc"][key].as_u64().unwrap());
        assert!(
            0 < longest
                && longest < collector
                && barriers + collector < statistics["cycles"].as_u64().unwrap()
        );
        barriers
    });
    assert!(
        semispace == 0 && card > 20_000 && ssb > 20_000,
        "{semispace}, {card} and {ssb} cycles in barriers"
    );
}

fn hardware_programs_have_none_of_it() {
    let scratch = with_program("Hoard.java");
    for (options, has_it) in [("--gc=hw", false), (GENERATIONAL, true)] {
        scratch.run(&format!("compile Hoard.java {options} -o program")).success();
        let listing = scratch.run("objdump program").success();
        assert_eq!(["tagfree.gc.", "_stack_tables", " @2\n"].map(|part| listing.contains(part)), [has_it; 3]);
    }
}
