//! The standard streams of a run, on which a wait ends when the run is interrupted.
//!
//! A blocked read or write would just begin again after a signal. So a stream is asked whether it is ready first,
//! and is used without the buffers of `std::io`, which could hold what the question does not see.

use std::io::{self, Read, Write};
use std::os::fd::AsFd;
use std::sync::atomic::{AtomicBool, Ordering};

use nix::errno::Errno;
use nix::poll::{PollFd, PollFlags, poll};
use nix::sys::stat::{SFlag, fstat};
use nix::unistd;

const POLL_MILLISECONDS: u8 = 100;
/// After an interruption a slow reader has so many polls to take what is left.
const POLLS_FOR_OUTPUT: u32 = 10;

pub struct Interruptible<'a, S> {
    stream: S,
    /// A plain file never does.
    may_block: bool,
    is_interrupted: &'a AtomicBool,
}

pub fn interruptible<S: AsFd>(stream: S, is_interrupted: &AtomicBool) -> Interruptible<'_, S> {
    let kind = fstat(&stream).map(|status| SFlag::from_bits_truncate(status.st_mode) & SFlag::S_IFMT);
    Interruptible { stream, may_block: kind != Ok(SFlag::S_IFREG), is_interrupted }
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
        self.when_ready(PollFlags::POLLOUT, POLLS_FOR_OUTPUT, |stream| unistd::write(stream, bytes))
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}
