//! When each core ran and was paused, and when the collector worked. It is kept only if it is asked for.

use std::ops::Range;

use super::{Cycles, Timing};

/// A row of a timeline. No two spans of one track and one name overlap.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub enum Track {
    /// Whole collections, and the phases that a software collector reports.
    Collector,
    /// The times at which this core was not idle.
    Core(usize),
    /// The times at which this core was held for the collector, named by their causes.
    Pauses(usize),
}

/// A stretch of a timed run.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Span {
    /// Where it happened.
    pub track: Track,
    /// What happened: `running`, `collection`, or a phase or a pause's cause as the statistics name it.
    pub name: &'static str,
    /// When.
    pub cycles: Range<u64>,
}

#[derive(Clone, Debug, Default)]
pub(super) struct Timeline {
    /// The spans that are over, if they are wanted.
    spans: Option<Vec<Span>>,
    /// When each core last woke.
    woke: Vec<Cycles>,
}

impl Timeline {
    pub fn is_kept(&self) -> bool {
        self.spans.is_some()
    }

    pub fn add(&mut self, track: Track, name: &'static str, cycles: Range<Cycles>) {
        if let Some(spans) = self.spans.as_mut().filter(|_| !cycles.is_empty()) {
            spans.push(Span { track, name, cycles });
        }
    }

    pub fn add_collection(&mut self, began: Option<Cycles>, now: Cycles) {
        self.add(Track::Collector, "collection", began.unwrap_or(now)..now);
    }

    pub fn add_idling(&mut self, core: usize, idle: Range<Cycles>) {
        if let Some(woke) = self.woke.get_mut(core).filter(|_| !idle.is_empty()) {
            let running = std::mem::replace(woke, idle.end)..idle.start;
            self.add(Track::Core(core), "running", running);
        }
    }
}

impl Timing {
    pub fn keep_timeline(&mut self) {
        self.timeline = Timeline { spans: Some(Vec::new()), woke: vec![0; self.cores.len()] };
    }

    pub fn take_finished_spans(&mut self) -> Vec<Span> {
        self.timeline.spans.as_mut().map(std::mem::take).unwrap_or_default()
    }

    /// The spans so far, with those that are under way cut short.
    pub fn spans(&self) -> Vec<Span> {
        if self.is_warming {
            return Vec::new();
        }
        let mut timeline = self.timeline.clone();
        timeline.add_collection(self.coprocessor.began.or(self.software.began), self.elapsed());
        for (number, core) in self.cores.iter().enumerate() {
            timeline.add_idling(number, core.now..Cycles::MAX);
        }
        timeline.spans.unwrap_or_default()
    }
}
