//! Tells the machine what to look out for, and turns what it saw into hits.

use std::collections::BTreeSet;
use std::sync::Arc;

use tagfree_emu::inspect::{Collector, Events, MicroFilter, Touch, Triggers};

use super::hit::{Access, Hit, Moment, Phase, Reason, merge};
use super::{Direction, Search};
use crate::points::{Point, Subject, Trigger};
use crate::view::{SavedValue, View};

/// A watchpoint during a search, with the value last seen.
pub(super) struct Watched<'s> {
    number: u32,
    point: &'s Point,
    subject: Subject,
    value: Option<SavedValue>,
}

impl<'s, 'a> Search<'s, 'a> {
    fn view(&self, core: usize) -> View<'_, 'a> {
        View::new(self.program, &self.history.machine, self.variables, core)
    }

    pub(super) fn here(&self, reason: Reason) -> Hit {
        let machine = &self.history.machine;
        Hit {
            moment: Moment::before(machine.steps()),
            core: machine.machine().current_core(),
            reasons: vec![reason],
        }
    }

    pub(super) fn watched(&self) -> Vec<Watched<'s>> {
        let watched = |(number, point): (u32, &'s Point)| {
            let Trigger::Access { subject, .. } = point.trigger else { return None };
            Some(Watched { number, point, subject, value: subject.value(&self.view(0)) })
        };
        self.points.enabled().filter_map(watched).collect()
    }

    /// What the machine is to look out for.
    pub(super) fn triggers(&self) -> Triggers<'s> {
        let any = |is_wanted: fn(&Trigger) -> bool| {
            self.points.enabled().any(|(_, point)| is_wanted(&point.trigger))
        };
        let mut triggers = Triggers::default();
        let addresses =
            self.points.enabled().flat_map(|(_, point)| point.addresses()).chain(&self.goal.addresses);
        triggers.breakpoints = BTreeSet::from_iter(addresses.copied()).into_iter().collect();
        (triggers.places, triggers.quiet) = (self.goal.place.as_deref(), self.goal.quiet.as_deref());
        triggers.watches = self.points.enabled().filter_map(|(_, point)| point.watch()).collect();
        triggers.micro = self.micro_filter();
        triggers.faults = any(|trigger| matches!(trigger, Trigger::Fault(_) | Trigger::Throw(_)));
        triggers.collections = self.goal.end_of_collection
            || any(|trigger| matches!(trigger, Trigger::Collection { end: true, .. }));
        triggers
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
    fn if_condition_holds(&self, number: u32, point: &Point, core: usize, reason: Reason) -> Option<Reason> {
        match point.holds(&self.view(core)) {
            Ok(holds) => holds.then_some(reason),
            Err(error) => Some(Reason::BadCondition(number, error)),
        }
    }

    /// The hit before the next instruction, if there is one.
    pub(super) fn at_boundary(&self) -> Option<Hit> {
        let (machine, mut hit) = (&self.history.machine, self.here(Reason::Goal));
        let (pc, registers) =
            (machine.is_between_steps().then(|| machine.machine().pc())?, machine.machine().registers());
        let here = self.points.enabled().filter(|(_, point)| point.addresses().binary_search(&pc).is_ok());
        hit.reasons = here
            .filter_map(|(number, point)| {
                self.if_condition_holds(number, point, hit.core, Reason::Breakpoint(number))
            })
            .collect();
        if self.goal.step == Some(hit.moment.step)
            || self.goal.addresses.contains(&pc)
            || self.goal.place.as_ref().is_some_and(|place| place(hit.core, pc, registers))
        {
            hit.reasons.push(Reason::Goal);
        }
        Some(hit).filter(|hit| !hit.reasons.is_empty())
    }

    /// The hits in and just after the step that has been taken, in order.
    pub(super) fn hits_of(&self, events: &Events, watched: &mut [Watched]) -> Vec<Hit> {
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
                    self.if_condition_holds(number, point, core, reason),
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
                add(
                    during(Phase::Fault),
                    self.if_condition_holds(number, point, core, Reason::Fault(number, fault)),
                );
            }
            if events.collected && matches!(point.trigger, Trigger::Collection { end: true, .. }) {
                add(after, Some(Reason::Collected(number)));
            }
        }
        add(after, (events.collected && self.goal.end_of_collection).then_some(Reason::Goal));
        hits
    }
}
