//! Writes what a subcommand has made: to a file, or to stdout if its path is `-`.

use std::io::{self, ErrorKind, Write};
use std::path::Path;

use anyhow::{Context, Result};
use tagfree_driver::internal::files;

/// The path that stands for stdout.
pub const STDOUT: &str = "-";

pub fn print(content: impl AsRef<[u8]>) -> Result<()> {
    write(STDOUT.as_ref(), content)
}

/// A file is written whole or not at all.
pub fn write(path: &Path, content: impl AsRef<[u8]>) -> Result<()> {
    write_with(path, |out| out.write_all(content.as_ref()))
}

/// Like [`write`], for content that a function writes.
pub fn write_with(path: &Path, fill: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> Result<()> {
    if !files::is_stdout(path) {
        return Ok(files::write_with(path, fill)?);
    }
    let mut stdout = io::stdout().lock();
    match fill(&mut stdout).and_then(|()| stdout.flush()) {
        // Its reader has had enough.
        Err(error) if error.kind() == ErrorKind::BrokenPipe => Ok(()),
        written => written.context("cannot write to stdout"),
    }
}

/// Opens an output that is written as a run goes.
pub fn create(path: &Path) -> Result<Box<dyn Write>> {
    Ok(if files::is_stdout(path) { Box::new(io::stdout()) } else { Box::new(files::create(path)?) })
}
