//! The run as a line of steps, along which the machine can be put anywhere.
//!
//! The machine is deterministic, so a step is reached by restoring an earlier checkpoint and running on. What
//! came from outside is recorded, and is put in again at the same steps: the host's replies, and the user's
//! changes.

mod checkpoints;
mod files;
mod journal;

use std::time::{Duration, Instant};

use tagfree_emu::Stop;
use tagfree_emu::inspect::{Edit, Events, Inspector, Triggers};

use self::checkpoints::Checkpoints;
use self::journal::{Abandoned, Journal};
use crate::error::{Error, Result};
use crate::{Setup, trace};

/// One stretch of running should take about so long, so that cancelling takes effect soon.
const STRETCH: Duration = Duration::from_millis(40);
const SHORTEST_STRETCH: u64 = 4096;
/// A long replay leaves a checkpoint so many steps before its end, because the user tends to go on backwards.
const CHECKPOINT_LEAD: u64 = 100_000;

pub struct History<'a> {
    pub machine: Inspector<'a>,
    journal: Journal<'a>,
    checkpoints: Checkpoints,
    /// The user's changes with their steps, and how many of them the machine has had.
    edits: Vec<(u64, Edit)>,
    applied: usize,
    /// The steps from here on have never been taken.
    frontier: u64,
    /// The steps of the next stretch.
    pace: u64,
    max_instructions: u64,
    on_step: Option<&'a dyn Fn(&trace::Step)>,
}

impl<'a> History<'a> {
    pub fn new(machine: Inspector<'a>, setup: Setup<'a>) -> Self {
        let mut history = Self {
            machine,
            journal: Journal::new(setup.host, setup.journal),
            checkpoints: Checkpoints::default(),
            edits: Vec::new(),
            applied: 0,
            frontier: 0,
            pace: SHORTEST_STRETCH,
            max_instructions: setup.max_instructions.unwrap_or(u64::MAX),
            on_step: setup.on_step,
        };
        history.save();
        history
    }

    /// Why the machine can go no further from where it is.
    pub fn end(&self) -> Option<Stop> {
        let at_limit = self.machine.instructions() >= self.max_instructions;
        self.machine.end().cloned().or(at_limit.then_some(Stop::Limit))
    }

    pub fn frontier(&self) -> u64 {
        self.frontier
    }

    /// The step of the last checkpoint that is not after one.
    pub fn checkpoint_before(&self, step: u64) -> u64 {
        self.checkpoints.before(step).step
    }

    /// The number of checkpoints, and their bytes.
    pub fn footprint(&self) -> (usize, usize) {
        self.checkpoints.footprint()
    }

    /// Runs for one stretch, but no further than step `until` or a trigger. Gives `None` if the user broke
    /// into a system call, which is then still to be made.
    pub fn advance(&mut self, until: u64, triggers: Option<&Triggers>) -> Result<Option<Events>> {
        let (from, started) = (self.machine.steps(), Instant::now());
        let is_new = from >= self.frontier;
        let allowed = self.pace.min(self.max_instructions.saturating_sub(self.machine.instructions()));
        let next_edit = self.edits.get(self.applied).map(|&(step, _)| step);
        let stops = next_edit.into_iter().chain((!is_new).then_some(self.frontier));
        let until = stops.fold(until.min(from + allowed), u64::min);

        self.journal.is_new = is_new;
        let (machine, host) = (&mut self.machine, &mut self.journal);
        let events = match (self.on_step.filter(|_| is_new), triggers) {
            (Some(on_step), _) => {
                let (events, step) = trace::step(machine, host, triggers.unwrap_or(&Triggers::default()));
                on_step(&step);
                events
            }
            (None, Some(triggers)) => machine.watch(host, until, triggers),
            (None, None) => {
                machine.run(host, until);
                Events::default()
            }
        };
        if let Some(abandoned) = self.journal.take_abandoned() {
            self.frontier = self.machine.steps() - 1;
            self.seek(self.frontier)?;
            return match abandoned {
                Abandoned::Cancelled => Ok(None),
                Abandoned::Failed(cause) => Err(Error::Journal(cause)),
            };
        }
        self.frontier = self.frontier.max(self.machine.steps());
        self.apply_edits();

        let took = started.elapsed();
        if took > 2 * STRETCH {
            self.pace = (self.pace / 4).max(SHORTEST_STRETCH);
        } else if took < STRETCH && self.machine.steps() - from == self.pace {
            self.pace *= 2;
        }
        self.journal.host.on_progress(self.machine.steps());
        if self.checkpoints.is_due_after(took) {
            self.save();
        }
        Ok(Some(events))
    }

    /// Puts the machine before a step that it has reached already.
    pub fn seek(&mut self, step: u64) -> Result<()> {
        let saved = self.checkpoints.before(step);
        if !self.machine.is_between_steps() || !(saved.step..=step).contains(&self.machine.steps()) {
            self.machine.restore(&saved.machine);
            (self.journal.cursor, self.applied) = (saved.cursor, saved.edits);
            self.apply_edits();
        }
        if step - self.machine.steps() > 4 * CHECKPOINT_LEAD {
            self.replay_to(step - CHECKPOINT_LEAD)?;
            self.save();
        }
        self.replay_to(step)
    }

    /// Stops the machine in the middle of a step that it has taken before, at a micro-instruction.
    pub fn seek_microcode(&mut self, step: u64, serial: u64) -> Result<()> {
        self.seek(step)?;
        if self.checkpoints.before(step).step < step {
            self.save();
        }
        self.journal.is_new = false;
        self.machine.pause(&mut self.journal, serial);
        Ok(())
    }

    /// Changes the machine. What had come after this step is no longer its future.
    pub fn edit(&mut self, edit: Edit) -> Result<()> {
        self.machine.edit(edit)?;
        self.frontier = self.machine.steps();
        self.checkpoints.forget_after(self.frontier);
        self.edits.truncate(self.applied);
        self.edits.push((self.frontier, edit));
        self.applied += 1;
        Ok(())
    }

    /// Begins a new run, which has its own input and output.
    pub fn restart(&mut self) -> Result<()> {
        self.journal.restart().map_err(Error::Restart)?;
        self.edits.clear();
        self.checkpoints.forget_after(0);
        self.machine.restore(&self.checkpoints.before(0).machine);
        (self.applied, self.frontier) = (0, 0);
        Ok(())
    }

    /// Whether the machine is still as it was loaded, and has never been otherwise.
    pub fn is_unused(&self) -> bool {
        self.frontier == 0 && self.machine.is_between_steps()
    }

    fn replay_to(&mut self, step: u64) -> Result<()> {
        while self.machine.steps() < step && self.end().is_none() && self.advance(step, None)?.is_some() {}
        Ok(())
    }

    fn apply_edits(&mut self) {
        while let Some(&(_, edit)) =
            self.edits.get(self.applied).filter(|edit| edit.0 <= self.machine.steps())
        {
            let _succeeded_in_this_same_state = self.machine.edit(edit);
            self.applied += 1;
        }
    }

    fn save(&mut self) {
        self.checkpoints.save(&self.machine, self.journal.cursor, self.applied);
    }
}
