//! Accesses to objects, with their checks.

use cranelift_codegen::ir::condcodes::IntCC;
use cranelift_codegen::ir::types::{I32, I64};
use cranelift_codegen::ir::{InstBuilder, MemFlagsData, Value};
use tagfree_isa::layout::{HEADER, STATIC_BASE, WORD};
use tagfree_isa::{Addressing, Area, Instruction, MemoryAccess, Register};

use super::Translator;
use super::facts::ObjectFacts;
use crate::engines::jit::frame::field;
use crate::engines::jit::loops::RegisterSet;
use crate::state::memory::Attributes;

/// A host address that the current instruction may reach.
#[derive(Clone, Copy)]
pub(super) struct HostPlace {
    pub address: Value,
    pub offset: i32,
    pub flags: MemFlagsData,
}

/// The bytes of an access, and those that one step of a constant index stands for.
fn sizes(area: Area) -> (u32, u32) {
    match area {
        Area::Pointer => (WORD, WORD),
        Area::Data(width) => (width.into(), 1),
    }
}

fn bytes_of(attributes: &mut Attributes, area: Area) -> &mut u32 {
    if area == Area::Pointer { &mut attributes.pi } else { &mut attributes.delta }
}

fn attribute_offset(area: Area) -> i32 {
    if area == Area::Pointer { 0 } else { WORD as i32 }
}

impl Translator<'_> {
    pub(super) fn object(&mut self, register: Register) -> &mut ObjectFacts {
        &mut self.facts.objects[usize::from(register.number)]
    }

    pub(super) fn set_pointer(&mut self, register: Register, pointer: Value, known: ObjectFacts) {
        self.set(register, pointer);
        if register != Register::NULL {
            *self.object(register) = known;
        }
    }

    /// Checks the access of a load, a store or an update. Gives the place and its area.
    pub(super) fn place(&mut self, instruction: &Instruction) -> (HostPlace, Area) {
        let MemoryAccess { area, addressing, writes, .. } =
            instruction.memory_access().expect("the instruction names a place");
        let place = match addressing {
            Addressing::Indexed { object, index, scale, displacement } => {
                let scale = if area == Area::Pointer { WORD.ilog2() } else { scale.into() };
                let index = (index != Register::ZERO).then(|| (self.get(index), scale));
                self.element(object, area, index, displacement, writes)
            }
            Addressing::BelowTop(distance) => self.below_top(area, distance),
            Addressing::Raw { base, displacement } => self.raw(base, displacement, writes),
        };
        (place, area)
    }

    fn element(
        &mut self,
        object: Register,
        area: Area,
        index: Option<(Value, u32)>,
        constant: u32,
        write: bool,
    ) -> HostPlace {
        let (width, step) = sizes(area);
        let end = constant * step + width;
        let unchecked_write = write && object != Register::STACK && !self.object(object).writable;
        // In a loop that keeps the object, the check is made part of the bound, and is hoisted with it.
        let folded = index.is_some() && self.is_invariant(object);
        if unchecked_write && !folded {
            let pointer = self.get(object);
            self.leave_if_constant(IntCC::UnsignedLessThan, pointer, STATIC_BASE.into());
        }
        self.object(object).writable |= unchecked_write;
        let scaled = match index {
            None => {
                self.need_bytes(object, area, end);
                None
            }
            Some((index, scale)) => {
                // In 64 bits, where nothing wraps, and signed, so that a sealed object has no room at all.
                let (index, mut bytes) =
                    (self.builder.ins().uextend(I64, index), self.wide_attribute(object, area, true));
                if unchecked_write && folded {
                    let (pointer, none) = (self.get(object), self.builder.ins().iconst(I64, 0));
                    let constant = self.builder.ins().icmp_imm_u(
                        IntCC::UnsignedLessThan,
                        pointer,
                        i64::from(STATIC_BASE),
                    );
                    bytes = self.builder.ins().select(constant, none, bytes);
                }
                let last = self.builder.ins().iadd_imm_s(bytes, -i64::from(end));
                let last = self.builder.ins().sshr_imm_u(last, i64::from(scale));
                self.leave_if_compare(IntCC::SignedGreaterThan, index, last);
                self.learn(object, area, end);
                Some(self.builder.ins().ishl_imm_u(index, i64::from(scale)))
            }
        };
        let (mut address, header, flags) = if object == Register::STACK {
            (self.stack_area(area), 0, self.flags.stack)
        } else {
            let mut address = self.header(object);
            if area != Area::Pointer {
                let pi = self.wide_attribute(object, Area::Pointer, false);
                address = self.builder.ins().iadd(address, pi);
            }
            (address, HEADER, self.flags.objects)
        };
        if let Some(scaled) = scaled {
            address = self.builder.ins().iadd(address, scaled);
        }
        HostPlace { address, offset: (header + constant * step) as i32, flags }
    }

    fn header(&mut self, object: Register) -> Value {
        let pointer = self.get(object);
        self.host_address(pointer)
    }

    /// The bytes of an area, which are 0 for null and negative for a sealed object.
    fn attribute(&mut self, object: Register, area: Area) -> Value {
        if object == Register::STACK {
            let top = self.get(area.stack_index());
            return self.builder.ins().imul_imm_u(top, i64::from(sizes(area).1));
        }
        if let ObjectFacts { at_least: Some(mut attributes), exact: true, .. } = *self.object(object) {
            return self.word(*bytes_of(&mut attributes, area));
        }
        let header = self.header(object);
        self.builder.ins().load(I32, self.flags.attributes, header, attribute_offset(area))
    }

    fn wide_attribute(&mut self, object: Register, area: Area, signed: bool) -> Value {
        // Only a plain load can be hoisted, and only an extending one is a single host instruction.
        if object == Register::STACK || self.object(object).exact || self.is_invariant(object) {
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
    fn is_invariant(&self, register: Register) -> bool {
        self.loop_around(self.block).is_some_and(|shape| !shape.written.contains(register))
    }

    fn need_bytes(&mut self, object: Register, area: Area, end: u32) {
        if self.object(object).at_least.is_none_or(|mut known| *bytes_of(&mut known, area) < end) {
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

    fn learn(&mut self, object: Register, area: Area, end: u32) {
        // The stack's attributes change, and have facts of their own.
        if object != Register::STACK && !self.object(object).exact {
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

    pub(super) fn need_supervisor(&mut self) {
        if !self.facts.supervisor {
            let supervisor = self.load_frame(I32, field!(supervisor));
            self.leave_if_constant(IntCC::Equal, supervisor, 0);
            self.facts.supervisor = true;
        }
    }

    fn raw(&mut self, register: Register, displacement: i32, write: bool) -> HostPlace {
        self.need_supervisor();
        let address = self.get(register);
        let address = self.builder.ins().iadd_imm_s(address, i64::from(displacement));
        if write {
            self.leave_if_constant(IntCC::UnsignedLessThan, address, STATIC_BASE.into());
            // It may be a header that is written.
            self.facts.objects = Default::default();
        }
        let address = self.builder.ins().uextend(I64, address);
        HostPlace { address: self.host_address(address), offset: 0, flags: self.flags.objects }
    }

    pub(super) fn store(
        &mut self,
        HostPlace { address, offset, flags }: HostPlace,
        area: Area,
        value: Value,
    ) {
        let store = self.builder.ins();
        match area {
            Area::Pointer => store.istore32(flags, value, address, offset),
            Area::Data(1) => store.istore8(flags, value, address, offset),
            Area::Data(2) => store.istore16(flags, value, address, offset),
            Area::Data(_) => store.store(flags, value, address, offset),
        };
        self.commit();
    }
}
