//! Finds the code that is worth compiling. Nothing here can change what the guest computes.

use std::sync::Arc;

use super::feedback::Feedback;
use crate::engines::interpreter::{Tier, Transfer};
use crate::state::memory::Memory;
use crate::state::program::Program;

/// The arrivals after which a place is hot. Each further such number is a vote for compiling it sooner.
const THRESHOLD: u16 = 400;
/// The hand-overs after which a region is looked at again, at first and in an eager JIT. The number doubles with each
/// look up to the last, because some hand-overs go on whatever is compiled.
const FIRST_PATIENCE: u16 = 256;
const EAGER_PATIENCE: u16 = 4;
const LAST_PATIENCE: u16 = 1 << 14;
/// The functions that the interpreter is in are forgotten beyond this many.
const DEEPEST: usize = 1 << 20;

#[derive(Clone, Copy, Default)]
struct Spot {
    compiled: bool,
    /// The region that starts here could not be compiled.
    failed: bool,
    arrivals: u16,
    /// Those of the region that starts here, and how many it takes to have it revised.
    hand_overs: u16,
    patience: u16,
}

pub(super) struct Heat {
    pub eager: bool,
    /// One for each instruction.
    spots: Vec<Spot>,
    pub feedback: Arc<Feedback>,
    /// The entries of the functions that the interpreter is in, where it saw them called.
    functions: Vec<Option<u32>>,
}

/// One call of the driver.
pub(super) struct Visit {
    /// The functions that were open when it began, with the one that it is to finish.
    pub floor: usize,
    /// Whether compiled code waits for it.
    pub nested: bool,
    /// Whether the function that it was to finish has returned.
    pub returned: bool,
    /// Whether the interpreter last gave way at a call, a return or a loop.
    pub gave_way: bool,
    /// Whether the budget is too small for compiled code, so that giving way would be in vain.
    pub is_short: bool,
}

impl Visit {
    pub fn new(floor: usize, nested: bool) -> Self {
        Self { floor, nested, returned: false, gave_way: true, is_short: false }
    }
}

impl Heat {
    pub fn new(program: &Program, eager: bool) -> Self {
        let spots = vec![Spot::default(); program.length() as usize + 1];
        Self { eager, spots, feedback: Arc::new(Feedback::new(program, eager)), functions: Vec::new() }
    }

    /// Forgets what has been compiled.
    pub fn cool(&mut self) {
        self.spots.fill(Spot::default());
    }

    /// The code at an entry has been dropped, and is wanted again as soon as it is run.
    pub fn set_stale(&mut self, entry: u32) {
        self.spots[Program::index(entry)] = Spot { arrivals: THRESHOLD, ..Spot::default() };
    }

    pub fn depth(&self) -> usize {
        self.functions.len()
    }

    pub fn enter(&mut self, function: Option<u32>) {
        if self.functions.len() < DEEPEST {
            self.functions.push(function);
        }
    }

    /// Notes a return. Gives whether it went to a function whose call was not seen.
    pub fn leave_function(&mut self, visit: &mut Visit) -> bool {
        let unseen = self.functions.len() <= visit.floor;
        if !unseen {
            self.functions.pop();
        }
        visit.returned = unseen && visit.nested;
        unseen
    }

    pub fn forget_above(&mut self, floor: usize) {
        self.functions.truncate(floor);
    }

    pub fn is_compiled(&self, pc: u32) -> bool {
        self.spots[Program::index(pc)].compiled
    }

    pub fn set_compiled(&mut self, entry: u32, ways_out: &[u32]) {
        self.spots[Program::index(entry)].compiled = true;
        self.set_looked_at(entry);
        // The rest of a long function is likely to be as hot as its start.
        for &pc in ways_out {
            self.spots[Program::index(pc)].arrivals = THRESHOLD - THRESHOLD / 32;
        }
    }

    /// The code at an entry is as good as the feedback allows.
    pub fn set_looked_at(&mut self, entry: u32) {
        let (spot, first) = (
            &mut self.spots[Program::index(entry)],
            if self.eager { EAGER_PATIENCE } else { FIRST_PATIENCE },
        );
        (spot.hand_overs, spot.patience) = (0, (2 * spot.patience).clamp(first, LAST_PATIENCE));
    }

    /// From now on, what is hot within that region gets a region of its own.
    pub fn set_failed(&mut self, entry: u32) {
        self.spots[Program::index(entry)].failed = true;
    }

    /// Counts a hand-over by the region at `entry`. Gives whether that should be revised.
    #[inline]
    pub fn count_hand_over(&mut self, entry: u32, is_urgent: bool) -> bool {
        let spot = &mut self.spots[Program::index(entry)];
        spot.hand_overs = (spot.hand_overs + 1) % spot.patience.max(1);
        (spot.hand_overs == 0 || is_urgent) && spot.compiled && !spot.failed
    }

    fn is_untried(&self, entry: u32) -> bool {
        let Spot { compiled, failed, .. } = self.spots[Program::index(entry)];
        !compiled && !failed
    }

    /// Counts an arrival. Gives whether the driver should have a look.
    #[inline(always)]
    fn arrive(&mut self, pc: u32) -> bool {
        let spot = &mut self.spots[Program::index(pc)];
        spot.arrivals = spot.arrivals.saturating_add(1);
        spot.arrivals >= THRESHOLD || spot.compiled || self.eager
    }

    /// Counts an arrival, and gives the entry to compile now, if any.
    pub fn wanted(&mut self, pc: u32) -> Option<u32> {
        if self.is_compiled(pc) || !self.arrive(pc) {
            return None;
        }
        self.spots[Program::index(pc)].arrivals = 0;
        if self.eager {
            return Some(pc);
        }
        // A function's region holds its loops, so a loop gets one of its own only if it stays hot even so.
        let function = self.functions.last().copied().flatten();
        Some(function.filter(|&entry| self.is_untried(entry)).unwrap_or(pc))
    }

    pub fn counting<'a>(&'a mut self, visit: &'a mut Visit) -> impl Tier {
        Counting { heat: self, visit }
    }
}

struct Counting<'a> {
    heat: &'a mut Heat,
    visit: &'a mut Visit,
}

impl Tier for Counting<'_> {
    #[inline(always)]
    fn branched(&mut self, pc: u32, taken: bool) {
        self.heat.feedback.count(pc, taken);
    }

    #[inline(always)]
    fn reached_data(&mut self, pc: u32, memory: &Memory, object: u32) {
        self.heat.feedback.note_shape(pc, memory.attributes(object));
    }

    fn called_through_register(&mut self, pc: u32, target: u32) {
        self.heat.feedback.note_target(pc, target);
    }

    #[inline(always)]
    fn leave(&mut self, transfer: Transfer, target: u32) -> bool {
        self.visit.gave_way = match transfer {
            Transfer::Loop => self.heat.arrive(target),
            Transfer::Call => {
                self.heat.enter(Some(target));
                self.heat.arrive(target)
            }
            // The place after a call that was seen is in its function's region, and needs none of its own.
            Transfer::Return => self.heat.leave_function(self.visit) || self.heat.is_compiled(target),
        };
        self.visit.gave_way && (!self.visit.is_short || self.visit.returned)
    }
}
