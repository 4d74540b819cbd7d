//! Expands checks and tests into plain loads, branches and calls of the runtime.

use tagfree_isa::Op as I;
use tagfree_isa::layout::MAX_OBJECT;

use super::Optimiser;
use super::arithmetic::float_tests;
use crate::input::descriptor::Kind;
use crate::ir::{Constant, Cursor, Exit, Function, Location, Node, Object, Op, Test, Value};
use crate::world::{ClassId, MethodId, Shape};

pub(super) fn run(optimiser: &Optimiser, function: &mut Function) {
    let is_expanded = |node: &Node| {
        matches!(
            node.op,
            Op::Assume(_)
                | Op::CheckCast(_)
                | Op::CheckStore(_)
                | Op::InstanceOf(_)
                | Op::Initialize(_)
                | Op::NewArray(_)
                | Op::CompareFloats(_)
        )
    };
    function.rewrite(is_expanded, |cursor, value, _| {
        let Node { op, args, .. } = cursor.function.nodes[value].clone();
        let mut expander = Expander { optimiser, cursor };
        let result = match op {
            Op::CheckCast(class) => return expander.check_cast(args[0], class),
            Op::CheckStore(likely) => return expander.check_store(&args, likely),
            Op::Initialize(class) => return expander.initialize(class),
            Op::NewArray(class) => {
                expander.check_length(args[0], class);
                return cursor.keep(value);
            }
            Op::InstanceOf(class) => expander.instance_of(args[0], class),
            Op::CompareFloats(unordered) => expander.compare_floats(args[0], args[1], unordered),
            // What was assumed has served its purpose.
            _ => return,
        };
        cursor.function.alias(value, result);
    });
    function.resolve_aliases();
}

struct Expander<'a, 'b> {
    optimiser: &'a Optimiser<'a>,
    cursor: &'a mut Cursor<'b>,
}

impl Expander<'_, '_> {
    fn int(&mut self, number: u32) -> Value {
        self.cursor.function.int(number as i32)
    }

    fn null(&mut self) -> Value {
        self.cursor.function.constant(Constant::Null)
    }

    fn word(&mut self, class: ClassId) -> Value {
        self.int(self.optimiser.layout.words[class])
    }

    /// Unless the test holds, calls a method that only throws.
    fn require(&mut self, test: Test, operands: [Value; 2], holds: bool, thrower: MethodId, args: &[Value]) {
        let failed = self.cursor.branch(test, operands, holds);
        let passed = std::mem::replace(&mut self.cursor.block, failed);
        self.cursor.add(Op::Call(thrower), args, None);
        self.cursor.exit(Exit::Unreachable);
        self.cursor.block = passed;
    }

    /// 1 if an object that is not null is an instance of a class or interface, else 0.
    fn is_member(&mut self, object: Value, class: ClassId) -> Value {
        let instances = &self.optimiser.reach.instances[class];
        if instances.is_empty() {
            return self.int(0);
        }
        let tag = self.cursor.narrow(Op::Load(Location::Tag), &[object]);
        match self.optimiser.layout.tag_range(instances) {
            Some(range) => {
                let above = self.cursor.with_constant(I::Add, tag, -(*range.start() as i32));
                self.cursor.with_constant(I::Sltu, above, range.count() as i32)
            }
            None => {
                let table = self.cursor.function.constant(Constant::Object(Object::Membership(class)));
                self.cursor.narrow(Op::Load(Location::Member), &[table, tag])
            }
        }
    }

    fn check_cast(&mut self, object: Value, class: ClassId) {
        let (runtime, done) = (&self.optimiser.reach.runtime, self.cursor.new_block());
        let (null, zero, wanted) = (self.null(), self.int(0), self.word(class));
        self.cursor.jump_if(Test::Equal, [object, null], done, &[]);
        if self.optimiser.world[class].shape == Shape::Plain {
            let is_member = self.is_member(object, class);
            self.require(Test::Equal, [is_member, zero], false, runtime.bad_cast, &[object, wanted]);
        } else {
            let word = self.cursor.narrow(Op::Load(Location::ClassWord), &[object]);
            if self.optimiser.is_leaf(class) {
                self.require(Test::Equal, [word, wanted], true, runtime.bad_cast, &[object, wanted]);
            } else {
                self.cursor.jump_if(Test::Equal, [word, wanted], done, &[]);
                self.cursor.add(Op::Call(runtime.check_cast), &[object, wanted], None);
            }
        }
        self.cursor.jump(done, &[]);
        self.cursor.block = done;
    }

    fn instance_of(&mut self, object: Value, class: ClassId) -> Value {
        let wanted = self.word(class);
        let is_plain = self.optimiser.world[class].shape == Shape::Plain;
        if !is_plain && !self.optimiser.is_leaf(class) {
            return self.cursor.narrow(Op::Call(self.optimiser.reach.runtime.is_instance), &[object, wanted]);
        }
        let (done, null, zero) = (self.cursor.new_block(), self.null(), self.int(0));
        self.cursor.jump_if(Test::Equal, [object, null], done, &[zero]);
        let answer = if is_plain {
            self.is_member(object, class)
        } else {
            let word = self.cursor.narrow(Op::Load(Location::ClassWord), &[object]);
            let difference = self.cursor.narrow(Op::Compute(I::Sub), &[word, wanted]);
            self.cursor.with_constant(I::Sltu, difference, 1)
        };
        self.cursor.jump(done, &[answer]);
        self.cursor.block = done;
        self.cursor.function.add_parameter(done, Kind::Narrow)
    }

    /// The class word of an `Object[]` is 0, and that of an array of any other class is the class's tag.
    fn check_store(&mut self, args: &[Value], likely: Option<ClassId>) {
        let done = self.cursor.new_block();
        let word = self.cursor.narrow(Op::Load(Location::ClassWord), &args[..1]);
        let expected = self.int(likely.map_or(0, |class| self.optimiser.layout.words[class]));
        self.cursor.jump_if(Test::Equal, [word, expected], done, &[]);
        if likely.is_none() {
            let null = self.null();
            self.cursor.jump_if(Test::Equal, [args[2], null], done, &[]);
            let tag = self.cursor.narrow(Op::Load(Location::Tag), &args[2..]);
            self.cursor.jump_if(Test::Equal, [word, tag], done, &[]);
        }
        self.cursor.add(Op::Call(self.optimiser.reach.runtime.check_store), args, None);
        self.cursor.jump(done, &[]);
        self.cursor.block = done;
    }

    fn initialize(&mut self, class: ClassId) {
        let Some(guard) = self.optimiser.world[class].guard else { return };
        let (ready, zero) = (self.cursor.narrow(Op::Load(Location::Static(guard.ready)), &[]), self.int(0));
        let (done, unready) =
            (self.cursor.new_block(), self.cursor.branch(Test::Equal, [ready, zero], false));
        self.cursor.jump(done, &[]);
        self.cursor.block = unready;
        self.cursor.add(Op::Call(guard.ensure), &[], None);
        self.cursor.jump(done, &[]);
        self.cursor.block = done;
    }

    /// One unsigned comparison catches a negative length, and one whose size in bytes would wrap.
    fn check_length(&mut self, length: Value, array: ClassId) {
        let limit = self.int(MAX_OBJECT >> self.optimiser.world.element_storage(array).shift());
        self.require(Test::Below, [length, limit], true, self.optimiser.reach.runtime.bad_length, &[length]);
    }

    fn compare_floats(&mut self, a: Value, b: Value, unordered: i8) -> Value {
        let [_, less, at_most] = float_tests(self.cursor.function.nodes[a].kind);
        // Both tests give 0 for NaN, so their sum less one is -1 then, and otherwise the sign of a
        // difference.
        let operands = if unordered < 0 { [b, a] } else { [a, b] };
        let tests = [less, at_most].map(|test| self.cursor.narrow(Op::Compute(test), &operands));
        let sum = self.cursor.narrow(Op::Compute(I::Add), &tests);
        let sign = self.cursor.with_constant(I::Add, sum, -1);
        self.cursor.with_constant(I::Mul, sign, (-unordered).into())
    }
}
