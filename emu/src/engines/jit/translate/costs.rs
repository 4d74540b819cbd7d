//! Paying for instructions, from the fuel and into the meters.
//!
//! The costs of a run of instructions are summed while it is translated, and paid before a call or a loop. Where paths
//! join, all but the first pay what makes their sums equal.

use cranelift_codegen::ir::condcodes::IntCC;
use cranelift_codegen::ir::types::{I8X16, I32};
use cranelift_codegen::ir::{Endianness, InstBuilder, MemFlagsData, Value};
use tagfree_isa::Instruction;
use tagfree_isa::rpa::Group;

use super::Translator;
use crate::engines::jit::frame::MARGIN;
use crate::engines::jit::meters::{Costs, Lanes, Meter};
use crate::engines::jit::region::Ending;

/// Of the top bits of a vector's bytes, those that are the signs of its 16-bit lanes.
const SIGNS: i64 = 0xaaaa;

impl Translator<'_> {
    /// Those of the current instruction, apart from a change of flow.
    pub(super) fn costs(&self, instruction: &Instruction) -> Costs {
        let mut costs = self.countdown(instruction) + self.issue.costs;
        costs.instructions = 1;
        costs
    }

    fn countdown(&self, instruction: &Instruction) -> Costs {
        let mut costs = Costs::default();
        *costs.lanes.until_sample(Group::of(instruction).index()) =
            -i16::from(self.settings.samples(instruction));
        costs
    }

    pub(super) fn pay(&mut self) {
        self.pay_all_but(Costs::default());
    }

    pub(super) fn pay_all_but(&mut self, unpaid: Costs) {
        let Costs { instructions, lanes } = std::mem::replace(&mut self.facts.unpaid, unpaid) + -unpaid;
        if instructions != 0 {
            let fuel = self.builder.use_var(self.fuel);
            let fuel = self.builder.ins().iadd_imm_s(fuel, -i64::from(instructions));
            self.builder.def_var(self.fuel, fuel);
        }
        for (position, &meter) in self.convention.meters.iter().enumerate() {
            let old = self.builder.use_var(self.meters[position]);
            let new = self.add_lanes(old, meter, &lanes);
            self.builder.def_var(self.meters[position], new);
        }
    }

    pub(super) fn add_lanes(&mut self, value: Value, meter: Meter, lanes: &Lanes) -> Value {
        let Some(bytes) = lanes.vector(meter) else { return value };
        let constant = self.builder.func.dfg.constants.insert(bytes.into());
        let constant = self.builder.ins().vconst(meter.kind(), constant);
        self.builder.ins().iadd(value, constant)
    }

    /// At the start of a block, makes sure of the budget for the instructions until the next such check.
    pub(super) fn check_fuel(&mut self) {
        let (fuel, spare) =
            (self.builder.use_var(self.fuel), (MARGIN as u32).saturating_sub(self.block.stretch));
        let least = i64::from(self.facts.unpaid.instructions) - i64::from(spare);
        self.leave_if_constant(IntCC::SignedLessThan, fuel, least);
        self.facts.unchecked = spare;
    }

    /// Hands a block over at its start if RPA is to sample any of its instructions.
    pub(super) fn leave_if_sampled(&mut self) {
        let is_cut_short = matches!(self.block.ending, Ending::Step | Ending::HandOver);
        let instructions = self.block.instructions(self.program).rev().skip(is_cut_short.into());
        let own = instructions.fold(Costs::default(), |sum, instruction| sum + self.countdown(instruction));
        if let Some(is_due) = self.is_sample_due(own) {
            self.leave_if(is_due);
        }
    }

    /// Not zero if RPA is to sample one of the next instructions, which have these costs.
    pub(super) fn is_sample_due(&mut self, costs: Costs) -> Option<Value> {
        let (at_end, mut signs) = ((self.facts.unpaid + costs).lanes, None);
        for (position, &meter) in self.convention.meters.iter().enumerate() {
            if costs.lanes.vector(meter).is_some() {
                let value = self.builder.use_var(self.meters[position]);
                let left = self.add_lanes(value, meter, &at_end);
                signs = Some(signs.map_or(left, |others| self.builder.ins().bor(others, left)));
            }
        }
        let order = MemFlagsData::new().with_endianness(Endianness::Little);
        let bytes = self.builder.ins().bitcast(I8X16, order, signs?);
        let top_bits = self.builder.ins().vhigh_bits(I32, bytes);
        Some(self.builder.ins().band_imm_u(top_bits, SIGNS))
    }
}
