//! The methods that depend on the whole program: class initialisation, and those of `tagfree.vm.Tables`.

use super::link::Invoke;
use super::writer::{Writer, member};
use super::{Action, Catch, Condition, Late};
use crate::Error;
use crate::input::Access;
use crate::input::descriptor::{self, Kind};
use crate::ir::{Constant, Location};
use crate::world::{ClassId, Failure, Guard, Hint, MethodId, World};

/// Gives a class its guard, unless it has one. The guard's method gets its body when it is reached.
pub(crate) fn guard(world: &mut World, class: ClassId) -> Guard {
    world[class].guard.unwrap_or_else(|| {
        let ready = world.define_field(class, "<ready>", "Z", Access(Access::STATIC | Access::SYNTHETIC));
        let ensure = world.define_method(class, "<ensure>", "()V", Access(Access::STATIC));
        world[ensure].hint = Hint::Cold;
        *world[class].guard.insert(Guard { ready, ensure })
    })
}

pub(super) fn write_ensure(world: &mut World, class: ClassId) -> Result<(), Error> {
    let Guard { ready, ensure } = guard(world, class);
    let mut writer = Writer::new(world, ensure);
    let (done, failed) = (writer.labels(1), writer.labels(1));
    let id = Action::PushLate(Late::Id(class));
    writer.class_literal(class)?;
    writer.add(id.clone());
    writer.call_runtime("Initialization", "begin")?;
    writer.int(0);
    writer.add(Action::If(Condition::EQUAL, done));
    writer.catches = writer.catch_list(vec![Catch { class: None, handler: failed }]);
    for earlier in writer.world.initialized_before(class) {
        guard(writer.world, earlier);
        writer.add(Action::Initialize(earlier));
    }
    writer.extend(writer.world[class].initializer.map(Action::Call));
    writer.catches = 0;
    writer.int(1);
    writer.add(Action::Put(Location::Static(ready)));
    writer.class_literal(class)?;
    writer.add(id.clone());
    writer.call_runtime("Initialization", "finish")?;
    writer.add(Action::Goto(done));
    writer.bind(failed);
    writer.add(id);
    writer.call_runtime("Initialization", "fail")?;
    writer.add(Action::Throw);
    writer.bind(done);
    writer.finish_with_return()
}

/// Writes `Tables.initializeEagerly`, which runs the initialisers of some classes without their guards.
pub(crate) fn write_eager_initialization(world: &mut World, classes: &[ClassId]) -> Result<(), Error> {
    let method = world.runtime_method("Tables", "initializeEagerly")?;
    let initializers: Vec<_> = classes.iter().filter_map(|&class| world[class].initializer).collect();
    let mut writer = Writer::new(world, method);
    writer.extend(initializers.into_iter().map(Action::Call));
    writer.finish_with_return()
}

/// Writes `Tables.callMain`.
pub(crate) fn write_main_call(world: &mut World, name: &str) -> Result<(), Error> {
    let class = world.load(name).map_err(Failure::on_class_path)?;
    let main = Failure::optional(world.resolve_method(class, "main", descriptor::MAIN))?;
    let main = main.filter(|&main| world[main].is_static() && world[main].access.has(Access::PUBLIC));
    let main = main.ok_or_else(|| Error::NotMain(world[class].java_name()))?;
    // So that it has a frame, and a symbol to stop at.
    world[main].hint = Hint::OutOfLine;
    let method = world.runtime_method("Tables", "callMain")?;
    let mut writer = Writer::new(world, method);
    writer.initialize(class);
    writer.extend([Action::Load(0, Kind::Reference), Action::Call(main)]);
    writer.finish_with_return()
}

/// Writes `Tables.checkLoadable` anew, for the classes that have failed to load so far.
fn write_load_check(world: &mut World, method: MethodId) -> Result<(), Error> {
    let mut writer = Writer::new(world, method);
    for (name, error) in writer.world.unloadable() {
        let (next, equals) =
            (writer.labels(1), member("java/lang/String", "equals", "(Ljava/lang/Object;)Z"));
        writer.text(&name.replace('/', "."));
        writer.load_arguments();
        writer.invoke(Invoke::Virtual, &equals).map_err(Failure::in_library)?;
        writer.int(0);
        writer.add(Action::If(Condition::EQUAL, next));
        writer.throw(&error)?;
        writer.bind(next);
    }
    writer.finish_with_return()
}

/// A method of `Tables` that compares its argument with each class that it can serve.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Reflection {
    Initialize,
    CanConstruct,
    Construct,
    EnumValues,
    CheckLoadable,
}

impl Reflection {
    pub const ALL: [(Self, &str); 5] = [
        (Self::Initialize, "initialize"),
        (Self::CanConstruct, "canConstruct"),
        (Self::Construct, "construct"),
        (Self::EnumValues, "enumValues"),
        (Self::CheckLoadable, "checkLoadable"),
    ];

    /// Writes the method anew, for those of the classes that it applies to.
    pub fn write(self, world: &mut World, method: MethodId, classes: &[ClassId]) -> Result<(), Error> {
        if self == Self::CheckLoadable {
            return write_load_check(world, method);
        }
        world[method].hint = Hint::Compact;
        let mut writer = Writer::new(world, method);
        let result = writer.world[method].result();
        for &class in classes {
            if self.applies(writer.world, class) {
                let next = writer.labels(1);
                writer.add(Action::Load(0, Kind::Reference));
                writer.class_literal(class)?;
                writer.add(Action::If(Condition::UNEQUAL, next));
                writer.attempt(|writer| self.serve(writer, class))?;
                writer.add(Action::Return(result));
                writer.bind(next);
            }
        }
        writer.extend(result.map(|kind| Action::Push(Constant::zero(kind))));
        writer.finish_with_return()
    }

    fn applies(self, world: &World, class: ClassId) -> bool {
        match self {
            Self::CheckLoadable => false,
            Self::Initialize => world.initialization_target(class).is_some(),
            Self::CanConstruct | Self::Construct => {
                !world[class].access.has(Access::ABSTRACT | Access::INTERFACE)
                    && world.declared_method(class, "<init>", "()V").is_some()
            }
            Self::EnumValues => {
                world[class].access.has(Access::ENUM)
                    && world
                        .declared_method(class, "values", &values_descriptor(&world[class].name))
                        .is_some()
            }
        }
    }

    fn serve(self, writer: &mut Writer, class: ClassId) -> Result<(), Failure> {
        let name = writer.world[class].name.clone();
        match self {
            Self::CheckLoadable => {}
            Self::Initialize => writer.initialize(class),
            Self::CanConstruct => writer.int(1),
            Self::Construct => {
                writer.allocate(&name)?;
                writer.add(Action::DUP);
                writer.invoke(Invoke::Special, &member(&name, "<init>", "()V"))?;
            }
            Self::EnumValues => {
                writer.invoke(Invoke::Static, &member(&name, "values", &values_descriptor(&name)))?
            }
        }
        Ok(())
    }
}

fn values_descriptor(class: &str) -> String {
    format!("()[L{class};")
}
