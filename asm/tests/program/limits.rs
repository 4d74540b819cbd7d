//! What is beyond a limit is refused by name, and what is within it works.

use tagfree_asm::assemble;
use tagfree_source::{Diagnostics, Source};

use crate::{assert_mentions, instructions, program};

fn refusal(text: &str) -> Diagnostics {
    assemble(&Source::new("a.s", text)).unwrap_err()
}

#[test]
fn runaway_macros_are_stopped() {
    assert_mentions(refusal(".macro m\nm\nm\n.endmacro\nm"), &["nested more than 256 deep"]);
    assert_mentions(refusal(".macro m a\nm \\a \\a\n.endmacro\nm 1"), &["more than 65536 tokens"]);
    assert_mentions(refusal(".rept 1 << 30\n.endrept"), &["more than 20000000 tokens"]);
    assert_mentions(refusal(".rept 10000\n.rept 10000\n.endrept\n.endrept"), &["more than 20000000 tokens"]);
}

#[test]
fn an_error_keeps_only_the_ends_of_a_long_text() {
    let long = "é".repeat(200_000);
    let errors = refusal(&format!(".rept 1000\n.error \"start {long} end\"\n.endrept"));
    let message = errors.iter().next().unwrap().message();
    assert!(
        message.len() < 4000 && message.starts_with("start é") && message.ends_with("é end"),
        "{message}"
    );
    assert!(refusal(&format!("_start: {}", "x".repeat(400_000))).to_string().len() < 10_000);
}

#[test]
fn blocks_left_open_are_named() {
    assert_mentions(refusal("nop\n.macro m\nnop"), &["no `.endmacro`", "a.s:2:1"]);
    assert_mentions(refusal(".rept 2\nnop"), &["no `.endrept`"]);
    assert_mentions(refusal(".if 0\nnop"), &["no `.endif`"]);
    assert_mentions(refusal(".macro m\n.endif\n.endmacro\n.if 1\nm\n.endif"), &["needs an `.if`"]);
    assert_mentions(refusal(".rpa\n"), &["no `.endrpa`"]);
}

#[test]
fn expressions_may_be_long_but_not_deep() {
    let nested = |depth| format!("_start: movi d3, {}7{}", "(".repeat(depth), ")".repeat(depth));
    assert_eq!(instructions(&program(&[&nested(256)]))[0].immediate, 7);
    assert_mentions(refusal(&nested(100_000)), &["nest more than 256 deep"]);
    let long = format!("_start: movi d3, {}0{}", "-".repeat(100_000), "+1".repeat(100_000));
    assert_eq!(instructions(&program(&[&long]))[0].immediate, 100_000);
    assert_mentions(refusal("li w3, 1 << 64 << 64"), &["overflows"]);
}

#[test]
fn names_used_before_their_definitions_are_worked_out_once() {
    let chain = |length: usize| {
        let links: String = (0..length).map(|n| format!("n{n} = (n{0} + n{0}) / 2 + 1\n", n + 1)).collect();
        format!("_start: movi d3, n0\n{links}n{length} = 0")
    };
    assert_eq!(instructions(&program(&[&chain(256)]))[0].immediate, 256);
    assert_mentions(refusal(&chain(257)), &["chain of more than 256"]);
}

#[test]
fn sections_have_limits() {
    assert_mentions(
        refusal(".const\n.object\n.zero 1 << 25"),
        &["constant objects are too large", "33554432"],
    );
    assert_mentions(refusal(".section s\n.zero 0xffff_ffff"), &["named sections are too large"]);
    assert_mentions(
        refusal(&(0..1000).map(|n| format!(".section s{n}\n")).collect::<String>()),
        &["1000 sections"],
    );
    let half = ".const\n.object\n.zero 1 << 24\n.endobject";
    assert_mentions(crate::try_link(&["_start: ret", half, half]).unwrap_err(), &["with c.o", "too large"]);
}

#[test]
fn a_file_of_another_kind_gets_a_bounded_report() {
    let errors = refusal(&"public static void\n".repeat(100_000));
    assert_eq!((errors.iter().len(), errors.is_full()), (Diagnostics::LIMIT, true));
}
