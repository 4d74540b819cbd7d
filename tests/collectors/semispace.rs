//! The semispace collector, and the one that never collects, in every mode of the machine.

use std::fmt::Write;

use tagfree_emu::{Config, Engine, Parameters, Stop};
use tagfree_isa::layout::{CODE_BASE, WORD};
use tagfree_isa::{Cause, Image};

use crate::random_program::{Mode, program, seeds};
use crate::{MODES, build, load, run, run_until};

const SHUFFLE: &str = include_str!("../../emu/tests/programs/shuffle.s");
const UNSEAL: &str = include_str!("../../emu/tests/programs/unseal.s");
/// Fills the heap with a list of objects of 112 bytes.
const HOARD: &str = "_start:\n1: alloc p3, 1, 100\n sp p2, p3[0]\n mov p2, p3\n j 1b";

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
    text + ".const\n.object\n.pointers second, null\n.word 64, 64\n.endobject\n\
            second: .object\n.quad 1\n.endobject\n"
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
