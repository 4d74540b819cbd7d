//! The translated microprogram beside a plain Cheney loop, on the same tree in the same layout.

use std::time::Instant;

use anyhow::Result;

use crate::measure::Bench;
use crate::table;

const DEPTH: u32 = 18;
/// The cycles that are timed, after `WARM` that touch both semispaces and get the microcode translated.
const CYCLES: u32 = 100;
const WARM: u32 = 10;

/// A program that builds a tree of nodes with two pointers and 16 bytes, then collects.
pub fn tree_program(nodes: u32, cycles: u32) -> String {
    format!(".equ NODES, {nodes}\n.equ CYCLES, {cycles}\n{}", include_str!("../programs/tree.s"))
}

/// Memory as words. An object is its two attributes in bytes, its pointers, then its data.
struct Heap {
    from: Vec<u32>,
    to: Vec<u32>,
    free: usize,
}

const NULL: u32 = 0;
const FORWARDED: u32 = 1;

impl Heap {
    fn size(header: &[u32]) -> usize {
        (8 + header[0] + header[1]).next_multiple_of(8) as usize / 4
    }

    fn build(&mut self, nodes: u32) -> u32 {
        if nodes == 0 {
            return NULL;
        }
        let children = [self.build(nodes / 2), self.build((nodes - 1) / 2)];
        self.from.extend([8, 16, children[0], children[1], 0, 0, 0, 0]);
        self.from.len() as u32 - 8
    }

    fn evacuate(&mut self, pointer: u32) -> u32 {
        if pointer == NULL {
            return NULL;
        }
        let old = &mut self.from[pointer as usize..];
        if old[0] & FORWARDED == 0 {
            let size = Self::size(old);
            self.to[self.free..][..size].copy_from_slice(&old[..size]);
            (old[0], old[1]) = (FORWARDED, self.free as u32);
            self.free += size;
        }
        old[1]
    }

    fn collect(&mut self, root: u32) -> u32 {
        let mut scan = 2;
        self.free = scan;
        let root = self.evacuate(root);
        while scan < self.free {
            for slot in (scan + 2..).take(self.to[scan] as usize / 4) {
                self.to[slot] = self.evacuate(self.to[slot]);
            }
            scan += Self::size(&self.to[scan..]);
        }
        std::mem::swap(&mut self.from, &mut self.to);
        root
    }
}

fn cheney_seconds(nodes: u32) -> f64 {
    let mut heap = Heap { from: vec![0; 2], to: Vec::new(), free: 0 };
    let mut root = heap.build(nodes);
    heap.to = vec![0; heap.from.len()];
    (0..WARM).for_each(|_| root = heap.collect(root));
    let start = Instant::now();
    (0..CYCLES).for_each(|_| root = heap.collect(root));
    assert_eq!(heap.free, heap.from.len(), "the whole tree survives");
    start.elapsed().as_secs_f64()
}

pub fn compare(bench: &Bench) -> Result<()> {
    let nodes = (1 << DEPTH) - 1;
    bench.link("warm", &tree_program(nodes, WARM))?;
    bench.link("timed", &tree_program(nodes, WARM + CYCLES))?;
    let [warm, timed] =
        bench.best(["tagfree run warm.elf --heap 32M", "tagfree run timed.elf --heap 32M"], bench.runs)?;
    let cheney = (0..bench.runs).map(|_| cheney_seconds(nodes)).fold(f64::INFINITY, f64::min);
    table::figures("The collector");
    table::ratio("100 cycles over an 8 MB tree, against a Cheney loop in Rust", timed - warm, cheney);
    Ok(())
}
