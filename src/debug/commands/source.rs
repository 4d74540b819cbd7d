//! Locations, and the commands that show source lines and instructions.

use std::path::PathBuf;

use anyhow::{Context, Result, ensure};
use tagfree_asm::Line;
use tagfree_gcucode::MicroAddress;
use tagfree_isa::layout::WORD;

use super::points::micro_address;
use crate::debug::session::{Lines, Session};
use crate::debug::wording::{table, unknown, unquote};

const LISTED_LINES: u32 = 10;
/// A longer function is disassembled only around the place asked for.
const MAX_INSTRUCTIONS: u32 = 200;

/// The line that a bare number or `list` starts from: the selected frame's, or that of `main`.
fn current_line<'a>(session: &Session<'a>) -> Result<Line<'a>> {
    let program = session.program;
    let is_own = |pc| program.spot(pc, true, 0).is_some() || !program.is_java() || session.now.step > 0;
    let frame = session.view().selected_frame().ok().filter(|frame| is_own(frame.activation.pc));
    let main = || program.levels(*program.addresses_of_name("main").first()?).swap_remove(0).line;
    let listed = session.listed.map(|(line, _)| line);
    listed.or(frame.and_then(|frame| frame.level.line)).or_else(main).context("no source line is known here")
}

/// The line of `FILE:LINE` or `LINE`. `None` if the location has another form.
fn line_of<'a>(session: &Session<'a>, location: &str) -> Result<Option<Line<'a>>> {
    let (file, number) =
        unquote(location).rsplit_once(':').map_or((None, location), |(file, number)| (Some(file), number));
    if number.trim().is_empty() || !number.trim().bytes().all(|byte| byte.is_ascii_digit()) {
        return Ok(None);
    }
    let number = number.trim().parse().ok().filter(|&number| number > 0);
    let file = match file {
        Some(file) => session.program.file(unquote(file.trim()))?,
        None => current_line(session)?.file,
    };
    Ok(Some(Line { file, number: number.with_context(|| format!("{file} has no such line"))? }))
}

/// The instructions that a location means, in order. There is at least one.
pub fn addresses(session: &Session, location: &str) -> Result<Vec<u32>> {
    let program = session.program;
    if location.is_empty() {
        return Ok(vec![session.view().selected_frame()?.activation.pc]);
    }
    if let Some(line) = line_of(session, location)? {
        return program.addresses_of_line(line);
    }
    let name = unquote(location);
    let named = program.addresses_of_name(name.strip_suffix("()").unwrap_or(name));
    if !named.is_empty() {
        return Ok(named);
    }
    let value = session.evaluate(location.strip_prefix('*').unwrap_or(location));
    let is_name = !location.starts_with(['*', '$']) && !location.contains(['+', '-', '[']);
    if is_name && value.is_err() {
        let what = if program.is_java() { "compiled method or label" } else { "label" };
        return Err(unknown(what, name, program.names().iter().map(String::as_str)));
    }
    let address = value?.integer().ok().and_then(|number| u32::try_from(number).ok());
    let address = address.filter(|&address| program.unwinder.contains(address));
    Ok(vec![address.with_context(|| format!("`{location}` is not the address of an instruction"))?])
}

pub fn list(session: &mut Session, text: &str) -> Result<Lines> {
    if session.is_in_microcode() && text.is_empty() {
        return disassemble(session, text);
    }
    let around = |line: Line<'_>| line.number.saturating_sub(LISTED_LINES / 2).max(1);
    let place = |location: &str| match line_of(session, location)? {
        Some(line) => Ok(line),
        None => {
            let line = session.program.levels(addresses(session, location)?[0]).swap_remove(0).line;
            line.with_context(|| format!("`{location}` has no source line"))
        }
    };
    let (file, first, end) = match (text, text.rsplit_once(','), session.listed) {
        ("", _, Some((Line { file, .. }, next))) => (file, next, None),
        ("-", _, Some((Line { file, number }, _))) => {
            ensure!(number > 1, "that was the start of {file}");
            (file, number.saturating_sub(LISTED_LINES).max(1), Some(number))
        }
        ("" | "-", ..) => current_line(session).map(|line| (line.file, around(line), None))?,
        (_, Some((first, last)), _) => {
            let Line { file, number } = place(first.trim())?;
            let last = session.number(last.trim(), u64::from(number) + u64::from(LISTED_LINES) - 1)?;
            ensure!(last >= number.into(), "the last line is before the first");
            (file, number, Some(u32::try_from(last + 1).unwrap_or(u32::MAX)))
        }
        _ => place(text).map(|line| (line.file, around(line), None))?,
    };
    let source = session.program.sources.get(file);
    let source = source.with_context(|| format!("cannot find {file}; say where it is with `directory`"))?;
    let (view, end) = (session.view(), end.unwrap_or(first.saturating_add(LISTED_LINES)));
    let lines: Lines = (first..end).map_while(|number| view.source_line(Line { file, number })).collect();
    ensure!(!lines.is_empty(), "{file} has only {} lines", source.text().lines().count());
    session.listed = Some((Line { file, number: first }, first + lines.len() as u32));
    Ok(lines)
}

pub fn disassemble(session: &mut Session, text: &str) -> Result<Lines> {
    let (program, view) = (session.program, session.view());
    if let Some(collector) = view.machine.collector().filter(|_| session.is_in_microcode() && text.is_empty())
    {
        return Ok(microcode(session, collector.pc));
    }
    let range = match text.split_once(',') {
        Some((start, end)) => {
            let start = addresses(session, start.trim())?[0];
            let base = if end.trim().starts_with('+') { start } else { 0 };
            start..u32::try_from(u64::from(base) + session.number(end.trim(), 0)?).unwrap_or(u32::MAX)
        }
        None => {
            let pc = match addresses(session, text) {
                Ok(addresses) => addresses[0],
                Err(error) => {
                    return micro_address(session, text).map(|at| microcode(session, at)).or(Err(error));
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
    ensure!(!range.is_empty(), "the end is not after the start");
    let mut last = None;
    let row = |pc| {
        let line = program.lines.at(pc).filter(|&line| last.replace(line) != Some(line));
        view.instruction(pc).into_iter().chain(line.map(|line| format!("; {line}"))).collect()
    };
    let is_shown = |&pc: &u32| program.unwinder.contains(pc) || pc == range.start;
    Ok(table(range.clone().step_by(WORD as usize).take_while(is_shown).map(row)))
}

/// The micro-instructions around an address.
fn microcode(session: &Session, address: MicroAddress) -> Lines {
    let machine = &session.history.machine;
    let (program, next) = (machine.microprogram(), machine.collector().map(|collector| collector.pc));
    let addresses = (address.saturating_sub(LISTED_LINES as MicroAddress / 2)
        ..program.words().len() as MicroAddress)
        .take(LISTED_LINES as usize);
    table(addresses.map(|at| {
        let arrow = if Some(at) == next { "=>" } else { "  " };
        vec![format!("{arrow} {}:", program.locate(at)), program.display(at).to_string()]
    }))
}

pub fn directory(session: &mut Session, text: &str) -> Result<Lines> {
    let folder = PathBuf::from(unquote(text));
    ensure!(folder.is_dir(), "{} is not a folder", folder.display());
    session.program.sources.search_in(folder);
    Ok(Vec::new())
}
