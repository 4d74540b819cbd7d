//! Brings classes into the world, from class files or from the compiler's own hand.

use std::sync::Arc;

use super::{
    Absent, Class, ClassId, Failure, Field, FieldId, Hint, Method, MethodId, Nesting, Shape, Signature, World,
};
use crate::Error;
use crate::index::Id;
use crate::input::descriptor::{self, Kind, Storage};
use crate::input::{Access, Attributes, ClassFile, Entry, Retention};
use crate::ir::{Constant, Object};

/// Loading recurses once for each level of the hierarchy.
const MAX_HIERARCHY_DEPTH: usize = 500;

impl World<'_> {
    /// The class with a name as the constant pool has it.
    pub fn load(&mut self, name: &str) -> Result<ClassId, Failure> {
        if !self.by_name.contains_key(name) {
            let outcome = match self.load_new(name) {
                Ok(class) => Ok(class),
                Err(Failure::Absent(absent)) => Err(absent),
                Err(failure) => return Err(failure),
            };
            self.by_name.insert(name.to_owned(), outcome);
        }
        self.by_name[name].clone().map_err(Failure::Absent)
    }

    /// The type with a descriptor.
    pub fn load_type(&mut self, text: &str) -> Result<ClassId, Failure> {
        match Self::primitive(text) {
            Some(primitive) => Ok(primitive),
            None => self.load(descriptor::class_name(text).unwrap_or(text)),
        }
    }

    /// The class for a class literal or an array type. If that is one of the platform's which the library
    /// lacks, this gives an empty stand-in, since jars mention such classes in their initialisers.
    pub fn load_mentioned(&mut self, name: &str) -> Result<ClassId, Failure> {
        let failure = match self.load(name) {
            Err(failure @ Failure::Absent(_)) => failure,
            outcome => return outcome,
        };
        // No class's name starts with a dot, so a stand-in is never taken for the real thing.
        let key = format!(".{name}");
        if let Some(&Ok(stand_in)) = self.by_name.get(&key) {
            return Ok(stand_in);
        }
        let stand_in = if let Some(component) = name.strip_prefix('[').and_then(descriptor::class_name) {
            let component = self.load_mentioned(component)?;
            self.define_array(name, component)
        } else if name.starts_with("java/") || name.starts_with("javax/") {
            self.define_class(Class {
                name: name.to_owned(),
                access: Access(Access::PUBLIC | Access::ABSTRACT),
                superclass: Some(self.known.object),
                library: true,
                ..Class::default()
            })
        } else {
            return Err(failure);
        };
        self.by_name.insert(key, Ok(stand_in));
        Ok(stand_in)
    }

    fn define_array(&mut self, name: &str, component: ClassId) -> ClassId {
        self.define_class(Class {
            name: name.to_owned(),
            shape: Shape::Array(component),
            superclass: Some(self.known.object),
            interfaces: self[self.known.any_array].interfaces.clone(),
            ..Class::default()
        })
    }

    fn load_new(&mut self, name: &str) -> Result<ClassId, Failure> {
        if let Some(component) = name.strip_prefix('[') {
            let component = self.load_type(component)?;
            return Ok(self.define_array(name, component));
        }
        let absent = || Failure::Absent(Absent::Class(name.to_owned()));
        let (file, library) = self.class_path.class(name).map_err(Failure::of_lookup)?.ok_or_else(absent)?;
        if !self.loading.insert(name.to_owned()) || self.loading.len() > MAX_HIERARCHY_DEPTH {
            return Err(file.corrupt("it inherits from itself, or through over 500 levels").into());
        }
        let loaded = self.load_file(file, library);
        self.loading.remove(name);
        loaded
    }

    fn load_file(&mut self, file: Arc<ClassFile>, library: bool) -> Result<ClassId, Failure> {
        let superclass = file.superclass.as_ref().map(|name| self.load(name)).transpose()?;
        let extendable = |class: ClassId| self[class].shape == Shape::Plain && !self[class].is_interface();
        if !superclass.map_or(file.name == "java/lang/Object", extendable) {
            return Err(file.corrupt("its superclass is not a class").into());
        }
        // A class is of use without an interface that the library lacks, such as a listener of the GUI.
        let mut interfaces = Vec::new();
        for name in &file.interfaces {
            interfaces.extend(Failure::optional(self.load(name))?);
        }
        if !interfaces.iter().all(|&interface| self[interface].is_interface()) {
            return Err(file.corrupt("it implements what is not an interface").into());
        }
        let (access, nesting) = nesting(&file)?;
        let source_file = file.source_file()?.map(String::from);
        let class = self.define_class(Class {
            name: file.name.clone(),
            access,
            superclass,
            interfaces,
            file: Some(file.clone()),
            source_file,
            nesting,
            library,
            ..Class::default()
        });
        self.load_members(class, &file)?;
        Ok(class)
    }

    fn load_members(&mut self, class: ClassId, file: &ClassFile) -> Result<(), Error> {
        for member in &file.fields {
            let (name, descriptor) = (file.text(member.name)?, file.descriptor(member.descriptor, false)?);
            let field = self.define_field(class, &name, &descriptor, member.access);
            if member.access.has(Access::STATIC)
                && let Some(value) = file.constant_value(&member.attributes)?
            {
                self[field].constant = Some(match (value, self[field].storage.kind()) {
                    (Entry::Narrow(value), Kind::Narrow) => Constant::Narrow(value),
                    (Entry::Wide(value), Kind::Wide) => Constant::Wide(value),
                    (Entry::String(units), Kind::Reference) => {
                        Constant::Object(Object::String(self.string(&units)))
                    }
                    _ => return Err(file.corrupt("a field's constant is not of its type")),
                });
            }
        }
        for member in &file.methods {
            let (name, descriptor) = (file.text(member.name)?, file.descriptor(member.descriptor, true)?);
            let is_initializer = name == "<clinit>" && descriptor == "()V";
            let access = if is_initializer { Access(Access::STATIC) } else { member.access };
            let method = self.define_method(class, &name, &descriptor, access);
            self[method].generated = false;
            self[method].attributes = member.attributes.clone();
            if is_initializer {
                self[class].initializer = Some(method);
                self[method].hint = Hint::Compact;
            } else if self[class].library {
                self[method].hint = hint(file, &member.attributes)?;
            }
        }
        let needs_first_value = |&field: &FieldId| self[field].constant.is_some() && !self[field].stable;
        if self[class].initializer.is_none() && self[class].fields.iter().any(needs_first_value) {
            self[class].initializer =
                Some(self.define_method(class, "<clinit>", "()V", Access(Access::STATIC)));
        }
        Ok(())
    }

    pub fn define_class(&mut self, mut class: Class) -> ClassId {
        class.supertypes.push(ClassId::new(self.classes.len()));
        for &parent in class.superclass.iter().chain(&class.interfaces) {
            class.supertypes.extend(&self[parent].supertypes);
        }
        class.supertypes.sort_unstable();
        class.supertypes.dedup();
        self.classes.push(class)
    }

    pub fn define_field(&mut self, class: ClassId, name: &str, descriptor: &str, access: Access) -> FieldId {
        let field = self.fields.push(Field {
            class,
            name: name.to_owned(),
            descriptor: descriptor.to_owned(),
            storage: Storage::of(descriptor),
            access,
            constant: None,
            stable: access.has(Access::FINAL),
            value_class: None,
        });
        self[class].fields.push(field);
        field
    }

    pub fn define_method(
        &mut self,
        class: ClassId,
        name: &str,
        descriptor: &str,
        access: Access,
    ) -> MethodId {
        let next = Signature::new(self.signatures.len());
        let signature = *self.signatures.entry([name, descriptor].concat()).or_insert(next);
        let (name, descriptor) = (name.to_owned(), descriptor.to_owned());
        let method =
            Method { class, name, descriptor, signature, access, generated: true, ..Method::default() };
        let method = self.methods.push(method);
        self[class].methods.push(method);
        self[class].by_signature.insert(signature, method);
        method
    }

    /// Ends the world's growth: loads the classes that enclose others, and looks up what descriptors name.
    pub fn finish(&mut self) -> Result<(), Error> {
        let mut next = 0;
        while next < self.classes.len() {
            let class = ClassId::new(next);
            if let Some(name) = self[class].nesting.outer_name.clone() {
                let outer = Failure::optional(self.load(&name))?;
                self[class].nesting.outer = outer.filter(|&outer| self[outer].shape == Shape::Plain);
            }
            next += 1;
        }
        for field in self.fields.ids() {
            self[field].value_class = self.loaded(&self[field].descriptor);
        }
        for id in self.methods.ids() {
            let method = &self[id];
            let result_class = self.loaded(descriptor::result(&method.descriptor));
            if method.body.is_some() {
                let receiver = (!method.is_static()).then_some(Some(method.class));
                let parameters = descriptor::parameters(&method.descriptor).map(|text| self.loaded(text));
                self[id].argument_classes = receiver.into_iter().chain(parameters).collect();
            }
            self[id].result_class = result_class;
        }
        Ok(())
    }
}

/// A class's declared access flags, and its place in the source.
fn nesting(file: &ClassFile) -> Result<(Access, Nesting), Error> {
    // In a class's header this bit only asks for the modern meaning of `invokespecial`.
    let mut access = Access(file.access.0 & !Access::SYNCHRONIZED);
    let mut nesting = Nesting::default();
    if let Some(nested) = file.nested()? {
        access = Access(nested.access.0 & !Access::INTERFACE | access.0 & Access::INTERFACE);
        nesting.local = nested.outer.is_none();
        nesting.outer_name = nested.outer.map(String::from);
        nesting.inner_name = Some(nested.name.unwrap_or_default().into_owned());
    }
    if let Some(enclosing) = file.enclosing_class()? {
        nesting.outer_name = Some(enclosing.into_owned());
    }
    Ok((access, nesting))
}

/// What a method's annotations ask of the inliner.
fn hint(file: &ClassFile, attributes: &Attributes) -> Result<Hint, Error> {
    let annotations = file.annotations(attributes, Retention::Class)?;
    let hint = annotations.iter().find_map(|annotation| match &*annotation.descriptor {
        "Ltagfree/vm/Inline;" => Some(Hint::Inline),
        "Ltagfree/vm/OutOfLine;" => Some(Hint::OutOfLine),
        "Ltagfree/vm/Cold;" => Some(Hint::Cold),
        _ => None,
    });
    Ok(hint.unwrap_or_default())
}
