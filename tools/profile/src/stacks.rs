//! Events summed for each call stack, and the folded form of them.

use std::collections::{BTreeMap, HashMap};

use tagfree_asm::Symbols;
use tagfree_debugger::Unwinder;
use tagfree_emu::Machine;
use tagfree_isa::layout::WORD;
use tagfree_isa::{Effect, Image};

use super::counts::Event;
use super::{Names, StackDetail};

/// Of a deeper stack only the innermost frames are kept, so that a sample takes bounded time and memory.
const MAX_DEPTH: usize = 256;

/// The name and unit of each figure of a stack, in pprof's words.
pub const FIGURES: [(&str, &str); 4] = [
    ("instructions", "count"),
    ("alloc_objects", "count"),
    ("alloc_space", "bytes"),
    ("cache_misses", "count"),
];

pub struct Stacks<'a> {
    unwinder: Unwinder<'a>,
    detail: StackDetail,
    methods: Methods,
    /// A stack is an instruction's address, then those of the calls that led to it, innermost first.
    pub figures: BTreeMap<Vec<u32>, [u64; FIGURES.len()]>,
}

/// Lets the first address that is seen in a method stand for all its others.
#[derive(Default)]
struct Methods {
    by_address: BTreeMap<u32, u32>,
    by_name: HashMap<String, u32>,
}

impl Methods {
    fn first_address(&mut self, names: &Names, pc: u32) -> u32 {
        *self.by_address.entry(pc).or_insert_with(|| *self.by_name.entry(names.method(pc)).or_insert(pc))
    }
}

impl<'a> Stacks<'a> {
    pub fn new(image: &'a Image, symbols: &Symbols, detail: StackDetail) -> Self {
        Self {
            unwinder: Unwinder::new(image, symbols),
            detail,
            methods: Methods::default(),
            figures: BTreeMap::new(),
        }
    }

    /// Notes an event of the instruction at `pc`, which the machine has just completed. A sample stands for `period`
    /// instructions.
    pub fn add(&mut self, machine: &Machine, names: &Names, pc: u32, event: Event, period: u64) {
        let added = match event {
            _ if self.detail == StackDetail::None => return,
            Event::Sample => [period, 0, 0, 0],
            // The folded form has only the instructions.
            _ if self.detail == StackDetail::Methods => return,
            Event::Allocation { bytes } => [0, 1, bytes, 0],
            Event::Misses(misses) => [0, 0, 0, misses],
            Event::Branch { .. } => return,
        };
        let calls = self.unwinder.calls(machine.pc(), machine.stack_data()).take(MAX_DEPTH);
        // A call has already pushed its own frame, and a return has popped the frame that it belongs to.
        let innermost = match self.unwinder.effect(pc) {
            Some(Effect::Call) => vec![],
            Some(Effect::Return) => vec![pc, machine.pc() - WORD],
            _ => vec![pc],
        };
        let mut stack = Vec::from_iter(innermost.into_iter().chain(calls));
        if self.detail == StackDetail::Methods {
            stack.iter_mut().for_each(|pc| *pc = self.methods.first_address(names, *pc));
        }
        let sums = self.figures.entry(stack).or_default();
        sums.iter_mut().zip(added).for_each(|(sum, added)| *sum += added);
    }

    /// A line for each stack of methods, outermost first, with its instructions.
    pub fn folded(&self, names: &Names) -> String {
        let mut merged = BTreeMap::<String, u64>::new();
        for (stack, &[instructions, ..]) in self.figures.iter().filter(|(_, figures)| figures[0] > 0) {
            let methods = stack.iter().rev().map(|&pc| names.method(pc).replace([';', '\n'], ","));
            *merged.entry(methods.collect::<Vec<_>>().join(";")).or_default() += instructions;
        }
        merged.iter().map(|(stack, instructions)| format!("{stack} {instructions}\n")).collect()
    }
}
