//! The rules that simplify the end of a block, and what its successors learn from it.

use tagfree_isa::Op as I;

use super::Simplifier;
use crate::input::descriptor::Kind;
use crate::ir::{Constant, Exit, Op, Test, Value, Values};
use crate::optimise::arithmetic::{applied, float_tests, is_natural};
use crate::optimise::facts::Fact;

/// A test, its operands, and whether its outcome is reversed.
type Rewritten = (Test, [Value; 2], bool);

impl Simplifier<'_> {
    pub(super) fn visit_exit(&mut self) {
        self.function.resolve_exit(self.block);
        let only_target = match self.function.blocks[self.block].exit {
            Exit::Branch(mut test, mut operands, mut targets) => {
                while let Some((new_test, new_operands, reversed)) = self.rewrite_test(test, operands) {
                    (test, operands) = (new_test, new_operands);
                    if reversed {
                        targets.reverse();
                    }
                }
                let Some(holds) = self.decide(test, operands) else {
                    self.function.blocks[self.block].exit = Exit::Branch(test, operands, targets);
                    self.learn_outcome(test, operands, true, targets[0]);
                    return self.learn_outcome(test, operands, false, targets[1]);
                };
                targets[usize::from(!holds)]
            }
            Exit::Table { index, ref rows, ref targets } => {
                let Some(index) = self.function.number(index) else { return };
                targets[rows.get(index as u32 as usize).map_or(targets.len() - 1, |&row| row as usize)]
            }
            _ => return,
        };
        self.function.blocks[self.block].exit = Exit::Jump(only_target, Values::new());
    }

    /// Looks through the comparisons that only feed a branch. A constant ends up on the right where it can.
    fn rewrite_test(&mut self, test: Test, [left, right]: [Value; 2]) -> Option<Rewritten> {
        let function = &mut *self.function;
        if function.constant_of(left).is_some() && function.constant_of(right).is_none() {
            return match (test, function.constant_of(left)?) {
                (Test::Equal, _) => Some((test, [right, left], false)),
                // c < x is the reverse of x < c + 1.
                (Test::Less, Constant::Narrow(number)) => {
                    Some((test, [right, function.int(number.checked_add(1)?)], true))
                }
                _ => None,
            };
        }
        let (number, node) = (function.number(right)?, &function.nodes[left]);
        let (&a, &b) = (node.args.first()?, node.args.last()?);
        match (node.op, test, number) {
            (Op::Compute(I::CmpL), Test::Equal | Test::Less, 0) => Some((test, [a, b], false)),
            (Op::Compute(I::CmpL), Test::Less, 1) => Some((test, [b, a], true)),
            (Op::Compute(I::Sltu), Test::Equal, 0) => Some((Test::Below, [a, b], true)),
            (Op::Compute(I::Sub | I::Xor), Test::Equal, 0) => Some((test, [a, b], false)),
            (Op::Compute(I::Add), Test::Below, 1) => {
                let (operand, addend) = applied(function, I::Add, left)?;
                Some((Test::Equal, [operand, function.int((addend as i32).wrapping_neg())], false))
            }
            (Op::CompareFloats(unordered), _, _) => {
                let [equal, less, at_most] = float_tests(function.nodes[a].kind);
                // Each instruction gives 0 for NaN, which decides between a test and the reverse of another.
                let (instruction, operands, means_true) = match (test, number, unordered) {
                    (Test::Equal, 0, _) => (equal, [a, b], true),
                    (Test::Less, 0, 1) => (less, [a, b], true),
                    (Test::Less, 0, _) => (at_most, [b, a], false),
                    (Test::Less, 1, 1) => (at_most, [a, b], true),
                    (Test::Less, 1, _) => (less, [b, a], false),
                    _ => return None,
                };
                let (site, zero) = (node.site, function.int(0));
                let flag = self.add(Op::Compute(instruction), &operands, Some(Kind::Narrow), site);
                Some((Test::Equal, [flag, zero], means_true))
            }
            _ => None,
        }
    }

    fn decide(&self, test: Test, [left, right]: [Value; 2]) -> Option<bool> {
        match (self.function.constant_of(left), self.function.constant_of(right)) {
            _ if left == right => Some(test == Test::Equal),
            (Some(left), Some(right)) => Some(test.holds(left, right)),
            (_, Some(Constant::Null)) if self.knowledge(left).non_null => Some(false),
            (_, Some(Constant::Narrow(..=0))) if test == Test::Less && is_natural(self.function, left) => {
                Some(false)
            }
            _ => self.tests.get(&(test, [left, right]), self.here(), self.graph),
        }
    }

    fn learn_outcome(
        &mut self,
        test: Test,
        [left, right]: [Value; 2],
        holds: bool,
        target: crate::ir::BlockId,
    ) {
        let start = self.graph.start(target);
        self.tests.insert((test, [left, right]), start, holds);
        if test != Test::Equal || holds {
            return;
        }
        let node = &self.function.nodes[left];
        match (node.op, self.function.constant_of(right)) {
            (_, Some(Constant::Null)) => self.facts.add(left, start, Fact::NonNull),
            (Op::InstanceOf(class), Some(Constant::Narrow(0))) => {
                self.facts.add(node.args[0], start, Fact::NonNull);
                self.facts.add(node.args[0], start, Fact::Instance(class));
            }
            _ => {}
        }
    }
}
