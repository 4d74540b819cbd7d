//! The path of a sampled instruction, from its countdown to its messages.

use std::ops::Range;

use tagfree_isa::rpa::Group;

use super::table::{is_always, rearm};
use super::{GUEST, Message, Observation, Passage, Rpa};
use crate::observers::timing::{QueryWork, Timing};
use crate::state::State;
use crate::state::memory::Memory;

/// Which records an instruction is to make.
pub(crate) struct Occasion {
    pub group: Group,
    /// The numbers of the tables to look at.
    pub tables: Range<usize>,
    /// Whether the group's countdown has run out. If not, only the entries that always record do.
    pub is_sample: bool,
}

impl Rpa {
    /// If the current core's next instruction is to be sampled, reads its inputs.
    #[inline(always)]
    pub fn observe(&self, state: &State, memory: &Memory) -> Option<Observation> {
        if self.enabled == 0 {
            return None;
        }
        let (core, instruction) = (state.core(), state.next_instruction());
        let attributes = |object| state.collection.attributes(memory, object);
        core.is_recorded(state.program.group(core.pc))
            .then(|| Observation::before(core, instruction, attributes))
    }

    /// Counts the instruction at `pc`, which has completed outside an engine's own counting. If it was
    /// observed, makes its records, and leaves their messages in the outbox.
    pub fn count_instruction(
        &mut self,
        state: &mut State,
        memory: &mut Memory,
        timing: Option<&mut Timing>,
        pc: u32,
        seen: Option<Observation>,
    ) {
        let instruction = state.program.instruction(pc);
        let (number, group) = (state.schedule.current, state.program.group(pc));
        let core = &mut state.cores[number];
        if let Some(tally) = &mut self.tally {
            tally.add(Passage::between(pc, core.pc), 1);
        }
        let is_sample = core.countdowns[group.index()] == 1;
        // `set_pcr` can restart its own countdown, so that this disagrees with what was observed.
        let seen = seen.filter(|_| core.is_recorded(group));
        if !is_sample && self.sampled != 0 {
            core.countdowns[group.index()] -= 1;
        }
        let Some(mut seen) = seen else { return };
        seen.after(number, core, memory, instruction, timing.as_deref());
        let occasion = Occasion { group, tables: 0..usize::MAX, is_sample };
        self.make_records(state, memory, timing, occasion, &seen);
        if is_sample {
            let countdown = &mut state.cores[number].countdowns[group.index()];
            *countdown = 0;
            rearm(&mut self.tables, number, group, countdown, |_, lag| lag == 0);
        }
    }

    /// Makes the records of an instruction that has completed on the current core, and leaves their messages in the
    /// outbox. Gives whether the schedule must be looked at, because a core has been stalled or signalled.
    #[inline]
    pub fn make_records(
        &mut self,
        state: &mut State,
        memory: &mut Memory,
        mut timing: Option<&mut Timing>,
        Occasion { group, tables, is_sample }: Occasion,
        seen: &Observation,
    ) -> bool {
        let (number, statistics) = (state.schedule.current, self.statistics.get_or_insert_default());
        let was_stalled = state.messages.stalled_on(number).is_some();
        for (index, table) in self.tables.iter_mut().enumerate().take(tables.end).skip(tables.start) {
            let is_due = is_sample && table.samplers[number].lag[group.index()] == 0;
            let Some(&entry) = table.entry(number, group).filter(|entry| is_due || is_always(entry)) else {
                continue;
            };
            let (record, mut messages) = (seen.record(&entry), 0);
            let instructions = table.query(number, entry.start, &record, |pool| {
                if index == GUEST {
                    state.messages.send(memory, number, pool, &record);
                }
                self.outbox.push(Message { table: index, pool, fields: entry.fields, record });
                messages += 1;
            });
            statistics.records += 1;
            statistics.sent += u64::from(messages);
            statistics.query_instructions += u64::from(instructions);
            if let Some(timing) = &mut timing {
                timing.on_record(QueryWork { instructions, messages });
            }
        }
        let has_stalled = !was_stalled && state.messages.stalled_on(number).is_some();
        statistics.queue_stalls += u64::from(has_stalled);
        let is_news = state.signal_readers() | has_stalled;
        if is_news {
            state.note_change_of_readiness();
        }
        is_news
    }
}
