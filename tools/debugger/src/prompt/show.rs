//! Values, objects and places as text.

use tagfree_asm::Line;
use tagfree_emu::inspect::{Collector, Kind, Object};

use super::describe;
use super::{CommandError, Result};
use crate::expression::{Type, Value};
use crate::frames::Frame;
use crate::program::Program;
use crate::program::classes::{Shape, Variable};
use crate::view::View;

/// How much of a string or an array is shown.
const MAX_CHARACTERS: usize = 200;
const MAX_ELEMENTS: u32 = 100;

pub fn kind_name(kind: Kind) -> &'static str {
    match kind {
        Kind::Constant => "constant",
        Kind::Static => "static",
        Kind::Stack => "stack",
        Kind::Dynamic => "dynamic",
        Kind::Uninitialised => "uninitialised",
    }
}

pub fn micro_instruction(collector: &Collector) -> String {
    let Collector { program, pc, .. } = *collector;
    format!("=> microcode {}:  {}", program.locate(pc), program.display(pc))
}

fn quoted(text: &str) -> String {
    let shown: String = text.chars().take(MAX_CHARACTERS).collect();
    format!("{shown:?}{}", if shown.len() < text.len() { "..." } else { "" })
}

impl Program<'_> {
    /// An address with the symbol that it lies in, as `0x10040 <sum+4>`.
    pub fn address(&self, pc: u32) -> String {
        match self.symbols.at(pc) {
            Some(symbol) if symbol.address == pc => format!("{pc:#x} <{}>", symbol.name),
            Some(symbol) => format!("{pc:#x} <{}+{}>", symbol.name, pc - symbol.address),
            None => format!("{pc:#x}"),
        }
    }
}

impl View<'_, '_> {
    /// A value in few words.
    pub fn brief(&self, value: &Value) -> String {
        match *value {
            Value::Integer(number) => number.to_string(),
            Value::Address(address) if self.program.unwinder.contains(address) => {
                self.program.address(address)
            }
            Value::Address(address) => format!("{address:#x}"),
            Value::Boolean(truth) => truth.to_string(),
            Value::Single(number) => format!("{number:?}"),
            Value::Double(number) => format!("{number:?}"),
            Value::Text(ref text) => quoted(text),
            Value::Character(code) => {
                char::from_u32(code).map_or(code.to_string(), |letter| format!("{code} {letter:?}"))
            }
            Value::Pointer(pointer) => {
                self.machine.object(pointer).map_or("null".into(), |object| self.title(&object))
            }
        }
    }

    /// A value, with the fields or elements of a Java object.
    pub fn full(&self, value: &Value) -> String {
        let (brief, &Value::Pointer(pointer)) = (self.brief(value), value) else { return self.brief(value) };
        let Some(object) = self.machine.object(pointer).filter(|object| self.string(object, 0).is_none())
        else {
            return brief;
        };
        let parts: Vec<_> = match self.shape(&object) {
            None => return brief,
            Some(Shape::Instance(_)) => {
                let fields = self.fields(&object).into_iter();
                fields.map(|(field, value)| format!("{} = {}", field.name, self.brief(&value))).collect()
            }
            Some(Shape::Array(.., kind)) => {
                let elements = (0..MAX_ELEMENTS).map_while(|index| self.element(&object, kind, index));
                let more = (Self::length(&object, kind) > MAX_ELEMENTS).then(|| "...".into());
                elements.map(|element| self.brief(&self.read(&element))).chain(more).collect()
            }
        };
        format!("{brief} {{{}}}", parts.join(", "))
    }

    /// A value in the form that a letter asks for, as in `print/x`.
    pub fn formatted(&self, value: &Value, format: &str) -> Result<String> {
        let integer = || match *value {
            Value::Pointer(pointer) => Ok(pointer.into()),
            Value::Single(number) => Ok(number.to_bits().into()),
            Value::Double(number) => Ok(number.to_bits().into()),
            _ => value.integer(),
        };
        // A negative number is shown as a register would hold it.
        let bits = || {
            integer().map(|number| match number {
                0.. => number as u128,
                _ if i32::try_from(number).is_ok() => (number as u32).into(),
                _ => (number as u64).into(),
            })
        };
        Ok(match format.to_ascii_lowercase().as_str() {
            "" => self.full(value),
            "d" => integer()?.to_string(),
            "u" => bits()?.to_string(),
            "x" => format!("{:#x}", bits()?),
            "o" => format!("{:#o}", bits()?),
            "t" => format!("{:#b}", bits()?),
            "c" => self.brief(&Value::Character(bits()? as u32)),
            "a" => self.brief(&Value::Address(bits()? as u32)),
            "f" if value.is_floating() => self.brief(value),
            "f" if bits()? <= u32::MAX.into() => self.brief(&Type::Float.decode(bits()? as u64)),
            "f" => self.brief(&Type::Double.decode(bits()? as u64)),
            "s" => {
                let object = self.object(value, "the object")?;
                let raw = || String::from_utf8_lossy(&self.bytes(&object, 0, usize::MAX)).into();
                format!("{:?}", self.string(&object, usize::MAX).unwrap_or_else(raw))
            }
            _ => {
                return Err(CommandError::Usage(format!(
                    "there is no format /{format}; the formats are /d /u /x /o /t /c /a /f and /s"
                )));
            }
        })
    }

    /// An object's Java class, or else its shape.
    pub fn class_name(&self, object: &Object) -> String {
        match self.shape(object) {
            Some(Shape::Instance(class)) => self.program.classes.by_id[&class].name.into(),
            Some(Shape::Array(name, dimensions, _)) => name + &"[]".repeat(dimensions as usize),
            None if self.statics().as_ref() == Some(object) => "the static fields".into(),
            None => format!("π = {}, δ = {}", object.pi, object.delta),
        }
    }

    /// An object in few words.
    pub fn title(&self, object: &Object) -> String {
        let (address, class) = (object.address, self.class_name(object));
        let name = self.program.symbols.starting_at(address).map(|symbol| format!(" <{}>", symbol.name));
        match (self.string(object, MAX_CHARACTERS + 1), self.shape(object)) {
            (Some(text), _) => quoted(&text),
            (_, Some(Shape::Instance(_))) => format!("{class} {address:#x}"),
            (_, Some(Shape::Array(.., kind))) => {
                format!(
                    "{} {address:#x}",
                    class.replacen("[]", &format!("[{}]", Self::length(object, kind)), 1)
                )
            }
            _ if object.kind == Kind::Dynamic => format!("{address:#x} ({class})"),
            _ => format!("{address:#x}{} ({}, {class})", name.unwrap_or_default(), kind_name(object.kind)),
        }
    }

    /// How an expression would reach one of an object's pointers.
    pub fn pointer_name(&self, object: &Object, index: u32) -> String {
        let classes = &self.program.classes;
        let is_it = |field: &&Variable| field.kind == Type::Pointer && field.position == index;
        let name = match self.shape(object) {
            Some(Shape::Instance(class)) => {
                classes.fields(class).into_iter().find(is_it).map(|field| format!(".{}", field.name))
            }
            None if self.statics().as_ref() == Some(object) => classes
                .by_id
                .values()
                .find_map(|class| Some(format!("{}.{}", class.name, class.statics.iter().find(is_it)?.name))),
            _ => None,
        };
        name.unwrap_or_else(|| format!("[{index}]"))
    }

    /// A frame's function and line.
    pub fn frame_title(&self, frame: &Frame) -> String {
        let place = frame.level.line.map_or(format!("{:#x}", frame.activation.pc), |line| line.to_string());
        let is_innermost = frame.inlining + 1 == self.program.levels(frame.activation.pc).len();
        let notes = [
            (frame.inlining > 0, " (inlined)"),
            (frame.activation.is_interrupted && is_innermost, " (interrupted)"),
        ];
        let notes: String = notes.into_iter().filter_map(|(holds, note)| holds.then_some(note)).collect();
        format!("{} at {place}{notes}", frame.level.function)
    }

    /// `None` if the file or the line is missing.
    pub fn source_line(&self, Line { file, number }: Line) -> Option<String> {
        let source = self.program.sources.get(file)?;
        Some(format!("{number:<4} {}", source.line(number as usize)?).trim_end().into())
    }

    /// An instruction's address, with an arrow if it is the core's next, and its text.
    pub fn instruction(&self, pc: u32) -> [String; 2] {
        let arrow = if pc == self.machine.core(self.core).pc { "=>" } else { "  " };
        [format!("{arrow} {}:", self.program.address(pc)), describe::instruction(self.program.executable, pc)]
    }
}
