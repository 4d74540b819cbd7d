//! Says why the machine has stopped, and where.

use tagfree_emu::Stop;
use tagfree_emu::inspect::Touch;

use crate::debug::points::{Microcode, Trigger};
use crate::debug::search::{Access, Direction, Hit, Phase, Reason};
use crate::debug::session::{Lines, Session};
use crate::debug::show::micro_instruction;
use crate::debug::view::{Kept, View};
use crate::debug::wording::count;
use crate::run;

/// How closely the place is shown.
#[derive(Clone, Copy, PartialEq)]
pub enum Detail {
    Line,
    Instruction,
}

/// What tells one call from another, so that a step need name the function only when that changes.
pub fn function(session: &Session) -> Option<(String, Option<u32>)> {
    let view = session.view();
    let frame = view.frames().next().filter(|_| !session.is_in_microcode())?;
    Some((
        frame.level.function,
        frame.activation.caller(view.program, view.machine).map(|caller| caller.dsix),
    ))
}

pub fn stop(
    session: &mut Session,
    hit: Hit,
    direction: Direction,
    detail: Detail,
    is_elsewhere: bool,
) -> Lines {
    let (mut lines, mut stoppers, mut heading) = (Vec::new(), Vec::new(), String::new());
    let view = session.view();
    let name = |number| format!("{} {number}", session.points.by_number[&number].noun());
    for reason in hit.reasons {
        let (number, text) = match reason {
            Reason::Goal => continue,
            Reason::Interrupted => (None, vec!["Interrupted.".into()]),
            Reason::Beginning => (None, vec!["This is the beginning of the run.".into()]),
            Reason::Breakpoint(number) => {
                heading += &format!("{}, ", name(number));
                (Some(number), vec![])
            }
            Reason::Fault(number, fault) => (Some(number), vec![format!("{}: fault {fault}", name(number))]),
            Reason::BadCondition(number, error) => {
                (Some(number), vec![format!("{}: its condition failed: {error:#}", name(number))])
            }
            Reason::Collected(number) => {
                let ended = view.machine.machine().statistics().gc.collections;
                (Some(number), vec![format!("{}: collection {ended} has ended", name(number))])
            }
            Reason::Access(number, access) => {
                let subject = format!("{}: {}", name(number), session.points.by_number[&number].description);
                (Some(number), accessed(&view, &subject, &access, direction))
            }
        };
        stoppers.extend(number);
        lines.extend(text);
    }
    if let Some(collector) = view.machine.collector().filter(|_| session.is_in_microcode()) {
        for (number, point) in session.points.enabled().filter(|(_, point)| point.stops_microcode(&collector))
        {
            let begun = view.machine.machine().statistics().gc.collections + 1;
            lines.push(match (point.holds(&Microcode(&collector)), &point.trigger) {
                (Err(error), _) => format!("{}: its condition failed: {error:#}", name(number)),
                (_, Trigger::Collection { .. }) => format!("{}: collection {begun} begins", name(number)),
                _ => format!("{}, in collection {begun}", name(number)),
            });
            stoppers.push(number);
        }
    }

    let end = session.history.end().filter(|_| hit.moment.phase == Phase::End);
    lines.extend(end.as_ref().map(|end| ended(&view, end)));
    if !matches!(end, Some(Stop::Exit(_))) {
        let is_named = is_elsewhere || !lines.is_empty() || !heading.is_empty();
        let detail = if hit.moment.phase >= Phase::Fault { Detail::Instruction } else { detail };
        lines.extend(place(session, is_named.then_some(&heading), detail));
        lines.extend(super::data::displays(session));
    }
    for number in stoppers {
        session.points.by_number.entry(number).and_modify(|point| point.stops += 1);
    }
    session.points.by_number.retain(|_, point| !(point.is_temporary && point.stops > 0));
    lines
}

fn ended(view: &View, end: &Stop) -> String {
    match end {
        Stop::Exit(status) => {
            format!(
                "The program exited with status {status}, after {}.",
                count(view.machine.instructions(), "instruction")
            )
        }
        Stop::Fault(fault) => format!("Unhandled fault {fault}"),
        other => {
            let reason = run::report::reason(other, view.machine.machine());
            format!("The machine cannot go on: {}", reason.as_deref().unwrap_or("its output is closed"))
        }
    }
}

fn accessed(view: &View, subject: &str, access: &Access, direction: Direction) -> Lines {
    let show = |kept: &Option<Kept>| {
        let value = kept.as_ref().and_then(|kept| view.recall(kept));
        value.map_or("an object that does not exist now".into(), |value| view.brief(&value))
    };
    let (verb, values) = match access.touch {
        Touch::Read => ("read", vec![format!("Value = {}", show(&access.new))]),
        Touch::Write => (
            "written",
            vec![format!("Old value = {}", show(&access.old)), format!("New value = {}", show(&access.new))],
        ),
        Touch::Allocation => ("allocated", vec![]),
    };
    let line =
        view.program.lines.at(access.pc).map_or(view.program.address(access.pc), |line| line.to_string());
    let first = match direction {
        Direction::Forwards => format!("{subject} was {verb} at {line}"),
        Direction::Backwards => format!("{subject} is about to be {verb}"),
    };
    [vec![first], values].concat()
}

/// The selected frame's line. With a heading, its function comes first.
pub fn place(session: &Session, heading: Option<&String>, detail: Detail) -> Lines {
    let view = session.view();
    let Ok(frame) = view.selected_frame() else {
        return vec![format!("Core {} has not been started.", session.core)];
    };
    let core = if view.machine.cores() > 1 { format!("[core {}] ", session.core) } else { String::new() };
    let title = format!("{core}{}{}", heading.map_or("", String::as_str), view.frame_title(&frame));
    if let Some(collector) =
        view.machine.collector().filter(|_| session.is_in_microcode() && session.frame == 0)
    {
        return heading.map(|_| title).into_iter().chain([micro_instruction(&collector)]).collect();
    }
    let source = frame.level.line.and_then(|line| view.source_line(line));
    let title = (heading.is_some() || source.is_none()).then_some(title);
    let instruction = (detail == Detail::Instruction || frame.level.line.is_none())
        .then(|| view.instruction(frame.activation.pc).join("  "));
    [title, source, instruction].into_iter().flatten().collect()
}
