//! The optimiser: from a method's body to a function that the back end can lower.
//!
//! A method is prepared in up to three stages. It is *simplified*; then tiny callees are inlined, which gives
//! the form that is inlined into others; then it gets its *final* form. A stage inlines only from the stage
//! before, so recursion needs no care and threads may work in any order.

mod arithmetic;
mod dead;
mod eager;
mod expand;
mod facts;
mod hoist;
mod inline;
mod memory;
mod named;
mod null_checks;
mod peephole;
mod simplify;
mod tidy;

use std::sync::OnceLock;

pub(crate) use eager::Eager;

use crate::Error;
use crate::index::IndexVec;
use crate::ir::{self, Function};
use crate::layout::Layout;
use crate::reach::Reach;
use crate::world::{MethodId, World};
use inline::{Callee, Stage};

const MAX_INLINING_ROUNDS: usize = 4;

pub(crate) struct Optimiser<'a> {
    pub world: &'a World<'a>,
    pub reach: &'a Reach,
    pub layout: &'a Layout,
    eager: &'a Eager,
    /// Without, it does only what the back end needs.
    pub enabled: bool,
    simplified: IndexVec<MethodId, OnceLock<Option<Callee>>>,
    inlinable: IndexVec<MethodId, OnceLock<Option<Callee>>>,
}

impl<'a> Optimiser<'a> {
    pub fn new(
        world: &'a World,
        reach: &'a Reach,
        layout: &'a Layout,
        eager: &'a Eager,
        enabled: bool,
    ) -> Self {
        let cells = || world.methods.ids().map(|_| OnceLock::new()).collect();
        Self { world, reach, layout, eager, enabled, simplified: cells(), inlinable: cells() }
    }

    /// The final form of a method, or none if it is written in assembly.
    pub fn function(&self, method: MethodId) -> Result<Option<Function>, Error> {
        let mut function = match self.enabled.then(|| self.inlinable(method)).flatten() {
            Some(callee) => callee.function.clone(),
            None => match self.build(method)? {
                Some(function) => function,
                None => return Ok(None),
            },
        };
        if self.enabled {
            self.inline(&mut function, Stage::Final);
            if hoist::has_cycle(&function) {
                self.clean(&mut function, true);
            }
            null_checks::move_before_casts(&mut function);
        }
        expand::run(self, &mut function);
        if self.enabled {
            tidy::run(&mut function);
            self.clean(&mut function, true);
            null_checks::merge_into_accesses(&mut function);
            peephole::delay_increments(&mut function);
        } else {
            tidy::remove_unreachable(&mut function);
            dead::remove(self.world, &mut function, false);
        }
        Ok(Some(function))
    }

    /// The first form of a method, or none if it is written in assembly.
    pub fn build(&self, method: MethodId) -> Result<Option<Function>, Error> {
        let body = self.world[method].body.as_ref();
        body.map(|body| ir::build(self.world, self.layout, method, body, !self.enabled)).transpose()
    }

    /// None stands also for a method with bad code, which is reported when it is compiled by itself.
    fn simplified(&self, method: MethodId) -> Option<&Callee> {
        let simplify = || {
            let mut function = self.build(method).ok()??;
            tidy::run(&mut function);
            self.clean(&mut function, false);
            Some(Callee::new(function, self.world))
        };
        self.simplified[method].get_or_init(simplify).as_ref()
    }

    fn inlinable(&self, method: MethodId) -> Option<&Callee> {
        let simplified = self.simplified(method)?;
        let inline = || {
            let mut function = simplified.function.clone();
            self.inline(&mut function, Stage::Tiny).then(|| Callee::new(function, self.world))
        };
        self.inlinable[method].get_or_init(inline).as_ref().or(Some(simplified))
    }

    /// Tells whether anything changed.
    fn inline(&self, function: &mut Function, stage: Stage) -> bool {
        let (mut budget, mut rounds) = (inline::Budget::new(function), 0);
        while rounds < MAX_INLINING_ROUNDS && inline::run(self, function, stage, &mut budget) {
            tidy::run(function);
            self.clean(function, false);
            rounds += 1;
        }
        rounds > 0
    }

    fn clean(&self, function: &mut Function, hoisting: bool) {
        simplify::run(self, function, hoisting);
        tidy::run(function);
        dead::remove(self.world, function, true);
        if peephole::fuse_range_checks(self.world, function) {
            tidy::run(function);
        }
    }
}
