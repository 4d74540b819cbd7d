//! The software collectors under assembly programs, and collector mode itself. `java_suite/collectors.rs` has
//! those tests that need Java.

mod command;
#[allow(dead_code, reason = "only programs for user mode are wanted here")]
#[path = "../emu/tests/random_program/mod.rs"]
mod random_program;

use std::fmt::Write;
use std::path::Path;
use std::{fs, io};

use assert_cmd::assert::Assert;
use command::{folder_with, stderr};
use random_program::{Mode, program, seeds};
use tagfree_asm::{Executable, Input, link};
use tagfree_emu::{Config, Engine, Machine, Parameters, Statistics, Stop, SystemHost};
use tagfree_isa::layout::{CODE_BASE, WORD};
use tagfree_isa::{Cause, Image};
use tagfree_source::Source;

const SHUFFLE: &str = include_str!("../emu/tests/programs/shuffle.s");
const UNSEAL: &str = include_str!("../emu/tests/programs/unseal.s");
/// Fills the heap with a list of objects of 112 bytes.
const HOARD: &str = "_start:\n1: alloc p3, 1, 100\n sp p2, p3[0]\n mov p2, p3\n j 1b";
const LIMIT: u64 = 200_000_000;

const MODES: [fn(&mut Config); 5] = [
    |config| config.engine = Engine::Interpreter,
    |config| config.engine = Engine::EagerJit,
    |config| config.timing = Some(Parameters::default()),
    |config| config.stress = Some(1),
    |config| (config.timing, config.stress) = (Some(Parameters::default()), Some(2)),
];

fn tagfree(folder: &Path, line: &str) -> Assert {
    command::tagfree(folder, &Vec::from_iter(line.split_whitespace()), "")
}

fn build(text: &str, options: &str) -> Executable {
    let folder = folder_with(&[("a.s", text)]);
    tagfree(folder.path(), &format!("compile a.s -o a {options}")).success();
    Executable::read(fs::read(folder.path().join("a")).unwrap()).unwrap()
}

fn load(program: &Executable, configure: impl FnOnce(&mut Config)) -> Machine {
    let mut config = Config::default();
    config.software_collector = program.symbols().unwrap().named("_collector").map(|symbol| symbol.address);
    configure(&mut config);
    Machine::new(program.image(), &config).unwrap()
}

fn run_until(machine: &mut Machine, limit: u64) -> Stop {
    machine.run(&mut SystemHost::new(Vec::new(), io::empty(), io::sink(), io::sink()), limit)
}

fn run(program: &Executable, configure: impl FnOnce(&mut Config)) -> (Stop, Statistics) {
    let mut machine = load(program, configure);
    (run_until(&mut machine, LIMIT), machine.statistics())
}

fn is_out_of_memory(stop: &Stop) -> bool {
    matches!(stop, Stop::Fault(fault) if fault.cause == Cause::OutOfMemory)
}

#[test]
fn semispace_changes_no_result_on_any_number_of_cores() {
    let (expected, hardware) = run(&build(SHUFFLE, ""), |_| {});
    assert!(matches!(expected, Stop::Exit(_)));
    let program = build(SHUFFLE, "--gc semispace");
    for cores in [1, 3] {
        let runs = MODES.map(|mode| {
            run(&program, |config| {
                (config.heap, config.cores) = (Some(u64::from(cores) << 17), cores);
                mode(config);
            })
        });
        for (number, (stop, statistics)) in runs.iter().enumerate() {
            assert_eq!(*stop, expected, "mode {number}, {cores} cores");
            assert!(statistics.gc.collections >= 4, "mode {number}, {cores} cores: {statistics:?}");
            assert!(cores > 1 || statistics.gc.allocated_bytes == hardware.gc.allocated_bytes);
        }
        assert_eq!(runs[0], runs[1], "the engines differ");
    }
}

#[test]
fn no_interleaving_changes_the_result() {
    let expected = run(&build(SHUFFLE, ""), |_| {}).0;
    let [shuffle, unseal] = [SHUFFLE, UNSEAL].map(|text| build(text, "--gc semispace"));
    for seed in seeds(6) {
        let stress = |config: &mut Config| (config.stress, config.cores) = (Some(seed), 1 + seed as u32 % 4);
        assert_eq!(run(&shuffle, stress).0, expected, "seed {seed}");
        assert_eq!(run(&unseal, stress).0, Stop::Exit(0), "seed {seed}");
    }
}

/// The source of a random program, to be linked like any other.
fn source_of(image: &Image) -> String {
    let mut text = String::new();
    for (address, word) in (CODE_BASE..).step_by(WORD as usize).zip(&image.code) {
        let label = if address == image.entry { "_boot:" } else { "" };
        _ = writeln!(text, "{label} .inst {word}");
    }
    text + ".const\n.object\n.pointers second, null\n.word 64, 64\n.endobject\nsecond: .object\n.quad 1\n.endobject\n"
}

#[test]
fn random_user_programs_keep_the_invariant() {
    let mut collections = 0;
    for seed in seeds(100) {
        let program = build(&source_of(&program(seed, Mode::User)), "--gc semispace");
        let observe = |engine, stress| {
            let mut machine = load(&program, |config| {
                (config.heap, config.engine, config.stress) = (Some(16 << 10), engine, stress)
            });
            let stop = run_until(&mut machine, 60_000);
            // The program's kernel survives every fault but its own.
            assert!(matches!(stop, Stop::Limit | Stop::Fault(_)), "seed {seed}: {stop:?}");
            (stop, machine.pc(), *machine.registers(), machine.statistics())
        };
        collections += observe(Engine::Interpreter, Some(seed)).3.gc.collections;
        if seed % 10 == 0 {
            assert_eq!(observe(Engine::Interpreter, None), observe(Engine::EagerJit, None), "seed {seed}");
        }
    }
    assert!(collections > 10 * seeds(100).end, "only {collections} collections");
}

#[test]
fn memory_runs_out_only_when_the_heap_is_full() {
    let [semispace, none] = ["--gc semispace", "--gc none"].map(|options| build(HOARD, options));
    for mode in MODES {
        let small = |config: &mut Config| {
            config.heap = Some(128 << 10);
            mode(config);
        };
        let (stop, statistics) = run(&semispace, small);
        assert!(is_out_of_memory(&stop), "{stop:?}");
        assert_eq!(statistics.gc.max_live_bytes, (64 << 10) / 112 * 112);
        let (stop, statistics) = run(&none, small);
        assert!(is_out_of_memory(&stop) && statistics.gc.collections == 0, "{stop:?}");
        assert!(statistics.gc.allocated_bytes > 64 << 10);
    }
}

#[test]
fn the_heap_grows_and_tells_its_size() {
    let text = "_start:\n li d3, 9000000\n alloc p3, d0, d3\n sys collect\n li d3, 1\n sys heap_size\n \
                trunc d3, w0\n sys exit";
    let (stop, statistics) = run(&build(text, "--gc semispace"), |_| {});
    assert!(matches!(stop, Stop::Exit(36_000_000..=40_000_000)), "{stop:?}");
    assert_eq!((statistics.gc.collections, statistics.gc.max_live_bytes), (2, 9_000_008));
    for (heap, capacity) in [(20 << 20, 10 << 20), (2 << 30, (1 << 30) - 8)] {
        assert_eq!(
            run(&build(text, "--gc semispace"), |config| config.heap = Some(heap)).0,
            Stop::Exit(capacity)
        );
    }
}

#[test]
fn a_collection_is_a_pause_as_long_as_its_work() {
    let timed = |options| {
        let (_, statistics) = run(&build(UNSEAL, options), |config| {
            (config.heap, config.timing) = (Some(256 << 10), Some(Parameters::default()));
        });
        (statistics.timing.unwrap(), statistics.gc.timing.unwrap(), statistics.gc.collections)
    };
    let (timing, pauses, collections) = timed("--gc semispace");
    let (starved, refills) = (pauses.pauses["starvation"], pauses.pauses["refill"]);
    assert!(collections > 10 && starved.count == collections && refills.count > collections, "{pauses:?}");
    assert_eq!((pauses.max_pause_cycles, pauses.barrier_cycles), (starved.max_cycles, 0));
    assert!(0 < pauses.active_cycles && pauses.active_cycles < starved.cycles);
    assert!((0..10_000).contains(&(pauses.collector_cycles - starved.cycles - refills.cycles)), "{pauses:?}");
    assert!(
        pauses
            .mmu
            .iter()
            .all(|point| (point.utilization == 0.0) == (point.window_cycles <= starved.max_cycles))
    );

    let (in_bulk, bulk_pauses, _) = timed("--gc semispace --zeroing bulk");
    assert!(timing.stall_cycles["allocation"] > 0 && in_bulk.stall_cycles["allocation"] == 0);
    assert!(bulk_pauses.pauses["refill"].cycles > 2 * refills.cycles);
}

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

/// Links a program that has a collector of its own, written by hand.
fn with_own_collector(text: &str) -> Executable {
    let linked =
        link(&[Input::Source(&Source::new("a.s", text))]).unwrap_or_else(|errors| panic!("{errors}"));
    Executable::read(linked.to_bytes()).unwrap()
}

#[test]
fn the_verifier_finds_what_a_collector_breaks() {
    // The program has two objects, in p2 and p3, and the first points to the second.
    let text = |damage: &str| {
        format!(
            "_start:\n alloc p2, 1, 4\n alloc p3, 1, 4\n sp p3, p2[0]\n sys collect\n sys exit
            _collector:\n getc d3, cause\n bnez d3, 1f\n li d3, 0x40001000\n setc alloc_top, d3\n eret
            1: bnei d3, 2, 2f\n push p2\n addr d6, p2\n addr d7, p3
            li d3, 2\n sys report\n {damage}\n li d3, 3\n sys report\n pop p2\n 2: eret"
        )
    };
    let stressed = |damage| run(&with_own_collector(&text(damage)), |config| config.stress = Some(0)).0;
    assert_eq!(stressed(""), Stop::Exit(0));
    for (damage, finding) in [
        ("sw.raw d6, [d7 + 12]", "changed byte 12"),
        ("sw.raw d0, [d6 + 8]", "changed which object"),
        ("sw.raw d6, [d6 + 8]", "changed which object"),
        ("addi d7, d7, 4\n sw.raw d7, [d6 + 8]", "where no object starts"),
        ("li d3, 4\n mov d4, d7\n li d5, 16\n sys report", "where no object starts"),
        ("li d3, 12\n sw.raw d3, [d7 + 4]", "is impossible"),
    ] {
        let stop = stressed(damage);
        assert!(
            matches!(&stop, Stop::HeapCheck(error) if error.to_string().contains(finding)),
            "{damage}: {stop:?}"
        );
    }
}

#[test]
fn no_interrupt_falls_inside_a_barrier() {
    // Exits with the number of interrupts, of 100, that came while d5 and d6 differed.
    let text = |barriers: u32| {
        format!(
            "_collector:\n li d3, {barriers}\n setc barriers, d3\n eret
            _boot:\n la d3, tick\n setc vector, d3\n la d3, work\n setc epc, d3\n li d9, 100\n j 2f
            tick:\n sub d3, d5, d6\n add d8, d8, d3\n addi d9, d9, -1\n bnez d9, 2f\n mov d3, d8\n sys exit
            2: addi d3, d9, 1000\n setc timer, d3\n eret
            work:\n addi d5, d5, 1\n addi d7, d6, 1 @2\n mov d6, d7 @2\n j work"
        )
    };
    for mode in &MODES[..3] {
        assert_eq!(run(&with_own_collector(&text(1)), mode).0, Stop::Exit(0));
        assert!(matches!(run(&with_own_collector(&text(0)), mode).0, Stop::Exit(20..)));
    }
}

#[test]
fn only_the_collector_has_the_collectors_powers() {
    for (line, cause) in [
        ("_start:\n addr d3, p2 @2", Cause::Privileged),
        ("_boot:\n li d3, 1\n setc barriers, d3", Cause::BadOperand),
        ("_boot:\n li d3, 0x40001000\n setc alloc_top, d3", Cause::BadOperand),
    ] {
        let stop = run(&build(line, "--gc semispace"), |_| {}).0;
        assert!(matches!(stop, Stop::Fault(fault) if fault.cause == cause), "{line}: {stop:?}");
    }
    let (stop, statistics) =
        run(&build("_start:\n li d3, 1\n sys report\n sys exit", "--gc semispace"), |_| {});
    assert_eq!((stop, statistics.gc.collections), (Stop::Exit(-5), 0));
}
