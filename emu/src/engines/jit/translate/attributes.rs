//! The attributes of objects: loading them, keeping them through loops, and what checks prove of them.

use cranelift_codegen::ir::condcodes::IntCC;
use cranelift_codegen::ir::types::{I32, I64};
use cranelift_codegen::ir::{InstBuilder, Value};
use cranelift_frontend::{FunctionBuilder, Variable};
use tagfree_isa::layout::{GREY, WORD};
use tagfree_isa::{Addressing, Area, File, MemoryAccess, Register};

use super::Translator;
use super::access::sizes;
use super::facts::ObjectFacts;
use crate::engines::jit::feedback::Shape;
use crate::engines::jit::region::{AREAS, Loop, RegisterSet, area_number};
use crate::state::memory::Attributes;

/// For each pointer register, variables for π and δ. They hold those while the facts say so.
pub(super) struct Hoisted([[Variable; 2]; Register::COUNT as usize]);

impl Hoisted {
    pub fn new(builder: &mut FunctionBuilder) -> Self {
        Self(std::array::from_fn(|_| AREAS.map(|_| builder.declare_var(I32))))
    }

    fn of(&self, object: Register, area: Area) -> Variable {
        self.0[usize::from(object.number)][area_number(area)]
    }
}

fn bytes_of(attributes: &mut Attributes, area: Area) -> &mut u32 {
    if area == Area::Pointer { &mut attributes.pi } else { &mut attributes.delta }
}

fn attribute_offset(area: Area) -> i32 {
    if area == Area::Pointer { 0 } else { WORD as i32 }
}

impl Translator<'_> {
    /// Loads, on the way into a loop, the attributes that it needs of the objects that it keeps. Any pointer's
    /// header can be read, and a complete object's attributes change only while the driver runs.
    pub(super) fn hoist_attributes(&mut self, shape: &Loop) {
        if self.flags.is_raw {
            return;
        }
        for (number, seen) in (0..).zip(shape.shapes).filter(|_| self.region.looks_ahead) {
            if let Some(differs) =
                seen.and_then(|seen| self.assume(Register { file: File::Pointer, number }, seen))
            {
                self.leave_early_if(differs);
            }
        }
        for (area, objects) in AREAS.into_iter().zip(shape.measured) {
            for object in objects.iter() {
                if !self.is_at_hand(object, area) {
                    let bytes = self.attribute(object, area);
                    self.builder.def_var(self.hoisted.of(object, area), bytes);
                    let hoisted = &mut self.facts.hoisted[area_number(area)];
                    *hoisted = *hoisted | RegisterSet::of(object);
                }
            }
        }
    }

    /// Makes sure that an object has the shape that the current instruction has always seen, if there is one. Then the
    /// data area can be reached without waiting for the header.
    pub(super) fn expect_shape(&mut self, object: Register) {
        let seen = self.region.shapes.get(&self.pc).filter(|_| !self.is_at_hand(object, Area::Pointer));
        if let Some(differs) = seen.and_then(|&seen| self.assume(object, seen)) {
            self.leave_if(differs);
        }
    }

    /// Takes an object to have a shape, unless its π is known. Gives the condition on which it has not.
    fn assume(&mut self, object: Register, Shape { pi, delta }: Shape) -> Option<Value> {
        if self.object(object).exact[0].is_some() || object == Register::NULL {
            return None;
        }
        let (kind, expected) =
            delta.map_or((I32, pi.into()), |delta| (I64, i64::from(delta) << 32 | i64::from(pi)));
        let header = self.header(object);
        let stored = self.builder.ins().load(kind, self.flags.headers, header, 0);
        let known = self.object(object);
        match delta {
            Some(delta) => *known = ObjectFacts::exactly(Attributes { pi, delta }, known.writable),
            None => known.exact[0] = Some(pi),
        }
        Some(self.builder.ins().icmp_imm_s(IntCC::NotEqual, stored, expected))
    }

    /// Whether an attribute needs no load.
    fn is_at_hand(&mut self, object: Register, area: Area) -> bool {
        object == Register::STACK
            || self.object(object).exact[area_number(area)].is_some()
            || self.facts.hoisted[area_number(area)].contains(object)
    }

    pub(super) fn header(&mut self, object: Register) -> Value {
        let pointer = self.get(object);
        self.host_address(pointer)
    }

    /// The bytes of an area, which are 0 for null and negative for a sealed object.
    pub(super) fn attribute(&mut self, object: Register, area: Area) -> Value {
        if object == Register::STACK {
            let top = self.get(area.stack_index());
            return self.builder.ins().imul_imm_u(top, i64::from(sizes(area).1));
        }
        if let Some(bytes) = self.object(object).exact[area_number(area)] {
            return self.word(bytes);
        }
        if self.is_at_hand(object, area) {
            return self.builder.use_var(self.hoisted.of(object, area));
        }
        let header = self.header(object);
        let stored = self.builder.ins().load(I32, self.flags.headers, header, attribute_offset(area));
        if self.may_be_grey(area) { self.original_pi(object, stored) } else { stored }
    }

    fn may_be_grey(&self, area: Area) -> bool {
        area == Area::Pointer && self.settings.beside_coprocessor
    }

    /// π, given the first word of an object. In a grey one that leads to the original, which has π.
    fn original_pi(&mut self, object: Register, first: Value) -> Value {
        let (pointer, is_grey) = (self.get(object), self.builder.ins().band_imm_u(first, i64::from(GREY)));
        let backlink = self.builder.ins().band_imm_u(first, i64::from(!GREY));
        let backlink = self.builder.ins().uextend(I64, backlink);
        let holder = self.builder.ins().select(is_grey, backlink, pointer);
        let holder = self.host_address(holder);
        let marked = self.builder.ins().load(I32, self.flags.headers, holder, 0);
        self.builder.ins().band_imm_u(marked, i64::from(!GREY))
    }

    pub(super) fn wide_attribute(&mut self, object: Register, area: Area, signed: bool) -> Value {
        if self.is_at_hand(object, area) || self.may_be_grey(area) {
            let bytes = self.attribute(object, area);
            return if signed {
                self.builder.ins().sextend(I64, bytes)
            } else {
                self.builder.ins().uextend(I64, bytes)
            };
        }
        let (header, flags, offset) = (self.header(object), self.flags.headers, attribute_offset(area));
        let load = self.builder.ins();
        if signed { load.sload32(flags, header, offset) } else { load.uload32(flags, header, offset) }
    }

    /// Whether this is in a loop that leaves the register alone.
    pub(super) fn is_invariant(&self, register: Register) -> bool {
        self.loop_around(self.block).is_some_and(|shape| !shape.written.contains(register))
    }

    pub(super) fn need_bytes(&mut self, object: Register, area: Area, end: u32) {
        let known = *self.object(object);
        let least = known.exact[area_number(area)].or(known.at_least.map(|mut it| *bytes_of(&mut it, area)));
        if least.is_none_or(|least| least < end) {
            let (end, bytes) = (end.max(self.bytes_ahead(object, area)), self.attribute(object, area));
            self.leave_if_constant(IntCC::SignedLessThan, bytes, end.into());
            self.learn(object, area, end);
        }
    }

    /// The bytes of an area that the rest of the block reaches with constant indices.
    fn bytes_ahead(&self, object: Register, area: Area) -> u32 {
        let mut end = 0;
        for instruction in self.ahead().filter(|_| object != Register::STACK) {
            if let Some(MemoryAccess { area: other_area, addressing, .. }) = instruction.memory_access()
                && let Addressing::Indexed { object: other, index: Register::ZERO, displacement, .. } =
                    addressing
                && other == object
                && (other_area == Area::Pointer) == (area == Area::Pointer)
            {
                let (width, step) = sizes(other_area);
                end = end.max(displacement * step + width);
            }
            if RegisterSet::written_by(instruction).contains(object) {
                break;
            }
        }
        end
    }

    pub(super) fn learn(&mut self, object: Register, area: Area, end: u32) {
        // The stack's attributes change, and have facts of their own.
        if object != Register::STACK {
            let known =
                bytes_of(self.object(object).at_least.get_or_insert(Attributes { pi: 0, delta: 0 }), area);
            *known = end.max(*known);
        }
    }

    /// `pi` or `delta`, in bytes.
    pub(super) fn query(&mut self, object: Register, area: Area) -> Value {
        if object != Register::STACK && self.object(object).at_least.is_none() {
            let (pointer, bytes) = (self.get(object), self.attribute(object, area));
            self.leave_if_constant(IntCC::Equal, pointer, 0);
            self.leave_if_constant(IntCC::SignedLessThan, bytes, 0);
            self.learn(object, area, 0);
        }
        self.attribute(object, area)
    }
}
