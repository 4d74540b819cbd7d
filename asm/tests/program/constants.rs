//! `li` loads any constant.

use std::fmt::Write;

use proptest::prelude::*;
use tagfree_isa::{Instruction, Op};

use crate::{instructions, program};

/// What a sequence leaves in register 3, which is all that it may touch.
fn result(sequence: &[Instruction]) -> u64 {
    sequence.iter().fold(0x5555_5555_5555_5555, |value, instruction| {
        assert!(instruction.named_registers().all(|(register, _)| register.number == 3));
        let number = i64::from(instruction.immediate) as u64;
        match instruction.op {
            Op::Movi => (number as u32).into(),
            Op::MoviL => number,
            Op::Lui => number << 14,
            Op::Ori => value | number,
            Op::ShiftIn => (value << 16) + number,
            Op::SlliL => value << number,
            Op::SrliL => value >> number,
            Op::AddiL => value.wrapping_add(number),
            other => panic!("{other:?} in a load"),
        }
    })
}

/// Loads each value as signed and as unsigned, and as a name that is defined later.
fn check(values: &[u64]) {
    for (register, bits, longest) in [("d3", 32, 2), ("w3", 64, 4)] {
        let mut text = "_start:\n".to_owned();
        let values: Vec<_> = values.iter().map(|value| value << (64 - bits) >> (64 - bits)).collect();
        for (index, value) in values.iter().enumerate() {
            let signed = (value << (64 - bits)) as i64 >> (64 - bits);
            for written in [format!("{value:#x}"), signed.to_string(), format!("later{index}")] {
                writeln!(text, "li {register}, {written}\nbreak").unwrap();
            }
            writeln!(text, ".equ later{index}, {value}").unwrap();
        }
        let code = instructions(&program(&[&text]));
        let sequences: Vec<_> = code.split(|instruction| instruction.op == Op::Break).collect();
        for (index, &value) in values.iter().enumerate() {
            let sequence = sequences[3 * index];
            assert_eq!(result(sequence), value, "{register}");
            assert!(sequence.len() <= longest);
            assert_eq!(sequences[3 * index..][..3], [sequence; 3]);
        }
    }
}

#[test]
fn every_carry_boundary_is_right() {
    let pairs = (0..64).flat_map(|high| (0..=high).map(move |low| (1_u64 << high) - (1 << low)));
    let powers = (0..64).map(|bit| 1 << bit);
    let near = pairs.chain(powers).flat_map(|value| [value.wrapping_sub(1), value, value + 1]);
    check(&near.flat_map(|value| [value, !value]).collect::<Vec<_>>());
}

proptest! {
    #![proptest_config(ProptestConfig::with_cases(32))]

    #[test]
    fn any_constant_is_right(values in prop::collection::vec((any::<i64>(), 0..64), 100)) {
        check(&values.into_iter().map(|(value, shift)| (value >> shift) as u64).collect::<Vec<_>>());
    }
}

#[test]
fn the_built_in_include_has_the_numbers_of_the_system_calls() {
    use tagfree_isa::syscall::{file, open};

    let numbers = [
        ("STDIN", file::STDIN),
        ("STDOUT", file::STDOUT),
        ("STDERR", file::STDERR),
        ("OPEN_READ", open::READ),
        ("OPEN_WRITE", open::WRITE),
        ("OPEN_CREATE", open::CREATE),
        ("OPEN_TRUNCATE", open::TRUNCATE),
        ("OPEN_APPEND", open::APPEND),
        ("OPEN_NEW", open::NEW),
    ];
    for (name, number) in numbers {
        let program = crate::program(&[&format!(".include \"system.s\"\n_start: movi d3, {name}\n")]);
        assert_eq!(crate::instructions(&program)[0].immediate as u32, number, "{name}");
    }
}
