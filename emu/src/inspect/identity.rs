//! Finding objects: by their identity, by a pointer that has been forwarded, or all of them.

use std::collections::BTreeSet;
use std::ops::Range;

use tagfree_isa::layout::{HEAP_BASE, Region, STATIC_BASE};

use super::Inspector;
use crate::state::lineage::{Identity, Lineage, forwarded, walk};

impl Inspector<'_> {
    fn lineage(&self) -> &Lineage {
        self.state().lineage.as_ref().expect("an inspected machine keeps a lineage")
    }

    /// The objects made in this era.
    fn newest(&self) -> Range<u32> {
        let [_, newest] = self.state().filled();
        newest
    }

    /// The identity of the object that a pointer belongs to.
    pub fn identify(&self, pointer: u32) -> Identity {
        let (lineage, address) = (self.lineage(), self.follow(pointer));
        if Region::of(address) != Region::Heap {
            return Identity::outside_heap(address);
        }
        // Nothing leads from a black copy back to its original.
        let search = || {
            let mut elders = lineage.elders(&self.machine.memory);
            Some(elders.find(|&(original, _)| self.follow(original) == address)?.1)
        };
        let elder = || lineage.survivor_at(address).or_else(search);
        let elder = (!self.newest().contains(&address)).then(elder).flatten();
        elder.unwrap_or(lineage.newcomer_at(address))
    }

    /// The pointer to an object, unless it has not been made yet or has been collected.
    pub fn find(&self, identity: Identity) -> Option<u32> {
        let (address, _) = self.lineage().address(identity)?;
        let is_made = match Region::of(address) {
            Region::Null | Region::Constant => true,
            Region::Static => address < self.state().statics.top,
            Region::Heap if !self.knows_heap() => true,
            Region::Heap => self.lineage().is_elder(identity) || self.newest().contains(&address),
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
        !self.state().heap.is_software()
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
        for mut core in self.state().cores.clone() {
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
}
