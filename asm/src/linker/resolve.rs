//! Matches each undefined symbol with its one global definition, and finds the entry point.

use std::collections::hash_map::Entry as Slot;

use rustc_hash::FxHashMap;
use tagfree_isa::layout::WORD;
use tagfree_source::{Diagnostic, Diagnostics, SearchLimit, closest};

use super::{Layout, Object};
use crate::module::{BOOT, CODE, Entry, Home, START, Symbol};

/// A symbol, with the index of the object that defines it.
#[derive(Clone, Copy)]
pub struct Definition<'a> {
    pub object: usize,
    pub symbol: &'a Symbol,
}

impl Definition<'_> {
    pub fn address(self, layout: &Layout) -> u32 {
        layout.address(self.object, self.symbol.home, self.symbol.value)
    }

    /// The program's entry, given that this is its label.
    pub fn placed(self, layout: &Layout) -> Entry {
        Entry { address: self.address(layout), supervisor: *self.symbol.name == *BOOT }
    }
}

pub type Globals<'a> = FxHashMap<&'a str, Definition<'a>>;

fn definitions(objects: &[Object]) -> impl Iterator<Item = Definition<'_>> {
    objects.iter().enumerate().flat_map(|(object, Object { module, .. })| {
        let defined = module.symbols.iter().filter(|symbol| symbol.home != Home::Undefined);
        defined.map(move |symbol| Definition { object, symbol })
    })
}

pub fn globals<'a>(objects: &'a [Object], errors: &mut Diagnostics) -> Globals<'a> {
    let mut globals = Globals::default();
    for definition in definitions(objects).filter(|definition| definition.symbol.global) {
        match globals.entry(&definition.symbol.name) {
            Slot::Vacant(slot) => drop(slot.insert(definition)),
            Slot::Occupied(first) => errors.push(duplicate(objects, *first.get(), definition)),
        }
    }
    let searches = SearchLimit::default();
    for object in objects {
        for symbol in &object.module.symbols {
            if symbol.home == Home::Undefined && !globals.contains_key(&*symbol.name) {
                let error = object.error(symbol, format!("undefined symbol `{}`", symbol.name));
                errors.push(if searches.allows_another() {
                    explain(error, objects, &symbol.name)
                } else {
                    error
                });
            }
        }
    }
    globals
}

fn duplicate(objects: &[Object], first: Definition<'_>, second: Definition<'_>) -> Diagnostic {
    let (earlier, later) = (&objects[first.object], &objects[second.object]);
    let message = format!("`{}` is defined in both {} and {}", first.symbol.name, earlier.name, later.name);
    earlier.also(later.error(second.symbol, message), first.symbol, "first defined here")
}

/// Points to the definition that a missing name was probably meant for.
fn explain(error: Diagnostic, objects: &[Object], name: &str) -> Diagnostic {
    let named = |name: &str| definitions(objects).find(|definition| *definition.symbol.name == *name);
    if let Some(Definition { object, symbol }) = named(name) {
        let error = objects[object].also(error, symbol, "defined here, but only for this file");
        return error.help(format!("add `.global {name}` to the file that defines it"));
    }
    let names = definitions(objects).map(|definition| &*definition.symbol.name);
    match closest(name, names).and_then(named) {
        Some(Definition { object, symbol }) => objects[object].also(
            error.label(format!("did you mean `{}`?", symbol.name)),
            symbol,
            "defined here",
        ),
        None => error,
    }
}

pub fn entry<'a>(
    objects: &[Object],
    globals: &Globals<'a>,
    errors: &mut Diagnostics,
) -> Option<Definition<'a>> {
    let Some(&entry) = globals.get(BOOT).or(globals.get(START)) else {
        let names: Vec<_> = objects.iter().map(|object| object.name.as_str()).collect();
        let error = Diagnostic::new(format!("there is no `{START}` label in {}", names.join(", ")));
        let error = error.help(format!("put `{START}:` before the first instruction to run"));
        let likely = |name: &str| ["main", "start"].contains(&&*name.trim_matches('_').to_lowercase());
        errors.push(match definitions(objects).find(|definition| likely(&definition.symbol.name)) {
            Some(near) => {
                objects[near.object].also(error, near.symbol, &format!("should this be `{START}`?"))
            }
            None => error,
        });
        return None;
    };
    let (object, symbol) = (&objects[entry.object], entry.symbol);
    let in_code = symbol.home == Home::Section(CODE) && symbol.value < object.module.sections[CODE].size();
    if !in_code || !symbol.value.is_multiple_of(WORD) {
        errors.push(object.error(symbol, format!("`{}` must be followed by an instruction", symbol.name)));
    }
    Some(entry)
}
