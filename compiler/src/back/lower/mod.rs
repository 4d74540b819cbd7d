//! Instruction selection: from the SSA form to instructions over virtual registers.
//!
//! Registers are intact at a fault. So an instruction that may throw inside a `try` simply ends its block,
//! with a second edge to the handler, and the register allocator needs to know nothing of exceptions.

mod calls;
mod exits;
mod select;
mod values;

use std::cmp::Reverse;

use regalloc2::{Operand, PReg, RegClass, VReg};
use rustc_hash::FxHashMap;
use smallvec::SmallVec;
use tagfree_abi::barriers::STORE_PROFILE;
use tagfree_isa::{Addressing, Area, File, Instruction, MemoryAccess, Op as I, Role};

use super::code::{self};
use crate::index::{Id, IndexVec};
use crate::ir::{BlockId, Constant, Function, Graph, LoopId, Object, SiteId, Value};
use crate::optimise::Optimiser;
use crate::world::MethodId;

#[derive(Clone)]
pub(super) enum Action {
    /// The mask has a bit for each of the instruction's registers that is the next operand.
    Plain(Instruction, u8),
    Number(i64),
    Object(Object),
    /// Defines the arguments.
    Enter,
    Call(MethodId),
    CallVirtual(MethodId),
    Throw,
    Forget {
        registers: bool,
    },
    LoadLocal(u32),
    StoreLocal(u32),
    Jump,
    Branch(Instruction, u8),
    /// The successor for each row, and then for any other index.
    Table(Vec<u32>),
    Return,
    Stop,
}

#[derive(Clone)]
pub(super) struct Inst {
    pub action: Action,
    pub operands: SmallVec<[Operand; 3]>,
    pub site: SiteId,
    pub throws: bool,
}

/// If a block does not end in a jump, branch or the like, its successors are the next block and the handler.
#[derive(Default)]
pub(super) struct Block {
    pub params: Vec<VReg>,
    pub insts: Vec<Inst>,
    pub successors: Vec<regalloc2::Block>,
    pub jump_args: Vec<VReg>,
    pub cold: bool,
}

pub(super) struct Lowered {
    pub blocks: Vec<Block>,
    pub registers: usize,
    /// The tag that the first row of each dispatch table is for.
    pub first_tags: FxHashMap<MethodId, u32>,
}

/// A register operand.
#[derive(Clone, Copy)]
enum Reg {
    Virtual(VReg),
    Fixed(u8),
}

/// `d0` or `p0`.
const ZERO: Reg = Reg::Fixed(0);

pub(super) fn class(file: File) -> RegClass {
    match file {
        File::Data => RegClass::Int,
        File::Pointer => RegClass::Vector,
        File::Wide => RegClass::Float,
    }
}

pub(super) fn physical(file: File, number: u8) -> PReg {
    PReg::new(number.into(), class(file))
}

struct Lowering<'a> {
    optimiser: &'a Optimiser<'a>,
    function: &'a Function,
    graph: &'a Graph,
    out: Lowered,
    registers: IndexVec<Value, Option<VReg>>,
    uses: IndexVec<Value, u32>,
    /// The first and last block that each block of the SSA form became.
    spans: IndexVec<BlockId, (usize, usize)>,
    /// The edges that still lead to blocks of the SSA form: the source, and which successor.
    links: Vec<(usize, usize, BlockId)>,
    block: BlockId,
    site: SiteId,
    /// The constants made since the block's start or its last call.
    nearby: FxHashMap<Constant, VReg>,
    /// For each loop that can keep constants in registers, those that it does.
    kept: IndexVec<LoopId, Option<Vec<(Constant, VReg)>>>,
}

pub(super) fn lower(optimiser: &Optimiser, function: &Function) -> Lowered {
    let graph = Graph::new(function, optimiser.world);
    let mut lowering = Lowering {
        optimiser,
        function,
        graph: &graph,
        out: Lowered { blocks: Vec::new(), registers: 0, first_tags: FxHashMap::default() },
        registers: IndexVec::filled(None, function.nodes.len()),
        uses: IndexVec::filled(0, function.nodes.len()),
        spans: IndexVec::filled((0, 0), function.blocks.len()),
        links: Vec::new(),
        block: BlockId::entry(),
        site: SiteId::default(),
        nearby: FxHashMap::default(),
        kept: graph.loops.iter().map(|each| each.preheader.map(|_| Vec::new())).collect(),
    };
    lowering.survey();
    // Staying in a loop comes before leaving it, so that its blocks lie together.
    for block in function
        .reverse_postorder(|block| (Reverse(graph.loops_around(block).count()), graph.cold[block], block))
    {
        lowering.lower_block(block);
    }
    for (source, position, target) in lowering.links {
        lowering.out.blocks[source].successors[position] = regalloc2::Block::new(lowering.spans[target].0);
    }
    lowering.out
}

impl Lowering<'_> {
    /// Counts uses, and finds the loops that cannot keep constants: outer ones, and those with warm calls.
    fn survey(&mut self) {
        let (function, graph) = (self.function, self.graph);
        for &id in &graph.order {
            let block = &function.blocks[id];
            let nodes = || block.code.iter().map(|&value| &function.nodes[value]);
            nodes()
                .flat_map(|node| &node.args)
                .chain(block.exit.values())
                .for_each(|&value| self.uses[value] += 1);
            let calls = !graph.cold[id] && nodes().any(|node| node.op.is_call());
            graph.loops_around(id).skip(usize::from(!calls)).for_each(|around| self.kept[around] = None);
        }
    }

    fn current(&mut self) -> &mut Block {
        let last = self.out.blocks.len() - 1;
        &mut self.out.blocks[last]
    }

    fn push(&mut self, action: Action, operands: &[Operand]) {
        let site = self.site;
        self.current().insts.push(Inst { action, operands: operands.into(), site, throws: false });
    }

    /// Binds the registers of an instruction, in the order written. One that is read and written is given
    /// twice: first as the result, and then after all the others.
    fn bind(op: I, registers: &[Reg], immediate: i32) -> (Instruction, u8, SmallVec<[Operand; 3]>) {
        let mut instruction = Instruction { immediate, ..Instruction::new(op) };
        let (mut mask, mut operands, mut reads_result) = (0, SmallVec::new(), false);
        let roles =
            op.spec().operands.iter().flat_map(|operand| operand.registers()).map(|(_, role)| Some(role));
        for (position, (&register, role)) in registers.iter().zip(roles.chain([None])).enumerate() {
            match (register, role) {
                (Reg::Fixed(number), _) => instruction.registers[position] = number,
                (Reg::Virtual(register), None) => {
                    operands[0] = Operand::reg_reuse_def(Operand::vreg(operands[0]), operands.len());
                    operands.push(Operand::reg_use(register));
                }
                (Reg::Virtual(register), Some(role)) => {
                    mask |= 1 << position;
                    operands.push(match role {
                        Role::Out | Role::InOut => Operand::reg_def(register),
                        _ if reads_result => Operand::reg_use_at_end(register),
                        _ => Operand::reg_use(register),
                    });
                    reads_result |= role == Role::InOut;
                }
            }
        }
        (instruction, mask, operands)
    }

    fn emit(&mut self, op: I, registers: &[Reg], immediate: i32) {
        self.emit_with(op, registers, immediate, |_| {});
    }

    /// Every store of a reference to the heap passes through here, to be marked for the profile.
    fn emit_with(&mut self, op: I, registers: &[Reg], immediate: i32, adjust: impl FnOnce(&mut Instruction)) {
        let (mut instruction, mask, operands) = Self::bind(op, registers, immediate);
        if let Some(MemoryAccess {
            area: Area::Pointer,
            addressing: Addressing::Indexed { .. },
            writes: true,
            ..
        }) = instruction.memory_access()
        {
            instruction.profile = STORE_PROFILE;
        }
        adjust(&mut instruction);
        self.push(Action::Plain(instruction, mask), &operands);
    }

    fn link(&mut self, target: BlockId) {
        let (source, position) = (self.out.blocks.len() - 1, self.current().successors.len());
        self.current().successors.push(regalloc2::Block::invalid());
        self.links.push((source, position, target));
    }

    /// Notes that the last instruction may throw.
    fn may_throw(&mut self) {
        self.current().insts.last_mut().into_iter().for_each(|inst| inst.throws = true);
        let Some(handler) = self.function.blocks[self.block].handler else { return };
        let edge = self.out.blocks.len();
        self.current().successors = [edge + 1, edge].map(regalloc2::Block::new).into();
        self.out.blocks.push(Block { cold: true, ..Block::default() });
        self.push(Action::Jump, &[]);
        self.link(handler);
        self.out.blocks.push(Block { cold: self.graph.cold[self.block], ..Block::default() });
    }

    fn lower_block(&mut self, id: BlockId) {
        let (block, first) = (&self.function.blocks[id], self.out.blocks.len());
        self.block = id;
        self.nearby.clear();
        let params = block.params.iter().map(|&parameter| self.home(parameter)).collect();
        self.out.blocks.push(Block { params, cold: self.graph.cold[id], ..Block::default() });
        if id == BlockId::entry() {
            self.enter(&block.code);
        }
        for (position, &value) in block.code.iter().enumerate() {
            self.site = self.function.nodes[value].site;
            self.select(value, block.code.get(position + 1).copied());
        }
        self.site = block.exit_site;
        self.lower_exit(block);
        self.spans[id] = (first, self.out.blocks.len() - 1);
    }
}

impl Block {
    pub fn label(block: regalloc2::Block) -> code::Label {
        code::Label::new(block.index())
    }
}
