//! The `tagfree` command. Each subcommand has a module of its own.

mod assemble;
mod compile;
mod debug;
mod flags;
mod link;
mod manual;
mod objdump;
mod output;
mod profile;
mod rpa;
mod run;
mod signals;
mod study;
mod toolchain;
mod ucode;

use std::io::{self, Write};
use std::process::ExitCode;

use clap::{CommandFactory, Parser, Subcommand};
use tagfree_driver::{Error, internal};

/// The exit status for a wrong command line, which is clap's.
const USAGE: u8 = 2;

/// An emulator and toolchain for a computer on which no program can forge a pointer
#[derive(Parser)]
#[command(version)]
struct Arguments {
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    /// Build a program if need be, and run it
    Run(flags::RunFlags),
    /// Run a program under commands, forwards and backwards
    Debug(debug::Args),
    /// Compile a Java program into an executable
    Compile(compile::Args),
    /// Assemble a source file into an object
    As(assemble::Args),
    /// Link objects into a program
    Ld(link::Args),
    /// Disassemble an object or a program
    Objdump(objdump::Args),
    /// Run a program, and show its hot code, branch bias, allocation sites and cache misses
    Profile(profile::Args),
    /// Run programs under collectors, heaps and machines, and write tables, figures and a report
    Study(study::Args),
    /// Assemble RPA queries, or print their listing
    Rpa(rpa::Args),
    /// Assemble a microprogram for the collector, or print its listing
    Ucode(ucode::Args),
    /// Print a script that completes these commands in a shell
    Completions(manual::CompletionsArgs),
    /// Print the man page
    Man(manual::ManArgs),
    /// Print the software collectors that assembly programs are linked with, compiled afresh
    #[command(hide = true)]
    StandaloneCollectors,
}

fn main() -> ExitCode {
    let result = match Arguments::parse().command {
        Command::Run(flags) => return exit_status(run::run(flags.0), run::FAILED),
        Command::Debug(args) => return exit_status(debug::run(args), 1),
        Command::Compile(args) => compile::run(args),
        Command::As(args) => assemble::run(args),
        Command::Ld(args) => link::run(args),
        Command::Objdump(args) => objdump::run(args),
        Command::Profile(args) => return exit_status(profile::run(args), 1),
        Command::Study(args) => return exit_status(study::run(args), 1),
        Command::Rpa(args) => rpa::run(args),
        Command::Ucode(args) => ucode::run(args),
        Command::Completions(args) => manual::completions(args, Arguments::command()),
        Command::Man(args) => manual::man(args, Arguments::command()),
        Command::StandaloneCollectors => print_standalone_collectors(),
    };
    exit_status(result.map(|()| 0), 1)
}

fn print_standalone_collectors() -> anyhow::Result<()> {
    output::print(internal::standalone_collectors(&toolchain::of_user())?)
}

/// Prints the error, if there is one, and gives the exit status.
fn exit_status(result: anyhow::Result<u8>, failure: u8) -> ExitCode {
    let error = match result {
        Ok(status) => return status.into(),
        Err(error) => error,
    };
    let (cause, status) = match error.downcast_ref() {
        Some(Error::Io { cause, .. }) => (Some(cause), failure),
        Some(Error::Options(_)) => (None, USAGE),
        _ => (error.downcast_ref::<io::Error>(), failure),
    };
    if cause.is_some_and(|cause| cause.kind() == io::ErrorKind::BrokenPipe) {
        return ExitCode::SUCCESS;
    }
    // A diagnostic begins with the word already.
    let message = format!("{error:#}");
    // Not `eprintln!`, which panics when stderr is closed.
    let _nowhere_to_report =
        writeln!(io::stderr(), "error: {}", message.strip_prefix("error: ").unwrap_or(&message));
    status.into()
}
