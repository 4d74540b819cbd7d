//! Turns Cranelift functions into executable host code, for the JIT and for translated microcode.

use std::io;

use cranelift_codegen::Context;
use cranelift_codegen::control::ControlPlane;
use cranelift_codegen::ir::Function;
use cranelift_codegen::isa::{OwnedTargetIsa, TargetIsa};
use cranelift_codegen::settings::{self, Configurable};
use memmap2::{Mmap, MmapMut};

const PAGE: usize = 4096;
const CACHE_LINE: usize = 64;

/// A code generator for this host.
pub(crate) struct Generator {
    isa: OwnedTargetIsa,
    context: Context,
    /// Where in its first page the next function starts.
    offset: usize,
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
        Some(Self { isa, context: Context::new(), offset: 0 })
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
        // Each starts where the last ended, modulo a page, or all would compete for the same cache sets.
        let (code, offset) = (compiled.code_buffer(), self.offset);
        let mut pages = MmapMut::map_anon(offset + code.len())?;
        pages[offset..].copy_from_slice(code);
        self.offset = pages.len().next_multiple_of(CACHE_LINE) % PAGE;
        Ok(HostCode { pages: pages.make_exec()?, offset })
    }
}

/// One compiled function, which can be called for as long as this lives.
pub(crate) struct HostCode {
    pages: Mmap,
    offset: usize,
}

impl HostCode {
    pub fn entry(&self) -> *const u8 {
        self.pages[self.offset..].as_ptr()
    }
}
