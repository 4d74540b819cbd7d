//! The fields of an instruction's record, from the values that compiled code has at hand.
//!
//! This follows [`Observation`](crate::observers::rpa::Observation), which defines them.

use cranelift_codegen::ir::types::{I32, I64};
use cranelift_codegen::ir::{InstBuilder, Value};
use tagfree_isa::layout::{HEADER, SEALED, WORD};
use tagfree_isa::rpa::Field;
use tagfree_isa::{Addressing, Area, Class, Effect, Instruction, MemoryAccess, Operand, Register, Role};

use super::{Next, Translator};
use crate::engines::jit::frame::{field, register_offset};
use crate::engines::jit::region::AREAS;
use crate::observers::rpa::Observation;

/// What is known of the current instruction's fields. Cranelift drops the values that no query reads.
#[derive(Clone, Default)]
pub(super) struct Fields {
    /// By number. The others are zero.
    values: [Option<Value>; Field::ALL.len()],
    destination: Option<Register>,
}

impl Fields {
    fn set(&mut self, field: Field, value: Value) {
        self.values[field as usize] = Some(value);
    }

    pub fn get(&self, field: Field) -> Option<Value> {
        self.values[field as usize]
    }
}

impl Translator<'_> {
    /// Reads the inputs of an instruction that is recorded, before it can overwrite them.
    pub(super) fn observe(&mut self, instruction: &Instruction) {
        if !self.settings.records(instruction) {
            return;
        }
        let (mut fields, mut inputs) = (Fields::default(), Vec::new());
        let mut registers = instruction.registers.into_iter().map(|register| register % Register::COUNT);
        for &operand in instruction.op.spec().operands {
            match operand {
                Operand::Register(file, role) => {
                    let register = Register { file, number: registers.next().unwrap_or(0) };
                    if matches!(role, Role::Out | Role::InOut) {
                        fields.destination = Some(register);
                    }
                    if role == Role::Object {
                        self.measure(&mut fields, register);
                    }
                    if Observation::is_input(instruction, role) {
                        inputs.push(self.low_half(register));
                    }
                }
                Operand::Target(_) => fields.set(Field::Target, self.word(instruction.target(self.pc))),
                Operand::Constant => inputs.push(self.word(instruction.constant())),
                Operand::Field(_) | Operand::Element(..) | Operand::Top(_) | Operand::Raw(_) => {}
                _ => inputs.push(self.word(instruction.number(operand) as u32)),
            }
        }
        [Field::Op1, Field::Op2].into_iter().zip(inputs).for_each(|(field, value)| fields.set(field, value));
        if let Some(access) =
            instruction.memory_access().filter(|_| instruction.op.spec().class != Class::Jump)
        {
            self.locate(&mut fields, access);
        }
        fields.set(Field::Pc, self.word(self.pc));
        fields.set(Field::Instruction, self.word(self.program.word(self.pc)));
        self.fields = fields;
    }

    /// All the fields but the cycle model's, once the instruction has completed.
    pub(super) fn completed_fields(&mut self, instruction: &Instruction, next: Next) -> Fields {
        let mut fields = self.fields.clone();
        fields.set(Field::Core, self.load_given(I32, field!(rpa.core)));
        if let Some(register) = fields.destination {
            fields.set(Field::Result, self.low_half(register));
        }
        match (instruction.op.spec().class, next) {
            (Class::Branch, Next::At(pc)) => {
                fields.set(Field::Taken, self.word((pc != self.pc + WORD).into()))
            }
            (Class::Jump, _) => {
                fields.set(Field::Taken, self.word(1));
                fields.set(Field::Target, self.address_of(next));
            }
            _ if instruction.effect() == Effect::Allocate => {
                for (size, input) in [(Field::Pi, Field::Op1), (Field::Delta, Field::Op2)] {
                    fields.values[size as usize] = fields.get(input);
                }
            }
            _ => {}
        }
        fields
    }

    fn low_half(&mut self, register: Register) -> Value {
        if register == Register::STACK {
            return self.load_frame(I32, register_offset(register));
        }
        let value = self.get(register);
        match self.constant(value) {
            Some(constant) => self.word(constant as u32),
            None if self.builder.func.dfg.value_type(value) == I64 => self.builder.ins().ireduce(I32, value),
            None => value,
        }
    }

    fn locate(&mut self, fields: &mut Fields, access: MemoryAccess) {
        let (object, index) = match access.addressing {
            Addressing::Indexed { object, index, scale, displacement } => {
                let index = self.get(index);
                let scaled = self.builder.ins().ishl_imm_u(index, i64::from(scale));
                (object, self.builder.ins().iadd_imm_u(scaled, i64::from(displacement)))
            }
            Addressing::BelowTop(distance) => {
                let top = self.get(access.area.stack_index());
                (Register::STACK, self.builder.ins().iadd_imm_s(top, -i64::from(distance)))
            }
            Addressing::Raw { base, displacement } => {
                let (base, offset) = (self.get(base), self.word(displacement as u32));
                return self.set_place(fields, base, offset, offset);
            }
        };
        let (data_offset, base) = (self.measure(fields, object), self.low_half(object));
        let distance = match access.area {
            Area::Pointer => {
                let bytes = self.builder.ins().imul_imm_u(index, i64::from(WORD));
                self.builder.ins().iadd_imm_u(bytes, i64::from(HEADER))
            }
            Area::Data(_) => self.builder.ins().iadd(data_offset, index),
        };
        self.set_place(fields, base, index, distance);
    }

    fn set_place(&mut self, fields: &mut Fields, base: Value, offset: Value, distance: Value) {
        fields.set(Field::Op2, base);
        fields.set(Field::Op3, offset);
        fields.set(Field::Address, self.builder.ins().iadd(base, distance));
    }

    /// Notes the sizes of the object in a register. Gives the distance from its header to its data area.
    fn measure(&mut self, fields: &mut Fields, object: Register) -> Value {
        let [pi, delta] = [Area::Pointer, Area::Data(1)].map(|area| self.attribute(object, area));
        let unsealed = self.builder.ins().band_imm_u(pi, i64::from(!SEALED));
        fields.set(Field::Pi, self.builder.ins().ushr_imm_u(unsealed, i64::from(WORD.ilog2())));
        fields.set(Field::Delta, delta);
        let pointer_bytes = if object == Register::STACK {
            let [pointers, data] = AREAS.map(|area| self.stack_bottom(area));
            let capacity = self.builder.ins().isub(data, pointers);
            self.builder.ins().ireduce(I32, capacity)
        } else {
            pi
        };
        self.builder.ins().iadd_imm_u(pointer_bytes, i64::from(HEADER))
    }
}
