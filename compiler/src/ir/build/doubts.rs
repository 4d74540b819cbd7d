//! Finds where a method gives a value a type that it may not have, in ways that a JVM's verifier allows.

use std::borrow::Cow;

use rustc_hash::{FxHashMap, FxHashSet};

use super::origins::{Origins, Source};
use crate::input::descriptor::{self, Storage};
use crate::ir::{Exit, Function, Location, Op, Value};
use crate::world::World;

pub(crate) enum Doubt {
    /// An `int` may not fit a smaller type.
    Range,
    /// An object may not be an instance of the interface with this name, or of a type that is not loaded.
    Instance(String),
}

struct Survey<'a> {
    world: &'a World<'a>,
    function: &'a Function,
    origins: &'a Origins,
    /// For each type, what has been traced back for it.
    seen: FxHashMap<Cow<'a, str>, FxHashSet<Source>>,
    doubts: Vec<Doubt>,
}

/// The function must still have its aliases.
pub(super) fn find(world: &World, function: &Function, origins: &Origins) -> Vec<Doubt> {
    let mut survey = Survey { world, function, origins, seen: FxHashMap::default(), doubts: Vec::new() };
    for block in function.blocks.iter() {
        block.code.iter().for_each(|&value| survey.visit(value));
        if let Exit::Return(Some(value)) = block.exit {
            survey.expect(value, descriptor::result(&world[function.method].descriptor).into());
        }
    }
    survey.doubts
}

impl<'a> Survey<'a> {
    fn visit(&mut self, value: Value) {
        let (world, node) = (self.world, &self.function.nodes[value]);
        match (node.op, &node.args[..]) {
            (Op::Store(Location::Field(field) | Location::Static(field)), &[.., stored]) => {
                self.expect(stored, world[field].descriptor.as_str().into());
            }
            (Op::Store(Location::Element(Storage::Byte)), &[array, _, stored])
                if self.may_hold_booleans(array) =>
            {
                self.expect(stored, "Z".into());
            }
            (Op::Call(callee) | Op::CallVirtual(_, callee), args) => {
                let (receiver, args) = args.split_at(usize::from(!world[callee].is_static()));
                let class = if let Op::CallVirtual(class, _) = node.op { class } else { world[callee].class };
                if let &[receiver] = receiver
                    && world[class].is_interface()
                {
                    self.expect(receiver, descriptor::of_class(&world[class].name).into());
                }
                for (&arg, text) in args.iter().zip(descriptor::parameters(&world[callee].descriptor)) {
                    self.expect(arg, text.into());
                }
            }
            _ => {}
        }
    }

    fn may_hold_booleans(&self, array: Value) -> bool {
        let mut seen = FxHashSet::default();
        let mut sources = self.origins.sources(self.function, (array, 1), &mut seen);
        sources.any(|source| {
            self.origins.type_of(self.world, self.function, source).is_some_and(|text| text == "Z")
        })
    }

    /// Notes a doubt unless all that can end up in a value has a type.
    fn expect(&mut self, value: Value, wanted: Cow<'a, str>) {
        let Self { world, function, origins, .. } = *self;
        let (range, dimensions) = (descriptor::small_range(&wanted), descriptor::dimensions(&wanted));
        let element = &wanted[dimensions..];
        let (name, class) = (descriptor::class_name(element), world.loaded(element));
        if range.is_none() && (name.is_none() || class.is_some_and(|class| !world[class].is_interface())) {
            return;
        }
        let fits = |(source, depth): Source| match &range {
            Some(range) => {
                let own = match function.number(source) {
                    Some(number) => Some(number as i32..=number as i32),
                    None => origins
                        .type_of(world, function, (source, depth))
                        .and_then(|text| descriptor::small_range(&text)),
                };
                own.is_some_and(|own| range.contains(own.start()) && range.contains(own.end()))
            }
            None => {
                let own = origins.type_of(world, function, (source, depth + dimensions)).and_then(|text| {
                    if text.starts_with('[') { Some(world.known.any_array) } else { world.loaded(&text) }
                });
                // A class that is not loaded has no instances.
                own.is_none_or(|own| class.is_some_and(|class| world.is_subtype(own, class)))
            }
        };
        if !origins.sources(function, (value, 0), self.seen.entry(wanted.clone()).or_default()).all(fits) {
            self.doubts.push(name.map_or(Doubt::Range, |name| Doubt::Instance(name.to_owned())));
        }
    }
}
