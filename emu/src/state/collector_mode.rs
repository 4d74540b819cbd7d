//! Collector mode, in which a software collector runs when the machine has no coprocessor.
//!
//! A core enters it from either other mode, always between two instructions, and `eret` undoes the entry
//! exactly. Every instruction boundary is a safepoint, since pointers are always known, except two kinds:
//! those inside a write barrier, and the one between a refill and the `alloc` that asked for it.

use std::mem;
use std::ops::Range;

use tagfree_isa::collector::{BARRIER_PROFILE, Entry, Event, Interrupted, OWN_WORD};
use tagfree_isa::layout::{ALIGNMENT, HEAP_BASE, HEAP_END, STATIC_BASE};
use tagfree_isa::{Cause, Control};

use super::State;
use super::core::{Activity, Core, Stack};
use super::memory::Memory;
use crate::stop::Fault;

/// Room for the registers. A collector makes its own stack to work on.
const ENTRY_STACK: Stack = Stack { pointer_capacity: 64, data_capacity: 512 };

/// A `sys report`.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Report {
    pub event: Event,
    pub operands: [u32; 2],
}

/// The machine's side of a software collector.
#[derive(Clone, Debug, Default)]
pub(crate) struct Software {
    pub vector: u32,
    /// The cores that the program may use.
    pub program_cores: u32,
    /// The last report, until the cycle model and the stress test have seen it.
    pub report: Option<Report>,
    /// Whether any core has ever had `alloc_lists`, and `stack_bounds`. The JIT's code depends on these.
    pub has_lists: bool,
    pub has_bounds: bool,
}

/// A stay in collector mode, with the registers that it hides.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Stay {
    pub entry: Entry,
    pub interrupted: Interrupted,
    epc: u32,
    cause: u32,
    detail: u32,
    user_stack: u32,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct CollectorRegisters {
    pub stay: Option<Stay>,
    /// Whether the core is the collector's own.
    pub is_service: bool,
    /// The control registers of the same names.
    pub barriers: bool,
    pub alloc_zeroed: bool,
    pub alloc_lists: u32,
    pub alloc_pace: u32,
    pub stack_bounds: bool,
    /// With `stack_bounds`, the floor and the ceiling of the running stack.
    pub bounds: Range<u32>,
    /// What [`OWN_WORD`] holds, while it is another core's turn.
    own_word: u32,
    /// The `detail` of the stress test's interrupt, if that is pending.
    pub stress: Option<u32>,
    stack: u32,
    /// An entry that the core's last instruction asked for.
    request: Option<(Entry, u32)>,
    signalled: bool,
    was_waiting: bool,
    /// The bytes that had been allocated at the last refill. While no more have been, its `alloc` is next.
    refilled_at: Option<u64>,
}

/// What a look for a reason to enter collector mode leaves to do.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Poll {
    GoOn,
    /// An interrupt is kept waiting for a safepoint, so the core is looked at again after one instruction.
    InterruptWaits,
}

impl Core {
    /// The pointers at the top of the stack that can be reached without the collector, if that is not all.
    #[inline(always)]
    pub fn stack_bounds(&self) -> Option<&Range<u32>> {
        (self.collector.stack_bounds && !self.supervisor).then_some(&self.collector.bounds)
    }

    fn is_refilled(&self) -> bool {
        self.collector.refilled_at == Some(self.window.allocated())
    }

    /// Ends a `wait` if the collector has signalled. Gives whether other interrupts could end it.
    pub fn wake_for_collector(&mut self) -> bool {
        let state = &mut self.collector;
        if !state.signalled {
            return state.stay.is_none() || state.is_service;
        }
        // Outside collector mode the signal stays pending, to bring the core there.
        (state.signalled, state.was_waiting) = (state.stay.is_none(), state.stay.is_none());
        self.activity = Activity::Running;
        false
    }
}

impl State {
    pub fn in_collector_mode(&self) -> bool {
        self.core().collector.stay.is_some()
    }

    /// Whether the current core goes to this address for a trap, or to enter collector mode.
    pub fn is_vector(&self, pc: u32) -> bool {
        pc == self.core().vector || self.heap.software.as_ref().is_some_and(|software| pc == software.vector)
    }

    /// Shows the core whose turn comes next its own word.
    pub(super) fn exchange_own_word(&mut self, memory: &mut Memory, next: usize) {
        self.core_mut().collector.own_word = memory.word(OWN_WORD);
        memory.set_word(OWN_WORD, self.cores[next].collector.own_word);
    }

    /// Makes a core that has just been started meet the collector first.
    pub(super) fn introduce_to_collector(&mut self, memory: &mut Memory, number: usize) -> Result<(), Fault> {
        if self.heap.is_software() {
            let (stack, is_service) =
                (self.statics.make_stack(memory, ENTRY_STACK)?, self.in_collector_mode());
            let request = Some((if is_service { Entry::Serve } else { Entry::Start }, 0));
            self.cores[number].collector =
                CollectorRegisters { stack, is_service, request, ..Default::default() };
        }
        Ok(())
    }

    /// Has the current core enter collector mode before its next instruction, unless it cannot.
    pub fn call_collector(&mut self, entry: Entry, detail: u32) -> bool {
        let can = self.heap.is_software() && !self.in_collector_mode();
        if can {
            self.core_mut().collector.request = Some((entry, detail));
        }
        can
    }

    /// The window lacks `bytes`. Faults if the collector has just had its chance.
    pub fn ask_for_refill(&mut self, bytes: u32) -> Result<(), Fault> {
        let was_refused = self.core().is_refilled();
        self.core_mut().collector.refilled_at = None;
        if !was_refused && self.call_collector(Entry::Allocate, bytes) {
            Ok(())
        } else {
            Err(Fault::new(Cause::OutOfMemory, bytes))
        }
    }

    /// Enters collector mode if that is due.
    pub(super) fn poll_collector(&mut self, memory: &mut Memory) -> Poll {
        let Some(vector) = self.heap.software.as_ref().map(|software| software.vector) else {
            return Poll::GoOn;
        };
        let core = &mut self.cores[self.schedule.current];
        let in_barrier =
            core.collector.barriers && self.program.instruction(core.pc).profile & BARRIER_PROFILE != 0;
        let is_safepoint = core.collector.was_waiting || !in_barrier && !core.is_refilled();
        let state = &mut core.collector;
        let (entry, detail) = if state.stay.is_some() {
            return Poll::GoOn;
        } else if let Some(request) = state.request.take() {
            request
        } else if !is_safepoint {
            let is_pending =
                state.signalled || state.stress.is_some() || core.timer_pending || core.signal_pending;
            return if is_pending { Poll::InterruptWaits } else { Poll::GoOn };
        } else if mem::take(&mut state.signalled) {
            (Entry::Signal, 0)
        } else if let Some(number) = state.stress.take() {
            (Entry::Stress, number)
        } else {
            return Poll::GoOn;
        };
        self.enter_collector_mode(memory, vector, entry, detail);
        Poll::GoOn
    }

    fn enter_collector_mode(&mut self, memory: &mut Memory, vector: u32, entry: Entry, detail: u32) {
        let stack = self.switch_stack(memory, self.core().collector.stack);
        let core = self.core_mut();
        let interrupted = match (mem::take(&mut core.collector.was_waiting), core.supervisor) {
            (true, _) => Interrupted::Waiting,
            (false, true) => Interrupted::Supervisor,
            (false, false) => Interrupted::User,
        };
        core.collector.stay = Some(Stay {
            entry,
            interrupted,
            epc: mem::replace(&mut core.epc, core.pc),
            cause: mem::replace(&mut core.cause, entry as u32),
            detail: mem::replace(&mut core.detail, detail),
            user_stack: mem::replace(&mut core.user_stack, stack),
        });
        (core.pc, core.supervisor) = (vector, true);
    }

    /// `eret`, whose stack has been checked.
    pub fn leave_collector_mode(&mut self, memory: &mut Memory, stay: Stay) {
        let stack = self.switch_stack(memory, self.core().user_stack);
        let core = self.core_mut();
        (core.epc, core.cause, core.detail, core.user_stack) =
            (stay.epc, stay.cause, stay.detail, stay.user_stack);
        core.supervisor = stay.interrupted != Interrupted::User;
        if stay.interrupted == Interrupted::Waiting {
            core.activity = Activity::Waiting;
        }
        if stay.entry == Entry::Serve {
            core.activity = Activity::Off;
        }
        (core.collector.stay, core.collector.stack) = (None, stack);
        core.collector.refilled_at = (stay.entry == Entry::Allocate).then(|| core.window.allocated());
    }

    /// `signal`. The collector's signals and the supervisor's are kept apart.
    pub fn signal(&mut self, number: usize) -> Option<()> {
        let from_collector = self.in_collector_mode();
        let core = self.cores.get_mut(number)?;
        *if from_collector { &mut core.collector.signalled } else { &mut core.signal_pending } = true;
        Some(())
    }

    /// A bit for each core that runs the program.
    pub fn started_cores(&self) -> u32 {
        let is_started = |core: &Core| core.activity != Activity::Off && !core.collector.is_service;
        self.cores.iter().rfold(0, |mask, core| mask << 1 | u32::from(is_started(core)))
    }

    /// Sets a control register that only the collector may set. Gives whether it could.
    pub fn set_collector_control(&mut self, control: Control, value: u32) -> bool {
        let (cores, core) = (self.cores.len() as u32, &mut self.cores[self.schedule.current]);
        let (Some(software), Some(_)) = (&mut self.heap.software, core.collector.stay) else { return false };
        // The JIT relies on the window's being in the heap.
        let is_address = (HEAP_BASE..=HEAP_END).contains(&value) && value.is_multiple_of(ALIGNMENT);
        match control {
            Control::AllocTop if is_address => core.window.set(core.window.limit, value),
            Control::AllocLimit if is_address => core.window.limit = value,
            Control::AllocZeroed => core.collector.alloc_zeroed = value != 0,
            Control::Barriers => core.collector.barriers = value != 0,
            Control::AllocLists if value == 0 || (STATIC_BASE..=HEAP_END).contains(&value) => {
                core.collector.alloc_lists = value;
            }
            Control::AllocPace => core.collector.alloc_pace = value,
            Control::StackBounds => core.collector.stack_bounds = value != 0,
            Control::Cores if (1..=cores).contains(&value) => software.program_cores = value,
            _ => return false,
        }
        software.has_lists |= core.collector.alloc_lists != 0;
        software.has_bounds |= core.collector.stack_bounds;
        true
    }

    /// `sys report`. Gives whether it made sense.
    pub fn report(&mut self, memory: &mut Memory, event: u32, operands: [u32; 2]) -> bool {
        let Some(event) = Event::from_number(event).filter(|_| self.in_collector_mode()) else {
            return false;
        };
        match event {
            Event::Begin => self.heap.prepare_to_collect(memory),
            Event::End => self.heap.count_collection(operands[0], operands[1]),
            _ => {}
        }
        self.heap.software.iter_mut().for_each(|software| software.report = Some(Report { event, operands }));
        true
    }
}
