//! The instructions for each kind of node.

use regalloc2::{Operand, VReg};
use smallvec::SmallVec;
use tagfree_abi::object::{HEADER_BYTES, TAG_OFFSET};
use tagfree_abi::registers::{CONTEXT, POINTER_SCRATCH, STATICS};
use tagfree_isa::layout::MAX_OBJECT;
use tagfree_isa::{Op as I, Role};

use super::{Action, Lowering, Reg, ZERO};
use crate::back::code::fits;
use crate::input::descriptor::{Kind, Storage};
use crate::ir::{Location, Op, Value};
use crate::layout::Size;
use crate::world::ClassId;

/// The form of an instruction that takes its last operand as a number, and what counts of that number.
fn immediate_form(op: I) -> Option<(I, i64)> {
    Some(match op {
        I::Add => (I::Addi, -1),
        I::And => (I::Andi, -1),
        I::Or => (I::Ori, -1),
        I::Xor => (I::Xori, -1),
        I::Slt => (I::Slti, -1),
        I::Sltu => (I::Sltui, -1),
        I::Mul => (I::Muli, -1),
        I::AddL => (I::AddiL, -1),
        I::AndL => (I::AndiL, -1),
        I::Sll => (I::Slli, 31),
        I::Srl => (I::Srli, 31),
        I::Sra => (I::Srai, 31),
        I::SllL => (I::SlliL, 63),
        I::SrlL => (I::SrliL, 63),
        I::SraL => (I::SraiL, 63),
        _ => return None,
    })
}

/// The instructions that reach a location by a constant, by an index register, and when it is volatile.
type Forms = [I; 3];

fn forms(storage: Storage, is_store: bool) -> Forms {
    match (storage, is_store) {
        (Storage::Byte, false) => [I::Lb, I::LbIndexed, I::LbIndexed],
        (Storage::Char, false) => [I::Lhu, I::LhuIndexed, I::LhuIndexed],
        (Storage::Short, false) => [I::Lh, I::LhIndexed, I::LhIndexed],
        (Storage::Word, false) => [I::Lw, I::LwIndexed, I::LwAcquire],
        (Storage::Wide, false) => [I::Ld, I::LdIndexed, I::LdAcquire],
        (Storage::Reference, false) => [I::Lp, I::LpIndexed, I::LpAcquire],
        (Storage::Byte, true) => [I::Sb, I::SbIndexed, I::SbIndexed],
        (Storage::Char | Storage::Short, true) => [I::Sh, I::ShIndexed, I::ShIndexed],
        (Storage::Word, true) => [I::Sw, I::SwIndexed, I::SwRelease],
        (Storage::Wide, true) => [I::Sd, I::SdIndexed, I::SdRelease],
        (Storage::Reference, true) => [I::Sp, I::SpIndexed, I::SpRelease],
    }
}

impl Lowering<'_> {
    pub(super) fn select(&mut self, value: Value, next: Option<Value>) {
        let node = &self.function.nodes[value];
        match node.op {
            Op::Catch => {
                let result = self.result(value);
                self.emit(I::MovP, &[result, Reg::Fixed(POINTER_SCRATCH)], 0);
            }
            Op::Compute(op) if self.is_folded_into_load(value).is_none() => self.compute(value, op),
            Op::Machine(op, immediate) => self.machine(value, op, immediate),
            Op::Load(location) => self.load(value, location, next),
            Op::Store(Location::Local(slot, _)) => {
                let stored = self.passed(node.args[0]);
                self.push(Action::StoreLocal(slot), &[Operand::reg_use(stored)]);
            }
            Op::Store(location) => {
                let stored = self.read(node.args[location.operands()]);
                self.access(value, location, stored, true);
            }
            Op::New(class) => {
                let (object, tag) = (self.home(value), self.optimiser.layout.ids[class]);
                self.allocate(object, self.optimiser.layout.sizes[class]);
                let tag = self.int(tag);
                self.emit(I::Sh, &[tag, Reg::Virtual(object)], TAG_OFFSET as i32);
            }
            Op::NewArray(class) => self.new_array(value, class),
            Op::Call(method) => self.call(value, method, false),
            Op::CallVirtual(_, method) => self.call(value, method, true),
            Op::CheckNull => {
                let object = self.read(node.args[0]);
                self.emit(I::Pi, &[ZERO, object], 0);
                self.may_throw();
            }
            Op::Forget { registers } => self.push(Action::Forget { registers }, &[]),
            // The rest need no code, or have been expanded.
            _ => {}
        }
    }

    fn result(&mut self, value: Value) -> Reg {
        Reg::Virtual(self.home(value))
    }

    fn throws_if(&mut self, value: Value) {
        if self.function.nodes[value].throws {
            self.may_throw();
        }
    }

    /// If a node is `load & 0xFF`, and the only use of that load of a byte, gives the load.
    fn masked_load(&self, value: Value) -> Option<Value> {
        let (function, node) = (self.function, &self.function.nodes[value]);
        let is_mask = node.op == Op::Compute(I::And) && function.number(node.args[1]) == Some(0xFF);
        let is_byte = |load: &Value| function.nodes[*load].op == Op::Load(Location::Element(Storage::Byte));
        is_mask.then(|| node.args[0]).filter(|load| is_byte(load) && self.uses[*load] == 1)
    }

    /// A load that was folded with its mask has no register of its own.
    fn is_folded_into_load(&self, value: Value) -> Option<Value> {
        self.masked_load(value).filter(|&load| self.registers[load].is_none())
    }

    fn compute(&mut self, value: Value, op: I) {
        let args = &self.function.nodes[value].args;
        let mut registers = SmallVec::<[Reg; 3]>::from_slice(&[self.result(value), self.read(args[0])]);
        let number = args.get(1).and_then(|&right| self.function.number(right));
        match immediate_form(op).zip(number) {
            Some(((form, mask), number)) if fits(form, number & mask) => {
                self.emit(form, &registers, (number & mask) as i32)
            }
            _ => {
                registers.extend(args.get(1).map(|&right| self.read(right)));
                self.emit(op, &registers, 0);
            }
        }
        self.throws_if(value);
    }

    fn machine(&mut self, value: Value, op: I, mut immediate: i32) {
        let function = self.function;
        let mut args = function.nodes[value].args.iter().copied();
        let (mut registers, mut updated) = (SmallVec::<[Reg; 5]>::new(), None);
        for &operand in op.spec().operands {
            let has_displacement =
                matches!(operand, tagfree_isa::Operand::Element(..) | tagfree_isa::Operand::Raw(_));
            for (_, role) in operand.registers() {
                let arg = if role == Role::Out { None } else { args.next() };
                registers.push(match (role, arg) {
                    (Role::In, Some(index)) if has_displacement => {
                        let (rest, displacement) = self.split_index(op, index);
                        immediate = displacement;
                        rest
                    }
                    (Role::In | Role::Object, Some(arg)) => self.read(arg),
                    (_, arg) => {
                        updated = arg.map(|arg| Reg::Virtual(self.passed(arg)));
                        self.result(value)
                    }
                });
            }
        }
        registers.extend(updated);
        self.emit(op, &registers, immediate);
        self.may_throw();
    }

    /// Takes the constant part of an index as the displacement, if it fits.
    fn split_index(&mut self, op: I, index: Value) -> (Reg, i32) {
        let (function, node) = (self.function, &self.function.nodes[index]);
        let addend = (node.op == Op::Compute(I::Add)).then(|| function.number(node.args[1])).flatten();
        match (function.number(index), addend) {
            (Some(number), _) if fits(op, number) => (ZERO, number as i32),
            (_, Some(number)) if fits(op, number) && self.uses[index] == 1 => {
                (self.read(node.args[0]), number as i32)
            }
            _ => (self.read(index), 0),
        }
    }

    fn load(&mut self, value: Value, location: Location, next: Option<Value>) {
        let args = &self.function.nodes[value].args;
        if let Some(mask) = next.filter(|&next| self.masked_load(next) == Some(value)) {
            let registers = [self.result(mask), self.read(args[0]), self.read(args[1])];
            self.emit(I::LbuIndexed, &registers, HEADER_BYTES as i32);
            return self.throws_if(value);
        }
        let result = self.home(value);
        match location {
            Location::Local(slot, _) => self.push(Action::LoadLocal(slot), &[Operand::reg_def(result)]),
            Location::Length(storage) if storage != Storage::Reference => {
                let bytes = Reg::Virtual(self.temporary(Kind::Narrow));
                self.access(value, Location::Delta, bytes, false);
                if storage == Storage::Byte {
                    return self.emit(I::Addi, &[Reg::Virtual(result), bytes], -(HEADER_BYTES as i32));
                }
                let rest = Reg::Virtual(self.temporary(Kind::Narrow));
                self.emit(I::Addi, &[rest, bytes], -(HEADER_BYTES as i32));
                self.emit(I::Srli, &[Reg::Virtual(result), rest], storage.shift().into());
            }
            _ => self.access(value, location, Reg::Virtual(result), false),
        }
    }

    fn access(&mut self, value: Value, location: Location, register: Reg, is_store: bool) {
        let (optimiser, args) = (self.optimiser, &self.function.nodes[value].args);
        let object = if location.operands() == 0 { Reg::Fixed(STATICS) } else { self.read(args[0]) };
        match location {
            Location::Field(field) | Location::Static(field) => {
                let [by_constant, by_index, ordered] = forms(optimiser.world[field].storage, is_store);
                let (offset, is_volatile) =
                    (optimiser.layout.offsets[field], optimiser.world[field].is_volatile());
                if !is_volatile && fits(by_constant, offset.into()) {
                    self.emit(by_constant, &[register, object], offset as i32);
                } else {
                    let op = if is_volatile { ordered } else { by_index };
                    let (index, displacement) =
                        if fits(op, offset.into()) { (ZERO, offset) } else { (self.int(offset), 0) };
                    self.emit(op, &[register, object, index], displacement as i32);
                }
            }
            Location::Element(storage) => {
                let [by_constant, by_index, _] = forms(storage, is_store);
                let is_reference = storage == Storage::Reference;
                let (scale, first) = if is_reference { (0, 0) } else { (storage.shift(), HEADER_BYTES) };
                // A fault reports the index register, or else the constant, so an access that
                // may fault cannot use a byte offset.
                let index = self
                    .function
                    .number(args[1])
                    .filter(|_| is_reference || !self.function.nodes[value].throws);
                match index.map(|index| (index << scale) + i64::from(first)) {
                    Some(offset) if fits(by_constant, offset) => {
                        self.emit(by_constant, &[register, object], offset as i32)
                    }
                    _ => {
                        let registers = [register, object, self.read(args[1])];
                        self.emit_with(by_index, &registers, first as i32, |instruction| {
                            instruction.scale = scale
                        });
                    }
                }
            }
            Location::Member => {
                let tag = self.read(args[1]);
                self.emit(I::LbuIndexed, &[register, object, tag], 0);
            }
            Location::Tag => self.emit(I::Lhu, &[register, object], TAG_OFFSET as i32),
            Location::ClassWord => self.emit(I::Lw, &[register, object], 0),
            Location::Pi | Location::Length(_) => self.emit(I::Pi, &[register, object], 0),
            Location::Delta => self.emit(I::Delta, &[register, object], 0),
            Location::Context if is_store => self.emit(I::MovP, &[Reg::Fixed(CONTEXT), register], 0),
            Location::Context | Location::Local(..) => {
                self.emit(I::MovP, &[register, Reg::Fixed(CONTEXT)], 0)
            }
        }
        self.throws_if(value);
    }

    pub(super) fn allocate(&mut self, object: VReg, size: Size) {
        let ranges: SmallVec<[_; 2]> =
            I::AllocFixed.spec().operands.iter().filter_map(|operand| operand.range()).collect();
        // A collector's `alloc` becomes `static`, which has only the form with registers.
        if !crate::collector::owns(self.optimiser.world, self.function.method)
            && ranges
                .iter()
                .zip([size.pointers, size.bytes])
                .all(|(range, count)| range.contains(&(count as i32)))
        {
            let set_pointers =
                |instruction: &mut tagfree_isa::Instruction| instruction.second = size.pointers as i32;
            self.emit_with(I::AllocFixed, &[Reg::Virtual(object)], size.bytes as i32, set_pointers);
        } else {
            let registers = [Reg::Virtual(object), self.int(size.pointers), self.int(size.bytes)];
            self.emit(I::Alloc, &registers, 0);
        }
        self.may_throw();
    }

    /// The length has been checked.
    fn new_array(&mut self, value: Value, class: ClassId) {
        let (array, length) = (self.home(value), self.function.nodes[value].args[0]);
        let storage = self.optimiser.world.element_storage(class);
        match (
            self.function
                .number(length)
                .and_then(|length| u32::try_from(length).ok())
                .filter(|&length| length < MAX_OBJECT >> storage.shift()),
            storage,
        ) {
            (Some(length), Storage::Reference) => {
                self.allocate(array, Size { pointers: length, bytes: HEADER_BYTES })
            }
            (Some(length), _) => {
                self.allocate(array, Size { pointers: 0, bytes: HEADER_BYTES + (length << storage.shift()) });
            }
            (None, _) => {
                let mut length = self.read(length);
                let areas = if storage == Storage::Reference {
                    [length, self.int(HEADER_BYTES)]
                } else {
                    let steps = [(I::Slli, storage.shift().into()), (I::Addi, HEADER_BYTES as i32)];
                    for (op, number) in steps.into_iter().filter(|&(_, number)| number != 0) {
                        let next = Reg::Virtual(self.temporary(Kind::Narrow));
                        self.emit(op, &[next, std::mem::replace(&mut length, next)], number);
                    }
                    [ZERO, length]
                };
                self.emit(I::Alloc, &[Reg::Virtual(array), areas[0], areas[1]], 0);
                self.may_throw();
            }
        }
        if let word @ 1.. = self.optimiser.layout.words[class] {
            let word = self.int(word);
            self.emit(I::Sw, &[word, Reg::Virtual(array)], 0);
        }
    }
}
