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
