//! The Relational Profiling Architecture, on the machine.

mod engines;
mod fields;
mod queries;
mod queues;
#[path = "../random_program/mod.rs"]
mod random_program;
mod sampling;
mod timing;

use tagfree_asm::{Executable, Input, link};
use tagfree_emu::{Call, Config, Engine, Host, Machine, Message, Reply, Stop};
use tagfree_isa::Image;
use tagfree_isa::rpa::Queries;
use tagfree_source::Source;

/// No program here is meant to run so long.
const LIMIT: u64 = 20_000_000;

fn image(text: &str) -> Image {
    let source = Source::new("test.s", format!(".include \"system.s\"\n{text}"));
    let linked = link(&[Input::Source(&source)]).unwrap_or_else(|errors| panic!("{errors}"));
    Executable::read(linked.to_bytes()).unwrap().image().clone()
}

fn queries(text: &str) -> Queries {
    tagfree_rpa_asm::compile(&Source::new("test.rpa", text)).unwrap_or_else(|errors| panic!("{errors}"))
}

fn machine(image: &Image, engine: Engine, cores: u32) -> Machine {
    let mut config = Config::default();
    (config.engine, config.cores, config.heap) = (engine, cores, Some(64 << 10));
    Machine::new(image, &config).unwrap()
}

/// A host that keeps every message.
#[derive(Default)]
struct Listener(Vec<Message>);

impl Host for Listener {
    fn call(&mut self, _: &Call) -> Reply {
        Reply::number(0)
    }

    fn record(&mut self, message: &Message, _: &Machine) -> bool {
        self.0.push(*message);
        true
    }
}

/// What some queries send while a program is interpreted to its end.
fn messages(image: &Image, attached: &[&Queries], seed: u64) -> Vec<Message> {
    let (mut machine, mut listener) = (machine(image, Engine::Interpreter, 1), Listener::default());
    for queries in attached {
        machine.attach(queries, seed).unwrap();
    }
    assert_eq!(machine.run(&mut listener, LIMIT), Stop::Exit(0));
    listener.0
}
