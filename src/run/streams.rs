//! The standard streams of a run, on which a wait ends when the run is interrupted.
//!
//! A blocked read or write would just begin again after a signal. So a stream is asked whether it is ready first,
//! and is used without the buffers of `std::io`, which could hold what the question does not see.

use std::fs::File;
use std::io::{self, IsTerminal, Read, Write};
use std::os::fd::{AsFd, AsRawFd, BorrowedFd};
use std::os::unix::fs::OpenOptionsExt;
use std::sync::atomic::{AtomicBool, Ordering};

use nix::errno::Errno;
use nix::fcntl::{FcntlArg, OFlag, fcntl};
use nix::poll::{PollFd, PollFlags, poll};
use nix::sys::stat::{SFlag, fstat};
use nix::unistd;

const POLL_MILLISECONDS: u8 = 100;
/// After an interruption a slow reader has so many polls to take what is left.
const POLLS_FOR_OUTPUT: u32 = 10;

pub struct Interruptible<'a, S> {
    stream: S,
    /// A plain file never does, nor a device other than a terminal.
    may_block: bool,
    is_interrupted: &'a AtomicBool,
    /// The same pipe, for writes that fail and do not wait. It spares most writes the question.
    eager: Option<File>,
}

pub fn interruptible<S: AsFd>(stream: S, is_interrupted: &AtomicBool) -> Interruptible<'_, S> {
    let may_block =
        !matches!(kind(&stream), Some(SFlag::S_IFREG | SFlag::S_IFCHR)) || stream.as_fd().is_terminal();
    Interruptible { eager: open_eager(stream.as_fd()), stream, may_block, is_interrupted }
}

fn kind(stream: impl AsFd) -> Option<SFlag> {
    fstat(stream).ok().map(|status| SFlag::from_bits_truncate(status.st_mode) & SFlag::S_IFMT)
}

/// Other processes share the flags of the stream itself. Linux can open a pipe anew, with flags of its own.
fn open_eager(stream: BorrowedFd) -> Option<File> {
    let is_writable =
        fcntl(stream, FcntlArg::F_GETFL).ok()? & OFlag::O_ACCMODE.bits() != OFlag::O_RDONLY.bits();
    if !cfg!(target_os = "linux") || kind(stream) != Some(SFlag::S_IFIFO) || !is_writable {
        return None;
    }
    let path = format!("/proc/self/fd/{}", stream.as_raw_fd());
    File::options().write(true).custom_flags(OFlag::O_NONBLOCK.bits()).open(path).ok()
}

impl<S: AsFd> Interruptible<'_, S> {
    /// Does a transfer once the stream is ready for it. After an interruption it polls only `patience` more times.
    fn when_ready(
        &self,
        event: PollFlags,
        mut patience: u32,
        mut transfer: impl FnMut(&S) -> nix::Result<usize>,
    ) -> io::Result<usize> {
        let is_ready = || {
            let ready = poll(&mut [PollFd::new(self.stream.as_fd(), event)], POLL_MILLISECONDS);
            !matches!(ready, Ok(0) | Err(Errno::EINTR))
        };
        loop {
            if !self.may_block || is_ready() {
                match transfer(&self.stream) {
                    Err(Errno::EAGAIN | Errno::EINTR) => {}
                    done => return Ok(done?),
                }
            }
            if self.is_interrupted.load(Ordering::Relaxed) {
                patience = patience.checked_sub(1).ok_or_else(|| io::Error::other("interrupted"))?;
            }
        }
    }
}

impl<S: AsFd> Read for Interruptible<'_, S> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.when_ready(PollFlags::POLLIN, 0, |stream| unistd::read(stream, buffer))
    }
}

impl<S: AsFd> Write for Interruptible<'_, S> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        let eager = self.eager.as_ref().map(File::as_fd);
        match eager.map(|pipe| unistd::write(pipe, bytes)) {
            None | Some(Err(Errno::EAGAIN)) => {
                self.when_ready(PollFlags::POLLOUT, POLLS_FOR_OUTPUT, |stream| {
                    unistd::write(eager.unwrap_or(stream.as_fd()), bytes)
                })
            }
            Some(written) => Ok(written?),
        }
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}
