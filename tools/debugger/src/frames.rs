//! The calls under way on a core.

use tagfree_emu::inspect::{Inspector, Object};
use tagfree_isa::layout::WORD;
use tagfree_isa::{Control, PointerControl, Register};

use super::program::{Level, Program};

/// One call of a function that has code of its own.
#[derive(Clone, Copy)]
pub struct Activation {
    /// The next instruction, or in a caller the `call`.
    pub pc: u32,
    /// The stack that it runs on.
    pub stack: Object,
    /// The height of the stack's pointer area while it runs, if that is known.
    pub psix: Option<u32>,
    /// The height of the data area.
    pub dsix: u32,
    /// Whether a trap, a fault or an interrupt took the core from here to the supervisor.
    pub is_interrupted: bool,
}

/// One call under way, as the source has it.
pub struct Frame<'a> {
    /// The call whose code runs it.
    pub activation: Activation,
    /// Its function and line.
    pub level: Level<'a>,
    /// The number of frames outside it that share its activation, because it was inlined.
    pub inlining: usize,
}

impl Activation {
    fn on_top(pc: u32, stack: Object) -> Self {
        Self { pc, stack, psix: Some(stack.pi), dsix: stack.delta, is_interrupted: false }
    }

    pub(crate) fn caller(&self, program: &Program, machine: &Inspector) -> Option<Self> {
        let word = |offset| Some(machine.read(self.stack.data(offset, WORD as u8)?) as u32);
        let (pc, dsix) = program.unwinder.caller(self.pc, self.dsix, word)?;
        let psix = self.psix.and_then(|psix| psix.checked_sub(program.unwinder.extent(self.pc).pointers?));
        Some(Self { pc, psix, dsix, stack: self.stack, is_interrupted: false })
    }
}

/// The frames of a core, innermost first. Those of a handler are followed by those that it interrupted.
pub fn frames<'a>(
    program: &Program<'a>,
    machine: &Inspector,
    core: usize,
) -> impl Iterator<Item = Frame<'a>> {
    let state = machine.core(core);
    let running = machine.object(state.registers.get(Register::STACK) as u32);
    let epc = machine.control(core, Control::Epc);
    let is_handler = state.supervisor && machine.control(core, Control::Cause) != 0;
    let interrupted = machine.object(machine.pointer_control(core, PointerControl::UserStack));
    let interrupted = interrupted.filter(|_| is_handler && program.unwinder.contains(epc));
    let tops = [
        running.map(|stack| Activation::on_top(state.pc, stack)),
        interrupted.map(|stack| Activation { is_interrupted: true, ..Activation::on_top(epc, stack) }),
    ];
    let calls =
        move |top| std::iter::successors(top, move |inner: &Activation| inner.caller(program, machine));
    tops.into_iter().flat_map(calls).flat_map(|activation| {
        let levels = program.levels(activation.pc).into_iter().rev().enumerate().rev();
        levels.map(move |(inlining, level)| Frame { activation, level, inlining })
    })
}
