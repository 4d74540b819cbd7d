//! A whole-program, ahead-of-time compiler from Java class files to tagfree assembly.
//!
//! The output is one assembly unit, to be linked with the runtime's. `docs/compiler.md` describes the
//! phases, and `docs/java-abi.md` the code that comes out.
//!
//! ```no_run
//! use std::path::Path;
//! use tagfree_compiler::{ClassPath, Options, compile};
//!
//! let mut classes = ClassPath::new();
//! classes.add(Path::new("JLex.jar"))?;
//! classes.add_library(Path::new("library.jar"))?;
//! let program = compile(&classes, &Options::default())?;
//! println!("{}", program.assembly);
//! # Ok::<(), tagfree_compiler::Error>(())
//! ```
//!
//! The library is the Java source in `tagfree-runtime`, compiled by `javac`. An error says what is lacking:
//!
//! ```
//! use tagfree_compiler::{ClassPath, Options, compile};
//!
//! let mut options = Options::default();
//! options.main_class = Some("app.Main".into());
//! let error = compile(&ClassPath::new(), &options).unwrap_err();
//! assert_eq!(error.to_string(), "the class library lacks java.lang.Object");
//! ```

#![forbid(unsafe_code)]

mod back;
mod bytecode;
mod collector;
mod error;
mod exposure;
mod index;
mod input;
mod ir;
mod layout;
mod optimise;
#[doc(hidden)]
pub mod passes;
mod precautions;
mod reach;
mod world;

pub use collector::{Barrier, Collector, SiteMap};
pub use error::Error;
pub use input::ClassPath;
#[doc(hidden)]
pub use input::{ClassSummary, Interface};

use layout::Layout;
use optimise::{Eager, Optimiser};
use precautions::Precautions;
use reach::Roots;
use world::World;

/// How to compile.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Options {
    /// The class whose `main` starts the program, such as `pkg.Main`. Without it, that is the first jar's
    /// `Main-Class`, or else the only class that has a `main`.
    pub main_class: Option<String>,
    /// Whether to optimise. Without, every local variable has a place in its frame, for a debugger.
    pub optimise: bool,
    /// Classes that `Class.forName` is to find although no string constant names them.
    pub reflective_classes: Vec<String>,
    /// The software collector to compile with it. Without one, the program is for the hardware's.
    pub collector: Option<Collector>,
}

impl Default for Options {
    fn default() -> Self {
        Self { main_class: None, optimise: true, reflective_classes: Vec::new(), collector: None }
    }
}

/// A compiled program.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Program {
    /// Its code and constants.
    pub assembly: String,
    /// The class whose `main` starts it.
    pub main_class: String,
    /// What it refers to but lacks, sorted by name. Reaching such a reference throws a `LinkageError`.
    pub missing: Vec<Missing>,
}

/// A class, method or field that compiled code refers to, and that is on no class path or cannot be linked.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Missing {
    /// Its name, as Java source would spell it. If it is there, this says what is wrong with the reference.
    pub name: String,
    /// The methods that refer to it, sorted.
    pub callers: Vec<String>,
}

/// Compiles all that the main method can reach. The same input always gives the same output.
pub fn compile(class_path: &ClassPath, options: &Options) -> Result<Program, Error> {
    let main_class = class_path.main_class(options.main_class.as_deref())?;
    // Any other class that cannot be used is an error only once the program reaches it.
    class_path.class(&main_class)?;
    let mut precautions = Precautions::default();
    let (mut world, reach, layout) = loop {
        let mut world = World::new(class_path, precautions)?;
        let reach = reach::analyse(&mut world, Roots::Main(&main_class), options)?;
        let layout = Layout::new(&world, &reach)?;
        precautions = Precautions::needed(&world, &layout)?;
        if precautions == world.precautions {
            break (world, reach, layout);
        }
    };
    let eager = if options.optimise { Eager::find(&world, &reach, &layout) } else { Eager::default() };
    bytecode::write_eager_initialization(&mut world, eager.order())?;
    let optimiser = Optimiser::new(&world, &reach, &layout, &eager, options.optimise);
    let functions = back::compile_all(&optimiser)?;
    let assembly = back::write_program(&optimiser, &functions)?;
    let missing = world.missing_from(functions.iter().flat_map(back::Compiled::methods));
    Ok(Program { assembly, main_class: main_class.replace('/', "."), missing })
}

/// Compiles a collector that needs no help from a compiler, for linking with any program. Gives its assembly.
pub fn compile_collector(class_path: &ClassPath, collector: &Collector) -> Result<String, Error> {
    let options = Options { collector: Some(collector.clone()), ..Options::default() };
    let mut world = World::new(class_path, Precautions::default())?;
    let reach = reach::analyse(&mut world, Roots::CollectorOnly, &options)?;
    let (layout, eager) = (Layout::new(&world, &reach)?, Eager::default());
    let optimiser = Optimiser::new(&world, &reach, &layout, &eager, true);
    back::collector::write_alone(&optimiser, &back::compile_all(&optimiser)?)
}
