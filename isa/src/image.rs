//! A linked program, as the machine loads it.

/// The code and constant objects of a program, and where it starts.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Image {
    /// The instruction words, from [`CODE_BASE`](crate::layout::CODE_BASE).
    pub code: Vec<u32>,
    /// Whole constant objects, end to end, from [`CONSTANT_BASE`](crate::layout::CONSTANT_BASE).
    pub constants: Vec<u8>,
    /// The address of the first instruction.
    pub entry: u32,
    /// Whether the program starts in supervisor mode.
    pub supervisor: bool,
}
