//! Symbols, lines and sections across files, and the linker's errors.

use std::process::Command;

use tagfree_asm::{Input, SymbolKind, link};
use tagfree_isa::layout::{CODE_BASE, CONSTANT_BASE};
use tagfree_source::Source;

use crate::{PAIR, assert_mentions, instructions, linked, object, program, try_link};

/// Where `library.s` lies: after 12 instructions, and after one object of 32 bytes.
const LIBRARY: u32 = CODE_BASE + 48;
const GREETING: u32 = CONSTANT_BASE + 32;

fn words(bytes: &[u8]) -> Vec<u32> {
    bytes.as_chunks().0.iter().copied().map(u32::from_le_bytes).collect()
}

#[test]
fn addresses_are_filled_in_across_files() {
    let program = program(&PAIR);
    let code = (CODE_BASE..).step_by(4).zip(instructions(&program));
    let code: Vec<_> = code.map(|(address, instruction)| instruction.display(address).to_string()).collect();
    let expected = "const p2, 0x2000020 / const p3, 0x2000000 / lui d3, 4 / ori d3, d3, 52 / lui d4, 0 / \
        ori d4, d4, 42 / bne d3, d0, 0x10020 / j 0x10030 / switch d3, 1 / bne d4, d0, 0x10030 / \
        call 0x10030 / j 0x10018 / const p2, 0x2000000";
    assert_eq!(code[..13].join(" / "), expected);
    let root = [12, 8, GREETING, 0, CONSTANT_BASE, CODE_BASE + 24, LIBRARY, 0];
    assert_eq!(words(&program.image().constants[..32]), root);
}

#[test]
fn named_sections_lie_end_to_end() {
    let program = program(&PAIR);
    let notes = program.section("notes").unwrap();
    assert_eq!(words(&notes[..8]), [CODE_BASE, CONSTANT_BASE + 20]);
    assert_eq!((notes[8], words(&notes[9..])), (1, vec![GREETING, 9]));
    assert_eq!(program.section("others"), None);
}

#[test]
fn symbols_are_found_by_name_and_by_address() {
    let program = program(&PAIR);
    let symbols = program.symbols().unwrap();
    let described = |name| symbols.named(name).map(|symbol| (symbol.address, symbol.size, symbol.kind));
    assert_eq!(described("library function"), Some((LIBRARY, 20, SymbolKind::Function)));
    assert_eq!(described("greeting"), Some((GREETING, 14, SymbolKind::Object)));
    assert_eq!(described("again"), Some((CODE_BASE + 24, 0, SymbolKind::Label)));
    assert_eq!(described("ANSWER"), Some((42, 0, SymbolKind::Number)));
    assert_eq!(described("absent"), None);
    let name_at = |address| symbols.at(address).map(|symbol| symbol.name.as_str());
    assert_eq!(name_at(LIBRARY - 4), Some("_start"));
    assert_eq!(name_at(LIBRARY + 16), Some("library function"));
    assert_eq!(name_at(GREETING + 9), Some("greeting"));
    assert_eq!([name_at(LIBRARY + 20), name_at(42), name_at(u32::MAX)], [None; 3]);
}

#[test]
fn lines_are_found_by_address_and_addresses_by_line() {
    let program = program(&PAIR);
    let lines = program.lines().unwrap();
    let line_at = |address| lines.at(address).map(|line| line.to_string());
    assert_eq!(line_at(CODE_BASE + 28).as_deref(), Some("a.s:11"));
    assert_eq!(line_at(LIBRARY + 8).as_deref(), Some("src/Inlined.java:7"));
    assert_eq!([line_at(CODE_BASE - 4), line_at(LIBRARY + 16), line_at(LIBRARY + 20)], [None, None, None]);
    let runs = lines.iter().filter(|(_, line)| line.file.ends_with("Library.java") && line.number == 20);
    assert_eq!(runs.map(|(run, _)| run.start).collect::<Vec<_>>(), [LIBRARY, LIBRARY + 12]);
}

#[test]
fn sources_link_as_their_objects_do() {
    let [a, b] = [Source::new("a.s", PAIR[0]), Source::new("b.s", PAIR[1])];
    assert_eq!(link(&[Input::Source(&a), Input::Source(&b)]).unwrap().to_bytes(), linked(&PAIR));
}

#[test]
fn boot_comes_before_start() {
    let entry = |texts: &[&str]| {
        let program = program(texts);
        (program.image().entry, program.image().supervisor)
    };
    assert_eq!(entry(&["nop\n_start: ret"]), (CODE_BASE + 4, false));
    assert_eq!(entry(&["_start: ret", "_boot: la d3, _start"]), (CODE_BASE + 4, true));
}

#[test]
fn errors_name_both_places() {
    let errors = |texts: &[&str]| try_link(texts).unwrap_err();
    assert_mentions(errors(&["_start: ret", "\n  _start: ret"]), &["both a.o and b.o", "b.s:2:3", "a.s:1:1"]);
    assert_mentions(errors(&["_start: call f", "\nf: ret"]), &["a.s:1:14", "b.s:2:1", "add `.global f`"]);
    assert_mentions(errors(&["_start: call mian", ".global main\nmain: ret"]), &["mean `main`?", "b.s:2:1"]);
    assert_mentions(errors(&["main: ret"]), &["no `_start` label in a.o", "a.s:1:1"]);
    assert_mentions(errors(&["ret\n_start:"]), &["followed by an instruction", "a.s:2:1"]);
    let (code, text) = (".global f\nf: ret", ".global f\n.const\nf: .string \"0123456789\"");
    assert_mentions(errors(&["_start: const p2, f", code]), &["`f` is not a constant object", "b.s:2:1"]);
    assert_mentions(errors(&["_start: const p2, f + 8", text]), &["`f+8` is not a constant object"]);
    assert_mentions(errors(&["_start: call f", text]), &["not the address of an instruction", "a.s:1:14"]);
    assert_mentions(errors(&["_start: call f\nconst p2, f", code]), &["wrong is at a.s:2"]);
    let far = "_start: switch d3, 1\nbeqi d3, 0, f\n.rept 600\nnop\n.endrept";
    assert_mentions(errors(&[far, code]), &["too far away", "a.s:2:13"]);
}

#[test]
fn the_map_shows_inputs_and_symbols() {
    let map = try_link(&PAIR).unwrap().map();
    let map = map.split_whitespace().collect::<Vec<_>>().join(" ");
    assert_mentions(
        map,
        &["Entry 00010000", "00010030 20 b.o 00010030 20 library function (global)", "ANSWER"],
    );
}

#[test]
fn queries_become_the_words_that_load_them() {
    let queries = "for opSTORE 1 always collect op1, op2;\nsend 0; stop;\n";
    let text = format!("_start: ret\n.const\n.object\n.rpa\n{queries}.ENDRPA ; done\n.endobject");
    let expected = tagfree_rpa_asm::compile(&Source::new("q.rpa", queries)).unwrap().words();
    assert_eq!(words(&program(&[&text]).image().constants[8..])[..expected.len()], expected);
}

#[test]
fn readelf_has_no_complaint() {
    let readelf = |option: &str, bytes: Vec<u8>| {
        let file = tempfile::NamedTempFile::new().unwrap();
        std::fs::write(&file, bytes).unwrap();
        let output = Command::new("readelf").args(["-W", option]).arg(file.path()).output();
        let output = output.expect("this test needs readelf, from binutils");
        assert_eq!((output.status.code(), &*String::from_utf8_lossy(&output.stderr)), (Some(0), ""));
        String::from_utf8(output.stdout).unwrap().split_whitespace().collect::<Vec<_>>().join(" ")
    };
    assert_mentions(readelf("-a", object("a.s", PAIR[0])), &["ELF32", ".rela.text", "UND greeting"]);
    assert_mentions(readelf("-a", object("empty.s", "")), &["Relocatable"]);
    assert_mentions(readelf("-a", linked(&PAIR)), &["EXEC", "00010030 20 FUNC GLOBAL"]);
    assert_mentions(
        readelf("--debug-dump=decodedline", linked(&PAIR)),
        &["a.s 6 0x10000", "Inlined.java 7 0x10038"],
    );
}
