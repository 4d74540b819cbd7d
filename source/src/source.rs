//! A named text, and places in it.

use std::io::Read;
use std::ops::Range;
use std::path::{Path, PathBuf};
use std::sync::OnceLock;

use crate::decode::{decode, normalise};
use crate::diagnostic::Excerpt;
use crate::{Diagnostic, Diagnostics};

/// Bytes of [`Source::text`].
pub type Span = Range<usize>;

/// No file that is read may be larger. The limit also ends the reading of a device that never ends.
const MAX_BYTES: u64 = 1 << 29;
/// How much of a file is looked at before the rest is read.
const PROBE_BYTES: u64 = 4096;
/// No more of a line is quoted, since each error keeps a copy.
const MAX_QUOTE: usize = 1000;

/// A line and a column, both from 1. Columns count characters.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Position {
    /// The line.
    pub line: usize,
    /// The column.
    pub column: usize,
}

/// A text with the name that messages give it.
///
/// Every line of the text ends with `\n` alone. There is no byte-order mark, and outside quotes the only
/// spaces are ASCII ones. Bytes of a legacy code page have become U+FFFD, which does no harm in a comment;
/// for a string, call [`Source::check_encoding`].
#[derive(Clone, Debug)]
pub struct Source {
    name: String,
    text: String,
    path: Option<PathBuf>,
    lossy: bool,
    lines_before: usize,
    line_starts: OnceLock<Vec<usize>>,
}

impl Source {
    /// A source from text in memory.
    pub fn new(name: impl Into<String>, text: impl Into<String>) -> Self {
        let (name, text) = (name.into(), normalise(text.into()));
        Self { name, text, path: None, lossy: false, lines_before: 0, line_starts: OnceLock::new() }
    }

    /// A source from the bytes of a file, in UTF-8, UTF-16, UTF-32 or a code page that extends ASCII.
    pub fn from_bytes(name: impl Into<String>, bytes: impl Into<Vec<u8>>) -> Result<Self, Diagnostics> {
        let name = name.into();
        let decoded = decode(bytes.into()).map_err(|cause| unreadable(&name, cause))?;
        Ok(Self { lossy: decoded.lossy, ..Self::new(name, decoded.text) })
    }

    /// Reads a file. Its name is the path as given.
    pub fn load(path: impl AsRef<Path>) -> Result<Self, Diagnostics> {
        let name = path.as_ref().display().to_string();
        let bytes = read(path.as_ref()).map_err(|cause| unreadable(&name, cause))?;
        Ok(Self { path: Some(path.as_ref().to_owned()), ..Self::from_bytes(name, bytes)? })
    }

    /// Numbers its lines from `line`, for a text that is part of a longer one.
    pub fn starting_at_line(self, line: u32) -> Self {
        Self { lines_before: line.saturating_sub(1) as usize, ..self }
    }

    /// The file that it was loaded from, if any.
    pub fn path(&self) -> Option<&Path> {
        self.path.as_deref()
    }

    /// Its name in messages.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// Its text, to which spans refer.
    pub fn text(&self) -> &str {
        &self.text
    }

    /// Where a byte of the text stands. An offset past the end counts as the end of the last line.
    pub fn position(&self, offset: usize) -> Position {
        let offset = self.text.floor_char_boundary(offset.min(self.text.len().saturating_sub(1)));
        let line = self.line_starts().partition_point(|&start| start <= offset);
        let column = self.text[self.line_starts()[line - 1]..offset].chars().count() + 1;
        Position { line: self.lines_before + line, column }
    }

    /// The text of a line, counted from 1, without its end.
    pub fn line(&self, line: usize) -> Option<&str> {
        let index = line.checked_sub(self.lines_before + 1)?;
        Some(&self.text[*self.line_starts().get(index)?..self.line_starts().get(index + 1)? - 1])
    }

    /// An error that points at a span.
    pub fn error(&self, span: Span, message: impl Into<String>) -> Diagnostic {
        Diagnostic::new(message).with_excerpt(self.excerpt(span))
    }

    /// The error for a character that starts no token, with a hint if a word processor put it there.
    pub fn unexpected_character(&self, offset: usize) -> Diagnostic {
        let offset = self.text.floor_char_boundary(offset);
        let character = self.text[offset..].chars().next().unwrap_or('\n');
        let span = offset..offset + character.len_utf8();
        if let Err(error) = self.check_encoding(span.clone()) {
            return error;
        }
        let error = match character {
            '!'..='~' => self.error(span, format!("unexpected character `{character}`")),
            _ => self.error(span, format!("unexpected character U+{:04X}", u32::from(character))),
        };
        match character {
            '“' | '”' | '„' | '«' | '»' => error.label("write a straight quote: \""),
            '‘' | '’' | '´' => error.label("write a straight quote: '"),
            '‐'..='―' | '−' => error.label("write a plain hyphen: -"),
            _ => error,
        }
    }

    /// Fails if the span holds bytes of a legacy code page, whose meaning cannot be known.
    pub fn check_encoding(&self, span: Span) -> Result<(), Diagnostic> {
        let text = self.text.get(span.clone()).filter(|_| self.lossy);
        let Some(offset) = text.and_then(|text| text.find(char::REPLACEMENT_CHARACTER)) else {
            return Ok(());
        };
        let start = span.start + offset;
        let span = start..start + char::REPLACEMENT_CHARACTER.len_utf8();
        Err(self.error(span, "this character is not in UTF-8").label("save the file as UTF-8"))
    }

    pub(crate) fn excerpt(&self, span: Span) -> Excerpt {
        let position = self.position(span.start);
        let line_start = self.line_starts()[position.line - self.lines_before - 1];
        let line = self.line(position.line).unwrap_or_default();
        let line = &line[..line.floor_char_boundary(MAX_QUOTE)];
        let quoted = (position.column <= line.chars().count() + 1).then(|| line.to_owned());
        let within = |offset: usize| line.floor_char_boundary(offset.saturating_sub(line_start));
        let span = within(span.start)..within(span.end.max(span.start));
        Excerpt { file: self.name.clone(), position, line: quoted, span, label: None }
    }

    fn line_starts(&self) -> &[usize] {
        let ends = || self.text.match_indices('\n').map(|(end, _)| end + 1);
        self.line_starts.get_or_init(|| std::iter::once(0).chain(ends()).collect())
    }
}

fn read(path: &Path) -> std::io::Result<Vec<u8>> {
    let (mut file, mut bytes) = (std::fs::File::open(path)?, Vec::new());
    file.by_ref().take(PROBE_BYTES).read_to_end(&mut bytes)?;
    // No text in any encoding has a zero word, so there is no need to read on.
    if !bytes.as_chunks().0.contains(&[0; 4]) {
        let size = file.metadata()?.len();
        if size <= MAX_BYTES {
            bytes.reserve(size as usize);
            file.take(MAX_BYTES).read_to_end(&mut bytes)?;
        }
        if size.max(bytes.len() as u64) > MAX_BYTES {
            return Err(std::io::Error::other(format!("it is larger than {} MB", MAX_BYTES >> 20)));
        }
    }
    Ok(bytes)
}

fn unreadable(name: &str, cause: impl std::fmt::Display) -> Diagnostics {
    Diagnostic::new(format!("cannot read {name}: {cause}")).into()
}
