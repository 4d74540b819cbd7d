//! Which classes a use must initialise.

use super::{ClassId, MethodId, World};
use crate::input::Access;

impl World<'_> {
    /// Whether a method must check a class that is its own or above it, although its running shows that the
    /// initialiser was started. An instance, or a whole subclass, may have got out of one that then failed.
    pub fn must_check_again(&self, method: MethodId, target: ClassId) -> bool {
        let host = self.host_of(method);
        let caller_has_checked = || {
            (self[method].is_static() || self[method].name == "<init>")
                && self.initialization_target(host) == Some(target)
        };
        self[target].is_exposed && self.ancestry(host).any(|own| own == target) && !caller_has_checked()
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
