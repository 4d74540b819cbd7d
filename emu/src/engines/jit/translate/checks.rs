//! A debugger's [checks](crate::engines::jit::checks).

use std::mem::offset_of;

use cranelift_codegen::ir::condcodes::IntCC;
use cranelift_codegen::ir::types::{I8, I32, I64};
use cranelift_codegen::ir::{InstBuilder, Value};
use tagfree_isa::Area;

use super::Translator;
use super::access::{HostPlace, sizes};
use crate::engines::jit::checks::{AccessKind, Mark, Span};
use crate::engines::jit::frame::field;

impl Translator<'_> {
    pub(super) fn check_marks(&mut self) {
        for mark in Mark::ALL {
            if self.checks.is_some_and(|checks| checks.has(mark, self.pc)) {
                let is_armed = self.load_given(I8, field!(guards.armed) + mark as i32);
                self.leave_if(is_armed);
            }
        }
    }

    /// One of the stack's areas is about to be given a top that may be lower.
    pub(super) fn check_floor(&mut self, area: Area, top: Value) {
        if self.settings.watches.is_some() && area != Area::Pointer {
            let (index, floor) = (self.stack_index(area, top), self.load_given(I32, field!(guards.floor)));
            self.leave_if_compare(IntCC::UnsignedLessThan, index, floor);
        }
    }

    pub(super) fn check_watches(&mut self, place: HostPlace, area: Area, kind: AccessKind) {
        let ranges = self.settings.watches.filter(|watches| watches.includes(kind)).map_or(0, |it| it.ranges);
        for range in 0..ranges {
            let first = self.builder.ins().iadd_imm_s(place.address, i64::from(place.offset));
            self.leave_if_within(
                first,
                sizes(area).0,
                field!(guards.watched) + (range * size_of::<Span>()) as i32,
            );
        }
    }

    /// A block of a free list is about to become an object.
    pub(super) fn check_block(&mut self, block: Value) {
        if self.settings.watches.is_some_and(|watches| watches.ranges > 0) {
            self.leave_if_within(block, 1, field!(guards.watched_objects));
        }
    }

    /// Hands over if any of some bytes lies in the span at an offset in the frame.
    fn leave_if_within(&mut self, first: Value, bytes: u32, span: i32) {
        let [start, length] = [offset_of!(Span, start), offset_of!(Span, length)]
            .map(|field| self.load_given(I64, span + field as i32));
        let [last, reach] =
            [first, length].map(|value| self.builder.ins().iadd_imm_u(value, i64::from(bytes - 1)));
        let distance = self.builder.ins().isub(last, start);
        self.leave_if_compare(IntCC::UnsignedLessThan, distance, reach);
    }
}
