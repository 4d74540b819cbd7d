//! The passes by name, so that a test can run one by itself.

use super::inline::{self, Budget, Stage};
use super::{Optimiser, dead, expand, null_checks, peephole, simplify, tidy};
use crate::Error;
use crate::ir::Function;

type Pass = fn(&Optimiser, &mut Function);

const PASSES: &[(&str, Pass)] = &[
    ("simplify", |optimiser, function| simplify::run(optimiser, function, false)),
    ("hoist", |optimiser, function| simplify::run(optimiser, function, true)),
    ("tidy", |_, function| tidy::run(function)),
    ("dead", |optimiser, function| dead::remove(optimiser.world, function, true)),
    ("clean", |optimiser, function| optimiser.clean(function, false)),
    ("inline-tiny", |optimiser, function| inline_once(optimiser, function, Stage::Tiny)),
    ("inline", |optimiser, function| inline_once(optimiser, function, Stage::Final)),
    ("expand", expand::run),
    ("null-checks-before-casts", |_, function| null_checks::move_before_casts(function)),
    ("merge-null-checks", |_, function| null_checks::merge_into_accesses(function)),
    ("fuse-range-checks", |optimiser, function| _ = peephole::fuse_range_checks(optimiser.world, function)),
    ("delay-increments", |_, function| peephole::delay_increments(function)),
];

fn inline_once(optimiser: &Optimiser, function: &mut Function, stage: Stage) {
    let mut budget = Budget::new(function);
    inline::run(optimiser, function, stage, &mut budget);
}

impl Optimiser<'_> {
    pub fn run_named(&self, name: &str, function: &mut Function) -> Result<(), Error> {
        let Some((_, pass)) = PASSES.iter().find(|(own, _)| *own == name) else {
            let names = Vec::from_iter(PASSES.iter().map(|(own, _)| *own)).join(", ");
            let reason = format!("the optimiser has no pass `{name}`; it has {names}");
            return Err(self.world.bad_code(function.method, reason));
        };
        pass(self, function);
        Ok(())
    }
}
