//! The program's view of the world, as the options of a run describe it.

use std::cell::RefCell;
use std::io::{self, ErrorKind, Write};
use std::rc::Rc;

use tagfree_emu::{Call, Host, Interest, Reply, SystemHost, Warning};

use super::{RunOptions, Streams};
use crate::error::{Error, Result};
use crate::toolchain::Notices;
use crate::{Notice, Toolchain};

/// Serves a program from real files and the given streams, and ends its run if its output is being lost.
pub struct RunHost<'a> {
    system: SystemHost<'a>,
    options: &'a RunOptions,
    notices: Notices,
    stdout_failure: Rc<RefCell<Option<io::Error>>>,
}

impl<'a> RunHost<'a> {
    /// Opens the folders that the program may reach.
    pub fn new(toolchain: &Toolchain, options: &'a RunOptions, streams: Streams<'a>) -> Result<Self> {
        let stdout_failure = Rc::default();
        let stdout = Watched { stream: streams.stdout, failure: Rc::clone(&stdout_failure) };
        let mut system = SystemHost::new(options.arguments.clone(), streams.stdin, stdout, streams.stderr);
        for folder in &options.folders {
            system.grant(folder).map_err(Error::io("open the folder", folder))?;
        }
        if options.read_only {
            system.make_read_only();
        }
        Ok(Self { system, options, notices: toolchain.notices.clone(), stdout_failure })
    }

    /// Closes the program's files, so that there are descriptors for the outputs of its run. Fails if its stdout
    /// could not be written.
    pub fn finish(self) -> Result<()> {
        // Cancelling a run may well break its streams.
        let failure = self.stdout_failure.take().filter(|_| !self.is_cancelled());
        failure.map_or(Ok(()), |cause| Err(Error::Io { action: "write the program's output".into(), cause }))
    }
}

impl Host for RunHost<'_> {
    fn call(&mut self, call: &Call) -> Reply {
        let mut reply = self.system.call(call);
        reply.output_closed |= reply.result < 0 && self.stdout_failure.borrow().is_some();
        reply
    }

    fn interest(&self, _: usize) -> Interest {
        Interest::Nothing
    }

    fn warn(&mut self, warning: &Warning) {
        self.notices.send(Notice::Jit(warning.clone()));
    }

    fn is_cancelled(&self) -> bool {
        self.options.is_cancelled()
    }
}

/// A stream that keeps the cause of its failure, which the program gets only as a number, and seldom looks at.
struct Watched<'a> {
    stream: Box<dyn Write + 'a>,
    failure: Rc<RefCell<Option<io::Error>>>,
}

impl Watched<'_> {
    fn watch<T>(&self, result: io::Result<T>) -> io::Result<T> {
        result.map_err(|error| match error.kind() {
            // A reader that has had enough has lost nothing.
            ErrorKind::BrokenPipe | ErrorKind::Interrupted => error,
            kind => {
                self.failure.replace(Some(error));
                kind.into()
            }
        })
    }
}

impl Write for Watched<'_> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        let written = self.stream.write_all(bytes);
        self.watch(written).map(|()| bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        let flushed = self.stream.flush();
        self.watch(flushed)
    }
}
