//! The ways out of a region, to the interpreter.
//!
//! An exit need not be at the instruction whose check failed. It may be at any earlier one, as long as
//! nothing has been written to memory since: the interpreter just runs those instructions again. So the
//! checks between two stores share an exit, and a register that is overwritten between them is never stored.

use cranelift_codegen::ir::condcodes::IntCC;
use cranelift_codegen::ir::types::{I8, I64};
use cranelift_codegen::ir::{self, InstBuilder, Value};
use tagfree_isa::Register;

use super::{Next, Translator};
use crate::engines::jit::frame::{DEPTH_SHIFT, HANDED_OVER, Reason, field};
use crate::engines::jit::gates::{self, FIRST_METER, Passed};
use crate::engines::jit::meters::Costs;
use crate::engines::jit::totals::Passages;
use crate::observers::timing::Hazards;

/// The state before one instruction. Its code is written last.
pub(super) struct Exit {
    label: ir::Block,
    next: Next,
    /// The inlined calls that it is within.
    depth: u8,
    unpaid: Costs,
    untallied: Passages,
    passed: Passed,
    dirty: Vec<(Register, Value)>,
    hazards: Option<Hazards>,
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
        self.exits.push(Exit {
            label,
            next,
            depth: self.block.depth,
            unpaid: self.facts.unpaid,
            untallied: self.facts.untallied.clone(),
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

    /// Each exit stores its state by itself. Passing that on in registers would tie all the exits' values together,
    /// and leave Cranelift little choice of registers on the usual paths.
    pub(super) fn write_exits(&mut self) {
        let hand_over = self.cold_label();
        let base = self.builder.append_block_param(hand_over, I64);
        for Exit { label, next, depth, unpaid, untallied, mut passed, dirty, hazards } in
            std::mem::take(&mut self.exits)
        {
            self.enter(label);
            self.tally(untallied);
            for (register, value) in dirty {
                self.store_register(passed[0], register, value);
            }
            if let Some(hazards) = hazards {
                self.store_hazards(passed[0], hazards);
            }
            passed[1] = self.builder.ins().iadd_imm_s(passed[1], -i64::from(unpaid.instructions));
            for (value, &meter) in passed[FIRST_METER..].iter_mut().zip(self.convention.meters) {
                *value = self.add_lanes(*value, meter, &unpaid.lanes);
            }
            gates::store(&mut self.builder, &passed, self.convention.meters);
            let pc = self.address_of(next);
            let request =
                self.builder.ins().bor_imm_u(pc, i64::from(u32::from(depth) << DEPTH_SHIFT | HANDED_OVER));
            self.builder.ins().store(self.flags.frame, request, passed[0], field!(pc));
            self.builder.ins().jump(hand_over, &[passed[0].into()]);
        }

        self.enter(hand_over);
        let entry = self.word(self.region.entry());
        self.builder.ins().store(self.flags.frame, entry, base, field!(region));
        let gate = self.builder.ins().load(I64, self.flags.frame, base, field!(hand_over_gate));
        let signature = self.builder.import_signature(self.convention.hand_over_signature());
        self.builder.ins().return_call_indirect(signature, gate, &[base]);
    }
}
