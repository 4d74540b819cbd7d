//! Static objects and stacks, laid end to end and never freed.

use rustc_hash::FxHashMap;
use tagfree_isa::Cause;
use tagfree_isa::collector::STACK_SUFFIX;
use tagfree_isa::layout::{HEADER, HEAP_BASE, SEALED, STATIC_BASE, STATIC_PREFIX, WORD, object_size};

use super::core::Stack;
use super::memory::Memory;
use crate::stop::Fault;

#[derive(Clone, Debug)]
pub(crate) struct Statics {
    pub top: u32,
    /// Kept apart from memory, which the supervisor can write, because the engines rely on a stack's shape.
    stacks: FxHashMap<u32, Stack>,
    stack_suffix: u32,
}

impl Statics {
    /// Stacks have bounds if there is a software collector.
    pub fn new(has_bounds: bool) -> Self {
        let stack_suffix = if has_bounds { STACK_SUFFIX } else { 0 };
        Self { top: STATIC_BASE, stacks: FxHashMap::default(), stack_suffix }
    }

    pub fn make_object(&mut self, memory: &mut Memory, pointers: u32, bytes: u32) -> Result<u32, Fault> {
        let object = self.reserve(memory, pointers, bytes)?;
        memory.set_word(object, pointers * WORD);
        memory.set_word(object + WORD, bytes);
        // Untouched memory is zero already, and is left alone so that it stays free on the host.
        for address in (object + HEADER..self.top).step_by(WORD as usize) {
            if memory.word(address) != 0 {
                memory.set_word(address, 0);
            }
        }
        Ok(object)
    }

    pub fn make_stack(&mut self, memory: &mut Memory, shape: Stack) -> Result<u32, Fault> {
        let bytes = shape.data_capacity.saturating_add(self.stack_suffix);
        let stack = self.reserve(memory, shape.pointer_capacity, bytes)?;
        memory.set_word(stack, SEALED);
        memory.set_word(stack + WORD, SEALED);
        self.stacks.insert(stack, shape);
        Ok(stack)
    }

    /// `None` if the pointer is not a stack's.
    pub fn shape(&self, stack: u32) -> Option<Stack> {
        self.stacks.get(&stack).copied()
    }

    fn reserve(&mut self, memory: &mut Memory, pointers: u32, bytes: u32) -> Result<u32, Fault> {
        let size =
            u64::from(STATIC_PREFIX) + object_size(u64::from(pointers) * u64::from(WORD), bytes.into());
        if size > (HEAP_BASE - self.top).into() {
            return Err(Fault::new(Cause::OutOfMemory, size.try_into().unwrap_or(u32::MAX)));
        }
        memory.set_word(self.top, size as u32);
        memory.set_word(self.top + WORD, pointers * WORD);
        let object = self.top + STATIC_PREFIX;
        self.top += size as u32;
        Ok(object)
    }
}
