//! What is known of references: whether they are null, and of what classes.

use smallvec::SmallVec;

use super::Optimiser;
use crate::index::{Id, IndexVec};
use crate::ir::{Constant, Function, Graph, Location, Op, Point, Value};
use crate::world::{ClassId, MethodId, Shape};

/// All that is known of a reference at one point.
#[derive(Clone, Default)]
pub(super) struct Knowledge {
    pub non_null: bool,
    /// Unless it is null, it is an instance of all of these.
    pub classes: SmallVec<[ClassId; 4]>,
    /// Unless it is null, this is its very class.
    pub exact: Option<ClassId>,
}

#[derive(Clone, Copy)]
pub(super) enum Fact {
    NonNull,
    Instance(ClassId),
}

/// Facts, each with the point from which it holds.
pub(super) struct Facts(IndexVec<Value, SmallVec<[(Point, Fact); 1]>>);

impl Facts {
    pub fn new(function: &Function) -> Self {
        Self(IndexVec::filled(SmallVec::new(), function.nodes.len()))
    }

    pub fn add(&mut self, value: Value, point: Point, fact: Fact) {
        self.0.grown_to(value).push((point, fact));
    }

    /// Adds the facts that hold at a point to what a value's definition tells.
    pub fn refine(&self, mut knowledge: Knowledge, value: Value, point: Point, graph: &Graph) -> Knowledge {
        let facts = self.0.get(value.index()).into_iter().flatten();
        for &(_, fact) in facts.filter(|&&(from, _)| graph.dominates(from, point)) {
            match fact {
                Fact::NonNull => knowledge.non_null = true,
                Fact::Instance(class) => knowledge.classes.push(class),
            }
        }
        knowledge
    }
}

impl Optimiser<'_> {
    /// What a value's definition tells.
    pub(super) fn declared(&self, function: &Function, value: Value) -> Knowledge {
        let world = self.world;
        let exactly = |exact: Option<ClassId>| Knowledge {
            non_null: true,
            classes: exact.into_iter().collect(),
            exact,
        };
        let (class, non_null) = match function.nodes[value].op {
            Op::New(class) | Op::NewArray(class) => return exactly(Some(class)),
            Op::Constant(Constant::Object(object)) => return exactly(world.class_of(object)),
            Op::Load(Location::Static(field)) if self.eager.instance(field).is_some() => {
                return exactly(self.eager.instance(field).map(|instance| instance.class));
            }
            Op::Load(Location::Field(field) | Location::Static(field)) => {
                (world[field].value_class, field == world.known.characters)
            }
            Op::Call(method) | Op::CallVirtual(_, method) => (world[method].result_class, false),
            Op::Catch => (Some(world.known.throwable), true),
            Op::Argument(position) => {
                let method = &world[function.method];
                (
                    method.argument_classes.get(usize::from(position)).copied().flatten(),
                    position == 0 && !method.is_static(),
                )
            }
            _ => (None, false),
        };
        Knowledge { non_null, classes: class.into_iter().collect(), exact: None }
    }

    /// Whether the reference is null or an instance of a class.
    pub(super) fn is_instance(&self, knowledge: &Knowledge, class: ClassId) -> bool {
        let world = self.world;
        class == world.known.object
            || knowledge.classes.iter().any(|&known| {
                let all_are =
                    || self.reach.instances[known].iter().all(|&each| world.is_subtype(each, class));
                world.is_subtype(known, class) || world[known].shape == Shape::Plain && all_are()
            })
    }

    /// Whether the reference is not an instance of a class.
    pub(super) fn is_never(&self, knowledge: &Knowledge, class: ClassId) -> bool {
        match knowledge.exact {
            Some(exact) => !self.world.is_subtype(exact, class),
            None => {
                self.world[class].shape == Shape::Plain && self.candidates(knowledge, class).next().is_none()
            }
        }
    }

    /// The instantiated classes below a class or interface that the reference can have.
    pub(super) fn candidates(&self, knowledge: &Knowledge, class: ClassId) -> impl Iterator<Item = ClassId> {
        let world = self.world;
        let plain =
            |class: ClassId| if world[class].shape == Shape::Plain { class } else { world.known.any_array };
        let exact = knowledge.exact.map(plain);
        let bounds: SmallVec<[_; 4]> = knowledge.classes.iter().copied().chain([class]).map(plain).collect();
        let instances =
            bounds.iter().map(|&bound| &self.reach.instances[bound]).min_by_key(|list| list.len());
        instances.into_iter().flatten().copied().filter(move |&each| {
            exact.is_none_or(|exact| each == exact)
                && bounds.iter().all(|&bound| world.is_subtype(each, bound))
        })
    }

    /// Each class that the receiver of a virtual call can have, with the method that it runs.
    pub(super) fn receivers(
        &self,
        knowledge: &Knowledge,
        class: ClassId,
        called: MethodId,
    ) -> impl Iterator<Item = (ClassId, MethodId)> {
        let targets = &self.reach.dispatch[&called];
        self.candidates(knowledge, class)
            .filter_map(move |receiver| Some((receiver, *targets.get(&receiver)?)))
    }

    /// Whether no other type is below this one. The program can make arrays of any class that is loaded.
    pub(super) fn is_leaf(&self, class: ClassId) -> bool {
        let (element, _) = self.world.element(class);
        self.world[element].shape == Shape::Primitive
            || !self.world[element].is_interface()
                && self.layout.last_ids[element] == self.layout.ids[element]
    }
}
