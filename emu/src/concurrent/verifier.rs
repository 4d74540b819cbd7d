//! Checks Meyer's invariant, trusting neither the interpreter's checks nor the collector.
//!
//! The first clause holds if memory divides into well-formed objects, and each access stays in the area of its
//! own kind. The second holds if every pointer is null or the address of one of those objects.

use std::fmt;
use std::ops::Range;

use tagfree_isa::layout::{ALIGNMENT, HEADER, Region, SEALED, STATIC_BASE, STATIC_PREFIX, WORD, object_size};

use crate::Machine;
use crate::bus::{Attributes, Bus, Place, Plain};
use crate::memory::Memory;

/// What the heap verifier found.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("heap check failed: {0}")]
pub struct HeapError(pub(super) Finding);

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub(super) enum Finding {
    #[error("the header of the object at {0:#x} is impossible")]
    BadHeader(u32),
    #[error("an access to {place} is outside the object's {area} area")]
    Trespass { place: Spot, area: &'static str },
    #[error("{place} holds {pointer:#x}, where no object starts")]
    Dangling { place: Spot, pointer: u32 },
    #[error("{place} gave a core {pointer:#x}, a pointer to fromspace")]
    Stale { place: Spot, pointer: u32 },
    #[error("collection changed which object {0} points to")]
    Redirected(Spot),
    #[error("collection changed {0}")]
    Changed(Spot),
    #[error("a core has {0:#x}, which came from no register and no object")]
    Unknown(u32),
    #[error("core {0} runs the program while the collector says that all have stopped")]
    NotStopped(usize),
}

impl From<Finding> for HeapError {
    fn from(finding: Finding) -> Self {
        Self(finding)
    }
}

/// A place, for a message.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Spot {
    Root,
    In { object: u32, offset: u64 },
}

impl From<Place> for Spot {
    fn from(Place { object, offset }: Place) -> Self {
        Self::In { object, offset }
    }
}

impl fmt::Display for Spot {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Root => write!(out, "a pointer register"),
            Self::In { object, offset } => write!(out, "byte {offset} of the object at {object:#x}"),
        }
    }
}

/// An object, and the bytes of its pointer area that hold pointers.
#[derive(Clone, Copy)]
pub(super) struct Object {
    pub address: u32,
    pub pointer_bytes: u32,
}

impl Object {
    /// An object of the heap. An uninitialised one holds no pointers yet.
    pub fn dynamic(address: u32, Attributes { pi, .. }: Attributes) -> Self {
        Self { address, pointer_bytes: if pi & SEALED == 0 { pi } else { 0 } }
    }

    pub fn slots(self) -> impl Iterator<Item = Place> {
        let slot = move |number: u32| Place { object: self.address, offset: (HEADER + number * WORD).into() };
        (0..self.pointer_bytes / WORD).map(slot)
    }
}

/// The bytes of an object of the heap, with its header and padding.
pub(super) fn size_of(Attributes { pi, delta }: Attributes) -> u64 {
    object_size((pi & !SEALED).into(), (delta & !SEALED).into())
}

/// The objects that fill a part of the heap, in order.
fn dynamic_objects(memory: &Memory, part: Range<u32>, objects: &mut Vec<Object>) -> Result<(), HeapError> {
    let mut address = part.start;
    while address < part.end {
        let attributes @ Attributes { pi, delta } = Plain.attributes(memory, address);
        let size = size_of(attributes);
        if !pi.is_multiple_of(WORD) || (pi ^ delta) & SEALED != 0 || size > (part.end - address).into() {
            return Err(Finding::BadHeader(address).into());
        }
        objects.push(Object::dynamic(address, attributes));
        address += size as u32;
    }
    Ok(())
}

/// The static objects, in order. The headers of running stacks are up to date.
pub(super) fn static_objects(machine: &Machine) -> Result<Vec<Object>, HeapError> {
    let (memory, top) = (&machine.memory, machine.statics.top);
    let (mut prefix, mut objects) = (STATIC_BASE, Vec::new());
    while prefix < top {
        let (stride, reserved, address) =
            (memory.word(prefix), memory.word(prefix + WORD), prefix + STATIC_PREFIX);
        let Attributes { pi, delta } = Plain.attributes(memory, address);
        let least = u64::from(STATIC_PREFIX) + object_size(reserved.into(), (delta & !SEALED).into());
        let fits = pi & !SEALED <= reserved && least <= stride.into() && stride <= top - prefix;
        if !fits || !pi.is_multiple_of(WORD) || !stride.is_multiple_of(ALIGNMENT) {
            return Err(Finding::BadHeader(address).into());
        }
        objects.push(Object { address, pointer_bytes: pi & !SEALED });
        prefix += stride;
    }
    Ok(objects)
}

/// Checks every object, reachable or not, and the cores' registers. No cycle is under way.
pub(super) fn check_invariant(machine: &mut Machine) -> Result<(), HeapError> {
    machine.save_stacks();
    let roots: Vec<_> = machine.roots().map(|root| *root).collect();
    let mut objects = static_objects(machine)?;
    for part in machine.filled() {
        dynamic_objects(&machine.memory, part, &mut objects)?;
    }
    let check = |place: Spot, pointer| {
        let exists = match Region::of(pointer) {
            Region::Null => true,
            Region::Constant => machine.program.is_constant(pointer),
            Region::Static | Region::Heap => {
                objects.binary_search_by_key(&pointer, |object| object.address).is_ok()
            }
        };
        if exists { Ok(()) } else { Err(Finding::Dangling { place, pointer }) }
    };
    for root in roots {
        check(Spot::Root, root)?;
    }
    for object in &objects {
        for slot in object.slots() {
            check(slot.into(), machine.memory.word(slot.address() as u32))?;
        }
    }
    Ok(())
}

/// Checks that a core's access to `bytes` of data, or else to a pointer, lies in the right area.
pub(super) fn check_access(
    memory: &Memory,
    place: Place,
    attributes: Attributes,
    bytes: Option<u8>,
) -> Result<(), HeapError> {
    let (pi, delta) = match Region::of(place.object) {
        // The supervisor's raw accesses are to no object.
        Region::Null => return Ok(()),
        // A running stack's header is out of date, but the room that it was given is not.
        Region::Static if attributes.pi & SEALED != 0 => {
            let reserved = memory.word(place.object - WORD);
            let room = memory.word(place.object - STATIC_PREFIX).saturating_sub(STATIC_PREFIX + HEADER);
            (reserved, room.saturating_sub(reserved))
        }
        // Of an uninitialised object only the first word is used, for the progress of its `alloc`.
        _ if attributes.pi & SEALED != 0 => (0, WORD),
        _ => (attributes.pi, attributes.delta),
    };
    let data = u64::from(HEADER) + u64::from(pi);
    let (area, range, width) = match bytes {
        None => ("pointer", HEADER.into()..data, WORD.into()),
        Some(bytes) => ("data", data..data + u64::from(delta), u64::from(bytes)),
    };
    if range.start <= place.offset && place.offset + width <= range.end {
        return Ok(());
    }
    Err(Finding::Trespass { place: place.into(), area }.into())
}
