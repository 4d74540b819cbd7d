//! Conditional branches reach their labels at any distance.

use std::fmt::Write;

use proptest::prelude::*;
use tagfree_isa::layout::CODE_BASE;
use tagfree_isa::{Class, Instruction, Op};

use crate::{instructions, program};

fn nops(count: usize) -> String {
    format!(".rept {count}\nnop\n.endrept\n")
}

#[test]
fn a_branch_is_long_only_when_it_must_be() {
    let first = |gap| instructions(&program(&[&format!("_start: beqi d3, 1, 1f\n{}1: ret", nops(gap))]))[0];
    assert_eq!((first(510).op, first(510).second), (Op::Beqi, 511));
    assert_eq!((first(511).op, first(511).second), (Op::Bnei, 2));
    let last =
        |gap| instructions(&program(&[&format!("_start:\n{}beqi d3, 1, _start", nops(gap))])).pop().unwrap();
    assert_eq!((last(512).op, last(512).second), (Op::Beqi, -512));
    assert_eq!((last(513).op, last(513).second), (Op::Jump, -514));
}

#[test]
fn every_long_branch_tests_the_opposite() {
    for &op in Op::ALL.iter().filter(|op| op.spec().class == Class::Branch) {
        let branch = Instruction { registers: [3, 0, 0, 0], profile: 1, ..Instruction::new(op) };
        let text = branch.display_with(0, |_| Some("far".to_owned())).to_string();
        let made = instructions(&program(&[&format!("_start: {text}"), ".global far\nfar: ret"]));
        let swaps = [("beq", "bne"), ("bne", "beq"), ("blt", "bge"), ("bge", "blt")];
        let (old, new) = swaps.into_iter().find(|(old, _)| text.starts_with(old)).unwrap();
        assert_eq!(made[0].display(0).to_string(), text.replace(old, new).replace("far", "0x8"));
        assert_eq!((made[1].op, made[1].second), (Op::Jump, 1));
    }
}

/// Checks a program in which each branch has a label, leads to the label given, and is followed by a gap.
fn check_reach(branches: &[(usize, usize)]) {
    let mut text = "_start:\n".to_owned();
    for (index, (target, gap)) in branches.iter().enumerate() {
        write!(text, "at{index}: beqi d3, 0, at{target}\n{}", nops(*gap)).unwrap();
    }
    let program = program(&[&text]);
    let address = |index| program.symbols().unwrap().named(&format!("at{index}")).unwrap().address;
    let code = instructions(&program);
    for (index, &(target, _)) in branches.iter().enumerate() {
        let at = |address| code[(address - CODE_BASE) as usize / 4];
        let leap = address(index) + if at(address(index)).op == Op::Bnei { 4 } else { 0 };
        assert_eq!(at(leap).target(leap), address(target));
    }
}

#[test]
fn a_chain_in_which_each_long_branch_makes_another_is_right() {
    // Each branch just reaches the one after the next, until the next grows. The last ones lead far back.
    let branch = |index: usize| (if index < 38 { index + 2 } else { 0 }, 254 + index % 2);
    check_reach(&(0..40).map(branch).collect::<Vec<_>>());
}

proptest! {
    #![proptest_config(ProptestConfig::with_cases(64))]

    #[test]
    fn any_branches_reach_their_labels(branches in prop::collection::vec((0..30_usize, 0..100_usize), 30)) {
        check_reach(&branches);
    }
}
