//! Method bodies as stack code with every reference resolved.
//!
//! Class files are decoded into this form, and the methods that the compiler adds (for lambdas,
//! concatenation, records, initialisation and reflection) are written in it. It has no subroutines and no
//! `invokedynamic`, and monitors and missing references are plain calls.

mod decode;
mod dynamic;
mod generated;
mod intrinsic;
mod lambda;
mod link;
mod restructure;
mod writer;

pub(crate) use generated::{Reflection, guard, write_eager_initialization, write_main_call};
use tagfree_isa::Op as Instruction;

use crate::Error;
use crate::input::Access;
use crate::input::descriptor::{Kind, Storage};
use crate::ir::{Constant, Location, Test};
use crate::world::{ClassId, ErrorClass, FieldId, LinkageError, MethodId, World};
use writer::Writer;

/// The position of a step in its body. While a body is being written, it is a label instead.
pub(crate) type Target = u32;

/// A number that is known only once the classes are laid out.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Late {
    ClassWord(ClassId),
    Id(ClassId),
    Offset(FieldId),
}

/// When a conditional jump is taken.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Condition {
    pub test: Test,
    /// Whether the test's first operand is the top of the stack.
    pub swapped: bool,
    pub negated: bool,
}

impl Condition {
    pub const EQUAL: Self = Self { test: Test::Equal, swapped: false, negated: false };
    pub const UNEQUAL: Self = Self { negated: true, ..Self::EQUAL };
}

#[derive(Clone, Debug)]
pub(crate) enum Action {
    Push(Constant),
    PushLate(Late),
    Load(u32, Kind),
    Store(u32, Kind),
    /// Drops so many slots.
    Pop(u32),
    /// Copies the top `slots` to `under` further slots down.
    Duplicate {
        slots: u32,
        under: u32,
    },
    Swap,
    /// One instruction, with its operands on the stack.
    Machine(Instruction),
    /// Compares two floating-point numbers, giving `unordered` if either is NaN.
    CompareFloats {
        unordered: i8,
        kind: Kind,
    },
    Get(Location),
    Put(Location),
    ArrayLength,
    /// A store to an array of references, with its check.
    PutReference,
    New(ClassId),
    /// Makes an instance of this array type.
    NewArray(ClassId),
    CheckCast(ClassId),
    InstanceOf(ClassId),
    /// Tells the optimiser the class of the top of the stack.
    Assume(ClassId),
    /// Initialises a class that has a [`Guard`](crate::world::Guard).
    Initialize(ClassId),
    Call(MethodId),
    /// The receiver is an instance of the class, which declares or inherits the method.
    CallVirtual(ClassId, MethodId),
    /// Compares the top two values.
    If(Condition, Target),
    Goto(Target),
    /// The cases, sorted by key, and the default.
    Switch(Box<[(i32, Target)]>, Target),
    Return(Option<Kind>),
    Throw,
    /// `jsr` and `ret`, which no finished body has.
    EnterSubroutine(Target),
    LeaveSubroutine(u32),
}

impl Action {
    pub const DUP: Self = Self::Duplicate { slots: 1, under: 0 };

    pub fn get_element(storage: Storage) -> Self {
        Self::Get(Location::Element(storage))
    }

    pub fn falls_through(&self) -> bool {
        !matches!(
            self,
            Self::Goto(_)
                | Self::Switch(..)
                | Self::Return(_)
                | Self::Throw
                | Self::EnterSubroutine(_)
                | Self::LeaveSubroutine(_)
        )
    }

    pub fn targets(&self) -> impl Iterator<Item = Target> {
        let (cases, last) = match self {
            Self::If(_, target) | Self::Goto(target) | Self::EnterSubroutine(target) => {
                (&[][..], Some(*target))
            }
            Self::Switch(cases, default) => (&cases[..], Some(*default)),
            _ => (&[][..], None),
        };
        cases.iter().map(|&(_, target)| target).chain(last)
    }

    fn retarget(&mut self, mut new: impl FnMut(Target) -> Target) {
        if let Self::Switch(cases, _) = self {
            cases.iter_mut().for_each(|(_, target)| *target = new(*target));
        }
        if let Self::If(_, target)
        | Self::Goto(target)
        | Self::EnterSubroutine(target)
        | Self::Switch(_, target) = self
        {
            *target = new(*target);
        }
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Step {
    pub action: Action,
    /// The line in the source, or 0.
    pub line: u16,
    /// The offset of the bytecode that it came from.
    pub offset: u16,
    /// Its list in [`Body::catches`].
    pub catches: u32,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Catch {
    /// None catches everything.
    pub class: Option<ClassId>,
    pub handler: Target,
}

/// A named local variable, for debuggers.
#[derive(Clone, Debug)]
pub(crate) struct Variable {
    pub name: String,
    pub descriptor: String,
    pub slot: u32,
    /// The bytecode offsets at which it is in scope.
    pub scope: std::ops::Range<u32>,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Body {
    /// The last one does not fall through.
    pub steps: Vec<Step>,
    /// Lists of handlers, each in the order that they are tried. The first list is empty.
    pub catches: Vec<Vec<Catch>>,
    pub locals: u32,
    pub variables: Vec<Variable>,
}

/// Gives a method its body, unless it has one or is written in assembly. `for_debugger` keeps its loops as
/// they are, and the names of its variables.
pub(crate) fn write_body(world: &mut World, method: MethodId, for_debugger: bool) -> Result<(), Error> {
    if world[method].body.is_some() {
        return Ok(());
    }
    let (class, access) = (world[method].class, world[method].access);
    if world[class].guard.is_some_and(|guard| guard.ensure == method) {
        return generated::write_ensure(world, class);
    }
    let mut writer = Writer::new(world, method);
    if let Some(error) = writer.world[method].error.clone() {
        writer.throw(&error)?;
    } else if access.has(Access::ABSTRACT) {
        writer.throw(&ErrorClass::AbstractMethod.with(writer.world.quoted(method)))?;
    } else if !access.has(Access::NATIVE) {
        decode::method(&mut writer, for_debugger)?;
    } else if let Some(actions) = intrinsic::actions(writer.world, method) {
        writer.load_arguments();
        writer.extend(actions);
        writer.finish_with_return()?;
        return Ok(());
    } else if writer.world[class].is_runtime() || crate::collector::owns(writer.world, method) {
        return Ok(());
    } else {
        let error = ErrorClass::UnsatisfiedLink.with(writer.world.quoted(method));
        writer.fail(&LinkageError { subject: writer.world.spelled(method), ..error })?;
    }
    let mut body = writer.into_body()?;
    restructure::inline_subroutines(&mut body).map_err(|reason| world.bad_code(method, reason))?;
    if !for_debugger {
        restructure::rotate_loops(&mut body);
    }
    world[method].body = Some(body);
    Ok(())
}
