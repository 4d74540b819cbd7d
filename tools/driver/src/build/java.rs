//! The way from Java inputs to an executable: javac, the class library, the compiler, the linker.

use std::path::{Path, PathBuf};

use tagfree_abi::symbols::RESOURCES;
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
            if self.options.inputs.len() <= 1 {
                return Err(Error::Input(format!("there is no .class or .java file in {}", root.display())));
            }
            self.compiled.push(root);
        }
        for path in sources {
            self.sources.add(&path, folder::read_file(&path)?);
        }
        Ok(())
    }

    pub fn assembly(self, toolchain: &Toolchain) -> Result<Assembly> {
        let compilation = self.prepare(toolchain)?;
        let (text, missing) = compilation.compile()?;
        let files_read = compilation.files_read(toolchain, text.contains(&format!("\n{RESOURCES}:")));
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
            ]))
        };
        // The user's assembly may include files that no key would cover.
        let mut entry = match compilation.key(toolchain) {
            Some(key) if native.is_empty() => compilation.cache.get_or_make(&key, make)?,
            _ => make()?,
        };
        let mut part = |name| entry.remove(name).unwrap_or_default();
        let program = Program::new(part(EXECUTABLE), decode_missing(&part(MISSING)))?;
        let has_resources = program.executable.symbols()?.named(RESOURCES).is_some();
        let files_read = [included, compilation.files_read(toolchain, has_resources)].concat();
        Ok(Program { files_read, ..program })
    }

    fn prepare(mut self, toolchain: &Toolchain) -> Result<Compilation<'a>> {
        let collector = self.options.collector.complete(true)?;
        self.sources.add_companions();
        let given = self.add_given(ClassPath::new())?;
        let mut given_hash = blake3::Hasher::new();
        for path in given.files() {
            given_hash.update(blake3::hash(path.as_os_str().as_encoded_bytes()).as_bytes());
            given_hash.update(blake3::hash(&folder::read_file(path)?).as_bytes());
        }
        let given_hash = given_hash.finalize();
        Ok(Compilation {
            program: self,
            collector,
            given_files: given.files().to_vec(),
            given_hash,
            javac: Javac::find(&toolchain.javac_folders)?,
            library: Library::new(toolchain)?,
            cache: Cache::new(toolchain),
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
    work(library_path(scratch.path(), &classes)?)
}

fn library_path(scratch: &Path, classes: &Archive) -> Result<ClassPath> {
    let mut class_path = ClassPath::new();
    class_path.add_library(&jar::write(scratch, "library.jar", classes)?)?;
    Ok(class_path)
}

/// A program with all that building it takes.
struct Compilation<'a> {
    program: JavaProgram<'a>,
    collector: Plan,
    /// Every file that comes with the class files, jars and folders, and a hash that covers them.
    given_files: Vec<PathBuf>,
    given_hash: blake3::Hash,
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
        self.program.sources.add_to(key.add(self.given_hash.as_bytes()));
        self.library.add_to(&mut key);
        Some(key)
    }

    /// The other files in a folder of classes count only if the program holds them as resources, since such a
    /// folder is often where the outputs of the last command lie.
    fn files_read(&self, toolchain: &Toolchain, has_resources: bool) -> Vec<PathBuf> {
        let is_code = |path: &PathBuf| {
            let extension = path.extension().unwrap_or_default();
            ["java", "class", "jar", "zip"].iter().any(|known| extension.eq_ignore_ascii_case(known))
        };
        let library = toolchain.library.iter().flat_map(|root| folder::files(root)).flatten().filter(is_code);
        let given = self.given_files.iter().filter(|path| has_resources || is_code(path));
        self.program.sources.paths().chain(given).cloned().chain(library).collect()
    }

    /// Gives the assembly.
    fn compile(&self) -> Result<(String, Vec<Missing>)> {
        let Self { program, collector, given_hash, javac, library, cache, .. } = self;
        let compiled = program.sources.compile(javac, cache, &program.compiled, given_hash)?;
        let mut options = compiler::Options::default();
        options.main_class = program.main_class(&compiled)?;
        options.optimise = program.options.optimisation != Some(0);
        options.reflective_classes = program.options.reflective_classes.clone();
        options.collector = collector.for_compiler();

        let scratch = folder::scratch()?;
        let mut class_path = library_path(scratch.path(), &library.classes(javac, cache)?)?;
        if !compiled.is_empty() {
            class_path.add(&jar::write(scratch.path(), "sources.jar", &compiled)?)?;
        }
        let output = compiler::compile(&program.add_given(class_path)?, &options)?;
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
