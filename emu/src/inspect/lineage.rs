//! Which object is which, although they move.
//!
//! An object is known by when and where it was made, which is the same in every replay. At the end of each
//! cycle the forwarding pointers in fromspace say where the survivors went.
//!
//! A software collector leaves no such trail, so under one an identity lasts only until the next collection.

use std::collections::BTreeSet;
use std::ops::Range;
use std::sync::{Arc, OnceLock};

use tagfree_isa::layout::{GREY, HEAP_BASE, Region, SEALED, STATIC_BASE, WORD, object_size};

use super::Inspector;
use crate::memory::Memory;

/// Names one object for the whole of a run, before it is made and after it has died too.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Identity {
    /// The cycles that had begun when it was made. Zero outside the heap.
    era: u64,
    address: u32,
}

/// The objects that the last whole cycle evacuated, with their addresses after it.
#[derive(Debug, Default)]
struct Survivors {
    by_address: Vec<(u32, Identity)>,
    by_identity: OnceLock<Vec<(Identity, u32)>>,
}

fn sorted<T: Ord>(items: impl Iterator<Item = T>) -> Vec<T> {
    let mut items: Vec<_> = items.collect();
    items.sort_unstable();
    items
}

fn look_up<K: Ord + Copy, V: Copy>(pairs: &[(K, V)], key: K) -> Option<V> {
    Some(pairs[pairs.binary_search_by_key(&key, |&(key, _)| key).ok()?].1)
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Lineage {
    era: u64,
    survivors: Arc<Survivors>,
    /// During a cycle, the part of fromspace that holds the objects made in the era before.
    young: Option<Range<u32>>,
}

/// The copy of an object of fromspace, if it has been evacuated.
pub(super) fn forwarded(memory: &Memory, object: u32) -> Option<u32> {
    (memory.word(object) & GREY != 0).then(|| memory.read(u64::from(object) + u64::from(WORD), 4) as u32)
}

/// The objects that lie end to end in a part of the heap. Some may have been evacuated.
fn walk(memory: &Memory, part: Range<u32>) -> impl Iterator<Item = u32> {
    let next = move |&object: &u32| {
        let holder = forwarded(memory, object).unwrap_or(object);
        let (pi, delta) = (memory.word(object), memory.read(u64::from(holder) + u64::from(WORD), 4) as u32);
        let size = object_size((pi & !(GREY | SEALED)).into(), (delta & !SEALED).into());
        u32::try_from(u64::from(object) + size).ok().filter(|&next| next < part.end)
    };
    std::iter::successors((part.start < part.end).then_some(part.start), next)
}

impl Lineage {
    /// A cycle begins. `young` holds the objects made since the last one began.
    pub fn begin_cycle(&mut self, young: Range<u32>) {
        (self.era, self.young) = (self.era + 1, Some(young));
    }

    pub fn end_cycle(&mut self, memory: &Memory) {
        let moved = |(address, identity)| Some((forwarded(memory, address)?, identity));
        let by_address = sorted(self.elders(memory).filter_map(moved));
        (self.survivors, self.young) = (Arc::new(Survivors { by_address, ..Survivors::default() }), None);
    }

    /// The objects of earlier eras. During a cycle, their addresses are in fromspace.
    fn elders(&self, memory: &Memory) -> impl Iterator<Item = (u32, Identity)> {
        let young = walk(memory, self.young.clone().unwrap_or_default());
        let young = young.map(|address| (address, Identity { era: self.era - 1, address }));
        self.survivors.by_address.iter().copied().chain(young)
    }

    /// Changes whenever [`Lineage::address`] may.
    pub(super) fn version(&self) -> u64 {
        2 * self.era + u64::from(self.young.is_none())
    }

    /// Where an object is, or will be made in this era, and whether that is in fromspace.
    pub(super) fn address(&self, identity: Identity) -> Option<(u32, bool)> {
        if Region::of(identity.address) != Region::Heap || identity.era == self.era {
            return Some((identity.address, false));
        }
        if self.young.is_some() && identity.era + 1 == self.era {
            return Some((identity.address, true));
        }
        let Survivors { by_address, by_identity } = &*self.survivors;
        let invert = || sorted(by_address.iter().map(|&(address, identity)| (identity, address)));
        Some((look_up(by_identity.get_or_init(invert), identity)?, self.young.is_some()))
    }

    /// The bytes that it takes on the host, shared out among its clones.
    pub(super) fn bytes(&self) -> usize {
        2 * size_of_val(self.survivors.by_address.as_slice()) / Arc::strong_count(&self.survivors)
    }
}

impl Inspector<'_> {
    fn lineage(&self) -> &Lineage {
        self.machine.lineage.as_ref().expect("an inspected machine keeps a lineage")
    }

    /// The objects made in this era.
    fn newest(&self) -> Range<u32> {
        let [_, newest] = self.machine.filled();
        newest
    }

    /// The identity of the object that a pointer belongs to.
    pub fn identify(&self, pointer: u32) -> Identity {
        let (lineage, address) = (self.lineage(), self.follow(pointer));
        if Region::of(address) != Region::Heap {
            return Identity { era: 0, address };
        }
        // Nothing leads from a black copy back to its original.
        let search = || {
            let mut elders = lineage.elders(&self.machine.memory);
            Some(elders.find(|&(original, _)| self.follow(original) == address)?.1)
        };
        let elder = || look_up(&lineage.survivors.by_address, address).or_else(search);
        let elder = (!self.newest().contains(&address)).then(elder).flatten();
        elder.unwrap_or(Identity { era: lineage.era, address })
    }

    /// The pointer to an object, unless it has not been made yet or has been collected.
    pub fn find(&self, identity: Identity) -> Option<u32> {
        let (address, _) = self.lineage().address(identity)?;
        let is_made = match Region::of(address) {
            Region::Null | Region::Constant => true,
            Region::Static => address < self.machine.statics.top,
            Region::Heap if !self.knows_heap() => true,
            Region::Heap => identity.era < self.lineage().era || self.newest().contains(&address),
        };
        is_made.then(|| self.follow(address))
    }

    /// The pointer itself, or that to the copy if it leads to an evacuated original.
    pub fn follow(&self, pointer: u32) -> u32 {
        let is_original = self.cycle().is_some_and(|cycle| cycle.spaces.from.contains(&pointer));
        is_original.then(|| forwarded(&self.machine.memory, pointer)).flatten().unwrap_or(pointer)
    }

    /// Whether objects are followed through a collection, and garbage can be listed. Not so under a software
    /// collector, whose heap the machine knows nothing of.
    pub fn knows_heap(&self) -> bool {
        !self.machine.heap.is_software()
    }

    /// Every object of the heap or, if that is not [known](Inspector::knows_heap), those that can be reached.
    pub fn heap(&self) -> impl Iterator<Item = u32> {
        let memory = &self.machine.memory;
        let elders = self.lineage().elders(memory).map(|(address, _)| self.follow(address));
        let reached = (!self.knows_heap()).then(|| self.reachable()).into_iter().flatten();
        elders.chain(walk(memory, self.newest())).chain(reached)
    }

    fn reachable(&self) -> BTreeSet<u32> {
        let mut pending: Vec<_> = self.statics().collect();
        for mut core in self.machine.cores.clone() {
            pending.extend(core.roots().map(|root| *root));
        }
        let mut seen = BTreeSet::new();
        while let Some(pointer) = pending.pop() {
            if let Some(object) =
                self.object(pointer).filter(|_| pointer >= STATIC_BASE && seen.insert(pointer))
            {
                pending.extend((0..).map_while(|index| Some(self.read(object.pointer(index)?) as u32)));
            }
        }
        seen.split_off(&HEAP_BASE)
    }

    /// Begins an era without survivors, if a software collector has run since the last call.
    pub(super) fn note_software_collections(&mut self) {
        let machine = &mut *self.machine;
        if let Some(lineage) = machine.lineage.as_mut().filter(|_| machine.heap.is_software()) {
            lineage.era = machine.heap.collections();
        }
    }
}
