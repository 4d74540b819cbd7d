//! What the interpreter does to memory, as a trait, so that a cycle model, a concurrent collector or a
//! profiler can watch or redirect it. Every method has the plain behaviour as its default, and a run that
//! watches nothing pays for nothing.

use tagfree_isa::Instruction;
use tagfree_isa::layout::WORD;

use crate::Machine;
use crate::core::Core;
use crate::memory::Memory;
use crate::rpa::{Timing, Work};
use crate::stop::Stop;

/// An object's header: the bytes of its two areas, each perhaps [sealed](tagfree_isa::layout::SEALED).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Attributes {
    pub pi: u32,
    pub delta: u32,
}

/// A place that an access has been allowed to reach.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Place {
    /// Null for a raw access.
    pub object: u32,
    /// The distance from the object's header.
    pub offset: u64,
}

impl Place {
    #[inline(always)]
    pub fn address(self) -> u64 {
        u64::from(self.object) + self.offset
    }

    #[inline(always)]
    pub fn plus(self, bytes: u64) -> Self {
        Self { offset: self.offset + bytes, ..self }
    }
}

pub(crate) trait Bus: Sized {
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
        let header = memory.read(object.into(), 8);
        Attributes { pi: header as u32, delta: (header >> 32) as u32 }
    }

    /// Those that RPA reads for a record, which is no access of the core's.
    #[inline(always)]
    fn peek_attributes(&self, memory: &Memory, object: u32) -> Attributes {
        Plain.attributes(memory, object)
    }

    /// What a cycle model knows of the instruction that has just run, for RPA's records.
    #[inline(always)]
    fn timing(&self) -> Timing {
        Timing::default()
    }

    /// The instruction that has just run made an RPA record.
    #[inline(always)]
    fn profiled(&mut self, _work: Work) {}

    /// Writes the header of a new object, or unseals an uninitialised one.
    #[inline(always)]
    fn set_attributes(&mut self, memory: &mut Memory, object: u32, attributes: Attributes) {
        memory.write(object.into(), 8, u64::from(attributes.delta) << 32 | u64::from(attributes.pi));
    }

    #[inline(always)]
    fn load(&mut self, memory: &mut Memory, place: Place, width: u8) -> u64 {
        memory.read(place.address(), width)
    }

    #[inline(always)]
    fn store(&mut self, memory: &mut Memory, place: Place, width: u8, value: u64) {
        memory.write(place.address(), width, value);
    }

    #[inline(always)]
    fn load_pointer(&mut self, memory: &mut Memory, place: Place) -> u32 {
        self.load(memory, place, WORD as u8) as u32
    }

    #[inline(always)]
    fn store_pointer(&mut self, memory: &mut Memory, place: Place, pointer: u32) {
        self.store(memory, place, WORD as u8, pointer.into());
    }

    /// Zeroes part of a new object. The place and the length are multiples of eight.
    #[inline(always)]
    fn clear(&mut self, memory: &mut Memory, place: Place, bytes: u32) {
        memory.bytes_mut(place.address(), bytes as usize).fill(0);
    }

    /// The running core wants `bytes` that its window lacks, or (with 0) asks for a collection.
    fn collect(&mut self, machine: &mut Machine, bytes: u32) -> Result<(), Stop> {
        machine.collect(bytes)
    }
}

/// The bus that only reads and writes.
pub(crate) struct Plain;

impl Bus for Plain {}
