//! The disassembler. A listing is the source that would make the file, with columns added for people.

mod code;
mod data;
mod labels;

use std::fmt::{self, Display, Formatter};

use self::labels::{Labels, spelled};
use crate::elf::ElfFile;
use crate::module::{self, CODE, CONSTANTS, ConstantObject, Home, LINES_NAME, Module};
use crate::rewrite::Replacements;
use crate::{FormatError, Lines};

/// What a disassembly is for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Style {
    /// Reading: each line has its address, and each instruction its word.
    Listing,
    /// Assembling again, into the same program.
    Source,
}

/// The text of an object or an executable.
pub fn disassemble(bytes: &[u8], style: Style) -> Result<String, FormatError> {
    let module = ElfFile::parse(bytes)?.module()?;
    Ok(text(&module, &Lines::of(&module)?, style, &Replacements::new()))
}

pub(crate) fn text(module: &Module, lines: &Lines, style: Style, replacements: &Replacements) -> String {
    let objects = module::constant_objects(&module.sections[CONSTANTS].bytes)
        .expect("reading checks the objects, and the assembler makes only whole ones");
    let labels = Labels::new(module, &objects);
    Listing { module, objects: &objects, lines, labels, style, replacements }.to_string()
}

struct Listing<'a> {
    module: &'a Module,
    objects: &'a [ConstantObject],
    lines: &'a Lines,
    labels: Labels,
    style: Style,
    replacements: &'a Replacements,
}

impl Display for Listing<'_> {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        self.declarations(out)?;
        for (index, section) in self.module.sections.iter().enumerate() {
            match index {
                CODE => self.code(out),
                CONSTANTS => self.constants(out),
                _ if section.name == LINES_NAME => Ok(()),
                _ => self.named_section(out, index),
            }?;
        }
        Ok(())
    }
}

impl Listing<'_> {
    /// What stands before any section: the globals, and the symbols that are not at the start of a line.
    fn declarations(&self, out: &mut Formatter<'_>) -> fmt::Result {
        for (index, symbol) in self.module.symbols.iter().enumerate() {
            let name = self.labels.symbol(index);
            if symbol.global && symbol.home != Home::Undefined {
                writeln!(out, ".global {name}")?;
            }
            if let Some(value) = self.labels.equated(index) {
                writeln!(out, ".equ {name}, {value}")?;
            }
        }
        Ok(())
    }

    fn named_section(&self, out: &mut Formatter<'_>, index: usize) -> fmt::Result {
        let section = &self.module.sections[index];
        writeln!(out, "\n.section {}", spelled(&section.name))?;
        self.labels_at(out, index, 0)?;
        self.data(out, index, 0..section.size())
    }

    fn labels_at(&self, out: &mut Formatter<'_>, section: usize, offset: u32) -> fmt::Result {
        self.labels.at(section, offset).iter().try_for_each(|label| writeln!(out, "{}:", label.name))
    }

    /// Writes a statement that makes the bytes at an offset. A listing shows `word` beside it.
    fn statement(
        &self,
        out: &mut Formatter<'_>,
        (section, offset): (usize, u32),
        word: Option<u32>,
        text: impl Display,
    ) -> fmt::Result {
        let address = self.module.address(section) + offset;
        match (self.style, word) {
            (Style::Source, _) => writeln!(out, "    {text}"),
            (Style::Listing, Some(word)) => writeln!(out, "    {address:08x}  {word:08x}  {text}"),
            (Style::Listing, None) => writeln!(out, "    {address:08x}  {text}"),
        }
    }
}
