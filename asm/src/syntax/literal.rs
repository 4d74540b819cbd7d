//! The values of numbers, characters and strings.

use std::fmt::Write;

use tagfree_source::IntegerError;

/// What is wrong with a literal.
#[derive(Debug, thiserror::Error)]
pub enum BadLiteral {
    #[error(transparent)]
    Number(#[from] IntegerError),
    #[error("this number is beyond the range of floating point")]
    FloatRange,
    #[error("unknown escape `\\{0}`")]
    UnknownEscape(char),
    #[error("`\\x` needs two hexadecimal digits, and `\\u` four, or up to six in braces")]
    BadDigits,
    #[error("half of a surrogate pair can stand only in `.utf16`")]
    LoneSurrogate,
    #[error("single quotes hold one character; a string takes double quotes")]
    NotOneCharacter,
    #[error("a name or a path must be UTF-8, and cannot be empty or hold a zero byte")]
    BadName,
}

/// A floating-point literal, rounded once to each precision.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Float {
    pub double: f64,
    pub single: f32,
}

impl Float {
    /// The bits of the single, unless the number has become zero or infinity in it.
    pub fn single_bits(self) -> Option<u32> {
        let lost = self.single.is_finite() != self.double.is_finite()
            || (self.single == 0.0) != (self.double == 0.0);
        (!lost).then_some(self.single.to_bits())
    }
}

/// The number and direction of a reference such as `1f` or `2b`: true is forwards.
pub fn numbered_label(text: &str) -> Option<(u64, bool)> {
    let number = text.strip_suffix(['f', 'F', 'b', 'B'])?.parse().ok()?;
    Some((number, text.ends_with(['f', 'F'])))
}

pub fn float(text: &str) -> Result<Float, BadLiteral> {
    let text = text.replace('_', "");
    let (Ok(double), Ok(single)) = (text.parse::<f64>(), text.parse()) else {
        return Err(IntegerError::Malformed.into());
    };
    let mut digits = text.chars().take_while(|digit| !matches!(digit, 'e' | 'E'));
    let written_as_zero = digits.all(|digit| matches!(digit, '0' | '.'));
    let in_range = double.is_finite() && (double == 0.0) == written_as_zero;
    if in_range { Ok(Float { double, single }) } else { Err(BadLiteral::FloatRange) }
}

enum Unit {
    /// A code point, which may be a surrogate.
    Point(u32),
    /// `\xNN`: a byte in UTF-8, and a code point elsewhere.
    Byte(u8),
}

impl Unit {
    fn number(&self) -> u32 {
        match *self {
            Self::Point(point) => point,
            Self::Byte(byte) => byte.into(),
        }
    }
}

/// What stands between the quotes of a literal, with its escapes undone.
fn units(quoted: &str) -> impl Iterator<Item = Result<Unit, BadLiteral>> {
    let mut rest = quoted[1..quoted.len() - 1].chars();
    std::iter::from_fn(move || match rest.next()? {
        '\\' => Some(escape(&mut rest)),
        plain => Some(Ok(Unit::Point(plain.into()))),
    })
}

fn escape(rest: &mut std::str::Chars<'_>) -> Result<Unit, BadLiteral> {
    let letter = rest.next().expect("the lexer ends no literal with a backslash");
    let text = rest.as_str();
    let mut hexadecimal = |parts: Option<(&str, _)>| {
        let parts = parts.filter(|(digits, _)| digits.bytes().all(|digit| digit.is_ascii_hexdigit()));
        let (digits, after) = parts.ok_or(BadLiteral::BadDigits)?;
        *rest = str::chars(after);
        u32::from_str_radix(digits, 16)
            .ok()
            .filter(|&point| point <= char::MAX.into())
            .ok_or(BadLiteral::BadDigits)
    };
    Ok(Unit::Point(match letter {
        'x' => return Ok(Unit::Byte(hexadecimal(text.split_at_checked(2))? as u8)),
        'u' if text.starts_with('{') => hexadecimal(text[1..].split_once('}'))?,
        'u' => hexadecimal(text.split_at_checked(4))?,
        '0' => 0,
        'a' => 7,
        'b' => 8,
        't' => 9,
        'n' => 10,
        'v' => 11,
        'f' => 12,
        'r' => 13,
        'e' => 27,
        '\\' | '"' | '\'' => letter.into(),
        _ => return Err(BadLiteral::UnknownEscape(letter)),
    }))
}

pub fn character(quoted: &str) -> Result<u64, BadLiteral> {
    let mut units = units(quoted);
    match (units.next().transpose()?, units.next()) {
        (Some(unit), None) => Ok(unit.number().into()),
        _ => Err(BadLiteral::NotOneCharacter),
    }
}

pub fn utf8(quoted: &str) -> Result<Vec<u8>, BadLiteral> {
    let (mut bytes, mut units) = (Vec::with_capacity(quoted.len()), units(quoted));
    while let Some(unit) = units.next().transpose()? {
        let character = match unit {
            Unit::Byte(byte) => {
                bytes.push(byte);
                continue;
            }
            Unit::Point(point) => char::from_u32(point).or_else(|| {
                let low = units.next()?.ok()?.number().try_into().ok()?;
                char::decode_utf16([point as u16, low]).next()?.ok()
            }),
        };
        bytes.extend(character.ok_or(BadLiteral::LoneSurrogate)?.encode_utf8(&mut [0; 4]).bytes());
    }
    Ok(bytes)
}

/// The bytes of a string in little-endian UTF-16.
pub fn utf16(quoted: &str) -> Result<Vec<u8>, BadLiteral> {
    let mut bytes = Vec::with_capacity(2 * quoted.len());
    for unit in units(quoted) {
        let point = unit?.number();
        let mut buffer = [point as u16, 0];
        let length = char::from_u32(point).map_or(1, |character| character.encode_utf16(&mut buffer).len());
        bytes.extend(buffer[..length].iter().flat_map(|unit| unit.to_le_bytes()));
    }
    Ok(bytes)
}

/// A string that names a symbol, a section or a file.
pub fn name(quoted: &str) -> Result<String, BadLiteral> {
    let bytes =
        if quoted.contains('\\') { utf8(quoted)? } else { quoted.as_bytes()[1..quoted.len() - 1].to_vec() };
    String::from_utf8(bytes)
        .ok()
        .filter(|name| !name.is_empty() && !name.contains('\0'))
        .ok_or(BadLiteral::BadName)
}

/// The literal whose value is `text`.
pub fn quote(text: &str) -> String {
    let mut quoted = String::from('"');
    for character in text.chars() {
        match character {
            '"' | '\\' | '\n' | '\t' | '\r' => quoted.extend(character.escape_default()),
            _ if character.is_control() || character == char::REPLACEMENT_CHARACTER => {
                write!(quoted, "{}", character.escape_unicode()).expect("a string takes any write");
            }
            _ => quoted.push(character),
        }
    }
    quoted + "\""
}
