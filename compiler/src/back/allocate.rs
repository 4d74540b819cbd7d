//! Register allocation, by regalloc2. The machine's three register files are its three classes.

use regalloc2::{
    Allocation, Block, Edit, Inst, InstOrEdit, InstRange, MachineEnv, Operand, OperandConstraint,
    OperandKind, PRegSet, RegAllocError, RegClass, RegallocOptions, VReg,
};
use rustc_hash::FxHashMap;
use tagfree_abi::object::TAG_OFFSET;
use tagfree_abi::registers::{DATA_SCRATCH, POINTER_SCRATCH};
use tagfree_isa::{File, Instruction, Op, Register};

use super::code::{self, Callee, Code, End, Item, Line, Slot, SlotId};
use super::lower::{self, Action, Lowered, physical};
use crate::ir::{Object, SiteId};

const FILES: [File; 3] = [File::Data, File::Wide, File::Pointer];
/// So many registers of each file are tried first. The fewer a function uses, the more the JIT can keep in
/// its own.
const PREFERRED: usize = 6;

fn registers(file: File) -> impl Iterator<Item = regalloc2::PReg> {
    code::allocatable(file).map(move |number| physical(file, number))
}

fn file_of(class: RegClass) -> File {
    FILES.into_iter().find(|&file| lower::class(file) == class).unwrap_or(File::Data)
}

/// A function as the allocator wants to see it.
struct View<'a> {
    lowered: &'a Lowered,
    insts: Vec<&'a lower::Inst>,
    ranges: Vec<InstRange>,
    predecessors: Vec<smallvec::SmallVec<[Block; 2]>>,
    ends_block: Vec<bool>,
    all_registers: PRegSet,
}

impl<'a> View<'a> {
    fn new(lowered: &'a Lowered) -> Self {
        let mut view = Self {
            lowered,
            insts: Vec::new(),
            ranges: Vec::new(),
            predecessors: vec![smallvec::SmallVec::new(); lowered.blocks.len()],
            ends_block: Vec::new(),
            all_registers: FILES.into_iter().flat_map(registers).collect(),
        };
        for (index, block) in lowered.blocks.iter().enumerate() {
            let first = view.insts.len();
            view.insts.extend(&block.insts);
            view.ends_block.extend((1..=block.insts.len()).map(|count| count == block.insts.len()));
            view.ranges.push(InstRange::new(Inst::new(first), Inst::new(view.insts.len())));
            block.successors.iter().for_each(|next| view.predecessors[next.index()].push(Block::new(index)));
        }
        view
    }
}

impl regalloc2::Function for View<'_> {
    fn num_insts(&self) -> usize {
        self.insts.len()
    }

    fn num_blocks(&self) -> usize {
        self.ranges.len()
    }

    fn entry_block(&self) -> Block {
        Block::new(0)
    }

    fn block_insns(&self, block: Block) -> InstRange {
        self.ranges[block.index()]
    }

    fn block_succs(&self, block: Block) -> &[Block] {
        &self.lowered.blocks[block.index()].successors
    }

    fn block_preds(&self, block: Block) -> &[Block] {
        &self.predecessors[block.index()]
    }

    fn block_params(&self, block: Block) -> &[VReg] {
        &self.lowered.blocks[block.index()].params
    }

    fn is_ret(&self, inst: Inst) -> bool {
        matches!(self.insts[inst.index()].action, Action::Return | Action::Stop)
    }

    fn is_branch(&self, inst: Inst) -> bool {
        self.ends_block[inst.index()] && !self.is_ret(inst)
    }

    fn branch_blockparams(&self, block: Block, _: Inst, _: usize) -> &[VReg] {
        &self.lowered.blocks[block.index()].jump_args
    }

    fn inst_operands(&self, inst: Inst) -> &[Operand] {
        &self.insts[inst.index()].operands
    }

    fn inst_clobbers(&self, inst: Inst) -> PRegSet {
        let inst = self.insts[inst.index()];
        if !matches!(inst.action, Action::Call(_) | Action::CallVirtual(_)) {
            return PRegSet::empty();
        }
        let mut clobbers = self.all_registers;
        if let Some(result) = inst.operands.last().filter(|operand| operand.kind() == OperandKind::Def)
            && let OperandConstraint::FixedReg(register) = result.constraint()
        {
            clobbers.remove(register);
        }
        clobbers
    }

    fn num_vregs(&self) -> usize {
        self.lowered.registers
    }

    fn spillslot_size(&self, _: RegClass) -> usize {
        1
    }

    fn is_block_cold(&self, block: Block) -> bool {
        self.lowered.blocks[block.index()].cold
    }
}

/// A barrier may have `reserved` a data register.
pub(super) fn allocate(
    lowered: &Lowered,
    for_debugger: bool,
    reserved: Option<u8>,
    context: &mut regalloc2::Ctx,
) -> Result<Code, RegAllocError> {
    let reserved = reserved.map(|number| physical(File::Data, number));
    let registers = |file| registers(file).filter(move |&register| Some(register) != reserved);
    let environment = MachineEnv {
        preferred_regs_by_class: FILES.map(|file| registers(file).take(PREFERRED).collect()),
        non_preferred_regs_by_class: FILES.map(|file| registers(file).skip(PREFERRED).collect()),
        scratch_by_class: [None; 3],
        fixed_stack_slots: Vec::new(),
    };
    let view = View::new(lowered);
    let options = RegallocOptions { validate_ssa: cfg!(debug_assertions), ..RegallocOptions::default() };
    let output = regalloc2::run_with_ctx(&view, &environment, &options, context)?;
    let mut rewriter = Rewriter {
        lowered,
        for_debugger,
        code: Code::default(),
        block: code::Block::default(),
        slots: FxHashMap::default(),
        site: SiteId::default(),
        throws: false,
    };
    for (index, block) in lowered.blocks.iter().enumerate() {
        rewriter.block.cold = block.cold;
        let mut coming = block.insts.iter().peekable();
        for item in output.block_insts_and_edits(&view, Block::new(index)) {
            rewriter.site = coming.peek().map_or(rewriter.site, |inst| inst.site);
            match item {
                InstOrEdit::Edit(&Edit::Move { from, to }) => rewriter.copy(from, to),
                InstOrEdit::Inst(inst) => {
                    coming.next();
                    rewriter.instruction(block, view.insts[inst.index()], output.inst_allocs(inst));
                }
            }
        }
        rewriter.code.blocks.push(std::mem::take(&mut rewriter.block));
    }
    Ok(rewriter.code)
}

fn register(allocation: Allocation) -> Option<Register> {
    allocation
        .as_reg()
        .map(|register| Register { file: file_of(register.class()), number: register.hw_enc() as u8 })
}

/// Turns the allocator's answer into code.
struct Rewriter<'a> {
    lowered: &'a Lowered,
    for_debugger: bool,
    code: Code,
    block: code::Block,
    /// By file, whether it is a local variable's, and the number of that or of the allocator's slot.
    slots: FxHashMap<(File, bool, u32), SlotId>,
    site: SiteId,
    throws: bool,
}

impl Rewriter<'_> {
    fn add(&mut self, item: Item) {
        self.block.lines.push(Line { item, site: self.site, throws: self.throws });
    }

    fn slot(&mut self, file: File, is_local: bool, number: u32) -> SlotId {
        let new =
            || self.code.slots.push(Slot { file, local: (is_local && self.for_debugger).then_some(number) });
        *self.slots.entry((file, is_local, number)).or_insert_with(new)
    }

    fn copy(&mut self, from: Allocation, to: Allocation) {
        self.throws = false;
        let item = match (register(from), register(to)) {
            (Some(from), Some(to)) => Item::Plain(code::copy(to, from.number)),
            (Some(from), None) => Item::Spill(from, self.slot(from.file, false, to.index() as u32)),
            (None, Some(to)) => Item::Reload(to, self.slot(to.file, false, from.index() as u32)),
            (None, None) => unreachable!("regalloc2 moves between slots through a register"),
        };
        self.add(item);
    }

    fn instruction(&mut self, block: &lower::Block, inst: &lower::Inst, allocations: &[Allocation]) {
        let registers = || allocations.iter().copied().filter_map(register);
        let first = registers().next().unwrap_or(Register::ZERO);
        let bound = |mut instruction: Instruction, mask: u8| {
            let places = instruction
                .registers
                .iter_mut()
                .enumerate()
                .filter(|(position, _)| mask >> position & 1 != 0);
            places.zip(registers()).for_each(|((_, place), register)| *place = register.number);
            instruction
        };
        let pointer_arguments = || {
            let uses =
                registers().zip(&inst.operands).filter(|(_, operand)| operand.kind() == OperandKind::Use);
            uses.filter(|(register, _)| register.file == File::Pointer)
                .fold(0, |mask, (register, _)| mask | 1 << register.number)
        };
        let successor = |position: usize| lower::Block::label(block.successors[position]);
        (self.throws, self.block.end_site) = (inst.throws, inst.site);
        match inst.action {
            Action::Plain(instruction, mask) => self.add(Item::Plain(bound(instruction, mask))),
            Action::Number(number) => {
                code::load_number(first, number).into_iter().for_each(|step| self.add(Item::Plain(step)))
            }
            Action::Object(object) => self.add(Item::Object(first.number, object)),
            Action::Enter | Action::Stop => {}
            Action::Call(method) => self.add(Item::Call(Callee::Method(method), pointer_arguments())),
            Action::CallVirtual(method) => {
                self.find_target(method);
                self.add(Item::Call(Callee::Scratch, pointer_arguments()));
            }
            Action::Throw => self.add(Item::Call(Callee::Throw, pointer_arguments())),
            Action::Forget { registers } => self.add(Item::Forget { registers }),
            Action::LoadLocal(local) => {
                let slot = self.slot(first.file, true, local);
                self.add(Item::Reload(first, slot));
            }
            Action::StoreLocal(local) => {
                let slot = self.slot(first.file, true, local);
                self.add(Item::Spill(first, slot));
            }
            Action::Jump => self.block.end = End::Jump(successor(0)),
            Action::Branch(instruction, mask) => {
                self.block.end = End::Branch(bound(instruction, mask), [0, 1].map(successor))
            }
            Action::Table(ref rows) => {
                self.block.end =
                    End::Table(first.number, rows.iter().map(|&row| successor(row as usize)).collect());
            }
            Action::Return => self.block.end = End::Return(first.file == File::Pointer),
        }
        if inst.throws && block.insts.last().is_some_and(|last| std::ptr::eq(last, inst)) {
            (self.block.end, self.block.handler) = (End::Jump(successor(0)), Some(successor(1)));
        }
    }

    /// Puts the target of a virtual call in the scratch register. The receiver is in its place.
    fn find_target(&mut self, method: crate::world::MethodId) {
        let (receiver, scratch) = (*code::argument_registers(File::Pointer).start(), DATA_SCRATCH);
        self.add(Item::Plain(code::instruction(Op::Lhu, &[scratch, receiver], TAG_OFFSET as i32)));
        if let first @ 1.. = self.lowered.first_tags[&method] {
            self.add(Item::Plain(code::instruction(Op::Addi, &[scratch, scratch], -(first as i32))));
        }
        self.add(Item::Object(POINTER_SCRATCH, Object::Dispatch(method)));
        let load = code::instruction(Op::LwIndexed, &[scratch, POINTER_SCRATCH, scratch], 0);
        self.add(Item::Plain(Instruction { scale: 2, ..load }));
    }
}
