//! Writes output files whole or not at all.

use std::fs::{self, File};
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use tempfile::NamedTempFile;

use crate::error::{Error, Result};

/// Replaces the file at `path` with `bytes`. On failure the old file is left as it was.
pub fn write(path: &Path, bytes: &[u8]) -> Result<()> {
    let replace = || match stage(path)? {
        None => File::options().append(true).open(path)?.write_all(bytes),
        Some((mut file, path)) => {
            file.write_all(bytes)?;
            file.persist(path)?;
            Ok(())
        }
    };
    replace().map_err(Error::io("write", path))
}

/// Fails now if [`write`] would fail later for want of a folder or a permission.
pub fn check_writable(path: &Path) -> Result<()> {
    stage(path).map(drop).map_err(Error::io("write", path))
}

/// Fails if writing to `path` would destroy one of the inputs.
pub fn check_not_input(path: &Path, inputs: impl IntoIterator<Item = impl AsRef<Path>>) -> Result<()> {
    let Some(target) = fs::canonicalize(path).ok().filter(|target| target.is_file()) else { return Ok(()) };
    let is_input = inputs.into_iter().any(|input| fs::canonicalize(input).is_ok_and(|input| input == target));
    if is_input {
        return Err(Error::io("write", path)(io::Error::other("it is also an input")));
    }
    Ok(())
}

/// A temporary file beside the real one. `None` for a device or a pipe, which is written to, not replaced.
fn stage(path: &Path) -> io::Result<Option<(NamedTempFile, PathBuf)>> {
    match fs::metadata(path) {
        Ok(old) if old.is_dir() => return Err(io::ErrorKind::IsADirectory.into()),
        // /dev/stdout and its kin may lead to a plain file, which the shell still has open.
        Ok(old) if !old.is_file() || is_descriptor(path) => return Ok(None),
        _ => {}
    }
    let path = fs::canonicalize(path).unwrap_or_else(|_| path.to_owned());
    let folder = path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."));
    // Made with `File::create_new`, so that the file gets the usual permissions and not a secret's.
    let file = tempfile::Builder::new().prefix(".tagfree").make_in(folder, |path| File::create_new(path))?;
    Ok(Some((file, path)))
}

fn is_descriptor(path: &Path) -> bool {
    ["/dev/stdout", "/dev/stderr", "/dev/fd", "/proc/self/fd"].iter().any(|prefix| path.starts_with(prefix))
}
