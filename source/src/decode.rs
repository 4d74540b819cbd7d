//! From the bytes that an editor saved to text in one form.

/// Why bytes are not text.
#[derive(Debug, thiserror::Error)]
pub(crate) enum NotText {
    #[error("it is a binary file, not text")]
    Binary,
    #[error("it starts as UTF-{0} but is cut short or damaged; save it again as UTF-8")]
    Damaged(usize),
}

/// Decoded text, and whether U+FFFD in it stands for bytes of some code page.
pub(crate) struct Decoded {
    pub text: String,
    pub lossy: bool,
}

pub(crate) fn decode(bytes: Vec<u8>) -> Result<Decoded, NotText> {
    let exact = |text| Decoded { text, lossy: false };
    let decoded = match bytes[..] {
        [0xff, 0xfe, 0, 0, ..] => exact(utf32(&bytes, u32::from_le_bytes)?),
        [0, 0, 0xfe, 0xff, ..] => exact(utf32(&bytes, u32::from_be_bytes)?),
        [0xff, 0xfe, ..] => exact(utf16(&bytes, u16::from_le_bytes)?),
        [0xfe, 0xff, ..] => exact(utf16(&bytes, u16::from_be_bytes)?),
        // Without a mark, UTF-16 shows in the zero half of the first character, which is ASCII.
        [1..0x80, 0, ..] => exact(utf16(&bytes, u16::from_le_bytes).or(Err(NotText::Binary))?),
        [0, 1..0x80, ..] => exact(utf16(&bytes, u16::from_be_bytes).or(Err(NotText::Binary))?),
        _ => String::from_utf8(bytes).map_or_else(|error| code_page(error.as_bytes()), exact),
    };
    if decoded.text.contains('\0') { Err(NotText::Binary) } else { Ok(decoded) }
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Result<String, NotText> {
    let (units, []) = bytes.as_chunks() else { return Err(NotText::Damaged(16)) };
    char::decode_utf16(units.iter().copied().map(unit))
        .collect::<Result<_, _>>()
        .or(Err(NotText::Damaged(16)))
}

fn utf32(bytes: &[u8], unit: fn([u8; 4]) -> u32) -> Result<String, NotText> {
    let (units, []) = bytes.as_chunks() else { return Err(NotText::Damaged(32)) };
    units.iter().map(|&bytes| char::from_u32(unit(bytes)).ok_or(NotText::Damaged(32))).collect()
}

/// Nothing says which code page a file is in, so no letter is guessed. The non-breaking space is the same
/// byte in all of ISO 8859 and Windows.
fn code_page(bytes: &[u8]) -> Decoded {
    let mut text = String::with_capacity(bytes.len());
    for chunk in bytes.utf8_chunks() {
        text.push_str(chunk.valid());
        let unknown = |&byte| if byte == 0xa0 { '\u{a0}' } else { char::REPLACEMENT_CHARACTER };
        text.extend(chunk.invalid().iter().map(unknown));
    }
    Decoded { text, lossy: true }
}

/// Ends every line with `\n` alone, and makes unusual spaces plain where they are not quoted.
pub(crate) fn normalise(mut text: String) -> String {
    // DOS marks the end of a file with Ctrl-Z.
    text.truncate(text.trim_end_matches('\x1a').len());
    if text.contains('\r') {
        text = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', "\n");
    }
    if !text.is_ascii() {
        let mut plain = String::with_capacity(text.len() + 1);
        text.split_inclusive('\n').for_each(|line| push_with_plain_spaces(line, &mut plain));
        text = plain;
    }
    if !text.is_empty() && !text.ends_with('\n') {
        text.push('\n');
    }
    text
}

fn push_with_plain_spaces(line: &str, plain: &mut String) {
    if line.is_ascii() {
        return plain.push_str(line);
    }
    let (mut quote, mut escaped) = (None, false);
    for character in line.chars() {
        match (quote, character) {
            (Some(_), _) if escaped => escaped = false,
            (Some(_), '\\') => escaped = true,
            (Some(open), _) if open == character => quote = None,
            (None, '"' | '\'') => quote = Some(character),
            (None, '\u{feff}' | '\u{200b}' | '\u{2060}') => continue,
            (None, _) if !character.is_ascii() && character.is_whitespace() => {
                plain.push(' ');
                continue;
            }
            _ => {}
        }
        plain.push(character);
    }
}
