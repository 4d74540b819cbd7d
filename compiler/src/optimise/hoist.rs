//! What loops do, and so what may be moved out of them.

use super::Optimiser;
use super::memory::{Effect, is_stable};
use crate::index::{Id, IndexVec};
use crate::ir::{Function, Graph, Location, LoopId};
use crate::world::World;

/// What is hoisted needs a register all through the loop, so only some values are, and only from small loops.
const MAX_HOISTED: usize = 6;
const MAX_LOOP_SIZE: usize = 150;

#[derive(Clone, Default)]
pub(super) struct Summary {
    pub effects: Vec<Effect>,
    /// Whether it makes calls on its warm paths, across which no register survives.
    calls: bool,
    size: usize,
    pub hoisted: usize,
}

impl Summary {
    pub fn has_room(&self) -> bool {
        !self.calls && self.size <= MAX_LOOP_SIZE && self.hoisted < MAX_HOISTED
    }

    pub fn may_change(&self, world: &World, location: Location) -> bool {
        // Any call may be the first use of a class, and so set its stable static fields.
        let survives_calls = is_stable(world, location) && !matches!(location, Location::Static(_));
        self.effects.iter().any(|&effect| match effect {
            Effect::Writes(written) => written == location,
            _ => !survives_calls,
        })
    }
}

pub(super) fn summarise(
    optimiser: &Optimiser,
    function: &Function,
    graph: &Graph,
) -> IndexVec<LoopId, Summary> {
    let mut summaries = IndexVec::<LoopId, Summary>::filled(Summary::default(), graph.loops.len());
    for &block in &graph.order {
        for around in graph.loops_around(block) {
            let summary = &mut summaries[around];
            for &value in &function.blocks[block].code {
                let node = &function.nodes[value];
                let effect = match optimiser.effect(node) {
                    // What is constructed in a loop is allocated in it too.
                    Effect::Constructs(_) => Effect::Calls,
                    effect => effect,
                };
                if effect != Effect::None && !summary.effects.contains(&effect) {
                    summary.effects.push(effect);
                }
                if !graph.cold[block] {
                    summary.calls |= node.op.is_call();
                    summary.size += 1;
                }
            }
        }
    }
    summaries
}

pub(super) fn has_cycle(function: &Function) -> bool {
    let mut seen = vec![false; function.blocks.len()];
    function.reverse_postorder(|_| ()).into_iter().any(|block| {
        seen[block.index()] = true;
        function.blocks[block].successors().any(|next| seen[next.index()])
    })
}
