//! Says why the machine has stopped, and where.

use tagfree_emu::Stop;
use tagfree_emu::inspect::Touch;

use super::{data, points};
use crate::prompt::describe;
use crate::prompt::show::micro_instruction;
use crate::prompt::wording::count;
use crate::prompt::{Lines, Prompt, Result};
use crate::{Access, Direction, Phase, Reason, SavedValue, StopEvent, View};

/// How closely the place is shown.
#[derive(Clone, Copy, PartialEq)]
pub enum Detail {
    Line,
    Instruction,
}

/// When a stop names its function, besides when there is something to say about it.
#[derive(Clone, Copy, PartialEq)]
pub enum Heading {
    Always,
    /// Only in another call than the motion started in.
    IfNew,
}

pub fn stop(prompt: &mut Prompt, event: StopEvent, detail: Detail, heading: Heading) -> Result<Lines> {
    prompt.listed = None;
    let view = prompt.view();
    let mut lines: Lines = event.reasons.iter().flat_map(|reason| explain(&view, &event, reason)).collect();
    lines.extend(event.end.as_ref().map(|end| ended(&view, end)));
    if !matches!(event.end, Some(Stop::Exit(_))) {
        let breakpoint = |reason: &Reason| match *reason {
            Reason::Breakpoint(number) => Some(format!("{}, ", point_name(&event, number))),
            _ => None,
        };
        let breakpoints: String = event.reasons.iter().filter_map(breakpoint).collect();
        let is_named =
            heading == Heading::Always || event.has_left_call || !lines.is_empty() || !breakpoints.is_empty();
        let detail = if prompt.debugger.now().phase >= Phase::Fault { Detail::Instruction } else { detail };
        lines.extend(place(prompt, is_named.then_some(&breakpoints), detail));
        lines.extend(data::displays(prompt));
    }
    if let Some(value) = event.returned {
        lines.push(format!("Value returned is {}", data::remember(prompt, value, "")?));
    }
    Ok(lines)
}

fn point_name(event: &StopEvent, number: u32) -> String {
    format!("{} {number}", points::noun(&event.points[&number]))
}

/// A breakpoint has no line of its own, but is named with the place.
fn explain(view: &View, event: &StopEvent, reason: &Reason) -> Lines {
    let name = reason.point().map(|number| point_name(event, number)).unwrap_or_default();
    let ended = || view.machine.machine().statistics().gc.collections;
    vec![match reason {
        Reason::Goal | Reason::Breakpoint(_) => return Vec::new(),
        Reason::Interrupted => "Interrupted.".into(),
        Reason::Beginning => "This is the beginning of the run.".into(),
        Reason::MicroBreakpoint(_) => format!("{name}, in collection {}", ended() + 1),
        Reason::Fault(_, fault) => format!("{name}: fault {fault}"),
        Reason::BadCondition(_, error) => format!("{name}: its condition failed: {error}"),
        Reason::CollectionBegins(_) => format!("{name}: collection {} begins", ended() + 1),
        Reason::Collected(_) => format!("{name}: collection {} has ended", ended()),
        Reason::Access(number, access) => {
            let subject = format!("{name}: {}", points::description(view, &event.points[number].trigger));
            return accessed(view, &subject, access, event.direction);
        }
    }]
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
            let reason = describe::reason(other, view.machine.machine());
            format!("The machine cannot go on: {}", reason.as_deref().unwrap_or("its output is closed"))
        }
    }
}

fn accessed(view: &View, subject: &str, access: &Access, direction: Direction) -> Lines {
    let show = |saved: &Option<SavedValue>| {
        let value = saved.as_ref().and_then(|saved| view.recall(saved));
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
pub fn place(prompt: &Prompt, heading: Option<&String>, detail: Detail) -> Lines {
    let view = prompt.view();
    let Ok(frame) = view.selected_frame() else {
        return vec![format!("Core {} has not been started.", view.core)];
    };
    let core = if view.machine.cores() > 1 { format!("[core {}] ", view.core) } else { String::new() };
    let title = format!("{core}{}{}", heading.map_or("", String::as_str), view.frame_title(&frame));
    if let Some(collector) =
        view.machine.collector().filter(|_| prompt.debugger.is_in_microcode() && view.frame == 0)
    {
        return heading.map(|_| title).into_iter().chain([micro_instruction(&collector)]).collect();
    }
    let source = frame.level.line.and_then(|line| view.source_line(line));
    let title = (heading.is_some() || source.is_none()).then_some(title);
    let instruction = (detail == Detail::Instruction || frame.level.line.is_none())
        .then(|| view.instruction(frame.activation.pc).join("  "));
    [title, source, instruction].into_iter().flatten().collect()
}
