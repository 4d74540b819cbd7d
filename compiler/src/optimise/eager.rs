//! Finds the class initialisers that can run at start-up, so that no use of their classes needs a check.
//!
//! Each initialiser is run here, on a model of the heap. It qualifies if it ends soon without throwing, reads
//! nothing that can change, and writes only to its own class and to what it allocates. Then no program can
//! tell when it ran. The model also gives the values of the class's final fields.

use std::rc::Rc;

use rustc_hash::{FxHashMap, FxHashSet};
use tagfree_abi::object::HEADER_BYTES;

use super::arithmetic::{compare_floats, evaluate};
use super::memory::is_stable;
use crate::index::IndexVec;
use crate::input::Access;
use crate::input::descriptor::Storage;
use crate::ir::{self, BlockId, Constant, Exit, Function, Location, Node, Object, Op, Test, Value};
use crate::layout::Layout;
use crate::reach::Reach;
use crate::world::{ClassId, FieldId, MethodId, World, string_hash};

/// Start-up pays for a class even if it is never used. A step is a node, and a byte allocated counts as one.
const PROGRAM_CLASS_STEPS: usize = 40_000;
const LIBRARY_CLASS_STEPS: usize = 12_000;
const TOTAL_STEPS: usize = 150_000;
/// A class may take so many even when the total is spent.
const TRIVIAL_STEPS: usize = 600;
const MAX_CALL_DEPTH: usize = 40;

/// The object that a final field refers to.
#[derive(Clone, Copy)]
pub(crate) struct Instance {
    pub class: ClassId,
    pub length: Option<u32>,
}

#[derive(Default)]
pub(crate) struct Eager {
    order: Vec<ClassId>,
    classes: FxHashSet<ClassId>,
    constants: FxHashMap<FieldId, Constant>,
    instances: FxHashMap<FieldId, Instance>,
}

impl Eager {
    pub fn find(world: &World, reach: &Reach, layout: &Layout) -> Self {
        let mut model = Model {
            world,
            reach,
            layout,
            eager: Self::default(),
            tried: FxHashSet::default(),
            functions: FxHashMap::default(),
            heap: Vec::new(),
            statics: FxHashMap::default(),
            unset_reads: FxHashSet::default(),
            current: world.known.object,
            steps: 0,
            total_steps: TOTAL_STEPS,
            depth: 0,
        };
        let is_used =
            |&class: &ClassId| world[class].guard.is_some_and(|guard| reach.callers[guard.ensure] > 0);
        let mut classes: Vec<_> = world.classes.ids().filter(is_used).collect();
        classes.sort_by_key(|&class| world[class].library);
        classes.into_iter().for_each(|class| _ = model.initialize(class));
        model.eager
    }

    /// The classes, each after those that it needs.
    pub fn order(&self) -> &[ClassId] {
        &self.order
    }

    pub fn has(&self, class: ClassId) -> bool {
        self.classes.contains(&class)
    }

    pub fn constant(&self, field: FieldId) -> Option<Constant> {
        self.constants.get(&field).copied()
    }

    pub fn instance(&self, field: FieldId) -> Option<Instance> {
        self.instances.get(&field).copied()
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Datum {
    Constant(Constant),
    /// A position in the model's heap.
    Allocated(usize),
}

impl Datum {
    fn number(self) -> Option<i64> {
        match self {
            Self::Constant(constant) => constant.number(),
            Self::Allocated(_) => None,
        }
    }

    fn int(number: i64) -> Self {
        Self::Constant(Constant::Narrow(number as i32))
    }
}

#[derive(Clone)]
struct Allocation {
    class: ClassId,
    /// The class whose initialiser made it.
    owner: ClassId,
    fields: FxHashMap<FieldId, Datum>,
    elements: Vec<Datum>,
}

/// Its methods give `None` when the initialiser does not qualify.
struct Model<'a> {
    world: &'a World<'a>,
    reach: &'a Reach,
    layout: &'a Layout,
    eager: Eager,
    /// A class that has been tried and is not eager has failed, or is under way. Either fails its users: in a
    /// cycle, the outcome depends on which class is used first.
    tried: FxHashSet<ClassId>,
    functions: FxHashMap<MethodId, Rc<Function>>,
    heap: Vec<Allocation>,
    statics: FxHashMap<FieldId, Datum>,
    /// The static fields that were read before their last write.
    unset_reads: FxHashSet<FieldId>,
    current: ClassId,
    steps: usize,
    total_steps: usize,
    depth: usize,
}

impl Model<'_> {
    fn initialize(&mut self, class: ClassId) -> Option<()> {
        if self.tried.insert(class) {
            let limit = if self.world[class].library { LIBRARY_CLASS_STEPS } else { PROGRAM_CLASS_STEPS };
            let (limit, outer) =
                (limit.min(self.total_steps.max(TRIVIAL_STEPS)), (self.current, self.steps, self.depth));
            (self.current, self.steps) = (class, limit);
            if self.run_initializer(class).is_some() {
                self.total_steps = self.total_steps.saturating_sub(limit - self.steps);
                self.record(class);
            }
            (self.current, self.steps, self.depth) = outer;
        }
        self.eager.has(class).then_some(())
    }

    fn run_initializer(&mut self, class: ClassId) -> Option<()> {
        self.world.initialized_before(class).into_iter().try_for_each(|earlier| self.initialize(earlier))?;
        self.world[class].initializer.map_or(Some(()), |method| self.call(method, &[]).map(drop))
    }

    fn record(&mut self, class: ClassId) {
        self.eager.classes.insert(class);
        self.eager.order.push(class);
        let is_fixed = |field: &&FieldId| self.world[**field].stable && !self.unset_reads.contains(field);
        for &field in self.world[class].fields.iter().filter(is_fixed) {
            match self.statics.get(&field) {
                Some(&Datum::Constant(constant)) => _ = self.eager.constants.insert(field, constant),
                Some(&Datum::Allocated(position)) => {
                    let Allocation { class, ref elements, .. } = self.heap[position];
                    let length = self.world.component(class).map(|_| elements.len() as u32);
                    self.eager.instances.insert(field, Instance { class, length });
                }
                None => {}
            }
        }
    }

    fn spend(&mut self, steps: usize) -> Option<()> {
        self.steps = self.steps.checked_sub(steps)?;
        Some(())
    }

    fn function(&mut self, method: MethodId) -> Option<Rc<Function>> {
        if !self.functions.contains_key(&method) {
            let function =
                ir::build(self.world, self.layout, method, self.world[method].body.as_ref()?, false);
            self.functions.insert(method, Rc::new(function.ok()?));
        }
        self.functions.get(&method).cloned()
    }

    /// A method without a result gives null.
    fn call(&mut self, method: MethodId, arguments: &[Datum]) -> Option<Datum> {
        let function = self.function(method).filter(|_| self.depth < MAX_CALL_DEPTH)?;
        let null = Datum::Constant(Constant::Null);
        let constants =
            function.nodes.ids().map(|value| function.constant_of(value).map_or(null, Datum::Constant));
        let mut values: IndexVec<Value, Datum> = constants.collect();
        let mut block = &function.blocks[BlockId::entry()];
        self.depth += 1;
        loop {
            self.spend(block.code.len() + 1)?;
            for &value in &block.code {
                let node = &function.nodes[value];
                let args: smallvec::SmallVec<[_; 4]> = node.args.iter().map(|&arg| values[arg]).collect();
                values[value] = match node.op {
                    Op::Argument(position) => arguments[usize::from(position)],
                    Op::Call(callee) if callee == self.reach.runtime.copy => self.copy(method, args[0])?,
                    _ => self.execute(node, &args)?,
                };
            }
            let operands: Vec<_> = block.exit.values().iter().map(|&value| values[value]).collect();
            let next = match (&block.exit, &operands[..]) {
                (&Exit::Jump(next, _), _) => next,
                (Exit::Branch(test, _, targets), &[Datum::Constant(left), Datum::Constant(right)]) => {
                    targets[usize::from(!test.holds(left, right))]
                }
                (Exit::Branch(Test::Equal, _, targets), [left, right]) => targets[usize::from(left != right)],
                (Exit::Table { rows, targets, .. }, [index]) => {
                    targets[rows
                        .get(index.number()? as u32 as usize)
                        .map_or(targets.len() - 1, |&row| row as usize)]
                }
                (Exit::Return(_), _) => {
                    self.depth -= 1;
                    return Some(operands.first().copied().unwrap_or(null));
                }
                _ => return None,
            };
            block = &function.blocks[next];
            block.params.iter().zip(operands).for_each(|(&parameter, datum)| values[parameter] = datum);
        }
    }

    fn class_of(&self, datum: Datum) -> Option<ClassId> {
        match datum {
            Datum::Allocated(position) => Some(self.heap[position].class),
            Datum::Constant(Constant::Object(object)) => self.world.class_of(object),
            Datum::Constant(_) => None,
        }
    }

    fn allocate(&mut self, class: ClassId, elements: Vec<Datum>) -> Datum {
        self.heap.push(Allocation { class, owner: self.current, fields: FxHashMap::default(), elements });
        Datum::Allocated(self.heap.len() - 1)
    }

    /// An enum's `values` copies an array that nothing ever writes.
    fn copy(&mut self, caller: MethodId, original: Datum) -> Option<Datum> {
        let Datum::Allocated(position) = original else { return None };
        let (original, caller) = (self.heap[position].clone(), &self.world[caller]);
        let is_values = caller.name == "values" && self.world[caller.class].access.has(Access::ENUM);
        (is_values || original.owner == self.current).then_some(())?;
        self.spend(8 * (original.elements.len() + original.fields.len()))?;
        self.heap.push(Allocation { owner: self.current, ..original });
        Some(Datum::Allocated(self.heap.len() - 1))
    }

    fn execute(&mut self, node: &Node, args: &[Datum]) -> Option<Datum> {
        let (world, null) = (self.world, Datum::Constant(Constant::Null));
        let passes = |passes: bool| passes.then_some(null);
        let fits = |datum, class| self.class_of(datum).is_none_or(|own| world.is_subtype(own, class));
        match node.op {
            Op::Compute(instruction) => {
                let number = evaluate(instruction, args[0].number()?, args.last()?.number()?)?;
                Some(Datum::Constant(Constant::of(node.kind?, number)))
            }
            Op::CompareFloats(unordered) => {
                let Datum::Constant(left) = args[0] else { return None };
                Some(Datum::int(compare_floats(left.kind(), unordered, left.number()?, args[1].number()?)))
            }
            Op::Load(location) => self.load(location, args, Datum::Constant(Constant::zero(node.kind?))),
            Op::Store(location) => self.store(location, args).and(Some(null)),
            Op::New(class) => {
                let size = self.layout.sizes[class];
                self.spend((HEADER_BYTES + 4 * size.pointers + size.bytes) as usize)?;
                Some(self.allocate(class, Vec::new()))
            }
            Op::NewArray(class) => {
                let (length, storage) =
                    (usize::try_from(args[0].number()?).ok()?, world.element_storage(class));
                self.spend(length << storage.shift())?;
                Some(self.allocate(class, vec![Datum::Constant(Constant::zero(storage.kind())); length]))
            }
            Op::Call(method) => self.call(method, args),
            Op::CallVirtual(_, called) => {
                let target = self.reach.dispatch.get(&called)?.get(&self.class_of(args[0])?)?;
                self.call(*target, args)
            }
            Op::CheckNull => passes(args[0] != null),
            Op::CheckCast(class) => passes(fits(args[0], class)),
            Op::CheckStore(_) => passes(fits(args[2], world.component(self.class_of(args[0])?)?)),
            Op::InstanceOf(class) => Some(Datum::int((args[0] != null && fits(args[0], class)).into())),
            Op::Initialize(class) if class != self.current => self.initialize(class).and(Some(null)),
            Op::Initialize(_) | Op::Assume(_) | Op::Forget { .. } => Some(null),
            _ => None,
        }
    }

    fn load(&mut self, location: Location, args: &[Datum], zero: Datum) -> Option<Datum> {
        let (world, current) = (self.world, self.current);
        match (location, args) {
            (Location::Static(field), _) => {
                let class = world[field].class;
                (class == current || world[field].stable && self.eager.has(class)).then_some(())?;
                let value = self.statics.get(&field).copied();
                if value.is_none() {
                    self.unset_reads.insert(field);
                }
                value.or(Some(zero))
            }
            (Location::Field(field), &[Datum::Constant(Constant::Object(Object::String(string)))]) => {
                let characters = Datum::Constant(Constant::Object(Object::Characters(string)));
                let hash = || Datum::int(string_hash(&world.strings[string]).into());
                Some(if field == world.known.characters { characters } else { hash() })
            }
            (_, &[Datum::Constant(Constant::Object(Object::Characters(string))), ref index @ ..]) => {
                let units = &world.strings[string];
                Some(Datum::int(match (location, index) {
                    (Location::Length(_), _) => units.len() as i64,
                    (Location::Element(_), [index]) => {
                        (*units.get(usize::try_from(index.number()?).ok()?)?).into()
                    }
                    _ => return None,
                }))
            }
            (_, &[Datum::Allocated(position), ..]) => {
                let object = &self.heap[position];
                (is_stable(world, location) || object.owner == current).then_some(())?;
                match location {
                    Location::Field(field) => Some(object.fields.get(&field).copied().unwrap_or(zero)),
                    Location::Element(_) => {
                        object.elements.get(usize::try_from(args[1].number()?).ok()?).copied()
                    }
                    Location::Length(_) => Some(Datum::int(object.elements.len() as i64)),
                    _ => None,
                }
            }
            _ => None,
        }
    }

    fn store(&mut self, location: Location, args: &[Datum]) -> Option<()> {
        match (location, args) {
            (Location::Static(field), &[value]) if self.world[field].class == self.current => {
                if self.statics.insert(field, value).is_some() {
                    self.unset_reads.insert(field);
                }
            }
            (_, &[Datum::Allocated(position), .., value]) if self.heap[position].owner == self.current => {
                let object = &mut self.heap[position];
                let narrowed = |convert: fn(i64) -> i64| value.number().map(convert).map(Datum::int);
                match location {
                    Location::Field(field) => _ = object.fields.insert(field, value),
                    Location::Element(storage) => {
                        *object.elements.get_mut(usize::try_from(args[1].number()?).ok()?)? = match storage {
                            Storage::Byte => narrowed(|number| (number as i8).into())?,
                            Storage::Char => narrowed(|number| (number as u16).into())?,
                            Storage::Short => narrowed(|number| (number as i16).into())?,
                            _ => value,
                        };
                    }
                    _ => return None,
                }
            }
            _ => return None,
        }
        Some(())
    }
}
