//! The host of a guest that may be replayed: it makes each system call once, and records the reply.
//!
//! After a `set` the guest may still make the recorded calls, and then gets the recorded replies. At the
//! first call that differs, the rest of the record is dropped and the calls are real again.

use std::hash::{DefaultHasher, Hash, Hasher};
use std::io::{self, Read, Seek, SeekFrom, Write};

use anyhow::{Context, Result};
use tagfree_emu::{Call, Host, Machine, Message, Reply, SystemHost};
use tagfree_isa::Syscall;
use tempfile::SpooledTempFile;

use super::files::OpenFiles;
use crate::debug::console::Streams;
use tagfree_driver::RunOptions;
use tagfree_driver::internal::{self, Records};

/// A longer record goes to a temporary file.
const BYTES_IN_MEMORY: usize = 16 << 20;
const HEADER_WORDS: usize = 8;
const STDIN: u32 = 0;

/// A call that was made.
pub struct Entry {
    fingerprint: u64,
    pub syscall: Option<Syscall>,
    /// Its `d3`.
    pub first: u32,
    /// The path, if it opened one.
    pub path: Vec<u8>,
    pub reply: Reply,
}

impl Entry {
    fn write(&self, file: &mut impl Write) -> io::Result<()> {
        let Reply { result, wide, bytes, .. } = &self.reply;
        let header: [u64; HEADER_WORDS] = [
            self.fingerprint,
            self.syscall.map_or(u64::MAX, |syscall| syscall as u64),
            self.first.into(),
            *result as u64,
            wide.is_some().into(),
            wide.unwrap_or(0),
            self.path.len() as u64,
            bytes.len() as u64,
        ];
        file.write_all(&[header.map(u64::to_le_bytes).as_flattened(), &self.path, bytes].concat())
    }

    fn read(file: &mut impl Read) -> io::Result<Self> {
        let mut header = [[0; 8]; HEADER_WORDS];
        file.read_exact(header.as_flattened_mut())?;
        let [fingerprint, syscall, first, result, has_wide, wide, path, bytes] =
            header.map(u64::from_le_bytes);
        let (mut path, mut reply) = (vec![0; path as usize], Reply::bytes(vec![0; bytes as usize]));
        file.read_exact(&mut path)?;
        file.read_exact(&mut reply.bytes)?;
        (reply.result, reply.wide) = (result as i32, (has_wide != 0).then_some(wide));
        Ok(Self {
            fingerprint,
            syscall: Syscall::from_number(syscall as u32),
            first: first as u32,
            path,
            reply,
        })
    }
}

fn fingerprint(call: &Call) -> u64 {
    use Syscall::*;
    let mut hasher = DefaultHasher::new();
    // A register that the call does not use may hold anything.
    let takes_first = !matches!(call.syscall, Remove | MakeFolder | List | CurrentFolder | ArgumentCount);
    let position = matches!(call.syscall, Seek | Truncate).then_some((call.wide, call.second));
    (call.syscall, takes_first.then_some(call.first), position, call.bytes, call.room).hash(&mut hasher);
    hasher.finish()
}

pub struct Journal<'a> {
    args: &'a RunOptions,
    streams: Streams,
    host: SystemHost<'a>,
    file: SpooledTempFile,
    /// Where the next call's entry is, and where the entries end.
    pub cursor: u64,
    length: u64,
    /// Whether the steps being taken have never been taken before.
    pub is_new: bool,
    pub records: Option<Records<'a>>,
    /// Why the last call was given up: for Ctrl-C, or an error.
    abandoned: Option<Result<()>>,
}

impl<'a> Journal<'a> {
    pub fn new(args: &'a RunOptions, streams: Streams, records: Option<Records<'a>>) -> Result<Self> {
        let host = internal::host(
            args,
            tagfree_driver::Streams::new(streams.clone(), streams.clone(), io::stderr()),
        )?;
        let file = SpooledTempFile::new(BYTES_IN_MEMORY);
        Ok(Self { args, streams, host, file, cursor: 0, length: 0, is_new: true, records, abandoned: None })
    }

    /// If the last call got no true reply, says why. The machine has then stopped, and must be put back.
    pub fn take_abandoned(&mut self) -> Option<Result<()>> {
        self.abandoned.take()
    }

    pub fn restart(&mut self) -> Result<()> {
        self.cursor = 0;
        self.drop_future()?;
        self.streams.begin_run();
        Ok(())
    }

    fn serve(&mut self, call: &Call) -> Result<Option<Reply>> {
        let fingerprint = fingerprint(call);
        if self.cursor < self.length {
            self.file.seek(SeekFrom::Start(self.cursor))?;
            let entry = Entry::read(&mut self.file)?;
            if entry.fingerprint == fingerprint {
                self.cursor = self.file.stream_position()?;
                return Ok(Some(entry.reply));
            }
            self.drop_future()?.open_again(&mut self.host, call);
        }
        if call.syscall == Syscall::Read
            && call.first == STDIN
            && call.room > 0
            && !self.streams.await_input()
        {
            return Ok(None);
        }
        let opens = matches!(call.syscall, Syscall::Open | Syscall::List);
        let path = if opens { call.bytes.to_vec() } else { Vec::new() };
        let reply = self.host.call(call);
        let entry = Entry { fingerprint, syscall: Some(call.syscall), first: call.first, path, reply };
        self.file.seek(SeekFrom::Start(self.length))?;
        entry.write(&mut self.file)?;
        self.length = self.file.stream_position()?;
        self.cursor = self.length;
        Ok(Some(entry.reply))
    }

    /// Drops the entries from the cursor on, gives back the input that they took, and closes all files. Gives
    /// the files that were open at the cursor.
    fn drop_future(&mut self) -> Result<OpenFiles> {
        let (mut files, mut unread) = (OpenFiles::default(), Vec::new());
        self.file.rewind()?;
        while self.file.stream_position()? < self.cursor {
            files.note(Entry::read(&mut self.file)?);
        }
        while self.file.stream_position()? < self.length {
            let entry = Entry::read(&mut self.file)?;
            if entry.syscall == Some(Syscall::Read) && entry.first == STDIN {
                unread.extend(entry.reply.bytes);
            }
        }
        self.host = internal::host(
            self.args,
            tagfree_driver::Streams::new(self.streams.clone(), self.streams.clone(), io::stderr()),
        )?;
        self.streams.unread(unread);
        self.length = self.cursor;
        Ok(files)
    }
}

impl Host for Journal<'_> {
    fn call(&mut self, call: &Call) -> Reply {
        match self.serve(call).context("cannot record the program's input") {
            Ok(Some(reply)) => return reply,
            outcome => self.abandoned = Some(outcome.map(drop)),
        }
        // This is the one reply that stops the machine at once.
        let mut reply = Reply::default();
        reply.output_closed = true;
        reply
    }

    fn record(&mut self, message: &Message, _: &Machine) -> bool {
        self.records.as_mut().filter(|_| self.is_new).is_none_or(|records| records.add(message))
    }
}
