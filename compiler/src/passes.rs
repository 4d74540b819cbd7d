//! Runs single passes on single methods, and gives their work as text. The tests in `tests/passes` are built
//! on this; `docs/compiler.md` tells how to write one.

use crate::ir::text::Printer;
use crate::layout::Layout;
use crate::optimise::{Eager, Optimiser};
use crate::precautions::Precautions;
use crate::reach::{self, Roots};
use crate::world::{Failure, World};
use crate::{ClassPath, Error, Options, back};

/// What to show of one method.
#[derive(Clone, Debug)]
pub struct Request {
    /// The method's name, which no other of its class has.
    pub method: String,
    /// The passes that first bring its SSA form into shape.
    pub after: Vec<String>,
    /// The passes to show. Instead it may be one step of the back end, which then follows the whole optimiser
    /// and the steps before it.
    pub passes: Vec<String>,
}

/// A method's text before some passes and after them.
#[derive(Clone, Debug)]
pub struct Change {
    /// Before.
    pub before: String,
    /// After.
    pub after: String,
}

/// Compiles a class as a program that can start at each of its methods but the private ones, and answers some
/// requests about it.
pub fn show(
    class_path: &ClassPath,
    class: &str,
    options: &Options,
    requests: &[Request],
) -> Result<Vec<Change>, Error> {
    let mut world = World::new(class_path, Precautions::default())?;
    let class = world.load(class).map_err(Failure::on_class_path)?;
    let reach = reach::analyse(&mut world, Roots::Class(class), options)?;
    let layout = Layout::new(&world, &reach)?;
    let eager = Eager::find(&world, &reach, &layout);
    let optimiser = Optimiser::new(&world, &reach, &layout, &eager, options.optimise);
    let answer = |request: &Request| {
        let method = world.method_named(class, &request.method).map_err(Failure::in_library)?;
        if let ([], [step]) = (&request.after[..], &request.passes[..])
            && let Some(change) = back::show_step(&optimiser, method, step)?
        {
            return Ok(change);
        }
        let mut function =
            optimiser.build(method)?.ok_or_else(|| world.bad_code(method, "it has no body"))?;
        let mut printer = Printer::new(&world);
        let mut run = |passes: &[String]| {
            passes.iter().try_for_each(|pass| optimiser.run_named(pass, &mut function))?;
            Ok::<_, Error>(printer.function(&function))
        };
        Ok(Change { before: run(&request.after)?, after: run(&request.passes)? })
    };
    requests.iter().map(answer).collect()
}
