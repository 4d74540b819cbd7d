//! What a software collector asks of the compiler. `docs/software-collectors.md` describes the other side.

use tagfree_abi::stack_tables::Map;

use crate::Error;
use crate::world::{Failure, MethodId, World};

/// The package of the collectors' code, with those below it.
pub(crate) const PACKAGE: &str = "tagfree/gc";

/// The methods of `tagfree.gc.Collector` that every collector's assembly calls.
const ENTRIES: [&str; 2] = ["join", "enter"];

/// A software collector, to be compiled with the program.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Collector {
    /// The methods of `tagfree.gc.Setup` that start-up calls. They decide what is linked.
    pub setup: Vec<String>,
    /// What goes with each store to the heap.
    pub barrier: Option<Barrier>,
    /// The form of the tables of live pointers, if there are to be any.
    pub stack_tables: Option<SiteMap>,
}

/// A write barrier.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Barrier {
    /// Marks the card that holds the object's header.
    Card,
    /// Appends the slot to a sequential store buffer, if the object lies below the nursery and the value does
    /// not.
    StoreBuffer,
    /// While a collection is on, records every store to the heap, of data too, in the core's log.
    WriteLog,
}

/// Tarditi's ways to find the set of call sites that an address belongs to.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum SiteMap {
    /// A 32-bit address for each set.
    Plain = 0,
    /// A 16-bit offset for each set, within segments of 64 KB.
    TwoLevel = 1,
    /// The addresses of a few sites. The others are counted in the code itself.
    Sparse = 2,
}

impl SiteMap {
    /// The same, as the format of the tables knows it.
    pub(crate) fn in_tables(self) -> Map {
        match self {
            Self::Plain => Map::Plain,
            Self::TwoLevel => Map::TwoLevel,
            Self::Sparse => Map::Sparse,
        }
    }
}

impl Collector {
    /// The methods that assembly calls.
    pub(crate) fn entries(&self, world: &mut World) -> Result<Vec<MethodId>, Error> {
        let setup = self.setup.iter().map(|name| ("Setup", name.as_str()));
        let find = |(class, name)| {
            let class = world.load(&format!("{PACKAGE}/{class}"));
            class.and_then(|class| world.method_named(class, name)).map_err(Failure::in_library)
        };
        ENTRIES.map(|name| ("Collector", name)).into_iter().chain(setup).map(find).collect()
    }
}

/// Whether a method is a collector's own. What it allocates is static, and its stores have no barrier.
pub(crate) fn owns(world: &World, method: MethodId) -> bool {
    let class = &world[world[method].class];
    class.library
        && class.package().strip_prefix(PACKAGE).is_some_and(|rest| rest.is_empty() || rest.starts_with('/'))
}
