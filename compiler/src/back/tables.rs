//! The tables that describe the code: for unwinding, for stack traces, and for dispatch.

use std::fmt::Write;

use rustc_hash::FxHashMap;
use tagfree_abi::{frames, traces};
use tagfree_isa::Op;

use super::emit::{Compiled, bytes, code_bytes, with_offsets};
use super::{code, names};
use crate::index::Id;
use crate::ir::Site;
use crate::layout::Size;
use crate::optimise::Optimiser;
use crate::world::MethodId;

/// Starting a dispatch table at tag 0 saves each call a subtraction, and is worth so many empty rows.
const MAX_EMPTY_ROWS: u32 = 64;

/// Writes a global constant that holds the π and δ of an object.
pub(super) fn write_size(out: &mut String, name: &str, Size { pointers, bytes }: Size) {
    _ = writeln!(out, ".global {name}\n{name}: .object\n    .word {pointers}, {bytes}\n.endobject");
}

pub(super) fn write_frames(out: &mut String, functions: &[Compiled]) {
    let rows = with_offsets(functions).flat_map(|(base, function)| {
        function.unwinding.iter().map(move |run| frames::Row {
            start: bytes(base + run.start),
            handler: run.handler.map(|handler| bytes(base + handler)),
            extent: run.extent,
        })
    });
    frames::write(out, rows, code_bytes(functions));
}

/// What stack traces are made from.
#[derive(Default)]
pub(super) struct Traces<'a> {
    pub records: traces::Writer,
    pub method_names: Vec<&'a str>,
    name_numbers: FxHashMap<&'a str, u32>,
}

impl<'a> Traces<'a> {
    pub fn new(optimiser: &Optimiser<'a>, functions: &[Compiled]) -> Self {
        let mut all = Self::default();
        for function in functions {
            let sites = Vec::from_iter(function.sites.iter().map(|site| all.describe(optimiser, site)));
            let runs = function.runs.iter();
            let runs =
                runs.map(|&(instructions, site)| traces::Run { instructions, site: site.index() as u32 });
            all.records.add_function(names::method(optimiser.world, function.method), &sites, runs);
        }
        all
    }

    fn describe(&mut self, optimiser: &Optimiser<'a>, site: &Site) -> traces::Site {
        let (method, caller) =
            (&optimiser.world[site.method], site.caller.map(|caller| caller.index() as u32));
        if method.generated || optimiser.world[method.class].is_runtime() {
            // No class, no name and no line, so that a trace leaves the frame out.
            return traces::Site { caller, ..traces::Site::default() };
        }
        let name = *self.name_numbers.entry(&method.name).or_insert_with(|| {
            self.method_names.push(&method.name);
            self.method_names.len() as u32 - 1
        });
        traces::Site { class: optimiser.layout.ids[method.class], name, line: site.line.into(), caller }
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
