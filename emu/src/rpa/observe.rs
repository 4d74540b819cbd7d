//! The value of every field for one instruction, read from the core before and after it runs.

use tagfree_isa::layout::{HEADER, SEALED, WORD};
use tagfree_isa::rpa::{Entry, Field, Record};
use tagfree_isa::{Area, Class, File, Instruction, Op, Operand, Role};

use crate::bus::Attributes;
use crate::core::{Core, DSIX, PSIX, STACK};
use crate::memory::Memory;

/// What the cycle model knows of the instruction that has just completed.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Timing {
    pub cycle: u64,
    pub misses: u32,
}

pub(crate) struct Observation {
    values: [u32; Field::ALL.len()],
    destination: Option<(File, u8)>,
}

impl Observation {
    /// Reads the inputs, which the instruction may overwrite. It may yet fault, so nothing here can fail.
    /// `attributes` gives the header of an object.
    #[inline]
    pub fn before(core: &Core, instruction: &Instruction, attributes: impl Fn(u32) -> Attributes) -> Self {
        let mut seen = Self { values: [0; Field::ALL.len()], destination: None };
        let (spec, data) = (instruction.op.spec(), &core.registers.data);
        let number = instruction.immediate as u32;
        let mut registers = instruction.registers.into_iter().map(|register| register % 16);
        let mut next = || registers.next().unwrap_or(0);
        let mut inputs = [Field::Op1, Field::Op2].into_iter();
        let mut input = |seen: &mut Self, value| inputs.next().map(|field| seen.set(field, value));
        let mut access = None;
        for &operand in spec.operands {
            match operand {
                Operand::Register(file, role) => {
                    let register = next();
                    if matches!(role, Role::Out | Role::InOut) {
                        seen.destination = Some((file, register));
                    }
                    if role == Role::Object {
                        seen.measure(core, register.into(), &attributes);
                    }
                    // What `cas` expects is left out, so that `op1` is the value stored, as in every store.
                    if role != Role::Out && (role, spec.class) != (Role::InOut, Class::Store) {
                        input(&mut seen, register_value(core, file, register));
                    }
                }
                Operand::Target(_) => seen.set(Field::Target, instruction.target(core.pc)),
                Operand::Constant => _ = input(&mut seen, instruction.constant()),
                Operand::Field(area) => access = Some((usize::from(next()), area, number)),
                Operand::Element(area, _) => {
                    let (object, index) = (next().into(), data[usize::from(next())]);
                    access = Some((object, area, (index << instruction.scale).wrapping_add(number)));
                }
                Operand::Top(area) => {
                    let top = data[if area == Area::Pointer { PSIX } else { DSIX }];
                    access = Some((STACK, area, top.wrapping_sub(number)));
                }
                Operand::Raw(_) => {
                    let base = data[usize::from(next())];
                    seen.locate(base, number, base.wrapping_add(number));
                }
                _ => _ = input(&mut seen, instruction.number(operand) as u32),
            }
        }
        if instruction.op == Op::Push {
            access = Some((STACK, Area::Pointer, data[PSIX]));
        }
        if let Some((register, area, index)) = access {
            let (object, data_offset) =
                (core.registers.pointers[register], seen.measure(core, register, &attributes));
            let offset = match area {
                Area::Pointer => HEADER.wrapping_add(index.wrapping_mul(WORD)),
                Area::Data(_) => data_offset.wrapping_add(index),
            };
            seen.locate(object, index, object.wrapping_add(offset));
        }
        seen.set(Field::Pc, core.pc);
        seen
    }

    /// Adds the outcome, once the instruction has completed on core `number`.
    #[inline]
    pub fn after(
        &mut self,
        number: usize,
        core: &Core,
        memory: &Memory,
        instruction: &Instruction,
        timing: Timing,
    ) {
        let pc = self.values[Field::Pc as usize];
        self.set(Field::Instruction, memory.word(pc));
        self.set(Field::Core, number as u32);
        self.set(Field::Cycle, timing.cycle as u32);
        self.set(Field::Misses, timing.misses);
        if let Some((file, register)) = self.destination {
            self.set(Field::Result, register_value(core, file, register));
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

fn register_value(core: &Core, file: File, register: u8) -> u32 {
    match file {
        File::Data => core.registers.data[usize::from(register)],
        File::Pointer => core.registers.pointers[usize::from(register)],
        File::Wide => core.registers.wide[usize::from(register)] as u32,
    }
}
