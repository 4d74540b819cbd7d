//! How much of the stack the code ahead needs, so that one check can cover a function's whole frame.

use tagfree_isa::layout::WORD;
use tagfree_isa::{Addressing, Area, Effect, Instruction, Op};

use super::{AREAS, Block, RegisterSet};
use crate::state::program::Program;

/// Some bytes around the top of one of the stack's areas.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(in crate::engines::jit) struct Reach {
    /// Those below the top.
    pub depth: u32,
    /// Those above it.
    pub room: u32,
}

impl Reach {
    pub fn union(self, other: Self) -> Self {
        Self { depth: self.depth.max(other.depth), room: self.room.max(other.room) }
    }

    pub fn intersection(self, other: Self) -> Self {
        Self { depth: self.depth.min(other.depth), room: self.room.min(other.room) }
    }

    /// The same bytes and the old top, from a top that is so many bytes higher.
    pub fn moved(self, bytes: i32) -> Self {
        Self { depth: self.depth.saturating_add_signed(bytes), room: self.room.saturating_add_signed(-bytes) }
    }

    /// The bytes that one step of an area's index stands for.
    pub fn unit(area: Area) -> u32 {
        if area == Area::Pointer { WORD } else { 1 }
    }

    /// What an instruction and the code after it need, given what that code does.
    fn before(self, instruction: &Instruction, area: Area) -> Self {
        let index = area.stack_index();
        let access = instruction.memory_access().filter(|access| access.area.stack_index() == index);
        let distance = match access.map(|access| access.addressing) {
            Some(Addressing::BelowTop(distance)) => Some(distance * Self::unit(area)),
            _ => None,
        };
        let after = match instruction.effect() {
            Effect::Push | Effect::Call if distance.is_some() => self.moved(-(WORD as i32)),
            Effect::Return if distance.is_some() => self.moved(WORD as i32),
            _ if instruction.op == Op::Addi && instruction.registers[..2] == [index.number; 2] => {
                self.moved(-instruction.immediate * Self::unit(area) as i32)
            }
            _ if RegisterSet::written_by(instruction).contains(index) => Self::default(),
            _ => self,
        };
        after.union(Self { depth: distance.unwrap_or(0), room: 0 })
    }
}

impl Block {
    /// For each of [`AREAS`], what the instruction at `pc` and the code that may follow it need.
    pub fn reach_from(&self, program: &Program, pc: u32) -> [Reach; 2] {
        let rest =
            self.places().rev().take_while(|&place| place >= pc).map(|place| program.instruction(place));
        rest.fold(self.reach_after, |after, it| [0, 1].map(|number| after[number].before(it, AREAS[number])))
    }
}

/// Fills in `reach_after`. The blocks are in reverse postorder, and the second pass takes the back edges in.
pub(super) fn find(program: &Program, blocks: &mut [Block]) {
    let mut at_start = vec![[Reach::default(); 2]; blocks.len()];
    for _ in 0..2 {
        for (index, block) in blocks.iter_mut().enumerate().rev() {
            block.reach_after = [0, 1].map(|area| {
                block.direct_blocks().map(|next| at_start[next][area]).fold(Reach::default(), Reach::union)
            });
            at_start[index] = block.reach_from(program, block.addresses.start);
        }
    }
}
