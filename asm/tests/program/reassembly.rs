//! What the disassembler prints assembles to the same program.

use std::fmt::Write;

use proptest::char::range;
use proptest::prelude::*;
use tagfree_asm::{Executable, Style, disassemble};
use tagfree_isa::layout::CODE_BASE;
use tagfree_isa::{Instruction, Op};

use crate::{PAIR, assert_mentions, linked, object, program};

fn source_of(bytes: &[u8]) -> String {
    disassemble(bytes, Style::Source).unwrap()
}

/// An instruction of `op` whose other bits are as like `bits` as they can be.
fn word_of(op: Op, bits: u32) -> u32 {
    let bare = Instruction::new(op).encode().unwrap();
    let with_bit = |word: u32, bit: u32| {
        let more = word | (bits & 1 << bit);
        if Instruction::decode(more).is_some_and(|instruction| instruction.op == op) { more } else { word }
    };
    (0..32).fold(bare, with_bit)
}

/// Both the object and the executable of a source come back as the same executable, byte for byte.
fn check_round_trip(text: &str) {
    let executable = linked(&[text]);
    for file in [&executable, &object("a.s", text)] {
        let again = source_of(file);
        assert!(linked(&[&again]) == executable, "{again}");
    }
}

proptest! {
    #![proptest_config(ProptestConfig::with_cases(100))]

    #[test]
    fn every_instruction_comes_back(
        bits in prop::collection::vec(prop_oneof![Just(0), Just(u32::MAX), any::<u32>()], Op::ALL.len()),
        others in prop::collection::vec(any::<u32>(), 20),
    ) {
        let words: Vec<_> = Op::ALL.iter().zip(bits).map(|(&op, bits)| word_of(op, bits)).collect();
        let (mut raw, mut shown) = ("_start:\n".to_owned(), "_start:\n".to_owned());
        for (address, &word) in (CODE_BASE..).step_by(4).zip(&words) {
            writeln!(raw, ".inst {word}").unwrap();
            writeln!(shown, "{}", Instruction::decode(word).unwrap().display(address)).unwrap();
        }
        let shown = program(&[&shown]);
        prop_assert_eq!(&shown.image().code, &words);
        prop_assert!(!source_of(&linked(&[&raw])).contains(".inst"));
        others.iter().for_each(|word| writeln!(raw, ".inst {word}").unwrap());
        check_round_trip(&raw);
    }

    #[test]
    fn any_data_and_any_name_come_back(
        bytes: Vec<u8>,
        characters in prop::collection::vec(range('\x01', '\u{3000}'), 1..90),
    ) {
        let quoted: String = characters.into_iter().flat_map(char::escape_unicode).collect();
        let bytes: String = bytes.iter().map(|byte| format!(".byte {byte}\n")).collect();
        let name = format!("\"x{quoted}\"");
        check_round_trip(&format!(
            "_start: const p2, {name}\n.const\n{name}: .string \"{quoted}\"\n.object\n{bytes}.endobject"
        ));
    }
}

#[test]
fn the_cases_come_back() {
    for name in ["data", "expressions", "macros", "operands", "pseudo"] {
        check_round_trip(&std::fs::read_to_string(format!("tests/cases/{name}.s")).unwrap());
    }
}

#[test]
fn symbols_in_odd_places_come_back() {
    check_round_trip(
        "_start: la d3, . + 4\n.func empty\n.endfunc\n.func \"d3\"\nj . + 400\n.endfunc\nend:\n\
         .equ odd, _start + 5\n.equ before, _start - 4\n\
         .const\n.object\n.byte 1\ninside: .word inside + 1, past\n.endobject\npast:",
    );
}

#[test]
fn objects_come_back_with_their_relocations() {
    let [a, b] = [("a.s", PAIR[0]), ("b.s", PAIR[1])].map(|(name, text)| source_of(&object(name, text)));
    assert!(linked(&[&a, &b]) == linked(&PAIR), "{a}\n{b}");
}

#[test]
fn a_program_of_several_files_comes_back() {
    let (original, again) = (program(&PAIR), source_of(&linked(&PAIR)));
    let again = Executable::read(linked(&[&again])).unwrap();
    assert_eq!(again.image(), original.image());
    assert_eq!(again.section("notes"), original.section("notes"));
    assert!(again.lines().unwrap().iter().eq(original.lines().unwrap().iter()));
}

#[test]
fn a_listing_has_addresses_words_and_lines() {
    let listing = disassemble(&linked(&PAIR), Style::Listing).unwrap();
    assert_mentions(
        listing,
        &["; a.s:6\n    00010000  3c000042  const p2, greeting\n", ".ascii \"hello\\n\""],
    );
}
