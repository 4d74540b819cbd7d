//! Which objects can be reached, and by what shortest way.

use std::collections::HashMap;
use std::collections::hash_map::Entry;

use tagfree_emu::inspect::{Inspector, Kind, Object};
use tagfree_isa::{File, PointerControl, Register};

use crate::run::trace;

/// What keeps an object alive.
#[derive(Clone, Copy)]
pub enum Holder {
    /// With a core's number.
    Register(usize, Register),
    Control(usize, PointerControl),
    /// An object, and the index of a pointer in it.
    Object(u32, u32),
    /// It needs nothing, because it is static, or is where the search began.
    Itself,
}

pub struct Reach {
    /// Breadth first.
    pub order: Vec<Object>,
    pub holders: HashMap<u32, Holder>,
}

/// The registers that hold a pointer, and then the static objects.
pub fn roots(machine: &Inspector) -> Vec<(u32, Holder)> {
    let mut roots = Vec::new();
    for core in 0..machine.cores() {
        let registers = machine.core(core).registers;
        let pointers = trace::registers().filter(|register| register.file == File::Pointer);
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

    fn add(&mut self, machine: &Inspector, pointer: u32, holder: Holder) {
        if let Some(object) = machine.object(pointer)
            && let Entry::Vacant(entry) = self.holders.entry(object.address)
        {
            entry.insert(holder);
            self.order.push(object);
        }
    }
}
