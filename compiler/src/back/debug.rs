//! The section that tells a debugger of classes, fields and local variables. `docs/java-abi.md` has its
//! format.

use std::fmt::Write;
use std::ops::Range;

use super::code::{self, Code};
use super::emit::{Compiled, bytes};
use super::frame::Frame;
use super::names;
use crate::index::IndexVec;
use crate::input::descriptor::Storage;
use crate::ir::{Site, SiteId};
use crate::optimise::Optimiser;
use crate::world::{MethodId, World};

const VERSION: u32 = 1;

/// Where a local variable is, during a run of instructions.
pub(super) struct Home {
    /// Its position among the body's variables.
    variable: usize,
    instructions: Range<u32>,
    /// How far it is below the top of its stack.
    depth: u32,
}

/// Only code for a debugger has any.
pub(super) fn homes(
    world: &World,
    method: MethodId,
    code: &Code,
    frame: &Frame,
    sites: &IndexVec<SiteId, Site>,
    runs: &[(u32, SiteId)],
) -> Vec<Home> {
    let mut homes: Vec<Home> = Vec::new();
    for (number, variable) in world[method].body.iter().flat_map(|body| &body.variables).enumerate() {
        let file = code::file(Storage::of(&variable.descriptor).kind());
        let is_home = |&slot: &code::SlotId| {
            code.slots[slot].file == file && code.slots[slot].local == Some(variable.slot)
        };
        let Some(slot) = code.slots.ids().find(is_home) else { continue };
        let mut start = 0;
        for &(length, site) in runs {
            if sites[site].offset.is_some_and(|offset| variable.scope.contains(&offset.into())) {
                match homes.last_mut() {
                    Some(last) if last.variable == number && last.instructions.end == start => {
                        last.instructions.end += length
                    }
                    _ => homes.push(Home {
                        variable: number,
                        instructions: start..start + length,
                        depth: frame.depths[slot],
                    }),
                }
            }
            start += length;
        }
    }
    homes
}

pub(super) fn write(out: &mut String, optimiser: &Optimiser, functions: &[Compiled]) {
    let (world, layout) = (optimiser.world, optimiser.layout);
    *out += "\n.section .tagfree.java\n";
    let mut record = |fields: std::fmt::Arguments| {
        _ = writeln!(out, "    .ascii {}", names::quoted(&format!("{fields}\n")))
    };
    let plain = |name: &str| name.replace(char::is_whitespace, "_");
    record(format_args!("version {VERSION}"));
    for id in layout.by_id[1..].iter().flatten().copied() {
        let class = &world[id];
        let superclass = class.superclass.map_or(0, |superclass| layout.ids[superclass]);
        let (name, path) = (plain(&class.java_name()), plain(&names::source_path(world, id)));
        record(format_args!(
            "class {} {name} {superclass} {path} {}",
            layout.ids[id],
            u8::from(class.library)
        ));
        for &field in &class.fields {
            let kind = match world[field].is_static() {
                false => "field",
                true if optimiser.reach.statics.contains(&field) => "static",
                true => continue,
            };
            record(format_args!(
                "{kind} {} {} {}",
                plain(&world[field].name),
                plain(&world[field].descriptor),
                layout.offsets[field]
            ));
        }
    }
    let mut base = 0;
    for function in functions {
        let in_prologue =
            |&&(_, site): &&(u32, SiteId)| !optimiser.enabled && function.sites[site].offset.is_none();
        let prologue: u32 = function.runs.iter().take_while(in_prologue).map(|&(length, _)| length).sum();
        let descriptor = plain(&world[function.method].descriptor);
        record(format_args!("method {} {} {descriptor}", bytes(base), bytes(base + prologue)));
        for (home, body) in function.homes.iter().zip(world[function.method].body.iter().cycle()) {
            let variable = &body.variables[home.variable];
            let (start, end) = (bytes(base + home.instructions.start), bytes(base + home.instructions.end));
            record(format_args!(
                "local {} {} {start} {end} {}",
                plain(&variable.name),
                plain(&variable.descriptor),
                home.depth
            ));
        }
        base += function.length;
    }
}
