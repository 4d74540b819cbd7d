//! Finds where the calls of a region go, and puts small callees into it.
//!
//! An inlined call still pushes its return address, and its `ret` checks that it has popped the same.

use std::collections::BinaryHeap;

use rustc_hash::FxHashMap;
use tagfree_isa::Effect;
use tagfree_isa::layout::WORD;

use super::cut::cut;
use super::{Block, Code, Edge, Ending, LARGEST, size};
use crate::engines::jit::feedback::Target;

/// The size of the paths of a callee that have run, beyond which it is not inlined.
const LARGEST_CALLEE: u32 = 96;
/// The instructions that inlining may add to a region.
const GROWTH: u32 = 480;
const DEEPEST: u8 = 4;
/// A callee of this size is inlined once its call is ripe, and a smaller one in proportion sooner.
const SIZE_AT_RIPENESS: u32 = 256;
/// A call through a register is compared with at most so many of its targets.
const MOST_COMPARED: usize = 6;

/// The targets of a call. The host predicts a comparison and a call that always goes to one place much better than a
/// call that goes to several.
#[derive(Clone, Default)]
pub(in crate::engines::jit) struct Callees {
    /// These are the block's first successors. The instruction after the call is the last, unless all are inlined.
    pub inlined: Vec<u32>,
    pub called: Vec<u32>,
    /// Whether any other target is called too, and not handed over.
    pub has_others: bool,
    /// Whether a callee could be inlined, but has not been called often enough. Then compiled code counts the calls.
    pub is_counted: bool,
}

/// A call that may be inlined. The greatest gains the most for its size.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Candidate {
    times_per_instruction: u32,
    times: u32,
    block: usize,
    target: u32,
}

struct Inliner<'a> {
    code: Code<'a>,
    /// What may still be added.
    room: u32,
    /// By entry, the blocks of each callee that is fit to be inlined.
    bodies: FxHashMap<u32, Option<Vec<Block>>>,
    candidates: BinaryHeap<Candidate>,
}

/// Fills in `callees`, and adds the blocks of those that are inlined.
pub(super) fn inline(code: Code, blocks: &mut Vec<Block>) {
    let room = GROWTH.min(LARGEST.saturating_sub(size(blocks)));
    let mut inliner = Inliner { code, room, bodies: FxHashMap::default(), candidates: BinaryHeap::new() };
    inliner.find_callees(blocks, 0, u32::MAX);
    while let Some(Candidate { times, block, target, .. }) = inliner.candidates.pop() {
        let (Some(body), first) = (inliner.body(target), blocks.len()) else { continue };
        splice(blocks, block, target, body);
        inliner.room -= size(&blocks[first..]);
        inliner.find_callees(blocks, first, times);
    }
    for Block { ending, callees, successors, .. } in blocks {
        if *ending == Ending::Call && callees.called.is_empty() && !callees.has_others {
            successors.pop();
        }
    }
}

impl Inliner<'_> {
    /// For the blocks from the `first` on, which run at `most` so many times.
    fn find_callees(&mut self, blocks: &mut [Block], first: usize, most: u32) {
        for (index, block) in
            blocks.iter_mut().enumerate().skip(first).filter(|(_, it)| it.ending == Ending::Call)
        {
            let targets = self.targets(block);
            let may_inline = block.depth < DEEPEST && matches!(block.successors[..], [Edge::Block(_)]);
            let (ripeness, pc) = (self.code.feedback.ripeness, block.addresses.end - WORD);
            let is_ripe = self.code.feedback.times(pc, true) >= ripeness;
            for Target { address, times } in targets.into_iter().filter(|_| may_inline) {
                let (Some(size), times) = (self.body(address).map(size), times.min(most)) else { continue };
                if times.saturating_mul(SIZE_AT_RIPENESS) / size >= ripeness {
                    let times_per_instruction = times / size;
                    self.candidates.push(Candidate {
                        times_per_instruction,
                        times,
                        block: index,
                        target: address,
                    });
                } else {
                    block.callees.is_counted |= !is_ripe;
                }
            }
        }
    }

    /// Fills in the `callees` of a block that ends in a call, and gives them.
    fn targets(&self, block: &mut Block) -> Vec<Target> {
        let (Code { program, feedback, .. }, pc) = (self.code, block.addresses.end - WORD);
        let mut targets = match program.instruction(pc).direct_target(pc) {
            Some(address) => vec![Target { address, times: feedback.times(pc, true) }],
            None => {
                let mut targets = feedback.targets(pc);
                // A call of the next instruction changes no flow, which only the check of any other target notices.
                targets.retain(|target| target.address != pc + WORD);
                block.callees.has_others = targets.len() != 1;
                targets
            }
        };
        targets.truncate(MOST_COMPARED);
        block.callees.called = targets.iter().map(|target| target.address).collect();
        targets
    }

    /// The blocks of a callee, if it is fit to be inlined and there is room for it.
    fn body(&mut self, entry: u32) -> Option<&[Block]> {
        let code = self.code;
        let find = || {
            let blocks = cut(code, entry, LARGEST_CALLEE);
            let returns = |block: &Block| {
                block.instructions(code.program).last().is_some_and(|it| it.effect() == Effect::Return)
            };
            // Other host code could not take over in the middle of an inlined call.
            let stays = |block: &Block| {
                block.next_blocks().count() == block.successors.len()
                    && block.ending != Ending::Step
                    && (block.ending != Ending::Away || returns(block))
            };
            let is_fit =
                size(&blocks) <= LARGEST_CALLEE && blocks.iter().all(stays) && blocks.iter().any(returns);
            is_fit.then_some(blocks)
        };
        self.bodies.entry(entry).or_insert_with(find).as_deref().filter(|body| size(body) <= self.room)
    }
}

fn splice(blocks: &mut Vec<Block>, caller: usize, target: u32, body: &[Block]) {
    let first = blocks.len();
    let Block { callees, successors, depth, .. } = &mut blocks[caller];
    let (back, depth) = (successors[callees.inlined.len()], *depth + 1);
    successors.insert(callees.inlined.len(), Edge::Block(first));
    callees.called.retain(|&other| other != target);
    callees.inlined.push(target);
    blocks.extend(body.iter().map(|block| {
        let (ending, successors) = match block.ending {
            Ending::Away => (Ending::Return, vec![back]),
            ending => (ending, block.next_blocks().map(|next| Edge::Block(first + next)).collect()),
        };
        Block { ending, successors, depth, ..block.clone() }
    }));
}
