//! The options that choose a collector, and what they add to a program.

use std::fmt::Write;

use anyhow::{Context, Result, bail, ensure};
use clap::ValueEnum;
use clap::error::ErrorKind;
use tagfree_asm::{Executable, Input, Style};
use tagfree_compiler::{self as compiler, SiteMap};
use tagfree_source::Source;

/// The section in which a program remembers its collector: a version, then the options.
const SECTION: &str = ".tagfree.collector";
const VERSION: &str = "1";
const HEADING: &str = "Collector";
const USUAL_RATE: u32 = 200;

/// The methods of `tagfree.gc.Setup` that need no help from a compiler.
const STANDALONE: [&str; 3] = ["none", "semispace", "bulkZeroing"];

#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
pub enum Gc {
    /// The coprocessor
    Hw,
    /// Never collect
    None,
    /// Cheney's, stopping the world
    Semispace,
    /// A nursery, a tenured space and large objects. For Java
    Generational,
    /// Heil and Smith's: concurrent mark and sweep on service cores, with RPA as its barrier. For Java
    Rpa,
    /// Cheng and Blelloch's: parallel, real-time copying. For Java
    Replicating,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
pub enum Barrier {
    /// Mark the card of the object's header
    Card,
    /// Test the order of the addresses, and append to a sequential store buffer
    Ssb,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
pub enum StackTables {
    /// Let dead pointers in frames keep their objects
    Off,
    /// A 32-bit address for each set of call sites
    Plain,
    /// 16-bit offsets within segments
    TwoLevel,
    /// Few addresses, and disassembly for the rest
    Sparse,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
pub enum Zeroing {
    /// Each `alloc` clears its object
    Alloc,
    /// The collector clears each allocation area
    Bulk,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
pub enum Switch {
    On,
    Off,
}

/// Reads the replicating collector's k, in hundredths.
fn rate(text: &str) -> Result<u32, &'static str> {
    let hundredths = text.parse::<f64>().ok().map(|k| (k * 100.0).round());
    let allowed = hundredths.filter(|hundredths| (101.0..=6400.0).contains(hundredths));
    allowed.map(|hundredths| hundredths as u32).ok_or("k is a number from 1.01 to 64")
}

/// As much of the choice as the user has made.
#[derive(Clone, Debug, Default, clap::Args)]
pub struct Choice {
    /// The collector [default: hw, or a linked program's own]
    #[arg(long, value_enum, value_name = "NAME", help_heading = HEADING)]
    pub gc: Option<Gc>,

    /// The write barrier of the generational collector [default: card]
    #[arg(long, value_enum, value_name = "NAME", help_heading = HEADING)]
    pub barrier: Option<Barrier>,

    /// The tables with which a software collector nulls dead pointers in Java's frames [default: sparse]
    #[arg(long, value_enum, value_name = "FORM", help_heading = HEADING)]
    pub stack_tables: Option<StackTables>,

    /// Who clears new objects under a software collector [default: alloc]
    #[arg(long, value_enum, value_name = "WHO", help_heading = HEADING)]
    pub zeroing: Option<Zeroing>,

    /// The bytes that the replicating collector copies for each one allocated [default: 2]
    #[arg(long, short = 'k', value_name = "K", value_parser = rate, help_heading = HEADING)]
    pub rate: Option<u32>,

    /// Make the replicating collector only parallel: the program waits while all cores copy
    #[arg(long, help_heading = HEADING)]
    pub stop_the_world: bool,

    /// Whether the cores then share their work [default: on]
    #[arg(long, value_enum, value_name = "STATE", help_heading = HEADING)]
    pub load_balancing: Option<Switch>,
}

fn option(name: &str, value: Option<impl ValueEnum>) -> Option<String> {
    Some(format!("--{name}={}", value?.to_possible_value()?.get_name()))
}

impl Choice {
    fn options(&self) -> impl Iterator<Item = String> + use<> {
        let Self { gc, barrier, stack_tables, zeroing, rate, stop_the_world, load_balancing } = *self;
        [
            option("gc", gc),
            option("barrier", barrier),
            option("stack-tables", stack_tables),
            option("zeroing", zeroing),
            rate.map(|hundredths| format!("--rate={}", f64::from(hundredths) / 100.0)),
            stop_the_world.then(|| "--stop-the-world".to_owned()),
            option("load-balancing", load_balancing),
        ]
        .into_iter()
        .flatten()
    }

    /// Fills in the defaults, and refuses what makes no sense.
    pub fn complete(&self, is_java: bool) -> Result<Collector> {
        let gc = self.gc.unwrap_or(Gc::Hw);
        let has_barrier = gc == Gc::Generational;
        let has_rate = gc == Gc::Replicating && !self.stop_the_world;
        // Walking a whole stack would make a real-time pause as long as the stack is deep.
        let has_tables = is_java && !matches!(gc, Gc::Hw | Gc::None) && !has_rate;
        let has_zeroing = matches!(gc, Gc::None | Gc::Semispace | Gc::Generational);
        let conflicts = [
            (self.barrier.is_some() && !has_barrier, "--barrier is for --gc generational"),
            (
                self.stack_tables.is_some() && !has_tables,
                "--stack-tables is for Java under a software collector that collects, and that is not real-time",
            ),
            (
                self.zeroing.is_some() && !has_zeroing,
                "--zeroing is for --gc none, semispace and generational",
            ),
            (self.rate.is_some() && !has_rate, "--rate is for --gc replicating, without --stop-the-world"),
            (self.stop_the_world && gc != Gc::Replicating, "--stop-the-world is for --gc replicating"),
            (
                self.load_balancing.is_some() && !self.stop_the_world,
                "--load-balancing is for --gc replicating --stop-the-world",
            ),
        ];
        if let Some((_, message)) = conflicts.into_iter().find(|conflict| conflict.0) {
            bail!(clap::Error::raw(ErrorKind::ArgumentConflict, message));
        }
        ensure!(
            is_java || matches!(gc, Gc::Hw | Gc::None | Gc::Semispace),
            "{} needs the barriers that the compiler puts into Java; assembly runs under hw, semispace or none",
            option("gc", self.gc).unwrap_or_default().replace('=', " ")
        );
        Ok(Collector(Self {
            gc: Some(gc),
            barrier: has_barrier.then(|| self.barrier.unwrap_or(Barrier::Card)),
            stack_tables: has_tables.then(|| self.stack_tables.unwrap_or(StackTables::Sparse)),
            zeroing: has_zeroing.then(|| self.zeroing.unwrap_or(Zeroing::Alloc)),
            rate: has_rate.then(|| self.rate.unwrap_or(USUAL_RATE)),
            stop_the_world: self.stop_the_world,
            load_balancing: self.stop_the_world.then(|| self.load_balancing.unwrap_or(Switch::On)),
        }))
    }

    /// Checks the choice against a linked program. Assembly that has no collector of its own is given one.
    pub fn apply_to_linked(&self, name: &str, bytes: Vec<u8>) -> Result<Vec<u8>> {
        if self.options().next().is_none() {
            return Ok(bytes);
        }
        let executable = Executable::read(bytes.clone())?;
        let built_with = match remembered(&executable)? {
            Some(options) => options,
            None if self.gc.is_none_or(|gc| gc == Gc::Hw)
                || executable.symbols()?.named("_java_code").is_some() =>
            {
                "--gc=hw"
            }
            None => {
                let program = Source::new(name, tagfree_asm::disassemble(&bytes, Style::Source)?);
                let sources =
                    [program].into_iter().chain(self.complete(false)?.sources(false)).collect::<Vec<_>>();
                return Ok(tagfree_asm::link(&Vec::from_iter(sources.iter().map(Input::Source)))?.to_bytes());
            }
        };
        if let Some(other) = self.options().find(|option| !built_with.split(' ').any(|own| own == option)) {
            bail!(
                "{name} was built with {}, so it cannot run with {}: a collector and its barriers are part of the \
                 program, which must be built again",
                built_with.replace('=', " "),
                other.replace('=', " ")
            );
        }
        Ok(bytes)
    }
}

/// The options that a program with a software collector was built with.
fn remembered(executable: &Executable) -> Result<Option<&str>> {
    let Some(section) = executable.section(SECTION) else { return Ok(None) };
    match str::from_utf8(section).ok().and_then(|text| text.split_once(' ')) {
        Some((VERSION, options)) => Ok(Some(options)),
        _ => bail!("the program's section {SECTION} is damaged, or is from a newer tagfree"),
    }
}

/// Where the program's software collector is entered, if it has one.
pub fn entry(executable: &Executable) -> Result<Option<u32>> {
    let find = |_| {
        Ok(executable.symbols()?.named("_collector").context("the program has lost its collector")?.address)
    };
    remembered(executable)?.map(find).transpose()
}

/// The cores of the machine that a program runs on, given any that the user asks for.
pub fn cores(executable: &Executable, wanted: Option<u32>) -> Result<u32> {
    match (remembered(executable)?.and_then(|options| options.split(' ').next()), wanted) {
        (Some("--gc=rpa"), Some(1)) => {
            bail!("--gc rpa collects on cores of its own, so it needs --cores 2 or more")
        }
        (_, Some(cores)) => Ok(cores),
        // One for the program, three for the store barrier and one for the collector, as in the paper.
        (Some("--gc=rpa"), None) => Ok(5),
        (Some("--gc=replicating"), None) => Ok(4),
        _ => Ok(1),
    }
}

/// A complete choice, in which whatever applies is set.
#[derive(Debug)]
pub struct Collector(Choice);

impl Collector {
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
    pub fn java_runtime(&self) -> impl Iterator<Item = Source> {
        tagfree_runtime::assembly().iter().map(|file| match self.barrier() {
            // A thread's registers are saved in a static object, which needs no barrier.
            Some(barrier) if file.path != "switch.s" => Source::new(file.path, barrier.add_to(file.text)),
            _ => Source::new(file.path, file.text),
        })
    }

    /// The collector's assembly. A Java program has had the rest of the collector compiled with it.
    pub fn sources(&self, is_java: bool) -> Vec<Source> {
        let setup = self.setup();
        if setup.is_empty() {
            return Vec::new();
        }
        let mut text = String::from(".global _collector_setup\n.func _collector_setup\n");
        self.0.rate.iter().for_each(|rate| _ = writeln!(text, "    movi d3, {rate}"));
        setup.iter().for_each(|method| _ = writeln!(text, "    call tagfree.gc.Setup.{method}"));
        let options = Vec::from_iter(self.0.options()).join(" ");
        _ = writeln!(text, "    ret\n.endfunc\n.section {SECTION}\n.ascii \"{VERSION} {options}\"");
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
pub fn standalone() -> Result<String> {
    let assembly = super::java::with_library(|library| {
        Ok(compiler::compile_collector(&library, &calling(&STANDALONE))?)
    })?;
    Ok(format!(
        "; The collectors that run assembly programs, compiled from runtime/java/tagfree/gc. Do not edit this:\n\
         ; UPDATE_DOCS=1 cargo test --test java standalone\n\n{assembly}"
    ))
}
