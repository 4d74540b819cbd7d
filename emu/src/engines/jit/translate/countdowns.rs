//! RPA's sampling: each profiled instruction counts down, and the interpreter runs the one that is due.

use cranelift_codegen::ir::condcodes::IntCC;
use cranelift_codegen::ir::types::I32;
use cranelift_codegen::ir::{InstBuilder, Value};
use cranelift_frontend::{FunctionBuilder, Variable};
use tagfree_isa::Instruction;
use tagfree_isa::rpa::Group;

use super::Translator;
use crate::engines::jit::frame::field;

pub(super) struct Countdowns {
    /// A bit for each group that is counted.
    groups: u32,
    /// The commonest of them in the region is counted in a host register. The others are in the frame.
    held: Option<(Group, Variable)>,
}

impl Countdowns {
    pub fn new<'a>(
        builder: &mut FunctionBuilder,
        groups: u32,
        instructions: impl Iterator<Item = &'a Instruction>,
    ) -> Self {
        let mut countdowns = Self { groups, held: None };
        let mut counts = [0; Group::COUNT];
        for instruction in instructions.filter(|instruction| countdowns.counts(instruction)) {
            counts[Group::of(instruction).index()] += 1;
        }
        let commonest =
            Group::all().filter(|group| counts[group.index()] > 0).max_by_key(|group| counts[group.index()]);
        countdowns.held = commonest.map(|group| (group, builder.declare_var(I32)));
        countdowns
    }

    pub fn counts(&self, instruction: &Instruction) -> bool {
        self.groups >> Group::of(instruction).index() & 1 != 0
    }

    fn variable(&self, group: Group) -> Option<Variable> {
        self.held.filter(|&(held, _)| held == group).map(|(_, variable)| variable)
    }
}

fn offset(group: Group) -> i32 {
    field!(countdowns) + (group.index() * size_of::<u32>()) as i32
}

impl Translator<'_> {
    fn countdown(&mut self, group: Group) -> Value {
        match self.countdowns.variable(group) {
            Some(variable) => self.builder.use_var(variable),
            None => self.load_frame(I32, offset(group)),
        }
    }

    pub(super) fn leave_if_due(&mut self, instruction: &Instruction) {
        if self.countdowns.counts(instruction) {
            let countdown = self.countdown(Group::of(instruction));
            // `count_down` makes the same subtraction, and so shares this one.
            let left = self.builder.ins().iadd_imm_s(countdown, -1);
            self.leave_if_constant(IntCC::Equal, left, 0);
        }
    }

    pub(super) fn count_down(&mut self, instruction: &Instruction) {
        if self.countdowns.counts(instruction) {
            let group = Group::of(instruction);
            let countdown = self.countdown(group);
            let countdown = self.builder.ins().iadd_imm_s(countdown, -1);
            if let Some(variable) = self.countdowns.variable(group) {
                self.builder.def_var(variable, countdown);
            } else {
                self.store_frame(countdown, offset(group));
                self.commit();
            }
        }
    }

    pub(super) fn load_held_countdown(&mut self) {
        if let Some((group, variable)) = self.countdowns.held {
            let countdown = self.load_frame(I32, offset(group));
            self.builder.def_var(variable, countdown);
        }
    }

    /// Its place in the frame and its value, which must be stored there before the region is left.
    pub(super) fn held_countdown(&mut self) -> Option<(i32, Value)> {
        self.countdowns.held.map(|(group, variable)| (offset(group), self.builder.use_var(variable)))
    }
}
