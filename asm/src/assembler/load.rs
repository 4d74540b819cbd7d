//! Short sequences that load any constant, touching no register but the one loaded.

use tagfree_isa::{File, Instruction, Op, Register};

/// `movi` and three `shin` make 66 bits.
const MAX_LENGTH: usize = 4;

#[derive(Clone, Copy)]
pub struct Sequence {
    instructions: [Instruction; MAX_LENGTH],
    length: usize,
}

impl Sequence {
    fn of(first: Instruction) -> Self {
        Self { instructions: [first; MAX_LENGTH], length: 1 }
    }

    fn then(mut self, next: Instruction) -> Self {
        self.instructions[self.length] = next;
        Self { length: self.length + 1, ..self }
    }

    pub fn as_slice(&self) -> &[Instruction] {
        &self.instructions[..self.length]
    }
}

/// An instruction that names only `register`, if its immediate fits.
fn step(op: Op, register: u8, immediate: i64) -> Option<Instruction> {
    let instruction = Instruction {
        registers: [register, register, 0, 0],
        immediate: immediate.try_into().ok()?,
        ..Instruction::new(op)
    };
    op.spec().operands.last()?.range()?.contains(&instruction.immediate).then_some(instruction)
}

/// The `lui` and `ori` that load a word.
pub fn halves(register: u8, word: u32) -> [Instruction; 2] {
    [(Op::Lui, word >> Op::LUI_SHIFT), (Op::Ori, word % (1 << Op::LUI_SHIFT))]
        .map(|(op, half)| step(op, register, half.into()).expect("the two immediates cover a word"))
}

pub fn shortest(Register { file, number }: Register, bits: u64) -> Sequence {
    if file == File::Wide {
        let found = (1..=MAX_LENGTH).find_map(|length| wide(number, bits as i64, length));
        return found.expect("the longest sequence loads anything");
    }
    match (step(Op::Movi, number, (bits as i32).into()), halves(number, bits as u32)) {
        (Some(only), _) => Sequence::of(only),
        (None, [high, low]) if low.immediate == 0 => Sequence::of(high),
        (None, [high, low]) => Sequence::of(high).then(low),
    }
}

/// Exactly two instructions, for a value that was not known when its room was set aside.
pub fn in_two(Register { file, number }: Register, bits: u64) -> Option<Sequence> {
    let [high, low] = if file == File::Wide {
        let value = bits as i64;
        [step(Op::MoviL, number, value >> Op::SHIN_SHIFT)?, step(Op::ShiftIn, number, (value as u16).into())?]
    } else {
        halves(number, bits as u32)
    };
    Some(Sequence::of(high).then(low))
}

/// Searches backwards from the last instruction, for a sequence of at most `length`.
fn wide(register: u8, value: i64, length: usize) -> Option<Sequence> {
    if let Some(only) = step(Op::MoviL, register, value) {
        return Some(Sequence::of(only));
    }
    if length == 1 {
        return None;
    }
    let (leading, trailing) = (value.leading_zeros(), value.trailing_zeros());
    let low = value << (64 - Op::LUI_SHIFT) >> (64 - Op::LUI_SHIFT);
    let endings = [
        (Op::ShiftIn, (value as u16).into(), value >> Op::SHIN_SHIFT),
        (Op::SlliL, trailing.into(), value >> trailing),
        (Op::SrliL, leading.into(), value << leading),
        (Op::SrliL, leading.into(), !(!value << leading)),
        (Op::AddiL, low, value.wrapping_sub(low)),
    ];
    endings.into_iter().filter(|&(_, _, before)| before != value).find_map(|(op, immediate, before)| {
        Some(wide(register, before, length - 1)?.then(step(op, register, immediate)?))
    })
}
