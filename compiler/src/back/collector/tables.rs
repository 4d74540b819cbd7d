//! Tarditi's tables: from a site's address to its set, from the set to an index, and from that to a
//! descriptor of the live pointers. `docs/software-collectors.md` has the formats.
//!
//! A site does not care what is said of slots beyond its frame, nor a call what is said of registers.
//! Adjacent sites join one set, and sets share a descriptor, whenever they agree on all that they care about.

use std::fmt::Write;

use rustc_hash::FxHashMap;

use super::Site;
use crate::SiteMap;
use crate::back::emit::{Compiled, bytes};
use crate::back::tables::write_list;

const VERSION: u32 = 1;
/// A compact descriptor is a clear bit, then a bit for each register, then one for each slot.
const ESCAPE: u32 = 1;
const REGISTER_SHIFT: u32 = 1;
const SLOT_SHIFT: u32 = 12;
const COMPACT_SLOTS: u32 = u32::BITS - SLOT_SHIFT;
const REGISTERS: u32 = (1 << SLOT_SHIFT) - (1 << REGISTER_SHIFT);
const SEGMENT_BITS: u32 = 16;
/// The sparse map has an entry for every so many sites, whose bits fill a word.
const STRIDE: usize = u32::BITS as usize;

/// What a set of sites needs its descriptor to say.
#[derive(Clone, PartialEq, Eq, Hash)]
enum Need {
    /// The bits that must be set, and those that must be clear.
    Compact { live: u32, dead: u32 },
    /// An escape record.
    Escape(Vec<u8>),
}

impl Need {
    fn of(site: &Site) -> Self {
        let registers = site.registers.unwrap_or(0);
        let highest = site.slots.last().copied().unwrap_or(0);
        if highest >= COMPACT_SLOTS {
            // The count must fit as well.
            let width = [1, 2].into_iter().find(|width| (highest + 1) >> (8 * width) == 0).unwrap_or(4);
            let mut record = vec![width as u8, registers as u8, (registers >> 8) as u8];
            let numbers = [site.slots.len() as u32].into_iter().chain(site.slots.iter().copied());
            numbers.for_each(|number| record.extend(&number.to_le_bytes()[..width]));
            return Self::Escape(record);
        }
        let live =
            site.slots.iter().fold(registers << REGISTER_SHIFT, |live, slot| live | 1 << (SLOT_SHIFT + slot));
        let slots = ((1 << site.frame.min(COMPACT_SLOTS)) - 1) << SLOT_SHIFT;
        Self::Compact { live, dead: (slots | site.registers.map_or(0, |_| REGISTERS)) & !live }
    }

    /// Takes on another need too, if one descriptor can meet both.
    fn absorb(&mut self, other: &Self) -> bool {
        match (self, other) {
            (Self::Compact { live, dead }, &Self::Compact { live: more_live, dead: more_dead }) => {
                let agree = (*live | more_live) & (*dead | more_dead) == 0;
                if agree {
                    (*live, *dead) = (*live | more_live, *dead | more_dead);
                }
                agree
            }
            (own, other) => own == other,
        }
    }
}

/// Numbers of one width, after a word with that width in bits and a word with their count.
fn packed(width: u32, numbers: &[u32]) -> Vec<u8> {
    let mut table = [width, numbers.len() as u32].map(u32::to_le_bytes).concat();
    let (mut bits, mut count) = (0u64, 0);
    for &number in numbers {
        (bits, count) = (bits | u64::from(number) << count, count + width);
        while count >= 8 {
            table.push(bits as u8);
            (bits, count) = (bits >> 8, count - 8);
        }
    }
    table.extend((count > 0).then_some(bits as u8));
    table
}

fn tightly_packed(numbers: &[u32]) -> Vec<u8> {
    packed(numbers.iter().max().map_or(0, |most| u32::BITS - most.leading_zeros()), numbers)
}

/// The site table and two auxiliary tables, from each site's offset and whether it starts a set.
fn site_map(map: SiteMap, sites: &[(u32, bool)], code_bytes: u32) -> [Vec<u8>; 3] {
    let starts: Vec<_> = sites.iter().filter(|site| site.1).map(|site| site.0).collect();
    let sets_before = |offset| starts.partition_point(|&start| start < offset) as u32;
    match map {
        SiteMap::Plain => [packed(u32::BITS, &starts), Vec::new(), Vec::new()],
        SiteMap::TwoLevel => {
            let offsets = Vec::from_iter(starts.iter().map(|start| start % (1 << SEGMENT_BITS)));
            let segments = (0..=(code_bytes >> SEGMENT_BITS) + 1).map(|segment| segment << SEGMENT_BITS);
            [
                packed(SEGMENT_BITS, &offsets),
                tightly_packed(&Vec::from_iter(segments.map(sets_before))),
                Vec::new(),
            ]
        }
        SiteMap::Sparse => {
            let entries = Vec::from_iter(sites.chunks(STRIDE).map(|run| run[0].0));
            let bits = |run: &[(u32, bool)]| run.iter().rfold(0, |bits, site| bits << 1 | u32::from(site.1));
            [
                tightly_packed(&entries),
                tightly_packed(&Vec::from_iter(entries.iter().copied().map(sets_before))),
                packed(u32::BITS, &Vec::from_iter(sites.chunks(STRIDE).map(bits))),
            ]
        }
    }
}

/// The index table, the descriptor table and the escape records.
fn descriptors(sets: &[Need]) -> [Vec<u8>; 3] {
    let (mut shared, mut known) = (Vec::<Need>::new(), FxHashMap::default());
    let mut share = |need: &Need| {
        shared.iter_mut().position(|other| other.absorb(need)).unwrap_or_else(|| {
            shared.push(need.clone());
            shared.len() - 1
        }) as u32
    };
    let indices = Vec::from_iter(sets.iter().map(|need| *known.entry(need).or_insert_with(|| share(need))));
    let mut escapes = Vec::new();
    let descriptor = |need| match need {
        Need::Compact { live, .. } => live,
        Need::Escape(record) => {
            escapes.extend(&record);
            ((escapes.len() - record.len()) as u32) << 1 | ESCAPE
        }
    };
    let descriptors = Vec::from_iter(shared.into_iter().map(descriptor));
    [tightly_packed(&indices), packed(u32::BITS, &descriptors), escapes]
}

pub(super) fn write(out: &mut String, functions: &[Compiled], map: SiteMap) {
    let (mut sites, mut sets, mut base) = (Vec::new(), Vec::<Need>::new(), 0);
    for function in functions {
        for site in &function.collector_sites {
            let need = Need::of(site);
            let starts_set = !sets.last_mut().is_some_and(|set| set.absorb(&need));
            sites.push((bytes(base + site.offset), starts_set));
            sets.extend(starts_set.then_some(need));
        }
        base += function.length;
    }
    let names = ["sites", "first_sets", "set_starts", "indices", "descriptors", "escapes"];
    let parts = site_map(map, &sites, bytes(base)).into_iter().chain(descriptors(&sets));
    let mut header = format!("{VERSION}, {}, {}, {}", map as u32, sites.len(), sets.len());
    header += "\n    .word _java_code, _java_code_end, _frames";
    for (name, part) in names.into_iter().zip(parts) {
        if part.is_empty() {
            header += "\n    .word 0";
            continue;
        }
        _ = write!(header, "\n    .word _stack_tables.{name}");
        _ = writeln!(out, "_stack_tables.{name}: .object");
        write_list(out, ".byte", 24, part);
        *out += ".endobject\n";
    }
    _ = writeln!(out, ".global _stack_tables\n_stack_tables: .object\n    .word {header}\n.endobject");
}
