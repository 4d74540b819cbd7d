//! Brings classes into the world, from class files or from the compiler's own hand.

use std::sync::Arc;

use super::{
    Class, ClassId, ErrorClass, Failure, Field, FieldId, Hint, LinkageError, Method, MethodId, Nesting,
    Shape, Signature, World,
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
        // A circle is reported by the name at which it was entered, so that is not taken from an earlier try.
        let is_circle = |error: &LinkageError| error.class == ErrorClass::ClassCircularity;
        if self.by_name.get(name).is_none_or(|outcome| outcome.as_ref().is_err_and(is_circle)) {
            let outcome = match self.load_new(name) {
                Ok(class) => Ok(class),
                Err(Failure::Linkage(error)) if !is_circle(&error) || self.loading.is_empty() => Err(error),
                Err(failure) => return Err(failure),
            };
            self.by_name.insert(name.to_owned(), outcome);
        }
        self.by_name[name].clone().map_err(Failure::Linkage)
    }

    /// The classes that are on the class path but have failed to load, as they would under `java`, sorted.
    pub fn unloadable(&self) -> Vec<(String, LinkageError)> {
        let failed = self.by_name.iter().filter_map(|(name, outcome)| Some((name, outcome.as_ref().err()?)));
        let is_own_absence = |name: &str, error: &LinkageError| {
            error.class == ErrorClass::NoClassDefFound && error.message == name
        };
        let failed = failed
            .filter(|&(name, error)| !error.is_gap && !name.starts_with('[') && !is_own_absence(name, error));
        let mut failed = Vec::from_iter(failed.map(|(name, error)| (name.clone(), error.clone())));
        failed.sort_by(|(first, _), (second, _)| first.cmp(second));
        failed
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
            Err(Failure::Linkage(error)) if error.is_gap => error,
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
        } else if failure.message == name {
            self.define_class(Class {
                name: name.to_owned(),
                access: Access(Access::PUBLIC | Access::ABSTRACT),
                superclass: Some(self.known.object),
                library: true,
                ..Class::default()
            })
        } else {
            return Err(failure.into());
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
        let (file, library) = self
            .class_path
            .class(name)
            .map_err(Failure::of_lookup)?
            .ok_or_else(|| LinkageError::no_class(name))?;
        if self.loading.len() == MAX_HIERARCHY_DEPTH {
            return Err(file.corrupt("it inherits through over 500 levels").into());
        }
        if !self.loading.insert(name.to_owned()) {
            return Err(ErrorClass::ClassCircularity.with(name.to_owned()).into());
        }
        let loaded = self.load_file(file, library);
        self.loading.remove(name);
        loaded
    }

    fn load_file(&mut self, file: Arc<ClassFile>, library: bool) -> Result<ClassId, Failure> {
        let superclass = file.superclass.as_ref().map(|name| self.load(name)).transpose()?;
        if superclass.map_or(file.name != "java/lang/Object", |class| self[class].shape != Shape::Plain) {
            return Err(file.corrupt("its superclass is not a class").into());
        }
        // A class is of use without an interface that the library lacks, such as a listener of the GUI.
        let mut interfaces = Vec::new();
        for name in &file.interfaces {
            interfaces.extend(Failure::unless_gap(self.load(name))?);
        }
        self.check_hierarchy(&file, superclass, &interfaces)?;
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
                    (Entry::Int(value) | Entry::Float(value), Kind::Narrow) => {
                        Constant::Narrow(descriptor::narrowed(value, &descriptor))
                    }
                    (Entry::Long(value) | Entry::Double(value), Kind::Wide) => Constant::Wide(value),
                    (Entry::String(units), Kind::Reference) => {
                        Constant::Object(Object::String(self.string(&units)))
                    }
                    _ => return Err(file.corrupt("a field's constant is not of its type")),
                });
                let is_written = |(class, field): &(String, String)| *class == file.name && *field == name;
                self[field].is_constant = member.access.has(Access::FINAL)
                    && !self.precautions.written_constants.iter().any(is_written);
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
        let needs_first_value = |&field: &FieldId| self[field].constant.is_some() && !self[field].is_constant;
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
            is_constant: false,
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

    /// Defines a method of the compiler's own, whose name starts with `stem` and is like no other in its class.
    pub fn define_helper(
        &mut self,
        class: ClassId,
        stem: &str,
        descriptor: &str,
        access: Access,
    ) -> MethodId {
        let mut name = format!("{stem}${}", self[class].methods.len());
        while self.declared_method(class, &name, descriptor).is_some() {
            name.push('$');
        }
        self.define_method(class, &name, descriptor, access)
    }

    /// The class that values declared with a descriptor are known to have.
    fn promised(&self, descriptor: &str) -> Option<ClassId> {
        let is_kept =
            |&class: &ClassId| !self.precautions.interfaces.contains(&self[self.element(class).0].name);
        self.loaded(descriptor).filter(is_kept)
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
            self[field].value_class = self.promised(&self[field].descriptor);
        }
        for id in self.methods.ids() {
            let method = &self[id];
            let result_class = self.promised(descriptor::result(&method.descriptor));
            if method.body.is_some() {
                let receiver = (!method.is_static()).then_some(Some(method.class));
                let parameters = descriptor::parameters(&method.descriptor).map(|text| self.promised(text));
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
