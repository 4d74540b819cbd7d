//! What the nodes of the SSA form do.

use tagfree_isa::{File, Op as Instruction};

use crate::input::descriptor::{Kind, Storage};
use crate::world::{ClassId, FieldId, MethodId, StringId};

/// The constants behind the native methods of `tagfree.vm.Tables`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) enum Table {
    Classes,
    Named,
    Literals,
    ResourceNames,
    ResourceContents,
    Functions,
    Lines,
    MethodNames,
}

impl Table {
    pub fn descriptor(self) -> &'static str {
        match self {
            Self::Classes | Self::Named => "[Ljava/lang/Class;",
            Self::Literals | Self::ResourceNames | Self::MethodNames => "[Ljava/lang/String;",
            Self::ResourceContents => "[[B",
            Self::Functions => "[I",
            Self::Lines => "[B",
        }
    }
}

/// A constant object.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) enum Object {
    String(StringId),
    /// The `char[]` of a string.
    Characters(StringId),
    Class(ClassId),
    /// The only instance of a class without fields.
    Singleton(ClassId),
    Table(Table),
    /// One word: the address of a method's code.
    Address(MethodId),
    /// A byte for each tag: whether such an object is an instance of the interface.
    Membership(ClassId),
    /// The address of the target for each tag that can receive the method.
    Dispatch(MethodId),
}

/// Floating-point numbers are their bits.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Constant {
    Narrow(i32),
    Wide(i64),
    Null,
    Object(Object),
}

impl Constant {
    pub fn of(kind: Kind, number: i64) -> Self {
        match kind {
            Kind::Narrow => Self::Narrow(number as i32),
            Kind::Wide => Self::Wide(number),
            Kind::Reference => Self::Null,
        }
    }

    pub fn zero(kind: Kind) -> Self {
        Self::of(kind, 0)
    }

    pub fn kind(self) -> Kind {
        match self {
            Self::Narrow(_) => Kind::Narrow,
            Self::Wide(_) => Kind::Wide,
            Self::Null | Self::Object(_) => Kind::Reference,
        }
    }

    pub fn number(self) -> Option<i64> {
        match self {
            Self::Narrow(number) => Some(number.into()),
            Self::Wide(number) => Some(number),
            _ => None,
        }
    }
}

/// What is loaded or stored. The operands are the object and the index, if it has them, and then the value.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Location {
    Field(FieldId),
    Static(FieldId),
    Element(Storage),
    Length(Storage),
    Tag,
    ClassWord,
    Pi,
    Delta,
    /// A byte of an [`Object::Membership`].
    Member,
    /// The running thread's context.
    Context,
    /// The home of a local variable, in code for a debugger or in a method with very many.
    Local(u32, Kind),
}

impl Location {
    /// How many operands say where it is.
    pub fn operands(self) -> usize {
        match self {
            Self::Static(_) | Self::Context | Self::Local(..) => 0,
            Self::Element(_) | Self::Member => 2,
            _ => 1,
        }
    }

    pub fn is_immutable(self) -> bool {
        matches!(self, Self::Length(_) | Self::Tag | Self::ClassWord | Self::Pi | Self::Delta | Self::Member)
    }

    pub fn field(self) -> Option<FieldId> {
        match self {
            Self::Field(field) | Self::Static(field) => Some(field),
            _ => None,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Test {
    Equal,
    Less,
    /// Less, unsigned. Only for narrow values.
    Below,
}

impl Test {
    pub fn holds(self, left: Constant, right: Constant) -> bool {
        match self {
            Self::Equal => left == right,
            Self::Less => left.number() < right.number(),
            Self::Below => left.number().map(i64::cast_unsigned) < right.number().map(i64::cast_unsigned),
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Op {
    Constant(Constant),
    /// Stands for its operand, for the rest of a pass.
    Alias,
    /// A parameter of a block.
    Parameter,
    /// An argument of the method. These open the entry block.
    Argument(u16),
    /// The exception that a handler was entered with.
    Catch,
    /// An instruction that only computes a number from numbers.
    Compute(Instruction),
    /// Any other instruction that the runtime asked for, with its immediate.
    Machine(Instruction, i32),
    /// -1, 0 or 1, or the given number if an operand is NaN.
    CompareFloats(i8),
    Load(Location),
    Store(Location),
    New(ClassId),
    /// Takes the length.
    NewArray(ClassId),
    /// The receiver, if there is one, is not null.
    Call(MethodId),
    CallVirtual(ClassId, MethodId),
    CheckNull,
    CheckCast(ClassId),
    /// Takes an array, an index and a value. The class, if given, is an array type that can hold the value
    /// and that the array probably has.
    CheckStore(Option<ClassId>),
    InstanceOf(ClassId),
    /// Its operand is null or an instance of the class. No code results.
    Assume(ClassId),
    Initialize(ClassId),
    /// Clears the frame's dead pointers, and perhaps the dead registers, so that they keep nothing alive.
    Forget {
        registers: bool,
    },
}

impl Op {
    /// Whether it may throw, when nothing is known of its operands.
    pub fn may_throw(self) -> bool {
        use Instruction::{Div, DivL, Divu, DivuL, Rem, RemL, Remu, RemuL};
        match self {
            Self::Compute(instruction) => {
                matches!(instruction, Div | Divu | Rem | Remu | DivL | DivuL | RemL | RemuL)
            }
            Self::Load(location) | Self::Store(location) => {
                location.operands() > 0 && location != Location::Member
            }
            Self::Machine(..) | Self::New(_) | Self::NewArray(_) | Self::Call(_) | Self::CallVirtual(..) => {
                true
            }
            Self::CheckNull | Self::CheckCast(_) | Self::CheckStore(_) | Self::Initialize(_) => true,
            _ => false,
        }
    }

    pub fn is_call(self) -> bool {
        matches!(self, Self::Call(_) | Self::CallVirtual(..))
    }

    /// Whether it faults, before anything else, when its first operand is null.
    pub fn dereferences(self) -> bool {
        match self {
            Self::Load(location) | Self::Store(location) => location.operands() > 0,
            _ => matches!(self, Self::CheckNull | Self::CallVirtual(..)),
        }
    }
}

pub(crate) fn file_kind(file: File) -> Kind {
    match file {
        File::Data => Kind::Narrow,
        File::Wide => Kind::Wide,
        File::Pointer => Kind::Reference,
    }
}
