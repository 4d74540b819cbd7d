//! RPA's queries, compiled into each instruction that they always record.
//!
//! A query becomes a tree of comparisons. At a leaf its instructions are counted and its message is written to a
//! queue. Whatever needs more than that, such as a random test or a full queue, has the hook run the whole query.

use std::mem::offset_of;

use cranelift_codegen::ir::condcodes::IntCC;
use cranelift_codegen::ir::types::{I8, I32, I64};
use cranelift_codegen::ir::{self, InstBuilder, Value};
use tagfree_isa::Instruction;
use tagfree_isa::layout::WORD;
use tagfree_isa::rpa::queue::{MESSAGE_BYTES, POOLS, QUEUES, READY};
use tagfree_isa::rpa::{
    Comparison, Entry, Field, Group, Part, QueryInstruction, RECORD_WORDS, Record, Right, Test,
};

use super::fields::Fields;
use super::{Next, Translator};
use crate::engines::jit::frame::field;
use crate::engines::jit::hooks::Task;
use crate::engines::jit::settings::Recorder;
use crate::engines::jit::totals::Counted;
use crate::observers::rpa::{GUEST, Interest, Message};
use crate::state::queues::{MessageEngine, Pool, Queue};

/// One query's tree has at most so many forks.
const MOST_FORKS: u32 = 8;

/// A query that is being compiled into one instruction.
struct Query<'a> {
    recorder: &'a Recorder,
    entry: &'a Entry,
    record: [Value; RECORD_WORDS],
    forks: u32,
    /// Where to go for the hook, once anything does, and where to go when the record has been dealt with.
    to_hook: Option<ir::Block>,
    done: ir::Block,
}

/// How far a query has got on one path.
#[derive(Clone)]
struct Path {
    /// Its next instruction, unless it has stopped.
    next: Option<usize>,
    instructions: u64,
    /// The pools that it has sent to.
    pools: Vec<u8>,
}

impl Path {
    fn after(mut self, at: usize, instruction: &QueryInstruction, matches: bool) -> Self {
        let (stops, skip) = match matches {
            true => (instruction.stop_on_match, instruction.skip),
            false => (instruction.stop_otherwise, 0),
        };
        self.pools.extend(instruction.send.filter(|_| matches));
        Self {
            next: (!stops).then_some(at + 1 + usize::from(skip)),
            instructions: self.instructions + 1,
            ..self
        }
    }
}

impl Translator<'_> {
    /// Makes the records of an instruction that has completed, after so many `cycles`.
    pub(super) fn make_records(&mut self, instruction: &Instruction, next: Next, cycles: u32) {
        let group = Group::of(instruction);
        let recorders = Vec::from_iter(self.settings.recorders_of(group));
        let (Some((first, _)), Some((last, _))) = (recorders.first(), recorders.last()) else { return };
        let fields = self.completed_fields(instruction, next);
        let mut has_hook = self.pipeline().is_some();
        if has_hook {
            // The cycle model charges for every record.
            let entries = Vec::from_iter(recorders.iter().map(|&(_, entry)| entry));
            self.call_record_hook(group, &fields, &entries, [first.table, last.table], cycles);
        } else {
            for (recorder, entry) in recorders {
                has_hook |= self.run_query(group, &fields, recorder, entry);
            }
        }
        self.commit();
        if has_hook {
            let must_leave = self.load_given(I8, field!(rpa.must_leave));
            self.leave_after_if(must_leave, next);
        }
    }

    fn call_record_hook(
        &mut self,
        group: Group,
        fields: &Fields,
        entries: &[&Entry],
        [first, last]: [usize; 2],
        cycles: u32,
    ) {
        for &field in Field::ALL
            .iter()
            .filter(|&&field| entries.iter().any(|entry| entry.fields.contains(&Some(field))))
        {
            let value = fields.get(field).unwrap_or_else(|| self.word(0));
            self.store_frame(value, field!(rpa.fields) + field as i32 * WORD as i32);
        }
        let operands = [first as u64, last as u64 + 1, (cycles - u32::from(self.issue.stall)).into()];
        let operands = operands.map(|operand| self.long(operand));
        self.call_hook(Task::Record, group.index() as u8, cycles, &operands);
    }

    /// Gives whether it may call the hook.
    fn run_query(&mut self, group: Group, fields: &Fields, recorder: &Recorder, entry: &Entry) -> bool {
        let record = entry
            .fields
            .map(|field| field.and_then(|field| fields.get(field)).unwrap_or_else(|| self.word(0)));
        let done = self.builder.create_block();
        if recorder.cores != u32::MAX {
            let (cores, core) = (self.word(recorder.cores), self.load_given(I32, field!(rpa.core)));
            let shifted = self.builder.ins().ushr(cores, core);
            let (is_profiled, profiled) =
                (self.builder.ins().band_imm_u(shifted, 1), self.builder.create_block());
            self.builder.ins().brif(is_profiled, profiled, &[], done, &[]);
            self.enter(profiled);
        }
        let mut query = Query { recorder, entry, record, forks: 0, to_hook: None, done };
        self.follow(&mut query, Path { next: Some(entry.start.into()), instructions: 0, pools: Vec::new() });
        if let Some(label) = query.to_hook {
            self.enter(label);
            self.call_record_hook(group, fields, &[entry], [recorder.table; 2], 0);
            self.builder.ins().jump(done, &[]);
        }
        self.enter(done);
        query.to_hook.is_some()
    }

    /// Ends the current host block with the rest of a path.
    fn follow(&mut self, query: &mut Query, mut path: Path) {
        let instructions = &query.recorder.queries.instructions;
        while let Some((at, instruction)) = path.next.and_then(|at| Some((at, instructions.get(at)?))) {
            let is_random = instruction.comparisons.iter().any(|comparison| comparison.test == Test::Sample);
            match self.known_outcome(query, instruction) {
                _ if is_random => return self.go_to_hook(query),
                Some(matches) => path = path.after(at, instruction, matches),
                None if query.forks == MOST_FORKS => return self.go_to_hook(query),
                None => {
                    query.forks += 1;
                    let [first, second] =
                        instruction.comparisons.map(|it| self.compare(query, instruction, it));
                    let matches = self.builder.ins().band(first, second);
                    let [matched, otherwise] = std::array::from_fn(|_| self.builder.create_block());
                    self.builder.ins().brif(matches, matched, &[], otherwise, &[]);
                    self.enter(matched);
                    self.follow(query, path.clone().after(at, instruction, true));
                    self.enter(otherwise);
                    path = path.after(at, instruction, false);
                }
            }
        }
        self.end_query(query, &path);
    }

    fn hook_label(&mut self, query: &mut Query) -> ir::Block {
        *query.to_hook.get_or_insert_with(|| self.cold_label())
    }

    fn go_to_hook(&mut self, query: &mut Query) {
        let label = self.hook_label(query);
        self.builder.ins().jump(label, &[]);
    }

    /// The words of the record that are constants, with zeros for the others, and which are not.
    fn constant_words(&self, query: &Query) -> (Record, [bool; RECORD_WORDS]) {
        let words = query.record.map(|word| self.constant(word));
        (words.map(|word| word.unwrap_or(0) as u32), words.map(|word| word.is_none()))
    }

    /// Whether the instruction matches, if it reads only constants.
    fn known_outcome(&self, query: &Query, instruction: &QueryInstruction) -> Option<bool> {
        let (record, varies) = self.constant_words(query);
        let side_varies = |side: usize| varies.get(usize::from(instruction.values[side].word)) == Some(&true);
        let is_known = |&Comparison { test, left, right }: &Comparison| {
            test == Test::Always
                || !(side_varies(left as usize) || right == Right::Other && side_varies(1 - left as usize))
        };
        instruction.comparisons.iter().all(is_known).then(|| instruction.matches(&record, |_| false))
    }

    fn compare(&mut self, query: &Query, instruction: &QueryInstruction, comparison: Comparison) -> Value {
        let Comparison { test, left, right } = comparison;
        let mut read = |side: usize| {
            let tagfree_isa::rpa::Value { word, part } = instruction.values[side];
            let word = query.record.get(usize::from(word)).copied().unwrap_or_else(|| self.word(0));
            self.part_of(word, part, test.is_signed())
        };
        let (left, other) = (read(left as usize), read(1 - left as usize));
        let right = match right {
            Right::Zero => self.word(0),
            Right::Immediate => self.word(Part::Half0.of(instruction.immediate.into(), test.is_signed())),
            Right::Other => other,
        };
        let (common, zero) = (self.builder.ins().band(left, right), self.word(0));
        let (condition, left, right) = match test {
            Test::Always | Test::Sample => return self.builder.ins().iconst(I8, 1),
            Test::Equal => (IntCC::Equal, left, right),
            Test::NotEqual => (IntCC::NotEqual, left, right),
            Test::Less => (IntCC::SignedLessThan, left, right),
            Test::GreaterOrEqual => (IntCC::SignedGreaterThanOrEqual, left, right),
            Test::Greater => (IntCC::SignedGreaterThan, left, right),
            Test::LessOrEqual => (IntCC::SignedLessThanOrEqual, left, right),
            Test::Below => (IntCC::UnsignedLessThan, left, right),
            Test::AboveOrEqual => (IntCC::UnsignedGreaterThanOrEqual, left, right),
            Test::Above => (IntCC::UnsignedGreaterThan, left, right),
            Test::BelowOrEqual => (IntCC::UnsignedLessThanOrEqual, left, right),
            Test::Set => (IntCC::Equal, common, right),
            Test::NotSet => (IntCC::NotEqual, common, right),
            Test::Clear => (IntCC::Equal, common, zero),
            Test::NotClear => (IntCC::NotEqual, common, zero),
        };
        self.builder.ins().icmp(condition, left, right)
    }

    /// As [`Part::of`].
    fn part_of(&mut self, word: Value, part: Part, signed: bool) -> Value {
        let lowest =
            (0..u32::BITS).find(|bit| part.of(1 << bit, false) == 1).expect("a part has a lowest bit");
        let spare = i64::from(u32::BITS - part.width());
        let top = self.builder.ins().ishl_imm_u(word, spare - i64::from(lowest));
        if signed {
            self.builder.ins().sshr_imm_u(top, spare)
        } else {
            self.builder.ins().ushr_imm_u(top, spare)
        }
    }

    fn end_query(&mut self, query: &mut Query, path: &Path) {
        let (&Recorder { table, interest, .. }, (record, varies)) =
            (query.recorder, self.constant_words(query));
        match (&path.pools[..], table == GUEST, interest) {
            ([], ..) | (_, false, Interest::Nothing) => {}
            (&[pool], true, Interest::Nothing) => self.write_message(query, pool),
            (&[pool], false, Interest::Totals) if !varies.contains(&true) => {
                self.count(Counted::Message(
                    Message { table, pool, fields: query.entry.fields, record },
                    path.instructions,
                ));
                self.builder.ins().jump(query.done, &[]);
                return;
            }
            _ => return self.go_to_hook(query),
        }
        let counts = [
            (field!(rpa.records), 1),
            (field!(rpa.sent), path.pools.len() as u64),
            (field!(rpa.query_instructions), path.instructions),
        ];
        for (offset, count) in counts.into_iter().filter(|&(_, count)| count > 0) {
            let count = self.long(count);
            self.add_to_frame(count, offset);
        }
        self.builder.ins().jump(query.done, &[]);
    }

    /// Writes the record to the queue whose turn it is, if that is open and has room.
    fn write_message(&mut self, query: &mut Query, pool: u8) {
        let (pool, flags) = (usize::from(pool) % POOLS, self.flags.frame);
        let turn_offset =
            (offset_of!(MessageEngine, pools) + pool * size_of::<Pool>() + offset_of!(Pool, turn)) as i32;
        let engine = self.load_given(I64, field!(rpa.messages));
        let open = self.load_given(I32, field!(rpa.open_queues) + (pool * size_of::<u32>()) as i32);
        self.go_to_hook_unless(query, open);

        let turn = self.builder.ins().load(I32, flags, engine, turn_offset);
        let waiting = self.builder.ins().rotr(open, turn);
        let passed_over = self.builder.ins().ctz(waiting);
        let number = self.builder.ins().iadd(turn, passed_over);
        let number = self.builder.ins().band_imm_u(number, QUEUES as i64 - 1);
        let distance = self.builder.ins().imul_imm_u(number, size_of::<Queue>() as i64);
        let distance = self.builder.ins().uextend(I64, distance);
        let queue = self.builder.ins().iadd(engine, distance);
        let offset = |field: usize| (offset_of!(MessageEngine, queues) + field) as i32;
        let [address, size, written, read, slot] = [
            offset_of!(Queue, address),
            offset_of!(Queue, size),
            offset_of!(Queue, written),
            offset_of!(Queue, read),
            offset_of!(Queue, slot),
        ]
        .map(|field| self.builder.ins().load(I32, flags, queue, offset(field)));
        let unread = self.builder.ins().isub(written, read);
        let seems_full = self.builder.ins().icmp(IntCC::UnsignedGreaterThanOrEqual, unread, size);
        self.seldom(seems_full, |this| {
            // The status word follows the last message.
            let status = this.message_address(address, size);
            let read = this.builder.ins().load(I32, this.flags.objects, status, 0);
            this.builder.ins().store(flags, read, queue, offset(offset_of!(Queue, read)));
            let unread = this.builder.ins().isub(written, read);
            let has_room = this.builder.ins().icmp(IntCC::UnsignedLessThan, unread, size);
            this.go_to_hook_unless(query, has_room);
        });

        let (message, ready) = (self.message_address(address, slot), self.word(READY));
        self.store_words(message, &[&query.record[..], &[ready]].concat());

        let [written, slot, turn] =
            [written, slot, number].map(|value| self.builder.ins().iadd_imm_u(value, 1));
        let (wraps, zero) = (self.builder.ins().icmp(IntCC::Equal, slot, size), self.word(0));
        let slot = self.builder.ins().select(wraps, zero, slot);
        self.builder.ins().store(flags, written, queue, offset(offset_of!(Queue, written)));
        self.builder.ins().store(flags, slot, queue, offset(offset_of!(Queue, slot)));
        self.builder.ins().store(flags, turn, engine, turn_offset);
    }

    /// The host address of a slot of the queue that starts at a guest address.
    fn message_address(&mut self, start: Value, slot: Value) -> Value {
        let distance = self.builder.ins().imul_imm_u(slot, i64::from(MESSAGE_BYTES));
        let message = self.builder.ins().iadd(start, distance);
        let message = self.builder.ins().uextend(I64, message);
        self.host_address(message)
    }

    fn go_to_hook_unless(&mut self, query: &mut Query, condition: Value) {
        let (to_hook, rest) = (self.hook_label(query), self.builder.create_block());
        self.builder.ins().brif(condition, rest, &[], to_hook, &[]);
        self.enter(rest);
    }

    /// Stores an even number of words in guest memory, two at a time where both are constants.
    fn store_words(&mut self, address: Value, words: &[Value]) {
        for (pair, offset) in words.chunks(2).zip((0..).step_by(2 * WORD as usize)) {
            if let (Some(low), Some(high)) = (self.constant(pair[0]), self.constant(pair[1])) {
                let both = self.long((high as u64) << 32 | u64::from(low as u32));
                self.builder.ins().store(self.flags.objects, both, address, offset);
            } else {
                self.builder.ins().store(self.flags.objects, pair[0], address, offset);
                self.builder.ins().store(self.flags.objects, pair[1], address, offset + WORD as i32);
            }
        }
    }
}
