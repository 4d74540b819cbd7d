//! Random queries, assembled and run on the machine, send what a direct evaluation of their source sends.

use std::fmt;
use std::sync::LazyLock;

use proptest::prelude::*;
use proptest::sample::select;
use tagfree_isa::Image;
use tagfree_source::Source;

use crate::{image, messages, queries};

/// For `xor`, `op1` and `op2` are free. `result` lies on the same side of the record as `op1`.
const FIELDS: [&str; 3] = ["op1", "op2", "result"];
/// The suffix, the lowest bit and the width.
const PARTS: [(&str, u32, u32); 7] = [
    ("", 0, 32),
    (".h0", 0, 16),
    (".h1", 16, 16),
    (".b0", 0, 8),
    (".b1", 8, 8),
    (".b2", 16, 8),
    (".b3", 24, 8),
];
const RELATIONS: [&str; 10] = ["=", "<>", "<", "<=", ">", ">=", "set", "clear", "not set", "not clear"];
/// Words are made of these, so that comparisons often turn on a tie or a sign.
const HALVES: [u32; 7] = [0, 1, 0x7f80, 0x7fff, 0x8000, 0x8001, 0xffff];

type Inputs = [u32; 3];

fn words() -> Vec<u32> {
    HALVES.iter().flat_map(|high| HALVES.map(|low| high << 16 | low)).collect()
}

/// Takes the exclusive-or of every two words.
static PROGRAM: LazyLock<Image> = LazyLock::new(|| {
    let table: String = words().iter().map(|word| format!(".word {word}\n")).collect();
    image(&format!(
        ".const\nwords: .object\n{table}.endobject\n.code
        _start:
            const p2, words
            delta d7, p2
        1:  li d6, 0
        2:  lw d3, p2[d5]
            lw d4, p2[d6]
            xor d3, d3, d4 @1
            addi d6, d6, 4
            bltu d6, d7, 2b
            addi d5, d5, 4
            bltu d5, d7, 1b
            exit 0"
    ))
});

#[derive(Clone, Copy, Debug)]
enum Operand {
    Field(usize, (&'static str, u32, u32)),
    Constant(i64),
}

#[derive(Clone, Debug)]
enum Condition {
    Compare { left: Operand, relation: &'static str, right: Operand, unsigned: bool },
    Certain,
    Not(Box<Condition>),
    And(Box<[Condition; 2]>),
    Or(Box<[Condition; 2]>),
}

#[derive(Clone, Debug)]
struct Actions {
    pools: Vec<u8>,
    /// How many clauses further on to go, or 0 to stop. Going past the last also stops.
    advance: usize,
}

#[derive(Clone, Debug)]
struct Clause {
    arms: Vec<(Condition, Actions)>,
    otherwise: Actions,
}

impl Condition {
    fn holds(&self, inputs: &Inputs) -> bool {
        match self {
            &Self::Compare { left, relation, right, unsigned } => {
                compare(inputs, left, relation, right, unsigned)
            }
            Self::Certain => true,
            Self::Not(inner) => !inner.holds(inputs),
            Self::And(terms) => terms.iter().all(|term| term.holds(inputs)),
            Self::Or(terms) => terms.iter().any(|term| term.holds(inputs)),
        }
    }
}

fn compare(inputs: &Inputs, left: Operand, relation: &str, right: Operand, unsigned: bool) -> bool {
    let (Operand::Field(_, (.., width)), _) = (left, right) else {
        let mirror = relation.chars().map(|sign| [sign, '>', '<'][" <>".find(sign).unwrap_or(0)]);
        return compare(inputs, right, &mirror.collect::<String>().replace("><", "<>"), left, unsigned);
    };
    let too_large = matches!(right, Operand::Constant(number) if number >= 1 << (width - 1));
    let signed = ["<", "<=", ">", ">="].contains(&relation) && !unsigned && !too_large;
    let [left, right] = [left, right].map(|operand| {
        let (number, width) = match operand {
            Operand::Field(field, (_, from, width)) => (i64::from(inputs[field] >> from), width),
            Operand::Constant(number) => (number, width),
        };
        let number = number.rem_euclid(1 << width);
        if signed && number >= 1 << (width - 1) { number - (1 << width) } else { number }
    });
    match relation {
        "=" => left == right,
        "<>" => left != right,
        "<" => left < right,
        "<=" => left <= right,
        ">" => left > right,
        ">=" => left >= right,
        "set" => right & !left == 0,
        "not set" => right & !left != 0,
        "clear" => right & left == 0,
        _ => right & left != 0,
    }
}

fn evaluate(clauses: &[Clause], inputs: &Inputs) -> Vec<u8> {
    let (mut at, mut pools) = (0, Vec::new());
    while let Some(Clause { arms, otherwise }) = clauses.get(at) {
        let actions =
            arms.iter().find(|(test, _)| test.holds(inputs)).map_or(otherwise, |(_, actions)| actions);
        pools.extend(&actions.pools);
        at = if actions.advance == 0 { clauses.len() } else { at + actions.advance };
    }
    pools
}

impl fmt::Display for Operand {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Field(field, (suffix, ..)) => write!(out, "{}{suffix}", FIELDS[*field]),
            Self::Constant(number) => write!(out, "{number}"),
        }
    }
}

impl fmt::Display for Condition {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Compare { left, relation, right, unsigned } => {
                write!(out, "{left} {relation} {right}{}", if *unsigned { " unsigned" } else { "" })
            }
            Self::Certain => write!(out, "every 1"),
            Self::Not(inner) => write!(out, "not ({inner})"),
            Self::And(terms) => write!(out, "{} and {}", terms[0], terms[1]),
            Self::Or(terms) => write!(out, "({} or {})", terms[0], terms[1]),
        }
    }
}

/// With `backwards` the clauses are written last first, so that every `goto` goes up the page.
fn source(clauses: &[Clause], backwards: bool) -> String {
    let clause = |(at, Clause { arms, otherwise }): (usize, &Clause)| {
        let actions = |Actions { pools, advance }: &Actions| {
            let sends: String = pools.iter().map(|pool| format!("send {pool} ")).collect();
            match advance {
                _ if *advance == 0 || at + advance >= clauses.len() => sends + "stop",
                1 if !backwards && !sends.is_empty() => sends,
                _ => format!("{sends}goto c{}", at + advance),
            }
        };
        let arms: String =
            arms.iter().map(|(test, then)| format!("if {test} then {} else ", actions(then))).collect();
        let whole = format!("c{at}: {arms}{};\n", actions(otherwise));
        if backwards { whole } else { whole.replace(&format!(" else goto c{};", at + 1), ";") }
    };
    let mut lines: Vec<_> = clauses.iter().enumerate().map(clause).collect();
    if backwards {
        lines.reverse();
    }
    format!("for opALU 1 always collect {};\ngoto c0;\n{}", FIELDS.join(" "), lines.concat())
}

fn comparison() -> impl Strategy<Value = Condition> {
    let part = || prop_oneof![Just(PARTS[0]), select(&PARTS[..])];
    let other = prop::option::weighted(0.25, (0..FIELDS.len(), part()));
    let bits = prop_oneof![4 => select(words()), 1 => any::<u32>()];
    ((0..FIELDS.len(), part()), select(&RELATIONS[..]), other, bits, any::<[bool; 3]>()).prop_map(
        |((field, part), relation, other, bits, [unsigned, negative, mirrored])| {
            let (_, from, width) = part;
            let number = i64::from(bits >> from) % (1 << width);
            let number = if negative && number >= 1 << (width - 1) { number - (1 << width) } else { number };
            let left = Operand::Field(field, part);
            let right = other.map_or(Operand::Constant(number), |(field, part)| Operand::Field(field, part));
            let (left, right) = if mirrored && relation.len() <= 2 { (right, left) } else { (left, right) };
            Condition::Compare { left, relation, right, unsigned }
        },
    )
}

fn clauses() -> impl Strategy<Value = Vec<Clause>> {
    let condition =
        prop_oneof![15 => comparison(), 1 => Just(Condition::Certain)].prop_recursive(3, 6, 2, |inner| {
            let pair = || [inner.clone(), inner.clone()].prop_map(Box::new);
            let not = inner.clone().prop_map(|inner| Condition::Not(Box::new(inner)));
            prop_oneof![not, pair().prop_map(Condition::And), pair().prop_map(Condition::Or)]
        });
    let actions = || {
        let pools = prop::collection::vec(0..16u8, 0..3);
        (pools, select(&[0, 1, 1, 2, 3][..])).prop_map(|(pools, advance)| Actions { pools, advance })
    };
    let arms = prop::collection::vec((condition, actions()), 0..3);
    prop::collection::vec((arms, actions()).prop_map(|(arms, otherwise)| Clause { arms, otherwise }), 1..5)
}

proptest! {
    #[test]
    fn the_machine_sends_what_the_source_says(clauses in clauses(), backwards: bool) {
        let text = source(&clauses, backwards);
        let sent = messages(&PROGRAM, &[&queries(&text)], 0);
        let mut sent = sent.iter().map(|message| (message.pool, [0, 1, 2].map(|word| message.record[word])));
        for inputs in words().into_iter().flat_map(|a| words().into_iter().map(move |b| [a, b, a ^ b])) {
            for pool in evaluate(&clauses, &inputs) {
                prop_assert_eq!(sent.next(), Some((pool, inputs)), "\n{}", text);
            }
        }
        prop_assert_eq!(sent.next(), None, "\n{}", text);
    }
}

#[test]
fn figure_2_sends_the_stores_that_are_not_null() {
    let figure_2 =
        Source::load(concat!(env!("CARGO_MANIFEST_DIR"), "/../samples/rpa/store-barrier.rpa")).unwrap();
    let program = "_start:
            li d3, 1000
            alloc p2, 1, 4
        1:  sp p2, p2[0] @1
            sp p0, p2[0] @1
            sp p2, p2[0]
            sw d3, p2[0]
            addi d3, d3, -1
            bnez d3, 1b
            exit 0";
    let sent = messages(&image(program), &[&queries(figure_2.text())], 0);
    assert_eq!(sent.len(), 1000);
    assert!(
        sent.iter().all(|sent| sent.pool == 3 && sent.record[0] != 0 && sent.record[0] == sent.record[1])
    );
}
