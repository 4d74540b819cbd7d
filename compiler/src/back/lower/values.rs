//! Gives each value a virtual register. A constant is made where it is needed, or kept for a loop.

use regalloc2::{Operand, VReg};
use tagfree_isa::Op as I;

use super::{Action, Inst, Lowering, Reg, ZERO, class};
use crate::back::code;
use crate::input::descriptor::Kind;
use crate::ir::{Constant, Value};

/// The most constants of one kind that a loop keeps in registers.
const MAX_LOOP_CONSTANTS: usize = 3;

impl Lowering<'_> {
    pub(super) fn temporary(&mut self, kind: Kind) -> VReg {
        self.out.registers += 1;
        VReg::new(self.out.registers - 1, class(code::file(kind)))
    }

    /// The register of a value that is not a constant.
    pub(super) fn home(&mut self, value: Value) -> VReg {
        self.registers[value].unwrap_or_else(|| {
            let register = self.temporary(self.function.nodes[value].kind.unwrap_or(Kind::Narrow));
            *self.registers[value].insert(register)
        })
    }

    fn make_constant(&mut self, constant: Constant) -> VReg {
        let register = self.temporary(constant.kind());
        match constant {
            Constant::Null => self.emit(I::MovP, &[Reg::Virtual(register), ZERO], 0),
            Constant::Object(object) => self.push(Action::Object(object), &[Operand::reg_def(register)]),
            _ => self
                .push(Action::Number(constant.number().unwrap_or_default()), &[Operand::reg_def(register)]),
        }
        register
    }

    /// A register with a value that is to be passed on. A constant gets one of its own, which saves a move.
    pub(super) fn passed(&mut self, value: Value) -> VReg {
        match self.function.constant_of(value) {
            Some(constant) => self.make_constant(constant),
            None => self.home(value),
        }
    }

    pub(super) fn read(&mut self, value: Value) -> Reg {
        match self.function.constant_of(value) {
            Some(constant) => self.constant(constant),
            None => Reg::Virtual(self.home(value)),
        }
    }

    pub(super) fn int(&mut self, number: u32) -> Reg {
        self.constant(Constant::Narrow(number as i32))
    }

    fn constant(&mut self, constant: Constant) -> Reg {
        if let Constant::Narrow(0) | Constant::Null = constant {
            return ZERO;
        }
        let register = self.nearby.get(&constant).copied().or_else(|| self.loop_constant(constant));
        let register = register.unwrap_or_else(|| self.make_constant(constant));
        // Making a constant object again costs no more than reloading it, and a long run of them would fill a
        // frame.
        if !matches!(constant, Constant::Object(_)) {
            self.nearby.insert(constant, register);
        }
        Reg::Virtual(register)
    }

    /// Makes a constant before the current loop, if that has a register to spare.
    fn loop_constant(&mut self, constant: Constant) -> Option<VReg> {
        let around = self.graph.loop_of[self.block]
            .filter(|_| self.optimiser.enabled && !self.graph.cold[self.block])?;
        let kept = self.kept[around].as_ref()?;
        if let Some(&(_, register)) = kept.iter().find(|&&(other, _)| other == constant) {
            return Some(register);
        }
        if kept.iter().filter(|(other, _)| other.kind() == constant.kind()).count() == MAX_LOOP_CONSTANTS {
            return None;
        }
        let preheader = self.graph.loops[around].preheader?;
        let register = self.make_constant(constant);
        let inst = Inst { site: self.function.blocks[preheader].exit_site, ..self.current().insts.pop()? };
        let insts = &mut self.out.blocks[self.spans[preheader].1].insts;
        insts.insert(insts.len() - 1, inst);
        self.kept[around].as_mut()?.push((constant, register));
        Some(register)
    }
}
