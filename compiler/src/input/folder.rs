//! A folder on the class path. It is read only as far as it is asked, and it remembers each question with a hash of
//! the answer, so that a cache can tell later whether a build would go the same way.

use std::collections::{BTreeMap, BTreeSet, VecDeque};
use std::fs::{self, File};
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex};

use super::store::{Reading, locked, unreadable};
use crate::Error;

/// A search of a whole tree enters no more folders once it has seen this many names. The folder of a class may
/// well be a home folder, and links can make a small tree very large.
const MOST_NAMES: usize = 100_000;

/// What can be asked about a name.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Question {
    Content,
    Class,
    Size,
    Starting,
    Ending,
}

impl Question {
    /// In the order of their numbers.
    pub const ALL: [Self; 5] = [Self::Content, Self::Class, Self::Size, Self::Starting, Self::Ending];
}

#[derive(Debug)]
pub(super) struct Folder {
    pub root: PathBuf,
    seen: Mutex<Seen>,
}

#[derive(Debug, Default)]
struct Seen {
    answers: BTreeMap<(Question, String), blake3::Hash>,
    listings: BTreeMap<String, Arc<Listing>>,
    files_read: BTreeSet<PathBuf>,
}

/// The paths from the root of what is directly in one folder, sorted. Those of folders end with `/`.
#[derive(Debug, Default)]
struct Listing {
    files: Vec<String>,
    folders: Vec<String>,
}

/// Names come from class files, and must not lead out of the folder.
fn stays_inside(name: &str) -> bool {
    !name.starts_with('/') && !name.contains(['\\', '\0']) && name.split('/').all(|part| part != "..")
}

impl Folder {
    pub fn new(root: &Path) -> Self {
        Self { root: root.to_owned(), seen: Mutex::default() }
    }

    pub fn read(&self, name: &str, reading: Reading) -> Result<Option<Vec<u8>>, Error> {
        if !stays_inside(name) {
            return Ok(None);
        }
        let path = self.root.join(name);
        let read = |size| File::open(&path).and_then(|file| reading.read(file, size));
        let found = file_size(&path).map(read).transpose();
        let question = if reading == Reading::Class { Question::Class } else { Question::Content };
        match &found {
            Ok(None) => self.note(question, name, [&b"absent"[..]]),
            Err(_) => self.note(question, name, [&b"unreadable"[..]]),
            Ok(Some(bytes)) => {
                self.note(question, name, [&b"read"[..], bytes]);
                locked(&self.seen).files_read.insert(path.clone());
            }
        }
        found.map_err(unreadable(&path))
    }

    /// The size of a file that a listing gave.
    pub fn size(&self, name: &str) -> u64 {
        let size = file_size(&self.root.join(name)).unwrap_or(0);
        self.note(Question::Size, name, [&size.to_le_bytes()[..]]);
        size
    }

    /// The files whose names start with a prefix, and have no further `/`.
    pub fn names_starting(&self, prefix: &str) -> Vec<String> {
        if !stays_inside(prefix) {
            return Vec::new();
        }
        let listing = self.list(&prefix[..prefix.rfind('/').map_or(0, |slash| slash + 1)]);
        let from = &listing.files[listing.files.partition_point(|name| name.as_str() < prefix)..];
        let names: Vec<_> = from.iter().take_while(|name| name.starts_with(prefix)).cloned().collect();
        self.note(Question::Starting, prefix, names.iter().map(String::as_bytes));
        names
    }

    /// The files whose names have an ending, outside hidden folders. Those nearest to the root come first.
    pub fn names_ending(&self, ending: &str) -> Vec<String> {
        let (mut names, mut count) = (Vec::new(), 0);
        let mut pending = VecDeque::from([String::new()]);
        while let Some(folder) = pending.pop_front().filter(|_| count < MOST_NAMES) {
            let listing = self.list(&folder);
            count += listing.files.len() + listing.folders.len();
            names.extend(listing.files.iter().filter(|name| name.ends_with(ending)).cloned());
            let shown = listing.folders.iter().filter(|name| !name[folder.len()..].starts_with('.'));
            pending.extend(shown.cloned());
        }
        self.note(Question::Ending, ending, names.iter().map(String::as_bytes));
        names
    }

    /// A folder that cannot be read is empty, as it is to `java`.
    fn list(&self, folder: &str) -> Arc<Listing> {
        if let Some(listing) = locked(&self.seen).listings.get(folder) {
            return listing.clone();
        }
        let mut listing = Listing::default();
        for entry in fs::read_dir(self.root.join(folder)).into_iter().flatten().flatten() {
            let (Ok(name), Ok(mut kind)) = (entry.file_name().into_string(), entry.file_type()) else {
                continue;
            };
            if kind.is_symlink() {
                match entry.path().metadata() {
                    Ok(target) if !(target.is_dir() && self.leads_back(folder, &entry.path())) => {
                        kind = target.file_type()
                    }
                    _ => continue,
                }
            }
            if kind.is_file() {
                listing.files.push(format!("{folder}{name}"));
            } else if kind.is_dir() {
                listing.folders.push(format!("{folder}{name}/"));
            }
        }
        listing.files.sort();
        listing.folders.sort();
        locked(&self.seen).listings.entry(folder.to_owned()).or_insert(Arc::new(listing)).clone()
    }

    /// Whether a link in `folder` leads to a folder that was passed on the way there.
    fn leads_back(&self, folder: &str, link: &Path) -> bool {
        let target = link.canonicalize().ok();
        Path::new(folder).ancestors().any(|passed| self.root.join(passed).canonicalize().ok() == target)
    }

    fn note<'a>(&self, question: Question, name: &str, answer: impl IntoIterator<Item = &'a [u8]>) {
        let mut hasher = blake3::Hasher::new();
        for part in answer {
            hasher.update(&(part.len() as u64).to_le_bytes()).update(part);
        }
        locked(&self.seen).answers.entry((question, name.to_owned())).or_insert(hasher.finalize());
    }

    /// Asks a question only so that its answer is remembered.
    pub fn ask(&self, question: Question, name: &str) {
        match question {
            Question::Content => _ = self.read(name, Reading::Whole),
            Question::Class => _ = self.read(name, Reading::Class),
            Question::Size => _ = self.size(name),
            Question::Starting => _ = self.names_starting(name),
            Question::Ending => _ = self.names_ending(name),
        }
    }

    pub fn answers(&self) -> BTreeMap<(Question, String), blake3::Hash> {
        locked(&self.seen).answers.clone()
    }

    pub fn files_read(&self) -> BTreeSet<PathBuf> {
        locked(&self.seen).files_read.clone()
    }

    pub fn forget(&self) {
        *locked(&self.seen) = Seen::default();
    }
}

/// `None` for anything but a file, such as a pipe, whose reading might never end.
fn file_size(path: &Path) -> Option<u64> {
    path.metadata().ok().filter(fs::Metadata::is_file).map(|file| file.len())
}
