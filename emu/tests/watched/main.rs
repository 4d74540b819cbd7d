//! Whatever watches a run, the JIT and the interpreter give the same: stops, steps, records and cycles.
//!
//! The programs, the machines, the queries and the debugger's points are all random. `TAGFREE_SEEDS` asks for more.

mod points;
mod queries;
#[path = "../random_program/mod.rs"]
mod random_program;
mod spinning;
mod timing;

use std::collections::HashMap;

use tagfree_emu::{
    Call, Config, Engine, Host, Interest, Machine, Message, Parameters, Registers, Reply, Statistics,
};
use tagfree_isa::Image;
use tagfree_isa::rpa::Record;

use crate::random_program::Random;

const ENGINES: [Engine; 2] = [Engine::Interpreter, Engine::EagerJit];

/// Small caches and short lines, so that a short program misses in every way.
fn parameters(random: &mut Random) -> Parameters {
    let mut parameters = Parameters::default();
    for parameter in Parameters::ALL.iter().filter(|parameter| !parameter.name.contains("cache")) {
        let (least, most) = (*parameter.range.start() as i32, *parameter.range.end() as i32);
        let value = match random.between(0, 15) {
            0 => most.min(1000),
            1..=7 => random.between(least, most.min(least + 5)),
            _ => continue,
        };
        parameters.set(parameter.name, value.into()).unwrap();
    }
    for cache in ["instruction_cache", "data_cache", "attribute_cache"] {
        let (ways, line_words) = (random.pick(&[1, 2, 2, 2, 3]), random.pick(&[2, 4, 8, 32]));
        let bytes = random.pick(&[1, 2, 8, 64]) * ways * line_words * 4;
        for (key, value) in [("ways", ways), ("line_words", line_words), ("bytes", bytes)] {
            parameters.set(&format!("{cache}.{key}"), value).unwrap();
        }
    }
    parameters
}

/// Its heap is so small that it is collected much of the time.
fn config(random: &mut Random, is_timed: bool) -> Config {
    let mut config = Config::default();
    (config.heap, config.cores) = (Some(random.pick(&[16 << 10, 64 << 10])), random.pick(&[1, 1, 1, 3]));
    config.timing = is_timed.then(|| parameters(random));
    config
}

fn load(image: &Image, config: &Config, engine: Engine) -> Machine {
    let mut config = config.clone();
    config.engine = engine;
    let machine = Machine::new(image, &config).unwrap();
    assert_eq!(machine.engine(), engine);
    machine
}

fn state(machine: &Machine) -> (usize, u32, Registers, Statistics) {
    (machine.current_core(), machine.pc(), *machine.registers(), machine.statistics())
}

/// The count of instructions, the pc and the registers at which a message came.
type Moment = (u64, u32, Registers);

/// A host that keeps as much of each table's messages as it has an interest in.
#[derive(Clone, Debug, Default, PartialEq)]
struct Listener {
    /// By table. Those beyond are of no interest.
    interests: Vec<Interest>,
    totals: HashMap<(usize, u8, Record), u64>,
    messages: Vec<(Message, Option<Moment>)>,
}

impl Host for Listener {
    fn call(&mut self, _: &Call) -> Reply {
        Reply::number(0)
    }

    fn interest(&self, table: usize) -> Interest {
        self.interests.get(table).copied().unwrap_or(Interest::Nothing)
    }

    fn record(&mut self, message: &Message, machine: &Machine) -> bool {
        match self.interest(message.table) {
            Interest::Nothing => {}
            Interest::Totals => {
                *self.totals.entry((message.table, message.pool, message.record)).or_default() += 1
            }
            Interest::Messages => self.messages.push((*message, None)),
            _ => self
                .messages
                .push((*message, Some((machine.instructions(), machine.pc(), *machine.registers())))),
        }
        true
    }
}
