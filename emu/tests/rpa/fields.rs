//! What each field holds for each kind of instruction.

use tagfree_emu::{Engine, NeedsTiming};
use tagfree_isa::layout::{CODE_BASE, HEADER};
use tagfree_isa::rpa::{Field, Record};

use crate::{image, machine, messages, queries};

/// The records of the instructions that have profile bits 1.
fn records(fields: &str, program: &str) -> Vec<Record> {
    let classes = "opJMP 1 opBRANCH 1 opLOAD 1 opSTORE 1 opALU 1 opMULT 1 opFLOAT 1 opSYS 1";
    let queries = queries(&format!("for {classes} always collect {fields}; send 0 stop;"));
    let image = image(&format!("{program}\nexit 0"));
    messages(&image, &[&queries], 0).iter().map(|message| message.record).collect()
}

#[test]
fn accesses_give_value_object_offset_and_address() {
    let program = "_boot:
        alloc p2, 3, 40 @1
        li d3, 77
        li d4, 2
        sp p2, p2[d4] @1
        sw d3, p2[d4*4 + 8] @1
        lw d4, p2[16] @1
        li d6, 4
        cas d4, d0, p2[d6*4] @1
        addr d5, p2
        lw.raw d5, [d5 + 4] @1
        lp p2, p2[0] @1";
    let records = records("op1 op2 op3 result address pi delta", program);
    let object = records[0][3];
    let data = object + HEADER + 12;
    let expected = [
        [3, 40, 0, object, 0, 3, 40],
        [object, object, 2, 0, object + HEADER + 8, 3, 40],
        [77, object, 16, 0, data + 16, 3, 40],
        [0, object, 16, 77, data + 16, 3, 40],
        [0, object, 16, 77, data + 16, 3, 40],
        [0, object, 4, 40, object + 4, 0, 0],
        [0, object, 0, 0, object + HEADER, 3, 40],
    ];
    assert_eq!(records, expected);
}

#[test]
fn the_stack_is_an_object_whose_sizes_are_d1_and_d2() {
    let program = "_start:
        addi d2, d2, 12
        push p0
        push p0 @1
        lp p2, p1[d1 - 1] @1
        sw d2, p1[d2 - 4] @1
        lw d3, p1[8] @1";
    let records = records("op2 op3 address pi delta result", program);
    let (stack, word) = (records[0][0], records[2][2]);
    let expected = [
        [stack, 1, stack + HEADER + 4, 1, 12, 0, 0],
        [stack, 1, stack + HEADER + 4, 2, 12, 0, 0],
        [stack, 8, word, 2, 12, 0, 0],
        [stack, 8, word, 2, 12, 12, 0],
    ];
    assert_eq!(records, expected);
}

#[test]
fn inputs_are_read_before_the_result_overwrites_them() {
    let program = "_start:
        li d3, 6
        addi d3, d3, -1 @1
        mul d3, d3, d3 @1
        li w0, 0x5_0000_0007
        add w0, w0, w0 @1";
    let expected = [[6, u32::MAX, 5, 0, 0, 0, 0], [5, 5, 25, 0, 0, 0, 0], [7, 7, 14, 0, 0, 0, 0]];
    assert_eq!(records("op1 op2 result", program), expected);
}

#[test]
fn branches_give_their_outcome_and_target() {
    let program = "_start:
        beqi d0, 5, 2f @1
        call 1f @1
        bnei d0, 5, 2f @1
    1:  ret @1
    2:";
    let at = |index: u32| CODE_BASE + 4 * index;
    let expected = [(0, 0, 4), (1, 1, 3), (3, 1, 2), (2, 1, 4)];
    let expected = expected.map(|(pc, taken, target)| [at(pc), taken, at(target), 0, 0, 0, 0]);
    assert_eq!(records("pc taken target", program), expected);
    assert_eq!(records("instruction", program)[2][0], image(program).code[3]);
}

#[test]
fn a_long_alloc_makes_one_record_and_a_fault_none() {
    let program = "_boot:
        la d3, handler
        setc vector, d3
        la d3, user
        setc epc, d3
        eret
    user:
        li d3, 1000
        alloc p2, d3, d3 @1
        lw d3, p2[1000] @1
    handler:";
    assert_eq!(records("pi delta", program), [[1000, 1000, 0, 0, 0, 0, 0]]);
}

#[test]
fn fields_of_the_cycle_model_are_refused_without_it() {
    let mut machine = machine(&image("_start: exit 0"), Engine::Interpreter, 1);
    for field in [Field::Cycle, Field::Misses] {
        let queries = queries(&format!("for opLOAD always collect pc {}; stop;", field.name()));
        assert_eq!(machine.attach(&queries, 0), Err(NeedsTiming(field)));
    }
    assert_eq!(machine.statistics().rpa, None);
}
