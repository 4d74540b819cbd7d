//! The formats of the Relational Profiling Architecture.

use tagfree_isa::rpa::{Entry, Field, Part, Pcr, QueryInstruction};

#[test]
fn register_numbers_go_there_and_back() {
    let registers: Vec<_> =
        (0..0x1000).filter_map(|number| Some((number, Pcr::from_number(number)?))).collect();
    assert_eq!(registers.len(), 2 * 32 + 3 * 32 + 16 + 2 + 2 * 256);
    assert!(registers.iter().all(|&(number, register)| register.number() == number));
    assert_eq!(Pcr::from_number(u32::MAX), None);
}

#[test]
fn an_entry_keeps_the_order_of_its_fields() {
    let fields = [Field::Delta, Field::Pc, Field::Op2, Field::Pc, Field::Taken, Field::Op1, Field::Core];
    for count in 1..=fields.len() {
        for period in [1, 1000, Entry::MAX_PERIOD] {
            let entry = Entry::new(period, &fields[..count], 255);
            assert_eq!(Entry::decode(entry.encode()), Some(entry));
        }
    }
}

#[test]
fn a_bare_query_pc_puts_the_fields_in_the_order_of_their_numbers() {
    assert_eq!(Entry::decode([0b1100, 5]), Some(Entry::new(1, &[Field::Op1, Field::Op2], 5)));
    assert!(!Entry::decode([0, 0]).unwrap().is_enabled());
}

#[test]
fn an_eighth_field_an_unknown_field_and_a_spare_bit_are_refused() {
    for registers in [[0xff, 0], [0x8000, 0], [1, 1 << 29]] {
        assert_eq!(Entry::decode(registers), None);
    }
}

#[test]
fn every_bit_of_a_query_instruction_counts_or_is_refused() {
    assert_eq!(QueryInstruction::default().encode(), [0, 0]);
    // The send bit is set, since a pool means nothing without it.
    let base = 1u64 << 46;
    let halves = |word: u64| [word as u32, (word >> 32) as u32];
    let decoded = (0..64).filter_map(|bit| QueryInstruction::decode(halves(base ^ 1 << bit)));
    assert_eq!(decoded.collect::<std::collections::HashSet<_>>().len(), 26 + 29);
}

#[test]
fn parts_extend_with_zeros_or_their_sign() {
    let unsigned: Vec<_> = Part::ALL.iter().map(|part| part.of(0x8172_f364, false)).collect();
    assert_eq!(unsigned, [0x8172_f364, 0xf364, 0x8172, 0x64, 0xf3, 0x72, 0x81]);
    assert_eq!(Part::Byte1.of(0x8172_f364, true) as i32, -13);
    assert_eq!(Part::Byte2.of(0x8172_f364, true), 0x72);
}
