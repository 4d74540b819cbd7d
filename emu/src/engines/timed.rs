//! The bus that tells the cycle model what a core does, while no cycle of collection is under way.

use tagfree_isa::Instruction;

use super::bus::{Bus, Plain};
use crate::observers::timing::Timing;
use crate::state::core::Core;
use crate::state::memory::{Attributes, Location, Memory};

pub(super) struct Timed<'a>(pub &'a mut Timing);

impl Bus for Timed<'_> {
    #[inline(always)]
    fn before(&mut self, _: &Core, _: &mut Memory, pc: u32, _: &Instruction) {
        self.0.issue(pc);
    }

    #[inline(always)]
    fn after(&mut self, core: &mut Core, memory: &mut Memory, pc: u32, instruction: &Instruction) -> bool {
        self.0.retire(core, memory, pc, instruction)
    }

    #[inline(never)]
    fn set_attributes(&mut self, memory: &mut Memory, object: u32, attributes: Attributes) {
        memory.set_attributes(object, attributes);
        self.0.on_new_header(object);
    }

    #[inline(always)]
    fn load(&mut self, memory: &mut Memory, place: Location, width: u8) -> u64 {
        self.0.on_load(place.address(), width);
        Plain.load(memory, place, width)
    }

    #[inline(always)]
    fn store(&mut self, memory: &mut Memory, place: Location, width: u8, value: u64) {
        self.0.on_store(place.address(), width);
        Plain.store(memory, place, width, value);
    }

    #[inline(never)]
    fn clear(&mut self, memory: &mut Memory, place: Location, bytes: u32) {
        self.0.spend_clearing(bytes);
        self.0.on_overwrite(place.address(), bytes);
        Plain.clear(memory, place, bytes);
    }
}
