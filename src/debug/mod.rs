//! `tagfree debug`: connects the debugger's prompt to the terminal, the files and Ctrl-C.

mod console;
mod host;
mod progress;
mod streams;

use std::cell::RefCell;
use std::io;
use std::path::PathBuf;
use std::rc::Rc;

use anyhow::{Result, ensure};
use tagfree_debugger::prompt::{CommandQueue, Prompt};
use tagfree_debugger::{Debugger, Loader, Program, Setup, trace};
use tagfree_driver::internal::files::FileUses;
use tagfree_driver::{RunOptions, internal};
use tagfree_source::Source;
use tempfile::SpooledTempFile;

use self::console::StandardConsole;
use self::host::{DebugHost, HostFiles};
use crate::flags::RunFlags;
use crate::run::{self, Recording};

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
    let RunOptions { measure_from, measure_to, warm, .. } = &options.run;
    ensure!(
        measure_from.is_none() && measure_to.is_none() && *warm == 0,
        "--measure-from, --measure-to and --warm are for `run` and `profile`: the debugger measures the whole run"
    );
    let mut console = StandardConsole::new(!args.scripts.is_empty(), args.input.as_deref())?;
    let streams = console.streams();
    let uses = Rc::new(RefCell::new(FileUses::of_run(options)));
    uses.borrow_mut().read(&args.input);
    let (files, mut queue) = (HostFiles { uses: &uses, streams: &streams }, CommandQueue::default());
    args.scripts.iter().rev().try_for_each(|script| queue.insert_script(script, &files))?;

    let (linked, mut machine) = run::load(options, &mut uses.borrow_mut())?;
    uses.borrow_mut().read(linked.executable().lines()?.files()).check()?;
    let program = Program::new(linked.executable(), &options.build.inputs, source_loader(Rc::clone(&uses)))?;
    let mut host = DebugHost::new(&options.run, streams.clone())?;
    let mut recording = Recording::start(&options.outputs, &linked, &mut machine)?;
    host.records = recording.records.take();
    let print_step = |step: &trace::Step| _ = run::print_step(step, &linked, &mut streams.progress.clone());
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
    recording.records = host.records.take();
    let printed = host.finish();
    // Commands may have read further files.
    uses.borrow().check()?;
    let outcome = internal::outcome(&linked, &machine, stop);
    recording.finish(&machine, outcome, printed, 1, &mut io::stderr())?;
    Ok((failures > 0).into())
}

fn source_loader(uses: Rc<RefCell<FileUses>>) -> Loader {
    Box::new(move |path| {
        uses.borrow_mut().read([path]);
        // A line table may name anything, such as a pipe that would never end.
        Source::load(path.is_file().then_some(path)?).ok()
    })
}
