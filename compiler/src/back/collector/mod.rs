//! The back end's work for a software collector: barriers, stack tables, and the collector's own code.

mod assembly;
mod barrier;
mod liveness;
mod store;
mod write_log;

use std::fmt::Write;

use rustc_hash::FxHashMap;
use tagfree_abi::assembly::write_list;
use tagfree_abi::{stack_tables, symbols};
use tagfree_isa::Op;

pub(super) use self::liveness::sites;
use super::code::{Code, Item, Line};
use super::emit::{Compiled, Reference, bytes, code_bytes, with_offsets};
use super::names;
use super::tables::{dispatch_rows, write_size};
use crate::ir::Object;
use crate::optimise::Optimiser;
use crate::world::MethodId;
use crate::{Barrier, Error, collector};

fn barrier_of(optimiser: &Optimiser, method: MethodId) -> Option<Barrier> {
    optimiser.reach.collector.as_ref()?.barrier.filter(|_| !collector::owns(optimiser.world, method))
}

/// The data register that the barrier keeps for itself, if any.
pub(super) fn reserved_register(optimiser: &Optimiser, method: MethodId) -> Option<u8> {
    barrier_of(optimiser, method)?.reserved_register()
}

/// Adds the barriers to a method of the program, or makes a method of the collector leave the heap alone.
pub(super) fn adapt(optimiser: &Optimiser, method: MethodId, code: &mut Code) {
    let barrier = barrier_of(optimiser, method);
    if barrier == Some(Barrier::WriteLog) {
        code.blocks.iter_mut().for_each(|block| write_log::add_to(&mut block.lines));
    } else if let Some(barrier) = barrier {
        code.blocks.iter_mut().for_each(|block| add_after_stores(barrier, &mut block.lines));
    } else if collector::owns(optimiser.world, method) {
        for line in code.blocks.iter_mut().flat_map(|block| &mut block.lines) {
            if let Item::Plain(instruction) = &mut line.item {
                instruction.profile = 0;
                instruction.op = if instruction.op == Op::Alloc { Op::Static } else { instruction.op };
            }
        }
    }
}

fn add_after_stores(barrier: Barrier, lines: &mut Vec<Line>) {
    for line in std::mem::take(lines) {
        let before = lines.last().map(|before| before.item);
        lines.push(line);
        let Item::Plain(instruction) = line.item else { continue };
        // A constant object is never young.
        if let Some(Item::Object(constant, _)) = before
            && instruction.op == Op::Sp
            && constant == instruction.registers[0]
        {
            continue;
        }
        let added = barrier.after(&instruction).into_iter();
        lines.extend(added.map(|step| Line { item: Item::Plain(step), throws: false, ..line }));
    }
}

/// Writes the constants that the collector needs, if there is one.
pub(super) fn write_constants(out: &mut String, optimiser: &Optimiser, functions: &[Compiled]) {
    let Some(collector) = &optimiser.reach.collector else { return };
    write_size(out, symbols::COLLECTOR_STATICS, optimiser.layout.statics);
    if let Some(map) = collector.stack_tables {
        let sites = with_offsets(functions).flat_map(|(base, function)| {
            function.live_pointers.iter().map(move |(offset, site)| (bytes(base + offset), site))
        });
        stack_tables::write(out, map.in_tables(), sites, code_bytes(functions));
    }
}

/// Writes a collector without a program.
pub(crate) fn write_alone(optimiser: &Optimiser, functions: &[Compiled]) -> Result<String, Error> {
    let world = optimiser.world;
    let mut out = String::from(".code\n\n");
    for &method in &optimiser.reach.exported {
        _ = writeln!(out, ".global {}", names::method(world, method));
    }
    let mut sorted = Vec::from_iter(functions);
    sorted.sort_by_cached_key(|function| names::method(world, function.method));
    let (mut text, mut tables) = (String::new(), Vec::new());
    for function in sorted {
        text += &function.text;
        for &reference in &function.references {
            match reference {
                Reference::Object(Object::Dispatch(called)) if !tables.contains(&called) => {
                    tables.push(called)
                }
                Reference::Object(Object::Dispatch(_)) | Reference::Method(_) => {}
                _ => {
                    return Err(
                        world.bad_code(function.method, "a collector on its own has no constant objects")
                    );
                }
            }
        }
    }
    text += "\n.const\n\n";
    for called in tables {
        _ = writeln!(text, "{}: .object", names::object(Object::Dispatch(called)));
        let name = |row: Option<MethodId>| row.map_or("0".to_owned(), |target| names::method(world, target));
        write_list(&mut text, ".word", 8, dispatch_rows(optimiser, called).into_iter().map(name));
        text += ".endobject\n";
    }
    write_constants(&mut text, optimiser, functions);
    Ok(out + &without_accidents(&text))
}

/// Drops the line numbers and counts the labels afresh, so that the text changes only when the code does.
fn without_accidents(text: &str) -> String {
    let (mut out, mut labels) = (String::new(), FxHashMap::default());
    for line in text.lines().filter(|line| !line.trim_start().starts_with(".loc")) {
        _ = match line.split_once(".L") {
            Some((before, label)) => {
                let ((name, after), count) =
                    (label.split_at(label.find([':', ' ']).unwrap_or(label.len())), labels.len());
                writeln!(out, "{before}.L{}{after}", labels.entry(name).or_insert(count))
            }
            None => writeln!(out, "{line}"),
        };
    }
    out
}
