//! The reference interpreter: what each instruction means.
//!
//! It runs the instructions that touch only one core and memory. The rest it hands back to the
//! [`Executor`](super::Executor), as it does faults.

pub(crate) mod access;
mod execute;
mod float;

use tagfree_isa::layout::WORD;

use super::bus::Bus;
use crate::observers::rpa::{Duty, Passage, Tally};
use crate::state::core::Core;
use crate::state::memory::Memory;
use crate::state::program::Program;
use crate::stop::Fault;

/// Why an instruction did not run. Small, so that results stay in host registers.
pub(crate) enum Refusal {
    Fault(Box<Fault>),
    /// It needs more of the machine than the interpreter has.
    NeedsMachine,
}

impl From<Fault> for Refusal {
    #[cold]
    fn from(fault: Fault) -> Self {
        Self::Fault(Box::new(fault))
    }
}

/// A change of flow at which compiled code may take over.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Transfer {
    Call,
    Return,
    /// A jump or a taken branch, backwards or to a computed address.
    Loop,
}

/// Is told what the interpreter sees, and decides where it gives way to compiled code.
pub(crate) trait Tier {
    /// The branch, jump or call at `pc` was taken, or not.
    #[inline(always)]
    fn branched(&mut self, _pc: u32, _taken: bool) {}

    /// The instruction at `pc` is about to reach into the data area of an object.
    #[inline(always)]
    fn reached_data(&mut self, _pc: u32, _memory: &Memory, _object: u32) {}

    #[inline(always)]
    fn called_through_register(&mut self, _pc: u32, _target: u32) {}

    /// Whether the interpreter should stop before the instruction at `target`.
    fn leave(&mut self, transfer: Transfer, target: u32) -> bool;
}

/// Never gives way.
pub(crate) struct OnlyTier;

impl Tier for OnlyTier {
    #[inline(always)]
    fn leave(&mut self, _: Transfer, _: u32) -> bool {
        false
    }
}

pub(crate) struct Interpreter<'a, B: ?Sized> {
    pub core: &'a mut Core,
    pub memory: &'a mut Memory,
    pub program: &'a Program,
    pub bus: &'a mut B,
}

/// How far the interpreter may run, and what it does for RPA meanwhile.
pub(crate) struct Limit<'a> {
    pub instructions: u64,
    pub rpa: Duty,
    /// Only with some duty.
    pub tally: Option<&'a mut Tally>,
}

/// Runs until the limit, until an instruction is refused, or until the bus or the tier says to stop. Gives the
/// number of instructions that ran.
// Separate arguments tell the optimiser that a store to guest memory changes none of them.
#[inline(never)]
pub(crate) fn run(
    core: &mut Core,
    memory: &mut Memory,
    program: &Program,
    mut bus: impl Bus,
    mut limit: Limit,
    tier: &mut impl Tier,
) -> (u64, Option<Refusal>) {
    let mut pc = core.pc;
    let mut interpreter = Interpreter { core, memory, program, bus: &mut bus };
    let mut left = limit.instructions;
    while left > 0 {
        let instruction = program.instruction(pc);
        interpreter.bus.before(interpreter.core, interpreter.memory, pc, instruction);
        let mut flow = execute::Flow { next: pc.wrapping_add(WORD), leave: false, tier };
        if let Err(refusal) = interpreter.execute(pc, instruction, &mut flow) {
            return (limit.instructions - left, Some(refusal));
        }
        left -= 1;
        interpreter.core.pc = flow.next;
        let sample_next = limit.rpa != Duty::None && {
            if let Some(tally) = &mut limit.tally {
                tally.add(Passage::between(pc, flow.next), 1);
            }
            if limit.rpa == Duty::CountAndStop {
                interpreter.core.countdowns[program.group(pc).index()] -= 1;
                interpreter.core.is_recorded(program.group(flow.next))
            } else {
                interpreter.core.always_records(program.group(flow.next))
            }
        };
        if interpreter.bus.after(interpreter.core, interpreter.memory, pc, instruction)
            | flow.leave
            | sample_next
        {
            break;
        }
        pc = flow.next;
    }
    (limit.instructions - left, None)
}
