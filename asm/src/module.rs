//! An object or an executable in memory: what the assembler makes, the linker joins, and ELF stores.

use std::ops::Range;
use std::path::PathBuf;
use std::sync::Arc;

use tagfree_isa::layout::{self, CODE_BASE, CONSTANT_BASE, HEADER, STATIC_BASE, WORD};
use tagfree_source::{Source, Span};

use crate::SymbolKind;

/// The index of the code among a module's sections.
pub const CODE: usize = 0;
/// The index of the constant objects. Sections after it are named by the program and are not loaded.
pub const CONSTANTS: usize = 1;
/// A module has no more sections than this.
pub const MAX_SECTIONS: usize = 1000;
/// The sections that are not loaded hold no more bytes than this, together.
pub const MAX_UNLOADED: usize = 256 << 20;

pub const CODE_NAME: &str = ".text";
pub const CONSTANTS_NAME: &str = ".rodata";
pub const LINES_NAME: &str = ".debug_line";

/// Where a program starts in supervisor mode, if it has this label.
pub const BOOT: &str = "_boot";
/// Where it starts otherwise.
pub const START: &str = "_start";

pub struct Module {
    /// Present in an executable.
    pub entry: Option<Entry>,
    pub sections: Vec<Section>,
    pub symbols: Vec<Symbol>,
    /// The files that `.include` read. They are not kept in an object file.
    pub included: Vec<PathBuf>,
}

#[derive(Clone, Copy, Debug)]
pub struct Entry {
    pub address: u32,
    pub supervisor: bool,
}

pub struct Section {
    pub name: String,
    pub bytes: Vec<u8>,
    /// By offset.
    pub relocations: Vec<Relocation>,
}

#[derive(Clone)]
pub struct Symbol {
    pub name: Arc<str>,
    pub home: Home,
    /// An offset into its section, or an absolute symbol's value.
    pub value: u32,
    pub size: u32,
    pub kind: SymbolKind,
    pub global: bool,
    /// Where it is defined, or first used if it is undefined.
    pub site: Option<Site>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Home {
    Section(usize),
    Absolute,
    Undefined,
}

/// A place in a source, kept so that the linker can quote it.
#[derive(Clone)]
pub struct Site {
    pub source: Arc<Source>,
    pub span: Span,
}

/// A place that the linker fills in with an address: that of `base`, plus `addend`.
#[derive(Clone, Copy, Debug)]
pub struct Relocation {
    pub offset: u32,
    pub kind: RelocationKind,
    pub base: Base,
    pub addend: i32,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Base {
    Zero,
    /// This module's part of a section.
    Section(usize),
    /// An index into [`Module::symbols`].
    Symbol(usize),
}

/// The numbers are those of the ELF file.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum RelocationKind {
    /// Four bytes of data.
    Word = 1,
    /// A pointer of a constant object.
    Pointer = 2,
    /// The target of a branch, jump or call.
    Target = 3,
    /// The object of a `const`.
    Constant = 4,
    /// A `lui` and the `ori` after it.
    Halves = 5,
}

impl RelocationKind {
    pub const ALL: [Self; 5] = [Self::Word, Self::Pointer, Self::Target, Self::Constant, Self::Halves];

    /// The bytes that it fills in.
    pub fn width(self) -> u32 {
        if self == Self::Halves { 2 * WORD } else { WORD }
    }
}

impl Module {
    pub fn new() -> Self {
        let sections = vec![Section::new(CODE_NAME), Section::new(CONSTANTS_NAME)];
        Self { entry: None, sections, symbols: Vec::new(), included: Vec::new() }
    }

    /// The address of a section. It is zero until the module is linked.
    pub fn address(&self, section: usize) -> u32 {
        if self.entry.is_some() { loaded_range(section).start } else { 0 }
    }

    pub fn section_named(&self, name: &str) -> Option<usize> {
        self.sections.iter().position(|section| section.name == name)
    }
}

impl Section {
    pub fn new(name: &str) -> Self {
        Self { name: name.to_owned(), bytes: Vec::new(), relocations: Vec::new() }
    }

    pub fn size(&self) -> u32 {
        self.bytes.len() as u32
    }

    pub fn word(&self, offset: u32) -> u32 {
        word_at(&self.bytes, offset as usize).expect("offsets are checked when a module is read")
    }

    pub fn set_word(&mut self, offset: u32, word: u32) {
        self.bytes[offset as usize..][..WORD as usize].copy_from_slice(&word.to_le_bytes());
    }
}

/// The addresses that a section of a linked program may take.
pub fn loaded_range(section: usize) -> Range<u32> {
    match section {
        CODE => CODE_BASE..CONSTANT_BASE,
        CONSTANTS => CONSTANT_BASE..STATIC_BASE,
        _ => 0..MAX_UNLOADED as u32,
    }
}

/// The message for a section that has outgrown [`loaded_range`].
pub fn too_large(section: usize) -> String {
    let what = match section {
        CODE => "the code is",
        CONSTANTS => "the constant objects are",
        _ => "the named sections are",
    };
    format!("{what} too large: the limit is {} bytes", loaded_range(section).len())
}

pub fn word_at(bytes: &[u8], offset: usize) -> Option<u32> {
    bytes.get(offset..)?.first_chunk().copied().map(u32::from_le_bytes)
}

/// A constant object, as offsets into its section.
#[derive(Clone, Debug)]
pub struct ConstantObject {
    pub start: u32,
    pub pointers: Range<u32>,
    pub data: Range<u32>,
}

/// The objects in a constant section, or `None` unless they fill it exactly.
pub fn constant_objects(bytes: &[u8]) -> Option<Vec<ConstantObject>> {
    let (mut objects, mut start) = (Vec::new(), 0);
    while start < bytes.len() as u32 {
        let pointer_bytes = word_at(bytes, start as usize)?;
        let data_bytes = word_at(bytes, (start + WORD) as usize)?;
        let end = u64::from(start) + layout::object_size(pointer_bytes.into(), data_bytes.into());
        if end > bytes.len() as u64 || !pointer_bytes.is_multiple_of(WORD) {
            return None;
        }
        let data = start + HEADER + pointer_bytes;
        objects.push(ConstantObject { start, pointers: start + HEADER..data, data: data..data + data_bytes });
        start = end as u32;
    }
    Some(objects)
}

/// The object that starts at an offset.
pub fn object_at(objects: &[ConstantObject], offset: u32) -> Option<&ConstantObject> {
    objects.binary_search_by_key(&offset, |object| object.start).ok().map(|index| &objects[index])
}
