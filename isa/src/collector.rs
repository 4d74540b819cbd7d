//! What the machine and a software collector tell each other.
//!
//! Such a collector runs in *collector mode*, which is to the supervisor as that is to user mode: it has its
//! own stack, `epc`, `cause`, `detail` and `user_stack`, so a program and its kernel need not know of it.

use std::ops::RangeInclusive;

use crate::named::named_numbers;

/// The profile bit of the instructions of a write barrier. While `barriers` is on, no interrupt comes before
/// such an instruction.
pub const BARRIER_PROFILE: u8 = 2;

/// The address of a word of which each core has its own, so that a barrier can find what belongs to its core.
pub const OWN_WORD: u32 = -12i32 as u32;

/// The bytes after each stack of a machine with a software collector: a word with its *floor*, and one with
/// its *ceiling*. Its bounds are the pointers from the first up to the second.
pub const STACK_SUFFIX: u32 = 8;

/// The sizes of object that have blocks of just their size.
pub const FINE_BLOCKS: RangeInclusive<u32> = 16..=128;

/// Any other block is a multiple of this.
pub const COARSE_BLOCKS: u32 = 16;

/// The size of the block that an object of one step takes from a free list. The table in `alloc_lists` has a
/// word for every 8 bytes of that, with the first free block. A free block's first word leads to the next,
/// and all after its second must be zero.
pub fn block_size(object_size: u32) -> u32 {
    if FINE_BLOCKS.contains(&object_size) { object_size } else { object_size.next_multiple_of(COARSE_BLOCKS) }
}

named_numbers! {
    /// Why a core entered collector mode. The collector finds it in `cause`.
    #[non_exhaustive]
    Entry {
        /// The core has been started.
        Start = 0 "start",
        /// The window lacks the `detail` bytes that an `alloc` wants.
        Allocate = 1 "allocate",
        /// The program ran `sys collect`.
        Collect = 2 "collect",
        /// The program ran `sys heap_size`, with the question in `detail`. The collector sets `w0`.
        HeapSize = 3 "heap_size",
        /// A write barrier ran `sys flush`, or a long `alloc` has cleared another `detail` bytes.
        Flush = 4 "flush",
        /// The collector on another core sent `signal`.
        Signal = 5 "signal",
        /// The stress test wants a collection. `detail` is a random number.
        Stress = 6 "stress",
        /// The collector started this core for itself.
        Serve = 7 "serve",
        /// The next instruction reaches pointer `detail` of the stack, which is outside its bounds.
        Stack = 8 "stack",
        /// The next instruction starts core `detail`, which serves the collector until it leaves with `eret`.
        Reclaim = 9 "reclaim",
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
    #[non_exhaustive]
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
        /// This core's `alloc` must wait for memory to be freed.
        Starved = 5 "starved",
        /// The [`Phase`] in `d4` begins.
        Enter = 6 "enter",
        /// It ends, on any core, having dealt with `d5` items.
        Leave = 7 "leave",
    }
}

named_numbers! {
    /// A part of a concurrent collection, whose cycles the statistics keep apart.
    #[non_exhaustive]
    Phase {
        /// Heil and Smith's steps 1 to 4: gathering the roots.
        FirstPause = 0 "first_pause",
        /// Steps 11 to 17: the final mark.
        SecondPause = 1 "second_pause",
        /// Step 22: merging the sweep area into the crib.
        ThirdPause = 2 "third_pause",
        /// Step 5: marking from the roots.
        Roots = 3 "roots",
        /// Step 6: marking from the remembered set.
        RememberedSet = 4 "remembered_set",
        /// Steps 7 to 9: one round of marking from the reference set.
        ReferenceSet = 5 "reference_set",
        /// Step 14: marking from what is left of it, in the second pause.
        FinalSet = 6 "final_set",
        /// Sweeping chunks.
        Sweep = 7 "sweep",
        /// Tenuring them.
        Tenure = 8 "tenure",
        /// Dropping freed objects from the remembered set.
        Prune = 9 "prune",
        /// Cheng and Blelloch's first phase, which ignores new objects.
        Aggressive = 10 "aggressive",
        /// Their second, which allocates them twice.
        Conservative = 11 "conservative",
    }
}
