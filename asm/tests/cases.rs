//! Runs each file of `tests/cases`, in which a line says in its comment what it must lead to:
//!
//! - `; error: WORDS`: an error on this line, whose text holds the words. `...` separates several phrases.
//! - `; makes: A / B`: exactly these instructions, written as a listing writes them.
//! - `; holds: 01 02`: the object whose label is on this line has these bytes after its header.

use std::collections::BTreeMap;
use std::path::Path;

use tagfree_asm::{Executable, Input, link};
use tagfree_isa::Instruction;
use tagfree_isa::layout::{CODE_BASE, CONSTANT_BASE};
use tagfree_source::{Diagnostics, Source};

fn expectations<'a>(source: &'a Source, kind: &str) -> BTreeMap<usize, &'a str> {
    let lines = (1..).zip(source.text().lines());
    lines.filter_map(|(number, line)| Some((number, line.split_once(&format!("; {kind}: "))?.1))).collect()
}

fn check_errors(source: &Source, errors: &Diagnostics, faults: &mut Vec<String>) {
    let mut expected = expectations(source, "error");
    for error in errors.iter() {
        let phrases = error.place().and_then(|(_, position)| expected.remove(&position.line));
        // The error quotes its line, and with it the comment, which would match anything.
        let text = error.to_string();
        let text: String = text.lines().filter(|line| !line.contains(" error: ")).collect();
        if !phrases.is_some_and(|phrases| phrases.split(" ... ").all(|phrase| text.contains(phrase))) {
            faults.push(format!("not the error expected:\n{error}"));
        }
    }
    faults.extend(expected.keys().map(|line| format!("{}:{line}: no error", source.name())));
}

fn check_program(source: &Source, program: &Executable, faults: &mut Vec<String>) {
    let (symbols, mut made) = (program.symbols().unwrap(), BTreeMap::<_, Vec<_>>::new());
    for (address, &word) in (CODE_BASE..).step_by(4).zip(&program.image().code) {
        let name = |address| symbols.starting_at(address).map(|symbol| symbol.name.clone());
        let text = Instruction::decode(word).map(|it| it.display_with(address, name).to_string());
        let line = program.lines().unwrap().at(address).unwrap().number as usize;
        made.entry(line).or_default().push(text.unwrap_or_else(|| format!("{word:#x}")));
    }
    let mut compare = |line, found: String, expected| {
        faults.extend((found != expected).then(|| format!("{}:{line}: found {found}", source.name())));
    };
    for (line, expected) in expectations(source, "makes") {
        compare(line, made.get(&line).map_or("nothing".to_owned(), |made| made.join(" / ")), expected);
    }
    for (line, expected) in expectations(source, "holds") {
        let object = symbols.named(source.line(line).unwrap().split(':').next().unwrap()).unwrap();
        let bytes = &program.image().constants[(object.address - CONSTANT_BASE) as usize + 8..];
        let bytes: Vec<_> =
            bytes[..object.size as usize - 8].iter().map(|byte| format!("{byte:02x}")).collect();
        compare(line, bytes.join(" "), expected);
    }
}

#[test]
fn each_line_leads_to_what_its_comment_says() {
    let mut faults = Vec::new();
    for entry in Path::new("tests/cases").read_dir().unwrap() {
        let source = Source::load(entry.unwrap().path()).unwrap();
        let kinds = ["error", "makes", "holds"];
        assert!(kinds.iter().any(|kind| !expectations(&source, kind).is_empty()), "{}", source.name());
        match link(&[Input::Source(&source)]) {
            Ok(linked) => {
                check_errors(&source, &Diagnostics::new(), &mut faults);
                check_program(&source, &Executable::read(linked.to_bytes()).unwrap(), &mut faults);
            }
            Err(errors) => check_errors(&source, &errors, &mut faults),
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}
