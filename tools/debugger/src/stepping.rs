//! Where `step`, `next`, `finish` and their kin end, as tests that any instruction can be put to.
//!
//! The tests count no calls and keep no state, so they serve backwards as well, and across exceptions. A call
//! is known by its stack and by how high that was when the call began.
//!
//! Compiled code cannot put each instruction to a test. So each goal also tells when its test is sure to fail for a
//! while, as it does throughout a call that is being stepped over.

use std::cell::{OnceCell, RefCell};
use std::cmp::Ordering;
use std::collections::{BTreeMap, BTreeSet};
use std::ops::Range;
use std::rc::Rc;
use std::sync::Arc;

use tagfree_emu::Registers;
use tagfree_emu::inspect::Quiet;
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

    /// `d2` as it was when the call began, with its return address.
    fn base(self, program: &Program) -> Option<u32> {
        Some(self.dsix.wrapping_sub(program.unwinder.extent(self.pc).bytes?))
    }

    /// Whether another call is deeper, or `None` if it is on another stack.
    fn depth_of(self, other: Self, program: &Program) -> Option<Ordering> {
        (self.stack == other.stack).then(|| match (other.base(program), self.base(program)) {
            (Some(other), Some(own)) => other.cmp(&own),
            _ if program.symbols.at(other.pc) == program.symbols.at(self.pc) => Ordering::Equal,
            _ => other.dsix.cmp(&self.dsix),
        })
    }
}

fn goal<'g>(
    place: impl Fn(usize, u32, &Registers) -> bool + 'g,
    quiet: impl Fn(usize, u32, &Registers) -> Option<Quiet> + 'g,
) -> Goal<'g> {
    Goal { place: Some(Box::new(place)), quiet: Some(Box::new(quiet)), ..Goal::default() }
}

/// A goal that lies on the stack of `start`, and in no deeper call.
fn goal_outside_calls<'a>(
    program: &'a Program<'a>,
    start: StackPosition,
    is_goal: impl Fn(StackPosition) -> bool + 'a,
) -> Goal<'a> {
    let is_goal = Rc::new(is_goal);
    let (test, by_function) = (Rc::clone(&is_goal), RefCell::new(BTreeMap::new()));
    let quiet = move |_, pc, registers: &Registers| {
        let here = StackPosition::new(pc, registers);
        let Some(depth) = start.depth_of(here, program) else { return Some(Quiet::above(0)) };
        let base = start.base(program).and(here.base(program))?;
        if depth != Ordering::Equal {
            return depth.is_gt().then(|| Quiet::above(base));
        }
        let function = program.symbols.at(pc)?;
        let code = function.address..function.address.saturating_add(function.size).max(pc + WORD);
        let may_be_goal = |pc| match program.unwinder.extent(pc).bytes {
            Some(bytes) => test(StackPosition { pc, dsix: base + bytes, ..here }),
            None => true,
        };
        let mut by_function = by_function.borrow_mut();
        let exceptions = by_function
            .entry((code.start, code.end))
            .or_insert_with(|| exceptions(program, code, may_be_goal));
        Some(Quiet::above(base).except(Arc::clone(exceptions)))
    };
    goal(move |_, pc, registers| is_goal(StackPosition::new(pc, registers)), quiet)
}

/// Of the instructions that some `code` leads to without a call or a return, those that may be the goal, and those
/// that jump to where nobody knows.
fn exceptions(program: &Program, code: Range<u32>, may_be_goal: impl Fn(u32) -> bool) -> Arc<[u32]> {
    let mut pending =
        Vec::from_iter(code.step_by(WORD as usize).take_while(|&pc| program.unwinder.contains(pc)));
    let (mut seen, mut exceptions) = (BTreeSet::new(), BTreeSet::new());
    while let Some(pc) = pending.pop() {
        let Some(instruction) = program.unwinder.instruction(pc).filter(|_| seen.insert(pc)) else {
            continue;
        };
        if may_be_goal(pc) || instruction.effect() == Effect::Jump && instruction.direct_target(pc).is_none()
        {
            exceptions.insert(pc);
        } else {
            pending.extend(instruction.successors(pc));
        }
    }
    exceptions.into_iter().collect()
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
    let place = goal(move |core, _, _| core == own, move |core, _, _| (core != own).then(|| Quiet::above(0)));
    Goal { skip: count - 1 + u64::from(waits), ..place }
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
    let place = goal_outside_calls(program, start, move |here| {
        start.depth_of(here, program).is_some_and(Ordering::is_le)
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
    let is_new_line = move |pc, depth| match direction {
        Direction::Backwards => program.starts_step_line(pc, library, max_depth),
        Direction::Forwards => program
            .step_line(pc, library, max_depth)
            .is_some_and(|position| Some(position) != from || depth != Some(Ordering::Equal)),
    };
    if from.is_some() && !enters && !follows_core {
        return goal_outside_calls(program, start, move |here| {
            let depth = start.depth_of(here, program);
            depth.is_some_and(Ordering::is_le) && is_new_line(here.pc, depth)
        });
    }
    let place = move |core, pc, registers: &Registers| {
        let depth = start.depth_of(StackPosition::new(pc, registers), program);
        let may_stop = match depth {
            _ if from.is_none() => true,
            Some(depth) => enters || depth.is_le(),
            None => follows_core && core == own_core,
        };
        may_stop && is_new_line(pc, depth)
    };
    let with_lines = OnceCell::<Arc<[u32]>>::new();
    goal(place, move |_, _, _| {
        let find = || program.unwinder.addresses().filter(|&pc| is_new_line(pc, None)).collect();
        Some(Quiet::above(0).except(Arc::clone(with_lines.get_or_init(find))))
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
    let has_returned = move |here: StackPosition| {
        here.stack == start.stack && here.dsix < base && (!is_java || program.is_compiled(here.pc))
    };
    if inlining > 0 {
        let is_outside = move |here: StackPosition| {
            start.depth_of(here, program) == Some(Ordering::Equal)
                && program.levels(here.pc).len() <= inlining
        };
        return Ok(goal_outside_calls(program, start, move |here| has_returned(here) || is_outside(here)));
    }
    let quiet = move |_, pc, registers: &Registers| match StackPosition::new(pc, registers) {
        here if here.stack != start.stack => Some(Quiet::above(0)),
        here => (here.dsix >= base).then(|| Quiet::above(base)),
    };
    Ok(goal(move |_, pc, registers| has_returned(StackPosition::new(pc, registers)), quiet))
}

/// Any of some instructions, on any core.
pub fn addresses(addresses: Vec<u32>) -> Goal<'static> {
    Goal { addresses, ..Goal::default() }
}
