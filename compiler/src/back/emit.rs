//! Lays a function's blocks out, and writes its text and its parts of the tables.

use std::fmt::Write;

use rustc_hash::FxHashMap;
use tagfree_isa::layout::WORD;
use tagfree_isa::{Instruction, Op, Operand, Register};

use super::code::{self, Callee, Code, DATA_SCRATCH, End, Item, Label};
use super::debug::{self, Home};
use super::frame::{self, Frame};
use super::{collector, names};
use crate::index::{Id, IndexVec};
use crate::ir::{Function, Object, Site, SiteId};
use crate::optimise::Optimiser;
use crate::world::MethodId;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Reference {
    Method(MethodId),
    Object(Object),
}

/// What of the frame exists at an instruction.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(super) struct Extent {
    /// None in the run of pushes that makes them.
    pub pointers: Option<u32>,
    pub bytes: u32,
}

impl Extent {
    pub const NONE: Self = Self { pointers: Some(0), bytes: 0 };
}

/// A run of instructions that unwind alike. Offsets count instructions from the function's start.
#[derive(Clone, Copy)]
pub(super) struct Unwinding {
    pub start: u32,
    pub handler: Option<u32>,
    pub extent: Extent,
}

pub(crate) struct Compiled {
    pub(super) method: MethodId,
    pub(super) text: String,
    pub(super) length: u32,
    pub(super) references: Vec<Reference>,
    pub(super) sites: IndexVec<SiteId, Site>,
    /// The length and the site of each run of instructions.
    pub(super) runs: Vec<(u32, SiteId)>,
    pub(super) unwinding: Vec<Unwinding>,
    pub(super) homes: Vec<Home>,
    pub(super) collector_sites: Vec<collector::Site>,
}

impl Compiled {
    /// The method, and those inlined into it.
    pub fn methods(&self) -> impl Iterator<Item = MethodId> {
        self.sites.iter().map(|site| site.method)
    }
}

#[derive(Clone, Copy)]
enum Symbol {
    None,
    Label(Label),
    Reference(Reference),
    Throw,
}

#[derive(Clone, Copy)]
struct Placed {
    instruction: Instruction,
    symbol: Symbol,
    site: SiteId,
    extent: Extent,
    /// None if it cannot throw, and so does not care.
    handler: Option<Option<Label>>,
    /// Whether it is a branch that cannot reach, and so becomes the opposite branch around a jump.
    is_far: bool,
}

fn opposite(branch: Instruction) -> Instruction {
    const PAIRS: [[Op; 2]; 9] = {
        use Op::*;
        [
            [Beq, Bne],
            [Blt, Bge],
            [Bltu, Bgeu],
            [Beqi, Bnei],
            [Blti, Bgei],
            [Bltui, Bgeui],
            [BeqL, BneL],
            [BltL, BgeL],
            [BeqP, BneP],
        ]
    };
    let other = |pair: &[Op; 2]| Some(pair[1 - pair.iter().position(|&op| op == branch.op)?]);
    Instruction { op: PAIRS.iter().find_map(other).unwrap_or(branch.op), ..branch }
}

struct Placer<'a> {
    code: &'a Code,
    frame: &'a Frame,
    placed: Vec<Placed>,
    /// Where each block that is laid out starts among the instructions.
    starts: Vec<(Label, usize)>,
    site: SiteId,
    extent: Extent,
}

pub(super) fn emit(optimiser: &Optimiser, function: &Function, code: &Code, frame: &Frame) -> Compiled {
    let mut placer = Placer {
        code,
        frame,
        placed: Vec::new(),
        starts: Vec::new(),
        site: SiteId::default(),
        extent: Extent::NONE,
    };
    let order = placer.order();
    for (position, &label) in order.iter().enumerate() {
        placer.place_block(label, order.get(position + 1).copied());
    }
    let offsets = placer.relax();
    let (sites, runs) = placer.site_runs(function);
    let references = placer.placed.iter().filter_map(|placed| match placed.symbol {
        Symbol::Reference(reference) => Some(reference),
        _ => None,
    });
    let lengths = placer.placed.iter().map(|placed| (placed.instruction, 1 + u32::from(placed.is_far)));
    Compiled {
        collector_sites: collector::sites(optimiser, function.method, code, frame, &order, lengths),
        method: function.method,
        text: placer.text(optimiser, function),
        length: runs.iter().map(|&(length, _)| length).sum(),
        references: references.collect(),
        unwinding: placer.unwinding(&offsets),
        homes: debug::homes(optimiser.world, function.method, code, frame, &sites, &runs),
        sites,
        runs,
    }
}

impl Placer<'_> {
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
        self.extent = Extent { pointers: None, bytes: self.frame.bytes };
        pushed.iter().for_each(|&register| {
            self.add(code::instruction(Op::Push, &[register], 0), Symbol::None, Some(None))
        });
    }

    fn close_frame(&mut self) {
        for instruction in frame::adjust(Register::PSIX, -i64::from(self.extent.pointers.unwrap_or(0))) {
            self.add(instruction, Symbol::None, None);
        }
        self.extent.pointers = Some(0);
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
            Extent { pointers: Some(frame.pointers), bytes: frame.bytes }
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
    fn relax(&mut self) -> IndexVec<Label, u32> {
        loop {
            let ends = self.placed.iter().scan(0, |end, placed| {
                *end += 1 + u32::from(placed.is_far);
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

    /// The sites in use, without repeats, and the runs of instructions that share one.
    fn site_runs(&self, function: &Function) -> (IndexVec<SiteId, Site>, Vec<(u32, SiteId)>) {
        let (mut sites, mut numbers) = (IndexVec::default(), FxHashMap::default());
        let mut runs: Vec<(u32, SiteId)> = Vec::new();
        for run in self.placed.chunk_by(|left, right| left.site == right.site) {
            let chain: smallvec::SmallVec<[_; 4]> = function.inlining_chain(run[0].site).collect();
            let number = |caller, &site: &Site| {
                Some(*numbers.entry(Site { caller, ..site }).or_insert_with_key(|&site| sites.push(site)))
            };
            let site = chain.into_iter().rev().fold(None, number).unwrap_or_default();
            let length = run.iter().map(|placed| 1 + u32::from(placed.is_far)).sum();
            match runs.last_mut() {
                Some(last) if last.1 == site => last.0 += length,
                _ => runs.push((length, site)),
            }
        }
        (sites, runs)
    }

    fn unwinding(&self, offsets: &IndexVec<Label, u32>) -> Vec<Unwinding> {
        let (mut runs, mut start) = (Vec::<Unwinding>::new(), 0);
        // Whether the last run has an instruction that can throw, and so has settled on its handler.
        let mut is_settled = false;
        for placed in &self.placed {
            let handler = placed.handler.map(|handler| handler.map(|label| offsets[label]));
            match runs.last_mut() {
                Some(last)
                    if last.extent == placed.extent
                        && (!is_settled || handler.is_none_or(|own| own == last.handler)) =>
                {
                    last.handler = handler.unwrap_or(last.handler);
                    is_settled |= handler.is_some();
                }
                _ => {
                    runs.push(Unwinding { start, handler: handler.flatten(), extent: placed.extent });
                    is_settled = handler.is_some();
                }
            }
            start += 1 + u32::from(placed.is_far);
        }
        runs
    }

    fn text(&self, optimiser: &Optimiser, function: &Function) -> String {
        let (world, number) = (optimiser.world, function.method.index());
        let label_name = |label: Label| format!(".L{number}_{}", label.index());
        let mut is_target = IndexVec::<Label, bool>::filled(false, self.code.blocks.len());
        for placed in &self.placed {
            if let (Symbol::Label(label), _) | (_, Some(Some(label))) = (placed.symbol, placed.handler) {
                is_target[label] = true;
            }
        }
        let mut out = format!("\n.func {}\n", names::method(world, function.method));
        let (mut starts, mut location) = (self.starts.iter().peekable(), None);
        for (position, placed) in self.placed.iter().enumerate() {
            while let Some(&(label, _)) = starts.next_if(|&&(_, start)| start == position) {
                if is_target[label] {
                    _ = writeln!(out, "{}:", label_name(label));
                }
            }
            let site = function
                .inlining_chain(placed.site)
                .find(|site| site.line != 0)
                .map(|site| (site.method, site.line));
            if location.replace(site) != Some(site) {
                write_location(&mut out, optimiser, site);
            }
            let (symbol, comment) = match placed.symbol {
                Symbol::None => (None, None),
                Symbol::Label(label) => (Some(label_name(label)), None),
                Symbol::Throw => (Some("_throw".to_owned()), None),
                Symbol::Reference(Reference::Method(method)) => (Some(names::method(world, method)), None),
                Symbol::Reference(Reference::Object(object)) => {
                    (Some(names::object(object)), names::description(world, object))
                }
            };
            if placed.is_far {
                let skip = format!(".L{number}_past{position}");
                let branch = opposite(placed.instruction);
                _ = writeln!(
                    out,
                    "    {}\n    j {}\n{skip}:",
                    branch.display_with(0, |_| Some(skip.clone())),
                    symbol.unwrap_or_default()
                );
                continue;
            }
            _ = match placed.instruction {
                Instruction { op: Op::Addi, registers: [to, from, ..], immediate: 0, .. } => {
                    write!(out, "    mov d{to}, d{from}")
                }
                instruction => {
                    // A barrier's branches have no labels.
                    let name = |target| symbol.clone().or_else(|| Some(format!(". + {target}")));
                    write!(out, "    {}", instruction.display_with(0, name))
                }
            };
            _ = match (comment, placed.handler) {
                (Some(comment), _) => writeln!(out, "  ; {comment}"),
                (_, Some(Some(handler))) => writeln!(out, "  ; throws to {}", label_name(handler)),
                _ => writeln!(out),
            };
        }
        out + ".endfunc\n"
    }
}

fn write_location(out: &mut String, optimiser: &Optimiser, site: Option<(MethodId, u16)>) {
    let (world, ids) = (optimiser.world, &optimiser.layout.ids);
    _ = match site {
        Some((method, line)) => {
            let class = &world[world[method].class];
            let file = class.source_file.as_deref().unwrap_or_default();
            let (file, name) = (file.escape_debug(), world[method].name.escape_debug());
            writeln!(out, "  .loc {} {line}  ; {file}:{line} {name}", ids[world[method].class])
        }
        None => writeln!(out, "  .loc {} 0", ids[world.known.object]),
    };
}

/// The bytes of so many instructions.
pub(super) fn bytes(instructions: u32) -> u32 {
    instructions * WORD
}
