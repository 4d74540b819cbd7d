//! Builds programs for the tagfree machine and runs them, as the `tagfree` command does.
//!
//! A [`Toolchain`] turns [`BuildOptions`] into a [`Program`], and a program with its [`RunOptions`] and
//! [`Streams`] into an [`Outcome`]. The crate reads no environment variable and prints nothing.
//!
//! This example compiles a Java program, runs it under two collectors, and prints their cycles:
//!
#![doc = concat!("```no_run\n", include_str!("../examples/compare.rs"), "```")]
#![forbid(unsafe_code)]

mod build;
mod collector;

mod error;
mod folder;
#[doc(hidden)]
pub mod internal;
mod options;
mod output;
mod run;
mod size;
mod stack_tables;
mod tether;
mod toolchain;

pub use tagfree_emu::{Engine, Statistics, Stop, Warning};

pub use self::build::{BuildOptions, Missing, Program};
pub use self::collector::Collector;
pub use self::error::Error;
pub use self::run::{Boundary, Outcome, Reason, RunOptions, Streams};
pub use self::toolchain::{Notice, Toolchain};
