//! Files as editors save them give the same text, or a message that names the cause.

use tagfree_source::{Diagnostic, Diagnostics, Position, Source, closest};

const CLEAN: &str = "add d3, d4 ; π\n.ascii \"a\u{a0}b\"\n";

fn text(bytes: impl Into<Vec<u8>>) -> String {
    Source::from_bytes("a.s", bytes).unwrap().text().to_owned()
}

#[test]
fn line_ends_marks_and_spaces_make_no_difference() {
    for saved in [
        CLEAN.replace('\n', "\r\n"),
        CLEAN.replace('\n', "\r"),
        CLEAN.replace(' ', "\u{a0}"),
        CLEAN.replace("d3", "d3\u{200b}"),
        CLEAN.trim_end().to_owned(),
        format!("\u{feff}{CLEAN}"),
        format!("{CLEAN}\x1a"),
    ] {
        assert_eq!(text(saved), CLEAN);
    }
}

#[test]
fn wide_encodings_make_no_difference() {
    let marked = format!("\u{feff}{CLEAN}");
    for order in [u16::to_le_bytes, u16::to_be_bytes] {
        for saved in [CLEAN, &marked] {
            assert_eq!(text(saved.encode_utf16().flat_map(order).collect::<Vec<_>>()), CLEAN);
        }
    }
    for order in [u32::to_le_bytes, u32::to_be_bytes] {
        assert_eq!(text(marked.chars().map(u32::from).flat_map(order).collect::<Vec<_>>()), CLEAN);
    }
}

#[test]
fn a_code_page_is_an_error_only_where_it_matters() {
    let source = Source::from_bytes("a.s", b"ret\xa0; caf\xe9").unwrap();
    assert_eq!(source.text(), "ret ; caf\u{fffd}\n");
    assert_eq!(source.check_encoding(0..3), Ok(()));
    let error = source.check_encoding(0..source.text().len()).unwrap_err();
    assert_eq!(error.place(), Some(("a.s", Position { line: 1, column: 10 })));
}

#[test]
fn what_is_not_text_is_refused() {
    let refusal = |bytes: &[u8]| Source::from_bytes("a.s", bytes).unwrap_err().to_string();
    assert!(refusal(b"\x7fELF\x01\0\0").contains("binary"));
    assert!(refusal(b"\xff\xfea\0b").contains("UTF-16"));
    let folder = tempfile::tempdir().unwrap();
    let missing = Source::load(folder.path().join("no such.s")).unwrap_err().to_string();
    assert!(missing.starts_with("error: cannot read") && missing.contains("no such.s"), "{missing}");
}

#[test]
fn any_span_can_be_shown() {
    for source in [Source::new("a.s", ""), Source::new("a.s", "\n\tπδ\n\n")] {
        for (start, end) in (0..10).flat_map(|start| (0..10).map(move |end| (start, end))) {
            assert!(source.error(start..end, "wrong").label("here").to_string().starts_with("error: wrong"));
        }
    }
}

#[test]
fn errors_are_sorted_and_limited() {
    let source = Source::new("a.s", "one\ntwo\n");
    let mut errors = Diagnostics::new();
    errors.extend([source.error(4..7, "second"), source.error(0..3, "first")]);
    let mut errors = errors.into_result(()).unwrap_err();
    assert_eq!(errors.iter().map(Diagnostic::message).collect::<Vec<_>>(), ["first", "second"]);
    errors.extend((0..Diagnostics::LIMIT).map(|_| Diagnostic::new("more")));
    assert!(errors.is_full() && errors.to_string().ends_with("stopped after 1000 errors"));
}

#[test]
fn only_near_words_are_suggested() {
    assert_eq!(closest("aloc", ["add", "alloc"]), Some("alloc"));
    assert_eq!(closest("MIAN", ["main", "maid"]), Some("main"));
    assert_eq!(closest("x", ["j"]), None);
}

#[test]
fn a_place_far_along_a_line_is_named_but_not_quoted() {
    let source = Source::new("a.s", "x".repeat(5000)).starting_at_line(7);
    let report = source.error(4000..4001, "wrong").label("advice").to_string();
    assert!(report.contains("a.s:7:4001") && report.contains("advice") && report.len() < 200, "{report}");
}
