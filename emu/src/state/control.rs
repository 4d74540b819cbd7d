//! The control registers, as `getc` and `setc` see them.

use tagfree_isa::{Control, PointerControl};

use super::State;
use super::core::Core;
use crate::stop::Fault;

impl State {
    #[deny(clippy::wildcard_enum_match_arm, reason = "a new member needs a case")]
    pub fn control(&self, number: usize, control: Control) -> u32 {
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

    pub fn set_control(&mut self, control: Control, value: u32) -> Result<(), Fault> {
        // The timer starts once this instruction has had its tick.
        let deadline = (value != 0).then_some(self.schedule.ticks() + 1 + u64::from(value));
        match control {
            Control::Vector => {
                self.core_mut().vector = if value == 0 { 0 } else { self.program.jump_target(value)? }
            }
            Control::Epc => self.core_mut().epc = value,
            Control::Cause => self.core_mut().cause = value,
            Control::Detail => self.core_mut().detail = value,
            Control::Timer => {
                (self.core_mut().deadline, self.core_mut().timer_pending) = (deadline, false);
                self.note_change_of_readiness();
            }
            _ if self.set_collector_control(control, value) => {}
            _ => return Err(Fault::bad_operand(value)),
        }
        Ok(())
    }
}

impl Core {
    #[deny(clippy::wildcard_enum_match_arm, reason = "a new member needs a case")]
    pub fn pointer_control(&mut self, control: PointerControl) -> &mut u32 {
        match control {
            PointerControl::UserStack => &mut self.user_stack,
            PointerControl::Pending => &mut self.pending,
            PointerControl::FaultObject => &mut self.fault_object,
            _ => unreachable!("`getc.p` and `setc.p` know no other register"),
        }
    }
}
