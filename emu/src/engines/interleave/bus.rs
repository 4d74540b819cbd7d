//! How the cores reach a heap that is being collected: grey objects, line locks and the read barrier.

use tagfree_gcucode::{LOCK_BYTES, Register};
use tagfree_isa::Instruction;
use tagfree_isa::layout::{ALIGNMENT, GREY, WORD};

use super::{Awaited, Interleaved};
use crate::engines::bus::{Bus, Plain};
use crate::observers::stress::CoreAccess;
use crate::observers::timing::Pause;
use crate::state::collection::Suspension;
use crate::state::core::Core;
use crate::state::memory::{Attributes, Location, Memory};
use crate::stop::{HeapError, MicroFault};

/// A core may cross the read barrier any number of times, so the watchdog forgives each so many steps.
const HANDLER_ALLOWANCE: u64 = 256;

/// The low `width` bytes.
#[inline(always)]
fn mask(width: u8) -> u64 {
    u64::MAX >> (64 - 8 * width)
}

impl Interleaved<'_> {
    /// Waits until the coprocessor unlocks, if it has locked any of the bytes. Gives whether it had.
    #[inline(always)]
    fn wait_for_lock(&mut self, memory: &mut Memory, address: u64, width: u8) -> bool {
        let line = self.collection.running().and_then(|coprocessor| coprocessor.lock).map(u64::from);
        let locked = line
            .is_some_and(|line| address < line + u64::from(LOCK_BYTES) && line < address + u64::from(width));
        if locked {
            self.hold_core(memory, Pause::LineLock, Awaited::Unlock);
        }
        locked
    }

    /// Where an access goes, once no lock is in its way. `None` if copying has got to the middle of it.
    #[inline(always)]
    fn route(&mut self, memory: &mut Memory, place: Location, width: u8, write: bool) -> Option<u64> {
        loop {
            let mut address = place.address();
            if let (Some(original), Some(coprocessor)) =
                (self.collection.original(memory, place.object), &self.collection.coprocessor)
            {
                let scan = u64::from(coprocessor.get(Register::SCAN));
                if address >= scan {
                    address = Location { object: original, ..place }.address();
                } else if address + u64::from(width) > scan {
                    return None;
                }
            }
            // Copying moves on during a wait, and the way must then be found anew.
            if !self.wait_for_lock(memory, address, width) {
                match &mut self.timing {
                    Some(timing) if write => timing.on_store(address, width),
                    Some(timing) => timing.on_load(address, width),
                    None => {}
                }
                return Some(address);
            }
        }
    }

    fn read(&mut self, memory: &mut Memory, place: Location, width: u8) -> u64 {
        match self.route(memory, place, width, false) {
            Some(address) => memory.read(address, 8) & mask(width),
            None => (0..width.into()).map(|byte| self.read(memory, place.plus(byte), 1) << (8 * byte)).sum(),
        }
    }

    fn write(&mut self, memory: &mut Memory, place: Location, width: u8, value: u64) {
        match self.route(memory, place, width, true) {
            // The store is still waiting for the coprocessor.
            _ if self.collection.is_paused() => {}
            // Whole words, of which some bytes are put back, are quicker than a copy of varying length.
            Some(address) => {
                let kept = memory.read(address, 8) & !mask(width);
                memory.write(address, 8, kept | value & mask(width));
            }
            None => (0..width.into())
                .for_each(|byte| self.write(memory, place.plus(byte), 1, value >> (8 * byte))),
        }
    }

    /// Interrupts the coprocessor, as soon as it holds no lock, and gives its answer.
    fn read_barrier(&mut self, memory: &mut Memory, pointer: u32) -> u32 {
        self.step_until(memory, Awaited::Unlock);
        let Some(coprocessor) = &mut self.collection.coprocessor else { return pointer };
        let steps_before = coprocessor.steps;
        if !coprocessor.halted && self.collection.suspension.is_none() {
            coprocessor.interrupt(pointer);
        }
        if let Some(timing) = &mut self.timing {
            timing.on_read_barrier();
        }
        self.hold_core(memory, Pause::ReadBarrier, Awaited::Resume);
        let Some(coprocessor) = &mut self.collection.coprocessor else { return pointer };
        coprocessor.budget += (coprocessor.steps - steps_before).min(HANDLER_ALLOWANCE);
        if coprocessor.halted {
            self.collection.suspension.get_or_insert(Suspension::Microcode(MicroFault::Unserved));
        }
        coprocessor.get(Register::REQUEST)
    }

    /// `bytes` is `None` for a pointer.
    #[inline(always)]
    fn check_area(&mut self, memory: &Memory, place: Location, bytes: Option<u8>) {
        if let Some(stress) = &self.stress {
            let attributes = self.collection.attributes(memory, place.object);
            self.note(stress.before_access(memory, place, attributes, bytes));
        }
    }

    /// Shows the stress test what a core has done.
    #[inline(always)]
    fn check_result(&mut self, memory: &Memory, place: Location, access: CoreAccess) {
        if let Some(stress) = &mut self.stress {
            let verdict = stress.after_access(memory, place, access);
            self.note(verdict);
        }
    }

    #[inline(always)]
    fn note(&mut self, verdict: Result<(), HeapError>) {
        if let Err(error) = verdict {
            self.collection.suspension.get_or_insert(Suspension::HeapCheck(error));
        }
    }
}

impl Bus for Interleaved<'_> {
    #[inline(always)]
    fn before(&mut self, _: &Core, _: &mut Memory, pc: u32, _: &Instruction) {
        if let Some(timing) = &mut self.timing {
            timing.issue(pc);
        }
    }

    #[inline(always)]
    fn after(&mut self, core: &mut Core, memory: &mut Memory, pc: u32, instruction: &Instruction) -> bool {
        let turn_is_over = match &mut self.timing {
            Some(timing) => timing.retire(core, memory, pc, instruction),
            None => false,
        };
        self.catch_up(memory) | turn_is_over
    }

    #[inline(always)]
    fn attributes(&mut self, memory: &Memory, object: u32) -> Attributes {
        let attributes = self.collection.attributes(memory, object);
        #[cfg(test)]
        let attributes = super::slack::loosen_bounds(object, attributes);
        attributes
    }

    #[inline(never)]
    fn set_attributes(&mut self, memory: &mut Memory, object: u32, attributes: Attributes) {
        // An uninitialised object may have turned grey before its `alloc` unseals it.
        if let Some(original) = self.collection.original(memory, object) {
            self.wait_for_lock(memory, original.into(), WORD as u8);
        }
        if let Some(original) = self.collection.original(memory, object) {
            memory.set_word(original, attributes.pi | GREY);
            memory.set_word(object + WORD, attributes.delta);
        } else {
            memory.set_attributes(object, attributes);
        }
        if let Some(timing) = &mut self.timing {
            timing.on_new_header(object);
        }
        self.check_result(memory, Location { object, offset: 0 }, CoreAccess::SetAttributes(attributes));
    }

    #[inline(never)]
    fn load(&mut self, memory: &mut Memory, place: Location, width: u8) -> u64 {
        self.check_area(memory, place, Some(width));
        let value = self.read(memory, place, width);
        self.check_result(memory, place, CoreAccess::Load { width, value });
        value
    }

    #[inline(never)]
    fn store(&mut self, memory: &mut Memory, place: Location, width: u8, value: u64) {
        self.check_area(memory, place, Some(width));
        self.write(memory, place, width, value);
        self.check_result(memory, place, CoreAccess::Store { width, value });
    }

    #[inline(never)]
    fn load_pointer(&mut self, memory: &mut Memory, place: Location) -> u32 {
        self.check_area(memory, place, None);
        let mut pointer = self.read(memory, place, WORD as u8) as u32;
        if self.collection.running().is_some_and(|coprocessor| coprocessor.spaces.from.contains(&pointer)) {
            pointer = self.read_barrier(memory, pointer);
        }
        self.check_result(memory, place, CoreAccess::LoadPointer(pointer));
        pointer
    }

    #[inline(never)]
    fn store_pointer(&mut self, memory: &mut Memory, place: Location, pointer: u32) {
        self.check_area(memory, place, None);
        self.write(memory, place, WORD as u8, pointer.into());
        self.check_result(memory, place, CoreAccess::StorePointer(pointer));
    }

    #[inline(never)]
    fn clear(&mut self, memory: &mut Memory, place: Location, bytes: u32) {
        if let Some(timing) = &mut self.timing {
            timing.spend_clearing(bytes);
        }
        if self.collection.original(memory, place.object).is_some() {
            for offset in (0..bytes.into()).step_by(ALIGNMENT as usize) {
                self.write(memory, place.plus(offset), ALIGNMENT as u8, 0);
            }
        } else {
            if let Some(timing) = &mut self.timing {
                timing.on_overwrite(place.address(), bytes);
            }
            Plain.clear(memory, place, bytes);
        }
        self.check_result(memory, place, CoreAccess::Clear(bytes));
    }
}
