//! The assembler.
//!
//! Source is read once, a line at a time. What a line needs to know is usually known by then, and its words
//! are made at once. The rest is kept as expressions, and filled in when the code has been laid out.

mod conditional;
mod data;
mod define;
mod directive;
mod emit;
mod expression;
mod forms;
mod instruction;
mod layout;
mod load;
mod locations;
mod macros;
mod mismatch;
mod names;
mod operands;
mod origins;
mod reader;
mod statement;
mod token;

use std::path::PathBuf;

pub(crate) use load::halves;
use tagfree_source::{Diagnostic, Diagnostics, SearchLimit, Source};

use self::expression::Stage;
use self::origins::Origin;
use crate::elf;
use crate::module::{CODE, Module};

type Outcome<T = ()> = Result<T, Diagnostic>;

/// Assembles a source into an ELF object, or gives all its errors.
///
/// `.include` looks beside the file that the source was loaded from, or else in the current folder.
pub fn assemble(source: &Source) -> Result<Vec<u8>, Diagnostics> {
    assemble_with_includes(source).map(|(object, _)| object)
}

/// Like [`assemble`], but also gives the files that `.include` read.
#[doc(hidden)]
pub fn assemble_with_includes(source: &Source) -> Result<(Vec<u8>, Vec<PathBuf>), Diagnostics> {
    complete_module(source).map(|module| (elf::write(&module), module.included))
}

/// The module for a source, or all its errors.
pub(crate) fn complete_module(source: &Source) -> Result<Module, Diagnostics> {
    let mut errors = Diagnostics::new();
    let module = module(source, &mut errors);
    errors.into_result(module).map(|module| module.expect("only an error stops the assembler"))
}

/// The module for a source. If there are errors, only its symbols are of use, and after some there is none.
pub(crate) fn module(source: &Source, errors: &mut Diagnostics) -> Option<Module> {
    let mut assembler = Assembler::new(errors);
    assembler.read(source);
    assembler.unless_stopped()?.check_all_closed();
    assembler.expressions.stage = Stage::Read;
    let starts = assembler.lay_out();
    assembler.expressions.stage = Stage::LaidOut;
    // The errors that laying out met were dropped, and come again.
    assembler.searches = SearchLimit::default();
    assembler.unless_stopped()?.emit_code();
    assembler.emit_data();
    assembler.emit_symbols();
    assembler.emit_lines(&starts);
    Some(assembler.module)
}

/// Everything known so far. Each field belongs to the file of this folder that declares its type.
struct Assembler<'a> {
    errors: &'a mut Diagnostics,
    /// Set by an error after which the rest of the source would only mislead.
    stopped: bool,
    /// Set while errors are of no interest, because the line has a more basic one.
    muted: bool,
    searches: SearchLimit,
    module: Module,
    /// The section that lines go to.
    section: usize,
    origins: origins::Origins,
    reader: reader::Reader,
    macros: macros::Macros,
    conditions: Vec<conditional::Condition>,
    names: names::Names,
    definitions: define::Definitions,
    operands: operands::Buffers,
    expressions: expression::Expressions,
    code: instruction::Code,
    data: data::Data,
    locations: locations::Locations,
}

impl<'a> Assembler<'a> {
    fn new(errors: &'a mut Diagnostics) -> Self {
        Self {
            errors,
            stopped: false,
            muted: false,
            searches: SearchLimit::default(),
            module: Module::new(),
            section: CODE,
            origins: Default::default(),
            reader: Default::default(),
            macros: Default::default(),
            conditions: Vec::new(),
            names: Default::default(),
            definitions: Default::default(),
            operands: Default::default(),
            expressions: Default::default(),
            code: Default::default(),
            data: Default::default(),
            locations: Default::default(),
        }
    }

    fn unless_stopped(&mut self) -> Option<&mut Self> {
        (!self.stopped).then_some(self)
    }

    fn check_all_closed(&mut self) {
        let function = self.check_no_open_function();
        self.report(function);
        let object = self.check_no_open_object();
        self.report(object);
    }

    fn error(&self, origin: Origin, message: impl Into<String>) -> Diagnostic {
        self.origins.error(origin, message.into())
    }

    /// An error that ends the assembly.
    fn fatal(&mut self, origin: Origin, message: impl Into<String>) -> Diagnostic {
        self.stopped = true;
        self.error(origin, message)
    }

    /// Keeps an error, so that work can go on to the next.
    fn report<T>(&mut self, outcome: Outcome<T>) -> Option<T> {
        let keep = |error| {
            self.errors.extend((!self.muted).then_some(error));
            self.stopped |= self.errors.is_full();
        };
        outcome.map_err(keep).ok()
    }
}
