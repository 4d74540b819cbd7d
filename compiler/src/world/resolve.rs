//! The rules by which a reference finds its member.

use super::{ClassId, ErrorClass, Failure, FieldId, LinkageError, MethodId, Signature, World};
use crate::Error;
use crate::input::Access;

impl World<'_> {
    pub(super) fn declared(&self, class: ClassId, signature: Signature) -> Option<MethodId> {
        self[class].by_signature.get(&signature).copied()
    }

    /// A method that the class itself declares.
    pub fn declared_method(&self, class: ClassId, name: &str, descriptor: &str) -> Option<MethodId> {
        self.declared(class, *self.signatures.get(&[name, descriptor].concat())?)
    }

    /// The first method of a class with a name.
    pub fn method_named(&self, class: ClassId, name: &str) -> Result<MethodId, Failure> {
        let found = self[class].methods.iter().copied().find(|&method| self[method].name == name);
        found.ok_or_else(|| {
            ErrorClass::NoSuchMethod.with(format!("{}.{name}", self[class].java_name())).into()
        })
    }

    pub fn field_named(&self, class: ClassId, name: &str) -> Result<FieldId, Failure> {
        let mut fields = self.ancestry(class).flat_map(|class| self[class].fields.iter().copied());
        fields.find(|&field| self[field].name == name).ok_or_else(|| self.absent_field(class, name))
    }

    fn absent_field(&self, class: ClassId, name: &str) -> Failure {
        let subject = format!("{}.{name}", self[class].java_name());
        LinkageError { subject, ..ErrorClass::NoSuchField.with(name.to_owned()) }.into()
    }

    /// A method of package `tagfree.vm`, where the compiler's helpers are not overloaded.
    pub fn runtime_method(&mut self, class: &str, name: &str) -> Result<MethodId, Error> {
        let class = self.load(&format!("tagfree/vm/{class}"));
        class.and_then(|class| self.method_named(class, name)).map_err(Failure::in_library)
    }

    pub fn resolve_method(&self, class: ClassId, name: &str, text: &str) -> Result<MethodId, Failure> {
        let found = self.signatures.get(&[name, text].concat()).and_then(|&signature| {
            // Constructors are not inherited, and an interface has only Object's public methods.
            let visible = |&method: &MethodId| {
                self[method].class == class
                    || name != "<init>"
                        && (!self[class].is_interface() || self[method].access.has(Access::PUBLIC))
            };
            let mut inherited = self.ancestry(class).filter_map(|class| self.declared(class, signature));
            inherited.find(visible).or_else(|| self.interface_method(class, signature))
        });
        found.ok_or_else(|| {
            let has_gaps =
                |&above: &ClassId| self[above].library && (above != self.known.object || above == class);
            LinkageError::no_method(
                &self[class].name,
                name,
                text,
                self[class].supertypes.iter().any(has_gaps),
            )
            .into()
        })
    }

    pub fn resolve_field(&self, class: ClassId, name: &str, descriptor: &str) -> Result<FieldId, Failure> {
        self.find_field(class, name, descriptor).ok_or_else(|| self.absent_field(class, name))
    }

    fn find_field(&self, class: ClassId, name: &str, descriptor: &str) -> Option<FieldId> {
        let class = &self[class];
        let matches = |&field: &FieldId| self[field].name == name && self[field].descriptor == descriptor;
        class.fields.iter().copied().find(matches).or_else(|| {
            let mut parents = class.interfaces.iter().chain(&class.superclass);
            parents.find_map(|&parent| self.find_field(parent, name, descriptor))
        })
    }
}
