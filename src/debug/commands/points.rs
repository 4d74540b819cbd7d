//! The commands that make, change and list breakpoints, watchpoints and catchpoints.

use anyhow::{Context, Result, bail, ensure};
use tagfree_gcucode::MicroAddress;
use tagfree_isa::Cause;
use tagfree_isa::layout::Region;

use super::source::addresses;
use super::{choose, first_word};
use crate::debug::console::unquoted;
use crate::debug::expression::Expression;
use crate::debug::points::{Point, Subject, Trigger};
use crate::debug::session::{Lines, Session};
use crate::debug::view::Place;
use crate::debug::wording::{count, table, unknown};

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

fn parse_condition(
    session: &Session,
    point: &Point,
    text: Option<&str>,
) -> Result<Option<(String, Expression)>> {
    let Some(text) = text else { return Ok(None) };
    ensure!(
        matches!(point.trigger, Trigger::Code(_) | Trigger::Microcode(_) | Trigger::Access { .. }),
        "a catchpoint takes no condition"
    );
    let (condition, microprogram) = (Expression::parse(text)?, session.history.machine.microprogram());
    for path in condition.paths() {
        let names = || microprogram.registers().map(|(_, name)| name);
        if !point.is_in_microcode() {
            session.view().could_know(&path)?;
        } else if !names().any(|name| name.eq_ignore_ascii_case(path.trim_start_matches('$'))) {
            return Err(unknown("register of the coprocessor", &path, names()));
        }
    }
    Ok(Some((text.into(), condition)))
}

fn add(session: &mut Session, mut point: Point, condition: Option<&str>) -> Result<Lines> {
    point.condition = parse_condition(session, &point, condition)?;
    let joint = if matches!(point.trigger, Trigger::Code(_) | Trigger::Microcode(_)) { " at" } else { ":" };
    let (noun, description) = (point.noun(), point.description.clone());
    Ok(vec![format!("{noun} {}{joint} {description}", session.points.add(point))])
}

fn code_point(session: &Session, location: &str) -> Result<Point> {
    let addresses = match addresses(session, location) {
        Ok(addresses) => addresses,
        Err(error) => {
            return microcode_point(session, location)
                .ok()
                .filter(|_| location.starts_with(char::is_alphabetic))
                .ok_or(error);
        }
    };
    let (program, first) = (session.program, addresses[0]);
    let line = program.levels(first)[0].line.map(|line| format!(", {line}")).unwrap_or_default();
    let others = if addresses.len() > 1 {
        format!(", and {}", count(addresses.len() as u64 - 1, "other place"))
    } else {
        String::new()
    };
    Ok(Point::new(Trigger::Code(addresses), format!("{}{line}{others}", program.address(first))))
}

pub fn need_coprocessor(session: &Session) -> Result<()> {
    ensure!(
        session.history.machine.knows_heap(),
        "under a software collector there is no microcode; break in the collector's own code"
    );
    Ok(())
}

/// The address of `label`, `label+2` or `17` in the microprogram.
pub fn micro_address(session: &Session, location: &str) -> Result<MicroAddress> {
    need_coprocessor(session)?;
    let program = session.history.machine.microprogram();
    let (label, distance) = location.split_once('+').unwrap_or((location, "0"));
    let named = program
        .labels()
        .find(|(_, name)| name.eq_ignore_ascii_case(label.trim()))
        .map(|(address, _)| address);
    let start = named.or(label.trim().parse().ok());
    let start =
        start.ok_or_else(|| unknown("label of microcode", label, program.labels().map(|(_, name)| name)))?;
    let address = u64::from(start) + session.number(distance.trim(), 0)?;
    ensure!(
        address < program.words().len() as u64,
        "the microprogram has only {} words",
        program.words().len()
    );
    Ok(address as MicroAddress)
}

fn microcode_point(session: &Session, location: &str) -> Result<Point> {
    let address = micro_address(session, location)?;
    let description = format!("microcode {}", session.history.machine.microprogram().locate(address));
    Ok(Point::new(Trigger::Microcode(address), description))
}

pub fn at_code(session: &mut Session, text: &str) -> Result<Lines> {
    let (location, condition) = split_condition(text);
    add(session, code_point(session, location)?, condition)
}

pub fn once(session: &mut Session, text: &str) -> Result<Lines> {
    let (location, condition) = split_condition(text);
    add(session, Point { is_temporary: true, ..code_point(session, location)? }, condition)
}

pub fn at_microcode(session: &mut Session, text: &str) -> Result<Lines> {
    let (location, condition) = split_condition(text);
    add(session, microcode_point(session, location)?, condition)
}

fn watchpoint(session: &mut Session, text: &str, reads: bool, writes: bool) -> Result<Lines> {
    let (text, condition) = split_condition(text);
    // GDB needs this option for what happens here anyway.
    let text =
        ["-l ", "-location "].iter().find_map(|option| text.strip_prefix(option)).unwrap_or(text).trim();
    let view = session.view();
    let place = view.locate(&Expression::parse(text)?)?;
    let subject = match place {
        Place::Cell(cell, kind) | Place::Local(cell, kind) => {
            Subject::Cell(view.machine.identify(cell.object), cell, kind)
        }
        Place::Register(register) if !reads => Subject::Register(session.core, register),
        Place::Register(_) => bail!("a register can be watched only for changes, with `watch`"),
        _ => bail!("`{text}` is not a register, a variable or a word of an object"),
    };
    let pc = view.selected_frame()?.activation.pc;
    let method = view
        .program
        .classes
        .method_at(pc)
        .map(|(start, _)| start)
        .filter(|_| matches!(place, Place::Local(..)));
    let is_fleeting = !view.machine.knows_heap()
        && matches!(place, Place::Cell(cell, _) if Region::of(cell.object) == Region::Heap);
    let mut lines =
        add(session, Point::new(Trigger::Access { subject, reads, writes, method }, text.into()), condition)?;
    lines
        .extend(is_fleeting.then(|| {
            "Under a software collector it holds only from the last collection to the next.".into()
        }));
    Ok(lines)
}

pub fn watch(session: &mut Session, text: &str) -> Result<Lines> {
    watchpoint(session, text, false, true)
}

pub fn watch_reads(session: &mut Session, text: &str) -> Result<Lines> {
    watchpoint(session, text, true, false)
}

pub fn watch_both(session: &mut Session, text: &str) -> Result<Lines> {
    watchpoint(session, text, true, true)
}

pub fn catch(session: &mut Session, text: &str) -> Result<Lines> {
    let (text, condition) = split_condition(text);
    let (event, rest) = first_word(text);
    let event = choose("event", event, EVENTS.iter().map(|&names| (names, names[0])))?;
    let (trigger, description) = match (event, rest.to_lowercase().as_str()) {
        ("fault", "") => (Trigger::Fault(None), "any fault".into()),
        ("fault", name) => {
            let faults = || Cause::ALL.iter().copied().filter(|&cause| cause < Cause::Trap);
            let cause = faults().find(|cause| cause.name() == name);
            let cause = cause.ok_or_else(|| unknown("fault", name, faults().map(Cause::name)))?;
            (Trigger::Fault(Some(cause)), format!("fault {name}"))
        }
        ("throw", "") if session.program.is_java() => {
            (Trigger::Throw(session.program.throws()), "any exception".into())
        }
        ("throw", "") => bail!("only Java throws exceptions; try `catch fault`"),
        ("collection", "") => {
            (Trigger::Collection { start: true, end: true }, "the start or end of a collection".into())
        }
        ("collection", edge @ ("start" | "end")) => (
            Trigger::Collection { start: edge == "start", end: edge == "end" },
            format!("the {edge} of a collection"),
        ),
        _ => bail!(
            "the events are `fault`, `fault NAME`, `throw`, `collection`, `collection start` and \
             `collection end`"
        ),
    };
    if matches!(trigger, Trigger::Collection { start: true, .. }) {
        need_coprocessor(session).context("only `catch collection end` can be had")?;
    }
    add(session, Point::new(trigger, description), condition)
}

/// The points with some numbers, such as `1 3-5`, or all if there are none.
fn numbers(session: &Session, text: &str) -> Result<Vec<u32>> {
    let known = &session.points.by_number;
    let number = |word: &str| {
        word.parse()
            .ok()
            .filter(|number| known.contains_key(number))
            .with_context(|| format!("there is no breakpoint `{word}`"))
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

pub fn delete(session: &mut Session, text: &str) -> Result<Lines> {
    let numbers = numbers(session, text)?;
    session.points.by_number.retain(|number, _| !numbers.contains(number));
    Ok(Vec::new())
}

pub fn enable(session: &mut Session, text: &str, is_enabled: bool) -> Result<Lines> {
    for number in numbers(session, text)? {
        session.points.by_number.entry(number).and_modify(|point| point.is_enabled = is_enabled);
    }
    Ok(Vec::new())
}

pub fn condition(session: &mut Session, text: &str) -> Result<Lines> {
    let (number, text) = first_word(text);
    let [number] = numbers(session, number)?[..] else { bail!("usage: condition N [EXPR]") };
    let condition = parse_condition(
        session,
        &session.points.by_number[&number],
        Some(text).filter(|text| !text.is_empty()),
    )?;
    session.points.by_number.entry(number).and_modify(|point| point.condition = condition);
    Ok(Vec::new())
}

pub fn list(session: &mut Session, text: &str) -> Result<Lines> {
    let row = |number: u32| {
        let point = &session.points.by_number[&number];
        let condition = point.condition.as_ref().map(|(text, _)| format!(" if {text}")).unwrap_or_default();
        let notes = [
            (point.stops > 0, format!(" (hit {})", count(point.stops, "time"))),
            (!point.is_enabled, " (disabled)".into()),
        ];
        let notes: String = notes.into_iter().filter_map(|(holds, note)| holds.then_some(note)).collect();
        vec![
            number.to_string(),
            point.noun().to_lowercase(),
            format!("{}{condition}{notes}", point.description),
        ]
    };
    let lines = table(numbers(session, text)?.into_iter().map(row));
    Ok(if lines.is_empty() { vec!["There are no breakpoints.".into()] } else { lines })
}
