//! The state of one core.

use tagfree_isa::layout::{HEADER, HEAP_BASE, SEALED, WORD, object_size};
use tagfree_isa::rpa::Group;
use tagfree_isa::{Cause, File, Register};

use super::collector_mode::CollectorRegisters;
use super::memory::Memory;

/// The three register files. A pointer is shown as its address.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[repr(C)]
pub struct Registers {
    /// `w0` to `w15`.
    pub wide: [u64; 16],
    /// `d0` to `d15`.
    pub data: [u32; 16],
    /// `p0` to `p15`.
    pub pointers: [u32; 16],
}

impl Registers {
    /// One of them, zero-extended.
    pub fn get(&self, Register { file, number }: Register) -> u64 {
        match file {
            File::Data => self.data[usize::from(number)].into(),
            File::Pointer => self.pointers[usize::from(number)].into(),
            File::Wide => self.wide[usize::from(number)],
        }
    }
}

/// The numbers of the special registers.
pub(crate) const PSIX: usize = 1;
pub(crate) const DSIX: usize = 2;
pub(crate) const STACK: usize = 1;

/// The shape of the running stack.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Stack {
    pub pointer_capacity: u32,
    pub data_capacity: u32,
}

impl Stack {
    /// The distance from the stack's header to its data area.
    #[inline(always)]
    pub fn data_offset(self) -> u64 {
        u64::from(HEADER) + u64::from(self.pointer_capacity) * u64::from(WORD)
    }
}

/// The memory from which a core's `alloc` takes, downwards.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Window {
    pub limit: u32,
    pub top: u32,
    /// The bytes allocated so far, plus `top`: a sum that allocating leaves alone.
    account: u64,
}

impl Default for Window {
    fn default() -> Self {
        Self { limit: HEAP_BASE, top: HEAP_BASE, account: HEAP_BASE.into() }
    }
}

impl Window {
    pub fn allocated(&self) -> u64 {
        self.account - u64::from(self.top)
    }

    #[inline(always)]
    pub fn free(&self) -> u32 {
        self.top.saturating_sub(self.limit)
    }

    /// Counts objects that came from elsewhere.
    pub fn count(&mut self, bytes: u64) {
        self.account += bytes;
    }

    /// Moves the window, without counting the move as allocation.
    pub fn set(&mut self, limit: u32, top: u32) {
        *self = Self { limit, top, account: self.allocated() + u64::from(top) };
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Activity {
    /// Not started.
    #[default]
    Off,
    Running,
    /// In `wait`.
    Waiting,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Core {
    pub registers: Registers,
    pub pc: u32,
    pub supervisor: bool,
    pub stack: Stack,
    pub window: Window,
    pub activity: Activity,

    pub vector: u32,
    pub epc: u32,
    pub cause: u32,
    pub detail: u32,
    /// The tick at which the timer interrupts.
    pub deadline: Option<u64>,
    pub timer_pending: bool,
    pub signal_pending: bool,

    pub user_stack: u32,
    /// The stack that the next trap enters.
    pub supervisor_stack: u32,
    pub pending: u32,
    pub fault_object: u32,
    pub collector: CollectorRegisters,

    /// For each sampled group, the instructions until one makes a record, counting that one.
    pub countdowns: [u32; Group::COUNT],
    /// A bit for each group of which every instruction makes one.
    pub always_recorded: u32,
}

impl Core {
    /// Whether it may use `addr`, `ptr` and raw memory.
    #[inline(always)]
    pub fn sees_addresses(&self) -> bool {
        self.supervisor || self.collector.barriers
    }

    /// Clears and gives the pending interrupt of highest priority.
    pub fn take_interrupt(&mut self) -> Option<Cause> {
        if std::mem::take(&mut self.timer_pending) {
            Some(Cause::Timer)
        } else {
            std::mem::take(&mut self.signal_pending).then_some(Cause::Signal)
        }
    }

    /// Whether RPA is to make a record of the core's next instruction, if that is of this group.
    #[inline]
    pub fn is_recorded(&self, group: Group) -> bool {
        self.countdowns[group.index()] == 1 || self.always_records(group)
    }

    #[inline(always)]
    pub fn always_records(&self, group: Group) -> bool {
        self.always_recorded >> group.index() & 1 != 0
    }

    /// The registers that may point into the heap.
    pub fn roots(&mut self) -> impl Iterator<Item = &mut u32> {
        self.registers.pointers[STACK + 1..].iter_mut().chain([&mut self.pending, &mut self.fault_object])
    }

    /// Brings the running stack's header up to date with `d1` and `d2`.
    pub fn save_stack(&self, memory: &mut Memory) {
        let stack = self.registers.pointers[STACK];
        memory.set_word(stack, (self.registers.data[PSIX] * WORD) | SEALED);
        memory.set_word(stack + WORD, self.registers.data[DSIX] | SEALED);
    }

    /// Makes `stack`, which the machine made, the running one.
    pub fn load_stack(&mut self, memory: &Memory, stack: u32, shape: Stack) {
        self.stack = shape;
        self.registers.pointers[STACK] = stack;
        // The supervisor can write a header, so it is not trusted to stay within the capacity.
        self.registers.data[PSIX] = ((memory.word(stack) & !SEALED) / WORD).min(shape.pointer_capacity);
        self.registers.data[DSIX] = (memory.word(stack + WORD) & !SEALED).min(shape.data_capacity);
        if self.collector.stack_bounds {
            let pointer_bytes = u64::from(shape.pointer_capacity) * u64::from(WORD);
            let suffix = stack + object_size(pointer_bytes, shape.data_capacity.into()) as u32;
            self.collector.bounds = memory.word(suffix)..memory.word(suffix + WORD);
        }
    }
}
