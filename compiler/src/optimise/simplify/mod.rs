//! One walk over a function, in reverse postorder, that does all the scalar optimisations together: constant
//! and copy propagation, value numbering, removal of redundant loads, stores and checks, devirtualisation,
//! folding of branches, and motion of loop invariants.

mod exits;
mod nodes;

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::Optimiser;
use super::facts::{Fact, Facts, Knowledge};
use super::hoist::{self, Summary};
use super::memory::{self, Effect, Memory};
use crate::index::IndexVec;
use crate::input::descriptor::Kind;
use crate::ir::{
    BlockId, Constant, Exit, Function, Graph, Location, LoopId, Op, Point, SiteId, Test, Value, Values,
};
use crate::world::{ClassId, FieldId};

/// Things that hold from some point on.
struct Scoped<Key, Item>(FxHashMap<Key, SmallVec<[(Point, Item); 1]>>);

impl<Key: std::hash::Hash + Eq, Item: Copy> Scoped<Key, Item> {
    fn get(&self, key: &Key, point: Point, graph: &Graph) -> Option<Item> {
        self.0.get(key)?.iter().rev().find(|(from, _)| graph.dominates(*from, point)).map(|&(_, item)| item)
    }

    fn insert(&mut self, key: Key, point: Point, item: Item) {
        self.0.entry(key).or_default().push((point, item));
    }
}

/// What becomes of a node.
enum Outcome {
    Keep,
    Remove,
    Replace(Value),
}

struct Simplifier<'a> {
    optimiser: &'a Optimiser<'a>,
    function: &'a mut Function,
    graph: &'a Graph,
    loops: IndexVec<LoopId, Summary>,
    hoisting: bool,
    facts: Facts,
    numbers: Scoped<(Op, Values), Value>,
    tests: Scoped<(Test, [Value; 2]), bool>,
    /// The block of each value visited.
    homes: IndexVec<Value, BlockId>,
    /// The memory at the end of each block that has been visited, and so can be reached.
    memories: IndexVec<BlockId, Option<Memory>>,
    block: BlockId,
    memory: Memory,
    /// Whether nothing in the block so far can be observed.
    is_quiet: bool,
    /// Whether the rest of the block cannot be reached.
    is_cut: bool,
}

pub(super) fn run(optimiser: &Optimiser, function: &mut Function, hoisting: bool) {
    let graph = Graph::new(function, optimiser.world);
    let mut simplifier = Simplifier {
        optimiser,
        graph: &graph,
        loops: hoist::summarise(optimiser, function, &graph),
        hoisting,
        facts: Facts::new(function),
        numbers: Scoped(FxHashMap::default()),
        tests: Scoped(FxHashMap::default()),
        homes: IndexVec::filled(BlockId::entry(), function.nodes.len()),
        memories: IndexVec::filled(None, function.blocks.len()),
        block: BlockId::entry(),
        memory: Memory::default(),
        is_quiet: true,
        is_cut: false,
        function,
    };
    graph.order.iter().for_each(|&block| simplifier.visit_block(block));
    function.resolve_aliases();
}

impl Simplifier<'_> {
    fn here(&self) -> Point {
        self.graph.inside(self.block)
    }

    fn knowledge_at(&self, value: Value, point: Point) -> Knowledge {
        self.facts.refine(self.optimiser.declared(self.function, value), value, point, self.graph)
    }

    fn knowledge(&self, value: Value) -> Knowledge {
        self.knowledge_at(value, self.here())
    }

    fn is_null(&self, value: Value) -> bool {
        self.function.constant_of(value) == Some(Constant::Null)
    }

    fn visit_block(&mut self, block: BlockId) {
        let graph = self.graph;
        // An edge that retreats has not been visited, and counts as taken.
        let is_taken = |&from: &BlockId| {
            graph.retreats(from, block)
                || self.memories[from].is_some()
                    && self.function.blocks[from].successors().any(|next| next == block)
        };
        let sources: SmallVec<[_; 4]> = graph.predecessors[block].iter().copied().filter(is_taken).collect();
        if block != BlockId::entry() && sources.iter().all(|&from| graph.is_back_edge(from, block)) {
            return;
        }
        (self.block, self.is_quiet, self.is_cut) = (block, true, false);
        self.memory = self.memory_on_entry(&sources);
        self.visit_parameters(&sources);
        for value in std::mem::take(&mut self.function.blocks[block].code) {
            if !self.is_cut {
                self.visit(value);
            }
        }
        if self.is_cut {
            self.function.blocks[block].exit = Exit::Unreachable;
        }
        self.visit_exit();
        self.memories[block] = Some(std::mem::take(&mut self.memory));
    }

    fn memory_on_entry(&self, sources: &[BlockId]) -> Memory {
        let (graph, block) = (self.graph, self.block);
        let mut entry: Option<Memory> = None;
        for &from in sources.iter().filter(|&&from| !graph.is_back_edge(from, block)) {
            let end =
                self.memories[from].as_ref().filter(|_| self.function.blocks[from].handler != Some(block));
            match (&mut entry, end) {
                (_, None) => return Memory::default(),
                (Some(entry), Some(end)) => entry.intersect(end),
                (None, end) => entry = end.cloned(),
            }
        }
        let mut entry = entry.unwrap_or_default();
        if let Some(around) = graph.loop_of[block].filter(|&around| graph.loops[around].header == block) {
            self.loops[around].effects.iter().for_each(|&effect| entry.apply(self.optimiser.world, effect));
        }
        entry
    }

    fn visit_parameters(&mut self, sources: &[BlockId]) {
        let (graph, block) = (self.graph, self.block);
        for (position, parameter) in self.function.blocks[block].params.clone().into_iter().enumerate() {
            self.homes[parameter] = block;
            let function = &*self.function;
            let incoming = sources
                .iter()
                .map(|&from| (from, function.resolve(function.blocks[from].exit.values()[position])));
            let incoming: SmallVec<[_; 4]> = incoming.filter(|&(_, value)| value != parameter).collect();
            let is_visited = incoming.iter().any(|&(from, _)| !graph.retreats(from, block));
            if is_visited && incoming.iter().all(|&(_, value)| value == incoming[0].1) {
                self.function.alias(parameter, incoming[0].1);
            } else if function.nodes[parameter].kind == Some(Kind::Reference) {
                self.merge_knowledge(parameter, &incoming);
            }
        }
    }

    fn merge_knowledge(&mut self, parameter: Value, incoming: &[(BlockId, Value)]) {
        let objects = incoming.iter().filter(|&&(_, value)| !self.is_null(value));
        let known: Vec<_> =
            objects.map(|&(from, value)| self.knowledge_at(value, self.graph.inside(from))).collect();
        let start = self.graph.start(self.block);
        if known.len() == incoming.len() && known.iter().all(|each| each.non_null) {
            self.facts.add(parameter, start, Fact::NonNull);
        }
        let world = self.optimiser.world;
        let is_common = |class: &ClassId| {
            known.iter().all(|each| each.classes.iter().any(|&known| world.is_subtype(known, *class)))
        };
        if let Some(class) = known.iter().take(4).flat_map(|each| &each.classes).copied().rfind(is_common) {
            self.facts.add(parameter, start, Fact::Instance(class));
        }
    }

    /// Makes a node, visits it, and gives the value that stands for it.
    fn add(&mut self, op: Op, args: &[Value], kind: Option<Kind>, site: SiteId) -> Value {
        let value = self.function.node(op, args, kind, site);
        self.visit(value);
        self.function.resolve(value)
    }

    fn visit(&mut self, value: Value) {
        self.function.resolve_args(value);
        match self.rewrite(value) {
            Outcome::Keep => {}
            Outcome::Remove => return,
            Outcome::Replace(other) => return self.function.alias(value, other),
        }
        let node = &self.function.nodes[value];
        let is_numbered = match node.op {
            Op::Load(location) => location.is_immutable(),
            op => matches!(op, Op::Compute(_) | Op::CompareFloats(_) | Op::InstanceOf(_) | Op::Initialize(_)),
        };
        let key = is_numbered.then(|| (node.op, node.args.clone()));
        if let Some(earlier) = key.as_ref().and_then(|key| self.numbers.get(key, self.here(), self.graph)) {
            return self.function.alias(value, earlier);
        }
        let home = if self.hoisting { self.hoist(value) } else { self.block };
        self.function.blocks[home].code.push(value);
        *self.homes.grown_to(value) = home;
        if let Some(key) = key {
            self.numbers.insert(key, self.graph.inside(home), value);
        }
        let node = &self.function.nodes[value];
        self.is_quiet &= home != self.block || !node.throws && self.optimiser.effect(node) == Effect::None;
        self.learn(value, self.graph.inside(home));
        self.update_memory(value);
    }

    /// The block to put a node in: the preheader of the outermost loop that it can leave, or the current one.
    fn hoist(&mut self, value: Value) -> BlockId {
        let (graph, world) = (self.graph, self.optimiser.world);
        let mut home = self.block;
        for around in graph.loops_around(self.block) {
            let node = &self.function.nodes[value];
            let varies = |&arg: &Value| {
                self.function.constant_of(arg).is_none() && graph.contains(around, self.homes[arg])
            };
            let Some(preheader) = graph.loops[around].preheader.filter(|_| !node.args.iter().any(varies))
            else {
                break;
            };
            let (summary, blocks) = (&self.loops[around], &self.function.blocks);
            // If it is the first thing that the loop is seen to do, it may as well throw before the loop.
            let comes_first = self.is_quiet
                && self.block == graph.loops[around].header
                && blocks[self.block].handler == blocks[preheader].handler;
            let pays = summary.has_room() && !graph.cold[self.block];
            let (moves, is_safe) = match node.op {
                Op::CheckNull | Op::CheckCast(_) | Op::Initialize(_) => (true, false),
                Op::Compute(_) | Op::InstanceOf(_) => (pays, !node.throws),
                Op::Load(location) => {
                    let is_fixed =
                        !summary.may_change(world, location) && !memory::is_volatile(world, location);
                    (pays && is_fixed, self.can_load(location, &node.args, graph.inside(preheader)))
                }
                _ => break,
            };
            if !moves || !is_safe && !comes_first {
                break;
            }
            self.loops[around].hoisted += usize::from(node.kind.is_some());
            self.function.nodes[value].throws &= !is_safe;
            home = preheader;
        }
        home
    }

    /// Whether a load cannot fault at a point.
    fn can_load(&self, location: Location, args: &[Value], point: Point) -> bool {
        match location {
            Location::Static(_) | Location::Context => true,
            Location::Element(_) | Location::Member | Location::Local(..) => false,
            _ => {
                let object = self.knowledge_at(args[0], point);
                let has_field =
                    |field: FieldId| self.optimiser.is_instance(&object, self.optimiser.world[field].class);
                object.non_null && location.field().is_none_or(has_field)
            }
        }
    }

    /// Records what follows from a node's having run.
    fn learn(&mut self, value: Value, point: Point) {
        let (world, node) = (self.optimiser.world, &self.function.nodes[value]);
        if node.throws && node.op.dereferences() {
            self.facts.add(node.args[0], point, Fact::NonNull);
        }
        match node.op {
            Op::CheckCast(class) | Op::Assume(class) => {
                self.facts.add(node.args[0], point, Fact::Instance(class))
            }
            Op::Load(Location::Element(_)) if node.kind == Some(Kind::Reference) => {
                for array in self.knowledge_at(node.args[0], point).classes {
                    if let Some(component) = world.component(array) {
                        self.facts.add(value, point, Fact::Instance(component));
                    }
                }
            }
            Op::Call(method) if method == self.optimiser.reach.runtime.copy => {
                let classes = self.knowledge(node.args[0]).classes.into_iter().map(Fact::Instance);
                classes.chain([Fact::NonNull]).for_each(|fact| self.facts.add(value, point, fact));
            }
            _ => {}
        }
    }

    fn update_memory(&mut self, value: Value) {
        /// A new object's fields are known to be zero, if it has no more than this.
        const MAX_NEW_FIELDS: usize = 8;
        let (world, node) = (self.optimiser.world, &self.function.nodes[value]);
        match (node.op, self.optimiser.effect(node)) {
            (Op::Load(location), Effect::None) if !location.is_immutable() => {
                self.memory.remember(location, &node.args, value)
            }
            (_, Effect::Writes(location)) => {
                self.memory.overwrite(self.function, location, &node.args);
                // A store to an array may cut the value short.
                if !matches!(location, Location::Element(storage) if storage.shift() < 2) {
                    self.memory.remember(location, &node.args, node.args[location.operands()]);
                }
            }
            (Op::New(class), _) => {
                let fields = world.ancestry(class).flat_map(|class| &world[class].fields);
                for &field in fields.filter(|&&field| !world[field].is_static()).take(MAX_NEW_FIELDS) {
                    let zero = self.function.constant(Constant::zero(world[field].storage.kind()));
                    self.memory.remember(Location::Field(field), &[value], zero);
                }
            }
            (_, effect) => self.memory.apply(world, effect),
        }
    }
}
