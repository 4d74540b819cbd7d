//! The instructions that end a block.

use regalloc2::Operand;
use tagfree_abi::registers::POINTER_SCRATCH;
use tagfree_isa::Op as I;

use super::{Action, Lowering, Reg, ZERO};
use crate::back::code::{self};
use crate::input::descriptor::Kind;
use crate::ir::{self, Exit, Test, Value};

impl Lowering<'_> {
    pub(super) fn lower_exit(&mut self, block: &ir::Block) {
        match block.exit {
            Exit::Jump(target, ref args) => {
                // A loop may run for long, so what is dead before it should not stay alive all that time.
                if self.graph.loop_of[self.block].is_none()
                    && self.graph.loop_of[target].is_some_and(|around| self.kept[around].is_none())
                {
                    self.push(Action::Forget { registers: false }, &[]);
                }
                let args = args.iter().map(|&arg| self.passed(arg)).collect();
                self.current().jump_args = args;
                self.push(Action::Jump, &[]);
            }
            Exit::Branch(test, operands, _) => self.branch(test, operands),
            Exit::Table { index, ref rows, ref targets } => {
                let (index, rows) =
                    (self.passed(index), rows.iter().copied().chain([targets.len() as u32 - 1]));
                self.push(Action::Table(rows.collect()), &[Operand::reg_use(index)]);
            }
            Exit::Return(result) => {
                let operand = result.map(|value| self.in_first_register(value));
                self.push(Action::Return, operand.as_slice());
            }
            Exit::Throw(exception) => match block.handler {
                Some(handler) => {
                    let exception = self.read(exception);
                    self.emit(I::Pi, &[ZERO, exception], 0);
                    self.may_throw();
                    self.emit(I::MovP, &[Reg::Fixed(POINTER_SCRATCH), exception], 0);
                    self.push(Action::Jump, &[]);
                    self.link(handler);
                }
                None => {
                    let operand = self.in_first_register(exception);
                    self.push(Action::Throw, &[operand]);
                    self.may_throw();
                    self.push(Action::Stop, &[]);
                }
            },
            Exit::Unreachable => self.push(Action::Stop, &[]),
        }
        block.exit.targets().iter().for_each(|&target| self.link(target));
    }

    fn branch(&mut self, test: Test, [left, right]: [Value; 2]) {
        let (with_register, with_number) = match (self.function.nodes[left].kind, test) {
            (Some(Kind::Reference), _) => (I::BeqP, None),
            (Some(Kind::Wide), Test::Equal) => (I::BeqL, None),
            (Some(Kind::Wide), _) => (I::BltL, None),
            (_, Test::Equal) => (I::Beq, Some(I::Beqi)),
            (_, Test::Less) => (I::Blt, Some(I::Blti)),
            (_, Test::Below) => (I::Bltu, Some(I::Bltui)),
        };
        let left = self.read(left);
        // A comparison with d0 reaches further than one with a number.
        let (instruction, mask, operands) = match with_number.zip(self.function.number(right)) {
            Some((op, number)) if number != 0 && code::fits(op, number) => {
                Self::bind(op, &[left], number as i32)
            }
            _ => Self::bind(with_register, &[left, self.read(right)], 0),
        };
        self.push(Action::Branch(instruction, mask), &operands);
    }
}
