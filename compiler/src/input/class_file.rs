//! The class file format. Parsing only finds where things are; constants and code are read on demand, since
//! most methods of most classes are never reached.

use std::borrow::Cow;
use std::ops::Range;

use super::descriptor;
use crate::Error;

pub(super) const MAGIC: u32 = 0xCAFE_BABE;
/// A class file's major version is its Java release plus this.
const RELEASE_OFFSET: u16 = 44;
pub(super) const NEWEST_RELEASE: u16 = 17;

/// The access flags of a class or member.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct Access(pub u16);

impl Access {
    pub const PUBLIC: u16 = 0x1;
    pub const PRIVATE: u16 = 0x2;
    pub const PROTECTED: u16 = 0x4;
    pub const STATIC: u16 = 0x8;
    pub const FINAL: u16 = 0x10;
    pub const SYNCHRONIZED: u16 = 0x20;
    pub const VOLATILE: u16 = 0x40;
    pub const NATIVE: u16 = 0x100;
    pub const INTERFACE: u16 = 0x200;
    pub const ABSTRACT: u16 = 0x400;
    pub const SYNTHETIC: u16 = 0x1000;
    pub const ENUM: u16 = 0x4000;

    /// Whether any of the flags is set.
    pub fn has(self, flags: u16) -> bool {
        self.0 & flags != 0
    }
}

/// The name, as an index into the constant pool, and the bytes of each attribute.
#[derive(Clone, Debug, Default)]
pub(crate) struct Attributes(Vec<(u16, Range<usize>)>);

/// A field or method.
#[derive(Debug)]
pub(crate) struct Member {
    pub access: Access,
    pub name: u16,
    pub descriptor: u16,
    pub attributes: Attributes,
}

/// A reference to a field or method.
#[derive(Clone, Debug, Hash)]
pub(crate) struct MemberRef<'a> {
    pub class: Cow<'a, str>,
    pub name: Cow<'a, str>,
    pub descriptor: Cow<'a, str>,
    /// Whether it says that the class is an interface, as only a method's can.
    pub in_interface: bool,
}

/// A loadable entry of the constant pool.
#[derive(Debug, Hash)]
pub(crate) enum Entry<'a> {
    Int(i32),
    Long(i64),
    /// Its bits.
    Float(i32),
    /// Its bits.
    Double(i64),
    String(Vec<u16>),
    Class(Cow<'a, str>),
    MethodType(Cow<'a, str>),
    /// The kind of reference, and the member.
    MethodHandle(u8, MemberRef<'a>),
    Dynamic,
}

#[derive(Debug)]
pub(crate) struct ClassFile {
    origin: String,
    bytes: Vec<u8>,
    /// Where each constant's tag is, or 0 for an index that names none.
    pool: Vec<usize>,
    pub access: Access,
    pub name: String,
    pub superclass: Option<String>,
    pub interfaces: Vec<String>,
    pub fields: Vec<Member>,
    pub methods: Vec<Member>,
    pub attributes: Attributes,
}

/// Reads big-endian numbers from a part of a class file.
#[derive(Clone)]
pub(crate) struct Reader<'a> {
    file: &'a ClassFile,
    rest: Range<usize>,
}

impl<'a> Reader<'a> {
    pub fn position(&self) -> usize {
        self.rest.start
    }

    pub fn is_empty(&self) -> bool {
        self.rest.is_empty()
    }

    /// Skips some bytes, and gives a reader of just those.
    pub fn part(&mut self, length: usize) -> Result<Self, Error> {
        if length > self.rest.len() {
            return Err(self.file.corrupt("it ends too soon"));
        }
        self.rest.start += length;
        Ok(Self { file: self.file, rest: self.rest.start - length..self.rest.start })
    }

    pub fn bytes(&self) -> &'a [u8] {
        &self.file.bytes[self.rest.clone()]
    }

    fn number(&mut self, length: usize) -> Result<u64, Error> {
        Ok(self.part(length)?.bytes().iter().fold(0, |number, &byte| number << 8 | u64::from(byte)))
    }

    pub fn u8(&mut self) -> Result<u8, Error> {
        Ok(self.number(1)? as u8)
    }

    pub fn u16(&mut self) -> Result<u16, Error> {
        Ok(self.number(2)? as u16)
    }

    pub fn u32(&mut self) -> Result<u32, Error> {
        Ok(self.number(4)? as u32)
    }

    /// Reads a count, and then so many items.
    pub fn list<T>(&mut self, mut item: impl FnMut(&mut Self) -> Result<T, Error>) -> Result<Vec<T>, Error> {
        (0..self.u16()?).map(|_| item(self)).collect()
    }

    pub fn attributes(&mut self) -> Result<Attributes, Error> {
        let attribute = |reader: &mut Self| {
            let (name, length) = (reader.u16()?, reader.u32()?);
            Ok((name, reader.part(length as usize)?.rest))
        };
        self.list(attribute).map(Attributes)
    }

    fn member(&mut self) -> Result<Member, Error> {
        Ok(Member {
            access: Access(self.u16()?),
            name: self.u16()?,
            descriptor: self.u16()?,
            attributes: self.attributes()?,
        })
    }
}

mod tag {
    pub const TEXT: u8 = 1;
    pub const INTEGER: u8 = 3;
    pub const FLOAT: u8 = 4;
    pub const LONG: u8 = 5;
    pub const DOUBLE: u8 = 6;
    pub const CLASS: u8 = 7;
    pub const STRING: u8 = 8;
    pub const FIELD: u8 = 9;
    pub const METHOD: u8 = 10;
    pub const INTERFACE_METHOD: u8 = 11;
    pub const NAME_AND_TYPE: u8 = 12;
    pub const METHOD_HANDLE: u8 = 15;
    pub const METHOD_TYPE: u8 = 16;
    pub const DYNAMIC: u8 = 17;
    pub const INVOKE_DYNAMIC: u8 = 18;
    pub const MODULE: u8 = 19;
    pub const PACKAGE: u8 = 20;
}

impl ClassFile {
    /// `origin` names the file in messages.
    pub fn parse(origin: String, bytes: Vec<u8>) -> Result<Self, Error> {
        let mut file = Self {
            origin,
            bytes,
            pool: Vec::new(),
            access: Access::default(),
            name: String::new(),
            superclass: None,
            interfaces: Vec::new(),
            fields: Vec::new(),
            methods: Vec::new(),
            attributes: Attributes::default(),
        };
        let (pool, pool_end) = file.scan_pool()?;
        file.pool = pool;
        let mut reader = file.reader_at(pool_end);
        let access = Access(reader.u16()?);
        let name = file.class_name(reader.u16()?)?.into_owned();
        let superclass = file.optional_class_name(reader.u16()?)?.map(Cow::into_owned);
        let interfaces = reader.list(|reader| Ok(file.class_name(reader.u16()?)?.into_owned()))?;
        let (fields, methods) = (reader.list(Reader::member)?, reader.list(Reader::member)?);
        let attributes = reader.attributes()?;
        Ok(Self { access, name, superclass, interfaces, fields, methods, attributes, ..file })
    }

    fn scan_pool(&self) -> Result<(Vec<usize>, usize), Error> {
        let mut reader = self.reader_at(0);
        if reader.u32()? != MAGIC {
            return Err(self.corrupt("it does not start as a class file does"));
        }
        let (_minor, major) = (reader.u16()?, reader.u16()?);
        let release = major.saturating_sub(RELEASE_OFFSET);
        if release > NEWEST_RELEASE {
            return Err(Error::TooNew { origin: self.origin.clone(), release });
        }
        let count = usize::from(reader.u16()?);
        let mut pool = vec![0];
        while pool.len() < count {
            pool.push(reader.position());
            let length = match reader.u8()? {
                tag::TEXT => reader.u16()?.into(),
                tag::CLASS | tag::STRING | tag::METHOD_TYPE | tag::MODULE | tag::PACKAGE => 2,
                tag::METHOD_HANDLE => 3,
                tag::INTEGER | tag::FLOAT | tag::FIELD..=tag::NAME_AND_TYPE => 4,
                tag::DYNAMIC | tag::INVOKE_DYNAMIC => 4,
                tag::LONG | tag::DOUBLE => {
                    pool.push(0);
                    8
                }
                _ => return Err(self.corrupt("a constant is of no known kind")),
            };
            reader.part(length)?;
        }
        Ok((pool, reader.position()))
    }

    pub fn bytes(&self) -> &[u8] {
        &self.bytes
    }

    /// The release of Java whose rules it follows.
    pub fn release(&self) -> u16 {
        const MAJOR_VERSION: usize = 6;
        self.reader_at(MAJOR_VERSION).u16().map_or(0, |major| major.saturating_sub(RELEASE_OFFSET))
    }

    pub fn corrupt(&self, reason: &'static str) -> Error {
        Error::CorruptClass { origin: self.origin.clone(), reason }
    }

    fn reader_at(&self, position: usize) -> Reader<'_> {
        Reader { file: self, rest: position..self.bytes.len() }
    }

    /// The tag of a constant, which must be in the given range, and a reader of the rest.
    fn constant(&self, index: u16, first: u8, last: u8) -> Result<(u8, Reader<'_>), Error> {
        match self.pool.get(usize::from(index)) {
            Some(&position) if position != 0 && (first..=last).contains(&self.bytes[position]) => {
                Ok((self.bytes[position], self.reader_at(position + 1)))
            }
            _ => Err(self.corrupt("it refers to a constant that is missing or of the wrong kind")),
        }
    }

    fn text_bytes(&self, index: u16) -> Result<&[u8], Error> {
        let (_, mut reader) = self.constant(index, tag::TEXT, tag::TEXT)?;
        let length = reader.u16()?;
        Ok(reader.part(length.into())?.bytes())
    }

    /// Decodes modified UTF-8, which has a sequence for each UTF-16 unit.
    pub(super) fn units(&self, index: u16) -> Result<Vec<u16>, Error> {
        let mut units = Vec::new();
        let mut rest = self.text_bytes(index)?;
        let low = |byte: u8| u16::from(byte & 0x3F);
        while !rest.is_empty() {
            let (unit, length) = match *rest {
                [first @ ..0x80, ..] => (first.into(), 1),
                [first @ 0xC0..0xE0, second, ..] => (low(first) << 6 | low(second), 2),
                [first @ 0xE0..0xF0, second, third, ..] => {
                    (low(first) << 12 | low(second) << 6 | low(third), 3)
                }
                _ => return Err(self.corrupt("a text constant is badly encoded")),
            };
            units.push(unit);
            rest = &rest[length..];
        }
        Ok(units)
    }

    /// Half a surrogate pair becomes a character for private use, so that two names never become one.
    pub fn text(&self, index: u16) -> Result<Cow<'_, str>, Error> {
        match str::from_utf8(self.text_bytes(index)?) {
            Ok(text) => Ok(text.into()),
            Err(_) => {
                const TO_PRIVATE_USE: u32 = 0x10_0000 - 0xD800;
                let stand_in = |half: u16| char::from_u32(u32::from(half) + TO_PRIVATE_USE);
                let characters = char::decode_utf16(self.units(index)?);
                Ok(characters
                    .filter_map(|each| each.map_or_else(|half| stand_in(half.unpaired_surrogate()), Some))
                    .collect())
            }
        }
    }

    /// A text that is checked to describe a method, or else a field.
    pub fn descriptor(&self, index: u16, of_method: bool) -> Result<Cow<'_, str>, Error> {
        let text = self.text(index)?;
        let valid = if of_method { descriptor::is_method(&text) } else { descriptor::is_field(&text) };
        if valid { Ok(text) } else { Err(self.corrupt("a descriptor is malformed")) }
    }

    /// A name such as `java/lang/String`, or the descriptor of an array.
    pub fn class_name(&self, index: u16) -> Result<Cow<'_, str>, Error> {
        let text = self.constant(index, tag::CLASS, tag::CLASS)?.1.u16()?;
        let name = self.text(text)?;
        if name.starts_with('[') { self.descriptor(text, false) } else { Ok(name) }
    }

    /// Every class that the constant pool names.
    pub fn class_constants(&self) -> impl Iterator<Item = Result<Cow<'_, str>, Error>> {
        let indices = (0..=u16::MAX).take(self.pool.len());
        indices
            .filter(|&index| self.constant(index, tag::CLASS, tag::CLASS).is_ok())
            .map(|index| self.class_name(index))
    }

    pub fn optional_class_name(&self, index: u16) -> Result<Option<Cow<'_, str>>, Error> {
        (index != 0).then(|| self.class_name(index)).transpose()
    }

    fn name_and_type(&self, index: u16, of_method: bool) -> Result<(Cow<'_, str>, Cow<'_, str>), Error> {
        let (_, mut reader) = self.constant(index, tag::NAME_AND_TYPE, tag::NAME_AND_TYPE)?;
        Ok((self.text(reader.u16()?)?, self.descriptor(reader.u16()?, of_method)?))
    }

    fn member(&self, index: u16, first: u8, last: u8) -> Result<MemberRef<'_>, Error> {
        let (kind, mut reader) = self.constant(index, first, last)?;
        let class = self.class_name(reader.u16()?)?;
        let (name, descriptor) = self.name_and_type(reader.u16()?, kind != tag::FIELD)?;
        Ok(MemberRef { class, name, descriptor, in_interface: kind == tag::INTERFACE_METHOD })
    }

    pub fn field(&self, index: u16) -> Result<MemberRef<'_>, Error> {
        self.member(index, tag::FIELD, tag::FIELD)
    }

    pub fn method(&self, index: u16) -> Result<MemberRef<'_>, Error> {
        self.member(index, tag::METHOD, tag::INTERFACE_METHOD)
    }

    pub fn entry(&self, index: u16) -> Result<Entry<'_>, Error> {
        const LAST_FIELD_HANDLE: u8 = 4;
        let (kind, mut reader) = self.constant(index, tag::INTEGER, tag::DYNAMIC)?;
        Ok(match kind {
            tag::INTEGER => Entry::Int(reader.u32()? as i32),
            tag::FLOAT => Entry::Float(reader.u32()? as i32),
            tag::LONG => Entry::Long(reader.number(8)? as i64),
            tag::DOUBLE => Entry::Double(reader.number(8)? as i64),
            tag::STRING => Entry::String(self.units(reader.u16()?)?),
            tag::CLASS => Entry::Class(self.class_name(index)?),
            tag::METHOD_TYPE => Entry::MethodType(self.descriptor(reader.u16()?, true)?),
            tag::METHOD_HANDLE => match (reader.u8()?, reader.u16()?) {
                (kind @ ..=LAST_FIELD_HANDLE, member) => Entry::MethodHandle(kind, self.field(member)?),
                (kind, member) => Entry::MethodHandle(kind, self.method(member)?),
            },
            tag::DYNAMIC => Entry::Dynamic,
            _ => return Err(self.corrupt("it loads a constant that is no value")),
        })
    }

    /// The site of an `invokedynamic`, whose class is left empty, and its bootstrap method and arguments.
    pub fn call_site(&self, index: u16) -> Result<(MemberRef<'_>, Vec<Entry<'_>>), Error> {
        let (_, mut reader) = self.constant(index, tag::INVOKE_DYNAMIC, tag::INVOKE_DYNAMIC)?;
        let bootstrap = reader.u16()?;
        let (name, descriptor) = self.name_and_type(reader.u16()?, true)?;
        let absent = || self.corrupt("a bootstrap method is missing");
        let mut table = self.attribute(&self.attributes, "BootstrapMethods").ok_or_else(absent)?;
        if bootstrap >= table.u16()? {
            return Err(absent());
        }
        for _ in 0..bootstrap {
            let (_method, count) = (table.u16()?, table.u16()?);
            table.part(2 * usize::from(count))?;
        }
        let mut entries = vec![self.entry(table.u16()?)?];
        entries.extend(table.list(|reader| self.entry(reader.u16()?))?);
        Ok((MemberRef { class: "".into(), name, descriptor, in_interface: false }, entries))
    }

    pub fn attribute(&self, attributes: &Attributes, name: &str) -> Option<Reader<'_>> {
        self.attributes_named(attributes, name).next()
    }

    pub fn attributes_named<'a>(
        &'a self,
        among: &Attributes,
        name: &str,
    ) -> impl Iterator<Item = Reader<'a>> {
        let matches = move |index| self.text_bytes(index).is_ok_and(|text| text == name.as_bytes());
        let named = among.0.iter().filter(move |(index, _)| matches(*index));
        named.map(|(_, range)| Reader { file: self, rest: range.clone() })
    }

    /// Whether it declares a method that can start a program.
    pub fn has_main(&self) -> bool {
        self.methods.iter().any(|method| {
            method.access.has(Access::PUBLIC)
                && method.access.has(Access::STATIC)
                && self.text(method.name).is_ok_and(|name| name == "main")
                && self.text(method.descriptor).is_ok_and(|text| text == descriptor::MAIN)
        })
    }
}
