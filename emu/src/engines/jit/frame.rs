//! What compiled code shares with the driver. It lies below guest address 0 and the guard pages there, so that
//! one host register reaches both it and guest memory.

#![allow(unsafe_code)]

use std::mem::{offset_of, size_of};

use tagfree_isa::layout::{ALLOC_STEP, CODE_BASE, CONSTANT_BASE, HEADER, MAX_OBJECT, WORD};
use tagfree_isa::{File, Register};

use super::checks::Guards;
use super::hooks::{Hook, RpaFrame, Task, TimingFrame};
use super::meters::Lanes;
use crate::state::core::{Core, DSIX, PSIX, Registers, STACK};
use crate::state::memory::{BASEMENT, GUARD, Memory};

/// Compiled code runs at most this many instructions between two looks at its fuel. Its fuel is its budget
/// less this. It hands over rather than overrun, and the interpreter runs the last few instructions exactly.
pub(super) const MARGIN: u64 = 160;
/// Given in place of a return address: the driver has the state, and every caller is to return.
pub(super) const UNWIND: u32 = 0;
/// Set in [`Frame::pc`] when compiled code hands the rest of its function to the interpreter.
pub(super) const HANDED_OVER: u32 = 1;
/// Set in [`Frame::pc`] when compiled code wants just one instruction interpreted.
pub(super) const STEP: u32 = 2;
/// With [`HANDED_OVER`], the bits from this one up count the inlined calls that have yet to return.
pub(super) const DEPTH_SHIFT: u32 = CONSTANT_BASE.ilog2();
/// The bits that are the address.
pub(super) const ADDRESS: u32 = CONSTANT_BASE - WORD;

/// Why compiled code hands over, where the interpreter could not tell.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
#[repr(u8)]
pub(super) enum Reason {
    #[default]
    Plain,
    /// A check has failed that was made early, for instructions that may not have been going to run.
    Doubt,
    /// A call has become worth inlining.
    RipeCall,
}

#[repr(C)]
pub(super) struct Frame {
    pub driver: *mut (),
    pub resume: unsafe extern "C" fn(*mut (), u32) -> u32,
    /// One for each task.
    pub hooks: [Hook; Task::COUNT],
    /// The host code of the two gates that call `resume`.
    pub resume_gate: *const u8,
    pub hand_over_gate: *const u8,
    pub stack_limit: usize,
    pub fuel: i64,
    /// The count of instructions at which the fuel would be `-MARGIN`.
    pub budget_end: u64,
    /// For the running stack's pointer area and its data area, the host addresses of the start, of the top and of the
    /// end of its room. Compiled code has the tops in place of `d1` and `d2`.
    pub stack_bottoms: [u64; 2],
    pub stack_tops: [u64; 2],
    pub stack_ends: [u64; 2],
    /// The first pointer of the stack that is within its bounds, and how many are.
    pub stack_floor: u32,
    pub stack_span: u32,
    pub window_limit: u64,
    pub window_top: u64,
    /// The core's table of free lists, or 0, and the bytes that compiled code has taken from them.
    pub alloc_lists: u64,
    pub listed_bytes: u64,
    /// What compiled code may allocate. While an `alloc` is suspended or paced, that is only what takes one step.
    pub largest_object: u64,
    /// Whether the core sees addresses, which is the only privilege that compiled code uses.
    pub supervisor: u32,
    /// Where a call or a jump through the table is going, for when no host code is there.
    pub pc: u32,
    /// The entry of the region that hands over.
    pub region: u32,
    pub reason: Reason,
    /// That of the hook for control registers.
    pub answer: i64,
    pub registers: Registers,
    /// Compiled code has these in host registers.
    pub lanes: Lanes,
    pub guards: Guards,
    pub timing: TimingFrame,
    pub rpa: RpaFrame,
}

/// The distance from guest address 0 to the frame.
pub(super) const FRAME: i32 = -((GUARD + size_of::<Frame>()) as i32);

/// The distance from guest address 0 to a field of the frame.
macro_rules! field {
    ($($name:ident).+) => {
        $crate::engines::jit::frame::FRAME
            + std::mem::offset_of!($crate::engines::jit::frame::Frame, $($name).+) as i32
    };
}
pub(super) use field;

/// The distance from guest address 0 to a register.
pub(super) fn register_offset(Register { file, number }: Register) -> i32 {
    let (first, size) = match file {
        File::Data => (offset_of!(Registers, data), 4),
        File::Pointer => (offset_of!(Registers, pointers), 4),
        File::Wide => (offset_of!(Registers, wide), 8),
    };
    field!(registers) + first as i32 + i32::from(number) * size
}

impl Frame {
    pub fn of(base: *mut u8) -> *mut Self {
        base.wrapping_offset(FRAME as isize).cast()
    }

    pub fn fill(&mut self, core: &Core, base: *mut u8) {
        let (stack, data) =
            (base.addr() as u64 + u64::from(core.registers.pointers[STACK]), &core.registers.data);
        let bottoms = [stack + u64::from(HEADER), stack + core.stack.data_offset()];
        self.registers = core.registers;
        self.stack_bottoms = bottoms;
        self.stack_tops = [bottoms[0] + u64::from(data[PSIX] * WORD), bottoms[1] + u64::from(data[DSIX])];
        self.stack_ends = [bottoms[1], bottoms[1] + u64::from(core.stack.data_capacity)];
        (self.alloc_lists, self.listed_bytes) = (core.collector.alloc_lists.into(), 0);
        (self.stack_floor, self.stack_span) =
            core.stack_bounds().map_or((0, u32::MAX), |bounds| (bounds.start, bounds.len() as u32));
        self.supervisor = core.sees_addresses().into();
        self.fill_window(core);
    }

    /// Takes what says where `alloc` may take from, and how much.
    pub fn fill_window(&mut self, core: &Core) {
        (self.window_limit, self.window_top) = (core.window.limit.into(), core.window.top.into());
        let is_free = core.pending == 0 && core.collector.alloc_pace == 0;
        self.largest_object = if is_free { MAX_OBJECT } else { ALLOC_STEP }.into();
    }

    /// The count of instructions that goes with some fuel.
    pub fn instructions(&self, fuel: i64) -> u64 {
        self.budget_end - (fuel + MARGIN as i64) as u64
    }

    /// Takes the guards, with host addresses for the watched ranges.
    pub fn guard(&mut self, guards: &Guards, base: *mut u8) {
        self.guards = *guards;
        for span in self.guards.watched.iter_mut().filter(|span| span.length > 0) {
            span.start += base.addr() as u64;
        }
        self.window_limit = self.window_limit.max(guards.window_floor.into());
    }

    pub fn drain(&self, core: &mut Core, pc: u32) {
        core.registers = self.registers;
        core.registers.data[PSIX] = (self.stack_tops[0] - self.stack_bottoms[0]) as u32 / WORD;
        core.registers.data[DSIX] = (self.stack_tops[1] - self.stack_bottoms[1]) as u32;
        core.window.count(self.listed_bytes);
        (core.window.top, core.pc) = (self.window_top as u32, pc);
    }
}

/// The table of host code has an entry for each instruction, at this distance from guest address 0, plus
/// the instruction's address times [`TABLE_SCALE`].
pub(super) const TABLE: i32 = -(BASEMENT as i32);
pub(super) const TABLE_SCALE: u32 = size_of::<usize>() as u32 / WORD;

fn slot(memory: &Memory, pc: u32) -> *mut *const u8 {
    assert!(((pc * TABLE_SCALE) as usize) < BASEMENT / 2 && pc >= CODE_BASE && pc.is_multiple_of(WORD));
    memory.base().wrapping_offset(TABLE as isize + (pc * TABLE_SCALE) as isize).cast()
}

/// The counters of totals lie between the table and the frame.
const COUNTERS: i32 = TABLE / 2;
pub(super) const MOST_COUNTERS: u32 = (FRAME - COUNTERS) as u32 / size_of::<u64>() as u32;

/// The distance from guest address 0 to a counter. Any number gives some counter.
pub(super) fn counter_offset(number: u32) -> i32 {
    COUNTERS + (number % MOST_COUNTERS) as i32 * size_of::<u64>() as i32
}

/// Gives a counter's value, and sets it to zero.
pub(super) fn take_count(memory: &mut Memory, number: u32) -> u64 {
    let counter = memory.base().wrapping_offset(counter_offset(number) as isize).cast::<u64>();
    // SAFETY: as in `entry`.
    unsafe { counter.replace(0) }
}

pub(super) fn entry(memory: &Memory, pc: u32) -> *const u8 {
    // SAFETY: the slot is aligned and in the basement, which only this thread touches.
    unsafe { *slot(memory, pc) }
}

pub(super) fn set_entry(memory: &mut Memory, pc: u32, code: *const u8) {
    // SAFETY: as in `entry`.
    unsafe { *slot(memory, pc) = code }
}

/// Points every entry of the table at the first of the gates to the driver.
pub(super) fn clear_table(
    memory: &mut Memory,
    instructions: u32,
    [resume_gate, hand_over_gate]: [*const u8; 2],
) {
    for index in 0..=instructions {
        set_entry(memory, CODE_BASE + index * WORD, resume_gate);
    }
    // SAFETY: the frame is in the basement, and no compiled code runs while this does.
    let frame = unsafe { &mut *Frame::of(memory.base()) };
    (frame.resume_gate, frame.hand_over_gate) = (resume_gate, hand_over_gate);
}
