//! Machine code with real registers, but as yet no frame and no addresses; and the registers that values may have.

use std::ops::RangeInclusive;

use tagfree_isa::{File, Instruction, Op, Register};

use crate::index::{IndexVec, ids};
use crate::input::descriptor::Kind;
use crate::ir::{Object, SiteId};
use crate::world::MethodId;

pub(super) fn file(kind: Kind) -> File {
    match kind {
        Kind::Narrow => File::Data,
        Kind::Wide => File::Wide,
        Kind::Reference => File::Pointer,
    }
}

pub(super) fn allocatable(file: File) -> RangeInclusive<u8> {
    match file {
        File::Data => 3..=14,
        File::Pointer => 2..=12,
        File::Wide => 0..=15,
    }
}

/// The first is also where a result comes back.
pub(super) fn argument_registers(file: File) -> RangeInclusive<u8> {
    match file {
        File::Data => 3..=12,
        File::Pointer => 2..=11,
        File::Wide => 0..=15,
    }
}

pub(super) fn instruction(op: Op, registers: &[u8], immediate: i32) -> Instruction {
    let mut instruction = Instruction { immediate, ..Instruction::new(op) };
    instruction.registers[..registers.len()].copy_from_slice(registers);
    instruction
}

/// Whether a number fits an instruction's immediate, index or displacement.
pub(super) fn fits(op: Op, number: i64) -> bool {
    let range = op.spec().operands.iter().find_map(|operand| operand.range());
    range.zip(i32::try_from(number).ok()).is_some_and(|(range, number)| range.contains(&number))
}

pub(super) fn copy(to: Register, from: u8) -> Instruction {
    let op = match to.file {
        File::Data => Op::Addi,
        File::Pointer => Op::MovP,
        File::Wide => Op::MovL,
    };
    instruction(op, &[to.number, from], 0)
}

/// The instructions that put a number in a data register or a wide one.
pub(super) fn load_number(to: Register, number: i64) -> Vec<Instruction> {
    let register = to.number;
    if to.file == File::Data {
        if fits(Op::Movi, number) {
            return vec![instruction(Op::Movi, &[register], number as i32)];
        }
        let (high, low) = (number as u32 >> Op::LUI_SHIFT, number as i32 & ((1 << Op::LUI_SHIFT) - 1));
        let rest = (low != 0).then(|| instruction(Op::Ori, &[register, register], low));
        return [instruction(Op::Lui, &[register], high as i32)].into_iter().chain(rest).collect();
    }
    if fits(Op::MoviL, number) {
        return vec![instruction(Op::MoviL, &[register], number as i32)];
    }
    let zeros = number.trailing_zeros();
    let (rest, last) = if zeros > Op::SHIN_SHIFT {
        (number >> zeros, instruction(Op::SlliL, &[register, register], zeros as i32))
    } else {
        (number >> Op::SHIN_SHIFT, instruction(Op::ShiftIn, &[register], (number as u16).into()))
    };
    let mut instructions = load_number(to, rest);
    instructions.push(last);
    instructions
}

ids! {
    /// A place in the frame.
    SlotId;
    /// A block of machine code.
    Label;
}

#[derive(Clone, Copy)]
pub(super) struct Slot {
    pub file: File,
    /// The local variable that lives here, in code for a debugger. Such a slot is left as it is.
    pub local: Option<u32>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Callee {
    Method(MethodId),
    /// The address in the scratch register.
    Scratch,
    Throw,
}

#[derive(Clone, Copy)]
pub(super) enum Item {
    Plain(Instruction),
    /// Puts a constant object in a pointer register.
    Object(u8, Object),
    /// The mask has a bit for each pointer register that is an argument.
    Call(Callee, u16),
    Spill(Register, SlotId),
    Reload(Register, SlotId),
    /// See [`crate::ir::Op::Forget`].
    Forget {
        registers: bool,
    },
}

impl Item {
    pub fn slot(self) -> Option<SlotId> {
        match self {
            Self::Spill(_, slot) | Self::Reload(_, slot) => Some(slot),
            _ => None,
        }
    }

    /// Whether it may change a register.
    pub fn writes(self, register: Register) -> bool {
        match self {
            Self::Plain(instruction) => instruction.registers_written().any(|written| written == register),
            Self::Object(number, _) => register == Register { file: File::Pointer, number },
            Self::Call(..) => true,
            Self::Spill(..) => false,
            Self::Reload(target, _) => target == register,
            Self::Forget { registers } => registers,
        }
    }
}

#[derive(Clone, Copy)]
pub(super) struct Line {
    pub item: Item,
    pub site: SiteId,
    /// Whether it may throw.
    pub throws: bool,
}

#[derive(Clone, Default)]
pub(super) enum End {
    Jump(Label),
    /// Goes to the first label if the branch is taken.
    Branch(Instruction, [Label; 2]),
    /// The index register, and the rows, of which the last is for all higher indices.
    Table(u8, Vec<Label>),
    /// Whether the result is a pointer.
    Return(bool),
    #[default]
    Stop,
}

#[derive(Default)]
pub(super) struct Block {
    pub lines: Vec<Line>,
    pub end: End,
    pub end_site: SiteId,
    /// A block with a handler throws only in the lines that made its last instruction.
    pub handler: Option<Label>,
    pub cold: bool,
}

impl Block {
    pub fn successors(&self) -> impl Iterator<Item = Label> {
        let targets = match &self.end {
            End::Jump(target) => std::slice::from_ref(target),
            End::Branch(_, targets) => targets,
            End::Table(_, rows) => rows,
            End::Return(_) | End::Stop => &[][..],
        };
        targets.iter().copied().chain(self.handler)
    }
}

/// The blocks are in reverse postorder, and no edge is critical.
#[derive(Default)]
pub(super) struct Code {
    pub blocks: IndexVec<Label, Block>,
    pub slots: IndexVec<SlotId, Slot>,
}
