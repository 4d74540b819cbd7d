//! The heap as it would be if the cycle had never started, to show that the cycle changes nothing.
//!
//! The shadow is a copy, taken before the cycle, in which objects keep their old addresses. It follows every
//! store of the cores, and every load must agree with it. Which new address stands for which old one is learnt
//! from the pointers that the cores are given, so nothing is assumed about how the microprogram works. At the
//! end, the reachable graphs must be the same under that renaming.

use std::ops::Range;

use rustc_hash::{FxHashMap, FxHashSet};
use tagfree_isa::layout::{HEADER, Region, SEALED, WORD};

use super::{Scannable, size_of, static_objects};
use crate::state::State;
use crate::state::memory::{Attributes, Location, Memory};
use crate::stop::{Finding, HeapError, Holder};

const PAGE: usize = 1024;

/// A memory that is zero wherever it has not been written.
#[derive(Clone, Default)]
struct SparseMemory(FxHashMap<u64, Box<[u8; PAGE]>>);

/// Splits `length` bytes at the pages' edges, into a page's number, a range of it, and a range of the bytes.
fn pieces(address: u64, length: usize) -> impl Iterator<Item = (u64, Range<usize>, Range<usize>)> {
    let mut done = 0;
    std::iter::from_fn(move || {
        let (address, start) = (address + done as u64, done);
        let within = address as usize % PAGE;
        done = length.min(start + PAGE - within);
        (start < done).then(|| (address / PAGE as u64, within..within + done - start, start..done))
    })
}

impl SparseMemory {
    fn write(&mut self, address: u64, bytes: &[u8]) {
        for (page, inside, part) in pieces(address, bytes.len()) {
            self.0.entry(page).or_insert_with(|| Box::new([0; PAGE]))[inside].copy_from_slice(&bytes[part]);
        }
    }

    fn copy(&mut self, memory: &Memory, address: u32, length: u64) {
        self.write(address.into(), memory.bytes(address.into(), length as usize));
    }

    fn page(&self, number: u64) -> &[u8; PAGE] {
        self.0.get(&number).map_or(&[0; PAGE], |page| page)
    }

    fn word(&self, address: u64) -> u32 {
        let mut bytes = [0; WORD as usize];
        for (page, inside, part) in pieces(address, bytes.len()) {
            bytes[part].copy_from_slice(&self.page(page)[inside]);
        }
        u32::from_le_bytes(bytes)
    }

    /// The position of the first of the bytes that differs.
    fn difference(&self, address: u64, bytes: &[u8]) -> Option<usize> {
        let differs = |(page, inside, part): &(u64, Range<usize>, Range<usize>)| {
            self.page(*page)[inside.clone()] != bytes[part.clone()]
        };
        let (page, inside, part) = pieces(address, bytes.len()).find(differs)?;
        part.zip(&self.page(page)[inside])
            .find(|&(position, &byte)| bytes[position] != byte)
            .map(|(position, _)| position)
    }
}

#[derive(Clone)]
pub(crate) struct Shadow {
    pages: SparseMemory,
    old_roots: Vec<u32>,
    fromspace: Range<u32>,
    /// Where evacuated objects may be. All others are at the same address in the shadow.
    evacuated: Range<u32>,
    old_addresses: FxHashMap<u32, u32>,
    /// The old addresses that have a new one, since two may not share one.
    renamed: FxHashSet<u32>,
}

impl Shadow {
    /// Copies the heap and the static pointers. The invariant holds.
    pub fn new(state: &mut State, memory: &Memory) -> Result<Self, HeapError> {
        let (mut pages, [low, high]) = (SparseMemory::default(), state.filled());
        for part in [&low, &high] {
            pages.copy(memory, part.start, part.len() as u64);
        }
        for Scannable { address, pointer_bytes } in static_objects(state, memory)? {
            pages.copy(memory, address + HEADER, pointer_bytes.into());
        }
        Ok(Self {
            pages,
            old_roots: state.roots().map(|root| *root).collect(),
            fromspace: low.start..high.end,
            evacuated: 0..0,
            old_addresses: FxHashMap::default(),
            renamed: FxHashSet::default(),
        })
    }

    /// The cores have just been released.
    pub fn learn_roots(&mut self, state: &mut State) -> Result<(), HeapError> {
        [self.evacuated, _] = state.filled();
        let old_roots = std::mem::take(&mut self.old_roots);
        state.roots().zip(old_roots).try_for_each(|(new, old)| self.identify(Holder::Root, *new, old))
    }

    /// The place holds `new`, and in the shadow `old`, so they must be the same object.
    fn identify(&mut self, place: Holder, new: u32, old: u32) -> Result<(), HeapError> {
        if self.fromspace.contains(&new) {
            return Err(Finding::Stale { place, pointer: new }.into());
        }
        let same = match self.old_addresses.get(&new) {
            Some(&known) => known == old,
            None if !self.fromspace.contains(&old) => new == old,
            None => {
                self.evacuated.contains(&new)
                    && self.renamed.insert(old)
                    && self.old_addresses.insert(new, old).is_none()
            }
        };
        if same { Ok(()) } else { Err(Finding::Redirected(place).into()) }
    }

    fn old_address(&self, pointer: u32) -> Result<u32, HeapError> {
        if !self.evacuated.contains(&pointer) {
            return Ok(pointer);
        }
        Ok(*self.old_addresses.get(&pointer).ok_or(Finding::Unknown(pointer))?)
    }

    fn locate(&self, place: Location) -> Result<u64, HeapError> {
        Ok(Location { object: self.old_address(place.object)?, ..place }.address())
    }

    fn expect(&self, place: Location, bytes: &[u8]) -> Result<(), HeapError> {
        match self.pages.difference(self.locate(place)?, bytes) {
            Some(position) => Err(Finding::Changed(place.plus(position as u64).into()).into()),
            None => Ok(()),
        }
    }

    pub fn loaded(&self, place: Location, width: u8, value: u64) -> Result<(), HeapError> {
        match Region::of(place.object) {
            Region::Heap => self.expect(place, &value.to_le_bytes()[..width.into()]),
            _ => Ok(()),
        }
    }

    pub fn loaded_pointer(&mut self, place: Location, pointer: u32) -> Result<(), HeapError> {
        match Region::of(place.object) {
            Region::Heap | Region::Static => {
                self.identify(place.into(), pointer, self.pages.word(self.locate(place)?))
            }
            _ => Ok(()),
        }
    }

    /// Only the heap's data can be lost by moving it, so no other is followed.
    pub fn store(&mut self, place: Location, bytes: &[u8]) -> Result<(), HeapError> {
        if Region::of(place.object) == Region::Heap {
            self.pages.write(self.locate(place)?, bytes);
        }
        Ok(())
    }

    pub fn store_pointer(&mut self, place: Location, pointer: u32) -> Result<(), HeapError> {
        self.pages.write(self.locate(place)?, &self.old_address(pointer)?.to_le_bytes());
        Ok(())
    }

    pub fn set_attributes(
        &mut self,
        memory: &Memory,
        object: u32,
        attributes: Attributes,
    ) -> Result<(), HeapError> {
        // An uninitialised object starts out with whatever was there.
        if attributes.pi & SEALED != 0 {
            self.pages.copy(memory, object, size_of(attributes));
        }
        self.store(
            Location { object, offset: 0 },
            [attributes.pi, attributes.delta].map(u32::to_le_bytes).as_flattened(),
        )
    }

    /// Walks the reachable graph and the shadow's in step. The cycle is over, and the invariant holds.
    pub fn compare(mut self, state: &mut State, memory: &Memory) -> Result<(), HeapError> {
        let mut reached: Vec<_> = state.roots().map(|root| *root).collect();
        let scan = |shadow: &mut Self, reached: &mut Vec<u32>, object: Scannable| {
            object.slots().try_for_each(|slot| {
                let pointer = memory.word(slot.address() as u32);
                reached.push(pointer);
                shadow.loaded_pointer(slot, pointer)
            })
        };
        for object in static_objects(state, memory)? {
            scan(&mut self, &mut reached, object)?;
        }
        let mut visited = FxHashSet::default();
        while let Some(address) = reached.pop() {
            if Region::of(address) != Region::Heap || !visited.insert(address) {
                continue;
            }
            let attributes = memory.attributes(address);
            let object = Scannable::dynamic(address, attributes);
            let end = HEADER + (attributes.pi & !SEALED) + (attributes.delta & !SEALED);
            for plain in [0..HEADER, HEADER + object.pointer_bytes..end] {
                let place = Location { object: address, offset: plain.start.into() };
                self.expect(place, memory.bytes(place.address(), plain.len()))?;
            }
            scan(&mut self, &mut reached, object)?;
        }
        Ok(())
    }
}
