//! Gives inputs to the parser that `TAGFREE_PARSER` names. `scripts/fuzz` runs this under libFuzzer.
//!
//! Built without the feature `libfuzzer`, it replays the files that it is given, or else lists the parsers.

#![cfg_attr(feature = "libfuzzer", no_main)]

mod debugger;
mod parsers;

use std::env;
use std::sync::LazyLock;

use self::parsers::{PARSERS, Parser};

static CHOSEN: LazyLock<Parser> = LazyLock::new(|| {
    let name = env::var("TAGFREE_PARSER").expect("TAGFREE_PARSER names a parser");
    PARSERS.iter().find(|(known, _)| *known == name).expect("there is a parser of that name").1
});

#[cfg(feature = "libfuzzer")]
libfuzzer_sys::fuzz_target!(|bytes: &[u8]| drop(CHOSEN(bytes)));

#[cfg(not(feature = "libfuzzer"))]
fn main() -> std::io::Result<()> {
    if env::args_os().len() == 1 {
        PARSERS.iter().for_each(|(name, _)| println!("{name}"));
    }
    for path in env::args_os().skip(1) {
        match CHOSEN(&std::fs::read(&path)?) {
            Ok(()) => println!("{}: accepted", path.display()),
            Err(message) => println!("{}: {message}", path.display()),
        }
    }
    Ok(())
}
