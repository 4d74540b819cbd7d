//! The constant objects and named sections of a listing. The form in which data is shown is a guess.

use std::fmt::{Formatter, Result};
use std::ops::Range;

use tagfree_isa::layout::WORD;

use super::Listing;
use super::labels::{destination, relocation_at};
use crate::module::CONSTANTS;
use crate::syntax::literal;

/// How much one line holds.
const BYTES_A_LINE: usize = 16;
const TEXT_A_LINE: usize = 64;

impl Listing<'_> {
    pub(super) fn constants(&self, out: &mut Formatter<'_>) -> Result {
        if self.objects.is_empty() && self.labels.at(CONSTANTS, 0).is_empty() {
            return Ok(());
        }
        writeln!(out, "\n.const")?;
        self.labels_at(out, CONSTANTS, 0)?;
        for object in self.objects {
            if object.start > 0 {
                writeln!(out)?;
                self.labels_at(out, CONSTANTS, object.start)?;
            }
            self.statement(out, (CONSTANTS, object.start), None, ".object")?;
            for offset in object.pointers.clone().step_by(WORD as usize) {
                self.statement(
                    out,
                    (CONSTANTS, offset),
                    None,
                    format_args!(".pointers {}", self.pointer(offset)),
                )?;
            }
            self.data(out, CONSTANTS, object.data.clone())?;
            self.statement(out, (CONSTANTS, object.data.end), None, ".endobject")?;
        }
        Ok(())
    }

    fn pointer(&self, offset: u32) -> String {
        let section = &self.module.sections[CONSTANTS];
        match (relocation_at(section, offset), destination(self.module, self.objects, (CONSTANTS, offset))) {
            (Some(relocation), _) => self.labels.relocated(relocation),
            (None, Some(spot)) => self.labels.name(spot),
            (None, None) if section.word(offset) == 0 => "null".to_owned(),
            (None, None) => format!("{:#x}", section.word(offset)),
        }
    }

    pub(super) fn data(
        &self,
        out: &mut Formatter<'_>,
        section: usize,
        Range { mut start, end }: Range<u32>,
    ) -> Result {
        let relocations = &self.module.sections[section].relocations;
        let first = relocations.partition_point(|relocation| relocation.offset < start);
        for relocation in relocations[first..].iter().take_while(|relocation| relocation.offset + WORD <= end)
        {
            self.bytes(out, section, start..relocation.offset)?;
            let address = self.labels.relocated(relocation);
            self.statement(out, (section, relocation.offset), None, format_args!(".word {address}"))?;
            start = relocation.offset + WORD;
        }
        self.bytes(out, section, start..end)
    }

    fn bytes(&self, out: &mut Formatter<'_>, section: usize, Range { mut start, end }: Range<u32>) -> Result {
        let bytes = &self.module.sections[section].bytes[start as usize..end as usize];
        let is_readable = |text: &&str| {
            text.chars().all(|character| !character.is_control() || "\n\t\r".contains(character))
        };
        let mut text = str::from_utf8(bytes).ok().filter(is_readable);
        let mut rest = bytes;
        while !rest.is_empty() {
            let (length, statement) = match &mut text {
                Some(text) => {
                    let (line, after) = text.split_at(text.floor_char_boundary(TEXT_A_LINE));
                    *text = after;
                    (line.len(), format!(".ascii {}", literal::quote(line)))
                }
                None => numbers(rest),
            };
            self.statement(out, (section, start), None, statement)?;
            (start, rest) = (start + length as u32, &rest[length..]);
        }
        Ok(())
    }
}

/// A statement for the first of some bytes, and how many it covers.
fn numbers(bytes: &[u8]) -> (usize, String) {
    let zeros = bytes.iter().take_while(|&&byte| byte == 0).count();
    if zeros >= BYTES_A_LINE {
        let zeros = zeros - zeros % WORD as usize;
        return (zeros, format!(".zero {zeros}"));
    }
    let line = &bytes[..bytes.len().min(BYTES_A_LINE)];
    let (directive, items): (_, Vec<_>) = match line.as_chunks() {
        (words, []) => {
            (".word", words.iter().map(|&word| format!("{:#010x}", u32::from_le_bytes(word))).collect())
        }
        _ => (".byte", line.iter().map(|byte| format!("{byte:#04x}")).collect()),
    };
    (line.len(), format!("{directive} {}", items.join(", ")))
}
