//! Runs assembly programs on a machine.

use std::io;

use tagfree_asm::{Executable, Input, link};
use tagfree_emu::{Config, Machine, Statistics, Stop, SystemHost};
use tagfree_source::Source;

/// No test's program runs for longer.
const LIMIT: u64 = 200_000_000;

pub fn load(text: &str, configure: impl FnOnce(&mut Config)) -> Machine {
    let linked =
        link(&[Input::Source(&Source::new("test.s", text))]).unwrap_or_else(|errors| panic!("{errors}"));
    let mut config = Config::default();
    configure(&mut config);
    Machine::new(Executable::read(linked.to_bytes()).unwrap().image(), &config).unwrap()
}

pub fn run_until(machine: &mut Machine, limit: u64) -> Stop {
    machine.run(&mut SystemHost::new(Vec::new(), io::empty(), io::sink(), io::sink()), limit)
}

pub fn run(text: &str, configure: impl FnOnce(&mut Config)) -> (Stop, Statistics) {
    let mut machine = load(text, configure);
    (run_until(&mut machine, LIMIT), machine.statistics())
}
