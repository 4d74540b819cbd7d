//! The commands that show and change values.

use super::first_word;
use crate::expression::Value;
use crate::prompt::script::unquoted;
use crate::prompt::{CommandError, Lines, Prompt, Result};

/// The `x` of `/x`, and the rest.
pub fn split_format(text: &str) -> (&str, &str) {
    text.strip_prefix('/').map_or(("", text), first_word)
}

/// Gives a value the next number, and says so.
pub fn remember(prompt: &mut Prompt, value: Value, format: &str) -> Result<String> {
    let text = prompt.view().formatted(&value, format)?;
    Ok(format!("${} = {text}", prompt.debugger.remember(value)))
}

pub fn print(prompt: &mut Prompt, text: &str) -> Result<Lines> {
    let (format, text) = split_format(text);
    Ok(vec![remember(prompt, prompt.debugger.evaluate(text)?, format)?])
}

fn displayed(prompt: &Prompt, text: &str) -> Result<String> {
    let (format, expression) = split_format(text);
    Ok(format!("{expression} = {}", prompt.view().formatted(&prompt.debugger.evaluate(expression)?, format)?))
}

/// The displays that mean something here.
pub fn displays(prompt: &Prompt) -> Lines {
    let line = |(number, text): &(u32, String)| Some(format!("{number}: {}", displayed(prompt, text).ok()?));
    prompt.displays.iter().filter_map(line).collect()
}

pub fn display(prompt: &mut Prompt, text: &str) -> Result<Lines> {
    let number = prompt.displays.last().map_or(1, |(last, _)| last + 1);
    let line = format!("{number}: {}", displayed(prompt, text)?);
    prompt.displays.push((number, text.into()));
    Ok(vec![line])
}

pub fn undisplay(prompt: &mut Prompt, text: &str) -> Result<Lines> {
    let is_meant = |(number, _): &(u32, String)| text.is_empty() || text.parse() == Ok(*number);
    if !text.is_empty() && !prompt.displays.iter().any(is_meant) {
        return Err(CommandError::Usage(format!("there is no display `{text}`")));
    }
    prompt.displays.retain(|display| !is_meant(display));
    Ok(Vec::new())
}

fn split_assignment(text: &str) -> Result<(&str, &str)> {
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
    let (offset, _) = unquoted(text)
        .find(is_assignment)
        .ok_or_else(|| CommandError::Usage("usage: set PLACE = EXPR".into()))?;
    Ok((text[..offset].trim(), text[offset + 1..].trim()))
}

pub fn set(prompt: &mut Prompt, text: &str) -> Result<Lines> {
    // GDB's scripts switch these off, and here they are never on.
    if matches!(first_word(&text.to_lowercase()), ("pagination" | "confirm", "off")) {
        return Ok(Vec::new());
    }
    let (target, source) = split_assignment(text)?;
    prompt.debugger.assign(target, source)?;
    Ok(Vec::new())
}
