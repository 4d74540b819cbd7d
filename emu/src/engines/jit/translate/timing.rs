//! The cycle model: the stalls that are known ahead, and the tests for a hit in a cache.
//!
//! A hook cannot be undone, so an instruction calls none until it has passed all its checks.

use cranelift_codegen::ir::condcodes::IntCC;
use cranelift_codegen::ir::types::{I8, I32, I64};
use cranelift_codegen::ir::{self, InstBuilder, MemFlagsData, Value};
use tagfree_isa::collector::BARRIER_PROFILE;
use tagfree_isa::layout::WORD;
use tagfree_isa::{Area, File, Instruction, Register};

use super::access::{HostPlace, sizes};
use super::{Next, Translator};
use crate::engines::jit::frame::field;
use crate::engines::jit::hooks::Task;
use crate::engines::jit::meters::{Costs, Count};
use crate::observers::timing::cache::{DIRTY, FLAG_BITS, VALID};
use crate::observers::timing::{CacheKind, Finish, Hazard, Hazards, Pipeline};

/// The current instruction in the pipeline. Without the cycle model it costs nothing.
#[derive(Clone, Copy, Default)]
pub(super) struct Issue {
    /// The cycles that it waits for its operands.
    pub stall: u8,
    pub is_barrier: bool,
    pub costs: Costs,
    /// Whether the instruction cache has still to be tested for it.
    needs_fetch: bool,
    finish: Finish,
    /// The state of the pipeline after it.
    hazards: Hazards,
}

/// What an access does.
#[derive(Clone, Copy)]
pub(super) enum Transfer {
    Load,
    Store(Value),
    /// Stores the first value if the second is not zero.
    Swap(Value, Value),
}

/// An access, as the test for a hit sees it.
#[derive(Clone, Copy)]
struct Tested {
    bytes: u32,
    writes: bool,
    on_stack: bool,
}

fn tags_field(kind: CacheKind) -> i32 {
    field!(timing.tags) + (kind as usize * size_of::<*const u32>()) as i32
}

impl<'a> Translator<'a> {
    pub(super) fn pipeline(&self) -> Option<Pipeline<'a>> {
        self.settings.pipeline(self.program)
    }

    /// Works out what the current instruction costs if all its accesses hit.
    pub(super) fn issue(&mut self) {
        let Some(pipeline) = self.pipeline() else { return };
        let (mut hazards, mut costs) = (self.facts.hazards, Costs::default());
        let (hazard, finish) = pipeline.issue(&mut hazards, self.pc);
        let (cause, stall) = match hazard {
            None => (Count::LoadUse, 0),
            Some(Hazard::Value) => (Count::LoadUse, 1),
            Some(Hazard::Attributes { cycles }) => (Count::AttributeUse, cycles),
        };
        let is_barrier = self.program.instruction(self.pc).profile & BARRIER_PROFILE != 0;
        let (lanes, cycles) = (&mut costs.lanes, u32::from(stall) + 1 + u32::from(finish.execute));
        (lanes[cause], lanes[Count::Execute], lanes[Count::Cycles]) =
            (stall.into(), finish.execute.into(), cycles);
        lanes[Count::Barriers] = if is_barrier { cycles } else { 0 };
        lanes[Count::AttributeTests] = finish.loads_attributes.into();
        self.issue = Issue {
            stall,
            is_barrier,
            costs,
            needs_fetch: self.facts.hazards.needs_fetch(),
            finish,
            hazards,
        };
    }

    /// Goes `aside` unless some bytes, the first of them at a 32-bit address, are in one of the two lines that their set
    /// used last.
    /// For a write that must be dirty too, and the coprocessor must have finished with it.
    fn test_cache(&mut self, kind: CacheKind, address: Value, access: Tested, aside: ir::Block) {
        let geometry = self.pipeline().expect("only timed code tests a cache").geometry(kind);
        let (line_shift, set_bytes) =
            (i64::from(geometry.line_bytes().ilog2()), geometry.ways * self.settings.cores * WORD);
        let follows_coprocessor = self.settings.beside_coprocessor;
        if follows_coprocessor && !access.on_stack {
            let [start, bytes] = [field!(timing.unfinished_start), field!(timing.unfinished_bytes)]
                .map(|field| self.load_given(I32, field));
            let distance = self.builder.ins().isub(address, start);
            self.go_aside_if(IntCC::UnsignedLessThan, distance, bytes, aside);
        }
        let line = self.builder.ins().ushr_imm_u(address, line_shift);
        let set = self.builder.ins().band_imm_u(line, i64::from(geometry.sets() - 1));
        let set = self.builder.ins().uextend(I64, set);
        let (tags, offset) = (
            self.load_given(I64, tags_field(kind)),
            self.builder.ins().imul_imm_u(set, i64::from(set_bytes)),
        );
        let slot = self.builder.ins().iadd(tags, offset);
        let tag = self.builder.ins().load(I32, self.flags.given, slot, 0);
        let tag = self.builder.ins().bor_imm_u(tag, if access.writes { 0 } else { DIRTY.into() });

        // The tag is the last byte's. If that is in the next line, it belongs to another set and cannot match.
        let last = self.builder.ins().iadd_imm_u(address, i64::from(access.bytes - 1));
        if geometry.sets() == 1 && access.bytes > 1 {
            let last_line = self.builder.ins().ushr_imm_u(last, line_shift);
            self.go_aside_if(IntCC::NotEqual, line, last_line, aside);
        }
        let flags = match follows_coprocessor && access.on_stack {
            true => self.load_given(I32, field!(timing.stack_flags)),
            false => self.word(DIRTY | VALID),
        };
        let wanted = self.builder.ins().ushr_imm_u(last, line_shift - i64::from(FLAG_BITS));
        let wanted = self.builder.ins().bor(wanted, flags);
        if geometry.ways == 1 {
            return self.go_aside_if(IntCC::NotEqual, tag, wanted, aside);
        }
        // A hit in the second changes only their order.
        let differs = self.builder.ins().icmp(IntCC::NotEqual, tag, wanted);
        self.seldom(differs, |this| {
            let [first, second] =
                [0, WORD as i32].map(|way| this.builder.ins().load(I32, this.flags.given, slot, way));
            let tag = this.builder.ins().bor_imm_u(second, if access.writes { 0 } else { DIRTY.into() });
            this.go_aside_if(IntCC::NotEqual, tag, wanted, aside);
            this.builder.ins().store(this.flags.given, second, slot, 0);
            this.builder.ins().store(this.flags.given, first, slot, WORD as i32);
        });
    }

    fn time_fetch(&mut self) {
        let Some(pipeline) = self.pipeline().filter(|_| std::mem::take(&mut self.issue.needs_fetch)) else {
            return;
        };
        let geometry = pipeline.geometry(CacheKind::Instruction);
        let (line, pc) = (self.pc / geometry.line_bytes(), self.pc);
        let tags = self.load_given(I64, tags_field(CacheKind::Instruction));
        let tag = self.builder.ins().load(
            I32,
            self.flags.given,
            tags,
            (line % geometry.sets() * geometry.ways * self.settings.cores * WORD) as i32,
        );
        let may_miss =
            self.builder.ins().icmp_imm_u(IntCC::NotEqual, tag, i64::from(line << FLAG_BITS | VALID));
        self.seldom(may_miss, |this| {
            let pc = this.long(pc.into());
            this.call_hook(Task::Fetch, 0, 0, &[pc]);
        });
    }

    /// Charges for an access. Gives the place at which to make it, which is not in the heap if the hook has made it.
    pub(super) fn time_access(&mut self, place: HostPlace, area: Area, transfer: Transfer) -> HostPlace {
        if self.pipeline().is_none() {
            return place;
        }
        self.time_fetch();
        let (host, base) =
            (self.builder.ins().iadd_imm_s(place.address, i64::from(place.offset)), self.base());
        let (address, (bytes, _)) = (self.builder.ins().isub(host, base), sizes(area));
        let (task, value) = match transfer {
            Transfer::Load => (if area == Area::Pointer { Task::LoadPointer } else { Task::Load }, None),
            Transfer::Store(value) => (Task::Store, Some(value)),
            Transfer::Swap(value, _) => (Task::Swap, Some(value)),
        };
        let (aside, rest) = (self.cold_label(), self.builder.create_block());
        let usual = if let Transfer::Swap(_, is_made) = transfer {
            let zero = self.builder.ins().iconst(I8, 0);
            self.go_aside_if(IntCC::NotEqual, is_made, zero, aside);
            self.builder.ins().iadd_imm_s(base, i64::from(field!(timing.scratch)))
        } else {
            self.issue.costs.lanes[Count::DataTests] += 1;
            let access = Tested { bytes, writes: value.is_some(), on_stack: place.on_stack };
            let narrow = self.builder.ins().ireduce(I32, address);
            self.test_cache(CacheKind::Data, narrow, access, aside);
            host
        };
        let given = self.settings.beside_coprocessor.then(|| self.builder.append_block_param(rest, I64));
        self.builder.ins().jump(rest, given.map(|_| usual.into()).as_slice());

        self.enter(aside);
        let object = place.object.unwrap_or_else(|| self.long(0));
        let value = value.map(|value| self.bits(value));
        self.call_hook(task, bytes as u8, 0, &[address, object, value.unwrap_or(object)]);
        let other = given.map(|_| self.load_given(I64, field!(timing.place)).into());
        self.builder.ins().jump(rest, other.as_slice());
        self.enter(rest);
        given.map_or(place, |address| HostPlace { address, offset: 0, ..place })
    }

    fn bits(&mut self, value: Value) -> Value {
        let kind = self.builder.func.dfg.value_type(value);
        if kind.is_float() {
            self.builder.ins().bitcast(kind.as_int(), MemFlagsData::new(), value)
        } else {
            value
        }
    }

    /// Comes before `alloc` looks at the window, which the end of a cycle changes.
    pub(super) fn catch_up(&mut self) {
        if self.settings.beside_coprocessor {
            let is_collecting = self.load_given(I32, field!(timing.unfinished_bytes));
            self.seldom(is_collecting, |this| this.call_hook(Task::CatchUp, 0, 0, &[]));
        }
    }

    /// Charges for an object of one step, which has come from a free `list` if there is one.
    pub(super) fn time_allocation(&mut self, object: Value, size: Value, list: Option<Value>) {
        if self.pipeline().is_some() {
            self.time_fetch();
            let list = list.unwrap_or_else(|| self.long(0));
            self.call_hook(Task::Allocation, 0, 0, &[object, size, list]);
        }
    }

    /// Takes the instruction through the rest of the pipeline.
    pub(super) fn time_retirement(&mut self, instruction: &Instruction) {
        self.time_fetch();
        if self.issue.finish.loads_attributes {
            self.time_attributes(Register { file: File::Pointer, number: instruction.registers[0] });
        }
        self.facts.hazards = self.issue.hazards;
    }

    fn time_attributes(&mut self, register: Register) {
        let (pointer, aside) = (self.get(register), self.cold_label());
        let [null, not_null, rest] = std::array::from_fn(|_| self.builder.create_block());
        let narrow = self.builder.ins().ireduce(I32, pointer);
        self.builder.ins().brif(narrow, not_null, &[], null, &[]);
        self.enter(null);
        let one = self.word(1);
        self.add_to_frame(one, field!(timing.nulls));
        self.builder.ins().jump(rest, &[]);

        self.enter(not_null);
        self.test_cache(
            CacheKind::Attribute,
            narrow,
            Tested { bytes: 1, writes: false, on_stack: false },
            aside,
        );
        self.builder.ins().jump(rest, &[]);
        self.enter(aside);
        let cycles = self.long(1 + u64::from(self.issue.finish.execute));
        self.call_hook(Task::Attributes, 0, 0, &[pointer, cycles]);
        self.builder.ins().jump(rest, &[]);
        self.enter(rest);
    }

    /// A jump through a register to the very next instruction changes no flow, and is left to the interpreter.
    pub(super) fn need_change_of_flow(&mut self, target: Value) {
        if self.pipeline().is_some() {
            self.leave_if_constant(IntCC::Equal, target, (self.pc + WORD).into());
        }
    }

    /// Charges for going anywhere but to the following instruction. Gives all the known cycles of the current one.
    pub(super) fn time_change_of_flow(&mut self, next: Next) -> u32 {
        let is_redirected = !matches!(next, Next::At(pc) if pc == self.pc + WORD);
        let lost = if is_redirected { self.issue.finish.redirect.into() } else { 0 };
        if is_redirected {
            self.facts.hazards = Hazards::REDIRECTED;
        }
        let mut costs = Costs::default();
        (costs.lanes[Count::Cycles], costs.lanes[Count::Branch]) = (lost, lost);
        costs.lanes[Count::Barriers] = if self.issue.is_barrier { lost } else { 0 };
        self.facts.unpaid = self.facts.unpaid + costs;
        self.issue.costs.lanes[Count::Cycles] + lost
    }

    /// Tells the driver the state of the pipeline.
    pub(super) fn store_hazards(&mut self, base: Value, Hazards { next, after_next }: Hazards) {
        for (results, offset) in
            [(next, field!(timing.hazards.next)), (after_next, field!(timing.hazards.after_next))]
        {
            let results = self.long(results);
            self.builder.ins().store(self.flags.frame, results, base, offset);
        }
    }

    /// The state of the pipeline, if the instruction at `pc` would find it other than after a jump.
    pub(super) fn hazards_at(&self, pc: u32) -> Option<Hazards> {
        Some(self.pipeline()?.narrow(self.facts.hazards, pc))
            .filter(|&hazards| hazards != Hazards::REDIRECTED)
    }
}
