//! The section that tells a debugger of classes, fields, methods and local variables.
//!
//! It is text, with one record a line and spaces between the fields. A reader skips the records, and the
//! fields at the end of a record, that it does not know.

use std::fmt::{self, Display, Write};
use std::ops::Range;

use crate::assembly::quoted;

/// The section's name.
pub const NAME: &str = ".tagfree.java";
/// The first line.
const VERSION: &str = "version 1";

/// Why the section cannot be read.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub enum Error {
    /// It does not start with the version that this release writes.
    #[error("{NAME} is of another version; compile the program again")]
    OtherVersion,
    /// A record makes no sense.
    #[error("{NAME} is damaged")]
    Damaged,
}

/// A field or a local variable.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Variable<'a> {
    /// Its name.
    pub name: &'a str,
    /// Its type, as in a class file.
    pub descriptor: &'a str,
    /// The index of a reference or the byte offset of a primitive. For a local variable, how far it is below
    /// the top of its stack.
    pub position: u32,
}

/// A line of the section. Offsets of code are bytes from [`JAVA_CODE`](crate::symbols::JAVA_CODE).
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Record<'a> {
    /// A class, an interface or a primitive type.
    Class {
        /// Its id.
        id: u32,
        /// Its name, with dots.
        name: &'a str,
        /// Its superclass's id, or 0.
        superclass: u32,
        /// The path of its source file.
        source: &'a str,
        /// Whether it belongs to the class library.
        is_library: bool,
    },
    /// An instance field of the last class.
    Field(Variable<'a>),
    /// A static field of the last class.
    Static(Variable<'a>),
    /// A function.
    Method {
        /// The offset of its first instruction.
        start: u32,
        /// The offset from which the arguments are in the frame.
        body: u32,
        /// Its parameters and result, as in a class file.
        descriptor: &'a str,
    },
    /// A variable of the last function, and the offsets of code at which it is in the frame.
    Local(Variable<'a>, Range<u32>),
}

/// A field of a record, in which any white space becomes `_`.
fn word(text: &str) -> String {
    text.replace(char::is_whitespace, "_")
}

impl Display for Record<'_> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let typed = |variable: &Variable| format!("{} {}", word(variable.name), word(variable.descriptor));
        match self {
            Self::Class { id, name, superclass, source, is_library } => {
                write!(
                    out,
                    "class {id} {} {superclass} {} {}",
                    word(name),
                    word(source),
                    u8::from(*is_library)
                )
            }
            Self::Field(field) => write!(out, "field {} {}", typed(field), field.position),
            Self::Static(field) => write!(out, "static {} {}", typed(field), field.position),
            Self::Method { start, body, descriptor } => {
                write!(out, "method {start} {body} {}", word(descriptor))
            }
            Self::Local(local, code) => {
                write!(out, "local {} {} {} {}", typed(local), code.start, code.end, local.position)
            }
        }
    }
}

impl<'a> Record<'a> {
    /// `None` for a record that this release does not know.
    fn parse(line: &'a str) -> Result<Option<Self>, Error> {
        let number = |text: &str| text.parse().map_err(|_| Error::Damaged);
        let variable =
            |name, descriptor, position| Ok(Variable { name, descriptor, position: number(position)? });
        Ok(Some(match line.split(' ').collect::<Vec<_>>()[..] {
            ["class", id, name, superclass, source, library, ..] => {
                let (id, superclass) = (number(id)?, number(superclass)?);
                Self::Class { id, name, superclass, source, is_library: library == "1" }
            }
            ["field", name, descriptor, position, ..] => Self::Field(variable(name, descriptor, position)?),
            ["static", name, descriptor, position, ..] => Self::Static(variable(name, descriptor, position)?),
            ["method", start, body, descriptor, ..] => {
                Self::Method { start: number(start)?, body: number(body)?, descriptor }
            }
            ["local", name, descriptor, start, end, depth, ..] => {
                Self::Local(variable(name, descriptor, depth)?, number(start)?..number(end)?)
            }
            _ => return Ok(None),
        }))
    }
}

/// Writes the section, a record at a time.
#[derive(Debug)]
pub struct Writer<'a>(&'a mut String);

impl<'a> Writer<'a> {
    /// Opens the section.
    pub fn new(out: &'a mut String) -> Self {
        _ = writeln!(out, "\n.section {NAME}");
        let mut writer = Self(out);
        writer.line(VERSION);
        writer
    }

    /// Adds a record.
    pub fn add(&mut self, record: &Record) {
        self.line(record);
    }

    fn line(&mut self, text: impl Display) {
        _ = writeln!(self.0, "    .ascii {}", quoted(&format!("{text}\n")));
    }
}

/// The records in the section's bytes, in order.
pub fn read(section: &[u8]) -> Result<Vec<Record<'_>>, Error> {
    let mut lines = str::from_utf8(section).unwrap_or_default().lines();
    if lines.next() != Some(VERSION) {
        return Err(Error::OtherVersion);
    }
    lines.filter_map(|line| Record::parse(line).transpose()).collect()
}
