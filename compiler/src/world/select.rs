//! The rules by which a receiver finds its method.

use super::{ClassId, ErrorClass, LinkageError, MethodId, Signature, World};
use crate::input::{Access, descriptor};

impl World<'_> {
    fn is_abstract(&self, method: MethodId) -> bool {
        self[method].access.has(Access::ABSTRACT)
    }

    /// The methods of some classes that can override, or be overridden by, one with a signature.
    fn overridable(&self, classes: impl Iterator<Item = ClassId>, signature: Signature) -> Vec<MethodId> {
        let methods = classes.filter_map(|class| self.declared(class, signature));
        methods.filter(|&method| !self[method].access.has(Access::STATIC | Access::PRIVATE)).collect()
    }

    fn in_interfaces(&self, class: ClassId, signature: Signature) -> Vec<MethodId> {
        let interfaces = self[class].supertypes.iter().copied().filter(|&above| self[above].is_interface());
        self.overridable(interfaces, signature)
    }

    /// The methods with code in a class's interfaces that no other method of those overrides.
    fn defaults(&self, class: ClassId, signature: Signature) -> Vec<MethodId> {
        let candidates = self.in_interfaces(class, signature);
        let is_overridden = |method: MethodId| {
            let overrides =
                |&other: &MethodId| other != method && self.is_subtype(self[other].class, self[method].class);
            candidates.iter().any(overrides)
        };
        candidates
            .iter()
            .copied()
            .filter(|&method| !self.is_abstract(method) && !is_overridden(method))
            .collect()
    }

    /// The method that a reference to a class finds in its interfaces: the only default, or else any.
    pub(super) fn interface_method(&self, class: ClassId, signature: Signature) -> Option<MethodId> {
        match self.defaults(class, signature)[..] {
            [only] => Some(only),
            ref several => {
                let mut candidates = self.in_interfaces(class, signature).into_iter();
                candidates.find(|&method| self.is_abstract(method)).or(several.first().copied())
            }
        }
    }

    /// The method to call in place of one that a reference to `class` has resolved to. If the class inherits
    /// several defaults, that is one of its own which throws, and which subclasses may override.
    pub fn unambiguous(&mut self, class: ClassId, resolved: MethodId) -> MethodId {
        let (owner, signature) = (self[resolved].class, self[resolved].signature);
        if owner == class || !self[owner].is_interface() {
            return resolved;
        }
        let defaults @ [_, _, ..] = &self.defaults(class, signature)[..] else { return resolved };
        let name = |&method: &MethodId| format!("{}.{}", self[self[method].class].name, self[method].name);
        let message =
            format!("Conflicting default methods: {}", Vec::from_iter(defaults.iter().map(name)).join(" "));
        let thrower = self.define_thrower(class, resolved, ErrorClass::IncompatibleClassChange.with(message));
        self[thrower].signature = signature;
        thrower
    }

    fn define_thrower(&mut self, class: ClassId, like: MethodId, error: LinkageError) -> MethodId {
        let (name, descriptor) = (self[like].name.clone(), self[like].descriptor.clone());
        let thrower = self.define_helper(class, &name, &descriptor, Access(Access::PUBLIC));
        self[thrower].error = Some(Box::new(error));
        thrower
    }

    /// The method that runs when `called` is invoked on an instance of `class`. If there is none, it is a new
    /// one that throws.
    pub fn select(&mut self, class: ClassId, called: MethodId) -> MethodId {
        let error = match self.selected(class, called) {
            Some(target) if self.is_abstract(target) => self.not_implemented(class, called),
            Some(target)
                if self[self[called].class].is_interface() && !self[target].access.has(Access::PUBLIC) =>
            {
                let (name, text) = (&self[called].name, &self[called].descriptor);
                ErrorClass::IllegalAccess.with(descriptor::quoted_method(&self[class].name, name, text))
            }
            Some(target) => return target,
            None if self[called].error.is_some() => return called,
            None => self.not_implemented(class, called),
        };
        self.define_thrower(class, called, error)
    }

    fn selected(&self, class: ClassId, called: MethodId) -> Option<MethodId> {
        let (owner, signature) = (self[called].class, self[called].signature);
        let candidates =
            self.overridable(self.ancestry(class).take_while(|&class| class != owner), signature);
        if self[owner].is_interface() || self[called].error.is_some() {
            let only_default =
                || <[MethodId; 1]>::try_from(self.defaults(class, signature)).ok().map(|[only]| only);
            return candidates.first().copied().or_else(only_default);
        }
        // A package-private method is overridden from its own package, or by way of any of its overrides.
        let mut overrides = vec![called];
        for method in candidates.into_iter().rev() {
            if overrides.iter().any(|&above| self.can_override(self[self[method].class].package(), above)) {
                overrides.push(method);
            }
        }
        overrides.pop()
    }

    /// Whether a subclass in a package sees a method, which is not private, well enough to override it.
    pub(super) fn can_override(&self, package: &str, method: MethodId) -> bool {
        self[method].access.has(Access::PUBLIC | Access::PROTECTED)
            || self[self[method].class].package() == package
    }

    fn not_implemented(&self, class: ClassId, called: MethodId) -> LinkageError {
        let (method, owner) = (&self[called], &self[self[called].class]);
        let kind = match owner.access.has(Access::ABSTRACT) {
            _ if owner.is_interface() => "interface",
            true => "abstract class",
            false => "class",
        };
        ErrorClass::AbstractMethod.with(format!(
            "Receiver class {} does not define or inherit an implementation of the resolved method \
             '{}{}' of {kind} {}.",
            self[class].java_name(),
            if self.is_abstract(called) { "abstract " } else { "" },
            descriptor::spelled_declaration(&method.name, &method.descriptor),
            owner.java_name()
        ))
    }
}
