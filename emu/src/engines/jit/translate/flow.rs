//! Branches, and the edges between blocks.

use cranelift_codegen::ir::condcodes::{CondCode, IntCC};
use cranelift_codegen::ir::{InstBuilder, Value};
use tagfree_isa::Instruction;

use super::{Next, Translator};
use crate::engines::jit::meters::Costs;
use crate::engines::jit::region::{AREAS, Block, Edge, Ending, Reach, RegisterSet};
use crate::engines::jit::totals::Passages;

impl Translator<'_> {
    /// Ends the current host block with a jump along the edge.
    pub(super) fn jump(&mut self, edge: Edge) {
        let index = match edge {
            Edge::Block(index) => index,
            Edge::Outside(pc) => return self.jump_outside(pc),
        };
        let (target, label) = (&self.region.blocks[index], self.labels[index].0);
        if target.predecessors.len() > 1 {
            // A check on the edge hands over at its target.
            let from = (self.block, self.pc);
            (self.block, self.pc) = (target, target.addresses.start);
            self.join(index, self.goes_back(edge));
            (self.block, self.pc) = from;
        }
        if !self.goes_back(edge) {
            match &mut self.labels[index].1 {
                Some(facts) => facts.meet(&self.facts),
                facts => *facts = Some(self.facts.clone()),
            }
        }
        self.builder.ins().jump(label, &[]);
    }

    /// Brings the state to what all the edges into a block agree on.
    fn join(&mut self, index: usize, is_back_edge: bool) {
        let target = &self.region.blocks[index];
        let deferred = self.deferred_in(target);
        self.flush(deferred);
        if let Some((unpaid, untallied)) = self.owed_at(index) {
            self.pay_all_but(unpaid);
            self.tally_all_but(untallied);
        }
        self.load(target.heads.as_ref().map_or(deferred, |shape| shape.preloaded));
        self.facts.dirty = deferred;
        self.commit();
        let Some(shape) = &target.heads else { return };
        self.need_stack_of(target);
        if !is_back_edge {
            self.hoist_attributes(shape);
            target.sweep.iter().for_each(|sweep| self.sweep(sweep));
            if shape.written == RegisterSet::ALL {
                self.need_host_stack();
            }
        }
        self.commit();
    }

    /// What is unpaid and untallied at the start of a block, once that has been settled.
    fn owed_at(&self, index: usize) -> Option<(Costs, Passages)> {
        match self.region.blocks[index].heads {
            Some(_) => Some(Default::default()),
            None => self.labels[index].1.as_ref().map(|facts| (facts.unpaid, facts.untallied.clone())),
        }
    }

    /// What the header of a loop takes for granted of the stack.
    pub(super) fn reach_at(&self, header: &Block) -> [Reach; 2] {
        match self.region.looks_ahead {
            true => header.reach_from(self.program, header.addresses.start),
            false => Default::default(),
        }
    }

    fn need_stack_of(&mut self, header: &Block) {
        for (area, reach) in AREAS.into_iter().zip(self.reach_at(header)) {
            self.need_stack(area, reach);
        }
    }

    fn goes_back(&self, edge: Edge) -> bool {
        matches!(edge, Edge::Block(index) if index <= self.index)
    }

    /// Completes an instruction that has been retired, on its way along one edge.
    pub(super) fn follow_edge(&mut self, instruction: &Instruction, edge: Edge) {
        self.pass_control(instruction, Next::At(self.region.target(edge)));
        self.jump(edge);
    }

    pub(super) fn branch(&mut self, instruction: &Instruction, condition: IntCC, left: Value, right: Value) {
        match (self.ending(), &self.block.successors[..]) {
            (Ending::Next, _) => self.leave_if_compare(condition, left, right),
            (_, &[target]) => {
                self.leave_if_compare(condition.complement(), left, right);
                self.retire(instruction);
                self.follow_edge(instruction, target);
            }
            _ => self.fork(instruction, condition, left, right),
        }
    }

    /// A branch that goes both ways.
    fn fork(&mut self, instruction: &Instruction, condition: IntCC, left: Value, right: Value) {
        self.prepare_joins(instruction);
        self.retire(instruction);
        let Block { successors, weights, .. } = self.block;
        // Cranelift puts the second target of a `brif` next, so that should be the usual one.
        let swap = self.goes_back(successors[0]) || weights[0] > weights[1];
        let labels: [_; 2] = std::array::from_fn(|_| self.builder.create_block());
        let away =
            self.builder.ins().icmp(if swap { condition.complement() } else { condition }, left, right);
        self.builder.ins().brif(away, labels[usize::from(swap)], &[], labels[usize::from(!swap)], &[]);
        let facts = self.facts.clone();
        for (label, &edge) in labels.into_iter().zip(successors) {
            self.facts = facts.clone();
            self.enter(label);
            self.follow_edge(instruction, edge);
        }
    }

    /// Does before a branch what a join or a loop needs, so that the edge to it can be a bare branch of the host's.
    fn prepare_joins(&mut self, instruction: &Instruction) {
        let blocks = &self.region.blocks;
        let Some(join) = self.block.next_blocks().filter(|&next| blocks[next].predecessors.len() > 1).min()
        else {
            return;
        };
        self.flush(self.deferred_in(self.block));
        if let Some((unpaid, mut untallied)) = self.owed_at(join) {
            self.pay_all_but(unpaid + -self.costs(instruction));
            if self.settings.has_tally {
                untallied.add(self.passage(Next::At(blocks[join].addresses.start)), -1);
            }
            self.tally_all_but(untallied);
        }
        if self.goes_back(Edge::Block(join)) {
            self.need_stack_of(&blocks[join]);
        }
    }
}
