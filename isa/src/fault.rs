//! Why a core leaves the program for the supervisor: faults, traps and interrupts.

use crate::named::named_numbers;

named_numbers! {
    /// The value of the `cause` register. When an instruction has several faults, the lowest number wins.
    #[non_exhaustive]
    Cause {
        /// The word is no instruction, or execution ran off the end of the code.
        IllegalInstruction = 1 "illegal_instruction",
        /// A supervisor instruction was met in user mode.
        Privileged = 2 "privileged",
        /// The instruction would copy, store, compare or overwrite `p1`.
        StackRegister = 3 "stack_register",
        /// The object is null.
        NullPointer = 4 "null_pointer",
        /// The object is uninitialised, or is a stack reached other than through `p1`.
        SealedObject = 5 "sealed_object",
        /// The instruction would write to code or to a constant object.
        ConstantWrite = 6 "constant_write",
        /// The access does not lie within the object's pointer area or data area.
        IndexOutOfBounds = 7 "index_out_of_bounds",
        /// An integer divisor is zero.
        DivideByZero = 8 "divide_by_zero",
        /// No constant object starts at the address.
        BadConstant = 9 "bad_constant",
        /// The target is not the address of an instruction.
        BadJump = 10 "bad_jump",
        /// A supervisor instruction was given a stack, core or value that it cannot use.
        BadOperand = 11 "bad_operand",
        /// There is no room for the object.
        OutOfMemory = 12 "out_of_memory",
        /// An instruction other than `push` would raise `d1`.
        PsixIncrement = 13 "psix_increment",
        /// `d1` or `d2` would pass the stack's capacity.
        StackOverflow = 14 "stack_overflow",
        /// A `break` instruction was met.
        Break = 15 "break",
        /// A `trap` instruction ran. `epc` is the next instruction.
        Trap = 16 "trap",
        /// Interrupt: `timer` counted down to zero.
        Timer = 17 "timer",
        /// Interrupt: a core sent `signal`.
        Signal = 18 "signal",
    }
}
