//! The replicating collector's barrier. It comes before every store to the heap, of data too, because it
//! records the pointer that is about to be overwritten. No interrupt comes between its first instruction and
//! the store.
//!
//! `tagfree.gc.replicating.WriteLog` reads the entries.

use tagfree_abi::barriers::log_entry::{self, LOCATION, OBJECT, OLD_VALUE, WIDTH};
use tagfree_abi::registers::{BARRIER_SCRATCH as VALUE, DATA_SCRATCH as CURSOR};
use tagfree_isa::collector::{BARRIER_PROFILE, OWN_WORD};
use tagfree_isa::layout::{ALLOC_STEP, HEADER, WORD, object_size};
use tagfree_isa::{Effect, File, Instruction, Op, Register, Syscall};

use super::store::{Store, Written};
use crate::back::code::{Item, Line, instruction};

const LARGEST_ADDEND: i32 = 8191;

/// Interrupts wait for at most this many instructions after an `alloc`, while they fill its object.
const LONGEST_FILLING: usize = 24;

impl Store {
    fn log(&self) -> Vec<Instruction> {
        let load_cursor = instruction(Op::RawLw, &[CURSOR, VALUE], 0);
        let mut code = vec![
            instruction(Op::RawLw, &[VALUE, 0], OWN_WORD as i32),
            instruction(Op::Beq, &[VALUE, 0], 0),
            load_cursor,
            // The log is full when its cursor points at itself.
            Instruction { second: 3, ..instruction(Op::Bne, &[CURSOR, VALUE], 0) },
            instruction(Op::Sys, &[], Syscall::Flush as i32),
            load_cursor,
            instruction(Op::Addi, &[CURSOR, CURSOR], log_entry::BYTES),
            instruction(Op::RawSw, &[CURSOR, VALUE], 0),
            instruction(Op::Address, &[VALUE, self.object], 0),
            record(VALUE, OBJECT),
        ];
        match self.written {
            Written::Pointer(_) => self.record_slot(&mut code),
            Written::Bytes(width) => {
                self.record_offset(&mut code);
                code.extend([instruction(Op::Movi, &[VALUE], width.into()), record(VALUE, WIDTH)]);
            }
            Written::Buffer(length) => code.extend([record(self.index, LOCATION), record(length, WIDTH)]),
        }
        // While no log is kept, all the rest is skipped.
        code[1].second = code.len() as i32 - 1;
        code[1..].iter_mut().for_each(|step| step.profile = BARRIER_PROFILE);
        code
    }

    /// Starts from the object's address. No register is free for a shifted index, so it is added four times.
    fn record_slot(&self, code: &mut Vec<Instruction>) {
        if self.index != 0 {
            code.extend([instruction(Op::Add, &[VALUE, VALUE, self.index], 0); WORD as usize]);
        }
        let offset = HEADER as i32 + self.displacement * WORD as i32;
        let addends =
            (1..=offset).rev().step_by(LARGEST_ADDEND as usize).map(|left| left.min(LARGEST_ADDEND));
        code.extend(addends.map(|addend| instruction(Op::Addi, &[VALUE, VALUE], addend)));
        code.extend([
            record(VALUE, LOCATION),
            record(0, WIDTH),
            instruction(Op::RawLw, &[VALUE, VALUE], 0),
            record(VALUE, OLD_VALUE),
        ]);
    }

    fn record_offset(&self, code: &mut Vec<Instruction>) {
        let mut offset = self.index;
        if self.scale != 0 {
            code.push(instruction(Op::Slli, &[VALUE, offset], self.scale.into()));
            offset = VALUE;
        }
        if self.index == 0 {
            code.push(instruction(Op::Movi, &[VALUE], self.displacement));
            offset = VALUE;
        } else if self.displacement != 0 {
            code.push(instruction(Op::Addi, &[VALUE, offset], self.displacement));
            offset = VALUE;
        }
        code.push(record(offset, LOCATION));
    }
}

/// Stores a word of the entry, which the cursor has passed already.
fn record(register: u8, offset: i32) -> Instruction {
    instruction(Op::RawSw, &[register, CURSOR], offset - log_entry::BYTES)
}

/// Of the lines after an `alloc`, those up to the last store that needs no barrier if nothing interrupts
/// them: until some other store, no other core can know of the object, so it cannot have been replicated.
fn filling(alloc: &Instruction, rest: &[Line]) -> usize {
    let size = || object_size(alloc.second as u64 * u64::from(WORD), alloc.immediate as u64);
    if alloc.op != Op::AllocFixed || size() > ALLOC_STEP.into() {
        return 0;
    }
    let object = Register { file: File::Pointer, number: alloc.registers[0] };
    let mut length = 0;
    for (count, line) in (1..=LONGEST_FILLING).zip(rest) {
        let Item::Plain(step) = line.item else { break };
        if step.registers_written().any(|register| register == object) {
            break;
        }
        match (step.effect(), Store::of(&step)) {
            (Effect::Store | Effect::Update, Some(store)) if store.object == object.number => length = count,
            (Effect::Compute | Effect::Load, _) => {}
            _ => break,
        }
    }
    length
}

/// An instruction after its barrier, if it needs one.
pub(super) fn logged(store: Instruction) -> Option<Vec<Instruction>> {
    let mut code = Store::of(&store)?.log();
    code.push(Instruction { profile: store.profile | BARRIER_PROFILE, ..store });
    Some(code)
}

/// Adds the barriers to a block.
pub(super) fn add_to(block: &mut Vec<Line>) {
    let lines = std::mem::take(block);
    let mut filled_until = 0;
    for (position, mut line) in lines.iter().copied().enumerate() {
        if let Item::Plain(step) = &mut line.item {
            if position < filled_until {
                step.profile |= BARRIER_PROFILE;
            } else if let Some(store) = Store::of(step) {
                let as_line = |added| Line { item: Item::Plain(added), throws: false, site: line.site };
                block.extend(store.log().into_iter().map(as_line));
                step.profile |= BARRIER_PROFILE;
            } else {
                filled_until = position + 1 + filling(step, &lines[position + 1..]);
            }
        }
        block.push(line);
    }
}
