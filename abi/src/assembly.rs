//! The pieces of assembly text that the writers share.

use std::fmt::{Display, Write};

/// Writes the items of one directive, so many a line.
pub fn write_list(
    out: &mut String,
    directive: &str,
    per_line: usize,
    items: impl IntoIterator<Item = impl Display>,
) {
    let mut count = 0;
    for item in items {
        _ = match count % per_line {
            0 if count == 0 => write!(out, "    {directive} {item}"),
            0 => write!(out, "\n    {directive} {item}"),
            _ => write!(out, ", {item}"),
        };
        count += 1;
    }
    if count > 0 {
        out.push('\n');
    }
}

/// A text as a string literal.
pub fn quoted(text: &str) -> String {
    let mut out = String::from('"');
    for character in text.chars() {
        match character {
            '"' | '\\' => out.extend(['\\', character]),
            ' '..='~' => out.push(character),
            _ => _ = write!(out, "\\u{{{:x}}}", u32::from(character)),
        }
    }
    out + "\""
}
