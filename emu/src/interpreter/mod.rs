//! The reference interpreter: what each instruction means.
//!
//! It runs the instructions that touch only one core and memory. The rest it hands back to the
//! [`Machine`](crate::Machine), as it does faults.

pub(crate) mod access;
mod execute;
mod float;

use tagfree_isa::layout::WORD;

use crate::bus::Bus;
use crate::core::Core;
use crate::memory::Memory;
use crate::program::Program;
use crate::stop::Fault;

/// Why an instruction did not run. Small, so that results stay in host registers.
pub(crate) enum Refusal {
    Fault(Box<Fault>),
    /// It needs more of the machine than the interpreter has.
    Machine,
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

/// Decides where the interpreter gives way to compiled code.
pub(crate) trait Tier {
    /// The branch or jump at `pc` was taken, or not.
    #[inline(always)]
    fn branched(&mut self, _pc: u32, _taken: bool) {}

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

pub(crate) struct Interpreter<'a, B> {
    pub core: &'a mut Core,
    pub memory: &'a mut Memory,
    pub program: &'a Program,
    pub bus: &'a mut B,
}

impl<B: Bus> Interpreter<'_, B> {
    /// Runs until `budget` instructions have run, one is refused, or the bus or the tier says to stop.
    /// Gives the number that ran. When `counting` for RPA, it also stops before an instruction to be sampled.
    pub fn run(self, budget: u64, counting: bool, tier: &mut impl Tier) -> (u64, Option<Refusal>) {
        run(self.core, self.memory, self.program, self.bus, budget, counting, tier)
    }
}

// Separate arguments tell the optimiser that a store to guest memory changes none of them.
#[inline(never)]
fn run<B: Bus>(
    core: &mut Core,
    memory: &mut Memory,
    program: &Program,
    bus: &mut B,
    budget: u64,
    counting: bool,
    tier: &mut impl Tier,
) -> (u64, Option<Refusal>) {
    let mut pc = core.pc;
    let mut interpreter = Interpreter { core, memory, program, bus };
    let mut left = budget;
    while left > 0 {
        let instruction = program.instruction(pc);
        interpreter.bus.before(interpreter.core, interpreter.memory, pc, instruction);
        let mut flow = execute::Flow { next: pc.wrapping_add(WORD), leave: false, tier };
        if let Err(refusal) = interpreter.execute(pc, instruction, &mut flow) {
            return (budget - left, Some(refusal));
        }
        left -= 1;
        interpreter.core.pc = flow.next;
        let sample_next =
            counting && interpreter.core.count_down(instruction, program.instruction(flow.next));
        if interpreter.bus.after(interpreter.core, interpreter.memory, pc, instruction)
            | flow.leave
            | sample_next
        {
            break;
        }
        pc = flow.next;
    }
    (budget - left, None)
}
