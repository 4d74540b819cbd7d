//! A linked program, read back for the machine and the debugger.

use std::fmt;
use std::sync::OnceLock;

use tagfree_isa::Image;

use crate::elf::ElfFile;
use crate::module::{CODE, CONSTANTS, LINES_NAME};
use crate::{FormatError, Lines, Symbols};

/// An executable. A run needs only its [`Image`], so symbols and lines are parsed when first asked for.
pub struct Executable {
    bytes: Vec<u8>,
    image: Image,
    symbols: OnceLock<Result<Symbols, FormatError>>,
    lines: OnceLock<Result<Lines, FormatError>>,
}

impl Executable {
    /// Reads the bytes of an executable.
    pub fn read(bytes: impl Into<Vec<u8>>) -> Result<Self, FormatError> {
        let bytes = bytes.into();
        let file = ElfFile::parse(&bytes)?;
        let entry = file.entry.ok_or(FormatError::NotExecutable)?;
        let image = Image {
            code: file.sections[CODE].1.as_chunks().0.iter().copied().map(u32::from_le_bytes).collect(),
            constants: file.sections[CONSTANTS].1.to_vec(),
            entry: entry.address,
            supervisor: entry.supervisor,
        };
        Ok(Self { bytes, image, symbols: OnceLock::new(), lines: OnceLock::new() })
    }

    /// What the machine loads.
    pub fn image(&self) -> &Image {
        &self.image
    }

    /// Its symbols.
    pub fn symbols(&self) -> Result<&Symbols, FormatError> {
        let parse = || Ok(Symbols::new(&ElfFile::parse(&self.bytes)?.symbols()?));
        self.symbols.get_or_init(parse).as_ref().map_err(Clone::clone)
    }

    /// The source line of each instruction.
    pub fn lines(&self) -> Result<&Lines, FormatError> {
        let parse = || Lines::parse(self.section(LINES_NAME).unwrap_or_default());
        self.lines.get_or_init(parse).as_ref().map_err(Clone::clone)
    }

    /// The contents of a section that `.section` named.
    pub fn section(&self, name: &str) -> Option<&[u8]> {
        let sections = ElfFile::parse(&self.bytes).ok()?.sections;
        sections.into_iter().find_map(|(other, contents)| (other == name).then_some(contents))
    }
}

impl fmt::Debug for Executable {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.debug_struct("Executable").field("entry", &self.image.entry).finish_non_exhaustive()
    }
}
