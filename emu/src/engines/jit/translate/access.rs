//! Accesses to objects, with their checks.

use cranelift_codegen::ir::condcodes::IntCC;
use cranelift_codegen::ir::types::{I32, I64};
use cranelift_codegen::ir::{InstBuilder, MemFlagsData, Value};
use tagfree_isa::layout::{HEADER, STATIC_BASE, WORD};
use tagfree_isa::{Addressing, Area, Instruction, MemoryAccess, Register};

use super::Translator;
use super::facts::{Element, ObjectFacts};
use super::registers::integer_type;
use super::timing::Transfer;
use crate::engines::jit::checks::AccessKind;
use crate::engines::jit::frame::field;

/// A host address that the current instruction may reach.
#[derive(Clone, Copy)]
pub(super) struct HostPlace {
    pub address: Value,
    pub offset: i32,
    pub flags: MemFlagsData,
    /// The pointer to its object, unless that is the stack or the access is raw.
    pub object: Option<Value>,
    pub on_stack: bool,
}

/// The bytes of an access, and those that one step of a constant index stands for.
pub(super) fn sizes(area: Area) -> (u32, u32) {
    match area {
        Area::Pointer => (WORD, WORD),
        Area::Data(width) => (width.into(), 1),
    }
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
        let MemoryAccess { area, addressing, reads, writes, .. } =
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
        let is_raw = matches!(addressing, Addressing::Raw { .. });
        let [on_stack, is_pointer] =
            [place.on_stack, area == Area::Pointer].map(|it| (!is_raw).then_some(it));
        for writes in [reads.then_some(false), writes.then_some(true)].into_iter().flatten() {
            self.check_watches(place, area, AccessKind { writes, on_stack, is_pointer });
        }
        (place, area)
    }

    /// Checks a load, and gives the place to load from.
    pub(super) fn source(&mut self, instruction: &Instruction) -> HostPlace {
        let (place, area) = self.place(instruction);
        self.time_access(place, area, Transfer::Load)
    }

    /// A compare-and-swap, or else a fetch-and-add, whose operands are in two registers.
    pub(super) fn update(
        &mut self,
        instruction: &Instruction,
        [target, operand]: [Register; 2],
        is_swap: bool,
    ) {
        let (expected, operand, (place, area)) =
            (self.get(target), self.get(operand), self.place(instruction));
        let HostPlace { address, offset, flags, .. } = self.time_access(place, area, Transfer::Load);
        let old = match area {
            Area::Pointer => self.builder.ins().uload32(flags, address, offset),
            _ => self.builder.ins().load(integer_type(target.file), flags, address, offset),
        };
        // The register first, because a write to `d1` or `d2` may still hand the instruction over.
        self.set(target, old);
        if is_swap {
            let is_made = self.builder.ins().icmp(IntCC::Equal, old, expected);
            let new = self.builder.ins().select(is_made, operand, old);
            let place = self.time_access(place, area, Transfer::Swap(new, is_made));
            self.write(place, area, new);
        } else {
            let sum = self.builder.ins().iadd(old, operand);
            self.store(place, area, sum);
        }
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
        self.expect_shape(object);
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
                self.need_element(Element {
                    object,
                    area,
                    index,
                    scale,
                    end,
                    may_be_constant: unchecked_write && folded,
                });
                let index = self.builder.ins().uextend(I64, index);
                Some(self.builder.ins().ishl_imm_u(index, i64::from(scale)))
            }
        };
        let (mut address, header, flags) = if object == Register::STACK {
            (self.stack_bottom(area), 0, self.flags.stack)
        } else {
            (self.area_after_header(object, area), HEADER, self.flags.objects)
        };
        if let Some(scaled) = scaled {
            address = self.builder.ins().iadd(address, scaled);
        }
        let object = (object != Register::STACK).then(|| self.get(object));
        HostPlace {
            address,
            offset: (header + constant * step) as i32,
            flags,
            object,
            on_stack: object.is_none(),
        }
    }

    /// The host address that is a header's length before an area of an object.
    pub(super) fn area_after_header(&mut self, object: Register, area: Area) -> Value {
        let header = self.header(object);
        if area == Area::Pointer {
            return header;
        }
        let pi = self.wide_attribute(object, Area::Pointer, false);
        self.builder.ins().iadd(header, pi)
    }

    /// The check of an index.
    fn need_element(&mut self, element: Element) {
        let Element { object, area, index, scale, end, may_be_constant } = element;
        if self.facts.elements.contains(&element) {
            return;
        }
        // In 64 bits, where nothing wraps, and signed, so that a sealed object has no room at all.
        let (index, mut bytes) =
            (self.builder.ins().uextend(I64, index), self.wide_attribute(object, area, true));
        if may_be_constant {
            let (pointer, none) = (self.get(object), self.long(0));
            let is_constant =
                self.builder.ins().icmp_imm_u(IntCC::UnsignedLessThan, pointer, i64::from(STATIC_BASE));
            bytes = self.builder.ins().select(is_constant, none, bytes);
        }
        let bytes = self.builder.ins().iadd_imm_s(bytes, (1 << scale) - i64::from(end));
        let count = self.builder.ins().sshr_imm_u(bytes, i64::from(scale));
        self.leave_if_compare(IntCC::SignedGreaterThanOrEqual, index, count);
        self.learn(object, area, end);
        if object != Register::STACK {
            self.facts.elements.push(Element { may_be_constant: false, ..element });
        }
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
            self.facts.elements.clear();
        }
        let address = self.builder.ins().uextend(I64, address);
        HostPlace {
            address: self.host_address(address),
            offset: 0,
            flags: self.flags.objects,
            object: None,
            on_stack: false,
        }
    }

    pub(super) fn store(&mut self, place: HostPlace, area: Area, value: Value) {
        let place = self.time_access(place, area, Transfer::Store(value));
        self.write(place, area, value);
    }

    fn write(&mut self, HostPlace { address, offset, flags, .. }: HostPlace, area: Area, value: Value) {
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
