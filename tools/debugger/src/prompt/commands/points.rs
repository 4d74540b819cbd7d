//! The commands that make, change and list breakpoints, watchpoints and catchpoints.

use std::collections::BTreeSet;

use tagfree_isa::Cause;

use super::{choose, first_word};
use crate::error::unknown;
use crate::points::{Point, Trigger};
use crate::prompt::script::unquoted;
use crate::prompt::wording::{count, table};
use crate::prompt::{CommandError, Lines, Prompt, Result};
use crate::view::View;

pub const EVENTS: [&[&str]; 3] = [&["fault"], &["throw", "exception"], &["collection", "gc"]];

/// What comes before an `if`, and what comes after.
fn split_condition(text: &str) -> (&str, Option<&str>) {
    let is_keyword = |&(offset, _): &(usize, char)| {
        let (before, rest) = text.split_at(offset);
        before.chars().next_back().is_none_or(char::is_whitespace)
            && first_word(rest).0.eq_ignore_ascii_case("if")
            && !rest.starts_with(char::is_whitespace)
            && rest[2..].chars().next().is_none_or(|next| next.is_whitespace() || "(!$".contains(next))
    };
    match unquoted(text).find(is_keyword) {
        Some((offset, _)) => (text[..offset].trim(), Some(text[offset + 2..].trim())),
        None => (text, None),
    }
}

pub fn noun(point: &Point) -> &'static str {
    match point.trigger {
        Trigger::Code(_) | Trigger::Microcode(_) if point.is_temporary => "Temporary breakpoint",
        Trigger::Code(_) | Trigger::Microcode(_) => "Breakpoint",
        Trigger::Access { reads: false, .. } => "Watchpoint",
        Trigger::Access { writes: false, .. } => "Read watchpoint",
        Trigger::Access { .. } => "Access watchpoint",
        _ => "Catchpoint",
    }
}

/// What the user is told that a point waits for.
pub fn description(view: &View, trigger: &Trigger) -> String {
    match trigger {
        Trigger::Code(addresses) => {
            let Some((&first, others)) = addresses.split_first() else { return "no place".into() };
            let line = view.program.levels(first)[0].line.map(|line| format!(", {line}")).unwrap_or_default();
            let others = match others.len() {
                0 => String::new(),
                others => format!(", and {}", count(others as u64, "other place")),
            };
            format!("{}{line}{others}", view.program.address(first))
        }
        Trigger::Microcode(address) => format!("microcode {}", view.machine.microprogram().locate(*address)),
        Trigger::Access { expression, .. } => expression.clone(),
        Trigger::Fault(None) => "any fault".into(),
        Trigger::Fault(Some(cause)) => format!("fault {}", cause.name()),
        Trigger::Throw(_) => "any exception".into(),
        Trigger::Collection { start: true, end: true } => "the start or end of a collection".into(),
        Trigger::Collection { start: true, .. } => "the start of a collection".into(),
        Trigger::Collection { .. } => "the end of a collection".into(),
    }
}

fn add(prompt: &mut Prompt, point: Point, condition: Option<&str>) -> Result<Lines> {
    let joint = if matches!(point.trigger, Trigger::Code(_) | Trigger::Microcode(_)) { " at" } else { ":" };
    let (noun, description) = (noun(&point), description(&prompt.view(), &point.trigger));
    Ok(vec![format!("{noun} {}{joint} {description}", prompt.debugger.add_point(point, condition)?)])
}

/// A name that the program does not have may be a label of the microprogram.
fn breakpoint(prompt: &Prompt, location: &str) -> Result<Point> {
    let in_microcode = |error| {
        let address = prompt.debugger.micro_address(location).ok();
        address.filter(|_| location.starts_with(char::is_alphabetic)).map(Trigger::Microcode).ok_or(error)
    };
    prompt.addresses(location).map(Trigger::Code).or_else(in_microcode).map(Point::new)
}

pub fn at_code(prompt: &mut Prompt, text: &str) -> Result<Lines> {
    let (location, condition) = split_condition(text);
    add(prompt, breakpoint(prompt, location)?, condition)
}

pub fn once(prompt: &mut Prompt, text: &str) -> Result<Lines> {
    let (location, condition) = split_condition(text);
    let mut point = breakpoint(prompt, location)?;
    point.is_temporary = true;
    add(prompt, point, condition)
}

pub fn at_microcode(prompt: &mut Prompt, text: &str) -> Result<Lines> {
    let (location, condition) = split_condition(text);
    add(prompt, Point::new(Trigger::Microcode(prompt.debugger.micro_address(location)?)), condition)
}

fn watchpoint(prompt: &mut Prompt, text: &str, reads: bool, writes: bool) -> Result<Lines> {
    let (text, condition) = split_condition(text);
    // GDB needs this option for what happens here anyway.
    let text =
        ["-l ", "-location "].iter().find_map(|option| text.strip_prefix(option)).unwrap_or(text).trim();
    let trigger = prompt.debugger.access_trigger(text, reads, writes)?;
    let is_fleeting = prompt.debugger.is_lost_at_collection(&trigger);
    let mut lines = add(prompt, Point::new(trigger), condition)?;
    lines
        .extend(is_fleeting.then(|| {
            "Under a software collector it holds only from the last collection to the next.".into()
        }));
    Ok(lines)
}

pub fn watch(prompt: &mut Prompt, text: &str) -> Result<Lines> {
    watchpoint(prompt, text, false, true)
}

pub fn watch_reads(prompt: &mut Prompt, text: &str) -> Result<Lines> {
    watchpoint(prompt, text, true, false)
}

pub fn watch_both(prompt: &mut Prompt, text: &str) -> Result<Lines> {
    watchpoint(prompt, text, true, true)
}

pub fn catch(prompt: &mut Prompt, text: &str) -> Result<Lines> {
    let (text, condition) = split_condition(text);
    let (event, rest) = first_word(text);
    let event = choose("event", event, EVENTS.iter().map(|&names| (names, names[0])))?;
    let trigger = match (event, rest.to_lowercase().as_str()) {
        ("fault", "") => Trigger::Fault(None),
        ("fault", name) => {
            let faults = || Cause::ALL.iter().copied().filter(|&cause| cause < Cause::Trap);
            let cause = faults().find(|cause| cause.name() == name);
            let cause = cause.ok_or_else(|| unknown("fault", name, faults().map(Cause::name)))?;
            Trigger::Fault(Some(cause))
        }
        ("throw", "") if prompt.debugger.program().is_java() => {
            Trigger::Throw(prompt.debugger.program().throws())
        }
        ("throw", "") => {
            return Err(CommandError::Usage("only Java throws exceptions; try `catch fault`".into()));
        }
        ("collection", "") => Trigger::Collection { start: true, end: true },
        ("collection", edge @ ("start" | "end")) => {
            Trigger::Collection { start: edge == "start", end: edge == "end" }
        }
        _ => {
            return Err(CommandError::Usage(
                "the events are `fault`, `fault NAME`, `throw`, `collection`, `collection start` and \
             `collection end`"
                    .into(),
            ));
        }
    };
    if matches!(trigger, Trigger::Collection { start: true, .. }) {
        let advise = |cause| CommandError::Usage(format!("only `catch collection end` can be had: {cause}"));
        prompt.debugger.require_coprocessor().map_err(advise)?;
    }
    add(prompt, Point::new(trigger), condition)
}

/// The points with some numbers, such as `1 3-5`, or all if there are none.
fn numbers(prompt: &Prompt, text: &str) -> Result<Vec<u32>> {
    let known = prompt.debugger.points();
    let number = |word: &str| {
        word.parse()
            .ok()
            .filter(|number| known.contains_key(number))
            .ok_or_else(|| CommandError::Usage(format!("there is no breakpoint `{word}`")))
    };
    let mut words = text.split([' ', '\t', ',']).filter(|word| !word.is_empty()).peekable();
    words.next_if(|word| word.eq_ignore_ascii_case("breakpoints"));
    let mut numbers = if words.peek().is_none() { known.keys().copied().collect() } else { Vec::new() };
    for word in words {
        let (first, last) =
            word.split_once('-').filter(|(first, _)| !first.is_empty()).unwrap_or((word, word));
        let range = number(first)?..=number(last)?;
        numbers.extend(known.keys().filter(|number| range.contains(number)));
    }
    Ok(numbers)
}

pub fn delete(prompt: &mut Prompt, text: &str) -> Result<Lines> {
    for number in BTreeSet::from_iter(numbers(prompt, text)?) {
        prompt.debugger.delete_point(number)?;
    }
    Ok(Vec::new())
}

pub fn enable(prompt: &mut Prompt, text: &str, is_enabled: bool) -> Result<Lines> {
    for number in numbers(prompt, text)? {
        prompt.debugger.enable_point(number, is_enabled)?;
    }
    Ok(Vec::new())
}

pub fn condition(prompt: &mut Prompt, text: &str) -> Result<Lines> {
    let (number, text) = first_word(text);
    let [number] = numbers(prompt, number)?[..] else {
        return Err(CommandError::Usage("usage: condition N [EXPR]".into()));
    };
    prompt.debugger.set_condition(number, Some(text).filter(|text| !text.is_empty()))?;
    Ok(Vec::new())
}

pub fn list(prompt: &mut Prompt, text: &str) -> Result<Lines> {
    let row = |number: u32| {
        let point = &prompt.debugger.points()[&number];
        let condition = point.condition().map(|text| format!(" if {text}")).unwrap_or_default();
        let notes = [
            (point.stops > 0, format!(" (hit {})", count(point.stops, "time"))),
            (!point.is_enabled, " (disabled)".into()),
        ];
        let notes: String = notes.into_iter().filter_map(|(holds, note)| holds.then_some(note)).collect();
        vec![
            number.to_string(),
            noun(point).to_lowercase(),
            format!("{}{condition}{notes}", description(&prompt.view(), &point.trigger)),
        ]
    };
    let lines = table(numbers(prompt, text)?.into_iter().map(row));
    Ok(if lines.is_empty() { vec!["There are no breakpoints.".into()] } else { lines })
}
