//! Removes the nodes and parameters on which nothing observable depends.

use rustc_hash::FxHashMap;

use super::memory::is_volatile;
use super::tidy;
use crate::index::IndexVec;
use crate::ir::{BlockId, Exit, Function, Location, Op, Value};
use crate::world::World;

/// With `objects`, an object that is only written to is never made. One that is passed to another block
/// always is, since a loop that builds a list for no purpose but to fill the heap must fill it.
pub(super) fn remove(world: &World, function: &mut Function, objects: bool) {
    let sources = tidy::sources(function);
    let mut pending = Vec::new();
    let mut positions = FxHashMap::<Value, (BlockId, usize)>::default();
    let mut stores = FxHashMap::<Value, Vec<Value>>::default();
    let is_new = |object: Value| objects && matches!(function.nodes[object].op, Op::New(_));
    for id in function.blocks.ids() {
        let block = &function.blocks[id];
        positions.extend(
            block.params.iter().enumerate().map(|(position, &parameter)| (parameter, (id, position))),
        );
        let is_jump = matches!(block.exit, Exit::Jump(..));
        pending.extend(block.exit.values().iter().filter(|&&value| !is_jump || is_new(value)));
        for &value in &block.code {
            let node = &function.nodes[value];

            match node.op {
                Op::Store(Location::Field(_)) if is_new(node.args[0]) => {
                    stores.entry(node.args[0]).or_default().push(value)
                }
                Op::New(_) if objects => {}
                Op::Assume(_) => stores.entry(node.args[0]).or_default().push(value),
                Op::Load(location) if is_volatile(world, location) => pending.push(value),
                Op::Store(_) | Op::Forget { .. } | Op::Catch => pending.push(value),
                _ if node.throws => pending.push(value),
                _ => {}
            }
        }
    }
    let mut live = IndexVec::<Value, bool>::filled(false, function.nodes.len());
    while let Some(value) = pending.pop() {
        if std::mem::replace(&mut live[value], true) {
            continue;
        }
        pending.extend(&function.nodes[value].args);
        pending.extend(stores.get(&value).into_iter().flatten());
        if function.nodes[value].op == Op::Parameter {
            let (block, position) = positions[&value];
            pending
                .extend(sources[block].iter().map(|&source| function.blocks[source].exit.values()[position]));
        }
    }
    for block in function.blocks.ids() {
        function.blocks[block].code.retain(|&value| live[value]);
        tidy::retain_parameters(function, block, &sources, |_, parameter| live[parameter]);
    }
}
