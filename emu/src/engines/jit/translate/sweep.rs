//! The vector loop in front of a loop that [sweeps](crate::engines::jit::region::sweep) over objects.
//!
//! It only ever does rounds that are sure to pass all their checks, and that are followed by another such round. That
//! one runs in the ordinary loop, and gives the registers that do not count their values.

use cranelift_codegen::ir::condcodes::IntCC;
use cranelift_codegen::ir::types::I64;
use cranelift_codegen::ir::{self, InstBuilder, Type, Value};
use tagfree_isa::layout::{HEADER, STATIC_BASE};

use super::Translator;
use crate::engines::jit::checks::Mark;
use crate::engines::jit::meters::Costs;
use crate::engines::jit::region::sweep::{Condition, Linear, Operand, Run, Sweep, VECTOR_BYTES};
use crate::engines::jit::totals::Passages;
use crate::observers::rpa::Passage;

impl Translator<'_> {
    /// Whether anything wants to see a round by itself.
    fn is_watched(&self, sweep: &Sweep) -> bool {
        let is_seen = |&pc: &u32| {
            self.settings.records(self.program.instruction(pc))
                || self.checks.is_some_and(|checks| Mark::ALL.into_iter().any(|mark| checks.has(mark, pc)))
        };
        let compares_accesses = self.settings.watches.is_some_and(|watches| watches.ranges > 0);
        self.pipeline().is_some() || compares_accesses || sweep.places.iter().any(is_seen)
    }

    /// The loop's registers have been loaded, its attributes hoisted, and all costs paid.
    pub(super) fn sweep(&mut self, sweep: &Sweep) {
        if self.flags.is_raw || self.is_watched(sweep) {
            return;
        }
        let (rounds, [top, done]) =
            (VECTOR_BYTES / sweep.width, std::array::from_fn(|_| self.builder.create_block()));
        let lane = Type::int_with_byte_size(sweep.width as u16).expect("an access has a lane's width");
        let kind = lane.by(rounds).expect("the lanes fill a vector");
        let round = sweep
            .places
            .iter()
            .fold(Costs::default(), |sum, &pc| sum + self.costs(self.program.instruction(pc)));
        let costs = (0..rounds).fold(Costs::default(), |sum, _| sum + round);
        self.builder.ins().jump(top, &[]);
        self.builder.switch_to_block(top);

        for condition in &sweep.conditions {
            if let Condition::Below { low, high, or_equal } = condition {
                self.need_order([low, high], *or_equal, rounds, done);
            }
        }
        let (fuel, needed) = (self.builder.use_var(self.fuel), self.long(costs.instructions as u64));
        self.go_aside_if(IntCC::SignedLessThan, fuel, needed, done);
        if let Some(is_due) = self.is_sample_due(costs + round) {
            let zero = self.word(0);
            self.go_aside_if(IntCC::NotEqual, is_due, zero, done);
        }
        let sources = Vec::from_iter(sweep.loads.iter().map(|run| self.run_address(run, sweep.width, done)));
        let loaded = Vec::from_iter(
            sources.iter().map(|&source| self.builder.ins().load(kind, self.flags.objects, source, 0)),
        );
        for condition in &sweep.conditions {
            let (unwanted, operands) = match *condition {
                Condition::Same(operands) => (IntCC::NotEqual, operands),
                Condition::Different(operands) => (IntCC::Equal, operands),
                Condition::Below { .. } => continue,
            };
            let [left, right] = operands.map(|operand| self.vector(operand, &loaded, kind));
            let lanes = self.builder.ins().icmp(unwanted, left, right);
            let (ends, rest) = (self.builder.ins().vany_true(lanes), self.builder.create_block());
            self.builder.ins().brif(ends, done, &[], rest, &[]);
            self.enter(rest);
        }
        if let Some((run, operand)) = &sweep.store {
            let target = self.run_address(run, sweep.width, done);
            let (object, lowest) = (self.get(run.object), self.long(STATIC_BASE.into()));
            self.go_aside_if(IntCC::UnsignedLessThan, object, lowest, done);
            // A later round must not load what an earlier one of the same vector stores.
            for source in sources {
                let (distance, least) =
                    (self.builder.ins().isub(target, source), self.long(VECTOR_BYTES.into()));
                self.go_aside_if(IntCC::UnsignedLessThan, distance, least, done);
            }
            let value = self.vector(*operand, &loaded, kind);
            self.builder.ins().store(self.flags.objects, value, target, 0);
        }

        for &(register, step) in &sweep.counters {
            let old = self.get(register);
            let new = self.builder.ins().iadd_imm_s(old, i64::from(step * rounds as i32));
            self.define(register, new);
        }
        self.facts.unpaid = costs;
        self.pay();
        for (&pc, &next) in sweep.places.iter().zip(sweep.places.iter().cycle().skip(1)) {
            self.note_passage(Passage::between(pc, next), rounds as i32);
        }
        self.tally_all_but(Passages::default());
        self.builder.ins().jump(top, &[]);
        self.builder.seal_block(top);
        self.enter(done);
    }

    /// In the first of the rounds.
    fn linear(&mut self, linear: &Linear) -> Value {
        linear.registers.iter().fold(self.word(linear.constant as u32), |sum, &register| {
            let term = self.get(register);
            self.builder.ins().iadd(sum, term)
        })
    }

    /// Goes `aside` unless `low` is below `high` in all the rounds. They move towards each other, so if it is in the last,
    /// it is in all, and neither has wrapped.
    fn need_order(&mut self, [low, high]: [&Linear; 2], or_equal: bool, rounds: u32, aside: ir::Block) {
        let [low_at_last, high_at_last] = [low, high].map(|side| {
            let first = self.linear(side);
            let wide = self.builder.ins().sextend(I64, first);
            self.builder.ins().iadd_imm_s(wide, i64::from(side.step) * i64::from(rounds - 1))
        });
        let fails = if or_equal { IntCC::SignedGreaterThan } else { IntCC::SignedGreaterThanOrEqual };
        self.go_aside_if(fails, low_at_last, high_at_last, aside);
    }

    /// The host address of the next vector of a run. Goes `aside` unless that and one more element are in the object.
    fn run_address(&mut self, run: &Run, width: u32, aside: ir::Block) -> Value {
        let index = self.linear(&run.index);
        let index = self.builder.ins().uextend(I64, index);
        let offset = self.builder.ins().ishl_imm_u(index, i64::from(run.scale));
        let bytes = self.wide_attribute(run.object, run.area, true);
        let last = self.builder.ins().iadd_imm_s(bytes, -i64::from(run.displacement + VECTOR_BYTES + width));
        self.go_aside_if(IntCC::SignedGreaterThan, offset, last, aside);
        let start = self.area_after_header(run.object, run.area);
        let address = self.builder.ins().iadd(start, offset);
        self.builder.ins().iadd_imm_u(address, i64::from(HEADER + run.displacement))
    }

    fn vector(&mut self, operand: Operand, loaded: &[Value], kind: Type) -> Value {
        let scalar = match operand {
            Operand::Loaded(load, _) => return loaded[load],
            Operand::Kept(register) => self.get(register),
            Operand::Constant(constant) => self.word(constant as u32),
        };
        let is_wider = self.builder.func.dfg.value_type(scalar) != kind.lane_type();
        let lane = if is_wider { self.builder.ins().ireduce(kind.lane_type(), scalar) } else { scalar };
        self.builder.ins().splat(kind, lane)
    }
}
