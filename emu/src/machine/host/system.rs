//! The host that serves a guest from real streams and files.

use std::fs::File;
use std::io::{self, Cursor, ErrorKind, Read, Seek, SeekFrom, Write};
use std::path::Path;
use std::time::UNIX_EPOCH;

use cap_std::fs::{Dir, OpenOptions};
use tagfree_isa::Syscall;
use tagfree_isa::syscall::{Error, file, open, seek, stat};

use super::Host;
use super::folders::Folders;
use crate::engines::system::{Call, Reply};
use crate::observers::rpa::Interest;

/// The most bytes that one `read` gives.
const LONGEST_READ: u32 = 1 << 20;

/// The number of the first file that is not a standard stream.
const FIRST_FILE: usize = 3;

/// `ENFILE` and `EMFILE`, which have these numbers on every Unix, and no `ErrorKind`.
const OUT_OF_DESCRIPTORS: [i32; 2] = [23, 24];

enum Stream<'a> {
    Input(Box<dyn Read + 'a>),
    Output(Box<dyn Write + 'a>),
    File(File),
}

/// A [`Host`] with arguments, three standard streams, and the files beneath the folders granted to it.
pub struct SystemHost<'a> {
    arguments: Vec<String>,
    streams: Vec<Option<Stream<'a>>>,
    folders: Folders,
    is_read_only: bool,
}

impl<'a> SystemHost<'a> {
    /// A host that lets the guest reach no file.
    pub fn new(
        arguments: Vec<String>,
        stdin: impl Read + 'a,
        stdout: impl Write + 'a,
        stderr: impl Write + 'a,
    ) -> Self {
        let streams = [
            Stream::Input(Box::new(stdin)),
            Stream::Output(Box::new(stdout)),
            Stream::Output(Box::new(stderr)),
        ];
        Self {
            arguments,
            streams: streams.map(Some).into(),
            folders: Folders::default(),
            is_read_only: false,
        }
    }

    /// Lets the guest reach the files beneath a folder.
    pub fn grant(&mut self, folder: &Path) -> io::Result<()> {
        self.folders.grant(folder)
    }

    /// From now on the guest can create, change and remove no file. Each attempt is `denied`.
    pub fn make_read_only(&mut self) {
        self.is_read_only = true;
    }

    fn serve(&mut self, call: &Call) -> io::Result<Option<Reply>> {
        if self.is_read_only {
            self.check_changes_nothing(call)?;
        }
        if matches!(call.syscall, Syscall::Open | Syscall::List)
            && self.free_number() >= FIRST_FILE + file::MAX_OPEN as usize
        {
            return Ok(Some(Error::TooManyFiles.into()));
        }
        let stream = self.streams.get_mut(call.first as usize).and_then(Option::as_mut);
        let done = |()| Reply::number(0);
        Ok(Some(match (call.syscall, stream) {
            (Syscall::Read, Some(Stream::Input(input))) => read(input, call.room)?,
            (Syscall::Read, Some(Stream::File(file))) => read(file, call.room)?,
            (Syscall::Write, Some(Stream::Output(output))) => write(output, call.bytes)?,
            (Syscall::Write, Some(Stream::File(file))) => write(file, call.bytes)?,
            (Syscall::Close, Some(_)) => {
                self.streams[call.first as usize] = None;
                Reply::number(0)
            }
            (Syscall::Seek, Some(Stream::File(file))) => {
                let position = match call.second {
                    seek::FROM_START => SeekFrom::Start(call.wide),
                    seek::FROM_POSITION => SeekFrom::Current(call.wide as i64),
                    seek::FROM_END => SeekFrom::End(call.wide as i64),
                    _ => return Err(ErrorKind::InvalidInput.into()),
                };
                Reply::wide(0, file.seek(position)?)
            }
            (Syscall::Truncate, Some(Stream::File(file))) => file.set_len(call.wide).map(done)?,
            (Syscall::Read | Syscall::Write | Syscall::Close | Syscall::Seek | Syscall::Truncate, _) => {
                return Ok(None);
            }
            (Syscall::Open, _) => {
                let file = self.folders.reach(call.bytes, |dir, path| open_file(dir, path, call.first))?;
                self.add(Stream::File(file))
            }
            (Syscall::List, _) => {
                let names = self.folders.reach(call.bytes, list)?;
                self.add(Stream::Input(Box::new(Cursor::new(names))))
            }
            (Syscall::Stat, _) => self.folders.reach(call.bytes, |dir, path| stat(dir, path, call.first))?,
            (Syscall::Remove, _) => self.folders.reach(call.bytes, remove).map(done)?,
            (Syscall::MakeFolder, _) => {
                self.folders.reach(call.bytes, |dir, path| dir.create_dir(path)).map(done)?
            }
            (Syscall::Rename, _) => {
                let (from, to) =
                    call.bytes.split_at_checked(call.first as usize).ok_or(ErrorKind::InvalidInput)?;
                let rename =
                    |dir: &Dir, from: &Path| self.folders.reach(to, |other, to| dir.rename(from, other, to));
                self.folders.reach(from, rename).map(done)?
            }
            (Syscall::CurrentFolder, _) => {
                Reply::bytes(self.folders.current.to_string_lossy().as_bytes().to_vec())
            }
            (Syscall::ArgumentCount, _) => Reply::number(self.arguments.len() as i32),
            (Syscall::Argument, _) => Reply::bytes(
                self.arguments.get(call.first as usize).ok_or(ErrorKind::InvalidInput)?.clone().into(),
            ),
            // The machine answers the rest itself.
            _ => Error::Invalid.into(),
        }))
    }

    /// A call that would have failed anyway, because its path is there or is not, keeps that error. So making sure
    /// that a folder exists, or that a file is gone, still works.
    fn check_changes_nothing(&self, call: &Call) -> io::Result<()> {
        let has = |flags| call.first & flags != 0;
        let look_up = || self.folders.reach(call.bytes, |dir, path| dir.symlink_metadata(path));
        let refuse_new =
            || if look_up().is_ok() { ErrorKind::AlreadyExists } else { ErrorKind::PermissionDenied };
        let refusal = match call.syscall {
            Syscall::MakeFolder => refuse_new(),
            Syscall::Open if has(open::NEW) => refuse_new(),
            Syscall::Open if has(open::CREATE) => ErrorKind::PermissionDenied,
            Syscall::Open if !has(open::WRITE | open::APPEND | open::TRUNCATE) => return Ok(()),
            Syscall::Open | Syscall::Remove => look_up().map(|_| ErrorKind::PermissionDenied)?,
            Syscall::Rename | Syscall::Truncate => ErrorKind::PermissionDenied,
            Syscall::Write
                if matches!(self.streams.get(call.first as usize), Some(Some(Stream::File(_)))) =>
            {
                ErrorKind::PermissionDenied
            }
            _ => return Ok(()),
        };
        Err(refusal.into())
    }

    /// The numbers of the standard streams are not reused, so that stray output never lands in a file.
    fn free_number(&self) -> usize {
        let free = (FIRST_FILE..self.streams.len()).find(|&number| self.streams[number].is_none());
        free.unwrap_or(self.streams.len())
    }

    fn add(&mut self, stream: Stream<'a>) -> Reply {
        let number = self.free_number();
        self.streams.resize_with(self.streams.len().max(number + 1), || None);
        self.streams[number] = Some(stream);
        Reply::number(number as i32)
    }
}

impl Host for SystemHost<'_> {
    fn interest(&self, _: usize) -> Interest {
        Interest::Nothing
    }

    fn call(&mut self, call: &Call) -> Reply {
        let error = match self.serve(call) {
            Ok(reply) => return reply.unwrap_or(Error::BadFile.into()),
            Err(error)
                if cfg!(unix) && error.raw_os_error().is_some_and(|it| OUT_OF_DESCRIPTORS.contains(&it)) =>
            {
                return Error::TooManyFiles.into();
            }
            Err(error) => error.kind(),
        };
        let reply = Reply::from(match error {
            ErrorKind::NotFound => Error::NotFound,
            ErrorKind::PermissionDenied | ErrorKind::ReadOnlyFilesystem => Error::Denied,
            ErrorKind::AlreadyExists => Error::Exists,
            ErrorKind::InvalidInput | ErrorKind::InvalidFilename => Error::Invalid,
            ErrorKind::IsADirectory => Error::IsFolder,
            ErrorKind::NotADirectory => Error::NotFolder,
            ErrorKind::DirectoryNotEmpty => Error::NotEmpty,
            _ => Error::Other,
        });
        Reply { output_closed: error == ErrorKind::BrokenPipe, ..reply }
    }
}

fn read(input: &mut impl Read, room: u32) -> io::Result<Reply> {
    let mut bytes = vec![0; room.min(LONGEST_READ) as usize];
    let count = loop {
        match input.read(&mut bytes) {
            Err(error) if error.kind() == ErrorKind::Interrupted => {}
            result => break result?,
        }
    };
    bytes.truncate(count);
    Ok(Reply::bytes(bytes))
}

fn write(output: &mut impl Write, bytes: &[u8]) -> io::Result<Reply> {
    output.write_all(bytes)?;
    output.flush()?;
    Ok(Reply::number(bytes.len() as i32))
}

fn open_file(dir: &Dir, path: &Path, flags: u32) -> io::Result<File> {
    let has = |flag| flags & flag != 0;
    let mut options = OpenOptions::new();
    options.read(has(open::READ)).write(has(open::WRITE)).append(has(open::APPEND));
    options.create(has(open::CREATE)).truncate(has(open::TRUNCATE)).create_new(has(open::NEW));
    let file = dir.open_with(path, &options)?.into_std();
    if file.metadata()?.is_dir() { Err(ErrorKind::IsADirectory.into()) } else { Ok(file) }
}

fn list(dir: &Dir, path: &Path) -> io::Result<Vec<u8>> {
    let names = dir.read_dir(path)?.map(|entry| Ok(format!("{}\0", entry?.file_name().to_string_lossy())));
    let mut names = names.collect::<io::Result<Vec<_>>>()?;
    names.sort();
    Ok(names.concat().into())
}

fn stat(dir: &Dir, path: &Path, question: u32) -> io::Result<Reply> {
    let metadata = dir.metadata(path)?;
    let answer = match question {
        stat::LENGTH => metadata.len(),
        stat::LAST_WRITTEN => {
            metadata.modified()?.into_std().duration_since(UNIX_EPOCH).map_or(0, |age| age.as_millis() as u64)
        }
        _ => return Err(ErrorKind::InvalidInput.into()),
    };
    let kind = match (metadata.is_file(), metadata.is_dir()) {
        (true, _) => stat::FILE,
        (_, true) => stat::FOLDER,
        _ => stat::OTHER,
    };
    Ok(Reply::wide(kind as i32, answer))
}

fn remove(dir: &Dir, path: &Path) -> io::Result<()> {
    if dir.symlink_metadata(path)?.is_dir() { dir.remove_dir(path) } else { dir.remove_file(path) }
}
