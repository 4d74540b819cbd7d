//! The debugger itself: all that it remembers between two requests. Each kind of request has a file.

mod data;
mod locations;
mod motion;
mod points;
mod stack;

use std::sync::atomic::AtomicBool;

use tagfree_emu::inspect::Inspector;
use tagfree_emu::{Machine, Stop};

pub(crate) use self::locations::unquote;
pub use self::motion::{Motion, StopEvent};
pub use self::stack::{Activity, Backtrace};
use crate::error::{Error, Result};
use crate::history::History;
use crate::host::{GuestHost, JournalFile};
use crate::points::Points;
use crate::program::Program;
use crate::search::{Moment, Phase};
use crate::trace;
use crate::view::{Variables, View};

/// What a debugger is given besides the program and its machine.
pub struct Setup<'a> {
    /// Serves the guest.
    pub host: &'a mut dyn GuestHost,
    /// Keeps the host's replies, so that the run can be replayed.
    pub journal: &'a mut dyn JournalFile,
    /// While this is set, any motion soon stops as interrupted. The debugger never clears it.
    pub cancel: &'a AtomicBool,
    /// The run ends after so many instructions.
    pub max_instructions: Option<u64>,
    /// Is told of each step the first time that it is taken.
    pub on_step: Option<&'a dyn Fn(&trace::Step)>,
}

/// A program's run, which can be stopped, looked at, changed, and moved along in both directions.
pub struct Debugger<'a> {
    program: &'a Program<'a>,
    history: History<'a>,
    cancel: &'a AtomicBool,
    points: Points,
    variables: Variables,
    now: Moment,
    /// The selected core, and the selected frame of its stack.
    core: usize,
    frame: usize,
}

/// How much of the run is known, and what keeping it costs.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct HistorySize {
    /// The steps that have ever been taken.
    pub steps: u64,
    /// The checkpoints that are kept.
    pub checkpoints: usize,
    /// Their bytes.
    pub bytes: usize,
}

impl<'a> Debugger<'a> {
    /// Takes charge of a machine that has the program loaded and has not run yet.
    pub fn new(program: &'a Program<'a>, machine: &'a mut Machine, setup: Setup<'a>) -> Self {
        Self {
            program,
            cancel: setup.cancel,
            history: History::new(Inspector::new(machine), setup),
            points: Points::default(),
            variables: Variables::default(),
            now: Moment::before(0),
            core: 0,
            frame: 0,
        }
    }

    /// The program.
    pub fn program(&self) -> &'a Program<'a> {
        self.program
    }

    /// The machine as it is now.
    pub fn machine(&self) -> &Inspector<'a> {
        &self.history.machine
    }

    /// The machine as seen from the selected frame of the selected core.
    pub fn view(&self) -> View<'_, 'a> {
        let view = View::new(self.program, &self.history.machine, &self.variables, self.core);
        View { frame: self.frame, is_in_microcode: self.is_in_microcode(), ..view }
    }

    /// Where in its run the machine is.
    pub fn now(&self) -> Moment {
        self.now
    }

    /// Whether it is stopped before a micro-instruction of the collector's.
    pub fn is_in_microcode(&self) -> bool {
        matches!(self.now.phase, Phase::Microcode(_))
    }

    /// Why it can go no further forwards, if it is at the end of its run.
    pub fn end(&self) -> Option<Stop> {
        self.history.end()
    }

    /// The flag that cancels a motion.
    pub fn cancel_flag(&self) -> &'a AtomicBool {
        self.cancel
    }

    /// What is kept for going back.
    pub fn history_size(&self) -> HistorySize {
        let (checkpoints, bytes) = self.history.footprint();
        HistorySize { steps: self.history.frontier(), checkpoints, bytes }
    }

    /// Fails under a software collector.
    pub fn require_coprocessor(&self) -> Result<()> {
        if self.machine().knows_heap() { Ok(()) } else { Err(Error::NoCoprocessor) }
    }
}
