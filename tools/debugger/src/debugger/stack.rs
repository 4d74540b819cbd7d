//! Lists and selects cores and their frames.

use super::Debugger;
use crate::error::{Error, Result};
use crate::frames::Frame;

/// The calls under way on a core.
pub struct Backtrace<'a> {
    /// The innermost ones, innermost first.
    pub frames: Vec<Frame<'a>>,
    /// The number of those beyond the limit.
    pub more: usize,
}

/// What a core is doing.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Activity {
    /// Nothing has started it.
    NotStarted,
    /// It waits for room in the queues of this pool.
    Stalled(u8),
    /// It waits for an interrupt.
    Waiting,
    /// It takes the next step.
    Running,
    /// It waits for its turn.
    Ready,
}

impl<'a> Debugger<'a> {
    /// At most `limit` frames of the selected core.
    pub fn backtrace(&self, limit: usize) -> Result<Backtrace<'a>> {
        let view = self.view();
        view.selected_frame()?;
        let mut all = view.frames();
        let mut frames: Vec<_> = all.by_ref().take(limit).collect();
        let more = all.count();
        // As in a stack trace, the runtime's frames outside `main` are left out.
        if let Some(last) = frames.iter().rposition(|frame| frame.level.class.is_some()).filter(|_| more == 0)
        {
            frames.truncate(last + 1);
        }
        Ok(Backtrace { frames, more })
    }

    /// Selects a frame of the selected core, from 0 for the innermost.
    pub fn select_frame(&mut self, number: usize) -> Result<()> {
        let outermost = self.view().frames().take(number.saturating_add(1)).count().saturating_sub(1);
        if number > outermost {
            return Err(Error::NoSuchFrame { outermost });
        }
        self.frame = number;
        Ok(())
    }

    /// Selects a core, and its innermost frame.
    pub fn select_core(&mut self, core: usize) -> Result<()> {
        let cores = self.machine().cores();
        if core >= cores {
            return Err(Error::NoSuchCore { core, cores });
        }
        (self.core, self.frame) = (core, 0);
        Ok(())
    }

    /// What each core is doing, in the order of their numbers.
    pub fn activities(&self) -> Vec<Activity> {
        let machine = self.machine();
        let activity = |core| match (machine.core(core), machine.machine().stalled_on(core)) {
            (state, _) if !state.started => Activity::NotStarted,
            (_, Some(pool)) => Activity::Stalled(pool),
            (state, _) if state.waiting => Activity::Waiting,
            _ if core == machine.machine().current_core() => Activity::Running,
            _ => Activity::Ready,
        };
        (0..machine.cores()).map(activity).collect()
    }
}
