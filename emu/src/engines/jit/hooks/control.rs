//! The hook for `getc` and `setc`, with which a collector or a handler begins and ends.

use tagfree_isa::{Control, Instruction, Op, PointerControl};

use super::Call;

/// The hook's answer if the instruction faults.
pub(in crate::engines::jit) const REFUSED: i64 = -1;

/// Whether the hook can run an instruction. The timer needs the count of instructions, and the other registers that
/// can be set bear on the schedule or on how code is compiled.
pub(in crate::engines::jit) fn is_plain_control(instruction: &Instruction) -> bool {
    use Control::{AllocLimit, AllocTop, Cause, Detail, Epc, Timer};

    match (instruction.op, Control::from_number(instruction.immediate as u32)) {
        (Op::GetPointerControl | Op::SetPointerControl, _) => true,
        (Op::GetControl, Some(control)) => control != Timer,
        (Op::SetControl, Some(control)) => matches!(control, Epc | Cause | Detail | AllocTop | AllocLimit),
        _ => false,
    }
}

impl Call<'_> {
    /// Runs the instruction at `pc`, whose register holds `operand`.
    pub(super) fn control(&mut self, pc: u32, operand: u32) {
        self.parts.state.core_mut().window.top = self.frame.window_top as u32;
        self.frame.answer = self.exchange(pc, operand).map_or(REFUSED, i64::from);
        self.frame.fill_window(self.parts.state.core());
    }

    /// Gives what the control register then holds.
    fn exchange(&mut self, pc: u32, operand: u32) -> Option<u32> {
        let state = &mut *self.parts.state;
        let Instruction { op, immediate, .. } = *state.program.instruction(pc);
        let number = immediate as u32;
        match op {
            _ if !state.core().supervisor => None,
            Op::GetControl => Some(state.control(state.schedule.current, Control::from_number(number)?)),
            Op::SetControl => {
                state.set_control(Control::from_number(number)?, operand).ok().and(Some(operand))
            }
            _ => {
                let register = state.core_mut().pointer_control(PointerControl::from_number(number)?);
                if op == Op::SetPointerControl {
                    *register = operand;
                }
                Some(*register)
            }
        }
    }
}
