//! The two ways in which a reference fails: it cannot be linked, or the input is bad.

use crate::Error;
use crate::input::descriptor;

/// The packages of the JDK, with those below them. The library lacks most of their classes.
const PLATFORM: &str = "java/ jdk/ sun/ com/sun/ org/ietf/jgss/ org/w3c/dom/ org/xml/sax/ \
    javax/accessibility/ javax/annotation/processing/ javax/crypto/ javax/imageio/ javax/lang/ \
    javax/management/ javax/naming/ javax/net/ javax/print/ javax/rmi/ javax/script/ javax/security/ \
    javax/smartcardio/ javax/sound/ javax/sql/ javax/swing/ javax/tools/ javax/transaction/xa/ javax/xml/";

/// The subclasses of `LinkageError`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum ErrorClass {
    NoClassDefFound,
    NoSuchMethod,
    NoSuchField,
    UnsatisfiedLink,
    IncompatibleClassChange,
    AbstractMethod,
    IllegalAccess,
    Instantiation,
    ClassCircularity,
    BootstrapMethod,
    ClassFormat,
    UnsupportedClassVersion,
    /// A `NoClassDefFoundError` for a class that is there, but in a package that only the library may have.
    Reserved,
}

impl ErrorClass {
    pub fn with(self, message: String) -> LinkageError {
        LinkageError { class: self, subject: message.clone(), message, is_gap: false }
    }

    /// The method of `tagfree.vm.Faults` that makes one from its message.
    pub fn maker(self) -> &'static str {
        match self {
            Self::NoClassDefFound | Self::Reserved => "missingClass",
            Self::ClassFormat => "classFormat",
            Self::UnsupportedClassVersion => "unsupportedVersion",
            Self::NoSuchMethod => "missingMethod",
            Self::NoSuchField => "missingField",
            Self::UnsatisfiedLink => "missingNative",
            Self::IncompatibleClassChange => "incompatibleClass",
            Self::AbstractMethod => "abstractMethod",
            Self::IllegalAccess => "illegalAccess",
            Self::Instantiation => "instantiation",
            Self::ClassCircularity => "circularity",
            Self::BootstrapMethod => "bootstrapMethod",
        }
    }
}

/// What a reference throws in place of being linked.
#[derive(Clone, Debug)]
pub(crate) struct LinkageError {
    pub class: ErrorClass,
    pub message: String,
    /// What the compiler's warning calls it.
    pub subject: String,
    /// Whether it may be a gap in the library, which `java` would not meet. Those are thrown as late as can be.
    pub is_gap: bool,
}

impl LinkageError {
    /// The name has slashes.
    pub fn no_class(name: &str) -> Self {
        Self {
            subject: name.replace('/', "."),
            is_gap: PLATFORM.split(' ').any(|package| name.starts_with(package)),
            ..ErrorClass::NoClassDefFound.with(name.to_owned())
        }
    }

    pub fn no_method(class: &str, name: &str, text: &str, is_gap: bool) -> Self {
        Self {
            subject: descriptor::spelled_method(class, name, text),
            is_gap,
            ..ErrorClass::NoSuchMethod.with(descriptor::quoted_method(class, name, text))
        }
    }
}

/// Why a reference cannot be resolved.
#[derive(Debug)]
pub(crate) enum Failure {
    /// The program compiles, and throws if it gets there.
    Linkage(LinkageError),
    Fatal(Error),
}

impl From<LinkageError> for Failure {
    fn from(error: LinkageError) -> Self {
        Self::Linkage(error)
    }
}

impl From<Error> for Failure {
    fn from(error: Error) -> Self {
        Self::Fatal(error)
    }
}

impl Failure {
    /// As in `java`, a class that cannot be used stops only the code that reaches it.
    pub fn of_lookup(error: Error) -> Self {
        let class = match error {
            Error::TooNew { .. } => ErrorClass::UnsupportedClassVersion,
            Error::CorruptClass { .. } => ErrorClass::ClassFormat,
            Error::Reserved { .. } => ErrorClass::Reserved,
            _ => return Self::Fatal(error),
        };
        class.with(error.to_string()).into()
    }

    /// The error, when what is absent is something that no program can do without.
    pub fn in_library(self) -> Error {
        match self {
            Self::Linkage(error) => Error::IncompleteLibrary(error.subject),
            Self::Fatal(error) => error,
        }
    }

    /// The error, when the reference is to a class that the user named.
    pub fn on_class_path(self) -> Error {
        match self {
            Self::Linkage(error) => match error.class {
                ErrorClass::NoClassDefFound => Error::ClassNotFound(error.subject),
                ErrorClass::ClassCircularity => Error::Unloadable(error.message + " inherits from itself"),
                _ => Error::Unloadable(error.message),
            },
            Self::Fatal(error) => error,
        }
    }

    /// Turns a linkage error into `None`.
    pub fn optional<T>(result: Result<T, Self>) -> Result<Option<T>, Error> {
        match result {
            Ok(found) => Ok(Some(found)),
            Err(Self::Linkage(_)) => Ok(None),
            Err(Self::Fatal(error)) => Err(error),
        }
    }

    /// Turns a gap in the library into `None`.
    pub fn unless_gap<T>(result: Result<T, Self>) -> Result<Option<T>, Self> {
        match result {
            Err(Self::Linkage(error)) if error.is_gap => Ok(None),
            result => result.map(Some),
        }
    }
}
