//! What is known about a program before it runs: its names, lines, frames and classes.

pub mod classes;
mod locations;
pub mod sites;
mod sources;

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};
use tagfree_asm::{Executable, Line, Lines, Symbols};
use tagfree_isa::layout::WORD;

use self::classes::{Class, Classes};
use self::sites::{Site, Sites};
pub use self::sources::Sources;
use crate::unwind::Unwinder;

pub struct Program<'a> {
    pub executable: &'a Executable,
    pub symbols: &'a Symbols,
    pub lines: &'a Lines,
    pub unwinder: Unwinder<'a>,
    pub sources: Sources,
    /// These two are empty unless it was compiled from Java.
    pub classes: Classes<'a>,
    sites: Sites,
}

/// A function that an instruction belongs to. Inlining gives an instruction several.
#[derive(Clone)]
pub struct Level<'a> {
    pub function: String,
    pub line: Option<Line<'a>>,
    pub class: Option<u32>,
}

/// Where an instruction is, for stepping by lines.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Spot<'a> {
    /// The number of methods that it was inlined through.
    pub depth: usize,
    pub line: Line<'a>,
}

impl<'a> Program<'a> {
    pub fn new(executable: &'a Executable, inputs: &[PathBuf]) -> Result<Self> {
        let (image, symbols, lines) = (executable.image(), executable.symbols()?, executable.lines()?);
        let (classes, sites) = match (executable.section(classes::SECTION), symbols.named("_java_code")) {
            (Some(section), Some(code)) => (
                Classes::parse(section, code.address)?,
                Sites::read(image, symbols).context("the program's table of methods is damaged")?,
            ),
            _ => Default::default(),
        };
        let (unwinder, sources) = (Unwinder::new(image, symbols), Sources::new(inputs));
        Ok(Self { executable, symbols, lines, unwinder, sources, classes, sites })
    }

    pub fn is_java(&self) -> bool {
        !self.classes.by_id.is_empty()
    }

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
    pub fn spot(&self, pc: u32, library: bool, max_depth: usize) -> Option<Spot<'a>> {
        if !self.is_compiled(pc) {
            let line =
                self.lines.at(pc).filter(|line| !(self.is_java() && sources::is_runtime(line.file)))?;
            return Some(Spot { depth: 0, line });
        }
        let mut sites = self.shown_sites(pc).filter(|(_, class)| library || !class.is_library);
        let deepest = sites.clone().count().checked_sub(1)?;
        let (site, class) = sites.nth(deepest.saturating_sub(max_depth))?;
        let spot =
            Spot { depth: deepest.min(max_depth), line: Line { file: class.source, number: site.line } };
        (site.line > 0 && self.past_prologue(pc) == pc).then_some(spot)
    }

    /// Whether an instruction is the first of a run that has one spot.
    pub fn starts_spot(&self, pc: u32, library: bool, max_depth: usize) -> bool {
        let spot = self.spot(pc, library, max_depth);
        spot.is_some() && spot != self.spot(pc.wrapping_sub(WORD), library, max_depth)
    }

    fn past_prologue(&self, pc: u32) -> u32 {
        self.classes
            .method_at(pc)
            .filter(|_| self.is_compiled(pc))
            .map_or(pc, |(_, method)| pc.max(method.body))
    }

    /// An address with the symbol that it lies in, as `0x10040 <sum+4>`.
    pub fn address(&self, pc: u32) -> String {
        match self.symbols.at(pc) {
            Some(symbol) if symbol.address == pc => format!("{pc:#x} <{}>", symbol.name),
            Some(symbol) => format!("{pc:#x} <{}+{}>", symbol.name, pc - symbol.address),
            None => format!("{pc:#x}"),
        }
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
