//! The JIT that users run, which interprets first and compiles hot paths on another thread, agrees with the
//! interpreter whenever its code happens to arrive.

use std::thread;

use tagfree_isa::Image;

use super::random_program::{Mode, Random, program, seeds};
use super::silent_host;
use crate::config::{Config, Engine};
use crate::machine::Machine;
use crate::stop::Stop;

/// The stretches that are compared after the first region has been installed. Later ones replace it.
const HOT_STRETCHES: u32 = 8;
/// A program that has run so many without getting hot is given up.
const MOST_STRETCHES: u32 = 400;

fn load(image: &Image, engine: Engine) -> Machine {
    Machine::new(image, &Config { engine, heap: Some(64 << 10), ..Config::default() }).unwrap()
}

/// Gives whether compiled code was among what was compared.
fn compare(seed: u64) -> bool {
    let image = program(seed, Mode::User);
    let mut machines = [Engine::Interpreter, Engine::Jit].map(|engine| load(&image, engine));
    let (mut random, mut limit, mut hot_stretches) = (Random(seed), 0, 0);
    for _ in 0..MOST_STRETCHES {
        limit += random.between(1000, 40_000) as u64;
        let [expected, actual] = machines.each_mut().map(|machine| {
            (machine.run(&mut silent_host(), limit), machine.pc(), *machine.registers(), machine.statistics())
        });
        assert_eq!(expected, actual, "seed {seed}");
        hot_stretches += u32::from(machines[1].jit.as_ref().is_some_and(|jit| jit.regions() > 0));
        if expected.0 != Stop::Limit || hot_stretches == HOT_STRETCHES {
            break;
        }
        thread::yield_now();
    }
    hot_stretches == HOT_STRETCHES
}

#[test]
fn random_programs_run_alike_while_they_get_hot() {
    let compiled = seeds(60).filter(|&seed| compare(seed)).count() as u64;
    assert!(2 * compiled > seeds(60).end, "only {compiled} programs ran as compiled code");
}
