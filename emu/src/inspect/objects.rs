//! Reading objects as a core would see them, even in the middle of a cycle, and without disturbing it.

use tagfree_gcucode::Register;
use tagfree_isa::layout::{GREY, HEADER, Region, SEALED, STATIC_BASE, STATIC_PREFIX, WORD};

use super::Inspector;
use crate::state::core::{DSIX, PSIX, STACK};
use crate::state::memory::Attributes;

/// What made an object.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    /// The linker.
    Constant,
    /// `static`.
    Static,
    /// `stack`, or the start of a core.
    Stack,
    /// `alloc`.
    Dynamic,
    /// An `alloc` that has not finished.
    Uninitialised,
}

/// How far the collector has got with an object.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Colour {
    /// It is in fromspace, and the cycle has not reached it.
    White,
    /// It has room in tospace, but is not yet wholly there.
    Grey {
        /// The address of the original.
        backlink: u32,
    },
    /// The collector has nothing to do with it now. Between cycles, all objects are black.
    Black,
}

/// An object, until the machine next moves.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Object {
    /// Its address, which is its copy's once it has been evacuated.
    pub address: u32,
    /// Its kind.
    pub kind: Kind,
    /// Its colour.
    pub colour: Colour,
    /// Its number of pointers.
    pub pi: u32,
    /// Its bytes of data.
    pub delta: u32,
    data_offset: u64,
}

/// A pointer of an object, or up to eight bytes of its data.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Cell {
    /// The object's address.
    pub object: u32,
    pub(super) offset: u64,
    pub(super) width: u8,
    pub(super) is_pointer: bool,
}

impl Object {
    /// The pointer at an index, if it has one there.
    pub fn pointer(&self, index: u32) -> Option<Cell> {
        let offset = u64::from(HEADER) + u64::from(index) * u64::from(WORD);
        let cell = Cell { object: self.address, offset, width: WORD as u8, is_pointer: true };
        (index < self.pi && self.kind != Kind::Uninitialised).then_some(cell)
    }

    /// `width` bytes at an offset, if they lie within the data area.
    pub fn data(&self, offset: u32, width: u8) -> Option<Cell> {
        let fits = u64::from(offset) + u64::from(width) <= self.delta.into() && width <= 8;
        let offset = self.data_offset + u64::from(offset);
        let cell = Cell { object: self.address, offset, width, is_pointer: false };
        (fits && self.kind != Kind::Uninitialised).then_some(cell)
    }
}

impl Inspector<'_> {
    /// The object that a pointer belongs to, or `None` for null. For a number that no register or object
    /// holds as a pointer, ask [`Inspector::is_object`] first.
    pub fn object(&self, pointer: u32) -> Option<Object> {
        let (machine, address) = (&*self.machine, self.follow(pointer));
        let Attributes { mut pi, mut delta } = machine.memory.attributes(address);
        let colour = self.colour(address);
        if let Colour::Grey { backlink } = colour {
            pi = machine.memory.word(backlink);
        }
        let shape = machine.state().statics.shape(address);
        let kind = match Region::of(address) {
            Region::Null => return None,
            Region::Constant => Kind::Constant,
            Region::Static if shape.is_some() => Kind::Stack,
            Region::Static => Kind::Static,
            Region::Heap if pi & SEALED != 0 => Kind::Uninitialised,
            Region::Heap => Kind::Dynamic,
        };
        (pi, delta) = ((pi & !SEALED) / WORD, delta & !SEALED);
        let mut data_offset = u64::from(HEADER + pi * WORD);
        if let Some(shape) = shape {
            if let Some(core) =
                machine.state().cores.iter().find(|core| core.registers.pointers[STACK] == address)
            {
                (pi, delta) = (core.registers.data[PSIX], core.registers.data[DSIX]);
            }
            data_offset = shape.data_offset();
        }
        Some(Object { address, kind, colour, pi, delta, data_offset })
    }

    fn colour(&self, address: u32) -> Colour {
        let Some(cycle) = self.cycle() else { return Colour::Black };
        let first = self.machine.memory.word(address);
        if cycle.spaces.from.contains(&address) {
            Colour::White
        } else if first & GREY != 0 && cycle.spaces.to.contains(&address) {
            Colour::Grey { backlink: first & !GREY }
        } else {
            Colour::Black
        }
    }

    /// What a cell holds, zero-extended. A pointer to an evacuated original is given as that to its copy.
    pub fn read(&self, cell: Cell) -> u64 {
        let (memory, start) = (&self.machine.memory, u64::from(cell.object) + cell.offset);
        let value = match (self.colour(cell.object), self.cycle()) {
            (Colour::Grey { backlink }, Some(cycle)) => {
                let byte = |byte: u64| {
                    let is_copied = start + byte < cycle.get(Register::SCAN).into();
                    let address = if is_copied { start } else { u64::from(backlink) + cell.offset };
                    memory.read(address + byte, 1) << (8 * byte)
                };
                (0..cell.width.into()).map(byte).sum()
            }
            _ => memory.read(start, cell.width),
        };
        if cell.is_pointer { self.follow(value as u32).into() } else { value }
    }

    /// The static objects, stacks among them.
    pub fn statics(&self) -> impl Iterator<Item = u32> {
        let (memory, top) = (&self.machine.memory, self.state().statics.top);
        let next = move |&prefix: &u32| {
            prefix.checked_add(memory.word(prefix)).filter(|next| (prefix + 1..top).contains(next))
        };
        std::iter::successors(Some(STATIC_BASE), next).map(|prefix| prefix + STATIC_PREFIX)
    }

    /// Whether an object starts at an address. This takes as long as walking the heap.
    pub fn is_object(&self, address: u32) -> bool {
        match Region::of(address) {
            Region::Null => false,
            Region::Constant => self.state().program.is_constant(address),
            Region::Static => self.statics().any(|object| object == address),
            Region::Heap => self.heap().any(|object| object == self.follow(address)),
        }
    }
}
