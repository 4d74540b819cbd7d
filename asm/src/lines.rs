//! The DWARF line table, written and read.
//!
//! Each object has one line program, whose start address is relocated. The linker only concatenates them.

use std::fmt;
use std::ops::Range;

use gimli::write::{Address, DebugLine, EndianVec, LineProgram, LineString, LineStringTable, StringTable};
use gimli::{AttributeValue, DebugLineOffset, Encoding, Format, LineEncoding, LittleEndian};
use rustc_hash::FxHashMap;
use tagfree_isa::layout::WORD;

use crate::FormatError;
use crate::module::{Base, CODE, LINES_NAME, Module, Relocation, RelocationKind, Section, word_at};

const ENCODING: Encoding = Encoding { format: Format::Dwarf32, version: 4, address_size: WORD as u8 };
/// Where a line program's header says how long the rest of it is.
const HEADER_LENGTH_OFFSET: u32 = 6;
/// The bytes of `DW_LNE_set_address` before its address.
const SET_ADDRESS_PREFIX: u32 = 3;

/// From `start` to the next row, the code comes from one line. Line 0 is no line.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Row {
    pub start: u32,
    pub file: u32,
    pub line: u32,
}

/// The `.debug_line` of an object whose code ends at `end`. Rows index `files`, which are not empty strings.
pub(crate) fn write(files: &[String], rows: &[Row], end: u32) -> Section {
    let name = |name: &str| LineString::String(name.into());
    let steps = LineEncoding { minimum_instruction_length: WORD as u8, ..LineEncoding::default() };
    let mut program = LineProgram::new(ENCODING, steps, name("."), None, name("."), None);
    let (folder, mut ids) = (program.default_directory(), vec![None; files.len()]);
    program.begin_sequence(Some(Address::Constant(0)));
    for row in rows {
        if row.line > 0 {
            let file = row.file as usize;
            program.row().file =
                *ids[file].get_or_insert_with(|| program.add_file(name(&files[file]), folder, None));
        }
        program.row().address_offset = row.start.into();
        program.row().line = row.line.into();
        program.generate_row();
    }
    program.end_sequence(end.into());

    let mut out = DebugLine::from(EndianVec::new(LittleEndian));
    program
        .write(&mut out, ENCODING, &mut LineStringTable::default(), &mut StringTable::default())
        .expect("the program has one encoding and only constant addresses");
    let mut section = Section { bytes: out.0.into_vec(), ..Section::new(LINES_NAME) };
    let offset = HEADER_LENGTH_OFFSET + WORD + section.word(HEADER_LENGTH_OFFSET) + SET_ADDRESS_PREFIX;
    let start = Relocation { offset, kind: RelocationKind::Word, base: Base::Section(CODE), addend: 0 };
    section.relocations.push(start);
    section
}

/// A line of a source file. It displays as `file:number`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Line<'a> {
    /// The path, as it was given to the assembler or in `.file`.
    pub file: &'a str,
    /// The line, from 1.
    pub number: u32,
}

impl fmt::Display for Line<'_> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{}:{}", self.file, self.number)
    }
}

/// The source line of each instruction of an executable.
#[derive(Debug, Default)]
pub struct Lines {
    files: Vec<String>,
    /// By address. The last has no line.
    rows: Vec<Row>,
}

impl Lines {
    /// The lines of a module. An object's addresses are offsets into its code.
    pub(crate) fn of(module: &Module) -> Result<Self, FormatError> {
        Self::parse(module.section_named(LINES_NAME).map_or(&[], |lines| &module.sections[lines].bytes))
    }

    pub(crate) fn parse(section: &[u8]) -> Result<Self, FormatError> {
        let (mut lines, mut known, mut offset) = (Self::default(), FxHashMap::default(), 0);
        while offset < section.len() {
            offset =
                lines.parse_program(section, offset, &mut known).ok_or(FormatError::Damaged("line table"))?;
        }
        Ok(lines)
    }

    /// Gives the offset of the next program.
    fn parse_program<'a>(
        &mut self,
        section: &'a [u8],
        offset: usize,
        known: &mut FxHashMap<&'a [u8], u32>,
    ) -> Option<usize> {
        let table = gimli::DebugLine::new(section, LittleEndian);
        let program = table.program(DebugLineOffset(offset), ENCODING.address_size, None, None).ok()?;
        let mut files = Vec::new();
        for file in program.header().file_names() {
            let AttributeValue::String(path) = file.path_name() else { return None };
            files.push(*known.entry(path.slice()).or_insert_with(|| {
                self.files.push(path.to_string_lossy().into_owned());
                self.files.len() as u32 - 1
            }));
        }
        let mut rows = program.rows();
        while let Some((_, row)) = rows.next_row().ok()? {
            let start = u32::try_from(row.address()).ok()?;
            let row = match row.line().filter(|_| !row.end_sequence()) {
                Some(line) => {
                    let file = *files.get(usize::try_from(row.file_index().checked_sub(1)?).ok()?)?;
                    Row { start, file, line: line.get().try_into().ok()? }
                }
                None => Row { start, file: 0, line: 0 },
            };
            self.rows.pop_if(|last| last.start == start);
            self.rows.last().is_none_or(|last| last.start < start).then(|| self.rows.push(row))?;
        }
        self.rows.last().is_none_or(|last| last.line == 0).then_some(())?;
        Some(offset + WORD as usize + word_at(section, offset)? as usize)
    }

    fn line(&self, row: &Row) -> Option<Line<'_>> {
        (row.line > 0).then(|| Line { file: &self.files[row.file as usize], number: row.line })
    }

    /// The line of the instruction at an address.
    pub fn at(&self, address: u32) -> Option<Line<'_>> {
        self.line(self.rows[..self.rows.partition_point(|row| row.start <= address)].last()?)
    }

    /// Each run of instructions that comes from one line, by address.
    pub fn iter(&self) -> impl Iterator<Item = (Range<u32>, Line<'_>)> {
        self.rows.windows(2).filter_map(|pair| Some((pair[0].start..pair[1].start, self.line(&pair[0])?)))
    }

    /// The paths of the source files.
    pub fn files(&self) -> impl Iterator<Item = &str> {
        self.files.iter().map(String::as_str)
    }
}
