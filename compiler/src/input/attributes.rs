//! The attributes of a class file that say how a class or a member was declared, with their constants looked up.

use std::borrow::Cow;

use super::{Access, Attributes, ClassFile, Entry, Reader};
use crate::Error;

/// Reading an annotation recurses once for each level of its values.
const MAX_ANNOTATION_DEPTH: usize = 64;

/// How a nested class was declared.
#[derive(Debug, Hash)]
pub(crate) struct Nested<'a> {
    pub access: Access,
    /// The class that it is a member of. A local or anonymous class has none.
    pub outer: Option<Cow<'a, str>>,
    /// Its simple name. An anonymous class has none.
    pub name: Option<Cow<'a, str>>,
}

#[derive(Debug, Hash)]
pub(crate) struct Annotation<'a> {
    /// The descriptor of its interface.
    pub descriptor: Cow<'a, str>,
    pub elements: Vec<(Cow<'a, str>, ElementValue<'a>)>,
}

/// The value of an annotation's element.
#[derive(Debug, Hash)]
pub(crate) enum ElementValue<'a> {
    /// The descriptor of a primitive type, and a constant of it.
    Primitive(char, Entry<'a>),
    String(Vec<u16>),
    /// The descriptor of the enum, and the name of the constant.
    Enum(Cow<'a, str>, Cow<'a, str>),
    /// A descriptor, or `V`.
    Class(Cow<'a, str>),
    Annotation(Annotation<'a>),
    Array(Vec<ElementValue<'a>>),
}

/// A component of a record class.
pub(crate) struct Component<'a> {
    pub name: Cow<'a, str>,
    pub descriptor: Cow<'a, str>,
    pub attributes: Attributes,
}

/// How long an annotation is kept.
#[derive(Clone, Copy)]
pub(crate) enum Retention {
    /// Only in the class file.
    Class,
    /// For reflection too.
    Runtime,
}

impl ClassFile {
    /// As `C.java`.
    pub fn source_file(&self) -> Result<Option<Cow<'_, str>>, Error> {
        self.read(&self.attributes, "SourceFile", |reader| self.text(reader.u16()?))
    }

    /// `None` for a class at the top level.
    pub fn nested(&self) -> Result<Option<Nested<'_>>, Error> {
        let mut own = None;
        // The other entries only tell which nested classes the code happens to use.
        self.read_list(&self.attributes, "InnerClasses", |reader| {
            let (inner, outer, name, flags) = (reader.u16()?, reader.u16()?, reader.u16()?, reader.u16()?);
            if self.class_name(inner)? == self.name {
                let name = (name != 0).then(|| self.text(name)).transpose()?;
                own = Some(Nested { access: Access(flags), outer: self.optional_class_name(outer)?, name });
            }
            Ok(())
        })?;
        Ok(own)
    }

    /// For a local or anonymous class, the class whose code declares it.
    pub fn enclosing_class(&self) -> Result<Option<Cow<'_, str>>, Error> {
        self.read(&self.attributes, "EnclosingMethod", |reader| self.class_name(reader.u16()?))
    }

    /// The class that it claims to share its private members with.
    pub fn nest_host(&self) -> Result<Option<Cow<'_, str>>, Error> {
        const FIRST_RELEASE: u16 = 11;
        let host = self.read(&self.attributes, "NestHost", |reader| self.class_name(reader.u16()?))?;
        Ok(host.filter(|_| self.release() >= FIRST_RELEASE))
    }

    /// The classes that may claim it as their nest's host.
    pub fn nest_members(&self) -> Result<Vec<Cow<'_, str>>, Error> {
        self.read_list(&self.attributes, "NestMembers", |reader| self.class_name(reader.u16()?))
    }

    /// The subclasses that a sealed class allows.
    pub fn permitted_subclasses(&self) -> Result<Vec<Cow<'_, str>>, Error> {
        self.read_list(&self.attributes, "PermittedSubclasses", |reader| self.class_name(reader.u16()?))
    }

    pub fn record_components(&self) -> Result<Vec<Component<'_>>, Error> {
        self.read_list(&self.attributes, "Record", |reader| {
            let (name, descriptor) = (self.text(reader.u16()?)?, self.descriptor(reader.u16()?, false)?);
            Ok(Component { name, descriptor, attributes: reader.attributes()? })
        })
    }

    /// The generic type of a class, a member or a component.
    pub fn signature(&self, of: &Attributes) -> Result<Option<Cow<'_, str>>, Error> {
        self.read(of, "Signature", |reader| self.text(reader.u16()?))
    }

    /// The value of a field that is a constant.
    pub fn constant_value(&self, field: &Attributes) -> Result<Option<Entry<'_>>, Error> {
        self.read(field, "ConstantValue", |reader| self.entry(reader.u16()?))
    }

    /// The classes in a method's `throws` clause.
    pub fn exceptions(&self, method: &Attributes) -> Result<Vec<Cow<'_, str>>, Error> {
        self.read_list(method, "Exceptions", |reader| self.class_name(reader.u16()?))
    }

    pub fn annotations(&self, of: &Attributes, retention: Retention) -> Result<Vec<Annotation<'_>>, Error> {
        let name = match retention {
            Retention::Class => "RuntimeInvisibleAnnotations",
            Retention::Runtime => "RuntimeVisibleAnnotations",
        };
        self.read_list(of, name, |reader| self.annotation(reader, 0))
    }

    /// The default of a method of an annotation interface.
    pub fn annotation_default(&self, method: &Attributes) -> Result<Option<ElementValue<'_>>, Error> {
        self.read(method, "AnnotationDefault", |reader| self.element_value(reader, 0))
    }

    fn annotation(&self, reader: &mut Reader, depth: usize) -> Result<Annotation<'_>, Error> {
        let descriptor = self.text(reader.u16()?)?;
        let elements =
            reader.list(|reader| Ok((self.text(reader.u16()?)?, self.element_value(reader, depth)?)))?;
        Ok(Annotation { descriptor, elements })
    }

    fn element_value(&self, reader: &mut Reader, depth: usize) -> Result<ElementValue<'_>, Error> {
        if depth == MAX_ANNOTATION_DEPTH {
            return Err(self.corrupt("an annotation is nested too deeply"));
        }
        Ok(match char::from(reader.u8()?) {
            kind @ ('Z' | 'B' | 'C' | 'S' | 'I' | 'F' | 'J' | 'D') => {
                ElementValue::Primitive(kind, self.entry(reader.u16()?)?)
            }
            's' => ElementValue::String(self.units(reader.u16()?)?),
            'e' => ElementValue::Enum(self.text(reader.u16()?)?, self.text(reader.u16()?)?),
            'c' => ElementValue::Class(self.text(reader.u16()?)?),
            '@' => ElementValue::Annotation(self.annotation(reader, depth + 1)?),
            '[' => ElementValue::Array(reader.list(|reader| self.element_value(reader, depth + 1))?),
            _ => return Err(self.corrupt("an annotation has a value of no known kind")),
        })
    }

    fn read<T>(
        &self,
        among: &Attributes,
        name: &str,
        contents: impl FnOnce(&mut Reader) -> Result<T, Error>,
    ) -> Result<Option<T>, Error> {
        self.attribute(among, name).map(|mut reader| contents(&mut reader)).transpose()
    }

    /// The list is empty if the attribute is absent.
    fn read_list<T>(
        &self,
        among: &Attributes,
        name: &str,
        item: impl FnMut(&mut Reader) -> Result<T, Error>,
    ) -> Result<Vec<T>, Error> {
        Ok(self.read(among, name, |reader| reader.list(item))?.unwrap_or_default())
    }
}
