//! The JIT that users run, which interprets first and compiles hot paths on another thread, agrees with the
//! interpreter whenever its code happens to arrive.

use std::thread;

use tagfree_asm::{Executable, Input, link};
use tagfree_isa::Image;
use tagfree_source::Source;

use super::silent_host;
use crate::config::{Config, Engine};
use crate::engines::jit::Jit;
use crate::engines::system::{Call, Reply};
use crate::machine::{Host, Machine};
use crate::random_program::{Mode, Random, program, seeds};
use crate::stop::{Stop, Warning};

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

#[derive(Default)]
struct Warnings(Vec<Warning>);

impl Host for Warnings {
    fn call(&mut self, _: &Call) -> Reply {
        Reply::default()
    }

    fn warn(&mut self, warning: &Warning) {
        self.0.push(warning.clone());
    }
}

/// The first two regions are those of the two functions. Their loops must then be compiled by themselves.
#[test]
fn a_refusal_is_reported_once_and_other_regions_are_compiled() {
    let function =
        |name| format!("{name}: li d4, 50\n1: addi d3, d3, 1\naddi d4, d4, -1\nbnez d4, 1b\nret\n");
    let text =
        format!("_start: call first\ncall second\nj _start\n{}{}", function("first"), function("second"));
    let linked = link(&[Input::Source(&Source::new("a.s", text))]).unwrap();
    let executable = Executable::read(linked.to_bytes()).unwrap();
    let [mut interpreted, mut refused] =
        [Engine::Interpreter, Engine::Jit].map(|engine| load(executable.image(), engine));
    refused.jit = Some(Box::new(Jit::refused(&refused.state().program, 2)));

    let (mut warnings, mut limit) = (Warnings::default(), 0);
    while refused.jit.as_ref().unwrap().regions() < 2 {
        limit += 100_000;
        assert!(limit < 10_000_000_000, "nothing was compiled after the refusals");
        assert_eq!(refused.run(&mut warnings, limit), Stop::Limit);
    }
    interpreted.run(&mut silent_host(), limit);
    assert_eq!((refused.pc(), refused.registers()), (interpreted.pc(), interpreted.registers()));
    assert_eq!(warnings.0, [Warning::NoExecutableMemory("permission denied".into())]);
}
