//! Input that is cut short, foreign or garbled is an error, never a panic.

use proptest::prelude::*;
use proptest::sample::{Index, select};
use tagfree_asm::{Executable, FileKind, FormatError, Input, Style, disassemble, link};
use tagfree_source::Source;

use crate::{PAIR, assert_mentions, linked, object};

const MACHINE_OFFSET: usize = 18;
const VERSION_OFFSET: usize = 36;

const SOURCES: &[&str] = &[
    include_str!("../cases/data.s"),
    include_str!("../cases/expressions.s"),
    include_str!("../cases/macros.s"),
    include_str!("../cases/operands.s"),
    include_str!("../cases/pseudo.s"),
    include_str!("../cases/wrong_data.s"),
    include_str!("../cases/wrong_names.s"),
    PAIR[0],
    PAIR[1],
];

#[test]
fn a_file_cut_anywhere_is_refused() {
    for file in [linked(&PAIR), object("a.s", PAIR[0])] {
        for length in 0..file.len() {
            assert!(disassemble(&file[..length], Style::Listing).is_err(), "{length}");
            assert!(Executable::read(&file[..length]).is_err(), "{length}");
        }
    }
}

#[test]
fn other_files_are_refused_by_name() {
    for (file, kind) in [(linked(&PAIR), FileKind::Executable), (object("a.s", PAIR[0]), FileKind::Object)] {
        let changed = |offset: usize| {
            let mut file = file.clone();
            file[offset] += 1;
            FileKind::of(&file)
        };
        assert_eq!(FileKind::of(&file), Ok(kind));
        assert_eq!(changed(0), Err(FormatError::NotElf));
        assert_eq!(changed(MACHINE_OFFSET), Err(FormatError::Foreign));
        assert_eq!(changed(VERSION_OFFSET), Err(FormatError::Newer(2)));
    }
    assert_eq!(Executable::read(object("a.s", "")).unwrap_err(), FormatError::NotExecutable);
    let twice = link(&[Input::Object { name: "program", bytes: &linked(&PAIR) }]);
    assert_mentions(twice.unwrap_err(), &["program: an executable, not an object"]);
}

#[test]
fn a_relocation_may_not_change_a_header() {
    let mut file = object("a.s", "_start: ret\n.const\nitself: .object\n.pointers itself\n.endobject");
    // The entry starts with the pointer's offset, 8, and its kind, 2, against symbol 2.
    let entry = file.windows(8).position(|bytes| bytes == [8, 0, 0, 0, 2, 2, 0, 0]).unwrap();
    file[entry] = 0;
    assert_eq!(disassemble(&file, Style::Source), Err(FormatError::Damaged("relocations")));
}

/// Whatever the linker accepts, it must turn into a sound executable.
fn check_link(inputs: &[Input<'_>]) {
    match link(inputs) {
        Ok(linked) => {
            assert!(linked.map().starts_with("Entry"));
            Executable::read(linked.to_bytes()).unwrap().symbols().unwrap();
            let listing = disassemble(&linked.to_bytes(), Style::Source);
            assert!(matches!(listing, Ok(_) | Err(FormatError::Damaged("line table"))), "{listing:?}");
        }
        Err(errors) => assert!(errors.to_string().starts_with("error: ")),
    }
}

fn changes() -> impl Strategy<Value = Vec<(Index, u8)>> {
    prop::collection::vec((any::<Index>(), prop_oneof![0..8_u8, Just(0xff), any::<u8>()]), 1..4)
}

fn garbled(mut bytes: Vec<u8>, changes: &[(Index, u8)]) -> Vec<u8> {
    changes.iter().for_each(|(index, byte)| *index.get_mut(&mut bytes) = *byte);
    bytes
}

proptest! {
    #![proptest_config(ProptestConfig::with_cases(2000))]

    #[test]
    fn garbled_objects_cause_no_panic(changes in changes(), which in 0..2_usize) {
        let mut objects = PAIR.map(|text| object("a.s", text));
        objects[which] = garbled(objects[which].clone(), &changes);
        if let Ok(listing) = disassemble(&objects[which], Style::Source) {
            prop_assert!(listing.contains(".code"));
        }
        check_link(&objects.each_ref().map(|bytes| Input::Object { name: "a.o", bytes }));
    }

    #[test]
    fn garbled_executables_cause_no_panic(changes in changes(), address in 0x1_0000..0x1_0050_u32) {
        let bytes = garbled(linked(&PAIR), &changes);
        let is_sound = disassemble(&bytes, Style::Listing).is_ok();
        if let Ok(program) = Executable::read(bytes) {
            let symbol = program.symbols().map(|symbols| symbols.at(address));
            let line = program.lines().map(|lines| lines.at(address));
            prop_assert!(!is_sound || (symbol.is_ok() && line.is_ok()));
        }
    }

    #[test]
    fn garbled_bytes_of_source_cause_no_panic(text in select(SOURCES), changes in changes()) {
        if let Ok(source) = Source::from_bytes("a.s", garbled(text.into(), &changes)) {
            check_link(&[Input::Source(&source)]);
        }
    }

    #[test]
    fn shuffled_words_of_source_cause_no_panic(
        text in select(SOURCES),
        swaps in prop::collection::vec((any::<Index>(), any::<Index>()), 1..6),
    ) {
        let lines = text.lines().map(|line| line.split("; ").next().unwrap_or_default());
        let mut words: Vec<_> = lines.flat_map(|line| line.split_whitespace().chain(["\n"])).collect();
        for (from, to) in swaps {
            *to.get_mut(&mut words) = *from.get(&words);
        }
        check_link(&[Input::Source(&Source::new("a.s", words.join(" ")))]);
    }
}
