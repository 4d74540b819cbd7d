//! Locations, and the commands that show source lines and instructions.

use std::path::PathBuf;

use tagfree_asm::Line;
use tagfree_gcucode::MicroAddress;
use tagfree_isa::layout::WORD;

use crate::debugger::unquote;
use crate::prompt::wording::table;
use crate::prompt::{CommandError, Lines, Prompt, Result};

const LISTED_LINES: u32 = 10;
/// A longer function is disassembled only around the place asked for.
const MAX_INSTRUCTIONS: u32 = 200;

pub fn list(prompt: &mut Prompt, text: &str) -> Result<Lines> {
    if prompt.debugger.is_in_microcode() && text.is_empty() {
        return disassemble(prompt, text);
    }
    let around = |line: Line<'_>| line.number.saturating_sub(LISTED_LINES / 2).max(1);
    let place = |location: &str| match prompt.debugger.line_of(location, prompt.listed_file())? {
        Some(line) => Ok(line),
        None => {
            let line = prompt.debugger.program().levels(prompt.addresses(location)?[0]).swap_remove(0).line;
            line.ok_or_else(|| CommandError::Usage(format!("`{location}` has no source line")))
        }
    };
    let (file, first, end) = match (text, text.rsplit_once(','), prompt.listed) {
        ("", _, Some((Line { file, .. }, next))) => (file, next, None),
        ("-", _, Some((Line { file, number }, _))) => {
            if number <= 1 {
                return Err(CommandError::Usage(format!("that was the start of {file}")));
            }
            (file, number.saturating_sub(LISTED_LINES).max(1), Some(number))
        }
        ("" | "-", ..) => prompt.debugger.current_line().map(|line| (line.file, around(line), None))?,
        (_, Some((first, last)), _) => {
            let Line { file, number } = place(first.trim())?;
            let last = prompt.number(last.trim(), u64::from(number) + u64::from(LISTED_LINES) - 1)?;
            if last < number.into() {
                return Err(CommandError::Usage("the last line is before the first".into()));
            }
            (file, number, Some(u32::try_from(last + 1).unwrap_or(u32::MAX)))
        }
        _ => place(text).map(|line| (line.file, around(line), None))?,
    };
    let source = prompt.debugger.program().sources.get(file);
    let source = source.ok_or_else(|| {
        CommandError::Usage(format!("cannot find {file}; say where it is with `directory`"))
    })?;
    let (view, end) = (prompt.view(), end.unwrap_or(first.saturating_add(LISTED_LINES)));
    let lines: Lines = (first..end).map_while(|number| view.source_line(Line { file, number })).collect();
    if lines.is_empty() {
        return Err(CommandError::Usage(format!("{file} has only {} lines", source.text().lines().count())));
    }
    prompt.listed = Some((Line { file, number: first }, first + lines.len() as u32));
    Ok(lines)
}

pub fn disassemble(prompt: &mut Prompt, text: &str) -> Result<Lines> {
    let (program, view) = (prompt.debugger.program(), prompt.view());
    if let Some(collector) =
        view.machine.collector().filter(|_| prompt.debugger.is_in_microcode() && text.is_empty())
    {
        return Ok(microcode(prompt, collector.pc));
    }
    let range = match text.split_once(',') {
        Some((start, end)) => {
            let start = prompt.addresses(start.trim())?[0];
            let base = if end.trim().starts_with('+') { start } else { 0 };
            start..u32::try_from(u64::from(base) + prompt.number(end.trim(), 0)?).unwrap_or(u32::MAX)
        }
        None => {
            let pc = match prompt.addresses(text) {
                Ok(addresses) => addresses[0],
                Err(error) => {
                    return prompt
                        .debugger
                        .micro_address(text)
                        .map(|at| microcode(prompt, at))
                        .or(Err(error));
                }
            };
            let is_inside = |&address: &u32| {
                program.unwinder.contains(address) && program.symbols.at(address) == program.symbols.at(pc)
            };
            let reach = |stride: i32| {
                let addresses = std::iter::successors(Some(pc), |address| address.checked_add_signed(stride));
                addresses.take_while(is_inside).take(MAX_INSTRUCTIONS as usize / 2).last().unwrap_or(pc)
            };
            reach(-(WORD as i32))..reach(WORD as i32) + WORD
        }
    };
    if range.is_empty() {
        return Err(CommandError::Usage("the end is not after the start".into()));
    }
    let mut last = None;
    let row = |pc| {
        let line = program.lines.at(pc).filter(|&line| last.replace(line) != Some(line));
        view.instruction(pc).into_iter().chain(line.map(|line| format!("; {line}"))).collect()
    };
    let is_shown = |&pc: &u32| program.unwinder.contains(pc) || pc == range.start;
    Ok(table(range.clone().step_by(WORD as usize).take_while(is_shown).map(row)))
}

/// The micro-instructions around an address.
fn microcode(prompt: &Prompt, address: MicroAddress) -> Lines {
    let machine = prompt.debugger.machine();
    let (program, next) = (machine.microprogram(), machine.collector().map(|collector| collector.pc));
    let addresses = (address.saturating_sub(LISTED_LINES as MicroAddress / 2)
        ..program.words().len() as MicroAddress)
        .take(LISTED_LINES as usize);
    table(addresses.map(|at| {
        let arrow = if Some(at) == next { "=>" } else { "  " };
        vec![format!("{arrow} {}:", program.locate(at)), program.display(at).to_string()]
    }))
}

pub fn directory(prompt: &mut Prompt, text: &str) -> Result<Lines> {
    let folder = PathBuf::from(unquote(text));
    if !prompt.files.is_folder(&folder) {
        return Err(CommandError::Usage(format!("{} is not a folder", folder.display())));
    }
    prompt.debugger.program().sources.search_in(folder);
    Ok(Vec::new())
}
