//! The write barriers' instructions. They follow the store, so a store that faults has none, and they are
//! marked so that no interrupt comes between it and their end. They cannot fault, and need no room on the
//! stack.

use tagfree_abi::barriers::{BLOCK_SHIFT, CARD_SHIFT, NURSERY, STORE_BUFFER_FULL_SHIFT};
use tagfree_abi::collector_memory::STORE_BUFFER_CURSOR;
use tagfree_abi::registers::{BARRIER_SCRATCH as SLOT, DATA_SCRATCH as SCRATCH};
use tagfree_isa::collector::BARRIER_PROFILE;
use tagfree_isa::layout::{HEADER, WORD};
use tagfree_isa::{Effect, Instruction, Op, Syscall};

use super::store::{Store, Written};
use crate::Barrier;
use crate::back::code::{fits, instruction};

const NURSERY_BLOCK: i32 = (NURSERY >> BLOCK_SHIFT) as i32;

impl Store {
    /// The card of an address is the byte at its complement, and a dirty one is 0.
    fn mark_card(&self) -> Vec<Instruction> {
        vec![
            instruction(Op::Address, &[SCRATCH, self.object], 0),
            instruction(Op::Srli, &[SCRATCH, SCRATCH], CARD_SHIFT as i32),
            instruction(Op::Xori, &[SCRATCH, SCRATCH], -1),
            instruction(Op::RawSb, &[0, SCRATCH], 0),
        ]
    }

    fn append_to_buffer(&self, value: u8) -> Vec<Instruction> {
        let mut code = vec![
            instruction(Op::Address, &[SLOT, self.object], 0),
            instruction(Op::Srli, &[SCRATCH, SLOT], BLOCK_SHIFT as i32),
            instruction(Op::Bgeui, &[SCRATCH], NURSERY_BLOCK),
            instruction(Op::Address, &[SCRATCH, value], 0),
            instruction(Op::Srli, &[SCRATCH, SCRATCH], BLOCK_SHIFT as i32),
            instruction(Op::Bltui, &[SCRATCH], NURSERY_BLOCK),
        ];
        let add_scratch = instruction(Op::Add, &[SLOT, SLOT, SCRATCH], 0);
        if self.index != 0 {
            code.extend([instruction(Op::Slli, &[SCRATCH, self.index], WORD.ilog2() as i32), add_scratch]);
        }
        match HEADER as i32 + self.displacement * WORD as i32 {
            offset if fits(Op::Addi, offset.into()) => {
                code.push(instruction(Op::Addi, &[SLOT, SLOT], offset))
            }
            offset => code.extend([instruction(Op::Movi, &[SCRATCH], offset), add_scratch]),
        }
        code.extend([
            instruction(Op::Movi, &[SCRATCH], WORD as i32),
            instruction(Op::RawFaa, &[SCRATCH, SCRATCH, 0], STORE_BUFFER_CURSOR),
            instruction(Op::RawSw, &[SLOT, SCRATCH], 0),
            instruction(Op::Slli, &[SCRATCH, SCRATCH], STORE_BUFFER_FULL_SHIFT as i32),
            instruction(Op::Bgei, &[SCRATCH], 0),
            instruction(Op::Sys, &[], Syscall::Flush as i32),
        ]);
        // Every branch goes to the end.
        for (distance, step) in (1..).zip(code.iter_mut().rev()) {
            if step.effect() == Effect::Branch {
                step.second = distance;
            }
        }
        code
    }
}

impl Barrier {
    pub(super) fn reserved_register(self) -> Option<u8> {
        (self != Self::Card).then_some(SLOT)
    }

    /// What must follow an instruction. Storing null makes no pointer from old to young.
    pub(super) fn after(self, store: &Instruction) -> Vec<Instruction> {
        let Some(store @ Store { written: Written::Pointer(value @ 1..), .. }) = Store::of(store) else {
            return Vec::new();
        };
        let code = match self {
            Self::Card => store.mark_card(),
            Self::StoreBuffer => store.append_to_buffer(value),
            Self::WriteLog => Vec::new(),
        };
        code.into_iter().map(|step| Instruction { profile: BARRIER_PROFILE, ..step }).collect()
    }
}
