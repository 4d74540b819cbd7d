//! The sizes of a program's stack tables, for `objdump` and `study`.

use std::fmt::Write;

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

#[derive(Clone)]
pub struct Sizes {
    map: &'static str,
    sites: u32,
    sets: u32,
    pub code_bytes: u32,
    /// The name and the bytes of each part.
    pub parts: Vec<(&'static str, u64)>,
}

impl Sizes {
    pub fn total(&self) -> u64 {
        self.parts.iter().map(|part| part.1).sum()
    }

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

/// The sizes as comment lines.
pub fn summary(executable: &Executable) -> Option<String> {
    let sizes = sizes(executable)?;
    let Sizes { map, sites, sets, code_bytes, .. } = sizes;
    let mut out = format!(
        "\n; Stack tables ({map}): {sites} sites in {sets} sets, for {code_bytes} bytes of compiled code\n"
    );
    for &(name, bytes) in sizes.parts.iter().chain([&("total", sizes.total())]) {
        _ = writeln!(out, ";   {name:<20}{bytes:>8} bytes {:>6.2}%", sizes.percent(bytes));
    }
    Some(out)
}
