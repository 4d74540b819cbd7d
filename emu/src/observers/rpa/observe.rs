//! The value of every field for one instruction, read from the core before and after it runs.

use tagfree_isa::layout::{HEADER, SEALED, WORD};
use tagfree_isa::rpa::{Entry, Field, Record};
use tagfree_isa::{Addressing, Area, Class, Effect, Instruction, MemoryAccess, Op, Operand, Register, Role};

use crate::observers::timing::Timing;
use crate::state::core::{Core, DSIX, PSIX, STACK};
use crate::state::memory::{Attributes, Memory};

/// A value for each field, by its number.
pub(crate) type FieldValues = [u32; Field::ALL.len()];

pub(crate) struct Observation {
    values: FieldValues,
    destination: Option<Register>,
}

impl Observation {
    /// That of an instruction that has just completed in compiled code, which knows all but the cycle model's fields.
    #[inline]
    pub fn completed(values: FieldValues, timing: Option<&Timing>) -> Self {
        let mut seen = Self { values, destination: None };
        seen.note_timing(timing);
        seen
    }

    /// Whether a register is among a record's inputs. What `cas` expects is left out, so that `op1` is the value
    /// stored, as in every store.
    #[inline]
    pub fn is_input(instruction: &Instruction, role: Role) -> bool {
        role != Role::Out && (role, instruction.effect()) != (Role::InOut, Effect::Update)
    }

    /// Reads the inputs, which the instruction may overwrite. It may yet fault, so nothing here can fail.
    /// `attributes` gives the header of an object.
    #[inline]
    pub fn before(core: &Core, instruction: &Instruction, attributes: impl Fn(u32) -> Attributes) -> Self {
        let mut seen = Self { values: [0; Field::ALL.len()], destination: None };
        let mut registers = instruction.registers.into_iter().map(|register| register % Register::COUNT);
        let mut inputs = [Field::Op1, Field::Op2].into_iter();
        let mut input = |seen: &mut Self, value| inputs.next().map(|field| seen.set(field, value));
        for &operand in instruction.op.spec().operands {
            match operand {
                Operand::Register(file, role) => {
                    let register = Register { file, number: registers.next().unwrap_or(0) };
                    if matches!(role, Role::Out | Role::InOut) {
                        seen.destination = Some(register);
                    }
                    if role == Role::Object {
                        seen.measure(core, register.number.into(), &attributes);
                    }
                    if Self::is_input(instruction, role) {
                        input(&mut seen, core.registers.get(register) as u32);
                    }
                }
                Operand::Target(_) => seen.set(Field::Target, instruction.target(core.pc)),
                Operand::Constant => _ = input(&mut seen, instruction.constant()),
                Operand::Field(_) | Operand::Element(..) | Operand::Top(_) | Operand::Raw(_) => {}
                _ => _ = input(&mut seen, instruction.number(operand) as u32),
            }
        }
        // The record of a call or a return is about where it goes, and not about its return address.
        if let Some(access) =
            instruction.memory_access().filter(|_| instruction.op.spec().class != Class::Jump)
        {
            seen.note_access(core, access, attributes);
        }
        seen.set(Field::Pc, core.pc);
        seen
    }

    #[inline]
    fn note_access(&mut self, core: &Core, access: MemoryAccess, attributes: impl Fn(u32) -> Attributes) {
        let value = |register| core.registers.get(register) as u32;
        let (object, index) = match access.addressing {
            Addressing::Indexed { object, index, scale, displacement } => {
                (object, (value(index) << scale).wrapping_add(displacement))
            }
            Addressing::BelowTop(distance) => {
                (Register::STACK, value(access.area.stack_index()).wrapping_sub(distance))
            }
            Addressing::Raw { base, displacement } => {
                return self.locate(
                    value(base),
                    displacement as u32,
                    value(base).wrapping_add_signed(displacement),
                );
            }
        };
        let data_offset = self.measure(core, object.number.into(), attributes);
        let offset = match access.area {
            Area::Pointer => HEADER.wrapping_add(index.wrapping_mul(WORD)),
            Area::Data(_) => data_offset.wrapping_add(index),
        };
        self.locate(value(object), index, value(object).wrapping_add(offset));
    }

    /// Adds the outcome, once the instruction has completed on core `number`.
    #[inline]
    pub fn after(
        &mut self,
        number: usize,
        core: &Core,
        memory: &Memory,
        instruction: &Instruction,
        timing: Option<&Timing>,
    ) {
        let pc = self.values[Field::Pc as usize];
        self.set(Field::Instruction, memory.word(pc));
        self.set(Field::Core, number as u32);
        self.note_timing(timing);
        if let Some(register) = self.destination {
            self.set(Field::Result, core.registers.get(register) as u32);
        }
        match (instruction.op.spec().class, instruction.op) {
            (Class::Branch, _) => self.set(Field::Taken, u32::from(core.pc != pc + WORD)),
            (Class::Jump, _) => {
                self.set(Field::Taken, 1);
                self.set(Field::Target, core.pc);
            }
            (_, Op::Alloc | Op::AllocFixed | Op::Static) => {
                self.set(Field::Pi, self.values[Field::Op1 as usize]);
                self.set(Field::Delta, self.values[Field::Op2 as usize]);
            }
            (_, Op::Sys) => self.set(Field::Result, core.registers.data[3]),
            _ => {}
        }
    }

    #[inline]
    fn note_timing(&mut self, timing: Option<&Timing>) {
        if let Some(timing) = timing {
            self.set(Field::Cycle, timing.now() as u32);
            self.set(Field::Misses, timing.misses());
        }
    }

    /// The record that an entry collects.
    #[inline]
    pub fn record(&self, entry: &Entry) -> Record {
        entry.fields.map(|field| field.map_or(0, |field| self.values[field as usize]))
    }

    fn set(&mut self, field: Field, value: u32) {
        self.values[field as usize] = value;
    }

    fn locate(&mut self, base: u32, offset: u32, address: u32) {
        self.set(Field::Op2, base);
        self.set(Field::Op3, offset);
        self.set(Field::Address, address);
    }

    /// Notes the sizes of the object in a register. Gives the distance from its header to its data area.
    fn measure(&mut self, core: &Core, register: usize, attributes: impl Fn(u32) -> Attributes) -> u32 {
        let (pointers, bytes, data_offset) = if register == STACK {
            (core.registers.data[PSIX], core.registers.data[DSIX], core.stack.data_offset() as u32)
        } else {
            let Attributes { pi, delta } = attributes(core.registers.pointers[register]);
            ((pi & !SEALED) / WORD, delta, HEADER.wrapping_add(pi))
        };
        self.set(Field::Pi, pointers);
        self.set(Field::Delta, bytes);
        data_offset
    }
}
