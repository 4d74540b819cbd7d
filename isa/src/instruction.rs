//! An instruction with its operands, and its 32-bit encoding.
//!
//! Bits 31 and 30 are the profile bits, and 29 to 22 the opcode. The operands are packed upwards from bit 0
//! in the order of the table, each as its registers, its scale, then its number. Bits left over are zero.
//! An instruction whose operands need more than 22 bits takes several neighbouring opcodes.

use std::fmt;
use std::ops::RangeInclusive;

use crate::layout::{ALIGNMENT, CONSTANT_BASE, WORD};
use crate::operand::{REGISTER_BITS, SCALE_BITS};
use crate::{Control, Op, Operand, PointerControl, Register, Role, Syscall};

/// Where an instruction's word has its opcode.
pub const OPCODE_SHIFT: u32 = 22;
const PROFILE_SHIFT: u32 = 30;

/// A decoded instruction.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Instruction {
    /// What it does.
    pub op: Op,
    /// The numbers of its registers in the order written: `a`, `b`, `c` and `e` in the table.
    pub registers: [u8; 4],
    /// The logarithm of the index register's scale.
    pub scale: u8,
    /// The two bits by which RPA queries tell instructions of one class apart.
    pub profile: u8,
    /// Its immediate, constant index or displacement: `n` in the table.
    pub immediate: i32,
    /// Its [`Operand::Target`] or [`Operand::Count`].
    pub second: i32,
}

/// A part of an instruction does not fit its bits.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct EncodeError {
    /// The value given.
    pub value: i32,
    /// The values that fit.
    pub range: RangeInclusive<i32>,
}

impl fmt::Display for EncodeError {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(
            out,
            "{} does not fit: the range is {} to {}",
            self.value,
            self.range.start(),
            self.range.end()
        )
    }
}

impl std::error::Error for EncodeError {}

impl Instruction {
    /// The instruction with all operands zero.
    pub const fn new(op: Op) -> Self {
        Self { op, registers: [0; 4], scale: 0, profile: 0, immediate: 0, second: 0 }
    }

    /// The instruction in a word, if there is one.
    pub fn decode(word: u32) -> Option<Self> {
        let op = Op::from_opcode((word >> OPCODE_SHIFT) as u8)?;
        let spec = op.spec();
        let mut rest = word % (1 << PROFILE_SHIFT) - (u32::from(spec.opcode) << OPCODE_SHIFT);
        let mut take = |bits: u32| {
            let field = rest % (1 << bits);
            rest >>= bits;
            field
        };
        let mut decoded = Self { profile: (word >> PROFILE_SHIFT) as u8, ..Self::new(op) };
        let mut next_register = 0;
        for operand in spec.operands {
            for _ in operand.registers() {
                decoded.registers[next_register] = take(REGISTER_BITS) as u8;
                next_register += 1;
            }
            if operand.has_scale() {
                decoded.scale = take(SCALE_BITS) as u8;
            }
            let bits = operand.number_bits();
            if bits > 0 {
                let field = take(bits);
                let known = match operand {
                    Operand::Control => Control::from_number(field).is_some(),
                    Operand::PointerControl => PointerControl::from_number(field).is_some(),
                    Operand::Syscall => Syscall::from_number(field).is_some(),
                    _ => true,
                };
                if !known {
                    return None;
                }
                let spare = if operand.is_signed() { u32::BITS - bits } else { 0 };
                *decoded.number_mut(*operand) = (field as i32) << spare >> spare;
            }
        }
        (rest == 0).then_some(decoded)
    }

    /// The instruction's word.
    pub fn encode(&self) -> Result<u32, EncodeError> {
        let spec = self.op.spec();
        let (mut word, mut position) = (u32::from(spec.opcode) << OPCODE_SHIFT, 0);
        let checked = |value: i32, range: RangeInclusive<i32>| {
            if range.contains(&value) { Ok(value as u32) } else { Err(EncodeError { value, range }) }
        };
        let unsigned = |value: u8, bits: u32| checked(value.into(), 0..=(1 << bits) - 1);
        let mut put = |value: u32, bits: u32| {
            word |= (value % (1 << bits)) << position;
            position += bits;
        };
        let mut next_register = 0;
        for &operand in spec.operands {
            for _ in operand.registers() {
                put(unsigned(self.registers[next_register], REGISTER_BITS)?, REGISTER_BITS);
                next_register += 1;
            }
            if operand.has_scale() {
                put(unsigned(self.scale, SCALE_BITS)?, SCALE_BITS);
            }
            if let Some(range) = operand.range() {
                put(checked(self.number(operand), range)?, operand.number_bits());
            }
        }
        Ok(word | unsigned(self.profile, u32::BITS - PROFILE_SHIFT)? << PROFILE_SHIFT)
    }

    /// The number that belongs to one of its operands.
    pub fn number(&self, operand: Operand) -> i32 {
        if operand.is_second() { self.second } else { self.immediate }
    }

    /// Where the number of one of its operands is kept.
    pub fn number_mut(&mut self, operand: Operand) -> &mut i32 {
        if operand.is_second() { &mut self.second } else { &mut self.immediate }
    }

    /// The registers that it names, in the order written. Those that it implies, such as `d1` in `push`,
    /// are left out.
    pub fn named_registers(&self) -> impl Iterator<Item = (Register, Role)> + use<> {
        let kinds = self.op.spec().operands.iter().flat_map(|operand| operand.registers());
        kinds.zip(self.registers).map(|((file, role), number)| (Register { file, number }, role))
    }

    /// Whether it always faults with [`Cause::StackRegister`](crate::Cause::StackRegister).
    pub fn misuses_stack_register(&self) -> bool {
        self.named_registers().any(|(register, role)| register == Register::STACK && role != Role::Object)
    }

    /// The address of its [`Operand::Target`], when it stands at `address`.
    #[inline]
    pub fn target(&self, address: u32) -> u32 {
        address.wrapping_add((self.second as u32).wrapping_mul(WORD))
    }

    /// The address of its [`Operand::Constant`].
    #[inline]
    pub fn constant(&self) -> u32 {
        CONSTANT_BASE.wrapping_add((self.immediate as u32).wrapping_mul(ALIGNMENT))
    }
}
