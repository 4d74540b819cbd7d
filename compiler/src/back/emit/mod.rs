//! Finishes a function: lays it out, and makes its text and its parts of the tables.

mod place;
mod text;

use rustc_hash::FxHashMap;
use tagfree_abi::frames::Extent;
use tagfree_abi::stack_tables;
use tagfree_isa::layout::WORD;

use self::place::{Placed, Placer, Symbol};
use super::code::{Code, Label};
use super::collector;
use super::debug::{self, Home};
use super::frame::Frame;
use crate::index::IndexVec;
use crate::ir::{Function, Object, Site, SiteId};
use crate::optimise::Optimiser;
use crate::world::MethodId;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Reference {
    Method(MethodId),
    Object(Object),
}

/// A run of instructions that unwind alike. Offsets count instructions from the function's start.
#[derive(Clone, Copy)]
pub(super) struct Unwinding {
    pub start: u32,
    pub handler: Option<u32>,
    pub extent: Extent,
}

pub(crate) struct Compiled {
    pub(super) method: MethodId,
    pub(super) text: String,
    pub(super) length: u32,
    pub(super) references: Vec<Reference>,
    pub(super) sites: IndexVec<SiteId, Site>,
    /// The length and the site of each run of instructions.
    pub(super) runs: Vec<(u32, SiteId)>,
    pub(super) unwinding: Vec<Unwinding>,
    pub(super) homes: Vec<Home>,
    /// Each with its offset, in instructions.
    pub(super) live_pointers: Vec<(u32, stack_tables::LivePointers)>,
}

impl Compiled {
    /// The method, and those inlined into it.
    pub fn methods(&self) -> impl Iterator<Item = MethodId> {
        self.sites.iter().map(|site| site.method)
    }
}

pub(super) fn emit(optimiser: &Optimiser, function: &Function, code: &Code, frame: &Frame) -> Compiled {
    let mut placer = Placer::new(code, frame);
    let order = placer.place_blocks();
    let offsets = placer.relax();
    let (sites, runs) = placer.site_runs(function);
    let references = placer.placed.iter().filter_map(|placed| match placed.symbol {
        Symbol::Reference(reference) => Some(reference),
        _ => None,
    });
    let lengths = placer.placed.iter().map(|placed| (placed.instruction, placed.length()));
    Compiled {
        live_pointers: collector::sites(optimiser, function.method, code, frame, &order, lengths),
        method: function.method,
        text: placer.text(optimiser, function),
        length: runs.iter().map(|&(length, _)| length).sum(),
        references: references.collect(),
        unwinding: placer.unwinding(&offsets),
        homes: debug::homes(optimiser.world, function.method, code, frame, &sites, &runs),
        sites,
        runs,
    }
}

impl Placer<'_> {
    /// The sites in use, without repeats, and the runs of instructions that share one.
    fn site_runs(&self, function: &Function) -> (IndexVec<SiteId, Site>, Vec<(u32, SiteId)>) {
        let (mut sites, mut numbers) = (IndexVec::default(), FxHashMap::default());
        let mut runs: Vec<(u32, SiteId)> = Vec::new();
        for run in self.placed.chunk_by(|left, right| left.site == right.site) {
            let chain: smallvec::SmallVec<[_; 4]> = function.inlining_chain(run[0].site).collect();
            let number = |caller, &site: &Site| {
                Some(*numbers.entry(Site { caller, ..site }).or_insert_with_key(|&site| sites.push(site)))
            };
            let site = chain.into_iter().rev().fold(None, number).unwrap_or_default();
            let length = run.iter().map(Placed::length).sum();
            match runs.last_mut() {
                Some(last) if last.1 == site => last.0 += length,
                _ => runs.push((length, site)),
            }
        }
        (sites, runs)
    }

    fn unwinding(&self, offsets: &IndexVec<Label, u32>) -> Vec<Unwinding> {
        let (mut runs, mut start) = (Vec::<Unwinding>::new(), 0);
        // Whether the last run has an instruction that can throw, and so has settled on its handler.
        let mut is_settled = false;
        for placed in &self.placed {
            let handler = placed.handler.map(|handler| handler.map(|label| offsets[label]));
            match runs.last_mut() {
                Some(last)
                    if last.extent == placed.extent
                        && (!is_settled || handler.is_none_or(|own| own == last.handler)) =>
                {
                    last.handler = handler.unwrap_or(last.handler);
                    is_settled |= handler.is_some();
                }
                _ => {
                    runs.push(Unwinding { start, handler: handler.flatten(), extent: placed.extent });
                    is_settled = handler.is_some();
                }
            }
            start += placed.length();
        }
        runs
    }
}

/// Each function with its offset in the program's code, in instructions.
pub(super) fn with_offsets(functions: &[Compiled]) -> impl Iterator<Item = (u32, &Compiled)> {
    functions.iter().scan(0, |end, function| {
        *end += function.length;
        Some((*end - function.length, function))
    })
}

/// The size of the program's code.
pub(super) fn code_bytes(functions: &[Compiled]) -> u32 {
    bytes(functions.iter().map(|function| function.length).sum())
}

/// The bytes of so many instructions.
pub(super) fn bytes(instructions: u32) -> u32 {
    instructions * WORD
}
