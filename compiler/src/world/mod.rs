//! The classes, methods, fields and strings of the whole program. The world grows while reachability is
//! worked out, and is only read after that.

mod access;
mod class;
mod failure;
mod hierarchy;
mod initialization;
mod load;
mod resolve;
mod select;

use std::collections::{BTreeMap, BTreeSet};
use std::ops::{Index, IndexMut};
use std::sync::Arc;

use rustc_hash::{FxHashMap, FxHashSet};
use tagfree_abi::object::PRIMITIVES;

pub(crate) use self::class::{Class, Field, Guard, Hint, Method, Nesting, Shape};
pub(crate) use self::failure::{ErrorClass, Failure, LinkageError};
use crate::index::{Id, IndexVec, ids};
use crate::input::descriptor::{self, Storage};
use crate::input::{Access, ClassFile};
use crate::ir::Object;
use crate::precautions::Precautions;
use crate::{ClassPath, Error, Missing};

ids! {
    /// A class, interface, array type or primitive type.
    ClassId;
    MethodId;
    FieldId;
    /// A string literal.
    StringId;
    /// A method's name and descriptor together.
    Signature;
}

/// The classes that the compiler itself knows of.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Known {
    pub object: ClassId,
    pub string: ClassId,
    pub class: ClassId,
    pub throwable: ClassId,
    pub stack_overflow: ClassId,
    pub out_of_memory: ClassId,
    /// Stands for every array type in dispatch and in tests for a class or interface.
    pub any_array: ClassId,
    /// The array in a string, which is never null.
    pub characters: FieldId,
}

pub(crate) struct World<'a> {
    pub class_path: &'a ClassPath,
    /// The primitive types come first, in the order of their ids.
    pub classes: IndexVec<ClassId, Class>,
    pub methods: IndexVec<MethodId, Method>,
    pub fields: IndexVec<FieldId, Field>,
    pub strings: IndexVec<StringId, Arc<[u16]>>,
    pub known: Known,
    pub precautions: Precautions,
    /// Each name asked for so far: its class, or why there is none.
    by_name: FxHashMap<String, Result<ClassId, LinkageError>>,
    /// The members that each host of a nest accepts, for those asked about.
    nests: FxHashMap<String, FxHashSet<String>>,
    loading: FxHashSet<String>,
    signatures: FxHashMap<String, Signature>,
    string_ids: FxHashMap<Arc<[u16]>, StringId>,
    /// Each unresolved reference, and the method that makes it.
    pub missing: Vec<(String, MethodId)>,
}

macro_rules! index_world {
    ($($id:ty => $item:ty, $table:ident;)+) => {$(
        impl Index<$id> for World<'_> {
            type Output = $item;

            #[inline]
            fn index(&self, id: $id) -> &$item {
                &self.$table[id]
            }
        }

        impl IndexMut<$id> for World<'_> {
            fn index_mut(&mut self, id: $id) -> &mut $item {
                &mut self.$table[id]
            }
        }
    )+};
}

index_world! {
    ClassId => Class, classes;
    MethodId => Method, methods;
    FieldId => Field, fields;
}

impl<'a> World<'a> {
    pub fn new(class_path: &'a ClassPath, precautions: Precautions) -> Result<Self, Error> {
        let primitive = |name: &str| Class {
            name: name.to_owned(),
            shape: Shape::Primitive,
            access: Access(Access::PUBLIC | Access::FINAL | Access::ABSTRACT),
            library: true,
            ..Class::default()
        };
        let mut world = Self {
            class_path,
            classes: PRIMITIVES.iter().map(|each| primitive(each.name)).collect(),
            methods: IndexVec::default(),
            fields: IndexVec::default(),
            strings: IndexVec::default(),
            known: Known::default(),
            precautions,
            by_name: FxHashMap::default(),
            nests: FxHashMap::default(),
            loading: FxHashSet::default(),
            signatures: FxHashMap::default(),
            string_ids: FxHashMap::default(),
            missing: Vec::new(),
        };
        world.load_known().map_err(Failure::in_library)?;
        // What may not be an instance of an interface may not be one of those above it either.
        for name in world.precautions.interfaces.clone() {
            if let Some(interface) = Failure::optional(world.load(&name))? {
                let above = world[interface].supertypes.iter().filter(|&&above| world[above].is_interface());
                let names = Vec::from_iter(above.map(|&above| world[above].name.clone()));
                world.precautions.interfaces.extend(names);
            }
        }
        Ok(world)
    }

    fn load_known(&mut self) -> Result<(), Failure> {
        let (object, string) = (self.load("java/lang/Object")?, self.load("java/lang/String")?);
        let interfaces = vec![self.load("java/lang/Cloneable")?, self.load("java/io/Serializable")?];
        let any_array =
            Class { name: "<array>".into(), superclass: Some(object), interfaces, ..Class::default() };
        self.known = Known {
            object,
            any_array: self.define_class(any_array),
            string,
            characters: self.field_named(string, "value")?,
            class: self.load("java/lang/Class")?,
            throwable: self.load("java/lang/Throwable")?,
            stack_overflow: self.load("java/lang/StackOverflowError")?,
            out_of_memory: self.load("java/lang/OutOfMemoryError")?,
        };
        Ok(())
    }

    pub fn primitive(descriptor: &str) -> Option<ClassId> {
        PRIMITIVES.iter().position(|primitive| primitive.descriptor == descriptor).map(ClassId::new)
    }

    /// The class that a descriptor names, if that is a reference type and has been loaded.
    pub fn loaded(&self, descriptor: &str) -> Option<ClassId> {
        self.by_name.get(descriptor::class_name(descriptor)?)?.as_ref().ok().copied()
    }

    /// The file of a class, if it has a usable one. The class is not loaded.
    pub fn peek(&self, name: &str) -> Result<Option<Arc<ClassFile>>, Error> {
        let found = Failure::optional(self.class_path.class(name).map_err(Failure::of_lookup))?;
        Ok(found.flatten().map(|(file, _)| file))
    }

    /// The class of a constant object, if it is a Java object.
    pub fn class_of(&self, object: Object) -> Option<ClassId> {
        match object {
            Object::String(_) => Some(self.known.string),
            Object::Characters(_) => self.loaded("[C"),
            Object::Class(_) => Some(self.known.class),
            Object::Singleton(class) => Some(class),
            Object::Table(table) => self.loaded(table.descriptor()),
            Object::Address(_) | Object::Membership(_) | Object::Dispatch(_) => None,
        }
    }

    pub fn known_string(&self, units: &[u16]) -> Option<StringId> {
        self.string_ids.get(units).copied()
    }

    pub fn string(&mut self, units: &[u16]) -> StringId {
        if let Some(id) = self.known_string(units) {
            return id;
        }
        let id = self.strings.push(units.into());
        self.string_ids.insert(self.strings[id].clone(), id);
        id
    }

    pub fn component(&self, class: ClassId) -> Option<ClassId> {
        match self[class].shape {
            Shape::Array(component) => Some(component),
            _ => None,
        }
    }

    /// How the elements of an array type are kept.
    pub fn element_storage(&self, array: ClassId) -> Storage {
        Storage::of(&self[array].name[1..])
    }

    /// The innermost element type of an array type, and its dimensions; or any other type, and 0.
    pub fn element(&self, class: ClassId) -> (ClassId, u32) {
        self.component(class).map_or((class, 0), |component| {
            let (element, dimensions) = self.element(component);
            (element, dimensions + 1)
        })
    }

    pub fn is_subtype(&self, class: ClassId, of: ClassId) -> bool {
        match (self.component(class), self.component(of)) {
            _ if class == of => true,
            (Some(inner), Some(inner_of)) => self.is_subtype(inner, inner_of),
            _ => self[class].supertypes.binary_search(&of).is_ok(),
        }
    }

    /// A class and its superclasses, upwards.
    pub fn ancestry(&self, class: ClassId) -> impl Iterator<Item = ClassId> {
        std::iter::successors(Some(class), |&class| self[class].superclass)
    }

    /// A method as Java source spells it.
    pub fn spelled(&self, method: MethodId) -> String {
        let method = &self[method];
        descriptor::spelled_method(&self[method.class].name, &method.name, &method.descriptor)
    }

    /// A method as linkage errors give it.
    pub fn quoted(&self, method: MethodId) -> String {
        let method = &self[method];
        descriptor::quoted_method(&self[method.class].name, &method.name, &method.descriptor)
    }

    /// The class on whose behalf a method runs.
    pub fn host_of(&self, method: MethodId) -> ClassId {
        let class = self[method].class;
        self[class].host.unwrap_or(class)
    }

    pub fn bad_code(&self, method: MethodId, reason: impl Into<String>) -> Error {
        Error::BadCode { method: self.spelled(method), reason: reason.into() }
    }

    /// The unresolved references of some methods.
    pub fn missing_from(&self, methods: impl Iterator<Item = MethodId>) -> Vec<Missing> {
        let methods: FxHashSet<_> = methods.collect();
        let mut by_name = BTreeMap::<_, BTreeSet<_>>::new();
        for (name, caller) in self.missing.iter().filter(|(_, caller)| methods.contains(caller)) {
            by_name.entry(name.clone()).or_default().insert(self.spelled(*caller));
        }
        by_name
            .into_iter()
            .map(|(name, callers)| Missing { name, callers: Vec::from_iter(callers) })
            .collect()
    }
}

/// What `String.hashCode` gives.
pub(crate) fn string_hash(units: &[u16]) -> i32 {
    units.iter().fold(0, |hash: i32, &unit| hash.wrapping_mul(31).wrapping_add(unit.into()))
}
