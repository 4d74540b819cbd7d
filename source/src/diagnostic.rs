//! Errors that say where, what, and what to do.

use std::fmt;

use annotate_snippets::{AnnotationKind, Element, Group, Level, Origin, Renderer, Snippet};

use crate::{Position, Source, Span, closest};

/// No message, label or advice is longer. It may quote a name or a string of any length, and each error keeps a copy.
const MAX_TEXT: usize = 4000;

/// The text, or else its start and its end, which is where a sentence round a long quotation is.
fn shortened(text: impl Into<String>) -> String {
    let text = text.into();
    if text.len() <= MAX_TEXT {
        return text;
    }
    let (start, end) =
        (text.floor_char_boundary(MAX_TEXT / 2), text.ceil_char_boundary(text.len() - MAX_TEXT / 4));
    format!("{} […] {}", &text[..start], &text[end..])
}

/// A quoted line, with a part of it marked.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Excerpt {
    pub file: String,
    pub position: Position,
    /// `None` if the place is too far along its line to be quoted.
    pub line: Option<String>,
    pub span: Span,
    pub label: Option<String>,
}

impl Excerpt {
    fn element(&self, kind: AnnotationKind) -> Element<'_> {
        let Position { line, column } = self.position;
        let mark = kind.span(self.span.clone()).label(self.label.as_deref());
        match &self.line {
            Some(text) => Snippet::source(text).path(&self.file).line_start(line).annotation(mark).into(),
            None => Origin::path(&self.file).line(line).char_column(column).into(),
        }
    }
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
struct Parts {
    message: String,
    place: Option<Excerpt>,
    related: Vec<Excerpt>,
    help: Vec<String>,
}

/// One error. It displays as `error:`, the message, and the lines that it points to.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Diagnostic(Box<Parts>);

impl Diagnostic {
    /// An error with no place. [`Source::error`] makes one with a place. Of a message of over 4000 bytes, the
    /// middle is left out.
    pub fn new(message: impl Into<String>) -> Self {
        Self(Box::new(Parts { message: shortened(message), ..Parts::default() }))
    }

    pub(crate) fn with_excerpt(mut self, excerpt: Excerpt) -> Self {
        self.0.place = Some(excerpt);
        self
    }

    /// Puts a few words beside the marked place.
    pub fn label(mut self, label: impl Into<String>) -> Self {
        match &mut self.0.place {
            Some(Excerpt { label: slot @ None, line: Some(_), .. }) => *slot = Some(shortened(label)),
            _ => self.0.help.push(shortened(label)),
        }
        self
    }

    /// Adds a line of advice.
    pub fn help(mut self, help: impl Into<String>) -> Self {
        self.0.help.push(shortened(help));
        self
    }

    /// Points to another place, such as an earlier definition.
    pub fn also(mut self, source: &Source, span: Span, label: impl Into<String>) -> Self {
        self.0.related.push(Excerpt { label: Some(shortened(label)), ..source.excerpt(span) });
        self
    }

    /// Asks "did you mean", if one of the candidates is near enough to a misspelt word.
    pub fn suggest<'a>(self, word: &str, candidates: impl IntoIterator<Item = &'a str>) -> Self {
        match closest(word, candidates) {
            Some(meant) => self.label(format!("did you mean `{meant}`?")),
            None => self,
        }
    }

    /// What is wrong, without the place or the advice.
    pub fn message(&self) -> &str {
        &self.0.message
    }

    /// The name of the source that it points into, and where.
    pub fn place(&self) -> Option<(&str, Position)> {
        self.0.place.as_ref().map(|place| (place.file.as_str(), place.position))
    }
}

impl fmt::Display for Diagnostic {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Parts { message, place, related, help } = &*self.0;
        let group = Group::with_title(Level::ERROR.primary_title(message))
            .elements(place.iter().map(|place| place.element(AnnotationKind::Primary)))
            .elements(related.iter().map(|place| place.element(AnnotationKind::Context)))
            .elements(help.iter().map(|help| Level::HELP.message(help)));
        out.write_str(&Renderer::plain().render(&[group]))
    }
}

impl std::error::Error for Diagnostic {}

/// All the errors of one run. They display one after another, each starting with `error:`.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Diagnostics {
    kept: Vec<Diagnostic>,
    overflowed: bool,
}

impl Diagnostics {
    /// More errors than this are dropped: they come from a file of another kind, and nobody reads them.
    pub const LIMIT: usize = 1000;

    /// No errors yet.
    pub fn new() -> Self {
        Self::default()
    }

    /// Adds an error.
    pub fn push(&mut self, error: Diagnostic) {
        if self.kept.len() < Self::LIMIT { self.kept.push(error) } else { self.overflowed = true }
    }

    /// Whether there are no errors.
    pub fn is_empty(&self) -> bool {
        self.kept.is_empty()
    }

    /// Whether errors are being dropped, so that there is no use in looking for more.
    pub fn is_full(&self) -> bool {
        self.overflowed
    }

    /// The errors.
    pub fn iter(&self) -> std::slice::Iter<'_, Diagnostic> {
        self.kept.iter()
    }

    /// The value if there are no errors, and otherwise the errors, by file and line.
    pub fn into_result<T>(mut self, value: T) -> Result<T, Self> {
        self.kept.sort_by(|a, b| a.place().cmp(&b.place()));
        self.kept.dedup();
        if self.is_empty() { Ok(value) } else { Err(self) }
    }
}

impl From<Diagnostic> for Diagnostics {
    fn from(error: Diagnostic) -> Self {
        Self { kept: vec![error], overflowed: false }
    }
}

impl Extend<Diagnostic> for Diagnostics {
    fn extend<I: IntoIterator<Item = Diagnostic>>(&mut self, errors: I) {
        errors.into_iter().for_each(|error| self.push(error));
    }
}

impl IntoIterator for Diagnostics {
    type Item = Diagnostic;
    type IntoIter = std::vec::IntoIter<Diagnostic>;

    fn into_iter(self) -> Self::IntoIter {
        self.kept.into_iter()
    }
}

impl fmt::Display for Diagnostics {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        for (index, error) in self.iter().enumerate() {
            write!(out, "{}{error}", if index == 0 { "" } else { "\n\n" })?;
        }
        if self.overflowed {
            write!(out, "\n\nerror: stopped after {} errors", Self::LIMIT)?;
        }
        Ok(())
    }
}

impl std::error::Error for Diagnostics {}
