//! The write barriers' instructions. They follow the store, so a store that faults has none, and they are
//! marked so that no interrupt comes between it and their end. They cannot fault, and need no room on the
//! stack.

use std::fmt::Write;

use tagfree_abi::barriers::{
    BLOCK_SHIFT, CARD_SHIFT, NURSERY, STORE_BUFFER_CURSOR, STORE_BUFFER_FULL_SHIFT, STORE_PROFILE,
};
use tagfree_abi::registers::{BARRIER_SCRATCH as SLOT, DATA_SCRATCH as SCRATCH};
use tagfree_isa::collector::BARRIER_PROFILE;
use tagfree_isa::layout::{HEADER, WORD};
use tagfree_isa::{Instruction, Op, Syscall};

use super::write_log;
use crate::Barrier;
use crate::back::code::{fits, instruction};
use crate::back::names;

const NURSERY_BLOCK: i32 = (NURSERY >> BLOCK_SHIFT) as i32;

/// A store of `value` to pointer `index` + `displacement` of `object`.
struct Store {
    value: u8,
    object: u8,
    index: u8,
    displacement: i32,
}

impl Store {
    fn of(store: &Instruction) -> Option<Self> {
        let [value, object, index] = match (store.op, store.registers) {
            (Op::Sp, [value, object, ..]) => [value, object, 0],
            (Op::SpIndexed | Op::SpRelease, [value, object, index, _])
            | (Op::CasP, [_, value, object, index]) => [value, object, index],
            _ => return None,
        };
        (store.profile == STORE_PROFILE).then_some(Self {
            value,
            object,
            index,
            displacement: store.immediate,
        })
    }

    /// The card of an address is the byte at its complement, and a dirty one is 0.
    fn mark_card(&self) -> Vec<Instruction> {
        vec![
            instruction(Op::Address, &[SCRATCH, self.object], 0),
            instruction(Op::Srli, &[SCRATCH, SCRATCH], CARD_SHIFT as i32),
            instruction(Op::Xori, &[SCRATCH, SCRATCH], -1),
            instruction(Op::RawSb, &[0, SCRATCH], 0),
        ]
    }

    fn append_to_buffer(&self) -> Vec<Instruction> {
        let mut code = vec![
            instruction(Op::Address, &[SLOT, self.object], 0),
            instruction(Op::Srli, &[SCRATCH, SLOT], BLOCK_SHIFT as i32),
            instruction(Op::Bgeui, &[SCRATCH], NURSERY_BLOCK),
            instruction(Op::Address, &[SCRATCH, self.value], 0),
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
            if matches!(step.op, Op::Bgeui | Op::Bltui | Op::Bgei) {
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
        let Some(store) = Store::of(store).filter(|store| store.value != 0) else { return Vec::new() };
        let code = match self {
            Self::Card => store.mark_card(),
            Self::StoreBuffer => store.append_to_buffer(),
            Self::WriteLog => Vec::new(),
        };
        code.into_iter().map(|step| Instruction { profile: BARRIER_PROFILE, ..step }).collect()
    }

    /// Adds the barrier to the runtime's assembly, after each line of the form `sp p2, p3[4] @1`. There `d14`
    /// and `d15` must be free.
    pub fn add_to(self, assembly: &str) -> String {
        if self == Self::WriteLog {
            return write_log::add_to_assembly(assembly);
        }
        let mut out = String::new();
        for line in assembly.lines() {
            _ = writeln!(out, "{line}");
            for step in parse_store(line).iter().flat_map(|store| self.after(store)) {
                _ = writeln!(out, "    {}", names::instruction(&step, None));
            }
        }
        out
    }
}

fn parse_store(line: &str) -> Option<Instruction> {
    let operands = line.split(';').next()?.trim().strip_prefix("sp p")?.strip_suffix("] @1")?;
    let (value, place) = operands.split_once(", p")?;
    let (object, index) = place.split_once('[')?;
    let store = instruction(Op::Sp, &[value.parse().ok()?, object.parse().ok()?], index.parse().ok()?);
    Some(Instruction { profile: STORE_PROFILE, ..store })
}
