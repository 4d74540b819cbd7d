//! The cycle model, on programs short enough to time by hand.

mod guest;

use std::collections::BTreeMap;

use guest::{load, run, run_until};
use tagfree_emu::{Parameters, Stop, TimingStatistics};

fn timed(text: &str, cores: u32, settings: &[(&str, i64)]) -> TimingStatistics {
    let mut parameters = Parameters::default();
    settings.iter().for_each(|&(name, value)| parameters.set(name, value).unwrap());
    let (stop, statistics) = run(text, |config| (config.timing, config.cores) = (Some(parameters), cores));
    assert!(matches!(stop, Stop::Exit(_)), "{stop:?}");
    let timing = statistics.timing.unwrap();
    assert_eq!(timing.cores.iter().map(|core| core.instructions).sum::<u64>(), statistics.instructions);
    timing
}

/// The stalls that `body` adds to a program, apart from those of fetching it. `p2` is an object that points to
/// itself, and is in the caches.
fn stalls(body: &str) -> BTreeMap<&'static str, u64> {
    let program = |body: &str| {
        let start =
            "_start: alloc p2, 2, 16\n sp p2, p2[0]\n li d5, 1\n addi d2, d2, 4\n sw d0, p1[0]\n li d2, 0";
        timed(&format!("{start}\n{}\n sys exit", body.replace(';', "\n")), 1, &[]).stall_cycles
    };
    let before = program("");
    let added = program(body).into_iter().map(|(cause, cycles)| (cause, cycles - before[cause]));
    added.filter(|&(cause, cycles)| cycles > 0 && cause != "instruction_cache").collect()
}

#[test]
fn each_hazard_costs_what_the_pipeline_implies() {
    let cases: &[(&str, &[(&str, u64)])] = &[
        ("add d3, d5, d5; add d4, d3, d3", &[]),
        ("lw d3, p2[0]; add d4, d3, d3", &[("load_use", 1)]),
        ("lw d3, p2[0]; li d6, 1; add d4, d3, d3", &[]),
        ("lw d3, p2[0]; sw d3, p2[4]", &[]),
        ("lw d0, p2[0]; add d4, d0, d0", &[]),
        ("ld w3, p2[0]; add d4, d3, d3; ld w1, p2[0]; trunc d4, w1", &[("load_use", 1)]),
        ("lp p3, p2[0]; seq d3, p3, p0", &[("load_use", 1)]),
        ("lp p3, p2[0]; lw d3, p3[0]", &[("attribute_use", 2)]),
        ("lp p3, p2[0]; li d6, 1; lw d3, p3[0]", &[("attribute_use", 1)]),
        ("lp p3, p2[0]; li d6, 1; li d6, 1; lw d3, p3[0]", &[]),
        ("lp p3, p2[0]; seq d3, p3, p0; lw d3, p3[0]", &[("load_use", 1)]),
        ("mul d3, d5, d5; div d3, d3, d5; fadd d3, d3, d3; mul w0, w0, w0", &[("execute", 2 + 33 + 3 + 5)]),
        ("beqz d5, 1f; li d6, 1; 1:", &[]),
        ("bnez d5, 1f; li d6, 1; 1:", &[("branch", 2)]),
        ("j 2f; 1: ret; 2: call 1b", &[("branch", 1 + 1 + 3)]),
        // The object fills a line, which must be fetched because the header is not written through this cache.
        ("alloc p3, 0, 24", &[("allocation", 6), ("data_cache", 12)]),
    ];
    for &(body, expected) in cases {
        assert_eq!(stalls(body), expected.iter().copied().collect(), "{body}");
    }
}

#[test]
fn straight_code_misses_once_a_line() {
    let timing = timed(&format!("_start:\n{} sys exit", "li d3, 0\n".repeat(79)), 1, &[]);
    assert_eq!((timing.cycles, timing.caches["instruction"].misses), (80 + 10 * 12, 10));
    assert_eq!(timing.cpi, 2.5);
}

/// Visits `places` words, a way's size apart, a hundred times over.
fn conflict(access: &str, places: u32) -> String {
    let visits: String = (0..places).map(|place| format!("{access} d4, p2[{}]\n", place * 4096)).collect();
    format!(
        "_boot: li d3, 16384\n static p2, d0, d3\n li d3, 100\n 1:\n{visits} addi d3, d3, -1\n bnez d3, 1b\n sys exit"
    )
}

#[test]
fn a_set_holds_as_many_lines_as_it_has_ways() {
    let cost = |access, places, settings| {
        let timing = timed(&conflict(access, places), 1, settings);
        (timing.caches["data"].misses, timing.stall_cycles["data_cache"])
    };
    assert_eq!(cost("lw", 2, &[]), (2, 2 * 12));
    assert_eq!(cost("lw", 3, &[]), (300, 300 * 12));
    assert_eq!(cost("sw", 2, &[]), (2, 2 * 12));
    assert_eq!(cost("sw", 3, &[]), (300, 300 * 12 + 298 * 10));
    assert_eq!(cost("lw", 3, &[("data_cache.ways", 4)]), (3, 3 * 12));
    assert_eq!(cost("lw", 2, &[("data_cache.line_words", 16), ("memory.read_cycles", 30)]), (2, 2 * 46));
}

#[test]
fn the_attribute_cache_holds_256_headers() {
    let misses = |objects: u32| {
        let build = format!(
            "_start: li d3, {objects}\n 1: alloc p3, 1, 12\n sp p2, p3[0]\n mov p2, p3\n addi d3, d3, -1"
        );
        let walk = "bnez d3, 1b\n li d3, 10\n 2: mov p3, p2\n 3: lp p3, p3[0]\n bnez p3, 3b\n addi d3, d3, -1\n bnez d3, 2b";
        timed(&format!("{build}\n{walk}\n sys exit"), 1, &[]).caches["attribute"].misses - u64::from(objects)
    };
    assert_eq!(misses(256), 0);
    assert!(misses(512) > 10 * 400);
}

#[test]
fn a_trap_drains_the_pipeline_and_sleep_is_idle() {
    let text = "_boot: la d3, handler\n setc vector, d3\n la d3, user\n setc epc, d3\n eret\n user: trap 0
        handler: li d3, 5000\n setc timer, d3\n wait\n sys exit";
    let timing = timed(text, 1, &[]);
    assert_eq!((timing.stall_cycles["trap"], timing.cores[0].idle_cycles), (4, 4999));
}

/// Two cores each add to a word 10,000 times, the second at `offset` from the first.
fn two_cores(offset: u32) -> TimingStatistics {
    let count = "li d3, 10000\n 1: lw d4, p2[d5]\n addi d3, d3, -1\n sw d4, p2[d5]\n bnez d3, 1b";
    let text = format!(
        "_boot: li d3, 256\n static p2, d0, d3\n li d3, 1\n la d4, second\n start d3, d4, p2\n{count}\n wait\n sys exit
        second: li d5, {offset}\n{count}\n signal d0\n wait"
    );
    timed(&text, 2, &[])
}

#[test]
fn cores_run_side_by_side_and_contend_for_lines() {
    let (apart, sharing) = (two_cores(128), two_cores(4));
    assert!((60_000..60_200).contains(&apart.cycles), "{apart:?}");
    assert_eq!(apart.caches["data"].misses, 2);
    assert!(sharing.caches["data"].misses > 500 && sharing.cycles > 65_000, "{sharing:?}");
}

#[test]
fn stopping_and_going_on_changes_no_figure() {
    let start = || {
        load(include_str!("programs/shuffle.s"), |config| {
            (config.timing, config.cores, config.heap) = (Some(Parameters::default()), 2, Some(128 << 10));
        })
    };
    let (mut whole, mut pieces) = (start(), start());
    let stop = run_until(&mut whole, u64::MAX);
    let mut stops = (1..).map(|piece| run_until(&mut pieces, piece * 37));
    assert_eq!(stops.find(|stop| *stop != Stop::Limit), Some(stop));
    assert_eq!(whole.statistics(), pieces.statistics());

    let (timing, pauses) = (whole.statistics().timing.unwrap(), whole.statistics().gc.timing.unwrap());
    assert!(timing.stall_cycles["memory_contention"] > 0);
    assert_eq!(timing.stall_cycles["collector"], pauses.pauses.values().map(|pauses| pauses.cycles).sum());
    for cause in ["roots", "read_barrier", "line_lock"] {
        assert!(pauses.pauses[cause].count > 0, "{cause}");
    }
}

#[test]
fn the_manual_lists_every_parameter() {
    let manual = include_str!("../../docs/timing.md");
    for parameter in Parameters::ALL {
        let (low, high) = (parameter.range.start(), parameter.range.end());
        let source = if parameter.published { "paper" } else { "assumed" };
        let row = format!(
            "| `{}` | {} | {source} | {low} to {high} | {} |",
            parameter.name, parameter.default, parameter.meaning
        );
        assert!(manual.contains(&row), "docs/timing.md lacks\n{row}");
    }
}
