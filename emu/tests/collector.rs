//! The microcoded collector, in each of the ways that it runs, and what happens when it is broken.

mod guest;

use std::sync::Arc;

use guest::{load, run, run_until};
use tagfree_emu::{Config, Engine, MicroFault, Parameters, PauseStatistics, Stop};
use tagfree_gcucode::{Microprogram, assemble};
use tagfree_source::Source;

const SHUFFLE: &str = include_str!("programs/shuffle.s");
const UNSEAL: &str = include_str!("programs/unseal.s");
const SMALL_HEAP: Option<u64> = Some(128 << 10);

/// Fills the heap with a list.
const HOARD: &str = "_start:\n1: alloc p3, 1, 100\n sp p2, p3[0]\n mov p2, p3\n j 1b";

/// The ways to run: with the cores stopped (stepped, then translated at once), and beside them.
const MODES: [fn(&mut Config); 5] = [
    |config| config.engine = Engine::Interpreter,
    |config| config.engine = Engine::EagerJit,
    |config| config.timing = Some(Parameters::default()),
    |config| config.stress = Some(1),
    |config| (config.timing, config.stress) = (Some(Parameters::default()), Some(2)),
];

fn microcode(text: &str) -> Option<Arc<Microprogram>> {
    Some(Arc::new(assemble(&Source::new("test.ucode", text)).unwrap_or_else(|errors| panic!("{errors}"))))
}

fn meyer_with(old: &str, new: &str) -> Option<Arc<Microprogram>> {
    assert_eq!(Microprogram::MEYER_SOURCE.matches(old).count(), 1, "{old}");
    microcode(&Microprogram::MEYER_SOURCE.replace(old, new))
}

/// How `shuffle.s` ends when nothing is ever collected.
fn shuffled() -> Stop {
    let (stop, statistics) = run(SHUFFLE, |config| config.engine = Engine::Interpreter);
    assert!(matches!(stop, Stop::Exit(_)) && statistics.gc.collections == 0, "{stop:?}");
    stop
}

#[test]
fn collection_changes_no_result() {
    let expected = shuffled();
    for microcode in [None, microcode(include_str!("../../samples/microcode/cheney.ucode"))] {
        for (number, mode) in MODES.into_iter().enumerate() {
            for cores in [1, 3] {
                let (stop, statistics) = run(SHUFFLE, |config| {
                    (config.heap, config.cores) = (SMALL_HEAP.map(|bytes| bytes * u64::from(cores)), cores);
                    config.microcode = microcode.clone();
                    mode(config);
                });
                assert_eq!(stop, expected, "mode {number}, {cores} cores");
                assert!(statistics.gc.collections >= 4, "mode {number}, {cores} cores: {statistics:?}");
            }
        }
    }
}

#[test]
fn no_interleaving_changes_the_result() {
    let expected = shuffled();
    for seed in 0..40 {
        assert_eq!(run(SHUFFLE, |config| config.stress = Some(seed)).0, expected, "seed {seed}");
        assert_eq!(run(UNSEAL, |config| config.stress = Some(seed)).0, Stop::Exit(0), "seed {seed}");
    }
}

#[test]
fn translated_microcode_takes_the_same_steps() {
    // Long enough for the interpreter's coprocessor to change to host code in the middle of a cycle.
    let [stepped, translated] = [MODES[0], MODES[1]].map(|mode| {
        run(include_str!("programs/deep_stack.s"), |config| {
            config.heap = Some(4 << 20);
            mode(config);
        })
    });
    assert_eq!(stepped, translated);
    assert_eq!(stepped.0, Stop::Exit(0));
    assert!(stepped.1.gc.micro_instructions > 1_000_000);
}

#[test]
fn memory_runs_out_at_the_same_instruction_in_every_mode() {
    for mode in MODES {
        let (stop, statistics) = run(HOARD, |config| {
            config.heap = SMALL_HEAP;
            mode(config);
        });
        assert!(matches!(stop, Stop::Fault(fault) if fault.cause.name() == "out_of_memory"), "{stop:?}");
        let objects = (64 << 10) / 112;
        assert_eq!((statistics.instructions, statistics.gc.max_live_bytes), (4 * objects, 112 * objects));
    }
}

#[test]
fn the_heap_grows_for_many_objects_and_for_a_large_one() {
    let large = "_start:\n alloc p2, 1, 0\n li d3, 9000000\n alloc p3, d0, d3\n delta d3, p3\n sys exit";
    for mode in MODES {
        assert_eq!(run(large, mode).0, Stop::Exit(9_000_000));
        let mut machine = load(HOARD, mode);
        assert_eq!(run_until(&mut machine, 200_000), Stop::Limit);
        assert_eq!(machine.statistics().gc.allocated_bytes, 50_000 * 112);
    }
}

#[test]
fn a_broken_microprogram_breaks_collection() {
    let expected = shuffled();
    for mode in MODES {
        let (stop, _) = run(SHUFFLE, |config| {
            config.heap = SMALL_HEAP;
            config.microcode = meyer_with("[scan++] = (first, second)", "[scan++] = (second, first)");
            mode(config);
        });
        assert_ne!(stop, expected);
    }
}

#[test]
fn stress_finds_each_missing_synchronisation() {
    for (program, old, new, finding) in [
        (SHUFFLE, "value = request, call evacuate", "resume", "a pointer to fromspace"),
        (SHUFFLE, "(first, second) = locked [from++]", "(first, second) = [from++]", "changed byte"),
        (SHUFFLE, "first = locked [from++]\n", "first = [from++]\n", "changed byte"),
        (SHUFFLE, "value = locked [from++]", "value = [from++]", "changed which object"),
        (SHUFFLE, "value = locked [from],", "value = [from],", "changed which object"),
        (UNSEAL, "pi = locked [backlink], pi = pi & ~GREY", "pi = pi | SEALED", "is impossible"),
    ] {
        let finds = |seed| {
            let (stop, _) =
                run(program, |config| (config.stress, config.microcode) = (Some(seed), meyer_with(old, new)));
            matches!(stop, Stop::HeapCheck(error) if error.to_string().contains(finding))
        };
        assert!((0..200).any(finds), "nothing was found without `{old}`");
    }
}

#[test]
fn a_faulty_microprogram_stops_the_machine_for_good() {
    let roots =
        ".register index, none\n wipe: root[index] = none, index = index + 1, if index < roots goto wipe\n";
    for (text, fault) in [
        (format!("{roots}[none + 8] = free, halt"), MicroFault::BadAddress(8)),
        (format!("{roots}none = root[index], halt"), MicroFault::BadRoot(16)),
        (format!("{roots}release\n barrier: none = root[none], halt"), MicroFault::BadRoot(0)),
        (format!("{roots}return"), MicroFault::BadReturn),
        (format!("{roots}resume"), MicroFault::BadResume),
        (format!("{roots}free = 12, halt"), MicroFault::BadResult(12)),
    ] {
        for mode in &MODES[..3] {
            let mut machine = load("_start:\n1: alloc p2, 0, 8\n j 1b", |config| {
                (config.heap, config.microcode) = (SMALL_HEAP, microcode(&text));
                mode(config);
            });
            let stop = run_until(&mut machine, 100_000);
            assert!(matches!(&stop, Stop::Collector(error) if error.fault == fault), "{text}: {stop:?}");
            assert_eq!(run_until(&mut machine, 200_000), stop);
        }
    }
}

#[test]
fn an_endless_microprogram_is_stopped() {
    let endless =
        |config: &mut Config| (config.heap, config.microcode) = (SMALL_HEAP, microcode("again: goto again"));
    let (stop, _) = run(HOARD, endless);
    assert!(matches!(&stop, Stop::Collector(error) if error.fault == MicroFault::Watchdog), "{stop:?}");
    for mode in MODES {
        let (stop, _) = run(HOARD, |config| {
            config.max_micro_instructions = Some(50_000);
            endless(config);
            mode(config);
        });
        assert_eq!(stop, Stop::CollectorLimit);
    }
}

/// Runs with semispaces of twice `live` bytes, and checks that no core starved or paused for long.
fn real_time(text: &str, live: u64) -> PauseStatistics {
    let (stop, statistics) =
        run(text, |config| (config.heap, config.timing) = (Some(4 * live), Some(Parameters::default())));
    let pauses = statistics.gc.timing.unwrap();
    assert_eq!(stop, Stop::Exit(0));
    assert!(statistics.gc.collections >= 2, "{} collections", statistics.gc.collections);
    assert_eq!(pauses.starved_cycles, 0);
    assert!(pauses.max_pause_cycles <= 500, "{pauses:?}");
    pauses
}

#[test]
fn a_large_array_makes_no_long_pause() {
    for (pointers, bytes) in [(10 << 18, 4096), (1024, 10 << 20)] {
        let text = format!(
            ".equ POINTERS, {pointers}\n.equ BYTES, {bytes}\n{}",
            include_str!("programs/large_array.s")
        );
        let pauses = real_time(&text, 10 << 20);
        assert!(pauses.active_cycles > 5_000_000);
    }
}

#[test]
fn a_deep_stack_makes_no_long_pause() {
    let pauses = real_time(include_str!("programs/deep_stack.s"), 100_000 * 16);
    assert!(pauses.pauses["read_barrier"].count > 0);
}

#[test]
fn sixteen_dirty_roots_make_no_long_pause() {
    let pauses = real_time(include_str!("programs/full_roots.s"), 8 << 10);
    assert!(pauses.pauses["roots"].max_cycles > 400, "the worst case was not reached: {pauses:?}");
}

#[test]
fn starvation_is_counted_apart() {
    let (_, statistics) =
        run(HOARD, |config| (config.heap, config.timing) = (SMALL_HEAP, Some(Parameters::default())));
    let pauses = statistics.gc.timing.unwrap();
    assert!(pauses.starved_cycles > 10_000 && pauses.max_pause_cycles > 10_000, "{pauses:?}");
    assert!(pauses.pauses["roots"].max_cycles < 100, "{pauses:?}");
    for point in pauses.mmu {
        assert_eq!(point.utilization == 0.0, point.window_cycles <= pauses.max_pause_cycles);
    }
}
