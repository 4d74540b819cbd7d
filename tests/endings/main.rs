//! Nothing is lost: outputs spare the inputs, and a run that is cut short still gives its results.

mod files;
mod growth;
mod outputs;
mod signals;

use std::fs;
use std::io::{BufRead, BufReader};
use std::process::{Child, Command, Stdio};

use serde_json::Value;
use tempfile::TempDir;

/// A folder of files, in which lines of the shell run with `tagfree` on the path.
struct Shell(TempDir);

impl Shell {
    /// Assembly gets the system's macros.
    fn with(files: &[(&str, &str)]) -> Self {
        let shell = Self(TempDir::new().unwrap());
        for (name, text) in files {
            let start = if name.ends_with(".s") { ".include \"system.s\"\n" } else { "" };
            fs::write(shell.0.path().join(name), format!("{start}{text}\n")).unwrap();
        }
        shell
    }

    fn command(&self, line: &str) -> Command {
        let mut command = Command::new("sh");
        command.args(["-c", &line.replace("tagfree", "\"$0\""), env!("CARGO_BIN_EXE_tagfree")]);
        command.current_dir(self.0.path());
        command
    }

    /// Runs a line that must exit with `status`, and gives its stdout and stderr.
    #[track_caller]
    fn run(&self, line: &str, status: i32) -> [String; 2] {
        let output = self.command(line).output().unwrap();
        let said = [output.stdout, output.stderr].map(|bytes| String::from_utf8_lossy(&bytes).into_owned());
        assert_eq!(output.status.code(), Some(status), "{line}: {}", said[1]);
        said
    }

    /// Starts a line with its stdin and stdout on pipes, and waits for its first line of output.
    fn start(&self, line: &str) -> Child {
        let mut command = self.command(&format!("exec {line}"));
        let mut child = command.stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
        assert!(BufReader::new(child.stdout.as_mut().unwrap()).lines().next().is_some(), "{line}");
        child
    }

    fn read(&self, name: &str) -> String {
        String::from_utf8_lossy(&fs::read(self.0.path().join(name)).unwrap()).into_owned()
    }

    fn json(&self, name: &str) -> Value {
        serde_json::from_str(&self.read(name)).unwrap()
    }

    /// The name and the checksum of everything in the folder.
    fn contents(&self) -> String {
        let [contents, _] = self.run("find . | sort; find . -type f | sort | xargs cksum", 0);
        contents
    }
}

const QUERY: &str = "for opALU always collect pc; send 0 stop;";

/// Waits for a byte of stdin, and exits.
const READ: &str = "alloc p2, 0, 8\nli d3, 0\nli d4, 0\nli d5, 1\nsys read\nexit 0";
