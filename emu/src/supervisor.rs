//! Traps, and the supervisor's instructions that reach beyond a core's registers.

use tagfree_isa::collector::Entry;
use tagfree_isa::{Cause, Control, Instruction, Op, PointerControl};

use crate::Machine;
use crate::bus::Bus;
use crate::core::{Activity, STACK, Stack};
use crate::machine::Interruption;
use crate::stop::{Fault, Stop};

/// The capacity of the stacks that a core starts with.
const FIRST_STACK: Stack = Stack { pointer_capacity: 1 << 18, data_capacity: 2 << 20 };

fn bad_operand(value: u32) -> Fault {
    Fault::new(Cause::BadOperand, value)
}

impl Machine {
    pub(crate) fn start_core(&mut self, number: usize, pc: u32, supervisor: bool) -> Result<(), Fault> {
        let supervisor_stack = self.statics.make_stack(&mut self.memory, FIRST_STACK)?;
        let user_stack = self.statics.make_stack(&mut self.memory, FIRST_STACK)?;
        self.introduce_to_collector(number)?;
        let core = &mut self.cores[number];
        (core.supervisor_stack, core.user_stack) = (supervisor_stack, user_stack);
        (core.pc, core.supervisor, core.activity) = (pc, supervisor, Activity::Running);
        core.load_stack(&self.memory, if supervisor { supervisor_stack } else { user_stack }, FIRST_STACK);
        Ok(())
    }

    pub(crate) fn can_trap(&self) -> bool {
        !self.core().supervisor && self.core().vector != 0
    }

    /// Takes the current core to its handler, or stops the machine if it cannot go there.
    pub(crate) fn enter_handler(&mut self, fault: Fault) -> Result<(), Stop> {
        if !self.can_trap() {
            return Err(Stop::Fault(fault));
        }
        let user_stack = self.switch_stack(self.core().supervisor_stack);
        let core = self.core_mut();
        (core.epc, core.cause, core.user_stack) = (core.pc, fault.cause as u32, user_stack);
        (core.pc, core.supervisor, core.detail) = (core.vector, true, fault.detail);
        if fault.cause == Cause::IndexOutOfBounds {
            core.fault_object = fault.access.filter(|access| !access.stack).map_or(0, |access| access.object);
        }
        Ok(())
    }

    /// Gives the stack that was running.
    pub(crate) fn switch_stack(&mut self, stack: u32) -> u32 {
        let shape = self.statics.shape(stack).expect("only stacks get into the registers for stacks");
        let core = &mut self.cores[self.schedule.current];
        let old = core.registers.pointers[STACK];
        core.save_stack(&mut self.memory);
        core.load_stack(&self.memory, stack, shape);
        old
    }

    /// A stack that no core runs on, or would enter at a trap. Two users would each see stale attributes.
    fn idle_stack(&self, stack: u32) -> Result<u32, Fault> {
        let busy = self.cores.iter().any(|core| {
            core.registers.pointers[STACK] == stack || !core.supervisor && core.supervisor_stack == stack
        });
        if busy || self.statics.shape(stack).is_none() { Err(bad_operand(stack)) } else { Ok(stack) }
    }

    /// Runs a supervisor instruction. The mode has been checked.
    pub(crate) fn supervise(
        &mut self,
        bus: &mut impl Bus,
        i: &Instruction,
        next: &mut u32,
    ) -> Result<(), Interruption> {
        let [a, b, c, _] = i.registers.map(usize::from);
        let (data, pointers) = (self.registers().data, self.registers().pointers);
        let control = Control::from_number(i.immediate as u32).ok_or(bad_operand(0));
        let pointer_control = PointerControl::from_number(i.immediate as u32).ok_or(bad_operand(0));
        let mut result = None;
        match i.op {
            Op::Static => result = Some(self.statics.make_object(&mut self.memory, data[b], data[c])?),
            Op::Stack => {
                let shape = Stack { pointer_capacity: data[b], data_capacity: data[c] };
                result = Some(self.statics.make_stack(&mut self.memory, shape)?);
            }
            Op::SwapStack => result = Some(self.switch_stack(self.idle_stack(pointers[b])?)),
            Op::GetControl => {
                let value = self.control(self.schedule.current, control?);
                self.interpreter(bus).set_data(a, value)?;
            }
            Op::SetControl => self.set_control(control?, data[a])?,
            Op::GetPointerControl => result = Some(*self.pointer_control(pointer_control?)),
            Op::SetPointerControl => *self.pointer_control(pointer_control?) = pointers[a],
            Op::Eret => {
                *next = self.program.jump_target(self.core().epc)?;
                let stack = self.idle_stack(self.core().user_stack)?;
                if let Some(stay) = self.core().collector.stay {
                    self.leave_collector_mode(stay);
                } else {
                    let supervisor_stack = self.switch_stack(stack);
                    let core = self.core_mut();
                    (core.supervisor_stack, core.supervisor) = (supervisor_stack, false);
                }
            }
            Op::Wait => self.core_mut().activity = Activity::Waiting,
            Op::Signal => self.signal(data[a] as usize).ok_or(bad_operand(data[a]))?,
            Op::Start => {
                let (number, pc) = (data[a] as usize, self.program.jump_target(data[b])?);
                let core = self.cores.get(number).ok_or(bad_operand(data[a]))?;
                if core.activity != Activity::Off {
                    if !(core.collector.is_service && self.call_collector(Entry::Reclaim, data[a])) {
                        return Err(bad_operand(data[a]).into());
                    }
                    *next = self.pc();
                    return Ok(());
                }
                self.start_core(number, pc, true)?;
                self.cores[number].registers.pointers[2] = pointers[c];
            }
            Op::SetPcr => self.set_pcr(data[a], data[b])?,
            op => unreachable!("the interpreter runs {op:?} itself"),
        }
        if let Some(pointer) = result {
            self.interpreter(bus).set_pointer(a, pointer);
        }
        Ok(())
    }

    #[deny(clippy::wildcard_enum_match_arm, reason = "a new member needs a case")]
    pub(crate) fn control(&self, number: usize, control: Control) -> u32 {
        let (core, software) = (&self.cores[number], self.heap.software.as_ref());
        match control {
            Control::Core => number as u32,
            Control::Cores => software.map_or(self.cores.len() as u32, |software| software.program_cores),
            Control::Vector => core.vector,
            Control::Epc => core.epc,
            Control::Cause => core.cause,
            Control::Detail => core.detail,
            Control::Timer => {
                core.deadline.map_or(0, |deadline| deadline.saturating_sub(self.schedule.ticks()) as u32)
            }
            Control::AllocTop => core.window.top,
            Control::AllocLimit => core.window.limit,
            Control::StaticTop => self.statics.top,
            Control::HeapBytes => self.heap.wanted_bytes,
            Control::Started => self.started_cores(),
            Control::Interrupted => core.collector.stay.map_or(0, |stay| stay.interrupted as u32),
            Control::Barriers => core.collector.barriers.into(),
            Control::AllocZeroed => core.collector.alloc_zeroed.into(),
            Control::AllocLists => core.collector.alloc_lists,
            Control::AllocPace => core.collector.alloc_pace,
            Control::StackBounds => core.collector.stack_bounds.into(),
            _ => unreachable!("`getc` knows no other register"),
        }
    }

    fn set_control(&mut self, control: Control, value: u32) -> Result<(), Fault> {
        // The timer starts once this instruction has had its tick.
        let deadline = (value != 0).then_some(self.schedule.ticks() + 1 + u64::from(value));
        match control {
            Control::Vector => {
                self.core_mut().vector = if value == 0 { 0 } else { self.program.jump_target(value)? }
            }
            Control::Epc => self.core_mut().epc = value,
            Control::Cause => self.core_mut().cause = value,
            Control::Detail => self.core_mut().detail = value,
            Control::Timer => (self.core_mut().deadline, self.core_mut().timer_pending) = (deadline, false),
            _ if self.set_collector_control(control, value) => {}
            _ => return Err(bad_operand(value)),
        }
        Ok(())
    }

    #[deny(clippy::wildcard_enum_match_arm, reason = "a new member needs a case")]
    fn pointer_control(&mut self, control: PointerControl) -> &mut u32 {
        let core = self.core_mut();
        match control {
            PointerControl::UserStack => &mut core.user_stack,
            PointerControl::Pending => &mut core.pending,
            PointerControl::FaultObject => &mut core.fault_object,
            _ => unreachable!("`getc.p` and `setc.p` know no other register"),
        }
    }
}
