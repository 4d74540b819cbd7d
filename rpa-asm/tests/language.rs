//! What the assembler makes of good and bad files. What the instructions then do is tested on the machine.

use proptest::prelude::*;
use tagfree_isa::rpa::Queries;
use tagfree_rpa_asm::{compile, listing};
use tagfree_source::{Diagnostics, Source};

const FIGURE_2: &str = "for opSTORE 1 always collect op1 op2;\nif op1 <> 0 then send 3 stop else stop;\n";

fn assemble(text: &str) -> Result<Queries, Diagnostics> {
    compile(&Source::new("query.rpa", text))
}

fn first_error(text: &str) -> String {
    assemble(text).unwrap_err().iter().next().unwrap().message().to_owned()
}

/// The instructions for `if CONDITION then send 0 stop else stop`.
fn instructions(condition: &str) -> Vec<String> {
    let text = format!("for opSTORE always collect op1 op2 op3; if {condition} then send 0 stop else stop;");
    let queries = assemble(&text).unwrap();
    let described = queries.instructions.iter().enumerate();
    described.map(|(at, instruction)| instruction.describe(at, queries.entries.values().next())).collect()
}

#[test]
fn figure_2_is_one_row_and_one_instruction() {
    let expected = "\
PCR    group       selection  query     QPC
0x01a  opSTORE 1   0000000c   00001100    0  always collect op1 op2

PCR    QPC  instruction
0x200    0  1801c003_00000000  if op1 <> 0 then send 3 stop else stop
";
    assert_eq!(listing(&assemble(FIGURE_2).unwrap()), expected);
}

#[test]
fn other_spellings_mean_the_same() {
    let spelt = "# it's (a) comment\r\nconst Pool = (1 << 2) - 1; const BITS = 0b1; /* for; */\r\n\
                 FOR OPSTORE\u{a0}BITS ALWAYS COLLECT OP1, Op2;;\t\
                 IF 0 != op1.W THEN SEND Pool STOP ELSE STOP; // end";
    assert_eq!(assemble(spelt), assemble(FIGURE_2));
}

#[test]
fn a_class_without_profile_bits_stands_for_all_four() {
    let queries = assemble("for opJMP, opLOAD 0 2 opALU * every 1_000 collect pc; stop;").unwrap();
    let groups: Vec<_> = queries.entries.keys().map(|group| group.index()).collect();
    assert_eq!(groups, [0, 1, 2, 3, 8, 10, 16, 17, 18, 19]);
    assert!(queries.entries.values().all(|entry| entry.period == 1000));
}

#[test]
fn a_clause_is_split_only_when_it_does_not_fit() {
    for fits in
        ["op1 = 5 and op2 < 5", "op1 <> 0 and op2.b1 set 7", "op1 < op2 and every 9", "op1 >= 1 << 30"]
    {
        assert_eq!(instructions(fits).len(), 1, "{fits}");
    }
    for split in ["op1 = 5 and op2 = 6", "op1 = 0 and op3 = 0", "op1.b0 = 0 and op1.b1 = 0"] {
        assert_eq!(instructions(split).len(), 2, "{split}");
    }
    assert_eq!(
        instructions("op1 = 0xdead_beef"),
        ["if op1.h1 = 0xdead then goto 1 else stop", "if op1.h0 = 0xbeef then send 0 stop else stop"]
    );
}

#[test]
fn the_table_holds_256_instructions() {
    let query = |class: &str, count: usize| {
        format!("for {class} always collect pc; {} stop;", "if pc = 1 then send 1 stop;".repeat(count))
    };
    assert_eq!(assemble(&(query("opJMP", 200) + &query("opALU", 56))).unwrap().instructions.len(), 256);
    assert!(first_error(&(query("opJMP", 200) + &query("opALU", 57))).contains("table overflows"));
    assert!(first_error(&query("opJMP", 10_000)).contains("table overflows"));
}

#[test]
fn depth_is_limited() {
    for (open, close, deepest) in [("not ", "", 2490), ("(", ")", 1240), ("- ", "", 2490)] {
        let nested = |depth: usize| {
            let (open, close) = (open.repeat(depth), close.repeat(depth));
            format!("for opJMP always collect pc; if {open} 1 = pc {close} then stop else stop;")
        };
        assert_eq!(assemble(&nested(deepest)).unwrap().instructions.len(), 1);
        assert!(first_error(&nested(100_000)).contains("tokens"));
    }
}

#[test]
fn a_file_without_a_query_is_refused() {
    for text in ["", "// nothing", "const A = 1;"] {
        assert_eq!(first_error(text), "there is no query here");
    }
}

#[test]
fn each_error_stands_on_its_line() {
    for file in std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/errors")).unwrap() {
        let source = Source::load(file.unwrap().path()).unwrap();
        let lines = (1..).zip(source.text().lines());
        let expected: Vec<_> =
            lines.filter_map(|(at, line)| Some((at, line.split_once("// error: ")?.1))).collect();
        let errors = compile(&source).unwrap_err();
        assert_eq!(errors.iter().count(), expected.len(), "{errors}");
        for (error, (line, words)) in errors.iter().zip(expected) {
            let is_right = error.place().unwrap().1.line == line && error.message().contains(words);
            assert!(is_right, "expected {words:?} on line {line}, not:\n{error}");
        }
    }
}

proptest! {
    #[test]
    fn a_damaged_file_gives_queries_or_placed_errors(
        edits in prop::collection::vec((any::<prop::sample::Index>(), 0..4usize, "[ -~é\n]{0,3}"), 1..4),
    ) {
        let mut text: Vec<char> = "const N = 3 << 1; for opLOAD 1 every N collect pc op1 op2; \
            a: if op1.h0 < -N unsigned or not pc = op2 then send 1 goto b; b: send N stop;".chars().collect();
        for (place, length, insert) in edits {
            let start = place.index(text.len());
            text.splice(start..(start + length).min(text.len()), insert.chars());
        }
        match assemble(&String::from_iter(text)) {
            Ok(queries) => prop_assert!(!queries.instructions.is_empty()),
            Err(errors) => prop_assert!(errors.to_string().contains("query.rpa:")),
        }
    }
}
