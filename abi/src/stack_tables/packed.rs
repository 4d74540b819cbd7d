//! A table of numbers that all have one width in bits: a word with that width, a word with their count, and
//! then the numbers, lowest bits first.

use crate::constant::words;

/// The byte offset of the width.
pub const WIDTH: usize = 0;
/// The byte offset of the count.
pub const COUNT: usize = 4;
/// The byte offset of the numbers.
pub const NUMBERS: usize = 8;

pub(super) fn write(width: u32, numbers: &[u32]) -> Vec<u8> {
    let mut table = [width, numbers.len() as u32].map(u32::to_le_bytes).concat();
    let (mut bits, mut count) = (0u64, 0);
    for &number in numbers {
        (bits, count) = (bits | u64::from(number) << count, count + width);
        while count >= u8::BITS {
            table.push(bits as u8);
            (bits, count) = (bits >> u8::BITS, count - u8::BITS);
        }
    }
    table.extend((count > 0).then_some(bits as u8));
    table
}

/// Uses the least width that holds them all.
pub(super) fn write_tightly(numbers: &[u32]) -> Vec<u8> {
    write(numbers.iter().max().map_or(0, |most| u32::BITS - most.leading_zeros()), numbers)
}

#[derive(Clone, Copy)]
pub(super) struct Packed<'a> {
    width: u32,
    pub count: u32,
    numbers: &'a [u8],
}

impl<'a> Packed<'a> {
    pub fn read(table: &'a [u8]) -> Option<Self> {
        let word = |offset| words(table.get(offset..)?).next();
        let width = word(WIDTH).filter(|&width| width <= u32::BITS)?;
        Some(Self { width, count: word(COUNT)?, numbers: table.get(NUMBERS..)? })
    }

    pub fn get(self, index: u32) -> Option<u32> {
        if index >= self.count {
            return None;
        }
        let first_bit = u64::from(index) * u64::from(self.width);
        let end = (first_bit + u64::from(self.width)).div_ceil(8);
        let bits = little_endian(self.numbers.get((first_bit / 8) as usize..end as usize)?);
        Some(((bits >> (first_bit % 8)) % (1 << self.width)) as u32)
    }

    /// Of the rising numbers from `low` up to `high`, the index of the last that is at most `key`. If none
    /// is, that is the index before `low`.
    pub fn search(self, mut low: u32, mut high: u32, key: u32) -> Option<u32> {
        while low < high {
            let middle = low.midpoint(high);
            if self.get(middle)? <= key {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        low.checked_sub(1)
    }
}

/// The number in at most eight bytes.
pub(super) fn little_endian(bytes: &[u8]) -> u64 {
    bytes.iter().rfold(0, |number, &byte| number << u8::BITS | u64::from(byte))
}
