//! `tagfree debug`: connects the debugger's prompt to the terminal, the files and Ctrl-C.

mod console;
mod host;
mod streams;

use std::path::{Path, PathBuf};

use anyhow::Result;
use tagfree_debugger::prompt::{CommandQueue, Prompt};
use tagfree_debugger::{Debugger, Program, Setup, trace};
use tagfree_driver::internal::Records;
use tagfree_source::Source;
use tempfile::SpooledTempFile;

use self::console::StandardConsole;
use self::host::{DebugHost, HostFiles};
use crate::flags::RunFlags;
use crate::{run, toolchain};

/// A longer record of the host's replies goes to a temporary file.
const JOURNAL_BYTES_IN_MEMORY: usize = 16 << 20;

#[derive(clap::Args)]

pub struct Args {
    #[command(flatten)]
    run: RunFlags,

    /// Run the commands in SCRIPT. Then a terminal is asked for more; any other stdin is left to the program
    #[arg(short = 'x', long = "script", value_name = "SCRIPT")]
    scripts: Vec<PathBuf>,

    /// Give the program FILE as its standard input
    #[arg(long, value_name = "FILE")]
    input: Option<PathBuf>,

    /// Print each command of a script or a pipe after a prompt, as if it had been typed
    #[arg(long)]
    echo: bool,
}

/// Gives the exit status, which is 1 if a command of a script or a pipe failed.
pub fn run(mut args: Args) -> Result<u8> {
    // Only then does every local variable have a place.
    args.run.0.build.optimisation.get_or_insert(0);
    let options = &args.run.0;
    let mut console = StandardConsole::new(!args.scripts.is_empty(), args.input.as_deref())?;
    let streams = console.streams();
    let (files, mut queue) =
        (HostFiles { inputs: &options.build.inputs, streams: &streams }, CommandQueue::default());
    args.scripts.iter().rev().try_for_each(|script| queue.insert_script(script, &files))?;

    let linked = toolchain::of_user().build(&options.build)?;
    let program = Program::new(linked.executable(), &options.build.inputs, Box::new(load_source))?;
    let mut machine = run::load(options, &linked)?;
    let mut host = DebugHost::new(&options.run, streams.clone(), run::create_records(options, &linked)?)?;
    let print_step = |step: &trace::Step| _ = run::print_step(step, &linked);
    let setup = Setup {
        host: &mut host,
        journal: &mut SpooledTempFile::new(JOURNAL_BYTES_IN_MEMORY),
        cancel: streams.catch_interrupts()?,
        max_instructions: options.run.max_instructions,
        on_step: options.outputs.trace.then_some(&print_step),
    };
    let mut prompt = Prompt::new(Debugger::new(&program, &mut machine, setup), &files, queue);
    console.complete_for(&prompt.debugger);
    let failures = prompt.run(&mut console, args.echo)?;

    let stop = prompt.debugger.end();
    drop(prompt);
    run::finish(options, &linked, &mut machine, stop, host.records.map_or(Ok(()), Records::finish), 1)?;
    Ok((failures > 0).into())
}

/// A line table may name anything, such as a pipe that would never end.
fn load_source(path: &Path) -> Option<Source> {
    Source::load(path.is_file().then_some(path)?).ok()
}
