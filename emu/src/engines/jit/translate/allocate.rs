//! `alloc`, when the window has room or the free list has a block.

use cranelift_codegen::ir::condcodes::IntCC;
use cranelift_codegen::ir::types::{I32, I64, I64X2};
use cranelift_codegen::ir::{InstBuilder, Value};
use tagfree_isa::Register;
use tagfree_isa::collector::{COARSE_BLOCKS, FINE_BLOCKS};
use tagfree_isa::layout::{ALIGNMENT, ALLOC_STEP, HEADER, HEAP_BASE, HEAP_END, WORD, object_size};

use super::Translator;
use super::facts::ObjectFacts;
use crate::engines::jit::frame::field;
use crate::state::memory::Attributes;

/// Objects up to this size are cleared without a loop.
const UNROLLED: u64 = 96;

impl Translator<'_> {
    /// Takes `size` bytes, which are below 2^62, from the window. Gives the pointer.
    fn bump(&mut self, size: Value) -> Value {
        let [top, limit] =
            [field!(window_top), field!(window_limit)].map(|offset| self.load_frame(I64, offset));
        let object = self.builder.ins().isub(top, size);
        self.leave_if_compare(IntCC::SignedLessThan, object, limit);
        self.store_frame(object, field!(window_top));
        self.commit();
        self.time_allocation(object, size, None);
        object
    }

    /// Takes the first block of the free list for an object of one step. The collector has zeroed it.
    fn take_block(&mut self, size: Value) -> Value {
        let table = self.load_frame(I64, field!(alloc_lists));
        self.leave_if_constant(IntCC::Equal, table, 0);
        // The window comes first, if it has room.
        let [top, limit] =
            [field!(window_top), field!(window_limit)].map(|offset| self.load_frame(I64, offset));
        let free = self.builder.ins().isub(top, limit);
        self.leave_if_compare(IntCC::SignedGreaterThanOrEqual, free, size);
        // As `block_size`.
        let coarse = self.builder.ins().iadd_imm_u(size, i64::from(COARSE_BLOCKS - 1));
        let coarse = self.builder.ins().band_imm_s(coarse, -i64::from(COARSE_BLOCKS));
        let above_least = self.builder.ins().iadd_imm_s(size, -i64::from(*FINE_BLOCKS.start()));
        let span = i64::from(FINE_BLOCKS.end() - FINE_BLOCKS.start());
        let is_fine = self.builder.ins().icmp_imm_u(IntCC::UnsignedLessThanOrEqual, above_least, span);
        let block_size = self.builder.ins().select(is_fine, size, coarse);
        let offset = self.builder.ins().udiv_imm_u(block_size, i64::from(ALIGNMENT / WORD));
        let guest_list = self.builder.ins().iadd(table, offset);
        let list = self.host_address(guest_list);

        let block = self.builder.ins().uload32(self.flags.objects, list, 0);
        let (end, misalignment) = (
            self.builder.ins().iadd(block, size),
            self.builder.ins().band_imm_u(block, i64::from(ALIGNMENT - 1)),
        );
        self.leave_if_constant(IntCC::UnsignedLessThan, block, HEAP_BASE.into());
        self.leave_if_constant(IntCC::UnsignedGreaterThan, end, HEAP_END.into());
        self.leave_if(misalignment);
        self.check_block(block);
        let address = self.host_address(block);
        let next = self.builder.ins().load(I32, self.flags.headers, address, 0);
        self.builder.ins().store(self.flags.objects, next, list, 0);
        self.add_to_frame(size, field!(listed_bytes));
        self.time_allocation(block, size, Some(guest_list));
        block
    }

    /// Finds room for an object of any size. Gives the pointer, and the bytes from there that may not be zero.
    fn find_room(&mut self, size: Value) -> (Value, Value) {
        if !self.settings.alloc_lists {
            return (self.bump(size), size);
        }
        if self.pipeline().is_some() {
            return (self.take_block(size), self.long(HEADER.into()));
        }
        let exit = self.exit();
        let [small, large, found] = std::array::from_fn(|_| self.builder.create_block());
        let room = std::array::from_fn(|_| self.builder.append_block_param(found, I64));
        let is_large = self.builder.ins().icmp_imm_u(IntCC::UnsignedGreaterThan, size, i64::from(ALLOC_STEP));
        self.builder.ins().brif(is_large, large, &[], small, &[]);

        self.enter(small);
        let (block, header) = (self.take_block(size), self.builder.ins().iconst(I64, i64::from(HEADER)));
        self.builder.ins().jump(found, &[block.into(), header.into()]);

        self.facts.exit = Some(exit);
        self.enter(large);
        let object = self.bump(size);
        self.builder.ins().jump(found, &[object.into(), size.into()]);
        self.enter(found);
        <[Value; 2]>::into(room)
    }

    pub(super) fn allocate(&mut self, register: Register, pointers: Value, delta: Value) {
        self.catch_up();
        let known = self.constant(pointers).zip(self.constant(delta));
        let known = known.map(|(pointers, delta)| (pointers as u64 * u64::from(WORD), delta as u64));
        let Some((pi, delta)) = known.filter(|&(pi, delta)| object_size(pi, delta) <= UNROLLED) else {
            return self.allocate_with_loop(register, pointers, delta);
        };
        let size = object_size(pi, delta) as i64;
        let bytes = self.builder.ins().iconst(I64, size);
        let (object, unclear) = match self.settings.alloc_lists {
            true => (self.take_block(bytes), HEADER.into()),
            false => (self.bump(bytes), size),
        };
        let address = self.host_address(object);
        let [header, zero] = [delta << 32 | pi, 0].map(|word| self.builder.ins().iconst(I64, word as i64));
        self.builder.ins().store(self.flags.headers, header, address, 0);
        for offset in (HEADER as i32..unclear as i32).step_by(ALIGNMENT as usize) {
            self.builder.ins().store(self.flags.objects, zero, address, offset);
        }
        self.set_pointer(
            register,
            object,
            ObjectFacts::exactly(Attributes { pi: pi as u32, delta: delta as u32 }, true),
        );
    }

    fn zero_vector(&mut self) -> Value {
        let bytes = self.builder.func.dfg.constants.insert(vec![0; I64X2.bytes() as usize].into());
        self.builder.ins().vconst(I64X2, bytes)
    }

    fn allocate_with_loop(&mut self, register: Register, pointers: Value, delta: Value) {
        let [pointers, wide_delta] = [pointers, delta].map(|value| self.builder.ins().uextend(I64, value));
        let pi = self.builder.ins().imul_imm_u(pointers, i64::from(WORD));
        let areas = self.builder.ins().iadd(pi, wide_delta);
        let size = self.builder.ins().iadd_imm_u(areas, i64::from(HEADER + ALIGNMENT - 1));
        let size = self.builder.ins().band_imm_s(size, -i64::from(ALIGNMENT));

        // All the steps of a long `alloc` are done at once if there is fuel for them, so that no interrupt could
        // have come between two. The frame says how long it may be: see `Frame::largest_object`. The cycle model
        // charges for each step.
        let largest = match self.pipeline() {
            None => self.load_frame(I64, field!(largest_object)),
            Some(_) => self.long(ALLOC_STEP.into()),
        };
        self.leave_if_compare(IntCC::UnsignedGreaterThan, size, largest);
        let cleared = self.builder.ins().iadd_imm_s(size, -i64::from(HEADER) - 1);
        let further_steps = self.builder.ins().sdiv_imm_s(cleared, i64::from(ALLOC_STEP));
        self.pay();
        let fuel = self.builder.use_var(self.fuel);
        self.leave_if_compare(IntCC::SignedLessThan, fuel, further_steps);
        let (object, unclear) = self.find_room(size);
        let address = self.host_address(object);
        let fuel = self.builder.ins().isub(fuel, further_steps);
        self.builder.def_var(self.fuel, fuel);

        let (clear, done) = (self.builder.create_block(), self.builder.create_block());
        let left = self.builder.append_block_param(clear, I64);
        let has_body = self.builder.ins().icmp_imm_u(IntCC::NotEqual, unclear, i64::from(HEADER));
        self.builder.ins().brif(has_body, clear, &[unclear.into()], done, &[]);
        self.builder.switch_to_block(clear);
        // The last store may reach into the header, which is written afterwards.
        let left = self.builder.ins().iadd_imm_s(left, -i64::from(I64X2.bytes()));
        let (zero, at) = (self.zero_vector(), self.builder.ins().iadd(address, left));
        self.builder.ins().store(self.flags.objects, zero, at, 0);
        let has_more = self.builder.ins().icmp_imm_u(IntCC::UnsignedGreaterThan, left, i64::from(HEADER));
        self.builder.ins().brif(has_more, clear, &[left.into()], done, &[]);
        self.builder.seal_block(clear);
        self.enter(done);

        let pi = self.builder.ins().ireduce(I32, pi);
        self.builder.ins().store(self.flags.headers, pi, address, 0);
        self.builder.ins().store(self.flags.headers, delta, address, WORD as i32);
        let known =
            ObjectFacts { at_least: Some(Attributes { pi: 0, delta: 0 }), exact: [None; 2], writable: true };
        self.set_pointer(register, object, known);
    }
}
