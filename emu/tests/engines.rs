//! The JIT and the interpreter agree on registers, faults and counts, whatever the program.

mod random_program;

use std::io;

use random_program::{Mode, Random, program, seeds};
use tagfree_emu::{Config, Engine, Machine, Registers, Statistics, Stop, SystemHost};
use tagfree_isa::Image;

/// The state at several limits, which fall at arbitrary instructions.
fn observe(image: &Image, engine: Engine, seed: u64) -> Vec<(Stop, u32, Registers, Statistics)> {
    let mut config = Config::default();
    (config.engine, config.heap) = (engine, Some(64 << 10));
    let mut machine = Machine::new(image, &config).unwrap();
    assert_eq!(machine.engine(), engine);
    let mut host = SystemHost::new(Vec::new(), io::empty(), io::sink(), io::sink());
    let (mut random, mut limit) = (Random(seed), 0);
    // An eager JIT only interprets stretches as short as these, and then compiles for what it has seen.
    for _ in 0..random.pick(&[0, 3, 30]) {
        limit += 100;
        machine.run(&mut host, limit);
    }
    let mut states = Vec::new();
    for _ in 0..12 {
        limit += random.between(200, 5000) as u64;
        let stop = machine.run(&mut host, limit);
        assert!(stop != Stop::Limit || machine.statistics().instructions == limit, "seed {seed} overran");
        states.push((stop, machine.pc(), *machine.registers(), machine.statistics()));
    }
    states
}

#[test]
fn random_user_programs_run_alike() {
    let mut finished = 0;
    for seed in seeds(150) {
        let image = program(seed, Mode::User);
        let (expected, actual) =
            (observe(&image, Engine::Interpreter, seed), observe(&image, Engine::EagerJit, seed));
        for (expected, actual) in expected.iter().zip(&actual) {
            assert_eq!(expected, actual, "seed {seed}");
        }
        finished += u64::from(expected.iter().all(|state| state.0 == Stop::Limit));
    }
    assert!(finished * 10 > seeds(150).end * 8, "only {finished} programs ran to the last limit");
}

#[test]
fn random_supervisor_programs_do_not_harm_the_host() {
    let mut faults = 0;
    for seed in seeds(100) {
        let image = program(seed, Mode::Supervisor);
        for engine in [Engine::Interpreter, Engine::EagerJit] {
            faults += u64::from(matches!(observe(&image, engine, seed)[11].0, Stop::Fault(_)));
        }
    }
    assert!(faults > 0, "no supervisor went wrong, so little was tried");
}
