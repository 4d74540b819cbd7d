//! What each step of a body adds to the SSA form.

use tagfree_isa::{Effect, File, Op as Instruction, Operand, Role};

use super::{Builder, Outcome, WRONG_KIND};
use crate::bytecode::{Action, Condition, Late, Target};
use crate::input::descriptor::{Kind, Storage};
use crate::ir::{Constant, Exit, Location, Op, Test, Value, Values, file_kind};
use crate::world::MethodId;

/// A switch with fewer cases compares with each in turn.
const MIN_TABLE_CASES: usize = 4;
/// A table may have so many rows for each case.
const MAX_ROWS_PER_CASE: i64 = 5;

impl Builder<'_> {
    pub(super) fn step(&mut self, action: &Action) -> Outcome {
        use Kind::{Narrow, Reference};
        if self.is_exposed {
            self.check_again(action)?;
        }
        match *action {
            Action::Push(constant) => self.push_constant(constant),
            Action::PushLate(late) => self.push_constant(Constant::Narrow(match late {
                Late::ClassWord(class) => self.layout.words[class],
                Late::Id(class) => self.layout.ids[class],
                Late::Offset(field) => self.layout.offsets[field],
            } as i32)),
            Action::Load(slot, kind) => self.load_local(slot, kind)?,
            Action::Store(slot, kind) => {
                let value = self.pop(kind)?;
                self.store_local(slot, value, kind);
                // Setting a variable to null is how a program lets go of an object.
                if self.cursor.function.constant_of(value) == Some(Constant::Null) {
                    self.cursor.add(Op::Forget { registers: false }, &[], None);
                }
            }
            Action::Pop(slots) => _ = self.pop_slots(slots)?,
            Action::Duplicate { slots, under } => {
                let (top, below) = (self.pop_slots(slots)?, self.pop_slots(under)?);
                self.state.stack.extend(top.iter().chain(&below).chain(&top));
            }
            Action::Swap => {
                let (top, below) = (self.pop_slots(1)?, self.pop_slots(1)?);
                self.state.stack.extend(top.into_iter().chain(below));
            }
            Action::Machine(instruction) => self.machine(instruction)?,
            Action::CompareFloats { unordered, kind } => {
                self.apply(Op::CompareFloats(unordered), &[kind, kind], Some(Narrow))?;
            }
            Action::Get(location) => {
                self.apply(
                    Op::Load(location),
                    &[Reference, Narrow][..location.operands()],
                    Some(self.content(location)),
                )?;
            }
            Action::Put(location) => {
                let kinds = [&[Reference, Narrow][..location.operands()], &[self.content(location)]].concat();
                self.apply(Op::Store(location), &kinds, None)?;
            }
            Action::PutReference => {
                let args = self.pop_all(&[Reference, Narrow, Reference])?;
                self.add(Op::CheckStore(None), &args, None)?;
                self.add(Op::Store(Location::Element(Storage::Reference)), &args, None)?;
            }
            Action::ArrayLength => {
                let length =
                    self.apply(Op::Load(Location::Length(Storage::Reference)), &[Reference], Some(Narrow))?;
                self.origins.lengths.push(length);
            }
            Action::New(class) => _ = self.apply(Op::New(class), &[], Some(Reference))?,
            Action::NewArray(class) => _ = self.apply(Op::NewArray(class), &[Narrow], Some(Reference))?,
            Action::InstanceOf(class) => _ = self.apply(Op::InstanceOf(class), &[Reference], Some(Narrow))?,
            Action::Initialize(class) => _ = self.apply(Op::Initialize(class), &[], None)?,
            Action::CheckCast(class) | Action::Assume(class) => {
                let value = self.pop(Reference)?;
                let is_checked = matches!(action, Action::CheckCast(_));
                self.add(if is_checked { Op::CheckCast(class) } else { Op::Assume(class) }, &[value], None)?;
                let cast = self.typed(value, class);
                self.state.stack.push(cast);
            }
            Action::Call(method) => self.call(Op::Call(method), method)?,
            Action::CallVirtual(class, method) => self.call(Op::CallVirtual(class, method), method)?,
            Action::If(condition, target) => self.branch(condition, target)?,
            Action::Goto(target) => self.goto(target)?,
            Action::Switch(ref cases, default) => {
                let key = self.pop(Narrow)?;
                self.switch(key, cases, default)?;
            }
            Action::Return(kind) => {
                if kind != self.world[self.cursor.function.method].result() {
                    return Err("it returns the wrong kind of value");
                }
                let value = kind.map(|kind| self.pop(kind)).transpose()?;
                self.cursor.exit(Exit::Return(value));
            }
            Action::Throw => {
                let exception = self.pop(Reference)?;
                self.cover()?;
                self.cursor.exit(Exit::Throw(exception));
            }
            Action::EnterSubroutine(_) | Action::LeaveSubroutine(_) => {
                return Err("a subroutine was not inlined");
            }
        }
        Ok(())
    }

    fn push_constant(&mut self, constant: Constant) {
        self.state.stack.push(self.cursor.function.constant(constant));
    }

    fn pop(&mut self, kind: Kind) -> Outcome<Value> {
        self.state.stack.pop().filter(|&value| self.kind(value) == kind).ok_or(WRONG_KIND)
    }

    /// Pops values of the given kinds, of which the last is on top.
    fn pop_all(&mut self, kinds: &[Kind]) -> Outcome<Values> {
        let mut values = kinds.iter().rev().map(|&kind| self.pop(kind)).collect::<Outcome<Values>>()?;
        values.reverse();
        Ok(values)
    }

    fn pop_slots(&mut self, mut slots: u32) -> Outcome<Values> {
        let mut values = Values::new();
        while slots > 0 {
            let value = self.state.stack.pop().ok_or(WRONG_KIND)?;
            slots = slots.checked_sub(self.kind(value).slots()).ok_or(WRONG_KIND)?;
            values.insert(0, value);
        }
        Ok(values)
    }

    fn add(&mut self, op: Op, args: &[Value], result: Option<Kind>) -> Outcome<Value> {
        if op.may_throw() {
            self.cover()?;
        }
        let value = self.cursor.add(op, args, result);
        self.state.stack.extend(result.map(|_| value));
        Ok(value)
    }

    fn apply(&mut self, op: Op, operands: &[Kind], result: Option<Kind>) -> Outcome<Value> {
        let args = self.pop_all(operands)?;
        self.add(op, &args, result)
    }

    fn content(&self, location: Location) -> Kind {
        match location {
            Location::Field(field) | Location::Static(field) => self.world[field].storage.kind(),
            Location::Element(storage) => storage.kind(),
            Location::Context => Kind::Reference,
            _ => Kind::Narrow,
        }
    }

    /// Before a use of the method's own class, for which the body has no step that initialises it.
    fn check_again(&mut self, action: &Action) -> Outcome {
        let world = self.world;
        let class = match *action {
            Action::Get(Location::Static(field)) | Action::Put(Location::Static(field)) => world[field].class,
            Action::Call(callee) if world[callee].is_static() && !world[callee].generated => {
                world[callee].class
            }
            Action::New(class) => class,
            _ => return Ok(()),
        };
        if let Some(target) = world.initialization_target(class)
            && world.must_check_again(self.cursor.function.method, target)
        {
            self.add(Op::Initialize(target), &[], None)?;
        }
        Ok(())
    }

    fn machine(&mut self, instruction: Instruction) -> Outcome {
        let spec = instruction.spec();
        let mut computes = spec.effect == Effect::Compute && !spec.privileged;
        let (mut args, mut result, mut immediate) = (Values::new(), None, 0);
        for &operand in spec.operands.iter().rev() {
            match operand {
                Operand::Register(..) | Operand::Element(..) | Operand::Raw(_) => {}
                Operand::Top(_) | Operand::Target(_) | Operand::Constant | Operand::Count(_) => {
                    return Err("it asks for an instruction that only assembly can use");
                }
                _ => {
                    let value = self.pop(Kind::Narrow)?;
                    let number = self.cursor.function.number(value).map(|number| number as i32);
                    let fits = |number: &i32| operand.range().is_some_and(|range| range.contains(number));
                    immediate = number.filter(fits).ok_or("an immediate is not a constant that fits")?;
                    computes = false;
                }
            }
            let registers: smallvec::SmallVec<[_; 2]> = operand.registers().collect();
            for (file, role) in registers.into_iter().rev() {
                computes &= file != File::Pointer;
                if role != Role::Out {
                    args.insert(0, self.pop(file_kind(file))?);
                }
                if matches!(role, Role::Out | Role::InOut) {
                    result = Some(file_kind(file));
                }
            }
        }
        let op = if computes { Op::Compute(instruction) } else { Op::Machine(instruction, immediate) };
        self.add(op, &args, result).map(drop)
    }

    fn call(&mut self, op: Op, method: MethodId) -> Outcome {
        let method = &self.world[method];
        let args = self.pop_all(&method.arguments().collect::<smallvec::SmallVec<[_; 8]>>())?;
        if matches!(op, Op::Call(_)) && !method.is_static() && method.name != "<init>" {
            self.add(Op::CheckNull, &args[..1], None)?;
        }
        self.add(op, &args, method.result()).map(drop)
    }

    fn branch(&mut self, condition: Condition, target: Target) -> Outcome {
        let right = self.state.stack.pop().ok_or(WRONG_KIND)?;
        let left = self.pop(self.kind(right))?;
        if condition.test != Test::Equal && self.kind(left) == Kind::Reference {
            return Err(WRONG_KIND);
        }
        let operands = if condition.swapped { [right, left] } else { [left, right] };
        let taken = self.cursor.branch(condition.test, operands, condition.negated);
        self.elsewhere(taken, |builder| builder.goto(target))
    }

    /// Dense cases make a table, few a chain of comparisons, and any others are halved.
    fn switch(&mut self, key: Value, cases: &[(i32, Target)], default: Target) -> Outcome {
        if cases.len() < MIN_TABLE_CASES {
            for &(case, target) in cases {
                let case = self.cursor.function.int(case);
                let taken = self.cursor.branch(Test::Equal, [key, case], false);
                self.elsewhere(taken, |builder| builder.goto(target))?;
            }
            return self.goto(default);
        }
        let (lowest, highest) = (cases[0].0, cases[cases.len() - 1].0);
        if i64::from(highest) - i64::from(lowest) < MAX_ROWS_PER_CASE * cases.len() as i64 {
            // A few more rows are cheaper than a subtraction.
            return self.table(key, if (0..4).contains(&lowest) { 0 } else { lowest }, cases, default);
        }
        let (low, high) = cases.split_at(cases.len() / 2);
        let middle = self.cursor.function.int(high[0].0);
        let upper = self.cursor.branch(Test::Less, [key, middle], true);
        self.switch(key, low, default)?;
        self.cursor.block = upper;
        self.switch(key, high, default)
    }

    fn table(&mut self, key: Value, base: i32, cases: &[(i32, Target)], default: Target) -> Outcome {
        let mut steps: Vec<_> = cases.iter().map(|&(_, target)| target).collect();
        steps.sort_unstable();
        steps.dedup();
        let mut rows = Vec::new();
        for &(case, target) in cases {
            rows.resize(case.abs_diff(base) as usize, steps.len() as u32);
            rows.push(steps.partition_point(|&step| step < target) as u32);
        }
        steps.push(default);
        let index = self.cursor.with_constant(Instruction::Add, key, base.wrapping_neg());
        let targets: Vec<_> = steps.iter().map(|_| self.cursor.new_block()).collect();
        self.cursor.exit(Exit::Table { index, rows, targets: targets.clone() });
        targets
            .into_iter()
            .zip(steps)
            .try_for_each(|(block, step)| self.elsewhere(block, |builder| builder.goto(step)))
    }
}
