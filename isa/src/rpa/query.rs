//! The 64-bit instructions of the query engine.
//!
//! An instruction reads two values from the record, one from an even word and one from an odd word, and makes
//! two comparisons among them, its immediate and zero. If both hold it may send the record, and then stops or
//! branches; otherwise it stops or falls through. Branches go only forwards, so every query ends.
//!
//! | Half | Bits | Holds |
//! |---|---|---|
//! | low | 0–15 | the immediate |
//! | low | 16–20, 21–25 | the even and the odd value: half the word's number (2 bits), the [`Part`] (3) |
//! | high | 0–6, 7–13 | the comparisons: [`Test`] (4 bits), left [`Side`] (1), [`Right`] (2) |
//! | high | 14–18 | whether to send (1 bit), the pool (4) |
//! | high | 19–26 | the instructions to skip after a match |
//! | high | 27, 28 | stop after a match; stop otherwise |

use super::{Entry, Field, Record, bits};
use crate::named::named_numbers;

named_numbers! {
    /// The bits of a word that a comparison looks at.
    Part {
        /// All 32.
        Word = 0 "w",
        /// Bits 0 to 15.
        Half0 = 1 "h0",
        /// Bits 16 to 31.
        Half1 = 2 "h1",
        /// Bits 0 to 7.
        Byte0 = 3 "b0",
        /// Bits 8 to 15.
        Byte1 = 4 "b1",
        /// Bits 16 to 23.
        Byte2 = 5 "b2",
        /// Bits 24 to 31.
        Byte3 = 6 "b3",
    }
}

impl Part {
    /// Its number of bits.
    pub const fn width(self) -> u32 {
        match self {
            Self::Word => 32,
            Self::Half0 | Self::Half1 => 16,
            _ => 8,
        }
    }

    /// This part of a word, extended with its sign or with zeros.
    #[inline]
    pub const fn of(self, word: u32, signed: bool) -> u32 {
        let above = match self {
            Self::Word | Self::Half1 | Self::Byte3 => 0,
            Self::Byte2 => 8,
            Self::Half0 | Self::Byte1 => 16,
            Self::Byte0 => 24,
        };
        let (top, spare) = (word << above, u32::BITS - self.width());
        if signed { (top as i32 >> spare) as u32 } else { top >> spare }
    }
}

named_numbers! {
    /// What a comparison asks of its left and right operands.
    Test {
        /// Nothing: it holds.
        Always = 0 "always",
        /// It holds at random, once in the immediate plus one times.
        Sample = 1 "every",
        /// They are equal.
        Equal = 2 "=",
        /// They differ.
        NotEqual = 3 "<>",
        /// The left is less.
        Less = 4 "<",
        /// The left is not less.
        GreaterOrEqual = 5 ">=",
        /// The left is greater.
        Greater = 6 ">",
        /// The left is not greater.
        LessOrEqual = 7 "<=",
        /// The left is less, unsigned.
        Below = 8 "<u",
        /// The left is not less, unsigned.
        AboveOrEqual = 9 ">=u",
        /// The left is greater, unsigned.
        Above = 10 ">u",
        /// The left is not greater, unsigned.
        BelowOrEqual = 11 "<=u",
        /// Every bit of the right is set in the left.
        Set = 12 "set",
        /// Some bit of the right is clear in the left.
        NotSet = 13 "not set",
        /// Every bit of the right is clear in the left.
        Clear = 14 "clear",
        /// Some bit of the right is set in the left.
        NotClear = 15 "not clear",
    }
}

impl Test {
    /// Whether its operands, the immediate too, are extended with their signs.
    #[inline]
    pub const fn is_signed(self) -> bool {
        matches!(self, Self::Less | Self::GreaterOrEqual | Self::Greater | Self::LessOrEqual)
    }

    /// The test that holds exactly when this one does not, if there is one.
    pub fn opposite(self) -> Option<Self> {
        Self::from_number(self as u32 ^ 1).filter(|_| self > Self::Sample)
    }
}

/// One of the two values that an instruction reads.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Side {
    /// The value from word 0, 2, 4 or 6.
    Even,
    /// The value from word 1, 3 or 5.
    Odd,
}

impl Side {
    /// The side on which a word of the record is read.
    pub const fn of(word: u8) -> Self {
        if word.is_multiple_of(2) { Self::Even } else { Self::Odd }
    }
}

/// The right operand of a comparison.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Right {
    /// Zero.
    Zero,
    /// The instruction's immediate.
    Immediate,
    /// The value on the other side.
    Other,
}

/// Where a value lies in the record.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Value {
    /// The word, from 0. Word 7 reads as zero.
    pub word: u8,
    /// The bits of it.
    pub part: Part,
}

/// One of an instruction's two comparisons.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Comparison {
    /// What it asks.
    pub test: Test,
    /// Its left operand.
    pub left: Side,
    /// Its right operand.
    pub right: Right,
}

/// A decoded query instruction. The default, all bits zero, does nothing.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct QueryInstruction {
    /// The values that it reads, by [`Side`].
    pub values: [Value; 2],
    /// The constant that both comparisons share.
    pub immediate: u16,
    /// It matches if both hold. The second is made only if the first holds.
    pub comparisons: [Comparison; 2],
    /// The pool to which a match sends the record.
    pub send: Option<u8>,
    /// How many instructions a match skips.
    pub skip: u8,
    /// Whether a match ends the query.
    pub stop_on_match: bool,
    /// Whether the query ends if there is no match.
    pub stop_otherwise: bool,
}

impl Default for QueryInstruction {
    fn default() -> Self {
        Self {
            values: [0, 1].map(|word| Value { word, part: Part::Word }),
            immediate: 0,
            comparisons: [Comparison { test: Test::Always, left: Side::Even, right: Right::Zero }; 2],
            send: None,
            skip: 0,
            stop_on_match: false,
            stop_otherwise: false,
        }
    }
}

impl QueryInstruction {
    /// The instructions in the query table. A query that runs off its end stops.
    pub const TABLE_SIZE: usize = 256;

    /// The low and high halves.
    pub fn encode(&self) -> [u32; 2] {
        let [even, odd] = self.values.map(|value| u32::from(value.word / 2 % 4) | (value.part as u32) << 2);
        let [first, second] = self
            .comparisons
            .map(|Comparison { test, left, right }| test as u32 | (left as u32) << 4 | (right as u32) << 5);
        let send = self.send.map_or(0, |pool| bits(pool.into(), 0, 4) << 1 | 1);
        let stops = u32::from(self.stop_on_match) | u32::from(self.stop_otherwise) << 1;
        [
            u32::from(self.immediate) | even << 16 | odd << 21,
            first | second << 7 | send << 14 | u32::from(self.skip) << 19 | stops << 27,
        ]
    }

    /// The instruction in two halves, if there is one. Whether a half is valid does not depend on the other.
    pub fn decode([low, high]: [u32; 2]) -> Option<Self> {
        let value = |from: u32, side: Side| {
            let part = Part::from_number(bits(low, from + 2, 3))?;
            Some(Value { word: bits(low, from, 2) as u8 * 2 + side as u8, part })
        };
        let comparison = |from: u32| {
            Some(Comparison {
                test: Test::from_number(bits(high, from, 4))?,
                left: Side::of(bits(high, from + 4, 1) as u8),
                right: *[Right::Zero, Right::Immediate, Right::Other].get(bits(high, from + 5, 2) as usize)?,
            })
        };
        let decoded = Self {
            values: [value(16, Side::Even)?, value(21, Side::Odd)?],
            immediate: low as u16,
            comparisons: [comparison(0)?, comparison(7)?],
            send: (bits(high, 14, 1) == 1).then_some(bits(high, 15, 4) as u8),
            skip: bits(high, 19, 8) as u8,
            stop_on_match: bits(high, 27, 1) == 1,
            stop_otherwise: bits(high, 28, 1) == 1,
        };
        (decoded.encode() == [low, high]).then_some(decoded)
    }

    /// Whether a record matches. `one_in(n)` decides a [`Test::Sample`], and is true once in `n` calls.
    #[inline]
    pub fn matches(&self, record: &Record, mut one_in: impl FnMut(u32) -> bool) -> bool {
        self.comparisons.iter().all(|&Comparison { test, left, right }| match test {
            Test::Always => true,
            Test::Sample => one_in(u32::from(self.immediate) + 1),
            _ => {
                let read = |side: usize| {
                    let Value { word, part } = self.values[side];
                    part.of(record.get(usize::from(word)).copied().unwrap_or(0), test.is_signed())
                };
                let right = match right {
                    Right::Zero => 0,
                    Right::Immediate => Part::Half0.of(self.immediate.into(), test.is_signed()),
                    Right::Other => read(1 - left as usize),
                };
                holds(test, read(left as usize), right)
            }
        })
    }

    /// The instruction in the manner of a clause, when it stands at `at` and reads the records of `entry`.
    pub fn describe(&self, at: usize, entry: Option<&Entry>) -> String {
        let made = self.comparisons.iter().filter(|comparison| comparison.test != Test::Always);
        let conditions: Vec<_> =
            made.map(|&comparison| self.describe_comparison(comparison, entry)).collect();
        let send = self.send.map(|pool| format!("send {pool} ")).unwrap_or_default();
        let actions = match self.stop_on_match {
            true => format!("{send}stop"),
            false => format!("{send}goto {}", at + 1 + usize::from(self.skip)),
        };
        if conditions.is_empty() {
            return actions;
        }
        let otherwise = if self.stop_otherwise { " else stop" } else { "" };
        format!("if {} then {actions}{otherwise}", conditions.join(" and "))
    }

    fn describe_comparison(
        &self,
        Comparison { test, left, right }: Comparison,
        entry: Option<&Entry>,
    ) -> String {
        let name = |side: usize| {
            let Value { word, part } = self.values[side];
            let field = entry.and_then(|entry| *entry.fields.get(usize::from(word))?);
            let word = field.map(Field::name).map_or_else(|| format!("word{word}"), str::to_owned);
            if part == Part::Word { word } else { format!("{word}.{}", part.name()) }
        };
        let right = match right {
            _ if test == Test::Sample => return format!("every {}", u32::from(self.immediate) + 1),
            Right::Zero => "0".to_owned(),
            Right::Immediate if test.is_signed() => (self.immediate as i16).to_string(),
            Right::Immediate => format!("{:#x}", self.immediate),
            Right::Other => name(1 - left as usize),
        };
        format!("{} {} {right}", name(left as usize), test.name())
    }
}

#[inline]
fn holds(test: Test, left: u32, right: u32) -> bool {
    match test {
        Test::Always | Test::Sample => true,
        Test::Equal => left == right,
        Test::NotEqual => left != right,
        Test::Less => (left as i32) < right as i32,
        Test::GreaterOrEqual => left as i32 >= right as i32,
        Test::Greater => left as i32 > right as i32,
        Test::LessOrEqual => left as i32 <= right as i32,
        Test::Below => left < right,
        Test::AboveOrEqual => left >= right,
        Test::Above => left > right,
        Test::BelowOrEqual => left <= right,
        Test::Set => left & right == right,
        Test::NotSet => left & right != right,
        Test::Clear => left & right == 0,
        Test::NotClear => left & right != 0,
    }
}
