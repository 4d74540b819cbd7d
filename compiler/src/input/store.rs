//! What holds the files of one entry of a class path. A file's name is its path inside, with `/` between the parts.

use std::collections::BTreeMap;
use std::io::{self, Read};
use std::path::Path;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use super::ClassFile;
use super::class_file::MAGIC;
use super::folder::Folder;
use super::jar::Jar;
use crate::Error;

/// Ends the name of a class's file.
pub(super) const CLASS: &str = ".class";

/// Far more than any compiler writes for one class, and more than a program can hold of resources.
const MAX_BYTES: u64 = 64 << 20;

#[derive(Debug)]
pub(super) enum Store {
    Folder(Folder),
    Jar(Jar),
    Memory(BTreeMap<String, Vec<u8>>),
}

/// How to read a file.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Reading {
    Whole,
    /// Stops after the first bytes if they are not those of a class. The parser then says so.
    Class,
}

impl Reading {
    /// Reads a file that is said to have some size.
    pub fn read(self, mut file: impl Read, size: u64) -> io::Result<Vec<u8>> {
        let mut bytes = Vec::new();
        if self == Self::Class {
            file.by_ref().take(size_of_val(&MAGIC) as u64).read_to_end(&mut bytes)?;
            if bytes != MAGIC.to_be_bytes() {
                return Ok(bytes);
            }
        }
        if size > MAX_BYTES {
            return Err(io::Error::other(format!(
                "it passes the limit of {} MB for one file",
                MAX_BYTES >> 20
            )));
        }
        file.read_to_end(&mut bytes)?;
        Ok(bytes)
    }
}

pub(super) fn unreadable(path: &Path) -> impl FnOnce(io::Error) -> Error {
    |cause| Error::Read { path: path.to_owned(), cause }
}

/// The locks here guard only records of what was read, which a panic leaves usable.
pub(super) fn locked<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

impl Store {
    /// A folder or a jar.
    pub fn open(path: &Path) -> Result<Self, Error> {
        if path.is_dir() { Ok(Self::Folder(Folder::new(path))) } else { Jar::open(path).map(Self::Jar) }
    }

    pub fn as_folder(&self) -> Option<&Folder> {
        if let Self::Folder(folder) = self { Some(folder) } else { None }
    }

    pub fn read(&self, name: &str, reading: Reading) -> Result<Option<Vec<u8>>, Error> {
        match self {
            Self::Folder(folder) => folder.read(name, reading),
            Self::Jar(jar) => jar.read(name, reading),
            Self::Memory(files) => Ok(files.get(name).cloned()),
        }
    }

    /// The class in a file, whatever name it declares.
    pub fn class(&self, name: &str) -> Result<Option<Arc<ClassFile>>, Error> {
        let Some(bytes) = self.read(name, Reading::Class)? else { return Ok(None) };
        let origin = match self {
            Self::Folder(folder) => folder.root.join(name).display().to_string(),
            Self::Jar(jar) => format!("{name} in {}", jar.path.display()),
            Self::Memory(_) => name.to_owned(),
        };
        Ok(Some(Arc::new(ClassFile::parse(origin, bytes)?)))
    }

    /// The size of a file that is there.
    pub fn size(&self, name: &str) -> u64 {
        match self {
            Self::Folder(folder) => folder.size(name),
            Self::Jar(jar) => jar.files[name].size,
            Self::Memory(files) => files[name].len() as u64,
        }
    }

    /// The files whose names start with a prefix, and have no further `/`.
    pub fn names_starting(&self, prefix: &str) -> Vec<String> {
        fn among<T>(files: &BTreeMap<String, T>, prefix: &str) -> Vec<String> {
            let from = files.range(prefix.to_owned()..).map(|(name, _)| name);
            let starting = from.take_while(|name| name.starts_with(prefix));
            starting.filter(|name| !name[prefix.len()..].contains('/')).cloned().collect()
        }
        match self {
            Self::Folder(folder) => folder.names_starting(prefix),
            Self::Jar(jar) => among(&jar.files, prefix),
            Self::Memory(files) => among(files, prefix),
        }
    }

    /// The files at any depth whose names have an ending.
    pub fn names_ending(&self, ending: &str) -> Vec<String> {
        let has_ending = |name: &&String| name.ends_with(ending);
        match self {
            Self::Folder(folder) => folder.names_ending(ending),
            Self::Jar(jar) => jar.files.keys().filter(has_ending).cloned().collect(),
            Self::Memory(files) => files.keys().filter(has_ending).cloned().collect(),
        }
    }
}
