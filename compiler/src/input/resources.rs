//! Chooses the files of the class path that are linked into a program as its resources.
//!
//! `java` opens a resource when it is asked for. A linked program has to carry what it may ask for, and the only
//! hint of that is in its string constants.

use std::collections::BTreeSet;

use super::entry::{PathEntry, Role};
use super::store::{CLASS, Reading};
use crate::{ClassPath, Error};

/// Resources become constant objects, which share 32 MB.
const MAX_BYTES: u64 = 24 << 20;
/// Where not all files fit, one that is larger than this is linked only if the program names it.
const LARGE_BYTES: u64 = 1 << 20;

const SERVICES: &str = "META-INF/services/";

/// One copy of a file on the class path.
pub(crate) struct Resource {
    pub name: String,
    /// `None` if there was no room for it, or it could not be read.
    pub content: Option<Vec<u8>>,
}

/// What a program's own code says about the resources that it wants.
#[derive(Default)]
pub(crate) struct Mentions {
    /// The string constants, as paths. A resource's path may be any of them with more at the end.
    paths: BTreeSet<String>,
    /// The folders of its packages, each with a final `/`. A path starts in one of these or at the root.
    packages: BTreeSet<String>,
}

/// The part of a path up to and with its last `/`.
fn folder_of(path: &str) -> &str {
    &path[..path.rfind('/').map_or(0, |slash| slash + 1)]
}

impl Mentions {
    pub fn add_class(&mut self, name: &str) {
        self.packages.insert(folder_of(name).to_owned());
    }

    pub fn add_constant(&mut self, text: &str) {
        if text.contains(char::is_alphanumeric) && !text.contains(char::is_control) {
            self.paths.insert(text.trim_start_matches("./").trim_start_matches('/').to_owned());
            // A resource bundle is named as a class is.
            if !text.contains('/') && !text.starts_with('.') {
                self.paths.insert(text.replace('.', "/"));
            }
        }
    }

    /// The ways to spell a file's name: from the root, and from any package above it.
    fn spellings<'a>(&'a self, file: &'a str) -> impl Iterator<Item = &'a str> {
        let starts = file.match_indices('/').map(|(slash, _)| slash + 1);
        let inside =
            starts.filter(|&start| self.packages.contains(&file[..start])).map(|start| &file[start..]);
        inside.chain([file])
    }

    /// Whether a constant is the file's name, or a start of it that does not end inside a word.
    fn names(&self, file: &str) -> bool {
        let has_named_start = |path: &str| {
            let is_in_word = |at: usize| {
                path[..at].ends_with(char::is_alphabetic) && path[at..].starts_with(char::is_alphabetic)
            };
            let ends = path.char_indices().map(|(at, character)| at + character.len_utf8());
            ends.filter(|&at| !is_in_word(at)).any(|at| self.paths.contains(&path[..at]))
        };
        file.starts_with(SERVICES) || self.spellings(file).any(has_named_start)
    }

    /// The folders in which a named file can be.
    fn folders(&self) -> BTreeSet<String> {
        let relative: BTreeSet<_> = self.paths.iter().map(|path| folder_of(path)).chain([""]).collect();
        let starts = self.packages.iter().map(String::as_str).chain([""]);
        let folders = starts.flat_map(|start| relative.iter().map(move |folder| format!("{start}{folder}")));
        let is_plain =
            |folder: &String| folder.split_terminator('/').all(|part| !["", ".", ".."].contains(&part));
        folders.filter(is_plain).chain([SERVICES.to_owned()]).collect()
    }
}

/// A file that may be linked.
struct Candidate<'a> {
    name: String,
    entry: &'a PathEntry,
    size: u64,
    is_named: bool,
    /// Whether it is no class, and is the first on the path with its name.
    is_primary: bool,
}

impl ClassPath {
    /// The contents of the files that list service providers.
    pub(crate) fn service_lists(&self) -> Result<Vec<Vec<u8>>, Error> {
        let mut lists = Vec::new();
        for store in self.entries.iter().map(|entry| &entry.store) {
            for name in store.names_starting(SERVICES).iter().filter(|name| store.size(name) <= MAX_BYTES) {
                lists.extend(store.read(name, Reading::Whole)?);
            }
        }
        Ok(lists)
    }

    /// Sorted by name as Java compares strings. Copies with one name are in the order of the class path.
    pub(crate) fn resources(&self, mentions: &Mentions) -> Vec<Resource> {
        let candidates = self.candidates(mentions);
        let primary = candidates.iter().filter(|file| file.is_primary);
        let all_fit = primary.fold(0, |sum, file| file.size.saturating_add(sum)) <= MAX_BYTES;
        let is_sure = |file: &Candidate| all_fit && file.is_primary;

        let mut by_need: Vec<_> = candidates.iter().enumerate().collect();
        by_need.sort_by_key(|(_, file)| {
            (
                !is_sure(file),
                !file.is_named,
                !file.is_primary,
                file.entry.store.as_folder().is_some(),
                file.size,
            )
        });
        let (mut contents, mut room) = (vec![None; candidates.len()], MAX_BYTES);
        for (index, file) in by_need {
            if file.size <= room && (is_sure(file) || file.is_named || file.size <= LARGE_BYTES) {
                room -= file.size;
                contents[index] = file.entry.store.read(&file.name, Reading::Whole).ok().flatten();
            }
        }
        let mut resources: Vec<_> = candidates
            .into_iter()
            .zip(contents)
            .map(|(file, content)| Resource { name: file.name, content })
            .collect();
        resources.sort_by(|one, other| one.name.encode_utf16().cmp(other.name.encode_utf16()));
        resources
    }

    /// In the order of the class path.
    fn candidates(&self, mentions: &Mentions) -> Vec<Candidate<'_>> {
        let mut files = self.visible_files(mentions);
        // A constant such as ".class" that is the name of no file shows that the program makes up such names.
        let spelled: BTreeSet<_> = files.iter().flat_map(|(name, _)| mentions.spellings(name)).collect();
        let wants_any_class =
            mentions.paths.iter().any(|path| path.ends_with(CLASS) && !spelled.contains(&**path));
        let is_spelled = |name: &str| mentions.spellings(name).any(|path| mentions.paths.contains(path));
        files.retain(|(name, _)| !name.ends_with(CLASS) || wants_any_class || is_spelled(name));

        let mut earlier = BTreeSet::new();
        let candidate = |(name, entry): (String, _)| Candidate {
            entry,
            size: entry.store.size(&name),
            is_named: if name.ends_with(CLASS) { is_spelled(&name) } else { mentions.names(&name) },
            is_primary: !name.ends_with(CLASS) && earlier.insert(name.clone()),
            name,
        };
        files.into_iter().map(candidate).collect()
    }

    /// All of a jar or folder that is listed on the class path. The folder that merely holds a given class file
    /// may be a home folder, so it shows only named files, and the classes beside them.
    fn visible_files(&self, mentions: &Mentions) -> Vec<(String, &PathEntry)> {
        let (folders, mut files) = (mentions.folders(), Vec::new());
        for entry in &self.entries {
            let mut names = BTreeSet::new();
            if entry.has_any(&[Role::Given, Role::Linked]) {
                names.extend(entry.store.names_ending(""));
            }
            if entry.store.as_folder().is_some() {
                let near = folders.iter().flat_map(|folder| entry.store.names_starting(folder));
                names.extend(near.filter(|name| name.ends_with(CLASS) || mentions.names(name)));
            }
            files.extend(names.into_iter().map(|name| (name, entry)));
        }
        files
    }
}
