//! The cycle model, with the coprocessor beside the cores.

use tagfree_emu::{Stage, Statistics, Stop};

use crate::random_program::{Mode, Random, program, seeds};
use crate::{ENGINES, Listener, config, load, state};

#[test]
fn random_machines_take_the_same_cycles() {
    let (mut barriers, mut locks) = (0, 0);
    for seed in seeds(120) {
        let (image, mut random) = (program(seed, Mode::User), Random(!seed));
        let config = config(&mut random, true);
        let mut machines = ENGINES.map(|engine| load(&image, &config, engine));
        machines.iter_mut().for_each(|machine| machine.keep_timeline());
        let mut limit = 0;
        for _ in 0..10 {
            limit += random.between(200, 6000) as u64;
            let [expected, actual] = machines.each_mut().map(|machine| {
                (machine.run(&mut Listener::default(), limit), state(machine), machine.take_finished_spans())
            });
            assert_eq!(expected, actual, "seed {seed}");
        }
        let pauses = machines[0].statistics().gc.timing.unwrap().pauses;
        (barriers, locks) = (barriers + pauses["read_barrier"].count, locks + pauses["line_lock"].count);
    }
    assert!(barriers > 100 && locks > 0, "only {barriers} read barriers and {locks} locks were met");
}

#[test]
fn random_supervisors_do_not_harm_the_host() {
    let mut faults = 0;
    for seed in seeds(30) {
        let mut machine =
            load(&program(seed, Mode::Supervisor), &config(&mut Random(seed), true), ENGINES[1]);
        faults += u32::from(matches!(machine.run(&mut Listener::default(), 10_000), Stop::Fault(_)));
    }
    assert!(faults > 0, "no supervisor went wrong, so little was tried");
}

#[test]
fn warming_changes_only_the_cycles_of_a_region() {
    let mut helped = 0;
    for seed in seeds(25) {
        let (image, mut random) = (program(seed, Mode::User), Random(!seed));
        let config = config(&mut random, true);
        let ends: [u64; 4] =
            std::array::from_fn(|stage| 3000 * stage as u64 + random.between(500, 3000) as u64);
        let measure = |engine, warms: bool| {
            let mut machine = load(&image, &config, engine);
            let stages = [
                Stage::Before,
                if warms { Stage::Warming } else { Stage::Before },
                Stage::Inside,
                Stage::After,
            ];
            for (stage, end) in stages.into_iter().zip(ends) {
                machine.enter_stage(stage).unwrap();
                if machine.run(&mut Listener::default(), end) != Stop::Limit {
                    return None;
                }
            }
            Some(state(&machine))
        };
        let [cold, warm] = [false, true].map(|warms| {
            let [expected, actual] = ENGINES.map(|engine| measure(engine, warms));
            assert_eq!(expected, actual, "seed {seed}");
            expected.map(|(.., statistics)| statistics)
        });
        let (Some(cold), Some(warm)) = (cold, warm) else { continue };
        for statistics in [&cold, &warm] {
            let (region, timing) = (statistics.region.unwrap(), statistics.timing.as_ref().unwrap());
            assert_eq!((region.from, region.to), (Some(ends[1]), Some(ends[2])), "seed {seed}");
            assert_eq!(
                [statistics.instructions, timing.cores[0].instructions],
                [ends[2] - ends[1]; 2],
                "seed {seed}"
            );
        }
        let misses =
            |statistics: &Statistics| statistics.timing.as_ref().unwrap().caches["instruction"].misses;
        helped += u32::from(misses(&warm) < misses(&cold));
    }
    assert!(helped > 5, "warming saved misses in only {helped} programs");
}
