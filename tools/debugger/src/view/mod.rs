//! The machine as seen from one frame of one core.

mod java;
mod names;

use std::collections::HashMap;

use tagfree_emu::inspect::{Cell, Collector, Identity, Inspector, Object};
use tagfree_isa::{Control, File, PointerControl, Register};

use super::expression::{Expression, Scope, Type, Value};
use super::frames::{Frame, frames};
use super::program::Program;
use crate::error::{Error, Result};

const ALIASES: [(&str, Register); 2] = [("psix", Register::PSIX), ("dsix", Register::DSIX)];

/// A value that stays right when objects move.
#[derive(Clone)]
pub enum SavedValue {
    /// Anything but a pointer to an object.
    Plain(Value),
    /// An object, wherever it is.
    Object(Identity),
}

#[derive(Default)]
pub struct Variables {
    /// `$1` and so on.
    pub printed: Vec<SavedValue>,
    /// The user's own, by their names with the `$`.
    pub named: HashMap<String, SavedValue>,
}

/// What an expression stands for.
pub enum Storage {
    /// A value that is not stored anywhere, or cannot be changed.
    Value(Value),
    /// A register of the core.
    Register(Register),
    /// The core's program counter.
    Pc,
    /// A part of an object.
    Cell(Cell, Type),
    /// A cell of the stack, which belongs to a method only for a while.
    Local(Cell, Type),
}

/// The machine as seen from one frame of one core, which is what gives names their meaning.
#[derive(Clone, Copy)]
pub struct View<'v, 'a> {
    /// The program.
    pub program: &'v Program<'a>,
    /// The machine.
    pub machine: &'v Inspector<'a>,
    pub(crate) variables: &'v Variables,
    /// The core's number.
    pub core: usize,
    /// The frame's number, from 0 for the innermost.
    pub frame: usize,
    /// Whether the coprocessor's registers come before all other names.
    pub is_in_microcode: bool,
}

/// The registers of all three files.
pub fn all_registers() -> impl Iterator<Item = Register> {
    let of_file = |file| (0..Register::COUNT).map(move |number| Register { file, number });
    [File::Data, File::Pointer, File::Wide].into_iter().flat_map(of_file)
}

pub fn register_names() -> impl Iterator<Item = String> {
    let controls =
        Control::ALL.iter().map(|it| it.name()).chain(PointerControl::ALL.iter().map(|it| it.name()));
    let others = controls.chain(ALIASES.map(|(name, _)| name)).chain(["pc"]);
    all_registers().map(|register| register.to_string()).chain(others.map(String::from))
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
    pub(crate) fn new(
        program: &'v Program<'a>,
        machine: &'v Inspector<'a>,
        variables: &'v Variables,
        core: usize,
    ) -> Self {
        Self { program, machine, variables, core, frame: 0, is_in_microcode: false }
    }

    /// The core's frames, innermost first.
    pub fn frames(&self) -> impl Iterator<Item = Frame<'a>> {
        frames(self.program, self.machine, self.core)
    }

    /// The frame that it is seen from.
    pub fn selected_frame(&self) -> Result<Frame<'a>> {
        self.frames().nth(self.frame).ok_or(Error::CoreNotStarted(self.core))
    }

    /// Makes a value safe from the moving of objects.
    pub fn save(&self, value: Value) -> SavedValue {
        match value {
            Value::Pointer(pointer @ 1..) => SavedValue::Object(self.machine.identify(pointer)),
            value => SavedValue::Plain(value),
        }
    }

    /// A saved value as it is now. `None` while its object does not exist.
    pub fn recall(&self, saved: &SavedValue) -> Option<Value> {
        match saved {
            SavedValue::Plain(value) => Some(value.clone()),
            SavedValue::Object(identity) => self.machine.find(*identity).map(Value::Pointer),
        }
    }

    /// The value that is there now.
    pub fn read(&self, place: &Storage) -> Value {
        match *place {
            Storage::Value(ref value) => value.clone(),
            Storage::Pc => Value::Address(self.machine.core(self.core).pc),
            Storage::Cell(cell, kind) | Storage::Local(cell, kind) => kind.decode(self.machine.read(cell)),
            Storage::Register(register) => match type_of(register).decode(self.register_bits(register)) {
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
        self.machine.object(value.pointer()?).ok_or_else(|| Error::NoValue(format!("{what} is null")))
    }

    /// A pointer to the object at an address, which is checked.
    pub fn pointer_to(&self, value: &Value) -> Result<u32> {
        if let &Value::Pointer(pointer) = value {
            return Ok(pointer);
        }
        let number = value.integer()?;
        let address =
            u32::try_from(number).ok().filter(|&address| address == 0 || self.machine.is_object(address));
        Ok(self
            .machine
            .follow(address.ok_or_else(|| Error::NoValue(format!("no object starts at {number:#x}")))?))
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
