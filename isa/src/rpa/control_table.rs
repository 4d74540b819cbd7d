//! The profile control table: two registers for each of the 32 groups of instructions.
//!
//! The *selection* register has a bit for each field to collect in its low half, and the sampling period
//! less one in its high half. The *query* register has the query PC in its low byte. Above that, three bits
//! for each word of the record say which of the selected fields it holds, counting from 1; if all are zero,
//! the record holds the fields in the order of their numbers.

use std::fmt;

use super::{Field, RECORD_WORDS, bits};
use crate::{Class, Instruction};

const ORDER_SHIFT: u32 = 8;
const ORDER_BITS: u32 = 3;

/// The instructions of one class that have the same profile bits.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Group(u8);

impl Group {
    /// The number of groups.
    pub const COUNT: usize = 32;
    /// The number of values that the profile bits have.
    pub const PROFILE_VALUES: u8 = 4;

    /// The group of a class and the low two bits of `profile`.
    #[inline]
    pub const fn new(class: Class, profile: u8) -> Self {
        Self(class as u8 * Self::PROFILE_VALUES + profile % Self::PROFILE_VALUES)
    }

    /// The group of an instruction.
    #[inline]
    pub fn of(instruction: &Instruction) -> Self {
        Self::new(instruction.op.spec().class, instruction.profile)
    }

    /// Every group, by index.
    pub fn all() -> impl Iterator<Item = Self> {
        (0..Self::COUNT as u8).map(Self)
    }

    /// Its row in the table: four times the class, plus the profile bits.
    #[inline]
    pub const fn index(self) -> usize {
        self.0 as usize % Self::COUNT
    }

    /// Its class.
    pub fn class(self) -> Class {
        Class::ALL[usize::from(self.0 / Self::PROFILE_VALUES)]
    }

    /// Its profile bits.
    pub const fn profile(self) -> u8 {
        self.0 % Self::PROFILE_VALUES
    }
}

impl fmt::Display for Group {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.pad(&format!("{} {}", self.class().name(), self.profile()))
    }
}

/// A row of the profile control table, decoded.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Entry {
    /// One instruction in this many makes a record, on average. From 1 to [`Entry::MAX_PERIOD`].
    pub period: u32,
    /// The field in each word of the record.
    pub fields: [Option<Field>; RECORD_WORDS],
    /// The first query instruction to run.
    pub start: u8,
}

impl Entry {
    /// The longest sampling period.
    pub const MAX_PERIOD: u32 = 1 << 16;

    /// The entry that collects the first seven of `fields`, in that order.
    #[inline]
    pub fn new(period: u32, fields: &[Field], start: u8) -> Self {
        Self { period, fields: std::array::from_fn(|word| fields.get(word).copied()), start }
    }

    /// Whether it profiles anything.
    pub fn is_enabled(&self) -> bool {
        self.fields.iter().any(Option::is_some)
    }

    /// The selection and query registers.
    pub fn encode(&self) -> [u32; 2] {
        let selected = self.fields.iter().flatten().fold(0u32, |set, &field| set | 1 << field as u32);
        let rank = |field: Field| bits(selected, 0, field as u32 + 1).count_ones();
        let order =
            self.fields.iter().rev().fold(0, |order, field| order << ORDER_BITS | field.map_or(0, rank));
        let period = self.period.clamp(1, Self::MAX_PERIOD);
        [(period - 1) << 16 | selected, order << ORDER_SHIFT | u32::from(self.start)]
    }

    /// The entry in two registers, unless they select an unknown or an eighth field, or set a spare bit.
    pub fn decode([selection, query]: [u32; 2]) -> Option<Self> {
        let numbers = (0..16).filter(|&number| bits(selection, number, 1) == 1);
        let selected: Vec<_> = numbers.map(Field::from_number).collect::<Option<_>>()?;
        let order = query >> ORDER_SHIFT;
        if selected.len() > RECORD_WORDS || order >> (ORDER_BITS * RECORD_WORDS as u32) != 0 {
            return None;
        }
        let mut entry = Self::new((selection >> 16) + 1, &selected, query as u8);
        if order != 0 {
            entry.fields = std::array::from_fn(|word| {
                let rank = bits(order, word as u32 * ORDER_BITS, ORDER_BITS) as usize;
                selected.get(rank.checked_sub(1)?).copied()
            });
        }
        Some(entry)
    }
}

/// Displays as the end of a `for` clause.
impl fmt::Display for Entry {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.period {
            1 => write!(out, "always collect")?,
            period => write!(out, "every {period} collect")?,
        }
        self.fields.iter().flatten().try_for_each(|field| write!(out, " {}", field.name()))
    }
}
