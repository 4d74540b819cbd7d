//! Guest registers as Cranelift variables.
//!
//! A register is loaded from the frame when it is first needed, and stored where paths join and before a call. Until
//! then it is each exit that stores it.

use cranelift_codegen::ir::types::{F32, F64, I32, I64};
use cranelift_codegen::ir::{InstBuilder, MemFlagsData, Type, Value};
use cranelift_frontend::{FunctionBuilder, Variable};
use tagfree_isa::{Class, File, Instruction, Op, Register};

use super::Translator;
use super::facts::Facts;
use super::stack::area_of;
use crate::engines::jit::frame::register_offset;
use crate::engines::jit::gates::{FIRST_METER, Passed, RESIDENT, is_widened};
use crate::engines::jit::region::{Block, Loop, RegisterSet};

/// A register that floating-point instructions use has a second variable, for the same bits as a number.
/// Both are always set, and Cranelift drops the conversions that nothing reads.
pub(super) struct Variables {
    integers: Vec<Variable>,
    floats: Vec<Option<Variable>>,
}

/// The type of the values that instructions work on.
pub(super) fn integer_type(file: File) -> Type {
    if file == File::Data { I32 } else { I64 }
}

pub(super) fn float_type(file: File) -> Type {
    if file == File::Data { F32 } else { F64 }
}

impl Variables {
    pub fn new<'a>(
        builder: &mut FunctionBuilder,
        instructions: impl Iterator<Item = &'a Instruction>,
    ) -> Self {
        let floats: RegisterSet = instructions
            .filter(|instruction| instruction.op.spec().class == Class::Float)
            .flat_map(|instruction| instruction.named_registers().map(|(register, _)| register))
            .filter(|&register| !is_widened(register))
            .collect();
        let all = || RegisterSet::ALL.iter();
        Self {
            integers: all()
                .map(|register| {
                    builder.declare_var(if is_widened(register) { I64 } else { integer_type(register.file) })
                })
                .collect(),
            floats: all()
                .map(|register| {
                    floats.contains(register).then(|| builder.declare_var(float_type(register.file)))
                })
                .collect(),
        }
    }

    fn of(&self, register: Register) -> (Variable, Option<Variable>) {
        let position = RegisterSet::position(register);
        (self.integers[position], self.floats[position])
    }
}

/// The registers that are never in the frame, or never change.
fn apart() -> RegisterSet {
    RESIDENT.into_iter().chain([Register::ZERO, Register::NULL, Register::STACK]).collect()
}

impl<'a> Translator<'a> {
    pub(super) fn get(&mut self, register: Register) -> Value {
        if matches!(register, Register::ZERO | Register::NULL) {
            return self.builder.ins().iconst(integer_type(register.file), 0);
        }
        let value = self.held(register);
        area_of(register).map_or(value, |area| self.stack_index(area, value))
    }

    /// The register's variable, which may be widened.
    pub(super) fn held(&mut self, register: Register) -> Value {
        self.load(RegisterSet::of(register));
        self.builder.use_var(self.variables.of(register).0)
    }

    pub(super) fn get_float(&mut self, register: Register) -> Value {
        match self.variables.of(register).1.filter(|_| register != Register::ZERO) {
            Some(variable) => {
                self.load(RegisterSet::of(register));
                self.builder.use_var(variable)
            }
            None => {
                let bits = self.get(register);
                self.builder.ins().bitcast(float_type(register.file), MemFlagsData::new(), bits)
            }
        }
    }

    /// The value in the form in which it was made, for a copy or a store.
    pub(super) fn get_any(&mut self, register: Register) -> Value {
        self.load(RegisterSet::of(register));
        if self.facts.floats.contains(register) { self.get_float(register) } else { self.get(register) }
    }

    /// The form in which to load a value for the register: the one that its next reader seems to want.
    pub(super) fn likely_type(&self, register: Register) -> Type {
        let float = self.variables.of(register).1.is_some()
            && match self.ahead().skip(1).find(|next| RegisterSet::read_by(next).contains(register)) {
                Some(next) if next.op.spec().class != Class::Store && next.op != Op::MovL => {
                    let integer = matches!(next.op, Op::ItofSI | Op::ItofSL | Op::ItofDI | Op::ItofDL);
                    next.op.spec().class == Class::Float && !integer
                }
                _ => register.file == File::Wide,
            };
        if float { float_type(register.file) } else { integer_type(register.file) }
    }

    /// Writes a register, under the rules of `d1` and `d2`. The value may be an integer or a float.
    pub(super) fn set(&mut self, register: Register, mut value: Value) {
        if matches!(register, Register::ZERO | Register::NULL) {
            return;
        }
        if let Some(area) = area_of(register) {
            let index = self.as_integer(register, value);
            value = self.checked_top(area, index);
        }
        self.define(register, value);
        self.facts.forget(register);
        self.facts.dirty = (self.facts.dirty | RegisterSet::of(register)) - apart();
    }

    fn as_integer(&mut self, register: Register, value: Value) -> Value {
        if self.builder.func.dfg.value_type(value).is_float() {
            self.builder.ins().bitcast(integer_type(register.file), MemFlagsData::new(), value)
        } else {
            value
        }
    }

    pub(super) fn define(&mut self, register: Register, value: Value) {
        let ((integer, float), bits) = (self.variables.of(register), self.as_integer(register, value));
        self.builder.def_var(integer, bits);
        if let Some(float) = float {
            let kind = float_type(register.file);
            let number = if bits == value {
                self.builder.ins().bitcast(kind, MemFlagsData::new(), bits)
            } else {
                value
            };
            self.builder.def_var(float, number);
        }
        let (facts, this) = (&mut self.facts, RegisterSet::of(register));
        facts.loaded = facts.loaded | this;
        facts.floats = if bits == value { facts.floats - this } else { facts.floats | this };
    }

    /// Makes sure that the registers' variables hold their values.
    pub(super) fn load(&mut self, registers: RegisterSet) {
        for register in (registers - self.facts.loaded - apart()).iter() {
            let value = if register.file == File::Pointer {
                let base = self.base();
                self.builder.ins().uload32(self.flags.frame, base, register_offset(register))
            } else {
                self.load_frame(self.likely_type(register), register_offset(register))
            };
            self.define(register, value);
        }
    }

    /// Brings the frame up to date, but for the registers in `except`.
    pub(super) fn flush(&mut self, except: RegisterSet) {
        for register in (self.facts.dirty - except).iter() {
            let (value, base) = (self.get_any(register), self.base());
            self.store_register(base, register, value);
            self.commit();
        }
        self.facts.dirty = self.facts.dirty & except;
    }

    pub(super) fn store_register(&mut self, base: Value, register: Register, value: Value) {
        match register.file {
            File::Pointer => {
                self.builder.ins().istore32(self.flags.frame, value, base, register_offset(register))
            }
            _ => self.builder.ins().store(self.flags.frame, value, base, register_offset(register)),
        };
    }

    /// The registers that may be stale in the frame throughout a block.
    pub(super) fn deferred_in(&self, block: &'a Block) -> RegisterSet {
        self.loop_around(block).map_or(RegisterSet::default(), |shape| shape.deferred - apart())
    }

    pub(super) fn loop_around(&self, block: &'a Block) -> Option<&'a Loop> {
        block.heads.as_ref().or_else(|| self.region.blocks[block.inside?].heads.as_ref())
    }

    pub(super) fn passed(&mut self) -> Passed {
        let [a, b, c, d] = RESIDENT.map(|register| self.held(register));
        let scalars = [self.base(), self.builder.use_var(self.fuel), a, b, c, d];
        scalars.into_iter().chain(self.meters.iter().map(|&meter| self.builder.use_var(meter))).collect()
    }

    /// Starts afresh, at the entry or after a call, during which anything may have happened.
    pub(super) fn receive(&mut self, passed: &[Value]) {
        self.facts = Facts { has_host_stack: self.facts.has_host_stack, ..Facts::default() };
        self.builder.def_var(self.base, passed[0]);
        self.builder.def_var(self.fuel, passed[1]);
        for (register, &value) in RESIDENT.into_iter().zip(&passed[2..]) {
            self.define(register, value);
        }
        for (&meter, &value) in self.meters.iter().zip(&passed[FIRST_METER..]) {
            self.builder.def_var(meter, value);
        }
    }
}
