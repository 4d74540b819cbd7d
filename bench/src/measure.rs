//! Runs commands in a scratch folder, and times whole processes.

use std::path::PathBuf;
use std::process::{Command, Output, Stdio};
use std::time::Instant;

use anyhow::{Context, Result, ensure};
use tempfile::TempDir;

use crate::programs::class_path;

pub const ROOT: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/..");

/// The heading of [`Bench::speed`].
pub const SPEED: &str = "Million instructions a second";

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

pub const TAGFREE: Runner =
    Runner { title: "tagfree", command: "tagfree run {}.elf --stats stats.json --", interprets: false };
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
        command
            .args(words)
            .current_dir(self.scratch.path())
            .env("CLASSPATH", class_path())
            .stdin(Stdio::null());
        let output = command.output().with_context(|| format!("cannot start `{line}`"))?;
        ensure!(output.status.success(), "`{line}` failed:\n{}", String::from_utf8_lossy(&output.stderr));
        Ok(output)
    }

    pub fn write(&self, name: &str, text: &str) -> Result<()> {
        Ok(std::fs::write(self.path(name), text)?)
    }

    /// Links assembly text as `name.elf`.
    pub fn link(&self, name: &str, text: &str) -> Result<()> {
        self.write(&format!("{name}.s"), text)?;
        self.run(&format!("tagfree as {name}.s -o {name}.o"))?;
        self.run(&format!("tagfree ld {name}.o -o {name}.elf")).map(drop)
    }

    /// The seconds that a command takes, and what it prints.
    pub fn time(&self, line: &str) -> Result<(f64, Vec<u8>)> {
        let start = Instant::now();
        let stdout = self.run(line)?.stdout;
        Ok((start.elapsed().as_secs_f64(), stdout))
    }

    /// The least seconds of each command. They take turns.
    pub fn best<const N: usize>(&self, lines: [impl AsRef<str>; N], runs: u32) -> Result<[f64; N]> {
        let mut best = [f64::INFINITY; N];
        for _ in 0..runs {
            for (line, best) in lines.iter().zip(&mut best) {
                *best = best.min(self.time(line.as_ref())?.0);
            }
        }
        Ok(best)
    }

    /// What `--stats` has written to a file.
    pub fn statistics(&self, name: &str) -> Result<serde_json::Value> {
        Ok(serde_json::from_slice(&std::fs::read(self.path(name))?)?)
    }

    /// That of the last run that wrote `stats.json`, if it took so many seconds.
    pub fn speed(&self, seconds: f64) -> Result<String> {
        let instructions = self.statistics("stats.json")?["instructions"].as_f64().context("no count")?;
        Ok(format!("{:.0}", instructions / seconds / 1e6))
    }

    /// The most megabytes that a command has resident.
    pub fn resident(&self, line: &str) -> Result<f64> {
        self.run(&format!("/usr/bin/time -f %M -o resident {line}"))?;
        Ok(std::fs::read_to_string(self.path("resident"))?.trim().parse::<f64>()? / 1024.0)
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
                    self.time(&format!("{} {arguments}", runner.command.replace("{}", program)))?;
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
