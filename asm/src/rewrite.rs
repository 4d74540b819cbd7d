//! Replaces instructions in assembly source, going by what they are and not by how they were spelled.
//!
//! The source is assembled, so macros, aliases and expressions have had their effect. The result is a
//! disassembly with the replacements in it. Every place that is referred to has a label there, so the code
//! may grow.

use std::collections::BTreeMap;
use std::ops::Range;

use tagfree_isa::Instruction;
use tagfree_isa::layout::WORD;
use tagfree_source::{Diagnostics, Source};

use crate::listing::{self, Style};
use crate::module::{Base, CODE, Home, Module};
use crate::{Lines, SymbolKind, assembler};

/// By the offset of an instruction that has no target, those that take its place. Their own targets are
/// distances among themselves.
pub type Replacements = BTreeMap<u32, Vec<Instruction>>;

/// A source that has been assembled. Offsets are bytes from the start of its code.
pub struct Assembled {
    module: Module,
    lines: Lines,
}

impl Assembled {
    /// Assembles a source, or gives all its errors.
    pub fn new(source: &Source) -> Result<Self, Diagnostics> {
        let module = assembler::complete_module(source)?;
        // `.section .debug_line` can make a table that means nothing, and then there are no lines.
        Ok(Self { lines: Lines::of(&module).unwrap_or_default(), module })
    }

    /// Its instructions, each with its offset.
    pub fn instructions(&self) -> impl Iterator<Item = (u32, Instruction)> {
        let code = &self.module.sections[CODE];
        let offsets = (0..code.size()).step_by(WORD as usize);
        offsets.filter_map(|offset| Some((offset, Instruction::decode(code.word(offset))?)))
    }

    /// The line of each instruction, by its offset.
    pub fn lines(&self) -> &Lines {
        &self.lines
    }

    /// Leaves the lines out of the result, so that they will be those of the new text.
    pub fn forget_lines(&mut self) {
        self.lines = Lines::default();
    }

    /// The code of each of its functions that a section names in a `.word`.
    pub fn functions_listed_in(&self, section: &str) -> Vec<Range<u32>> {
        let Some(section) = self.module.section_named(section) else { return Vec::new() };
        let symbols = &self.module.symbols;
        let listed = self.module.sections[section].relocations.iter().filter_map(|relocation| {
            let base = match relocation.base {
                Base::Section(CODE) => 0,
                Base::Symbol(symbol) if symbols[symbol].home == Home::Section(CODE) => symbols[symbol].value,
                _ => return None,
            };
            let start = base.wrapping_add_signed(relocation.addend);
            symbols.iter().find(|symbol| symbol.kind == SymbolKind::Function && symbol.value == start)
        });
        listed.map(|function| function.value..function.value + function.size).collect()
    }

    /// Source for the same program, with some instructions replaced. The new ones keep the old one's line.
    pub fn source_with(&self, replacements: &Replacements) -> String {
        listing::text(&self.module, &self.lines, Style::Source, replacements)
    }
}
