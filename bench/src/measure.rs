//! Runs commands in a scratch folder, and times whole processes.

use std::path::PathBuf;
use std::process::{Command, Output, Stdio};
use std::time::Instant;

use anyhow::{Context, Result, ensure};
use tempfile::TempDir;

pub const ROOT: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/..");

pub struct Bench {
    pub runs: u32,
    pub quick: bool,
    scratch: TempDir,
    tagfree: PathBuf,
}

/// A way to run a program.
#[derive(Clone, Copy)]
pub struct Runner {
    pub title: &'static str,
    /// `{}` stands for the program's name.
    pub command: &'static str,
    pub interprets: bool,
}

pub const TAGFREE: Runner = Runner { title: "tagfree", command: "tagfree run {}.elf --", interprets: false };
pub const TAGFREE_INTERPRETER: Runner = Runner {
    title: "tagfree, interpreter",
    command: "tagfree run {}.elf --engine interp --",
    interprets: true,
};
pub const XINT: Runner =
    Runner { title: "HotSpot `-Xint`", command: "java -XX:+UseSerialGC -Xint {}", interprets: true };
pub const C1: Runner = Runner {
    title: "HotSpot C1",
    command: "java -XX:+UseSerialGC -XX:TieredStopAtLevel=1 {}",
    interprets: false,
};
pub const C2: Runner = Runner { title: "HotSpot C2", command: "java -XX:+UseSerialGC {}", interprets: false };

impl Bench {
    pub fn new(runs: u32, quick: bool) -> Result<Self> {
        Ok(Self {
            runs,
            quick,
            scratch: TempDir::new()?,
            tagfree: std::env::current_exe()?.with_file_name("tagfree"),
        })
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.scratch.path().join(name)
    }

    /// Runs a command whose words are separated by spaces. `ROOT/` starts a path in the repository.
    pub fn run(&self, line: &str) -> Result<Output> {
        let mut words = line.split_whitespace().map(|word| match word.strip_prefix("ROOT/") {
            Some(path) => PathBuf::from(ROOT).join(path),
            None if word == "tagfree" => self.tagfree.clone(),
            None => word.into(),
        });
        let mut command = Command::new(words.next().context("an empty command")?);
        let class_path = ".:/usr/share/java/cup.jar:/usr/share/java/jflex.jar:/usr/share/java/JLex.jar";
        command
            .args(words)
            .current_dir(self.scratch.path())
            .env("CLASSPATH", class_path)
            .stdin(Stdio::null());
        let output = command.output().with_context(|| format!("cannot start `{line}`"))?;
        ensure!(output.status.success(), "`{line}` failed:\n{}", String::from_utf8_lossy(&output.stderr));
        Ok(output)
    }

    /// The least seconds of several runs, and what the command printed.
    pub fn time(&self, line: &str, runs: u32) -> Result<(f64, Vec<u8>)> {
        let mut best = (f64::INFINITY, Vec::new());
        for _ in 0..runs {
            let start = Instant::now();
            let stdout = self.run(line)?.stdout;
            best = (best.0.min(start.elapsed().as_secs_f64()), stdout);
        }
        Ok(best)
    }

    pub fn runners(&self, all: &[Runner]) -> Vec<Runner> {
        all.iter().copied().filter(|runner| !(self.quick && runner.interprets)).collect()
    }

    /// The seconds that each runner takes. They take turns, so that a slow spell of the host hits them all,
    /// and they must all print the same.
    pub fn race(&self, runners: &[Runner], program: &str, arguments: &str) -> Result<Vec<f64>> {
        let mut best = vec![f64::INFINITY; runners.len()];
        let mut expected = None;
        for run in 0..self.runs {
            for (runner, best) in
                runners.iter().zip(&mut best).filter(|(runner, _)| run == 0 || !runner.interprets)
            {
                let (seconds, stdout) =
                    self.time(&format!("{} {arguments}", runner.command.replace("{}", program)), 1)?;
                ensure!(
                    *expected.get_or_insert_with(|| stdout.clone()) == stdout,
                    "{program} prints something else on {}",
                    runner.title
                );
                *best = best.min(seconds);
            }
        }
        Ok(best)
    }
}
