//! Cuts the code that an entry has been seen to reach into blocks.

use std::collections::{BTreeSet, VecDeque};

use rustc_hash::FxHashMap;
use tagfree_isa::layout::WORD;
use tagfree_isa::{Effect, Instruction, Op, Register, Role};

use super::{Block, Code, Edge, Ending};
use crate::engines::jit::frame::MARGIN;
use crate::engines::jit::hooks::is_plain_control;

const LONGEST_BLOCK: u32 = MARGIN as u32 / 2;
const LARGEST_SWITCH: i32 = 1024;

/// Where an instruction has been seen to lead.
struct Flow {
    ending: Ending,
    /// Each address, and how often. There are none for [`Ending::Next`].
    successors: Vec<(u32, u32)>,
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

    /// How often the interpreter went from the instruction at `pc` to its successor number `position`. Where that is
    /// not counted, it is 1.
    fn times(self, pc: u32, position: usize, target: u32) -> u32 {
        match self.program.instruction(pc).effect() {
            Effect::Switch if self.program.instruction(target).op == Op::Jump => {
                self.feedback.times(target, true)
            }
            Effect::Branch => self.feedback.times(pc, position == 0),
            _ => 1,
        }
    }

    /// A branch that has never run keeps all its successors.
    fn flow(self, pc: u32) -> Flow {
        let (ending, instruction) = (self.ending(pc), self.program.instruction(pc));
        if matches!(ending, Ending::Next | Ending::HandOver) {
            return Flow { ending, successors: Vec::new() };
        }
        let weighed = |(position, target)| (target, self.times(pc, position, target));
        let mut successors = Vec::from_iter(instruction.successors(pc).enumerate().map(weighed));
        if instruction.effect() == Effect::Branch && matches!(successors[..], [(_, 0), (_, 1..)]) {
            return Flow { ending: Ending::Next, successors: Vec::new() };
        }
        if successors.iter().any(|&(_, times)| times > 0) {
            successors.retain(|&(_, times)| times > 0);
        }
        Flow { ending, successors }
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

/// The first block is the entry. It stops looking for more once their size is at least the `most`.
pub(super) fn cut(code: Code, entry: u32, most: u32) -> Vec<Block> {
    let (mut flows, mut leaders, mut loop_tops) =
        (FxHashMap::default(), BTreeSet::from([entry]), BTreeSet::<u32>::new());
    let (mut queue, mut size) = (VecDeque::from([entry]), 0);
    let is_taken = |pc| pc != entry && code.full.contains(&pc);
    while let Some(start) = queue.pop_front().filter(|_| size < most) {
        // Running into code that was found earlier makes a join.
        for pc in (start..).step_by(WORD as usize) {
            if flows.contains_key(&pc) {
                break;
            }
            let flow = flows.entry(pc).or_insert(code.flow(pc));
            size += flow.ending.size();
            let mut targets = Vec::from_iter(flow.successors.iter().map(|&(target, _)| target));
            if flow.ending == Ending::Next {
                if pc - start < (LONGEST_BLOCK - 1) * WORD
                    && !leaders.contains(&(pc + WORD))
                    && !is_taken(pc + WORD)
                {
                    continue;
                }
                targets.push(pc + WORD);
            }
            targets.retain(|&target| !is_taken(target));
            loop_tops.extend(targets.iter().filter(|&&target| target <= pc));
            queue.extend(targets.into_iter().filter(|&target| leaders.insert(target)));
            break;
        }
    }
    leaders.retain(|leader| flows.contains_key(leader));

    // The top of a loop gets an empty block in front, for all edges but those that go back to it. Otherwise
    // a region that starts in an inner loop would have one header for that loop and those around it.
    let mut blocks = vec![Block { addresses: entry..entry, ..Block::default() }];
    let mut ways_in = FxHashMap::default();
    for &start in &leaders {
        let from_above = blocks.len();
        if loop_tops.contains(&start) {
            let successors = vec![Edge::Block(from_above + 1)];
            blocks.push(Block { addresses: start..start, successors, ..Block::default() });
        }
        ways_in.insert(start, (from_above, blocks.len()));
        let mut end = start + WORD;
        while flows[&(end - WORD)].ending == Ending::Next
            && !leaders.contains(&end)
            && flows.contains_key(&end)
        {
            end += WORD;
        }
        blocks.push(Block { addresses: start..end, ending: flows[&(end - WORD)].ending, ..Block::default() });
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
        (block.successors, block.weights) = match block.ending {
            Ending::Next => (vec![edge(last + WORD)], Vec::new()),
            _ => flows[&last].successors.iter().map(|&(target, times)| (edge(target), times)).unzip(),
        };
    }
    blocks
}
