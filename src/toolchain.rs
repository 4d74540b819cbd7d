//! The toolchain that the user's environment describes, and the wording of its notices.

use std::env;
use std::io::{self, IsTerminal, Write};

use tagfree_driver::{Notice, Toolchain};

pub fn of_user() -> Toolchain {
    // The system may know the home folder though no variable names it.
    let mut toolchain = Toolchain::from_variables(|name| match name {
        "HOME" => env::home_dir().map(Into::into),
        _ => env::var_os(name),
    });
    toolchain.own_executable = env::current_exe().ok();
    toolchain.on_notice(print_notice);
    toolchain
}

fn print_notice(notice: Notice) {
    let text = match notice {
        Notice::CompilingLibrary if io::stderr().is_terminal() => {
            "Compiling the Java class library, which is done once".into()
        }
        Notice::LibraryNotCached(error) => format!(
            "warning: the class library is compiled for every run, as the cache cannot be written \
             ({error}); set TAGFREE_CACHE to a writable folder"
        ),
        Notice::NoJit => "note: this host has no JIT, so the interpreter runs".into(),
        Notice::Jit(warning) => format!("warning: {warning}"),
        Notice::RegionNotBegun(point) => {
            format!("warning: the run never reached --measure-from {point}, so nothing was measured")
        }
        Notice::RegionNotEnded(point) => {
            format!("warning: the run never reached --measure-to {point}, so it was measured to its end")
        }
        _ => return,
    };
    let _nowhere_to_report = writeln!(io::stderr(), "{text}");
}
