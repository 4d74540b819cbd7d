//! The commands that look at the heap as a whole.

use std::cmp::Reverse;
use std::collections::{BTreeMap, HashSet};

use anyhow::{Result, ensure};
use tagfree_driver::internal::files;
use tagfree_emu::inspect::{Colour, Kind, Object};
use tagfree_isa::layout::{WORD, object_size};

use crate::debug::console::unquoted;
use crate::debug::expression::Value;
use crate::debug::reach::{Holder, Reach, pointers, roots};
use crate::debug::session::{Lines, Session};
use crate::debug::view::View;
use crate::debug::wording::{count, table, unquote};

const DEFAULT_CLASSES: u64 = 20;
/// Of a longer path, so many steps are shown at each end.
const PATH_ENDS: usize = 8;
/// Graphviz cannot lay out many more.
const MAX_NODES: usize = 10_000;

pub fn summary(session: &mut Session, text: &str) -> Result<Lines> {
    let (limit, view) = (session.number(text, DEFAULT_CLASSES)? as usize, session.view());
    let reach = Reach::new(view.machine, &roots(view.machine), false);
    // The objects and bytes that can be reached, and those that cannot.
    let (mut classes, mut total) = (BTreeMap::<String, [u64; 4]>::new(), [0; 4]);
    for object in view.machine.heap().filter_map(|pointer| view.machine.object(pointer)) {
        let bytes = object_size(u64::from(object.pi) * u64::from(WORD), object.delta.into());
        let column = if reach.holders.contains_key(&object.address) { 0 } else { 2 };
        for sums in [classes.entry(view.class_name(&object)).or_default(), &mut total] {
            sums[column] += 1;
            sums[column + 1] += bytes;
        }
    }
    let mut classes: Vec<_> = classes.into_iter().collect();
    classes.sort_by_key(|&(_, [_, live, _, dead])| Reverse((live, dead)));
    let hidden = classes.len().saturating_sub(limit);
    classes.truncate(limit);
    let name = if hidden > 0 { format!("all, with {hidden} more classes") } else { "all".into() };
    let columns = if view.machine.knows_heap() { 4 } else { 2 };
    let row = |cells: [String; 4], name| cells.into_iter().take(columns).chain([name]).collect();
    let heading = row(["Reachable", "Bytes", "Garbage", "Bytes"].map(String::from), "Class".into());
    let rows = classes
        .into_iter()
        .chain([(name, total)])
        .map(|(name, sums)| row(sums.map(|sum| sum.to_string()), name));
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

fn object_of(session: &Session, text: &str) -> Result<Object> {
    let view = session.view();
    view.object(&Value::Pointer(view.pointer_to(&session.evaluate(text)?)?), &format!("`{text}`"))
}

pub fn path(session: &mut Session, text: &str) -> Result<Lines> {
    let (object, view) = (object_of(session, text)?, session.view());
    if !matches!(object.kind, Kind::Dynamic | Kind::Uninitialised) {
        return Ok(vec![format!("{} is never collected.", view.title(&object))]);
    }
    let reach = Reach::new(view.machine, &roots(view.machine), false);
    if !reach.holders.contains_key(&object.address) {
        return Ok(vec![format!("Nothing keeps {} alive.", view.title(&object))]);
    }
    let holder = |object: &Object| match reach.holders[&object.address] {
        Holder::Object(address, _) => view.machine.object(address),
        _ => None,
    };
    let mut way: Vec<_> = std::iter::successors(Some(object), holder).collect();
    way.reverse();
    let row = |object: &Object| {
        let name = match (reach.holders[&object.address], holder(object)) {
            (Holder::Object(_, index), Some(holder)) => format!("  {}", view.pointer_name(&holder, index)),
            (root, _) => register_name(&view, root).unwrap_or("static".into()),
        };
        vec![name, view.title(object)]
    };
    let hidden = way.len().saturating_sub(2 * PATH_ENDS);
    let (start, end) = way.split_at(PATH_ENDS.min(way.len()));
    let gap = (hidden > 0).then(|| vec!["  ...".into(), count(hidden as u64, "more object")]);
    Ok(table(start.iter().map(row).chain(gap).chain(end[hidden..].iter().map(row))))
}

fn quoted(text: &str) -> String {
    format!("\"{}\"", text.replace('\\', "\\\\").replace('"', "\\\""))
}

pub fn graph(session: &mut Session, text: &str) -> Result<Lines> {
    let (text, path) = match unquoted(text).filter(|&(_, mark)| mark == '>').last() {
        Some((offset, _)) => (text[..offset].trim(), Some(unquote(text[offset + 1..].trim()))),
        None if [".dot", ".gv"].iter().any(|ending| unquote(text).ends_with(ending)) => {
            ("", Some(unquote(text)))
        }
        None => (text, None),
    };
    ensure!(path != Some(""), "a file is missing after `>`");
    let view = session.view();
    let roots = if text.is_empty() {
        roots(view.machine)
    } else {
        vec![(object_of(session, text)?.address, Holder::Itself)]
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
    files::check_not_input(path.as_ref(), session.program.sources.inputs())?;
    files::write(path.as_ref(), (lines.join("\n") + "\n").as_bytes())?;
    Ok(vec![format!("Wrote {extent} to {path}.")])
}
