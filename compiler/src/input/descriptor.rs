//! Descriptors of fields and methods. All functions but the two tests take one that is known to be valid.

use std::ops::RangeInclusive;

use tagfree_abi::object::{PRIMITIVES, Primitive};

pub(crate) const MAIN: &str = "([Ljava/lang/String;)V";

/// The register file that holds a value.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) enum Kind {
    /// An `int` or anything smaller, or a `float`.
    Narrow,
    /// A `long` or a `double`.
    Wide,
    Reference,
}

impl Kind {
    /// The kind of a type, or none for `void`.
    pub fn of(descriptor: &str) -> Option<Self> {
        (descriptor != "V").then(|| Storage::of(descriptor).kind())
    }

    /// How many of bytecode's local variables a value takes.
    pub fn slots(self) -> u32 {
        if self == Self::Wide { 2 } else { 1 }
    }
}

/// How a field or an array element is kept in memory.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Storage {
    Byte,
    Char,
    Short,
    Word,
    Wide,
    Reference,
}

impl Storage {
    pub fn of(descriptor: &str) -> Self {
        match descriptor.as_bytes()[0] {
            b'Z' | b'B' => Self::Byte,
            b'C' => Self::Char,
            b'S' => Self::Short,
            b'I' | b'F' => Self::Word,
            b'J' | b'D' => Self::Wide,
            _ => Self::Reference,
        }
    }

    pub fn kind(self) -> Kind {
        match self {
            Self::Wide => Kind::Wide,
            Self::Reference => Kind::Reference,
            _ => Kind::Narrow,
        }
    }

    /// The logarithm of its size in bytes.
    pub fn shift(self) -> u8 {
        match self {
            Self::Byte => 0,
            Self::Char | Self::Short => 1,
            Self::Word | Self::Reference => 2,
            Self::Wide => 3,
        }
    }
}

pub(crate) fn primitive(descriptor: &str) -> Option<&'static Primitive> {
    PRIMITIVES.iter().find(|primitive| primitive.descriptor == descriptor)
}

pub(crate) fn dimensions(descriptor: &str) -> usize {
    descriptor.bytes().take_while(|&byte| byte == b'[').count()
}

/// Splits the field descriptor at the start of a text from the rest.
fn split(text: &str) -> Option<(&str, &str)> {
    const MAX_DIMENSIONS: usize = 255;
    let dimensions = dimensions(text);
    let end = match text.as_bytes().get(dimensions)? {
        b'L' => text.find(';').filter(|&end| end > dimensions + 1 && !text[dimensions..end].contains('['))?,
        b'Z' | b'B' | b'C' | b'S' | b'I' | b'F' | b'J' | b'D' => dimensions,
        _ => return None,
    };
    (dimensions <= MAX_DIMENSIONS).then(|| text.split_at(end + 1))
}

pub(crate) fn is_field(text: &str) -> bool {
    split(text).is_some_and(|(_, rest)| rest.is_empty())
}

pub(crate) fn is_method(text: &str) -> bool {
    text.starts_with('(')
        && after_parameters(text).strip_prefix(')').is_some_and(|result| result == "V" || is_field(result))
}

fn after_parameters(method: &str) -> &str {
    &method[1 + parameters(method).map(str::len).sum::<usize>()..]
}

pub(crate) fn parameters(method: &str) -> impl Iterator<Item = &str> {
    std::iter::successors(split(&method[1..]), |(_, rest)| split(rest)).map(|(parameter, _)| parameter)
}

pub(crate) fn result(method: &str) -> &str {
    &after_parameters(method)[1..]
}

/// The name by which the constant pool knows a reference type.
pub(crate) fn class_name(descriptor: &str) -> Option<&str> {
    match descriptor.strip_prefix('L') {
        Some(rest) => rest.strip_suffix(';'),
        None => descriptor.starts_with('[').then_some(descriptor),
    }
}

/// The reverse of [`class_name`].
pub(crate) fn of_class(name: &str) -> String {
    if name.starts_with('[') { name.to_owned() } else { format!("L{name};") }
}

/// A type as Java source spells it.
pub(crate) fn spelled(descriptor: &str) -> String {
    match (descriptor.strip_prefix('['), primitive(descriptor)) {
        (Some(component), _) => spelled(component) + "[]",
        (_, Some(primitive)) => primitive.name.to_owned(),
        _ => class_name(descriptor).unwrap_or(descriptor).replace('/', "."),
    }
}

fn spelled_call(name: &str, method: &str) -> String {
    format!("{name}({})", Vec::from_iter(parameters(method).map(spelled)).join(", "))
}

/// A method as Java source spells it, such as `java.lang.String.indexOf(int, int)`.
pub(crate) fn spelled_method(class: &str, name: &str, method: &str) -> String {
    format!("{}.{}", class.replace('/', "."), spelled_call(name, method))
}

/// A method as linkage errors give it, such as `'int java.lang.String.length()'`.
pub(crate) fn quoted_method(class: &str, name: &str, method: &str) -> String {
    format!("'{} {}'", spelled(result(method)), spelled_method(class, name, method))
}

/// A method's declaration, such as `int length()`.
pub(crate) fn spelled_declaration(name: &str, method: &str) -> String {
    format!("{} {}", spelled(result(method)), spelled_call(name, method))
}

/// The values of a type that is narrower than `int`.
pub(crate) fn small_range(descriptor: &str) -> Option<RangeInclusive<i32>> {
    Some(match descriptor {
        "Z" => 0..=1,
        "B" => i8::MIN.into()..=i8::MAX.into(),
        "C" => 0..=u16::MAX.into(),
        "S" => i16::MIN.into()..=i16::MAX.into(),
        _ => return None,
    })
}

/// What is left of an `int` once it is stored as a type.
pub(crate) fn narrowed(value: i32, descriptor: &str) -> i32 {
    small_range(descriptor).map_or(value, |range| {
        (value.wrapping_sub(*range.start()) & (range.end() - range.start())) + range.start()
    })
}
