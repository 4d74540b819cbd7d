//! Which object is which, although they move.
//!
//! An object is known by when and where it was made, which is the same in every replay. At the end of each
//! cycle the forwarding pointers in fromspace say where the survivors went.
//!
//! A software collector leaves no such trail, so under one an identity lasts only until the next collection.

use std::ops::Range;
use std::sync::{Arc, OnceLock};

use tagfree_isa::layout::{GREY, HEADER, Region, SEALED, WORD, object_size};

use super::memory::Memory;

/// Names one object for the whole of a run, before it is made and after it has died too.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Identity {
    /// The cycles that had begun when it was made. Zero outside the heap.
    era: u64,
    address: u32,
}

impl Identity {
    /// That of a constant or a static object.
    pub(crate) fn outside_heap(address: u32) -> Self {
        Self { era: 0, address }
    }
}

/// The objects that the last whole cycle evacuated, with their addresses after it.
#[derive(Debug, Default)]
struct Survivors {
    /// In no useful order. Most cycles' survivors are never looked up, so they are sorted only on demand.
    all: Vec<(u32, Identity)>,
    by_address: OnceLock<Vec<(u32, Identity)>>,
    by_identity: OnceLock<Vec<(Identity, u32)>>,
}

impl Survivors {
    fn by_address(&self) -> &[(u32, Identity)] {
        self.by_address.get_or_init(|| sorted(self.all.iter().copied()))
    }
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
pub(crate) fn forwarded(memory: &Memory, object: u32) -> Option<u32> {
    (memory.word(object) & GREY != 0).then(|| memory.read(u64::from(object) + u64::from(WORD), 4) as u32)
}

/// The bytes that an object takes in the heap. It may have been evacuated.
fn size_of_object(memory: &Memory, object: u32) -> u64 {
    let holder = forwarded(memory, object).unwrap_or(object);
    let (pi, delta) = (memory.word(object), memory.read(u64::from(holder) + u64::from(WORD), 4) as u32);
    object_size((pi & !(GREY | SEALED)).into(), (delta & !SEALED).into())
}

/// The objects that lie end to end in a part of the heap.
pub(crate) fn walk(memory: &Memory, part: Range<u32>) -> impl Iterator<Item = u32> {
    let next = move |&object: &u32| {
        u32::try_from(u64::from(object) + size_of_object(memory, object)).ok().filter(|&next| next < part.end)
    };
    std::iter::successors((part.start < part.end).then_some(part.start), next)
}

/// Shows each of those that have been evacuated, with its copy.
fn for_each_evacuated(memory: &Memory, part: Range<u32>, mut visit: impl FnMut(u32, u32)) {
    let (mut object, end) = (u64::from(part.start), u64::from(part.end));
    while object < end {
        let (header, size) = (memory.read(object, HEADER as u8), size_of_object(memory, object as u32));
        if let Some(copy) = forwarded(memory, object as u32) {
            visit(object as u32, copy);
        }
        object += size;
        // Garbage often comes in runs of one shape, and then the host need not wait for each size in turn.
        while object < end && memory.read(object, HEADER as u8) == header && header as u32 & GREY == 0 {
            object += size;
        }
    }
}

impl Lineage {
    /// A cycle begins. `young` holds the objects made since the last one began.
    pub fn start_cycle(&mut self, young: Range<u32>) {
        (self.era, self.young) = (self.era + 1, Some(young));
    }

    pub fn finish_cycle(&mut self, memory: &Memory) {
        let moved = |&(address, identity)| Some((forwarded(memory, address)?, identity));
        let mut all = Vec::with_capacity(self.survivors.all.len());
        all.extend(self.survivors.all.iter().filter_map(moved));
        for_each_evacuated(memory, self.young.take().unwrap_or_default(), |address, copy| {
            all.push((copy, Identity { era: self.era - 1, address }));
        });
        self.survivors = Arc::new(Survivors { all, ..Survivors::default() });
    }

    /// A software collector has finished so many collections, each of which began an era without survivors.
    pub fn count_software_collections(&mut self, collections: u64) {
        self.era = collections;
    }

    /// The object that the last whole cycle put at an address, if it put one there.
    pub fn survivor_at(&self, address: u32) -> Option<Identity> {
        look_up(self.survivors.by_address(), address)
    }

    /// The object that is made at an address in this era.
    pub fn newcomer_at(&self, address: u32) -> Identity {
        Identity { era: self.era, address }
    }

    /// Whether an object of the heap was made in an earlier era.
    pub fn is_elder(&self, identity: Identity) -> bool {
        identity.era < self.era
    }

    /// The objects of earlier eras. During a cycle, their addresses are in fromspace.
    pub fn elders(&self, memory: &Memory) -> impl Iterator<Item = (u32, Identity)> {
        let young = walk(memory, self.young.clone().unwrap_or_default());
        let young = young.map(|address| (address, Identity { era: self.era - 1, address }));
        self.survivors.by_address().iter().copied().chain(young)
    }

    /// Changes whenever [`Lineage::address`] may.
    pub fn version(&self) -> u64 {
        2 * self.era + u64::from(self.young.is_none())
    }

    /// Where an object is, or will be made in this era, and whether that is in fromspace.
    pub fn address(&self, identity: Identity) -> Option<(u32, bool)> {
        if Region::of(identity.address) != Region::Heap || identity.era == self.era {
            return Some((identity.address, false));
        }
        if self.young.is_some() && identity.era + 1 == self.era {
            return Some((identity.address, true));
        }
        let Survivors { all, by_identity, .. } = &*self.survivors;
        let invert = || sorted(all.iter().map(|&(address, identity)| (identity, address)));
        Some((look_up(by_identity.get_or_init(invert), identity)?, self.young.is_some()))
    }

    /// The bytes that it takes on the host, shared out among its clones.
    pub fn bytes(&self) -> usize {
        3 * size_of_val(self.survivors.all.as_slice()) / Arc::strong_count(&self.survivors)
    }
}
