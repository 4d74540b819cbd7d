//! Runs a core's instructions in the interpreter, and those that need more of the machine than that has.

use tagfree_isa::collector::Entry;
use tagfree_isa::layout::WORD;
use tagfree_isa::{Addressing, Cause, Instruction, Op};

use super::bus::{Bus, Plain};
use super::interleave::Interleaved;
use super::interpreter::{self, Interpreter, Refusal, Tier};
use super::microcode::Microcode;
use super::system::{Call, Progress, Reply};
use super::timed::Timed;
use super::watcher::{Spy, Watcher};
use crate::observers::Observers;
use crate::observers::rpa::{Duty, Observation, Rpa};
use crate::observers::stress::Stress;
use crate::observers::timing::Timing;
use crate::state::State;
use crate::state::collection::Collection;
use crate::state::core::PSIX;
use crate::state::memory::Memory;
use crate::stop::{Fault, Stop};

/// The machine, as the engines see it.
pub(crate) struct Parts<'a> {
    pub state: &'a mut State,
    pub memory: &'a mut Memory,
    pub observers: &'a mut Observers,
    pub microcode: &'a mut Microcode,
}

impl Parts<'_> {
    #[inline]
    pub fn executor<'a, W>(&'a mut self, watcher: &'a mut W) -> Executor<'a, W> {
        let Self { state, memory, observers, microcode } = self;
        Executor { state, memory, observers, microcode, watcher }
    }
}

/// All that running an instruction can reach, but for the host.
pub(crate) struct Executor<'a, W> {
    pub state: &'a mut State,
    pub memory: &'a mut Memory,
    pub observers: &'a mut Observers,
    pub microcode: &'a mut Microcode,
    pub watcher: &'a mut W,
}

/// Why a core does not simply go on to its next instruction.
pub(crate) enum Interruption {
    /// The instruction did not complete.
    Fault(Fault),
    /// It completed, and calls the supervisor.
    Trap(Fault),
    Stop(Stop),
    /// The watcher's spy holds the coprocessor, for which the instruction waits.
    Paused,
}

impl From<Fault> for Interruption {
    fn from(fault: Fault) -> Self {
        Self::Fault(fault)
    }
}

impl From<Stop> for Interruption {
    fn from(stop: Stop) -> Self {
        Self::Stop(stop)
    }
}

impl From<Refusal> for Interruption {
    fn from(refusal: Refusal) -> Self {
        match refusal {
            Refusal::Fault(fault) => Self::Fault(*fault),
            Refusal::NeedsMachine => unreachable!("room is made before an object is"),
        }
    }
}

/// The simplest bus that does all that is needed now.
enum Wiring<'a> {
    Plain,
    Timed(Timed<'a>),
    Interleaved(Interleaved<'a>),
}

impl<'a> Wiring<'a> {
    #[inline]
    fn choose(
        collection: &'a mut Collection,
        timing: &'a mut Option<Timing>,
        stress: &'a mut Option<Stress>,
        microcode: &'a mut Microcode,
        spy: Option<&'a dyn Spy>,
    ) -> Self {
        if collection.coprocessor.is_some() || stress.is_some() {
            return Self::Interleaved(Interleaved {
                collection,
                timing: timing.as_mut(),
                stress: stress.as_mut(),
                microcode,
                spy,
            });
        }
        timing.as_mut().map_or(Self::Plain, |timing| Self::Timed(Timed(timing)))
    }
}

impl<W: Watcher> Executor<'_, W> {
    /// Interprets at most `budget` instructions on the current core, and at least tries one. The budget comes
    /// from [`Executor::begin_turn`], and the outcome must go to [`Executor::end_turn`].
    #[inline(always)]
    pub fn interpret(
        &mut self,
        host: &mut dyn FnMut(&Call) -> Reply,
        budget: u64,
        tier: &mut impl Tier,
    ) -> Result<(), Interruption> {
        let budget = self.start_due_cycle(budget)?;
        // An instruction that RPA samples runs alone.
        let seen = self.observers.rpa.observe(self.state, self.memory);
        let (instructions, duty) =
            if seen.is_some() { (1, Duty::None) } else { (budget, self.observers.rpa.duty()) };
        let pc = self.state.core().pc;
        let (count, refusal) = self.run_interpreter(instructions, duty, tier);
        self.state.schedule.instructions += count;
        match refusal {
            None if seen.is_some() => self.count_for_rpa(pc, seen),
            None => {}
            Some(Refusal::Fault(fault)) => return Err(Interruption::Fault(*fault)),
            Some(Refusal::NeedsMachine) => return self.execute(host, seen),
        }
        Ok(())
    }

    fn run_interpreter(
        &mut self,
        instructions: u64,
        rpa: Duty,
        tier: &mut impl Tier,
    ) -> (u64, Option<Refusal>) {
        let State { program, cores, schedule, collection, .. } = self.state;
        let (core, memory, watcher) = (&mut cores[schedule.current], &mut *self.memory, &mut *self.watcher);
        let Observers { rpa: Rpa { tally, .. }, timing, stress } = self.observers;
        let limit = interpreter::Limit { instructions, rpa, tally: tally.as_mut() };
        match Wiring::choose(collection, timing, stress, self.microcode, watcher.spy()) {
            Wiring::Plain => interpreter::run(core, memory, program, watcher.around(Plain), limit, tier),
            Wiring::Timed(bus) => interpreter::run(core, memory, program, watcher.around(bus), limit, tier),
            Wiring::Interleaved(bus) => {
                interpreter::run(core, memory, program, watcher.around(bus), limit, tier)
            }
        }
    }

    /// Lends the interpreter's checks and its bus to an instruction that the interpreter handed back.
    pub(super) fn with_interpreter<T>(
        &mut self,
        work: impl FnOnce(&mut Interpreter<dyn Bus + '_>) -> T,
    ) -> T {
        let State { program, cores, schedule, collection, .. } = self.state;
        let (core, memory) = (&mut cores[schedule.current], &mut *self.memory);
        let Observers { timing, stress, .. } = self.observers;
        let bus: &mut dyn Bus =
            match Wiring::choose(collection, timing, stress, self.microcode, self.watcher.spy()) {
                Wiring::Plain => &mut self.watcher.around(Plain),
                Wiring::Timed(bus) => &mut self.watcher.around(bus),
                Wiring::Interleaved(bus) => &mut self.watcher.around(bus),
            };
        work(&mut Interpreter { core, memory, program, bus })
    }

    /// Runs an instruction that the interpreter handed back.
    #[inline(never)]
    fn execute(
        &mut self,
        host: &mut dyn FnMut(&Call) -> Reply,
        seen: Option<Observation>,
    ) -> Result<(), Interruption> {
        let (pc, instruction) = (self.state.core().pc, *self.state.next_instruction());
        let progress = self.dispatch(host, &instruction)?;
        self.state.schedule.instructions += 1;
        self.with_interpreter(|interpreter| {
            interpreter.core.pc = match progress {
                Progress::Again => pc,
                Progress::JumpTo(target) => target,
                Progress::Done | Progress::DoneAnd(_) => pc + WORD,
            };
            interpreter.bus.after(interpreter.core, interpreter.memory, pc, &instruction);
        });
        // RPA sees only the last step of a long `alloc`.
        if self.observers.rpa.duty() != Duty::None && !matches!(progress, Progress::Again) {
            self.count_for_rpa(pc, seen);
        }
        if let Progress::DoneAnd(interruption) = progress { Err(interruption) } else { Ok(()) }
    }

    fn dispatch(
        &mut self,
        host: &mut dyn FnMut(&Call) -> Reply,
        instruction: &Instruction,
    ) -> Result<Progress, Interruption> {
        let (data, number) = (&self.state.core().registers.data, instruction.immediate as u32);
        if let Some(Addressing::BelowTop(distance)) =
            instruction.memory_access().map(|access| access.addressing)
        {
            // The pointer lies outside the part of the stack that a software collector has left in place.
            self.state.call_collector(Entry::Stack, data[PSIX] - distance);
            return Ok(Progress::Again);
        }
        let [a, b, c, _] = instruction.registers.map(usize::from);
        let trap = Fault::new(Cause::Trap, number);
        match instruction.op {
            Op::Alloc => self.allocate_step(a, data[b], data[c]),
            Op::AllocFixed => self.allocate_step(a, instruction.second as u32, number),
            Op::Sys => self.system_call(host, number),
            Op::Trap if self.state.can_trap() => Ok(Progress::DoneAnd(Interruption::Trap(trap))),
            Op::Trap => Err(trap.into()),
            _ => self.supervise(instruction),
        }
    }

    fn count_for_rpa(&mut self, pc: u32, seen: Option<Observation>) {
        let Observers { rpa, timing, .. } = self.observers;
        rpa.count_instruction(self.state, self.memory, timing.as_mut(), pc, seen);
    }
}
