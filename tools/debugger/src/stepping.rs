//! Where `step`, `next`, `finish` and their kin end, as tests that any instruction can be put to.
//!
//! The tests count no calls and keep no state, so they serve backwards as well, and across exceptions. A call
//! is known by its stack and by how high that was when the call began.

use std::cmp::Ordering;

use tagfree_emu::Registers;
use tagfree_isa::layout::WORD;
use tagfree_isa::{Effect, Register};

use super::program::Program;
use super::search::{Direction, Goal};
use super::view::View;
use crate::error::{Error, Result};

/// The call that a step starts in.
#[derive(Clone, Copy)]
struct StackPosition {
    stack: u64,
    pc: u32,
    dsix: u32,
}

impl StackPosition {
    fn new(pc: u32, registers: &Registers) -> Self {
        Self { stack: registers.get(Register::STACK), pc, dsix: registers.get(Register::DSIX) as u32 }
    }

    /// Whether another call is deeper, or `None` if it is on another stack.
    fn depth_of(self, other: Self, program: &Program) -> Option<Ordering> {
        let base =
            |position: Self| Some(position.dsix.wrapping_sub(program.unwinder.extent(position.pc).bytes?));
        (self.stack == other.stack).then(|| match (base(other), base(self)) {
            (Some(other), Some(own)) => other.cmp(&own),
            _ if program.symbols.at(other.pc) == program.symbols.at(self.pc) => Ordering::Equal,
            _ => other.dsix.cmp(&self.dsix),
        })
    }
}

fn goal<'g>(place: impl Fn(usize, u32, &Registers) -> bool + 'g) -> Goal<'g> {
    Goal { place: Some(Box::new(place)), ..Goal::default() }
}

/// The core's `count`th instruction from now.
pub fn instructions(view: &View, direction: Direction, count: u64) -> Goal<'static> {
    let (machine, own) = (view.machine, view.core);
    if machine.cores() == 1 {
        let step = match direction {
            Direction::Forwards => machine.steps().checked_add(count),
            Direction::Backwards => machine.steps().checked_sub(count),
        };
        return Goal { step, ..Goal::default() };
    }
    // A core that waits for its turn first comes to the instruction that it is already at.
    let waits = direction == Direction::Forwards && machine.machine().current_core() != own;
    Goal { skip: count - 1 + u64::from(waits), ..goal(move |core, _, _| core == own) }
}

/// Whether a core leaves its stack at an instruction, perhaps never to come back to it.
fn leaves_stack(program: &Program, pc: u32) -> bool {
    matches!(program.unwinder.effect(pc), Some(Effect::Resume | Effect::SwapStack))
}

/// The next instruction that is not in a call or a handler.
pub fn instruction_over_calls<'a>(program: &'a Program<'a>, view: &View, direction: Direction) -> Goal<'a> {
    let state = view.machine.core(view.core);
    if direction == Direction::Forwards && leaves_stack(program, state.pc) {
        return instructions(view, direction, 1);
    }
    let start = StackPosition::new(state.pc, &state.registers);
    let place = goal(move |_, pc, registers| {
        start.depth_of(StackPosition::new(pc, registers), program).is_some_and(Ordering::is_le)
    });
    Goal { skip: instructions(view, direction, 1).skip, ..place }
}

/// Forwards the next line, and backwards the start of a line. `enters` lets that be in a call.
pub fn line<'a>(program: &'a Program<'a>, view: &View, direction: Direction, enters: bool) -> Goal<'a> {
    let (state, own_core) = (view.machine.core(view.core), view.core);
    let (start, library) = (StackPosition::new(state.pc, &state.registers), program.is_library(state.pc));
    let from = program.step_line(state.pc, library, usize::MAX);
    if from.is_none() && !program.is_java() {
        return if enters {
            instructions(view, direction, 1)
        } else {
            instruction_over_calls(program, view, direction)
        };
    }
    let max_depth = from.filter(|_| !enters).map_or(usize::MAX, |position| position.depth);
    // In Java another stack is another thread, or the scheduler. In assembly it is a handler, or a task.
    let follows_core = !program.is_java() && (enters || leaves_stack(program, state.pc));
    goal(move |core, pc, registers| {
        let depth = start.depth_of(StackPosition::new(pc, registers), program);
        let may_stop = match depth {
            _ if from.is_none() => true,
            Some(depth) => enters || depth.is_le(),
            None => follows_core && core == own_core,
        };
        may_stop
            && match direction {
                Direction::Backwards => program.starts_step_line(pc, library, max_depth),
                Direction::Forwards => program
                    .step_line(pc, library, max_depth)
                    .is_some_and(|position| Some(position) != from || depth != Some(Ordering::Equal)),
            }
    })
}

/// The first instruction outside the selected frame, in either direction.
pub fn leave_frame<'a>(program: &'a Program<'a>, view: &View) -> Result<Goal<'a>> {
    let frame = view.selected_frame()?;
    let (activation, inlining) = (frame.activation, frame.inlining);
    let start =
        StackPosition { stack: activation.stack.address.into(), pc: activation.pc, dsix: activation.dsix };
    let caller = activation.caller(program, view.machine);
    if caller.is_none() && inlining == 0 {
        return Err(Error::NoCaller);
    }
    let base = caller.map_or(0, |caller| caller.dsix + WORD);
    // An exception cuts the stack back in the runtime's assembly, before it gets to a handler.
    let is_java = caller.is_some_and(|caller| program.is_compiled(caller.pc));
    Ok(goal(move |_, pc, registers| {
        let here = StackPosition::new(pc, registers);
        let has_returned = here.stack == start.stack && here.dsix < base;
        let is_outside =
            || start.depth_of(here, program) == Some(Ordering::Equal) && program.levels(pc).len() <= inlining;
        has_returned && (!is_java || program.is_compiled(pc)) || inlining > 0 && is_outside()
    }))
}

/// Any of some instructions, on any core.
pub fn addresses(addresses: Vec<u32>) -> Goal<'static> {
    goal(move |_, pc, _| addresses.contains(&pc))
}
