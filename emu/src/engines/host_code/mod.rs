//! Turns Cranelift functions into executable host code, for the JIT and for translated microcode.

mod arena;
mod placement;

use std::panic::{self, AssertUnwindSafe};

use cranelift_codegen::Context;
use cranelift_codegen::control::ControlPlane;
use cranelift_codegen::ir::Function;
use cranelift_codegen::isa::{self, OwnedTargetIsa, TargetIsa};
use cranelift_codegen::settings::{self, Configurable};

use self::arena::Arena;
pub(crate) use self::arena::HostCode;
use crate::stop::Warning;

/// A code generator for this host.
pub(crate) struct Generator {
    isa: OwnedTargetIsa,
    context: Context,
    arena: Arena,
}

impl Generator {
    /// `None` on a host that Cranelift does not support. `verify` checks each function, which is slow.
    pub fn new(verify: bool) -> Option<Self> {
        if !cfg!(all(target_endian = "little", any(target_arch = "x86_64", target_arch = "aarch64"))) {
            return None;
        }
        Self::for_target(cranelift_native::builder().ok()?, verify)
    }

    /// One whose code may be for another host.
    pub fn for_target(target: isa::Builder, verify: bool) -> Option<Self> {
        let mut flags = settings::builder();
        flags.set("opt_level", "speed").ok()?;
        flags.set("enable_verifier", &verify.to_string()).ok()?;
        flags.set("unwind_info", "false").ok()?;
        flags.set("machine_code_cfg_info", "true").ok()?;
        // Cranelift's tail calls need them.
        flags.set("preserve_frame_pointers", "true").ok()?;
        let isa = target.finish(settings::Flags::new(flags)).ok()?;
        Some(Self { isa, context: Context::new(), arena: Arena::default() })
    }

    /// Acts as if the host refused memory for the next few functions.
    #[cfg(test)]
    pub fn refusing(mut self, refusals: u32) -> Self {
        self.arena.refusals = refusals;
        self
    }

    /// Compiles the function that `build` makes, which refers to nothing by name.
    pub fn compile(&mut self, build: impl FnOnce(&dyn TargetIsa) -> Function) -> Result<HostCode, Warning> {
        // The interpreter can always do the work, so even a panic of the code generator need not end the run.
        // Nothing that it leaves behind is used again: the context is cleared first.
        let generate = AssertUnwindSafe(|| {
            self.context.clear();
            self.context.func = build(&*self.isa);
            let compiled = self.context.compile(&*self.isa, &mut ControlPlane::default());
            let compiled = compiled.map_err(|error| Warning::NotCompiled(format!("{:?}", error.inner)))?;
            if !compiled.buffer.relocs().is_empty() {
                return Err(Warning::NotCompiled("it needs a library routine".into()));
            }
            let code = compiled.code_buffer();
            let loops = placement::short_loops(&compiled.bb_starts, &compiled.bb_edges, code.len());
            let alignment = compiled.buffer.alignment.max(self.isa.function_alignment().minimum);
            self.arena
                .place(code, placement::best_offset(&loops, alignment as usize))
                .map_err(|error| Warning::NoExecutableMemory(error.to_string()))
        });
        panic::catch_unwind(generate)
            .unwrap_or_else(|_| Err(Warning::NotCompiled("an internal error".into())))
    }
}
