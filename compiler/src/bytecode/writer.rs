//! Writes a body step by step, resolving its references.

use tagfree_abi::object::PRIMITIVES;

use super::{Action, Body, Catch, Late, Step, Target, guard, intrinsic};
use crate::Error;
use crate::input::descriptor::{self, Kind};
use crate::input::{Access, MemberRef};
use crate::ir::{Constant, Location, Object};
use crate::world::{Absent, ClassId, Failure, MethodId, World};

const UNBOUND: Target = Target::MAX;

/// How a method is invoked.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Invoke {
    Static,
    Special,
    Virtual,
}

pub(super) struct Writer<'a, 'b> {
    pub world: &'a mut World<'b>,
    pub method: MethodId,
    /// The class on whose behalf the code runs, which is initialised by then.
    pub host: ClassId,
    pub body: Body,
    /// The position of each label.
    labels: Vec<Target>,
    /// What the coming steps get.
    pub line: u16,
    pub offset: u16,
    pub catches: u32,
}

pub(super) fn member<'a>(class: &'a str, name: &'a str, descriptor: &'a str) -> MemberRef<'a> {
    MemberRef { class: class.into(), name: name.into(), descriptor: descriptor.into() }
}

impl<'a, 'b> Writer<'a, 'b> {
    pub fn new(world: &'a mut World<'b>, method: MethodId) -> Self {
        let locals = world[method].arguments().map(Kind::slots).sum();
        let body = Body { catches: vec![Vec::new()], locals, ..Body::default() };
        Self {
            host: world[method].class,
            world,
            method,
            body,
            labels: Vec::new(),
            line: 0,
            offset: 0,
            catches: 0,
        }
    }

    pub fn add(&mut self, action: Action) {
        self.body.steps.push(Step { action, line: self.line, offset: self.offset, catches: self.catches });
    }

    pub fn extend(&mut self, actions: impl IntoIterator<Item = Action>) {
        actions.into_iter().for_each(|action| self.add(action));
    }

    pub fn int(&mut self, value: i32) {
        self.add(Action::Push(Constant::Narrow(value)));
    }

    pub fn string(&mut self, units: &[u16]) {
        let string = self.world.string(units);
        self.add(Action::Push(Constant::Object(Object::String(string))));
    }

    pub fn text(&mut self, text: &str) {
        self.string(&text.encode_utf16().collect::<Vec<_>>());
    }

    pub fn class_literal(&mut self, class: ClassId) -> Result<(), Error> {
        if self.world.component(class).is_none() {
            self.add(Action::Push(Constant::Object(Object::Class(class))));
            return Ok(());
        }
        self.add(Action::PushLate(Late::ClassWord(class)));
        self.call_runtime("Types", "classOf")
    }

    /// Makes a run of labels, and gives the first.
    pub fn labels(&mut self, count: usize) -> Target {
        let first = self.labels.len();
        self.labels.resize(first + count, UNBOUND);
        first as Target
    }

    pub fn bind(&mut self, label: Target) {
        self.labels[label as usize] = self.body.steps.len() as Target;
    }

    pub fn new_local(&mut self) -> u32 {
        self.body.locals += 1;
        self.body.locals - 1
    }

    /// Gives the number of a list of handlers.
    pub fn catch_list(&mut self, list: Vec<Catch>) -> u32 {
        let lists = &mut self.body.catches;
        lists.iter().position(|known| *known == list).unwrap_or_else(|| {
            lists.push(list);
            lists.len() - 1
        }) as u32
    }

    /// The steps that load each of the method's arguments.
    pub fn argument_loads(&self) -> Vec<Action> {
        let load = |slot: &mut u32, kind: Kind| {
            *slot += kind.slots();
            Some(Action::Load(*slot - kind.slots(), kind))
        };
        self.world[self.method].arguments().scan(0, load).collect()
    }

    pub fn load_arguments(&mut self) {
        self.extend(self.argument_loads());
    }

    /// Writes some steps, and then, if they turn out to refer to something absent, steps that throw.
    pub fn attempt(&mut self, write: impl FnOnce(&mut Self) -> Result<(), Failure>) -> Result<(), Error> {
        match write(self) {
            Ok(()) => Ok(()),
            Err(Failure::Absent(absent)) => self.fail(&absent),
            Err(Failure::Fatal(error)) => Err(error),
        }
    }

    pub fn fail(&mut self, absent: &Absent) -> Result<(), Error> {
        self.world.missing.push((absent.name(), self.method));
        match absent {
            Absent::Class(name) => self.throw("missingClass", name),
            Absent::Method(name) => self.throw("missingMethod", name),
            Absent::Field(name) => self.throw("missingField", name),
            Absent::Native(name) => self.throw("missingNative", name),
            Absent::Unusable { maker, message } => self.throw(maker, message),
            Absent::Incompatible(message) => self.throw("incompatibleClass", message),
        }
    }

    /// Throws what a method of `Faults` makes of a message.
    pub fn throw(&mut self, maker: &str, message: &str) -> Result<(), Error> {
        self.text(message);
        self.call_runtime("Faults", maker)?;
        self.add(Action::Throw);
        Ok(())
    }

    pub fn initialize(&mut self, class: ClassId) {
        if let Some(target) = self.world.initialization_target(class)
            && !self.world.ancestry(self.host).any(|initialized| initialized == target)
        {
            guard(self.world, target);
            self.add(Action::Initialize(target));
        }
    }

    pub fn call_runtime(&mut self, class: &str, name: &str) -> Result<(), Error> {
        let method = self.world.runtime_method(class, name)?;
        self.call_static(method).map_err(Failure::in_library)
    }

    pub fn call_static(&mut self, method: MethodId) -> Result<(), Failure> {
        if !intrinsic::write(self, method)? {
            self.initialize(self.world[method].class);
            self.add(Action::Call(method));
        }
        Ok(())
    }

    /// An array is of use even if its elements' class is only a stand-in.
    fn class_to_use(&mut self, name: &str) -> Result<ClassId, Failure> {
        if name.starts_with('[') { self.world.load_mentioned(name) } else { self.world.load(name) }
    }

    pub fn invoke(&mut self, how: Invoke, target: &MemberRef) -> Result<(), Failure> {
        let mut class = self.class_to_use(&target.class)?;
        let is_array = self.world.component(class).is_some();
        if is_array && target.name == "clone" && target.descriptor == "()Ljava/lang/Object;" {
            return Ok(self.call_runtime("Copying", "copy")?);
        }
        // A call of `super` starts at the direct superclass, whichever ancestor it names.
        if how == Invoke::Special
            && target.name != "<init>"
            && let Some(parent) = self.world[self.host].superclass
            && self.world.ancestry(parent).any(|ancestor| ancestor == class)
        {
            class = parent;
        }
        let method = self.world.resolve_method(class, &target.name, &target.descriptor)?;
        if self.world[method].is_static() != (how == Invoke::Static) {
            return Err(incompatible(&self.world.spelled(method), how == Invoke::Static));
        }
        let is_fixed = is_array || self.world[method].access.has(Access::PRIVATE | Access::FINAL);
        match how {
            Invoke::Static => self.call_static(method)?,
            Invoke::Virtual if !is_fixed => self.add(Action::CallVirtual(class, method)),
            _ => self.add(Action::Call(method)),
        }
        Ok(())
    }

    pub fn access_field(&mut self, target: &MemberRef, is_static: bool, is_put: bool) -> Result<(), Failure> {
        if is_static
            && target.name == "TYPE"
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
        let class = self.world.load(&target.class)?;
        let id = self.world.resolve_field(class, &target.name, &target.descriptor)?;
        let field = &self.world[id];
        if field.is_static() != is_static {
            return Err(incompatible(
                &format!("{}.{}", self.world[class].java_name(), field.name),
                is_static,
            ));
        }
        let constant = field.constant.filter(|_| field.access.has(Access::FINAL));
        let location = if is_static { Location::Static(id) } else { Location::Field(id) };
        if is_static {
            self.initialize(field.class);
        }
        self.add(if is_put {
            Action::Put(location)
        } else {
            constant.map_or(Action::Get(location), Action::Push)
        });
        Ok(())
    }

    pub fn allocate(&mut self, name: &str) -> Result<(), Failure> {
        let class = self.world.load(name)?;
        if self.world[class].access.has(Access::ABSTRACT | Access::INTERFACE) || name.starts_with('[') {
            let message = format!("{} cannot be instantiated", self.world[class].java_name());
            return Err(Failure::Absent(Absent::Incompatible(message)));
        }
        self.initialize(class);
        self.add(Action::New(class));
        Ok(())
    }

    /// A cast to a class that is absent lets null through, as it does in Java.
    pub fn cast(&mut self, name: &str) -> Result<(), Error> {
        match self.class_to_use(name) {
            Ok(class) if class == self.world.known.object => {}
            Ok(class) => self.add(Action::CheckCast(class)),
            Err(Failure::Fatal(error)) => return Err(error),
            Err(Failure::Absent(absent)) => {
                let is_null = self.labels(1);
                self.extend([
                    Action::DUP,
                    Action::Push(Constant::Null),
                    Action::If(super::Condition::EQUAL, is_null),
                ]);
                self.fail(&absent)?;
                self.bind(is_null);
            }
        }
        Ok(())
    }

    /// Returns the top of the stack, if the method has a result, and gives the method its body.
    pub fn finish_with_return(mut self) -> Result<(), Error> {
        let method = self.method;
        self.add(Action::Return(Kind::of(descriptor::result(&self.world[method].descriptor))));
        self.world[method].body = Some(self.resolve_labels()?);
        Ok(())
    }

    pub fn into_body(mut self) -> Result<Body, Error> {
        self.resolve_labels()
    }

    fn resolve_labels(&mut self) -> Result<Body, Error> {
        let mut body = std::mem::take(&mut self.body);
        let (length, mut valid) = (body.steps.len() as Target, true);
        let mut position = |label: Target| {
            let position = self.labels.get(label as usize).copied().unwrap_or(UNBOUND);
            valid &= position < length;
            position
        };
        body.steps.iter_mut().for_each(|step| step.action.retarget(&mut position));
        body.catches.iter_mut().flatten().for_each(|catch| catch.handler = position(catch.handler));
        if !valid || body.steps.last().is_none_or(|last| last.action.falls_through()) {
            return Err(self
                .world
                .bad_code(self.method, "control leaves its code, or enters an instruction"));
        }
        Ok(body)
    }
}

fn incompatible(name: &str, expected_static: bool) -> Failure {
    let is = if expected_static { "is not" } else { "is" };
    Failure::Absent(Absent::Incompatible(format!("{name} {is} static")))
}
