//! What nodes do to memory, and which locations are known to hold which values.

use crate::ir::{Function, Location, Node, Op, Value};
use crate::world::World;

use super::Optimiser;

/// The most locations remembered at once. The oldest are forgotten first.
const CAPACITY: usize = 24;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Effect {
    None,
    Writes(Location),
    /// It may write all but stable fields, or other threads' writes may become visible.
    Calls,
    /// Like [`Self::Calls`], and it writes the stable fields of this object.
    Constructs(Value),
    /// It may write stable static fields too.
    Initializes,
}

pub(super) fn is_volatile(world: &World, location: Location) -> bool {
    location.field().is_some_and(|field| world[field].is_volatile())
}

pub(super) fn is_stable(world: &World, location: Location) -> bool {
    location.is_immutable() || location.field().is_some_and(|field| world[field].stable)
}

impl Optimiser<'_> {
    pub(super) fn effect(&self, node: &Node) -> Effect {
        let runtime = &self.reach.runtime;
        match node.op {
            Op::Load(location) | Op::Store(location) if is_volatile(self.world, location) => Effect::Calls,
            Op::Store(location) => Effect::Writes(location),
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
    location: Location,
    /// The object and the index, as far as the location has them.
    address: [Option<Value>; 2],
    value: Value,
}

#[derive(Clone, Default)]
pub(super) struct Memory(Vec<Content>);

fn address(location: Location, args: &[Value]) -> [Option<Value>; 2] {
    let operands = &args[..location.operands()];
    [operands.first().copied(), operands.get(1).copied()]
}

impl Memory {
    pub fn get(&self, location: Location, args: &[Value]) -> Option<Value> {
        let address = address(location, args);
        self.0
            .iter()
            .find(|content| content.location == location && content.address == address)
            .map(|content| content.value)
    }

    pub fn remember(&mut self, location: Location, args: &[Value], value: Value) {
        if self.0.len() == CAPACITY {
            self.0.remove(0);
        }
        self.0.push(Content { location, address: address(location, args), value });
    }

    /// Forgets what a store may overwrite. Two allocations are two objects, and two constants two indices.
    pub fn overwrite(&mut self, function: &Function, location: Location, args: &[Value]) {
        let is_unique =
            |value: Value| matches!(function.nodes[value].op, Op::New(_) | Op::NewArray(_) | Op::Constant(_));
        let stored = address(location, args);
        self.0.retain(|content| {
            let differ = |pair| match pair {
                (Some(left), Some(right)) => left != right && is_unique(left) && is_unique(right),
                _ => false,
            };
            content.location != location || content.address.into_iter().zip(stored).any(differ)
        });
    }

    pub fn apply(&mut self, world: &World, effect: Effect) {
        match effect {
            Effect::None => {}
            Effect::Writes(location) => self.0.retain(|content| content.location != location),
            Effect::Calls => self.0.retain(|content| is_stable(world, content.location)),
            Effect::Constructs(object) => {
                self.0.retain(|content| {
                    is_stable(world, content.location) && content.address[0] != Some(object)
                });
            }
            Effect::Initializes => self.0.clear(),
        }
    }

    pub fn intersect(&mut self, other: &Self) {
        self.0.retain(|content| other.0.contains(content));
    }
}
