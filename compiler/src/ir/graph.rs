//! What the shape of a function's control flow implies: order, predecessors, dominators, loops and coldness.

use smallvec::SmallVec;

use super::{BlockId, Exit, Function, Op};
use crate::index::{Id, IndexVec, ids};
use crate::world::{Hint, World};

ids! {
    /// The start of a block, or the rest of it. They differ because a handler may be entered from the start.
    Point;
    /// An inner loop has a lower number than the loops around it.
    LoopId;
}

const UNREACHED: usize = usize::MAX;

pub(crate) struct Loop {
    pub header: BlockId,
    pub parent: Option<LoopId>,
    /// The only block outside that jumps in, if there is one.
    pub preheader: Option<BlockId>,
}

pub(crate) struct Graph {
    /// The reachable blocks in reverse postorder.
    pub order: Vec<BlockId>,
    positions: IndexVec<BlockId, usize>,
    /// A handler's predecessors are the blocks that it covers.
    pub predecessors: IndexVec<BlockId, SmallVec<[BlockId; 2]>>,
    /// Each point's number in a preorder walk of the dominator tree, and the size of its subtree.
    subtrees: IndexVec<Point, (u32, u32)>,
    pub loops: IndexVec<LoopId, Loop>,
    /// The innermost loop of each block.
    pub loop_of: IndexVec<BlockId, Option<LoopId>>,
    /// Whether a block seldom runs.
    pub cold: IndexVec<BlockId, bool>,
}

impl Function {
    /// The reachable blocks in reverse postorder. Of a block's successors, that with the least key goes
    /// first.
    pub fn reverse_postorder<Key: Ord>(&self, key: impl Fn(BlockId) -> Key) -> Vec<BlockId> {
        let mut visited = IndexVec::<BlockId, bool>::filled(false, self.blocks.len());
        let (mut order, mut stack) = (Vec::new(), vec![(BlockId::entry(), false)]);
        while let Some((block, finished)) = stack.pop() {
            if finished {
                order.push(block);
            } else if !std::mem::replace(&mut visited[block], true) {
                stack.push((block, true));
                let first = stack.len();
                stack.extend(
                    self.blocks[block].successors().filter(|&next| !visited[next]).map(|next| (next, false)),
                );
                stack[first..].sort_by_key(|&(next, _)| key(next));
            }
        }
        order.reverse();
        order
    }
}

impl Graph {
    pub fn new(function: &Function, world: &World) -> Self {
        let count = function.blocks.len();
        let mut graph = Self {
            order: function.reverse_postorder(|block| block),
            positions: IndexVec::filled(UNREACHED, count),
            predecessors: IndexVec::filled(SmallVec::new(), count),
            subtrees: IndexVec::default(),
            loops: IndexVec::default(),
            loop_of: IndexVec::filled(None, count),
            cold: IndexVec::filled(false, count),
        };
        for (position, &block) in graph.order.iter().enumerate() {
            graph.positions[block] = position;
            function.blocks[block].successors().for_each(|next| graph.predecessors[next].push(block));
        }
        graph.number_subtrees(&graph.immediate_dominators(function));
        graph.find_loops(function);
        graph.find_cold_blocks(function, world);
        graph
    }

    pub fn start(&self, block: BlockId) -> Point {
        Point::new(2 * self.positions[block])
    }

    pub fn inside(&self, block: BlockId) -> Point {
        Point::new(2 * self.positions[block] + 1)
    }

    pub fn dominates(&self, above: Point, below: Point) -> bool {
        let (first, size) = self.subtrees[above];
        self.subtrees[below].0.wrapping_sub(first) < size
    }

    /// Whether an edge goes against the order.
    pub fn retreats(&self, from: BlockId, to: BlockId) -> bool {
        self.positions[from] >= self.positions[to]
    }

    /// Whether an edge closes a natural loop. One that retreats and does not is in a cycle with two entries.
    pub fn is_back_edge(&self, from: BlockId, to: BlockId) -> bool {
        self.dominates(self.start(to), self.start(from))
    }

    /// The loops around a block, outwards.
    pub fn loops_around(&self, block: BlockId) -> impl Iterator<Item = LoopId> {
        std::iter::successors(self.loop_of[block], |&inner| self.loops[inner].parent)
    }

    pub fn contains(&self, outer: LoopId, block: BlockId) -> bool {
        self.loops_around(block).any(|around| around == outer)
    }

    /// The iterative algorithm of Cooper, Harvey and Kennedy, over points.
    fn immediate_dominators(&self, function: &Function) -> Vec<usize> {
        let unknown =
            |point: usize| if point % 2 == 1 || point == 0 { point.saturating_sub(1) } else { UNREACHED };
        let mut parents: Vec<_> = (0..2 * self.order.len()).map(unknown).collect();
        let mut changed = true;
        while std::mem::take(&mut changed) {
            for &block in &self.order[1..] {
                let sources = self.predecessors[block]
                    .iter()
                    .filter(|&&from| parents[self.start(from).index()] != UNREACHED);
                let points = sources.map(|&from| {
                    if function.blocks[from].handler == Some(block) {
                        self.start(from)
                    } else {
                        self.inside(from)
                    }
                });
                let common = points.map(Point::index).reduce(|mut left, mut right| {
                    while left != right {
                        if left > right { left = parents[left] } else { right = parents[right] }
                    }
                    left
                });
                let common = common.unwrap_or(UNREACHED);
                changed |= std::mem::replace(&mut parents[self.start(block).index()], common) != common;
            }
        }
        parents
    }

    fn number_subtrees(&mut self, parents: &[usize]) {
        let mut subtrees = vec![(0, 1); parents.len()];
        for point in (1..parents.len()).rev() {
            subtrees[parents[point]].1 += subtrees[point].1;
        }
        let mut next_free = vec![1; parents.len()];
        for point in 1..parents.len() {
            subtrees[point].0 = next_free[parents[point]];
            next_free[parents[point]] += subtrees[point].1;
            next_free[point] = subtrees[point].0 + 1;
        }
        self.subtrees = subtrees.into_iter().collect();
    }

    fn find_loops(&mut self, function: &Function) {
        for position in (0..self.order.len()).rev() {
            let header = self.order[position];
            let is_latch = |from: &BlockId| self.is_back_edge(*from, header);
            if !self.predecessors[header].iter().any(is_latch) {
                continue;
            }
            let (mut pending, outside): (Vec<_>, Vec<_>) =
                self.predecessors[header].iter().copied().partition(is_latch);
            let jumps_in =
                |from: &BlockId| outside.len() == 1 && function.blocks[*from].handler != Some(header);
            let id = self.loops.push(Loop {
                header,
                parent: None,
                preheader: outside.first().copied().filter(jumps_in),
            });
            self.loop_of[header] = Some(id);
            while let Some(block) = pending.pop() {
                match self.loops_around(block).last() {
                    Some(inner) if inner == id => {}
                    Some(inner) => {
                        self.loops[inner].parent = Some(id);
                        pending.extend(&self.predecessors[self.loops[inner].header]);
                    }
                    None => {
                        self.loop_of[block] = Some(id);
                        pending.extend(&self.predecessors[block]);
                    }
                }
            }
        }
    }

    /// Cold are handlers, blocks that throw or make a cold call, and those that lead only to or only from
    /// such.
    fn find_cold_blocks(&mut self, function: &Function, world: &World) {
        for &id in self.order[1..].iter().rev() {
            let block = &function.blocks[id];
            let is_cold = |op| match op {
                Op::Call(method) => world[method].hint == Hint::Cold,
                _ => op == Op::Catch,
            };
            self.cold[id] = block.code.iter().any(|&value| is_cold(function.nodes[value].op))
                || !matches!(block.exit, Exit::Return(_))
                    && block.exit.targets().iter().all(|&next| self.cold[next]);
        }
        for &block in &self.order[1..] {
            self.cold[block] |= self.predecessors[block].iter().all(|&from| self.cold[from]);
        }
    }
}
