//! `set_pcr`: how the guest sets up its table, queues and pools.

use tagfree_isa::Cause;
use tagfree_isa::rpa::{Entry, Group, Pcr, VERSION};

use super::GUEST;
use crate::Machine;
use crate::machine::Interruption;
use crate::stop::{Fault, Stop};

impl Machine {
    /// A register that does not exist, or a value that it cannot hold, faults and changes nothing.
    #[deny(clippy::wildcard_enum_match_arm, reason = "a new member needs a case")]
    pub(crate) fn set_pcr(&mut self, number: u32, value: u32) -> Result<(), Interruption> {
        let bad_value = Fault::new(Cause::BadOperand, value);
        let (table, messages) = (&mut self.rpa.tables[GUEST], &mut self.rpa.messages);
        match Pcr::from_number(number).ok_or(Fault::new(Cause::BadOperand, number))? {
            Pcr::Selection(group) => self.set_row(group, 0, value)?,
            Pcr::Query(group) => self.set_row(group, 1, value)?,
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
                Group::all().for_each(|group| self.restart_sampling(GUEST, group));
            }
            Pcr::Version if value == VERSION => {}
            Pcr::Version => return Err(bad_value.into()),
            _ => return Err(Fault::new(Cause::BadOperand, number).into()),
        }
        Ok(())
    }

    fn set_row(&mut self, group: Group, which: usize, value: u32) -> Result<(), Interruption> {
        let mut row = self.rpa.registers[group.index()];
        row[which] = value;
        let entry = Entry::decode(row).ok_or(Fault::new(Cause::BadOperand, value))?;
        self.can_collect(&entry).map_err(Stop::NeedsTiming)?;
        self.rpa.registers[group.index()] = row;
        self.set_entry(GUEST, group, entry);
        Ok(())
    }
}
