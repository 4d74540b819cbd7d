//! The settings of the machine that compiled code is specialised to.

use crate::observers::Observers;
use crate::state::State;

/// Compiled code is only right for one value of this, and is dropped when that changes.
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
pub(crate) struct Settings {
    /// The groups of instructions that RPA counts down, a bit for each.
    pub profiled: u32,
    /// Those of which every instruction makes a record.
    pub recorded: u32,
    /// Whether a software collector uses these control registers on any core.
    pub alloc_lists: bool,
    pub stack_bounds: bool,
}

impl Settings {
    pub fn of(state: &State, observers: &Observers) -> Self {
        let software = state.heap.software.as_ref();
        Self {
            profiled: observers.rpa.enabled(),
            recorded: observers.rpa.always(),
            alloc_lists: software.is_some_and(|software| software.has_lists),
            stack_bounds: software.is_some_and(|software| software.has_bounds),
        }
    }
}
