//! `alloc` when the window is dry, or the object takes several steps.
//!
//! A long `alloc` clears its object from the end backwards. Until the last step the object is sealed, and
//! its first word holds the number of bytes still to clear, so the object alone is enough to resume.

use tagfree_isa::Cause;
use tagfree_isa::collector::{Entry, block_size};
use tagfree_isa::layout::{
    ALIGNMENT, ALLOC_STEP, HEADER, HEAP_BASE, HEAP_END, MAX_OBJECT, Region, SEALED, WORD, object_size,
};

use super::Progress;
use crate::engines::bus::Bus;
use crate::engines::interpreter::Interpreter;
use crate::engines::watcher::Watcher;
use crate::engines::{Executor, Interruption};
use crate::state::memory::{Attributes, Location};
use crate::stop::Fault;

/// An object that is being cleared.
#[derive(Clone, Copy)]
struct Unfinished {
    object: u32,
    /// The bytes from its header on that are still to be cleared.
    left: u32,
}

fn sealed(Attributes { pi, delta }: Attributes) -> Attributes {
    Attributes { pi: pi | SEALED, delta: delta | SEALED }
}

impl<W: Watcher> Executor<'_, W> {
    /// Does one step. After the last, the object is in `register`.
    pub(in crate::engines) fn allocate_step(
        &mut self,
        register: usize,
        pointers: u32,
        delta: u32,
    ) -> Result<Progress, Interruption> {
        let pi = u64::from(pointers) * u64::from(WORD);
        let size = object_size(pi, delta.into());
        if size > MAX_OBJECT.into() {
            return Err(Fault::new(Cause::OutOfMemory, u32::MAX).into());
        }
        let (attributes, size) = (Attributes { pi: pi as u32, delta }, size as u32);
        let mut resumed = None;
        if size > ALLOC_STEP {
            resumed = self.with_interpreter(|interpreter| interpreter.resume_object(attributes, size));
        } else if self.with_interpreter(|interpreter| interpreter.take_block(register, attributes, size)) {
            return Ok(Progress::Done);
        }
        if resumed.is_none() && self.state.core().window.free() < size {
            if self.state.heap.is_software() {
                self.state.ask_for_refill(size)?;
                return Ok(Progress::Again);
            }
            self.collect(size)?;
            if self.state.core().window.free() < size {
                return Err(Fault::new(Cause::OutOfMemory, size).into());
            }
        }
        if size <= ALLOC_STEP {
            self.with_interpreter(|interpreter| interpreter.allocate(register, pointers, delta))?;
            return Ok(Progress::Done);
        }
        Ok(self.clear_step(register, attributes, size, resumed))
    }

    /// A step of a long `alloc`. The window has room, unless the object has been `resumed`.
    fn clear_step(
        &mut self,
        register: usize,
        attributes: Attributes,
        size: u32,
        resumed: Option<Unfinished>,
    ) -> Progress {
        let Unfinished { object, left } = resumed.unwrap_or_else(|| {
            self.with_interpreter(|interpreter| interpreter.begin_object(attributes, size))
        });
        // The last step is the one that clears the first word, and with it the count.
        let complete = left <= HEADER + ALLOC_STEP;
        let start = if complete { HEADER } else { left - ALLOC_STEP };
        self.with_interpreter(|interpreter| {
            let Interpreter { bus, memory, .. } = interpreter;
            bus.clear(memory, Location { object, offset: start.into() }, left - start);
            if complete {
                bus.set_attributes(memory, object, attributes);
                interpreter.set_pointer(register, object);
            } else {
                bus.store(memory, Location { object, offset: HEADER.into() }, 4, start.into());
            }
        });
        self.state.core_mut().pending = if complete { 0 } else { object };
        if complete {
            return Progress::Done;
        }
        let pace = self.state.core().collector.alloc_pace;
        if left.checked_div(pace) != start.checked_div(pace) {
            self.state.call_collector(Entry::Flush, pace);
        }
        Progress::Again
    }
}

impl<B: Bus + ?Sized> Interpreter<'_, B> {
    /// The core's suspended `alloc`, if that is of an object like this one.
    fn resume_object(&mut self, attributes: Attributes, size: u32) -> Option<Unfinished> {
        let object = self.core.pending;
        if Region::of(object) != Region::Heap
            || self.bus.attributes(self.memory, object) != sealed(attributes)
        {
            return None;
        }
        let left = self.bus.load(self.memory, Location { object, offset: HEADER.into() }, 4) as u32;
        Some(Unfinished { object, left: (left / ALIGNMENT * ALIGNMENT).clamp(HEADER, size) })
    }

    fn begin_object(&mut self, attributes: Attributes, size: u32) -> Unfinished {
        self.core.window.top -= size;
        let object = self.core.window.top;
        self.bus.set_attributes(self.memory, object, sealed(attributes));
        Unfinished { object, left: size }
    }

    /// Makes the object of the first block in the free list for its size, which the collector has zeroed. Gives
    /// whether the core has such a block.
    fn take_block(&mut self, register: usize, attributes: Attributes, size: u32) -> bool {
        let table = self.core.collector.alloc_lists;
        if table == 0 {
            return false;
        }
        let raw = |address: u32| Location { object: 0, offset: address.into() };
        let list = raw(table + block_size(size) / ALIGNMENT * WORD);
        let block = self.bus.load(self.memory, list, WORD as u8) as u32;
        if !(HEAP_BASE..=HEAP_END - size).contains(&block) || !block.is_multiple_of(ALIGNMENT) {
            return false;
        }
        let next = self.bus.load(self.memory, raw(block), WORD as u8);
        self.bus.store(self.memory, list, WORD as u8, next);
        self.core.window.count(size.into());
        self.bus.set_attributes(self.memory, block, attributes);
        self.set_pointer(register, block);
        true
    }
}
