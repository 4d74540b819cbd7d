//! Turns Cranelift functions into executable host code, for the JIT and for translated microcode.

mod arena;

use std::io;

use cranelift_codegen::Context;
use cranelift_codegen::control::ControlPlane;
use cranelift_codegen::ir::Function;
use cranelift_codegen::isa::{OwnedTargetIsa, TargetIsa};
use cranelift_codegen::settings::{self, Configurable};

use self::arena::Arena;
pub(crate) use self::arena::HostCode;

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
        let mut flags = settings::builder();
        flags.set("opt_level", "speed").ok()?;
        flags.set("enable_verifier", &verify.to_string()).ok()?;
        flags.set("unwind_info", "false").ok()?;
        // Cranelift's tail calls need them.
        flags.set("preserve_frame_pointers", "true").ok()?;
        let isa = cranelift_native::builder().ok()?.finish(settings::Flags::new(flags)).ok()?;
        Some(Self { isa, context: Context::new(), arena: Arena::default() })
    }

    pub fn isa(&self) -> &dyn TargetIsa {
        &*self.isa
    }

    /// Compiles a function that refers to nothing by name.
    pub fn compile(&mut self, function: Function) -> io::Result<HostCode> {
        self.context.clear();
        self.context.func = function;
        let compiled = self
            .context
            .compile(&*self.isa, &mut ControlPlane::default())
            .map_err(|error| io::Error::other(format!("{:?}", error.inner)))?;
        if !compiled.buffer.relocs().is_empty() {
            return Err(io::Error::other("the code needs a library routine"));
        }
        self.arena.place(compiled.code_buffer())
    }
}
