//! The running stack: its two indices, and accesses near its top.
//!
//! The variables of `d1` and `d2` hold the host addresses of the two tops.

use cranelift_codegen::ir::condcodes::IntCC;
use cranelift_codegen::ir::types::{I32, I64};
use cranelift_codegen::ir::{InstBuilder, Value};
use tagfree_isa::layout::WORD;
use tagfree_isa::{Area, Register};

use super::Translator;
use super::access::{HostPlace, sizes};
use crate::engines::jit::checks::AccessKind;
use crate::engines::jit::frame::field;
use crate::engines::jit::region::{AREAS, Reach, area_number};

/// The area that `d1` or `d2` is the index of.
pub(super) fn area_of(index: Register) -> Option<Area> {
    AREAS.into_iter().find(|area| area.stack_index() == index)
}

fn shift(area: Area) -> i64 {
    Reach::unit(area).ilog2().into()
}

impl Translator<'_> {
    /// The host address of the bottom of one of the stack's areas.
    pub(super) fn stack_bottom(&mut self, area: Area) -> Value {
        self.load_given(I64, field!(stack_bottoms) + (area_number(area) * size_of::<u64>()) as i32)
    }

    fn stack_end(&mut self, area: Area) -> Value {
        self.load_given(I64, field!(stack_ends) + (area_number(area) * size_of::<u64>()) as i32)
    }

    /// The value of `d1` or `d2` for a top.
    pub(super) fn stack_index(&mut self, area: Area, top: Value) -> Value {
        let bottom = self.stack_bottom(area);
        let bytes = self.builder.ins().isub(top, bottom);
        let index = self.builder.ins().ushr_imm_u(bytes, shift(area));
        self.builder.ins().ireduce(I32, index)
    }

    /// Applies the rule for any write to `d1` or `d2`. Gives the new top.
    pub(super) fn checked_top(&mut self, area: Area, index: Value) -> Value {
        let (bottom, wide) = (self.stack_bottom(area), self.builder.ins().uextend(I64, index));
        let bytes = self.builder.ins().ishl_imm_u(wide, shift(area));
        let top = self.builder.ins().iadd(bottom, bytes);
        let highest = if area == Area::Pointer { self.held(Register::PSIX) } else { self.stack_end(area) };
        self.leave_if_compare(IntCC::UnsignedGreaterThan, top, highest);
        self.check_floor(area, top);
        top
    }

    /// Raises the top of an area by some bytes. Only a push may raise that of the pointers.
    pub(super) fn move_top(&mut self, area: Area, bytes: i32) {
        self.need_stack(area, Reach::default().moved(-bytes));
        let old = self.held(area.stack_index());
        let new = self.builder.ins().iadd_imm_s(old, i64::from(bytes));
        if bytes < 0 {
            self.check_floor(area, new);
        }
        self.define(area.stack_index(), new);
        let known = &mut self.facts.stack[area_number(area)];
        *known = known.moved(bytes);
    }

    /// Makes sure that an area has the bytes that are `needed`. If that takes a check, it covers the code ahead too.
    pub(super) fn need_stack(&mut self, area: Area, needed: Reach) {
        let known = self.facts.stack[area_number(area)];
        if known.union(needed) == known {
            return;
        }
        let (top, mut checked) = (self.held(area.stack_index()), needed);
        if self.region.looks_ahead {
            checked = checked.union(self.block.reach_from(self.program, self.pc)[area_number(area)]);
        }
        if needed.depth > known.depth {
            let (lowest, bottom) =
                (self.builder.ins().iadd_imm_s(top, -i64::from(checked.depth)), self.stack_bottom(area));
            let is_short = self.builder.ins().icmp(IntCC::SignedLessThan, lowest, bottom);
            self.leave_early_if(is_short);
            self.facts.stack[area_number(area)].depth = checked.depth;
        }
        if needed.room > known.room {
            let (highest, end) =
                (self.builder.ins().iadd_imm_u(top, i64::from(checked.room)), self.stack_end(area));
            let is_short = self.builder.ins().icmp(IntCC::UnsignedGreaterThan, highest, end);
            self.leave_early_if(is_short);
            self.facts.stack[area_number(area)].room = checked.room;
        }
    }

    pub(super) fn below_top(&mut self, area: Area, distance: u32) -> HostPlace {
        let bytes = distance * Reach::unit(area);
        if bytes < sizes(area).0 {
            self.leave();
        }
        self.need_stack(area, Reach { depth: bytes, room: 0 });
        self.need_within_bounds(area, distance);
        self.place_below_top(area, bytes)
    }

    fn need_within_bounds(&mut self, area: Area, distance: u32) {
        if self.settings.stack_bounds && area == Area::Pointer {
            let [floor, span] =
                [field!(stack_floor), field!(stack_span)].map(|field| self.load_frame(I32, field));
            let top = self.get(Register::PSIX);
            let index = self.builder.ins().iadd_imm_s(top, -i64::from(distance));
            let height = self.builder.ins().isub(index, floor);
            self.leave_if_compare(IntCC::UnsignedGreaterThanOrEqual, height, span);
        }
    }

    fn place_below_top(&mut self, area: Area, bytes: u32) -> HostPlace {
        let address = self.held(area.stack_index());
        HostPlace { address, offset: -(bytes as i32), flags: self.flags.stack, object: None, on_stack: true }
    }

    /// Pushes a pointer or a word.
    pub(super) fn push(&mut self, area: Area, value: Value) {
        self.need_within_bounds(area, 0);
        let top = self.place_below_top(area, 0);
        self.check_watches(top, area, AccessKind::on_stack(area, true));
        self.move_top(area, WORD as i32);
        let place = self.place_below_top(area, WORD);
        self.store(place, area, value);
    }
}
