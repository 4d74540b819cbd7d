//! Checks Meyer's invariant, trusting neither the interpreter's checks nor the collector.
//!
//! The first clause holds if memory divides into well-formed objects, and each access stays in the area of its
//! own kind. The second holds if every pointer is null or the address of one of those objects.

pub(super) mod graph;
pub(super) mod shadow;

use std::ops::Range;

use tagfree_isa::layout::{ALIGNMENT, HEADER, Region, SEALED, STATIC_BASE, STATIC_PREFIX, WORD, object_size};

use crate::state::State;
use crate::state::memory::{Attributes, Location, Memory};
use crate::stop::{Finding, HeapError, Holder};

impl From<Location> for Holder {
    fn from(Location { object, offset }: Location) -> Self {
        Self::In { object, offset }
    }
}

/// An object, and the bytes of its pointer area that hold pointers.
#[derive(Clone, Copy)]
struct Scannable {
    pub address: u32,
    pub pointer_bytes: u32,
}

impl Scannable {
    /// An object of the heap. An uninitialised one holds no pointers yet.
    pub fn dynamic(address: u32, Attributes { pi, .. }: Attributes) -> Self {
        Self { address, pointer_bytes: if pi & SEALED == 0 { pi } else { 0 } }
    }

    pub fn slots(self) -> impl Iterator<Item = Location> {
        let slot =
            move |number: u32| Location { object: self.address, offset: (HEADER + number * WORD).into() };
        (0..self.pointer_bytes / WORD).map(slot)
    }
}

/// The bytes of an object of the heap, with its header and padding.
fn size_of(Attributes { pi, delta }: Attributes) -> u64 {
    object_size((pi & !SEALED).into(), (delta & !SEALED).into())
}

/// The objects that fill a part of the heap, in order.
fn dynamic_objects(memory: &Memory, part: Range<u32>, objects: &mut Vec<Scannable>) -> Result<(), HeapError> {
    let mut address = part.start;
    while address < part.end {
        let attributes @ Attributes { pi, delta } = memory.attributes(address);
        let size = size_of(attributes);
        if !pi.is_multiple_of(WORD) || (pi ^ delta) & SEALED != 0 || size > (part.end - address).into() {
            return Err(Finding::BadHeader(address).into());
        }
        objects.push(Scannable::dynamic(address, attributes));
        address += size as u32;
    }
    Ok(())
}

/// The static objects, in order. The headers of running stacks are up to date.
fn static_objects(state: &State, memory: &Memory) -> Result<Vec<Scannable>, HeapError> {
    let top = state.statics.top;
    let (mut prefix, mut objects) = (STATIC_BASE, Vec::new());
    while prefix < top {
        let (stride, reserved, address) =
            (memory.word(prefix), memory.word(prefix + WORD), prefix + STATIC_PREFIX);
        let Attributes { pi, delta } = memory.attributes(address);
        let least = u64::from(STATIC_PREFIX) + object_size(reserved.into(), (delta & !SEALED).into());
        let fits = pi & !SEALED <= reserved && least <= stride.into() && stride <= top - prefix;
        if !fits || !pi.is_multiple_of(WORD) || !stride.is_multiple_of(ALIGNMENT) {
            return Err(Finding::BadHeader(address).into());
        }
        objects.push(Scannable { address, pointer_bytes: pi & !SEALED });
        prefix += stride;
    }
    Ok(objects)
}

/// Checks every object, reachable or not, and the cores' registers. No cycle is under way.
pub(crate) fn check_invariant(state: &mut State, memory: &mut Memory) -> Result<(), HeapError> {
    state.save_stacks(memory);
    let roots: Vec<_> = state.roots().map(|root| *root).collect();
    let mut objects = static_objects(state, memory)?;
    for part in state.filled() {
        dynamic_objects(memory, part, &mut objects)?;
    }
    let check = |place: Holder, pointer| {
        let exists = match Region::of(pointer) {
            Region::Null => true,
            Region::Constant => state.program.is_constant(pointer),
            Region::Static | Region::Heap => {
                objects.binary_search_by_key(&pointer, |object| object.address).is_ok()
            }
        };
        if exists { Ok(()) } else { Err(Finding::Dangling { place, pointer }) }
    };
    for root in roots {
        check(Holder::Root, root)?;
    }
    for object in &objects {
        for slot in object.slots() {
            check(slot.into(), memory.word(slot.address() as u32))?;
        }
    }
    Ok(())
}

/// Checks that a core's access to `bytes` of data, or else to a pointer, lies in the right area.
pub(super) fn check_access(
    memory: &Memory,
    place: Location,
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
