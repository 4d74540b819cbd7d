//! The names of things in assembly text.

use std::fmt::{Display, Write};

use tagfree_abi::assembly::quoted;
use tagfree_abi::symbols;
use tagfree_isa::Instruction;

use crate::index::Id;
use crate::ir::{Object, Table};
use crate::world::{ClassId, MethodId, World};

/// A text in quotes, with UTF-16 units beyond printable ASCII escaped.
pub(super) fn quoted_units(units: impl Iterator<Item = u16>) -> String {
    let mut out = String::from('"');
    for unit in units {
        match u8::try_from(unit) {
            Ok(byte @ (b'"' | b'\\')) => out.extend(['\\', byte.into()]),
            Ok(byte @ b' '..=b'~') => out.push(byte.into()),
            _ => _ = write!(out, "\\u{unit:04x}"),
        }
    }
    out + "\""
}

/// An instruction with the name of its target or object. A barrier's branch has none, and gives a distance.
pub(super) fn instruction(instruction: &Instruction, name: Option<&str>) -> impl Display {
    instruction
        .display_with(0, move |target| Some(name.map_or_else(|| format!(". + {target}"), str::to_owned)))
}

/// The qualified name, and the descriptor too if the class has other methods of that name.
pub(super) fn method(world: &World, id: MethodId) -> String {
    let (method, class) = (&world[id], &world[world[id].class]);
    let is_overloaded = class.methods.iter().any(|&other| other != id && world[other].name == method.name);
    // No symbol can hold a zero, and a bracket would pass for the start of a descriptor.
    let own = method.name.replace('%', "%25").replace('(', "%28");
    let descriptor = if is_overloaded { &method.descriptor } else { "" };
    let name = format!("{}.{own}{descriptor}", class.java_name()).replace('\0', "%00");
    let is_plain = |byte: u8| byte.is_ascii_alphanumeric() || b"_.$".contains(&byte);
    if name.bytes().all(is_plain) && !name.starts_with(|first: char| first.is_ascii_digit()) {
        name
    } else {
        quoted(&name)
    }
}

pub(super) fn object(object: Object) -> String {
    let (kind, number) = match object {
        Object::String(string) => ("string", string.index()),
        Object::Characters(string) => ("chars", string.index()),
        Object::Class(class) => ("class", class.index()),
        Object::Singleton(class) => ("lambda", class.index()),
        Object::Address(method) => ("address", method.index()),
        Object::Membership(class) => ("members", class.index()),
        Object::Dispatch(method) => ("dispatch", method.index()),
        Object::Table(table) => {
            return match table {
                Table::Classes => "_classes",
                Table::Named => "_named_classes",
                Table::Literals => "_literals",
                Table::ResourceNames => "_resource_names",
                Table::ResourceContents => "_resources",
                Table::Functions => symbols::FUNCTIONS,
                Table::Lines => symbols::LINES,
                Table::MethodNames => symbols::METHOD_NAMES,
            }
            .to_owned();
        }
    };
    format!(".L{kind}{number}")
}

/// What a comment says of a constant object.
pub(super) fn description(world: &World, object: Object) -> Option<String> {
    const MAX_UNITS: usize = 40;
    Some(match object {
        Object::String(string) | Object::Characters(string) => {
            quoted_units(world.strings[string].iter().copied().take(MAX_UNITS))
        }
        Object::Class(class) | Object::Singleton(class) | Object::Membership(class) => {
            quoted(&world[class].java_name())
        }
        Object::Address(called) | Object::Dispatch(called) => method(world, called),
        Object::Table(_) => return None,
    })
}

/// The source file of a class, below the root of its packages.
pub(super) fn source_path(world: &World, class: ClassId) -> String {
    let class = &world[class];
    let path = match (class.source_file.as_deref(), class.package()) {
        (None | Some(""), _) => format!("{}.class", class.name),
        (Some(file), "") => file.to_owned(),
        (Some(file), package) => format!("{package}/{file}"),
    };
    path.replace('\0', "%00")
}
