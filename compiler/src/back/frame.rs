//! The stack frame: where each slot is, and which blocks run with the frame made.

use tagfree_abi::registers::DATA_SCRATCH;
use tagfree_isa::{File, Instruction, Op, Register};

use super::code::{self, Code, Item, Label, SlotId};
use crate::index::IndexVec;

pub(super) struct Frame {
    pub pointers: u32,
    pub bytes: u32,
    /// How far each slot is below the top of its stack, in pointers or in bytes. 0 if it is never used.
    pub depths: IndexVec<SlotId, u32>,
    /// Whether the frame exists during each block.
    pub exists: IndexVec<Label, bool>,
    /// For each block that starts by making the frame, the register that each pointer slot is pushed from.
    pub openings: IndexVec<Label, Option<Vec<u8>>>,
}

impl Frame {
    /// Takes from the code the spills that the frame's pushes can make.
    pub fn new(code: &mut Code) -> Result<Self, &'static str> {
        let mut frame = Self {
            pointers: 0,
            bytes: 0,
            depths: IndexVec::filled(0, code.slots.len()),
            exists: IndexVec::filled(false, code.blocks.len()),
            openings: IndexVec::filled(None, code.blocks.len()),
        };
        let mut users = Vec::new();
        for label in code.blocks.ids() {
            for slot in code.blocks[label].lines.iter().filter_map(|line| line.item.slot()) {
                users.push(label);
                frame.place(slot, code.slots[slot].file);
            }
        }
        if !code::fits(Op::LwTop, frame.bytes.max(frame.pointers).into()) {
            return Err("its frame is too large");
        }
        // Running out of stack in making the frame must not bypass a handler, so with one it is made at once.
        if !users.is_empty() && code.blocks.iter().any(|block| block.handler.is_some()) {
            users.push(Label::default());
        }
        while let Some(label) = users.pop() {
            if !std::mem::replace(&mut frame.exists[label], true) {
                users.extend(code.blocks[label].successors());
            }
        }
        for label in frame.find_openings(code) {
            frame.exists[label] = true;
            frame.openings[label] = Some(frame.take_first_spills(code, label));
        }
        Ok(frame)
    }

    fn place(&mut self, slot: SlotId, file: File) {
        if self.depths[slot] == 0 {
            let (used, size) = match file {
                File::Pointer => (&mut self.pointers, 1),
                File::Data => (&mut self.bytes, 4),
                File::Wide => (&mut self.bytes, 8),
            };
            *used += size;
            self.depths[slot] = *used;
        }
    }

    /// A block opens the frame if it needs one that no predecessor has. If only some have, the others open
    /// it, and since no edge is critical they lead nowhere else.
    fn find_openings(&self, code: &Code) -> Vec<Label> {
        let mut inherits = IndexVec::<Label, bool>::filled(false, code.blocks.len());
        for label in code.blocks.ids().filter(|&label| self.exists[label]) {
            code.blocks[label].successors().for_each(|next| inherits[next] = true);
        }
        let opens = |&label: &Label| match self.exists[label] {
            true => !inherits[label],
            false => code.blocks[label].successors().any(|next| inherits[next]),
        };
        code.blocks.ids().filter(opens).collect()
    }

    fn take_first_spills(&self, code: &mut Code, label: Label) -> Vec<u8> {
        let mut pushed = vec![0; self.pointers as usize];
        let mut untouched = vec![true; self.pointers as usize];
        let mut kept = Vec::<code::Line>::new();
        for line in std::mem::take(&mut code.blocks[label].lines) {
            if let Item::Spill(register @ Register { file: File::Pointer, number }, slot) = line.item
                && let position = (self.pointers - self.depths[slot]) as usize
                && std::mem::take(&mut untouched[position])
                && !kept.iter().any(|earlier| earlier.item.writes(register))
            {
                pushed[position] = number;
            } else {
                kept.push(line);
            }
        }
        code.blocks[label].lines = kept;
        pushed
    }

    pub fn access(&self, register: Register, slot: SlotId, is_store: bool) -> Instruction {
        let [load, store] = match register.file {
            File::Data => [Op::LwTop, Op::SwTop],
            File::Wide => [Op::LdTop, Op::SdTop],
            File::Pointer => [Op::LpTop, Op::SpTop],
        };
        code::instruction(if is_store { store } else { load }, &[register.number], self.depths[slot] as i32)
    }
}

/// The instructions that move the top of a stack.
pub(super) fn adjust(top: Register, distance: i64) -> Vec<Instruction> {
    match distance {
        0 => Vec::new(),
        _ if code::fits(Op::Addi, distance) => {
            vec![code::instruction(Op::Addi, &[top.number, top.number], distance as i32)]
        }
        _ => {
            let mut instructions =
                code::load_number(Register { file: File::Data, number: DATA_SCRATCH }, distance);
            instructions.push(code::instruction(Op::Add, &[top.number, top.number, DATA_SCRATCH], 0));
            instructions
        }
    }
}
