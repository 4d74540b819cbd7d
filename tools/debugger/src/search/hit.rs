//! A moment of the run, and the reasons to stop at it.

use tagfree_emu::Fault;
use tagfree_emu::inspect::Touch;

use crate::Error;
use crate::view::SavedValue;

/// How far a step has got.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Phase {
    /// The instruction has not begun.
    Start,
    /// Before the micro-instruction with this serial number.
    Microcode(u64),
    /// The instruction is known to fault. The machine is as it was at the start.
    Fault,
    /// The run is over.
    End,
}

/// A point in the time of the run.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Moment {
    /// The steps taken before it. A step is an instruction that completes or faults.
    pub step: u64,
    /// How far the next has got.
    pub phase: Phase,
}

impl Moment {
    pub(crate) fn before(step: u64) -> Self {
        Self { step, phase: Phase::Start }
    }
}

/// What a watchpoint saw.
pub struct Access {
    /// The kind of access.
    pub touch: Touch,
    /// The instruction that made it.
    pub pc: u32,
    /// The value before it, if the object existed.
    pub old: Option<SavedValue>,
    /// The value after it.
    pub new: Option<SavedValue>,
}

/// A reason to stop. The numbers are those of points.
pub enum Reason {
    /// The motion has got where it was going.
    Goal,
    /// The next instruction has a breakpoint, or throws.
    Breakpoint(u32),
    /// The next micro-instruction has a breakpoint.
    MicroBreakpoint(u32),
    /// A watched register or word is used.
    Access(u32, Access),
    /// A handler is about to get a fault.
    Fault(u32, Fault),
    /// A collection begins.
    CollectionBegins(u32),
    /// A collection has ended.
    Collected(u32),
    /// A point's condition cannot be evaluated.
    BadCondition(u32, Error),
    /// The motion was cancelled.
    Interrupted,
    /// There is nothing before this.
    Beginning,
}

impl Reason {
    /// The number of the point that it comes from.
    pub fn point(&self) -> Option<u32> {
        match *self {
            Self::Goal | Self::Interrupted | Self::Beginning => None,
            Self::Breakpoint(number)
            | Self::MicroBreakpoint(number)
            | Self::Access(number, _)
            | Self::Fault(number, _)
            | Self::CollectionBegins(number)
            | Self::Collected(number)
            | Self::BadCondition(number, _) => Some(number),
        }
    }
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
