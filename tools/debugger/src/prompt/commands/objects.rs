//! The commands that show one object, and the stacks.

use tagfree_emu::inspect::{Colour, Kind, Object};
use tagfree_isa::layout::WORD;
use tagfree_isa::{Effect, Register};

use super::data::split_format;
use crate::expression::Value;
use crate::prompt::show::kind_name;
use crate::prompt::wording::{count, table};
use crate::prompt::{CommandError, Lines, Prompt, Result};
use crate::view::View;

/// The rows shown of each area, unless the user asks for another number.
const DEFAULT_ROWS: u64 = 16;
const BYTES_PER_ROW: usize = 16;

fn rest(hidden: u64, noun: &str) -> Option<String> {
    (hidden > 0).then(|| format!("  ... and {}", count(hidden, &format!("more {noun}"))))
}

fn pointer(view: &View, object: &Object, index: u32) -> Option<String> {
    Some(view.brief(&Value::Pointer(view.machine.read(object.pointer(index)?) as u32)))
}

pub fn object(prompt: &mut Prompt, text: &str) -> Result<Lines> {
    let (rows, text) = split_format(text);
    let rows = prompt.number(rows, DEFAULT_ROWS).map_err(|cause| {
        CommandError::Usage(format!("`/N` is the number of rows to show of each area: {cause}"))
    })? as usize;
    let view = prompt.view();
    let object = prompt.debugger.evaluate_object(text)?;
    let Object { address, kind, pi, delta, .. } = object;
    let colour = match object.colour {
        Colour::White => "white".into(),
        Colour::Grey { backlink } => format!("grey, backlink {backlink:#x}"),
        Colour::Black => "black".into(),
    };
    let class = view.shape(&object).map(|_| format!(", {}", view.class_name(&object))).unwrap_or_default();
    let mut lines =
        vec![format!("{address:#x}: {} object{class}, π = {pi}, δ = {delta}, {colour}", kind_name(kind))];
    if kind == Kind::Uninitialised {
        return Ok(lines);
    }

    lines.push(format!("Pointer area:{}", if pi == 0 { " empty" } else { "" }));
    let row = |index| {
        Some(vec![format!("  {}", view.pointer_name(&object, index)), pointer(&view, &object, index)?])
    };
    lines.extend(table((0..pi).take(rows).filter_map(row)));
    lines.extend(rest(u64::from(pi).saturating_sub(rows as u64), "pointer"));

    lines.push(format!("Data area:{}", if delta == 0 { " empty" } else { "" }));
    let bytes = view.bytes(&object, 0, rows.saturating_mul(BYTES_PER_ROW));
    lines.extend(table(bytes.chunks(BYTES_PER_ROW).enumerate().map(|(row, bytes)| {
        let word = |word: &[u8]| word.iter().map(|byte| format!("{byte:02x}")).collect::<Vec<_>>().join(" ");
        let letter = |&byte: &u8| if (b' '..=b'~').contains(&byte) { byte as char } else { '.' };
        let words: Vec<_> = bytes.chunks(WORD as usize).map(word).collect();
        vec![format!("  [{}]", row * BYTES_PER_ROW), words.join("  "), bytes.iter().map(letter).collect()]
    })));
    lines.extend(rest(u64::from(delta) - bytes.len() as u64, "byte"));

    let primitives =
        view.fields(&object).into_iter().filter(|(_, value)| !matches!(value, Value::Pointer(_)));
    lines.extend(
        primitives.map(|(field, value)| {
            format!("  [{}]  .{} = {}", field.position, field.name, view.brief(&value))
        }),
    );
    Ok(lines)
}

pub fn stack(prompt: &mut Prompt, text: &str) -> Result<Lines> {
    let (rows, view) = (prompt.number(text, DEFAULT_ROWS)? as usize, prompt.view());
    view.selected_frame()?;
    let address = view.machine.core(view.core).registers.get(Register::STACK) as u32;
    let stack = view.object(&Value::Pointer(address), "the stack")?;

    let mut lines = vec![format!("Pointer stack, d1 = {}:", stack.pi)];
    let row = |index| Some(vec![format!("  p1[{index}]"), pointer(&view, &stack, index)?]);
    lines.extend(table((0..stack.pi).rev().take(rows).filter_map(row)));
    lines.extend(rest(u64::from(stack.pi).saturating_sub(rows as u64), "pointer"));

    lines.push(format!("Data stack, d2 = {}:", stack.delta));
    let row = |offset| {
        let word = view.machine.read(stack.data(offset, WORD as u8)?) as u32;
        let meaning = match view.program.unwinder.effect(word.wrapping_sub(WORD)) {
            Some(Effect::Call) => format!("returns to {}", view.program.address(word)),
            _ => (word as i32).to_string(),
        };
        Some(vec![format!("  p1.word[{offset}]"), format!("{word:#010x}"), meaning])
    };
    let offsets = std::iter::successors(stack.delta.checked_sub(WORD), |offset| offset.checked_sub(WORD));
    lines.extend(table(offsets.take(rows).filter_map(row)));
    lines.extend(rest(u64::from(stack.delta / WORD).saturating_sub(rows as u64), "word"));
    Ok(lines)
}
