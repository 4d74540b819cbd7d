//! The flow graph of the guest code that one host function will hold.

mod calls;
mod cut;
mod hazards;
mod loops;
mod reach;
mod register_set;
pub(super) mod sweep;

use std::hash::{Hash, Hasher};
use std::ops::Range;

use rustc_hash::{FxHashMap, FxHashSet, FxHasher};
use tagfree_isa::layout::WORD;
use tagfree_isa::{Addressing, Area, Instruction, Register};

pub(super) use self::calls::Callees;
pub(super) use self::loops::{AREAS, Loop, area_number};
pub(super) use self::reach::Reach;
pub(super) use self::register_set::{CLOCK_RESULTS, RegisterSet};
use super::feedback::{Feedback, Shape};
use super::settings::Settings;
use crate::observers::timing::Hazards;
use crate::state::program::Program;

/// A region stops growing at this many instructions, which bounds the time to compile it.
const LARGEST: u32 = 2000;
/// For that, a call counts as so many.
const CALL_SIZE: u32 = 8;

/// How compiled code passes control on after an instruction.
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
pub(super) enum Ending {
    /// Also after a branch that has never been taken, which is handed over if it is.
    #[default]
    Next,
    /// To one of its successors. Those of a branch are the target and, unless it has always been taken, the next
    /// instruction. Those of a switch are the rows that have run.
    Branch,
    /// To an inlined callee, or to the next instruction once another has returned. See [`Callees`].
    Call,
    /// From an inlined callee, to the instruction after the call.
    Return,
    /// To wherever the interpreter goes when it has run this one instruction, which is usually the next.
    Step,
    /// Out of the region.
    Away,
    /// The interpreter runs it and the rest of the function.
    HandOver,
}

#[derive(Clone, Copy)]
pub(super) struct Code<'a> {
    pub program: &'a Program,
    pub settings: &'a Settings,
    pub feedback: &'a Feedback,
    /// The entries of the regions that had no room for more. Another region ends where it meets one, or a
    /// loop too long for any would be compiled again and again, each time from a little further on.
    pub full: &'a FxHashSet<u32>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Edge {
    Block(usize),
    /// To code that the region had no room for.
    Outside(u32),
}

/// Instructions that run one after another. It is empty if it is only the way into a function or a loop.
#[derive(Clone, Default)]
pub(super) struct Block {
    pub addresses: Range<u32>,
    /// That of its last instruction.
    pub ending: Ending,
    pub successors: Vec<Edge>,
    /// After a branch or a switch, how often the interpreter went to each.
    pub weights: Vec<u32>,
    pub callees: Callees,
    /// The inlined calls that it is within.
    pub depth: u8,
    pub predecessors: Vec<usize>,
    /// The loop that it heads.
    pub heads: Option<Loop>,
    /// That loop, if its rounds can be done several at a time.
    pub sweep: Option<sweep::Sweep>,
    /// The header of the smallest loop that it is in.
    pub inside: Option<usize>,
    /// The most instructions that run from its start until a loop, a call or a return looks at the fuel.
    pub stretch: u32,
    /// For each of [`AREAS`], what the code that may follow it needs of the stack.
    pub reach_after: [Reach; 2],
    /// With the cycle model, the state of the pipeline at its start.
    pub hazards: Hazards,
}

impl Block {
    /// The address of each of its instructions.
    pub fn places(&self) -> impl DoubleEndedIterator<Item = u32> + use<> {
        self.addresses.clone().step_by(WORD as usize)
    }

    pub fn instructions<'a>(
        &self,
        program: &'a Program,
    ) -> impl DoubleEndedIterator<Item = &'a Instruction> + use<'a> {
        self.places().map(|pc| program.instruction(pc))
    }

    pub fn length(&self) -> u32 {
        (self.addresses.end - self.addresses.start) / WORD
    }

    pub fn next_blocks(&self) -> impl DoubleEndedIterator<Item = usize> {
        self.successors.iter().filter_map(|edge| match edge {
            Edge::Block(block) => Some(*block),
            Edge::Outside(_) => None,
        })
    }

    /// The next blocks that are reached without a call of other host code.
    fn direct_blocks(&self) -> impl Iterator<Item = usize> {
        self.next_blocks().take(if self.calls_out() { self.callees.inlined.len() } else { usize::MAX })
    }

    /// Whether it may end in a call of other host code, which can change anything.
    pub fn calls_out(&self) -> bool {
        self.ending == Ending::Step
            || self.ending == Ending::Call && self.successors.len() > self.callees.inlined.len()
    }
}

/// It holds all that has been taken from the feedback, which may change while it is translated.
pub(super) struct Region {
    /// In reverse postorder. The first is the entry, and has no predecessor.
    pub blocks: Vec<Block>,
    /// By the address of an access to a data area.
    pub shapes: FxHashMap<u32, Shape>,
    /// Whether it may make a check early, for instructions that are only likely to run.
    pub looks_ahead: bool,
    /// The code that it holds.
    pub extent: Vec<Range<u32>>,
    /// Whether it had no room for more.
    pub is_full: bool,
    /// Is different if it would leave different things to the interpreter.
    pub fingerprint: u64,
}

impl Region {
    pub fn find(code: Code, entry: u32) -> Self {
        let mut blocks = cut::cut(code, entry, LARGEST);
        let looks_ahead = !code.feedback.is_doubted(entry);
        let is_full = size(&blocks) >= LARGEST;
        calls::inline(code, &mut blocks);
        let extent = Vec::from_iter(blocks.iter().map(|it| it.addresses.clone()).filter(|it| !it.is_empty()));
        let shapes = shapes(code, &blocks);
        let mut fingerprint = FxHasher::default();
        looks_ahead.hash(&mut fingerprint);
        for block in &blocks {
            (&block.addresses, block.successors.len(), block.callees.has_others, block.callees.is_counted)
                .hash(&mut fingerprint);
            block.places().for_each(|pc| shapes.get(&pc).hash(&mut fingerprint));
        }

        if let Some(pipeline) = code.settings.pipeline(code.program) {
            blocks = hazards::separate(pipeline, &blocks);
        }
        let mut blocks = in_reverse_postorder(blocks);
        for block in 0..blocks.len() {
            for next in blocks[block].next_blocks().collect::<Vec<_>>() {
                blocks[next].predecessors.push(block);
            }
        }
        loops::find(code.program, &shapes, &mut blocks);
        find_stretches(&mut blocks);
        if looks_ahead {
            reach::find(code.program, &mut blocks);
        }
        Self { blocks, shapes, looks_ahead, extent, is_full, fingerprint: fingerprint.finish() }
    }

    pub fn entry(&self) -> u32 {
        self.blocks[0].addresses.start
    }

    pub fn holds(&self, pc: u32) -> bool {
        self.extent.iter().any(|range| range.contains(&pc))
    }

    /// The places outside it to which it branches.
    pub fn ways_out(&self) -> Vec<u32> {
        let edges = self.blocks.iter().flat_map(|block| &block.successors);
        edges.filter_map(|edge| if let Edge::Outside(pc) = *edge { Some(pc) } else { None }).collect()
    }

    /// The address at which an edge goes on.
    pub fn target(&self, edge: Edge) -> u32 {
        match edge {
            Edge::Block(index) => self.blocks[index].addresses.start,
            Edge::Outside(pc) => pc,
        }
    }
}

impl Ending {
    /// What an instruction that ends so counts towards the size of a region.
    fn size(self) -> u32 {
        if self == Self::Call { CALL_SIZE } else { 1 }
    }
}

fn size(blocks: &[Block]) -> u32 {
    blocks.iter().map(|block| block.length() + block.ending.size() - 1).sum()
}

/// The register of the object whose data area an instruction reaches, unless that is the stack.
pub(super) fn data_object(instruction: &Instruction) -> Option<Register> {
    let access = instruction.memory_access().filter(|access| access.area != Area::Pointer)?;
    let Addressing::Indexed { object, .. } = access.addressing else { return None };
    (object != Register::STACK).then_some(object)
}

fn shapes(code: Code, blocks: &[Block]) -> FxHashMap<u32, Shape> {
    // Beside the coprocessor, an object may have a backlink in place of its π.
    let places = blocks.iter().flat_map(Block::places).filter(|_| !code.settings.beside_coprocessor);
    let accesses = places.filter(|&pc| data_object(code.program.instruction(pc)).is_some());
    accesses.filter_map(|pc| Some((pc, code.feedback.shape(pc)?))).collect()
}

fn find_stretches(blocks: &mut [Block]) {
    for index in (0..blocks.len()).rev() {
        let unchecked =
            blocks[index].direct_blocks().map(|next| &blocks[next]).filter(|next| next.heads.is_none());
        blocks[index].stretch =
            blocks[index].length() + unchecked.map(|next| next.stretch).max().unwrap_or(0);
    }
}

fn in_reverse_postorder(mut blocks: Vec<Block>) -> Vec<Block> {
    let (mut postorder, mut visited) = (Vec::new(), vec![false; blocks.len()]);
    let mut stack = vec![(0, blocks[0].next_blocks())];
    while let Some((block, rest)) = stack.last_mut() {
        match rest.find(|&next| !std::mem::replace(&mut visited[next], true)) {
            Some(next) => stack.push((next, blocks[next].next_blocks())),
            None => {
                postorder.push(*block);
                stack.pop();
            }
        }
    }
    drop(stack);
    let mut position = vec![0; blocks.len()];
    for (new, &old) in postorder.iter().rev().enumerate() {
        position[old] = new;
    }
    let renumber = |old: usize| {
        let mut block = std::mem::take(&mut blocks[old]);
        for edge in &mut block.successors {
            if let Edge::Block(next) = edge {
                *next = position[*next];
            }
        }
        block
    };
    postorder.into_iter().rev().map(renumber).collect()
}

#[cfg(test)]
mod tests {
    use tagfree_isa::layout::CODE_BASE;
    use tagfree_isa::{Image, Op};

    use super::*;

    #[test]
    fn a_loop_too_long_for_one_region_is_compiled_once() {
        const LENGTH: usize = 5 * LARGEST as usize / 2;
        let mut code = vec![Instruction::new(Op::Addi).encode().unwrap(); LENGTH - 1];
        let back = Instruction { second: 1 - LENGTH as i32, ..Instruction::new(Op::Jump) };
        code.push(back.encode().unwrap());
        let program = Program::new(&Image { code, entry: CODE_BASE, ..Image::default() }).unwrap();
        let (feedback, settings) = (Feedback::new(&program, false), &Settings::default());

        let first = CODE_BASE + 100 * WORD;
        let (mut full, mut entry, mut compiled) = (FxHashSet::default(), first, 0);
        for _ in 0..3 {
            let region =
                Region::find(Code { program: &program, settings, feedback: &feedback, full: &full }, entry);
            full.extend(region.is_full.then_some(entry));
            compiled += region.blocks.iter().map(Block::length).sum::<u32>();
            entry = region.ways_out()[0];
        }
        assert_eq!((entry, compiled), (first, LENGTH as u32));
    }
}
