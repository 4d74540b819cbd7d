//! The basic blocks of a body, and the local variables that are live at the start of each.
//!
//! Only the variables that become values count, and they go by their numbers as such.

use std::ops::Range;

use super::homes::Homes;
use crate::bytecode::{Action, Body, Target};
use crate::index::BitSet;

pub(super) struct Span {
    pub steps: Range<usize>,
    /// Whether control may come from more than one place.
    pub is_join: bool,
    pub live: BitSet,
}

pub(super) struct Liveness {
    spans: Vec<Span>,
    /// The span of each step.
    span_of: Vec<u32>,
    /// The locals that any step stores to. The others are arguments for good.
    pub assigned: BitSet,
    pub homes: Homes,
}

impl Liveness {
    pub fn new(body: &Body) -> Self {
        let (steps, homes) = (&body.steps, Homes::new(body));
        let locals = homes.values;
        let mut entries = vec![0u32; steps.len()];
        for step in steps {
            // A switch may reach a target by several of its tests.
            let ways = if matches!(step.action, Action::Switch(..)) { 2 } else { 1 };
            step.action.targets().for_each(|target| entries[target as usize] += ways);
        }
        body.catches.iter().flatten().for_each(|catch| entries[catch.handler as usize] += 2);
        let mut liveness =
            Self { spans: Vec::new(), span_of: Vec::new(), assigned: BitSet::new(locals), homes };
        for (position, step) in steps.iter().enumerate() {
            let before = position.checked_sub(1).map(|before| &steps[before]);
            let falls_in = before.is_none_or(|before| before.action.falls_through());
            let continues = before.is_some_and(|before| {
                before.catches == step.catches && !matches!(before.action, Action::If(..))
            });
            match liveness.spans.last_mut() {
                Some(span) if falls_in && continues && entries[position] == 0 => span.steps.end += 1,
                _ => liveness.spans.push(Span {
                    steps: position..position + 1,
                    is_join: entries[position] + u32::from(falls_in) > 1,
                    live: BitSet::new(locals),
                }),
            }
            liveness.span_of.push(liveness.spans.len() as u32 - 1);
            if let Action::Store(slot, _) = step.action
                && let Some(number) = liveness.homes.number(slot)
            {
                liveness.assigned.insert(number);
            }
        }
        while liveness.propagate(body) {}
        liveness
    }

    pub fn span(&self, step: Target) -> &Span {
        &self.spans[self.span_of[step as usize] as usize]
    }

    /// The locals that any handler of a list needs.
    pub fn live_in_handlers(&self, body: &Body, catches: u32) -> BitSet {
        let mut live = BitSet::new(self.homes.values);
        body.catches[catches as usize]
            .iter()
            .for_each(|catch| _ = live.union(&self.span(catch.handler).live));
        live
    }

    fn propagate(&mut self, body: &Body) -> bool {
        let mut grew = false;
        for index in (0..self.spans.len()).rev() {
            let steps = self.spans[index].steps.clone();
            let last = &body.steps[steps.end - 1];
            let mut live = BitSet::new(self.homes.values);
            for next in
                last.action.targets().chain(last.action.falls_through().then_some(steps.end as Target))
            {
                live.union(&self.span(next).live);
            }
            for step in body.steps[steps].iter().rev() {
                match step.action {
                    Action::Load(slot, _) => {
                        self.homes.number(slot).into_iter().for_each(|local| live.insert(local))
                    }
                    Action::Store(slot, _) => {
                        self.homes.number(slot).into_iter().for_each(|local| live.remove(local))
                    }
                    _ => {}
                }
            }
            live.union(&self.live_in_handlers(body, last.catches));
            grew |= self.spans[index].live.union(&live);
        }
        grew
    }
}
