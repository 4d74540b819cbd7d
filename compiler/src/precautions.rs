//! What a JVM always does, but compiled code does only if the program needs it.
//!
//! Classes that one run of javac made keep some promises that a JVM does not rely on. The compiler first takes
//! them to be kept. If the reachable code turns out to break one, it starts again with a precaution.

use std::collections::BTreeSet;

use crate::Error;
use crate::bytecode::Action;
use crate::input::Access;
use crate::ir::{self, Doubt, Location};
use crate::layout::Layout;
use crate::world::World;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Precautions {
    /// The interfaces that a value may be declared to have without having them. Calls check their receivers.
    pub interfaces: BTreeSet<String>,
    /// Whether an `int` may be given a smaller type that it does not fit. Returns and stores then cut it down.
    pub narrows: bool,
    /// The class and name of each final field that has a constant value, and is written as well.
    pub written_constants: BTreeSet<(String, String)>,
}

impl Precautions {
    /// Those that a whole world has taken, and any more that the program's own code needs.
    pub fn needed(world: &World, layout: &Layout) -> Result<Self, Error> {
        let (mut needed, mut types) = (world.precautions.clone(), BTreeSet::new());
        for method in world.methods.ids().filter(|&method| !world[world[method].class].library) {
            let Some(body) = &world[method].body else { continue };
            for step in &body.steps {
                if let Action::Put(Location::Static(field)) = step.action
                    && world[field].is_constant
                {
                    let field = &world[field];
                    needed.written_constants.insert((world[field.class].name.clone(), field.name.clone()));
                }
            }
            for doubt in ir::doubts(world, layout, method, body) {
                match doubt {
                    Doubt::Range => needed.narrows = true,
                    Doubt::Instance(name) => _ = types.insert(name),
                }
            }
        }
        for name in types {
            if world.peek(&name)?.is_some_and(|file| file.access.has(Access::INTERFACE)) {
                needed.interfaces.insert(name);
            }
        }
        Ok(needed)
    }
}
