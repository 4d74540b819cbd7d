//! The sizes of a program's stack tables, for `objdump` and `study`.

use tagfree_asm::Executable;

use crate::constant;

/// The header's symbol, which is also the start of the others'.
const TABLES: &str = "_stack_tables";
const VERSION: u32 = 1;
const MAPS: [&str; 3] = ["plain", "two-level", "sparse"];
const PARTS: [(&str, &str); 7] = [
    ("", "header"),
    (".sites", "call sites"),
    (".first_sets", "first sets"),
    (".set_starts", "set starts"),
    (".indices", "descriptor indices"),
    (".descriptors", "descriptors"),
    (".escapes", "escape records"),
];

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
    let (_, header) = constant::areas(executable.image(), symbols.named(TABLES)?.address)?;
    let [VERSION, map, sites, sets, start, end] = header.as_chunks().0.first_chunk()?.map(u32::from_le_bytes)
    else {
        return None;
    };
    let (map, code_bytes) = (MAPS.get(map as usize)?, end.checked_sub(start).filter(|&bytes| bytes > 0)?);
    let size = |(suffix, name)| Some((name, u64::from(symbols.named(&format!("{TABLES}{suffix}"))?.size)));
    Some(Sizes { map, sites, sets, code_bytes, parts: PARTS.into_iter().filter_map(size).collect() })
}
