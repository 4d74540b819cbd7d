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

mod allocate;
mod bus;
mod collector_mode;
mod concurrent;
mod coprocessor;
mod core;
mod heap;
mod host;
mod host_code;
pub mod inspect;
mod interpreter;
mod jit;
mod machine;
mod memory;
mod program;
mod rpa;
mod schedule;
mod statics;
mod stop;
mod supervisor;
mod syscall;
mod timing;

pub use self::core::Registers;
pub use concurrent::HeapError;
pub use coprocessor::{CollectorError, MicroFault};
pub use heap::HeapStatistics;
pub use host::{Call, Host, Reply, SystemHost};
pub use machine::{Config, Engine, Machine, Statistics};
pub use rpa::{Message, NeedsTiming, Queue, RpaStatistics};
pub use stop::{Access, Fault, LoadError, Stop};
pub use timing::{
    CacheStatistics, CoreStatistics, Parameter, ParameterError, Parameters, PauseBucket, PauseStatistics,
    Pauses, PhaseStatistics, Span, TimingStatistics, Track, Utilization,
};
