//! What the interpreter has seen each instruction do: the way of a branch, the shape of an object, the target of a call.
//!
//! A region is compiled for what has been seen, and hands anything else to the interpreter, which notes that too. The
//! compiling thread reads all this while the guest's thread writes it.

use std::sync::atomic::AtomicU32;
use std::sync::atomic::Ordering::Relaxed;
use std::sync::{Mutex, MutexGuard, PoisonError};

use rustc_hash::FxHashMap;
use tagfree_isa::layout::SEALED;

use crate::state::memory::Attributes;
use crate::state::program::Program;

/// Of the targets of one call, only the first so many are told apart.
const MOST_TARGETS: usize = 16;
/// A region whose early checks have failed so often is compiled without any.
const MOST_DOUBTS: u32 = 64;

const RIPENESS: u32 = 1 << 16;
const EAGER_RIPENESS: u32 = 4;

/// An attribute is kept as one more than its value, or as one of these.
const UNSEEN: u32 = 0;
const MIXED: u32 = u32::MAX;

pub(super) struct Feedback {
    /// The times after which a call is worth inlining. It is a power of two.
    pub ripeness: u32,
    /// Two words for each instruction. A branch or a call has how often it was not taken, and how often it was. An
    /// access to a data area has the object's π and δ.
    words: Box<[[AtomicU32; 2]]>,
    sparse: Mutex<Sparse>,
}

#[derive(Default)]
struct Sparse {
    /// By the address of a call through a register.
    targets: FxHashMap<u32, Vec<Target>>,
    /// By the entry of a region.
    doubts: FxHashMap<u32, u32>,
}

#[derive(Clone, Copy)]
pub(super) struct Target {
    pub address: u32,
    pub times: u32,
}

/// What all the objects of one access have had in common.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) struct Shape {
    pub pi: u32,
    /// Never 0, so that null does not have it.
    pub delta: Option<u32>,
}

impl Feedback {
    pub fn new(program: &Program, eager: bool) -> Self {
        Self {
            ripeness: if eager { EAGER_RIPENESS } else { RIPENESS },
            words: (0..=program.length()).map(|_| Default::default()).collect(),
            sparse: Mutex::default(),
        }
    }

    fn sparse(&self) -> MutexGuard<'_, Sparse> {
        self.sparse.lock().unwrap_or_else(PoisonError::into_inner)
    }

    #[inline(always)]
    pub fn count(&self, pc: u32, taken: bool) {
        let count = &self.words[Program::index(pc)][usize::from(taken)];
        count.store(count.load(Relaxed).saturating_add(1), Relaxed);
    }

    pub fn times(&self, pc: u32, taken: bool) -> u32 {
        self.words[Program::index(pc)][usize::from(taken)].load(Relaxed)
    }

    /// The host address of a call's count, for compiled code that goes on counting.
    pub fn count_address(&self, pc: u32) -> usize {
        self.words[Program::index(pc)][usize::from(true)].as_ptr().expose_provenance()
    }

    #[inline(always)]
    pub fn note_shape(&self, pc: u32, Attributes { pi, delta }: Attributes) {
        for (word, value) in self.words[Program::index(pc)].iter().zip([pi, delta]) {
            let (old, new) = (word.load(Relaxed), value.saturating_add(1));
            if old != new && old != MIXED {
                word.store(if old == UNSEEN { new } else { MIXED }, Relaxed);
            }
        }
    }

    pub fn shape(&self, pc: u32) -> Option<Shape> {
        let [pi, delta] = self.words[Program::index(pc)]
            .each_ref()
            .map(|word| word.load(Relaxed).checked_sub(1).filter(|value| value & SEALED == 0));
        Some(Shape { pi: pi?, delta: delta.filter(|&delta| delta > 0) })
    }

    pub fn note_target(&self, pc: u32, address: u32) {
        self.count(pc, true);
        let mut sparse = self.sparse();
        let targets = sparse.targets.entry(pc).or_default();
        if let Some(target) = targets.iter_mut().find(|target| target.address == address) {
            target.times = target.times.saturating_add(1);
        } else if targets.len() < MOST_TARGETS {
            targets.push(Target { address, times: 1 });
        }
    }

    /// Those of a call through a register, the most frequent first. The calls that compiled code has counted are shared
    /// out as the interpreter's were.
    pub fn targets(&self, pc: u32) -> Vec<Target> {
        let mut targets = self.sparse().targets.get(&pc).cloned().unwrap_or_default();
        let (seen, all) =
            (targets.iter().map(|it| u64::from(it.times)).sum::<u64>(), u64::from(self.times(pc, true)));
        targets.iter_mut().for_each(|target| target.times = (u64::from(target.times) * all / seen) as u32);
        targets.sort_by_key(|target| std::cmp::Reverse(target.times));
        targets
    }

    /// A check has failed that the region at `entry` made early, for instructions that may not have been going to run.
    pub fn note_doubt(&self, entry: u32) {
        let mut sparse = self.sparse();
        let doubts = sparse.doubts.entry(entry).or_default();
        *doubts = doubts.saturating_add(1);
    }

    pub fn is_doubted(&self, entry: u32) -> bool {
        self.sparse().doubts.get(&entry).is_some_and(|&doubts| doubts >= MOST_DOUBTS)
    }
}
