//! The supervisor's instructions that reach beyond a core's registers.

use tagfree_isa::collector::Entry;
use tagfree_isa::{Control, Instruction, Op, PointerControl};

use super::Progress;
use crate::engines::watcher::Watcher;
use crate::engines::{Executor, Interruption};
use crate::observers::rpa::PcrError;
use crate::state::core::{Activity, Registers, Stack};
use crate::stop::{Fault, Stop};

impl<W: Watcher> Executor<'_, W> {
    /// Runs a supervisor instruction. The mode has been checked.
    pub(in crate::engines) fn supervise(&mut self, i: &Instruction) -> Result<Progress, Interruption> {
        let (state, memory) = (&mut *self.state, &mut *self.memory);
        let [a, b, c, _] = i.registers.map(usize::from);
        let Registers { data, pointers, .. } = state.core().registers;
        let control = Control::from_number(i.immediate as u32).ok_or(Fault::bad_operand(0));
        let pointer_control = PointerControl::from_number(i.immediate as u32).ok_or(Fault::bad_operand(0));
        let mut result = None;
        if matches!(i.op, Op::Eret | Op::Wait | Op::Signal | Op::Start) {
            state.note_change_of_readiness();
        }
        match i.op {
            Op::Static => result = Some(state.statics.make_object(memory, data[b], data[c])?),
            Op::Stack => {
                let shape = Stack { pointer_capacity: data[b], data_capacity: data[c] };
                result = Some(state.statics.make_stack(memory, shape)?);
            }
            Op::SwapStack => result = Some(state.switch_stack(memory, state.idle_stack(pointers[b])?)),
            Op::GetControl => {
                let value = state.control(state.schedule.current, control?);
                self.with_interpreter(|interpreter| interpreter.set_data(a, value))?;
            }
            Op::SetControl => state.set_control(control?, data[a])?,
            Op::GetPointerControl => result = Some(*state.core_mut().pointer_control(pointer_control?)),
            Op::SetPointerControl => *state.core_mut().pointer_control(pointer_control?) = pointers[a],
            Op::Eret => return Ok(Progress::JumpTo(self.return_from_handler()?)),
            Op::Wait => state.core_mut().activity = Activity::Waiting,
            Op::Signal => state.signal(data[a] as usize).ok_or(Fault::bad_operand(data[a]))?,
            Op::Start => return Ok(self.start_core(data[a], data[b], pointers[c])?),
            Op::SetPcr => match self.observers.rpa.set_pcr(state, data[a], data[b]) {
                Ok(()) => {}
                Err(PcrError::BadOperand(value)) => return Err(Fault::bad_operand(value).into()),
                Err(PcrError::NeedsTiming(reason)) => return Err(Stop::NeedsTiming(reason).into()),
            },
            op => unreachable!("the interpreter runs {op:?} itself"),
        }
        if let Some(pointer) = result {
            self.with_interpreter(|interpreter| interpreter.set_pointer(a, pointer));
        }
        Ok(Progress::Done)
    }

    /// `eret`. Gives the address to go on at.
    fn return_from_handler(&mut self) -> Result<u32, Fault> {
        let state = &mut *self.state;
        let target = state.program.jump_target(state.core().epc)?;
        let stack = state.idle_stack(state.core().user_stack)?;
        if let Some(stay) = state.core().collector.stay {
            state.leave_collector_mode(self.memory, stay);
        } else {
            let supervisor_stack = state.switch_stack(self.memory, stack);
            let core = state.core_mut();
            (core.supervisor_stack, core.supervisor) = (supervisor_stack, false);
        }
        Ok(target)
    }

    /// `start`. A core that serves a software collector must first be given back by that.
    fn start_core(&mut self, number: u32, address: u32, argument: u32) -> Result<Progress, Fault> {
        let state = &mut *self.state;
        let pc = state.program.jump_target(address)?;
        let core = state.cores.get(number as usize).ok_or(Fault::bad_operand(number))?;
        if core.activity != Activity::Off {
            let is_reclaimed = core.collector.is_service && state.call_collector(Entry::Reclaim, number);
            return if is_reclaimed { Ok(Progress::Again) } else { Err(Fault::bad_operand(number)) };
        }
        state.start_core(self.memory, number as usize, pc, true)?;
        state.cores[number as usize].registers.pointers[2] = argument;
        Ok(Progress::Done)
    }
}
