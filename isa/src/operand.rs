//! Registers, and the kinds of operand from which the instruction table is made.

use std::fmt;
use std::ops::RangeInclusive;

pub(crate) const REGISTER_BITS: u32 = Register::COUNT.ilog2();
pub(crate) const SCALE_BITS: u32 = 2;

/// One of the three sets of sixteen registers.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum File {
    /// `d0` to `d15`: 32-bit integers and single-precision numbers.
    Data,
    /// `p0` to `p15`: pointers.
    Pointer,
    /// `w0` to `w15`: 64-bit integers and double-precision numbers.
    Wide,
}

impl File {
    /// The letter that starts the names of its registers.
    pub const fn letter(self) -> char {
        match self {
            Self::Data => 'd',
            Self::Pointer => 'p',
            Self::Wide => 'w',
        }
    }
}

/// A register of any file.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Register {
    /// Its file.
    pub file: File,
    /// Its number, below [`Register::COUNT`].
    pub number: u8,
}

impl Register {
    /// The registers in each file.
    pub const COUNT: u8 = 16;
    /// `d0`, which reads as zero and ignores writes.
    pub const ZERO: Self = Self { file: File::Data, number: 0 };
    /// `d1`, the number of pointers on the stack.
    pub const PSIX: Self = Self { file: File::Data, number: 1 };
    /// `d2`, the bytes of data on the stack.
    pub const DSIX: Self = Self { file: File::Data, number: 2 };
    /// `p0`, which reads as null and ignores writes.
    pub const NULL: Self = Self { file: File::Pointer, number: 0 };
    /// `p1`, the running stack.
    pub const STACK: Self = Self { file: File::Pointer, number: 1 };

    /// The register with a name such as `d3` or `P15`.
    pub fn from_name(name: &str) -> Option<Self> {
        let (file, number) = match *name.as_bytes() {
            [file, units @ b'0'..=b'9'] => (file, units - b'0'),
            [file, b'1', units @ b'0'..=b'5'] => (file, 10 + (units - b'0')),
            _ => return None,
        };
        let letter = char::from(file.to_ascii_lowercase());
        let file =
            [File::Data, File::Pointer, File::Wide].into_iter().find(|file| file.letter() == letter)?;
        Some(Self { file, number })
    }
}

impl fmt::Display for Register {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{}{}", self.file.letter(), self.number)
    }
}

/// What an instruction does with a register.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    /// Writes it.
    Out,
    /// Reads it.
    In,
    /// Reads it, then writes it.
    InOut,
    /// Reaches the object that it points to. This is the only role that `p1` may have.
    Object,
}

/// The part of an object that an access goes to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Area {
    /// This many bytes of the data area, which is indexed in bytes.
    Data(u8),
    /// One pointer of the pointer area, which is indexed in pointers.
    Pointer,
}

/// An operand as it is written in assembly. The numbers are widths in bits.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Operand {
    /// A register.
    Register(File, Role),
    /// A signed immediate.
    Signed(u8),
    /// An unsigned immediate.
    Unsigned(u8),
    /// The constant π of `alloc`, held in [`Instruction::second`](crate::Instruction::second).
    Count(u8),
    /// A label, held in [`Instruction::second`](crate::Instruction::second) as a signed number of
    /// instructions from this one.
    Target(u8),
    /// A constant object, as the number of double words from the start of the constant area.
    Constant,
    /// The name of a [`Control`](crate::Control).
    Control,
    /// The name of a [`PointerControl`](crate::PointerControl).
    PointerControl,
    /// The name of a [`Syscall`](crate::Syscall).
    Syscall,
    /// `p[12]`: an object and a constant index.
    Field(Area),
    /// `p[d*4 + 8]`, or `p[d + 1]` in the pointer area: an object, an index register, a scale of 1, 2, 4 or
    /// 8, and an unsigned displacement.
    Element(Area, u8),
    /// `p1[d2 - 8]`, or `p1[d1 - 1]` in the pointer area: a distance below the top of the stack.
    Top(Area),
    /// `[d + 4]`: this many bytes at an address in a register, plus a signed displacement.
    Raw(u8),
}

impl Operand {
    /// The registers that its encoding names, in order.
    pub fn registers(self) -> impl Iterator<Item = (File, Role)> {
        const OBJECT: Option<(File, Role)> = Some((File::Pointer, Role::Object));
        const INDEX: Option<(File, Role)> = Some((File::Data, Role::In));
        let registers = match self {
            Self::Register(file, role) => [Some((file, role)), None],
            Self::Field(_) => [OBJECT, None],
            Self::Element(..) => [OBJECT, INDEX],
            Self::Raw(_) => [INDEX, None],
            _ => [None, None],
        };
        registers.into_iter().flatten()
    }

    /// The values that its number may have, if it has one.
    pub fn range(self) -> Option<RangeInclusive<i32>> {
        let bits = self.number_bits();
        match (bits, self.is_signed()) {
            (0, _) => None,
            (_, true) => Some(-(1 << (bits - 1))..=(1 << (bits - 1)) - 1),
            (_, false) => Some(0..=(1 << bits) - 1),
        }
    }

    pub(crate) const fn number_bits(self) -> u32 {
        match self {
            Self::Register(..) => 0,
            Self::Signed(bits) | Self::Unsigned(bits) | Self::Count(bits) | Self::Target(bits) => bits as u32,
            Self::Element(_, bits) => bits as u32,
            Self::Constant => 22,
            Self::Control | Self::PointerControl | Self::Syscall => 8,
            Self::Field(_) => 14,
            Self::Top(_) => 18,
            Self::Raw(_) => 10,
        }
    }

    pub(crate) const fn is_signed(self) -> bool {
        matches!(self, Self::Signed(_) | Self::Target(_) | Self::Raw(_))
    }

    pub(crate) const fn is_second(self) -> bool {
        matches!(self, Self::Count(_) | Self::Target(_))
    }

    pub(crate) const fn has_scale(self) -> bool {
        matches!(self, Self::Element(Area::Data(_), _))
    }

    /// The bits that the whole operand takes in the word.
    pub(crate) const fn bits(self) -> u32 {
        let registers = match self {
            Self::Register(..) | Self::Field(_) | Self::Raw(_) => 1,
            Self::Element(..) => 2,
            _ => 0,
        };
        REGISTER_BITS * registers + SCALE_BITS * self.has_scale() as u32 + self.number_bits()
    }
}
