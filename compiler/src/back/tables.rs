//! The tables that describe the code: for unwinding, for stack traces, and for dispatch.

use std::fmt::{Display, Write};

use rustc_hash::FxHashMap;
use tagfree_isa::Op;

use super::emit::{Compiled, Extent, bytes};
use super::{code, names};
use crate::index::Id;
use crate::layout::Size;
use crate::optimise::Optimiser;
use crate::world::MethodId;

/// Starting a dispatch table at tag 0 saves each call a subtraction, and is worth so many empty rows.
const MAX_EMPTY_ROWS: u32 = 64;

/// Writes the items of one directive, so many a line.
pub(super) fn write_list(
    out: &mut String,
    directive: &str,
    per_line: usize,
    items: impl IntoIterator<Item = impl Display>,
) {
    let mut count = 0;
    for item in items {
        _ = match count % per_line {
            0 if count == 0 => write!(out, "    {directive} {item}"),
            0 => write!(out, "\n    {directive} {item}"),
            _ => write!(out, ", {item}"),
        };
        count += 1;
    }
    if count > 0 {
        out.push('\n');
    }
}

/// Writes a global constant that holds the π and δ of an object.
pub(super) fn write_size(out: &mut String, name: &str, Size { pointers, bytes }: Size) {
    _ = writeln!(out, ".global {name}\n{name}: .object\n    .word {pointers}, {bytes}\n.endobject");
}

pub(super) fn write_frames(out: &mut String, functions: &[Compiled]) {
    let (mut rows, mut base) = (Vec::<(u32, u32, Extent)>::new(), 0);
    let mut add = |start: u32, handler: Option<u32>, extent: Extent| {
        let row = (bytes(start), handler.map_or(0, bytes), extent);
        if rows.last().is_none_or(|last| (last.1, last.2) != (row.1, row.2)) {
            rows.push(row);
        }
    };
    for function in functions {
        function
            .unwinding
            .iter()
            .for_each(|run| add(base + run.start, run.handler.map(|handler| base + handler), run.extent));
        base += function.length;
    }
    add(base, None, Extent::NONE);
    let words = rows.into_iter().flat_map(|(start, handler, extent)| {
        [start.into(), handler.into(), extent.pointers.map_or(-1, i64::from), extent.bytes.into()]
    });
    *out += ".global _frames\n_frames: .object\n";
    write_list(out, ".word", 16, words);
    *out += ".endobject\n";
}

/// What stack traces are made from.
#[derive(Default)]
pub(super) struct Traces<'a> {
    /// For each function and then for the end of the code, its symbol and where its record starts in `lines`.
    pub functions: Vec<String>,
    pub lines: Vec<u8>,
    pub method_names: Vec<&'a str>,
}

impl<'a> Traces<'a> {
    pub fn new(optimiser: &Optimiser<'a>, functions: &[Compiled]) -> Self {
        let (world, mut traces, mut name_numbers) = (optimiser.world, Self::default(), FxHashMap::default());
        for function in functions {
            traces.functions.extend([names::method(world, function.method), traces.lines.len().to_string()]);
            traces.number(function.sites.len());
            for site in function.sites.iter() {
                let method = &world[site.method];
                if method.generated || world[method.class].is_runtime() {
                    // No class, no name and no line, so that a trace leaves the frame out.
                    (0..3).for_each(|_| traces.number(0));
                } else {
                    let name = *name_numbers.entry(&method.name).or_insert_with(|| {
                        traces.method_names.push(&method.name);
                        traces.method_names.len() - 1
                    });
                    let numbers = [optimiser.layout.ids[method.class] as usize, name, site.line.into()];
                    numbers.into_iter().for_each(|number| traces.number(number));
                }
                traces.number(site.caller.map_or(0, |caller| caller.index() + 1));
            }
            for &(length, site) in &function.runs {
                traces.number(length as usize);
                traces.number(site.index());
            }
        }
        traces.functions.extend(["_java_code_end".to_owned(), traces.lines.len().to_string()]);
        traces
    }

    /// Five bits a character keeps the table printable, which assembles fastest.
    fn number(&mut self, mut number: usize) {
        const MORE: usize = 32;
        while number >= MORE {
            self.lines.push(b'0' + (MORE + number % MORE) as u8);
            number /= MORE;
        }
        self.lines.push(b'0' + number as u8);
    }
}

/// The tag that the first row of a method's dispatch table is for.
pub(super) fn first_tag(optimiser: &Optimiser, called: MethodId) -> u32 {
    let lowest =
        optimiser.reach.dispatch[&called].keys().map(|&class| optimiser.layout.ids[class]).min().unwrap_or(0);
    if lowest > MAX_EMPTY_ROWS && code::fits(Op::Addi, -i64::from(lowest)) { lowest } else { 0 }
}

/// The rows of a method's dispatch table. Those for tags that cannot receive it hold 0.
pub(super) fn dispatch_rows(optimiser: &Optimiser, called: MethodId) -> Vec<Option<MethodId>> {
    let (first, mut rows) = (first_tag(optimiser, called), Vec::new());
    for (&class, &target) in &optimiser.reach.dispatch[&called] {
        for row in optimiser.layout.tags(class).map(|tag| (tag - first) as usize) {
            rows.resize(rows.len().max(row + 1), None);
            rows[row] = Some(target);
        }
    }
    rows
}
