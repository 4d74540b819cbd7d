//! Words and instructions correspond one to one.

use std::collections::HashSet;

use tagfree_isa::{Instruction, Op, Operand, Register};

#[test]
fn every_instruction_survives_encoding_at_the_ends_of_its_ranges() {
    for &op in Op::ALL {
        for high in [false, true] {
            let mut instruction = Instruction { profile: if high { 3 } else { 0 }, ..Instruction::new(op) };
            let count = instruction.named_registers().count();
            instruction.registers[..count].copy_from_slice(&[15, 7, 9, 12][..count]);
            for &operand in op.spec().operands {
                let named = matches!(operand, Operand::Control | Operand::PointerControl | Operand::Syscall);
                if let Some(range) = operand.range().filter(|_| !named) {
                    let beyond = if high { range.end() + 1 } else { range.start() - 1 };
                    *instruction.number_mut(operand) = beyond;
                    assert_eq!(instruction.encode().unwrap_err().value, beyond, "{op:?}");
                    *instruction.number_mut(operand) = if high { *range.end() } else { *range.start() };
                }
            }
            assert_eq!(Instruction::decode(instruction.encode().unwrap()), Some(instruction));
        }
    }
}

#[test]
fn a_word_that_decodes_encodes_to_itself() {
    let mut seen = HashSet::new();
    for word in (0..=u32::MAX).step_by(4099) {
        if let Some(instruction) = Instruction::decode(word) {
            assert_eq!(instruction.encode(), Ok(word));
            seen.insert(instruction.op);
        }
    }
    assert!(seen.len() > 50);
}

#[test]
fn zero_is_no_instruction() {
    assert_eq!(Instruction::decode(0), None);
}

#[test]
fn registers_are_known_by_name() {
    assert_eq!(Register::from_name("P1"), Some(Register::STACK));
    assert_eq!(Register::from_name("w15").unwrap().to_string(), "w15");
    for name in ["d16", "d01", "x3", "d", "", "δ1"] {
        assert_eq!(Register::from_name(name), None, "{name}");
    }
}
