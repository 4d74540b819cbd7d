//! Runs a machine a step at a time, and tells what each step did.

use tagfree_emu::inspect::{Events, Inspector, Triggers};
use tagfree_emu::{Fault, Host, Machine, Stop};
use tagfree_isa::Register;

use crate::view::all_registers;

/// A step that has been taken.
#[derive(Clone, Debug)]
pub struct Step {
    /// The instructions that had been completed before it.
    pub instructions: u64,
    /// Its core, if the machine has several.
    pub core: Option<usize>,
    /// The address of its instruction.
    pub pc: u32,
    /// What it did.
    pub effect: Effect,
}

/// What a step did.
#[derive(Clone, Debug)]
pub enum Effect {
    /// The instruction gave these registers these new values.
    Changed(Vec<(Register, u64)>),
    /// It faulted.
    Fault(Fault),
    /// It has yet to complete.
    NotCompleted,
}

/// Runs the machine to its end, or to `limit` instructions. If `on_step` fails, its output counts as closed.
pub fn run<E>(
    machine: &mut Machine,
    host: &mut dyn Host,
    limit: u64,
    mut on_step: impl FnMut(&Step) -> Result<(), E>,
) -> Stop {
    let (mut inspector, mut triggers) = (Inspector::new(machine), Triggers::default());
    triggers.faults = true;
    while inspector.end().is_none() && inspector.instructions() < limit {
        if on_step(&step(&mut inspector, host, &triggers).1).is_err() {
            return Stop::OutputClosed;
        }
    }
    inspector.end().cloned().unwrap_or(Stop::Limit)
}

pub(crate) fn step(inspector: &mut Inspector, host: &mut dyn Host, triggers: &Triggers) -> (Events, Step) {
    let (core, instructions) = (inspector.machine().current_core(), inspector.instructions());
    let before = inspector.core(core);
    let events = inspector.watch(host, inspector.steps() + 1, triggers);

    let effect = match (events.fault, inspector.end()) {
        (Some(fault), _) | (_, Some(&Stop::Fault(fault))) => Effect::Fault(fault),
        _ if inspector.instructions() == instructions => Effect::NotCompleted,
        _ => {
            let after = inspector.core(core).registers;
            let values = all_registers().map(|register| (register, after.get(register)));
            Effect::Changed(
                values.filter(|&(register, value)| before.registers.get(register) != value).collect(),
            )
        }
    };
    (events, Step { instructions, core: (inspector.cores() > 1).then_some(core), pc: before.pc, effect })
}
