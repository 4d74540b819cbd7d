//! Finds the next or the previous moment at which to stop.
//!
//! Both directions run the machine forwards. Going backwards, it replays ever longer windows before the
//! present, and takes the last stop in the first window that has one.

mod detect;
mod hit;

use std::collections::VecDeque;
use std::ops::{Range, RangeInclusive};
use std::sync::atomic::{AtomicBool, Ordering};

use tagfree_emu::Registers;
use tagfree_emu::inspect::{Quiet, Triggers};

use self::hit::merge;
pub use self::hit::{Access, Hit, Moment, Phase, Reason};
use super::history::History;
use super::points::Points;
use super::program::Program;
use super::view::Variables;
use crate::error::Result;

/// The steps of the first window, and how many times longer each is than the last.
const FIRST_WINDOW: u64 = 1 << 10;
const GROWTH: u64 = 4;

/// The way in which the machine moves along its run.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Direction {
    /// Towards the end.
    Forwards,
    /// Towards the beginning.
    Backwards,
}

pub type PlaceFilter<'g> = Box<dyn Fn(usize, u32, &Registers) -> bool + 'g>;
pub type QuietFinder<'g> = Box<dyn Fn(usize, u32, &Registers) -> Option<Quiet> + 'g>;

/// Where a command wants to get to, if no point stops it first.
#[derive(Default)]
pub struct Goal<'g> {
    pub step: Option<u64>,
    /// Instructions, on any core.
    pub addresses: Vec<u32>,
    /// Picks instructions by core, address and registers.
    pub place: Option<PlaceFilter<'g>>,
    /// Says for how long that will pick none, so that compiled code can run.
    pub quiet: Option<QuietFinder<'g>>,
    /// How many of those to pass.
    pub skip: u64,
    /// Micro-instructions, by serial number.
    pub microcode: Option<RangeInclusive<u64>>,
    pub end_of_collection: bool,
}

pub struct Search<'s, 'a> {
    pub program: &'s Program<'a>,
    pub history: &'s mut History<'a>,
    pub points: &'s Points,
    pub variables: &'s Variables,
    pub cancel: &'s AtomicBool,
    pub direction: Direction,
    pub from: Moment,
    pub goal: &'s Goal<'s>,
}

/// What a replay of some steps has found.
struct Window {
    /// The last hit that does more than count towards the goal.
    last: Option<Hit>,
    /// The steps and cores of those after it that do only that: the last that are to be skipped, and one
    /// more.
    goals: VecDeque<(u64, usize)>,
}

impl Search<'_, '_> {
    /// Leaves the machine at the hit. `includes_start` lets a breakpoint stop it before it has moved.
    pub fn run(mut self, includes_start: bool) -> Result<Hit> {
        let (goal, triggers) = (self.goal, self.triggers());
        let has_goal = !goal.addresses.is_empty() || goal.place.is_some() || goal.microcode.is_some();
        let looks_out = self.points.enabled().next().is_some() || has_goal || goal.end_of_collection;
        let triggers = looks_out.then_some(&triggers);
        let hit = match self.direction {
            Direction::Forwards => self.forwards(triggers, includes_start)?,
            Direction::Backwards => self.backwards(triggers)?,
        };
        match hit.moment.phase {
            Phase::Start | Phase::Fault => self.history.seek(hit.moment.step)?,
            Phase::Microcode(serial) => self.history.seek_microcode(hit.moment.step, serial)?,
            Phase::End => {}
        }
        Ok(hit)
    }

    fn forwards(&mut self, triggers: Option<&Triggers>, includes_start: bool) -> Result<Hit> {
        if self.from.phase != Phase::End {
            self.history.seek(self.from.step)?;
        }
        if let Some(hit) = includes_start.then(|| self.at_boundary()).flatten() {
            return Ok(hit);
        }
        let (mut watched, mut skip) = (self.watched(), self.goal.skip);
        while self.history.end().is_none() {
            let events = match self.cancel.load(Ordering::Relaxed) {
                true => None,
                false => self.history.advance(self.goal.step.unwrap_or(u64::MAX), triggers)?,
            };
            let Some(events) = events else { return Ok(self.here(Reason::Interrupted)) };
            let mut hits = self.hits_of(&events, &mut watched);
            merge(&mut hits, self.at_boundary());
            for hit in hits.into_iter().filter(|hit| hit.moment > self.from) {
                if skip == 0 || !hit.is_only_goal() {
                    return Ok(hit);
                }
                skip -= 1;
            }
        }
        let moment = Moment { step: self.history.machine.steps(), phase: Phase::End };
        Ok(Hit { moment, reasons: Vec::new(), ..self.here(Reason::Goal) })
    }

    fn backwards(&mut self, triggers: Option<&Triggers>) -> Result<Hit> {
        let (floor, mut skip) = (self.goal.step.unwrap_or(0), self.goal.skip);
        let (mut high, mut width) =
            (self.from.step + u64::from(self.from.phase != Phase::Start), FIRST_WINDOW);
        while high > floor && triggers.is_some() {
            // The steps from a checkpoint to the window have to be replayed anyway, so a few are made part of it.
            let low = high.saturating_sub(width);
            let checkpoint =
                Some(self.history.checkpoint_before(low)).filter(|step| (low - step) / GROWTH <= width);
            let low = checkpoint.unwrap_or(low).max(floor);
            let Some(Window { last, goals }) = self.scan(low..high, triggers, skip)? else {
                self.history.seek(high.min(self.from.step))?;
                return Ok(self.here(Reason::Interrupted));
            };
            if let Some(&(step, core)) = goals.front().filter(|_| goals.len() as u64 > skip) {
                return Ok(Hit { moment: Moment::before(step), core, reasons: vec![Reason::Goal] });
            }
            if let Some(hit) = last {
                return Ok(hit);
            }
            (high, width, skip) = (low, width.saturating_mul(GROWTH), skip - goals.len() as u64);
        }
        self.history.seek(floor)?;
        Ok(self.here(if self.goal.step.is_some() { Reason::Goal } else { Reason::Beginning }))
    }

    /// Replays some steps. `None` if that is cancelled.
    fn scan(&mut self, steps: Range<u64>, triggers: Option<&Triggers>, skip: u64) -> Result<Option<Window>> {
        self.history.seek(steps.start)?;
        let (mut last, mut goals) = (Vec::new(), VecDeque::new());
        let (mut watched, mut hits) = (self.watched(), Vec::from_iter(self.at_boundary()));
        // At a fault the machine already is as it was at the start of the step.
        let same = Some(Moment::before(self.from.step)).filter(|_| self.from.phase >= Phase::Fault);
        loop {
            for hit in hits.into_iter().filter(|hit| hit.moment < self.from && Some(hit.moment) != same) {
                if hit.is_only_goal() && hit.moment.phase == Phase::Start {
                    goals.push_back((hit.moment.step, hit.core));
                    goals.drain(..goals.len().saturating_sub(skip as usize + 1));
                } else {
                    goals.clear();
                    merge(&mut last, Some(hit));
                    last.drain(..last.len() - 1);
                }
            }
            if self.cancel.load(Ordering::Relaxed) {
                return Ok(None);
            }
            if self.history.machine.steps() >= steps.end || self.history.end().is_some() {
                return Ok(Some(Window { last: last.pop(), goals }));
            }
            let events = self.history.advance(steps.end, triggers)?.unwrap_or_default();
            hits = self.hits_of(&events, &mut watched);
            if self.history.machine.steps() < steps.end {
                merge(&mut hits, self.at_boundary());
            }
        }
    }
}
