//! The verifier's view of a heap that a software collector manages: the objects that can be reached.
//!
//! Only the collector knows where its spaces are, so the heap cannot be walked from end to end. But it reports
//! its stops and what it frees. Across a stop the graph must stay the same, up to its addresses, and no object
//! of it may overlap another or lie in what was freed.

use std::ops::Range;

use rustc_hash::{FxHashMap, FxHashSet};
use tagfree_isa::layout::{ALIGNMENT, HEADER, HEAP_END, Region, SEALED, WORD};

use super::{Scannable, size_of, static_objects};
use crate::state::State;
use crate::state::memory::{Location, Memory};
use crate::stop::{Finding, HeapError, Holder};

#[derive(Clone, Default)]
pub(crate) struct Graph {
    /// The places in static objects that point into the heap, in order, and then the cores' registers.
    roots: Vec<(Holder, u32)>,
    /// Where each object's copy is in `bytes`. The copy has no padding.
    objects: FxHashMap<u32, Range<usize>>,
    bytes: Vec<u8>,
}

fn word(bytes: &[u8], offset: u64) -> u32 {
    u32::from_le_bytes(std::array::from_fn(|byte| bytes[offset as usize + byte]))
}

impl Graph {
    /// Copies the graph, and checks that every pointer in it leads to an object outside the `freed` ranges.
    pub fn copy(state: &mut State, memory: &mut Memory, freed: &[Range<u64>]) -> Result<Self, HeapError> {
        state.save_stacks(memory);
        let statics = static_objects(state, memory)?;
        let mut pending: Vec<(Holder, u32)> = Vec::new();
        for slot in statics.iter().flat_map(|object| object.slots()) {
            pending.push((slot.into(), memory.word(slot.address() as u32)));
        }
        // A core in collector mode has put the program's registers on a stack.
        for core in state.cores.iter_mut().filter(|core| core.collector.stay.is_none()) {
            pending.extend(core.roots().map(|root| (Holder::Root, *root)));
        }
        let roots = pending.iter().copied().filter(|root| Region::of(root.1) == Region::Heap).collect();
        let mut graph = Self { roots, ..Self::default() };
        while let Some((place, pointer)) = pending.pop() {
            let exists = match Region::of(pointer) {
                Region::Null => true,
                Region::Constant => state.program.is_constant(pointer),
                Region::Static => statics.binary_search_by_key(&pointer, |object| object.address).is_ok(),
                Region::Heap if graph.objects.contains_key(&pointer) => true,
                Region::Heap => graph.add(memory, pointer, freed, &mut pending),
            };
            if !exists {
                return Err(Finding::Dangling { place, pointer }.into());
            }
        }
        graph.check_overlaps()?;
        Ok(graph)
    }

    /// Gives whether an object can be at the address.
    fn add(
        &mut self,
        memory: &Memory,
        address: u32,
        freed: &[Range<u64>],
        slots: &mut Vec<(Holder, u32)>,
    ) -> bool {
        let attributes = memory.attributes(address);
        let (start, (pi, delta)) = (u64::from(address), (attributes.pi, attributes.delta));
        let end = start + size_of(attributes);
        let is_formed =
            address.is_multiple_of(ALIGNMENT) && pi.is_multiple_of(WORD) && (pi ^ delta) & SEALED == 0;
        if !is_formed
            || end > HEAP_END.into()
            || freed.iter().any(|range| start < range.end && range.start < end)
        {
            return false;
        }
        let (first, length) = (self.bytes.len(), (HEADER + (pi & !SEALED) + (delta & !SEALED)) as usize);
        self.bytes.extend(memory.bytes(start, length));
        self.objects.insert(address, first..first + length);
        let content = |slot: Location| (slot.into(), memory.word(slot.address() as u32));
        slots.extend(Scannable::dynamic(address, attributes).slots().map(content));
        true
    }

    fn check_overlaps(&self) -> Result<(), HeapError> {
        let mut spans: Vec<_> =
            self.objects.iter().map(|(&address, copy)| (address, copy.len() as u32)).collect();
        spans.sort_unstable();
        let overlap = spans.windows(2).find(|pair| pair[0].0 + pair[0].1 > pair[1].0);
        overlap.map_or(Ok(()), |pair| Err(Finding::BadHeader(pair[1].0).into()))
    }

    /// Roughly the words that were looked at.
    pub fn size(&self) -> u64 {
        (self.roots.len() + self.bytes.len() / WORD as usize) as u64
    }

    /// Walks this graph and an earlier one in step.
    pub fn compare(&self, earlier: &Self) -> Result<(), HeapError> {
        let mut pending = Vec::new();
        for position in 0..self.roots.len().max(earlier.roots.len()) {
            match (self.roots.get(position), earlier.roots.get(position)) {
                (Some(&(place, new)), Some(&(same, old))) if place == same => pending.push((place, new, old)),
                (_, Some(&(place, _))) | (Some(&(place, _)), _) => {
                    return Err(Finding::Redirected(place).into());
                }
                (None, None) => {}
            }
        }
        let (mut old_addresses, mut renamed) = (FxHashMap::default(), FxHashSet::default());
        while let Some((place, new, old)) = pending.pop() {
            let same = match (self.objects.get(&new), earlier.objects.get(&old)) {
                (None, None) => new == old,
                (Some(now), Some(before)) => match old_addresses.insert(new, old) {
                    Some(known) => known == old,
                    None => {
                        compare_object(
                            new,
                            &self.bytes[now.clone()],
                            &earlier.bytes[before.clone()],
                            &mut pending,
                        )?;
                        renamed.insert(old)
                    }
                },
                _ => false,
            };
            if !same {
                return Err(Finding::Redirected(place).into());
            }
        }
        Ok(())
    }
}

/// Compares all but the pointers, which it adds to `pending`.
fn compare_object(
    object: u32,
    now: &[u8],
    before: &[u8],
    pending: &mut Vec<(Holder, u32, u32)>,
) -> Result<(), HeapError> {
    let pi = word(now, 0);
    let pointers = HEADER as usize..(HEADER + if pi & SEALED == 0 { pi } else { 0 }) as usize;
    // The header comes first, so the lengths are known to be equal before they matter.
    // Of an uninitialised object only the first word means anything.
    let end = if pi & SEALED == 0 { now.len() } else { now.len().min((HEADER + WORD) as usize) };
    let mut plain = (0..pointers.start).chain(pointers.end..end);
    if let Some(offset) = plain.find(|&offset| now[offset] != before[offset]) {
        return Err(Finding::Changed(Holder::In { object, offset: offset as u64 }).into());
    }
    for offset in pointers.step_by(WORD as usize).map(|offset| offset as u64) {
        pending.push((Holder::In { object, offset }, word(now, offset), word(before, offset)));
    }
    Ok(())
}
