//! The loops of a region, and the registers that each one uses.

use std::ops::{BitAnd, BitOr, Sub};

use tagfree_isa::{Addressing, Area, File, Instruction, Op, Register};

use super::region::{Block, Ending};
use crate::state::program::Program;

const FILES: [File; 3] = [File::Data, File::Pointer, File::Wide];

/// An area for each attribute, in the order of the header.
pub(super) const AREAS: [Area; 2] = [Area::Pointer, Area::Data(1)];

pub(super) fn attribute_number(area: Area) -> usize {
    usize::from(area != Area::Pointer)
}

/// A set of guest registers.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(super) struct RegisterSet(u64);

impl RegisterSet {
    pub const ALL: Self = Self((1 << 48) - 1);

    /// The register's place among all 48.
    pub fn position(register: Register) -> usize {
        register.file as usize * usize::from(Register::COUNT) + usize::from(register.number)
    }

    pub fn of(register: Register) -> Self {
        Self(1 << Self::position(register))
    }

    pub fn contains(self, register: Register) -> bool {
        self & Self::of(register) != Self::default()
    }

    pub fn iter(mut self) -> impl Iterator<Item = Register> {
        std::iter::from_fn(move || {
            let position = self.0.trailing_zeros() as u8;
            self.0 &= self.0.checked_sub(1)?;
            Some(Register {
                file: FILES[usize::from(position / Register::COUNT)],
                number: position % Register::COUNT,
            })
        })
    }

    pub fn read_by(instruction: &Instruction) -> Self {
        instruction.registers_read().collect()
    }

    pub fn written_by(instruction: &Instruction) -> Self {
        instruction.registers_written().collect()
    }
}

impl FromIterator<Register> for RegisterSet {
    fn from_iter<I: IntoIterator<Item = Register>>(registers: I) -> Self {
        registers.into_iter().map(Self::of).fold(Self::default(), Self::bitor)
    }
}

impl BitOr for RegisterSet {
    type Output = Self;
    fn bitor(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }
}

impl BitAnd for RegisterSet {
    type Output = Self;
    fn bitand(self, other: Self) -> Self {
        Self(self.0 & other.0)
    }
}

impl Sub for RegisterSet {
    type Output = Self;
    fn sub(self, other: Self) -> Self {
        Self(self.0 & !other.0)
    }
}

#[derive(Clone, Copy, Default)]
pub(super) struct Loop {
    /// What is known about these on the way in does not hold at the header.
    pub written: RegisterSet,
    /// These are loaded before the loop, and stay in host registers.
    pub preloaded: RegisterSet,
    /// These reach the frame only when the loop is left.
    pub deferred: RegisterSet,
    /// The pointer registers that it keeps, and whose π, or δ, it needs.
    pub measured: [RegisterSet; 2],
}

/// Fills in `heads` and `inside`. The blocks are in reverse postorder.
pub(super) fn find(program: &Program, blocks: &mut [Block]) {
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
        // An outer loop holds only the objects that it keeps, so that their attributes can be hoisted.
        let kept = (read - written).iter().filter(|register| register.file == File::Pointer).collect();
        let preloaded = live[header] & if innermost && written != RegisterSet::ALL { read } else { kept };
        let measured = [0, 1].map(|attribute| union(&|uses| uses.measured[attribute]) - written);
        blocks[header].heads = Some(Loop { written, preloaded, deferred: preloaded & written, measured });
        for block in body {
            blocks[block].inside = Some(header);
        }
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
    if matches!(block.ending, Ending::Call | Ending::Step) {
        Uses { written: RegisterSet::ALL, ..uses }
    } else {
        uses
    }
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
