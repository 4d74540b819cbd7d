//! Finds the element type for each `arraylength`, which does not name one.
//!
//! The length is π for references but follows from δ for primitives. In verified code all arrays that can
//! reach one such instruction agree on that, so it is enough to trace the operand back to any one of its
//! origins.

use rustc_hash::{FxHashMap, FxHashSet};

use crate::input::descriptor::{self, Storage};
use crate::ir::{Constant, Function, Location, Object, Op, Value};
use crate::world::{ClassId, World};

#[derive(Default)]
pub(super) struct ArrayOrigins {
    /// The nodes that load a length.
    pub lengths: Vec<Value>,
    /// The aliases that stand for the results of casts.
    pub casts: FxHashMap<Value, ClassId>,
    /// Each value that flows into another, and that other.
    flows: Vec<(Value, Value)>,
}

impl ArrayOrigins {
    pub fn flows(&mut self, from: Value, into: Value) {
        self.flows.push((into, from));
    }

    pub fn type_lengths(mut self, world: &World, function: &mut Function) {
        if !self.lengths.is_empty() {
            self.flows.sort_unstable();
        }
        for &length in &self.lengths {
            if let Some(storage) = self.element_storage(world, function, function.nodes[length].args[0]) {
                function.nodes[length].op = Op::Load(Location::Length(storage));
            }
        }
    }

    /// Gives none if the array can only be null.
    fn element_storage(&self, world: &World, function: &Function, array: Value) -> Option<Storage> {
        // Each entry is a value, and how many levels below it the elements in question are.
        let (mut pending, mut seen) = (vec![(array, 1)], FxHashSet::default());
        while let Some((value, depth)) = pending.pop() {
            if !seen.insert(value) {
                continue;
            }
            let node = &function.nodes[value];
            let method = &world[function.method];
            let text = match node.op {
                Op::Alias => &world[self.casts[&value]].name,
                Op::NewArray(class) => &world[class].name,
                Op::Constant(Constant::Object(Object::Table(table))) => table.descriptor(),
                Op::Load(Location::Field(field) | Location::Static(field)) => &world[field].descriptor,
                Op::Call(callee) | Op::CallVirtual(_, callee) => {
                    descriptor::result(&world[callee].descriptor)
                }
                Op::Argument(position) => {
                    let position = usize::from(position).checked_sub(usize::from(!method.is_static()))?;
                    descriptor::parameters(&method.descriptor).nth(position)?
                }
                Op::Load(Location::Element(_)) => {
                    pending.push((node.args[0], depth + 1));
                    continue;
                }
                _ => {
                    let inflows = self.flows[self.flows.partition_point(|&(into, _)| into < value)..].iter();
                    pending.extend(
                        inflows.take_while(|&&(into, _)| into == value).map(|&(_, from)| (from, depth)),
                    );
                    continue;
                }
            };
            return (text.bytes().take_while(|&byte| byte == b'[').count() >= depth)
                .then(|| Storage::of(&text[depth..]));
        }
        None
    }
}
