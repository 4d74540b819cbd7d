//! What a build uses of the host, and where its notices go.

use std::ffi::OsString;
use std::path::PathBuf;
use std::sync::Arc;
use std::{env, fmt, io};

use tagfree_emu::Warning;

use crate::Boundary;

/// Where the JDK, the cache and any changes to the class library are. It builds programs and runs them.
///
/// The default has none of the three, which is enough for assembly and for linked programs.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Toolchain {
    /// The folders in which to look for `javac`, in order.
    pub javac_folders: Vec<PathBuf>,
    /// The folder that keeps compiled Java. Without one, every build compiles the class library.
    pub cache: Option<PathBuf>,
    /// A folder of sources and class files to lay over the built-in class library.
    pub library: Option<PathBuf>,
    /// The executable that this crate is part of. With it the cache keeps linked programs too, for as long as
    /// that file, and so the compiler in it, stays the same.
    pub own_executable: Option<PathBuf>,
    pub(crate) notices: Notices,
}

/// Something that a user may want to be told, though nothing has failed.
#[derive(Debug)]
#[non_exhaustive]
pub enum Notice {
    /// The whole class library is about to be compiled, which takes some seconds.
    CompilingLibrary,
    /// The compiled class library could not be kept, so the next build will compile it again.
    LibraryNotCached(io::Error),
    /// This host has no JIT, so the interpreter runs.
    NoJit,
    /// The JIT has to leave hot code to the interpreter. A run says so once.
    Jit(Warning),
    /// The run ended before the region that was to be measured began here, so its statistics are empty.
    RegionNotBegun(Boundary),
    /// The run ended before the region did here, so its statistics cover the rest of the run.
    RegionNotEnded(Boundary),
}

impl Toolchain {
    /// The command's toolchain, given a way to look up environment variables. It asks for `JAVA_HOME`,
    /// `PATH`, `TAGFREE_CACHE`, `XDG_CACHE_HOME`, `HOME` and `TAGFREE_LIBRARY`.
    pub fn from_variables(look_up: impl Fn(&str) -> Option<OsString>) -> Self {
        let path = |name| look_up(name).filter(|value| !value.is_empty()).map(PathBuf::from);
        let mut javac_folders = Vec::from_iter(path("JAVA_HOME").map(|home| home.join("bin")));
        javac_folders.extend(env::split_paths(&look_up("PATH").unwrap_or_default()));
        let shared_cache = path("XDG_CACHE_HOME").filter(|folder| folder.is_absolute());
        let shared_cache = shared_cache.or_else(|| Some(path("HOME")?.join(".cache")));
        Self {
            javac_folders,
            cache: path("TAGFREE_CACHE").or(shared_cache.map(|folder| folder.join("tagfree"))),
            library: path("TAGFREE_LIBRARY"),
            ..Self::default()
        }
    }

    /// Has a function called with each notice. Without one, notices are dropped.
    pub fn on_notice(&mut self, callback: impl Fn(Notice) + Send + Sync + 'static) {
        self.notices = Notices(Some(Arc::new(callback)));
    }
}

#[derive(Clone, Default)]
pub(crate) struct Notices(Option<Arc<dyn Fn(Notice) + Send + Sync>>);

impl Notices {
    pub fn send(&self, notice: Notice) {
        if let Some(callback) = &self.0 {
            callback(notice);
        }
    }
}

impl fmt::Debug for Notices {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.debug_struct("Notices").finish_non_exhaustive()
    }
}
