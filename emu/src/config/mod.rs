//! How a machine is to be built, and why it may not be.

pub(crate) mod parameters;

use std::sync::Arc;

use tagfree_gcucode::Microprogram;

pub use self::parameters::{Parameter, ParameterError, Parameters};

/// The bytes of the host's address space that a machine takes.
pub(crate) const RESERVATION: usize = (11 << 30) + (128 << 20);

/// What runs the instructions. The results are the same, down to the count.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Engine {
    /// Interprets at first, and compiles hot code on another thread.
    #[default]
    Jit,
    /// Compiles all code before running it. This is slow, and is for testing the JIT.
    EagerJit,
    /// Only interprets.
    Interpreter,
}

/// How a machine is built. Start from the default.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Config {
    /// The engine. On a host that has no JIT the interpreter runs: see [`Machine::engine`].
    pub engine: Engine,
    /// The number of cores.
    pub cores: u32,
    /// The bytes of the whole heap. Without it, the heap starts small and grows to 1 GB.
    pub heap: Option<u64>,
    /// The collector. Without it, the coprocessor runs Meyer's.
    pub microcode: Option<Arc<Microprogram>>,
    /// The address at which the program's own collector is entered. With it there is no coprocessor.
    pub software_collector: Option<u32>,
    /// A limit on the coprocessor's work in the whole run. Its watchdog limits each cycle in any case.
    pub max_micro_instructions: Option<u64>,
    /// The machine whose cycles are counted. With it the collector runs beside the cores.
    pub timing: Option<Parameters>,
    /// The seed of a stress test: frequent cycles, interleaved at random with the interpreter, and verified.
    pub stress: Option<u64>,
    /// The bytes of the host's stack that guest calls may use in compiled code: 768 KiB unless it is set, and at
    /// most 1 GiB. Deeper recursion is slower, and no less right. On a thread that has less than this and
    /// another 512 KiB to spare, [`Machine::run`](crate::Machine::run) maps a stack for itself.
    pub host_stack: usize,
}

impl Default for Config {
    fn default() -> Self {
        Self {
            engine: Engine::default(),
            cores: 1,
            heap: None,
            microcode: None,
            software_collector: None,
            max_micro_instructions: None,
            timing: None,
            stress: None,
            host_stack: 768 << 10,
        }
    }
}

impl Config {
    /// Whether the coprocessor runs beside the cores, and not only while they are stopped.
    pub(crate) fn is_interleaved(&self) -> bool {
        self.timing.is_some() || self.stress.is_some()
    }
}

/// Why a program cannot be put on the machine.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum LoadError {
    /// The code or the constants pass the end of their area.
    #[error("the code or the constant objects do not fit in their 32 MB")]
    TooLarge,
    /// The entry point is not in the code.
    #[error("the entry point {0:#x} is not an instruction")]
    BadEntry(u32),
    /// A constant object's header is impossible.
    #[error("the constant object at {0:#x} has a header that does not fit the constant area")]
    BadConstant(u32),
    /// A constant object holds a pointer to something else.
    #[error("the constant object at {object:#x} points to {pointer:#x}, where no constant object starts")]
    BadConstantPointer {
        /// The object's address.
        object: u32,
        /// The pointer in it.
        pointer: u32,
    },
    /// The number of cores is impossible.
    #[error("a machine has 1 to 32 cores, not {0}")]
    Cores(u32),
    /// The size of the heap is impossible.
    #[error("a heap has 1k to 2G bytes, not {0}")]
    HeapSize(u64),
    /// The cycle model's parameters do not fit together.
    #[error(transparent)]
    Parameters(#[from] ParameterError),
    /// The host would not reserve the guest's address space.
    #[error(
        "cannot reserve {gibibytes:.1} GiB of address space for the guest: {0}. Little of it is ever used, but `ulimit -v` \
         and `ulimit -d` must each allow {kibibytes} KiB more than tagfree itself needs, and the kernel must not be set to \
         strict overcommit (vm.overcommit_memory = 2)",
        gibibytes = RESERVATION as f64 / f64::from(1 << 30),
        kibibytes = RESERVATION >> 10
    )]
    Reserve(std::io::Error),
}
