//! The stress test of a software collector: it interrupts for collections, shuffles the cores' turns, and
//! verifies the heap around each stop.

use std::ops::Range;

use tagfree_isa::collector::Event;

use super::Stress;
use crate::observers::verifier::graph::Graph;
use crate::state::State;
use crate::state::collector_mode::Report;
use crate::state::core::Activity;
use crate::state::memory::Memory;
use crate::stop::{Finding, HeapError};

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

impl Stress {
    /// The `detail` of an interrupt for the current core, if a collection is due and that core runs the program.
    pub fn due_interrupt(&mut self, state: &State) -> Option<u32> {
        let runs_program = state.can_run(state.schedule.current)
            && !state.in_collector_mode()
            && !state.core().collector.is_service;
        if !(self.wants_cycle() && runs_program) {
            return None;
        }
        // The collector's report of its end plans the next.
        self.countdown = u64::MAX;
        Some(self.dice.below(1 << 31) as u32)
    }

    /// The core that should run next, if the current one has had its turn.
    pub fn propose_core(&mut self, state: &State) -> Option<usize> {
        let now = state.schedule.instructions;
        if now < self.software.turn_end || state.cores.len() == 1 {
            return None;
        }
        let runnable = || (0..state.cores.len()).filter(|&core| state.can_run(core));
        let chosen = runnable().nth(self.dice.below(runnable().count() as u64) as usize);
        let limit = self.dice.pick(&TURN_LIMITS);
        self.software.turn_end = now + 1 + self.dice.below(limit);
        chosen
    }

    /// The instructions until [`Stress::propose_core`] is due again.
    pub fn rest_of_turn(&self, state: &State) -> u64 {
        match self.software.turn_end.saturating_sub(state.schedule.instructions) {
            0 => u64::MAX,
            left => left,
        }
    }

    /// Checks what a software collector has just said of itself.
    pub fn on_report(
        &mut self,
        report: Report,
        state: &mut State,
        memory: &mut Memory,
    ) -> Result<(), HeapError> {
        let ([start, length], software) = (report.operands.map(u64::from), &mut self.software);
        match (report.event, &mut software.stop) {
            (Event::Begin, _) => software.began = state.schedule.instructions,
            (Event::End, _) => {
                let cost = state.schedule.instructions - software.began + WORD_COST * software.words;
                self.plan_cycle(2 * cost);
            }
            (Event::Stopped, _) => {
                check_stopped(state)?;
                let graph = Graph::copy(state, memory, &[])?;
                (software.words, software.stop) = (graph.size(), Some((graph, Vec::new())));
            }
            (Event::Freed, Some((_, freed))) => freed.push(start..start + length),
            (Event::Freed, None) => {
                _ = Graph::copy(state, memory, std::slice::from_ref(&(start..start + length)))?
            }
            (Event::Resuming, stop) => {
                check_stopped(state)?;
                if let Some((earlier, freed)) = stop.take() {
                    Graph::copy(state, memory, &freed)?.compare(&earlier)?;
                }
            }
            _ => {}
        }
        Ok(())
    }
}

fn check_stopped(state: &State) -> Result<(), HeapError> {
    let running = state.cores.iter().position(|core| {
        core.activity != Activity::Off && core.collector.stay.is_none() && !core.collector.is_service
    });
    running.map_or(Ok(()), |core| Err(Finding::NotStopped(core).into()))
}
