//! The section in which a program remembers the options that chose its software collector.
//!
//! It is one line of text: the format's version, and then the options, each after a space.

use std::fmt::Write;

use crate::assembly::quoted;

/// The section's name. A program for the hardware collector has none.
pub const NAME: &str = ".tagfree.collector";
const VERSION: &str = "1";

/// The section cannot be read.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("the program's section {NAME} is damaged, or is from a newer tagfree")]
pub struct Error;

/// Writes the section. An option is spelled as `--gc=rpa`, with no space.
pub fn write(out: &mut String, options: &[String]) {
    _ = writeln!(out, ".section {NAME}\n.ascii {}", quoted(&format!("{VERSION} {}", options.join(" "))));
}

/// The options in the section's bytes.
pub fn read(section: &[u8]) -> Result<Vec<&str>, Error> {
    match str::from_utf8(section).ok().and_then(|text| text.split_once(' ')) {
        Some((VERSION, options)) => Ok(options.split(' ').collect()),
        _ => Err(Error),
    }
}
