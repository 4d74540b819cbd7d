//! The host's services, which `sys` reaches from either mode.
//!
//! A *buffer* is the `d5` bytes at offset `d4` in the data area of `p2`, checked like any other access.
//! A *path* is a buffer of UTF-8. The result is in `d3`: not negative, or minus an [`Error`].
//! No other register changes, except `w0` where a call says so.

use crate::named::named_numbers;

named_numbers! {
    /// The operand of `sys`.
    #[non_exhaustive]
    Syscall {
        /// Ends the run with status `d3`.
        Exit = 0 "exit",
        /// Reads from file `d3` into the buffer. Gives the count, 0 at the end. File 0 is stdin.
        Read = 1 "read",
        /// Writes the whole buffer to file `d3`. Gives the count. Files 1 and 2 are stdout and stderr.
        Write = 2 "write",
        /// Opens the path. `d3` sums 1 read, 2 write, 4 create, 8 truncate, 16 append, 32 must be new.
        /// Gives the file.
        Open = 3 "open",
        /// Closes file `d3`.
        Close = 4 "close",
        /// Moves file `d3` to `w0` bytes from its start, position or end (`d4` = 0, 1, 2). `w0` gets the
        /// position.
        Seek = 5 "seek",
        /// Sets the length of file `d3` to `w0`.
        Truncate = 6 "truncate",
        /// Gives 1 if the path is a file, 2 if it is a folder, else 3. `w0` gets its length (`d3` = 0), or
        /// when it was last written, in milliseconds since 1970 (`d3` = 1).
        Stat = 7 "stat",
        /// Removes the file or empty folder at the path.
        Remove = 8 "remove",
        /// Makes a folder at the path.
        MakeFolder = 9 "make_folder",
        /// Renames the path in the buffer's first `d3` bytes to the path in the rest.
        Rename = 10 "rename",
        /// Opens the folder at the path as a file that holds its names, sorted, each ended by a zero byte.
        List = 11 "list",
        /// Copies as much of the current folder's absolute path as fits into the buffer. Gives its full
        /// length.
        CurrentFolder = 12 "current_folder",
        /// Gives the number of arguments, which do not include the program's name.
        ArgumentCount = 13 "argument_count",
        /// Copies as much of argument `d3` as fits into the buffer. Gives its full length.
        Argument = 14 "argument",
        /// `w0` gets the ticks since the start. A tick stands for a nanosecond.
        Clock = 15 "clock",
        /// Runs a whole cycle of the collector.
        Collect = 16 "collect",
        /// `w0` gets the bytes of heap that are free (`d3` = 0), that objects may fill now (1), or ever (2).
        HeapSize = 17 "heap_size",
        /// Calls a software collector from a write barrier. No register changes.
        Flush = 18 "flush",
        /// In collector mode, tells the statistics and the verifier of event `d3`, with `d4` and `d5`.
        Report = 19 "report",
    }
}

named_numbers! {
    /// Why a system call failed.
    #[non_exhaustive]
    Error {
        /// No such file or folder.
        NotFound = 1 "not_found",
        /// The path is outside the folders that the guest may reach, or the host refuses.
        Denied = 2 "denied",
        /// The path exists already.
        Exists = 3 "exists",
        /// The file is not open, or not open for this.
        BadFile = 4 "bad_file",
        /// An operand makes no sense.
        Invalid = 5 "invalid",
        /// The path is a folder.
        IsFolder = 6 "is_folder",
        /// A part of the path is not a folder.
        NotFolder = 7 "not_folder",
        /// The folder is not empty.
        NotEmpty = 8 "not_empty",
        /// Any other failure of the host.
        Other = 9 "other",
        /// The guest has 1000 files open, or the host can open no more.
        TooManyFiles = 10 "too_many_files",
    }
}

/// The flags of [`Syscall::Open`].
pub mod open {
    /// For reading.
    pub const READ: u32 = 1;
    /// For writing.
    pub const WRITE: u32 = 2;
    /// Create the file if it is missing.
    pub const CREATE: u32 = 4;
    /// Empty the file.
    pub const TRUNCATE: u32 = 8;
    /// Write at the end.
    pub const APPEND: u32 = 16;
    /// Create the file, and fail if it exists.
    pub const NEW: u32 = 32;
}

/// The files that are open at the start.
pub mod file {
    /// The standard input.
    pub const STDIN: u32 = 0;
    /// The standard output.
    pub const STDOUT: u32 = 1;
    /// The standard error.
    pub const STDERR: u32 = 2;

    /// The most files that can be open besides these. The usual `ulimit -n` of 1024 allows so many.
    pub const MAX_OPEN: u32 = 1000;
}

/// The origins of [`Syscall::Seek`].
pub mod seek {
    /// The start of the file.
    pub const FROM_START: u32 = 0;
    /// Its position.
    pub const FROM_POSITION: u32 = 1;
    /// Its end.
    pub const FROM_END: u32 = 2;
}

/// The questions and the results of [`Syscall::Stat`].
pub mod stat {
    /// Asks for the length.
    pub const LENGTH: u32 = 0;
    /// Asks when it was last written.
    pub const LAST_WRITTEN: u32 = 1;

    /// The path is a file.
    pub const FILE: u32 = 1;
    /// It is a folder.
    pub const FOLDER: u32 = 2;
    /// It is neither.
    pub const OTHER: u32 = 3;
}

/// The questions of [`Syscall::HeapSize`].
pub mod heap_size {
    /// The bytes that are free.
    pub const FREE: u32 = 0;
    /// The bytes that objects may fill now.
    pub const CAPACITY: u32 = 1;
    /// The bytes that they may ever fill.
    pub const LARGEST_CAPACITY: u32 = 2;
}
