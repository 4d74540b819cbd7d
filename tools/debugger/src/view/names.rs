//! From the names, members, indices and calls of an expression to places.

use tagfree_emu::inspect::{Kind, Object};
use tagfree_isa::{Control, PointerControl, Register};

use super::{ALIASES, SavedValue, Storage, View, micro_register, register_names};
use crate::error::{Error, Result, unknown};
use crate::expression::{Expression, Type, Value};
use crate::program::classes::Shape;

/// The ways to read a data area, as in `p3.word[8]`.
const DATA_TYPES: [(&str, Type); 6] = [
    ("byte", Type::UnsignedByte),
    ("half", Type::UnsignedShort),
    ("word", Type::Int),
    ("quad", Type::Long),
    ("float", Type::Float),
    ("double", Type::Double),
];

impl View<'_, '_> {
    pub(crate) fn locate(&self, expression: &Expression) -> Result<Storage> {
        match expression {
            Expression::Name(name) => self.name(name),
            Expression::Member(object, member) => match object.evaluate(self) {
                Ok(value) => self.member(
                    &value,
                    member,
                    &object.path().map_or("the object".into(), |path| format!("`{path}`")),
                ),
                Err(error) => expression.path().and_then(|path| self.global(&path)).unwrap_or(Err(error)),
            },
            Expression::Index(object, index) => self.index(object, index.evaluate(self)?.integer()?),
            Expression::Call(function, argument) => {
                self.call(function, &argument.evaluate(self)?).map(Storage::Value)
            }
            _ => expression.evaluate(self).map(Storage::Value),
        }
    }

    fn name(&self, name: &str) -> Result<Storage> {
        let micro = || micro_register(&self.machine.collector()?, name).map(Storage::Value);
        let found = self.is_in_microcode.then(micro).flatten().or_else(|| self.java_variable(name));
        if let Some(place) = found.or_else(|| self.machine_name(name)) {
            return Ok(place);
        }
        if let Some(saved) = self.saved(name) {
            return self
                .recall(saved)
                .map(Storage::Value)
                .ok_or_else(|| Error::NoValue(format!("the object of `{name}` does not exist now")));
        }
        self.global(name)
            .or_else(|| Some(Ok(self.control(name).or_else(micro)?)))
            .unwrap_or_else(|| Err(self.unknown_name(name)))
    }

    fn unknown_name(&self, name: &str) -> Error {
        let locals = self.locals();
        let is_optimised = self.program.is_java() && self.program.classes.locals.is_empty();
        let registers: Vec<_> = register_names().collect();
        let symbols = self.program.symbols.iter().map(|symbol| symbol.name.as_str());
        let known =
            locals.iter().map(|&(name, _)| name).chain(registers.iter().map(String::as_str)).chain(symbols);
        let error =
            unknown(if self.program.is_java() { "variable" } else { "register or symbol" }, name, known);
        if is_optimised { Error::Optimised(Box::new(error)) } else { error }
    }

    pub(crate) fn saved(&self, name: &str) -> Option<&SavedValue> {
        let printed = &self.variables.printed;
        match name.strip_prefix('$')? {
            "" => printed.last(),
            rest => rest
                .parse::<usize>()
                .map_or(self.variables.named.get(name), |number| printed.get(number.checked_sub(1)?)),
        }
    }

    /// A register of the files, or a keyword.
    pub(crate) fn machine_name(&self, name: &str) -> Option<Storage> {
        let name = name.strip_prefix('$').unwrap_or(name).to_ascii_lowercase();
        let alias = ALIASES.iter().find(|(alias, _)| *alias == name).map(|&(_, register)| register);
        Some(match name.as_str() {
            "pc" => Storage::Pc,
            "null" => Storage::Value(Value::Pointer(0)),
            "true" | "false" => Storage::Value(Value::Boolean(name == "true")),
            _ => Storage::Register(alias.or(Register::from_name(&name))?),
        })
    }

    /// Any register by its name: of the core's files, a control register, or one of the coprocessor's.
    pub fn register(&self, name: &str) -> Result<Storage> {
        let micro = || micro_register(&self.machine.collector()?, name).map(Storage::Value);
        let found = self.machine_name(name).or_else(|| self.control(name)).or_else(micro);
        found.ok_or_else(|| {
            unknown("register", name, Vec::from_iter(register_names()).iter().map(String::as_str))
        })
    }

    /// A control register by its name.
    pub fn control(&self, name: &str) -> Option<Storage> {
        let name = name.strip_prefix('$').unwrap_or(name);
        Some(Storage::Value(match Control::from_name(name) {
            Some(
                control
                @ (Control::Core | Control::Cores | Control::Cause | Control::Detail | Control::Timer),
            ) => Type::Int.decode(self.machine.control(self.core, control).into()),
            Some(control) => Value::Address(self.machine.control(self.core, control)),
            None => {
                let pointer = self.machine.pointer_control(self.core, PointerControl::from_name(name)?);
                Value::Pointer(self.machine.follow(pointer))
            }
        }))
    }

    /// A static field with its class, or a symbol.
    fn global(&self, path: &str) -> Option<Result<Storage>> {
        let class =
            path.rsplit_once('.').and_then(|(class, name)| Some((self.program.classes.named(class)?, name)));
        if let Some(place) = class.and_then(|(class, name)| self.static_field(class, name)) {
            return Some(Ok(place));
        }
        let Some(symbol) = self.program.symbols.named(path) else {
            let (class, name) = class?;
            return Some(Err(match self.program.classes.static_field(class, name) {
                Some(_) => Error::NoValue("the program has not made its static fields yet".into()),
                None => Error::NoValue(format!("the program uses no static field `{path}`")),
            }));
        };
        Some(Ok(Storage::Value(match symbol.kind {
            tagfree_asm::SymbolKind::Number => Type::Int.decode(symbol.address.into()),
            tagfree_asm::SymbolKind::Object if self.machine.is_object(symbol.address) => {
                Value::Pointer(symbol.address)
            }
            _ => Value::Address(symbol.address),
        })))
    }

    /// Whether a path could mean anything anywhere in the program.
    pub(crate) fn could_know(&self, path: &str) -> Result<()> {
        let first = path.split('.').next().unwrap_or(path);
        let mut prefixes = path.match_indices('.').map(|(end, _)| &path[..end]).chain([path]);
        let is_known = prefixes
            .any(|prefix| self.global(prefix).is_some() || self.program.classes.named(prefix).is_some())
            || self
                .program
                .classes
                .variable_names(true)
                .any(|own| own.strip_prefix("val$").unwrap_or(own) == first)
            || self.saved(first).is_some();
        if is_known { Ok(()) } else { self.name(first).map(drop) }
    }

    fn member(&self, value: &Value, member: &str, what: &str) -> Result<Storage> {
        let pointer =
            value.pointer().map_err(|cause| Error::Type(format!("cannot take `.{member}`: {cause}")))?;
        let field =
            self.machine.object(pointer).and_then(|object| self.named_field(&object, |own| own == member));
        if let Some(place) = field {
            return Ok(place);
        }
        if member.eq_ignore_ascii_case("address") {
            return Ok(Storage::Value(Value::Address(pointer)));
        }
        let object = self.object(value, what)?;
        let number = match (member.to_lowercase().as_str(), self.shape(&object)) {
            ("pi" | "π", _) => object.pi,
            ("delta" | "δ", _) => object.delta,
            ("length", Some(Shape::Array(.., element))) => Self::length(&object, element),
            (member, _) if DATA_TYPES.iter().any(|&(name, _)| name == member) => {
                return Err(Error::Syntax(format!("`.{member}` needs an offset, as in `.{member}[0]`")));
            }
            (_, Some(Shape::Instance(class))) => {
                let fields = self.program.classes.fields(class);
                return self
                    .static_field(class, member)
                    .ok_or_else(|| unknown("field", member, fields.iter().map(|field| field.name)));
            }
            _ => {
                return Err(Error::Type(format!(
                    "{what} has no `.{member}`; it has `.pi`, `.delta`, `.address`, `[0]`, `.word[0]` and \
                     the like"
                )));
            }
        };
        Ok(Storage::Value(Value::Integer(number.into())))
    }

    fn index(&self, base: &Expression, index: i128) -> Result<Storage> {
        let position = u32::try_from(index).ok();
        if let Expression::Member(owner, member) = base
            && let Some(&(_, kind)) = DATA_TYPES.iter().find(|(name, _)| name.eq_ignore_ascii_case(member))
            && self.locate(base).is_err()
        {
            let object = self.readable(owner)?;
            let place = position
                .and_then(|offset| object.data(offset, kind.width()))
                .map(|cell| Storage::Cell(cell, kind));
            return place.ok_or_else(|| {
                Error::NoValue(format!(
                    "a {member} at {index} is outside the data area, as δ = {}",
                    object.delta
                ))
            });
        }
        let object = self.readable(base)?;
        let (kind, limit) = match self.shape(&object) {
            Some(Shape::Array(.., element)) => {
                (element, format!("the length is {}", Self::length(&object, element)))
            }
            _ => (Type::Pointer, format!("π = {}", object.pi)),
        };
        let place = position.and_then(|position| self.element(&object, kind, position));
        place.ok_or_else(|| Error::NoValue(format!("index {index} is out of bounds, as {limit}")))
    }

    fn readable(&self, expression: &Expression) -> Result<Object> {
        let what = expression.path().map_or("the object".into(), |path| format!("`{path}`"));
        let object = self.object(&expression.evaluate(self)?, &what)?;
        if object.kind == Kind::Uninitialised {
            return Err(Error::NoValue(format!("{what} is uninitialised")));
        }
        Ok(object)
    }

    fn call(&self, function: &str, argument: &Value) -> Result<Value> {
        match function.to_lowercase().as_str() {
            "object" => self.pointer_to(argument).map(Value::Pointer),
            "float" => Ok(Type::Float.decode(Type::Int.encode(argument)?)),
            "double" => Ok(Type::Double.decode(Type::Long.encode(argument)?)),
            "unsigned" => Ok(Value::Integer((Type::Int.encode(argument)? as u32).into())),
            "pi" | "delta" => Ok(self.read(&self.member(argument, function, "the object")?)),
            _ => Err(unknown("function", function, ["object", "float", "double", "unsigned", "pi", "delta"])),
        }
    }
}
