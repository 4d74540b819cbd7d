//! The commands that show and select frames and cores.

use anyhow::{Result, ensure};

use super::report::{self, Detail};
use crate::debug::session::{Lines, Session};
use crate::debug::wording::count;

const DEFAULT_FRAMES: u64 = 100;

pub fn backtrace(session: &mut Session, text: &str) -> Result<Lines> {
    let (limit, view) = (session.number(text, DEFAULT_FRAMES)? as usize, session.view());
    view.selected_frame()?;
    let mut all = view.frames();
    let mut frames: Vec<_> = all.by_ref().take(limit).collect();
    let more = all.count() as u64;
    // As in a stack trace, the runtime's frames outside `main` are left out.
    if let Some(last) = frames.iter().rposition(|frame| frame.level.class.is_some()).filter(|_| more == 0) {
        frames.truncate(last + 1);
    }
    let lines =
        frames.iter().enumerate().map(|(number, frame)| format!("#{number:<2} {}", view.frame_title(frame)));
    Ok(lines.chain((more > 0).then(|| format!("... and {}", count(more, "more frame")))).collect())
}

fn select(session: &mut Session, number: u64) -> Result<Lines> {
    let (frames, number) = (session.view().frames().take(number as usize + 1).count(), number as usize);
    ensure!(number < frames.max(1), "the outermost frame is #{}", frames.max(1) - 1);
    (session.frame, session.listed) = (number, None);
    Ok(report::place(session, Some(&format!("#{number:<2} ")), Detail::Line))
}

pub fn frame(session: &mut Session, text: &str) -> Result<Lines> {
    select(session, session.number(text, session.frame as u64)?)
}

pub fn up(session: &mut Session, text: &str) -> Result<Lines> {
    select(session, session.frame as u64 + session.number(text, 1)?)
}

pub fn down(session: &mut Session, text: &str) -> Result<Lines> {
    let distance = session.number(text, 1)?;
    ensure!(distance <= session.frame as u64, "the innermost frame is #0");
    select(session, session.frame as u64 - distance)
}

pub fn core(session: &mut Session, text: &str) -> Result<Lines> {
    let (core, cores) = (session.number(text, session.core as u64)?, session.history.machine.cores() as u64);
    ensure!(core < cores, "there is no core {core}: the machine has {}, from 0", count(cores, "core"));
    session.core = core as usize;
    select(session, 0)
}
