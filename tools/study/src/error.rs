//! What ends a study. A run that goes wrong does not: it is a marked row.

use std::io;

use tagfree_source::Diagnostics;

/// Why a study cannot be read or finished. Its text is a whole message.
#[derive(Debug, thiserror::Error)]
pub enum Error {
    /// There is a mistake in the study's file.
    #[error(transparent)]
    File(#[from] Diagnostics),
    /// A file cannot be read or written.
    #[error(transparent)]
    Driver(#[from] tagfree_driver::Error),
    /// `tagfree run` cannot be started.
    #[error("cannot run {}: {cause}", path.display())]
    Start {
        /// The command.
        path: std::path::PathBuf,
        /// What the host said.
        cause: io::Error,
    },
    /// The host refused a thread, or something to do with a run's process or its scratch files.
    #[error(transparent)]
    Io(#[from] io::Error),
    /// The study was cancelled. The runs that had ended are stored.
    #[error("interrupted")]
    Interrupted,
}

pub(crate) type Result<T, E = Error> = std::result::Result<T, E>;
