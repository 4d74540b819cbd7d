//! The link map: each section, each input's part of it, and the symbols in that part.

use std::fmt::{Formatter, Result};

use super::Linked;
use crate::module::{Home, Symbol};

pub fn write(out: &mut Formatter<'_>, Linked { module, layout, inputs }: &Linked) -> Result {
    if let Some(entry) = module.entry {
        let mode = if entry.supervisor { "supervisor" } else { "user" };
        writeln!(out, "Entry {:08x}, in {mode} mode\n", entry.address)?;
    }
    writeln!(out, "Address       Size  Section, input, symbol")?;
    let mut symbols = module.symbols.iter().peekable();
    for (index, section) in module.sections.iter().enumerate() {
        let base = module.address(index);
        writeln!(out, "{base:08x} {:9}  {}", section.size(), section.name)?;
        let here = |symbol: &&Symbol| symbol.home == Home::Section(index);
        for (input, parts) in inputs.iter().zip(&layout.parts) {
            for part in parts.iter().filter(|part| part.section == index && part.size > 0) {
                writeln!(out, "{:08x} {:9}    {input}", base + part.offset, part.size)?;
                let end = part.offset + part.size;
                while let Some(symbol) = symbols.next_if(|symbol| here(symbol) && symbol.value < end) {
                    write_symbol(out, base, symbol)?;
                }
            }
        }
        while let Some(symbol) = symbols.next_if(here) {
            write_symbol(out, base, symbol)?;
        }
    }
    if symbols.peek().is_some() {
        writeln!(out, "{:20}Numbers", "")?;
    }
    symbols.try_for_each(|symbol| write_symbol(out, 0, symbol))
}

fn write_symbol(out: &mut Formatter<'_>, base: u32, symbol: &Symbol) -> Result {
    let size = if symbol.size > 0 { symbol.size.to_string() } else { String::new() };
    let scope = if symbol.global { " (global)" } else { "" };
    writeln!(out, "{:08x} {size:>9}      {}{scope}", base.wrapping_add(symbol.value), symbol.name)
}
