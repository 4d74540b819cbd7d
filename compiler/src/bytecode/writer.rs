//! Writes a body step by step.

use tagfree_isa::Op as I;

use super::{Action, Body, Catch, Late, Step, Target, guard, intrinsic};
use crate::Error;
use crate::input::descriptor::{self, Kind};
use crate::input::{Access, MemberRef};
use crate::ir::{Constant, Object};
use crate::world::{ClassId, Failure, Hint, LinkageError, MethodId, World};

const UNBOUND: Target = Target::MAX;

pub(super) struct Writer<'a, 'b> {
    pub world: &'a mut World<'b>,
    pub method: MethodId,
    /// The class on whose behalf the code runs, whose initialiser has started by then.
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
    MemberRef { class: class.into(), name: name.into(), descriptor: descriptor.into(), in_interface: false }
}

impl<'a, 'b> Writer<'a, 'b> {
    pub fn new(world: &'a mut World<'b>, method: MethodId) -> Self {
        let locals = world[method].arguments().map(Kind::slots).sum();
        let body = Body { catches: vec![Vec::new()], locals, ..Body::default() };
        Self {
            host: world.host_of(method),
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

    /// Writes some steps, and then, if they turn out not to link, steps that throw.
    pub fn attempt(&mut self, write: impl FnOnce(&mut Self) -> Result<(), Failure>) -> Result<(), Error> {
        match write(self) {
            Ok(()) => Ok(()),
            Err(Failure::Linkage(error)) => self.fail(&error),
            Err(Failure::Fatal(error)) => Err(error),
        }
    }

    /// Throws an error, and notes it for the compiler's warning.
    pub fn fail(&mut self, error: &LinkageError) -> Result<(), Error> {
        self.world.missing.push((error.subject.clone(), self.method));
        self.throw(error)
    }

    pub fn throw(&mut self, error: &LinkageError) -> Result<(), Error> {
        self.text(&error.message);
        self.call_runtime("Faults", error.class.maker())?;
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

    /// Adds a static method to the current class, and calls it.
    pub fn call_new_method(
        &mut self,
        stem: &str,
        descriptor: &str,
        hint: Hint,
        write: impl FnOnce(&mut Writer) -> Result<(), Failure>,
    ) -> Result<(), Failure> {
        let method =
            self.world.define_helper(self.host, stem, descriptor, Access(Access::STATIC | Access::PRIVATE));
        self.world[method].hint = hint;
        let mut writer = Writer::new(self.world, method);
        // A record's methods read two arguments, even if a damaged site declares fewer.
        writer.body.locals = writer.body.locals.max(2);
        writer.attempt(write)?;
        writer.finish_with_return()?;
        self.add(Action::Call(method));
        Ok(())
    }

    /// Whether the code may hold a number that is too large for the type that it is given.
    pub fn must_narrow(&self) -> bool {
        self.world.precautions.narrows && !self.world[self.host].library
    }

    /// Cuts the top of the stack down to a type, if that may be needed.
    pub fn narrow(&mut self, descriptor: &str) {
        match descriptor {
            _ if !self.must_narrow() => {}
            "Z" => self.extend([Action::Push(Constant::Narrow(1)), Action::Machine(I::And)]),
            "B" => self.add(Action::Machine(I::Sextb)),
            "C" => self.add(Action::Machine(I::Zexth)),
            "S" => self.add(Action::Machine(I::Sexth)),
            _ => {}
        }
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
