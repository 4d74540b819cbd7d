//! What the Java compiler tells a debugger: classes, fields, methods and local variables.
//!
//! The records of the debug information are gathered here into tables to look things up in.

use std::collections::BTreeMap;
use std::ops::Range;

use tagfree_abi::debug_info::{self, Record};
use tagfree_abi::object;

use crate::expression::Type;

/// A field, or a local variable.
pub struct Variable<'a> {
    /// Its name.
    pub name: &'a str,
    /// How its bits are read.
    pub kind: Type,
    /// The index of a reference or the offset of a primitive. For a local, how far it is below the stack's
    /// top.
    pub position: u32,
}

pub struct Class<'a> {
    pub name: &'a str,
    superclass: u32,
    pub source: &'a str,
    pub is_library: bool,
    fields: Vec<Variable<'a>>,
    pub statics: Vec<Variable<'a>>,
}

pub struct Method {
    /// The first instruction at which the arguments have their places.
    pub body: u32,
    pub result: Option<Type>,
}

/// What a class word says of an object.
pub enum Shape {
    /// An instance of the class with this id.
    Instance(u32),
    /// The name of the innermost element type, the dimensions, and the type of an element.
    Array(String, u32, Type),
}

#[derive(Default)]
pub struct Classes<'a> {
    pub by_id: BTreeMap<u32, Class<'a>>,
    /// By address.
    pub methods: BTreeMap<u32, Method>,
    /// Each with the addresses at which it has its place, in the order of the functions.
    pub locals: Vec<(Range<u32>, Variable<'a>)>,
}

impl Class<'_> {
    /// Whether a user could mean it by a name, which may lack the package and have `.` for `$`.
    pub fn is_called(&self, name: &str) -> bool {
        let is_separator = |letter| matches!(letter, '.' | '$');
        let mut parts = self.name.rsplit(is_separator);
        name.rsplit(is_separator).all(|part| parts.next() == Some(part))
    }
}

impl<'a> Classes<'a> {
    /// `base` is the address of the compiled code.
    pub fn parse(section: &'a [u8], base: u32) -> Result<Self, debug_info::Error> {
        let (mut classes, mut last) = (Self::default(), 0);
        for record in debug_info::read(section)? {
            classes.add(record, base, &mut last).ok_or(debug_info::Error::Damaged)?;
        }
        Ok(classes)
    }

    fn add(&mut self, record: Record<'a>, base: u32, last_class: &mut u32) -> Option<()> {
        let variable = |debug_info::Variable { name, descriptor, position }| {
            Some(Variable { name, kind: Type::of_descriptor(descriptor)?, position })
        };
        let address = |offset| base.checked_add(offset);
        match record {
            Record::Class { id, name, superclass, source, is_library } => {
                self.by_id.insert(
                    id,
                    Class { name, superclass, source, is_library, fields: vec![], statics: vec![] },
                );
                *last_class = id;
            }
            Record::Field(field) => self.by_id.get_mut(last_class)?.fields.push(variable(field)?),
            Record::Static(field) => self.by_id.get_mut(last_class)?.statics.push(variable(field)?),
            Record::Method { start, body, descriptor } => {
                let result = Type::of_descriptor(descriptor.rsplit(')').next()?);
                self.methods.insert(address(start)?, Method { body: address(body)?, result });
            }
            Record::Local(local, code) => {
                self.locals.push((address(code.start)?..address(code.end)?, variable(local)?))
            }
        }
        Some(())
    }

    /// A class, and then its superclasses.
    pub fn ancestry(&self, id: u32) -> impl Iterator<Item = &Class<'a>> {
        let classes = std::iter::successors(self.by_id.get(&id), |class| self.by_id.get(&class.superclass));
        // A damaged table could have a circle.
        classes.take(self.by_id.len())
    }

    /// The fields of an instance, a superclass's first.
    pub fn fields(&self, id: u32) -> Vec<&Variable<'a>> {
        let classes: Vec<_> = self.ancestry(id).collect();
        classes.into_iter().rev().flat_map(|class| &class.fields).collect()
    }

    /// The class that a name means. The program's own come before the library's.
    pub fn named(&self, name: &str) -> Option<u32> {
        let matches = self.by_id.iter().filter(|(_, class)| class.is_called(name));
        matches.min_by_key(|(_, class)| (class.name != name, class.is_library)).map(|(&id, _)| id)
    }

    /// A static field of a class, of its superclasses, or of a class that it is nested in.
    pub fn static_field(&self, id: u32, name: &str) -> Option<&Variable<'a>> {
        let own = self.ancestry(id).flat_map(|class| &class.statics).find(|field| field.name == name);
        own.or_else(|| {
            let (outer, _) = self.by_id.get(&id)?.name.rsplit_once('$')?;
            self.static_field(*self.by_id.iter().find(|(_, class)| class.name == outer)?.0, name)
        })
    }

    /// The method whose own code holds an address, and where it starts.
    pub fn method_at(&self, pc: u32) -> Option<(u32, &Method)> {
        self.methods.range(..=pc).next_back().map(|(&start, method)| (start, method))
    }

    pub fn locals_at(&self, pc: u32) -> impl Iterator<Item = &Variable<'a>> {
        let start = self.method_at(pc).map_or(0, |(start, _)| start);
        let end = self.methods.range(start + 1..).next().map_or(u32::MAX, |(&end, _)| end);
        let own = self.locals[self.locals.partition_point(|(scope, _)| scope.start < start)..].iter();
        let own = own.take_while(move |(scope, _)| scope.start < end);
        own.filter(move |(scope, _)| scope.contains(&pc)).map(|(_, local)| local)
    }

    /// The names of all fields and locals. `library` includes the library's.
    pub fn variable_names(&self, library: bool) -> impl Iterator<Item = &'a str> {
        let classes = self.by_id.values().filter(move |class| library || !class.is_library);
        let fields = classes.flat_map(|class| class.fields.iter().chain(&class.statics));
        fields.chain(self.locals.iter().map(|(_, local)| local)).map(|variable| variable.name)
    }

    pub fn shape(&self, class_word: u32) -> Option<Shape> {
        let (tag, element) = object::split_class_word(class_word);
        let (&object, _) = self.by_id.iter().find(|(_, class)| class.name == "java.lang.Object")?;
        if tag >= object {
            return (element == 0 && self.by_id.contains_key(&tag)).then_some(Shape::Instance(tag));
        }
        let primitive =
            object::primitive(element).and_then(|it| Some((it.name, Type::of_descriptor(it.descriptor)?)));
        let (name, kind) = match primitive {
            Some(primitive) => primitive,
            None => (self.by_id.get(if element == 0 { &object } else { &element })?.name, Type::Pointer),
        };
        Some(Shape::Array(name.into(), tag + 1, if tag == 0 { kind } else { Type::Pointer }))
    }
}
