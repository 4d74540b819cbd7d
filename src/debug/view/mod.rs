//! The machine as seen from one frame of one core.

mod java;
mod names;

use std::collections::HashMap;

use anyhow::{Context, Result};
use tagfree_emu::inspect::{Cell, Collector, Identity, Inspector, Object};
use tagfree_isa::{Control, File, PointerControl, Register};

use super::expression::{Expression, Scope, Type, Value};
use super::frames::{Frame, frames};
use super::program::Program;
use crate::run::trace;

const ALIASES: [(&str, Register); 2] = [("psix", Register::PSIX), ("dsix", Register::DSIX)];

/// A value that stays right when objects move.
#[derive(Clone)]
pub enum Kept {
    Plain(Value),
    Object(Identity),
}

#[derive(Default)]
pub struct Variables {
    /// `$1` and so on.
    pub printed: Vec<Kept>,
    /// The user's own, by their names with the `$`.
    pub named: HashMap<String, Kept>,
}

/// What an expression stands for.
pub enum Place {
    Value(Value),
    Register(Register),
    Pc,
    Cell(Cell, Type),
    /// A cell of the stack, which belongs to a method only for a while.
    Local(Cell, Type),
}

#[derive(Clone, Copy)]
pub struct View<'v, 'a> {
    pub program: &'v Program<'a>,
    pub machine: &'v Inspector<'a>,
    pub variables: &'v Variables,
    pub core: usize,
    pub frame: usize,
    /// Whether the coprocessor's registers come before all other names.
    pub is_in_microcode: bool,
}

pub fn register_names() -> impl Iterator<Item = String> {
    let controls =
        Control::ALL.iter().map(|it| it.name()).chain(PointerControl::ALL.iter().map(|it| it.name()));
    let others = controls.chain(ALIASES.map(|(name, _)| name)).chain(["pc"]);
    trace::registers().map(|register| register.to_string()).chain(others.map(String::from))
}

pub fn type_of(register: Register) -> Type {
    match register.file {
        File::Data => Type::Int,
        File::Pointer => Type::Pointer,
        File::Wide => Type::Long,
    }
}

pub fn micro_register(collector: &Collector, name: &str) -> Option<Value> {
    let name = name.strip_prefix('$').unwrap_or(name);
    let (register, _) = collector.program.registers().find(|(_, own)| own.eq_ignore_ascii_case(name))?;
    let value = collector.registers[register.index()];
    Some(if value < tagfree_isa::layout::CODE_BASE {
        Value::Integer(value.into())
    } else {
        Value::Address(value)
    })
}

impl<'v, 'a> View<'v, 'a> {
    pub fn new(
        program: &'v Program<'a>,
        machine: &'v Inspector<'a>,
        variables: &'v Variables,
        core: usize,
    ) -> Self {
        Self { program, machine, variables, core, frame: 0, is_in_microcode: false }
    }

    pub fn frames(&self) -> impl Iterator<Item = Frame<'a>> {
        frames(self.program, self.machine, self.core)
    }

    pub fn selected_frame(&self) -> Result<Frame<'a>> {
        self.frames().nth(self.frame).with_context(|| format!("core {} has not been started", self.core))
    }

    pub fn keep(&self, value: Value) -> Kept {
        match value {
            Value::Pointer(pointer @ 1..) => Kept::Object(self.machine.identify(pointer)),
            value => Kept::Plain(value),
        }
    }

    pub fn recall(&self, kept: &Kept) -> Option<Value> {
        match kept {
            Kept::Plain(value) => Some(value.clone()),
            Kept::Object(identity) => self.machine.find(*identity).map(Value::Pointer),
        }
    }

    pub fn read(&self, place: &Place) -> Value {
        match *place {
            Place::Value(ref value) => value.clone(),
            Place::Pc => Value::Address(self.machine.core(self.core).pc),
            Place::Cell(cell, kind) | Place::Local(cell, kind) => kind.decode(self.machine.read(cell)),
            Place::Register(register) => match type_of(register).decode(self.register_bits(register)) {
                Value::Pointer(pointer) => Value::Pointer(self.machine.follow(pointer)),
                value => value,
            },
        }
    }

    fn register_bits(&self, register: Register) -> u64 {
        self.machine.core(self.core).registers.get(register)
    }

    /// The object of an expression. `what` is said to be null if it is.
    pub fn object(&self, value: &Value, what: &str) -> Result<Object> {
        self.machine.object(value.pointer()?).with_context(|| format!("{what} is null"))
    }

    /// A pointer to the object at an address, which is checked.
    pub fn pointer_to(&self, value: &Value) -> Result<u32> {
        if let &Value::Pointer(pointer) = value {
            return Ok(pointer);
        }
        let number = value.integer()?;
        let address =
            u32::try_from(number).ok().filter(|&address| address == 0 || self.machine.is_object(address));
        Ok(self.machine.follow(address.with_context(|| format!("no object starts at {number:#x}"))?))
    }

    /// At most `limit` bytes of an object's data area, from an offset.
    pub fn bytes(&self, object: &Object, start: u32, limit: usize) -> Vec<u8> {
        (start..)
            .map_while(|offset| object.data(offset, 1))
            .take(limit)
            .map(|cell| self.machine.read(cell) as u8)
            .collect()
    }
}

impl Scope for View<'_, '_> {
    fn look_up(&self, expression: &Expression) -> Result<Value> {
        Ok(self.read(&self.locate(expression)?))
    }

    fn text(&self, pointer: u32) -> Option<String> {
        let object = self.machine.object(pointer)?;
        match self.program.is_java() {
            true => self.string(&object, usize::MAX),
            false => String::from_utf8(self.bytes(&object, 0, usize::MAX)).ok(),
        }
    }
}
