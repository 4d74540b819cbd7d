//! Finds the next or the previous moment at which to stop.
//!
//! Both directions run the machine forwards. Going backwards, it replays ever longer windows before the
//! present, and takes the last stop in the first window that has one.

use std::collections::VecDeque;
use std::ops::RangeInclusive;
use std::sync::Arc;

use anyhow::Result;
use tagfree_emu::inspect::{Collector, Events, MicroFilter, Touch, Triggers};
use tagfree_emu::{Fault, Registers};

use super::console::Streams;
use super::history::History;
use super::points::{Point, Points, Subject, Trigger};
use super::program::Program;
use super::view::{Kept, Variables, View};

const FIRST_WINDOW: u64 = 1 << 10;
const LONGEST_WINDOW: u64 = 1 << 23;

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

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Direction {
    Forwards,
    Backwards,
}

pub type PlaceFilter<'g> = Box<dyn Fn(usize, u32, &Registers) -> bool + 'g>;

/// Where a command wants to get to, if no point stops it first.
#[derive(Default)]
pub struct Goal<'g> {
    pub step: Option<u64>,
    /// Picks instructions by core, address and registers.
    pub place: Option<PlaceFilter<'g>>,
    /// How many of those to pass.
    pub skip: u64,
    /// Micro-instructions, by serial number.
    pub microcode: Option<RangeInclusive<u64>>,
    pub end_of_collection: bool,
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

pub struct Search<'s, 'a> {
    pub program: &'s Program<'a>,
    pub history: &'s mut History<'a>,
    pub points: &'s Points,
    pub variables: &'s Variables,
    pub streams: &'s Streams,
    pub direction: Direction,
    pub from: Moment,
    pub goal: &'s Goal<'s>,
}

/// A watchpoint during a search, with the value last seen.
struct Watched<'s> {
    number: u32,
    point: &'s Point,
    subject: Subject,
    value: Option<Kept>,
}

impl<'s, 'a> Search<'s, 'a> {
    /// Leaves the machine at the hit. `includes_start` lets a breakpoint stop it before it has moved.
    pub fn run(mut self, includes_start: bool) -> Result<Hit> {
        let (goal, marks) = (self.goal, Marks::new(self.points));
        let places = |core, pc, registers: &Registers| {
            marks.contains(pc) || goal.place.as_ref().is_some_and(|place| place(core, pc, registers))
        };
        let mut triggers = Triggers::default();
        triggers.places = (!marks.0.is_empty() || goal.place.is_some()).then_some(&places as _);
        triggers.watches = self.watched().iter().map(|watched| watched.subject.watch()).collect();
        triggers.micro = self.micro_filter();
        let any = |is_wanted: fn(&Trigger) -> bool| {
            self.points.enabled().any(|(_, point)| is_wanted(&point.trigger))
        };
        triggers.faults = any(|trigger| matches!(trigger, Trigger::Fault(_) | Trigger::Throw(_)));
        triggers.collections =
            goal.end_of_collection || any(|trigger| matches!(trigger, Trigger::Collection { end: true, .. }));
        // With nothing to look out for, the JIT can run.
        let is_blind =
            self.points.enabled().next().is_none() && goal.place.is_none() && goal.microcode.is_none();
        let triggers = (!is_blind || goal.end_of_collection).then_some(&triggers);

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
            let events = match self.streams.is_interrupted() {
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
            let low = high.saturating_sub(width).max(floor);
            let Some((last, goals)) = self.scan(low..high, triggers, skip)? else {
                self.history.seek(high.min(self.from.step))?;
                return Ok(self.here(Reason::Interrupted));
            };
            if let Some(&(step, core)) = goals.front().filter(|_| goals.len() as u64 > skip) {
                return Ok(Hit { moment: Moment::before(step), core, reasons: vec![Reason::Goal] });
            }
            if let Some(hit) = last {
                return Ok(hit);
            }
            (high, width, skip) = (low, (width * 4).min(LONGEST_WINDOW), skip - goals.len() as u64);
        }
        self.history.seek(floor)?;
        Ok(self.here(if self.goal.step.is_some() { Reason::Goal } else { Reason::Beginning }))
    }

    /// Replays some steps. Gives the last hit among them that does more than count towards the goal, and the
    /// steps and cores of the last `skip + 1` after it that do only that. `None` on Ctrl-C.
    #[expect(clippy::type_complexity)]
    fn scan(
        &mut self,
        steps: std::ops::Range<u64>,
        triggers: Option<&Triggers>,
        skip: u64,
    ) -> Result<Option<(Option<Hit>, VecDeque<(u64, usize)>)>> {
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
            if self.streams.is_interrupted() {
                return Ok(None);
            }
            if self.history.machine.steps() >= steps.end || self.history.end().is_some() {
                return Ok(Some((last.pop(), goals)));
            }
            let events = self.history.advance(steps.end, triggers)?.unwrap_or_default();
            hits = self.hits_of(&events, &mut watched);
            if self.history.machine.steps() < steps.end {
                merge(&mut hits, self.at_boundary());
            }
        }
    }

    fn view(&self, core: usize) -> View<'_, 'a> {
        View::new(self.program, &self.history.machine, self.variables, core)
    }

    fn here(&self, reason: Reason) -> Hit {
        let machine = &self.history.machine;
        Hit {
            moment: Moment::before(machine.steps()),
            core: machine.machine().current_core(),
            reasons: vec![reason],
        }
    }

    fn watched(&self) -> Vec<Watched<'s>> {
        let watched = |(number, point): (u32, &'s Point)| {
            let Trigger::Access { subject, .. } = point.trigger else { return None };
            Some(Watched { number, point, subject, value: subject.value(&self.view(0)) })
        };
        self.points.enabled().filter_map(watched).collect()
    }

    fn micro_filter(&self) -> Option<MicroFilter> {
        let points = self.points.enabled().map(|(_, point)| point).filter(|point| point.is_in_microcode());
        let (points, goal): (Vec<_>, _) = (points.cloned().collect(), self.goal.microcode.clone());
        let allowed = match (self.from.phase, self.direction) {
            (Phase::Microcode(serial), Direction::Forwards) => serial + 1..u64::MAX,
            (Phase::Microcode(serial), Direction::Backwards) => 0..serial,
            _ => 0..u64::MAX,
        };
        let is_needed = !points.is_empty() || goal.is_some();
        let filter = move |collector: &Collector| {
            allowed.contains(&collector.serial)
                && (goal.as_ref().is_some_and(|goal| goal.contains(&collector.serial))
                    || points.iter().any(|point| point.stops_microcode(collector)))
        };
        is_needed.then(|| Arc::new(filter) as _)
    }

    /// `reason`, if the point's condition holds on a core.
    fn provided(&self, number: u32, point: &Point, core: usize, reason: Reason) -> Option<Reason> {
        match point.holds(&self.view(core)) {
            Ok(holds) => holds.then_some(reason),
            Err(error) => Some(Reason::BadCondition(number, error)),
        }
    }

    /// The hit before the next instruction, if there is one.
    fn at_boundary(&self) -> Option<Hit> {
        let (machine, mut hit) = (&self.history.machine, self.here(Reason::Goal));
        let (pc, registers) =
            (machine.is_between_steps().then(|| machine.machine().pc())?, machine.machine().registers());
        let here = self.points.enabled().filter(|(_, point)| point.addresses().binary_search(&pc).is_ok());
        hit.reasons = here
            .filter_map(|(number, point)| self.provided(number, point, hit.core, Reason::Breakpoint(number)))
            .collect();
        if self.goal.step == Some(hit.moment.step)
            || self.goal.place.as_ref().is_some_and(|place| place(hit.core, pc, registers))
        {
            hit.reasons.push(Reason::Goal);
        }
        Some(hit).filter(|hit| !hit.reasons.is_empty())
    }

    /// The hits in and just after the step that has been taken, in order.
    fn hits_of(&self, events: &Events, watched: &mut [Watched]) -> Vec<Hit> {
        let (mut hits, core, is_forwards) = (Vec::new(), events.core, self.direction == Direction::Forwards);
        let (during, after) =
            (|phase| Moment { step: events.step, phase }, Moment::before(self.history.machine.steps()));
        let mut add = |moment, reason: Option<Reason>| {
            merge(&mut hits, reason.map(|reason| Hit { moment, core, reasons: vec![reason] }))
        };

        // Either way the machine stops once it has passed the access.
        for &(position, touch) in
            events.touches.iter().filter(|_| is_forwards || events.step < self.from.step)
        {
            let Watched { number, point, subject, ref mut value } = watched[position];
            let old = std::mem::replace(value, subject.value(&self.view(core)));
            let Trigger::Access { reads, writes, method, .. } = point.trigger else { continue };
            let is_own = method.is_none_or(|own| {
                self.program.classes.method_at(events.pc).is_some_and(|(start, _)| start == own)
            });
            if is_own && if touch == Touch::Read { reads } else { writes } {
                let reason = Reason::Access(number, Access { touch, pc: events.pc, old, new: value.clone() });
                add(
                    if is_forwards { after } else { during(Phase::Start) },
                    self.provided(number, point, core, reason),
                );
            }
        }
        if let Some(serials) = &events.micro {
            add(
                during(Phase::Microcode(*if is_forwards { serials.start() } else { serials.end() })),
                Some(Reason::Goal),
            );
        }
        for (number, point) in self.points.enabled() {
            if let Some(fault) = events.fault.filter(|fault| point.catches(fault.cause)) {
                add(during(Phase::Fault), self.provided(number, point, core, Reason::Fault(number, fault)));
            }
            if events.collected && matches!(point.trigger, Trigger::Collection { end: true, .. }) {
                add(after, Some(Reason::Collected(number)));
            }
        }
        add(after, (events.collected && self.goal.end_of_collection).then_some(Reason::Goal));
        hits
    }
}

/// Adds a hit to some that are in order, joining it with one of the same moment.
fn merge(hits: &mut Vec<Hit>, hit: Option<Hit>) {
    let Some(hit) = hit else { return };
    match hits.binary_search_by_key(&hit.moment, |hit| hit.moment) {
        Ok(position) => hits[position].reasons.extend(hit.reasons),
        Err(position) => hits.insert(position, hit),
    }
}

/// For each word up to the last that has a breakpoint, whether it has one.
struct Marks(Vec<bool>);

impl Marks {
    fn new(points: &Points) -> Self {
        let mut marks = Vec::new();
        for index in
            points.enabled().flat_map(|(_, point)| point.addresses()).map(|&address| Self::index(address))
        {
            marks.resize(marks.len().max(index + 1), false);
            marks[index] = true;
        }
        Self(marks)
    }

    fn index(address: u32) -> usize {
        (address / tagfree_isa::layout::WORD) as usize
    }

    fn contains(&self, address: u32) -> bool {
        self.0.get(Self::index(address)) == Some(&true)
    }
}
