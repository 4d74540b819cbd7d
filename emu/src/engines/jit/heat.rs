//! Finds the code that is worth compiling. Nothing here can change what the guest computes.

use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::branches::Branches;
use super::region::WaysOut;
use crate::engines::interpreter::{Tier, Transfer};
use crate::state::program::Program;

/// The arrivals after which a place is hot. Each further such number is a vote for compiling it sooner.
const THRESHOLD: u16 = 1000;
/// The functions that the interpreter is in are forgotten beyond this many.
const DEEPEST: usize = 1 << 20;

#[derive(Clone, Copy, Default)]
struct Spot {
    compiled: bool,
    /// The region that starts here could not be compiled.
    failed: bool,
    arrivals: u16,
}

pub(super) struct Heat {
    pub eager: bool,
    /// One for each instruction.
    spots: Vec<Spot>,
    pub branches: Arc<Branches>,
    /// For each place that compiled code branches out to, the entry of that code.
    left_from: FxHashMap<u32, u32>,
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
        Self {
            eager,
            spots,
            branches: Arc::new(Branches::new(program)),
            left_from: FxHashMap::default(),
            functions: Vec::new(),
        }
    }

    /// Forgets what has been compiled.
    pub fn cool(&mut self) {
        self.spots.fill(Spot::default());
        self.left_from.clear();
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

    pub fn set_compiled(&mut self, entry: u32, ways_out: &WaysOut) {
        self.spots[Program::index(entry)].compiled = true;
        self.left_from.retain(|_, from| *from != entry);
        for &pc in &ways_out.places {
            if ways_out.full {
                // The rest of a long function is likely to be as hot as its start.
                self.spots[Program::index(pc)].arrivals = THRESHOLD - THRESHOLD / 32;
            } else if !self.is_compiled(pc) {
                self.left_from.insert(pc, entry);
            }
        }
    }

    /// From now on, what is hot within that region gets a region of its own.
    pub fn set_failed(&mut self, entry: u32) {
        self.spots[Program::index(entry)].failed = true;
        self.left_from.retain(|_, from| *from != entry);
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
        // A path that has turned out to be hot goes into the region that left it out. And a function's region
        // holds its loops, so a loop gets one of its own only if it stays hot even so.
        let function = self.functions.last().copied().flatten();
        let left_from = |pc| self.left_from.get(&pc).copied();
        let wider = left_from(pc).or_else(|| left_from(function?));
        Some(wider.or(function.filter(|&entry| self.is_untried(entry))).unwrap_or(pc))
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
        self.heat.branches.count(pc, taken);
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
