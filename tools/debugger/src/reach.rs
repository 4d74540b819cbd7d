//! Which objects can be reached, and by what shortest way.

use std::collections::hash_map::Entry;
use std::collections::{BTreeMap, HashMap};

use tagfree_emu::inspect::{Inspector, Kind, Object};
use tagfree_isa::layout::{WORD, object_size};
use tagfree_isa::{File, PointerControl, Register};

use crate::view::all_registers;

/// What keeps an object alive.
#[derive(Clone, Copy)]
pub enum Holder {
    /// A register, with its core's number.
    Register(usize, Register),
    /// A control register, with its core's number.
    Control(usize, PointerControl),
    /// An object, and the index of a pointer in it.
    Object(u32, u32),
    /// It needs nothing, because it is static, or is where the search began.
    Itself,
}

/// The objects that can be reached from some roots.
pub struct Reach {
    /// The objects, breadth first.
    pub order: Vec<Object>,
    holders: HashMap<u32, Holder>,
}

/// A count of some of the heap's objects.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Census {
    /// Those that can be reached.
    pub live_objects: u64,
    /// Their bytes.
    pub live_bytes: u64,
    /// Those that cannot.
    pub dead_objects: u64,
    /// Their bytes.
    pub dead_bytes: u64,
}

/// The registers that hold a pointer, and then the static objects.
pub fn roots(machine: &Inspector) -> Vec<(u32, Holder)> {
    let mut roots = Vec::new();
    for core in 0..machine.cores() {
        let registers = machine.core(core).registers;
        let pointers = all_registers().filter(|register| register.file == File::Pointer);
        roots.extend(
            pointers.map(|register| (registers.get(register) as u32, Holder::Register(core, register))),
        );
        let control = |&control| (machine.pointer_control(core, control), Holder::Control(core, control));
        roots.extend(PointerControl::ALL.iter().map(control));
    }
    roots.retain(|&(pointer, _)| pointer != 0);
    roots.extend(machine.statics().map(|object| (object, Holder::Itself)));
    roots
}

/// The pointers of an object that are not null, with their indices.
pub fn pointers(machine: &Inspector, object: Object) -> impl Iterator<Item = (u32, u32)> {
    let all = (0..).map_while(move |index| Some((index, machine.read(object.pointer(index)?) as u32)));
    all.filter(|&(_, pointer)| pointer != 0)
}

impl Reach {
    /// A constant object leads only to others, so it is followed only if `through_constants`.
    pub fn new(machine: &Inspector, roots: &[(u32, Holder)], through_constants: bool) -> Self {
        let mut reach = Self { order: Vec::new(), holders: HashMap::new() };
        roots.iter().for_each(|&(pointer, holder)| reach.add(machine, pointer, holder));
        let mut done = 0;
        while let Some(&object) = reach.order.get(done) {
            done += 1;
            if through_constants || object.kind != Kind::Constant {
                for (index, pointer) in pointers(machine, object) {
                    reach.add(machine, pointer, Holder::Object(object.address, index));
                }
            }
        }
        reach
    }

    /// What the machine's own roots keep alive.
    pub fn of_machine(machine: &Inspector) -> Self {
        Self::new(machine, &roots(machine), false)
    }

    /// The shortest way from a root to an object, each object with what holds it. `None` if there is no way.
    pub fn path_to(&self, machine: &Inspector, object: Object) -> Option<Vec<(Holder, Object)>> {
        let held = |object: Object| Some((*self.holders.get(&object.address)?, object));
        let earlier = |&(holder, _): &(Holder, Object)| match holder {
            Holder::Object(address, _) => held(machine.object(address)?),
            _ => None,
        };
        let mut path: Vec<_> = std::iter::successors(Some(held(object)?), earlier).collect();
        path.reverse();
        Some(path)
    }

    /// Counts the heap's objects by the class that a function gives each, and then all together.
    pub fn census<K: Ord>(
        &self,
        machine: &Inspector,
        class_of: impl Fn(&Object) -> K,
    ) -> (BTreeMap<K, Census>, Census) {
        let (mut classes, mut total) = (BTreeMap::<K, Census>::new(), Census::default());
        for object in machine.heap().filter_map(|pointer| machine.object(pointer)) {
            let bytes = object_size(u64::from(object.pi) * u64::from(WORD), object.delta.into());
            for census in [classes.entry(class_of(&object)).or_default(), &mut total] {
                if self.holders.contains_key(&object.address) {
                    census.live_objects += 1;
                    census.live_bytes += bytes;
                } else {
                    census.dead_objects += 1;
                    census.dead_bytes += bytes;
                }
            }
        }
        (classes, total)
    }

    fn add(&mut self, machine: &Inspector, pointer: u32, holder: Holder) {
        if let Some(object) = machine.object(pointer)
            && let Entry::Vacant(entry) = self.holders.entry(object.address)
        {
            entry.insert(holder);
            self.order.push(object);
        }
    }
}
