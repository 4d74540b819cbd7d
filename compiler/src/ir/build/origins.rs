//! Traces a value back to where it comes from, for the types that bytecode leaves unsaid.

use std::borrow::Cow;

use rustc_hash::{FxHashMap, FxHashSet};
use tagfree_isa::Op as I;

use crate::input::descriptor::{self, Storage};
use crate::ir::{Constant, Function, Location, Object, Op, Value};
use crate::world::{ClassId, World};

/// A value, and how many levels of elements below it the value in question is.
pub(super) type Source = (Value, usize);

/// Loads of elements can go round a loop, but no array has more levels.
const MAX_LEVELS: usize = 255;

#[derive(Default)]
pub(super) struct Origins {
    /// The nodes that load a length.
    pub lengths: Vec<Value>,
    /// The aliases that stand for the results of casts, and for caught exceptions.
    pub casts: FxHashMap<Value, ClassId>,
    /// Each value that another flows into, and that other.
    flows: Vec<(Value, Value)>,
}

impl Origins {
    pub fn flows(&mut self, from: Value, into: Value) {
        self.flows.push((into, from));
    }

    /// To be called once all flows are known.
    pub fn sort(&mut self) {
        self.flows.sort_unstable();
    }

    /// The nodes that make what may end up in a value, but for null and those that were `seen` before.
    pub fn sources<'a>(
        &'a self,
        function: &'a Function,
        start: Source,
        seen: &'a mut FxHashSet<Source>,
    ) -> impl Iterator<Item = Source> {
        let mut pending = vec![start];
        std::iter::from_fn(move || {
            loop {
                let (value, depth) = pending.pop()?;
                let node = &function.nodes[value];
                match node.op {
                    _ if depth > MAX_LEVELS || !seen.insert((value, depth)) => {}
                    Op::Constant(Constant::Null) => {}
                    Op::Load(Location::Element(_)) => pending.push((node.args[0], depth + 1)),
                    // These keep to any type that both operands have.
                    Op::Compute(I::And | I::Or | I::Xor) => {
                        pending.extend(node.args.iter().map(|&arg| (arg, depth)))
                    }
                    Op::Parameter | Op::Load(Location::Local(..)) => {
                        let inflows =
                            self.flows[self.flows.partition_point(|&(into, _)| into < value)..].iter();
                        pending.extend(
                            inflows.take_while(|&&(into, _)| into == value).map(|&(_, from)| (from, depth)),
                        );
                    }
                    _ => return Some((value, depth)),
                }
            }
        })
    }

    /// The descriptor of what comes from a source. Gives none if that is no array of so many levels.
    pub fn type_of<'a>(
        &self,
        world: &'a World,
        function: &Function,
        (value, depth): Source,
    ) -> Option<Cow<'a, str>> {
        let of_class = |class: ClassId| Cow::Owned(descriptor::of_class(&world[class].name));
        let method = &world[function.method];
        let text: Cow<str> = match function.nodes[value].op {
            Op::Alias => of_class(self.casts[&value]),
            Op::New(class) | Op::NewArray(class) => of_class(class),
            Op::Catch => of_class(world.known.throwable),
            Op::Constant(Constant::Object(Object::Table(table))) => table.descriptor().into(),
            Op::Constant(Constant::Object(object)) => of_class(world.class_of(object)?),
            Op::Load(Location::Field(field) | Location::Static(field)) => {
                world[field].descriptor.as_str().into()
            }
            Op::Call(callee) | Op::CallVirtual(_, callee) => {
                descriptor::result(&world[callee].descriptor).into()
            }
            Op::Argument(position) => {
                match usize::from(position).checked_sub(usize::from(!method.is_static())) {
                    Some(position) => descriptor::parameters(&method.descriptor).nth(position)?.into(),
                    None => of_class(method.class),
                }
            }
            Op::InstanceOf(_) => "Z".into(),
            Op::Compute(I::Sextb) => "B".into(),
            Op::Compute(I::Zexth) => "C".into(),
            Op::Compute(I::Sexth) => "S".into(),
            _ => "I".into(),
        };
        match depth {
            0 => Some(text),
            _ => (descriptor::dimensions(&text) >= depth).then(|| text[depth..].to_owned().into()),
        }
    }

    /// Finds the element type for each `arraylength`, which does not name one.
    ///
    /// The length is π for references but follows from δ for primitives. In verified code all arrays that can
    /// reach one such instruction agree on that, so any one source will do. A variable in the frame `mixes` all
    /// that is ever stored to it, and then it may take the runtime to tell.
    pub fn type_lengths(&self, world: &World, function: &mut Function, mixes: bool) {
        for &length in &self.lengths {
            let (array, mut seen) = (function.nodes[length].args[0], FxHashSet::default());
            let sources = self.sources(function, (array, 1), &mut seen);
            let mut storages =
                sources.filter_map(|source| Some(Storage::of(&self.type_of(world, function, source)?)));
            let Some(storage) = storages.next() else { continue };
            let differ = mixes && storages.any(|other| other != storage);
            drop(storages);
            let at_run_time = || world.method_named(world.loaded("Ltagfree/vm/Types;")?, "length").ok();
            function.nodes[length].op =
                differ.then(at_run_time).flatten().map_or(Op::Load(Location::Length(storage)), Op::Call);
        }
    }
}
