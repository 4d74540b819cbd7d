//! A cycle of the hardware collector: its start, its end, and the grey objects in between.

use std::ops::Range;

use tagfree_isa::layout::GREY;

use super::State;
use super::coprocessor::Coprocessor;
use super::core::Activity;
use super::memory::{Attributes, Memory};
use crate::stop::{HeapError, MicroFault, Stop};

/// Why the coprocessor takes no more steps, although it has not halted.
#[derive(Clone)]
pub(crate) enum Suspension {
    /// The machine stops once the current instruction is over.
    Microcode(MicroFault),
    /// Likewise.
    HeapCheck(HeapError),
    /// A debugger looks at it, and will restore a checkpoint before the machine goes on.
    Paused,
}

/// The cycle that is under way, if any.
#[derive(Clone, Default)]
pub(crate) struct Collection {
    /// From the start of a cycle until the instruction in which it halts is over.
    pub coprocessor: Option<Coprocessor>,
    pub suspension: Option<Suspension>,
}

impl Collection {
    /// The coprocessor, if it can take a step.
    #[inline(always)]
    pub fn running(&self) -> Option<&Coprocessor> {
        self.coprocessor.as_ref().filter(|coprocessor| !coprocessor.halted && self.suspension.is_none())
    }

    #[inline(always)]
    pub fn is_idle(&self) -> bool {
        self.coprocessor.is_none() && self.suspension.is_none()
    }

    #[inline(always)]
    pub fn is_paused(&self) -> bool {
        matches!(self.suspension, Some(Suspension::Paused))
    }

    /// The original of a grey copy. A backlink that leads anywhere but to fromspace is not followed, so that
    /// no microprogram can steer a core's store to where nothing may be written.
    #[inline(always)]
    pub fn original(&self, memory: &Memory, object: u32) -> Option<u32> {
        let (first, spaces) = (memory.word(object), &self.coprocessor.as_ref()?.spaces);
        let backlink = first & !GREY;
        (first & GREY != 0 && spaces.to.contains(&object) && spaces.from.contains(&backlink))
            .then_some(backlink)
    }

    /// The attributes of any object. A grey one has π in its original.
    #[inline(always)]
    pub fn attributes(&self, memory: &Memory, object: u32) -> Attributes {
        let stored = memory.attributes(object);
        if stored.pi & GREY == 0 { stored } else { self.grey_attributes(memory, object, stored) }
    }

    #[cold]
    fn grey_attributes(&self, memory: &Memory, object: u32, stored: Attributes) -> Attributes {
        let pi = self.original(memory, object).map(|original| memory.word(original) & !GREY);
        Attributes { pi: pi.unwrap_or(stored.pi), ..stored }
    }
}

impl State {
    /// The two parts of the semispace that hold objects: the evacuated ones, and the new ones.
    pub fn filled(&self) -> [Range<u32>; 2] {
        self.heap.filled(&self.core().window)
    }

    /// The registers of all cores that may point into the heap.
    pub fn roots(&mut self) -> impl Iterator<Item = &mut u32> {
        self.cores.iter_mut().filter(|core| core.activity != Activity::Off).flat_map(|core| core.roots())
    }

    /// Brings the headers of the running stacks up to date.
    pub fn save_stacks(&self, memory: &mut Memory) {
        for core in self.cores.iter().filter(|core| core.activity != Activity::Off) {
            core.save_stack(memory);
        }
    }

    /// Swaps the semispaces, and gives the coprocessor the roots.
    pub fn start_cycle(&mut self, memory: &mut Memory) -> Result<&mut Coprocessor, Stop> {
        self.heap.check()?;
        self.heap.prepare_to_collect(memory);
        self.save_stacks(memory);
        let [_, young] = self.filled();
        if let Some(lineage) = &mut self.lineage {
            lineage.start_cycle(young);
        }
        let roots = self.roots().map(|root| *root).collect();
        let window = &mut self.cores[self.schedule.current].window;
        Ok(self.collection.coprocessor.insert(self.heap.flip(window, roots, self.statics.top)))
    }

    /// Gives the cores their pointer registers back from the coprocessor.
    pub fn release_cores(&mut self) -> Result<(), Stop> {
        let Some(coprocessor) = &self.collection.coprocessor else { return Ok(()) };
        coprocessor.check_roots().map_err(|fault| self.heap.fail_in_microcode(coprocessor, fault))?;
        let roots = coprocessor.roots.clone();
        self.roots().zip(roots).for_each(|(register, root)| *register = root);
        Ok(())
    }

    /// Ends the run if the cycle has gone wrong, or an earlier one has.
    pub fn check_cycle(&mut self) -> Result<(), Stop> {
        match (&self.collection.suspension, &self.collection.coprocessor) {
            (Some(Suspension::HeapCheck(error)), _) => Err(self.heap.fail(Stop::HeapCheck(error.clone()))),
            (Some(Suspension::Microcode(fault)), Some(coprocessor)) => {
                Err(self.heap.fail_in_microcode(coprocessor, *fault))
            }
            _ => self.heap.check(),
        }
    }

    /// Ends the cycle if the coprocessor has halted, and then gives that. An `alloc` waits for `wanted` bytes.
    pub fn finish_cycle(&mut self, memory: &Memory, wanted: u32) -> Result<Option<Coprocessor>, Stop> {
        let Some(coprocessor) = self.collection.coprocessor.take_if(|coprocessor| coprocessor.halted) else {
            return Ok(None);
        };
        self.heap.reopen(&mut self.cores[self.schedule.current].window, &coprocessor, wanted)?;
        if let Some(lineage) = &mut self.lineage {
            lineage.finish_cycle(memory);
        }
        Ok(Some(coprocessor))
    }
}
