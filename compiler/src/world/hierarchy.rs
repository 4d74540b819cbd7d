//! What a class must satisfy towards its superclass and interfaces in order to be loaded.

use super::access::{HOME, homes};
use super::class::package_of;
use super::{ClassId, ErrorClass, Failure, World};
use crate::input::{Access, ClassFile};

impl World<'_> {
    pub(super) fn check_hierarchy(
        &self,
        file: &ClassFile,
        superclass: Option<ClassId>,
        interfaces: &[ClassId],
    ) -> Result<(), Failure> {
        for &interface in interfaces {
            if !self[interface].is_interface() {
                let name = self[interface].java_name();
                let home =
                    if self[interface].library { String::new() } else { format!(" ({name} is in {HOME})") };
                return Err(misfit(
                    file,
                    &format!("can not implement {name}, because it is not an interface{home}"),
                ));
            }
            self.check_parent(file, interface)?;
        }
        let Some(superclass) = superclass else { return Ok(()) };
        let name = self[superclass].java_name();
        if self[superclass].is_interface() {
            return Err(misfit(file, &format!("has interface {name} as super class")));
        }
        if self[superclass].header_access().has(Access::FINAL) {
            return Err(misfit(file, &format!("cannot inherit from final class {name}")));
        }
        self.check_parent(file, superclass)?;
        self.check_overrides(file, superclass)
    }

    /// A superclass or an interface must be accessible, and if it is sealed must permit the class.
    fn check_parent(&self, file: &ClassFile, id: ClassId) -> Result<(), Failure> {
        let (parent, package) = (&self[id], package_of(&file.name));
        let permitted =
            parent.file.as_deref().map(ClassFile::permitted_subclasses).transpose()?.unwrap_or_default();
        let is_visible = file.access.has(Access::PUBLIC) || package == parent.package();
        if !(permitted.is_empty() || is_visible && permitted.iter().any(|name| *name == file.name)) {
            let deed = match (parent.is_interface(), file.access.has(Access::INTERFACE)) {
                (false, _) => "inherit from sealed class",
                (true, false) => "implement sealed interface",
                (true, true) => "extend sealed interface",
            };
            return Err(misfit(file, &format!("cannot {deed} {}", parent.java_name())));
        }
        if !self.is_visible_in(package, id) {
            let role = if parent.is_interface() { "superinterface" } else { "superclass" };
            let (own, name) = (file.name.replace('/', "."), parent.java_name());
            let message =
                format!("class {own} cannot access its {role} {name}{}", homes(&own, &name, parent.library));
            return Err(ErrorClass::IllegalAccess.with(message).into());
        }
        Ok(())
    }

    fn check_overrides(&self, file: &ClassFile, superclass: ClassId) -> Result<(), Failure> {
        let is_virtual = |access: Access| !access.has(Access::STATIC | Access::PRIVATE);
        for member in file.methods.iter().filter(|member| is_virtual(member.access)) {
            let (name, descriptor) = (file.text(member.name)?, file.text(member.descriptor)?);
            let Some(&signature) = self.signatures.get(&[&*name, &*descriptor].concat()) else { continue };
            let mut above = self.ancestry(superclass).filter_map(|class| self.declared(class, signature));
            let fixed = above.find(|&method| {
                let access = self[method].access;
                access.has(Access::FINAL)
                    && is_virtual(access)
                    && self.can_override(package_of(&file.name), method)
            });
            if let Some(method) = fixed {
                let owner = self[self[method].class].java_name();
                return Err(misfit(file, &format!("overrides final method {owner}.{name}{descriptor}")));
            }
        }
        Ok(())
    }
}

fn misfit(file: &ClassFile, complaint: &str) -> Failure {
    ErrorClass::IncompatibleClassChange
        .with(format!("class {} {complaint}", file.name.replace('/', ".")))
        .into()
}
