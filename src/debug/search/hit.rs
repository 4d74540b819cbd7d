//! A moment of the run, and the reasons to stop at it.

use tagfree_emu::Fault;
use tagfree_emu::inspect::Touch;

use crate::debug::view::Kept;

/// How far a step has got.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Phase {
    Start,
    /// Before the micro-instruction with this serial number.
    Microcode(u64),
    /// The instruction is known to fault. The machine is as it was at the start.
    Fault,
    /// The run is over.
    End,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Moment {
    pub step: u64,
    pub phase: Phase,
}

impl Moment {
    pub fn before(step: u64) -> Self {
        Self { step, phase: Phase::Start }
    }
}

/// What a watchpoint saw.
pub struct Access {
    pub touch: Touch,
    pub pc: u32,
    pub old: Option<Kept>,
    pub new: Option<Kept>,
}

/// The numbers are those of points.
pub enum Reason {
    Goal,
    Breakpoint(u32),
    Access(u32, Access),
    Fault(u32, Fault),
    Collected(u32),
    BadCondition(u32, anyhow::Error),
    Interrupted,
    /// There is nothing before this.
    Beginning,
}

/// A moment at which to stop. In microcode and at the end of the run, the machine itself tells why.
pub struct Hit {
    pub moment: Moment,
    pub core: usize,
    pub reasons: Vec<Reason>,
}

impl Hit {
    pub fn is_only_goal(&self) -> bool {
        matches!(self.reasons[..], [Reason::Goal])
    }
}

/// Adds a hit to some that are in order, joining it with one of the same moment.
pub(super) fn merge(hits: &mut Vec<Hit>, hit: Option<Hit>) {
    let Some(hit) = hit else { return };
    match hits.binary_search_by_key(&hit.moment, |hit| hit.moment) {
        Ok(position) => hits[position].reasons.extend(hit.reasons),
        Err(position) => hits.insert(position, hit),
    }
}
