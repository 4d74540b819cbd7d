//! The code of a listing.

use std::fmt::{Formatter, Result};

use rustc_hash::FxHashMap;
use tagfree_isa::Instruction;
use tagfree_isa::layout::WORD;

use super::labels::{destination, relocation_at};
use super::{Listing, Style};
use crate::Line;
use crate::module::{CODE, RelocationKind};
use crate::syntax::literal;

/// The line of the last instruction, and the numbers that `.file` has given.
#[derive(Default)]
struct LastLine<'a> {
    line: Option<Line<'a>>,
    files: FxHashMap<&'a str, usize>,
}

impl Listing<'_> {
    pub(super) fn code(&self, out: &mut Formatter<'_>) -> Result {
        writeln!(out, "\n.code")?;
        let (mut offset, mut function_end, mut location) = (0, None, LastLine::default());
        while offset < self.module.sections[CODE].size() {
            self.code_labels(out, offset, &mut function_end)?;
            self.location(out, offset, &mut location)?;
            offset += self.instruction(out, offset)?;
        }
        self.code_labels(out, offset, &mut function_end)?;
        function_end.map_or(Ok(()), |_| writeln!(out, ".endfunc"))
    }

    fn code_labels(&self, out: &mut Formatter<'_>, offset: u32, function_end: &mut Option<u32>) -> Result {
        let close = |out: &mut Formatter<'_>, end: &mut Option<u32>| {
            end.take_if(|end| *end <= offset).map_or(Ok(()), |_| writeln!(out, ".endfunc"))
        };
        close(out, function_end)?;
        for label in self.labels.at(CODE, offset) {
            if let Some(size) = label.function.filter(|_| function_end.is_none()) {
                writeln!(out, "\n.func {}", label.name)?;
                *function_end = Some(offset.saturating_add(size));
                close(out, function_end)?;
            } else {
                writeln!(out, "{}:", label.name)?;
            }
        }
        Ok(())
    }

    fn location<'s>(&'s self, out: &mut Formatter<'_>, offset: u32, location: &mut LastLine<'s>) -> Result {
        let line = self.lines.at(self.module.address(CODE) + offset);
        if std::mem::replace(&mut location.line, line) == line {
            return Ok(());
        }
        match (self.style, line) {
            (Style::Listing, Some(line)) => writeln!(out, "    ; {}", line.to_string().escape_debug()),
            (Style::Listing, None) => writeln!(out, "    ; no line"),
            (Style::Source, None) => writeln!(out, "    .loc 1 0"),
            (Style::Source, Some(Line { file, number })) => {
                let next = location.files.len() + 1;
                let index = *location.files.entry(file).or_insert(next);
                if index == next {
                    writeln!(out, "    .file {index} {}", literal::quote(file))?;
                }
                writeln!(out, "    .loc {index} {number}")
            }
        }
    }

    /// Writes the statement at an offset, and gives the bytes that it makes.
    fn instruction(&self, out: &mut Formatter<'_>, offset: u32) -> std::result::Result<u32, std::fmt::Error> {
        if let Some(replacement) = self.replacements.get(&offset) {
            for instruction in replacement {
                let text = instruction.display_with(0, |distance| Some(format!(". + {}", distance as i32)));
                self.statement(out, (CODE, offset), None, text)?;
            }
            return Ok(WORD);
        }
        let section = &self.module.sections[CODE];
        let (word, relocation) = (section.word(offset), relocation_at(section, offset));
        let operand = match relocation {
            Some(relocation) => Some(self.labels.relocated(relocation)),
            None => destination(self.module, self.objects, (CODE, offset)).map(|spot| self.labels.name(spot)),
        };
        let text = match (Instruction::decode(word), relocation) {
            (None, _) => format!(".inst {word:#010x}"),
            (Some(Instruction { registers: [register, ..], profile, .. }), Some(relocation))
                if relocation.kind == RelocationKind::Halves =>
            {
                let profile = if profile > 0 { format!(" @{profile}") } else { String::new() };
                format!("la d{register}, {}{profile}", operand.unwrap_or_default())
            }
            (Some(instruction), _) => instruction.display_with(offset, |_| operand.clone()).to_string(),
        };
        self.statement(out, (CODE, offset), Some(word), text)?;
        Ok(relocation.map_or(WORD, |relocation| relocation.kind.width()))
    }
}
