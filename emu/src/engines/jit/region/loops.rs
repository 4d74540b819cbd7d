//! The loops of a region, and the registers that each one uses.

use rustc_hash::FxHashMap;
use tagfree_isa::{Addressing, Area, Class, File, Instruction, Op, Register};

use super::{Block, RegisterSet, data_object, sweep};
use crate::engines::jit::feedback::Shape;
use crate::state::program::Program;

/// An object's two areas, in the order of their attributes in its header.
pub(in crate::engines::jit) const AREAS: [Area; 2] = [Area::Pointer, Area::Data(1)];

pub(in crate::engines::jit) fn area_number(area: Area) -> usize {
    usize::from(area != Area::Pointer)
}

#[derive(Clone, Copy, Default)]
pub(in crate::engines::jit) struct Loop {
    /// Whether the header is the only way in.
    pub is_natural: bool,
    /// What is known about these on the way in does not hold at the header.
    pub written: RegisterSet,
    /// These are loaded before the loop, and stay in host registers.
    pub preloaded: RegisterSet,
    /// These reach the frame only when the loop is left.
    pub deferred: RegisterSet,
    /// These are given floating-point results.
    pub floats: RegisterSet,
    /// The pointer registers that it keeps, and whose π, or δ, it needs.
    pub measured: [RegisterSet; 2],
    /// For each pointer register that it keeps, the shape that its accesses have seen.
    pub shapes: [Option<Shape>; Register::COUNT as usize],
}

/// Fills in `heads` and `inside`. The blocks are in reverse postorder.
pub(super) fn find(program: &Program, shapes: &FxHashMap<u32, Shape>, blocks: &mut [Block]) {
    let is_header =
        |blocks: &[Block], block: usize| blocks[block].predecessors.iter().any(|&from| from >= block);
    if !(0..blocks.len()).any(|block| is_header(blocks, block)) {
        return;
    }
    let uses: Vec<_> = blocks.iter().map(|block| uses(program, block)).collect();
    let live = live_in(blocks, &uses);
    // Outer loops come first, so that inner ones overwrite `inside`.
    for header in 0..blocks.len() {
        if !is_header(blocks, header) {
            continue;
        }
        let Some(body) = body(blocks, header) else {
            blocks[header].heads = Some(Loop { written: RegisterSet::ALL, ..Loop::default() });
            continue;
        };
        let union = |part: &dyn Fn(&Uses) -> RegisterSet| {
            body.iter().fold(RegisterSet::default(), |all, &b| all | part(&uses[b]))
        };
        let (read, written) = (union(&|uses| uses.read), union(&|uses| uses.written));
        let innermost = body.iter().all(|&block| block == header || !is_header(blocks, block));
        // An outer loop holds only what its header reads, and the objects that it keeps, whose attributes are hoisted.
        let kept: RegisterSet =
            (read - written).iter().filter(|register| register.file == File::Pointer).collect();
        let is_simple = innermost && written != RegisterSet::ALL;
        let preloaded = live[header] & if is_simple { read } else { kept | uses[header].read };
        let deferred = if is_simple { preloaded & written } else { RegisterSet::default() };
        let measured = [0, 1].map(|attribute| union(&|uses| uses.measured[attribute]) - written);
        let mut found = Loop { is_natural: true, written, preloaded, deferred, measured, ..Loop::default() };
        for pc in body.iter().flat_map(|&block| blocks[block].places()) {
            if program.instruction(pc).op.spec().class == Class::Float {
                found.floats = found.floats | RegisterSet::written_by(program.instruction(pc));
            }
            if let Some(object) =
                data_object(program.instruction(pc)).filter(|&object| !written.contains(object))
            {
                let seen = &mut found.shapes[usize::from(object.number)];
                *seen = seen.or(shapes.get(&pc).copied());
            }
        }
        blocks[header].heads = Some(found);
        for block in body {
            blocks[block].inside = Some(header);
        }
        blocks[header].sweep = is_simple.then(|| sweep::find(program, blocks, header, &found)).flatten();
    }
}

/// The blocks of the loop, or `None` if it can be entered other than through the header.
fn body(blocks: &[Block], header: usize) -> Option<Vec<usize>> {
    let mut member = vec![false; blocks.len()];
    member[header] = true;
    let mut body = vec![header];
    let mut work: Vec<_> =
        blocks[header].predecessors.iter().copied().filter(|&from| from >= header).collect();
    while let Some(block) = work.pop() {
        if block < header {
            return None;
        }
        if !std::mem::replace(&mut member[block], true) {
            body.push(block);
            work.extend(&blocks[block].predecessors);
        }
    }
    Some(body)
}

#[derive(Default)]
struct Uses {
    /// Before any write in the block.
    read: RegisterSet,
    written: RegisterSet,
    measured: [RegisterSet; 2],
}

fn uses(program: &Program, block: &Block) -> Uses {
    let uses = block.instructions(program).fold(Uses::default(), |so_far, instruction| Uses {
        read: so_far.read | (RegisterSet::read_by(instruction) - so_far.written),
        written: so_far.written | RegisterSet::written_by(instruction),
        measured: [0, 1].map(|attribute| so_far.measured[attribute] | measured_by(instruction)[attribute]),
    });
    if block.calls_out() { Uses { written: RegisterSet::ALL, ..uses } } else { uses }
}

/// The object whose π an instruction needs, and the one whose δ. The data area is found from π.
fn measured_by(instruction: &Instruction) -> [RegisterSet; 2] {
    let queried = Register { file: File::Pointer, number: instruction.registers[1] };
    let (object, needs) = match instruction.memory_access().map(|access| (access.addressing, access.area)) {
        Some((Addressing::Indexed { object, .. }, area)) => (object, [true, area != Area::Pointer]),
        _ => (queried, [instruction.op == Op::Pi, instruction.op == Op::Delta]),
    };
    needs.map(|is_needed| if is_needed { RegisterSet::of(object) } else { RegisterSet::default() })
}

fn live_in(blocks: &[Block], uses: &[Uses]) -> Vec<RegisterSet> {
    let mut live = vec![RegisterSet::default(); blocks.len()];
    let mut changed = true;
    while std::mem::take(&mut changed) {
        for (index, block) in blocks.iter().enumerate().rev() {
            let after = block.next_blocks().fold(RegisterSet::default(), |all, next| all | live[next]);
            let before = uses[index].read | (after - uses[index].written);
            changed |= std::mem::replace(&mut live[index], before) != before;
        }
    }
    live
}
