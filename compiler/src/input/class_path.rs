//! Where the classes and resources of a program and of the class library are found.

use std::collections::{BTreeMap, BTreeSet};
use std::fs::File;
use std::path::{Path, PathBuf};
use std::sync::{Arc, OnceLock};

use super::ClassFile;
use super::entry::{PathEntry, Role, class_name};
use super::manifest::Link;
use super::store::{CLASS, Reading, Store, unreadable};
use crate::Error;

/// The packages that only the library may fill.
const RESERVED: [&str; 2] = ["java/", "tagfree/"];

/// A program's classes and resources, and the class library.
///
/// As in `java`, a class is looked for at the path of its name under each entry in turn, and only when it is
/// needed. Packages under `java` and `tagfree` come from the library alone, and any other from the program first.
#[derive(Debug, Default)]
pub struct ClassPath {
    pub(super) entries: Vec<PathEntry>,
    libraries: Vec<Arc<Store>>,
    files: OnceLock<Vec<PathBuf>>,
}

fn is_class_name(name: &str) -> bool {
    !name.contains(['.', '\\', '\0']) && !name.split('/').any(str::is_empty)
}

impl ClassPath {
    /// The most bytes that are inflated from one jar.
    pub const INFLATION_LIMIT: u64 = 512 << 20;

    /// An empty class path.
    pub fn new() -> Self {
        Self::default()
    }

    /// Adds a part of the program: a folder, a jar with what its manifest's `Class-Path` names, or a class
    /// file with the other classes of its folder tree.
    pub fn add(&mut self, path: &Path) -> Result<(), Error> {
        self.files.take();
        let real = path.canonicalize().map_err(unreadable(path))?;
        if path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("class")) && !path.is_dir()
        {
            return self.add_class_file(path, &real);
        }
        let mut pending = self.add_entry(path, &real, Role::Given)?;
        while let Some(link) = pending.pop() {
            let path = match link {
                Link::Folder(path) if path.is_dir() => path,
                Link::Jar(path) if path.is_file() => path,
                _ => continue,
            };
            // As in Java, a manifest may name what is not installed, or is no jar.
            pending.extend(self.add_entry(&path, &path, Role::Linked).unwrap_or_default());
        }
        Ok(())
    }

    /// Adds a folder or jar of the class library.
    pub fn add_library(&mut self, path: &Path) -> Result<(), Error> {
        self.libraries.push(Arc::new(Store::open(path)?));
        Ok(())
    }

    /// Every file of the program that compiling may read, but for those in hidden folders. The library's are left
    /// out.
    pub fn files(&self) -> &[PathBuf] {
        let of_entry = |entry: &PathEntry| match &*entry.store {
            Store::Folder(folder) => {
                folder.names_ending("").iter().map(|name| folder.root.join(name)).collect()
            }
            Store::Jar(jar) => vec![jar.path.clone()],
            Store::Memory(_) => vec![entry.real_path.clone()],
        };
        self.files.get_or_init(|| self.entries.iter().flat_map(of_entry).collect())
    }

    /// Gives what a new jar's manifest names, last first. That is relative to `base`, which is a path of the jar.
    fn add_entry(&mut self, path: &Path, base: &Path, role: Role) -> Result<Vec<Link>, Error> {
        let real = path.canonicalize().map_err(unreadable(path))?;
        if let Some(known) = self.entries.iter_mut().find(|entry| entry.real_path == real) {
            known.add_role(role);
            return Ok(Vec::new());
        }
        let store = Store::open(path)?;
        let mut links = match (&store, base.parent()) {
            (Store::Jar(jar), Some(folder)) => jar.manifest.links(folder),
            _ => Vec::new(),
        };
        links.reverse();
        self.entries.push(PathEntry::new(store, real, role));
        Ok(links)
    }

    fn add_class_file(&mut self, path: &Path, real: &Path) -> Result<(), Error> {
        let read = |file: File| Reading::Class.read(&file, file.metadata()?.len());
        let bytes = File::open(path).and_then(read).map_err(unreadable(path))?;
        let name = ClassFile::parse(path.display().to_string(), bytes.clone())?.name;
        let (root, role) = match real.with_extension("").ends_with(&name) {
            true => (real.ancestors().nth(Path::new(&name).iter().count()), Role::Root),
            false => (real.parent(), Role::Beside),
        };
        let store = Store::Memory(BTreeMap::from([(name + CLASS, bytes)]));
        self.entries.push(PathEntry::new(store, real.to_owned(), Role::GivenClass));
        root.map_or(Ok(()), |root| self.add_entry(root, root, role).map(drop))
    }

    pub(super) fn program_class(&self, name: &str) -> Result<Option<Arc<ClassFile>>, Error> {
        let in_place = self.entries.iter().map(|entry| entry.class(name));
        let astray = self.entries.iter().map(|entry| entry.stray_class(name));
        let found = in_place.chain(astray).find_map(Result::transpose).transpose()?;
        Ok(found.filter(|file| file.name == name))
    }

    /// A class, and whether it is the library's.
    pub(crate) fn class(&self, name: &str) -> Result<Option<(Arc<ClassFile>, bool)>, Error> {
        if !is_class_name(name) {
            return Ok(None);
        }
        let reserved = RESERVED.iter().find(|package| name.starts_with(*package));
        if reserved.is_none()
            && let Some(file) = self.program_class(name)?
        {
            return Ok(Some((file, false)));
        }
        for library in &self.libraries {
            if let Some(file) = library.class(&format!("{name}{CLASS}"))?.filter(|file| file.name == name) {
                return Ok(Some((file, true)));
            }
        }
        match reserved {
            Some(package) if matches!(self.program_class(name), Ok(Some(_))) => {
                Err(Error::Reserved { class: name.replace('/', "."), package: package.trim_end_matches('/') })
            }
            _ => Ok(None),
        }
    }

    /// The name of the main class, with slashes.
    pub(crate) fn main_class(&self, chosen: Option<&str>) -> Result<String, Error> {
        let given = || self.entries.iter().filter(|entry| entry.has_any(&[Role::Given, Role::GivenClass]));
        let in_manifest = given().find_map(|entry| match &*entry.store {
            Store::Jar(jar) => jar.manifest.main_class.as_deref(),
            _ => None,
        });
        if let Some(name) = chosen.or(in_manifest) {
            return Ok(name.replace('.', "/"));
        }
        let (mut mains, mut first_error) = (Vec::new(), None);
        for name in given().flat_map(PathEntry::class_names).collect::<BTreeSet<_>>() {
            match self.program_class(&name) {
                Ok(file) => mains.extend(file.is_some_and(|file| file.has_main()).then_some(name)),
                // A file that cannot be used matters only if it may be the one that was meant.
                Err(error) => _ = first_error.get_or_insert(error),
            }
        }
        match mains.len() {
            0 => Err(first_error.unwrap_or(Error::NoMain)),
            1 => Ok(mains.remove(0)),
            _ => Err(Error::SeveralMains(mains.iter().map(|name| name.replace('/', ".")).collect())),
        }
    }

    /// The program's classes whose names start with a prefix, and have no further `/`.
    pub(crate) fn classes_from(&self, prefix: &str) -> BTreeSet<String> {
        let mut names = BTreeSet::new();
        for entry in &self.entries {
            let files = entry.store.names_starting(prefix);
            names.extend(files.iter().filter_map(|file| class_name(file)).map(str::to_owned));
            names.extend(entry.stray_names().filter(|name| name.starts_with(prefix)).cloned());
        }
        names
    }

    /// The same program with some class files, given by path, before all else. It has no library.
    #[doc(hidden)]
    pub fn preceded_by(&self, classes: BTreeMap<String, Vec<u8>>) -> Self {
        let first = PathEntry::new(Store::Memory(classes), PathBuf::new(), Role::Given);
        Self { entries: [first].into_iter().chain(self.entries.iter().cloned()).collect(), ..Self::default() }
    }

    /// The file that wins for each of the program's classes, by path. This is the class path as javac should see it.
    #[doc(hidden)]
    pub fn class_files(&self) -> BTreeMap<String, Vec<u8>> {
        let names: BTreeSet<_> = self.entries.iter().flat_map(PathEntry::class_names).collect();
        let with_bytes = |name: String| {
            let path = format!("{name}{CLASS}");
            let bytes = match self.program_class(&name) {
                Ok(file) => file?.bytes().to_vec(),
                // If javac needs it, javac says what is wrong with it.
                Err(_) => self
                    .entries
                    .iter()
                    .find_map(|entry| entry.store.read(&path, Reading::Class).transpose())?
                    .ok()?,
            };
            Some((path, bytes))
        };
        names.into_iter().filter(|name| is_class_name(name)).filter_map(with_bytes).collect()
    }
}
