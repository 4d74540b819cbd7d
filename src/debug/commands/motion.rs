//! The commands that move the machine.

use anyhow::{Context, Result, ensure};
use tagfree_isa::layout::WORD;
use tagfree_isa::{File, Register};

use super::report::{self, Detail};
use super::source::addresses;
use crate::debug::expression::Type;
use crate::debug::points::Points;
use crate::debug::search::{Direction, Goal, Hit, Moment, Phase, Search};
use crate::debug::session::{Lines, Session};
use crate::debug::stepping;
use crate::debug::wording::unquote;

/// Which points may stop a move.
#[derive(Clone, Copy, PartialEq)]
enum Heed {
    Nothing,
    WhatFollows,
    /// Also a breakpoint at the first instruction.
    Everything,
}

fn travel(session: &mut Session, direction: Direction, goal: &Goal, heed: Heed) -> Result<Hit> {
    let Session { program, history, points, variables, streams, now, .. } = session;
    let points = if heed == Heed::Nothing { &Points::default() } else { &*points };
    let search = Search { program, history, points, variables, streams, direction, from: *now, goal };
    let outcome = search.run(heed == Heed::Everything);
    session.now = outcome.as_ref().map_or(Moment::before(session.history.machine.steps()), |hit| hit.moment);
    (session.frame, session.listed) = (0, None);
    outcome.inspect(|hit| session.core = hit.core)
}

/// Moves to a goal so many times, or until something else stops the machine, and says where it is.
fn repeat<'a>(
    session: &mut Session<'a>,
    direction: Direction,
    times: u64,
    detail: Detail,
    goal: impl Fn(&Session<'a>) -> Result<Goal<'a>>,
) -> Result<Lines> {
    ensure!(times > 0, "a count is at least 1");
    let (function, core) = (report::function(session), session.core);
    let mut left = times;
    loop {
        let hit = travel(session, direction, &goal(session)?, Heed::WhatFollows)?;
        left -= 1;
        if left == 0 || !hit.is_only_goal() {
            let is_elsewhere = report::function(session) != function || session.core != core;
            return Ok(report::stop(session, hit, direction, detail, is_elsewhere));
        }
    }
}

fn restart(session: &mut Session, text: &str) -> Result<()> {
    if !text.is_empty() {
        let path =
            text.strip_prefix('<').context("the program's arguments go on the command line, after `--`")?;
        session.streams.redirect(unquote(path.trim_start()).as_ref())?;
    }
    // Changes made before the first run are meant for it.
    if !session.history.is_unused() || !text.is_empty() {
        session.history.restart()?;
    }
    session.now = Moment::before(0);
    Ok(())
}

pub fn run(session: &mut Session, text: &str) -> Result<Lines> {
    restart(session, text)?;
    let hit = travel(session, Direction::Forwards, &Goal::default(), Heed::Everything)?;
    Ok(report::stop(session, hit, Direction::Forwards, Detail::Line, true))
}

pub fn start(session: &mut Session, text: &str) -> Result<Lines> {
    restart(session, text)?;
    let program = session.program;
    let main = if program.is_java() {
        program.addresses_of_name("main")
    } else {
        vec![program.executable.image().entry]
    };
    let hit = travel(session, Direction::Forwards, &stepping::addresses(main), Heed::Everything)?;
    Ok(report::stop(session, hit, Direction::Forwards, Detail::Line, true))
}

pub fn resume(session: &mut Session, _: &str, direction: Direction) -> Result<Lines> {
    repeat(session, direction, 1, Detail::Line, |_| Ok(Goal::default()))
}

pub fn until(session: &mut Session, text: &str) -> Result<Lines> {
    let addresses = addresses(session, text)?;
    repeat(session, Direction::Forwards, 1, Detail::Line, |_| Ok(stepping::addresses(addresses.clone())))
}

pub fn goto(session: &mut Session, text: &str) -> Result<Lines> {
    let step = session.number(text, 0)?;
    let direction = if step > session.now.step { Direction::Forwards } else { Direction::Backwards };
    let hit = travel(session, direction, &Goal { step: Some(step), ..Goal::default() }, Heed::Nothing)?;
    Ok(report::stop(session, hit, direction, Detail::Instruction, true))
}

/// In microcode, every kind of step is one of microcode.
fn steps<'a>(
    session: &mut Session<'a>,
    text: &str,
    direction: Direction,
    detail: Detail,
    goal: impl Fn(&Session<'a>) -> Goal<'a>,
) -> Result<Lines> {
    if session.is_in_microcode() {
        return ustep(session, text, direction);
    }
    session.view().selected_frame()?;
    repeat(session, direction, session.number(text, 1)?, detail, |session| Ok(goal(session)))
}

pub fn step(session: &mut Session, text: &str, direction: Direction) -> Result<Lines> {
    steps(session, text, direction, Detail::Line, |session| {
        stepping::line(session.program, &session.view(), direction, true)
    })
}

pub fn next(session: &mut Session, text: &str, direction: Direction) -> Result<Lines> {
    steps(session, text, direction, Detail::Line, |session| {
        stepping::line(session.program, &session.view(), direction, false)
    })
}

pub fn nexti(session: &mut Session, text: &str, direction: Direction) -> Result<Lines> {
    steps(session, text, direction, Detail::Instruction, |session| {
        stepping::instruction_over_calls(session.program, &session.view(), direction)
    })
}

pub fn stepi(session: &mut Session, text: &str, direction: Direction) -> Result<Lines> {
    let count = session.number(text, 1)?;
    ensure!(count > 0, "a count is at least 1");
    let text = if session.is_in_microcode() { text } else { "" };
    steps(session, text, direction, Detail::Instruction, |session| {
        stepping::instructions(&session.view(), direction, count)
    })
}

pub fn ustep(session: &mut Session, text: &str, direction: Direction) -> Result<Lines> {
    let (count, next) = (session.number(text, 1)?, session.history.machine.micro_steps());
    ensure!(count > 0, "a count is at least 1");
    super::points::need_coprocessor(session)?;
    let is_inside = session.is_in_microcode();
    let microcode = match direction {
        Direction::Forwards => Some(next + count - u64::from(!is_inside)..=u64::MAX),
        // A cycle that failed has left no count of its steps.
        Direction::Backwards if session.now.phase == Phase::End && count == 1 => Some(0..=u64::MAX),
        Direction::Backwards => next.checked_sub(count).map(|serial| 0..=serial),
    };
    let end_of_collection = is_inside && direction == Direction::Forwards;
    let goal = || Goal { microcode: microcode.clone(), end_of_collection, ..Goal::default() };
    repeat(session, direction, 1, Detail::Instruction, |_| Ok(goal()))
}

pub fn finish(session: &mut Session, _: &str, direction: Direction) -> Result<Lines> {
    if let Some(steps) =
        session.history.machine.collector().filter(|_| session.is_in_microcode()).map(|it| it.steps)
    {
        let steps = if direction == Direction::Forwards { i64::MAX as u64 } else { steps.max(1) };
        return ustep(session, &steps.to_string(), direction);
    }
    let (program, view) = (session.program, session.view());
    let frame = view.selected_frame()?;
    let is_method = frame.inlining == 0 && program.is_compiled(frame.activation.pc);
    let result = program.classes.method_at(frame.activation.pc).and_then(|(_, method)| method.result);
    let back = frame.activation.caller(program, view.machine).map(|caller| caller.pc + WORD);
    let goal = stepping::leave_frame(program, &view)?;

    let hit = travel(session, direction, &goal, Heed::WhatFollows)?;
    let has_returned = hit.is_only_goal() && Some(session.history.machine.core(session.core).pc) == back;
    let mut lines = report::stop(session, hit, direction, Detail::Line, true);
    if let Some(kind) = result.filter(|_| is_method && has_returned && direction == Direction::Forwards) {
        let register = result_register(kind);
        let value = kind.decode(session.history.machine.core(session.core).registers.get(register));
        lines.push(format!("Value returned is {}", super::data::remember(session, value, "")?));
    }
    Ok(lines)
}

/// Where compiled Java returns a value of a type.
fn result_register(kind: Type) -> Register {
    match kind {
        Type::Pointer => Register { file: File::Pointer, number: 2 },
        Type::Long | Type::Double => Register { file: File::Wide, number: 0 },
        _ => Register { file: File::Data, number: 3 },
    }
}
