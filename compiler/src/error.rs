//! Why a program cannot be compiled.

use std::io;
use std::path::PathBuf;

/// Why a program cannot be compiled. Its text is a whole message.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// A file or folder cannot be read.
    #[error("cannot read {}: {cause}", path.display())]
    Read {
        /// The file or folder.
        path: PathBuf,
        /// What the host said.
        cause: io::Error,
    },
    /// A jar is damaged, or is no jar.
    #[error("{} is not a readable jar: {reason}", path.display())]
    CorruptJar {
        /// The jar.
        path: PathBuf,
        /// What is wrong.
        reason: String,
    },
    /// A jar's contents pass the inflation limit.
    #[error("{} inflates to more than the limit of {limit} bytes", path.display())]
    Inflation {
        /// The jar.
        path: PathBuf,
        /// The limit.
        limit: u64,
    },
    /// A class file is damaged, or is no class file.
    #[error("{origin} is a corrupt class file: {reason}")]
    CorruptClass {
        /// The file, or the jar and its entry.
        origin: String,
        /// What is wrong.
        reason: &'static str,
    },
    /// A class file is for a Java after 17.
    #[error(
        "{origin} was compiled for Java {release}, and the newest supported is 17; use `javac --release 17`"
    )]
    TooNew {
        /// The file, or the jar and its entry.
        origin: String,
        /// The Java release that it needs.
        release: u16,
    },
    /// A method's bytecode breaks the rules, or passes a limit.
    #[error("cannot compile {method}: {reason}")]
    BadCode {
        /// The class and method.
        method: String,
        /// What is wrong.
        reason: String,
    },
    /// No class has a main method.
    #[error("no class has a `public static void main(String[])`")]
    NoMain,
    /// Several classes have a main method, and nothing says which to take.
    #[error("several classes have a main method ({}); choose one with --main", .0.join(", "))]
    SeveralMains(Vec<String>),
    /// The class chosen as the main class has no main method.
    #[error("class {0} has no `public static void main(String[])`")]
    NotMain(String),
    /// A class that was asked for by name, or one of its superclasses, is not there.
    #[error("class {0} is not on the class path")]
    ClassNotFound(String),
    /// A class that was asked for by name, or one of its superclasses, is there but cannot be used.
    #[error("a class cannot be loaded: {0}")]
    Unloadable(String),
    /// The class library lacks something that all compiled code needs.
    #[error("the class library lacks {0}")]
    IncompleteLibrary(String),
    /// The program passes a limit of the machine.
    #[error("the program is too large: {0}")]
    TooLarge(&'static str),
    /// A class of the program is in a package that only the class library may fill.
    #[error("class {class} is under the package `{package}`, which is reserved for the class library")]
    Reserved {
        /// The class.
        class: String,
        /// The reserved package.
        package: &'static str,
    },
}
