//! What nodes do to memory, and which places are known to hold which values.

use crate::ir::{Function, Node, Op, Place, Value};
use crate::world::World;

use super::Optimiser;

/// The most places remembered at once. The oldest are forgotten first.
const CAPACITY: usize = 24;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Effect {
    None,
    Writes(Place),
    /// It may write all but stable fields, or other threads' writes may become visible.
    Calls,
    /// Like [`Self::Calls`], and it writes the stable fields of this object.
    Constructs(Value),
    /// It may write stable static fields too.
    Initializes,
}

pub(super) fn is_volatile(world: &World, place: Place) -> bool {
    place.field().is_some_and(|field| world[field].is_volatile())
}

pub(super) fn is_stable(world: &World, place: Place) -> bool {
    place.is_immutable() || place.field().is_some_and(|field| world[field].stable)
}

impl Optimiser<'_> {
    pub(super) fn effect(&self, node: &Node) -> Effect {
        let runtime = &self.reach.runtime;
        match node.op {
            Op::Load(place) | Op::Store(place) if is_volatile(self.world, place) => Effect::Calls,
            Op::Store(place) => Effect::Writes(place),
            Op::Initialize(_) => Effect::Initializes,
            Op::Call(method)
                if [runtime.check_cast, runtime.check_store, runtime.is_instance].contains(&method) =>
            {
                Effect::None
            }
            Op::Call(method) => match self.world[method].name.as_str() {
                "<init>" => node.args.first().map_or(Effect::Calls, |&object| Effect::Constructs(object)),
                "<ensure>" | "<clinit>" => Effect::Initializes,
                _ => Effect::Calls,
            },
            Op::CallVirtual(..) | Op::Machine(..) => Effect::Calls,
            _ => Effect::None,
        }
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
struct Content {
    place: Place,
    /// The object and the index, as far as the place has them.
    address: [Option<Value>; 2],
    value: Value,
}

#[derive(Clone, Default)]
pub(super) struct Memory(Vec<Content>);

fn address(place: Place, args: &[Value]) -> [Option<Value>; 2] {
    let operands = &args[..place.operands()];
    [operands.first().copied(), operands.get(1).copied()]
}

impl Memory {
    pub fn get(&self, place: Place, args: &[Value]) -> Option<Value> {
        let address = address(place, args);
        self.0
            .iter()
            .find(|content| content.place == place && content.address == address)
            .map(|content| content.value)
    }

    pub fn remember(&mut self, place: Place, args: &[Value], value: Value) {
        if self.0.len() == CAPACITY {
            self.0.remove(0);
        }
        self.0.push(Content { place, address: address(place, args), value });
    }

    /// Forgets what a store may overwrite. Two allocations are two objects, and two constants two indices.
    pub fn overwrite(&mut self, function: &Function, place: Place, args: &[Value]) {
        let is_unique =
            |value: Value| matches!(function.nodes[value].op, Op::New(_) | Op::NewArray(_) | Op::Constant(_));
        let stored = address(place, args);
        self.0.retain(|content| {
            let differ = |pair| match pair {
                (Some(left), Some(right)) => left != right && is_unique(left) && is_unique(right),
                _ => false,
            };
            content.place != place || content.address.into_iter().zip(stored).any(differ)
        });
    }

    pub fn apply(&mut self, world: &World, effect: Effect) {
        match effect {
            Effect::None => {}
            Effect::Writes(place) => self.0.retain(|content| content.place != place),
            Effect::Calls => self.0.retain(|content| is_stable(world, content.place)),
            Effect::Constructs(object) => {
                self.0
                    .retain(|content| is_stable(world, content.place) && content.address[0] != Some(object));
            }
            Effect::Initializes => self.0.clear(),
        }
    }

    pub fn intersect(&mut self, other: &Self) {
        self.0.retain(|content| other.0.contains(content));
    }
}
