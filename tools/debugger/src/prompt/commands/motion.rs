//! The commands that move the machine.

use super::report::{self, Detail, Heading};
use crate::debugger::unquote;
use crate::prompt::{CommandError, Lines, Prompt, Result};
use crate::{Direction, Motion};

fn redirect(prompt: &mut Prompt, text: &str) -> Result<()> {
    if !text.is_empty() {
        let path = text.strip_prefix('<').ok_or_else(|| {
            CommandError::Usage("the program's arguments go on the command line, after `--`".into())
        })?;
        prompt.files.redirect_input(unquote(path.trim_start()).as_ref())?;
        prompt.debugger.restart()?;
    }
    Ok(())
}

pub fn run(prompt: &mut Prompt, text: &str) -> Result<Lines> {
    redirect(prompt, text)?;
    let event = prompt.debugger.run()?;
    report::stop(prompt, event, Detail::Line, Heading::Always)
}

pub fn start(prompt: &mut Prompt, text: &str) -> Result<Lines> {
    redirect(prompt, text)?;
    let event = prompt.debugger.start()?;
    report::stop(prompt, event, Detail::Line, Heading::Always)
}

pub fn goto(prompt: &mut Prompt, text: &str) -> Result<Lines> {
    let event = prompt.debugger.go_to(prompt.number(text, 0)?)?;
    report::stop(prompt, event, Detail::Instruction, Heading::Always)
}

pub fn until(prompt: &mut Prompt, text: &str) -> Result<Lines> {
    go(prompt, Motion::Until(prompt.addresses(text)?), Direction::Forwards)
}

/// A motion that takes a count.
pub fn step(
    prompt: &mut Prompt,
    text: &str,
    motion: fn(u64) -> Motion,
    direction: Direction,
) -> Result<Lines> {
    go(prompt, motion(prompt.number(text, 1)?), direction)
}

pub fn go(prompt: &mut Prompt, motion: Motion, direction: Direction) -> Result<Lines> {
    let (detail, heading) = match motion {
        Motion::Continue | Motion::Until(_) => (Detail::Line, Heading::IfNew),
        _ if prompt.debugger.is_in_microcode() => (Detail::Instruction, Heading::IfNew),
        Motion::Finish => (Detail::Line, Heading::Always),
        Motion::Step(_) | Motion::Next(_) => (Detail::Line, Heading::IfNew),
        _ => (Detail::Instruction, Heading::IfNew),
    };
    let event = prompt.debugger.go(motion, direction)?;
    report::stop(prompt, event, detail, heading)
}
