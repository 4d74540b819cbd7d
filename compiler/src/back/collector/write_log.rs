//! The replicating collector's barrier. It comes before every store to the heap, of data too, because it
//! records the pointer that is about to be overwritten. No interrupt comes between its first instruction and
//! the store.
//!
//! `tagfree.gc.replicating.WriteLog` reads the entries.

use std::fmt::Write;

use tagfree_abi::barriers::STORE_PROFILE;
use tagfree_abi::barriers::log_entry::{self, LOCATION, OBJECT, OLD_VALUE, WIDTH};
use tagfree_abi::registers::{BARRIER_SCRATCH as VALUE, DATA_SCRATCH as CURSOR};
use tagfree_isa::collector::{BARRIER_PROFILE, OWN_WORD};
use tagfree_isa::layout::{ALLOC_STEP, HEADER, WORD, object_size};
use tagfree_isa::{Area, Class, File, Instruction, Op, Operand, Register, Role, Syscall};

use crate::back::code::{Item, Line, instruction};
use crate::back::names;

const LARGEST_ADDEND: i32 = 8191;

/// Interrupts wait for at most this many instructions after an `alloc`, while they fill its object.
const LONGEST_FILLING: usize = 24;

/// The system calls that write to their buffer.
const FILLING_CALLS: [Syscall; 3] = [Syscall::Read, Syscall::CurrentFolder, Syscall::Argument];

enum Extent {
    Pointer,
    Bytes(u8),
    /// As many bytes as a register says.
    Buffer(u8),
}

/// A write to `object` at `index` × 2^`scale` + `displacement`.
struct Store {
    object: u8,
    index: u8,
    scale: u8,
    displacement: i32,
    extent: Extent,
}

impl Store {
    /// What a system call fills: the `d5` bytes at offset `d4` in `p2`.
    const BUFFER: Self = Self { object: 2, index: 4, scale: 0, displacement: 0, extent: Extent::Buffer(5) };

    fn of(store: &Instruction) -> Option<Self> {
        let spec = store.op.spec();
        let (place, before) = spec.operands.split_last().filter(|_| spec.class == Class::Store)?;
        let (area, index) = match *place {
            Operand::Field(area) => (area, 0),
            Operand::Element(area, _) => (area, store.registers[before.len() + 1]),
            _ => return None,
        };
        let extent = match area {
            Area::Pointer => Extent::Pointer,
            Area::Data(width) => Extent::Bytes(width),
        };
        let object = store.registers[before.len()];
        (object != Register::STACK.number).then_some(Self {
            object,
            index,
            scale: store.scale,
            displacement: store.immediate,
            extent,
        })
    }

    /// Reads a line of the form `sw d3, p2[8]` or `sw d3, p2[d6]`, or a system call.
    fn parse(line: &str) -> Option<Self> {
        let (mnemonic, operands) = line.split_once(' ')?;
        let extent = match mnemonic {
            "sp" => Extent::Pointer,
            "sw" => Extent::Bytes(4),
            "sd" => Extent::Bytes(8),
            "sys" if FILLING_CALLS.iter().any(|call| call.name() == operands) => {
                return Some(Self::BUFFER);
            }
            _ => return None,
        };
        let (object, place) = operands.split_once(", p")?.1.split_once(']')?.0.split_once('[')?;
        let (index, displacement) = match place.strip_prefix('d') {
            Some(index) => (index.parse().ok()?, 0),
            None => (0, place.parse().ok()?),
        };
        let object = object.parse().ok().filter(|&object| object != Register::STACK.number)?;
        Some(Self { object, index, scale: 0, displacement, extent })
    }

    fn barrier(&self) -> Vec<Instruction> {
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
        match self.extent {
            Extent::Pointer => self.record_slot(&mut code),
            Extent::Bytes(width) => {
                self.record_offset(&mut code);
                code.extend([instruction(Op::Movi, &[VALUE], width.into()), record(VALUE, WIDTH)]);
            }
            Extent::Buffer(length) => code.extend([record(self.index, LOCATION), record(length, WIDTH)]),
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
        let overwrites = |(register, role)| register == object && matches!(role, Role::Out | Role::InOut);
        if step.named_registers().any(overwrites) {
            break;
        }
        match (step.op.spec().class, Store::of(&step)) {
            (_, Some(store)) if store.object == object.number => length = count,
            (Class::Store | Class::Sys, _) => break,
            _ => {}
        }
    }
    length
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
                block.extend(store.barrier().into_iter().map(as_line));
                step.profile |= BARRIER_PROFILE;
            } else {
                filled_until = position + 1 + filling(step, &lines[position + 1..]);
            }
        }
        block.push(line);
    }
}

/// Adds them to the runtime's assembly. Its stores to static objects must not be among the lines.
pub(super) fn add_to_assembly(assembly: &str) -> String {
    let mut out = String::new();
    for line in assembly.lines() {
        let statement = line.split([';', '@']).next().unwrap_or_default().trim();
        let Some(store) = Store::parse(statement) else {
            _ = writeln!(out, "{line}");
            continue;
        };
        for step in store.barrier() {
            _ = writeln!(out, "    {}", names::instruction(&step, None));
        }
        let profile =
            BARRIER_PROFILE | if matches!(store.extent, Extent::Pointer) { STORE_PROFILE } else { 0 };
        _ = writeln!(out, "    {statement} @{profile}");
    }
    out
}
