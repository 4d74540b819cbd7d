//! Reads the tables of a linked program, as `tagfree.gc.StackTables` does on the guest.

use tagfree_isa::layout::{CODE_BASE, HEADER, WORD};
use tagfree_isa::{Image, Instruction};

use super::packed::{Packed, little_endian};
use super::{
    COMPACT_SLOTS, ESCAPE, Map, Part, RECORD_COUNT, RECORD_REGISTERS, REGISTER_BITS, REGISTER_SHIFT,
    SEGMENT_BITS, SITE_OPS, SLOT_SHIFT, STRIDE, VERSION, header,
};
use crate::constant::{Constant, words};
use crate::symbols;

const HEADER_WORDS: usize = header::WORDS + Part::ALL.len();

/// What a descriptor says. Sites share descriptors, so it means nothing for the slots beyond a site's frame,
/// nor for the registers at a call.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Descriptor {
    /// A bit for each live register from `p2` on.
    pub registers: u32,
    /// The live slots, as rising distances from the top one.
    pub slots: Vec<u32>,
}

/// The stack tables of a linked program.
#[derive(Clone, Debug)]
pub struct StackTables<'a> {
    image: &'a Image,
    header: [u32; HEADER_WORDS],
    /// Their form.
    pub map: Map,
    /// How many sites they cover.
    pub sites: u32,
    /// How many sets those form.
    pub sets: u32,
    /// The size of the compiled code, which is not 0.
    pub code_bytes: u32,
}

impl<'a> StackTables<'a> {
    /// `None` if the program has no tables that this release can read.
    pub fn read(image: &'a Image, address_of: impl Fn(&str) -> Option<u32>) -> Option<Self> {
        let data = Constant::at(image, address_of(symbols::STACK_TABLES)?)?.data;
        let header: [u32; HEADER_WORDS] = *Vec::from_iter(words(data)).first_chunk()?;
        if header[header::VERSION] != VERSION {
            return None;
        }
        Some(Self {
            image,
            header,
            map: *Map::ALL.get(header[header::MAP] as usize)?,
            sites: header[header::SITE_COUNT],
            sets: header[header::SET_COUNT],
            code_bytes: header[header::CODE_END]
                .checked_sub(header[header::CODE])
                .filter(|&bytes| bytes > 0)?,
        })
    }

    /// The title of the header and of each part that there is, and its bytes with those of an object's header.
    pub fn sizes(&self) -> Vec<(&'static str, u64)> {
        let size = |data_bytes: usize| u64::from(HEADER) + data_bytes as u64;
        let parts =
            Part::ALL.into_iter().filter_map(|part| Some((part.title(), size(self.part(part)?.len()))));
        [("header", size(size_of_val(&self.header)))].into_iter().chain(parts).collect()
    }

    /// What is live at the site with an address. `None` if the tables are damaged.
    pub fn live_at(&self, address: u32) -> Option<Descriptor> {
        let set = self.set_of(address.checked_sub(self.header[header::CODE])?)?;
        let descriptor = self.packed(Part::Descriptors)?.get(self.packed(Part::Indices)?.get(set)?)?;
        if descriptor & ESCAPE == 0 {
            let slots =
                (0..COMPACT_SLOTS).filter(|slot| descriptor >> (SLOT_SHIFT + slot) & 1 != 0).collect();
            return Some(Descriptor { registers: (descriptor & REGISTER_BITS) >> REGISTER_SHIFT, slots });
        }
        let record = self.part(Part::Escapes)?.get((descriptor >> 1) as usize..)?;
        let width = record.first().copied().filter(|width| matches!(width, 1 | 2 | 4))?;
        let registers = little_endian(record.get(RECORD_REGISTERS..RECORD_COUNT)?) as u32;
        let mut numbers = record[RECORD_COUNT..].chunks_exact(width.into()).map(little_endian);
        let slots = (0..numbers.next()?).map(|_| Some(numbers.next()? as u32)).collect::<Option<_>>()?;
        Some(Descriptor { registers, slots })
    }

    fn part(&self, part: Part) -> Option<&'a [u8]> {
        Some(Constant::at(self.image, self.header[part.header_word()])?.data)
    }

    fn packed(&self, part: Part) -> Option<Packed<'a>> {
        Packed::read(self.part(part)?)
    }

    fn set_of(&self, offset: u32) -> Option<u32> {
        let sites = self.packed(Part::Sites)?;
        match self.map {
            Map::Plain => sites.search(0, sites.count, offset),
            Map::TwoLevel => {
                let (first_sets, segment) = (self.packed(Part::FirstSets)?, offset >> SEGMENT_BITS);
                sites.search(
                    first_sets.get(segment)?,
                    first_sets.get(segment + 1)?,
                    offset % (1 << SEGMENT_BITS),
                )
            }
            Map::Sparse => {
                let entry = sites.search(0, sites.count, offset)?;
                let passed =
                    self.sites_between(sites.get(entry)?, offset).filter(|&passed| passed < STRIDE)?;
                let starts = self.packed(Part::SetStarts)?.get(entry)? << (STRIDE - 1 - passed);
                self.packed(Part::FirstSets)?.get(entry)?.checked_add(starts.count_ones())?.checked_sub(1)
            }
        }
    }

    /// Counts the sites in the code from one offset up to another.
    fn sites_between(&self, start: u32, end: u32) -> Option<usize> {
        let index = |offset: u32| {
            Some((self.header[header::CODE].checked_add(offset)?.checked_sub(CODE_BASE)? / WORD) as usize)
        };
        let instructions = self.image.code.get(index(start)?..index(end)?)?.iter().copied();
        Some(instructions.filter_map(Instruction::decode).filter(|it| SITE_OPS.contains(&it.op)).count())
    }
}
