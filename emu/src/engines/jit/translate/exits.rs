//! The ways out of a region, to the interpreter.
//!
//! An exit need not be at the instruction whose check failed. It may be at any earlier one, as long as
//! nothing has been written to memory since: the interpreter just runs those instructions again. So the
//! checks between two stores share an exit, and a register that is overwritten between them is never stored.

use cranelift_codegen::ir::condcodes::IntCC;
use cranelift_codegen::ir::types::{I8, I32, I64};
use cranelift_codegen::ir::{self, InstBuilder, Value};
use cranelift_frontend::FunctionBuilder;
use tagfree_isa::Register;

use super::{Next, Translator};
use crate::engines::jit::frame::{DEPTH_SHIFT, HANDED_OVER, Reason, field};
use crate::engines::jit::gates::{Convention, FIRST_METER, Passed, block_arguments};
use crate::engines::jit::meters::Costs;
use crate::observers::timing::Hazards;

/// The state before one instruction. Its code is written last.
struct Exit {
    label: ir::Block,
    next: Next,
    /// The inlined calls that it is within.
    depth: u8,
    unpaid: Costs,
    passed: Passed,
    dirty: Vec<(Register, Value)>,
    hazards: Option<Hazards>,
}

pub(super) struct Exits {
    each: Vec<Exit>,
    /// Returns, with the guest address and the [`Passed`] values that are its parameters.
    pub pass_on: ir::Block,
    /// Likewise, but jumps to the guest address.
    pub outside: ir::Block,
}

impl Exits {
    pub fn new(builder: &mut FunctionBuilder, convention: Convention) -> Self {
        let [pass_on, outside] = std::array::from_fn(|_| cold_block(builder, I32, convention));
        Self { each: Vec::new(), pass_on, outside }
    }
}

/// A block that takes one value, then the [`Passed`] ones.
pub(super) fn cold_block(
    builder: &mut FunctionBuilder,
    first: ir::Type,
    convention: Convention,
) -> ir::Block {
    let block = builder.create_block();
    builder.set_cold_block(block);
    for kind in [first].into_iter().chain(convention.types()) {
        builder.append_block_param(block, kind);
    }
    block
}

impl Translator<'_> {
    /// Memory has changed, so later checks need a new exit.
    pub(super) fn commit(&mut self) {
        self.facts.exit = None;
    }

    /// A block that hands over at or before the current instruction, which has had no effect yet.
    pub(super) fn exit(&mut self) -> ir::Block {
        if let Some(exit) = self.facts.exit {
            return exit;
        }
        self.flush(self.deferred_in(self.block));
        let label = self.exit_to(Next::At(self.pc));
        *self.facts.exit.insert(label)
    }

    /// A block that hands over with the state as it is now.
    pub(super) fn exit_to(&mut self, next: Next) -> ir::Block {
        let dirty = self.facts.dirty.iter().map(|register| (register, self.get_any(register))).collect();
        let hazards = match next {
            Next::At(pc) => self.hazards_at(pc),
            Next::Computed(_) => None,
        };
        let (label, passed) = (self.cold_label(), self.passed());
        self.exits.each.push(Exit {
            label,
            next,
            depth: self.block.depth,
            unpaid: self.facts.unpaid,
            passed,
            dirty,
            hazards,
        });
        label
    }

    /// Hands over between the current instruction, which is complete, and the next.
    pub(super) fn leave_after_if(&mut self, condition: Value, next: Next) {
        let (exit, rest) = (self.exit_to(next), self.builder.create_block());
        self.builder.ins().brif(condition, exit, &[], rest, &[]);
        self.enter(rest);
    }

    pub(super) fn address_of(&mut self, next: Next) -> Value {
        match next {
            Next::At(pc) => self.word(pc),
            Next::Computed(address) => address,
        }
    }

    pub(super) fn leave_if(&mut self, condition: Value) {
        let (exit, rest) = (self.exit(), self.builder.create_block());
        self.builder.ins().brif(condition, exit, &[], rest, &[]);
        self.enter(rest);
    }

    /// Likewise, for a check that covers instructions which may not be going to run. If it fails often, the region is
    /// compiled again without such checks.
    pub(super) fn leave_early_if(&mut self, condition: Value) {
        self.leave_with_reason_if(Reason::Doubt, condition);
    }

    pub(super) fn leave_with_reason_if(&mut self, reason: Reason, condition: Value) {
        let (exit, aside, rest) = (self.exit(), self.cold_label(), self.builder.create_block());
        self.builder.ins().brif(condition, aside, &[], rest, &[]);
        self.enter(aside);
        let reason = self.builder.ins().iconst(I8, reason as i64);
        self.store_frame(reason, field!(reason));
        self.builder.ins().jump(exit, &[]);
        self.enter(rest);
    }

    pub(super) fn leave_if_compare(&mut self, condition: IntCC, left: Value, right: Value) {
        let condition = self.builder.ins().icmp(condition, left, right);
        self.leave_if(condition);
    }

    pub(super) fn leave_if_constant(&mut self, condition: IntCC, left: Value, right: i64) {
        let condition = self.builder.ins().icmp_imm_s(condition, left, right);
        self.leave_if(condition);
    }

    /// Hands over in any case. What is translated after this never runs.
    pub(super) fn leave(&mut self) {
        let always = self.word(1);
        self.leave_if(always);
    }

    pub(super) fn write_exits(&mut self) {
        // Takes the guest address in the low half of its first parameter, and the unpaid count in the high half.
        let hand_over = cold_block(&mut self.builder, I64, self.convention);
        for Exit { label, next, depth, unpaid, mut passed, dirty, hazards } in
            std::mem::take(&mut self.exits.each)
        {
            self.enter(label);
            for (register, value) in dirty {
                self.store_register(passed[0], register, value);
            }
            if let Some(hazards) = hazards {
                self.store_hazards(passed[0], hazards);
            }
            for (value, &meter) in passed[FIRST_METER..].iter_mut().zip(self.convention.meters) {
                *value = self.add_lanes(*value, meter, &unpaid.lanes);
            }
            let known = i64::from(unpaid.instructions) << 32
                | i64::from(u32::from(depth) << DEPTH_SHIFT | HANDED_OVER);
            let packed = match next {
                Next::At(pc) => self.builder.ins().iconst(I64, known | i64::from(pc)),
                Next::Computed(pc) => {
                    let pc = self.builder.ins().uextend(I64, pc);
                    self.builder.ins().bor_imm_s(pc, known)
                }
            };
            self.builder.ins().jump(hand_over, &block_arguments(packed, &passed));
        }

        let (packed, mut passed) = self.enter_with_parameters(hand_over);
        let (pc, unpaid) =
            (self.builder.ins().ireduce(I32, packed), self.builder.ins().sshr_imm_u(packed, 32));
        passed[1] = self.builder.ins().isub(passed[1], unpaid);
        self.builder.ins().store(self.flags.frame, pc, passed[0], field!(pc));
        let entry = self.word(self.region.entry());
        self.builder.ins().store(self.flags.frame, entry, passed[0], field!(region));
        let gate = self.builder.ins().load(I64, self.flags.frame, passed[0], field!(resume_gate));
        self.builder.ins().return_call_indirect(self.signature, gate, &passed);

        let (pc, passed) = self.enter_with_parameters(self.exits.outside);
        let code = self.look_up(passed[0], pc);
        self.builder.ins().return_call_indirect(self.signature, code, &passed);

        let (pc, passed) = self.enter_with_parameters(self.exits.pass_on);
        self.convention.give_results(&mut self.builder, pc, &passed);
    }

    pub(super) fn enter_with_parameters(&mut self, label: ir::Block) -> (Value, Passed) {
        self.enter(label);
        let parameters = self.builder.block_params(label);
        (parameters[0], parameters[1..].to_vec())
    }
}
