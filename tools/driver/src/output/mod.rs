//! Writes output files whole or not at all.

mod uses;

use std::fs::{self, File};
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use tempfile::NamedTempFile;

pub use self::uses::FileUses;
use crate::error::{Error, Result};

/// A longer chain of symbolic links is taken for a loop.
const MAX_LINKS: usize = 40;

/// Whether an output's path means the standard output, which only the command can write to.
pub fn is_stdout(path: &Path) -> bool {
    ["-", "/dev/stdout", "/dev/fd/1", "/proc/self/fd/1"].iter().any(|name| path.as_os_str() == *name)
}

/// Replaces the file at `path` with `bytes`. On failure the old file is left as it was.
pub fn write(path: &Path, bytes: &[u8]) -> Result<()> {
    write_with(path, |file| file.write_all(bytes))
}

/// Like [`write`], for content that a function writes.
pub fn write_with(path: &Path, fill: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> Result<()> {
    let replace = || match replaced_file(path)? {
        None => fill(&mut open_stream(path)?),
        Some(path) => {
            let mut file = stage(&path)?;
            fill(file.as_file_mut())?;
            file.persist(path)?;
            Ok(())
        }
    };
    replace().map_err(Error::io("write", path))
}

/// Opens an output that is of use before it is complete.
pub fn create(path: &Path) -> Result<File> {
    let file = replaced_file(path).and_then(|file| file.map_or_else(|| open_stream(path), File::create));
    file.map_err(Error::io("write", path))
}

/// A file without a name, in which a large output for `path` can be gathered. It leaves nothing behind, however
/// the process ends.
pub fn spool(path: &Path) -> Result<File> {
    // The folder for temporary files is often small, or in memory.
    let beside = |file: PathBuf| tempfile::tempfile_in(folder_of(&file));
    let spool = replaced_file(path).and_then(|file| file.map_or_else(tempfile::tempfile, beside));
    spool.map_err(Error::io("write", path))
}

/// Fails now if [`write`] would fail later for want of a folder or a permission.
pub fn check_writable(path: &Path) -> Result<()> {
    let staged = replaced_file(path).and_then(|file| file.as_deref().map(stage).transpose());
    staged.map(drop).map_err(Error::io("write", path))
}

/// The file that writing to `path` makes or replaces, at the end of any links. `None` for a device or a pipe, which
/// is only written to.
fn replaced_file(path: &Path) -> io::Result<Option<PathBuf>> {
    // /dev/stdout and its kin may lead to a plain file, which the shell still has open.
    if is_descriptor(path) {
        return Ok(None);
    }
    match fs::metadata(path) {
        Ok(old) if old.is_dir() => return Err(io::ErrorKind::IsADirectory.into()),
        Ok(old) if !old.is_file() => return Ok(None),
        Err(error) if error.kind() != io::ErrorKind::NotFound => return Err(error),
        _ => {}
    }
    let mut path = path.to_owned();
    for _ in 0..MAX_LINKS {
        let Ok(target) = fs::read_link(&path) else { break };
        path = folder_of(&path).join(target);
    }
    Ok(Some(path))
}

fn is_descriptor(path: &Path) -> bool {
    is_stdout(path)
        || ["/dev/stderr", "/dev/fd", "/proc/self/fd"].iter().any(|prefix| path.starts_with(prefix))
}

fn open_stream(path: &Path) -> io::Result<File> {
    File::options().append(true).open(path)
}

/// A temporary file beside the real one.
fn stage(path: &Path) -> io::Result<NamedTempFile> {
    // Made with `File::create_new`, so that the file gets the usual permissions and not a secret's.
    tempfile::Builder::new().prefix(".tagfree").make_in(folder_of(path), |path| File::create_new(path))
}

fn folder_of(path: &Path) -> &Path {
    path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."))
}
