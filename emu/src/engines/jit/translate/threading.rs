//! Lets branches go past the host blocks that hold only a jump.
//!
//! The translator gives each edge a block, which often stays empty. Cranelift would compute a loop's `i + 1` a second
//! time in it, and end the loop with two jumps.

use cranelift_codegen::ir::{Block, BlockCall, Function, InstructionData};

pub(super) fn skip_empty_blocks(function: &mut Function) {
    let branches =
        Vec::from_iter(function.layout.blocks().filter_map(|block| function.layout.last_inst(block)));
    for branch in branches {
        let InstructionData::Brif { opcode, arg, mut blocks } = function.dfg.insts[branch] else { continue };
        for edge in &mut blocks {
            while let Some(onward) = only_jump(function, edge.block(&function.dfg.value_lists)) {
                *edge = onward.deep_clone(&mut function.dfg.value_lists);
            }
        }
        function.dfg.insts[branch] = InstructionData::Brif { opcode, arg, blocks };
    }
}

/// No loop is made of such blocks, since each looks at the fuel.
fn only_jump(function: &Function, block: Block) -> Option<BlockCall> {
    match function.dfg.insts[function.layout.first_inst(block)?] {
        InstructionData::Jump { destination, .. } if function.dfg.block_params(block).is_empty() => {
            Some(destination)
        }
        _ => None,
    }
}
