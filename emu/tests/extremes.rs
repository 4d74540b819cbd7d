//! Guests that would hurt a careless JIT, run with tiering and its thread as a user has them.

use std::{io, thread};

use tagfree_asm::{Executable, Input, link};
use tagfree_emu::{Config, Engine, Machine, Stop, SystemHost};
use tagfree_isa::Cause;
use tagfree_source::Source;

/// How the program stops, which must be the same on every engine.
fn run(text: &str, limit: u64) -> Stop {
    compare(text, limit, Engine::EagerJit);
    compare(text, limit, Engine::Jit)
}

fn compare(text: &str, limit: u64, engine: Engine) -> Stop {
    let executable =
        Executable::read(link(&[Input::Source(&Source::new("a.s", text))]).unwrap().to_bytes()).unwrap();
    let [expected, actual] = [Engine::Interpreter, engine].map(|engine| {
        let mut config = Config::default();
        config.engine = engine;
        let mut machine = Machine::new(executable.image(), &config).unwrap();
        let stop = machine.run(&mut SystemHost::new(Vec::new(), io::empty(), io::sink(), io::sink()), limit);
        (stop, machine.pc(), *machine.registers(), machine.statistics())
    });
    assert_eq!(expected, actual);
    expected.0
}

#[test]
fn endless_recursion_overflows_the_guest_s_stack() {
    let stop = run("_start: addi d3, d3, 1\ncall _start", u64::MAX);
    assert!(matches!(stop, Stop::Fault(fault) if fault.cause == Cause::StackOverflow), "{stop:?}");
}

#[test]
fn deep_recursion_is_safe_on_a_thread_with_little_stack() {
    let text =
        "_start: li d4, 60000\ncall down\nj _start\ndown: addi d4, d4, -1\nbeqz d4, 1f\ncall down\n1: ret";
    let image =
        Executable::read(link(&[Input::Source(&Source::new("a.s", text))]).unwrap().to_bytes()).unwrap();
    for host_stack in [0, 10_000, 768 << 10, usize::MAX] {
        let work = || {
            let mut config = Config::default();
            (config.engine, config.host_stack) = (Engine::EagerJit, host_stack);
            let mut machine = Machine::new(image.image(), &config).unwrap();
            let mut host = SystemHost::new(Vec::new(), io::empty(), io::sink(), io::sink());
            // A round is 240,002 instructions, so this ends 1,000 calls into the third.
            (machine.run(&mut host, 2 * 240_002 + 2 + 3000), machine.registers().data[4])
        };
        let outcome = thread::scope(|scope| {
            thread::Builder::new().stack_size(96 << 10).spawn_scoped(scope, work).unwrap().join().unwrap()
        });
        assert_eq!(outcome, (Stop::Limit, 59_000), "{host_stack}");
    }
}

#[test]
fn calls_that_never_return_do_not_fill_the_host_s_stack() {
    assert_eq!(run("_start: li d2, 0\naddi d3, d3, 1\ncall _start", 20_000_003), Stop::Limit);
}

#[test]
fn a_loop_that_always_needs_the_interpreter_does_not_either() {
    assert_eq!(run("_start: li d4, -1\n1: addi d3, d3, 1\ndiv d5, d3, d4\nj 1b", 3_000_000), Stop::Limit);
}

#[test]
fn an_endless_loop_stops_at_the_limit() {
    assert_eq!(run("_start: j _start", 30_000_000), Stop::Limit);
}

#[test]
fn a_function_of_fifty_thousand_instructions_runs() {
    let step = "muli d3, d3, 33\nxor d3, d3, d9\nandi d4, d3, 64\nbeqz d4, 1f\naddi d3, d3, 7\n1:\n";
    let text = format!(
        "_start: li d9, 1500\nagain:\n{}addi d9, d9, -1\nbnez d9, again\nsys exit",
        step.repeat(10_000)
    );
    let mut expected = 0u32;
    for round in (1..=1500).rev() {
        for _ in 0..10_000 {
            expected = expected.wrapping_mul(33) ^ round;
            expected = expected.wrapping_add(if expected & 64 == 0 { 0 } else { 7 });
        }
    }
    assert_eq!(compare(&text, u64::MAX, Engine::Jit), Stop::Exit(expected as i32));
}
