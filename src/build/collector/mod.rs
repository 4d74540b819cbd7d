//! The options that choose a collector.

mod linked;
mod parts;

use anyhow::{Result, bail, ensure};
use clap::ValueEnum;
use clap::error::ErrorKind;

pub use self::linked::{cores, entry};
pub use self::parts::{Collector, standalone};

const HEADING: &str = "Collector";
/// In hundredths.
const USUAL_RATE: u32 = 200;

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

    /// The tables with which a software collector nulls dead pointers in Java's frames [default: sparse; off
    /// under --gc rpa]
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
        // The tables are read during the pauses, and would make these short ones several times as long.
        let usual_tables = if gc == Gc::Rpa { StackTables::Off } else { StackTables::Sparse };
        let has_zeroing = matches!(gc, Gc::None | Gc::Semispace | Gc::Generational);
        let conflicts = [
            (self.barrier.is_some() && !has_barrier, "--barrier is for --gc generational"),
            (
                self.stack_tables.is_some() && !has_tables,
                "--stack-tables is for Java under a software collector that collects, and that is not \
                 real-time",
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
            "{} needs the barriers that the compiler puts into Java; assembly runs under hw, semispace or \
             none",
            option("gc", self.gc).unwrap_or_default().replace('=', " ")
        );
        Ok(Collector(Self {
            gc: Some(gc),
            barrier: has_barrier.then(|| self.barrier.unwrap_or(Barrier::Card)),
            stack_tables: has_tables.then(|| self.stack_tables.unwrap_or(usual_tables)),
            zeroing: has_zeroing.then(|| self.zeroing.unwrap_or(Zeroing::Alloc)),
            rate: has_rate.then(|| self.rate.unwrap_or(USUAL_RATE)),
            stop_the_world: self.stop_the_world,
            load_balancing: self.stop_the_world.then(|| self.load_balancing.unwrap_or(Switch::On)),
        }))
    }
}
