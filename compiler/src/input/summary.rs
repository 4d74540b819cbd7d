//! What deciding how to build a program takes from a class file.

use std::collections::BTreeSet;
use std::hash::{Hash, Hasher};

use super::attributes::Retention;
use super::{Access, Attributes, ClassFile};
use crate::Error;

/// A class file, for the tools that build programs.
#[derive(Debug)]
pub struct ClassSummary {
    file: ClassFile,
    source_file: Option<String>,
}

/// All of a class that can bear on the code that javac makes from another source file. It can only be compared.
#[derive(Debug, Default, PartialEq, Eq)]
pub struct Interface(Vec<u8>);

/// Keeps all that is hashed, so that no two interfaces are equal by chance.
impl Hasher for Interface {
    fn write(&mut self, bytes: &[u8]) {
        self.0.extend(bytes);
    }

    fn finish(&self) -> u64 {
        self.0.len() as u64
    }
}

impl ClassSummary {
    /// `origin` names the file in messages.
    pub fn parse(origin: &str, bytes: &[u8]) -> Result<Self, Error> {
        let file = ClassFile::parse(origin.to_owned(), bytes.to_vec())?;
        Ok(Self { source_file: file.source_file()?.map(String::from), file })
    }

    /// As `a/b/C$D`.
    pub fn name(&self) -> &str {
        &self.file.name
    }

    /// As `a/b`, or empty.
    pub fn package(&self) -> &str {
        self.name().rsplit_once('/').map_or("", |(package, _)| package)
    }

    /// As `C.java`.
    pub fn source_file(&self) -> Option<&str> {
        self.source_file.as_deref()
    }

    /// Whether it declares a method that can start a program.
    pub fn has_main(&self) -> bool {
        self.file.has_main()
    }

    /// Its own access flags, under the name `class`, and those of each member, under its name and descriptor.
    pub fn modifiers(&self) -> Result<Vec<(String, u16)>, Error> {
        let file = &self.file;
        let members = file.fields.iter().chain(&file.methods);
        let members = members
            .map(|it| Ok((format!("{}{}", file.text(it.name)?, file.text(it.descriptor)?), it.access.0)));
        members.chain([Ok(("class".to_owned(), file.access.0))]).collect()
    }

    /// The classes that its constants and the descriptors of its own members name.
    pub fn mentioned_classes(&self) -> Result<BTreeSet<String>, Error> {
        let file = &self.file;
        let mut descriptors = Vec::new();
        for name in file.class_constants() {
            descriptors.push(super::descriptor::of_class(&name?));
        }
        for member in file.fields.iter().chain(&file.methods) {
            descriptors.push(file.text(member.descriptor)?.into_owned());
        }
        let parts = descriptors.iter().flat_map(|descriptor| descriptor.split(';'));
        Ok(parts.filter_map(|part| Some(part.split_once('L')?.1.to_owned())).collect())
    }

    /// `None` for a local or anonymous class, which no other source file can name.
    pub fn interface(&self) -> Result<Option<Interface>, Error> {
        let (file, mut out) = (&self.file, Interface::default());
        if file.enclosing_class()?.is_some() {
            return Ok(None);
        }
        (file.access, &file.superclass, &file.interfaces).hash(&mut out);
        (file.nested()?, file.permitted_subclasses()?).hash(&mut out);
        self.add_declaration(&file.attributes, &mut out)?;
        for component in file.record_components()? {
            ("component", component.name, component.descriptor).hash(&mut out);
            self.add_declaration(&component.attributes, &mut out)?;
        }
        for member in file.fields.iter().chain(&file.methods) {
            let name = file.text(member.name)?;
            if !member.access.has(Access::PRIVATE) && name != "<clinit>" {
                ("member", member.access, name, file.text(member.descriptor)?).hash(&mut out);
                self.add_declaration(&member.attributes, &mut out)?;
            }
        }
        Ok(Some(out))
    }

    fn add_declaration(&self, attributes: &Attributes, out: &mut Interface) -> Result<(), Error> {
        let file = &self.file;
        (file.signature(attributes)?, file.constant_value(attributes)?, file.exceptions(attributes)?)
            .hash(out);
        for retention in [Retention::Class, Retention::Runtime] {
            file.annotations(attributes, retention)?.hash(out);
        }
        file.annotation_default(attributes)?.hash(out);
        Ok(())
    }
}
