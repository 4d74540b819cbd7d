//! The assembler, the listing and the image, on good input and bad.

use proptest::prelude::*;
use tagfree_gcucode::{MicroInstruction, Microprogram, ProgramError, assemble};
use tagfree_source::Source;

fn meyer_as(bytes: impl Into<Vec<u8>>) -> Vec<MicroInstruction> {
    assemble(&Source::from_bytes("saved.ucode", bytes).unwrap()).unwrap().words().to_vec()
}

fn errors(text: &str) -> String {
    assemble(&Source::new("bad.ucode", text)).unwrap_err().to_string()
}

#[test]
fn each_error_is_reported_on_its_line() {
    let text = include_str!("errors.ucode");
    let expected: Vec<_> = (1..)
        .zip(text.lines())
        .filter_map(|(line, text)| Some((line, text.split_once("; error: ")?.1)))
        .collect();
    let found = assemble(&Source::new("errors.ucode", text)).unwrap_err();
    assert_eq!(found.iter().count(), expected.len(), "{found}");
    for (error, (line, message)) in found.iter().zip(expected) {
        assert_eq!((error.place().unwrap().1.line, error.message()), (line, message));
    }
}

#[test]
fn the_whole_program_is_checked() {
    assert!(errors("; nothing").contains("bad.ucode: the microprogram has no micro-instructions"));
    assert!(errors("free = 0").contains("could run past the last"));
    assert!(errors("here: call here").contains("could run past the last"));
    assert!(errors("release, halt").contains("no handler"));
    assert!(errors("halt\nend:").contains("no micro-instruction follows"));
    assert!(errors(&"halt\n".repeat(513)).contains("bad.ucode:513:1"));
    assert!(errors("fre = 0, halt").contains("did you mean `free`?"));
    let names: Vec<_> = (0..25).map(|number| format!("x{number}")).collect();
    assert!(errors(&format!(".register {}\nhalt", names.join(", "))).contains("only 24 general registers"));
}

#[test]
fn the_way_a_file_is_saved_does_not_matter() {
    let (text, meyer) = (Microprogram::MEYER_SOURCE, Microprogram::meyer());
    let utf16 = "\u{feff}".encode_utf16().chain(text.encode_utf16()).flat_map(u16::to_le_bytes);
    assert_eq!(meyer_as(utf16.collect::<Vec<_>>()), meyer.words());
    assert_eq!(meyer_as(format!("\u{feff}{}", text.replace('\n', "\r\n").trim_end())), meyer.words());
    assert_eq!(meyer_as(text.to_ascii_uppercase().replace("    ", "\t")), meyer.words());
    assert_eq!(meyer_as(text.replace(" = ", "\u{a0}= ")), meyer.words());
    assert_eq!(meyer_as([b"; \"caf\xe9 [\n", text.as_bytes()].concat()), meyer.words());
}

#[test]
fn listings_assemble_to_the_same_words() {
    let meyer = Microprogram::meyer();
    let loaded = Microprogram::from_image(&meyer.image()).unwrap();
    for program in [&meyer, &loaded] {
        let again = assemble(&Source::new("listing", program.listing().to_string())).unwrap();
        assert_eq!(again.image(), meyer.image());
    }
}

#[test]
fn every_form_survives_encoding_and_display() {
    let mut lines: Vec<_> = [
        "nop",
        "a = [b - 128], a = -4096, unlock, release, if a & 0x80000000 resume",
        "(a, request) = locked [b + 124], b = a, call barrier",
        "[scan++] = (b, a), return",
        "a = root[b], goto barrier",
        "root[a] = b, halt",
    ]
    .map(String::from)
    .into();
    lines.extend(
        ["+", "-", "&", "|", "^", "<<", ">>"].map(|operation| format!("a = b {operation} 0xdeadbeef")),
    );
    lines.extend(["==", "!=", "<", "<=", ">", ">="].map(|test| format!("if b {test} free halt")));
    let text = format!(".register a, b\n{}\nbarrier: halt", lines.join("\n"));
    let program = assemble(&Source::new("forms", text)).unwrap();
    assert_eq!(Microprogram::from_image(&program.image()).unwrap().words(), program.words());
    for (address, line) in (0..).zip(lines) {
        assert_eq!(program.display(address).to_string(), line);
    }
}

#[test]
fn the_image_format_is_fixed() {
    let image = assemble(&Source::new("one", "free = 1, halt")).unwrap().image();
    let word: u128 = 1 << 26 | 25 << 30 | 1 << 40 | 1 << 41 | 5 << 75;
    assert_eq!(image, [&b"\x7fTFUCODE\x01\0\0\0\x01\0\xff\xff"[..], &word.to_le_bytes()].concat());

    let changed = |at: usize, byte| {
        let mut image = image.clone();
        image[at] = byte;
        Microprogram::from_image(&image).unwrap_err()
    };
    assert_eq!(changed(0, b'x'), ProgramError::NotAnImage);
    assert_eq!(changed(8, 2), ProgramError::Version(2));
    assert_eq!(changed(12, 2), ProgramError::Damaged);
    assert_eq!(changed(15, 0), ProgramError::BadTarget(255));
    assert_eq!(changed(16, 7), ProgramError::BadWord(0));
}

proptest! {
    #[test]
    fn a_damaged_image_is_refused_or_read_exactly(at: prop::sample::Index, byte: u8, cut: bool) {
        let mut image = Microprogram::meyer().image();
        let at = at.index(image.len());
        image[at] = byte;
        if cut {
            prop_assert!(Microprogram::from_image(&image[..at]).is_err());
        } else if let Ok(program) = Microprogram::from_image(&image) {
            prop_assert_eq!(program.image(), image);
        }
    }

    #[test]
    fn a_damaged_source_gets_a_place_or_a_listing(edits: Vec<(prop::sample::Index, u8)>) {
        let mut bytes = Microprogram::MEYER_SOURCE.as_bytes().to_vec();
        for (at, byte) in edits.into_iter().take(3) {
            *at.get_mut(&mut bytes) = byte.max(1);
        }
        match assemble(&Source::from_bytes("damaged.ucode", bytes).unwrap()) {
            Ok(program) => prop_assert_eq!(meyer_as(program.listing().to_string()), program.words()),
            Err(errors) => prop_assert!(errors.to_string().contains("damaged.ucode:")),
        }
    }
}

#[test]
fn only_the_first_of_many_unknown_labels_are_searched_for() {
    let text: String = (0..20_000).map(|number| format!("here{number}: goto there{number}\n")).collect();
    let report = errors(&text);
    assert_eq!(report.matches("did you mean").count(), 50);
    assert!(report.contains("unknown label `there999`") && report.ends_with("stopped after 1000 errors"));
}
