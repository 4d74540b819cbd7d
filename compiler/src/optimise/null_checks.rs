//! Null checks cost nothing where an access of the same object can make them.

use crate::ir::{Function, Location, Op, Value};

/// The first node after a position that uses an object, if it faults on null and nothing observable is
/// before.
fn next_access(function: &Function, rest: &[Value], object: Value) -> Option<Value> {
    for &value in rest {
        let node = &function.nodes[value];
        if node.op.dereferences() && node.args[0] == object {
            return Some(value);
        }
        if node.throws || !matches!(node.op, Op::Compute(_) | Op::Load(_) | Op::Assume(_)) {
            break;
        }
    }
    None
}

/// Where a cast's result is used at once, checks for null before the cast, which then needs no branch for it.
pub(super) fn move_before_casts(function: &mut Function) {
    for block in function.blocks.ids() {
        let code = std::mem::take(&mut function.blocks[block].code);
        for (position, &value) in code.iter().enumerate() {
            if let Op::CheckCast(_) = function.nodes[value].op
                && let object = function.nodes[value].args[0]
                && let Some(access) = next_access(function, &code[position + 1..], object)
            {
                let check = function.node(Op::CheckNull, &[object], None, function.nodes[access].site);
                function.blocks[block].code.push(check);
            }
            function.blocks[block].code.push(value);
        }
    }
}

/// Drops each check that the next access can make. That takes the check's site, for the stack trace's sake.
pub(super) fn merge_into_accesses(function: &mut Function) {
    for block in function.blocks.ids() {
        let code = std::mem::take(&mut function.blocks[block].code);
        for (position, &value) in code.iter().enumerate() {
            let check = &function.nodes[value];
            let site = check.site;
            // An access that can throw something else must keep its own site.
            let can_take = |&access: &Value| {
                let node = &function.nodes[access];
                match node.op {
                    Op::Load(Location::Element(_)) | Op::Store(Location::Element(_)) => node.site == site,
                    Op::Load(_) | Op::Store(_) => true,
                    _ => node.site == site,
                }
            };
            let is_check = check.op == Op::CheckNull;
            match is_check
                .then(|| next_access(function, &code[position + 1..], check.args[0]))
                .flatten()
                .filter(can_take)
            {
                Some(access) => (function.nodes[access].throws, function.nodes[access].site) = (true, site),
                None => function.blocks[block].code.push(value),
            }
        }
    }
}
