//! Random user programs keep the invariant and run alike on every engine, for as many instructions as
//! `TAGFREE_INSTRUCTIONS` says. `scripts/fuzz` asks for a thousand million.

use super::silent_host;
use crate::config::{Config, Engine};
use crate::engines::interpreter::OnlyTier;
use crate::engines::watcher::Unwatched;
use crate::machine::Machine;
use crate::observers::verifier::check_invariant;
use crate::random_program::{Mode, Random, program};
use crate::stop::Stop;

const USUAL_INSTRUCTIONS: u64 = 3_000_000;
/// The machines are compared and verified after each of so many stretches of one program.
const STRETCHES: u32 = 30;

/// Interprets up to the limit. Gives why it stopped, and the instructions that ran in user mode.
fn interpret(machine: &mut Machine, limit: u64) -> (Stop, u64) {
    machine.run_state.state.schedule.limit = limit;
    let (mut host, mut in_user_mode) = (silent_host(), 0);
    loop {
        // The mode changes only between turns.
        let turn = machine.begin_turn().and_then(|budget| {
            let (is_user, before) =
                (!machine.state().core().supervisor, machine.state().schedule.instructions);
            let outcome = machine.take_turn(&mut host, &mut Unwatched, budget, &mut OnlyTier);
            in_user_mode += if is_user { machine.state().schedule.instructions - before } else { 0 };
            outcome
        });
        if let Err(stop) = turn {
            return (stop, in_user_mode);
        }
    }
}

/// Gives the instructions that the program ran in user mode, and its collections.
fn soak(seed: u64) -> (u64, u64) {
    let image = program(seed, Mode::User);
    // Compiling everything takes longer than running it, so most programs get the JIT that users have.
    let jit = if seed.is_multiple_of(8) { Engine::EagerJit } else { Engine::Jit };
    let [mut interpreted, mut compiled] = [Engine::Interpreter, jit].map(|engine| {
        Machine::new(&image, &Config { engine, heap: Some(64 << 10), ..Config::default() }).unwrap()
    });
    let (mut random, mut limit, mut in_user_mode) = (Random(seed), 0, 0);
    for _ in 0..STRETCHES {
        limit += random.between(1000, 60_000) as u64;
        let (stop, count) = interpret(&mut interpreted, limit);
        in_user_mode += count;
        assert_eq!(compiled.run(&mut silent_host(), limit), stop, "seed {seed}");
        let [expected, actual] = [&mut interpreted, &mut compiled].map(|machine| {
            let verdict = check_invariant(&mut machine.run_state.state, &mut machine.memory);
            assert_eq!(verdict, Ok(()), "seed {seed}, {:?}", machine.engine());
            (machine.pc(), *machine.registers(), machine.statistics())
        });
        assert_eq!(expected, actual, "seed {seed}");
        if stop != Stop::Limit {
            break;
        }
    }
    (in_user_mode, interpreted.statistics().gc.collections)
}

#[test]
fn random_user_programs_keep_the_invariant_on_both_engines() {
    let parse = |count: String| count.parse().expect("TAGFREE_INSTRUCTIONS is a whole number");
    let wanted = std::env::var("TAGFREE_INSTRUCTIONS").map_or(USUAL_INSTRUCTIONS, parse);
    let (mut programs, mut instructions, mut collections) = (0, 0, 0);
    while instructions < wanted {
        let counts = soak(programs);
        (programs, instructions, collections) =
            (programs + 1, instructions + counts.0, collections + counts.1);
    }
    println!(
        "{programs} programs, {instructions} user-mode instructions on each engine, {collections} collections"
    );
    assert!(collections > 0, "nothing was collected, so little was verified");
}
