//! Reads as much of a Java source as it takes to tell which other sources javac may look for.

use std::collections::BTreeSet;
use std::io;
use std::path::Path;

use crate::error::{Error, Result};
use crate::folder;

/// The names in a source, outside comments and literals.
#[derive(Debug, Default)]
pub struct Names {
    /// The package that it declares, as `a/b`, or else nothing.
    pub package: String,
    pub identifiers: BTreeSet<String>,
    /// Whatever could be a package, as `a/b`: the declared one, and each start of a name with dots.
    pub qualifiers: BTreeSet<String>,
}

impl Names {
    pub fn of(text: &[u8]) -> Self {
        let text = without_escapes(&String::from_utf8_lossy(text));
        let mut names = Self::default();
        // The name so far, whether a dot has come after it, and whether the word `package` came before it.
        let (mut path, mut after_dot, mut is_package) = (String::new(), false, false);
        for token in tokens(&text) {
            match token {
                Token::Identifier(word) => {
                    if after_dot {
                        path = format!("{path}/{word}");
                    } else {
                        is_package = path == "package";
                        path.clone_from(&word);
                    }
                    if is_package {
                        names.package.clone_from(&path);
                    }
                    names.identifiers.insert(word);
                    after_dot = false;
                }
                Token::Dot if (1..LONGEST_PATH).contains(&path.len()) => {
                    names.qualifiers.insert(path.clone());
                    after_dot = true;
                }
                _ => (path, after_dot) = (String::new(), false),
            }
        }
        names.qualifiers.insert(names.package.clone());
        names
    }
}

/// No host has a longer path.
const LONGEST_PATH: usize = 4096;

enum Token {
    Identifier(String),
    Dot,
    Other,
}

fn tokens(mut rest: &str) -> impl Iterator<Item = Token> {
    std::iter::from_fn(move || {
        loop {
            rest = rest.trim_start_matches([' ', '\t', '\x0c', '\r', '\n']);
            if rest.starts_with("//") {
                rest = rest.split_once(['\r', '\n'])?.1;
            } else if let Some(comment) = rest.strip_prefix("/*") {
                rest = comment.split_once("*/")?.1;
            } else {
                break;
            }
        }
        if let Some(quote) = ["\"\"\"", "\"", "'"].into_iter().find(|quote| rest.starts_with(quote)) {
            rest = after_literal(&rest[quote.len()..], quote);
            return Some(Token::Other);
        }
        let first = rest.chars().next()?;
        let length = rest.find(|character| !is_in_identifier(character)).unwrap_or(rest.len());
        let word;
        (word, rest) = rest.split_at(length.max(first.len_utf8()));
        Some(match first {
            '.' => Token::Dot,
            _ if length == 0 => Token::Other,
            _ => Token::Identifier(word.replace(is_ignorable, "")),
        })
    })
}

fn after_literal<'a>(text: &'a str, quote: &str) -> &'a str {
    let mut characters = text.chars();
    loop {
        if let Some(rest) = characters.as_str().strip_prefix(quote) {
            return rest;
        }
        match characters.next() {
            Some('\\') => _ = characters.next(),
            Some('\r' | '\n') if quote.len() == 1 => return characters.as_str(),
            Some(_) => {}
            None => return "",
        }
    }
}

/// Outside comments and literals, a character beyond ASCII is either part of an identifier or an error.
fn is_in_identifier(character: char) -> bool {
    character.is_ascii_alphanumeric()
        || matches!(character, '_' | '$' | '\u{80}'..)
        || is_ignorable(character)
}

/// The control and format characters, which may stand in an identifier but are no part of its name.
fn is_ignorable(character: char) -> bool {
    matches!(u32::from(character),
        0..=8 | 0xe..=0x1b | 0x7f..=0x9f | 0xad | 0x600..=0x605 | 0x61c | 0x6dd | 0x70f | 0x8e2 | 0x180e
        | 0x200b..=0x200f | 0x202a..=0x202e | 0x2060..=0x2064 | 0x2066..=0x206f | 0xfeff | 0xfff9..=0xfffb)
}

/// Replaces each `\uXXXX`, which Java does before anything else.
fn without_escapes(text: &str) -> String {
    let (mut units, mut rest) = (Vec::with_capacity(text.len()), text);
    while let Some(at) = rest.find('\\') {
        units.extend(rest[..at].encode_utf16());
        rest = &rest[at + 1..];
        let digits = rest.strip_prefix('u').map(|digits| digits.trim_start_matches('u'));
        if let Some((digits, after)) = digits.and_then(|digits| digits.split_at_checked(4))
            && let Ok(unit) = u16::from_str_radix(digits, 16)
        {
            units.push(unit);
            rest = after;
        } else {
            // The second backslash of a pair starts no escape.
            let pair = usize::from(rest.starts_with('\\'));
            units.extend(std::iter::repeat_n(u16::from(b'\\'), 1 + pair));
            rest = &rest[pair..];
        }
    }
    units.extend(rest.encode_utf16());
    String::from_utf16_lossy(&units)
}

/// A source file in UTF-8.
pub fn read(path: &Path) -> Result<Vec<u8>> {
    // No text in any encoding has a zero word.
    let check = |start: &[u8], size| match start.as_chunks().0.contains(&[0; 4]) {
        true => Err(Error::io("read", path)(io::Error::other("it is a binary file, not Java source"))),
        false => folder::check_java_size(path, size),
    };
    folder::read_checked(path, check).map(to_utf8)
}

/// Drops a byte-order mark and converts UTF-16. Any other fault in the encoding is javac's to report.
///
/// A `Source` will not do here: it makes unusual spaces plain, which would change a text block.
fn to_utf8(bytes: Vec<u8>) -> Vec<u8> {
    // Without a mark, UTF-16 shows in the first character, which in Java source is ASCII.
    let unit: fn([u8; 2]) -> u16 = match bytes[..] {
        [0xef, 0xbb, 0xbf, ref rest @ ..] => return rest.to_vec(),
        [0xff, 0xfe, ..] | [1..=127, 0, ..] => u16::from_le_bytes,
        [0xfe, 0xff, ..] | [0, 1..=127, ..] => u16::from_be_bytes,
        _ => return bytes,
    };
    let (pairs, odd) = bytes.as_chunks();
    match String::from_utf16(&pairs.iter().copied().map(unit).collect::<Vec<_>>()) {
        Ok(text) if odd.is_empty() => text.trim_start_matches('\u{feff}').into(),
        _ => bytes,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_unicode_encoding_becomes_plain_utf8() {
        let plain = "class Größe {} // 😀";
        for text in [plain.to_owned(), format!("\u{feff}{plain}")] {
            let utf16 = |bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect();
            for encoded in [text.clone().into_bytes(), utf16(u16::to_le_bytes), utf16(u16::to_be_bytes)] {
                assert_eq!(to_utf8(encoded), plain.as_bytes());
            }
        }
    }

    #[test]
    fn the_package_is_found_behind_comments() {
        let package_of = |text: &str| Names::of(text.as_bytes()).package;
        assert_eq!(
            package_of("/* package no; */ // package no;\n package a . b;\nclass C { d.E f; }"),
            "a/b"
        );
        assert_eq!(package_of("// old Mac\r@Note(\"package no;\") package a./* no; */b;"), "a/b");
        assert_eq!(package_of(r"// escaped\u000a p\uu0061ckage \ud835\udc9c€;"), "𝒜€");
        assert_eq!(package_of("import a.b;"), "");
        assert_eq!(package_of("/* never closed"), "");
    }

    #[test]
    fn literals_hide_nothing_that_follows_them() {
        let text = r#"A '"' B "//" C "\\" D "\" no" E """ " no
            \""" no """ F "\\u0022 no" G\u200bH i.j.K"#;
        let names = Names::of(text.as_bytes());
        assert_eq!(Vec::from_iter(names.identifiers), ["A", "B", "C", "D", "E", "F", "GH", "K", "i", "j"]);
        assert_eq!(Vec::from_iter(names.qualifiers), ["", "i", "i/j"]);
    }
}
