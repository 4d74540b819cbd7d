//! Inlining, and turning a virtual call with few targets into tests of the tag and direct calls.
//!
//! There is no profile, so loops and recursion stand for heat. Sizes are roughly instructions.

use super::Optimiser;
use super::facts::Knowledge;
use crate::index::{Id, IndexVec};
use crate::ir::{
    Block, BlockId, Constant, Cursor, Exit, Function, Graph, Location, LoopId, Node, Object, Op, Site,
    SiteId, Test, Value, Values,
};
use crate::world::{ClassId, Hint, MethodId, World};

/// A callee of this size is no larger than a bare call, or than one with its arguments and spills.
const TRIVIAL: usize = 4;
const TINY: usize = 7;
/// A callee that makes calls itself leaves the spills around it, so it gains less than a leaf does.
const SMALL: usize = 14;
const LEAF: usize = 32;
const HOT_LEAF: usize = 64;
const HOT: usize = 24;
/// For a callee that is then needed nowhere else, or that is given a lambda, which is inlined in its turn.
const ONLY_COPY: usize = 64;
const HOT_ONLY_COPY: usize = 160;
const RECURSIVE: usize = 32;
/// In a loop with more calls than this, no one of them matters much.
const MAX_HOT_CALLS: usize = 16;
const MAX_DEPTH: usize = 12;
/// How much a function may grow, beside half its own size.
const GROWTH: usize = 400;
/// Past this many nodes, nothing more is inlined.
const MAX_NODES: usize = 60_000;
/// A virtual call becomes direct ones if its receivers fall into so few ranges of tags.
const FEW_RANGES: usize = 2;
const FEW_HOT_RANGES: usize = 5;
/// That pays if one of the targets is a leaf of this size.
const SMALL_LEAF: usize = 16;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Stage {
    Tiny,
    Final,
}

pub(super) struct Callee {
    pub function: Function,
    size: usize,
    returns: bool,
    has_loop: bool,
    /// Whether it makes no calls but on cold paths.
    is_leaf: bool,
}

impl Callee {
    pub fn new(function: Function, world: &World) -> Self {
        let graph = Graph::new(&function, world);
        let weight = |node: &Node| match node.op {
            Op::Argument(_) | Op::Assume(_) | Op::Forget { .. } | Op::CheckNull => 0,
            Op::CheckCast(_) | Op::InstanceOf(_) | Op::New(_) | Op::Initialize(_) => 3,
            Op::Call(_) => TRIVIAL,
            Op::CallVirtual(..) | Op::CheckStore(_) | Op::NewArray(_) => 6,
            _ => 1,
        };
        let size = |&id: &BlockId| {
            let block = &function.blocks[id];
            let code: usize = block.code.iter().map(|&value| weight(&function.nodes[value])).sum();
            let exit = match &block.exit {
                Exit::Table { rows, .. } => rows.len(),
                exit => exit.targets().len() / 2,
            };
            (code + exit).div_ceil(if graph.cold[id] { 2 } else { 1 })
        };
        Self {
            size: graph.order.iter().map(size).sum(),
            returns: function.blocks.iter().any(|block| matches!(block.exit, Exit::Return(_))),
            has_loop: !graph.loops.is_empty(),
            is_leaf: graph.order.iter().all(|&block| graph.cold[block] || calls(&function, block) == 0),
            function,
        }
    }
}

fn calls(function: &Function, block: BlockId) -> usize {
    function.blocks[block].code.iter().filter(|&&value| function.nodes[value].op.is_call()).count()
}

/// How much a function may still grow.
pub(super) struct Budget(usize);

impl Budget {
    pub fn new(function: &Function) -> Self {
        Self(GROWTH + function.blocks.iter().map(|block| block.code.len()).sum::<usize>() / 2)
    }
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Heat {
    Cold,
    Plain,
    Hot,
}

struct Inliner<'a> {
    optimiser: &'a Optimiser<'a>,
    stage: Stage,
    budget: &'a mut Budget,
    changed: bool,
}

/// Tells whether anything changed.
pub(super) fn run(optimiser: &Optimiser, function: &mut Function, stage: Stage, budget: &mut Budget) -> bool {
    if function.blocks.ids().all(|block| calls(function, block) == 0) {
        return false;
    }
    let graph = Graph::new(function, optimiser.world);
    let mut loop_calls = IndexVec::<LoopId, usize>::filled(0, graph.loops.len());
    for &block in graph.order.iter().filter(|&&block| !graph.cold[block]) {
        graph.loop_of[block].into_iter().for_each(|around| loop_calls[around] += calls(function, block));
    }
    let (world, method) = (optimiser.world, &optimiser.world[function.method]);
    let is_compact = matches!(method.hint, Hint::Cold | Hint::Compact)
        || world.is_subtype(method.class, world.known.throwable);
    let heat = |block: BlockId| match graph.loop_of[block] {
        _ if is_compact || graph.cold[block] => Heat::Cold,
        Some(around) if loop_calls[around] <= MAX_HOT_CALLS => Heat::Hot,
        _ => Heat::Plain,
    };
    let ends: Vec<_> = function
        .blocks
        .iter()
        .map(|block| block.code.last().copied().filter(|_| block.exit == Exit::Unreachable))
        .collect();
    let mut inliner = Inliner { optimiser, stage, budget, changed: false };
    function.rewrite(
        |node| node.op.is_call(),
        |cursor, call, block| match cursor.function.nodes[call].op {
            Op::CallVirtual(class, called) => inliner.virtual_call(cursor, call, class, called, heat(block)),
            Op::Call(_) if ends[block.index()] == Some(call) => cursor.keep(call),
            _ => inliner.direct_call(cursor, call, heat(block)),
        },
    );
    if inliner.changed {
        function.resolve_aliases();
    }
    inliner.changed
}

impl<'a> Inliner<'a> {
    fn callee(&self, method: MethodId) -> Option<&'a Callee> {
        /// No body of more steps is small enough, so it need not be looked at.
        const MAX_STEPS: usize = 6 * HOT_ONLY_COPY;
        // A callee's variables in the frame would be taken for the caller's.
        const { assert!(MAX_STEPS <= crate::ir::SMALL_BODY) };
        let (optimiser, declared) = (self.optimiser, &self.optimiser.world[method]);
        let is_candidate = match declared.hint {
            Hint::None => {
                declared.body.as_ref()?.steps.len() <= MAX_STEPS && method != optimiser.reach.runtime.copy
            }
            // A cold method is looked at to learn whether it returns.
            hint => matches!(hint, Hint::Inline | Hint::Cold),
        };
        if !is_candidate {
            return None;
        }
        // A callee only shrinks a little by inlining, so one that is far too large is not prepared further.
        let simplified = optimiser.simplified(method)?;
        if self.stage == Stage::Tiny || declared.hint == Hint::Cold || simplified.size > 2 * HOT_ONLY_COPY {
            Some(simplified)
        } else {
            optimiser.inlinable(method)
        }
    }

    fn direct_call(&mut self, cursor: &mut Cursor, call: Value, heat: Heat) {
        let Op::Call(method) = cursor.function.nodes[call].op else { return cursor.keep(call) };
        match self.callee(method) {
            Some(callee) if !callee.returns => {
                cursor.keep(call);
                cursor.exit(Exit::Unreachable);
                cursor.block = cursor.new_block();
                self.changed = true;
            }
            Some(callee) if self.pays(cursor.function, call, callee, heat) => {
                self.splice(cursor, call, &callee.function);
                self.changed = true;
            }
            _ => cursor.keep(call),
        }
    }

    fn pays(&mut self, function: &Function, call: Value, callee: &Callee, heat: Heat) -> bool {
        let (method, call) = (callee.function.method, &function.nodes[call]);
        let chain = || function.inlining_chain(call.site);
        let recursion = chain().filter(|site| site.method == method).count();
        let (world, reach) = (self.optimiser.world, self.optimiser.reach);
        let is_barred = world[method].hint == Hint::Cold || function.nodes.len() > MAX_NODES;
        if is_barred || chain().count() > MAX_DEPTH || recursion > 1 {
            return false;
        }
        let free = if heat == Heat::Cold { TRIVIAL } else { TINY };
        if recursion == 0 && (callee.size <= free || world[method].hint == Hint::Inline) {
            return true;
        }
        let passes_lambda = call.args.iter().any(|&arg| match function.nodes[function.resolve(arg)].op {
            Op::New(class) | Op::Constant(Constant::Object(Object::Singleton(class))) => {
                world[class].file.is_none()
            }
            _ => false,
        });
        let inlined = chain().filter(|site| site.caller.is_some()).map(|site| site.method);
        let is_only_copy = inlined.chain([method]).all(|method| reach.callers[method] == 1);
        let limit = match heat {
            _ if self.stage == Stage::Tiny => 0,
            Heat::Cold => 0,
            _ if recursion == 1 => RECURSIVE * usize::from(method == function.method && !callee.has_loop),
            _ if passes_lambda => ONLY_COPY,
            // The call is little beside a loop, which does better with the registers to itself.
            Heat::Hot if callee.has_loop => HOT,
            Heat::Plain if callee.has_loop => 0,
            Heat::Hot if is_only_copy => HOT_ONLY_COPY,
            Heat::Hot if callee.is_leaf => HOT_LEAF,
            Heat::Hot => HOT,
            Heat::Plain if is_only_copy => ONLY_COPY,
            Heat::Plain if callee.is_leaf => LEAF,
            Heat::Plain => SMALL,
        };
        let pays = callee.size <= limit.min(self.budget.0) && limit > 0;
        self.budget.0 -= if pays { callee.size } else { 0 };
        pays
    }

    fn splice(&self, cursor: &mut Cursor, call: Value, callee: &Function) {
        let Node { args, kind, site, .. } = cursor.function.nodes[call].clone();
        // What the callee's signature told its own optimisation must go on holding.
        for (&arg, class) in args.iter().zip(&self.optimiser.world[callee.method].argument_classes) {
            if let Some(class) = class.filter(|&class| class != self.optimiser.world.known.object) {
                cursor.add(Op::Assume(class), &[arg], None);
            }
        }
        let (handler, function) = (cursor.function.blocks[cursor.block].handler, &mut *cursor.function);
        let (first_site, first_block) = (function.sites.len(), function.blocks.len());
        let new_site = |old: SiteId| SiteId::new(first_site + old.index());
        let new_block = |old: BlockId| BlockId::new(first_block + old.index());
        for old in callee.sites.iter() {
            function.sites.push(Site { caller: Some(old.caller.map_or(site, new_site)), ..*old });
        }
        let mut copies = IndexVec::<Value, Option<Value>>::filled(None, callee.nodes.len());
        for &value in callee.blocks.iter().flat_map(|block| block.params.iter().chain(&block.code)) {
            let node = &callee.nodes[value];
            copies[value] = Some(match node.op {
                Op::Argument(position) => args[usize::from(position)],
                _ => function.nodes.push(Node { site: new_site(node.site), ..node.clone() }),
            });
        }
        let copy = |function: &mut Function, old: Value| {
            copies[old]
                .unwrap_or_else(|| function.constant(callee.constant_of(old).unwrap_or(Constant::Null)))
        };
        let after = BlockId::new(first_block + callee.blocks.len());
        for old in callee.blocks.iter() {
            let mut block = Block {
                params: old.params.iter().map(|&value| copy(function, value)).collect(),
                code: Vec::with_capacity(old.code.len()),
                exit: old.exit.clone(),
                exit_site: new_site(old.exit_site),
                handler: old.handler.map(new_block).or(handler),
            };
            for &value in old.code.iter().filter(|&&value| !matches!(callee.nodes[value].op, Op::Argument(_)))
            {
                let (new, args) = (copy(function, value), &callee.nodes[value].args);
                function.nodes[new].args = args.iter().map(|&arg| copy(function, arg)).collect();
                block.code.push(new);
            }
            block.exit.values_mut().iter_mut().for_each(|value| *value = copy(function, *value));
            block.exit.targets_mut().iter_mut().for_each(|target| *target = new_block(*target));
            if let Exit::Return(result) = block.exit {
                block.exit = Exit::Jump(after, Values::from_slice(result.as_slice()));
            }
            function.blocks.push(block);
        }
        cursor.new_block();
        cursor.jump(new_block(BlockId::entry()), &[]);
        cursor.block = after;
        if let Some(kind) = kind {
            let result = cursor.function.add_parameter(after, kind);
            cursor.function.alias(call, result);
            if let Some(class) = self.optimiser.world[callee.method].result_class {
                cursor.add(Op::Assume(class), &[result], None);
            }
        }
    }

    fn virtual_call(
        &mut self,
        cursor: &mut Cursor,
        call: Value,
        class: ClassId,
        called: MethodId,
        heat: Heat,
    ) {
        /// Sorting more receivers than this is not worth the time.
        const MAX_RECEIVERS: usize = 64;
        let optimiser = self.optimiser;
        if self.stage == Stage::Tiny
            || heat == Heat::Cold
            || optimiser.reach.instances[class].len() > MAX_RECEIVERS
        {
            return cursor.keep(call);
        }
        let unknown = Knowledge::default();
        let receivers = optimiser.receivers(&unknown, class, called);
        let mut ranges: Vec<_> =
            receivers.map(|(receiver, target)| (optimiser.layout.ids[receiver], target)).collect();
        ranges.sort_unstable();
        ranges.dedup_by_key(|&mut (_, target)| target);
        let is_recursive = ranges.iter().any(|&(_, target)| target == cursor.function.method);
        let heat = if is_recursive && cursor.function.sites[cursor.site].caller.is_none() {
            Heat::Hot
        } else {
            heat
        };
        let is_small = |&(_, target): &(u32, MethodId)| {
            self.callee(target).is_some_and(|callee| callee.is_leaf && callee.size <= SMALL_LEAF)
        };
        let pays = match ranges.len() {
            1..=FEW_RANGES => heat == Heat::Hot || ranges.iter().any(is_small),
            count => heat == Heat::Hot && count <= FEW_HOT_RANGES && ranges.iter().any(is_small),
        };
        if !pays || self.budget.0 < TINY * ranges.len() {
            return cursor.keep(call);
        }
        self.budget.0 -= TINY * ranges.len();
        self.changed = true;
        let node = cursor.function.nodes[call].clone();
        let (tag, after) = (cursor.narrow(Op::Load(Location::Tag), &node.args[..1]), cursor.new_block());
        self.choose(cursor, &node, tag, &ranges, after, heat);
        cursor.block = after;
        if let Some(kind) = node.kind {
            let result = cursor.function.add_parameter(after, kind);
            cursor.function.alias(call, result);
        }
    }

    /// Each range is its first tag and its target.
    fn choose(
        &mut self,
        cursor: &mut Cursor,
        call: &Node,
        tag: Value,
        ranges: &[(u32, MethodId)],
        after: BlockId,
        heat: Heat,
    ) {
        if let [(_, target)] = *ranges {
            let direct = cursor.function.node(Op::Call(target), &call.args, call.kind, call.site);
            self.direct_call(cursor, direct, heat);
            return cursor.jump(after, call.kind.map(|_| direct).as_slice());
        }
        let (low, high) = ranges.split_at(ranges.len() / 2);
        let middle = cursor.function.int(high[0].0 as i32);
        let upper = cursor.branch(Test::Less, [tag, middle], true);
        self.choose(cursor, call, tag, low, after, heat);
        cursor.block = upper;
        self.choose(cursor, call, tag, high, after, heat);
    }
}
