//! Which pointers are live at each *site*: an instruction at which a thread may stand for long.
//!
//! At a call only slots of the frame can be, because the caller saves everything. At an `alloc`, a `trap` or
//! a barrier's call of the collector, registers can be too.

use std::iter::repeat_n;

use tagfree_abi::stack_tables::{LivePointers, SITE_OPS};
use tagfree_isa::{File, Instruction};

use crate::back::code::{self, Code, Item, Label};
use crate::back::frame::Frame;
use crate::back::slots;
use crate::collector;
use crate::index::BitSet;
use crate::optimise::Optimiser;
use crate::world::MethodId;

/// A function's descriptors list at most about so many slots. Beyond that, neighbouring sites share one.
const MAX_LISTED_SLOTS: usize = 1 << 18;

/// The sites of a function, each with its offset in instructions, if tables are wanted. It is given its
/// blocks, and its instructions with their lengths, in the order laid out.
pub(in crate::back) fn sites(
    optimiser: &Optimiser,
    method: MethodId,
    code: &Code,
    frame: &Frame,
    order: &[Label],
    placed: impl Iterator<Item = (Instruction, u32)>,
) -> Vec<(u32, LivePointers)> {
    if optimiser.reach.collector.as_ref().is_none_or(|collector| collector.stack_tables.is_none()) {
        return Vec::new();
    }
    let (mut unplaced, mut sites, mut offset) = (in_blocks(code, frame, order).into_iter(), Vec::new(), 0);
    // The collector's own frames are never walked, so any descriptor will do for them.
    let is_walked = !collector::owns(optimiser.world, method);
    for (instruction, length) in placed {
        if SITE_OPS.contains(&instruction.op) {
            let site = unplaced.next().expect("laying blocks out adds no site");
            sites.push((offset, if is_walked { site } else { LivePointers::default() }));
        }
        offset += length;
    }
    sites
}

fn in_blocks(code: &Code, frame: &Frame, order: &[Label]) -> Vec<LivePointers> {
    // The pushes that make the frame stand for spills that are no longer among the lines.
    let live = slots::live_on_entry_with(code, |label| frame.openings[label].as_deref().unwrap_or_default());
    let is_pointer = |&slot: &_| code.slots[slot].file == File::Pointer && frame.depths[slot] > 0;
    let mut pointer_slots: Vec<_> = code.slots.ids().filter(is_pointer).collect();
    pointer_slots.sort_by_key(|&slot| frame.depths[slot]);
    let lines = order.iter().flat_map(|&label| &code.blocks[label].lines);
    let sharers =
        (lines.filter(|line| is_site(line.item)).count() * pointer_slots.len()).div_ceil(MAX_LISTED_SLOTS);
    let describe = |set: &BitSet, has_registers: bool, has_frame: bool| {
        let mask = |mask, number: u8| mask << 1 | u32::from(set.contains(number.into()));
        // A debugger may look at a local variable at any time.
        let is_live = |&&slot: &&_| set.contains(slots::slot_bit(slot)) || code.slots[slot].local.is_some();
        let existing = if has_frame { &pointer_slots[..] } else { &[] };
        LivePointers {
            registers: has_registers.then(|| code::allocatable(File::Pointer).rfold(0, mask)),
            slots: existing.iter().filter(is_live).map(|&slot| frame.depths[slot] - 1).collect(),
            frame: existing.len() as u32,
        }
    };
    // From the last site to the first. Those that share a descriptor keep all that is live at any of them.
    let (mut sites, mut shared, mut waiting) = (Vec::new(), BitSet::default(), 0);
    for &label in order.iter().rev() {
        let block = &code.blocks[label];
        let mut set = slots::live_at_end(code, block, &live);
        for line in block.lines.iter().rev() {
            slots::step_back(&mut set, line.item);
            if !is_site(line.item) {
                continue;
            }
            if sharers <= 1 {
                sites.push(describe(&set, !matches!(line.item, Item::Call(..)), frame.exists[label]));
                continue;
            }
            if waiting == 0 {
                shared.clone_from(&set);
            }
            shared.union(&set);
            waiting += 1;
            if waiting == sharers {
                sites.extend(repeat_n(describe(&shared, true, true), std::mem::take(&mut waiting)));
            }
        }
    }
    if waiting > 0 {
        sites.extend(repeat_n(describe(&shared, true, true), waiting));
    }
    sites.reverse();
    sites
}

fn is_site(item: Item) -> bool {
    match item {
        Item::Plain(instruction) => SITE_OPS.contains(&instruction.op),
        _ => matches!(item, Item::Call(..)),
    }
}
