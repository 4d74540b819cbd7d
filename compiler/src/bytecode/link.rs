//! The steps that use a class or a member by name. Each resolves and checks its reference as a JVM would.

use tagfree_abi::object::PRIMITIVES;

use super::writer::Writer;
use super::{Action, Condition};
use crate::Error;
use crate::input::descriptor::Kind;
use crate::input::{Access, Entry, MemberRef, descriptor};
use crate::ir::{Constant, Location, Object};
use crate::world::{ClassId, ErrorClass, Failure, Hint, LinkageError, MethodId};

/// How a method is invoked.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Invoke {
    Static,
    Special,
    Virtual,
}

fn incompatible(message: String) -> Failure {
    ErrorClass::IncompatibleClassChange.with(message).into()
}

fn is_array_clone(target: &MemberRef) -> bool {
    target.class.starts_with('[') && target.name == "clone" && target.descriptor == "()Ljava/lang/Object;"
}

impl Writer<'_, '_> {
    /// A class that is only named, for which a stand-in will do.
    pub fn mentioned_class(&mut self, name: &str) -> Result<ClassId, Failure> {
        let class = self.world.load_mentioned(name)?;
        self.world.check_class_access(self.host, class).and(Ok(class))
    }

    /// An array is of use even if its elements' class is only a stand-in.
    pub fn used_class(&mut self, name: &str) -> Result<ClassId, Failure> {
        let class =
            if name.starts_with('[') { self.world.load_mentioned(name)? } else { self.world.load(name)? };
        self.world.check_class_access(self.host, class).and(Ok(class))
    }

    /// Pushes an entry of the constant pool, and gives its type.
    pub fn constant(&mut self, entry: &Entry) -> Result<&'static str, Failure> {
        let (constant, text) = match *entry {
            Entry::Int(value) => (Constant::Narrow(value), "I"),
            Entry::Float(bits) => (Constant::Narrow(bits), "F"),
            Entry::Long(value) => (Constant::Wide(value), "J"),
            Entry::Double(bits) => (Constant::Wide(bits), "D"),
            Entry::String(ref units) => {
                (Constant::Object(Object::String(self.world.string(units))), "Ljava/lang/String;")
            }
            Entry::Class(ref name) => {
                let class = self.mentioned_class(name)?;
                self.class_literal(class)?;
                return Ok("Ljava/lang/Class;");
            }
            _ => return Err(LinkageError::no_class("java/lang/invoke/MethodHandle").into()),
        };
        self.add(Action::Push(constant));
        Ok(text)
    }

    /// Fails if a call would, but writes nothing.
    pub fn check_invoke(&mut self, how: Invoke, target: &MemberRef) -> Result<(), Failure> {
        if is_array_clone(target) { Ok(()) } else { self.link_method(how, target).map(drop) }
    }

    /// Gives the class in which the search began, and the method.
    fn link_method(&mut self, how: Invoke, target: &MemberRef) -> Result<(ClassId, MethodId), Failure> {
        let named = self.used_class(&target.class)?;
        let world = &mut *self.world;
        if world[named].is_interface() != target.in_interface {
            return Err(incompatible(wrong_kind_of_class(how, target)));
        }
        // A call of `super` starts at the direct superclass, whichever ancestor it names.
        let parent = world[self.host].superclass.filter(|&parent| {
            how == Invoke::Special
                && target.name != "<init>"
                && world.ancestry(parent).any(|above| above == named)
        });
        let class = parent.unwrap_or(named);
        let method = world.resolve_method(class, &target.name, &target.descriptor)?;
        world.check_method_access(self.host, named, method)?;
        match (how == Invoke::Static, world[method].is_static()) {
            (true, false) => Err(incompatible(format!("Expected static method {}", world.quoted(method)))),
            (false, true) => {
                Err(incompatible(format!("Expecting non-static method {}", world.quoted(method))))
            }
            _ => Ok((class, method)),
        }
    }

    pub fn invoke(&mut self, how: Invoke, target: &MemberRef) -> Result<(), Failure> {
        if is_array_clone(target) {
            self.used_class(&target.class)?;
            return Ok(self.call_runtime("Copying", "copy")?);
        }
        let (class, mut method) = self.link_method(how, target)?;
        if how == Invoke::Static {
            return self.call_static(method);
        }
        if how == Invoke::Special || !target.in_interface {
            method = self.world.unambiguous(class, method);
        }
        let is_fixed = how == Invoke::Special
            || self.world.component(class).is_some()
            || self.world[method].access.has(Access::PRIVATE | Access::FINAL);
        let call = if is_fixed { Action::Call(method) } else { Action::CallVirtual(class, method) };
        if how == Invoke::Virtual && self.world.precautions.interfaces.contains(&*target.class) {
            return self.call_if_instance(class, target, call);
        }
        self.add(call);
        Ok(())
    }

    /// Calls a method of an interface, after a check that the receiver implements that.
    fn call_if_instance(
        &mut self,
        interface: ClassId,
        target: &MemberRef,
        call: Action,
    ) -> Result<(), Failure> {
        let with_receiver = format!("(Ljava/lang/Object;{}", &target.descriptor[1..]);
        self.call_new_method(&target.name, &with_receiver, Hint::None, |writer| {
            let (receiver, passed) = (Action::Load(0, Kind::Reference), writer.labels(1));
            writer.extend([receiver.clone(), Action::InstanceOf(interface)]);
            writer.int(0);
            writer.extend([Action::If(Condition::UNEQUAL, passed), receiver]);
            writer.class_literal(interface)?;
            writer.call_runtime("Faults", "notImplemented")?;
            writer.add(Action::Throw);
            writer.bind(passed);
            writer.load_arguments();
            writer.add(call);
            Ok(())
        })
    }

    pub fn access_field(&mut self, target: &MemberRef, is_static: bool, is_put: bool) -> Result<(), Failure> {
        if is_static
            && target.name == "TYPE"
            && (!is_put || self.world[self.host].library)
            && let Some(primitive) = PRIMITIVES.iter().find(|primitive| primitive.wrapper == target.class)
        {
            let class = self.world.load_type(primitive.descriptor)?;
            self.add(if is_put {
                Action::Pop(1)
            } else {
                Action::Push(Constant::Object(Object::Class(class)))
            });
            return Ok(());
        }
        let class = self.used_class(&target.class)?;
        let id = self.world.resolve_field(class, &target.name, &target.descriptor)?;
        self.world.check_field_access(self.host, class, id)?;
        let field = &self.world[id];
        if field.is_static() != is_static {
            let kind = if is_static { "static" } else { "non-static" };
            return Err(incompatible(format!(
                "Expected {kind} field {}.{}",
                self.world[class].java_name(),
                field.name
            )));
        }
        let (owner, constant) = (field.class, field.constant.filter(|_| field.is_constant));
        if is_put {
            self.world.check_write(self.method, id)?;
            self.narrow(&target.descriptor);
        }
        if is_static {
            self.initialize(owner);
        }
        let location = if is_static { Location::Static(id) } else { Location::Field(id) };
        self.add(if is_put {
            Action::Put(location)
        } else {
            constant.map_or(Action::Get(location), Action::Push)
        });
        Ok(())
    }

    pub fn allocate(&mut self, name: &str) -> Result<(), Failure> {
        let class = self.used_class(name)?;
        if self.world[class].header_access().has(Access::ABSTRACT | Access::INTERFACE)
            || name.starts_with('[')
        {
            return Err(ErrorClass::Instantiation.with(self.world[class].java_name()).into());
        }
        self.initialize(class);
        self.add(Action::New(class));
        Ok(())
    }

    pub fn cast(&mut self, name: &str) -> Result<(), Error> {
        match self.used_class(name) {
            Ok(class) if class == self.world.known.object => {}
            Ok(class) => self.add(Action::CheckCast(class)),
            Err(Failure::Linkage(error)) => self.fail_unless_null(&error, Constant::Null)?,
            Err(Failure::Fatal(error)) => return Err(error),
        }
        Ok(())
    }

    pub fn instance_of(&mut self, name: &str) -> Result<(), Error> {
        let no = Constant::Narrow(0);
        match Failure::unless_gap(self.mentioned_class(name)) {
            Ok(Some(class)) => self.add(Action::InstanceOf(class)),
            Ok(None) => self.extend([Action::Pop(1), Action::Push(no)]),
            Err(Failure::Linkage(error)) => self.fail_unless_null(&error, no)?,
            Err(Failure::Fatal(error)) => return Err(error),
        }
        Ok(())
    }

    /// A cast or a test of null does not link its class, and gives `result`.
    fn fail_unless_null(&mut self, error: &LinkageError, result: Constant) -> Result<(), Error> {
        let is_null = self.labels(1);
        self.extend([Action::Push(Constant::Null), Action::If(Condition::EQUAL, is_null)]);
        self.fail(error)?;
        self.bind(is_null);
        self.add(Action::Push(result));
        Ok(())
    }
}

/// The message for a reference that takes a class for an interface, or the reverse.
fn wrong_kind_of_class(how: Invoke, target: &MemberRef) -> String {
    let (found, expected, constant) = if target.in_interface {
        ("class", "interface", "Methodref")
    } else {
        ("interface", "class", "InterfaceMethodref")
    };
    if how == Invoke::Virtual {
        return format!("Found {found} {}, but {expected} was expected", target.class.replace('/', "."));
    }
    let method = descriptor::quoted_method(&target.class, &target.name, &target.descriptor);
    format!("Method {method} must be {constant} constant")
}
