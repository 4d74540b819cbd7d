//! `tagfree debug`: runs a program under commands, forwards and backwards. `docs/debugger.md` is its manual.

mod commands;
mod console;
mod expression;
mod frames;
mod history;
mod points;
mod program;
mod reach;
mod search;
mod session;
mod show;
mod stepping;
mod view;
mod wording;

use std::io::{self, Write};
use std::path::PathBuf;

use anyhow::Result;
use tagfree_emu::inspect::Inspector;

use self::console::{Completion, Console, PROMPT, Streams};
use self::history::{History, Journal};
use self::program::Program;
use self::session::Session;
use crate::flags::RunFlags;
use crate::{run, toolchain};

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
    let mut console = Console::new(!args.scripts.is_empty())?;
    args.scripts.iter().rev().try_for_each(|script| console.insert_script(script))?;
    let streams = Streams::new(args.input.as_ref(), console.reads_stdin())?;

    // Only then does every local variable have a place.
    args.run.0.build.optimisation.get_or_insert(0);
    let options = &args.run.0;
    let linked = toolchain::of_user().build(&options.build)?;
    let program = Program::new(linked.executable(), &options.build.inputs)?;
    let mut machine = run::load(options, &linked)?;
    let journal = Journal::new(&options.run, streams.clone(), run::create_records(options, &linked)?)?;
    let history = History::new(Inspector::new(&mut machine), journal, options, linked.executable());

    console.complete_with(|| {
        let mut names = program.names();
        names.extend(view::register_names());
        names.extend(history.machine.microprogram().labels().map(|(_, label)| label.to_owned()));
        Completion { names }
    });
    streams.catch_interrupts()?;
    let mut session = Session::new(&program, history, console, streams);
    let has_failed = converse(&mut session, args.echo)?;

    let stop = session.history.end();
    let records =
        session.history.journal.records.take().map_or(Ok(()), tagfree_driver::internal::Records::finish);
    drop(session);
    run::finish(options, &linked, &mut machine, stop, records, 1)?;
    Ok(has_failed.into())
}

/// Runs commands until there are no more. Gives whether one failed that nobody typed.
fn converse(session: &mut Session, echo: bool) -> Result<bool> {
    let (mut repeated, mut has_failed) = (String::new(), false);
    if session.console.is_terminal() {
        session.streams.say(&["The program is loaded. Type `run` to start it, or `help`.".into()])?;
    }
    while !session.is_over
        && let Some(line) = session.console.next_line()?
    {
        let is_typed = line.place.is_none() && session.console.is_terminal();
        session.streams.clear_interrupt();
        if echo && !is_typed {
            session.streams.say(&[format!("{PROMPT}{}", line.text).trim_end().into()])?;
        }
        let text = if line.text.is_empty() { repeated } else { line.text };
        let outcome = commands::execute(session, &text);
        repeated = if outcome.is_ok() { commands::repetition(&text).into() } else { String::new() };
        session.streams.say(outcome.as_deref().unwrap_or_default())?;
        if let Err(error) = outcome {
            let place = line.place.map(|place| format!("{place}: ")).unwrap_or_default();
            // A diagnostic begins with the word already.
            let message = format!("{error:#}");
            let _nowhere_to_report =
                writeln!(io::stderr(), "error: {place}{}", message.trim_start_matches("error: "));
            has_failed |= !is_typed;
        }
        if session.streams.is_interrupted() && session.console.is_terminal() {
            session.console.abandon_scripts();
        }
    }
    Ok(has_failed)
}
