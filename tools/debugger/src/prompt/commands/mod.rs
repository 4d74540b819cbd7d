//! The table of commands, and `help`. Each command takes the rest of its line, and gives the lines to print.
//!
//! A command checks all that it was given before it changes anything.

mod data;
mod heap;
mod info;
mod motion;
mod objects;
mod points;
mod report;
mod source;
mod stack;

use super::wording::table;
use super::{CommandError, Lines, Prompt, Result};
use crate::Direction::{Backwards, Forwards};
use crate::Motion::{Continue, Finish, MicroStep, Next, NextInstruction, Step, StepInstruction};
use crate::debugger::unquote;
use crate::error::unknown;

struct Command {
    /// Its name, and then the short forms that win over other commands that start alike.
    names: &'static [&'static str],
    arguments: &'static str,
    meaning: &'static str,
    run: fn(&mut Prompt, &str) -> Result<Lines>,
}

macro_rules! commands {
    ($($heading:literal { $($names:tt $arguments:literal $meaning:literal => $run:expr,)+ })+) => {
        &[$((
            $heading,
            &[$(Command { names: &$names, arguments: $arguments, meaning: $meaning, run: $run }),+],
        )),+]
    };
}

const GROUPS: &[(&str, &[Command])] = commands! {
    "Running" {
        ["run", "r"] "[< FILE]" "Starts the program from its beginning" => motion::run,
        ["start"] "[< FILE]" "Starts it, and stops at its first line" => motion::start,
        ["continue", "c"] "" "Goes on" => |p, _| motion::go(p, Continue, Forwards),
        ["step", "s"] "[N]" "Goes to the next line, into calls"
            => |p, text| motion::step(p, text, Step, Forwards),
        ["next", "n"] "[N]" "Goes to the next line, over calls"
            => |p, text| motion::step(p, text, Next, Forwards),
        ["stepi", "si"] "[N]" "Runs one instruction"
            => |p, text| motion::step(p, text, StepInstruction, Forwards),
        ["nexti", "ni"] "[N]" "Runs one instruction, or a whole call"
            => |p, text| motion::step(p, text, NextInstruction, Forwards),
        ["ustep", "us"] "[N]" "Goes to the collector's next micro-instruction"
            => |p, text| motion::step(p, text, MicroStep, Forwards),
        ["finish", "fin"] "" "Runs until the selected frame returns"
            => |p, _| motion::go(p, Finish, Forwards),
        ["until", "u", "advance"] "LOCATION" "Runs to a location" => motion::until,
        ["goto"] "STEP" "Goes to a step of the run, earlier or later, past all breakpoints" => motion::goto,
    }
    "Running backwards" {
        ["reverse-continue", "rc"] "" "Goes back to the last stop"
            => |p, _| motion::go(p, Continue, Backwards),
        ["reverse-step", "rs"] "[N]" "Goes back a line, into calls"
            => |p, text| motion::step(p, text, Step, Backwards),
        ["reverse-next", "rn"] "[N]" "Goes back a line, over calls"
            => |p, text| motion::step(p, text, Next, Backwards),
        ["reverse-stepi", "rsi"] "[N]" "Undoes one instruction"
            => |p, text| motion::step(p, text, StepInstruction, Backwards),
        ["reverse-nexti", "rni"] "[N]" "Undoes one, or a whole call"
            => |p, text| motion::step(p, text, NextInstruction, Backwards),
        ["reverse-ustep", "rus"] "[N]" "Undoes one micro-instruction"
            => |p, text| motion::step(p, text, MicroStep, Backwards),
        ["reverse-finish", "rf"] "" "Goes back to the frame's call"
            => |p, _| motion::go(p, Finish, Backwards),
        ["record"] "" "Does nothing, since every run is recorded" => |_, _| Ok(Vec::new()),
    }
    "Stopping" {
        ["break", "b"] "[LOCATION] [if EXPR]" "Stops at a label, FILE:LINE, Class.method or *ADDRESS"
            => points::at_code,
        ["tbreak"] "[LOCATION] [if EXPR]" "Stops there once" => points::once,
        ["ubreak"] "LABEL [if EXPR]" "Stops in the collector's microcode" => points::at_microcode,
        ["watch"] "EXPR [if EXPR]" "Stops when a word is written, or a register changes" => points::watch,
        ["rwatch"] "EXPR [if EXPR]" "Stops when a word is read" => points::watch_reads,
        ["awatch"] "EXPR [if EXPR]" "Stops when a word is read or written" => points::watch_both,
        ["catch"] "EVENT" "Stops at `fault [NAME]`, `throw`, or `collection [start|end]`" => points::catch,
        ["condition"] "N [EXPR]" "Gives a point a condition, or takes it away" => points::condition,
        ["delete", "d"] "[N...]" "Deletes some points, or all" => points::delete,
        ["disable", "dis"] "[N...]" "Switches points off" => |p, text| points::enable(p, text, false),
        ["enable"] "[N...]" "Switches them on again" => |p, text| points::enable(p, text, true),
    }
    "Code and calls" {
        ["backtrace", "bt", "where"] "[N]" "Shows the calls under way" => stack::backtrace,
        ["frame", "f"] "[N]" "Selects a frame, and shows it" => stack::frame,
        ["up"] "[N]" "Selects the caller's frame" => stack::up,
        ["down"] "[N]" "Selects the callee's frame" => stack::down,
        ["core", "thread"] "[N]" "Selects a core" => stack::core,
        ["list", "l"] "[LOCATION | FIRST,LAST | -]" "Shows source lines" => source::list,
        ["disassemble", "disas"] "[LOCATION | START,END]" "Shows instructions" => source::disassemble,
        ["directory"] "FOLDER" "Looks for source files in a folder too" => source::directory,
    }
    "Data" {
        ["print", "p"] "[/FORMAT] EXPR" "Shows a value" => data::print,
        ["set"] "PLACE = EXPR" "Changes a register, a word, a variable or a $name" => data::set,
        ["display"] "[/FORMAT] EXPR" "Shows a value at every stop" => data::display,
        ["undisplay"] "[N]" "Ends one display, or all" => data::undisplay,
        ["info", "i"] "[TOPIC]" "Shows registers, locals, breakpoints and more: see `info`" => info::info,
        ["object", "o", "x"] "[/N] EXPR" "Shows an object's kind, π, δ, colour and areas" => objects::object,
        ["stack"] "[N]" "Shows the top of the pointer stack and of the data stack" => objects::stack,
        ["heap"] "[N]" "Sums up the heap by class" => heap::summary,
        ["path"] "EXPR" "Shows the way from a root that keeps an object alive" => heap::path,
        ["graph"] "[EXPR] [> FILE]" "Writes the reachable objects for Graphviz" => heap::graph,
    }
    "The debugger" {
        ["source"] "FILE" "Runs the commands in a file" => source_script,
        ["echo"] "[TEXT]" "Prints a line" => |_, text| Ok(vec![unquote(text).trim_end_matches("\\n").into()]),
        ["help", "h"] "[COMMAND]" "Lists the commands, or explains one" => help,
        ["quit", "q", "exit"] "" "Ends the debugger" => quit,
    }
};

fn all() -> impl Iterator<Item = &'static Command> + Clone {
    GROUPS.iter().flat_map(|&(_, commands)| commands)
}

/// The choice with a name, or else the only one that a name starts with. Case does not matter.
fn choose<T: Copy>(
    what: &'static str,
    word: &str,
    choices: impl Iterator<Item = (&'static [&'static str], T)> + Clone,
) -> Result<T> {
    let word = word.to_lowercase();
    if let Some((_, exact)) = choices.clone().find(|(names, _)| names.contains(&word.as_str())) {
        return Ok(exact);
    }
    let started = |(names, choice): (&[&'static str], T)| {
        Some((*names.iter().find(|name| name.starts_with(&word))?, choice))
    };
    match choices.clone().filter_map(started).collect::<Vec<_>>()[..] {
        [] => Err(unknown(
            what,
            &word,
            choices.flat_map(|(names, _)| names).copied().filter(|name| name.len() > 2),
        )
        .into()),
        [(_, only)] => Ok(only),
        ref several => Err(CommandError::Usage(format!(
            "`{word}` could be {}",
            several.iter().map(|&(name, _)| name).collect::<Vec<_>>().join(", ")
        ))),
    }
}

/// The first word of a text, and the rest.
fn first_word(text: &str) -> (&str, &str) {
    let text = text.trim();
    let rest =
        text.trim_start_matches(|letter: char| letter.is_alphanumeric() || matches!(letter, '-' | '_'));
    match &text[..text.len() - rest.len()] {
        "" => text.split_once(char::is_whitespace).unwrap_or((text, "")),
        word => (word, rest.trim_start()),
    }
}

fn find(word: &str) -> Result<&'static Command> {
    choose("command", word, all().map(|command| (command.names, command)))
}

pub fn execute(prompt: &mut Prompt, line: &str) -> Result<Lines> {
    if line.is_empty() {
        return Ok(Vec::new());
    }
    let (word, arguments) = first_word(line);
    let command = find(word)?;
    let (name, form) = (command.names[0], command.arguments);
    let needs_arguments = form.starts_with(char::is_uppercase) || form.ends_with("EXPR");
    if form.is_empty() && !arguments.is_empty() {
        return Err(CommandError::Usage(format!("`{name}` takes no arguments")));
    }
    if needs_arguments && arguments.is_empty() {
        return Err(CommandError::Usage(format!("usage: {name} {form}")));
    }
    (command.run)(prompt, arguments)
}

/// What an empty line means after a line.
pub fn repetition(line: &str) -> &str {
    let (word, arguments) = first_word(line);
    match find(word).map_or("", |command| command.names[0]) {
        "list" if arguments != "-" => word,
        "run" | "start" | "set" | "source" | "display" | "undisplay" | "delete" | "graph" | "directory" => "",
        "break" | "tbreak" | "ubreak" | "watch" | "rwatch" | "awatch" | "catch" => "",
        _ => line,
    }
}

/// The words that can follow the start of a line, or none if any name can.
pub fn keywords_after(start: &str) -> Vec<&'static str> {
    let (word, rest) = first_word(start);
    match (find(word).map_or("", |command| command.names[0]), rest) {
        (name, "") if word.is_empty() || name == "help" => all().map(|command| command.names[0]).collect(),
        ("info", "") => info::topics().collect(),
        ("catch", "") => points::EVENTS.iter().map(|names| names[0]).collect(),
        ("catch", "fault") => tagfree_isa::Cause::ALL.iter().map(|cause| cause.name()).collect(),
        _ => Vec::new(),
    }
}

fn help(prompt: &mut Prompt, text: &str) -> Result<Lines> {
    let usage = |command: &Command| {
        format!("{} {}", command.names.join(", "), command.arguments).trim_end().to_owned()
    };
    if !text.is_empty() {
        let command = find(first_word(text).0)?;
        let topics = if command.names[0] == "info" { info::info(prompt, "")? } else { Vec::new() };
        return Ok([usage(command), format!("  {}.", command.meaning)].into_iter().chain(topics).collect());
    }
    let mut lines = Vec::new();
    for &(heading, commands) in GROUPS {
        lines.push(format!("{heading}:"));
        lines.extend(table(
            commands.iter().map(|command| vec![format!("  {}", usage(command)), command.meaning.into()]),
        ));
    }
    lines.push(
        "A command may be cut short, and an empty line repeats the last. An EXPR is as in C or Java:".into(),
    );
    lines.push(
        "  d3 + 1    p2[0]    p2.word[4]    p2.pi    label    node.next.value    array[i]    $1".into(),
    );
    Ok(lines)
}

fn source_script(prompt: &mut Prompt, path: &str) -> Result<Lines> {
    prompt.queue.insert_script(unquote(path).as_ref(), prompt.files).map(|()| Vec::new())
}

fn quit(prompt: &mut Prompt, _: &str) -> Result<Lines> {
    prompt.has_quit = true;
    Ok(Vec::new())
}
