//! The commands that show and change values.

use anyhow::{Context, Result, bail, ensure};
use tagfree_emu::Stop;
use tagfree_emu::inspect::Edit;
use tagfree_isa::File;

use super::first_word;
use crate::debug::console::unquoted;
use crate::debug::expression::{Expression, Type, Value};
use crate::debug::search::{Moment, Phase};
use crate::debug::session::{Lines, Session};
use crate::debug::view::{Place, type_of};

/// The `x` of `/x`, and the rest.
pub fn split_format(text: &str) -> (&str, &str) {
    text.strip_prefix('/').map_or(("", text), first_word)
}

/// Gives a value the next number, and says so.
pub fn remember(session: &mut Session, value: Value, format: &str) -> Result<String> {
    let (text, kept) = (session.view().formatted(&value, format)?, session.view().keep(value));
    session.variables.printed.push(kept);
    Ok(format!("${} = {text}", session.variables.printed.len()))
}

pub fn print(session: &mut Session, text: &str) -> Result<Lines> {
    let (format, text) = split_format(text);
    Ok(vec![remember(session, session.evaluate(text)?, format)?])
}

fn displayed(session: &Session, text: &str) -> Result<String> {
    let (format, expression) = split_format(text);
    Ok(format!("{expression} = {}", session.view().formatted(&session.evaluate(expression)?, format)?))
}

/// The displays that mean something here.
pub fn displays(session: &Session) -> Lines {
    let line = |(number, text): &(u32, String)| Some(format!("{number}: {}", displayed(session, text).ok()?));
    session.displays.iter().filter_map(line).collect()
}

pub fn display(session: &mut Session, text: &str) -> Result<Lines> {
    let number = session.displays.last().map_or(1, |(last, _)| last + 1);
    let line = format!("{number}: {}", displayed(session, text)?);
    session.displays.push((number, text.into()));
    Ok(vec![line])
}

pub fn undisplay(session: &mut Session, text: &str) -> Result<Lines> {
    let is_meant = |(number, _): &(u32, String)| text.is_empty() || text.parse() == Ok(*number);
    ensure!(text.is_empty() || session.displays.iter().any(is_meant), "there is no display `{text}`");
    session.displays.retain(|display| !is_meant(display));
    Ok(Vec::new())
}

fn split_assignment(text: &str) -> Result<(Expression, Expression)> {
    let text = match first_word(text) {
        (word, rest)
            if ["var", "variable"].contains(&word.to_lowercase().as_str())
                && !rest.starts_with(['=', '.', '[']) =>
        {
            rest
        }
        _ => text,
    };
    let is_assignment = |&(offset, mark): &(usize, char)| {
        mark == '=' && !text[..offset].ends_with(['=', '!', '<', '>']) && !text[offset + 1..].starts_with('=')
    };
    let (offset, _) = unquoted(text).find(is_assignment).context("usage: set PLACE = EXPR")?;
    Ok((Expression::parse(text[..offset].trim())?, Expression::parse(text[offset + 1..].trim())?))
}

fn edit(session: &Session, target: &Expression, source: &Expression) -> Result<Edit> {
    let view = session.view();
    let (place, value) = (view.locate(target)?, source.evaluate(&view)?);
    ensure!(
        !matches!(value, Value::Integer(1..) | Value::Address(_))
            || !matches!(view.read(&place), Value::Pointer(_)),
        "a number cannot become a pointer; `object(ADDRESS)` gives the pointer to an object that exists"
    );
    Ok(match place {
        Place::Pc => Edit::Pc(session.core, Type::Address.encode(&value)? as u32),
        Place::Cell(cell, kind) | Place::Local(cell, kind) => Edit::Cell(cell, kind.encode(&value)?),
        Place::Register(register) => {
            let kind = match register.file {
                File::Data if value.is_floating() => Type::Float,
                File::Wide if value.is_floating() => Type::Double,
                _ => type_of(register),
            };
            Edit::Register(session.core, register, kind.encode(&value)?)
        }
        Place::Value(_) => {
            bail!("only a register of the three files, `pc`, a variable or a word of an object can be set")
        }
    })
}

pub fn set(session: &mut Session, text: &str) -> Result<Lines> {
    // GDB's scripts switch these off, and here they are never on.
    if matches!(first_word(&text.to_lowercase()), ("pagination" | "confirm", "off")) {
        return Ok(Vec::new());
    }
    let (target, source) = split_assignment(text)?;
    let view = session.view();
    if let Expression::Name(name) = &target
        && name.strip_prefix('$').is_some_and(|rest| rest.starts_with(char::is_alphabetic))
        && view.machine_name(name).or(view.control(name)).is_none()
    {
        let kept = view.keep(source.evaluate(&view)?);
        session.variables.named.insert(name.clone(), kept);
        return Ok(Vec::new());
    }
    edit(session, &target, &source)?;
    let (step, is_at_fault) = (session.now.step, matches!(session.history.end(), Some(Stop::Fault(_))));
    // An instruction that faults may have collected first, so the place is found again once that is undone.
    if is_at_fault {
        session.history.seek(step)?;
    }
    let outcome = edit(session, &target, &source).and_then(|edit| session.history.edit(edit));
    if outcome.is_ok() && session.now.phase >= Phase::Fault {
        session.now = Moment::before(step);
    } else if is_at_fault {
        session.history.advance(step + 1, None)?;
    }
    outcome.map(|()| Vec::new())
}
