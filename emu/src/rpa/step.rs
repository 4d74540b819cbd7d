//! The path of a sampled instruction, from its countdown to its messages.

use tagfree_isa::Instruction;
use tagfree_isa::rpa::Group;

use super::table::rearm;
use super::{GUEST, Message, Observation};
use crate::Machine;
use crate::bus::Bus;
use crate::core::Core;
use crate::host::Host;
use crate::stop::Stop;

/// What the query engine did with one record.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Work {
    pub instructions: u32,
    pub messages: u32,
}

impl Core {
    /// Counts a completed instruction that was not due. Gives whether the next one is.
    #[inline]
    pub fn count_down(&mut self, completed: &Instruction, next: &Instruction) -> bool {
        self.countdowns[Group::of(completed).index()] -= 1;
        self.countdowns[Group::of(next).index()] == 1
    }
}

impl Machine {
    /// If the current core's next instruction is to be sampled, reads its inputs.
    #[inline]
    pub(crate) fn observe(&self, bus: &impl Bus) -> Option<Observation> {
        let (core, instruction) = (self.core(), self.program.instruction(self.pc()));
        let attributes = |object| bus.peek_attributes(&self.memory, object);
        (self.rpa.enabled != 0 && core.countdowns[Group::of(instruction).index()] == 1)
            .then(|| Observation::before(core, instruction, attributes))
    }

    /// Counts the instruction at `pc`, which has completed outside an engine's own counting, and if it was
    /// observed, makes its records.
    pub(crate) fn count_for_profile(
        &mut self,
        host: &mut dyn Host,
        bus: &mut impl Bus,
        pc: u32,
        seen: Option<Observation>,
    ) -> Result<(), Stop> {
        let instruction = self.program.instruction(pc);
        let (number, group) = (self.schedule.current, Group::of(instruction));
        let core = &mut self.cores[number];
        let countdown = core.countdowns[group.index()];
        // `set_pcr` can restart its own countdown, so that this disagrees with what was observed.
        let Some(mut seen) = seen.filter(|_| countdown == 1) else {
            core.countdowns[group.index()] = (countdown - 1).max(1);
            return Ok(());
        };
        seen.after(number, core, &self.memory, instruction, bus.timing());

        let rpa = &mut self.rpa;
        let statistics = rpa.statistics.get_or_insert_default();
        for (index, table) in rpa.tables.iter_mut().enumerate() {
            let is_due = table.samplers[number].lag[group.index()] == 0;
            let Some(&entry) = table.entry(number, group).filter(|_| is_due) else { continue };
            let (record, earlier) = (seen.record(&entry), rpa.outbox.len());
            let instructions = table.query(number, entry.start, &record, |pool| {
                if index == GUEST {
                    rpa.messages.send(&mut self.memory, number, pool, &record);
                }
                rpa.outbox.push(Message { table: index, pool, fields: entry.fields, record });
            });
            statistics.records += 1;
            statistics.query_instructions += u64::from(instructions);
            bus.profiled(Work { instructions, messages: (rpa.outbox.len() - earlier) as u32 });
        }
        statistics.sent += rpa.outbox.len() as u64;
        statistics.queue_stalls += u64::from(rpa.messages.stalled_on(number).is_some());

        let countdown = &mut core.countdowns[group.index()];
        *countdown = 0;
        rearm(&mut rpa.tables, number, group, countdown, |_, lag| lag == 0);
        self.signal_readers();

        let heard = self.rpa.outbox.iter().all(|message| host.record(message, self));
        self.rpa.outbox.clear();
        if heard { Ok(()) } else { Err(Stop::OutputClosed) }
    }

    /// The pool in which a core waits for room. Until there is some it runs nothing and takes no interrupt.
    #[inline]
    pub fn stalled_on(&self, core: usize) -> Option<u8> {
        self.rpa.messages.stalled_on(core)
    }

    /// Whether a core that a software collector has started for itself reads any queue of the pool.
    pub(crate) fn is_read_by_collector(&self, pool: u8) -> bool {
        let readers = self.rpa.messages.readers_of(pool);
        self.cores
            .iter()
            .enumerate()
            .any(|(number, core)| readers >> number & 1 != 0 && core.collector.is_service)
    }

    /// Tries a core's waiting messages again. Gives whether it may run.
    ///
    /// This happens only when turns change, a moment that is the same on every engine.
    pub(crate) fn unstall(&mut self, core: usize) -> bool {
        let delivered = self.rpa.messages.retry(&mut self.memory, core);
        self.signal_readers();
        delivered
    }

    #[inline]
    fn signal_readers(&mut self) {
        let mut signals = std::mem::take(&mut self.rpa.messages.signals);
        while let Some(core) = self.cores.get_mut(signals.trailing_zeros() as usize) {
            core.signal_pending = true;
            signals &= signals - 1;
        }
    }
}
