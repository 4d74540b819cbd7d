//! The linker: joins objects into an executable. Each phase reads the results of those before it.

mod layout;
mod map;
mod relocate;
mod resolve;

use std::fmt;
use std::path::PathBuf;

use tagfree_source::{Diagnostic, Diagnostics, Source};

use self::layout::Layout;
use crate::elf::{self, ElfFile};
use crate::module::{Home, Module, Symbol};
use crate::{FormatError, assembler};

/// Something to link.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub enum Input<'a> {
    /// Assembly source. Its errors are reported together with the linker's.
    Source(&'a Source),
    /// What [`assemble`](crate::assemble) made.
    Object {
        /// Its name in messages and in the map.
        name: &'a str,
        /// The ELF file.
        bytes: &'a [u8],
    },
}

/// An input, as a module.
struct Object {
    name: String,
    module: Module,
}

impl Object {
    /// An error that points to where a symbol is defined, or first used if it is not defined here.
    fn error(&self, symbol: &Symbol, message: String) -> Diagnostic {
        match &symbol.site {
            Some(site) => site.source.error(site.span.clone(), message),
            None => Diagnostic::new(format!("{}: {message}", self.name)),
        }
    }

    /// Adds to an error where a symbol is defined.
    fn also(&self, error: Diagnostic, symbol: &Symbol, label: &str) -> Diagnostic {
        match &symbol.site {
            Some(site) => error.also(&site.source, site.span.clone(), label),
            None => error.help(format!("{}: {label}", self.name)),
        }
    }
}

/// A linked program.
pub struct Linked {
    module: Module,
    layout: Layout,
    inputs: Vec<String>,
}

impl Linked {
    /// The executable, as an ELF file.
    pub fn to_bytes(&self) -> Vec<u8> {
        elf::write(&self.module)
    }

    /// The files that `.include` read while the sources among the inputs were assembled.
    #[doc(hidden)]
    pub fn included(&self) -> &[PathBuf] {
        &self.module.included
    }

    /// A table, for people, of where each input and each symbol went.
    pub fn map(&self) -> String {
        fmt::from_fn(|out| map::write(out, self)).to_string()
    }
}

impl fmt::Debug for Linked {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.debug_struct("Linked").field("inputs", &self.inputs).finish_non_exhaustive()
    }
}

/// Links inputs, in the order given. The program starts at `_boot` if it has one, and else at `_start`.
pub fn link(inputs: &[Input<'_>]) -> Result<Linked, Diagnostics> {
    let mut errors = Diagnostics::new();
    let objects: Vec<_> = inputs.iter().filter_map(|input| load(input, &mut errors)).collect();
    // With an input missing, every symbol that it defines would be reported too.
    if objects.len() < inputs.len() {
        return Err(errors.into_result(()).expect_err("an input that is missing has left an error"));
    }
    let globals = resolve::globals(&objects, &mut errors);
    let entry = resolve::entry(&objects, &globals, &mut errors);
    let (layout, entry) = errors.into_result(()).and_then(|()| {
        Ok((Layout::new(&objects)?, entry.expect("an entry that is missing has left an error")))
    })?;
    let sections = relocate::sections(&objects, &globals, &layout)?;
    let included = objects.iter().flat_map(|object| &object.module.included).cloned().collect();
    let symbols = symbols(&objects, &layout);
    let module = Module { entry: Some(entry.placed(&layout)), sections, symbols, included };
    Ok(Linked { module, layout, inputs: objects.into_iter().map(|object| object.name).collect() })
}

fn load(input: &Input<'_>, errors: &mut Diagnostics) -> Option<Object> {
    match *input {
        Input::Source(source) => {
            Some(Object { name: source.name().to_owned(), module: assembler::module(source, errors)? })
        }
        Input::Object { name, bytes } => {
            let module = ElfFile::parse(bytes).and_then(|file| match file.entry {
                Some(_) => Err(FormatError::NotObject),
                None => file.module(),
            });
            let module =
                module.map_err(|cause| errors.push(Diagnostic::new(format!("{name}: {cause}")))).ok()?;
            Some(Object { name: name.to_owned(), module })
        }
    }
}

/// The symbols of the executable, by place.
fn symbols(objects: &[Object], layout: &Layout) -> Vec<Symbol> {
    let mut symbols = Vec::new();
    for (index, object) in objects.iter().enumerate() {
        for symbol in object.module.symbols.iter().filter(|symbol| symbol.home != Home::Undefined) {
            let (home, value) = layout.place(index, symbol.home, symbol.value);
            symbols.push(Symbol { name: symbol.name.clone(), home, value, site: None, ..*symbol });
        }
    }
    symbols.sort_by(|a, b| (a.home, a.value, a.kind, &a.name).cmp(&(b.home, b.value, b.kind, &b.name)));
    symbols
}
