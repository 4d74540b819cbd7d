//! Reads and writes trees of files.

use std::fs::{self, File};
use std::io::{self, Read};
use std::path::{Path, PathBuf};
use std::time::UNIX_EPOCH;

use tempfile::TempDir;
use walkdir::WalkDir;

use crate::build::Archive;
use crate::error::{Error, Result};

/// How much of a file is looked at before the rest is read.
const PROBE_BYTES: u64 = 4096;

/// Far more than javac can make into a class.
const MAX_JAVA_BYTES: u64 = 64 << 20;

/// The whole of a file.
pub fn read_file(path: &Path) -> Result<Vec<u8>> {
    fs::read(path).map_err(Error::io("read", path))
}

/// The whole of a file, if `check` accepts its first bytes and its size. A wrong file may be huge, or endless.
pub fn read_checked(path: &Path, check: impl FnOnce(&[u8], u64) -> Result<()>) -> Result<Vec<u8>> {
    let unreadable = || Error::io("read", path);
    let (mut file, mut bytes) = (File::open(path).map_err(unreadable())?, Vec::new());
    file.by_ref().take(PROBE_BYTES).read_to_end(&mut bytes).map_err(unreadable())?;
    check(&bytes, file.metadata().map_err(unreadable())?.len())?;
    file.read_to_end(&mut bytes).map_err(unreadable())?;
    Ok(bytes)
}

/// Every file under `root` in a fixed order, but for hidden files and folders.
pub fn files(root: &Path) -> impl Iterator<Item = Result<PathBuf>> {
    let is_shown = |entry: &walkdir::DirEntry| {
        entry.depth() == 0 || !entry.file_name().as_encoded_bytes().starts_with(b".")
    };
    let entries =
        WalkDir::new(root).follow_links(true).sort_by_file_name().into_iter().filter_entry(is_shown);
    entries.filter_map(move |entry| match entry {
        Ok(entry) => entry.file_type().is_file().then(|| Ok(entry.into_path())),
        // A link that dangles or loops names no file that is not found otherwise.
        Err(error) if error.depth() > 0 && error.path().is_some_and(Path::is_symlink) => None,
        Err(error) => Some(Err(Error::io("read", root)(error.into()))),
    })
}

/// Whether a file is a source or a class file, going by its name.
pub fn is_java(path: &Path) -> bool {
    path.extension().is_some_and(|extension| extension == "java" || extension == "class")
}

/// The sources and class files under `root`.
pub fn read_java(root: &Path) -> Result<Archive> {
    let mut archive = Archive::new();
    for path in files(root) {
        let path = path?;
        if is_java(&path) {
            let inside = path.strip_prefix(root).unwrap_or(&path);
            let parts: Vec<_> = inside.iter().map(|part| part.to_string_lossy()).collect();
            archive.insert(parts.join("/"), read_checked(&path, |_, size| check_java_size(&path, size))?);
        }
    }
    Ok(archive)
}

/// Refuses a source or class file that is too large to be one.
pub fn check_java_size(path: &Path, size: u64) -> Result<()> {
    if size > MAX_JAVA_BYTES {
        let reason = format!("a source or a class file may have at most {} MB", MAX_JAVA_BYTES >> 20);
        return Err(Error::io("read", path)(io::Error::other(reason)));
    }
    Ok(())
}

/// A folder that is removed when the value is dropped.
pub fn scratch() -> Result<TempDir> {
    let made = tempfile::Builder::new().prefix("tagfree").tempdir();
    made.map_err(|cause| Error::Io { action: "make a temporary folder".into(), cause })
}

/// Makes a folder and those above it, unless they exist.
pub fn make(path: &Path) -> Result<()> {
    fs::create_dir_all(path).map_err(Error::io("make the folder", path))
}

/// Writes files under `root`, with the folders that they need.
pub fn write(root: &Path, archive: &Archive) -> Result<()> {
    for (name, content) in archive {
        let path = root.join(name);
        fs::create_dir_all(path.parent().unwrap_or(root))
            .and_then(|()| fs::write(&path, content))
            .map_err(Error::io("write", &path))?;
    }
    Ok(())
}

/// The folder in which `file` has the path of its package, given as `a/b` or empty, if there is one.
pub fn package_root(file: &Path, package: &str) -> Option<PathBuf> {
    let folder = file.parent()?;
    let depth = Path::new(package).iter().count();
    if folder.ends_with(package) || depth == 0 {
        return folder.ancestors().nth(depth).map(Path::to_owned);
    }
    // The package's folders may lie above the current one.
    let whole = folder.join(".").canonicalize().ok()?;
    whole.ends_with(package).then(|| folder.join("../".repeat(depth)))
}

/// Text that changes when the program at `path` is replaced, and costs less than reading it.
pub fn program_identity(path: &Path) -> Result<String> {
    let identity = || {
        let real = path.canonicalize()?;
        let metadata = real.metadata()?;
        let modified = metadata.modified()?.duration_since(UNIX_EPOCH).unwrap_or_default();
        Ok(format!("{} {} {}", real.display(), metadata.len(), modified.as_nanos()))
    };
    identity().map_err(Error::io("find", path))
}
