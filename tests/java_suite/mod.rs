//! The parts of the Java suite, and the scratch folder in which each of their tests runs programs.

/// Makes a trial of each function, named after its module and itself.
macro_rules! trials {
    ($($test:ident),* $(,)?) => {
        pub fn trials() -> Vec<libtest_mimic::Trial> {
            let module = module_path!().rsplit("::").next().unwrap();
            vec![$(super::trial(format!("{module}::{}", stringify!($test)), $test)),*]
        }
    };
}

pub mod cache;
pub mod cases;
pub mod class_path;
pub mod collectors;
pub mod compiler;
pub mod concurrent;
pub mod files;
pub mod host_code;
pub mod inputs;
pub mod layouts;
pub mod library;
pub mod peers;
pub mod random;
pub mod resources;
pub mod rpa;
pub mod sources;
pub mod threads;
pub mod watched;

use std::ffi::OsStr;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::{env, fs};

use libtest_mimic::Trial;
use tempfile::TempDir;

/// Ends a program that would run for ever, without a clock.
const INSTRUCTION_LIMIT: &str = "--max-instructions=20000000000";

/// What makes a short-lived JVM cheap.
const QUICK_JVM: [&str; 2] = ["-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"];

fn trial(name: String, test: impl FnOnce() + Send + 'static) -> Trial {
    Trial::test(name, || {
        test();
        Ok(())
    })
}

fn repository() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR"))
}

/// A folder that outlives the run, for what is slow to make.
fn kept(name: &str) -> PathBuf {
    Path::new(env!("CARGO_TARGET_TMPDIR")).join(name)
}

/// The cache that the tests share, so that the library is compiled once.
fn shared_cache() -> PathBuf {
    env::var_os("TAGFREE_CACHE").map_or_else(|| kept("cache"), PathBuf::from)
}

/// The files with an extension under a folder, sorted.
fn files_in(folder: &Path, extension: &str) -> Vec<PathBuf> {
    let entries = walkdir::WalkDir::new(folder).sort_by_file_name().into_iter();
    let paths = entries.map(|entry| entry.unwrap().into_path());
    paths.filter(|path| path.extension().is_some_and(|found| found == extension)).collect()
}

struct Scratch(TempDir);

impl Scratch {
    fn new() -> Self {
        Self(tempfile::tempdir().unwrap())
    }

    fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    fn write(&self, name: &str, content: impl AsRef<[u8]>) -> &Self {
        fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        fs::write(self.path(name), content).unwrap();
        self
    }

    fn read(&self, name: &str) -> Vec<u8> {
        fs::read(self.path(name)).unwrap_or_else(|error| panic!("cannot read {name}: {error}"))
    }

    fn command(&self, program: impl AsRef<OsStr>) -> Command {
        let mut command = Command::new(program);
        command.current_dir(self.0.path()).env("LC_ALL", "C.UTF-8").stdin(Stdio::null());
        command
    }

    fn tagfree(&self, subcommand: &str) -> Command {
        let mut command = self.command(env!("CARGO_BIN_EXE_tagfree"));
        command.env("TAGFREE_CACHE", shared_cache());
        command.arg(subcommand).args((subcommand == "run").then_some(INSTRUCTION_LIMIT));
        command
    }

    /// Runs `tagfree` with the words of a command line.
    fn run(&self, line: &str) -> Ending {
        let mut words = line.split_whitespace();
        Ending::of(self.tagfree(words.next().unwrap()).args(words))
    }

    /// `java` or `javac`, of the JDK that tagfree uses.
    fn jdk(&self, tool: &str) -> Command {
        let in_home = env::var_os("JAVA_HOME").map(|home| Path::new(&home).join("bin").join(tool));
        let mut command = self.command(in_home.filter(|path| path.exists()).unwrap_or_else(|| tool.into()));
        command
            .args(QUICK_JVM.map(|option| if tool == "java" { option.into() } else { format!("-J{option}") }));
        command
    }

    /// What `--stats stats.json` wrote.
    fn statistics(&self) -> serde_json::Value {
        serde_json::from_slice(&self.read("stats.json")).unwrap()
    }
}

#[derive(Debug)]
struct Ending {
    status: Option<i32>,
    stdout: String,
    stderr: String,
}

impl Ending {
    fn of(command: &mut Command) -> Self {
        let output = command.output().unwrap_or_else(|error| {
            panic!(
                "cannot run {:?} ({error}); scripts/test installs what the tests need",
                command.get_program()
            )
        });
        let text = |bytes| String::from_utf8_lossy(bytes).into_owned();
        Self { status: output.status.code(), stdout: text(&output.stdout), stderr: text(&output.stderr) }
    }

    /// Gives the stdout.
    #[track_caller]
    fn success(self) -> String {
        assert_eq!(self.status, Some(0), "{}{}", self.stdout, self.stderr);
        self.stdout
    }

    #[track_caller]
    fn failure(&self, status: i32, phrases: &[&str]) {
        assert_eq!(self.status, Some(status), "{}", self.stderr);
        for phrase in phrases {
            assert!(self.stderr.contains(phrase), "`{phrase}` is not in:\n{}", self.stderr);
        }
    }
}

/// Shows only the first line that differs, as outputs can be long.
#[track_caller]
fn assert_same_text(what: &str, actual: &str, expected: &str) {
    let (mut actual, mut expected) = (actual.split_inclusive('\n'), expected.split_inclusive('\n'));
    for number in 1.. {
        match (actual.next(), expected.next()) {
            (None, None) => return,
            (got, wanted) => assert!(got == wanted, "{what}, line {number}\n  is {got:?}\n not {wanted:?}"),
        }
    }
}
