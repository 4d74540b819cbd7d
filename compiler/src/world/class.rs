//! What is known of one class, and of its methods and fields.

use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::{ClassId, FieldId, LinkageError, MethodId, Signature};
use crate::bytecode::Body;
use crate::input::descriptor::{self, Kind, Storage};
use crate::input::{Access, Attributes, ClassFile};
use crate::ir::Constant;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Shape {
    /// A class or interface.
    #[default]
    Plain,
    Primitive,
    /// An array with this component type.
    Array(ClassId),
}

/// Where a class stands in the source.
#[derive(Debug, Default)]
pub(crate) struct Nesting {
    pub outer_name: Option<String>,
    pub outer: Option<ClassId>,
    /// Its simple name if it is nested, which is empty if it is anonymous.
    pub inner_name: Option<String>,
    /// Whether it is local or anonymous.
    pub local: bool,
}

#[derive(Debug, Default)]
pub(crate) struct Class {
    /// As the constant pool has it, with slashes. A primitive type's is its keyword.
    pub name: String,
    pub shape: Shape,
    /// As declared in the source, which for a nested class is more than its file's header says.
    pub access: Access,
    pub superclass: Option<ClassId>,
    pub interfaces: Vec<ClassId>,
    /// Itself and all the classes and interfaces above it, sorted.
    pub supertypes: Vec<ClassId>,
    pub fields: Vec<FieldId>,
    pub methods: Vec<MethodId>,
    pub by_signature: FxHashMap<Signature, MethodId>,
    pub file: Option<Arc<ClassFile>>,
    pub source_file: Option<String>,
    pub nesting: Nesting,
    pub library: bool,
    /// Its `<clinit>`.
    pub initializer: Option<MethodId>,
    /// Set once some code has to initialise it.
    pub guard: Option<Guard>,
    /// Whether code of its own or of a subclass may outlive a failure of its initialiser, once the world is whole.
    pub is_exposed: bool,
    /// For a lambda's class, the class on whose behalf it runs.
    pub host: Option<ClassId>,
}

/// What the compiler adds to a class that needs initialising.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Guard {
    /// A static flag, set when the class is initialised.
    pub ready: FieldId,
    /// The method that initialises it, superclasses first, unless that is done or under way.
    pub ensure: MethodId,
}

pub(super) fn package_of(class: &str) -> &str {
    class.rsplit_once('/').map_or("", |(package, _)| package)
}

impl Class {
    /// The flags that linking goes by, which for a nested class are not those of its declaration.
    pub fn header_access(&self) -> Access {
        self.file.as_ref().map_or(self.access, |file| file.access)
    }

    pub fn is_interface(&self) -> bool {
        self.access.has(Access::INTERFACE)
    }

    pub fn package(&self) -> &str {
        package_of(&self.name)
    }

    /// Whether it is in the package of the runtime, whose native methods are written in assembly.
    pub fn is_runtime(&self) -> bool {
        self.package() == "tagfree/vm"
    }

    pub fn java_name(&self) -> String {
        self.name.replace('/', ".")
    }

    pub fn simple_name(&self) -> &str {
        self.nesting.inner_name.as_deref().or(self.name.rsplit('/').next()).unwrap_or_default()
    }
}

/// What a method asks of the inliner.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Hint {
    #[default]
    None,
    Inline,
    Cold,
    /// Only tiny methods are to be inlined into it, and it into none.
    Compact,
    /// It is never inlined, but is optimised like any other.
    OutOfLine,
}

#[derive(Debug, Default)]
pub(crate) struct Method {
    pub class: ClassId,
    pub name: String,
    pub descriptor: String,
    pub signature: Signature,
    pub access: Access,
    pub attributes: Attributes,
    pub hint: Hint,
    /// Whether the compiler wrote it.
    pub generated: bool,
    /// What it throws, if it only stands in for a method that cannot be selected.
    pub error: Option<Box<LinkageError>>,
    /// Set once it is reachable, unless it is written in assembly.
    pub body: Option<Body>,
    /// The classes that its descriptor names, for each argument and for the result, once the world is whole.
    pub argument_classes: Vec<Option<ClassId>>,
    pub result_class: Option<ClassId>,
}

impl Method {
    pub fn is_static(&self) -> bool {
        self.access.has(Access::STATIC)
    }

    /// The kinds of its arguments, `this` included.
    pub fn arguments(&self) -> impl Iterator<Item = Kind> {
        let receiver = (!self.is_static()).then_some(Kind::Reference);
        receiver.into_iter().chain(descriptor::parameters(&self.descriptor).filter_map(Kind::of))
    }

    pub fn result(&self) -> Option<Kind> {
        Kind::of(descriptor::result(&self.descriptor))
    }
}

#[derive(Debug)]
pub(crate) struct Field {
    pub class: ClassId,
    pub name: String,
    pub descriptor: String,
    pub storage: Storage,
    pub access: Access,
    /// The value that a static field has before its class's initialiser runs.
    pub constant: Option<Constant>,
    /// Whether it keeps that value for good.
    pub is_constant: bool,
    /// Whether only the initialisers of its class write to it.
    pub stable: bool,
    /// The class that its descriptor names, once the world is whole.
    pub value_class: Option<ClassId>,
}

impl Field {
    pub fn is_static(&self) -> bool {
        self.access.has(Access::STATIC)
    }

    pub fn is_volatile(&self) -> bool {
        self.access.has(Access::VOLATILE)
    }
}
