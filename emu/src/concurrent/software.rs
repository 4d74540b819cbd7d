//! The stress test of a software collector: it interrupts for collections, shuffles the cores' turns, and
//! verifies the heap around each stop.

use std::ops::Range;

use tagfree_isa::collector::Event;

use super::graph::Graph;
use super::stress::Stress;
use super::verifier::{Finding, HeapError};
use crate::Machine;
use crate::collector_mode::Report;
use crate::core::Activity;

/// Each turn takes its longest length from these, so that cores sometimes alternate at every instruction.
const TURN_LIMITS: [u64; 4] = [2, 20, 300, 3000];
/// Verifying a word takes the host about as long as interpreting this many instructions.
const WORD_COST: u64 = 4;

#[derive(Clone, Default)]
pub(super) struct SoftwareStress {
    /// The count of instructions at which the current turn ends, and at which the last collection began.
    turn_end: u64,
    began: u64,
    /// During a stop, the graph at its start and what has been freed since.
    stop: Option<(Graph, Vec<Range<u64>>)>,
    /// The size of the last graph.
    words: u64,
}

impl SoftwareStress {
    /// Interrupts the current core, if a collection is due and it runs the program.
    pub fn interrupt(dice: &mut Stress, machine: &mut Machine) {
        if dice.wants_cycle()
            && machine.can_run(machine.schedule.current)
            && !machine.in_collector_mode()
            && !machine.core().collector.is_service
        {
            dice.await_cycle();
            machine.core_mut().collector.stress = Some(dice.below(1 << 31) as u32);
        }
    }

    /// Chooses the next core, unless the cycle model does. Gives the instructions until that is due again.
    pub fn begin_turn(&mut self, dice: &mut Stress, machine: &mut Machine) -> u64 {
        let now = machine.schedule.instructions;
        let runnable = || (0..machine.cores.len()).filter(|&core| machine.can_run(core));
        if now >= self.turn_end && machine.cores.len() > 1 && !machine.timed {
            let chosen = runnable().nth(dice.below(runnable().count() as u64) as usize);
            chosen.into_iter().for_each(|core| machine.give_turn(core));
            let limit = TURN_LIMITS[dice.below(TURN_LIMITS.len() as u64) as usize];
            self.turn_end = now + 1 + dice.below(limit);
        }
        self.turn_end.checked_sub(now).filter(|&left| left > 0).unwrap_or(u64::MAX)
    }

    pub fn hear(
        &mut self,
        report: Report,
        dice: &mut Stress,
        machine: &mut Machine,
    ) -> Result<(), HeapError> {
        let [start, length] = report.operands.map(u64::from);
        match (report.event, &mut self.stop) {
            (Event::Begin, _) => self.began = machine.schedule.instructions,
            (Event::End, _) => {
                dice.plan_cycle(2 * (machine.schedule.instructions - self.began + WORD_COST * self.words));
            }
            (Event::Stopped, _) => {
                check_stopped(machine)?;
                let graph = Graph::copy(machine, &[])?;
                (self.words, self.stop) = (graph.size(), Some((graph, Vec::new())));
            }
            (Event::Freed, Some((_, freed))) => freed.push(start..start + length),
            (Event::Freed, None) => _ = Graph::copy(machine, std::slice::from_ref(&(start..start + length)))?,
            (Event::Resuming, stop) => {
                check_stopped(machine)?;
                if let Some((earlier, freed)) = stop.take() {
                    Graph::copy(machine, &freed)?.compare(&earlier)?;
                }
            }
            _ => {}
        }
        Ok(())
    }
}

fn check_stopped(machine: &Machine) -> Result<(), HeapError> {
    let running = machine.cores.iter().position(|core| {
        core.activity != Activity::Off && core.collector.stay.is_none() && !core.collector.is_service
    });
    running.map_or(Ok(()), |core| Err(Finding::NotStopped(core).into()))
}
