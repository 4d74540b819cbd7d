//! `set_pcr`: how the guest sets up its table, queues and pools.

use tagfree_isa::rpa::{Entry, Group, Pcr, VERSION};

use super::{GUEST, Rpa};
use crate::state::State;
use crate::state::core::Core;
use crate::stop::NeedsTiming;

/// Why `set_pcr` changed nothing.
#[derive(Clone, Copy)]
pub(crate) enum PcrError {
    /// No register has this number, or the register cannot hold this value.
    BadOperand(u32),
    NeedsTiming(NeedsTiming),
}

impl Rpa {
    #[deny(clippy::wildcard_enum_match_arm, reason = "a new member needs a case")]
    pub fn set_pcr(&mut self, state: &mut State, number: u32, value: u32) -> Result<(), PcrError> {
        let bad_value = PcrError::BadOperand(value);
        self.changes += 1;
        let (table, State { cores, messages, .. }) = (&mut self.tables[GUEST], state);
        match Pcr::from_number(number).ok_or(PcrError::BadOperand(number))? {
            Pcr::Selection(group) => self.set_row(cores, group, 0, value)?,
            Pcr::Query(group) => self.set_row(cores, group, 1, value)?,
            Pcr::InstructionLow(at) => table.set_instruction(at, 0, value).ok_or(bad_value)?,
            Pcr::InstructionHigh(at) => table.set_instruction(at, 1, value).ok_or(bad_value)?,
            Pcr::QueueAddress(queue) => {
                let queue = &mut messages.queues[usize::from(queue)];
                queue.place(value, queue.size).ok_or(bad_value)?;
            }
            Pcr::QueueSize(queue) => {
                let queue = &mut messages.queues[usize::from(queue)];
                queue.place(queue.address, value).ok_or(bad_value)?;
            }
            Pcr::QueueReaders(queue) => messages.queues[usize::from(queue)].readers = value,
            Pcr::Pool(pool) => messages.pools[usize::from(pool)].members = value,
            Pcr::Cores => {
                table.cores = value;
                Group::all().for_each(|group| self.restart_sampling(cores, GUEST, group));
            }
            Pcr::Version if value == VERSION => {}
            Pcr::Version => return Err(bad_value),
            _ => return Err(PcrError::BadOperand(number)),
        }
        Ok(())
    }

    fn set_row(
        &mut self,
        cores: &mut [Core],
        group: Group,
        which: usize,
        value: u32,
    ) -> Result<(), PcrError> {
        let mut row = self.registers[group.index()];
        row[which] = value;
        let entry = Entry::decode(row).ok_or(PcrError::BadOperand(value))?;
        self.can_collect(&entry).map_err(PcrError::NeedsTiming)?;
        self.registers[group.index()] = row;
        self.set_entry(cores, GUEST, group, entry);
        Ok(())
    }
}
