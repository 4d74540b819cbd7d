//! Branches, calls and returns.

use cranelift_codegen::ir::condcodes::{CondCode, IntCC};
use cranelift_codegen::ir::types::{I32, I64};
use cranelift_codegen::ir::{self, InstBuilder, JumpTableData, Value};
use tagfree_isa::layout::{CODE_BASE, WORD};
use tagfree_isa::{Area, Instruction, Register};

use super::exits::cold_block;
use super::timing::Transfer;
use super::{Next, Translator};
use crate::engines::jit::checks::AccessKind;
use crate::engines::jit::frame::{MARGIN, STEP, UNWIND, field};
use crate::engines::jit::gates::{self, block_arguments};
use crate::engines::jit::loops::RegisterSet;
use crate::engines::jit::region::Edge;

impl Translator<'_> {
    /// Ends the current host block with a jump along the edge.
    pub(super) fn jump(&mut self, edge: Edge) {
        let index = match edge {
            Edge::Block(index) => index,
            Edge::Outside(pc) => return self.jump_outside(pc),
        };
        let target = &self.region.blocks[index];
        let deferred = self.deferred_in(target);
        self.flush(deferred);
        if target.predecessors.len() > 1 {
            self.pay();
            self.load(target.heads.map_or(deferred, |shape| shape.preloaded));
            self.facts.dirty = deferred;
            self.commit();
        }
        let label = self.labels[index].0;
        if self.goes_back(edge) {
            if self.facts.unchecked > 0 {
                let from = (self.block, self.pc);
                (self.block, self.pc) = (target, target.addresses.start);
                self.check_fuel();
                (self.block, self.pc) = from;
            }
            self.builder.ins().jump(label, &[]);
            return;
        }
        if let Some(shape) = &target.heads {
            self.hoist_attributes(shape);
        }
        match &mut self.labels[index].1 {
            Some(facts) => facts.meet(&self.facts),
            facts => *facts = Some(self.facts.clone()),
        }
        self.builder.ins().jump(label, &[]);
    }

    fn goes_back(&self, edge: Edge) -> bool {
        matches!(edge, Edge::Block(index) if index <= self.index)
    }

    /// Ends the block with a choice among its successors, which `choose` makes given a label for each.
    fn fork(&mut self, instruction: &Instruction, choose: impl FnOnce(&mut Self, &[ir::Block])) {
        // What a join or a loop needs is done before the choice, so that the edge to it can be a bare branch.
        let joins = self.block.next_blocks().any(|next| self.region.blocks[next].predecessors.len() > 1);
        let loops = self.block.successors.iter().any(|&edge| self.goes_back(edge));
        if joins {
            self.flush(self.deferred_in(self.block));
            self.pay_ahead(instruction);
        }
        if loops {
            self.commit();
            let fuel = self.builder.use_var(self.fuel);
            self.leave_if_constant(IntCC::SignedLessThan, fuel, 0);
        }
        self.retire(instruction);
        if loops {
            self.facts.unchecked = 0;
        }
        let labels: Vec<_> = self.block.successors.iter().map(|_| self.builder.create_block()).collect();
        choose(self, &labels);
        let facts = self.facts.clone();
        for (label, &edge) in labels.into_iter().zip(&self.block.successors) {
            self.facts = facts.clone();
            self.enter(label);
            if let Edge::Outside(_) = edge {
                self.builder.set_cold_block(label);
            }
            self.follow_edge(instruction, edge);
        }
    }

    /// Completes an instruction that has been retired, on its way along one edge.
    pub(super) fn follow_edge(&mut self, instruction: &Instruction, edge: Edge) {
        let target = match edge {
            Edge::Block(index) => self.region.blocks[index].addresses.start,
            Edge::Outside(pc) => pc,
        };
        self.pass_control(instruction, Next::At(target));
        self.jump(edge);
    }

    pub(super) fn branch(&mut self, instruction: &Instruction, condition: IntCC, left: Value, right: Value) {
        // Cranelift puts the second target of a `brif` next, so that should be the usual one.
        let swap = self.goes_back(self.block.successors[0]) || self.block.usually_taken;
        self.fork(instruction, |this, labels| {
            let away =
                this.builder.ins().icmp(if swap { condition.complement() } else { condition }, left, right);
            this.builder.ins().brif(away, labels[usize::from(swap)], &[], labels[usize::from(!swap)], &[]);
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

    /// The checks of a computed target.
    pub(super) fn check_code(&mut self, address: Value) {
        // Rotating makes a misaligned address a huge index.
        let offset = self.builder.ins().iadd_imm_s(address, -i64::from(CODE_BASE));
        let index = self.builder.ins().rotr_imm_u(offset, i64::from(WORD.ilog2()));
        self.leave_if_constant(IntCC::UnsignedGreaterThanOrEqual, index, self.program.length().into());
        self.need_change_of_flow(address);
    }

    /// The host code for a guest address.
    pub(super) fn look_up(&mut self, base: Value, target: Value) -> Value {
        self.builder.ins().store(self.flags.frame, target, base, field!(pc));
        gates::look_up(&mut self.builder, self.flags.frame, base, target)
    }

    /// The state, made ready for other host code.
    fn depart(&mut self) -> gates::Passed {
        self.flush(RegisterSet::default());
        self.pay();
        self.passed()
    }

    pub(super) fn jump_to(&mut self, instruction: &Instruction, target: Value) {
        self.retire(instruction);
        self.pass_control(instruction, Next::Computed(target));
        self.jump_away(target);
    }

    fn jump_away(&mut self, target: Value) {
        let passed = self.depart();
        let code = self.look_up(passed[0], target);
        self.builder.ins().return_call_indirect(self.signature, code, &passed);
    }

    fn jump_outside(&mut self, pc: u32) {
        // Another region could not take over a result that is still on its way.
        if self.hazards_at(pc).is_some() {
            let exit = self.exit_to(Next::At(pc));
            self.builder.ins().jump(exit, &[]);
            return;
        }
        let (passed, target) = (self.depart(), self.word(pc));
        self.builder.ins().jump(self.exits.outside, &block_arguments(target, &passed));
    }

    pub(super) fn call(&mut self, instruction: &Instruction, target: Value) {
        let expected = self.word(self.pc + WORD);
        self.push(Area::Data(4), expected);
        self.retire(instruction);
        self.pass_control(instruction, Next::Computed(target));
        let passed = self.depart();
        let code = self.look_up(passed[0], target);
        self.call_host(code, passed, self.exits.pass_on);
    }

    /// Has the interpreter run the current instruction, and goes on from there.
    pub(super) fn step(&mut self) {
        let (passed, pc) = (self.depart(), self.word(self.pc | STEP));
        self.store_frame(pc, field!(pc));
        if let Some(hazards) = self.hazards_at(self.pc) {
            self.store_hazards(passed[0], hazards);
        }
        let gate = self.load_frame(I64, field!(resume_gate));
        let (elsewhere, onward) =
            (cold_block(&mut self.builder, I32, self.convention), self.builder.create_block());
        self.call_host(gate, passed, elsewhere);

        let (pc, passed) = self.enter_with_parameters(elsewhere);
        let goes_on = self.builder.ins().icmp_imm_u(IntCC::NotEqual, pc, i64::from(UNWIND));
        self.builder.ins().brif(goes_on, onward, &[], self.exits.pass_on, &block_arguments(pc, &passed));
        self.enter(onward);
        self.receive(&passed);
        self.jump_away(pc);
    }

    /// Calls host code, and goes on at the next instruction if that is where it comes back to.
    fn call_host(&mut self, code: Value, passed: gates::Passed, elsewhere: ir::Block) {
        let call = self.builder.ins().call_indirect(self.signature, code, &passed);
        let (pc, passed) = self.convention.take_results(&mut self.builder, call);
        let Some(&next) = self.block.successors.first() else {
            self.builder.ins().jump(elsewhere, &block_arguments(pc, &passed));
            return;
        };
        // The edge gets a cold block of its own, or its moves would lie in the way of the usual path.
        let (back, surprise) = (self.builder.create_block(), self.builder.create_block());
        self.builder.set_cold_block(surprise);
        let surprised = self.builder.ins().icmp_imm_u(IntCC::NotEqual, pc, i64::from(self.pc + WORD));
        self.builder.ins().brif(surprised, surprise, &[], back, &[]);
        self.enter(surprise);
        self.builder.ins().jump(elsewhere, &block_arguments(pc, &passed));
        self.enter(back);
        self.receive(&passed);
        self.facts.unchecked = MARGIN as u32;
        self.jump(next);
    }

    pub(super) fn ret(&mut self, instruction: &Instruction) {
        let place = self.below_top(Area::Data(4), WORD);
        self.check_watches(place, Area::Data(4), AccessKind::on_stack(Area::Data(4), false));
        let target = self.builder.ins().load(I32, place.flags, place.address, place.offset);
        self.check_code(target);
        self.move_stack_index(Register::DSIX, -(WORD as i32));
        self.time_access(place, Area::Data(4), Transfer::Load);
        self.retire(instruction);
        self.pass_control(instruction, Next::Computed(target));
        let passed = self.depart();
        self.convention.give_results(&mut self.builder, target, &passed);
    }
}
