//! The barriers in assembly that people wrote go by what an instruction is, and not by its spelling.

use tagfree_abi::barriers::{EXEMPT_SECTION, STORE_PROFILE};
use tagfree_asm::rewrite::Assembled;
use tagfree_compiler::Barrier;
use tagfree_isa::collector::BARRIER_PROFILE;
use tagfree_isa::{Area, Class, Instruction, Op, Operand};
use tagfree_source::Source;

const BARRIERS: [Barrier; 3] = [Barrier::Card, Barrier::StoreBuffer, Barrier::WriteLog];

fn assembled(text: &str) -> Assembled {
    Assembled::new(&Source::new("test.s", text)).unwrap_or_else(|errors| panic!("{errors}"))
}

fn decoded(text: &str) -> Vec<Instruction> {
    assembled(text).instructions().map(|(_, instruction)| instruction).collect()
}

fn gets_barrier(barrier: Barrier, text: &str) -> bool {
    decoded(&barrier.add_to(text)).len() > decoded(text).len()
}

/// The area that an instruction writes in an object that it names.
fn written_area(op: Op) -> Option<Area> {
    match op.spec().operands.last() {
        Some(&(Operand::Field(area) | Operand::Element(area, _))) if op.spec().class == Class::Store => {
            Some(area)
        }
        _ => None,
    }
}

#[test]
fn the_card_is_marked_after_the_store() {
    let expected =
        "sp p2, p3[4] @1\naddr d15, p3 @2\nsrli d15, d15, 9 @2\nxori d15, d15, -1 @2\nsb.raw d0, [d15] @2";
    assert_eq!(decoded(&Barrier::Card.add_to("sp p2, p3[4] @1")), decoded(expected));
}

#[test]
fn every_spelling_of_a_store_gets_the_same_barrier() {
    let word = decoded("sp p2, p3[4] @1")[0].encode().unwrap();
    let spellings = [
        "\tsp\tp2,p3[ 4 ]@1 ; a comment",
        "SP P2, P3[0x4] @1",
        "here: sp p2, p3[2 * 2] @1",
        ".alias node, p3\nsp p2, node[NEXT] @1\n.equ NEXT, 4",
        ".macro link from, to\nsp \\to, \\from[4] @1\n.endmacro\nlink p3, p2",
        ".rept 1\n.if 1\nsp p2, p3[4] @1\n.else\nsp p5, p6[7] @1\n.endif\n.endrept",
        &format!(".inst {word}"),
    ];
    for barrier in BARRIERS {
        assert!(gets_barrier(barrier, "sp p2, p3[4] @1"));
        let expected = decoded(&barrier.add_to("sp p2, p3[4] @1"));
        for spelling in spellings {
            assert_eq!(decoded(&barrier.add_to(spelling)), expected, "{barrier:?}: {spelling}");
        }
    }
}

#[test]
fn every_instruction_that_stores_to_an_object_gets_one_and_no_other() {
    for &op in Op::ALL.iter().filter(|&&op| op != Op::Switch) {
        let word = Instruction { registers: [3, 4, 5, 6], ..Instruction::new(op) }.encode().unwrap();
        let (text, area) = (format!(".inst {word}"), written_area(op));
        assert_eq!(gets_barrier(Barrier::WriteLog, &text), area.is_some(), "{op:?}");
        for barrier in [Barrier::Card, Barrier::StoreBuffer] {
            assert_eq!(gets_barrier(barrier, &text), area == Some(Area::Pointer), "{op:?}");
        }
    }
}

#[test]
fn the_stack_needs_none_and_null_and_buffers_need_only_the_log() {
    let cases = [
        ("sp p2, p1[0]\nsw d3, p1[d2 - 4]\nsd w0, p1[d4]\npush p2\nsys write", [false; 3]),
        ("sp p0, p3[0] @1", [false, false, true]),
        ("cas p2, p0, p3[d4] @1", [false, false, true]),
        ("cas p0, p2, p3[d4] @1", [true; 3]),
        ("SYS  read", [false, false, true]),
        ("sys argument", [false, false, true]),
    ];
    for (text, expected) in cases {
        assert_eq!(BARRIERS.map(|barrier| gets_barrier(barrier, text)), expected, "{text}");
    }
}

#[test]
fn branches_still_lead_to_the_whole_of_a_logged_store() {
    let code = decoded(&Barrier::WriteLog.add_to("again: sb d3, p2[8]\nbeq d3, d4, . - 4\nj again"));
    let [.., store, branch, jump] = code[..] else { panic!("{code:?}") };
    assert_eq!((store.op, store.profile), (Op::Sb, BARRIER_PROFILE));
    assert_eq!([branch.second, jump.second], [2 - code.len() as i32, 1 - code.len() as i32]);
}

#[test]
fn only_the_functions_that_say_so_are_exempt() {
    let function = |name: &str, object: u8| format!(".func {name}\nsp p2, p{object}[0]\n.endfunc\n");
    let functions = [function("first", 3), function("second", 4), function("third", 5)].concat();
    let text = format!(".global third\n{functions}.section {EXEMPT_SECTION}\n.word first, third\n");
    for barrier in BARRIERS {
        let code = decoded(&barrier.add_to(&text));
        let objects = code.iter().filter(|step| step.op == Op::Address).map(|step| step.registers[1]);
        assert_eq!(Vec::from_iter(objects.filter(|&register| register != 2)), [4], "{barrier:?}");
    }
}

#[test]
fn text_that_cannot_be_decoded_never_passes_without_barriers() {
    let fragment = "sp p2, node[0] @1";
    let whole = format!(".alias node, p3\n{}", Barrier::Card.add_to(fragment));
    let errors = tagfree_asm::assemble(&Source::new("whole.s", whole)).unwrap_err().to_string();
    assert!(errors.contains("no write barriers were added"), "{errors}");
    assert!(Barrier::Card.add_to_source(Source::new("fragment.s", fragment)).is_err());
}

#[test]
fn a_source_keeps_its_lines() {
    let source = Barrier::Card.add_to_source(Source::new("link.s", "\nsp p2, p3[0] @1\nret\n")).unwrap();
    let code = assembled(source.text());
    let lines = Vec::from_iter(code.lines().iter().map(|(offsets, line)| (offsets, line.to_string())));
    assert_eq!(lines, [(0..20, "link.s:2".to_owned()), (20..24, "link.s:3".to_owned())]);
}

/// The barrier of `--gc rpa` is a query, which sees only the stores that have the profile bits.
#[test]
fn the_runtime_marks_each_store_of_a_reference_to_the_heap() {
    let mut marked = 0;
    for file in tagfree_runtime::assembly() {
        let code = assembled(file.text);
        let exempt = code.functions_listed_in(EXEMPT_SECTION);
        for (offset, store) in code.instructions() {
            let is_exempt = exempt.iter().any(|function| function.contains(&offset));
            if !is_exempt && written_area(store.op) == Some(Area::Pointer) && store.registers[1] != 1 {
                let line = code.lines().at(offset).unwrap().number;
                assert_eq!(store.profile, STORE_PROFILE, "{}:{line} lacks `@1`", file.path);
                marked += 1;
            }
        }
    }
    assert!(marked > 0);
}
