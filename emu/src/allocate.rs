//! `alloc` when the window is dry, or the object takes several steps.
//!
//! A long `alloc` clears its object from the end backwards. Until the last step the object is sealed, and
//! its first word holds the number of bytes still to clear, so the object alone is enough to resume.

use tagfree_isa::collector::{Entry, block_size};
use tagfree_isa::layout::{
    ALIGNMENT, ALLOC_STEP, HEADER, HEAP_BASE, HEAP_END, MAX_OBJECT, Region, SEALED, WORD, object_size,
};
use tagfree_isa::{Cause, Op};

use crate::Machine;
use crate::bus::{Attributes, Bus, Place};
use crate::machine::Interruption;
use crate::stop::Fault;

impl Machine {
    /// Does one step. Gives whether the object is complete and in `register`.
    pub(crate) fn allocate_step(
        &mut self,
        bus: &mut impl Bus,
        register: usize,
        pointers: u32,
        delta: u32,
    ) -> Result<bool, Interruption> {
        let pi = u64::from(pointers) * u64::from(WORD);
        let size = object_size(pi, delta.into());
        if size > MAX_OBJECT.into() {
            return Err(Fault::new(Cause::OutOfMemory, u32::MAX).into());
        }
        let (pi, size) = (pi as u32, size as u32);
        if size <= ALLOC_STEP {
            if let Some(object) = self.take_block(bus, size) {
                bus.set_attributes(&mut self.memory, object, Attributes { pi, delta });
                self.interpreter(bus).set_pointer(register, object);
                return Ok(true);
            }
            if !self.make_room(bus, size)? {
                return Ok(false);
            }
            self.interpreter(bus).allocate(register, pointers, delta)?;
            return Ok(true);
        }

        let sealed = Attributes { pi: pi | SEALED, delta: delta | SEALED };
        let mut object = self.core().pending;
        let left = if Region::of(object) == Region::Heap && bus.attributes(&self.memory, object) == sealed {
            let left = bus.load(&mut self.memory, Place { object, offset: HEADER.into() }, 4) as u32;
            (left / ALIGNMENT * ALIGNMENT).clamp(HEADER, size)
        } else {
            if !self.make_room(bus, size)? {
                return Ok(false);
            }
            let window = &mut self.core_mut().window;
            window.top -= size;
            object = window.top;
            bus.set_attributes(&mut self.memory, object, sealed);
            size
        };

        // The last step is the one that clears the first word, and with it the count.
        let complete = left <= HEADER + ALLOC_STEP;
        let start = if complete { HEADER } else { left - ALLOC_STEP };
        bus.clear(&mut self.memory, Place { object, offset: start.into() }, left - start);
        if complete {
            bus.set_attributes(&mut self.memory, object, Attributes { pi, delta });
            self.interpreter(bus).set_pointer(register, object);
        } else {
            bus.store(&mut self.memory, Place { object, offset: HEADER.into() }, 4, start.into());
        }
        self.core_mut().pending = if complete { 0 } else { object };
        let pace = self.core().collector.alloc_pace;
        if !complete && left.checked_div(pace) != start.checked_div(pace) {
            self.call_collector(Entry::Flush, pace);
        }
        Ok(complete)
    }

    /// Takes the first block from the free list for a size, if the core has such lists. The collector has
    /// zeroed it.
    fn take_block(&mut self, bus: &mut impl Bus, size: u32) -> Option<u32> {
        let table = Some(self.core().collector.alloc_lists).filter(|&table| table != 0)?;
        let raw = |address: u32| Place { object: 0, offset: address.into() };
        let list = raw(table + block_size(size) / ALIGNMENT * WORD);
        let block = bus.load(&mut self.memory, list, WORD as u8) as u32;
        if !(HEAP_BASE..=HEAP_END - size).contains(&block) || !block.is_multiple_of(ALIGNMENT) {
            return None;
        }
        let next = bus.load(&mut self.memory, raw(block), WORD as u8);
        bus.store(&mut self.memory, list, WORD as u8, next);
        self.core_mut().window.count(size.into());
        Some(block)
    }

    /// Whether the next instruction is an `alloc`.
    pub(crate) fn at_allocation(&self) -> bool {
        matches!(self.program.instruction(self.pc()).op, Op::Alloc | Op::AllocFixed)
    }

    /// Gives false if a software collector must run first, and the `alloc` then again.
    fn make_room(&mut self, bus: &mut impl Bus, size: u32) -> Result<bool, Interruption> {
        if self.core().window.free() < size {
            if self.heap.is_software() {
                self.ask_for_refill(size)?;
                return Ok(false);
            }
            bus.collect(self, size)?;
        }
        if self.core().window.free() < size {
            Err(Fault::new(Cause::OutOfMemory, size).into())
        } else {
            Ok(true)
        }
    }
}
