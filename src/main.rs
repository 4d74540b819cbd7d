//! The `tagfree` command. Each subcommand has a module of its own.

mod assemble;
mod build;
mod compile;
mod constant;
mod debug;
mod link;
mod manual;
mod objdump;
mod output;
mod profile;
mod rpa;
mod run;
mod stack_tables;
mod study;
mod ucode;
mod unwind;

use std::io::{self, Write};
use std::process::ExitCode;

use clap::{CommandFactory, Parser, Subcommand};
use tagfree_source::Diagnostics;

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
    Run(run::Args),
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
        Command::Run(args) => return conclude(run::run(args), run::NOT_LOADED),
        Command::Debug(args) => return conclude(debug::run(args), 1),
        Command::Compile(args) => compile::run(args),
        Command::As(args) => assemble::run(args),
        Command::Ld(args) => link::run(args),
        Command::Objdump(args) => objdump::run(args),
        Command::Profile(args) => return conclude(profile::run(args), 1),
        Command::Study(args) => return conclude(study::run(args), 1),
        Command::Rpa(args) => rpa::run(args),
        Command::Ucode(args) => ucode::run(args),
        Command::Completions(args) => manual::completions(args, Arguments::command()),
        Command::Man(args) => manual::man(args, Arguments::command()),
        Command::StandaloneCollectors => {
            build::collector::standalone().and_then(|text| Ok(io::stdout().write_all(text.as_bytes())?))
        }
    };
    conclude(result.map(|()| 0), 1)
}

/// Prints the error, if there is one, and gives the exit status.
fn conclude(result: anyhow::Result<u8>, failure: u8) -> ExitCode {
    let error = match result {
        Ok(status) => return status.into(),
        Err(error) => error,
    };
    if error.downcast_ref::<io::Error>().is_some_and(|error| error.kind() == io::ErrorKind::BrokenPipe) {
        return ExitCode::SUCCESS;
    }
    if let Some(usage) = error.downcast_ref::<clap::Error>() {
        let _nowhere_to_report = writeln!(io::stderr(), "{usage}");
        return ExitCode::from(usage.exit_code() as u8);
    }
    // Not `eprintln!`, which panics when stderr is closed.
    let _nowhere_to_report = match error.downcast_ref::<Diagnostics>() {
        Some(diagnostics) => writeln!(io::stderr(), "{diagnostics}"),
        None => writeln!(io::stderr(), "error: {error:#}"),
    };
    failure.into()
}
