//! Runs every case in `programs/*.s` on both engines.
//!
//! A line `;; name` starts a case, and `;; name (3 cores)` one with more cores. A case must exit with status 0,
//! unless one of its lines ends in `; fault: text`: then it must stop there, with a fault that starts with
//! the text. The part before the first case goes in front of each, after `programs/checks.inc`.

use std::{fs, io};

use tagfree_asm::{Executable, Input, link};
use tagfree_emu::{Config, Engine, Machine, Stop, SystemHost};
use tagfree_source::Source;

const FOLDER: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/programs");
/// An eager JIT only interprets a stretch of so few instructions. After some, it compiles for what it has seen.
const SHORT_STRETCH: u64 = 100;
const WARMING_STRETCHES: u64 = 20;

fn check(title: &str, text: &str) -> Result<(), String> {
    let source = Source::new("case.s", text);
    let linked = link(&[Input::Source(&source)]).map_err(|errors| errors.to_string())?;
    let executable = Executable::read(linked.to_bytes()).unwrap();
    let mut config = Config::default();
    config.cores =
        title.rsplit_once('(').map_or(1, |(_, cores)| cores.trim_end_matches(" cores)").parse().unwrap());
    config.heap = Some(4 << 20);

    let runs = [(Engine::Interpreter, 0), (Engine::EagerJit, 0), (Engine::EagerJit, WARMING_STRETCHES)];
    let [expected, cold, warm] = runs.map(|(engine, stretches)| {
        config.engine = engine;
        let mut machine = Machine::new(executable.image(), &config).unwrap();
        let mut host = SystemHost::new(Vec::new(), io::empty(), io::sink(), io::sink());
        let limits = (1..=stretches).map(|stretch| stretch * SHORT_STRETCH).chain([50_000_000]);
        let stop = limits.map(|limit| machine.run(&mut host, limit)).find(|stop| *stop != Stop::Limit);
        let stop = stop.unwrap_or(Stop::Limit);
        (stop, machine.pc(), *machine.registers(), machine.statistics())
    });
    if let Some(actual) = [cold, warm].into_iter().find(|actual| *actual != expected) {
        return Err(format!("the engines differ:\n{expected:?}\n{actual:?}"));
    }
    let (stop, pc, ..) = expected;
    let line = executable.lines().unwrap().at(pc).and_then(|line| text.lines().nth(line.number as usize - 1));
    let wanted = line.and_then(|line| line.split_once("; fault: ")).map(|(_, fault)| fault);
    match (&stop, wanted) {
        (Stop::Fault(fault), Some(wanted)) if fault.to_string().starts_with(wanted) => Ok(()),
        (Stop::Fault(fault), _) => Err(format!("{fault}, at {line:?}")),
        (Stop::Exit(0), _) if !text.contains("; fault: ") => Ok(()),
        _ => Err(format!("{stop:?}, at {line:?}")),
    }
}

#[test]
fn every_case_ends_as_it_says() {
    let checks = fs::read_to_string(format!("{FOLDER}/checks.inc")).unwrap();
    let (mut count, mut failures) = (0, Vec::new());
    for path in fs::read_dir(FOLDER).unwrap().map(|entry| entry.unwrap().path()) {
        let text = fs::read_to_string(&path).unwrap();
        let mut cases = text.split("\n;; ");
        let shared = cases.next().unwrap();
        for (title, case) in cases.map(|case| case.split_once('\n').unwrap()) {
            count += 1;
            if let Err(failure) = check(title, &format!("{checks}{shared}\n{case}\n")) {
                failures.push(format!("{}: {title}: {failure}", path.display()));
            }
        }
    }
    assert!(count > 0 && failures.is_empty(), "{}", failures.join("\n"));
}
