//! The way from Java inputs to an executable: javac, the class library, the compiler, the linker.

use std::path::{Path, PathBuf};

use tagfree_compiler::ClassSummary;
use tagfree_compiler::{self as compiler, ClassPath};
use tagfree_source::Source;

use super::archive::Archive;
use super::cache::{Cache, Key, Kind};
use super::javac::Javac;
use super::library::Library;
use super::sources::Sources;
use super::{Assembly, BuildOptions, Missing, Native, Program, jar};
use crate::collector::Plan;
use crate::error::{Error, Result};
use crate::{Toolchain, folder};

/// The parts of a program's entry in the cache.
const EXECUTABLE: &str = "executable";
const MISSING: &str = "missing";
const EVIDENCE: &str = "evidence";

pub struct JavaProgram<'a> {
    options: &'a BuildOptions,
    pub sources: Sources,
    /// Class files, jars and folders of classes.
    pub compiled: Vec<&'a Path>,
}

impl<'a> JavaProgram<'a> {
    pub fn new(options: &'a BuildOptions) -> Self {
        Self { options, sources: Sources::default(), compiled: Vec::new() }
    }

    pub fn is_empty(&self) -> bool {
        self.sources.is_empty() && self.compiled.is_empty()
    }

    /// A folder without class files stands for the sources in it.
    pub fn add_folder(&mut self, root: &'a Path) -> Result<()> {
        let (mut sources, mut all_read) = (Vec::new(), Ok(()));
        for path in folder::files(root) {
            let path = match path {
                Ok(path) => path,
                // Among classes, what cannot be read matters only if it is needed.
                Err(error) => {
                    all_read = all_read.and(Err(error));
                    continue;
                }
            };
            match path.extension().and_then(|extension| extension.to_str()) {
                Some("class") => {
                    self.compiled.push(root);
                    return Ok(());
                }
                Some("java") if !path.ends_with("module-info.java") => sources.push(path),
                _ => {}
            }
        }
        all_read?;
        if sources.is_empty() {
            // It may hold resources.
            if self.options.inputs.len() <= 1 {
                return Err(Error::Input(format!("there is no .class or .java file in {}", root.display())));
            }
            self.compiled.push(root);
        }
        sources.iter().try_for_each(|path| self.sources.add(path))
    }

    pub fn assembly(self, toolchain: &Toolchain) -> Result<Assembly> {
        let compilation = self.prepare(toolchain)?;
        let (text, missing) = compilation.compile()?;
        let files_read = compilation.files_read(toolchain);
        Ok(Assembly { text, missing, files_read })
    }

    pub fn link(self, toolchain: &Toolchain, native: &Native) -> Result<Program> {
        let compilation = self.prepare(toolchain)?;
        let mut included = Vec::new();
        let mut make = || {
            let (assembly, missing) = compilation.compile()?;
            let mut sources = compilation.collector.java_runtime()?;
            sources.push(Source::new("compiled.s", assembly));
            let executable;
            (executable, included) = native.link(&sources, &compilation.collector.sources(true))?;
            Ok(Archive::from([
                (EXECUTABLE.to_owned(), executable),
                (MISSING.to_owned(), encode_missing(&missing)),
                (EVIDENCE.to_owned(), compilation.given.evidence()),
            ]))
        };
        let is_current =
            |entry: &Archive| entry.get(EVIDENCE).is_some_and(|it| compilation.given.confirms(it));
        // The user's assembly may include files that no key would cover.
        let mut entry = match compilation.key(toolchain) {
            Some(key) if native.is_empty() => {
                compilation.cache.get_current_or_make(&key, is_current, make)?
            }
            _ => make()?,
        };
        let mut part = |name| entry.remove(name).unwrap_or_default();
        let program = Program::new(part(EXECUTABLE), decode_missing(&part(MISSING)))?;
        let files_read = [included, compilation.files_read(toolchain)].concat();
        Ok(Program { files_read, ..program })
    }

    fn prepare(mut self, toolchain: &Toolchain) -> Result<Compilation<'a>> {
        let collector = self.options.collector.complete(true)?;
        self.sources.add_companions();
        let mut given = ClassPath::new();
        for path in &self.compiled {
            given.add(path)?;
        }
        Ok(Compilation {
            program: self,
            collector,
            given,
            javac: Javac::find(&toolchain.javac_folders)?,
            library: Library::new(toolchain)?,
            cache: Cache::new(toolchain),
        })
    }

    /// A `main` in the named sources comes before any in the other inputs, which the compiler searches.
    fn main_class(&self, compiled: &Archive) -> Result<Option<String>> {
        if let Some(name) = &self.options.main_class {
            return Ok(Some(name.clone()));
        }
        let classes = compiled.iter().filter_map(|(name, bytes)| ClassSummary::parse(name, bytes).ok());
        let in_sources = classes.filter(|class| class.has_main() && self.sources.is_named(class));
        let mains: Vec<_> = in_sources.map(|class| class.name().replace('/', ".")).collect();
        match mains.as_slice() {
            [] if self.compiled.is_empty() => Err(compiler::Error::NoMain.into()),
            [] => Ok(None),
            [only] => Ok(Some(only.clone())),
            _ => Err(compiler::Error::SeveralMains(mains).into()),
        }
    }
}

/// Gives a class path with only the library to a function.
pub fn with_library<T>(toolchain: &Toolchain, work: impl FnOnce(ClassPath) -> Result<T>) -> Result<T> {
    let classes =
        Library::new(toolchain)?.classes(&Javac::find(&toolchain.javac_folders)?, &Cache::new(toolchain))?;
    let scratch = folder::scratch()?;
    work(add_library(ClassPath::new(), scratch.path(), &classes)?)
}

fn add_library(mut class_path: ClassPath, scratch: &Path, classes: &Archive) -> Result<ClassPath> {
    class_path.add_library(&jar::write(scratch, "library.jar", classes)?)?;
    Ok(class_path)
}

/// A program with all that building it takes.
struct Compilation<'a> {
    program: JavaProgram<'a>,
    collector: Plan,
    /// The inputs that are compiled already.
    given: ClassPath,
    javac: Javac,
    library: Library,
    cache: Cache,
}

impl Compilation<'_> {
    /// `None` if there is no telling this compiler from another.
    fn key(&self, toolchain: &Toolchain) -> Option<Key> {
        let BuildOptions { inputs, main_class, optimisation, reflective_classes, collector } =
            self.program.options;
        let mut key = Key::new(Kind::Program);
        key.add(folder::program_identity(toolchain.own_executable.as_ref()?).ok()?).add(&self.javac.identity);
        key.add(format!("{inputs:?} {main_class:?} {optimisation:?} {reflective_classes:?} {collector:?}"));
        self.program.sources.add_to(key.add(self.given.identity()));
        self.library.add_to(&mut key);
        Some(key)
    }

    /// Right once the program has been compiled, or its entry in the cache has been confirmed.
    fn files_read(&self, toolchain: &Toolchain) -> Vec<PathBuf> {
        let library = toolchain.library.iter().flat_map(|root| folder::files(root)).flatten();
        let library = library.filter(|path| folder::is_java(path));
        self.program.sources.paths().cloned().chain(self.given.files_read()).chain(library).collect()
    }

    /// Gives the assembly.
    fn compile(&self) -> Result<(String, Vec<Missing>)> {
        let Self { program, collector, given, javac, library, cache } = self;
        let compiled = program.sources.compile(javac, cache, given)?;
        let mut options = compiler::Options::default();
        options.main_class = program.main_class(&compiled)?;
        options.optimise = program.options.optimisation != Some(0);
        options.reflective_classes = program.options.reflective_classes.clone();
        options.collector = collector.for_compiler();

        let scratch = folder::scratch()?;
        let class_path =
            add_library(given.preceded_by(compiled), scratch.path(), &library.classes(javac, cache)?)?;
        let output = compiler::compile(&class_path, &options)?;
        let missing = output.missing.into_iter().map(|it| Missing { name: it.name, callers: it.callers });
        Ok((output.assembly, missing.collect()))
    }
}

/// A line for each: its name, then its callers, with tabs between.
fn encode_missing(missing: &[Missing]) -> Vec<u8> {
    let lines = missing.iter().map(|it| format!("{}\t{}\n", it.name, it.callers.join("\t")));
    lines.collect::<String>().into_bytes()
}

fn decode_missing(bytes: &[u8]) -> Vec<Missing> {
    let missing = |(name, callers): (&str, &str)| Missing {
        name: name.to_owned(),
        callers: callers.split('\t').filter(|caller| !caller.is_empty()).map(str::to_owned).collect(),
    };
    String::from_utf8_lossy(bytes).lines().filter_map(|line| line.split_once('\t')).map(missing).collect()
}
