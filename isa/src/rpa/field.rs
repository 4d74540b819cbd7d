//! What a record can say about an instruction.

use crate::named::named_numbers;

/// The words of a record.
pub const RECORD_WORDS: usize = 7;

/// The fields of one executed instruction. Words that the query does not collect are zero.
pub type Record = [u32; RECORD_WORDS];

named_numbers! {
    /// One word of information. A pointer appears as its address, a wide value as its low half, and
    /// whatever an instruction does not have as zero.
    #[non_exhaustive]
    Field {
        /// The instruction's address.
        Pc = 0 "pc",
        /// The instruction's word.
        Instruction = 1 "instruction",
        /// The first input, register or immediate. Of a store: the value stored.
        Op1 = 2 "op1",
        /// The second input. Of a load or store: the object.
        Op2 = 3 "op2",
        /// Of a load or store: the offset, in pointers or in bytes as the area is indexed.
        Op3 = 4 "op3",
        /// The value that the instruction leaves in its destination register.
        Result = 5 "result",
        /// The effective address of a load or store.
        Address = 6 "address",
        /// 1 for a jump, and for a branch that does not go on with the next instruction.
        Taken = 7 "taken",
        /// Where a jump goes, or where a branch goes if it is taken.
        Target = 8 "target",
        /// The number of the core.
        Core = 9 "core",
        /// The low half of the cycle in which the instruction completes. Needs the cycle model.
        Cycle = 10 "cycle",
        /// The data and attribute cache misses that the instruction suffers. Needs the cycle model.
        Misses = 11 "misses",
        /// The number of pointers in the object that the instruction reaches or makes.
        Pi = 12 "pi",
        /// The bytes of data in that object.
        Delta = 13 "delta",
    }
}

impl Field {
    /// Whether only the cycle model knows its value.
    pub const fn needs_timing(self) -> bool {
        matches!(self, Self::Cycle | Self::Misses)
    }
}
