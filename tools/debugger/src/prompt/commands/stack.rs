//! The commands that show and select frames and cores.

use super::report::{self, Detail};
use crate::Backtrace;
use crate::prompt::wording::count;
use crate::prompt::{CommandError, Lines, Prompt, Result};

const DEFAULT_FRAMES: u64 = 100;

pub fn backtrace(prompt: &mut Prompt, text: &str) -> Result<Lines> {
    let Backtrace { frames, more } =
        prompt.debugger.backtrace(prompt.number(text, DEFAULT_FRAMES)? as usize)?;
    let view = prompt.view();
    let lines =
        frames.iter().enumerate().map(|(number, frame)| format!("#{number:<2} {}", view.frame_title(frame)));
    Ok(lines.chain((more > 0).then(|| format!("... and {}", count(more as u64, "more frame")))).collect())
}

fn select(prompt: &mut Prompt, number: u64) -> Result<Lines> {
    prompt.debugger.select_frame(number as usize)?;
    prompt.listed = None;
    Ok(report::place(prompt, Some(&format!("#{number:<2} ")), Detail::Line))
}

pub fn frame(prompt: &mut Prompt, text: &str) -> Result<Lines> {
    select(prompt, prompt.number(text, prompt.view().frame as u64)?)
}

pub fn up(prompt: &mut Prompt, text: &str) -> Result<Lines> {
    select(prompt, prompt.view().frame as u64 + prompt.number(text, 1)?)
}

pub fn down(prompt: &mut Prompt, text: &str) -> Result<Lines> {
    let distance = prompt.number(text, 1)?;
    if distance > prompt.view().frame as u64 {
        return Err(CommandError::Usage("the innermost frame is #0".into()));
    }
    select(prompt, prompt.view().frame as u64 - distance)
}

pub fn core(prompt: &mut Prompt, text: &str) -> Result<Lines> {
    prompt.debugger.select_core(prompt.number(text, prompt.view().core as u64)? as usize)?;
    select(prompt, 0)
}
