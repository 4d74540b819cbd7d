//! Sets of guest registers.

use std::ops::{BitAnd, BitOr, Sub};

use tagfree_isa::{File, Instruction, Op, Register};

/// What `sys clock` writes, which is the only system call in compiled code: its status, and the ticks.
pub(in crate::engines::jit) const CLOCK_RESULTS: [Register; 2] =
    [Register { file: File::Data, number: 3 }, Register { file: File::Wide, number: 0 }];

const FILES: [File; 3] = [File::Data, File::Pointer, File::Wide];

#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(in crate::engines::jit) struct RegisterSet(u64);

impl RegisterSet {
    pub const ALL: Self = Self((1 << 48) - 1);

    /// The register's place among all 48.
    pub fn position(register: Register) -> usize {
        register.file as usize * usize::from(Register::COUNT) + usize::from(register.number)
    }

    pub fn of(register: Register) -> Self {
        Self(1 << Self::position(register))
    }

    pub fn contains(self, register: Register) -> bool {
        self & Self::of(register) != Self::default()
    }

    pub fn iter(mut self) -> impl Iterator<Item = Register> {
        std::iter::from_fn(move || {
            let position = self.0.trailing_zeros() as u8;
            self.0 &= self.0.checked_sub(1)?;
            Some(Register {
                file: FILES[usize::from(position / Register::COUNT)],
                number: position % Register::COUNT,
            })
        })
    }

    pub fn read_by(instruction: &Instruction) -> Self {
        instruction.registers_read().collect()
    }

    pub fn written_by(instruction: &Instruction) -> Self {
        let results = CLOCK_RESULTS.into_iter().filter(|_| instruction.op == Op::Sys);
        instruction.registers_written().chain(results).collect()
    }
}

impl FromIterator<Register> for RegisterSet {
    fn from_iter<I: IntoIterator<Item = Register>>(registers: I) -> Self {
        registers.into_iter().map(Self::of).fold(Self::default(), Self::bitor)
    }
}

impl BitOr for RegisterSet {
    type Output = Self;
    fn bitor(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }
}

impl BitAnd for RegisterSet {
    type Output = Self;
    fn bitand(self, other: Self) -> Self {
        Self(self.0 & other.0)
    }
}

impl Sub for RegisterSet {
    type Output = Self;
    fn sub(self, other: Self) -> Self {
        Self(self.0 & !other.0)
    }
}
