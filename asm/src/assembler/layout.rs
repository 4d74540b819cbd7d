//! Gives each slot of the code its length, and so each label its offset.
//!
//! A conditional branch that cannot reach its label becomes the opposite branch over a jump. That moves other
//! labels, so it is done again until nothing grows, but only a few times: the time stays linear.

use tagfree_isa::layout::WORD;
use tagfree_isa::{Effect, Instruction, Op, Operand};

use super::expression::Value;
use super::instruction::{Late, Pending, Work};
use super::names::Definition;
use super::{Assembler, load};
use crate::module::{CODE, loaded_range, too_large};

/// After this many passes, every branch that could still be pushed out of range is made long at once.
const EXACT_PASSES: usize = 6;

/// A conditional branch, still short, to a label of this file.
struct Branch {
    /// Its index among the pending slots.
    pending: usize,
    target: u32,
    addend: i128,
    operand: Operand,
}

impl Assembler<'_> {
    /// Gives the offset of each slot, and last of the end. Labels in the code count bytes from here on.
    pub(super) fn lay_out(&mut self) -> Vec<u32> {
        let mut pending = std::mem::take(&mut self.code.pending);
        let branches = self.first_lengths(&mut pending);
        let starts = relax(&mut pending, branches, self.code.words.len());
        if let Some(last) =
            pending.last().filter(|_| starts[starts.len() - 1] as usize > loaded_range(CODE).len())
        {
            let error = self.fatal(last.origin, too_large(CODE));
            self.errors.push(error);
        }
        for name in self.names.all() {
            if let Definition::Label { section: CODE, offset } = &mut self.names[name].definition {
                *offset = starts[*offset as usize];
            }
        }
        self.code.pending = pending;
        starts
    }

    /// Sets the lengths that do not depend on distances. Errors are left for when the words are made.
    fn first_lengths(&mut self, pending: &mut [Pending]) -> Vec<Branch> {
        let (mut branches, mut last_row) = (Vec::new(), None);
        for (index, item) in pending.iter_mut().enumerate() {
            match item.work {
                Work::Load { register, value, .. } => {
                    let known =
                        self.evaluate(value).ok().filter(|value| !matches!(value, Value::Address(..)));
                    let bits =
                        known.and_then(|known| self.constant_bits(register.file, known, value.origin).ok());
                    item.length =
                        bits.map_or(2, |bits| load::shortest(register, bits).as_slice().len() as u32);
                }
                Work::Instruction(switch, late) if switch.op == Op::Switch => {
                    last_row = last_row.max(Some(item.slot + self.rows(switch, late)));
                }
                Work::Instruction(branch, late)
                    if branch.effect() == Effect::Branch && Some(item.slot) > last_row =>
                {
                    let Some((operand, target)) = late[1].or(late[0]) else { continue };
                    let Ok(Value::Address(name, addend)) = self.evaluate(target) else { continue };
                    match self.names[name].definition {
                        Definition::Label { section: CODE, offset } => {
                            branches.push(Branch { pending: index, target: offset, addend, operand });
                        }
                        _ => item.length = 2,
                    }
                }
                _ => {}
            }
        }
        branches
    }

    /// How many instructions a `switch` may skip, if that is known yet.
    fn rows(&mut self, mut switch: Instruction, late: Late) -> u32 {
        if let Some((operand, count)) = late[0]
            && let Ok(value) = self.evaluate(count)
        {
            let _ = self.set_number(&mut switch, operand, value, count.origin);
        }
        switch.immediate as u32
    }
}

fn relax(pending: &mut [Pending], mut short: Vec<Branch>, slots: usize) -> Vec<u32> {
    let mut starts = offsets(pending, slots);
    for pass in 0..=EXACT_PASSES {
        let before = short.len();
        short.retain(|branch| {
            let item = &mut pending[branch.pending];
            let to_label =
                i128::from(starts[branch.target as usize]) - i128::from(starts[item.slot as usize]);
            // Each word on the way grows by one more at most.
            let growth = if pass == EXACT_PASSES { to_label } else { 0 };
            let words = branch.addend.saturating_add(to_label + growth) / i128::from(WORD);
            let reaches = i32::try_from(words)
                .is_ok_and(|words| branch.operand.range().is_some_and(|it| it.contains(&words)));
            item.length += u32::from(!reaches);
            reaches
        });
        if short.len() == before {
            break;
        }
        starts = offsets(pending, slots);
    }
    starts
}

fn offsets(pending: &[Pending], slots: usize) -> Vec<u32> {
    let (mut starts, mut extra) = (Vec::with_capacity(slots + 1), 0);
    let long = pending.iter().filter(|item| item.length > 1).map(|item| (item.slot, item.length));
    for (slot, length) in long.chain([(slots as u32, 1)]) {
        starts.extend((starts.len() as u32..slot + 1).map(|slot| (slot + extra) * WORD));
        extra += length - 1;
    }
    starts
}
