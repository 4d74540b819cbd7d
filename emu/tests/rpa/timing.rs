//! RPA under the cycle model.

use tagfree_emu::{Config, Machine, Message, Parameters, Stop, TimingStatistics};
use tagfree_isa::Image;

use crate::{LIMIT, Listener, image, queries};

/// The profiled instructions of [`stalls`].
const RECORDS: u64 = 10_000;

pub fn timed(
    image: &Image,
    cores: u32,
    attached: Option<&str>,
    settings: &[(&str, i64)],
) -> (TimingStatistics, Vec<Message>) {
    let (mut config, mut parameters) = (Config::default(), Parameters::default());
    settings.iter().for_each(|&(name, value)| parameters.set(name, value).unwrap());
    (config.timing, config.cores) = (Some(parameters), cores);
    let (mut machine, mut listener) = (Machine::new(image, &config).unwrap(), Listener::default());
    if let Some(text) = attached {
        machine.attach(&queries(text), 0).unwrap();
    }
    assert_eq!(machine.run(&mut listener, LIMIT), Stop::Exit(0));
    let statistics = machine.statistics();
    let timing = statistics.timing.unwrap();
    assert_eq!(timing.cores.iter().map(|core| core.instructions).sum::<u64>(), statistics.instructions);
    (timing, listener.0)
}

/// The cycles that a record waits on average for a network and for a buffer, when one is made every
/// `interval` cycles.
fn stalls(interval: u32, clauses: &str, settings: &[(&str, i64)]) -> [u64; 2] {
    let body = format!("mov d3, d0 @1\n{}", "mov d3, d0\n".repeat(interval as usize - 1));
    // The loop is long and goes round often, so neither its branch nor its first fetches count for much.
    let (body, rounds) = (body.repeat(200), RECORDS / 200);
    let image = image(&format!("_start: li d4, {rounds}\n1: {body}addi d4, d4, -1\nbnez d4, 1b\nexit 0"));
    let query = format!("for opALU 1 always collect pc; {clauses}");
    let ((with, _), (without, _)) =
        (timed(&image, 1, Some(&query), settings), timed(&image, 1, None, settings));
    let waits = ["profile_network", "profile_buffer"].map(|cause| with.stall_cycles[cause]);
    assert_eq!(with.cycles, without.cycles + waits[0] + waits[1]);
    waits.map(|cycles| (cycles + RECORDS / 2) / RECORDS)
}

#[test]
fn a_full_barrel_runs_one_query_instruction_a_cycle() {
    let three = "if pc = 1 or pc = 2 or pc = 3 then send 0; stop;";
    assert_eq!(stalls(1, "stop;", &[]), [0, 0]);
    assert_eq!(stalls(3, three, &[]), [0, 0]);
    assert_eq!(stalls(1, three, &[]), [0, 2]);
}

#[test]
fn a_network_is_held_for_three_stages() {
    assert_eq!(stalls(1, "stop;", &[("rpa.networks", 1)]), [2, 0]);
    assert_eq!(stalls(1, "stop;", &[("rpa.networks", 3)]), [0, 0]);
}

#[test]
fn a_lone_buffer_is_held_for_the_pipeline_and_a_turn_of_the_barrel() {
    assert_eq!(stalls(1, "stop;", &[("rpa.buffers", 1)]), [0, 3 + 4 - 1]);
    assert_eq!(stalls(1, "stop;", &[("rpa.buffers", 1), ("rpa.stages", 9)]), [0, 3 + 9 - 1]);
}

#[test]
fn a_message_takes_a_write_of_eight_words() {
    assert_eq!(stalls(10, "send 0 stop;", &[]), [0, 0]);
    assert_eq!(stalls(4, "send 0 stop;", &[]), [0, 6]);
}

#[test]
fn records_have_the_cycle_and_the_misses() {
    let program = "_boot:
        li d3, 4096
        static p2, d0, d3
        lw d3, p2[1024] @1
        lw d3, p2[1028] @1
        lw d3, p2[2048] @1
        exit 0";
    let query = "for opLOAD 1 always collect cycle misses; send 0 stop;";
    let (_, sent) = timed(&image(program), 1, Some(query), &[]);
    let after = |message: &Message| (message.record[0] - sent[0].record[0], message.record[1]);
    assert_eq!(sent.iter().map(after).collect::<Vec<_>>(), [(0, 1), (1, 0), (1 + 1 + 12, 1)]);
}
