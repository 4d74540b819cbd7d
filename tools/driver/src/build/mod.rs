//! Builds an executable from whatever the user names.

mod archive;
mod cache;

mod jar;
mod java;
mod java_text;
mod javac;
mod library;
mod sources;

use std::fmt;
use std::path::{Path, PathBuf};

use tagfree_asm::{Executable, FileKind, FormatError, Input};
use tagfree_source::Source;

pub use self::archive::Archive;
use self::java::JavaProgram;
pub use self::java::with_library;
use crate::error::{Error, Result};
use crate::{Collector, Toolchain, folder};

/// The inputs of a program, and how to build it.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct BuildOptions {
    /// Assembly, objects, Java sources, class files, jars and folders of classes, or else one executable.
    pub inputs: Vec<PathBuf>,
    /// The class whose `main` starts a Java program. It is needed only if there are several.
    pub main_class: Option<String>,
    /// Level 0 turns the optimiser off. With any other level, or none, it is on.
    pub optimisation: Option<u8>,
    /// Classes for `Class.forName` to find, besides those that the program names in a string constant.
    pub reflective_classes: Vec<String>,
    /// The collector, which with its barriers becomes part of the program.
    pub collector: Collector,
}

impl BuildOptions {
    /// The usual options for some inputs.
    pub fn new(inputs: impl IntoIterator<Item: Into<PathBuf>>) -> Self {
        Self { inputs: inputs.into_iter().map(Into::into).collect(), ..Self::default() }
    }
}

/// A linked program, which can be run any number of times.
pub struct Program {
    bytes: Vec<u8>,
    executable: Executable,
    missing: Vec<Missing>,
    files_read: Vec<PathBuf>,
}

/// A Java program's assembly, without the runtime's own.
pub struct Assembly {
    /// Its text.
    pub text: String,
    /// What the compiler could not find.
    pub missing: Vec<Missing>,
    /// As [`Program::files_read`].
    pub files_read: Vec<PathBuf>,
}

/// A class or member that a Java program refers to and lacks. Reaching it throws an error.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Missing {
    /// Its name.
    pub name: String,
    /// The methods that refer to it.
    pub callers: Vec<String>,
}

impl Program {
    fn new(bytes: Vec<u8>, missing: Vec<Missing>) -> Result<Self> {
        Ok(Self { executable: Executable::read(bytes.clone())?, bytes, missing, files_read: Vec::new() })
    }

    /// The content of its executable file.
    pub fn bytes(&self) -> &[u8] {
        &self.bytes
    }

    /// Its code, symbols and lines.
    pub fn executable(&self) -> &Executable {
        &self.executable
    }

    /// What the compiler could not find.
    pub fn missing(&self) -> &[Missing] {
        &self.missing
    }

    /// The files that the build read because the inputs led to them, such as includes and companion sources.
    #[doc(hidden)]
    pub fn files_read(&self) -> &[PathBuf] {
        &self.files_read
    }
}

impl fmt::Debug for Program {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.debug_struct("Program").field("missing", &self.missing).finish_non_exhaustive()
    }
}

impl Toolchain {
    /// Compiles, assembles and links as much as the inputs need.
    pub fn build(&self, options: &BuildOptions) -> Result<Program> {
        let Parts { java, native, mut executables } = Parts::read(options)?;
        let (bytes, files_read) = match executables.pop() {
            Some((path, bytes)) => {
                if options.inputs.len() != 1 {
                    return Err(Error::Input(format!(
                        "{} is linked already, so it must be the only input",
                        path.display()
                    )));
                }
                (options.collector.apply_to_linked(&path.display().to_string(), bytes)?, Vec::new())
            }
            None if java.is_empty() => {
                native.link(&[], &options.collector.complete(false)?.sources(false))?
            }
            None => return java.link(self, &native),
        };
        Ok(Program { files_read, ..Program::new(bytes, Vec::new())? })
    }
}

/// Compiles a Java program, and goes no further.
pub fn assembly(toolchain: &Toolchain, options: &BuildOptions) -> Result<Assembly> {
    let Parts { java, native, executables } = Parts::read(options)?;
    if !native.is_empty() || !executables.is_empty() {
        return Err(Error::Input("-S takes only Java sources, classes and jars".into()));
    }
    java.assembly(toolchain)
}

/// The inputs, sorted by what has to be done with them.
struct Parts<'a> {
    java: JavaProgram<'a>,
    native: Native,
    executables: Vec<(&'a Path, Vec<u8>)>,
}

impl<'a> Parts<'a> {
    fn read(options: &'a BuildOptions) -> Result<Self> {
        if options.inputs.is_empty() {
            return Err(Error::Input("a program needs an input".into()));
        }
        let mut parts =
            Self { java: JavaProgram::new(options), native: Native::default(), executables: vec![] };
        for path in &options.inputs {
            parts.add(path)?;
        }
        let has_java_options = options.main_class.is_some() || !options.reflective_classes.is_empty();
        if has_java_options && parts.java.is_empty() {
            return Err(Error::Input(
                "--main and --reflect need Java sources, classes or jars among the inputs".into(),
            ));
        }
        Ok(parts)
    }

    fn add(&mut self, path: &'a Path) -> Result<()> {
        if path.is_dir() {
            return self.java.add_folder(path);
        }
        let extension = path.extension().unwrap_or_default().to_string_lossy().to_ascii_lowercase();
        match &*extension {
            "s" | "asm" => self.native.modules.push(Module::Source(Source::load(path)?)),
            "java" => self.java.sources.add(path)?,
            "class" | "jar" | "zip" => self.java.compiled.push(path),
            _ => {
                let name = path.display().to_string();
                let kind_of = |bytes: &[u8]| match FileKind::of(bytes) {
                    Err(FormatError::NotElf) if extension != "o" => Err(Error::Input(format!(
                        "cannot tell what {name} is; an input is a .s, .o, .java, .class or .jar file, an \
                         executable, or a folder of classes"
                    ))),
                    kind => kind.map_err(|cause| Error::Input(format!("cannot use {name}: {cause}"))),
                };
                let bytes = folder::read_checked(path, |start, _| kind_of(start).map(drop))?;
                match kind_of(&bytes)? {
                    FileKind::Executable => self.executables.push((path, bytes)),
                    // The linker refuses what it does not know.
                    _ => self.native.modules.push(Module::Object { name, bytes }),
                }
            }
        }
        Ok(())
    }
}

/// The inputs that go straight to the linker, in the user's order.
#[derive(Default)]
struct Native {
    modules: Vec<Module>,
}

enum Module {
    Source(Source),
    Object { name: String, bytes: Vec<u8> },
}

impl Native {
    fn is_empty(&self) -> bool {
        self.modules.is_empty()
    }

    /// Gives the executable, and the files that were included.
    fn link(&self, first: &[Source], last: &[Source]) -> Result<(Vec<u8>, Vec<PathBuf>)> {
        let own = self.modules.iter().map(|module| match module {
            Module::Source(source) => Input::Source(source),
            Module::Object { name, bytes } => Input::Object { name, bytes },
        });
        let inputs: Vec<_> =
            first.iter().map(Input::Source).chain(own).chain(last.iter().map(Input::Source)).collect();
        let linked = tagfree_asm::link(&inputs)?;
        Ok((linked.to_bytes(), linked.included().to_vec()))
    }
}
