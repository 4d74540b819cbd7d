//! `sys`: checks the buffer, and answers the call or passes it to the host.

use tagfree_isa::collector::Entry;
use tagfree_isa::syscall::{Error, heap_size};
use tagfree_isa::{Cause, Syscall};

use super::{Call, Progress, Reply};
use crate::engines::interpreter::access::Request;
use crate::engines::watcher::Watcher;
use crate::engines::{Executor, Interruption};
use crate::state::memory::Location;
use crate::stop::{Fault, Stop};

/// The registers of the calling convention.
const FIRST: usize = 3;
const OFFSET: usize = 4;
const LENGTH: usize = 5;
const BUFFER: usize = 2;

impl<W: Watcher> Executor<'_, W> {
    pub(in crate::engines) fn system_call(
        &mut self,
        host: &mut dyn FnMut(&Call) -> Reply,
        number: u32,
    ) -> Result<Progress, Interruption> {
        use Syscall::*;
        let syscall = Syscall::from_number(number).ok_or(Fault::new(Cause::IllegalInstruction, 0))?;
        let registers = self.state.core().registers;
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
            Exit => return Ok(Progress::DoneAnd(Stop::Exit(first as i32).into())),
            Clock => Reply::wide(0, self.state.schedule.ticks()),
            Flush if self.state.call_collector(Entry::Flush, 0) => return Ok(Progress::Done),
            Report if self.state.report(self.memory, first, [call.second, length]) => Reply::number(0),
            Collect if self.state.call_collector(Entry::Collect, 0) => Reply::number(0),
            HeapSize
                if first <= heap_size::LARGEST_CAPACITY
                    && self.state.call_collector(Entry::HeapSize, first) =>
            {
                Reply::number(0)
            }
            Flush | Report => Error::Invalid.into(),
            Collect | HeapSize if self.state.heap.is_software() => Error::Invalid.into(),
            Collect => {
                self.collect(0)?;
                Reply::number(0)
            }
            HeapSize => match (first, self.state.heap.capacity()) {
                (heap_size::FREE, _) => {
                    Reply::wide(0, self.state.heap.free_bytes(&self.state.core().window).into())
                }
                (heap_size::CAPACITY, (bytes, _)) | (heap_size::LARGEST_CAPACITY, (_, bytes)) => {
                    Reply::wide(0, bytes.into())
                }
                _ => Error::Invalid.into(),
            },
            Close | Seek | Truncate | ArgumentCount => host(&call),
            Write | Open | Stat | Remove | MakeFolder | Rename | List => {
                let place = self.buffer(false)?;
                let bytes = self.with_interpreter(|it| it.bus.load_bytes(it.memory, place, length));
                call.bytes = &bytes;
                host(&call)
            }
            Read | CurrentFolder | Argument => {
                let place = self.buffer(true)?;
                call.room = length;
                let reply = host(&call);
                let bytes = &reply.bytes[..reply.bytes.len().min(length as usize)];
                self.with_interpreter(|it| it.bus.store_bytes(it.memory, place, bytes));
                reply
            }
            _ => Error::Invalid.into(),
        };
        let registers = &mut self.state.core_mut().registers;
        registers.data[FIRST] = reply.result as u32;
        registers.wide[0] = reply.wide.unwrap_or(registers.wide[0]);
        Ok(if reply.output_closed { Progress::DoneAnd(Stop::OutputClosed.into()) } else { Progress::Done })
    }

    fn buffer(&mut self, write: bool) -> Result<Location, Interruption> {
        Ok(self.with_interpreter(|interpreter| {
            let (offset, length) =
                (interpreter.core.registers.data[OFFSET], interpreter.core.registers.data[LENGTH]);
            let request =
                Request { register: BUFFER, index: offset.into(), bytes: Some(length), detail: offset };
            // An empty buffer would pass the bounds check even of null.
            interpreter.attributes(BUFFER)?;
            if write { interpreter.writable(request) } else { interpreter.readable(request) }
        })?)
    }
}
