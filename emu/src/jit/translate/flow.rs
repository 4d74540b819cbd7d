//! Branches, calls and returns.

use cranelift_codegen::ir::condcodes::IntCC;
use cranelift_codegen::ir::types::{I32, I64};
use cranelift_codegen::ir::{self, InstBuilder, JumpTableData, Value};
use tagfree_isa::layout::{CODE_BASE, WORD};
use tagfree_isa::{Area, Instruction, Register};

use super::Translator;
use crate::jit::frame::{MARGIN, STEP, TABLE, TABLE_SCALE, UNWIND, field};
use crate::jit::gates;
use crate::jit::loops::RegisterSet;
use crate::jit::region::Edge;

/// The block, still to be written, for a call that came back to another place, and what the call gave.
struct Elsewhere {
    label: ir::Block,
    pc: Value,
    passed: gates::Passed,
}

impl Translator<'_> {
    /// Ends the current host block with a jump along the edge.
    pub(super) fn jump(&mut self, edge: Edge) {
        let index = match edge {
            Edge::Block(index) => index,
            Edge::Outside(pc) => {
                let target = self.word(pc);
                return self.jump_away(target);
            }
        };
        let target = &self.region.blocks[index];
        let deferred = self.deferred_in(target);
        self.flush(deferred);
        if target.predecessors.len() > 1 {
            self.pay();
            self.load(target.heads.map_or(deferred, |shape| shape.preloaded));
            self.facts.dirty = deferred;
        }
        let (label, facts) = &mut self.labels[index];
        match facts {
            Some(facts) => facts.meet(&self.facts),
            None => *facts = Some(self.facts.clone()),
        }
        self.builder.ins().jump(*label, &[]);
    }

    /// Ends the block with a choice among its successors, which `choose` makes given a label for each.
    fn fork(&mut self, instruction: &Instruction, choose: impl FnOnce(&mut Self, &[ir::Block])) {
        self.retire(instruction);
        // What a join needs is done before the choice, so that the edge to it can be a bare branch.
        self.flush(self.deferred_in(self.block));
        if self.block.next_blocks().any(|next| self.region.blocks[next].predecessors.len() > 1) {
            self.pay();
        }
        let labels: Vec<_> = self.block.successors.iter().map(|_| self.builder.create_block()).collect();
        choose(self, &labels);
        let facts = self.facts.clone();
        for (label, &edge) in labels.into_iter().zip(&self.block.successors) {
            self.facts = facts.clone();
            self.enter(label);
            self.jump(edge);
        }
    }

    pub(super) fn branch(&mut self, instruction: &Instruction, condition: IntCC, left: Value, right: Value) {
        self.fork(instruction, |this, labels| {
            let taken = this.builder.ins().icmp(condition, left, right);
            this.builder.ins().brif(taken, labels[0], &[], labels[1], &[]);
        });
    }

    pub(super) fn switch(&mut self, instruction: &Instruction, index: Value) {
        self.fork(instruction, |this, labels| {
            let mut rows: Vec<_> =
                labels.iter().map(|&label| this.builder.func.dfg.block_call(label, &[])).collect();
            let last = rows.pop().expect("a switch has a row");
            let table = this.builder.create_jump_table(JumpTableData::new(last, &rows));
            this.builder.ins().br_table(index, table);
        });
    }

    pub(super) fn check_code(&mut self, address: Value) {
        // Rotating makes a misaligned address a huge index.
        let offset = self.builder.ins().iadd_imm_s(address, -i64::from(CODE_BASE));
        let index = self.builder.ins().rotr_imm_u(offset, i64::from(WORD.ilog2()));
        self.leave_if_constant(IntCC::UnsignedGreaterThanOrEqual, index, self.program.length().into());
    }

    /// The host code for a guest address, with the state made ready for it.
    fn depart_to(&mut self, target: Value) -> (Value, gates::Passed) {
        self.flush(RegisterSet::default());
        self.pay();
        self.store_frame(target, field!(pc));
        let (base, target) = (self.base(), self.builder.ins().uextend(I64, target));
        let offset = self.builder.ins().imul_imm_u(target, i64::from(TABLE_SCALE));
        let slot = self.builder.ins().iadd(base, offset);
        (self.builder.ins().load(I64, self.flags.frame, slot, TABLE), self.passed())
    }

    pub(super) fn jump_away(&mut self, target: Value) {
        let (code, passed) = self.depart_to(target);
        self.builder.ins().return_call_indirect(self.signature, code, &passed);
    }

    pub(super) fn call(&mut self, instruction: &Instruction, target: Value) {
        let expected = self.word(self.pc + WORD);
        self.push(Area::Data(4), expected);
        self.retire(instruction);
        let (code, passed) = self.depart_to(target);
        let elsewhere = self.call_host(code, passed);
        self.enter(elsewhere.label);
        self.builder.ins().return_(&gates::pack_results(elsewhere.pc, elsewhere.passed));
    }

    /// Has the interpreter run the current instruction, and goes on from there.
    pub(super) fn step(&mut self) {
        self.flush(RegisterSet::default());
        self.pay();
        let pc = self.word(self.pc | STEP);
        self.store_frame(pc, field!(pc));
        let (gate, passed) = (self.load_frame(I64, field!(resume_gate)), self.passed());
        let Elsewhere { label, pc, passed } = self.call_host(gate, passed);

        let (onward, unwind) = (self.builder.create_block(), self.builder.create_block());
        self.enter(label);
        let stopped = self.builder.ins().icmp_imm_u(IntCC::Equal, pc, i64::from(UNWIND));
        self.builder.ins().brif(stopped, unwind, &[], onward, &[]);
        self.enter(unwind);
        self.builder.ins().return_(&gates::pack_results(pc, passed));
        self.enter(onward);
        self.receive(passed);
        self.jump_away(pc);
    }

    /// Calls host code that is expected to come back to the next instruction, and goes on there if it does.
    fn call_host(&mut self, code: Value, passed: gates::Passed) -> Elsewhere {
        let call = self.builder.ins().call_indirect(self.signature, code, &passed);
        let (pc, passed) = gates::unpack_results(self.builder.inst_results(call));
        let label = self.builder.create_block();
        let Some(&next) = self.block.successors.first() else {
            self.builder.ins().jump(label, &[]);
            return Elsewhere { label, pc, passed };
        };
        let back = self.builder.create_block();
        self.builder.set_cold_block(label);
        let surprised = self.builder.ins().icmp_imm_u(IntCC::NotEqual, pc, i64::from(self.pc + WORD));
        self.builder.ins().brif(surprised, label, &[], back, &[]);
        self.enter(back);
        self.receive(passed);
        self.facts.unchecked = MARGIN as u32;
        self.jump(next);
        Elsewhere { label, pc, passed }
    }

    pub(super) fn ret(&mut self, instruction: &Instruction) {
        let place = self.below_top(Area::Data(4), WORD);
        let target = self.builder.ins().load(I32, place.flags, place.address, place.offset);
        self.check_code(target);
        self.move_stack_index(Register::DSIX, -(WORD as i32));
        self.retire(instruction);
        self.flush(RegisterSet::default());
        self.pay();
        let results = gates::pack_results(target, self.passed());
        self.builder.ins().return_(&results);
    }
}
