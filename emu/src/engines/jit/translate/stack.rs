//! The running stack: its two indices, and accesses near its top.

use cranelift_codegen::ir::condcodes::IntCC;
use cranelift_codegen::ir::types::{I32, I64};
use cranelift_codegen::ir::{InstBuilder, Value};
use tagfree_isa::layout::WORD;
use tagfree_isa::{Addressing, Area, Effect, Op, Register};

use super::Translator;
use super::access::HostPlace;
use super::facts::StackIndex;
use crate::engines::jit::checks::AccessKind;
use crate::engines::jit::frame::field;
use crate::engines::jit::loops::RegisterSet;

/// A check for room asks for so many words more than it needs, so that it also covers the rest of the frame.
const SPARE_WORDS: u32 = 16;

impl Translator<'_> {
    fn known(&mut self, index: Register) -> &mut StackIndex {
        &mut self.facts.stack[usize::from(index.number) - 1]
    }

    /// The rule for any write to `d1` or `d2`.
    pub(super) fn check_stack_index(&mut self, index: Register, value: Value) {
        let bound = if index == Register::PSIX {
            self.get(index)
        } else {
            self.load_frame(I32, field!(data_capacity))
        };
        self.leave_if_compare(IntCC::UnsignedGreaterThan, value, bound);
        if index == Register::DSIX {
            self.check_floor(value);
        }
    }

    /// Adds to `d1` or `d2`. Only a push may add more than 0 to `d1`.
    pub(super) fn move_stack_index(&mut self, index: Register, distance: i32) {
        if distance < 0 {
            self.need_depth(index, distance.unsigned_abs());
        } else {
            self.need_room(index, distance as u32);
        }
        let old = self.held(index);
        let new = self.builder.ins().iadd_imm_s(old, i64::from(distance));
        if index == Register::DSIX && distance < 0 {
            let value = self.builder.ins().ireduce(I32, new);
            self.check_floor(value);
        }
        self.define(index, new);
        let known = self.known(index);
        known.depth = known.depth.wrapping_add_signed(distance);
        known.room = known.room.wrapping_add_signed(-distance);
    }

    fn need_room(&mut self, index: Register, room: u32) {
        if self.known(index).room < room {
            let (capacity, spare) = match index {
                Register::PSIX => (field!(pointer_capacity), SPARE_WORDS),
                _ => (field!(data_capacity), SPARE_WORDS * WORD),
            };
            let (top, capacity) = (self.held(index), self.load_frame(I64, capacity));
            let end = self.builder.ins().iadd_imm_u(top, i64::from(room + spare));
            self.leave_if_compare(IntCC::UnsignedGreaterThan, end, capacity);
            self.known(index).room = room + spare;
        }
    }

    fn need_depth(&mut self, index: Register, depth: u32) {
        if self.known(index).depth < depth {
            let (depth, top) = (depth.max(self.depth_ahead(index)), self.held(index));
            self.leave_if_constant(IntCC::UnsignedLessThan, top, depth.into());
            self.known(index).depth = depth;
        }
    }

    /// How far below the present top the rest of the block reaches.
    fn depth_ahead(&self, index: Register) -> u32 {
        let (mut moved, mut depth) = (0, 0);
        for instruction in self.ahead() {
            let access = instruction.memory_access().filter(|access| access.area.stack_index() == index);
            match (instruction.effect(), access.map(|access| access.addressing)) {
                _ if instruction.op == Op::Addi && instruction.registers[..2] == [index.number; 2] => {
                    moved += instruction.immediate
                }
                (Effect::Push, Some(_)) => moved += 1,
                (Effect::Return, Some(_)) => moved -= WORD as i32,
                _ if RegisterSet::written_by(instruction).contains(index) => break,
                (_, Some(Addressing::BelowTop(distance))) => depth = depth.max(distance as i32 - moved),
                _ => {}
            }
            depth = depth.max(-moved);
        }
        depth as u32
    }

    /// The host address of the bottom of one of the stack's areas.
    pub(super) fn stack_area(&mut self, area: Area) -> Value {
        let offset = if area == Area::Pointer { field!(stack_pointers) } else { field!(stack_data) };
        self.load_given(I64, offset)
    }

    pub(super) fn below_top(&mut self, area: Area, distance: u32) -> HostPlace {
        let (width, scale) = match area {
            Area::Pointer => (1, WORD),
            Area::Data(width) => (width.into(), 1),
        };
        if distance < width {
            self.leave();
        }
        self.need_depth(area.stack_index(), distance);
        self.need_within_bounds(area, distance);
        self.place_below_top(area, distance * scale, scale)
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

    /// The place `bytes` below the top of an area, whose index counts units of `scale` bytes.
    fn place_below_top(&mut self, area: Area, bytes: u32, scale: u32) -> HostPlace {
        let (bottom, top) = (self.stack_area(area), self.held(area.stack_index()));
        let top = self.builder.ins().ishl_imm_u(top, i64::from(scale.ilog2()));
        let address = self.builder.ins().iadd(bottom, top);
        HostPlace { address, offset: -(bytes as i32), flags: self.flags.stack, object: None, on_stack: true }
    }

    /// Pushes a pointer or a word.
    pub(super) fn push(&mut self, area: Area, value: Value) {
        let size = if area == Area::Pointer { 1 } else { WORD };
        self.need_within_bounds(area, 0);
        let top = self.place_below_top(area, 0, WORD / size);
        self.check_watches(top, area, AccessKind::on_stack(area, true));
        self.move_stack_index(area.stack_index(), size as i32);
        let place = self.place_below_top(area, WORD, WORD / size);
        self.store(place, area, value);
    }
}
