//! Builds an executable from whatever the user names. Every subcommand that takes a program starts here.

mod archive;
mod cache;
mod class_file;
pub mod collector;
pub mod folder;
mod jar;
mod java;
mod javac;
mod library;
mod sources;

use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};
use tagfree_asm::{FileKind, Input};
use tagfree_source::Source;

use self::java::JavaProgram;

/// The inputs of a program, and how to build it.
#[derive(Clone, Debug, Default, clap::Args)]
pub struct Inputs {
    /// Assembly (.s), objects (.o), one executable, Java sources, class files, jars or folders of classes
    #[arg(required = true, value_name = "INPUT")]
    pub paths: Vec<PathBuf>,

    /// The class whose `main` starts a Java program
    #[arg(long = "main", value_name = "CLASS", help_heading = "Java")]
    pub main_class: Option<String>,

    /// -O0 turns the optimiser off
    #[arg(short = 'O', value_name = "LEVEL", help_heading = "Java")]
    #[arg(value_parser = clap::value_parser!(u8).range(0..=3))]
    pub optimisation: Option<u8>,

    /// Classes for Class.forName to find, besides those that the program names in a string constant
    #[arg(long = "reflect", value_name = "CLASS", value_delimiter = ',', help_heading = "Java")]
    pub reflective_classes: Vec<String>,

    #[command(flatten)]
    pub collector: collector::Choice,
}

/// What a build makes.
pub struct Built {
    /// The executable, or the assembly.
    pub bytes: Vec<u8>,
    /// A line for each class or member that a Java program refers to and lacks: its name, then its callers,
    /// with tabs between.
    pub missing: String,
}

/// The bytes of the executable.
pub fn program(inputs: &Inputs) -> Result<Vec<u8>> {
    Ok(executable(inputs)?.bytes)
}

pub fn executable(inputs: &Inputs) -> Result<Built> {
    let Parts { java, native, mut executables } = Parts::read(inputs)?;
    let bytes = match executables.pop() {
        Some((path, bytes)) => {
            ensure!(
                inputs.paths.len() == 1,
                "{} is linked already, so it must be the only input",
                path.display()
            );
            inputs.collector.apply_to_linked(&path.display().to_string(), bytes)?
        }
        None if java.is_empty() => native.link(&[], &inputs.collector.complete(false)?.sources(false))?,
        None => return java.link(&native),
    };
    Ok(Built { bytes, missing: String::new() })
}

/// The assembly of a Java program, without the runtime's own.
pub fn assembly(inputs: &Inputs) -> Result<Built> {
    let Parts { java, native, executables } = Parts::read(inputs)?;
    ensure!(native.is_empty() && executables.is_empty(), "-S takes only Java sources, classes and jars");
    java.assembly()
}

/// The inputs, sorted by what has to be done with them.
struct Parts<'a> {
    java: JavaProgram<'a>,
    native: Native,
    executables: Vec<(&'a Path, Vec<u8>)>,
}

impl<'a> Parts<'a> {
    fn read(inputs: &'a Inputs) -> Result<Self> {
        let mut parts =
            Self { java: JavaProgram::new(inputs), native: Native::default(), executables: vec![] };
        for path in &inputs.paths {
            parts.add(path)?;
        }
        let has_java_options = inputs.main_class.is_some() || !inputs.reflective_classes.is_empty();
        ensure!(
            !has_java_options || !parts.java.is_empty(),
            "--main and --reflect need Java sources, classes or jars among the inputs"
        );
        Ok(parts)
    }

    fn add(&mut self, path: &'a Path) -> Result<()> {
        if path.is_dir() {
            return self.java.add_folder(path);
        }
        let extension = path.extension().unwrap_or_default().to_string_lossy().to_ascii_lowercase();
        match &*extension {
            "s" | "asm" => self.native.modules.push(Module::Source(Source::load(path)?)),
            "java" => self.java.sources.add(path, folder::read_file(path)?),
            "class" | "jar" | "zip" => self.java.compiled.push(path),
            _ => {
                let (name, bytes) = (path.display().to_string(), folder::read_file(path)?);
                ensure!(
                    extension == "o" || bytes.starts_with(b"\x7fELF"),
                    "cannot tell what {name} is; an input is a .s, .o, .java, .class or .jar file, an \
                     executable, or a folder of classes"
                );
                match FileKind::of(&bytes).with_context(|| format!("cannot use {name}"))? {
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

    fn link(&self, first: &[Source], last: &[Source]) -> Result<Vec<u8>> {
        let own = self.modules.iter().map(|module| match module {
            Module::Source(source) => Input::Source(source),
            Module::Object { name, bytes } => Input::Object { name, bytes },
        });
        let inputs: Vec<_> =
            first.iter().map(Input::Source).chain(own).chain(last.iter().map(Input::Source)).collect();
        Ok(tagfree_asm::link(&inputs)?.to_bytes())
    }
}
