//! The rules that simplify one node.

use tagfree_abi::object::TAG_SHIFT;
use tagfree_isa::Op as I;

use super::{Outcome, Simplifier};
use crate::index::Id;
use crate::input::descriptor::Kind;
use crate::ir::{Constant, Location, Object, Op, Value};
use crate::optimise::arithmetic::{self, Simpler};
use crate::optimise::memory::is_volatile;
use crate::world::{ClassId, MethodId, string_hash};

impl Simplifier<'_> {
    /// May change the node in place, and add others before it.
    pub(super) fn rewrite(&mut self, value: Value) -> Outcome {
        let (optimiser, node) = (self.optimiser, &self.function.nodes[value]);
        let first = node.args.first().copied().unwrap_or(Value::new(0));
        let runtime = &optimiser.reach.runtime;
        let needless = |is_needless| if is_needless { Outcome::Remove } else { Outcome::Keep };
        match node.op {
            Op::Compute(instruction) => self.compute(value, instruction),
            Op::CompareFloats(unordered) => {
                match (self.function.constant_of(first), self.function.number(node.args[1])) {
                    (Some(a), Some(b)) => self.int(arithmetic::compare_floats(
                        a.kind(),
                        unordered,
                        a.number().unwrap_or_default(),
                        b,
                    )),
                    _ => Outcome::Keep,
                }
            }
            Op::Load(location) => self.load(value, location),
            Op::Store(location) => {
                let is_plain = !is_volatile(optimiser.world, location);
                if is_plain && self.memory.get(location, &node.args) == node.args.last().copied() {
                    return Outcome::Remove;
                }
                self.skip_narrowing(value, location);
                self.prove_access(value, location)
            }
            Op::CheckNull => {
                self.is_cut = self.is_null(first);
                needless(self.knowledge(first).non_null)
            }
            Op::CheckCast(class) | Op::Assume(class) => {
                needless(self.is_null(first) || optimiser.is_instance(&self.knowledge(first), class))
            }
            Op::CheckStore(_) => self.check_store(value),
            Op::InstanceOf(class) => {
                let object = self.knowledge(first);
                if self.is_null(first) || optimiser.is_never(&object, class) {
                    self.int(0)
                } else if object.non_null && optimiser.is_instance(&object, class) {
                    self.int(1)
                } else {
                    Outcome::Keep
                }
            }
            Op::Initialize(class) => needless(optimiser.eager.has(class) || self.is_initialized(class)),
            Op::CallVirtual(class, called) => self.devirtualise(value, class, called),
            Op::Call(method) if optimiser.reach.callers[runtime.lock_observer] == 0 => {
                if method == runtime.lock {
                    self.add(Op::CheckNull, &[first], None, node.site);
                }
                needless(method == runtime.lock || method == runtime.unlock)
            }
            _ => Outcome::Keep,
        }
    }

    fn int(&mut self, number: i64) -> Outcome {
        Outcome::Replace(self.function.int(number as i32))
    }

    fn compute(&mut self, value: Value, mut instruction: I) -> Outcome {
        let function = &mut *self.function;
        let kind = function.nodes[value].kind.unwrap_or(Kind::Narrow);
        while let Some(simpler) = arithmetic::simplify(function, instruction, &function.nodes[value].args) {
            let (new, args) = match simpler {
                Simpler::Value(other) => return Outcome::Replace(other),
                Simpler::Number(number) => {
                    return Outcome::Replace(function.constant(Constant::of(kind, number)));
                }
                Simpler::Unary(new, operand) => (new, &[operand][..]),
                Simpler::Binary(new, left, right) => (new, &[left, right][..]),
                Simpler::Negated(new, operand) => {
                    (new, &[function.constant(Constant::zero(kind)), operand][..])
                }
                Simpler::WithNumber(new, operand, number) => {
                    let kind = if new == I::SllL { Kind::Narrow } else { kind };
                    (new, &[operand, function.constant(Constant::of(kind, number))][..])
                }
            };
            instruction = new;
            (function.nodes[value].op, function.nodes[value].args) = (Op::Compute(new), args.into());
        }
        let divisor = function.nodes[value].args.last().and_then(|&divisor| function.number(divisor));
        function.nodes[value].throws =
            Op::Compute(instruction).may_throw() && divisor.is_none_or(|number| number == 0);
        Outcome::Keep
    }

    fn load(&mut self, value: Value, location: Location) -> Outcome {
        let (optimiser, args) = (self.optimiser, &self.function.nodes[value].args);
        let source = args.first().map(|&object| &self.function.nodes[object]);
        match (location, source.map(|source| source.op)) {
            (Location::Static(field), _) => {
                if let Some(constant) = optimiser.eager.constant(field) {
                    return Outcome::Replace(self.function.constant(constant));
                }
            }
            (Location::Field(field), Some(Op::Constant(Constant::Object(Object::String(string))))) => {
                return match field == optimiser.world.known.characters {
                    true => {
                        Outcome::Replace(self.function.constant(Constant::Object(Object::Characters(string))))
                    }
                    false => self.int(string_hash(&optimiser.world.strings[string]).into()),
                };
            }
            (Location::Length(_), Some(Op::Constant(Constant::Object(Object::Characters(string))))) => {
                return self.int(optimiser.world.strings[string].len() as i64);
            }
            (Location::Length(_), Some(Op::NewArray(_))) => {
                return Outcome::Replace(self.function.nodes[args[0]].args[0]);
            }
            (Location::Length(_), Some(Op::Load(Location::Static(field)))) => {
                if let Some(length) = optimiser.eager.instance(field).and_then(|instance| instance.length) {
                    return self.int(length.into());
                }
            }
            (Location::Tag | Location::ClassWord, _) => {
                let object = self.knowledge(args[0]);
                if let Some(class) = object.exact.filter(|_| object.non_null) {
                    let word = optimiser.layout.words[class];
                    return self
                        .int((if location == Location::Tag { word >> TAG_SHIFT } else { word }).into());
                }
            }
            _ => {}
        }
        match self.memory.get(location, args).filter(|_| !is_volatile(optimiser.world, location)) {
            Some(known) => Outcome::Replace(known),
            None => self.prove_access(value, location),
        }
    }

    /// A store to an array of bytes or halves cuts its value short by itself.
    fn skip_narrowing(&mut self, store: Value, location: Location) {
        let Location::Element(storage) = location else { return };
        let stored = &self.function.nodes[self.function.nodes[store].args[2]];
        if let (Op::Compute(I::Sextb), 0) | (Op::Compute(I::Sexth | I::Zexth), 0..=1) =
            (stored.op, storage.shift())
        {
            self.function.nodes[store].args[2] = stored.args[0];
        }
    }

    /// Notes that an access cannot fault, if that is plain.
    fn prove_access(&mut self, value: Value, location: Location) -> Outcome {
        let (function, node) = (&*self.function, &self.function.nodes[value]);
        let is_inside = || {
            let array = &function.nodes[node.args[0]];
            let length =
                matches!(array.op, Op::NewArray(_)).then(|| function.number(array.args[0])).flatten();
            length
                .zip(function.number(node.args[1]))
                .is_some_and(|(length, index)| (0..length).contains(&index))
        };
        if node.throws
            && if location.operands() == 1 { self.knowledge(node.args[0]).non_null } else { is_inside() }
        {
            self.function.nodes[value].throws = false;
        }
        Outcome::Keep
    }

    /// Whether the class is that of the method, or above it. Inlining brings in such checks.
    fn is_initialized(&self, class: ClassId) -> bool {
        let world = self.optimiser.world;
        world.ancestry(world[self.function.method].class).any(|own| own == class)
            && !world[self.function.method].generated
            && !world.must_check_again(self.function.method, class)
    }

    fn check_store(&mut self, value: Value) -> Outcome {
        let (optimiser, world) = (self.optimiser, self.optimiser.world);
        let [array, _, stored] = self.function.nodes[value].args[..] else { return Outcome::Keep };
        let source = &self.function.nodes[stored];
        if self.is_null(stored)
            || matches!(source.op, Op::Load(Location::Element(_))) && source.args[0] == array
        {
            return Outcome::Remove;
        }
        let (array, stored) = (self.knowledge(array), self.knowledge(stored));
        for &class in &array.classes {
            if let Some(component) =
                world.component(class).filter(|&component| optimiser.is_instance(&stored, component))
            {
                if array.exact == Some(class) || optimiser.is_leaf(class) {
                    return Outcome::Remove;
                }
                if component != world.known.object {
                    self.function.nodes[value].op = Op::CheckStore(Some(class));
                }
            }
        }
        Outcome::Keep
    }

    fn devirtualise(&mut self, value: Value, class: ClassId, called: MethodId) -> Outcome {
        let optimiser = self.optimiser;
        let (receiver, site) = (self.function.nodes[value].args[0], self.function.nodes[value].site);
        let knowledge = self.knowledge(receiver);
        let mut targets = optimiser.receivers(&knowledge, class, called).map(|(_, target)| target);
        let first = targets.next();
        if targets.any(|other| Some(other) != first) {
            // The narrowest class known serves the inliner, which has no facts of its own.
            let is_below = |&known: &ClassId| {
                optimiser.world.is_subtype(known, class) && optimiser.world.component(known).is_none()
            };
            let classes = knowledge.classes.iter().copied().filter(is_below).chain([class]);
            let narrowest =
                classes.min_by_key(|&known| optimiser.reach.instances[known].len()).unwrap_or(class);
            self.function.nodes[value].op = Op::CallVirtual(narrowest, called);
            return Outcome::Keep;
        }
        self.add(Op::CheckNull, &[receiver], None, site);
        match first.filter(|_| !self.is_cut) {
            Some(target) => {
                self.function.nodes[value].op = Op::Call(target);
                Outcome::Keep
            }
            // No object can be the receiver, so the check has failed.
            None => {
                self.is_cut = true;
                Outcome::Remove
            }
        }
    }
}
