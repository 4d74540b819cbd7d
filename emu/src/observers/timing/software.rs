//! What a software collector costs: its cores' time in collector mode, and the pauses that this makes.

use std::collections::BTreeMap;

use tagfree_isa::collector::{Entry, Event, Interrupted, Phase};

use super::{CoreTiming, Cycles, Pause, PhaseStatistics, Timing};
use crate::state::collector_mode::Report;
use crate::state::core::Core;

/// A core's stay in collector mode.
#[derive(Clone, Copy, Debug)]
pub(super) struct CollectorVisit {
    began: Cycles,
    /// The core's idle cycles when it began.
    idle: Cycles,
    has_starved: bool,
    /// None if the core had nothing else to do.
    entry: Option<Entry>,
}

#[derive(Clone, Debug, Default)]
pub(super) struct SoftwareCosts {
    /// When the collection began, if one is under way, and the length of the earlier ones.
    pub began: Option<Cycles>,
    earlier: Cycles,
    /// When each phase that is under way began, and the figures of those that have ended.
    entered: BTreeMap<Phase, Cycles>,
    pub phases: BTreeMap<&'static str, PhaseStatistics>,
    /// The cycles of work in the visits that are over.
    work: Cycles,
    pub barriers: Cycles,
}

impl CoreTiming {
    fn work_in(&self, visit: CollectorVisit) -> Cycles {
        (self.now - visit.began) - (self.idle - visit.idle)
    }
}

impl Timing {
    /// Notes whether the current core has entered or left collector mode since the last call.
    #[inline]
    pub(super) fn note_collector_mode(&mut self, state: &Core) {
        self.core().alloc_zeroed = state.collector.alloc_zeroed;
        if self.core().visit.is_some() != state.collector.stay.is_some() {
            self.change_collector_mode(state);
        }
    }

    fn change_collector_mode(&mut self, state: &Core) {
        let (core, costs) = (&mut self.cores.current, &mut self.software);
        match (core.visit, state.collector.stay) {
            (None, Some(stay)) => {
                let entry = Some(stay.entry).filter(|_| stay.interrupted != Interrupted::Waiting);
                core.visit =
                    Some(CollectorVisit { began: core.now, idle: core.idle, has_starved: false, entry });
            }
            (Some(visit), None) => {
                core.visit = None;
                costs.work += core.work_in(visit);
                let cause = match visit.entry {
                    None | Some(Entry::Start | Entry::Serve | Entry::HeapSize) => return,
                    Some(Entry::Allocate) if !visit.has_starved => Pause::Refill,
                    Some(Entry::Allocate) => Pause::Starvation,
                    Some(Entry::Flush | Entry::Stack) => Pause::Flush,
                    Some(Entry::Collect) => Pause::Requested,
                    // Another core, or the stress test, has stopped this one.
                    Some(_) => Pause::Roots,
                };
                let pause = visit.began..core.now;
                self.log_pause(self.cores.number(), cause, pause);
            }
            _ => {}
        }
    }

    /// The current core has reported an event.
    pub fn on_report(&mut self, Report { event, operands: [phase, items] }: Report) {
        let (now, costs) = (self.now(), &mut self.software);
        match event {
            Event::Begin => costs.began = Some(now),
            Event::End => {
                self.timeline.add_collection(costs.began, now);
                costs.earlier += costs.began.take().map_or(0, |began| now.saturating_sub(began));
            }
            Event::Starved => self.core().visit.iter_mut().for_each(|visit| visit.has_starved = true),
            Event::Enter => costs.entered.extend(Phase::from_number(phase).map(|phase| (phase, now))),
            Event::Leave => {
                let entered = Phase::from_number(phase).and_then(|phase| costs.entered.remove_entry(&phase));
                if let Some((phase, began)) = entered {
                    let (figures, cycles) =
                        (costs.phases.entry(phase.name()).or_default(), now.saturating_sub(began));
                    figures.count += 1;
                    figures.cycles += cycles;
                    figures.max_cycles = figures.max_cycles.max(cycles);
                    figures.items += u64::from(items);
                    self.timeline.add(super::Track::Collector, phase.name(), began.min(now)..now);
                }
            }
            _ => {}
        }
    }

    /// The cycles in which a software collection was under way.
    pub(super) fn software_active(&self) -> Cycles {
        self.software.earlier + self.software.began.map_or(0, |began| self.elapsed() - began)
    }

    /// The cycles that cores have worked in collector mode.
    pub(super) fn software_work(&self) -> Cycles {
        let open = self.cores.iter().filter_map(|core| Some(core.work_in(core.visit?)));
        self.software.work + open.sum::<Cycles>()
    }
}
