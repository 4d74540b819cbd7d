//! The tagfree machine: memory, cores, the interpreter, the JIT and the collector coprocessor.
//!
//! A run is deterministic: the same program and input give the same instruction count and the same schedule
//! on either engine.
//!
//! ```
//! use std::io;
//!
//! use tagfree_emu::{Config, Machine, Stop, SystemHost};
//! use tagfree_isa::{Image, Instruction, Op, Syscall, layout};
//!
//! let status = Instruction { registers: [3, 0, 0, 0], immediate: 7, ..Instruction::new(Op::Movi) };
//! let exit = Instruction { immediate: Syscall::Exit as i32, ..Instruction::new(Op::Sys) };
//! let image = Image { code: vec![status.encode()?, exit.encode()?], entry: layout::CODE_BASE, ..Image::default() };
//!
//! let mut machine = Machine::new(&image, &Config::default())?;
//! let mut host = SystemHost::new(Vec::new(), io::stdin(), io::stdout(), io::stderr());
//! assert_eq!(machine.run(&mut host, u64::MAX), Stop::Exit(7));
//! assert_eq!(machine.statistics().instructions, 2);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod config;
mod engines;
pub mod inspect;
mod machine;
mod observers;
#[cfg(test)]
#[path = "../tests/random_program/mod.rs"]
mod random_program;
mod state;
mod stop;

pub use config::{Config, Engine, LoadError, Parameter, ParameterError, Parameters};
pub use engines::system::{Call, Reply};
pub use machine::{HeapStatistics, Host, Machine, RegionStatistics, Stage, Statistics, SystemHost};
pub use observers::rpa::{Interest, Message, RpaStatistics};
pub use observers::timing::{
    CacheStatistics, CoreStatistics, PauseBucket, PauseStatistics, Pauses, PhaseStatistics, Span,
    TimingStatistics, Track, Utilization,
};
pub use state::core::Registers;
pub use state::queues::Queue;
pub use stop::{Access, CollectorError, Fault, HeapError, MicroFault, NeedsTiming, Stop, Warning};
