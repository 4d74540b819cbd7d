//! The way from Java inputs to an executable: javac, the class library, the compiler, the linker.

use std::env;
use std::path::Path;

use anyhow::{Result, ensure};
use tagfree_compiler::{ClassPath, Error, Options};
use tagfree_source::Source;

use super::archive::Archive;
use super::cache::{Cache, Key, Kind};
use super::class_file::Class;
use super::collector::Collector;
use super::javac::Javac;
use super::library::Library;
use super::sources::Sources;
use super::{Built, Inputs, Native, folder, jar};

/// The parts of a program's entry in the cache.
const EXECUTABLE: &str = "executable";
const MISSING: &str = "missing";

pub struct JavaProgram<'a> {
    inputs: &'a Inputs,
    pub sources: Sources,
    /// Class files, jars and folders of classes.
    pub compiled: Vec<&'a Path>,
}

impl<'a> JavaProgram<'a> {
    pub fn new(inputs: &'a Inputs) -> Self {
        Self { inputs, sources: Sources::default(), compiled: Vec::new() }
    }

    pub fn is_empty(&self) -> bool {
        self.sources.is_empty() && self.compiled.is_empty()
    }

    /// A folder without class files stands for the sources in it.
    pub fn add_folder(&mut self, root: &'a Path) -> Result<()> {
        let mut sources = Vec::new();
        for path in folder::files(root) {
            let path = path?;
            match path.extension().and_then(|extension| extension.to_str()) {
                Some("class") => {
                    self.compiled.push(root);
                    return Ok(());
                }
                Some("java") if !path.ends_with("module-info.java") => sources.push(path),
                _ => {}
            }
        }
        if sources.is_empty() {
            // It may hold resources.
            ensure!(self.inputs.paths.len() > 1, "there is no .class or .java file in {}", root.display());
            self.compiled.push(root);
        }
        for path in sources {
            self.sources.add(&path, folder::read_file(&path)?);
        }
        Ok(())
    }

    pub fn assembly(self) -> Result<Built> {
        let (assembly, missing) = self.prepare()?.compile()?;
        Ok(Built { bytes: assembly.into_bytes(), missing })
    }

    pub fn link(self, native: &Native) -> Result<Built> {
        let job = self.prepare()?;
        let make = || {
            let (assembly, missing) = job.compile()?;
            let runtime = job.collector.java_runtime();
            let sources: Vec<_> = runtime.chain([Source::new("compiled.s", assembly)]).collect();
            let executable = native.link(&sources, &job.collector.sources(true))?;
            Ok(Archive::from([
                (EXECUTABLE.to_owned(), executable),
                (MISSING.to_owned(), missing.into_bytes()),
            ]))
        };
        // The user's assembly may include files that no key would cover.
        let mut entry = match job.key() {
            Ok(key) if native.is_empty() => job.cache.get_or_make(&key, make)?,
            _ => make()?,
        };
        let mut part = |name| entry.remove(name).unwrap_or_default();
        Ok(Built { bytes: part(EXECUTABLE), missing: String::from_utf8(part(MISSING))? })
    }

    fn prepare(mut self) -> Result<Job<'a>> {
        let collector = self.inputs.collector.complete(true)?;
        self.sources.add_companions();
        let given = self.add_given(ClassPath::new())?;
        let mut given_hash = blake3::Hasher::new();
        for path in given.files() {
            given_hash.update(blake3::hash(path.as_os_str().as_encoded_bytes()).as_bytes());
            given_hash.update(blake3::hash(&folder::read_file(path)?).as_bytes());
        }
        let given_hash = given_hash.finalize();
        Ok(Job {
            program: self,
            collector,
            given_hash,
            javac: Javac::find()?,
            library: Library::of_user()?,
            cache: Cache::of_user(),
        })
    }

    /// Adds the inputs that are compiled already.
    fn add_given(&self, mut class_path: ClassPath) -> Result<ClassPath> {
        for path in &self.compiled {
            class_path.add(path)?;
        }
        Ok(class_path)
    }

    /// A `main` in the named sources comes before any in the other inputs, which the compiler searches.
    fn main_class(&self, compiled: &Archive) -> Result<Option<String>> {
        if let Some(name) = &self.inputs.main_class {
            return Ok(Some(name.clone()));
        }
        let classes = compiled.values().filter_map(|bytes| Class::parse(bytes).ok());
        let in_sources = classes.filter(|class| class.has_main() && self.sources.is_named(class));
        let mains: Vec<_> = in_sources.map(|class| class.name().replace('/', ".")).collect();
        match mains.as_slice() {
            [] if self.compiled.is_empty() => Err(Error::NoMain.into()),
            [] => Ok(None),
            [only] => Ok(Some(only.clone())),
            _ => Err(Error::SeveralMains(mains).into()),
        }
    }
}

/// Gives a class path with only the library to a function.
pub fn with_library<T>(work: impl FnOnce(ClassPath) -> Result<T>) -> Result<T> {
    let (classes, scratch) =
        (Library::of_user()?.classes(&Javac::find()?, &Cache::of_user())?, folder::scratch()?);
    work(library_path(scratch.path(), &classes)?)
}

fn library_path(scratch: &Path, classes: &Archive) -> Result<ClassPath> {
    let mut class_path = ClassPath::new();
    class_path.add_library(&jar::write(scratch, "library.jar", classes)?)?;
    Ok(class_path)
}

/// A program with all that building it takes.
struct Job<'a> {
    program: JavaProgram<'a>,
    collector: Collector,
    /// Covers every file that comes with the class files, jars and folders.
    given_hash: blake3::Hash,
    javac: Javac,
    library: Library,
    cache: Cache,
}

impl Job<'_> {
    fn key(&self) -> Result<Key> {
        let Inputs { paths, main_class, optimisation, reflective_classes, collector } = self.program.inputs;
        let mut key = Key::new(Kind::Program);
        key.add(folder::program_identity(&env::current_exe()?)?).add(&self.javac.identity);
        key.add(format!("{paths:?} {main_class:?} {optimisation:?} {reflective_classes:?} {collector:?}"));
        self.program.sources.add_to(key.add(self.given_hash.as_bytes()));
        self.library.add_to(&mut key);
        Ok(key)
    }

    /// Gives the assembly, and the missing references as in [`Built::missing`].
    fn compile(&self) -> Result<(String, String)> {
        let Self { program, collector, given_hash, javac, library, cache } = self;
        let compiled = program.sources.compile(javac, cache, &program.compiled, given_hash)?;
        let mut options = Options::default();
        options.main_class = program.main_class(&compiled)?;
        options.optimise = program.inputs.optimisation != Some(0);
        options.reflective_classes = program.inputs.reflective_classes.clone();
        options.collector = collector.for_compiler();

        let scratch = folder::scratch()?;
        let mut class_path = library_path(scratch.path(), &library.classes(javac, cache)?)?;
        if !compiled.is_empty() {
            class_path.add(&jar::write(scratch.path(), "sources.jar", &compiled)?)?;
        }
        let output = tagfree_compiler::compile(&program.add_given(class_path)?, &options)?;
        let missing = output.missing.iter().map(|it| format!("{}\t{}\n", it.name, it.callers.join("\t")));
        Ok((output.assembly, missing.collect()))
    }
}
