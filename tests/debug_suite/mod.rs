//! The parts of the debugger's suite, and how they run it.

/// Makes a trial of each function.
macro_rules! trials {
    ($($test:ident),* $(,)?) => {
        pub fn trials() -> Vec<libtest_mimic::Trial> {
            vec![$(super::trial(stringify!($test), $test)),*]
        }
    };
}

pub mod history;
pub mod input;
pub mod mutation;
#[cfg(target_os = "linux")]
pub mod terminal;
pub mod transcripts;

use std::io::{self, Read, Seek, Write};
use std::path::{Path, PathBuf};
use std::process::Command;

use libtest_mimic::Trial;

fn trial(name: impl Into<String>, test: impl FnOnce() + Send + 'static) -> Trial {
    Trial::test(name, || {
        test();
        Ok(())
    })
}

fn in_repository(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(path)
}

fn tagfree(folder: &Path) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_tagfree"));
    let cache = std::env::var_os("TAGFREE_CACHE");
    let cache = cache.unwrap_or_else(|| Path::new(env!("CARGO_TARGET_TMPDIR")).join("cache").into());
    command.current_dir(folder).env("TAGFREE_CACHE", cache);
    command
}

/// Gives the exit status, and stdout and stderr as a terminal would interleave them.
fn run(folder: &Path, arguments: &[&str], stdin: impl AsRef<[u8]>) -> (Option<i32>, String) {
    let mut input = tempfile::tempfile().unwrap();
    input.write_all(stdin.as_ref()).and_then(|()| input.rewind()).unwrap();
    let (mut reader, writer) = io::pipe().unwrap();
    let mut child = {
        let mut command = tagfree(folder);
        command
            .args(arguments)
            .stdin(input)
            .stdout(writer.try_clone().unwrap())
            .stderr(writer)
            .spawn()
            .unwrap()
    };
    let mut output = Vec::new();
    reader.read_to_end(&mut output).unwrap();
    (child.wait().unwrap().code(), String::from_utf8_lossy(&output).into())
}
