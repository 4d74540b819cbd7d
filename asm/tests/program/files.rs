//! Includes, and source as people save it.

use std::fs;

use tagfree_asm::{Executable, Input, assemble, link};
use tagfree_isa::Image;
use tagfree_source::{Diagnostics, Source};

use crate::{assert_mentions, program};

const CLEAN: &str = "\
.include \"system.s\" ; it's \"built in [
.macro load place
    lw d3, \\place
.endmacro
_start:
    load p2[d4*4 + 0xa]
";

fn image(source: &Source) -> Result<Image, Diagnostics> {
    Ok(Executable::read(link(&[Input::Source(source)])?.to_bytes()).unwrap().image().clone())
}

#[test]
fn the_way_a_file_is_saved_makes_no_difference() {
    let expected = program(&[CLEAN]).image().clone();
    let saved: [Vec<u8>; _] = [
        CLEAN.replace('\n', "\r\n").into(),
        format!("\u{feff}{}", CLEAN.trim_end()).into(),
        format!("\u{feff}{CLEAN}").encode_utf16().flat_map(u16::to_le_bytes).collect(),
        [b"; caf\xe9\n", CLEAN.as_bytes()].concat(),
        CLEAN.replace(' ', "\t").into(),
        CLEAN.replace(' ', "\u{a0}").into(),
        CLEAN.to_uppercase().replace("_START", "_start").into(),
    ];
    for bytes in saved {
        assert_eq!(image(&Source::from_bytes("a.s", bytes).unwrap()).unwrap(), expected);
    }
}

#[test]
fn a_code_page_in_a_string_is_not_guessed() {
    for bytes in [&b".const\n.string \"caf\xe9\""[..], b"li d3, '\xe9'", b"caf\xe9: ret"] {
        assert_mentions(
            assemble(&Source::from_bytes("a.s", bytes).unwrap()).unwrap_err(),
            &["save the file as UTF-8"],
        );
    }
}

#[test]
fn includes_are_found_beside_the_file_that_names_them() {
    let root = tempfile::tempdir().unwrap();
    let path = |name: &str| root.path().join(name);
    let build = |main: &str| {
        fs::write(path("main.s"), main).unwrap();
        link(&[Input::Source(&Source::load(path("main.s")).unwrap())])
    };
    fs::create_dir(path("my parts")).unwrap();
    fs::write(path("my parts/one.s"), ".include \"two.s\"\n.include \"system.s\"").unwrap();
    fs::write(path("my parts/two.s"), "\nnop").unwrap();
    fs::write(path("loop.s"), ".include \"main.s\"").unwrap();

    let linked = build(".include \"system.s\"\n_start:\n.include \"my parts/one.s\"\nexit").unwrap();
    let program = Executable::read(linked.to_bytes()).unwrap();
    let lines = program.lines().unwrap().iter().map(|(_, line)| (line.file.into(), line.number));
    assert_eq!(lines.collect::<Vec<_>>(), [(path("my parts/two.s"), 2), (path("main.s"), 4)]);

    assert_mentions(build(".include \"loop.s\"").unwrap_err(), &["main.s includes itself", "loop.s:1:10"]);
    assert_mentions(build(".include \"sytem.s\"").unwrap_err(), &["cannot read", "did you mean `system.s`?"]);
}
