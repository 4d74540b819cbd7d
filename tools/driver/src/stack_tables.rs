//! The sizes of a program's stack tables, for `objdump` and `study`.

use tagfree_abi::stack_tables::StackTables;
use tagfree_asm::Executable;

/// The shape and size of a program's stack tables.
#[derive(Clone)]
pub struct Sizes {
    /// The name of the form that maps addresses to sites.
    pub map: &'static str,
    /// The call sites.
    pub sites: u32,
    /// The sets into which they fall.
    pub sets: u32,
    /// The compiled code that the tables describe.
    pub code_bytes: u32,
    /// The name and the bytes of each part.
    pub parts: Vec<(&'static str, u64)>,
}

impl Sizes {
    /// The bytes of all parts.
    pub fn total(&self) -> u64 {
        self.parts.iter().map(|part| part.1).sum()
    }

    /// Some bytes as a share of the code.
    pub fn percent(&self, bytes: u64) -> f64 {
        100.0 * bytes as f64 / f64::from(self.code_bytes)
    }
}

/// `None` if the program has no tables that this version can read.
pub fn sizes(executable: &Executable) -> Option<Sizes> {
    let symbols = executable.symbols().ok()?;
    let tables = StackTables::read(executable.image(), |name| Some(symbols.named(name)?.address))?;
    let StackTables { map, sites, sets, code_bytes, .. } = tables;
    Some(Sizes { map: map.name(), sites, sets, code_bytes, parts: tables.sizes() })
}
