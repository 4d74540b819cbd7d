//! Local rearrangements that each save an instruction in common code.

use tagfree_isa::Op as I;

use super::arithmetic::{applied, is_natural};
use super::memory::is_volatile;
use crate::input::descriptor::Kind;
use crate::ir::{Constant, Exit, Function, Op, Test, Value, Values};
use crate::world::World;

/// Turns `index < 0 || index >= length` into one unsigned comparison. Tells whether it found any.
pub(super) fn fuse_range_checks(world: &World, function: &mut Function) -> bool {
    let mut changed = false;
    for first in function.blocks.ids() {
        let blocks = &function.blocks;
        let is_harmless = |&value: &Value| match function.nodes[value].op {
            _ if function.nodes[value].throws => false,
            Op::Load(place) => !is_volatile(world, place),
            op => matches!(op, Op::Compute(_)),
        };
        if let Exit::Branch(Test::Less, [index, zero], [negative, second]) = blocks[first].exit
            && let Exit::Branch(Test::Less, [same, length], [inside, beyond]) = blocks[second].exit
            && function.constant_of(zero) == Some(Constant::Narrow(0))
            && same == index
            && is_natural(function, length)
            && blocks[second].code.iter().all(is_harmless)
            && [negative, beyond].iter().all(|&edge| blocks[edge].code.is_empty())
            && matches!(blocks[negative].exit, Exit::Jump(..))
            && blocks[negative].exit == blocks[beyond].exit
        {
            function.blocks[first].exit = Exit::Jump(second, Values::new());
            function.blocks[second].exit = Exit::Branch(Test::Below, [index, length], [inside, beyond]);
            changed = true;
        }
    }
    changed
}

/// Moves each addition of a constant down to its first use in the block. In `a[i++]` the old value then dies
/// before the new one is made, and they can share a register.
pub(super) fn delay_increments(function: &mut Function) {
    for block in function.blocks.ids() {
        let (mut code, mut delayed) = (Vec::new(), Vec::<Value>::new());
        for value in std::mem::take(&mut function.blocks[block].code) {
            let node = &function.nodes[value];
            // Across a call, it is no better to keep the old value than the new.
            let is_call = node.op.is_call();
            code.extend(delayed.extract_if(.., |waiting| is_call || node.args.contains(waiting)));
            if node.kind == Some(Kind::Narrow) && applied(function, I::Add, value).is_some() {
                delayed.push(value);
            } else {
                code.push(value);
            }
        }
        code.extend(delayed);
        function.blocks[block].code = code;
    }
}
