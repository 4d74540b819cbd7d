//! The two ways in which a reference fails: what it names is absent, or the input is bad.

use crate::Error;

/// What a reference lacks. Each is thrown as another kind of `LinkageError`.
#[derive(Clone, Debug)]
pub(crate) enum Absent {
    /// The name has slashes.
    Class(String),
    Method(String),
    Field(String),
    Native(String),
    Incompatible(String),
    /// A class whose file is there but cannot be used. `maker` is the method of `Faults` that makes the error.
    Unusable {
        maker: &'static str,
        message: String,
    },
}

impl Absent {
    pub fn name(&self) -> String {
        match self {
            Self::Class(name) => name.replace('/', "."),
            Self::Unusable { message, .. } => message.clone(),
            Self::Method(name) | Self::Field(name) | Self::Native(name) | Self::Incompatible(name) => {
                name.clone()
            }
        }
    }
}

/// Why a reference cannot be resolved.
#[derive(Debug)]
pub(crate) enum Failure {
    /// The program compiles, and throws if it gets there.
    Absent(Absent),
    Fatal(Error),
}

impl From<Error> for Failure {
    fn from(error: Error) -> Self {
        Self::Fatal(error)
    }
}

impl Failure {
    /// As in `java`, a class that cannot be used stops only the code that reaches it.
    pub fn of_lookup(error: Error) -> Self {
        let maker = match error {
            Error::TooNew { .. } => "unsupportedVersion",
            Error::CorruptClass { .. } => "classFormat",
            Error::Reserved { .. } => "missingClass",
            _ => return Self::Fatal(error),
        };
        Self::Absent(Absent::Unusable { maker, message: error.to_string() })
    }

    /// The error, when what is absent is something that no program can do without.
    pub fn in_library(self) -> Error {
        match self {
            Self::Absent(absent) => Error::IncompleteLibrary(absent.name()),
            Self::Fatal(error) => error,
        }
    }

    /// The error, when what is absent is a class that the user named.
    pub fn on_class_path(self) -> Error {
        match self {
            Self::Absent(Absent::Unusable { message, .. }) => Error::Unloadable(message),
            Self::Absent(absent) => Error::ClassNotFound(absent.name()),
            Self::Fatal(error) => error,
        }
    }

    /// Turns absence into `None`.
    pub fn optional<T>(result: Result<T, Self>) -> Result<Option<T>, Error> {
        match result {
            Ok(found) => Ok(Some(found)),
            Err(Self::Absent(_)) => Ok(None),
            Err(Self::Fatal(error)) => Err(error),
        }
    }
}
