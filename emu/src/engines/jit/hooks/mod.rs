//! What compiled code has done for it in the middle of a region: a miss in a cache, an access to a heap that is
//! being collected, a control register, or a record that it cannot deal with by itself.
//!
//! A hook runs the same code as the interpreter would, sees none of the guest's registers, and always returns.

mod control;
mod rpa;
mod timing;

pub(super) use self::control::{REFUSED, is_plain_control};
pub(super) use self::rpa::RpaFrame;
pub(super) use self::timing::{Clock, TimingFrame};
use super::frame::Frame;
use crate::engines::Parts;

/// Takes the driver, a [`Site`], three operands, and the clock's lane.
pub(super) type Hook = unsafe extern "C" fn(*mut (), Site, u64, u64, u64, u32);

/// What is to be done, and with which operands.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Task {
    /// The line of an address may not be in the instruction cache.
    Fetch,
    /// An address may not be in the data cache: the address, its object, and for a store the value.
    Load,
    LoadPointer,
    Store,
    /// Likewise, for the store of a compare-and-swap, which has been neither tested nor counted.
    Swap,
    /// A pointer may not be in the attribute cache: the pointer, and the cycles from dispatch to that stage.
    Attributes,
    /// The coprocessor is to be brought up to date, which may move the window.
    CatchUp,
    /// An object has been made: its address, its bytes, and the free list that it came from or 0.
    Allocation,
    /// A control register is to be read or set: the instruction's address, the value of its register, and the fuel.
    Control,
    /// The fields are in the frame: the first of RPA's tables to look at, the one after the last, and the cycles
    /// from the instruction's dispatch to its end.
    Record,
}

impl Task {
    pub const ALL: [Self; Self::COUNT] = [
        Self::Fetch,
        Self::Load,
        Self::LoadPointer,
        Self::Store,
        Self::Swap,
        Self::Attributes,
        Self::CatchUp,
        Self::Allocation,
        Self::Control,
        Self::Record,
    ];
    pub const COUNT: usize = Self::Record as usize + 1;
}

/// What is known of a hook's call when it is compiled, as one number.
#[derive(Clone, Copy)]
#[repr(transparent)]
pub(super) struct Site(u64);

impl Site {
    /// - `detail` is the bytes of an access, or for a record the index of the group.
    /// - `stall` is the cycles that the instruction waits for its operands.
    /// - `is_barrier` says whether it has the profile bits of a write barrier.
    /// - `unpaid` is the cycles that the clock's lane lacks at its start.
    pub fn new(detail: u8, stall: u8, is_barrier: bool, unpaid: u32) -> Self {
        Self(u64::from(u32::from_le_bytes([detail, stall, is_barrier.into(), 0])) | u64::from(unpaid) << 32)
    }

    pub fn to_bits(self) -> u64 {
        self.0
    }

    fn detail(self) -> u8 {
        self.0.to_le_bytes()[0]
    }

    fn stall(self) -> u32 {
        self.0.to_le_bytes()[1].into()
    }

    fn is_barrier(self) -> bool {
        self.0.to_le_bytes()[2] != 0
    }

    /// The clock's lane as it would be at the start of the instruction.
    #[inline(always)]
    pub fn start(self, lane: u32) -> u32 {
        lane.wrapping_add((self.0 >> 32) as u32)
    }
}

/// One call of a hook.
pub(super) struct Call<'a> {
    pub parts: Parts<'a>,
    pub frame: &'a mut Frame,
    pub clock: &'a mut Clock,
    pub site: Site,
    /// See [`Site::start`].
    pub start: u32,
}

impl Call<'_> {
    #[inline(always)]
    pub fn run(&mut self, task: Task, [first, second, third]: [u64; 3]) {
        match task {
            Task::Fetch => self.fetch(first as u32),
            Task::Load | Task::LoadPointer | Task::Store | Task::Swap => {
                self.access(task, first, second as u32, third)
            }
            Task::Attributes => self.load_attributes(first as u32, second as u32),
            Task::CatchUp => self.begin(),
            Task::Allocation => self.allocation(first as u32, second as u32, third),
            Task::Control => self.control(first as u32, second as u32, third as i64),
            Task::Record => self.record(first as usize..second as usize, third as u32),
        }
    }
}
