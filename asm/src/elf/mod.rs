//! Modules as ELF32 files.
//!
//! The low byte of `e_flags` is the version of the format. The code is `.text` and the constant objects are
//! `.rodata`. An object's relocations are RELA, and its `.tagfree.sites` quotes the line of each symbol.

mod read;
mod sites;
mod write;

pub(crate) use read::ElfFile;
pub(crate) use write::write;

use crate::module::{CODE_NAME, CONSTANTS_NAME, LINES_NAME};

/// "tf". No number is assigned to this machine, so it takes one far from those that are.
const MACHINE: u16 = 0x7466;
/// The newest version of objects and executables.
const VERSION: u8 = 1;
/// Set in `e_flags` if the program starts in supervisor mode.
const SUPERVISOR_FLAG: u32 = 1 << 8;

const SITES_NAME: &str = ".tagfree.sites";
const RELOCATIONS_PREFIX: &str = ".rela";

/// Whether the format has its own use for a section name.
pub(crate) fn is_reserved(name: &str) -> bool {
    [CODE_NAME, CONSTANTS_NAME, LINES_NAME, SITES_NAME, ".symtab", ".strtab", ".shstrtab"].contains(&name)
        || name.starts_with(RELOCATIONS_PREFIX)
}

/// What a tagfree ELF file is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum FileKind {
    /// The assembler's output.
    Object,
    /// The linker's output.
    Executable,
}

impl FileKind {
    /// The kind of a file, by its header.
    pub fn of(bytes: &[u8]) -> Result<Self, FormatError> {
        read::header(bytes).map(|(kind, _)| kind)
    }
}

/// Why bytes are not an object or an executable. The message reads well after the name of a file.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum FormatError {
    /// They do not start as ELF does.
    #[error("not an ELF file")]
    NotElf,
    /// They are ELF, but not for this machine.
    #[error("an ELF file for another machine, not for tagfree")]
    Foreign,
    /// They are in this version of the format, which is newer than the library.
    #[error("written in format version {0} by a newer tagfree; this one reads version {VERSION}")]
    Newer(u8),
    /// They are an object where an executable is needed.
    #[error("an object, not an executable; link it first")]
    NotExecutable,
    /// They are an executable where an object is needed.
    #[error("an executable, not an object; it cannot be linked again")]
    NotObject,
    /// This part of them is missing or makes no sense.
    #[error("truncated or damaged, in its {0}")]
    Damaged(&'static str),
}
