//! Which classes and members a class may use. The library's code is trusted, and so is a use of the runtime.

use super::class::package_of;
use super::{ClassId, ErrorClass, Failure, FieldId, MethodId, World};
use crate::Error;
use crate::input::Access;

/// Before this release, any method of a class could write to its final fields.
const STRICT_FINAL_RELEASE: u16 = 9;

/// Where `java` says that the program's classes are.
pub(super) const HOME: &str = "unnamed module of loader 'app'";

/// How `java` ends a message about two classes of the program.
pub(super) fn homes(first: &str, second: &str, either_is_library: bool) -> String {
    if either_is_library {
        return String::new();
    }
    format!(" ({first} and {second} are in {HOME})")
}

impl World<'_> {
    fn is_runtime_part(&self, class: ClassId) -> bool {
        self[class].library && self[class].name.starts_with("tagfree/")
    }

    pub(super) fn is_visible_in(&self, package: &str, class: ClassId) -> bool {
        self[class].header_access().has(Access::PUBLIC)
            || self[class].package() == package
            || self.is_runtime_part(class)
    }

    pub fn check_class_access(&self, user: ClassId, class: ClassId) -> Result<(), Failure> {
        let (element, _) = self.element(class);
        if self[user].library || self.is_visible_in(self[user].package(), element) {
            return Ok(());
        }
        let (user, name) = (self[user].java_name(), self[element].java_name());
        let homes = homes(&name, &user, self[element].library);
        Err(ErrorClass::IllegalAccess
            .with(format!("failed to access class {name} from class {user}{homes}"))
            .into())
    }

    /// `named` is the class that the reference names.
    pub fn check_method_access(
        &mut self,
        user: ClassId,
        named: ClassId,
        method: MethodId,
    ) -> Result<(), Failure> {
        let (owner, access) = (self[method].class, self[method].access);
        if self.may_use(user, named, owner, access)? {
            return Ok(());
        }
        Err(self.refusal(user, owner, access, &format!("method {}", self.quoted(method))))
    }

    pub fn check_field_access(
        &mut self,
        user: ClassId,
        named: ClassId,
        field: FieldId,
    ) -> Result<(), Failure> {
        let (owner, access) = (self[field].class, self[field].access);
        if self.may_use(user, named, owner, access)? {
            return Ok(());
        }
        Err(self.refusal(
            user,
            owner,
            access,
            &format!("field {}.{}", self[owner].java_name(), self[field].name),
        ))
    }

    /// A final field is written only by the initialisers of its class.
    pub fn check_write(&self, writer: MethodId, id: FieldId) -> Result<(), Failure> {
        let (field, method, user) = (&self[id], &self[writer], &self[self[writer].class]);
        if !field.access.has(Access::FINAL) || user.library {
            return Ok(());
        }
        let (kind, initializer) =
            if field.is_static() { ("static", "<clinit>") } else { ("non-static", "<init>") };
        let is_strict = user.file.as_ref().is_some_and(|file| file.release() >= STRICT_FINAL_RELEASE);
        let place = if method.class != field.class {
            format!("class ({}) than the field's declaring class", user.java_name())
        } else if is_strict && method.name != initializer {
            format!("method ({}) than the initializer method {initializer} ", method.name)
        } else {
            return Ok(());
        };
        let name = format!("{}.{}", self[field.class].java_name(), field.name);
        let message = format!("Update to {kind} final field {name} attempted from a different {place}");
        Err(ErrorClass::IllegalAccess.with(message).into())
    }

    fn may_use(
        &mut self,
        user: ClassId,
        named: ClassId,
        owner: ClassId,
        access: Access,
    ) -> Result<bool, Error> {
        if access.has(Access::PUBLIC) || user == owner || self[user].library || self.is_runtime_part(owner) {
            return Ok(true);
        }
        if access.has(Access::PRIVATE) {
            return Ok(self.nest_host(user)? == self.nest_host(owner)?);
        }
        let is_below = |class: ClassId, above: ClassId| self.ancestry(class).any(|each| each == above);
        let is_inherited = access.has(Access::PROTECTED)
            && !self[user].is_interface()
            && is_below(user, owner)
            && (access.has(Access::STATIC) || is_below(user, named) || is_below(named, user));
        Ok(is_inherited || self[user].package() == self[owner].package())
    }

    /// The host that a class claims, if that accepts it, or else the class itself.
    fn nest_host(&mut self, class: ClassId) -> Result<String, Error> {
        let (own, file) = (self[class].name.clone(), self[class].file.clone());
        let claimed = file.as_deref().map(|file| file.nest_host()).transpose()?.flatten();
        let Some(host) = claimed.filter(|host| package_of(host) == package_of(&own)) else { return Ok(own) };
        if !self.nests.contains_key(&*host) {
            let file = self.peek(&host)?;
            let members = file.as_ref().map(|file| file.nest_members()).transpose()?;
            self.nests.insert(host.to_string(), members.into_iter().flatten().map(String::from).collect());
        }
        Ok(if self.nests[&*host].contains(&own) { host.into_owned() } else { own })
    }

    fn refusal(&self, user: ClassId, owner: ClassId, access: Access, member: &str) -> Failure {
        let words = [
            (Access::ABSTRACT, "abstract "),
            (Access::PROTECTED, "protected "),
            (Access::PRIVATE, "private "),
        ];
        let modifiers: String =
            words.iter().filter(|&&(flag, _)| access.has(flag)).map(|&(_, word)| word).collect();
        let user = self[user].java_name();
        let homes = homes(&user, &self[owner].java_name(), self[owner].library);
        ErrorClass::IllegalAccess
            .with(format!("class {user} tried to access {modifiers}{member}{homes}"))
            .into()
    }
}
