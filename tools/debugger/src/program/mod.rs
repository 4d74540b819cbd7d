//! What is known about a program before it runs: its names, lines, frames and classes.

pub mod classes;
mod locations;

mod sources;

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

use tagfree_abi::debug_info;
use tagfree_abi::symbols::JAVA_CODE;
use tagfree_abi::traces::{Site, Sites};
use tagfree_asm::{Executable, Line, Lines, Symbols};
use tagfree_isa::layout::WORD;

use self::classes::{Class, Classes};

pub use self::sources::{Loader, Sources};
use crate::error::{Error, Result};
use crate::unwind::Unwinder;

/// A linked program, with all that can be known about it before it runs.
pub struct Program<'a> {
    /// Its code.
    pub executable: &'a Executable,
    /// Its symbols.
    pub symbols: &'a Symbols,
    /// Its table of lines.
    pub lines: &'a Lines,
    /// Its instructions, and the frames that they run in.
    pub unwinder: Unwinder<'a>,
    /// Its source files.
    pub sources: Sources,
    /// Its classes. There are none, and no sites, unless it was compiled from Java.
    pub classes: Classes<'a>,
    sites: Sites,
}

/// A function that an instruction belongs to. Inlining gives an instruction several.
#[derive(Clone)]
pub struct Level<'a> {
    /// Its name.
    pub function: String,
    /// The instruction's line in it.
    pub line: Option<Line<'a>>,
    /// The id of its Java class.
    pub class: Option<u32>,
}

/// Where an instruction is, for stepping by lines.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct StepLine<'a> {
    /// The number of methods that it was inlined through.
    pub depth: usize,
    pub line: Line<'a>,
}

impl<'a> Program<'a> {
    /// Source files are looked for among and beside the `inputs` that it was built from, and read with
    /// `loader`.
    pub fn new(executable: &'a Executable, inputs: &[PathBuf], loader: Loader) -> Result<Self> {
        let (image, symbols, lines) = (executable.image(), executable.symbols()?, executable.lines()?);
        let (classes, sites) = match (executable.section(debug_info::NAME), symbols.named(JAVA_CODE)) {
            (Some(section), Some(code)) => (
                Classes::parse(section, code.address)?,
                Sites::read(image, |name| Some(symbols.named(name)?.address)).ok_or(Error::DamagedMethods)?,
            ),
            _ => Default::default(),
        };
        let (unwinder, sources) = (Unwinder::new(image, symbols), Sources::new(inputs, loader));
        Ok(Self { executable, symbols, lines, unwinder, sources, classes, sites })
    }

    /// Whether it was compiled from Java.
    pub fn is_java(&self) -> bool {
        !self.classes.by_id.is_empty()
    }

    /// Whether an instruction comes from the Java compiler.
    pub fn is_compiled(&self, pc: u32) -> bool {
        self.sites.at(pc).next().is_some()
    }

    /// The sites of an instruction that a stack trace would show, innermost first.
    fn shown_sites(&self, pc: u32) -> impl Iterator<Item = (&Site, &Class<'a>)> + Clone {
        self.sites.at(pc).filter_map(|site| Some((site, self.classes.by_id.get(&site.class)?)))
    }

    /// The functions of an instruction, innermost first. There is at least one.
    pub fn levels(&self, pc: u32) -> Vec<Level<'a>> {
        let level = |(site, class): (&Site, &Class<'a>)| Level {
            function: format!("{}.{}", class.name, self.sites.method_name(site)),
            line: (site.line > 0).then_some(Line { file: class.source, number: site.line }),
            class: Some(site.class),
        };
        let mut levels: Vec<_> = self.shown_sites(pc).map(level).collect();
        if self.sites.at(pc).last().is_none_or(|outermost| !self.classes.by_id.contains_key(&outermost.class))
        {
            let function = self.symbols.at(pc).map_or(format!("{pc:#x}"), |symbol| symbol.name.clone());
            levels.push(Level {
                function,
                line: self.lines.at(pc).filter(|_| levels.is_empty()),
                class: None,
            });
        }
        levels
    }

    /// Whether an instruction is in the class library, and was not inlined into the program's own code.
    pub fn is_library(&self, pc: u32) -> bool {
        self.shown_sites(pc).last().is_some_and(|(_, class)| class.is_library)
    }

    /// `None` where a step does not stop: in the runtime, in a prologue, or in the library unless `library`.
    /// What was inlined deeper than `max_depth` counts as its call.
    pub(crate) fn step_line(&self, pc: u32, library: bool, max_depth: usize) -> Option<StepLine<'a>> {
        if !self.is_compiled(pc) {
            let line =
                self.lines.at(pc).filter(|line| !(self.is_java() && sources::is_runtime(line.file)))?;
            return Some(StepLine { depth: 0, line });
        }
        let mut sites = self.shown_sites(pc).filter(|(_, class)| library || !class.is_library);
        let deepest = sites.clone().count().checked_sub(1)?;
        let (site, class) = sites.nth(deepest.saturating_sub(max_depth))?;
        let position =
            StepLine { depth: deepest.min(max_depth), line: Line { file: class.source, number: site.line } };
        (site.line > 0 && self.past_prologue(pc) == pc).then_some(position)
    }

    /// Whether an instruction is the first of a run that has one line.
    pub(crate) fn starts_step_line(&self, pc: u32, library: bool, max_depth: usize) -> bool {
        let position = self.step_line(pc, library, max_depth);
        position.is_some() && position != self.step_line(pc.wrapping_sub(WORD), library, max_depth)
    }

    fn past_prologue(&self, pc: u32) -> u32 {
        self.classes
            .method_at(pc)
            .filter(|_| self.is_compiled(pc))
            .map_or(pc, |(_, method)| pc.max(method.body))
    }

    /// The names that a user might type.
    pub fn names(&self) -> BTreeSet<String> {
        let symbols = self.symbols.iter().filter_map(|symbol| symbol.name.split('(').next());
        let files = self.lines.files().filter_map(|file| Path::new(file).file_name()?.to_str());
        let mut names: BTreeSet<_> =
            symbols.chain(files).chain(self.classes.variable_names(false)).map(String::from).collect();
        let mut seen = BTreeSet::new();
        for (site, class) in self.unwinder.addresses().flat_map(|pc| self.shown_sites(pc)) {
            let method = self.sites.method_name(site);
            if seen.insert((site.class, method)) {
                let simple_name = class.name.rsplit('.').next().unwrap_or_default();
                names.extend([class.name, simple_name].map(|class| format!("{class}.{method}")));
            }
        }
        names
    }
}
