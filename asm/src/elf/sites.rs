//! The section that quotes the source line of each symbol, so that the linker's errors can show it.
//!
//! It is text, with a line for each symbol: its index in the symbol table, the line number, the start and the
//! end of the span, the file and the quoted line, separated by zero bytes.

use std::io::Write;
use std::sync::Arc;

use tagfree_source::Source;

use crate::module::Site;

/// A longer line is not stored, or a table of many symbols would be stored once for each.
const MAX_QUOTE: usize = 240;

pub fn write(out: &mut Vec<u8>, index: usize, symbol: &str, Site { source, span }: &Site) {
    let position = source.position(span.start);
    let line = source.line(position.line).filter(|line| line.len() <= MAX_QUOTE);
    let (text, start, length) = match line {
        Some(line) => {
            let start = line.chars().take(position.column - 1).map(char::len_utf8).sum();
            (line, start, span.len())
        }
        None => (symbol, 0, symbol.len()),
    };
    let [file, text] = [source.name(), text].map(|field| field.replace(['\n', '\0'], " "));
    writeln!(out, "{index}\0{}\0{start}\0{}\0{file}\0{text}", position.line, start + length)
        .expect("a vector takes any write");
}

/// Each site with the index of its symbol, or `None` for a line that is damaged.
pub fn read(text: &str) -> impl Iterator<Item = Option<(usize, Site)>> {
    text.lines().map(|line| {
        let mut fields = line.split('\0');
        let mut number = || fields.next()?.parse::<u32>().ok();
        let (index, line, start, end) = (number()?, number()?, number()?, number()?);
        let source = Source::new(fields.next()?, fields.next()?).starting_at_line(line);
        Some((index as usize, Site { source: Arc::new(source), span: start as usize..end as usize }))
    })
}
