//! The registers that the guest sets, and the queues that its service threads read.

use std::io;

use tagfree_emu::{Config, Engine, Machine, NeedsTiming, Parameters, Stop, SystemHost};
use tagfree_isa::rpa::Field;
use tagfree_isa::{Cause, Image};

use crate::timing::timed;
use crate::{LIMIT, Listener, image, machine};

const COUNT: u32 = 1000;

fn program(size: u32, readers: u32, signals: bool, delay: u32) -> Image {
    let signals = u32::from(signals);
    let settings =
        [("COUNT", COUNT), ("SIZE", size), ("READERS", readers), ("SIGNALS", signals), ("DELAY", delay)];
    let settings = settings.map(|(name, value)| format!(".equ {name}, {value}\n")).concat();
    image(&(settings + include_str!("queues.s")))
}

fn run(engine: Engine, size: u32, readers: u32, signals: bool, delay: u32) -> (Stop, Machine) {
    let mut machine = machine(&program(size, readers, signals, delay), engine, 3);
    (machine.run(&mut Listener::default(), LIMIT), machine)
}

#[test]
fn a_full_queue_stalls_the_core_and_loses_nothing() {
    for (size, signals) in [(1, true), (7, true), (128, true), (7, false), (128, false)] {
        let (stop, machine) = run(Engine::Interpreter, size, 2, signals, 0);
        assert_eq!((stop, machine.registers().data[4]), (Stop::Exit(0), COUNT * (COUNT + 1) / 2));
        let rpa = machine.statistics().rpa.unwrap();
        assert_eq!((rpa.records, rpa.sent), (COUNT.into(), 2 * u64::from(COUNT)));
        assert!(rpa.queue_stalls >= u64::from(COUNT / (2 * size + 1)) - 1, "{rpa:?}");
        assert_eq!(run(Engine::EagerJit, size, 2, signals, 0).1.statistics(), machine.statistics());
    }
}

/// With a host that wants no messages, compiled code writes to the queues itself.
#[test]
fn both_engines_fill_the_queues_alike() {
    for (size, signals, delay) in [(1, true, 0), (7, false, 9), (128, true, 0), (128, false, 100)] {
        for timing in [None, Some(Parameters::default())] {
            let [expected, actual] = [Engine::Interpreter, Engine::EagerJit].map(|engine| {
                let mut config = Config::default();
                (config.engine, config.cores, config.timing) = (engine, 3, timing.clone());
                let mut machine = Machine::new(&program(size, 2, signals, delay), &config).unwrap();
                let stop =
                    machine.run(&mut SystemHost::new(Vec::new(), io::empty(), io::sink(), io::sink()), LIMIT);
                (stop, *machine.registers(), Vec::from_iter(machine.queues()), machine.statistics())
            });
            assert_eq!(expected.0, Stop::Exit(0));
            assert_eq!(expected, actual, "{size} {signals} {delay}");
        }
    }
}

#[test]
fn a_slow_reader_gets_less() {
    let share = |delay| run(Engine::Interpreter, 16, 2, true, delay).1.registers().data[5];
    assert!(share(0).abs_diff(COUNT / 2) <= 16);
    assert!(share(5000) < COUNT / 5);
}

#[test]
fn waiting_for_room_is_a_stall_and_each_message_misses_in_its_reader_s_cache() {
    for signals in [false, true] {
        let (timing, _) = timed(&program(2, 2, signals, 300), 3, None, &[]);
        assert!(timing.stall_cycles["profile_queue"] > timing.cycles / 3, "{timing:?}");
        assert!(timing.cores[0].idle_cycles < timing.cycles / 100, "{timing:?}");
        assert!(timing.caches["data"].misses >= COUNT.into());
    }
}

#[test]
fn a_queue_that_nobody_reads_stops_the_machine() {
    let (stop, machine) = run(Engine::Interpreter, 4, 0, false, 0);
    assert_eq!(stop, Stop::QueuesFull { core: 0, pool: 5 });
    let written: Vec<_> = machine.queues().map(|(number, queue)| (number, queue.written)).collect();
    assert_eq!(written, [(3, 4), (30, 4)]);
    assert_eq!(machine.pools().nth(5), Some(1 << 3 | 1 << 30 | 1 << 7));
    assert_eq!(machine.profile_tables()[0].entries.len(), 1);
}

fn set_pcr(entry: &str, register: u32, value: u32) -> Stop {
    let program = format!("{entry}: li d3, {register}\nli d4, {value}\nset_pcr d3, d4\nexit 0");
    machine(&image(&program), Engine::Interpreter, 1).run(&mut Listener::default(), LIMIT)
}

#[test]
fn an_impossible_setting_faults() {
    let cause = |stop| if let Stop::Fault(fault) = stop { Some(fault.cause) } else { None };
    for (what, register, value) in [
        ("no register", 0x92, 0),
        ("no register", 0x400, 0),
        ("eight fields", 0, 0xff),
        ("a spare bit", 1, 1 << 31),
        ("a queue in the code", 0x40, 0x1_0000),
        ("a queue past the heap", 0x40, 0xffff_fff0),
        ("a misaligned queue", 0x40, 0x400_0002),
        ("129 messages", 0x41, 129),
        ("another version", 0x91, 2),
        ("no such part", 0x200, 7 << 18),
        ("no such operand", 0x3ff, 3 << 5),
    ] {
        assert_eq!(cause(set_pcr("_boot", register, value)), Some(Cause::BadOperand), "{what}");
    }
    assert_eq!(cause(set_pcr("_start", 0x91, 1)), Some(Cause::Privileged));
    assert_eq!(set_pcr("_boot", 0, 1 << Field::Cycle as u32), Stop::NeedsTiming(NeedsTiming(Field::Cycle)));
}

#[test]
fn a_query_without_instructions_runs_off_the_table() {
    // Row 28 is opSYS 0, to which `set_pcr` itself belongs.
    assert_eq!(set_pcr("_boot", 2 * 28, 1), Stop::Exit(0));
}
