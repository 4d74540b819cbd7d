//! The cores' accesses to memory, through their caches.
//!
//! A miss holds the core until the victim has been written back and the whole line has arrived. The caches
//! of several cores snoop: a dirty line is in one of them only.

use tagfree_isa::layout::{GREY, HEADER, WORD};

use super::cache::Lookup;
use super::{CoreTiming, Cycles, Pause, Stall, Timing};
use crate::memory::Memory;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Kind {
    Instruction,
    Data,
    Attribute,
}

/// What an access does to its line.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Use {
    Read,
    Write,
    /// Writes all of it, so that the old contents need not be fetched.
    Overwrite,
}

impl Timing {
    /// The misses in the data and attribute caches of the instruction that has just run.
    pub fn misses(&self) -> u32 {
        let CoreTiming { last_misses: (instruction, misses), dispatched, .. } = self.cores.current;
        if instruction == dispatched { misses } else { 0 }
    }

    #[inline(always)]
    pub(super) fn fetch(&mut self, pc: u32) {
        let line = self.core().caches[Kind::Instruction as usize].line(pc);
        self.touch(Kind::Instruction, line, Use::Read);
    }

    /// A load or a store. Only a forged header can lead past 32 bits, and its timing is of no interest.
    #[inline(always)]
    pub fn access(&mut self, address: u64, width: u8, write: bool) {
        let (cache, address) = (&self.core().caches[Kind::Data as usize], address as u32);
        let (first, last) = (cache.line(address), cache.line(address.wrapping_add(u32::from(width) - 1)));
        let usage = if write { Use::Write } else { Use::Read };
        self.touch(Kind::Data, first, usage);
        if last != first {
            self.touch_second_line(last, usage);
        }
    }

    #[cold]
    fn touch_second_line(&mut self, line: u32, usage: Use) {
        self.touch(Kind::Data, line, usage);
    }

    /// The attribute stage.
    #[inline(always)]
    pub(super) fn load_attributes(&mut self, memory: &Memory, pointer: u32) {
        let line = self.core().caches[Kind::Attribute as usize].line(pointer);
        // A grey copy's π is in its original, a second read away.
        if pointer != 0 && self.touch(Kind::Attribute, line, Use::Read) && memory.word(pointer) & GREY != 0 {
            self.use_memory(Stall::AttributeCache, self.controller.read(1));
        }
    }

    /// `alloc` writes a header.
    pub fn store_attributes(&mut self, object: u32) {
        if self.now() < self.famine_end {
            self.pause(self.cores.number(), Pause::Starvation, self.famine_end - self.now());
        }
        self.write_lines(Kind::Attribute, object, HEADER);
    }

    /// `alloc` clears a word in each cycle.
    pub fn spend_clearing(&mut self, bytes: u32) {
        if !self.core().alloc_zeroed {
            self.core().stall(Stall::Allocation, (bytes / WORD).into());
        }
    }

    /// `alloc` writes a run of bytes, and so need not fetch the lines that it covers.
    pub fn overwrite(&mut self, address: u64, bytes: u32) {
        if bytes > 0 && !self.core().alloc_zeroed {
            self.write_lines(Kind::Data, address as u32, bytes);
        }
    }

    #[inline(always)]
    fn write_lines(&mut self, kind: Kind, address: u32, bytes: u32) {
        let cache = &self.core().caches[kind as usize];
        let written = u64::from(address)..u64::from(address) + u64::from(bytes);
        for line in cache.line(address)..cache.line(address.saturating_add(bytes - 1)) + 1 {
            let span = self.core().caches[kind as usize].span(line);
            let whole = written.start <= span.start && span.end <= written.end;
            self.touch(kind, line, if whole { Use::Overwrite } else { Use::Write });
        }
    }

    /// Gives whether it missed.
    #[inline(always)]
    fn touch(&mut self, kind: Kind, line: u32, usage: Use) -> bool {
        !self.core().caches[kind as usize].is_ready(line, usage != Use::Read) && self.bring(kind, line, usage)
    }

    #[inline(never)]
    fn bring(&mut self, kind: Kind, line: u32, usage: Use) -> bool {
        let cache = &mut self.core().caches[kind as usize];
        let (lookup, words) = (cache.look_up(line, usage != Use::Read), cache.line_words);
        let mut cycles = match lookup {
            Lookup::Hit => return false,
            Lookup::FirstWrite => 0,
            Lookup::Miss { dirty_victim } => {
                if kind != Kind::Instruction {
                    self.core().last_misses = (self.core().dispatched, self.misses() + 1);
                }
                let fill = if usage == Use::Overwrite { 0 } else { self.controller.read(words) };
                fill + if dirty_victim { self.controller.write(words) } else { 0 }
            }
        };
        let mut shared = false;
        for other in &mut self.cores.others {
            if let Some(dirty) = other.caches[kind as usize].snoop(line, usage != Use::Read) {
                shared = true;
                cycles += if dirty { self.controller.write(words) } else { 0 };
            }
        }
        // Taking a line from other cores needs the bus, even if no data moves.
        if shared && cycles == 0 {
            cycles = self.controller.write(0);
        }
        if cycles > 0 {
            self.use_memory(
                [Stall::InstructionCache, Stall::DataCache, Stall::AttributeCache][kind as usize],
                cycles,
            );
        }
        lookup != Lookup::FirstWrite
    }

    fn use_memory(&mut self, cause: Stall, cycles: Cycles) {
        let now = self.now();
        let waited = self.controller.book(now, cycles) - now;
        self.core().stall(Stall::Contention, waited);
        self.core().stall(cause, cycles);
    }
}
