//! Lays a function's blocks out as one run of instructions, with its frame's openings and long branches.

use tagfree_abi::frames::{Extent, Pointers};
use tagfree_abi::registers::DATA_SCRATCH;
use tagfree_isa::{Instruction, Op, Operand, Register};

use super::Reference;
use crate::back::code::{self, Callee, Code, End, Item, Label};
use crate::back::frame::{self, Frame};
use crate::index::IndexVec;
use crate::ir::SiteId;

#[derive(Clone, Copy)]
pub(super) enum Symbol {
    None,
    Label(Label),
    Reference(Reference),
    Throw,
}

#[derive(Clone, Copy)]
pub(super) struct Placed {
    pub instruction: Instruction,
    pub symbol: Symbol,
    pub site: SiteId,
    pub extent: Extent,
    /// None if it cannot throw, and so does not care.
    pub handler: Option<Option<Label>>,
    /// Whether it is a branch that cannot reach, and so becomes the opposite branch around a jump.
    pub is_far: bool,
}

impl Placed {
    /// In instructions.
    pub fn length(&self) -> u32 {
        if self.is_far { 2 } else { 1 }
    }
}

pub(super) fn opposite(branch: Instruction) -> Instruction {
    Instruction { op: branch.op.opposite().unwrap_or(branch.op), ..branch }
}

pub(super) struct Placer<'a> {
    pub code: &'a Code,
    frame: &'a Frame,
    pub placed: Vec<Placed>,
    /// Where each block that is laid out starts among the instructions.
    pub starts: Vec<(Label, usize)>,
    site: SiteId,
    extent: Extent,
}

impl<'a> Placer<'a> {
    pub fn new(code: &'a Code, frame: &'a Frame) -> Self {
        Self {
            code,
            frame,
            placed: Vec::new(),
            starts: Vec::new(),
            site: SiteId::default(),
            extent: Extent::NONE,
        }
    }

    /// Gives the blocks in the order that they were laid out.
    pub fn place_blocks(&mut self) -> Vec<Label> {
        let order = self.order();
        for (position, &label) in order.iter().enumerate() {
            self.place_block(label, order.get(position + 1).copied());
        }
        order
    }

    /// Where control ends up after any blocks that only jump.
    fn through(&self, mut label: Label) -> Label {
        // The bound is for a cycle of such blocks.
        for _ in 0..self.code.blocks.len() {
            match &self.code.blocks[label] {
                block @ &code::Block { end: End::Jump(next), .. }
                    if block.lines.is_empty() && self.frame.openings[label].is_none() =>
                {
                    label = next;
                }
                _ => return label,
            }
        }
        label
    }

    /// The blocks that are still reached, the cold ones last.
    fn order(&self) -> Vec<Label> {
        let entry = self.through(Label::default());
        let (mut reached, mut pending) =
            (IndexVec::<Label, bool>::filled(false, self.code.blocks.len()), vec![entry]);
        while let Some(label) = pending.pop() {
            if !std::mem::replace(&mut reached[label], true) {
                pending.extend(self.code.blocks[label].successors().map(|next| self.through(next)));
            }
        }
        let mut order: Vec<_> = self.code.blocks.ids().filter(|&label| reached[label]).collect();
        order.sort_by_key(|&label| (label != entry, self.code.blocks[label].cold));
        order
    }

    fn add(&mut self, instruction: Instruction, symbol: Symbol, handler: Option<Option<Label>>) {
        self.placed.push(Placed {
            instruction,
            symbol,
            site: self.site,
            extent: self.extent,
            handler,
            is_far: false,
        });
    }

    fn jump(&mut self, instruction: Instruction, target: Label) {
        self.add(instruction, Symbol::Label(target), None);
    }

    fn open_frame(&mut self, pushed: &[u8]) {
        self.extent = Extent::NONE;
        for instruction in frame::adjust(Register::DSIX, self.frame.bytes.into()) {
            self.add(instruction, Symbol::None, Some(None));
        }
        self.extent = Extent { pointers: Pointers::BeingPushed, bytes: self.frame.bytes };
        pushed.iter().for_each(|&register| {
            self.add(code::instruction(Op::Push, &[register], 0), Symbol::None, Some(None))
        });
    }

    fn close_frame(&mut self) {
        if let Pointers::Count(count) = self.extent.pointers {
            for instruction in frame::adjust(Register::PSIX, -i64::from(count)) {
                self.add(instruction, Symbol::None, None);
            }
        }
        self.extent.pointers = Pointers::Count(0);
        for instruction in frame::adjust(Register::DSIX, -i64::from(self.extent.bytes)) {
            self.add(instruction, Symbol::None, None);
        }
        self.extent = Extent::NONE;
    }

    fn place_block(&mut self, label: Label, next: Option<Label>) {
        let (block, frame) = (&self.code.blocks[label], self.frame);
        self.starts.push((label, self.placed.len()));
        if let Some(pushed) = &frame.openings[label] {
            let first_site = block.lines.first().map_or(block.end_site, |line| line.site);
            self.site = if label == Label::default() { SiteId::default() } else { first_site };
            self.open_frame(pushed);
        }
        self.extent = if frame.exists[label] {
            Extent { pointers: Pointers::Count(frame.pointers), bytes: frame.bytes }
        } else {
            Extent::NONE
        };
        let handler = block.handler.map(|handler| self.through(handler));
        for line in &block.lines {
            let (instruction, symbol) = match line.item {
                Item::Plain(instruction) => (instruction, Symbol::None),
                Item::Object(register, object) => (
                    code::instruction(Op::Const, &[register], 0),
                    Symbol::Reference(Reference::Object(object)),
                ),
                Item::Call(Callee::Method(method), _) => {
                    (Instruction::new(Op::Call), Symbol::Reference(Reference::Method(method)))
                }
                Item::Call(Callee::Throw, _) => (Instruction::new(Op::Call), Symbol::Throw),
                Item::Call(Callee::Scratch, _) => {
                    (code::instruction(Op::CallTo, &[DATA_SCRATCH], 0), Symbol::None)
                }
                Item::Spill(register, slot) => (frame.access(register, slot, true), Symbol::None),
                Item::Reload(register, slot) => (frame.access(register, slot, false), Symbol::None),
                Item::Forget { .. } => continue,
            };
            self.site = line.site;
            self.add(instruction, symbol, line.throws.then_some(handler));
        }
        self.site = block.end_site;
        self.place_end(&block.end, next);
    }

    fn place_end(&mut self, end: &End, next: Option<Label>) {
        let jump = Instruction::new(Op::Jump);
        let rest = match *end {
            End::Jump(target) => self.through(target),
            End::Branch(branch, targets) => {
                let [taken, other] = targets.map(|target| self.through(target));
                // When neither follows, the branch itself takes the warm way, or else the way back.
                let key = |label: Label| (Some(label) == next, self.code.blocks[label].cold, label);
                let (branch, taken, other) = if key(taken) > key(other) {
                    (opposite(branch), other, taken)
                } else {
                    (branch, taken, other)
                };
                self.jump(branch, taken);
                other
            }
            End::Table(index, ref rows) => {
                self.add(code::instruction(Op::Switch, &[index], rows.len() as i32 - 1), Symbol::None, None);
                return rows.iter().for_each(|&row| self.jump(jump, self.through(row)));
            }
            End::Return(_) => {
                self.close_frame();
                return self.add(Instruction::new(Op::Ret), Symbol::None, None);
            }
            End::Stop => return self.add(Instruction::new(Op::Break), Symbol::None, None),
        };
        if Some(rest) != next {
            self.jump(jump, rest);
        }
    }

    /// Lengthens the branches that cannot reach, and gives the offset of each label.
    pub fn relax(&mut self) -> IndexVec<Label, u32> {
        loop {
            let ends = self.placed.iter().scan(0, |end, placed| {
                *end += placed.length();
                Some(*end)
            });
            let offsets: Vec<_> = [0].into_iter().chain(ends).collect();
            let mut labels = IndexVec::filled(0, self.code.blocks.len());
            self.starts.iter().for_each(|&(label, start)| labels[label] = offsets[start]);
            let mut grew = false;
            for (placed, &offset) in self.placed.iter_mut().zip(&offsets).filter(|(placed, _)| !placed.is_far)
            {
                if let (Symbol::Label(target), Some(operand @ Operand::Target(_))) =
                    (placed.symbol, placed.instruction.op.spec().operands.last())
                {
                    placed.is_far = operand
                        .range()
                        .is_some_and(|range| !range.contains(&(labels[target] as i32 - offset as i32)));
                    grew |= placed.is_far;
                }
            }
            if !grew {
                return labels;
            }
        }
    }
}
