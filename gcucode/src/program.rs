//! The contents of the control store, checked so that the sequencer can never leave it.

use std::sync::{Arc, LazyLock};

use tagfree_source::Source;

use crate::{MicroInstruction, Register};

/// The number of a word in the control store.
pub type MicroAddress = u16;

/// The label of the read barrier's handler.
pub(crate) const BARRIER_LABEL: &str = "barrier";

/// Why words or bytes are no microprogram.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum ProgramError {
    /// There are no words.
    #[error("the microprogram has no micro-instructions")]
    Empty,
    /// There are too many.
    #[error("the control store holds only {} micro-instructions", Microprogram::MAX_WORDS)]
    TooLong,
    /// A word has no encoding, or an encoding no meaning.
    #[error("word {0} is no micro-instruction")]
    BadWord(MicroAddress),
    /// A branch or the handler's address names a word that is not there.
    #[error("address {0} is outside the microprogram")]
    BadTarget(MicroAddress),
    /// The last word could be followed by another.
    #[error("execution could run past the last micro-instruction")]
    RunsOff,
    /// The word lets the cores run, and nothing would serve their read barrier.
    #[error("the microprogram releases the cores, but has no handler for their read barrier")]
    NoHandler(MicroAddress),
    /// The bytes do not start as an image does.
    #[error("it is not a microcode image")]
    NotAnImage,
    /// The image is of another version.
    #[error("it is a microcode image of version {0}, which this tagfree cannot read; assemble it again")]
    Version(u32),
    /// The image is not as long as it says.
    #[error("the microcode image is cut short or damaged")]
    Damaged,
}

/// A collector for the coprocessor. A cycle starts at its first word.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Microprogram {
    words: Vec<MicroInstruction>,
    barrier: Option<MicroAddress>,
    /// In order of address. Every address that a word names has one.
    pub(crate) labels: Vec<(MicroAddress, String)>,
    /// The names of the general registers, from the first to at least the last that is used.
    pub(crate) registers: Vec<String>,
}

impl Microprogram {
    /// The size of the control store.
    pub const MAX_WORDS: usize = 512;

    /// The source of the built-in collector.
    pub const MEYER_SOURCE: &str = include_str!("../microcode/meyer.ucode");

    /// The built-in collector, assembled on first use.
    pub fn meyer() -> Arc<Self> {
        static MEYER: LazyLock<Arc<Microprogram>> = LazyLock::new(|| {
            let source = Source::new("meyer.ucode", Microprogram::MEYER_SOURCE);
            Arc::new(crate::assemble(&source).expect("the built-in microprogram assembles"))
        });
        Arc::clone(&MEYER)
    }

    /// A microprogram of these words, with the read barrier's handler at `barrier`.
    pub fn new(words: Vec<MicroInstruction>, barrier: Option<MicroAddress>) -> Result<Self, ProgramError> {
        if words.len() > Self::MAX_WORDS {
            return Err(ProgramError::TooLong);
        }
        if words.last().ok_or(ProgramError::Empty)?.needs_successor() {
            return Err(ProgramError::RunsOff);
        }
        let mut targets: Vec<_> = words.iter().filter_map(|word| word.control?.action.target()).collect();
        targets.extend(barrier);
        targets.sort_unstable();
        targets.dedup();
        if let Some(&target) = targets.last().filter(|&&target| usize::from(target) >= words.len()) {
            return Err(ProgramError::BadTarget(target));
        }
        for (address, word) in (0..).zip(&words) {
            if MicroInstruction::decode(word.encode()) != Some(*word) {
                return Err(ProgramError::BadWord(address));
            }
            if word.release && barrier.is_none() {
                return Err(ProgramError::NoHandler(address));
            }
        }
        let name = |at| if Some(at) == barrier { BARRIER_LABEL.to_owned() } else { format!("at_{at}") };
        let labels = targets.into_iter().map(|target| (target, name(target))).collect();
        let registers = (0..Register::GENERAL).map(|number| format!("r{number}")).collect();
        Ok(Self { words, barrier, labels, registers })
    }

    /// Its words.
    #[inline]
    pub fn words(&self) -> &[MicroInstruction] {
        &self.words
    }

    /// Where the read barrier's handler starts. A collector that never releases the cores needs none.
    pub fn barrier(&self) -> Option<MicroAddress> {
        self.barrier
    }

    /// Its labels, in order of address. An image keeps none, so they are made up.
    pub fn labels(&self) -> impl Iterator<Item = (MicroAddress, &str)> {
        self.labels.iter().map(|(address, name)| (*address, name.as_str()))
    }

    /// The registers that it can use, with their names.
    pub fn registers(&self) -> impl Iterator<Item = (Register, &str)> {
        let general = self.registers.iter().map(String::as_str).enumerate();
        let wired = (Register::GENERAL..).zip(Register::WIRED_NAMES);
        general.chain(wired).map(|(number, name)| (Register::new(number), name))
    }

    /// An address as the nearest label at or before it and a distance, as in `evacuate+2`.
    pub fn locate(&self, address: MicroAddress) -> String {
        match self.labels().take_while(|&(at, _)| at <= address).last() {
            Some((at, name)) if at == address => name.to_owned(),
            Some((at, name)) => format!("{name}+{}", address - at),
            None => format!("word {address}"),
        }
    }
}
