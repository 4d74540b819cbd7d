//! The hook for `getc`, `setc` and `sys clock`, of which collectors and schedulers run many.

use tagfree_isa::{Control, Instruction, Op, PointerControl, Syscall};

use super::Call;
use crate::state::State;

/// The hook's answer if the instruction faults.
pub(in crate::engines::jit) const REFUSED: i64 = -1;

/// Whether the hook can run an instruction. The other registers that can be set bear on the schedule, or on how code
/// is compiled. The timer does not, since it cannot interrupt the supervisor, who leaves compiled code to end its stay.
pub(in crate::engines::jit) fn is_plain_control(instruction: &Instruction) -> bool {
    use Control::{AllocLimit, AllocTop, Cause, Detail, Epc, Timer};

    match (instruction.op, Control::from_number(instruction.immediate as u32)) {
        (Op::GetPointerControl | Op::SetPointerControl, _) => true,
        (Op::GetControl, Some(_)) => true,
        (Op::Sys, _) => instruction.immediate == Syscall::Clock as i32,
        (Op::SetControl, Some(control)) => {
            matches!(control, Epc | Cause | Detail | AllocTop | AllocLimit | Timer)
        }
        _ => false,
    }
}

impl Call<'_> {
    /// Runs the instruction at `pc`, whose register holds `operand`.
    pub(super) fn control(&mut self, pc: u32, operand: u32, fuel: i64) {
        let state = &mut *self.parts.state;
        state.core_mut().window.top = self.frame.window_top as u32;
        let at_entry = std::mem::replace(&mut state.schedule.instructions, self.frame.instructions(fuel));
        self.frame.answer = exchange(state, pc, operand).map_or(REFUSED, |value| value as i64);
        state.schedule.instructions = at_entry;
        self.frame.fill_window(state.core());
    }
}

/// Gives what the instruction reads.
fn exchange(state: &mut State, pc: u32, operand: u32) -> Option<u64> {
    let Instruction { op, immediate, .. } = *state.program.instruction(pc);
    let number = immediate as u32;
    match (op, Control::from_number(number)) {
        (Op::Sys, _) => return Some(state.schedule.ticks()),
        _ if !state.core().supervisor => return None,
        (Op::GetControl, control) => return Some(state.control(state.schedule.current, control?).into()),
        (Op::GetPointerControl, _) => {
            return Some((*state.core_mut().pointer_control(PointerControl::from_number(number)?)).into());
        }
        (Op::SetPointerControl, _) => {
            *state.core_mut().pointer_control(PointerControl::from_number(number)?) = operand
        }
        (_, control) => state.set_control(control?, operand).ok()?,
    }
    Some(0)
}
