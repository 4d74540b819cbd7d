//! What the interpreter does to memory, as a trait, so that the cycle model, the concurrent collector or a
//! debugger can watch or redirect it. Every method has the plain behaviour as its default, and a run that
//! watches nothing pays for nothing.

use tagfree_isa::Instruction;
use tagfree_isa::layout::WORD;

use crate::state::core::Core;
use crate::state::memory::{Attributes, Location, Memory};

pub(crate) trait Bus {
    /// The instruction at `pc` is about to run. It may still fault.
    #[inline(always)]
    fn before(&mut self, _core: &Core, _memory: &mut Memory, _pc: u32, _instruction: &Instruction) {}

    /// The instruction at `pc` has run, and `core.pc` is the next. Gives whether the interpreter should go
    /// back to its caller now.
    #[inline(always)]
    fn after(
        &mut self,
        _core: &mut Core,
        _memory: &mut Memory,
        _pc: u32,
        _instruction: &Instruction,
    ) -> bool {
        false
    }

    /// Those of null are zero.
    #[inline(always)]
    fn attributes(&mut self, memory: &Memory, object: u32) -> Attributes {
        memory.attributes(object)
    }

    /// Writes the header of a new object, or unseals an uninitialised one.
    #[inline(always)]
    fn set_attributes(&mut self, memory: &mut Memory, object: u32, attributes: Attributes) {
        memory.set_attributes(object, attributes);
    }

    #[inline(always)]
    fn load(&mut self, memory: &mut Memory, place: Location, width: u8) -> u64 {
        memory.read(place.address(), width)
    }

    #[inline(always)]
    fn store(&mut self, memory: &mut Memory, place: Location, width: u8, value: u64) {
        memory.write(place.address(), width, value);
    }

    #[inline(always)]
    fn load_pointer(&mut self, memory: &mut Memory, place: Location) -> u32 {
        self.load(memory, place, WORD as u8) as u32
    }

    #[inline(always)]
    fn store_pointer(&mut self, memory: &mut Memory, place: Location, pointer: u32) {
        self.store(memory, place, WORD as u8, pointer.into());
    }

    /// Zeroes part of a new object. The place and the length are multiples of eight.
    #[inline(always)]
    fn clear(&mut self, memory: &mut Memory, place: Location, bytes: u32) {
        memory.bytes_mut(place.address(), bytes as usize).fill(0);
    }

    /// Reads a system call's buffer, a byte at a time.
    fn load_bytes(&mut self, memory: &mut Memory, place: Location, length: u32) -> Vec<u8> {
        (0..length.into()).map(|at| self.load(memory, place.plus(at), 1) as u8).collect()
    }

    /// Fills one likewise.
    fn store_bytes(&mut self, memory: &mut Memory, place: Location, bytes: &[u8]) {
        for (at, &byte) in (0..).zip(bytes) {
            self.store(memory, place.plus(at), 1, byte.into());
        }
    }
}

/// The bus that only reads and writes.
pub(crate) struct Plain;

impl Bus for Plain {}

/// Looks at what passes over a bus.
pub(crate) trait Tap {
    /// The instruction at `pc` is about to run.
    #[inline(always)]
    fn before(&mut self, _core: &Core, _pc: u32) {}

    /// It has run. Gives whether it has been undone, so that the bus must not learn of that.
    #[inline(always)]
    fn undoes(&mut self, _core: &mut Core, _pc: u32) -> bool {
        false
    }

    /// Gives whether the interpreter should go back to its caller now.
    fn after(&mut self, core: &Core) -> bool;

    /// An access is about to be made.
    #[inline(always)]
    fn on_access(&mut self, _memory: &Memory, _place: Location, _width: u8, _writes: bool) {}

    /// A header has been written.
    #[inline(always)]
    fn on_header(&mut self, _memory: &Memory, _object: u32) {}
}

/// A bus with a tap on it.
pub(crate) struct Tapped<'a, T, B> {
    pub tap: &'a mut T,
    pub bus: B,
}

impl<T: Tap, B: Bus> Bus for Tapped<'_, T, B> {
    #[inline(always)]
    fn before(&mut self, core: &Core, memory: &mut Memory, pc: u32, instruction: &Instruction) {
        self.tap.before(core, pc);
        self.bus.before(core, memory, pc, instruction);
    }

    #[inline(always)]
    fn after(&mut self, core: &mut Core, memory: &mut Memory, pc: u32, instruction: &Instruction) -> bool {
        self.tap.undoes(core, pc) || self.bus.after(core, memory, pc, instruction) | self.tap.after(core)
    }

    #[inline(always)]
    fn attributes(&mut self, memory: &Memory, object: u32) -> Attributes {
        self.bus.attributes(memory, object)
    }

    fn set_attributes(&mut self, memory: &mut Memory, object: u32, attributes: Attributes) {
        self.bus.set_attributes(memory, object, attributes);
        self.tap.on_header(memory, object);
    }

    #[inline(always)]
    fn load(&mut self, memory: &mut Memory, place: Location, width: u8) -> u64 {
        self.tap.on_access(memory, place, width, false);
        self.bus.load(memory, place, width)
    }

    #[inline(always)]
    fn store(&mut self, memory: &mut Memory, place: Location, width: u8, value: u64) {
        self.tap.on_access(memory, place, width, true);
        self.bus.store(memory, place, width, value);
    }

    #[inline(always)]
    fn load_pointer(&mut self, memory: &mut Memory, place: Location) -> u32 {
        self.tap.on_access(memory, place, WORD as u8, false);
        self.bus.load_pointer(memory, place)
    }

    #[inline(always)]
    fn store_pointer(&mut self, memory: &mut Memory, place: Location, pointer: u32) {
        self.tap.on_access(memory, place, WORD as u8, true);
        self.bus.store_pointer(memory, place, pointer);
    }

    fn clear(&mut self, memory: &mut Memory, place: Location, bytes: u32) {
        self.bus.clear(memory, place, bytes);
    }
}
