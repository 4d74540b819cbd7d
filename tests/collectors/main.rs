//! The software collectors under assembly programs. `java_suite/collectors.rs` has the tests that need Java.

mod choice;
#[path = "../command/mod.rs"]
mod command;
mod mode;
#[allow(dead_code, reason = "only programs for user mode are wanted here")]
#[path = "../../emu/tests/random_program/mod.rs"]
mod random_program;
mod semispace;

use std::path::Path;
use std::{fs, io};

use assert_cmd::assert::Assert;
use command::folder_with;
use tagfree_asm::Executable;
use tagfree_emu::{Config, Engine, Machine, Parameters, Statistics, Stop, SystemHost};

const LIMIT: u64 = 200_000_000;

const MODES: [fn(&mut Config); 5] = [
    |config| config.engine = Engine::Interpreter,
    |config| config.engine = Engine::EagerJit,
    |config| config.timing = Some(Parameters::default()),
    |config| config.stress = Some(1),
    |config| (config.timing, config.stress) = (Some(Parameters::default()), Some(2)),
];

fn tagfree(folder: &Path, line: &str) -> Assert {
    command::tagfree(folder, &Vec::from_iter(line.split_whitespace()), "")
}

fn build(text: &str, options: &str) -> Executable {
    let folder = folder_with(&[("a.s", text)]);
    tagfree(folder.path(), &format!("compile a.s -o a {options}")).success();
    Executable::read(fs::read(folder.path().join("a")).unwrap()).unwrap()
}

fn load(program: &Executable, configure: impl FnOnce(&mut Config)) -> Machine {
    let mut config = Config::default();
    config.software_collector = program.symbols().unwrap().named("_collector").map(|symbol| symbol.address);
    configure(&mut config);
    Machine::new(program.image(), &config).unwrap()
}

fn run_until(machine: &mut Machine, limit: u64) -> Stop {
    machine.run(&mut SystemHost::new(Vec::new(), io::empty(), io::sink(), io::sink()), limit)
}

fn run(program: &Executable, configure: impl FnOnce(&mut Config)) -> (Stop, Statistics) {
    let mut machine = load(program, configure);
    (run_until(&mut machine, LIMIT), machine.statistics())
}
