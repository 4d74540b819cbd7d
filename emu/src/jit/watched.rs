//! The settings of the machine that compiled code is specialised to.

use crate::Machine;

/// Compiled code is only right for one value of this, and is dropped when that changes.
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
pub(super) struct Watched {
    /// The groups of instructions that RPA counts down, a bit for each.
    pub profiled: u32,
    /// Those of which every instruction makes a record.
    pub recorded: u32,
    /// Whether a software collector uses these control registers on any core.
    pub alloc_lists: bool,
    pub stack_bounds: bool,
}

impl Watched {
    pub fn on(machine: &Machine) -> Self {
        let software = machine.heap.software.as_ref();
        Self {
            profiled: machine.rpa.enabled(),
            recorded: machine.rpa.always(),
            alloc_lists: software.is_some_and(|software| software.has_lists),
            stack_bounds: software.is_some_and(|software| software.has_bounds),
        }
    }
}
