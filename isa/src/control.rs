//! The control registers of a core, which only the supervisor reaches.

use crate::named::named_numbers;

named_numbers! {
    /// A control register that holds data, for `getc` and `setc`.
    #[non_exhaustive]
    Control {
        /// This core's number, from 0. Read-only.
        Core = 0 "core",
        /// The number of cores that the program may use. Only a software collector may set it, to keep the
        /// rest.
        Cores = 1 "cores",
        /// The trap handler's address. While it is 0, a fault, trap or interrupt stops the machine.
        Vector = 2 "vector",
        /// Where `eret` resumes: the instruction that faulted or was about to run.
        Epc = 3 "epc",
        /// Why the handler was entered, or why `wait` ended.
        Cause = 4 "cause",
        /// Of the last fault or trap: the index register (or else the constant index), the bad address, the
        /// bytes that `alloc` wanted (all ones if no object can be so large), or the number of the `trap`.
        Detail = 5 "detail",
        /// Ticks until the timer interrupt; 0 when the timer is off. An instruction is one tick.
        Timer = 6 "timer",
        /// The end of the allocation window. `alloc` takes memory downwards from here. Only a software
        /// collector may set this and the next.
        AllocTop = 7 "alloc_top",
        /// The start of the allocation window.
        AllocLimit = 8 "alloc_limit",
        /// The end of the static objects made so far. Read-only.
        StaticTop = 9 "static_top",
        /// The size of heap that the user asked for, or 0. Read-only.
        HeapBytes = 10 "heap_bytes",
        /// A bit for each core that has been started, and not by a software collector. Read-only.
        Started = 11 "started",
        /// In collector mode, what the core was doing: 0 in user mode, 1 in supervisor mode, 2 waiting.
        /// Read-only.
        Interrupted = 12 "interrupted",
        /// If a software collector sets it, user mode may use `addr`, `ptr` and raw memory, and no interrupt
        /// comes before an instruction marked `@2` or `@3`.
        Barriers = 13 "barriers",
        /// If a software collector sets it, the window is zero already, and `alloc` spends no cycles on
        /// clearing.
        AllocZeroed = 14 "alloc_zeroed",
        /// If a software collector sets it, the address of a table of free lists, for the objects of one step
        /// that the window has no room for.
        AllocLists = 15 "alloc_lists",
        /// If a software collector sets it, a long `alloc` calls the collector each time it has cleared so
        /// many bytes.
        AllocPace = 16 "alloc_pace",
        /// If a software collector sets it, user mode calls the collector before `push` or `p1[d1 - n]`
        /// reaches a pointer outside the stack's bounds.
        StackBounds = 17 "stack_bounds",
    }
}

named_numbers! {
    /// A control register that holds a pointer, for `getc.p` and `setc.p`. Each is a root.
    #[non_exhaustive]
    PointerControl {
        /// The stack that `eret` makes `p1`.
        UserStack = 0 "user_stack",
        /// The uninitialised object of a suspended `alloc`, or null.
        Pending = 1 "pending",
        /// The object of the last `index_out_of_bounds` fault, or null if that was the stack.
        FaultObject = 2 "fault_object",
    }
}
