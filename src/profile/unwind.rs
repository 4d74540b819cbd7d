//! Finds the calls that led to an instruction, from the return addresses on the data stack.
//!
//! Compiled Java has a table of frame sizes (`docs/java-abi.md`), so its stacks are exact. Assembly has none:
//! there the next word down that is the address after a `call` is taken for the return address.

use tagfree_asm::Symbols;
use tagfree_isa::layout::{CODE_BASE, CONSTANT_BASE, HEADER, WORD};
use tagfree_isa::{Image, Instruction, Op};

/// A row of the frame table: its offset, handler, pointers and data bytes.
const ROW_WORDS: usize = 4;

pub struct Unwinder<'a> {
    code: &'a [u32],
    /// Where each run of compiled code starts, and the data bytes of its frame.
    frames: Vec<(u32, u32)>,
}

impl<'a> Unwinder<'a> {
    pub fn new(image: &'a Image, symbols: &Symbols) -> Self {
        Self { code: &image.code, frames: frame_table(image, symbols).unwrap_or_default() }
    }

    /// The operation at an address.
    pub fn op(&self, pc: u32) -> Option<Op> {
        let offset = pc.checked_sub(CODE_BASE).filter(|offset| offset.is_multiple_of(WORD))?;
        Some(Instruction::decode(*self.code.get((offset / WORD) as usize)?)?.op)
    }

    /// The addresses of the calls, innermost first, when the next instruction is at `pc` and `stack` is the
    /// stack's data area.
    pub fn calls(&self, mut pc: u32, mut stack: &[u8]) -> impl Iterator<Item = u32> {
        std::iter::from_fn(move || {
            let row = self.frames.partition_point(|&(start, _)| start <= pc).checked_sub(1);
            let frame_bytes = row.map_or(0, |row| self.frames[row].1);
            stack = &stack[..stack.len().checked_sub(frame_bytes as usize)?];
            loop {
                let (below, word) = stack.split_last_chunk()?;
                (stack, pc) = (below, u32::from_le_bytes(*word).wrapping_sub(WORD));
                if matches!(self.op(pc), Some(Op::Call | Op::CallTo)) {
                    return Some(pc);
                }
            }
        })
    }
}

fn frame_table(image: &Image, symbols: &Symbols) -> Option<Vec<(u32, u32)>> {
    let (base, table) = (symbols.named("_java_code")?.address, symbols.named("_frames")?.address);
    let (words, _) = image.constants.get(table.checked_sub(CONSTANT_BASE)? as usize..)?.as_chunks();
    let delta = u32::from_le_bytes(*words.get(1)?);
    let (rows, _) =
        words.get((HEADER / WORD) as usize..)?.get(..(delta / WORD) as usize)?.as_chunks::<ROW_WORDS>();
    let rows = rows.iter().map(|row| row.map(u32::from_le_bytes));
    Some(rows.map(|[offset, _, _, data_bytes]| (base.wrapping_add(offset), data_bytes)).collect())
}
