//! Why the debugger cannot do what it is asked. After any of these it can be asked something else.

use std::io;

use tagfree_asm::FormatError;
use tagfree_emu::inspect::EditError;
use tagfree_source::ArithmeticError;

/// A request that the debugger refuses. Its text is a whole message.
#[derive(Debug, thiserror::Error)]
pub enum Error {
    /// The text is not an expression.
    #[error("{0}")]
    Syntax(String),
    /// A name means nothing here.
    #[error(
        "there is no {what} `{name}`{}",
        nearest.as_ref().map(|nearest| format!("; did you mean `{nearest}`?")).unwrap_or_default()
    )]
    Unknown {
        /// What was looked for, such as a variable or a label.
        what: &'static str,
        /// The name.
        name: String,
        /// The most similar name that does mean something.
        nearest: Option<String>,
    },
    /// A name is unknown in optimised Java, so it may be that of a local variable without a place.
    #[error("{0} (locals are known only in a program compiled with -O0)")]
    Optimised(Box<Self>),
    /// A value or a point is of the wrong kind for what is done with it.
    #[error("{0}")]
    Type(String),
    /// An expression has no value now, for instance because it leads through null.
    #[error("{0}")]
    NoValue(String),
    /// A calculation overflows or divides by zero.
    #[error(transparent)]
    Arithmetic(#[from] ArithmeticError),
    /// A location stands for no code.
    #[error("{0}")]
    Location(String),
    /// The machine refuses a change.
    #[error(transparent)]
    Edit(#[from] EditError),
    /// No point has the number.
    #[error("there is no breakpoint `{0}`")]
    NoSuchPoint(u32),
    /// The stack is not so deep.
    #[error("the outermost frame is #{outermost}")]
    NoSuchFrame {
        /// The number of its last frame.
        outermost: usize,
    },
    /// The machine has fewer cores.
    #[error(
        "there is no core {core}: the machine has {cores} core{}, from 0",
        if *cores == 1 { "" } else { "s" }
    )]
    NoSuchCore {
        /// The one that was asked for.
        core: usize,
        /// How many there are.
        cores: usize,
    },
    /// The core has no frames yet.
    #[error("core {0} has not been started")]
    CoreNotStarted(usize),
    /// The selected frame cannot be left.
    #[error("the outermost frame has no caller")]
    NoCaller,
    /// A motion was to be made no times.
    #[error("a count is at least 1")]
    ZeroCount,
    /// The request is about the hardware collector, and the program has its own.
    #[error("under a software collector there is no microcode; break in the collector's own code")]
    NoCoprocessor,
    /// The executable's symbols or lines are damaged.
    #[error(transparent)]
    Format(#[from] FormatError),
    /// The executable's description of its Java code cannot be read.
    #[error(transparent)]
    DebugInformation(#[from] tagfree_abi::debug_info::Error),
    /// Nor can its table of methods and lines.
    #[error("the program's table of methods is damaged")]
    DamagedMethods,
    /// The host's replies cannot be kept or read back.
    #[error("cannot record the program's input: {0}")]
    Journal(io::Error),
    /// The host cannot be made ready for another run.
    #[error(transparent)]
    Restart(io::Error),
}

/// The error for a name that means nothing, with the nearest that does.
pub(crate) fn unknown<'a>(what: &'static str, name: &str, known: impl IntoIterator<Item = &'a str>) -> Error {
    Error::Unknown {
        what,
        name: name.into(),
        nearest: tagfree_source::closest(name, known).map(String::from),
    }
}

pub(crate) type Result<T, E = Error> = std::result::Result<T, E>;
