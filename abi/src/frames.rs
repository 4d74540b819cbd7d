//! The frame table: for each run of compiled code, the size of its frame and where its exceptions go.

use std::fmt::Write;

use tagfree_isa::Image;
use tagfree_isa::layout::{CODE_BASE, WORD};

use crate::assembly::write_list;
use crate::constant::{Constant, words};
use crate::symbols;

/// A row of the table: the byte offsets of its words, and its size.
pub mod row {
    /// See [`Row::start`](super::Row::start).
    pub const START: u32 = 0;
    /// The offset of the handler, or 0.
    pub const HANDLER: u32 = 4;
    /// The frame's pointers, or -1 while they are being pushed.
    pub const POINTERS: u32 = 8;
    /// The frame's data bytes.
    pub const DATA_BYTES: u32 = 12;
    /// The size of a row.
    pub const BYTES: u32 = 16;
}

const ROW_WORDS: usize = (row::BYTES / WORD) as usize;
const NO_HANDLER: u32 = 0;
const BEING_PUSHED: i32 = -1;

/// The pointers of a frame.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Pointers {
    /// There are so many.
    Count(u32),
    /// The run is the `push` instructions that make them, so the distance into it gives their number.
    BeingPushed,
}

/// What of a frame exists in a run of code.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Extent {
    /// Its part of the pointer stack.
    pub pointers: Pointers,
    /// Its data bytes above the return address.
    pub bytes: u32,
}

impl Extent {
    /// No frame.
    pub const NONE: Self = Self { pointers: Pointers::Count(0), bytes: 0 };
}

/// A run of code, which lasts until the next row's. Offsets are bytes from [`symbols::JAVA_CODE`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Row {
    /// The offset of its first instruction.
    pub start: u32,
    /// The offset of the handler for what is thrown in it.
    pub handler: Option<u32>,
    /// Its frame.
    pub extent: Extent,
}

impl Row {
    fn encode(self) -> [i32; ROW_WORDS] {
        let mut words = [0; ROW_WORDS];
        let mut set = |offset: u32, word: i32| words[(offset / WORD) as usize] = word;
        set(row::START, self.start as i32);
        set(row::HANDLER, self.handler.unwrap_or(NO_HANDLER) as i32);
        match self.extent.pointers {
            Pointers::Count(count) => set(row::POINTERS, count as i32),
            Pointers::BeingPushed => set(row::POINTERS, BEING_PUSHED),
        }
        set(row::DATA_BYTES, self.extent.bytes as i32);
        words
    }

    fn decode(words: &[u32; ROW_WORDS]) -> Self {
        let word = |offset: u32| words[(offset / WORD) as usize];
        let pointers = match word(row::POINTERS) {
            count if count as i32 == BEING_PUSHED => Pointers::BeingPushed,
            count => Pointers::Count(count),
        };
        Self {
            start: word(row::START),
            handler: Some(word(row::HANDLER)).filter(|&handler| handler != NO_HANDLER),
            extent: Extent { pointers, bytes: word(row::DATA_BYTES) },
        }
    }
}

/// Writes the table for `code_bytes` of code, from its rows in order. Neighbours that agree become one.
pub fn write(out: &mut String, rows: impl IntoIterator<Item = Row>, code_bytes: u32) {
    let end = Row { start: code_bytes, handler: None, extent: Extent::NONE };
    let mut rows: Vec<_> = rows.into_iter().chain([end]).collect();
    rows.dedup_by_key(|row| (row.handler, row.extent));
    _ = writeln!(out, ".global {0}\n{0}: .object", symbols::FRAMES);
    write_list(out, ".word", 4 * ROW_WORDS, rows.into_iter().flat_map(Row::encode));
    *out += ".endobject\n";
}

/// What is on the stack before one instruction.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct FrameAt {
    /// The address of the instruction, which lies in the image's code.
    pub address: u32,
    /// The frame's pointers so far.
    pub pointers: u32,
    /// Its data bytes above the return address.
    pub bytes: u32,
}

/// The frame table of a linked program.
#[derive(Clone, Debug)]
pub struct FrameTable {
    /// The address of the compiled code.
    base: u32,
    rows: Vec<Row>,
}

impl FrameTable {
    /// `None` if the program has no table, or one whose rows are out of order or outside its code.
    pub fn read(image: &Image, address_of: impl Fn(&str) -> Option<u32>) -> Option<Self> {
        let base = address_of(symbols::JAVA_CODE)?;
        let words = Vec::from_iter(words(Constant::at(image, address_of(symbols::FRAMES)?)?.data));
        let rows = Vec::from_iter(words.as_chunks().0.iter().map(Row::decode));
        let room = (image.code.len() as u32 * WORD).checked_sub(base.checked_sub(CODE_BASE)?)?;
        let is_sound = base.is_multiple_of(WORD)
            && rows.is_sorted_by_key(|row| row.start)
            && rows.iter().all(|row| row.start <= room && row.start.is_multiple_of(WORD));
        is_sound.then_some(Self { base, rows })
    }

    /// Its rows, in order. The last has no frame and no handler, and stands for all the code after it.
    pub fn rows(&self) -> &[Row] {
        &self.rows
    }

    /// The frame at each instruction up to the last row, in order.
    pub fn frames(&self) -> impl Iterator<Item = FrameAt> {
        self.rows.windows(2).flat_map(|pair| {
            let (Row { start, extent, .. }, end) = (pair[0], pair[1].start);
            let first = self.base + start;
            (0..(end - start) / WORD).map(move |distance| FrameAt {
                address: first + distance * WORD,
                pointers: match extent.pointers {
                    Pointers::Count(count) => count,
                    Pointers::BeingPushed => distance,
                },
                bytes: extent.bytes,
            })
        })
    }
}
