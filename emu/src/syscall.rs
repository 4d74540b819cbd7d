//! `sys`: checks the buffer, and answers the call or passes it to the host.

use tagfree_isa::collector::Entry;
use tagfree_isa::syscall::Error;
use tagfree_isa::{Cause, Syscall};

use crate::Machine;
use crate::bus::{Bus, Place};
use crate::host::{Call, Host, Reply};
use crate::interpreter::access::Request;
use crate::machine::Interruption;
use crate::stop::{Fault, Stop};

/// The registers of the calling convention.
const FIRST: usize = 3;
const OFFSET: usize = 4;
const LENGTH: usize = 5;
const BUFFER: usize = 2;

impl Machine {
    /// Gives the reason to stop, if the call has one once it is complete.
    pub(crate) fn system_call(
        &mut self,
        host: &mut dyn Host,
        bus: &mut impl Bus,
        number: u32,
    ) -> Result<Option<Stop>, Interruption> {
        use Syscall::*;
        let syscall = Syscall::from_number(number).ok_or(Fault::new(Cause::IllegalInstruction, 0))?;
        let registers = *self.registers();
        let (first, length) = (registers.data[FIRST], registers.data[LENGTH]);
        let mut call = Call {
            syscall,
            first,
            second: registers.data[OFFSET],
            wide: registers.wide[0],
            bytes: &[],
            room: 0,
        };
        #[deny(clippy::wildcard_enum_match_arm, reason = "a new member needs a case")]
        let reply = match syscall {
            Exit => return Ok(Some(Stop::Exit(first as i32))),
            Clock => Reply::wide(0, self.schedule.ticks()),
            Flush if self.call_collector(Entry::Flush, 0) => return Ok(None),
            Report if self.report(first, [call.second, length]) => Reply::number(0),
            Collect if self.call_collector(Entry::Collect, 0) => Reply::number(0),
            HeapSize if first <= 2 && self.call_collector(Entry::HeapSize, first) => Reply::number(0),
            Flush | Report => Error::Invalid.into(),
            Collect | HeapSize if self.heap.is_software() => Error::Invalid.into(),
            Collect => {
                bus.collect(self, 0)?;
                Reply::number(0)
            }
            HeapSize => match (first, self.heap.capacity()) {
                (0, _) => Reply::wide(0, self.free_bytes().into()),
                (1, (bytes, _)) | (2, (_, bytes)) => Reply::wide(0, bytes.into()),
                _ => Error::Invalid.into(),
            },
            Close | Seek | Truncate | ArgumentCount => host.call(&call),
            Write | Open | Stat | Remove | MakeFolder | Rename | List => {
                let place = self.buffer(bus, false)?;
                let bytes: Vec<u8> = (0..length.into())
                    .map(|at| bus.load(&mut self.memory, place.plus(at), 1) as u8)
                    .collect();
                call.bytes = &bytes;
                host.call(&call)
            }
            Read | CurrentFolder | Argument => {
                let place = self.buffer(bus, true)?;
                call.room = length;
                let reply = host.call(&call);
                for (at, &byte) in (0..length.into()).zip(&reply.bytes) {
                    bus.store(&mut self.memory, place.plus(at), 1, byte.into());
                }
                reply
            }
            _ => Error::Invalid.into(),
        };
        let registers = &mut self.core_mut().registers;
        registers.data[FIRST] = reply.result as u32;
        registers.wide[0] = reply.wide.unwrap_or(registers.wide[0]);
        Ok(reply.output_closed.then_some(Stop::OutputClosed))
    }

    fn buffer(&mut self, bus: &mut impl Bus, write: bool) -> Result<Place, Interruption> {
        let (offset, length) = (self.registers().data[OFFSET], self.registers().data[LENGTH]);
        let request = Request { register: BUFFER, index: offset.into(), bytes: Some(length), detail: offset };
        let mut interpreter = self.interpreter(bus);
        // An empty buffer would pass the bounds check even of null.
        interpreter.attributes(BUFFER)?;
        Ok(if write { interpreter.writable(request) } else { interpreter.readable(request) }?)
    }
}
