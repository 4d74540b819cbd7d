//! Studies, and the other formats that tagfree writes for tools that are not its own.

mod endings;
mod formats;
mod keeping;
mod mistakes;
mod report;
mod running;

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use serde_json::Value;
use tempfile::TempDir;

const TAGFREE: &str = env!("CARGO_BIN_EXE_tagfree");

/// Keeps a list of 200 nodes of 16 bytes while it makes 20 more, and prints a greeting.
const LISTS: &str = r#"
.include "system.s"
_start:
    li d8, 21
1:  mov p4, p2
    mov p2, null
    li d3, 200
2:  alloc p3, 1, 4
    sp p2, p3[0]
    mov p2, p3
    addi d3, d3, -1
    bnez d3, 2b
    addi d8, d8, -1
    bnez d8, 1b
    print "hello"
    exit 0
"#;

/// Two lists are alive at once, in each of two semispaces.
const LISTS_MINIMUM: u64 = 2 * 2 * 200 * 16;

fn samples() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("samples")
}

/// A folder with `lists.s` and `study.toml`.
struct Desk(TempDir);

impl Desk {
    fn new(study: &str) -> Self {
        let desk = Self(TempDir::new().unwrap());
        desk.write("lists.s", LISTS);
        desk.write("study.toml", study);
        desk
    }

    fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    fn write(&self, name: &str, text: &str) {
        fs::write(self.path(name), text).unwrap();
    }

    fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap()
    }

    fn json(&self, name: &str) -> Value {
        serde_json::from_str(&self.read(name)).unwrap()
    }

    fn command(&self, program: &str, arguments: &[&str]) -> Command {
        let mut command = Command::new(program);
        command.current_dir(self.0.path()).args(arguments);
        command.env("TAGFREE_CACHE", Path::new(env!("CARGO_TARGET_TMPDIR")).join("cache"));
        command
    }

    /// Runs a program that must exit with `status`, and gives its stdout and stderr.
    fn run(&self, program: &str, arguments: &[&str], status: i32) -> (String, String) {
        let output = self.command(program, arguments).output().unwrap();
        let [stdout, stderr] = [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
        assert_eq!(output.status.code(), Some(status), "{stderr}");
        (stdout, stderr)
    }

    /// Runs the study into `out`, and gives its line of counts.
    fn study(&self) -> String {
        let (stdout, stderr) = self.run(TAGFREE, &["study", "study.toml", "-o", "out"], 0);
        assert_eq!(stdout, "");
        stderr.lines().find_map(|line| line.strip_prefix("runs: ")).unwrap().to_owned()
    }

    fn rows(&self) -> Vec<Value> {
        self.json("out/results.json")["rows"].as_array().unwrap().clone()
    }

    /// One field of every row, with spaces between.
    fn column(&self, name: &str) -> String {
        Vec::from_iter(self.rows().iter().map(|row| row[name].to_string().replace('"', ""))).join(" ")
    }

    fn list(&self, folder: &str) -> Vec<String> {
        let entries = fs::read_dir(self.path(folder)).into_iter().flatten();
        let mut names =
            Vec::from_iter(entries.map(|entry| entry.unwrap().file_name().into_string().unwrap()));
        names.sort();
        names
    }
}
