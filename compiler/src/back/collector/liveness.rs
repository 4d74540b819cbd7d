//! Which pointers are live at each *site*: an instruction at which a thread may stand for long.
//!
//! At a call only slots of the frame can be, because the caller saves everything. At an `alloc`, a `trap` or
//! a barrier's call of the collector, registers can be too.

use tagfree_abi::stack_tables::{LivePointers, SITE_OPS};
use tagfree_isa::{File, Instruction};

use crate::back::code::{self, Code, Item, Label};
use crate::back::frame::Frame;
use crate::back::slots;
use crate::collector;
use crate::optimise::Optimiser;
use crate::world::MethodId;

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
    let mut sites = Vec::new();
    for &label in order {
        let (block, first) = (&code.blocks[label], sites.len());
        let mut set = slots::live_at_end(code, block, &live);
        for line in block.lines.iter().rev() {
            slots::step_back(&mut set, line.item);
            let registers = match line.item {
                Item::Call(..) => None,
                Item::Plain(instruction) if SITE_OPS.contains(&instruction.op) => {
                    let numbers = code::allocatable(File::Pointer);
                    Some(numbers.rfold(0, |mask, number| mask << 1 | u32::from(set.contains(number.into()))))
                }
                _ => continue,
            };
            // A debugger may look at a local variable at any time.
            let is_live =
                |&&slot: &&_| set.contains(slots::slot_bit(slot)) || code.slots[slot].local.is_some();
            let existing = if frame.exists[label] { &pointer_slots[..] } else { &[] };
            let slots = existing.iter().filter(is_live).map(|&slot| frame.depths[slot] - 1).collect();
            sites.push(LivePointers { registers, slots, frame: existing.len() as u32 });
        }
        sites[first..].reverse();
    }
    sites
}
