//! Tells a debugger of classes, fields and local variables.

use std::ops::Range;

use tagfree_abi::debug_info::{self, Record, Variable};

use super::code::{self, Code};
use super::emit::{Compiled, bytes, with_offsets};
use super::frame::Frame;
use super::names;
use crate::index::IndexVec;
use crate::input::descriptor::Storage;
use crate::ir::{Site, SiteId};
use crate::optimise::Optimiser;
use crate::world::{ClassId, MethodId, World};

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
    let mut section = debug_info::Writer::new(out);
    for &class in optimiser.layout.by_id[1..].iter().flatten() {
        write_class(&mut section, optimiser, class);
    }
    for (base, function) in with_offsets(functions) {
        write_function(&mut section, optimiser, base, function);
    }
}

fn write_class(section: &mut debug_info::Writer, optimiser: &Optimiser, id: ClassId) {
    let (world, layout, class) = (optimiser.world, optimiser.layout, &optimiser.world[id]);
    section.add(&Record::Class {
        id: layout.ids[id],
        name: &class.java_name(),
        superclass: class.superclass.map_or(0, |superclass| layout.ids[superclass]),
        source: &names::source_path(world, id),
        is_library: class.library,
    });
    for &id in &class.fields {
        let field = &world[id];
        let variable =
            Variable { name: &field.name, descriptor: &field.descriptor, position: layout.offsets[id] };
        if !field.is_static() {
            section.add(&Record::Field(variable));
        } else if optimiser.reach.statics.contains(&id) {
            section.add(&Record::Static(variable));
        }
    }
}

/// `base` is the function's offset, in instructions.
fn write_function(section: &mut debug_info::Writer, optimiser: &Optimiser, base: u32, function: &Compiled) {
    let method = &optimiser.world[function.method];
    let in_prologue =
        |&&(_, site): &&(u32, SiteId)| !optimiser.enabled && function.sites[site].offset.is_none();
    let prologue: u32 = function.runs.iter().take_while(in_prologue).map(|&(length, _)| length).sum();
    section.add(&Record::Method {
        start: bytes(base),
        body: bytes(base + prologue),
        descriptor: &method.descriptor,
    });
    let Some(body) = &method.body else { return };
    for home in &function.homes {
        let local = &body.variables[home.variable];
        section.add(&Record::Local(
            Variable { name: &local.name, descriptor: &local.descriptor, position: home.depth },
            bytes(base + home.instructions.start)..bytes(base + home.instructions.end),
        ));
    }
}
