//! Calls and returns, and the other ways in which a region passes control to other host code.

use cranelift_codegen::ir::condcodes::IntCC;
use cranelift_codegen::ir::types::{I32, I64};
use cranelift_codegen::ir::{self, InstBuilder, Value};
use tagfree_isa::layout::{CODE_BASE, WORD};
use tagfree_isa::{Area, Instruction};

use super::timing::Transfer;
use super::{Next, Translator};
use crate::engines::jit::checks::AccessKind;
use crate::engines::jit::frame::{MARGIN, Reason, STEP, UNWIND, field};
use crate::engines::jit::gates::{self, block_arguments};
use crate::engines::jit::region::{Block, Callees, Ending, RegisterSet, area_number};
use crate::engines::jit::totals::Passages;

const RETURN_ADDRESS: Area = Area::Data(WORD as u8);

impl Translator<'_> {
    /// The checks of a computed target.
    pub(super) fn check_code(&mut self, address: Value) {
        // Rotating makes a misaligned address a huge index.
        let offset = self.builder.ins().iadd_imm_s(address, -i64::from(CODE_BASE));
        let index = self.builder.ins().rotr_imm_u(offset, i64::from(WORD.ilog2()));
        self.leave_if_constant(IntCC::UnsignedGreaterThanOrEqual, index, self.program.length().into());
        self.need_change_of_flow(address);
    }

    /// The host code for a guest address.
    fn look_up(&mut self, base: Value, target: Value) -> Value {
        self.builder.ins().store(self.flags.frame, target, base, field!(pc));
        gates::look_up(&mut self.builder, self.flags.frame, base, target)
    }

    /// The state, made ready for other host code.
    fn depart(&mut self) -> gates::Passed {
        self.flush(RegisterSet::default());
        self.pay();
        self.tally_all_but(Passages::default());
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

    pub(super) fn jump_outside(&mut self, pc: u32) {
        // Another region could not take over a result that is still on its way.
        if self.hazards_at(pc).is_some() {
            let exit = self.exit_to(Next::At(pc));
            self.builder.ins().jump(exit, &[]);
            return;
        }
        let target = self.word(pc);
        self.jump_away(target);
    }

    pub(super) fn need_host_stack(&mut self) {
        if !std::mem::replace(&mut self.facts.has_host_stack, true) {
            let (position, limit) =
                (self.builder.ins().get_stack_pointer(I64), self.load_given(I64, field!(stack_limit)));
            self.leave_if_compare(IntCC::UnsignedLessThan, position, limit);
        }
    }

    pub(super) fn call(&mut self, instruction: &Instruction, target: Value) {
        let Block { callees: Callees { inlined, called, has_others, is_counted }, successors, .. } =
            self.block;
        let mut known = inlined.iter().chain(called).copied();
        if *has_others {
            self.check_code(target);
        } else if let Some(only) =
            known.clone().next().filter(|_| instruction.direct_target(self.pc).is_none())
        {
            self.leave_if_constant(IntCC::NotEqual, target, only.into());
        }
        if self.block.calls_out() {
            self.need_host_stack();
        }
        if *is_counted {
            self.count_call();
        }
        let expected = self.word(self.pc + WORD);
        self.push(RETURN_ADDRESS, expected);
        self.retire(instruction);
        self.pass_control(instruction, Next::Computed(target));

        let back = self.block.calls_out().then(|| self.return_label());
        let go = |this: &mut Self, position: usize, address: u32| match back
            .filter(|_| position >= inlined.len())
        {
            None => this.jump(successors[position]),
            Some(back) => {
                let address = this.word(address);
                this.call_through_table(address, back);
            }
        };
        if *has_others {
            self.flush(RegisterSet::default());
            let facts = self.facts.clone();
            for (position, address) in known.enumerate() {
                let [other, this_one] = std::array::from_fn(|_| self.builder.create_block());
                let differs = self.builder.ins().icmp_imm_u(IntCC::NotEqual, target, i64::from(address));
                self.builder.ins().brif(differs, other, &[], this_one, &[]);
                self.enter(this_one);
                go(self, position, address);
                self.enter(other);
                self.facts = facts.clone();
            }
            back.into_iter().for_each(|back| self.call_through_table(target, back));
        } else if let Some(only) = known.next() {
            go(self, 0, only);
        }
        back.into_iter().for_each(|back| self.come_back(back, Self::pass_on));
    }

    /// Hands over now and then, so that the region is revised.
    fn count_call(&mut self) {
        let address = self.long(self.feedback.count_address(self.pc) as u64);
        let old = self.builder.ins().load(I32, self.flags.frame, address, 0);
        let new = self.builder.ins().iadd_imm_u(old, 1);
        self.builder.ins().store(self.flags.frame, new, address, 0);
        let rest = self.builder.ins().band_imm_u(new, i64::from(self.feedback.ripeness - 1));
        let is_ripe = self.builder.ins().icmp_imm_u(IntCC::Equal, rest, 0);
        self.leave_with_reason_if(Reason::RipeCall, is_ripe);
    }

    /// A block for the results of a host call.
    fn return_label(&mut self) -> ir::Block {
        let label = self.builder.create_block();
        for kind in [I32].into_iter().chain(self.convention.types()) {
            self.builder.append_block_param(label, kind);
        }
        label
    }

    fn call_through_table(&mut self, target: Value, back: ir::Block) {
        let passed = self.depart();
        let code = self.look_up(passed[0], target);
        self.call_host(code, &passed, back);
    }

    fn call_host(&mut self, code: Value, passed: &[Value], back: ir::Block) {
        let call = self.builder.ins().call_indirect(self.signature, code, passed);
        let (pc, passed) = self.convention.take_results(&mut self.builder, call);
        self.builder.ins().jump(back, &block_arguments(pc, &passed));
    }

    /// Has the interpreter run the current instruction, and goes on from there.
    pub(super) fn step(&mut self) {
        let (passed, pc) = (self.depart(), self.word(self.pc | STEP));
        self.store_frame(pc, field!(pc));
        if let Some(hazards) = self.hazards_at(self.pc) {
            self.store_hazards(passed[0], hazards);
        }
        let gate = self.load_frame(I64, field!(resume_gate));
        let back = self.return_label();
        self.call_host(gate, &passed, back);
        self.come_back(back, Self::follow_step);
    }

    /// Goes on at the next instruction if that is where a host call has come back to, and otherwise `elsewhere`.
    fn come_back(&mut self, label: ir::Block, elsewhere: fn(&mut Self, Value, &[Value])) {
        self.enter(label);
        let results = self.builder.block_params(label).to_vec();
        let (pc, passed) = (results[0], &results[1..]);
        if let Some(&next) = self.block.successors.last() {
            let (back, surprise) = (self.builder.create_block(), self.cold_label());
            let surprised = self.builder.ins().icmp_imm_u(IntCC::NotEqual, pc, i64::from(self.pc + WORD));
            self.builder.ins().brif(surprised, surprise, &[], back, &[]);
            self.enter(back);
            self.receive(passed);
            // The driver relies on the fuel's being looked at next.
            self.facts.unchecked = MARGIN as u32;
            self.facts.stack[area_number(RETURN_ADDRESS)].room = WORD;
            self.jump(next);
            self.enter(surprise);
        }
        elsewhere(self, pc, passed);
    }

    /// Returns to the host's caller, which may be the one that expects this address.
    fn pass_on(&mut self, pc: Value, passed: &[Value]) {
        self.convention.give_results(&mut self.builder, pc, passed);
    }

    /// Goes where an instruction that has been interpreted has led, unless the host's stack is to be unwound.
    fn follow_step(&mut self, pc: Value, passed: &[Value]) {
        let (onward, unwinding) = (self.builder.create_block(), self.cold_label());
        let goes_on = self.builder.ins().icmp_imm_u(IntCC::NotEqual, pc, i64::from(UNWIND));
        self.builder.ins().brif(goes_on, onward, &[], unwinding, &[]);
        self.enter(unwinding);
        self.pass_on(pc, passed);
        self.enter(onward);
        self.receive(passed);
        self.jump_away(pc);
    }

    pub(super) fn ret(&mut self, instruction: &Instruction) {
        let place = self.below_top(RETURN_ADDRESS, WORD);
        self.check_watches(place, RETURN_ADDRESS, AccessKind::on_stack(RETURN_ADDRESS, false));
        let target = self.builder.ins().load(I32, place.flags, place.address, place.offset);
        let back = (self.ending() == Ending::Return).then(|| self.block.successors[0]);
        match back {
            Some(edge) => self.leave_if_constant(IntCC::NotEqual, target, self.region.target(edge).into()),
            None => self.check_code(target),
        }
        self.move_top(RETURN_ADDRESS, -(WORD as i32));
        self.time_access(place, RETURN_ADDRESS, Transfer::Load);
        self.retire(instruction);
        if let Some(edge) = back {
            return self.follow_edge(instruction, edge);
        }
        self.pass_control(instruction, Next::Computed(target));
        let passed = self.depart();
        self.convention.give_results(&mut self.builder, target, &passed);
    }
}
