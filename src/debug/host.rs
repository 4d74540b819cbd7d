//! The real files and streams, as the debugger and its prompt ask for them.

use std::cell::RefCell;
use std::path::Path;
use std::{io, mem};

use tagfree_debugger::GuestHost;
use tagfree_debugger::prompt::Files;
use tagfree_driver::internal::files::FileUses;
use tagfree_driver::internal::{Records, RunHost};
use tagfree_driver::{Error, RunOptions};
use tagfree_emu::{Call, Host, Interest, Machine, Message, Reply, Warning};
use tagfree_source::{Diagnostics, Source};

use super::streams::Streams;
use crate::{output, toolchain};

/// The host of `tagfree run`, on the streams that the guest shares with the prompt.
pub struct DebugHost<'a> {
    options: &'a RunOptions,
    streams: Streams,
    system: RunHost<'a>,
    /// How writing the guest's stdout went before its files were last reset.
    printed: Result<(), Error>,
    pub records: Option<Records<'a>>,
}

impl<'a> DebugHost<'a> {
    pub fn new(options: &'a RunOptions, streams: Streams) -> Result<Self, Error> {
        Ok(Self { system: system_host(options, &streams)?, options, streams, printed: Ok(()), records: None })
    }

    /// Closes the guest's files. Fails if its stdout could not be written.
    pub fn finish(self) -> Result<(), Error> {
        self.printed.and(self.system.finish())
    }
}

fn system_host<'a>(options: &'a RunOptions, streams: &Streams) -> Result<RunHost<'a>, Error> {
    let streams = tagfree_driver::Streams::new(streams.clone(), streams.clone(), streams.progress.clone());
    RunHost::new(&toolchain::of_user(), options, streams)
}

impl Host for DebugHost<'_> {
    fn call(&mut self, call: &Call) -> Reply {
        self.system.call(call)
    }

    fn record(&mut self, message: &Message, _: &Machine) -> bool {
        self.records.as_mut().is_none_or(|records| records.add(message))
    }

    fn interest(&self, _: usize) -> Interest {
        if self.records.is_some() { Interest::Messages } else { Interest::Nothing }
    }

    fn warn(&mut self, warning: &Warning) {
        self.system.warn(warning);
    }
}

impl GuestHost for DebugHost<'_> {
    fn reset_files(&mut self) -> io::Result<()> {
        let fresh = system_host(self.options, &self.streams).map_err(io::Error::other)?;
        if let Err(error) = mem::replace(&mut self.system, fresh).finish() {
            self.printed = Err(error);
        }
        Ok(())
    }

    fn unread(&mut self, bytes: Vec<u8>) {
        self.streams.unread(bytes);
    }

    fn begin_run(&mut self) {
        self.streams.begin_run();
    }

    fn on_progress(&mut self, step: u64) {
        self.streams.progress.note(step);
    }

    fn await_input(&mut self) -> bool {
        self.streams.await_input()
    }
}

pub struct HostFiles<'a> {
    /// The session's files, which no command may overwrite.
    pub uses: &'a RefCell<FileUses>,
    pub streams: &'a Streams,
}

impl Files for HostFiles<'_> {
    fn load_script(&self, path: &Path) -> Result<Source, Diagnostics> {
        self.uses.borrow_mut().read([path]);
        Source::load(path)
    }

    fn is_folder(&self, path: &Path) -> bool {
        path.is_dir()
    }

    fn redirect_input(&self, path: &Path) -> io::Result<()> {
        self.uses.borrow_mut().read([path]);
        self.streams.redirect(path).map_err(|error| io::Error::other(format!("{error:#}")))
    }

    fn write(&self, path: &Path, text: &str) -> io::Result<()> {
        // Added to a copy, since a later command may well write the same file again.
        self.uses.borrow().clone().write([path]).check().map_err(io::Error::other)?;
        output::write(path, text).map_err(|error| io::Error::other(format!("{error:#}")))
    }
}
