//! The calling convention.

use regalloc2::{Operand, VReg};
use tagfree_abi::object::HEADER_BYTES;
use tagfree_abi::registers::EXTRA_ARGUMENTS;
use tagfree_isa::{File, Op as I};

use super::{Action, Lowering, Reg, physical};
use crate::back::code::{self};
use crate::back::tables;
use crate::input::descriptor::Kind;
use crate::ir::{Op, Value};
use crate::layout::Size;
use crate::world::MethodId;

#[derive(Clone, Copy)]
enum Passing {
    Register(File, u8),
    /// At this index or offset in the object of extra arguments.
    Extra(Kind, u32),
}

/// The instructions that load and store an extra argument.
fn accesses(kind: Kind) -> (I, I) {
    match kind {
        Kind::Narrow => (I::Lw, I::Sw),
        Kind::Wide => (I::Ld, I::Sd),
        Kind::Reference => (I::Lp, I::Sp),
    }
}

fn first_register(kind: Option<Kind>) -> regalloc2::PReg {
    let file = code::file(kind.unwrap_or(Kind::Narrow));
    physical(file, *code::argument_registers(file).start())
}

impl Lowering<'_> {
    /// How each argument is passed, and the size of the object for the extra ones, if there are any.
    fn convention(&self, method: MethodId) -> (Vec<Passing>, Option<Size>) {
        let mut free = [Kind::Narrow, Kind::Wide, Kind::Reference]
            .map(|kind| code::argument_registers(code::file(kind)));
        let mut extra = None;
        let pass = |kind: Kind| match free[kind as usize].next() {
            Some(number) => Passing::Register(code::file(kind), number),
            None => {
                let size = extra.get_or_insert(Size { pointers: 0, bytes: HEADER_BYTES });
                let (used, step) =
                    if kind == Kind::Reference { (&mut size.pointers, 1) } else { (&mut size.bytes, 8) };
                *used += step;
                Passing::Extra(kind, *used - step)
            }
        };
        (self.optimiser.world[method].arguments().map(pass).collect(), extra)
    }

    pub(super) fn in_first_register(&mut self, value: Value) -> Operand {
        Operand::reg_fixed_use(self.passed(value), first_register(self.function.nodes[value].kind))
    }

    /// Defines the arguments among the nodes of the entry block.
    pub(super) fn enter(&mut self, entry: &[Value]) {
        let (passings, extra) = self.convention(self.function.method);
        let extra = extra.map(|_| self.temporary(Kind::Reference));
        let extra_operand =
            |object: VReg| Operand::reg_fixed_def(object, physical(File::Pointer, EXTRA_ARGUMENTS));
        let (mut operands, mut loads) = (Vec::from_iter(extra.map(extra_operand)), Vec::new());
        for &value in entry {
            if let Op::Argument(position) = self.function.nodes[value].op {
                match passings[usize::from(position)] {
                    Passing::Register(file, number) => {
                        operands.push(Operand::reg_fixed_def(self.home(value), physical(file, number)))
                    }
                    Passing::Extra(kind, offset) => loads.push((accesses(kind).0, self.home(value), offset)),
                }
            }
        }
        self.push(Action::Enter, &operands);
        for ((load, register, offset), object) in loads.into_iter().zip(extra.into_iter().cycle()) {
            self.emit(load, &[Reg::Virtual(register), Reg::Virtual(object)], offset as i32);
        }
    }

    pub(super) fn call(&mut self, value: Value, method: MethodId, is_virtual: bool) {
        let node = &self.function.nodes[value];
        let (passings, extra) = self.convention(method);
        let mut operands = Vec::new();
        if let Some(size) = extra {
            let object = self.temporary(Kind::Reference);
            self.allocate(object, size);
            for (&arg, &passing) in node.args.iter().zip(&passings) {
                if let Passing::Extra(kind, offset) = passing {
                    let arg = self.read(arg);
                    self.emit(accesses(kind).1, &[arg, Reg::Virtual(object)], offset as i32);
                }
            }
            operands.push(Operand::reg_fixed_use(object, physical(File::Pointer, EXTRA_ARGUMENTS)));
        }
        for (&arg, &passing) in node.args.iter().zip(&passings) {
            if let Passing::Register(file, number) = passing {
                operands.push(Operand::reg_fixed_use(self.passed(arg), physical(file, number)));
            }
        }
        if node.kind.is_some() && self.uses[value] > 0 {
            operands.push(Operand::reg_fixed_def(self.home(value), first_register(node.kind)));
        }
        if is_virtual {
            self.out.first_tags.entry(method).or_insert_with(|| tables::first_tag(self.optimiser, method));
        }
        self.push(if is_virtual { Action::CallVirtual(method) } else { Action::Call(method) }, &operands);
        self.may_throw();
        self.nearby.clear();
    }
}
