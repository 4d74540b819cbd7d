//! Stopping a run before some instructions, without a debugger.

use std::collections::BTreeSet;
use std::sync::Arc;

use super::{Host, Machine, Supervision};
use crate::engines::bus::{Bus, Tap, Tapped};
use crate::engines::interpreter::Tier;
use crate::engines::jit::{Checks, Clearance, Guards, Mark};
use crate::engines::watcher::Watcher;
use crate::state::core::Core;
use crate::stop::Stop;

#[derive(Clone)]
pub(crate) struct Breakpoints {
    checks: Arc<Checks>,
    /// The step before which the machine last stopped for one.
    reported: Option<u64>,
}

impl Machine {
    /// From now on [`Machine::run`] ends with [`Stop::Breakpoint`] whenever one of these instructions is next on the
    /// core whose turn it is, but only once for each step. Any earlier breakpoints are dropped.
    pub fn set_breakpoints(&mut self, addresses: &[u32]) {
        let mut checks = Checks::default();
        checks.marks[Mark::Breakpoint as usize] =
            BTreeSet::from_iter(addresses).into_iter().copied().collect();
        self.breakpoints =
            (!addresses.is_empty()).then(|| Breakpoints { checks: Arc::new(checks), reported: None });
    }

    /// Comes after a turn has begun.
    pub(crate) fn check_breakpoints(&mut self) -> Result<(), Stop> {
        let (Some(breakpoints), state) = (&mut self.breakpoints, &self.run_state.state) else {
            return Ok(());
        };
        let step = state.schedule.steps();
        let is_hit = breakpoints.checks.has(Mark::Breakpoint, state.core().pc);
        if is_hit && breakpoints.reported.replace(step) != Some(step) {
            Err(Stop::Breakpoint)
        } else {
            Ok(())
        }
    }
}

impl Supervision for Breakpoints {
    type End = Stop;

    fn next_budget(&mut self, machine: &mut Machine) -> Result<u64, Stop> {
        let budget = machine.begin_turn()?;
        machine.check_breakpoints().map(|()| budget)
    }

    fn interpret(
        &mut self,
        machine: &mut Machine,
        host: &mut dyn Host,
        budget: u64,
        tier: &mut impl Tier,
    ) -> Result<(), Stop> {
        machine.take_turn(host, self, budget, tier)
    }

    fn checks(&self) -> Option<&Arc<Checks>> {
        Some(&self.checks)
    }

    fn clearance(&mut self, machine: &Machine) -> Clearance {
        if self.checks.has(Mark::Breakpoint, machine.pc()) {
            return Clearance::Interpreted(1);
        }
        let mut guards = Guards::default();
        guards.armed[Mark::Breakpoint as usize] = true;
        Clearance::Compiled(guards)
    }
}

impl Watcher for Breakpoints {
    #[inline(always)]
    fn around<B: Bus>(&mut self, bus: B) -> impl Bus {
        Tapped { tap: self, bus }
    }
}

impl Tap for Breakpoints {
    #[inline(always)]
    fn after(&mut self, core: &Core) -> bool {
        self.checks.has(Mark::Breakpoint, core.pc)
    }
}
