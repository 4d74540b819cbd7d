//! The options of a build and of a run by name: the one table behind the command's flags, a study's words and
//! [`Collector::with`].

mod table;
mod words;

use std::ffi::OsStr;
use std::fmt;
use std::path::PathBuf;

pub use self::table::OPTIONS;
pub use self::words::{Given, read_words};
use crate::error::{Error, Result};
use crate::{BuildOptions, Collector, RunOptions};

/// All that the options describe.
#[derive(Clone, Debug, Default)]
pub struct Options {
    /// What to build.
    pub build: BuildOptions,
    /// How to run it.
    pub run: RunOptions,
    /// What to write of the run.
    pub outputs: Outputs,
}

/// What the command writes of a run, besides the program's own output.
#[derive(Clone, Debug, Default)]
pub struct Outputs {
    /// The file for the statistics.
    pub stats: Option<PathBuf>,
    /// The file for the timeline.
    pub timeline: Option<PathBuf>,
    /// The file for RPA's records.
    pub records: Option<PathBuf>,
    /// Whether each instruction is printed.
    pub trace: bool,
}

/// The part of [`Options`] that an option sets.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Stage {
    /// The build, but for its collector.
    Build,
    /// The build's collector.
    Collector,
    /// The run.
    Run,
    /// The outputs.
    Output,
}

/// What an option takes, with the function that stores it.
#[derive(Clone, Copy)]
pub enum Form {
    /// No value.
    Flag(fn(&mut Options, bool)),
    /// One of some names, which is stored by its position among them.
    Choice(&'static [&'static str], fn(&mut Options, usize)),
    /// Text. The function says what is wrong with it.
    Text(fn(&mut Options, &str) -> Result<(), String>),
    /// A file or folder.
    Path(fn(&mut Options, PathBuf)),
}

/// A row of the table.
pub struct OptionSpec {
    /// The ways to write it, as in `--rate` and `-k`. Messages use the first.
    pub flags: &'static [&'static str],
    /// What messages and the help call its value.
    pub value_name: &'static str,
    /// What it sets.
    pub stage: Stage,
    /// What it takes.
    pub form: Form,
    /// Whether it may be given several times.
    pub repeats: bool,
}

impl OptionSpec {
    /// The option that has a flag.
    pub fn find(flag: &str) -> Option<&'static Self> {
        OPTIONS.iter().find(|spec| spec.flags.contains(&flag))
    }

    /// Stores a value, or says what is wrong with it. A flag's value is `on` or `off`.
    pub fn set(&self, options: &mut Options, value: &OsStr) -> Result<()> {
        let text = value.to_string_lossy();
        let invalid = |why: String| Error::Options(format!("invalid value '{text}' for '{self}'{why}"));
        let position = |names: &[&str]| {
            let found = names.iter().position(|name| *name == text);
            found.ok_or_else(|| invalid(format!(" [possible values: {}]", names.join(", "))))
        };
        match self.form {
            Form::Flag(store) => store(options, position(&["on", "off"])? == 0),
            Form::Choice(names, store) => store(options, position(names)?),
            Form::Text(store) => store(options, &text).map_err(|cause| invalid(format!(": {cause}")))?,
            Form::Path(_) if value.is_empty() => return Err(self.lacks_value()),
            Form::Path(store) => store(options, value.into()),
        }
        Ok(())
    }

    fn lacks_value(&self) -> Error {
        let names = match self.form {
            Form::Choice(names, _) => format!(" [possible values: {}]", names.join(", ")),
            _ => String::new(),
        };
        Error::Options(format!("a value is required for '{self}' but none was supplied{names}"))
    }
}

impl fmt::Display for OptionSpec {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.form {
            Form::Flag(_) => out.write_str(self.flags[0]),
            _ => write!(out, "{} <{}>", self.flags[0], self.value_name),
        }
    }
}

pub fn set_for_collector(collector: Collector, name: &str, value: &str) -> Result<Collector> {
    let spec = OptionSpec::find(&format!("--{name}")).filter(|spec| spec.stage == Stage::Collector);
    let spec = spec.ok_or_else(|| Error::Options(format!("a collector has no option `{name}`")))?;
    let mut options = Options::default();
    options.build.collector = collector;
    spec.set(&mut options, value.as_ref())?;
    Ok(options.build.collector)
}
