//! The flow graph of the guest code that one host function will hold.

use std::collections::{BTreeSet, VecDeque};
use std::ops::Range;

use rustc_hash::{FxHashMap, FxHashSet};
use tagfree_isa::layout::WORD;
use tagfree_isa::{Effect, Instruction, Op, Register, Role};

use super::branches::Branches;
use super::frame::MARGIN;
use super::hazards;
use super::hooks::is_plain_control;
use super::loops::{self, Loop};
use super::settings::Settings;
use crate::observers::timing::Hazards;
use crate::state::program::Program;

/// A region stops growing at this many instructions, which bounds the time to compile it.
const LARGEST: usize = 2000;
const LONGEST_BLOCK: u32 = MARGIN as u32 / 2;
const LARGEST_SWITCH: i32 = 1024;

/// How compiled code passes control on after an instruction.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(super) enum Ending {
    #[default]
    Next,
    /// To its successors: the target, then for a branch the next instruction; or a switch's rows.
    Branch,
    /// To the next instruction, once the callee has returned.
    Call,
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
    pub branches: &'a Branches,
    /// The entries of the regions that had no room for more. Another region ends where it meets one, or a
    /// loop too long for any would be compiled again and again, each time from a little further on.
    pub full: &'a FxHashSet<u32>,
}

impl Code<'_> {
    fn ending(self, pc: u32) -> Ending {
        let (program, instruction) = (self.program, self.program.instruction(pc));
        let checked = |valid, ending| if valid { ending } else { Ending::HandOver };
        let has_valid_target = instruction.direct_target(pc).map(|target| program.is_code(target));
        let ending = match (instruction.effect(), instruction.op) {
            // Compiled code cannot look for a constant object.
            (_, Op::Const) => checked(program.is_constant(instruction.constant()), Ending::Next),
            (_, Op::ConstAt) => Ending::Step,
            // A debugger's guards hold for one window only.
            _ if is_plain_control(instruction) && self.settings.watches.is_none() => Ending::Next,
            (
                Effect::Compute
                | Effect::Load
                | Effect::Store
                | Effect::Update
                | Effect::Push
                | Effect::Allocate,
                _,
            ) => Ending::Next,
            (Effect::Branch | Effect::Jump | Effect::Return, _) => {
                has_valid_target.map_or(Ending::Away, |valid| checked(valid, Ending::Branch))
            }
            (Effect::Call, _) => checked(has_valid_target.unwrap_or(true), Ending::Call),
            (Effect::Switch, _) => {
                let is_small = instruction.immediate < LARGEST_SWITCH;
                checked(
                    is_small && instruction.successors(pc).all(|row| program.is_code(row)),
                    Ending::Branch,
                )
            }
            (Effect::System | Effect::SwapStack | Effect::Resume, _) => Ending::Step,
            (Effect::Fault, _) => Ending::HandOver,
        };
        if self.settings.timing.is_some() && is_hard_to_time(instruction, pc) {
            Ending::HandOver
        } else {
            ending
        }
    }

    /// How often the interpreter went from the instruction at `pc` to its successor number `position`, if it
    /// had a choice.
    fn times(self, pc: u32, position: usize, target: u32) -> Option<u16> {
        match self.program.instruction(pc).effect() {
            Effect::Switch if self.program.instruction(target).op == Op::Jump => {
                Some(self.branches.times(target, true))
            }
            Effect::Branch => Some(self.branches.times(pc, position == 0)),
            _ => None,
        }
    }

    /// The successors that belong in the region. A branch that has never run keeps them all.
    fn followed(self, pc: u32) -> Vec<u32> {
        let all = self.successors(pc);
        let taken = all.iter().enumerate().filter(|&(position, &target)| {
            self.times(pc, position, target) != Some(0) || self.branches.was_missed(target)
        });
        Some(taken.map(|(_, &target)| target).collect::<Vec<_>>())
            .filter(|taken| !taken.is_empty())
            .unwrap_or(all)
    }

    fn successors(self, pc: u32) -> Vec<u32> {
        match self.ending(pc) {
            Ending::HandOver => vec![],
            _ => self.program.instruction(pc).successors(pc).collect(),
        }
    }
}

/// Whether the instruction may fault after its access has been charged for, or calls without a change of flow.
fn is_hard_to_time(instruction: &Instruction, pc: u32) -> bool {
    let sets_stack_index = |(register, role)| {
        matches!(register, Register::PSIX | Register::DSIX) && matches!(role, Role::Out | Role::InOut)
    };
    instruction.memory_access().is_some() && instruction.named_registers().any(sets_stack_index)
        || instruction.effect() == Effect::Call && instruction.direct_target(pc) == Some(pc + WORD)
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Edge {
    Block(usize),
    /// To code that has never run, or that the region had no room for.
    Outside(u32),
}

/// Instructions that run one after another. It is empty if it is only the way into a loop.
#[derive(Clone, Default)]
pub(super) struct Block {
    pub addresses: Range<u32>,
    /// That of its last instruction.
    pub ending: Ending,
    pub successors: Vec<Edge>,
    /// Whether its branch is taken more often than not.
    pub usually_taken: bool,
    pub predecessors: Vec<usize>,
    /// The loop that it heads.
    pub heads: Option<Loop>,
    /// The header of the smallest loop that it is in.
    pub inside: Option<usize>,
    /// With the cycle model, the state of the pipeline at its start.
    pub hazards: Hazards,
}

impl Block {
    pub fn instructions<'a>(
        &self,
        program: &'a Program,
    ) -> impl DoubleEndedIterator<Item = &'a Instruction> + use<'a> {
        self.addresses.clone().step_by(WORD as usize).map(|pc| program.instruction(pc))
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
}

/// The places outside a region to which it branches.
pub(super) struct WaysOut {
    pub places: Vec<u32>,
    /// Whether the region had no room for more.
    pub full: bool,
}

pub(super) struct Region {
    /// In reverse postorder. The first is the entry, and has no predecessor.
    pub blocks: Vec<Block>,
    /// The code that it holds.
    pub extent: Vec<Range<u32>>,
}

impl Region {
    pub fn find(code: Code, entry: u32) -> Self {
        let mut blocks = cut(code, entry);
        let extent =
            blocks.iter().map(|block| block.addresses.clone()).filter(|range| !range.is_empty()).collect();
        if let Some(pipeline) = code.settings.pipeline(code.program) {
            blocks = hazards::separate(pipeline, &blocks);
        }
        let mut blocks = in_reverse_postorder(blocks);
        for block in 0..blocks.len() {
            for next in blocks[block].next_blocks().collect::<Vec<_>>() {
                blocks[next].predecessors.push(block);
            }
        }
        loops::find(code.program, &mut blocks);
        Self { blocks, extent }
    }

    pub fn holds(&self, pc: u32) -> bool {
        self.extent.iter().any(|range| range.contains(&pc))
    }

    pub fn is_full(&self) -> bool {
        self.extent.iter().map(|range| range.len() / WORD as usize).sum::<usize>() >= LARGEST
    }

    pub fn ways_out(&self) -> WaysOut {
        let edges = self.blocks.iter().flat_map(|block| &block.successors);
        WaysOut {
            places: edges
                .filter_map(|edge| if let Edge::Outside(pc) = *edge { Some(pc) } else { None })
                .collect(),
            full: self.is_full(),
        }
    }
}

/// Cuts the code that `entry` reaches into blocks, of which the first is the entry.
fn cut(code: Code, entry: u32) -> Vec<Block> {
    let (mut seen, mut leaders, mut loop_tops) =
        (FxHashSet::default(), BTreeSet::from([entry]), BTreeSet::<u32>::new());
    let mut queue = VecDeque::from([entry]);
    let is_taken = |pc| pc != entry && code.full.contains(&pc);
    while let Some(start) = queue.pop_front().filter(|_| seen.len() < LARGEST) {
        for pc in (start..).step_by(WORD as usize).take_while(|&pc| seen.insert(pc)) {
            if code.ending(pc) != Ending::Next || pc - start == (LONGEST_BLOCK - 1) * WORD {
                let mut targets = code.followed(pc);
                targets.retain(|&target| !is_taken(target));
                loop_tops.extend(targets.iter().filter(|&&target| target <= pc));
                queue.extend(targets.into_iter().filter(|&target| leaders.insert(target)));
                break;
            }
            // Running into code that was found earlier makes a join.
            if leaders.contains(&(pc + WORD)) || is_taken(pc + WORD) {
                break;
            }
        }
    }
    leaders.retain(|leader| seen.contains(leader));

    // The top of a loop gets an empty block in front, for all edges but those that go back to it. Otherwise
    // a region that starts in an inner loop would have one header for that loop and those around it.
    let mut blocks = vec![Block { addresses: entry..entry, ..Block::default() }];
    let mut ways_in = FxHashMap::default();
    for &start in &leaders {
        let from_above = blocks.len();
        if loop_tops.contains(&start) {
            blocks.push(Block {
                addresses: start..start,
                successors: vec![Edge::Block(from_above + 1)],
                ..Block::default()
            });
        }
        ways_in.insert(start, (from_above, blocks.len()));
        let mut end = start + WORD;
        while code.ending(end - WORD) == Ending::Next && !leaders.contains(&end) && seen.contains(&end) {
            end += WORD;
        }
        blocks.push(Block { addresses: start..end, ending: code.ending(end - WORD), ..Block::default() });
    }
    blocks[0].successors = vec![Edge::Block(ways_in[&entry].0)];
    for block in blocks.iter_mut().filter(|block| !block.addresses.is_empty()) {
        let last = block.addresses.end - WORD;
        let edge = |target| match ways_in.get(&target) {
            Some(&(from_above, from_below)) => {
                Edge::Block(if target <= last { from_below } else { from_above })
            }
            None => Edge::Outside(target),
        };
        block.usually_taken = code.branches.times(last, true) > code.branches.times(last, false);
        block.successors = code.successors(last).into_iter().map(edge).collect();
    }
    blocks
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
    use tagfree_isa::Image;
    use tagfree_isa::layout::CODE_BASE;

    use super::*;

    #[test]
    fn a_loop_too_long_for_one_region_is_compiled_once() {
        const LENGTH: usize = 5 * LARGEST / 2;
        let mut code = vec![Instruction::new(Op::Addi).encode().unwrap(); LENGTH - 1];
        let back = Instruction { second: 1 - LENGTH as i32, ..Instruction::new(Op::Jump) };
        code.push(back.encode().unwrap());
        let program = Program::new(&Image { code, entry: CODE_BASE, ..Image::default() }).unwrap();
        let (branches, settings) = (Branches::new(&program), &Settings::default());

        let first = CODE_BASE + 100 * WORD;
        let (mut full, mut entry, mut compiled) = (FxHashSet::default(), first, 0);
        for _ in 0..3 {
            let region =
                Region::find(Code { program: &program, settings, branches: &branches, full: &full }, entry);
            full.extend(region.is_full().then_some(entry));
            compiled += region.blocks.iter().map(Block::length).sum::<u32>();
            entry = region.ways_out().places[0];
        }
        assert_eq!((entry, compiled), (first, LENGTH as u32));
    }
}
