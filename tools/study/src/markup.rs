//! Keeps text from users' files as text, wherever it is written.

/// Text without the characters that XML forbids or a terminal obeys.
pub fn printable(text: &str) -> String {
    let is_allowed =
        |c: char| c == '\n' || c == '\t' || !(c.is_control() || matches!(c, '\u{fffe}' | '\u{ffff}'));
    text.chars().map(|c| if is_allowed(c) { c } else { char::REPLACEMENT_CHARACTER }).collect()
}

/// For the content or a quoted attribute of an element of HTML or SVG.
pub fn escape(text: &str) -> String {
    let entities = [('&', "&amp;"), ('<', "&lt;"), ('>', "&gt;"), ('"', "&quot;"), ('\'', "&#39;")];
    entities.into_iter().fold(printable(text), |text, (special, entity)| text.replace(special, entity))
}

/// A field of CSV. A spreadsheet would run one that starts like a formula, so that gets an apostrophe.
pub fn csv_field(text: &str) -> String {
    let guard = if text.trim_start().starts_with(['=', '+', '-', '@']) { "'" } else { "" };
    let text = format!("{guard}{}", printable(text));
    if text.contains([',', ';', '"', '\n', '\t']) {
        format!("\"{}\"", text.replace('"', "\"\""))
    } else {
        text
    }
}

/// Part of a file's name: lower-case letters, digits and hyphens.
pub fn slug(text: &str) -> String {
    const LONGEST: usize = 120;
    let words = text.split(|c: char| !c.is_ascii_alphanumeric()).filter(|word| !word.is_empty());
    Vec::from_iter(words).join("-").to_ascii_lowercase().chars().take(LONGEST).collect()
}
