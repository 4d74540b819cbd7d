//! The micro-instruction: one field for each unit of the datapath.

use crate::MicroAddress;

/// A locked load locks the aligned line of this many bytes that holds its address.
pub const LOCK_BYTES: u32 = 32;

/// One of the coprocessor's 32-bit registers. The last eight are also wired to the rest of the machine.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Register(u8);

impl Register {
    /// How many there are.
    pub const COUNT: usize = 32;
    /// How many have no meaning to the hardware.
    pub const GENERAL: usize = 24;

    /// How far copying has got. Below it the cores use a grey object's copy, and from it on the original.
    pub const SCAN: Self = Self(24);
    /// The end of the evacuated objects: the result of a cycle.
    pub const FREE: Self = Self(25);
    /// The end of the part of tospace that is the collector's to fill.
    pub const TO_END: Self = Self(26);
    /// The start of fromspace.
    pub const FROM_START: Self = Self(27);
    /// The bytes of fromspace.
    pub const FROM_SIZE: Self = Self(28);
    /// The end of the static objects.
    pub const STATIC_TOP: Self = Self(29);
    /// The number of pointer registers behind the root port.
    pub const ROOTS: Self = Self(30);
    /// The pointer that the read barrier caught, and at `resume` its replacement.
    pub const REQUEST: Self = Self(31);

    pub(crate) const WIRED_NAMES: [&str; Self::COUNT - Self::GENERAL] =
        ["scan", "free", "to_end", "from_start", "from_size", "static_top", "roots", "request"];

    /// The register with this number, modulo [`Self::COUNT`].
    pub const fn new(number: usize) -> Self {
        Self((number % Self::COUNT) as u8)
    }

    /// Its number.
    #[inline]
    pub const fn index(self) -> usize {
        self.0 as usize % Self::COUNT
    }
}

/// The right-hand input of the ALU or of the comparator.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Operand {
    /// A register.
    Register(Register),
    /// A constant in the micro-instruction.
    Constant(u32),
}

/// How a transfer forms its address from its base register.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Addressing {
    /// The base plus this many bytes, a multiple of four.
    Offset(i8),
    /// The base, which then advances by the bytes transferred.
    Advance,
}

/// One or two neighbouring words of memory, and the registers that they go to or come from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Place {
    /// The register of the word at the address.
    pub first: Register,
    /// The register of the word after it.
    pub second: Option<Register>,
    /// The register that holds the address.
    pub base: Register,
    /// What is done with it.
    pub addressing: Addressing,
}

impl Place {
    /// The bytes transferred.
    #[inline]
    pub fn bytes(&self) -> u32 {
        if self.second.is_some() { 8 } else { 4 }
    }

    /// What is added to the base to give the address, wrapping.
    #[inline]
    pub fn offset(&self) -> u32 {
        match self.addressing {
            Addressing::Offset(bytes) => i32::from(bytes).cast_unsigned(),
            Addressing::Advance => 0,
        }
    }
}

/// The field of the memory port and the root port.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Transfer {
    /// Reads memory.
    Load(Place),
    /// Locks the line against the cores, holds off the read barrier's interrupt, and reads memory.
    LockedLoad(Place),
    /// Writes memory.
    Store(Place),
    /// Reads a pointer register of a stopped core.
    ReadRoot {
        /// Where the pointer goes.
        value: Register,
        /// Holds the root's number.
        index: Register,
    },
    /// Writes a pointer register of a stopped core.
    WriteRoot {
        /// Holds the pointer.
        value: Register,
        /// Holds the root's number.
        index: Register,
    },
}

/// What the ALU does. Arithmetic wraps, and shifts are modulo 32.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Operation {
    /// `+`
    Add,
    /// `-`
    Subtract,
    /// `&`
    And,
    /// `|`
    Or,
    /// `^`
    Xor,
    /// `<<`
    ShiftLeft,
    /// `>>`, filling with zeros.
    ShiftRight,
}

impl Operation {
    pub(crate) const ALL: [Self; 7] =
        [Self::Add, Self::Subtract, Self::And, Self::Or, Self::Xor, Self::ShiftLeft, Self::ShiftRight];

    /// The result for two inputs.
    #[inline]
    pub fn apply(self, left: u32, right: u32) -> u32 {
        match self {
            Self::Add => left.wrapping_add(right),
            Self::Subtract => left.wrapping_sub(right),
            Self::And => left & right,
            Self::Or => left | right,
            Self::Xor => left ^ right,
            Self::ShiftLeft => left.wrapping_shl(right),
            Self::ShiftRight => left.wrapping_shr(right),
        }
    }

    pub(crate) fn symbol(self) -> &'static str {
        ["+", "-", "&", "|", "^", "<<", ">>"][self as usize]
    }
}

/// The field of the ALU.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Compute {
    /// Where the result goes.
    pub target: Register,
    /// The left-hand input and the operation. Without them the right-hand input passes through.
    pub left: Option<(Register, Operation)>,
    /// The right-hand input.
    pub right: Operand,
}

/// What the comparator tests. Numbers are unsigned.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Test {
    /// `==`
    Equal,
    /// `!=`
    NotEqual,
    /// `<`
    Below,
    /// `<=`
    AtMost,
    /// `>`
    Above,
    /// `>=`
    AtLeast,
    /// `&`: the two have a bit in common.
    AnyBit,
}

impl Test {
    pub(crate) const ALL: [Self; 7] =
        [Self::Equal, Self::NotEqual, Self::Below, Self::AtMost, Self::Above, Self::AtLeast, Self::AnyBit];

    /// Whether it holds of two inputs.
    #[inline]
    pub fn holds(self, left: u32, right: u32) -> bool {
        match self {
            Self::Equal => left == right,
            Self::NotEqual => left != right,
            Self::Below => left < right,
            Self::AtMost => left <= right,
            Self::Above => left > right,
            Self::AtLeast => left >= right,
            Self::AnyBit => left & right != 0,
        }
    }

    pub(crate) fn symbol(self) -> &'static str {
        ["==", "!=", "<", "<=", ">", ">=", "&"][self as usize]
    }
}

/// The comparator's setting.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Condition {
    /// The left-hand input.
    pub left: Register,
    /// The test.
    pub test: Test,
    /// The right-hand input.
    pub right: Operand,
}

/// Where the sequencer goes, if not to the next micro-instruction.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Action {
    /// To an address.
    Goto(MicroAddress),
    /// To an address, with the next one in the link register. There is only one, so calls do not nest.
    Call(MicroAddress),
    /// To the address in the link register, which is emptied.
    Return,
    /// Out of the read barrier's handler, back to what it interrupted.
    Resume,
    /// Nowhere: the cycle is over.
    Halt,
}

impl Action {
    /// The address that it names.
    pub fn target(self) -> Option<MicroAddress> {
        match self {
            Self::Goto(target) | Self::Call(target) => Some(target),
            Self::Return | Self::Resume | Self::Halt => None,
        }
    }
}

/// The field of the sequencer.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Control {
    /// When the action is taken; always, if there is none.
    pub condition: Option<Condition>,
    /// The action.
    pub action: Action,
}

/// One word of the control store. Its fields act in the order given here, each on the results of the last.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct MicroInstruction {
    /// The memory port or the root port.
    pub transfer: Option<Transfer>,
    /// The ALU.
    pub compute: Option<Compute>,
    /// Frees the locked line, and lets the read barrier interrupt again.
    pub unlock: bool,
    /// Lets the cores run. The root port is closed from then on.
    pub release: bool,
    /// The sequencer.
    pub control: Option<Control>,
}

impl MicroInstruction {
    /// Whether the word after it can be reached from it, at once or after a subroutine.
    pub(crate) fn needs_successor(&self) -> bool {
        self.control.is_none_or(|it| it.condition.is_some() || matches!(it.action, Action::Call(_)))
    }
}
