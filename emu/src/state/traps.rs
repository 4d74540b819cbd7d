//! Starting a core, taking it to its trap handler, and changing its stack.

use tagfree_isa::Cause;

use super::State;
use super::core::{Activity, STACK, Stack};
use super::memory::Memory;
use crate::stop::{Fault, Stop};

/// The capacity of the stacks that a core starts with.
const FIRST_STACK: Stack = Stack { pointer_capacity: 1 << 18, data_capacity: 2 << 20 };

impl State {
    pub fn start_core(
        &mut self,
        memory: &mut Memory,
        number: usize,
        pc: u32,
        supervisor: bool,
    ) -> Result<(), Fault> {
        let supervisor_stack = self.statics.make_stack(memory, FIRST_STACK)?;
        let user_stack = self.statics.make_stack(memory, FIRST_STACK)?;
        self.introduce_to_collector(memory, number)?;
        let core = &mut self.cores[number];
        (core.supervisor_stack, core.user_stack) = (supervisor_stack, user_stack);
        (core.pc, core.supervisor, core.activity) = (pc, supervisor, Activity::Running);
        core.load_stack(memory, if supervisor { supervisor_stack } else { user_stack }, FIRST_STACK);
        Ok(())
    }

    pub fn can_trap(&self) -> bool {
        !self.core().supervisor && self.core().vector != 0
    }

    /// Takes the current core to its handler, or stops the machine if it cannot go there.
    pub fn enter_handler(&mut self, memory: &mut Memory, fault: Fault) -> Result<(), Stop> {
        if !self.can_trap() {
            return Err(Stop::Fault(fault));
        }
        let user_stack = self.switch_stack(memory, self.core().supervisor_stack);
        let core = self.core_mut();
        (core.epc, core.cause, core.user_stack) = (core.pc, fault.cause as u32, user_stack);
        (core.pc, core.supervisor, core.detail) = (core.vector, true, fault.detail);
        if fault.cause == Cause::IndexOutOfBounds {
            core.fault_object = fault.access.filter(|access| !access.stack).map_or(0, |access| access.object);
        }
        Ok(())
    }

    /// Gives the stack that was running.
    pub fn switch_stack(&mut self, memory: &mut Memory, stack: u32) -> u32 {
        let shape = self.statics.shape(stack).expect("only stacks get into the registers for stacks");
        let core = &mut self.cores[self.schedule.current];
        let old = core.registers.pointers[STACK];
        core.save_stack(memory);
        core.load_stack(memory, stack, shape);
        old
    }

    /// A stack that no core runs on, or would enter at a trap. Two users would each see stale attributes.
    pub fn idle_stack(&self, stack: u32) -> Result<u32, Fault> {
        let busy = self.cores.iter().any(|core| {
            core.registers.pointers[STACK] == stack || !core.supervisor && core.supervisor_stack == stack
        });
        if busy || self.statics.shape(stack).is_none() { Err(Fault::bad_operand(stack)) } else { Ok(stack) }
    }
}
