//! The real files and streams, as the debugger and its prompt ask for them.

use std::io;
use std::path::{Path, PathBuf};

use tagfree_debugger::GuestHost;
use tagfree_debugger::prompt::Files;
use tagfree_driver::internal::{self, Records, files};
use tagfree_driver::{Error, RunOptions};
use tagfree_emu::{Call, Host, Machine, Message, Reply, SystemHost};
use tagfree_source::{Diagnostics, Source};

use super::streams::Streams;

/// The host of `tagfree run`, on the streams that the guest shares with the prompt.
pub struct DebugHost<'a> {
    options: &'a RunOptions,
    streams: Streams,
    system: SystemHost<'static>,
    pub records: Option<Records<'a>>,
}

impl<'a> DebugHost<'a> {
    pub fn new(
        options: &'a RunOptions,
        streams: Streams,
        records: Option<Records<'a>>,
    ) -> Result<Self, Error> {
        Ok(Self { system: system_host(options, &streams)?, options, streams, records })
    }
}

fn system_host(options: &RunOptions, streams: &Streams) -> Result<SystemHost<'static>, Error> {
    internal::host(options, tagfree_driver::Streams::new(streams.clone(), streams.clone(), io::stderr()))
}

impl Host for DebugHost<'_> {
    fn call(&mut self, call: &Call) -> Reply {
        self.system.call(call)
    }

    fn record(&mut self, message: &Message, _: &Machine) -> bool {
        self.records.as_mut().is_none_or(|records| records.add(message))
    }
}

impl GuestHost for DebugHost<'_> {
    fn reset_files(&mut self) -> io::Result<()> {
        self.system = system_host(self.options, &self.streams).map_err(io::Error::other)?;
        Ok(())
    }

    fn unread(&mut self, bytes: Vec<u8>) {
        self.streams.unread(bytes);
    }

    fn begin_run(&mut self) {
        self.streams.begin_run();
    }

    fn await_input(&mut self) -> bool {
        self.streams.await_input()
    }
}

pub struct HostFiles<'a> {
    /// The files that the program was built from, which no command may overwrite.
    pub inputs: &'a [PathBuf],
    pub streams: &'a Streams,
}

impl Files for HostFiles<'_> {
    fn load_script(&self, path: &Path) -> Result<Source, Diagnostics> {
        Source::load(path)
    }

    fn is_folder(&self, path: &Path) -> bool {
        path.is_dir()
    }

    fn redirect_input(&self, path: &Path) -> io::Result<()> {
        self.streams.redirect(path).map_err(|error| io::Error::other(format!("{error:#}")))
    }

    fn write(&self, path: &Path, text: &str) -> io::Result<()> {
        let written =
            files::check_not_input(path, self.inputs).and_then(|()| files::write(path, text.as_bytes()));
        written.map_err(io::Error::other)
    }
}
