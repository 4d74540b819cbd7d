//! Gives each block of a region one state of the pipeline to start from, so that all its stalls are known.
//!
//! After a jump every result has arrived. Code that runs on into a label may still await one, and then the block at
//! the label is there twice.

use rustc_hash::FxHashMap;

use super::{Block, Edge, Ending};
use crate::observers::timing::{Hazards, Pipeline};

/// The first block is the entry, and stays so.
pub(super) fn separate(pipeline: Pipeline, originals: &[Block]) -> Vec<Block> {
    let mut blocks = vec![Block { hazards: Hazards::REDIRECTED, ..originals[0].clone() }];
    let mut copies = FxHashMap::default();
    let mut is_fetched = vec![true];
    for index in 0.. {
        let Some(block) = blocks.get(index).cloned() else { break };
        let mut hazards = block.hazards;
        for pc in block.places() {
            pipeline.issue(&mut hazards, pc);
        }
        for (position, edge) in block.successors.iter().enumerate() {
            let Edge::Block(original) = *edge else { continue };
            let start = originals[original].addresses.start;
            let runs_on =
                start == block.addresses.end && !matches!(block.ending, Ending::Call | Ending::Step);
            let arriving = if runs_on { hazards } else { Hazards::REDIRECTED };
            let narrowed = pipeline.narrow(arriving, start);
            let copy = *copies.entry((original, narrowed)).or_insert_with(|| {
                blocks.push(Block { hazards: narrowed, ..originals[original].clone() });
                is_fetched.push(false);
                blocks.len() - 1
            });
            is_fetched[copy] |= arriving.needs_fetch();
            blocks[index].successors[position] = Edge::Block(copy);
        }
    }
    for (block, is_fetched) in blocks.iter_mut().zip(is_fetched) {
        block.hazards = block.hazards.with_fetch(is_fetched);
    }
    blocks
}
