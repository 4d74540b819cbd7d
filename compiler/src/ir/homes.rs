//! Decides which of a body's local variables become values of the SSA form.
//!
//! Each of those may cost a parameter at every join, and a register's lifetime through every block. So in a
//! method where variables times steps is large, all but the busiest stay in the frame, and cost only their uses.

use std::cmp::Reverse;

use crate::bytecode::{Action, Body};

/// A body of at most so many steps has no variables in the frame.
pub(crate) const SMALL_BODY: usize = 1024;
/// Nor has one with at most so many variables. In any other, so many become values.
const BUSIEST: usize = 64;
const MAX_VARIABLES_TIMES_STEPS: usize = 1 << 19;

#[derive(Clone, Copy)]
pub(super) enum Home {
    Unused,
    /// Its number among the variables that become values.
    Value(usize),
    Frame,
}

pub(super) struct Homes {
    by_slot: Vec<Home>,
    /// How many variables become values.
    pub values: usize,
    pub any_in_frame: bool,
}

impl Homes {
    pub fn new(body: &Body) -> Self {
        let mut uses = vec![0u32; body.locals as usize];
        for step in &body.steps {
            if let Action::Load(slot, _) | Action::Store(slot, _) = step.action {
                uses[slot as usize] += 1;
            }
        }
        let mut slots = Vec::from_iter((0..uses.len()).filter(|&slot| uses[slot] > 0));
        let (mut by_slot, steps) = (vec![Home::Unused; uses.len()], body.steps.len());
        let any_in_frame = steps > SMALL_BODY && slots.len() > BUSIEST.max(MAX_VARIABLES_TIMES_STEPS / steps);
        if any_in_frame {
            slots.sort_by_key(|&slot| Reverse(uses[slot]));
            slots.drain(BUSIEST..).for_each(|slot| by_slot[slot] = Home::Frame);
        }
        slots.iter().enumerate().for_each(|(number, &slot)| by_slot[slot] = Home::Value(number));
        Self { by_slot, values: slots.len(), any_in_frame }
    }

    pub fn of(&self, slot: u32) -> Home {
        self.by_slot[slot as usize]
    }

    /// The number of a variable that becomes values.
    pub fn number(&self, slot: u32) -> Option<usize> {
        if let Home::Value(number) = self.of(slot) { Some(number) } else { None }
    }
}
