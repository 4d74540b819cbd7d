//! What the machine and a software collector tell each other.
//!
//! Such a collector runs in *collector mode*, which is to the supervisor as that is to user mode: it has its
//! own stack, `epc`, `cause`, `detail` and `user_stack`, so a program and its kernel need not know of it.

use crate::named::named_numbers;

/// The profile bit of the instructions of a write barrier. While `barriers` is on, no interrupt comes before
/// such an instruction.
pub const BARRIER_PROFILE: u8 = 2;

named_numbers! {
    /// Why a core entered collector mode. The collector finds it in `cause`.
    Entry {
        /// The core has been started.
        Start = 0 "start",
        /// The window lacks the `detail` bytes that an `alloc` wants.
        Allocate = 1 "allocate",
        /// The program ran `sys collect`.
        Collect = 2 "collect",
        /// The program ran `sys heap_size`, with the question in `detail`. The collector sets `w0`.
        HeapSize = 3 "heap_size",
        /// A write barrier ran `sys flush`.
        Flush = 4 "flush",
        /// The collector on another core sent `signal`.
        Signal = 5 "signal",
        /// The stress test wants a collection. `detail` is a random number.
        Stress = 6 "stress",
        /// The collector started this core for itself.
        Serve = 7 "serve",
    }
}

named_numbers! {
    /// What a core was doing when it entered collector mode.
    Interrupted {
        /// Running in user mode.
        User = 0 "user",
        /// Running in supervisor mode.
        Supervisor = 1 "supervisor",
        /// Sleeping in `wait`.
        Waiting = 2 "waiting",
    }
}

named_numbers! {
    /// What `sys report` tells the statistics and the heap verifier.
    Event {
        /// A collection begins.
        Begin = 0 "begin",
        /// It ends. `d4` bytes survive, and `d5` were copied.
        End = 1 "end",
        /// All the program's cores are in collector mode, and the heap is as the program left it.
        Stopped = 2 "stopped",
        /// They are about to go on, and must find the same graph of objects.
        Resuming = 3 "resuming",
        /// No reachable object lies in the `d5` bytes at `d4`: now or, during a stop, at its end.
        Freed = 4 "freed",
    }
}
