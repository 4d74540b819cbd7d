//! One entry of a program's class path, and the classes in it that are not where `java` would look.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet};
use std::path::PathBuf;
use std::sync::{Arc, OnceLock};

use super::ClassFile;
use super::store::{CLASS, Store};
use crate::Error;

/// How an entry came to be on the class path. One folder may come in several ways.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Role {
    /// The user gave this jar or folder, or the sources of these classes.
    Given,
    /// The user gave this one class file.
    GivenClass,
    /// A manifest names it.
    Linked,
    /// A given class file is at the path of its name under this folder.
    Root,
    /// A given class file is in this folder, which is not that of its package.
    Beside,
}

#[derive(Clone, Debug)]
pub(super) struct PathEntry {
    pub store: Arc<Store>,
    /// Without links. It is empty for classes that are in no file.
    pub real_path: PathBuf,
    pub roles: BTreeSet<Role>,
    strays: OnceLock<Strays>,
}

/// The classes of a folder that are not at the paths of their names.
#[derive(Clone, Debug, Default)]
struct Strays {
    /// The name of the file of each.
    files: BTreeMap<String, String>,
    /// Whether no class is at its path, so that the folder cannot have been meant as a root of packages.
    is_loose: bool,
}

/// The class that a file holds, going by its path. Classes for other releases, and modules, are passed over.
pub(super) fn class_name(file: &str) -> Option<&str> {
    let name = file.strip_suffix(CLASS)?;
    (!name.starts_with("META-INF/") && !name.ends_with("module-info")).then_some(name)
}

impl PathEntry {
    pub fn new(store: Store, real_path: PathBuf, role: Role) -> Self {
        Self { store: Arc::new(store), real_path, roles: BTreeSet::from([role]), strays: OnceLock::new() }
    }

    pub fn add_role(&mut self, role: Role) {
        self.roles.insert(role);
        self.strays.take();
    }

    pub fn has_any(&self, roles: &[Role]) -> bool {
        roles.iter().any(|role| self.roles.contains(role))
    }

    /// The class file that this entry has for a name. As in `java`, it may turn out to hold another class.
    pub fn class(&self, name: &str) -> Result<Option<Arc<ClassFile>>, Error> {
        let found = self.store.class(&format!("{name}{CLASS}"))?;
        if found.as_ref().is_some_and(|file| file.name == name) || !self.strays().is_loose {
            return Ok(found);
        }
        // The folder of one package stands in its place on the path. What lies deeper may be an old copy.
        match self.strays().files.get(name) {
            Some(file) if !file.contains('/') => self.store.class(file),
            _ => Ok(None),
        }
    }

    /// The last resort, for a class that no entry has in its place.
    pub fn stray_class(&self, name: &str) -> Result<Option<Arc<ClassFile>>, Error> {
        self.strays().files.get(name).map_or(Ok(None), |file| self.store.class(file))
    }

    pub fn stray_names(&self) -> impl Iterator<Item = &String> {
        self.strays().files.keys()
    }

    /// Every name under which it may have a class.
    pub fn class_names(&self) -> Vec<String> {
        let files =
            if self.roles.iter().eq([&Role::Beside]) { Vec::new() } else { self.store.names_ending(CLASS) };
        let by_path = files.iter().filter_map(|file| class_name(file)).map(str::to_owned);
        by_path.chain(self.stray_names().cloned()).collect()
    }

    fn strays(&self) -> &Strays {
        self.strays.get_or_init(|| match self.store.as_folder() {
            Some(folder) if self.has_any(&[Role::Given]) => self.find_strays(folder.names_ending(CLASS)),
            Some(folder) if self.has_any(&[Role::Beside]) => self.find_strays(folder.names_starting("")),
            _ => Strays::default(),
        })
    }

    /// In a root of packages, only the files directly inside can be strays: a subfolder such as `backup` is taken
    /// for a package. `files` has those nearest to the root first.
    fn find_strays(&self, files: Vec<String>) -> Strays {
        let (mut found, mut is_loose) = (Vec::new(), true);
        for file in &files {
            let Some(by_path) = class_name(file) else { continue };
            if !is_loose && file.contains('/') {
                break;
            }
            match self.store.class(file) {
                Ok(Some(class)) if class.name == by_path => is_loose = false,
                Ok(Some(class)) => found.push((class.name.clone(), file)),
                _ => {}
            }
        }
        found.retain(|(_, file)| is_loose || !file.contains('/'));
        // Of two copies, a folder's own wins over a subfolder's, and a later subfolder's over an earlier one's.
        found.sort_by_cached_key(|&(_, file)| {
            let folders = file.split_inclusive('/').filter_map(|part| part.strip_suffix('/'));
            Vec::from_iter(folders.map(Reverse))
        });
        let mut strays = Strays { files: BTreeMap::new(), is_loose };
        for (name, file) in found {
            strays.files.entry(name).or_insert_with(|| file.clone());
        }
        strays
    }
}
