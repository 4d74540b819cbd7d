//! Skips the turn of a core that only waits for another, as one does that polls an empty queue.
//!
//! Nothing else runs during a turn. So if a core comes back to the same instruction with the same registers, and
//! memory is as it was, it will go round that loop until its budget is spent, and the rounds need only be counted.

use tagfree_isa::Instruction;
use tagfree_isa::rpa::Group;

use super::checks::{Checks, Guards, Mark};
use crate::engines::Parts;
use crate::engines::bus::{Bus, Plain};
use crate::engines::interpreter::{self, Limit, OnlyTier};
use crate::state::core::{Core, DSIX, Registers};
use crate::state::memory::{Attributes, Location, Memory};

/// The instructions after which each try at finding a loop is given up. The second starts where the first ended, by
/// when the core is likely to be in its loop.
const TRIES: [u64; 2] = [48, 144];
/// A turn with fewer instructions than this is not worth a look.
const SHORTEST_TURN: u64 = 2000;
/// A core that does real work is looked at ever less often, down to once in so many turns.
const LONGEST_REST: u32 = 64;
/// A loop may make so many stores, such as those of its calls.
const MOST_STORES: usize = 24;

#[derive(Default)]
pub(super) struct Spins {
    last_core: usize,
    /// For each core, the turns until it is next looked at, and those between two looks.
    rests: [(u32, u32); 32],
}

impl Spins {
    /// Whether a core's turn has just begun, and is to be looked at.
    #[inline]
    pub fn is_due(&mut self, core: usize, budget: u64) -> bool {
        if std::mem::replace(&mut self.last_core, core) == core || budget < SHORTEST_TURN {
            return false;
        }
        let (left, _) = &mut self.rests[core];
        let is_due = *left == 0;
        *left = left.saturating_sub(1);
        is_due
    }

    /// Runs a few of the current core's instructions, and if they are a loop without effect, the whole budget.
    pub fn look(&mut self, parts: Parts, budget: u64, checks: Option<&Checks>, guards: &Guards) {
        let Parts { state, memory, observers, .. } = parts;
        let (number, rpa) = (state.schedule.current, observers.rpa.duty());
        let (core, program) = (&mut state.cores[number], &*state.program);
        let is_guarded = |core: &Core| {
            let is_marked =
                |mark| guards.armed[mark as usize] && checks.is_some_and(|it| it.has(mark, core.pc));
            Mark::ALL.into_iter().any(is_marked) || core.registers.data[DSIX] < guards.floor
        };
        let must_stop = |core: &Core| is_guarded(core) || core.is_recorded(program.group(core.pc));

        let (mut left, mut spins) = (budget, false);
        for instructions in TRIES {
            if must_stop(core) || guards.watched[0].length > 0 {
                break;
            }
            let (mut round, countdowns) = (Round::new(core, &is_guarded), core.countdowns);
            let limit = Limit { instructions, rpa, tally: None };
            let (length, _) = interpreter::run(core, memory, program, &mut round, limit, &mut OnlyTier);
            left -= length;
            spins = round.is_closed;
            if spins {
                left -= length * repeat(core, &countdowns, left / length);
            }
            if spins || length < instructions {
                break;
            }
        }
        state.schedule.instructions += budget - left;
        let (left, between) = &mut self.rests[number];
        *between = if spins { 0 } else { (2 * *between + 1).min(LONGEST_REST) };
        *left = *between;
    }
}

/// Counts RPA's countdowns down for at most so many further rounds, but not to a sample. They were as `before` at the
/// start of the first. Gives the number of rounds.
fn repeat(core: &mut Core, before: &[u32; Group::COUNT], most: u64) -> u64 {
    let each: [_; Group::COUNT] = std::array::from_fn(|group| before[group] - core.countdowns[group]);
    let fitting = core
        .countdowns
        .iter()
        .zip(each)
        .filter_map(|(countdown, each)| countdown.wrapping_sub(1).checked_div(each));
    let rounds = fitting.map(u64::from).fold(most, u64::min);
    for (countdown, each) in core.countdowns.iter_mut().zip(each) {
        *countdown -= (u64::from(each) * rounds) as u32;
    }
    rounds
}

/// The bus that notices when a core is back where it was.
struct Round<'a> {
    pc: u32,
    registers: Registers,
    /// Each place that has been stored to, with its width and what it held before.
    stores: Vec<(u64, u8, u64)>,
    has_allocated: bool,
    is_guarded: &'a dyn Fn(&Core) -> bool,
    is_closed: bool,
}

impl<'a> Round<'a> {
    fn new(core: &Core, is_guarded: &'a dyn Fn(&Core) -> bool) -> Self {
        let (pc, registers) = (core.pc, core.registers);
        Self { pc, registers, stores: Vec::new(), has_allocated: false, is_guarded, is_closed: false }
    }
}

impl Bus for &mut Round<'_> {
    #[inline(always)]
    fn after(&mut self, core: &mut Core, memory: &mut Memory, _: u32, _: &Instruction) -> bool {
        if self.has_allocated || self.stores.len() > MOST_STORES || (self.is_guarded)(core) {
            return true;
        }
        self.is_closed = core.pc == self.pc
            && core.registers == self.registers
            && self.stores.iter().all(|&(address, width, old)| memory.read(address, width) == old);
        self.is_closed
    }

    fn set_attributes(&mut self, memory: &mut Memory, object: u32, attributes: Attributes) {
        self.has_allocated = true;
        Plain.set_attributes(memory, object, attributes);
    }

    fn store(&mut self, memory: &mut Memory, place: Location, width: u8, value: u64) {
        let address = place.address();
        if !self.stores.iter().any(|&(other, other_width, _)| (other, other_width) == (address, width)) {
            self.stores.push((address, width, memory.read(address, width)));
        }
        Plain.store(memory, place, width, value);
    }
}
