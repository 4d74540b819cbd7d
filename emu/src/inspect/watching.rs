//! Runs a machine up to a step or a trigger, as compiled code wherever that can look out for the triggers.

use std::ops::Range;
use std::sync::Arc;

use tagfree_isa::layout::Region;

use super::probe::{Floor, Probe};
use super::{Triggers, Watch};
use crate::config::Engine;
use crate::engines::interpreter::Tier;
use crate::engines::jit::{AccessKind, Checks, Clearance, Guards, Mark, WATCHED_RANGES, Watches};
use crate::engines::watcher::Unwatched;
use crate::machine::{Host, Machine, Supervision};
use crate::state::State;
use crate::state::core::STACK;
use crate::stop::Stop;

/// A promise is asked for only after so many steps, since most searches are over sooner than it would pay. An
/// eager JIT does not wait.
const STEPS_BEFORE_PROMISE: u64 = 4000;

/// Why the machine does not go on.
pub(super) enum End {
    /// It has got as far as was asked.
    Pause,
    Stop(Stop),
}

impl From<Stop> for End {
    fn from(stop: Stop) -> Self {
        Self::Stop(stop)
    }
}

pub(super) struct Watching<'a, 'c> {
    /// The steps to take.
    pub steps: Range<u64>,
    /// Without one, the machine looks out for nothing.
    pub probe: Option<Probe<'a>>,
    /// These outlast one run, and so does the code that is compiled for them.
    pub checks: &'c mut Arc<Checks>,
}

/// Does whatever is due before the next step, which does no harm if it has been done. Gives the number of
/// instructions that can then run undisturbed.
pub(super) fn prepare_step(machine: &mut Machine) -> Result<u64, End> {
    let State { lineage, heap, schedule, collection, .. } = &mut machine.run_state.state;
    if let Some(lineage) = lineage.as_mut().filter(|_| heap.is_software()) {
        lineage.count_software_collections(heap.totals.collections);
    }
    schedule.limit = u64::MAX;
    if collection.is_paused() {
        return Err(End::Pause);
    }
    let budget = machine.begin_turn()?;
    machine.check_breakpoints()?;
    Ok(budget)
}

/// Makes the checks those that some triggers need. They stay the same value if nothing changes.
pub(super) fn adapt(checks: &mut Arc<Checks>, triggers: &Triggers, state: &State) {
    let mut watches = Watches::default();
    for (_, cell, counts_reads) in triggers.watches.iter().filter_map(|watch| watch.cell()) {
        let on_stack = (Region::of(cell.object) != Region::Static).then_some(false);
        // A forged pointer can make a pointer of any word, and data too.
        let is_pointer = (!state.program.survey().may_write_anywhere).then_some(cell.is_pointer);
        for writes in [true, !counts_reads] {
            watches.add(AccessKind { writes, on_stack, is_pointer });
        }
        watches.ranges = WATCHED_RANGES.min(watches.ranges + 1);
    }
    if checks.watches != watches {
        Arc::make_mut(checks).watches = watches;
    }
    set_marks(checks, Mark::Breakpoint, &triggers.breakpoints);
    if triggers.quiet.is_none() {
        set_marks(checks, Mark::Exception, &Arc::default());
    }
}

fn set_marks(checks: &mut Arc<Checks>, mark: Mark, addresses: &Arc<[u32]>) {
    if checks.marks[mark as usize] != *addresses {
        Arc::make_mut(checks).marks[mark as usize] = Arc::clone(addresses);
    }
}

impl Supervision for &mut Watching<'_, '_> {
    type End = End;

    fn next_budget(&mut self, machine: &mut Machine) -> Result<u64, End> {
        let (budget, state) = (prepare_step(machine)?, machine.state());
        let step = state.schedule.steps();
        let is_set_off = |probe: &Probe| {
            probe.events.any() || probe.triggers.stop_at(state.schedule.current, state.core())
        };
        if step >= self.steps.end || step > self.steps.start && self.probe.as_ref().is_some_and(is_set_off) {
            return Err(End::Pause);
        }
        Ok(budget.min(self.steps.end - step))
    }

    fn interpret(
        &mut self,
        machine: &mut Machine,
        host: &mut dyn Host,
        budget: u64,
        tier: &mut impl Tier,
    ) -> Result<(), End> {
        let outcome = match &mut self.probe {
            Some(probe) => probe.turn(machine, host, machine.state().schedule.steps(), budget, tier),
            None => machine.take_turn(host, &mut Unwatched, budget, tier),
        };
        if machine.state().collection.is_paused() { Err(End::Pause) } else { Ok(outcome?) }
    }

    fn checks(&self) -> Option<&Arc<Checks>> {
        Some(self.checks)
    }

    fn clearance(&mut self, machine: &Machine) -> Clearance {
        let (Some(probe), state) = (&mut self.probe, machine.state()) else {
            return Clearance::Compiled(Guards::default());
        };
        let (triggers, taken) = (probe.triggers, state.schedule.steps() - self.steps.start);
        // Compiled code lets the coprocessor run without the probe.
        let follows_cycle = !triggers.watches.is_empty() || triggers.collections || triggers.micro.is_some();
        if follows_cycle && state.collection.coprocessor.is_some()
            || triggers.watches.iter().any(|watch| matches!(watch, Watch::Register(..)))
        {
            return Clearance::Interpreted(u64::MAX);
        }
        if taken == 0 {
            return Clearance::Interpreted(1);
        }
        let mut guards = watch_guards(probe, state);
        guards.armed[Mark::Breakpoint as usize] = true;
        if triggers.places.is_some() {
            let core = state.core();
            if let Some(floor) = probe.floor.filter(|floor| floor.holds_for(core)) {
                return Clearance::Compiled(Guards { floor: floor.dsix, ..guards });
            }
            let patience = if machine.engine() == Engine::EagerJit { 1 } else { STEPS_BEFORE_PROMISE };
            let quiet = triggers.quiet.filter(|_| taken >= patience);
            let Some(quiet) = quiet.and_then(|quiet| quiet(state.schedule.current, core.pc, &core.registers))
            else {
                return Clearance::Interpreted(patience);
            };
            guards.floor = quiet.floor;
            guards.armed[Mark::Exception as usize] = quiet.exceptions.is_some();
            probe.floor = quiet
                .exceptions
                .is_none()
                .then_some(Floor { stack: core.registers.pointers[STACK], dsix: quiet.floor });
            if let Some(exceptions) = &quiet.exceptions {
                set_marks(self.checks, Mark::Exception, exceptions);
            }
        }
        Clearance::Compiled(guards)
    }
}

/// The guards for the watched cells, where their objects are now.
fn watch_guards(probe: &mut Probe, state: &State) -> Guards {
    probe.find_targets(state);
    let mut guards = Guards::default();
    for (position, target) in probe.targets.iter().enumerate() {
        let object = u64::from(target.object);
        guards.watched[position.min(WATCHED_RANGES - 1)]
            .cover(object + target.offsets.start..object + target.offsets.end);
        guards.watched_objects.cover(object..object + 1);
        if target.object < state.core().window.top {
            guards.window_floor = guards.window_floor.max(target.object + 1);
        }
    }
    guards
}
