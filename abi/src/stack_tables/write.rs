//! Makes the tables.
//!
//! A site does not care what is said of slots beyond its frame, nor a call what is said of registers.
//! Adjacent sites join one set, and sets share a descriptor, whenever they agree on all that they care about.

use std::fmt::Write;
use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::{
    COMPACT_SLOTS, ESCAPE, Map, Part, REGISTER_BITS, REGISTER_SHIFT, SEGMENT_BITS, SLOT_SHIFT, STRIDE,
    VERSION, packed,
};
use crate::assembly::write_list;
use crate::symbols::{FRAMES, JAVA_CODE, JAVA_CODE_END, STACK_TABLES};

/// The pointers that are live at a site.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct LivePointers {
    /// A bit for each live register from `p2` on. `None` at a call, where the caller has saved everything.
    pub registers: Option<u32>,
    /// The live slots, as rising distances from the top one.
    pub slots: Arc<[u32]>,
    /// How many slots the frame has.
    pub frame: u32,
}

/// What a set of sites needs its descriptor to say.
#[derive(Clone, PartialEq, Eq, Hash)]
enum Need {
    /// The bits that must be set, and those that must be clear.
    Compact { live: u32, dead: u32 },
    /// An escape record.
    Escape(Vec<u8>),
}

impl Need {
    fn of(site: &LivePointers) -> Self {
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
        Self::Compact { live, dead: (slots | site.registers.map_or(0, |_| REGISTER_BITS)) & !live }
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

/// The site table and two auxiliary tables, from each site's offset and whether it starts a set.
fn site_map(map: Map, sites: &[(u32, bool)], code_bytes: u32) -> [Vec<u8>; 3] {
    let starts: Vec<_> = sites.iter().filter(|site| site.1).map(|site| site.0).collect();
    let sets_before = |offset| starts.partition_point(|&start| start < offset) as u32;
    match map {
        Map::Plain => [packed::write(u32::BITS, &starts), Vec::new(), Vec::new()],
        Map::TwoLevel => {
            let offsets = Vec::from_iter(starts.iter().map(|start| start % (1 << SEGMENT_BITS)));
            let segments = (0..=(code_bytes >> SEGMENT_BITS) + 1).map(|segment| segment << SEGMENT_BITS);
            [
                packed::write(SEGMENT_BITS, &offsets),
                packed::write_tightly(&Vec::from_iter(segments.map(sets_before))),
                Vec::new(),
            ]
        }
        Map::Sparse => {
            let entries = Vec::from_iter(sites.chunks(STRIDE).map(|run| run[0].0));
            let bits = |run: &[(u32, bool)]| run.iter().rfold(0, |bits, site| bits << 1 | u32::from(site.1));
            [
                packed::write_tightly(&entries),
                packed::write_tightly(&Vec::from_iter(entries.iter().copied().map(sets_before))),
                packed::write(u32::BITS, &Vec::from_iter(sites.chunks(STRIDE).map(bits))),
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
    [packed::write_tightly(&indices), packed::write(u32::BITS, &descriptors), escapes]
}

/// Writes the tables for `code_bytes` of compiled code, from all its sites in order, each with its offset.
pub fn write<'a>(
    out: &mut String,
    map: Map,
    sites: impl IntoIterator<Item = (u32, &'a LivePointers)>,
    code_bytes: u32,
) {
    let (mut offsets, mut sets) = (Vec::new(), Vec::<Need>::new());
    let mut last = None;
    for (offset, site) in sites {
        if last.replace(site) == Some(site) {
            offsets.push((offset, false));
            continue;
        }
        let need = Need::of(site);
        let starts_set = !sets.last_mut().is_some_and(|set| set.absorb(&need));
        offsets.push((offset, starts_set));
        sets.extend(starts_set.then_some(need));
    }
    let contents = site_map(map, &offsets, code_bytes).into_iter().chain(descriptors(&sets));
    let mut header = format!("{VERSION}, {}, {}, {}", map as u32, offsets.len(), sets.len());
    _ = write!(header, "\n    .word {JAVA_CODE}, {JAVA_CODE_END}, {FRAMES}");
    for (part, bytes) in Part::ALL.into_iter().zip(contents) {
        if bytes.is_empty() {
            header += "\n    .word 0";
            continue;
        }
        let symbol = format!("{STACK_TABLES}.{}", part.name());
        _ = write!(header, "\n    .word {symbol}");
        _ = writeln!(out, "{symbol}: .object");
        write_list(out, ".byte", 24, bytes);
        *out += ".endobject\n";
    }
    _ = writeln!(out, ".global {STACK_TABLES}\n{STACK_TABLES}: .object\n    .word {header}\n.endobject");
}
