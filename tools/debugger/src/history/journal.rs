//! The host of a guest that may be replayed: it makes each system call once, and records the reply.
//!
//! After a `set` the guest may still make the recorded calls, and then gets the recorded replies. At the
//! first call that differs, the rest of the record is dropped and the calls are real again.

use std::hash::{DefaultHasher, Hash, Hasher};
use std::io::{self, Read, SeekFrom, Write};

use tagfree_emu::{Call, Host, Interest, Machine, Message, Reply, Warning};
use tagfree_isa::Syscall;
use tagfree_isa::syscall::file::STDIN;

use super::files::OpenFiles;
use crate::host::{GuestHost, JournalFile};

const HEADER_WORDS: usize = 8;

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

/// Why a call got no true reply.
pub enum Abandoned {
    /// The wait for input was cancelled.
    Cancelled,
    Failed(io::Error),
}

pub struct Journal<'a> {
    pub host: &'a mut dyn GuestHost,
    file: &'a mut dyn JournalFile,
    /// Where the next call's entry is, and where the entries end.
    pub cursor: u64,
    length: u64,
    /// Whether the steps being taken have never been taken before.
    pub is_new: bool,
    abandoned: Option<Abandoned>,
}

impl<'a> Journal<'a> {
    pub fn new(host: &'a mut dyn GuestHost, file: &'a mut dyn JournalFile) -> Self {
        Self { host, file, cursor: 0, length: 0, is_new: true, abandoned: None }
    }

    /// If the last call got no true reply, says why. The machine has then stopped, and must be put back.
    pub fn take_abandoned(&mut self) -> Option<Abandoned> {
        self.abandoned.take()
    }

    pub fn restart(&mut self) -> io::Result<()> {
        self.cursor = 0;
        self.drop_future()?;
        self.host.begin_run();
        Ok(())
    }

    fn serve(&mut self, call: &Call) -> io::Result<Option<Reply>> {
        let fingerprint = fingerprint(call);
        if self.cursor < self.length {
            self.file.seek(SeekFrom::Start(self.cursor))?;
            let entry = Entry::read(&mut self.file)?;
            if entry.fingerprint == fingerprint {
                self.cursor = self.file.stream_position()?;
                return Ok(Some(entry.reply));
            }
            self.drop_future()?.open_again(self.host, call);
        }
        if call.syscall == Syscall::Read && call.first == STDIN && call.room > 0 && !self.host.await_input() {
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
    fn drop_future(&mut self) -> io::Result<OpenFiles> {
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
        self.host.reset_files()?;
        self.host.unread(unread);
        self.length = self.cursor;
        Ok(files)
    }
}

impl Host for Journal<'_> {
    fn call(&mut self, call: &Call) -> Reply {
        match self.serve(call) {
            Ok(Some(reply)) => return reply,
            Ok(None) => self.abandoned = Some(Abandoned::Cancelled),
            Err(error) => self.abandoned = Some(Abandoned::Failed(error)),
        }
        // This is the one reply that stops the machine at once.
        let mut reply = Reply::default();
        reply.output_closed = true;
        reply
    }

    fn record(&mut self, message: &Message, machine: &Machine) -> bool {
        !self.is_new || self.host.record(message, machine)
    }

    fn interest(&self, table: usize) -> Interest {
        self.host.interest(table)
    }

    fn warn(&mut self, warning: &Warning) {
        self.host.warn(warning);
    }
}
