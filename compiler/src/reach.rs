//! Finds the methods that can run and the classes that can have instances, by rapid type analysis: a virtual
//! call reaches the overrides in just those classes that reachable code instantiates.

use std::collections::{BTreeMap, BTreeSet};

use rustc_hash::{FxHashMap, FxHashSet};

use crate::bytecode::{self, Action, Reflection};
use crate::index::IndexVec;
use crate::input::Access;
use crate::ir::{Constant, Location, Object, Table};
use crate::world::{ClassId, Failure, FieldId, MethodId, StringId, World};
use crate::{Collector, Error, Options, exposure};

/// A longer string is not taken for the name of a class, since no file could have that name.
const LONGEST_CLASS_NAME: usize = 255;

/// The methods of the runtime that the optimiser's expansions call.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Runtime {
    pub bad_cast: MethodId,
    pub bad_length: MethodId,
    pub check_cast: MethodId,
    pub check_store: MethodId,
    pub is_instance: MethodId,
    pub copy: MethodId,
    pub lock: MethodId,
    pub unlock: MethodId,
    /// Whatever can tell whether a lock is held goes through this method, and so does starting a thread.
    pub lock_observer: MethodId,
}

#[derive(Default)]
pub(crate) struct Reach {
    pub runtime: Runtime,
    /// The methods that assembly calls.
    pub exported: Vec<MethodId>,
    pub collector: Option<Collector>,
    /// For each class and interface, the classes at or below it that have instances.
    pub instances: IndexVec<ClassId, Vec<ClassId>>,
    /// For each method that is called virtually, the receivers that it can have and what they run.
    pub dispatch: FxHashMap<MethodId, BTreeMap<ClassId, MethodId>>,
    /// For each method, how many sites can call it.
    pub callers: IndexVec<MethodId, u32>,
    /// The static fields that are used.
    pub statics: BTreeSet<FieldId>,
    /// The classes that `Class.forName` finds.
    pub named: Vec<ClassId>,
    /// The string constants in the program's own code, and the parts of its concatenations.
    pub own_strings: FxHashSet<StringId>,
}

struct Analysis<'a, 'b> {
    world: &'a mut World<'b>,
    options: &'a Options,
    reach: Reach,
    pending: Vec<MethodId>,
    /// For each class and interface, the methods called virtually on it, and how many sites call each.
    called_on: IndexVec<ClassId, BTreeMap<MethodId, u32>>,
    /// The reflective methods. Each has a body for the classes known when it was last written.
    reflection: Vec<(Reflection, MethodId)>,
    finds_by_name: bool,
    /// What the program's own code names, and the enums that any code does.
    literals: BTreeSet<ClassId>,
    strings: Vec<StringId>,
    named: BTreeSet<ClassId>,
}

/// Where the analysis starts, beside the entries of any collector.
#[derive(Clone, Copy)]
pub(crate) enum Roots<'a> {
    /// At the runtime, which calls the `main` of the class with this name.
    Main(&'a str),
    /// At the runtime, and at each method of a class but the private ones.
    Class(ClassId),
    /// Nowhere else.
    CollectorOnly,
}

pub(crate) fn analyse(world: &mut World, roots: Roots, options: &Options) -> Result<Reach, Error> {
    if let Roots::Main(class) = roots {
        bytecode::write_main_call(world, class)?;
    }
    bytecode::write_eager_initialization(world, &[])?;
    let mut analysis = Analysis {
        world,
        options,
        reach: Reach::default(),
        pending: Vec::new(),
        called_on: IndexVec::default(),
        reflection: Vec::new(),
        finds_by_name: false,
        literals: BTreeSet::new(),
        strings: Vec::new(),
        named: BTreeSet::new(),
    };
    match roots {
        Roots::Main(_) => analysis.add_runtime()?,
        Roots::Class(class) => {
            analysis.add_runtime()?;
            analysis.add_methods_of(class);
        }
        Roots::CollectorOnly => {}
    }
    if let Some(collector) = &options.collector {
        for method in collector.entries(analysis.world)? {
            analysis.call(method);
            analysis.reach.exported.push(method);
        }
        analysis.reach.collector = Some(collector.clone());
    }
    while !analysis.pending.is_empty() {
        analysis.drain()?;
        analysis.serve_reflection()?;
    }
    analysis.finish()
}

impl Analysis<'_, '_> {
    fn add_runtime(&mut self) -> Result<(), Error> {
        let mut root =
            |class, name| self.world.runtime_method(class, name).inspect(|&method| self.call(method));
        let exported = [root("Start", "run")?, root("Faults", "exception")?, root("Scheduler", "interrupt")?];
        self.reach.runtime = Runtime {
            bad_cast: root("Faults", "badCast")?,
            bad_length: root("Faults", "badLength")?,
            check_cast: root("Types", "checkCast")?,
            check_store: root("Types", "checkStore")?,
            is_instance: root("Types", "isInstance")?,
            copy: root("Copying", "copy")?,
            lock: self.world.runtime_method("Monitor", "enter")?,
            unlock: self.world.runtime_method("Monitor", "exit")?,
            lock_observer: self.world.runtime_method("Monitor", "lockOf")?,
        };
        self.reach.exported.extend(exported);
        let known = self.world.known;
        for class in [known.any_array, known.string, known.class, known.stack_overflow] {
            self.instantiate(class);
        }
        for array in ["[B", "[C", "[I", "[[B", "[Ljava/lang/String;", "[Ljava/lang/Class;"] {
            self.world.load(array).map_err(Failure::in_library)?;
        }
        for (kind, name) in Reflection::ALL {
            let method = self.world.runtime_method("Tables", name)?;
            kind.write(self.world, method, &[])?;
            self.reflection.push((kind, method));
        }
        for name in &self.options.reflective_classes {
            self.named.insert(self.world.load(&name.replace('.', "/")).map_err(Failure::on_class_path)?);
        }
        Ok(())
    }

    fn add_methods_of(&mut self, class: ClassId) {
        for method in self.world[class].methods.clone() {
            if !self.world[method].access.has(Access::PRIVATE) {
                self.call(method);
            }
        }
    }

    fn call(&mut self, method: MethodId) {
        let callers = self.reach.callers.grown_to(method);
        *callers += 1;
        if *callers == 1 {
            self.pending.push(method);
        }
    }

    fn dispatch(&mut self, class: ClassId, called: MethodId) {
        if !self.reach.dispatch.entry(called).or_default().contains_key(&class) {
            let target = self.world.select(class, called);
            self.reach.dispatch.entry(called).or_default().insert(class, target);
            if *self.reach.callers.grown_to(target) == 0 {
                self.call(target);
            }
        }
    }

    fn call_virtual(&mut self, class: ClassId, called: MethodId) {
        let sites = self.called_on.grown_to(class).entry(called).or_default();
        *sites += 1;
        if *sites == 1 {
            self.reach.dispatch.entry(called).or_default();
            for receiver in self.reach.instances.grown_to(class).clone() {
                self.dispatch(receiver, called);
            }
        }
    }

    fn instantiate(&mut self, class: ClassId) {
        if self.reach.instances.grown_to(class).contains(&class) {
            return;
        }
        for above in self.world[class].supertypes.clone() {
            self.reach.instances.grown_to(above).push(class);
            for called in self.called_on.grown_to(above).clone().into_keys() {
                self.dispatch(class, called);
            }
        }
    }

    fn drain(&mut self) -> Result<(), Error> {
        while let Some(method) = self.pending.pop() {
            bytecode::write_body(self.world, method, !self.options.optimise)?;
            if let Some(body) = self.world[method].body.take() {
                body.steps.iter().for_each(|step| self.visit(method, &step.action));
                self.world[method].body = Some(body);
            }
        }
        Ok(())
    }

    fn visit(&mut self, method: MethodId, action: &Action) {
        let in_program = !self.world[self.world[method].class].library && !self.world[method].generated;
        match *action {
            Action::Call(target) | Action::Push(Constant::Object(Object::Address(target))) => {
                self.call(target)
            }
            Action::CallVirtual(class, called) => self.call_virtual(class, called),
            Action::New(class) | Action::Push(Constant::Object(Object::Singleton(class))) => {
                self.instantiate(class)
            }
            Action::Initialize(class) => {
                let guard = bytecode::guard(self.world, class);
                self.reach.statics.insert(guard.ready);
                self.call(guard.ensure);
            }
            Action::Push(Constant::Object(Object::Class(class)))
                if in_program || self.world[class].access.has(Access::ENUM) =>
            {
                self.literals.insert(class);
            }
            Action::Push(Constant::Object(Object::String(string)))
                if !self.world[self.world[method].class].library =>
            {
                self.reach.own_strings.insert(string);
                self.strings.extend(in_program.then_some(string));
            }
            Action::Push(Constant::Object(Object::Table(Table::Named))) => self.finds_by_name = true,
            Action::Get(Location::Static(field)) => _ = self.reach.statics.insert(field),
            Action::Put(Location::Static(field) | Location::Field(field)) => {
                let (writer, is_static) = (&self.world[method], self.world[field].is_static());
                let initializer = if is_static { "<clinit>" } else { "<init>" };
                let in_initializer = writer.class == self.world[field].class && writer.name == initializer;
                self.world[field].stable &= in_initializer || writer.generated;
                if is_static {
                    self.reach.statics.insert(field);
                }
            }
            _ => {}
        }
    }

    /// Loads the classes that the program's string constants and service files name.
    fn find_named_classes(&mut self) -> Result<(), Error> {
        let mut names: FxHashSet<_> = self
            .strings
            .drain(..)
            .map(|string| String::from_utf16_lossy(&self.world.strings[string]))
            .collect();
        for bytes in self.world.class_path.service_lists()? {
            let text = String::from_utf8_lossy(&bytes);
            names.extend(text.lines().filter_map(|line| Some(line.split('#').next()?.trim().to_owned())));
        }
        let is_name_part = |character: char| character.is_alphanumeric() || "._$".contains(character);
        let names = names
            .iter()
            .map(|name| name.trim_start_matches('['))
            .map(|name| name.strip_prefix('L').and_then(|rest| rest.strip_suffix(';')).unwrap_or(name));
        let names = names.filter(|name| name.len() <= LONGEST_CLASS_NAME && name.chars().all(is_name_part));
        let names: BTreeSet<_> = names.collect();
        // A resource bundle's translations are named after it, as `Texts_de` is.
        let class_path = self.world.class_path;
        for base in &names {
            for name in &class_path.classes_from(&(base.replace('.', "/") + "_")) {
                self.named.extend(Failure::optional(self.world.load(name))?);
            }
        }
        for name in names {
            self.named.extend(Failure::optional(self.world.load(&name.replace('.', "/")))?);
        }
        Ok(())
    }

    /// Writes the reflective methods that are reachable again, and queues those that have grown.
    fn serve_reflection(&mut self) -> Result<(), Error> {
        if self.finds_by_name {
            self.find_named_classes()?;
        }
        let world = &*self.world;
        let instances = self.reach.instances[world.known.object].iter().copied();
        let own_instances =
            instances.clone().filter(|&class| !world[class].library && world[class].file.is_some());
        let named = self.named.iter().chain(&self.literals).copied().chain(own_instances);
        let named: BTreeSet<_> = named.filter(|&class| world[class].file.is_some()).collect();
        let enums = instances.flat_map(|class| world.ancestry(class).take(2)).chain(named.iter().copied());
        let enums = Vec::from_iter(enums.collect::<BTreeSet<_>>());
        self.reach.named = Vec::from_iter(named);
        for (kind, method) in self.reflection.clone() {
            if *self.reach.callers.grown_to(method) > 0 {
                let length = |world: &World| world[method].body.as_ref().map(|body| body.steps.len());
                let before = length(self.world);
                kind.write(
                    self.world,
                    method,
                    if kind == Reflection::EnumValues { &enums } else { &self.reach.named },
                )?;
                if length(self.world) != before {
                    self.pending.push(method);
                }
            }
        }
        Ok(())
    }

    fn finish(mut self) -> Result<Reach, Error> {
        self.world.finish()?;
        let (world, reach) = (&*self.world, &mut self.reach);
        world.classes.ids().for_each(|class| _ = reach.instances.grown_to(class));
        world.methods.ids().for_each(|method| _ = reach.callers.grown_to(method));
        // So far a target has one caller for all virtual sites together.
        let mut sites = FxHashMap::<MethodId, u32>::default();
        for (&called, count) in self.called_on.iter().flatten() {
            *sites.entry(called).or_default() += count;
        }
        for (called, count) in sites {
            for target in reach.dispatch[&called].values().collect::<FxHashSet<_>>() {
                reach.callers[*target] += count - 1;
            }
        }
        exposure::mark(self.world, &self.reach);
        Ok(self.reach)
    }
}
