//! The cycle model's hooks.
//!
//! The interpreter lets the coprocessor catch up after every instruction. Here that waits for an instruction that
//! could tell: one that misses in a cache, allocates, or reaches memory with which the coprocessor has not finished.
//! Compiled code calls a hook for all of those.

use tagfree_gcucode::LOCK_BYTES;
use tagfree_isa::layout::{HEADER, HEAP_BASE, SEMISPACE_STRIDE, WORD};

use super::{Call, Task};
use crate::engines::Parts;
use crate::engines::bus::Bus;
use crate::engines::interleave::Interleaved;
use crate::engines::jit::frame::Frame;
use crate::engines::jit::meters::Count;
use crate::engines::watcher::Unwatched;
use crate::observers::timing::cache::{DIRTY, SPARE, VALID};
use crate::observers::timing::{CacheKind, Hazards, KnownCosts, Timing, Usage};
use crate::state::coprocessor::Coprocessor;
use crate::state::memory::Location;

/// The cycle model's part of the frame.
pub(in crate::engines::jit) struct TimingFrame {
    /// The current core's, for each kind of cache.
    pub tags: [*const u32; 3],
    /// The addresses at which the coprocessor may yet disturb a line. Between cycles there are none.
    pub unfinished_start: u32,
    pub unfinished_bytes: u32,
    /// The flags of a tag that an access to the stack hits. While the stacks may be among those addresses, none has them.
    pub stack_flags: u32,
    /// The pointers that had no attributes to look up.
    pub nulls: u32,
    /// The state of the pipeline where compiled code has left, unless that is as after a jump.
    pub hazards: Hazards,
    /// Beside the coprocessor, the host address with which an access is to go on. If the hook has made the access,
    /// that is the scratch cell's.
    pub place: *mut u8,
    pub scratch: u64,
}

impl TimingFrame {
    #[inline(always)]
    fn follow(&mut self, coprocessor: &Coprocessor, line_bytes: u32) {
        let (unfinished, from) = (coprocessor.unfinished(), &coprocessor.spaces.from);
        // In the very largest heaps, the end of one semispace may share a line with the start of the other.
        (self.unfinished_start, self.unfinished_bytes) =
            if from.end - from.start + line_bytes > SEMISPACE_STRIDE {
                (0, u32::MAX)
            } else {
                let start = unfinished.start & !(line_bytes - 1);
                (start, (unfinished.end | (line_bytes - 1)) + 1 - start)
            };
        self.stack_flags = DIRTY | VALID | if self.unfinished_start < HEAP_BASE { SPARE } else { 0 };
    }

    fn follow_nothing(&mut self) {
        (self.unfinished_bytes, self.stack_flags) = (0, DIRTY | VALID);
    }

    /// Whether the coprocessor has finished with some bytes.
    #[inline(always)]
    fn is_finished(&self, address: u32, bytes: u32) -> bool {
        let is_outside = |address: u32| address.wrapping_sub(self.unfinished_start) >= self.unfinished_bytes;
        is_outside(address) && is_outside(address.wrapping_add(bytes - 1))
    }
}

/// How far the model has followed compiled code since that was entered. Times are values of the clock's lane.
#[derive(Default)]
pub(in crate::engines::jit) struct Clock {
    /// The time to which the core's clock has been moved.
    passed: u32,
    /// The start of the last instruction for which the coprocessor has caught up.
    begun: u32,
    /// Whether that has entered the execute stage.
    is_dispatched: bool,
    /// The accesses that compiled code has counted, and the model too.
    counted_twice: u32,
    /// Whether RPA may need to know when an instruction was dispatched, and what it missed.
    has_records: bool,
    /// The longest line of a cache or a lock.
    line_bytes: u32,
}

impl Clock {
    /// Makes the frame ready for compiled code.
    #[inline]
    pub fn start(&mut self, parts: &Parts, frame: &mut Frame, has_records: bool) {
        let Some(timing) = &parts.observers.timing else { return };
        let (parameters, coprocessor) = (timing.parameters(), &parts.state.collection.coprocessor);
        let line_bytes =
            LOCK_BYTES.max(parameters.data_cache.line_bytes()).max(parameters.attribute_cache.line_bytes());
        *self = Self { has_records, line_bytes, ..Self::default() };
        frame.lanes.clear_counts();
        let frame = &mut frame.timing;
        frame.tags = [CacheKind::Instruction, CacheKind::Data, CacheKind::Attribute]
            .map(|kind| timing.tags(kind).as_ptr());
        (frame.nulls, frame.hazards) = (0, Hazards::REDIRECTED);
        match coprocessor {
            Some(coprocessor) => frame.follow(coprocessor, line_bytes),
            None => frame.follow_nothing(),
        }
    }

    /// Leaves the model as the interpreter would have, after some instructions of compiled code.
    pub fn stop(&mut self, parts: &mut Parts, frame: &Frame) {
        let Some(timing) = &mut parts.observers.timing else { return };
        let (lanes, core) = (&frame.lanes, parts.state.core());
        timing.add_known_costs(&KnownCosts {
            load_use: lanes[Count::LoadUse].into(),
            attribute_use: lanes[Count::AttributeUse].into(),
            execute: lanes[Count::Execute].into(),
            branch: lanes[Count::Branch].into(),
            barriers: if core.collector.barriers { lanes[Count::Barriers].into() } else { 0 },
            data_accesses: (lanes[Count::DataTests] - self.counted_twice).into(),
            attribute_accesses: (lanes[Count::AttributeTests] - frame.timing.nulls).into(),
        });
        timing.set_hazards(parts.state.schedule.current, frame.timing.hazards);
        self.pass_to(timing, lanes[Count::Cycles]);
        if self.begun != lanes[Count::Cycles] {
            catch_up(parts);
        }
    }

    #[inline(always)]
    fn pass_to(&mut self, timing: &mut Timing, time: u32) {
        timing.advance((time - std::mem::replace(&mut self.passed, time)).into());
    }
}

#[inline(always)]
fn catch_up(Parts { state, memory, observers, microcode }: &mut Parts) {
    if state.collection.coprocessor.is_some() {
        Interleaved::new(&mut state.collection, observers, microcode, None).catch_up(memory);
    }
}

#[inline(always)]
fn timing<'a>(parts: &'a mut Parts) -> &'a mut Timing {
    parts.observers.timing.as_mut().expect("only timed code has this hook")
}

#[inline(always)]
fn usage(task: Task) -> Usage {
    if matches!(task, Task::Store | Task::Swap) { Usage::Write } else { Usage::Read }
}

impl Call<'_> {
    /// Does a task that needs only the memory system, as most do. Gives whether this was one.
    #[inline(always)]
    pub fn run_plainly(&mut self, task: Task, address: u64, cycles: u64) -> bool {
        let (dispatch, width) = (self.start + self.site.stall(), self.site.detail().into());
        let (kind, time, bytes) = match task {
            Task::Fetch => (CacheKind::Instruction, self.start, 1),
            Task::Load | Task::LoadPointer | Task::Store => (CacheKind::Data, dispatch, width),
            Task::Attributes => (CacheKind::Attribute, dispatch + cycles as u32, 1),
            _ => return false,
        };
        let (Parts { state, memory, observers, .. }, frame) = (&mut self.parts, &mut self.frame.timing);
        let is_watched = self.clock.has_records || self.site.is_barrier() && state.core().collector.barriers;
        let Some(timing) = observers.timing.as_mut().filter(|_| !is_watched) else { return false };
        let narrow = address as u32;
        if frame.unfinished_bytes != 0
            && !(frame.is_finished(narrow, bytes) && timing.stays_in_cache(kind, narrow, bytes))
        {
            return false;
        }
        let ahead = (time - self.clock.passed).into();
        if task == Task::Attributes {
            timing.on_tested_pointer(ahead, memory, narrow);
        } else {
            frame.place = memory.base().wrapping_add(address as usize);
            timing.on_tested_access(ahead, kind, narrow, bytes, usage(task));
        }
        true
    }

    /// Brings the model to the start of the instruction, unless an earlier hook of the same one has.
    #[inline(always)]
    pub(super) fn begin(&mut self) {
        if self.clock.begun != self.start {
            self.begin_at(self.start);
            self.finish_halted_cycle();
        }
    }

    #[inline(always)]
    fn begin_at(&mut self, time: u32) {
        (self.clock.begun, self.clock.is_dispatched) = (time, false);
        self.clock.pass_to(timing(&mut self.parts), time);
        catch_up(&mut self.parts);
        if let Some(coprocessor) = &self.parts.state.collection.coprocessor {
            self.frame.timing.follow(coprocessor, self.clock.line_bytes);
        }
    }

    #[inline(always)]
    pub(super) fn finish_halted_cycle(&mut self) {
        if self.parts.state.collection.coprocessor.as_ref().is_some_and(|coprocessor| coprocessor.halted) {
            self.finish_cycle();
        }
    }

    #[cold]
    fn finish_cycle(&mut self) {
        self.parts.state.core_mut().window.top = self.frame.window_top as u32;
        let _kept_for_the_next_turn = self.parts.executor(&mut Unwatched).finish_halted_cycle(0);
        self.frame.fill_window(self.parts.state.core());
        self.frame.timing.follow_nothing();
    }

    /// Brings the model to so many cycles after the instruction has entered the execute stage.
    #[inline(always)]
    fn dispatch(&mut self, cycles: u32) {
        self.begin();
        let (timing, dispatch) = (timing(&mut self.parts), self.start + self.site.stall());
        if !std::mem::replace(&mut self.clock.is_dispatched, true) {
            self.clock.pass_to(timing, dispatch);
            timing.on_dispatch();
        }
        self.clock.pass_to(timing, dispatch + cycles);
    }

    /// Brings the model to the end of the instruction, so many cycles after its dispatch. What stalls the core from
    /// now until the next one starts is not yet seen by the coprocessor.
    pub(super) fn complete(&mut self, cycles: u32) {
        self.dispatch(cycles);
        self.begin_at(self.clock.passed);
    }

    /// Has the model do something that counts towards a write barrier, if the instruction is in one.
    #[inline(always)]
    fn charge(&mut self, work: impl FnOnce(&mut Timing)) {
        let is_barrier = self.site.is_barrier() && self.parts.state.core().collector.barriers;
        let timing = timing(&mut self.parts);
        let before = timing.now();
        work(timing);
        if is_barrier {
            timing.on_barrier_stall(timing.now() - before);
        }
    }

    #[inline(always)]
    pub(super) fn fetch(&mut self, pc: u32) {
        self.begin();
        self.charge(|timing| _ = timing.on_tested_access(0, CacheKind::Instruction, pc, 1, Usage::Read));
    }

    #[inline(always)]
    pub(super) fn access(&mut self, task: Task, address: u64, object: u32, value: u64) {
        self.dispatch(0);
        let width = self.site.detail();
        if task != Task::Swap && self.frame.timing.is_finished(address as u32, width.into()) {
            self.frame.timing.place = self.parts.memory.base().wrapping_add(address as usize);
            let (kind, usage) = (CacheKind::Data, usage(task));
            return self
                .charge(|timing| _ = timing.on_tested_access(0, kind, address as u32, width.into(), usage));
        }
        let Parts { state, memory, observers, microcode } = &mut self.parts;
        if state.collection.coprocessor.is_none() {
            self.frame.timing.place = memory.base().wrapping_add(address as usize);
            return self.charge(|timing| timing.on_store(address, width));
        }
        self.clock.counted_twice += u32::from(task != Task::Swap);
        let mut bus = Interleaved::new(&mut state.collection, observers, microcode, None);
        let (frame, place) =
            (&mut self.frame.timing, Location { object, offset: address - u64::from(object) });
        frame.place = (&raw mut frame.scratch).cast();
        match task {
            Task::Load => frame.scratch = bus.load(memory, place, width),
            Task::LoadPointer => frame.scratch = bus.load_pointer(memory, place).into(),
            _ => bus.store(memory, place, width, value),
        }
    }

    #[inline(always)]
    pub(super) fn load_attributes(&mut self, pointer: u32, cycles: u32) {
        self.dispatch(cycles);
        let Parts { memory, observers, .. } = &mut self.parts;
        if let Some(timing) = &mut observers.timing {
            timing.on_tested_pointer(0, memory, pointer);
        }
    }

    #[inline(always)]
    pub(super) fn allocation(&mut self, object: u32, size: u32, list: u64) {
        self.dispatch(0);
        self.charge(|timing| {
            if list == 0 {
                timing.on_new_header(object);
                timing.spend_clearing(size - HEADER);
                timing.on_overwrite((object + HEADER).into(), size - HEADER);
            } else {
                timing.on_load(list, WORD as u8);
                timing.on_load(object.into(), WORD as u8);
                timing.on_store(list, WORD as u8);
                timing.on_new_header(object);
            }
        });
    }
}
