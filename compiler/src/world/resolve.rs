//! The rules by which a reference finds its member, a receiver its method, and a use what to initialise.

use super::{Absent, ClassId, Failure, FieldId, MethodId, Signature, World};
use crate::Error;
use crate::input::{Access, descriptor};

impl World<'_> {
    fn declared(&self, class: ClassId, signature: Signature) -> Option<MethodId> {
        self[class].by_signature.get(&signature).copied()
    }

    /// A method that the class itself declares.
    pub fn declared_method(&self, class: ClassId, name: &str, descriptor: &str) -> Option<MethodId> {
        self.declared(class, *self.signatures.get(&[name, descriptor].concat())?)
    }

    /// The first method of a class with a name.
    pub fn method_named(&self, class: ClassId, name: &str) -> Result<MethodId, Failure> {
        let found = self[class].methods.iter().copied().find(|&method| self[method].name == name);
        found.ok_or_else(|| Failure::Absent(Absent::Method(format!("{}.{name}", self[class].java_name()))))
    }

    pub fn field_named(&self, class: ClassId, name: &str) -> Result<FieldId, Failure> {
        let mut fields = self.ancestry(class).flat_map(|class| self[class].fields.iter().copied());
        fields.find(|&field| self[field].name == name).ok_or_else(|| self.absent_field(class, name))
    }

    fn absent_field(&self, class: ClassId, name: &str) -> Failure {
        Failure::Absent(Absent::Field(format!("{}.{name}", self[class].java_name())))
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
        let absent = || Absent::Method(descriptor::spelled_method(&self[class].name, name, text));
        found.ok_or_else(|| Failure::Absent(absent()))
    }

    /// Among the methods of a class's interfaces that no other of them overrides: the only one with code,
    /// or else an abstract one.
    fn interface_method(&self, class: ClassId, signature: Signature) -> Option<MethodId> {
        let interfaces = self[class].supertypes.iter().filter(|&&interface| self[interface].is_interface());
        let candidates: Vec<_> = interfaces
            .filter_map(|&interface| self.declared(interface, signature))
            .filter(|&method| !self[method].access.has(Access::STATIC | Access::PRIVATE))
            .collect();
        let overridden = |method: MethodId| {
            candidates
                .iter()
                .any(|&other| other != method && self.is_subtype(self[other].class, self[method].class))
        };
        let is_abstract = |&method: &MethodId| self[method].access.has(Access::ABSTRACT);
        let mut defaults =
            candidates.iter().copied().filter(|method| !is_abstract(method) && !overridden(*method));
        match (defaults.next(), defaults.next()) {
            (Some(only), None) => Some(only),
            (first, _) => candidates.iter().copied().find(is_abstract).or(first),
        }
    }

    /// The method that runs when `called` is invoked on an instance of `class`.
    pub fn select(&self, class: ClassId, called: MethodId) -> MethodId {
        let (owner, signature) = (self[called].class, self[called].signature);
        let below_owner = self.ancestry(class).take_while(|&class| class != owner);
        let candidates: Vec<_> = below_owner
            .filter_map(|class| self.declared(class, signature))
            .filter(|&method| !self[method].access.has(Access::STATIC | Access::PRIVATE))
            .collect();
        if self[owner].is_interface() {
            return candidates
                .first()
                .copied()
                .or_else(|| self.interface_method(class, signature))
                .unwrap_or(called);
        }
        // A package-private method is overridden from its own package, or through an override that is
        // visible.
        let sees = |method: MethodId, above: MethodId| {
            self[above].access.has(Access::PUBLIC | Access::PROTECTED)
                || self[self[method].class].package() == self[self[above].class].package()
        };
        let overrides = |best, method| if sees(method, best) || sees(method, called) { method } else { best };
        candidates.into_iter().rev().fold(called, overrides)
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

    /// The class to initialise in place of this one: the nearest, upwards, that has any work of its own.
    pub fn initialization_target(&self, class: ClassId) -> Option<ClassId> {
        self.ancestry(class).find(|&class| {
            self[class].initializer.is_some() || !self.initialized_interfaces(class).is_empty()
        })
    }

    /// The classes that are initialised before this one, in order.
    pub fn initialized_before(&self, class: ClassId) -> Vec<ClassId> {
        let superclass = self[class].superclass.and_then(|superclass| self.initialization_target(superclass));
        superclass.into_iter().chain(self.initialized_interfaces(class)).collect()
    }

    /// A class initialises those of its interfaces that have default methods, the higher ones first.
    fn initialized_interfaces(&self, class: ClassId) -> Vec<ClassId> {
        let mut found = Vec::new();
        let has_work = |&above: &ClassId| self[above].is_interface() && self[above].initializer.is_some();
        if !self[class].is_interface() && self[class].supertypes.iter().any(has_work) {
            self.collect_interfaces(class, &mut found);
        }
        let is_default = |&method: &MethodId| !self[method].access.has(Access::ABSTRACT | Access::STATIC);
        found.retain(|interface| has_work(interface) && self[*interface].methods.iter().any(is_default));
        found
    }

    fn collect_interfaces(&self, class: ClassId, found: &mut Vec<ClassId>) {
        for &interface in &self[class].interfaces {
            if !found.contains(&interface) {
                self.collect_interfaces(interface, found);
                found.push(interface);
            }
        }
    }
}
