//! The user's Java source files: finding the ones that they use, and compiling them.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::{Path, PathBuf};

use tagfree_compiler::{ClassPath, ClassSummary};

use super::archive::Archive;
use super::cache::{Cache, Key, Kind};
use super::jar;
use super::java_text::{self, Names};
use super::javac::{Javac, RELEASE, Verdict};
use crate::error::{Error, Result};
use crate::folder;

/// The jar in which javac finds the classes of the other inputs.
const GIVEN: &str = "class-path.jar";

const PATH_SEPARATOR: &str = if cfg!(windows) { ";" } else { ":" };

/// Source files, laid out as javac will see them: under one numbered folder for each root of packages.
#[derive(Default)]
pub struct Sources {
    /// The texts in UTF-8, both of the files that the user named and of those that they may use.
    files: Archive,
    /// Those of `files` that the user named, each with its package and the last part of its name.
    named: BTreeMap<String, (String, String)>,
    /// Where each of `files` really is.
    origins: BTreeMap<String, PathBuf>,
    roots: Vec<PathBuf>,
}

impl Sources {
    pub fn is_empty(&self) -> bool {
        self.named.is_empty()
    }

    /// Adds a file that the user named.
    pub fn add(&mut self, path: &Path) -> Result<()> {
        let text = java_text::read(path)?;
        let package = Names::of(&text).package;
        let (root, folder) = match folder::package_root(path, &package) {
            Some(root) => (root, package.as_str()),
            None => (path.parent().unwrap_or(Path::new("")).to_owned(), ""),
        };
        let index = self.roots.iter().position(|known| *known == root).unwrap_or_else(|| {
            self.roots.push(root);
            self.roots.len() - 1
        });
        // javac takes no other spelling of the extension.
        let file = format!("{}.java", path.file_stem().unwrap_or_default().display());
        let name = joined([&root_name(index), folder, &file]);
        if self.files.get(&name).is_some_and(|other| *other != text) {
            let (path, other) = (path.display(), self.origins[&name].display());
            return Err(Error::Input(format!("{other} and {path} are both {file} to javac; rename one")));
        }
        self.named.insert(name.clone(), (package, file));
        self.origins.insert(name.clone(), path.to_owned());
        self.files.insert(name, text);
        Ok(())
    }

    /// Adds the files under the same roots that javac might look for: those whose package and name both occur in
    /// the files so far. That is more than it needs, but spares asking it what it read.
    pub fn add_companions(&mut self) {
        let (mut identifiers, mut packages) = (BTreeSet::new(), BTreeSet::new());
        // The root, package and class of each file in those packages that nothing has named yet.
        let mut unnamed = Vec::new();
        let mut fresh: Vec<String> = self.files.keys().cloned().collect();
        while !fresh.is_empty() {
            for names in fresh.drain(..).map(|name| Names::of(&self.files[&name])) {
                identifiers.extend(names.identifiers);
                let qualifiers = names.qualifiers.into_iter().chain([String::new()]);
                for package in qualifiers.filter(|package| packages.insert(package.clone())) {
                    for (index, root) in self.roots.iter().enumerate() {
                        let classes = classes_in(&root.join(&package)).into_iter();
                        unnamed.extend(classes.map(|class| (index, package.clone(), class)));
                    }
                }
            }
            for (index, package, class) in unnamed.extract_if(.., |(_, _, class)| identifiers.contains(class))
            {
                let file = format!("{class}.java");
                let name = joined([&root_name(index), &package, &file]);
                let path = self.roots[index].join(package).join(file);
                // If one that cannot be read is needed, javac reports its class as missing.
                if !self.files.contains_key(&name)
                    && path.is_file()
                    && let Ok(text) = java_text::read(&path)
                {
                    self.files.insert(name.clone(), text);
                    self.origins.insert(name.clone(), path);
                    fresh.push(name);
                }
            }
        }
    }

    /// Where each file is.
    pub fn paths(&self) -> impl Iterator<Item = &PathBuf> {
        self.origins.values()
    }

    pub fn add_to(&self, key: &mut Key) {
        key.add_archive(&self.files).add(format!("{:?}", self.named));
    }

    /// Tells whether a class comes from a source that the user named.
    pub fn is_named(&self, class: &ClassSummary) -> bool {
        self.named
            .values()
            .any(|(package, file)| package == class.package() && Some(&**file) == class.source_file())
    }

    /// Compiles against the JDK and the classes of `given`.
    pub fn compile(&self, javac: &Javac, cache: &Cache, given: &ClassPath) -> Result<Archive> {
        if self.is_empty() {
            return Ok(Archive::new());
        }
        // javac is shown these and not the inputs themselves, so that it sees just what the compiler will.
        let classes = given.class_files();
        let mut key = Key::new(Kind::Classes);
        self.add_to(key.add(env!("CARGO_PKG_VERSION")).add(&javac.identity).add_archive(&classes));
        cache.get_or_make(&key, || {
            let mut files = self.files.clone();
            files.insert(
                GIVEN.to_owned(),
                jar::encode(&classes).map_err(Error::io("write", Path::new(GIVEN)))?,
            );
            let roots = Vec::from_iter((0..self.roots.len()).map(root_name)).join(PATH_SEPARATOR);
            let options = ["--release", RELEASE, "-Xprefer:source", "-cp", GIVEN, "-sourcepath", &roots];
            match javac.compile(&files, options, self.named.keys())? {
                Verdict::Accepted(classes) => Ok(classes),
                Verdict::Refused(said) => Err(Error::Javac(self.relocate(&said))),
            }
        })
    }

    /// Puts the user's paths into javac's diagnostics.
    fn relocate(&self, diagnostics: &str) -> String {
        let relocate_line = |line: &str| {
            let bare = line.strip_prefix("./").unwrap_or(line);
            let found =
                self.origins.iter().find_map(|(name, origin)| Some((origin, bare.strip_prefix(name)?)));
            found.map_or_else(|| line.to_owned(), |(origin, rest)| format!("{}{rest}", origin.display()))
        };
        diagnostics.lines().map(relocate_line).collect::<Vec<_>>().join("\n")
    }
}

fn root_name(index: usize) -> String {
    format!("source{index}")
}

/// A path of those parts that are not empty.
fn joined(parts: [&str; 3]) -> String {
    parts.into_iter().filter(|part| !part.is_empty()).collect::<Vec<_>>().join("/")
}

/// The names of the `.java` files in a folder, without that ending.
fn classes_in(folder: &Path) -> Vec<String> {
    let files = fs::read_dir(folder.join(".")).into_iter().flatten().flatten();
    files.filter_map(|file| Some(file.file_name().to_str()?.strip_suffix(".java")?.to_owned())).collect()
}
