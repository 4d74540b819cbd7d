//! The choice of a collector and of its options.

mod linked;
mod parts;

use std::str::FromStr;

pub use self::linked::{cores, entry};
pub use self::parts::{Plan, standalone};
use crate::error::{Error, Result};
use crate::options;

/// In hundredths.
const USUAL_RATE: u32 = 200;

/// Defines an option's values, each with the name by which it is chosen.
macro_rules! named_values {
    ($name:ident { $($value:ident = $text:literal),+ }) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum $name {
            $($value),+
        }

        impl $name {
            pub const ALL: &[Self] = &[$(Self::$value),+];
            pub const NAMES: &[&str] = &[$($text),+];

            fn name(self) -> &'static str {
                Self::NAMES[self as usize]
            }
        }
    };
}

named_values!(Gc {
    Hw = "hw",
    None = "none",
    Semispace = "semispace",
    Generational = "generational",
    Rpa = "rpa",
    Replicating = "replicating"
});
named_values!(Barrier { Card = "card", Ssb = "ssb" });
named_values!(StackTables { Off = "off", Plain = "plain", TwoLevel = "two-level", Sparse = "sparse" });
named_values!(Zeroing { Alloc = "alloc", Bulk = "bulk" });
named_values!(Switch { On = "on", Off = "off" });

/// Reads the replicating collector's k, in hundredths.
pub fn rate(text: &str) -> Result<u32, &'static str> {
    let hundredths = text.parse::<f64>().ok().map(|k| (k * 100.0).round());
    let allowed = hundredths.filter(|hundredths| (101.0..=6400.0).contains(hundredths));
    allowed.map(|hundredths| hundredths as u32).ok_or("k is a number from 1.01 to 64")
}

/// A garbage collector with its options, named as on the command line.
///
/// The default is a linked program's own collector, or else `hw`.
///
/// ```
/// use tagfree_driver::Collector;
///
/// let collector = "generational".parse::<Collector>()?.with("barrier", "ssb")?;
/// assert!(collector.with("barrier", "fence").is_err());
/// # Ok::<(), tagfree_driver::Error>(())
/// ```
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Collector {
    pub(crate) gc: Option<Gc>,
    pub(crate) barrier: Option<Barrier>,
    pub(crate) stack_tables: Option<StackTables>,
    pub(crate) zeroing: Option<Zeroing>,
    pub(crate) rate: Option<u32>,
    pub(crate) stop_the_world: bool,
    pub(crate) load_balancing: Option<Switch>,
}

impl FromStr for Collector {
    type Err = Error;

    /// Takes a value of `--gc`.
    fn from_str(name: &str) -> Result<Self> {
        Self::default().with("gc", name)
    }
}

/// Fails if a Java program cannot be built with the collector.
pub fn check_for_java(collector: &Collector) -> Result<()> {
    collector.complete(true).map(drop)
}

fn option(name: &str, value: Option<&str>) -> Option<String> {
    Some(format!("--{name}={}", value?))
}

impl Collector {
    /// Sets an option, whose name is its flag without the dashes. A flag that takes no value is `on` or
    /// `off`.
    ///
    /// Whether the option suits the collector is checked when a program is built.
    pub fn with(self, option: &str, value: &str) -> Result<Self> {
        options::set_for_collector(self, option, value)
    }

    /// The options that are set, as a linked program remembers them.
    fn options(&self) -> impl Iterator<Item = String> + use<> {
        let Self { gc, barrier, stack_tables, zeroing, rate, stop_the_world, load_balancing } = *self;
        [
            option("gc", gc.map(Gc::name)),
            option("barrier", barrier.map(Barrier::name)),
            option("stack-tables", stack_tables.map(StackTables::name)),
            option("zeroing", zeroing.map(Zeroing::name)),
            rate.map(|hundredths| format!("--rate={}", f64::from(hundredths) / 100.0)),
            stop_the_world.then(|| "--stop-the-world".to_owned()),
            option("load-balancing", load_balancing.map(Switch::name)),
        ]
        .into_iter()
        .flatten()
    }

    /// Fills in the defaults, and refuses what makes no sense.
    pub(crate) fn complete(&self, is_java: bool) -> Result<Plan> {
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
            return Err(Error::Options(message.into()));
        }
        if !is_java && !matches!(gc, Gc::Hw | Gc::None | Gc::Semispace) {
            return Err(Error::Input(format!(
                "--gc {} needs the barriers that the compiler puts into Java; assembly runs under hw, \
                 semispace or none",
                gc.name()
            )));
        }
        Ok(Plan(Self {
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
