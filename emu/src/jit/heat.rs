//! Finds the code that is worth compiling. Nothing here can change what the guest computes.

use crate::interpreter::{Tier, Transfer};
use crate::program::Program;

/// The arrivals after which a place is hot.
const THRESHOLD: u16 = 400;
/// The functions that the interpreter is in are forgotten beyond this many.
const DEEPEST: usize = 1 << 20;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Stage {
    Cold,
    Requested,
    Compiled,
}

#[derive(Clone, Copy)]
struct Spot {
    stage: Stage,
    arrivals: u16,
}

pub(super) struct Heat {
    pub eager: bool,
    /// One for each instruction.
    spots: Vec<Spot>,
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
}

impl Heat {
    pub fn new(program: &Program, eager: bool) -> Self {
        let spots = vec![Spot { stage: Stage::Cold, arrivals: 0 }; program.length() as usize + 1];
        Self { eager, spots, functions: Vec::new() }
    }

    /// Forgets what has been compiled.
    pub fn cool(&mut self) {
        self.spots.iter_mut().for_each(|spot| spot.stage = Stage::Cold);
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
        self.spots[Program::index(pc)].stage == Stage::Compiled
    }

    pub fn set_compiled(&mut self, pc: u32) {
        self.spots[Program::index(pc)].stage = Stage::Compiled;
    }

    /// Counts an arrival. Gives whether the driver should have a look.
    #[inline(always)]
    fn arrive(&mut self, pc: u32) -> bool {
        let spot = &mut self.spots[Program::index(pc)];
        spot.arrivals = spot.arrivals.saturating_add(1);
        spot.arrivals >= THRESHOLD || spot.stage == Stage::Compiled || self.eager
    }

    /// Counts an arrival, and gives the entry to compile now, if any.
    pub fn wanted(&mut self, pc: u32) -> Option<u32> {
        if self.is_compiled(pc) || !self.arrive(pc) {
            return None;
        }
        self.spots[Program::index(pc)].arrivals = 0;
        // A function's region holds its loops. A loop gets one of its own only if it stays hot even so.
        let function =
            self.functions.last().copied().flatten().filter(|&entry| !self.eager && !self.is_compiled(entry));
        let entry = function.unwrap_or(pc);
        let spot = &mut self.spots[Program::index(entry)];
        (spot.stage == Stage::Cold).then(|| {
            spot.stage = Stage::Requested;
            entry
        })
    }

    pub fn watch<'a>(&'a mut self, visit: &'a mut Visit) -> impl Tier {
        Watch { heat: self, visit }
    }
}

struct Watch<'a> {
    heat: &'a mut Heat,
    visit: &'a mut Visit,
}

impl Tier for Watch<'_> {
    #[inline(always)]
    fn leave(&mut self, transfer: Transfer, target: u32) -> bool {
        match transfer {
            Transfer::Loop => self.heat.arrive(target),
            Transfer::Call => {
                self.heat.enter(Some(target));
                self.heat.arrive(target)
            }
            // The place after a call that was seen is in its function's region, and needs none of its own.
            Transfer::Return => self.heat.leave_function(self.visit) || self.heat.is_compiled(target),
        }
    }
}
