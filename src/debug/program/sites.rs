//! Which Java method and line each instruction comes from, and into what that was inlined.
//!
//! These are the tables from which the runtime makes its stack traces.

use tagfree_asm::Symbols;
use tagfree_isa::Image;
use tagfree_isa::layout::WORD;

use crate::constant;

/// The bytes of a Java array before its elements.
pub const ARRAY_HEADER: u32 = 8;

/// A line of a method.
pub struct Site {
    /// Zero for the runtime's methods and for those that the compiler made up.
    pub class: u32,
    name: usize,
    pub line: u32,
    /// The call that it was inlined at.
    pub caller: Option<usize>,
}

#[derive(Default)]
pub struct Sites {
    sites: Vec<Site>,
    names: Vec<String>,
    /// The address of the compiled code, and the site of each of its instructions.
    base: u32,
    instructions: Vec<u32>,
}

/// Reads one number. It is written five bits to a character, lowest first, and the sixth bit says that more
/// follow.
fn number(text: &mut std::slice::Iter<u8>) -> Option<usize> {
    const MORE: usize = 32;
    let mut number = 0;
    for shift in (0..u32::BITS).step_by(5) {
        let digit = usize::from(text.next()?.checked_sub(b'0')?);
        number |= (digit % MORE) << shift;
        if digit < MORE {
            return Some(number);
        }
    }
    None
}

pub fn utf16(bytes: &[u8]) -> String {
    String::from_utf16_lossy(&bytes.as_chunks().0.iter().copied().map(u16::from_le_bytes).collect::<Vec<_>>())
}

impl Sites {
    /// `None` if the tables are missing or damaged.
    pub fn read(image: &Image, symbols: &Symbols) -> Option<Self> {
        let table = |name| constant::areas(image, symbols.named(name)?.address);
        let elements = |name| table(name)?.1.get(ARRAY_HEADER as usize..);
        let target = |pointer: &[u8; 4]| constant::areas(image, u32::from_le_bytes(*pointer));
        let text = |string| Some(utf16(target(target(string)?.0.first()?)?.1.get(ARRAY_HEADER as usize..)?));
        let names = table("_method_names")?.0.iter().map(text).collect::<Option<_>>()?;
        let mut sites = Self { names, base: symbols.named("_java_code")?.address, ..Self::default() };

        let (rows, _) = elements("_functions")?.as_chunks::<4>().0.as_chunks::<2>();
        let starts: Vec<_> = rows.iter().map(|&[_, start]| u32::from_le_bytes(start) as usize).collect();
        let lines = elements("_lines")?;
        for pair in starts.windows(2) {
            sites.add_function(&mut lines.get(pair[0]..pair[1])?.iter(), image.code.len())?;
        }
        Some(sites)
    }

    fn add_function(&mut self, record: &mut std::slice::Iter<u8>, max_instructions: usize) -> Option<()> {
        let first = self.sites.len();
        for _ in 0..number(record)? {
            let (class, name, line) = (number(record)? as u32, number(record)?, number(record)? as u32);
            let caller = number(record)?.checked_sub(1).map(|caller| first + caller);
            // A caller comes first, so no chain is a circle.
            caller.is_none_or(|caller| caller < self.sites.len()).then_some(())?;
            self.sites.push(Site { class, name, line, caller });
        }
        while record.len() > 0 {
            let (end, site) = (self.instructions.len() + number(record)?, first + number(record)?);
            (end <= max_instructions && site < self.sites.len()).then_some(())?;
            self.instructions.resize(end, site as u32);
        }
        Some(())
    }

    /// The sites of an instruction, innermost first. There are none outside compiled code.
    pub fn at(&self, pc: u32) -> impl Iterator<Item = &Site> + Clone {
        let innermost = self.instructions.get((pc.wrapping_sub(self.base) / WORD) as usize);
        let innermost = innermost.map(|&site| &self.sites[site as usize]);
        std::iter::successors(innermost, |site| Some(&self.sites[site.caller?]))
    }

    pub fn method_name(&self, site: &Site) -> &str {
        self.names.get(site.name).map_or("?", String::as_str)
    }
}
