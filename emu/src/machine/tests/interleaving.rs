//! Random user programs, interleaved at random with the collector, keep the invariant and their results.

use std::sync::Arc;

use tagfree_gcucode::{Action, Control, MicroInstruction, Microprogram};

use super::silent_host;
use crate::config::{Config, Engine, Parameters};
use crate::engines::slack::SLACK;
use crate::machine::Machine;
use crate::random_program::{Mode, Random, program, seeds};
use crate::stop::Stop;

fn run(seed: u64, mode: Mode, configure: impl FnOnce(&mut Config)) -> (Stop, Machine) {
    let mut config = Config { engine: Engine::Interpreter, heap: Some(64 << 10), ..Config::default() };
    configure(&mut config);
    let mut machine = Machine::new(&program(seed, mode), &config).unwrap();
    (machine.run(&mut silent_host(), 12_000), machine)
}

/// All that a user program could tell of its state: not the addresses of its objects, but which are the same.
fn visible((stop, machine): &(Stop, Machine)) -> impl PartialEq + std::fmt::Debug + use<> {
    let registers = machine.registers();
    let first_alike = |pointer| registers.pointers.iter().position(|&other| other == pointer);
    (stop.clone(), machine.pc(), registers.data, registers.wide, registers.pointers.map(first_alike))
}

#[test]
fn the_result_does_not_depend_on_when_collection_runs() {
    let mut collections = 0;
    for seed in seeds(400) {
        let expected = visible(&run(seed, Mode::User, |_| {}));
        let stressed = run(seed, Mode::User, |config| config.stress = Some(seed));
        assert_eq!(visible(&stressed), expected, "seed {seed}, stressed");
        let timed = run(seed, Mode::User, |config| config.timing = Some(Parameters::default()));
        assert_eq!(visible(&timed), expected, "seed {seed}, timed");
        collections += stressed.1.statistics().gc.collections;
    }
    assert!(collections > 5 * seeds(400).end, "only {collections} cycles were verified");
}

/// How many of a hundred programs the verifier stops with a message that has `finding` in it.
fn caught(finding: &str, microcode: Option<Arc<Microprogram>>) -> usize {
    let stop = |seed| {
        run(seed, Mode::User, |config| (config.stress, config.microcode) = (Some(seed), microcode.clone())).0
    };
    (0..100)
        .filter(|&seed| matches!(stop(seed), Stop::HeapCheck(error) if error.to_string().contains(finding)))
        .count()
}

#[test]
fn the_verifier_notices_a_read_barrier_that_is_off() {
    let meyer = Microprogram::meyer();
    let mut words = meyer.words().to_vec();
    let resume = Control { condition: None, action: Action::Resume };
    words[usize::from(meyer.barrier().unwrap())] =
        MicroInstruction { control: Some(resume), ..Default::default() };
    let deaf = Microprogram::new(words, meyer.barrier()).unwrap();
    assert!(caught("a pointer to fromspace", Some(Arc::new(deaf))) >= 10);
}

#[test]
fn the_verifier_notices_a_bounds_rule_that_is_off() {
    SLACK.set(16);
    let caught = caught("outside the object's data area", None);
    SLACK.set(0);
    assert!(caught >= 3, "{caught}");
}

#[test]
fn random_supervisors_do_not_harm_the_host() {
    let mut broken = 0;
    for seed in seeds(300) {
        for stress in [None, Some(seed)] {
            let (stop, _) = run(seed, Mode::Supervisor, |config| {
                (config.timing, config.stress, config.cores) = (Some(Parameters::default()), stress, 2);
                config.max_micro_instructions = Some(1_000_000);
            });
            broken += u32::from(matches!(stop, Stop::HeapCheck(_) | Stop::Collector(_)));
        }
    }
    assert!(broken > 0, "no supervisor broke the heap, so little was tried");
}

/// Wholly random microcode faults at once. Meyer's with a bit flipped gets far enough to do real damage.
#[test]
fn damaged_microcode_does_not_harm_the_host() {
    let (meyer, mut stops) = (Microprogram::meyer(), [0; 3]);
    for seed in seeds(400) {
        let mut random = Random(seed);
        let damage = || {
            let (mut words, at) = (meyer.words().to_vec(), random.next() as usize % meyer.words().len());
            words[at] = MicroInstruction::decode(words[at].encode() ^ 1 << (random.next() % 128))?;
            Microprogram::new(words, meyer.barrier()).ok().map(Arc::new)
        };
        let microcode = std::iter::repeat_with(damage).find(Option::is_some).flatten();
        for (timing, stress) in [(None, None), (Some(Parameters::default()), None), (None, Some(seed))] {
            let (stop, machine) = run(seed, Mode::User, |config| {
                (config.timing, config.stress, config.microcode) = (timing, stress, microcode.clone());
                (config.heap, config.max_micro_instructions) = (Some(16 << 10), Some(200_000));
            });
            assert_eq!(machine.memory.read(0, 8), 0, "null was written to");
            match stop {
                Stop::Collector(_) => stops[0] += 1,
                Stop::CollectorLimit => stops[1] += 1,
                Stop::HeapCheck(_) => stops[2] += 1,
                _ => {}
            }
        }
    }
    assert!(!stops.contains(&0), "{stops:?}");
}
