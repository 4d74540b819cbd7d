//! Calls of [hooks](crate::engines::jit::hooks).

use cranelift_codegen::ir::condcodes::IntCC;
use cranelift_codegen::ir::types::{I32, I64};
use cranelift_codegen::ir::{self, InstBuilder, Value};
use tagfree_isa::Register;

use super::Translator;
use crate::engines::jit::frame::{field, register_offset};
use crate::engines::jit::hooks::{Hook, REFUSED, Site, Task};
use crate::engines::jit::meters::{Count, Meter};

impl Translator<'_> {
    /// `begun` is the cycles of the current instruction that are among the unpaid costs already.
    pub(super) fn call_hook(&mut self, task: Task, detail: u8, begun: u32, operands: &[Value]) {
        let unpaid = self.facts.unpaid.lanes[Count::Cycles].wrapping_sub(begun);
        let site = Site::new(detail, self.issue.stall, self.issue.is_barrier, unpaid);
        let (driver, site) = (self.load_frame(I64, field!(driver)), self.long(site.to_bits()));
        let clock = match self.convention.meters.iter().position(|&meter| meter == Meter::CLOCK) {
            Some(position) => {
                let meter = self.builder.use_var(self.meters[position]);
                self.builder.ins().extractlane(meter, Count::Cycles as u8)
            }
            None => self.word(0),
        };
        // An operand that the task does not have may be anything.
        let mut arguments = [driver, site, site, site, site, clock];
        for (argument, &operand) in arguments[2..].iter_mut().zip(operands) {
            let is_narrow = self.builder.func.dfg.value_type(operand) != I64;
            *argument = if is_narrow { self.builder.ins().uextend(I64, operand) } else { operand };
        }
        let hook = self.load_frame(I64, field!(hooks) + (task as usize * size_of::<Hook>()) as i32);
        self.builder.ins().call_indirect(self.hook_signature, hook, &arguments);
        self.commit();
    }

    /// Has the current instruction read the clock or a control register, or set that from `source`. Gives what it
    /// has read.
    pub(super) fn control(&mut self, source: Register) -> Value {
        self.catch_up();
        let operand = match source {
            Register::STACK => self.load_frame(I32, register_offset(source)),
            _ => self.get(source),
        };
        let (pc, fuel) = (self.word(self.pc), self.builder.use_var(self.fuel));
        let fuel = self.builder.ins().iadd_imm_s(fuel, -i64::from(self.facts.unpaid.instructions));
        self.call_hook(Task::Control, 0, 0, &[pc, operand, fuel]);
        let answer = self.load_given(I64, field!(answer));
        self.leave_if_constant(IntCC::Equal, answer, REFUSED);
        self.commit();
        answer
    }

    pub(super) fn cold_label(&mut self) -> ir::Block {
        let label = self.builder.create_block();
        self.builder.set_cold_block(label);
        label
    }

    pub(super) fn go_aside_if(&mut self, condition: IntCC, left: Value, right: Value, aside: ir::Block) {
        let (holds, rest) = (self.builder.ins().icmp(condition, left, right), self.builder.create_block());
        self.builder.ins().brif(holds, aside, &[], rest, &[]);
        self.enter(rest);
    }

    /// Has some code run out of line if a condition holds. That must neither load nor store a guest register.
    pub(super) fn seldom(&mut self, condition: Value, code: impl FnOnce(&mut Self)) {
        let (aside, rest) = (self.cold_label(), self.builder.create_block());
        self.builder.ins().brif(condition, aside, &[], rest, &[]);
        self.enter(aside);
        code(self);
        self.builder.ins().jump(rest, &[]);
        self.enter(rest);
    }
}
