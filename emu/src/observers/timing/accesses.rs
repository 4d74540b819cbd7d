//! What a core asks of the memory system, and the stalls that the answers cause.

use tagfree_isa::layout::{GREY, HEADER, WORD};

use super::memory::{CacheKind, Delay, Usage};
use super::{CoreTiming, Cycles, Pause, Stall, Timing};
use crate::state::memory::Memory;

impl Timing {
    /// The misses in the data and attribute caches of the instruction that has just run.
    pub fn misses(&self) -> u32 {
        let CoreTiming { last_misses: (instruction, misses), dispatched, .. } = *self.cores.current;
        if instruction == dispatched { misses } else { 0 }
    }

    #[inline(always)]
    pub(super) fn fetch(&mut self, pc: u32) {
        self.access(CacheKind::Instruction, pc, 1, Usage::Read);
    }

    /// Only a forged header can lead past 32 bits, and its timing is of no interest.
    #[inline(always)]
    pub fn on_load(&mut self, address: u64, width: u8) {
        self.access(CacheKind::Data, address as u32, width.into(), Usage::Read);
    }

    #[inline(always)]
    pub fn on_store(&mut self, address: u64, width: u8) {
        self.access(CacheKind::Data, address as u32, width.into(), Usage::Write);
    }

    /// The attribute stage.
    #[inline(always)]
    pub(super) fn load_attributes(&mut self, memory: &Memory, pointer: u32) {
        if pointer != 0 && self.access(CacheKind::Attribute, pointer, 1, Usage::Read) > 0 {
            self.follow_backlink(memory, pointer, 0);
        }
    }

    /// A grey copy's π is in its original, so missing its header takes a second read. That begins so many cycles
    /// `ahead` of the clock.
    #[inline(always)]
    pub(super) fn follow_backlink(&mut self, memory: &Memory, pointer: u32, ahead: Cycles) {
        if memory.word(pointer) & GREY != 0 {
            let delay = self.memory.read_word(self.now() + ahead);
            self.charge(CacheKind::Attribute, delay);
        }
    }

    /// `alloc` writes a header.
    #[inline(always)]
    pub fn on_new_header(&mut self, object: u32) {
        if self.now() < self.starved_until {
            self.pause(self.cores.number(), Pause::Starvation, self.starved_until - self.now());
        }
        let delay = self.memory.overwrite(self.now(), CacheKind::Attribute, object, HEADER);
        self.charge(CacheKind::Attribute, delay);
    }

    /// `alloc` clears a word in each cycle.
    #[inline]
    pub fn spend_clearing(&mut self, bytes: u32) {
        if !self.core().alloc_zeroed {
            self.core().stall(Stall::Allocation, (bytes / WORD).into());
        }
    }

    /// `alloc` writes zeros to a run of bytes.
    #[inline(always)]
    pub fn on_overwrite(&mut self, address: u64, bytes: u32) {
        if bytes > 0 && !self.core().alloc_zeroed {
            let delay = self.memory.overwrite(self.now(), CacheKind::Data, address as u32, bytes);
            self.charge(CacheKind::Data, delay);
        }
    }

    /// Gives the number of misses.
    #[inline(always)]
    fn access(&mut self, kind: CacheKind, address: u32, bytes: u32, usage: Usage) -> u32 {
        let Some(delay) = self.memory.access(self.now(), kind, address, bytes, usage) else { return 0 };
        self.charge(kind, delay);
        delay.misses
    }

    #[inline(always)]
    pub(super) fn charge(&mut self, kind: CacheKind, delay: Delay) {
        if kind != CacheKind::Instruction && delay.misses > 0 {
            self.core().last_misses = (self.core().dispatched, self.misses() + delay.misses);
        }
        let cause = match kind {
            CacheKind::Instruction => Stall::InstructionCache,
            CacheKind::Data => Stall::DataCache,
            CacheKind::Attribute => Stall::AttributeCache,
        };
        self.core().stall(Stall::Contention, delay.contention);
        self.core().stall(cause, delay.transfer);
    }
}
