//! Sampling has the rate asked for, keeps step with no loop, and follows its seed.

use tagfree_emu::Message;
use tagfree_isa::Image;

use crate::{image, messages, queries};

/// Runs each of four profiled instructions 50,000 times.
fn program() -> Image {
    image("_start: li d3, 50000\n1:\n.rept 4\nmov d4, d3 @1\n.endrept\naddi d3, d3, -1\nbnez d3, 1b\nexit 0")
}

fn records(messages: &[Message], table: usize) -> Vec<[u32; 7]> {
    messages.iter().filter(|message| message.table == table).map(|message| message.record).collect()
}

#[test]
fn every_instruction_of_a_loop_gets_its_share() {
    for (rate, clause, expected) in [
        ("every 16", "send 0 stop;", 3125.0),
        ("always", "if every 16 then send 0 stop else stop;", 3125.0),
        ("every 2", "if every 4 and not every 2 then send 0 stop else stop;", 3125.0),
        ("every 3", "if every 2 or every 2 then send 0 stop else stop;", 12500.0),
    ] {
        let sent = messages(&program(), &[&queries(&format!("for opALU 1 {rate} collect pc; {clause}"))], 0);
        for place in 0..4 {
            let count = sent.iter().filter(|message| message.record[0] / 4 % 4 == place).count() as f64;
            assert!((count - expected).abs() < 4.0 * f64::sqrt(expected), "{rate}; {clause} gave {count}");
        }
    }
}

#[test]
fn the_seed_alone_decides_the_samples_of_a_table() {
    let [sparse, dense] =
        [100, 7].map(|period| queries(&format!("for opALU 1 every {period} collect pc op1; send 0 stop;")));
    let alone = |queries, seed| records(&messages(&program(), &[queries], seed), 1);
    assert_ne!(alone(&sparse, 1), alone(&sparse, 2));
    let together = messages(&program(), &[&sparse, &dense], 1);
    assert_eq!(records(&together, 1), alone(&sparse, 1));
    assert_eq!(records(&together, 2), alone(&dense, 1));
}
