//! Where the classes and resources of a program and of the class library are found.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::{fs, io};

use super::ClassFile;
use super::jar::Jar;
use crate::Error;

/// Resources become constant objects, which share 32 MB.
const MAX_RESOURCE_BYTES: u64 = 24 << 20;

/// A program's classes and resources, and the class library.
///
/// Of two files with one name, the first added wins. Packages under `java` and `tagfree` come from the
/// library alone, and any other from the program first.
#[derive(Debug, Default)]
pub struct ClassPath {
    classes: BTreeMap<String, Class>,
    /// All the files with each name.
    resources: BTreeMap<String, Vec<Resource>>,
    libraries: Vec<Library>,
    manifest_main: Option<String>,
    files: Vec<PathBuf>,
    /// The real paths of the jars and folders so far, since manifests and links may form cycles.
    visited: BTreeSet<PathBuf>,
}

#[derive(Debug)]
struct Class {
    source: Source,
    /// Whether the user gave it, and so may mean its main method.
    given: bool,
}

#[derive(Debug)]
enum Source {
    Parsed(Arc<ClassFile>),
    File(PathBuf),
    Jar(Arc<Jar>),
}

#[derive(Debug)]
enum Resource {
    File(PathBuf),
    Jar(Arc<Jar>),
}

#[derive(Debug)]
enum Library {
    Folder(PathBuf),
    Jar(Jar),
}

fn unreadable(path: &Path) -> impl FnOnce(io::Error) -> Error {
    |cause| Error::Read { path: path.to_owned(), cause }
}

fn read(path: &Path) -> Result<Vec<u8>, Error> {
    fs::read(path).map_err(unreadable(path))
}

fn read_class(path: &Path) -> Result<Arc<ClassFile>, Error> {
    ClassFile::parse(path.display().to_string(), read(path)?).map(Arc::new)
}

fn class_in_jar(jar: &Jar, name: &str) -> Result<Option<Arc<ClassFile>>, Error> {
    let entry = format!("{name}.class");
    let parse = |bytes| ClassFile::parse(format!("{entry} in {}", jar.path.display()), bytes).map(Arc::new);
    jar.read(&entry)?.map(parse).transpose()
}

/// The class that a file holds, going by its path. Classes for other releases, and modules, are passed over.
fn class_name(path: &str) -> Option<&str> {
    path.strip_suffix(".class")
        .filter(|name| !name.starts_with("META-INF/") && !name.ends_with("module-info"))
}

impl ClassPath {
    /// The most bytes that a jar's entries may add up to.
    pub const INFLATION_LIMIT: u64 = 512 << 20;

    pub(crate) const SERVICES: &str = "META-INF/services/";

    /// An empty class path.
    pub fn new() -> Self {
        Self::default()
    }

    /// Adds a part of the program: a folder, a jar with what its manifest's `Class-Path` names, or a class
    /// file with the other classes of its folder tree.
    pub fn add(&mut self, path: &Path) -> Result<(), Error> {
        if path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("class")) && !path.is_dir()
        {
            self.add_class_file(path)
        } else {
            self.add_jar_or_folder(path, true)
        }
    }

    /// Adds a folder or jar of the class library.
    pub fn add_library(&mut self, path: &Path) -> Result<(), Error> {
        let library = if path.is_dir() {
            Library::Folder(path.to_owned())
        } else {
            Library::Jar(Jar::open(path, read(path)?, Self::INFLATION_LIMIT)?)
        };
        self.libraries.push(library);
        Ok(())
    }

    /// Every file of the program that compiling may read. The library's are left out.
    pub fn files(&self) -> &[PathBuf] {
        &self.files
    }

    fn add_jar_or_folder(&mut self, path: &Path, given: bool) -> Result<(), Error> {
        if path.is_dir() {
            for (name, file) in self.walk(path, usize::MAX)? {
                if class_name(&name).is_some() {
                    self.insert_parsed(read_class(&file)?, given);
                } else {
                    self.resources.entry(name).or_default().push(Resource::File(file.clone()));
                }
                self.files.push(file);
            }
            return Ok(());
        }
        if !self.visited.insert(path.canonicalize().map_err(unreadable(path))?) {
            return Ok(());
        }
        let jar = Arc::new(Jar::open(path, read(path)?, Self::INFLATION_LIMIT)?);
        self.files.push(path.to_owned());
        for name in jar.names() {
            if let Some(class) = class_name(&name) {
                self.classes
                    .entry(class.to_owned())
                    .or_insert(Class { source: Source::Jar(jar.clone()), given });
            } else if !name.ends_with(".class") {
                self.resources.entry(name).or_default().push(Resource::Jar(jar.clone()));
            }
        }
        if given && self.manifest_main.is_none() {
            self.manifest_main = jar.manifest_attribute("Main-Class")?;
        }
        // As in Java, a manifest may name what is not installed.
        jar.class_path()?
            .iter()
            .filter(|path| path.exists())
            .try_for_each(|path| self.add_jar_or_folder(path, false))
    }

    fn add_class_file(&mut self, path: &Path) -> Result<(), Error> {
        let file = read_class(path)?;
        let real = path.canonicalize().map_err(unreadable(path))?;
        let packages = file.name.matches('/').count();
        let in_package_tree = packages > 0 && real.ends_with(format!("{}.class", file.name));
        let (root, prefix, depth) = match file.name.rsplit_once('/') {
            Some(_) if in_package_tree => {
                (real.ancestors().nth(packages), file.name.split('/').next(), usize::MAX)
            }
            package => (real.parent(), package.map(|(package, _)| package), 0),
        };
        let prefix = prefix.map_or_else(String::new, |prefix| format!("{prefix}/"));
        self.insert_parsed(file.clone(), true);
        self.files.push(path.to_owned());
        for (name, neighbour) in self.walk(root.unwrap_or(&real), depth)? {
            if let Some(name) = class_name(&name) {
                let class = Class { source: Source::File(neighbour.clone()), given: false };
                self.classes.entry(format!("{prefix}{name}")).or_insert(class);
                self.files.push(neighbour);
            }
        }
        Ok(())
    }

    fn insert_parsed(&mut self, file: Arc<ClassFile>, given: bool) {
        let class =
            self.classes.entry(file.name.clone()).or_insert(Class { source: Source::Parsed(file), given });
        class.given |= given;
    }

    /// The files in a folder and in folders up to `depth` levels below it, each with its relative name.
    fn walk(&mut self, root: &Path, depth: usize) -> Result<Vec<(String, PathBuf)>, Error> {
        let mut files = Vec::new();
        let mut folders = vec![(String::new(), root.to_owned(), depth)];
        while let Some((prefix, folder, depth)) = folders.pop() {
            if depth > 0 && !self.visited.insert(folder.canonicalize().map_err(unreadable(&folder))?) {
                continue;
            }
            let entries = fs::read_dir(&folder).and_then(Iterator::collect::<io::Result<Vec<_>>>);
            let mut entries = entries.map_err(unreadable(&folder))?;
            entries.sort_by_key(fs::DirEntry::file_name);
            for entry in entries {
                let (name, path) = (format!("{prefix}{}", entry.file_name().display()), entry.path());
                if path.is_file() {
                    files.push((name, path));
                } else if path.is_dir()
                    && depth > 0
                    && !entry.file_name().as_encoded_bytes().starts_with(b".")
                {
                    folders.push((name + "/", path, depth - 1));
                }
            }
        }
        Ok(files)
    }

    fn program_class(&self, name: &str) -> Result<Option<Arc<ClassFile>>, Error> {
        match self.classes.get(name).map(|class| &class.source) {
            Some(Source::Parsed(file)) => Ok(Some(file.clone())),
            Some(Source::File(path)) => read_class(path).map(Some),
            Some(Source::Jar(jar)) => class_in_jar(jar, name),
            None => Ok(None),
        }
    }

    /// A class, and whether it is the library's.
    pub(crate) fn class(&self, name: &str) -> Result<Option<(Arc<ClassFile>, bool)>, Error> {
        if name.contains(['.', '\\', '\0']) || name.split('/').any(str::is_empty) {
            return Ok(None);
        }
        if !name.starts_with("java/")
            && !name.starts_with("tagfree/")
            && let Some(file) = self.program_class(name)?
        {
            return Ok((file.name == name).then_some((file, false)));
        }
        for library in &self.libraries {
            let file = match library {
                Library::Jar(jar) => class_in_jar(jar, name)?,
                Library::Folder(folder) => {
                    let path = folder.join(format!("{name}.class"));
                    path.is_file().then(|| read_class(&path)).transpose()?
                }
            };
            if let Some(file) = file.filter(|file| file.name == name) {
                return Ok(Some((file, true)));
            }
        }
        Ok(None)
    }

    /// The name of the main class, with slashes.
    pub(crate) fn main_class(&self, chosen: Option<&str>) -> Result<String, Error> {
        if let Some(name) = chosen.or(self.manifest_main.as_deref()) {
            return Ok(name.replace('.', "/"));
        }
        let mut mains = Vec::new();
        for (name, _) in self.classes.iter().filter(|(_, class)| class.given) {
            if self.program_class(name)?.is_some_and(|file| file.has_main()) {
                mains.push(name.clone());
            }
        }
        match mains.len() {
            0 => Err(Error::NoMain),
            1 => Ok(mains.remove(0)),
            _ => Err(Error::SeveralMains(mains.iter().map(|name| name.replace('/', ".")).collect())),
        }
    }

    /// The program's classes whose names start with a prefix.
    pub(crate) fn classes_from(&self, prefix: String) -> impl Iterator<Item = &str> {
        let names = self.classes.range(prefix.clone()..).map(|(name, _)| name.as_str());
        names.take_while(move |name| name.starts_with(&prefix))
    }

    pub(crate) fn resource_names(&self) -> impl Iterator<Item = &str> {
        self.resources.keys().map(String::as_str)
    }

    /// The contents of the resources whose names start with a prefix, in the order of their names. Lists of
    /// service providers with one name are joined.
    pub(crate) fn resources(&self, prefix: &str) -> Result<Vec<Vec<u8>>, Error> {
        let too_large = || Error::TooLarge("it reads resources, and those on its class path pass 24 MB");
        let (mut resources, mut room) = (Vec::new(), MAX_RESOURCE_BYTES);
        for (name, files) in self.resources.iter().filter(|(name, _)| name.starts_with(prefix)) {
            let mut parts = Vec::new();
            for file in &files[..if name.starts_with(Self::SERVICES) { files.len() } else { 1 }] {
                let bytes = match file {
                    Resource::File(path) if fs::metadata(path).is_ok_and(|file| file.len() > room) => {
                        return Err(too_large());
                    }
                    Resource::File(path) => read(path)?,
                    Resource::Jar(jar) => jar.read(name)?.unwrap_or_default(),
                };
                room = room.checked_sub(bytes.len() as u64).ok_or_else(too_large)?;
                parts.push(bytes);
            }
            resources.push(parts.join(&b'\n'));
        }
        Ok(resources)
    }
}
