//! The tables from which stack traces are made: which method and line each instruction comes from, and into
//! what that was inlined.
//!
//! Each function has a *record* in [`symbols::LINES`]: the count of its sites, four numbers for each site, and
//! two for each run of instructions.

use tagfree_isa::Image;
use tagfree_isa::layout::WORD;

use crate::constant::{Constant, words};
use crate::{object, symbols};

/// A number is written so many bits to a character, lowest first. That keeps the table printable, which
/// assembles fastest.
pub const DIGIT_BITS: u32 = 5;
/// Added to a digit if more follow.
pub const MORE: u32 = 1 << DIGIT_BITS;
/// The character of the digit 0.
pub const FIRST_CHARACTER: u8 = b'0';

/// A line of a method.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Site {
    /// The id of the method's class. It is 0 for a method that traces leave out, and so are the next two.
    pub class: u32,
    /// The index of the method's name in [`symbols::METHOD_NAMES`].
    pub name: u32,
    /// The line, or 0 if that is unknown.
    pub line: u32,
    /// The index of the call that it was inlined at, which is an earlier site.
    pub caller: Option<u32>,
}

/// Neighbouring instructions that have one site.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Run {
    /// How many they are.
    pub instructions: u32,
    /// The index of the site among the function's.
    pub site: u32,
}

/// Collects the contents of [`symbols::FUNCTIONS`] and [`symbols::LINES`]. Those are Java arrays, so the
/// compiler gives them their headers.
#[derive(Debug, Default)]
pub struct Writer {
    /// The symbol of each function, and where its record starts.
    functions: Vec<(String, usize)>,
    lines: Vec<u8>,
}

impl Writer {
    /// Adds the function that follows the last in the code. Its runs cover it.
    pub fn add_function(&mut self, symbol: String, sites: &[Site], runs: impl IntoIterator<Item = Run>) {
        self.functions.push((symbol, self.lines.len()));
        self.write_number(sites.len() as u32);
        for site in sites {
            for number in [site.class, site.name, site.line, site.caller.map_or(0, |caller| caller + 1)] {
                self.write_number(number);
            }
        }
        for run in runs {
            self.write_number(run.instructions);
            self.write_number(run.site);
        }
    }

    fn write_number(&mut self, mut number: u32) {
        while number >= MORE {
            self.lines.push(FIRST_CHARACTER + (MORE + number % MORE) as u8);
            number /= MORE;
        }
        self.lines.push(FIRST_CHARACTER + number as u8);
    }

    /// The elements of [`symbols::FUNCTIONS`], as operands of `.word`.
    pub fn functions(&self) -> Vec<String> {
        let end = (symbols::JAVA_CODE_END.to_owned(), self.lines.len());
        self.functions
            .iter()
            .chain([&end])
            .flat_map(|(name, start)| [name.clone(), start.to_string()])
            .collect()
    }

    /// The elements of [`symbols::LINES`].
    pub fn lines(&self) -> &[u8] {
        &self.lines
    }
}

fn read_number(record: &mut std::slice::Iter<u8>) -> Option<u32> {
    let mut number = 0;
    for shift in (0..u32::BITS).step_by(DIGIT_BITS as usize) {
        let digit = u32::from(record.next()?.checked_sub(FIRST_CHARACTER)?);
        number |= (digit % MORE) << shift;
        if digit < MORE {
            return Some(number);
        }
    }
    None
}

/// The sites of a linked program. Here a caller's index counts the sites of all functions.
#[derive(Debug, Default)]
pub struct Sites {
    sites: Vec<Site>,
    names: Vec<String>,
    /// The address of the compiled code, and the site of each of its instructions.
    base: u32,
    instructions: Vec<u32>,
}

impl Sites {
    /// `None` if the tables are missing or damaged.
    pub fn read(image: &Image, address_of: impl Fn(&str) -> Option<u32>) -> Option<Self> {
        let table = |name| Constant::at(image, address_of(name)?);
        let text = |string| {
            let characters = Constant::at(image, string)?.pointers().next()?;
            Some(object::utf16(Constant::at(image, characters)?.elements()?))
        };
        let names = table(symbols::METHOD_NAMES)?.pointers().map(text).collect::<Option<_>>()?;
        let mut sites = Self { names, base: address_of(symbols::JAVA_CODE)?, ..Self::default() };

        let starts = Vec::from_iter(words(table(symbols::FUNCTIONS)?.elements()?).skip(1).step_by(2));
        let lines = table(symbols::LINES)?.elements()?;
        for pair in starts.windows(2) {
            sites
                .add_function(&mut lines.get(pair[0] as usize..pair[1] as usize)?.iter(), image.code.len())?;
        }
        Some(sites)
    }

    fn add_function(&mut self, record: &mut std::slice::Iter<u8>, max_instructions: usize) -> Option<()> {
        let first = self.sites.len() as u32;
        for count in 0..read_number(record)? {
            let (class, name, line) = (read_number(record)?, read_number(record)?, read_number(record)?);
            let caller = read_number(record)?.checked_sub(1);
            // A caller comes first, so no chain is a circle.
            if caller.is_some_and(|caller| caller >= count) {
                return None;
            }
            self.sites.push(Site { class, name, line, caller: caller.map(|caller| first + caller) });
        }
        while record.len() > 0 {
            let end = self.instructions.len().checked_add(read_number(record)? as usize)?;
            let site = first.checked_add(read_number(record)?)?;
            if end > max_instructions || site as usize >= self.sites.len() {
                return None;
            }
            self.instructions.resize(end, site);
        }
        Some(())
    }

    /// The sites of an instruction, innermost first. There are none outside compiled code.
    pub fn at(&self, address: u32) -> impl Iterator<Item = &Site> + Clone {
        let innermost = self.instructions.get((address.wrapping_sub(self.base) / WORD) as usize);
        let innermost = innermost.map(|&site| &self.sites[site as usize]);
        std::iter::successors(innermost, |site| Some(&self.sites[site.caller? as usize]))
    }

    /// The name of a site's method.
    pub fn method_name(&self, site: &Site) -> &str {
        self.names.get(site.name as usize).map_or("?", String::as_str)
    }
}
