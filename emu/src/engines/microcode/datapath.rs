//! The coprocessor's arithmetic and tests as Cranelift's instructions, for both translations of microcode.

use cranelift_codegen::ir::condcodes::IntCC;
use cranelift_codegen::ir::types::I32;
use cranelift_codegen::ir::{InstBuilder, MemFlagsData, Value};
use cranelift_frontend::FunctionBuilder;
use tagfree_gcucode::{Addressing, Compute, Condition, Operand, Operation, Place, Register, Test};

/// No access can trap, and a microprogram need not align any.
pub(super) const ANYWHERE: MemFlagsData = MemFlagsData::new().with_notrap();

/// A translator, which keeps the coprocessor's registers in a way of its own.
pub(super) trait Datapath<'a> {
    fn builder(&mut self) -> &mut FunctionBuilder<'a>;

    fn get(&mut self, register: Register) -> Value;

    fn set(&mut self, register: Register, value: Value);

    fn constant(&mut self, value: u32) -> Value {
        self.builder().ins().iconst(I32, i64::from(value))
    }

    fn operand(&mut self, operand: Operand) -> Value {
        match operand {
            Operand::Register(register) => self.get(register),
            Operand::Constant(value) => self.constant(value),
        }
    }

    /// That of a load or a store.
    fn address(&mut self, place: Place) -> Value {
        let (base, offset) = (self.get(place.base), self.constant(place.offset()));
        self.builder().ins().iadd(base, offset)
    }

    /// Moves the base register past an `address`, if the place says so.
    fn advance(&mut self, place: Place, address: Value) {
        if place.addressing == Addressing::Advance {
            let advanced = self.builder().ins().iadd_imm_s(address, i64::from(place.bytes()));
            self.set(place.base, advanced);
        }
    }

    fn compute(&mut self, Compute { target, left, right }: Compute) {
        let right = self.operand(right);
        let Some((left, operation)) = left else { return self.set(target, right) };
        let (left, emit) = (self.get(left), self.builder().ins());
        let result = match operation {
            Operation::Add => emit.iadd(left, right),
            Operation::Subtract => emit.isub(left, right),
            Operation::And => emit.band(left, right),
            Operation::Or => emit.bor(left, right),
            Operation::Xor => emit.bxor(left, right),
            Operation::ShiftLeft => emit.ishl(left, right),
            Operation::ShiftRight => emit.ushr(left, right),
        };
        self.set(target, result);
    }

    /// A value that is not zero if the condition holds.
    fn test(&mut self, Condition { left, test, right }: Condition) -> Value {
        let (left, right) = (self.get(left), self.operand(right));
        let comparison = match test {
            Test::AnyBit => return self.builder().ins().band(left, right),
            Test::Equal => IntCC::Equal,
            Test::NotEqual => IntCC::NotEqual,
            Test::Below => IntCC::UnsignedLessThan,
            Test::AtMost => IntCC::UnsignedLessThanOrEqual,
            Test::Above => IntCC::UnsignedGreaterThan,
            Test::AtLeast => IntCC::UnsignedGreaterThanOrEqual,
        };
        self.builder().ins().icmp(comparison, left, right)
    }
}
