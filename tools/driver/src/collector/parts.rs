//! What a collector adds to a program: work for the compiler, barriers in the runtime, and its own assembly.

use std::fmt::Write;

use tagfree_abi::collector_section;
use tagfree_abi::symbols::COLLECTOR_SETUP;
use tagfree_compiler::{self as compiler, SiteMap};
use tagfree_source::{Diagnostics, Source};

use super::{Barrier, Collector, Gc, StackTables, Switch, Zeroing};
use crate::error::Result;
use crate::{Toolchain, build};

/// The methods of `tagfree.gc.Setup` that need no help from a compiler.
const STANDALONE: [&str; 3] = ["none", "semispace", "bulkZeroing"];

/// A complete choice, in which whatever applies is set.
#[derive(Debug)]
pub struct Plan(pub(super) Collector);

impl Plan {
    fn has_tables(&self) -> bool {
        self.0.stack_tables.is_some_and(|tables| tables != StackTables::Off)
    }

    /// The methods of `tagfree.gc.Setup` to call. There are none for the hardware collector.
    fn setup(&self) -> Vec<&'static str> {
        let plan = match (self.0.gc, self.0.barrier) {
            (None | Some(Gc::Hw), _) => return Vec::new(),
            (Some(Gc::None), _) => "none",
            (Some(Gc::Semispace), _) => "semispace",
            (Some(Gc::Generational), Some(Barrier::Ssb)) => "generationalWithStoreBuffer",
            (Some(Gc::Generational), _) => "generationalWithCards",
            (Some(Gc::Rpa), _) => "rpa",
            (Some(Gc::Replicating), _) => match self.0.load_balancing {
                None => "replicating",
                Some(Switch::On) => "parallel",
                Some(Switch::Off) => "parallelUnbalanced",
            },
        };
        let extras =
            [(self.has_tables(), "stackTables"), (self.0.zeroing == Some(Zeroing::Bulk), "bulkZeroing")];
        [plan]
            .into_iter()
            .chain(extras.into_iter().filter_map(|(wanted, name)| wanted.then_some(name)))
            .collect()
    }

    fn barrier(&self) -> Option<compiler::Barrier> {
        match self.0.barrier {
            Some(Barrier::Card) => Some(compiler::Barrier::Card),
            Some(Barrier::Ssb) => Some(compiler::Barrier::StoreBuffer),
            None => self.0.rate.map(|_| compiler::Barrier::WriteLog),
        }
    }

    pub fn for_compiler(&self) -> Option<compiler::Collector> {
        let mut collector = calling(&self.setup());
        collector.barrier = self.barrier();
        collector.stack_tables = match self.0.stack_tables {
            None | Some(StackTables::Off) => None,
            Some(StackTables::Plain) => Some(SiteMap::Plain),
            Some(StackTables::TwoLevel) => Some(SiteMap::TwoLevel),
            Some(StackTables::Sparse) => Some(SiteMap::Sparse),
        };
        (!collector.setup.is_empty()).then_some(collector)
    }

    /// The assembly of the Java runtime, with any barriers.
    pub fn java_runtime(&self) -> Result<Vec<Source>, Diagnostics> {
        let sources = tagfree_runtime::assembly().iter().map(|file| Source::new(file.path, file.text));
        match self.barrier() {
            Some(barrier) => sources.map(|source| barrier.add_to_source(source)).collect(),
            None => Ok(sources.collect()),
        }
    }

    /// The collector's assembly. A Java program has had the rest of the collector compiled with it.
    pub fn sources(&self, is_java: bool) -> Vec<Source> {
        let setup = self.setup();
        if setup.is_empty() {
            return Vec::new();
        }
        let mut text = format!(".global {COLLECTOR_SETUP}\n.func {COLLECTOR_SETUP}\n");
        self.0.rate.iter().for_each(|rate| _ = writeln!(text, "    movi d3, {rate}"));
        setup.iter().for_each(|method| _ = writeln!(text, "    call tagfree.gc.Setup.{method}"));
        text += "    ret\n.endfunc\n";
        collector_section::write(&mut text, &Vec::from_iter(self.0.options()));
        let is_wanted = |file: &&tagfree_runtime::File| match file.path {
            "stack_tables.s" => self.has_tables(),
            "rpa.s" => self.0.gc == Some(Gc::Rpa),
            "standalone.s" => !is_java,
            _ => true,
        };
        let files = tagfree_runtime::collector_assembly().iter().filter(is_wanted);
        files.map(|file| Source::new(file.path, file.text)).chain([Source::new("setup.s", text)]).collect()
    }
}

fn calling(setup: &[&str]) -> compiler::Collector {
    let mut collector = compiler::Collector::default();
    collector.setup = setup.iter().copied().map(str::to_owned).collect();
    collector
}

/// What `runtime/collector/standalone.s` should hold.
pub fn standalone(toolchain: &Toolchain) -> Result<String> {
    let assembly = build::with_library(toolchain, |library| {
        Ok(compiler::compile_collector(&library, &calling(&STANDALONE))?)
    })?;
    Ok(format!(
        "; The collectors that run assembly programs, compiled from runtime/java/tagfree/gc. Do not edit \
         this:\n\
         ; UPDATE_DOCS=1 cargo test --test java standalone\n\n{assembly}"
    ))
}
