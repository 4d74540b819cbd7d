//! The path of a sampled instruction, from its countdown to its messages.

use tagfree_isa::rpa::Group;

use super::table::rearm;
use super::{GUEST, Message, Observation, Rpa};
use crate::observers::timing::{QueryWork, Timing};
use crate::state::State;
use crate::state::memory::Memory;

impl Rpa {
    /// If the current core's next instruction is to be sampled, reads its inputs.
    #[inline]
    pub fn observe(&self, state: &State, memory: &Memory) -> Option<Observation> {
        let (core, instruction) = (state.core(), state.next_instruction());
        let attributes = |object| state.collection.attributes(memory, object);
        (self.enabled != 0 && core.is_sampled(instruction))
            .then(|| Observation::before(core, instruction, attributes))
    }

    /// Counts the instruction at `pc`, which has completed outside an engine's own counting. If it was
    /// observed, makes its records, and leaves their messages in the outbox.
    pub fn count_instruction(
        &mut self,
        state: &mut State,
        memory: &mut Memory,
        mut timing: Option<&mut Timing>,
        pc: u32,
        seen: Option<Observation>,
    ) {
        let instruction = state.program.instruction(pc);
        let (number, group) = (state.schedule.current, Group::of(instruction));
        let core = &mut state.cores[number];
        let countdown = core.countdowns[group.index()];
        // `set_pcr` can restart its own countdown, so that this disagrees with what was observed.
        let Some(mut seen) = seen.filter(|_| countdown == 1) else {
            core.countdowns[group.index()] = (countdown - 1).max(1);
            return;
        };
        seen.after(number, core, memory, instruction, timing.as_deref());

        let statistics = self.statistics.get_or_insert_default();
        for (index, table) in self.tables.iter_mut().enumerate() {
            let is_due = table.samplers[number].lag[group.index()] == 0;
            let Some(&entry) = table.entry(number, group).filter(|_| is_due) else { continue };
            let (record, earlier) = (seen.record(&entry), self.outbox.len());
            let instructions = table.query(number, entry.start, &record, |pool| {
                if index == GUEST {
                    state.messages.send(memory, number, pool, &record);
                }
                self.outbox.push(Message { table: index, pool, fields: entry.fields, record });
            });
            statistics.records += 1;
            statistics.query_instructions += u64::from(instructions);
            if let Some(timing) = &mut timing {
                timing.on_record(QueryWork { instructions, messages: (self.outbox.len() - earlier) as u32 });
            }
        }
        statistics.sent += self.outbox.len() as u64;
        statistics.queue_stalls += u64::from(state.messages.stalled_on(number).is_some());

        let countdown = &mut core.countdowns[group.index()];
        *countdown = 0;
        rearm(&mut self.tables, number, group, countdown, |_, lag| lag == 0);
        state.signal_readers();
    }
}
