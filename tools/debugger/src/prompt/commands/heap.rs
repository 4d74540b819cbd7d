//! The commands that look at the heap as a whole.

use std::cmp::Reverse;
use std::collections::HashSet;

use tagfree_emu::inspect::{Colour, Kind, Object};

use crate::debugger::unquote;
use crate::prompt::script::unquoted;
use crate::prompt::wording::{count, table};
use crate::prompt::{CommandError, Lines, Prompt, Result};
use crate::reach::{Census, Holder, Reach, pointers, roots};
use crate::view::View;

const DEFAULT_CLASSES: u64 = 20;
/// Of a longer path, so many steps are shown at each end.
const PATH_ENDS: usize = 8;
/// Graphviz cannot lay out many more.
const MAX_NODES: usize = 10_000;

pub fn summary(prompt: &mut Prompt, text: &str) -> Result<Lines> {
    let (limit, view) = (prompt.number(text, DEFAULT_CLASSES)? as usize, prompt.view());
    let (classes, total) =
        Reach::of_machine(view.machine).census(view.machine, |object| view.class_name(object));
    let mut classes: Vec<_> = classes.into_iter().collect();
    classes.sort_by_key(|(_, census)| Reverse((census.live_bytes, census.dead_bytes)));
    let hidden = classes.len().saturating_sub(limit);
    classes.truncate(limit);
    let name = if hidden > 0 { format!("all, with {hidden} more classes") } else { "all".into() };
    let columns = if view.machine.knows_heap() { 4 } else { 2 };
    let row = |cells: [String; 4], name| cells.into_iter().take(columns).chain([name]).collect();
    let heading = row(["Reachable", "Bytes", "Garbage", "Bytes"].map(String::from), "Class".into());
    let rows = classes.into_iter().chain([(name, total)]).map(
        |(name, Census { live_objects, live_bytes, dead_objects, dead_bytes })| {
            row([live_objects, live_bytes, dead_objects, dead_bytes].map(|sum| sum.to_string()), name)
        },
    );
    Ok(table([heading].into_iter().chain(rows)))
}

/// `None` for what is no register.
fn register_name(view: &View, holder: Holder) -> Option<String> {
    let (core, name) = match holder {
        Holder::Register(core, register) => (core, register.to_string()),
        Holder::Control(core, control) => (core, control.name().into()),
        _ => return None,
    };
    Some(if view.machine.cores() > 1 { format!("{name} of core {core}") } else { name })
}

pub fn path(prompt: &mut Prompt, text: &str) -> Result<Lines> {
    let (object, view) = (prompt.debugger.evaluate_object(text)?, prompt.view());
    if !matches!(object.kind, Kind::Dynamic | Kind::Uninitialised) {
        return Ok(vec![format!("{} is never collected.", view.title(&object))]);
    }
    let Some(way) = Reach::of_machine(view.machine).path_to(view.machine, object) else {
        return Ok(vec![format!("Nothing keeps {} alive.", view.title(&object))]);
    };
    let row = |&(holder, object): &(Holder, Object)| {
        let name = match holder {
            Holder::Object(address, index) => {
                view.machine.object(address).map(|holder| format!("  {}", view.pointer_name(&holder, index)))
            }
            root => register_name(&view, root),
        };
        vec![name.unwrap_or("static".into()), view.title(&object)]
    };
    let hidden = way.len().saturating_sub(2 * PATH_ENDS);
    let (start, end) = way.split_at(PATH_ENDS.min(way.len()));
    let gap = (hidden > 0).then(|| vec!["  ...".into(), count(hidden as u64, "more object")]);
    Ok(table(start.iter().map(row).chain(gap).chain(end[hidden..].iter().map(row))))
}

fn quoted(text: &str) -> String {
    format!("\"{}\"", text.replace('\\', "\\\\").replace('"', "\\\""))
}

pub fn graph(prompt: &mut Prompt, text: &str) -> Result<Lines> {
    let (text, path) = match unquoted(text).filter(|&(_, mark)| mark == '>').last() {
        Some((offset, _)) => (text[..offset].trim(), Some(unquote(text[offset + 1..].trim()))),
        None if [".dot", ".gv"].iter().any(|ending| unquote(text).ends_with(ending)) => {
            ("", Some(unquote(text)))
        }
        None => (text, None),
    };
    if path == Some("") {
        return Err(CommandError::Usage("a file is missing after `>`".into()));
    }
    let view = prompt.view();
    let roots = if text.is_empty() {
        roots(view.machine)
    } else {
        vec![(prompt.debugger.evaluate_object(text)?.address, Holder::Itself)]
    };
    let reach = Reach::new(view.machine, &roots, !view.program.is_java());
    let shown = &reach.order[..reach.order.len().min(MAX_NODES)];
    let addresses: HashSet<_> = shown.iter().map(|object| object.address).collect();

    let mut lines = vec!["digraph heap {".into(), "    node [shape=box, style=filled];".into()];
    for &(pointer, holder) in &roots {
        if let Some(name) = register_name(&view, holder).as_deref().map(quoted) {
            lines.push(format!("    {name} [shape=plaintext, style=\"\"];"));
            lines.push(format!("    {name} -> \"{:#x}\";", view.machine.follow(pointer)));
        }
    }
    for object in shown {
        let fill = match object.colour {
            Colour::White => "fillcolor=white, style=\"filled,dashed\"",
            Colour::Grey { .. } => "fillcolor=grey",
            Colour::Black => "fillcolor=white",
        };
        lines.push(format!("    \"{:#x}\" [label={}, {fill}];", object.address, quoted(&view.title(object))));
        for (index, target) in
            pointers(view.machine, *object).filter(|(_, target)| addresses.contains(target))
        {
            let label = quoted(&view.pointer_name(object, index));
            lines.push(format!("    \"{:#x}\" -> \"{target:#x}\" [label={label}];", object.address));
        }
    }
    let mut extent = count(shown.len() as u64, "object");
    if shown.len() < reach.order.len() {
        extent = format!("the nearest {extent} of {}", reach.order.len());
        lines.push(format!("    label={};", quoted(&extent)));
    }
    lines.push("}".into());

    let Some(path) = path else { return Ok(lines) };
    prompt.files.write(path.as_ref(), &(lines.join("\n") + "\n"))?;
    Ok(vec![format!("Wrote {extent} to {path}.")])
}
