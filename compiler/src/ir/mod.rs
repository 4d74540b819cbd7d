//! The SSA form.
//!
//! Blocks have parameters in place of phi nodes. Three invariants keep the passes simple:
//!
//! - Only a jump passes arguments. Each target of a branch or table has that one predecessor, so no edge is
//!   critical.
//! - Whatever throws in a block goes to the block's handler. A handler has no parameters and starts with
//!   [`Op::Catch`]. Control may leave for it at once, so it uses no value that the block's code defines.
//! - Constants are in no block. The back end makes each where it is needed.

mod build;
mod graph;
mod homes;
mod liveness;
mod operation;
pub(crate) mod text;

pub(crate) use build::{Doubt, build, doubts};
pub(crate) use graph::{Graph, LoopId, Point};
pub(crate) use homes::SMALL_BODY;
pub(crate) use operation::{Constant, Location, Object, Op, Table, Test, file_kind};
use rustc_hash::FxHashMap;
use smallvec::SmallVec;
use tagfree_isa::Op as Instruction;

use crate::index::{Id, IndexVec, ids};
use crate::input::descriptor::Kind;
use crate::world::MethodId;

ids! {
    /// A node, and its result if it has one.
    Value;
    /// The default is the entry, which nothing jumps to.
    BlockId;
    SiteId;
}

pub(crate) type Values = SmallVec<[Value; 4]>;

/// A place in the source.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Site {
    pub method: MethodId,
    pub line: u16,
    /// The bytecode offset, in code for a debugger, once the arguments are in the frame.
    pub offset: Option<u16>,
    /// The call that the method was inlined at.
    pub caller: Option<SiteId>,
}

#[derive(Clone, Debug)]
pub(crate) struct Node {
    pub op: Op,
    pub args: Values,
    pub kind: Option<Kind>,
    pub site: SiteId,
    /// Whether it may throw where it stands.
    pub throws: bool,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) enum Exit {
    Jump(BlockId, Values),
    /// Goes to the first block if the test holds.
    Branch(Test, [Value; 2], [BlockId; 2]),
    /// Goes to the target that the indexed row names, or to the last target if there is no such row.
    Table {
        index: Value,
        rows: Vec<u32>,
        targets: Vec<BlockId>,
    },
    Return(Option<Value>),
    Throw(Value),
    #[default]
    Unreachable,
}

impl Exit {
    pub fn targets(&self) -> &[BlockId] {
        match self {
            Self::Jump(target, _) => std::slice::from_ref(target),
            Self::Branch(_, _, targets) => targets,
            Self::Table { targets, .. } => targets,
            _ => &[],
        }
    }

    pub fn targets_mut(&mut self) -> &mut [BlockId] {
        match self {
            Self::Jump(target, _) => std::slice::from_mut(target),
            Self::Branch(_, _, targets) => targets,
            Self::Table { targets, .. } => targets,
            _ => &mut [],
        }
    }

    pub fn values(&self) -> &[Value] {
        match self {
            Self::Jump(_, args) => args,
            Self::Branch(_, operands, _) => operands,
            Self::Table { index: value, .. } | Self::Throw(value) => std::slice::from_ref(value),
            Self::Return(value) => value.as_slice(),
            Self::Unreachable => &[],
        }
    }

    pub fn values_mut(&mut self) -> &mut [Value] {
        match self {
            Self::Jump(_, args) => args,
            Self::Branch(_, operands, _) => operands,
            Self::Table { index: value, .. } | Self::Throw(value) => std::slice::from_mut(value),
            Self::Return(value) => value.as_mut_slice(),
            Self::Unreachable => &mut [],
        }
    }
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Block {
    pub params: Values,
    pub code: Vec<Value>,
    pub exit: Exit,
    pub exit_site: SiteId,
    pub handler: Option<BlockId>,
}

impl Block {
    pub fn successors(&self) -> impl Iterator<Item = BlockId> {
        self.exit.targets().iter().copied().chain(self.handler)
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Function {
    pub method: MethodId,
    pub nodes: IndexVec<Value, Node>,
    pub blocks: IndexVec<BlockId, Block>,
    /// A site's caller comes before it. The first is the method's start.
    pub sites: IndexVec<SiteId, Site>,
    constants: FxHashMap<Constant, Value>,
}

impl Function {
    fn new(start: Site) -> Self {
        Self {
            method: start.method,
            nodes: IndexVec::default(),
            blocks: IndexVec::filled(Block::default(), 1),
            sites: IndexVec::filled(start, 1),
            constants: FxHashMap::default(),
        }
    }

    /// Makes a node, in no block yet.
    pub fn node(&mut self, op: Op, args: &[Value], kind: Option<Kind>, site: SiteId) -> Value {
        self.nodes.push(Node { op, args: args.into(), kind, site, throws: op.may_throw() })
    }

    pub fn constant(&mut self, constant: Constant) -> Value {
        if let Some(&value) = self.constants.get(&constant) {
            return value;
        }
        let value = self.node(Op::Constant(constant), &[], Some(constant.kind()), SiteId::default());
        self.constants.insert(constant, value);
        value
    }

    pub fn int(&mut self, value: i32) -> Value {
        self.constant(Constant::Narrow(value))
    }

    pub fn constant_of(&self, value: Value) -> Option<Constant> {
        match self.nodes[value].op {
            Op::Constant(constant) => Some(constant),
            _ => None,
        }
    }

    /// The value of a constant number, sign-extended.
    pub fn number(&self, value: Value) -> Option<i64> {
        self.constant_of(value)?.number()
    }

    pub fn new_block(&mut self) -> BlockId {
        self.blocks.push(Block::default())
    }

    pub fn add_parameter(&mut self, block: BlockId, kind: Kind) -> Value {
        let parameter = self.node(Op::Parameter, &[], Some(kind), SiteId::default());
        self.blocks[block].params.push(parameter);
        parameter
    }

    /// Makes a value stand for another until [`Self::resolve_aliases`] runs.
    pub fn alias(&mut self, value: Value, to: Value) {
        let node = &mut self.nodes[value];
        (node.op, node.args, node.throws) = (Op::Alias, Values::from_slice(&[to]), false);
    }

    pub fn resolve(&self, mut value: Value) -> Value {
        while let Op::Alias = self.nodes[value].op {
            value = self.nodes[value].args[0];
        }
        value
    }

    pub fn resolve_args(&mut self, value: Value) {
        for position in 0..self.nodes[value].args.len() {
            self.nodes[value].args[position] = self.resolve(self.nodes[value].args[position]);
        }
    }

    pub fn resolve_exit(&mut self, block: BlockId) {
        for position in 0..self.blocks[block].exit.values().len() {
            self.blocks[block].exit.values_mut()[position] =
                self.resolve(self.blocks[block].exit.values()[position]);
        }
    }

    pub fn resolve_aliases(&mut self) {
        for block in self.blocks.ids() {
            for position in 0..self.blocks[block].code.len() {
                self.resolve_args(self.blocks[block].code[position]);
            }
            self.resolve_exit(block);
        }
    }

    pub fn may_throw(&self, block: BlockId) -> bool {
        let block = &self.blocks[block];
        matches!(block.exit, Exit::Throw(_)) || block.code.iter().any(|&value| self.nodes[value].throws)
    }

    /// A site, and the sites that it was inlined at, outwards.
    pub fn inlining_chain(&self, site: SiteId) -> impl Iterator<Item = &Site> {
        std::iter::successors(Some(&self.sites[site]), |site| Some(&self.sites[site.caller?]))
    }

    /// Runs `rewrite` on each node for which `wanted` holds, with a cursor in the node's place. The node is
    /// gone unless `rewrite` keeps it. The rest of its block follows wherever the cursor is left.
    pub fn rewrite(
        &mut self,
        wanted: impl Fn(&Node) -> bool,
        mut rewrite: impl FnMut(&mut Cursor, Value, BlockId),
    ) {
        for block in self.blocks.ids() {
            if !self.blocks[block].code.iter().any(|&value| wanted(&self.nodes[value])) {
                continue;
            }
            let old = &mut self.blocks[block];
            let (code, exit, exit_site) =
                (std::mem::take(&mut old.code), std::mem::take(&mut old.exit), old.exit_site);
            let mut cursor = Cursor { function: self, block, site: exit_site };
            for value in code {
                cursor.site = cursor.function.nodes[value].site;
                if wanted(&cursor.function.nodes[value]) {
                    rewrite(&mut cursor, value, block);
                } else {
                    cursor.keep(value);
                }
            }
            cursor.site = exit_site;
            cursor.exit(exit);
        }
    }
}

/// Appends to a block. The blocks that it makes get the handler of the current one.
pub(crate) struct Cursor<'a> {
    pub function: &'a mut Function,
    pub block: BlockId,
    pub site: SiteId,
}

impl Cursor<'_> {
    pub fn keep(&mut self, value: Value) {
        self.function.blocks[self.block].code.push(value);
    }

    pub fn add(&mut self, op: Op, args: &[Value], kind: Option<Kind>) -> Value {
        let value = self.function.node(op, args, kind, self.site);
        self.keep(value);
        value
    }

    /// Adds a node whose result is an `int`.
    pub fn narrow(&mut self, op: Op, args: &[Value]) -> Value {
        self.add(op, args, Some(Kind::Narrow))
    }

    pub fn with_constant(&mut self, instruction: Instruction, value: Value, constant: i32) -> Value {
        let constant = self.function.int(constant);
        self.narrow(Op::Compute(instruction), &[value, constant])
    }

    pub fn new_block(&mut self) -> BlockId {
        let handler = self.function.blocks[self.block].handler;
        self.function.blocks.push(Block { handler, exit_site: self.site, ..Block::default() })
    }

    pub fn exit(&mut self, exit: Exit) {
        let block = &mut self.function.blocks[self.block];
        (block.exit, block.exit_site) = (exit, self.site);
    }

    pub fn jump(&mut self, target: BlockId, args: &[Value]) {
        self.exit(Exit::Jump(target, args.into()));
    }

    /// Ends the block with a branch. Goes on where the test's outcome is `stay`, and gives the other target.
    pub fn branch(&mut self, test: Test, operands: [Value; 2], stay: bool) -> BlockId {
        // Blocks are laid out in the order that they were made, other things being equal.
        let (here, other) = (self.new_block(), self.new_block());
        self.exit(Exit::Branch(test, operands, if stay { [here, other] } else { [other, here] }));
        self.block = here;
        other
    }

    /// Jumps to `target` if the test holds.
    pub fn jump_if(&mut self, test: Test, operands: [Value; 2], target: BlockId, args: &[Value]) {
        let taken = self.branch(test, operands, false);
        self.function.blocks[taken].exit = Exit::Jump(target, args.into());
    }
}

impl BlockId {
    pub fn entry() -> Self {
        Self::new(0)
    }
}
