//! Finds and runs `javac`, always in a scratch folder, so that its result depends only on what it is given.

use std::env;
use std::ffi::OsStr;
use std::path::{self, PathBuf};
use std::process::{Command, Stdio};

use super::archive::Archive;
use crate::error::{Error, Result};
use crate::{folder, tether};

/// The version of the language and of the class library's API.
pub const RELEASE: &str = "17";

const ADVICE: &str = "install JDK 17 or later (on Debian, default-jdk-headless), or set JAVA_HOME to one";

/// javac is gone before its optimising compiler or a parallel collector would pay.
const VM_OPTIONS: [&str; 5] = [
    "-J-XX:+IgnoreUnrecognizedVMOptions",
    "-J-XX:TieredStopAtLevel=1",
    "-J-XX:+UseSerialGC",
    "-J-XX:-UsePerfData",
    "-J-Xss16m",
];

/// No code of an input may run on the host. Unless it is given another place to look, javac loads plugins from the
/// class path even with annotation processing off.
const NO_FOREIGN_CODE: [&str; 3] = ["-proc:none", "-processorpath", EMPTY_FOLDER];
const EMPTY_FOLDER: &str = "no-plugins";

/// These are meant for the user's own JVMs. They would change javac's result, or clash with `VM_OPTIONS`.
const OPTION_VARIABLES: [&str; 5] =
    ["CLASSPATH", "JDK_JAVAC_OPTIONS", "JDK_JAVA_OPTIONS", "JAVA_TOOL_OPTIONS", "_JAVA_OPTIONS"];

pub struct Javac {
    path: PathBuf,
    /// Differs between two installations.
    pub identity: String,
}

/// What javac made of some sources.
pub enum Verdict {
    /// The class files.
    Accepted(Archive),
    /// What it said against the sources.
    Refused(String),
}

impl Javac {
    /// The javac in the first of some folders that has one.
    pub fn find(folders: &[PathBuf]) -> Result<Self> {
        let name = format!("javac{}", env::consts::EXE_SUFFIX);
        let mut candidates = folders.iter().map(|folder| folder.join(&name));
        let Some(found) = candidates.find(|path| path.is_file()) else {
            return Err(Error::Toolchain(format!(
                "Java programs need a JDK, but there is no javac in JAVA_HOME or on the PATH; {ADVICE}"
            )));
        };
        let path = path::absolute(&found).map_err(Error::io("find", &found))?;
        Ok(Self { identity: folder::program_identity(&found)?, path })
    }

    /// Runs javac among `files`, on those of them that are `named`.
    pub fn compile<'a>(
        &self,
        files: &Archive,
        options: impl IntoIterator<Item: AsRef<OsStr>>,
        named: impl IntoIterator<Item = &'a String>,
    ) -> Result<Verdict> {
        let scratch = folder::scratch()?;
        folder::write(scratch.path(), files)?;
        let classes = scratch.path().join("out");
        folder::make(&classes)?;
        folder::make(&scratch.path().join(EMPTY_FOLDER))?;

        let mut command = self.command();
        command.current_dir(scratch.path());
        command
            .args(["-g", "-encoding", "UTF-8", "-nowarn", "-d", "out"])
            .args(NO_FOREIGN_CODE)
            .args(options);
        // A bare name that starts with `-` would be an option, and one with `@` a file of options.
        command.args(named.into_iter().map(|name| format!("./{name}")));
        let output = tether::output(&mut command).map_err(Error::io("run", &self.path))?;
        if output.status.success() {
            return Ok(Verdict::Accepted(folder::read_java(&classes)?));
        }
        self.check_version()?;
        let said = String::from_utf8_lossy(&[output.stdout, output.stderr].concat()).trim_end().to_owned();
        Ok(Verdict::Refused(if said.is_empty() {
            format!("javac ended with {}", output.status)
        } else {
            said
        }))
    }

    fn command(&self) -> Command {
        let mut command = Command::new(&self.path);
        // In another locale javac could not write the file of a class whose name is not ASCII.
        command.env("LC_ALL", "C.UTF-8");
        for name in OPTION_VARIABLES {
            command.env_remove(name);
        }
        command.args(VM_OPTIONS).stdin(Stdio::null());
        command
    }

    /// Asked only after a failure, since it costs the start of a JVM.
    fn check_version(&self) -> Result<()> {
        let output = tether::output(self.command().arg("-version")).map_err(Error::io("run", &self.path))?;
        let said = String::from_utf8_lossy(&[output.stdout, output.stderr].concat()).into_owned();
        let Some(version) = said.lines().find_map(|line| line.strip_prefix("javac ")) else {
            return Err(Error::Toolchain(format!(
                "{} does not work ({}); {ADVICE}",
                self.path.display(),
                said.trim()
            )));
        };
        let major = |version: &str| version.split(|c: char| !c.is_ascii_digit()).next()?.parse::<u32>().ok();
        if major(version) < major(RELEASE) {
            return Err(Error::Toolchain(format!(
                "{} is version {version}, which is too old; {ADVICE}",
                self.path.display()
            )));
        }
        Ok(())
    }
}
