//! How the cores reach a heap that is being collected: grey objects, line locks and the read barrier.

use tagfree_gcucode::{LOCK_BYTES, Register};
use tagfree_isa::Instruction;
use tagfree_isa::layout::{ALIGNMENT, GREY, WORD};

use super::stress::Stress;
use super::verifier::{self, HeapError};
use super::{Concurrent, Failure};
use crate::Machine;
use crate::bus::{Attributes, Bus, Place, Plain};
use crate::coprocessor::MicroFault;
use crate::core::Core;
use crate::memory::Memory;
use crate::rpa;
use crate::stop::Stop;
use crate::timing::{Pause, Timing};

const HANDLER_ALLOWANCE: u64 = 256;

/// The low `width` bytes.
#[inline(always)]
fn mask(width: u8) -> u64 {
    u64::MAX >> (64 - 8 * width)
}

impl Concurrent {
    /// The original of a grey copy. A backlink that leads anywhere but to fromspace is not followed, so that
    /// no microprogram can steer a core's store to where nothing may be written.
    #[inline(always)]
    fn original(&self, memory: &Memory, object: u32) -> Option<u32> {
        let (first, spaces) = (memory.word(object), &self.coprocessor.as_ref()?.spaces);
        let backlink = first & !GREY;
        (first & GREY != 0 && spaces.to.contains(&object) && spaces.from.contains(&backlink))
            .then_some(backlink)
    }

    /// The attributes of any object. A grey one has π in its original.
    #[inline(always)]
    fn header(&self, memory: &Memory, object: u32) -> Attributes {
        let attributes = Plain.attributes(memory, object);
        if attributes.pi & GREY == 0 { attributes } else { self.grey_header(memory, object, attributes) }
    }

    #[cold]
    fn grey_header(&self, memory: &Memory, object: u32, stored: Attributes) -> Attributes {
        let pi = self.original(memory, object).map(|original| memory.word(original) & !GREY);
        Attributes { pi: pi.unwrap_or(stored.pi), ..stored }
    }

    /// Waits until the coprocessor unlocks, if it has locked any of the bytes. Gives whether it had.
    #[inline(always)]
    fn wait_for_lock(&mut self, memory: &mut Memory, address: u64, width: u8) -> bool {
        let line = self.running().and_then(|coprocessor| coprocessor.lock).map(u64::from);
        let locked = line
            .is_some_and(|line| address < line + u64::from(LOCK_BYTES) && line < address + u64::from(width));
        if locked {
            self.hold(memory, Pause::LineLock, |coprocessor| coprocessor.lock.is_none());
        }
        locked
    }

    /// Where an access goes, once no lock is in its way. `None` if copying has got to the middle of it.
    #[inline(always)]
    fn route(&mut self, memory: &mut Memory, place: Place, width: u8, write: bool) -> Option<u64> {
        loop {
            let mut address = place.address();
            if let (Some(original), Some(coprocessor)) =
                (self.original(memory, place.object), &self.coprocessor)
            {
                let scan = u64::from(coprocessor.get(Register::SCAN));
                if address >= scan {
                    address = Place { object: original, ..place }.address();
                } else if address + u64::from(width) > scan {
                    return None;
                }
            }
            // Copying moves on during a wait, and the way must then be found anew.
            if !self.wait_for_lock(memory, address, width) {
                self.time(address, width, write);
                return Some(address);
            }
        }
    }

    fn read(&mut self, memory: &mut Memory, place: Place, width: u8) -> u64 {
        match self.route(memory, place, width, false) {
            Some(address) => memory.read(address, 8) & mask(width),
            None => (0..width.into()).map(|byte| self.read(memory, place.plus(byte), 1) << (8 * byte)).sum(),
        }
    }

    fn write(&mut self, memory: &mut Memory, place: Place, width: u8, value: u64) {
        match self.route(memory, place, width, true) {
            // The store is still waiting for the coprocessor.
            _ if self.paused().is_some() => {}
            // Whole words, of which some bytes are put back, are quicker than a copy of varying length.
            Some(address) => {
                let kept = memory.read(address, 8) & !mask(width);
                memory.write(address, 8, kept | value & mask(width));
            }
            None => (0..width.into())
                .for_each(|byte| self.write(memory, place.plus(byte), 1, value >> (8 * byte))),
        }
    }

    #[inline(always)]
    fn time(&mut self, address: u64, width: u8, write: bool) {
        if let Some(timing) = &mut self.timing {
            timing.access(address, width, write);
        }
    }

    /// Interrupts the coprocessor, as soon as it holds no lock, and gives its answer.
    fn read_barrier(&mut self, memory: &mut Memory, pointer: u32) -> u32 {
        self.step_until(memory, |coprocessor| coprocessor.lock.is_none());
        let Some(coprocessor) = &mut self.coprocessor else { return pointer };
        let steps_before = coprocessor.steps;
        if !coprocessor.halted && self.failure.is_none() {
            coprocessor.interrupt(pointer);
        }
        if let Some(timing) = &mut self.timing {
            timing.interrupt_coprocessor();
        }
        self.hold(memory, Pause::ReadBarrier, |coprocessor| coprocessor.interrupted.is_none());
        let Some(coprocessor) = &mut self.coprocessor else { return pointer };
        // A core may cross the barrier any number of times, so the watchdog forgives each a few steps.
        coprocessor.budget += (coprocessor.steps - steps_before).min(HANDLER_ALLOWANCE);
        if coprocessor.halted {
            self.failure.get_or_insert(Failure::Microcode(MicroFault::Unserved));
        }
        coprocessor.get(Register::REQUEST)
    }

    /// Shows the stress test what a core does.
    #[inline(always)]
    fn tell(&mut self, event: impl FnOnce(&mut Stress) -> Result<(), HeapError>) {
        if let Some(Err(error)) = self.stress.as_mut().map(event) {
            self.failure.get_or_insert(Failure::Heap(error));
        }
    }

    /// `bytes` is `None` for a pointer.
    #[inline(always)]
    fn check_area(&mut self, memory: &Memory, place: Place, bytes: Option<u8>) {
        if self.stress.is_some() {
            let attributes = self.header(memory, place.object);
            self.tell(|_| verifier::check_access(memory, place, attributes, bytes));
        }
    }

    #[inline(never)]
    fn watched_load(&mut self, memory: &mut Memory, place: Place, width: u8) -> u64 {
        self.check_area(memory, place, Some(width));
        let value = self.read(memory, place, width);
        self.tell(|stress| stress.shadow(|shadow| shadow.loaded(place, width, value)));
        value
    }

    #[inline(never)]
    fn watched_store(&mut self, memory: &mut Memory, place: Place, width: u8, value: u64) {
        self.check_area(memory, place, Some(width));
        self.write(memory, place, width, value);
        self.tell(|stress| stress.shadow(|shadow| shadow.store(place, &value.to_le_bytes()[..width.into()])));
    }

    #[inline(never)]
    fn watched_load_pointer(&mut self, memory: &mut Memory, place: Place) -> u32 {
        self.check_area(memory, place, None);
        let mut pointer = self.read(memory, place, WORD as u8) as u32;
        if self.running().is_some_and(|coprocessor| coprocessor.spaces.from.contains(&pointer)) {
            pointer = self.read_barrier(memory, pointer);
        }
        self.tell(|stress| stress.shadow(|shadow| shadow.loaded_pointer(place, pointer)));
        pointer
    }

    #[inline(never)]
    fn watched_store_pointer(&mut self, memory: &mut Memory, place: Place, pointer: u32) {
        self.check_area(memory, place, None);
        self.write(memory, place, WORD as u8, pointer.into());
        self.tell(|stress| stress.shadow(|shadow| shadow.store_pointer(place, pointer)));
    }
}

impl Bus for Concurrent {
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
        (self.watchful && self.interleave(memory)) | turn_is_over
    }

    #[inline(always)]
    fn attributes(&mut self, memory: &Memory, object: u32) -> Attributes {
        let attributes = self.header(memory, object);
        #[cfg(test)]
        let attributes = super::tests::loosen_bounds(object, attributes);
        attributes
    }

    fn peek_attributes(&self, memory: &Memory, object: u32) -> Attributes {
        self.header(memory, object)
    }

    fn timing(&self) -> rpa::Timing {
        let known = |timing: &Timing| rpa::Timing { cycle: timing.now(), misses: timing.misses() };
        self.timing.as_ref().map(known).unwrap_or_default()
    }

    fn profiled(&mut self, work: rpa::Work) {
        if let Some(timing) = &mut self.timing {
            timing.record(work);
        }
    }

    #[inline(never)]
    fn set_attributes(&mut self, memory: &mut Memory, object: u32, attributes: Attributes) {
        // An uninitialised object may have turned grey before its `alloc` unseals it.
        if let Some(original) = self.original(memory, object) {
            self.wait_for_lock(memory, original.into(), WORD as u8);
        }
        if let Some(original) = self.original(memory, object) {
            memory.set_word(original, attributes.pi | GREY);
            memory.set_word(object + WORD, attributes.delta);
        } else {
            Plain.set_attributes(memory, object, attributes);
        }
        if let Some(timing) = &mut self.timing {
            timing.store_attributes(object);
        }
        self.tell(|stress| stress.shadow(|shadow| shadow.set_attributes(memory, object, attributes)));
    }

    #[inline(always)]
    fn load(&mut self, memory: &mut Memory, place: Place, width: u8) -> u64 {
        if self.watchful {
            return self.watched_load(memory, place, width);
        }
        self.time(place.address(), width, false);
        Plain.load(memory, place, width)
    }

    #[inline(always)]
    fn store(&mut self, memory: &mut Memory, place: Place, width: u8, value: u64) {
        if self.watchful {
            return self.watched_store(memory, place, width, value);
        }
        self.time(place.address(), width, true);
        Plain.store(memory, place, width, value);
    }

    #[inline(always)]
    fn load_pointer(&mut self, memory: &mut Memory, place: Place) -> u32 {
        if self.watchful {
            return self.watched_load_pointer(memory, place);
        }
        self.time(place.address(), WORD as u8, false);
        Plain.load_pointer(memory, place)
    }

    #[inline(always)]
    fn store_pointer(&mut self, memory: &mut Memory, place: Place, pointer: u32) {
        if self.watchful {
            return self.watched_store_pointer(memory, place, pointer);
        }
        self.time(place.address(), WORD as u8, true);
        Plain.store_pointer(memory, place, pointer);
    }

    #[inline(never)]
    fn clear(&mut self, memory: &mut Memory, place: Place, bytes: u32) {
        if let Some(timing) = &mut self.timing {
            timing.spend_clearing(bytes);
        }
        if self.original(memory, place.object).is_some() {
            for offset in (0..bytes.into()).step_by(ALIGNMENT as usize) {
                self.write(memory, place.plus(offset), ALIGNMENT as u8, 0);
            }
        } else {
            if let Some(timing) = &mut self.timing {
                timing.overwrite(place.address(), bytes);
            }
            Plain.clear(memory, place, bytes);
        }
        self.tell(|stress| stress.shadow(|shadow| shadow.store(place, &vec![0; bytes as usize])));
    }

    fn collect(&mut self, machine: &mut Machine, bytes: u32) -> Result<(), Stop> {
        self.make_room(machine, bytes)
    }
}
