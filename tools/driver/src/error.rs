//! What can go wrong before a program runs. How a run ends is no error, but an [`Outcome`](crate::Outcome).

use std::io;
use std::path::Path;

use tagfree_asm::FormatError;
use tagfree_emu::LoadError;
use tagfree_source::Diagnostics;

/// Why a program cannot be built or started. Its text is a whole message, which calls options by their names
/// on the command line.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// There is no option or value of some name, or options contradict each other.
    #[error("{0}")]
    Options(String),
    /// An input is of no known kind, or does not go with the other inputs or with the options.
    #[error("{0}")]
    Input(String),
    /// There are mistakes in assembly, queries, microcode or a machine file.
    #[error(transparent)]
    Source(#[from] Diagnostics),
    /// javac refused the sources, with these words.
    #[error("javac failed\n{0}")]
    Javac(String),
    /// The class files cannot be compiled.
    #[error(transparent)]
    Compile(#[from] tagfree_compiler::Error),
    /// The JDK or the class library is missing or unusable.
    #[error("{0}")]
    Toolchain(String),
    /// An object or an executable is damaged.
    #[error(transparent)]
    Format(#[from] FormatError),
    /// The machine cannot be made, or cannot hold the program.
    #[error("cannot load the program: {0}")]
    Load(LoadError),
    /// The host refused something.
    #[error("cannot {action}: {cause}")]
    #[non_exhaustive]
    Io {
        /// What was tried, as in `read Main.java`.
        action: String,
        /// What the host said.
        cause: io::Error,
    },
}

impl Error {
    /// For `map_err`, where the host refuses to `verb` a path.
    pub(crate) fn io(verb: &str, path: &Path) -> impl FnOnce(io::Error) -> Self {
        move |cause| Self::Io { action: format!("{verb} {}", path.display()), cause }
    }
}

pub(crate) type Result<T, E = Error> = std::result::Result<T, E>;
