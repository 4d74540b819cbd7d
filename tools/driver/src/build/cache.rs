//! The cache of build results, each a file named by a hash of all that went into it.
//!
//! The cache only saves time: whatever goes wrong with it, the result is made afresh. An entry appears by
//! a rename, so a reader needs no lock. Writers lock only to keep from doing the same work twice.

use std::cmp::Reverse;
use std::fmt;
use std::fs::{self, File};
use std::io::{self, Write};
use std::path::PathBuf;
use std::time::SystemTime;

use super::archive::{self, Archive};
use crate::error::Result;
use crate::toolchain::{Notice, Notices, Toolchain};

/// Past this many bytes, the entries that were used longest ago are removed.
const LIMIT: u64 = 256 << 20;

/// Starts the name of an entry that is being written, or whose writer was killed.
const PARTIAL: &str = "partial";

/// What an entry holds. Making a program makes the other two, never the reverse, so locks cannot deadlock.
#[derive(Clone, Copy)]
pub enum Kind {
    Program,
    Classes,
    Library,
}

impl Kind {
    const ALL: [Self; 3] = [Self::Program, Self::Classes, Self::Library];

    fn name(self) -> &'static str {
        match self {
            Self::Program => "program",
            Self::Classes => "classes",
            Self::Library => "library",
        }
    }
}

/// The name of an entry, built up from everything that its content depends on.
#[derive(Clone)]
pub struct Key {
    kind: Kind,
    hasher: blake3::Hasher,
}

impl Key {
    pub fn new(kind: Kind) -> Self {
        Self { kind, hasher: blake3::Hasher::new() }
    }

    /// Adds one ingredient. Its length goes in too, so that two sequences never run together alike.
    pub fn add(&mut self, bytes: impl AsRef<[u8]>) -> &mut Self {
        let bytes = bytes.as_ref();
        self.hasher.update(&(bytes.len() as u64).to_le_bytes()).update(bytes);
        self
    }

    pub fn add_archive(&mut self, archive: &Archive) -> &mut Self {
        self.add(archive.len().to_string());
        archive.iter().fold(self, |key, (name, content)| key.add(name).add(content))
    }

    /// Keys share a few lock files, which therefore never have to be removed.
    fn lock_name(&self) -> String {
        format!("{}-{:02x}", self.kind.name(), self.hasher.finalize().as_bytes()[0])
    }
}

impl fmt::Display for Key {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}-{}", self.kind.name(), self.hasher.finalize())
    }
}

pub struct Cache {
    folder: Option<PathBuf>,
    limit: u64,
    notices: Notices,
}

impl Cache {
    pub fn new(toolchain: &Toolchain) -> Self {
        let folder = toolchain.cache.as_ref().map(|root| root.join("v1"));
        Self { folder, limit: LIMIT, notices: toolchain.notices.clone() }
    }

    /// The entry for `key`, which `make` supplies unless this run or another has done so.
    pub fn get_or_make(&self, key: &Key, make: impl FnOnce() -> Result<Archive>) -> Result<Archive> {
        self.get_current_or_make(key, |_| true, make)
    }

    /// The same, for an entry that depends on more than its key. One that is out of date is replaced.
    pub fn get_current_or_make(
        &self,
        key: &Key,
        is_current: impl Fn(&Archive) -> bool,
        make: impl FnOnce() -> Result<Archive>,
    ) -> Result<Archive> {
        let name = key.to_string();
        if let Some(found) = self.read(&name).filter(&is_current) {
            return Ok(found);
        }
        let _lock = self.lock(key);
        if let Some(found) = self.read(&name).filter(&is_current) {
            return Ok(found);
        }
        let made = make()?;
        // Only the library takes so long to make that the user needs to know.
        if let (Err(error), Kind::Library) = (self.write(&name, &made), key.kind) {
            self.notices.send(Notice::LibraryNotCached(error));
        }
        Ok(made)
    }

    /// The entries of a kind, the one used last coming first.
    pub fn recent(&self, kind: Kind) -> impl Iterator<Item = Archive> {
        let entries = self.entries().into_iter().filter(move |entry| entry.name.starts_with(kind.name()));
        entries.filter_map(|entry| archive::decode(&fs::read(self.path(&entry.name).ok()?).ok()?))
    }

    fn path(&self, name: &str) -> io::Result<PathBuf> {
        Ok(self.folder.as_ref().ok_or_else(|| io::Error::other("there is no home folder"))?.join(name))
    }

    fn read(&self, name: &str) -> Option<Archive> {
        let path = self.path(name).ok()?;
        let found = archive::decode(&fs::read(&path).ok()?)?;
        // Access times are seldom kept, so the time of modification stands for the last use.
        let _ = File::open(path).and_then(|file| file.set_modified(SystemTime::now()));
        Some(found)
    }

    /// The lock lasts until the file is dropped or the process dies.
    fn lock(&self, key: &Key) -> io::Result<File> {
        let locks = self.path("locks")?;
        fs::create_dir_all(&locks)?;
        let file = File::create(locks.join(key.lock_name()))?;
        file.lock()?;
        Ok(file)
    }

    fn write(&self, name: &str, content: &Archive) -> io::Result<()> {
        let folder = self.path("")?;
        fs::create_dir_all(&folder)?;
        let mut file = tempfile::Builder::new().prefix(PARTIAL).tempfile_in(&folder)?;
        file.write_all(&archive::encode(content))?;
        file.persist(folder.join(name))?;

        let mut total = 0;
        for entry in self.entries() {
            total += entry.size;
            if total > self.limit && entry.name != name {
                let _ = fs::remove_file(folder.join(entry.name));
            }
        }
        Ok(())
    }

    /// The files that this cache wrote, the one used last coming first.
    fn entries(&self) -> Vec<Entry> {
        let is_ours = |name: &String| {
            name.starts_with(PARTIAL) || Kind::ALL.iter().any(|kind| name.starts_with(kind.name()))
        };
        let describe = |file: fs::DirEntry| {
            let name = file.file_name().into_string().ok().filter(is_ours)?;
            let metadata = file.metadata().ok()?;
            Some(Entry { name, size: metadata.len(), used: metadata.modified().ok()? })
        };
        let files = self.path("").and_then(fs::read_dir).into_iter().flatten().flatten();
        let mut entries: Vec<_> = files.filter_map(describe).collect();
        entries.sort_by_key(|entry| Reverse(entry.used));
        entries
    }
}

struct Entry {
    name: String,
    size: u64,
    used: SystemTime,
}

#[cfg(test)]
mod tests {
    use std::sync::Barrier;
    use std::sync::atomic::{AtomicUsize, Ordering};
    use std::thread;
    use std::time::Duration;

    use super::*;

    fn cache_in(folder: &tempfile::TempDir, limit: u64) -> Cache {
        Cache { folder: Some(folder.path().join("cache")), limit, notices: Notices::default() }
    }

    fn key(name: &str) -> Key {
        Key::new(Kind::Program).add(name).clone()
    }

    /// Asks for an entry of 1000 bytes, and tells whether it had to be made.
    fn is_made(cache: &Cache, name: &str) -> bool {
        let content = Archive::from([(name.to_owned(), vec![7; 1000])]);
        let mut made = false;
        let found = cache.get_or_make(&key(name), || {
            made = true;
            Ok(content.clone())
        });
        assert_eq!(found.unwrap(), content);
        made
    }

    #[test]
    fn a_damaged_entry_is_replaced() {
        let folder = tempfile::tempdir().unwrap();
        let cache = cache_in(&folder, LIMIT);
        assert!(is_made(&cache, "a"));
        assert!(!is_made(&cache, "a"));
        fs::write(cache.path(&key("a").to_string()).unwrap(), "rubbish").unwrap();
        assert!(is_made(&cache, "a"));
        assert!(!is_made(&cache, "a"));
    }

    #[test]
    fn a_cache_that_cannot_be_written_is_survived() {
        let folder = tempfile::tempdir().unwrap();
        fs::write(folder.path().join("cache"), "a file where the folder should be").unwrap();
        for cache in [cache_in(&folder, LIMIT), Cache::new(&Toolchain::default())] {
            assert!(is_made(&cache, "a"));
            assert!(is_made(&cache, "a"));
        }
    }

    #[test]
    fn the_entry_used_longest_ago_goes_first() {
        let folder = tempfile::tempdir().unwrap();
        let cache = cache_in(&folder, 2500);
        for (name, seconds) in [("a", 1), ("b", 2)] {
            is_made(&cache, name);
            let file = File::open(cache.path(&key(name).to_string()).unwrap()).unwrap();
            file.set_modified(SystemTime::UNIX_EPOCH + Duration::from_secs(seconds)).unwrap();
        }
        let foreign = cache.path("notes.txt").unwrap();
        fs::write(&foreign, [0; 5000]).unwrap();
        assert!(!is_made(&cache, "a"));
        assert!(is_made(&cache, "c"));
        assert!(!is_made(&cache, "a"));
        assert!(is_made(&cache, "b"));
        assert!(foreign.exists());
    }

    #[test]
    fn of_racing_runs_one_does_the_work() {
        let folder = tempfile::tempdir().unwrap();
        let (start, makers) = (Barrier::new(8), AtomicUsize::new(0));
        let run = || {
            start.wait();
            let make = || {
                makers.fetch_add(1, Ordering::Relaxed);
                thread::sleep(Duration::from_millis(50));
                Ok(Archive::new())
            };
            cache_in(&folder, LIMIT).get_or_make(&key("a"), make).unwrap();
        };
        thread::scope(|scope| (0..8).for_each(|_| drop(scope.spawn(run))));
        assert_eq!(makers.into_inner(), 1);
    }
}
