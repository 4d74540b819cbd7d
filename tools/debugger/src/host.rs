//! What the debugger needs of the world outside the machine.

use std::io::{self, Read, Seek, Write};

use tagfree_emu::Host;

/// The host of a guest whose run may be begun again, or be given another future.
///
/// It gets each system call and each of RPA's messages once, however often the debugger replays them.
pub trait GuestHost: Host {
    /// Closes every file of the guest's, and opens its standard streams again.
    fn reset_files(&mut self) -> io::Result<()>;

    /// Puts bytes that the guest has read back before the rest of its standard input.
    fn unread(&mut self, bytes: Vec<u8>);

    /// A new run begins. The input of the last one has been put back.
    fn begin_run(&mut self) {}

    /// The machine is moving, and has got to a step. This comes some times a second, and often more.
    fn on_progress(&mut self, _step: u64) {}

    /// Waits until the guest can read its standard input without blocking, unless that is cancelled first.
    /// Gives whether it can.
    fn await_input(&mut self) -> bool {
        true
    }
}

/// Room for the host's replies, such as a temporary file or a cursor over a vector.
pub trait JournalFile: Read + Write + Seek {}

impl<T: Read + Write + Seek> JournalFile for T {}
