//! Options of `tagfree run` in a study's file. `run`'s own parser reads them, so a study knows no collector.

use std::ffi::OsString;
use std::path::{Path, PathBuf};

use anyhow::{Result, anyhow, bail, ensure};
use clap::parser::ValueSource;
use clap::{ArgMatches, Args, Command, FromArgMatches};

use crate::build::{self, folder};
use crate::run;

/// The options that a study sets itself, each with its key in the file.
const KEYS: [(&str, &str); 5] = [
    ("heap", "heaps"),
    ("cores", "cores"),
    ("timing", "timing"),
    ("machine", "[machine]"),
    ("max-instructions", "max_instructions"),
];
/// The options whose output every run would write over the last one's.
const OUTPUTS: [&str; 4] = ["stats", "timeline", "records", "trace"];

#[derive(Default)]
pub struct Options {
    /// Those that go into building the program.
    pub build: Vec<OsString>,
    /// The others, with whole paths.
    pub run: Vec<OsString>,
    /// The others again, with a hash in the place of each file's path.
    pub digest: String,
}

impl Options {
    /// Paths among the words start from `base`.
    pub fn parse(words: &[String], base: &Path) -> Result<Self> {
        let command = run::Args::augment_args(Command::new("run"));
        let matches =
            parse(command.clone(), ["PROGRAM".into()].into_iter().chain(words.iter().map(Into::into)))?;
        let inputs = build::Inputs::from_arg_matches(&matches)?;
        if let Some(stray) = inputs.paths.get(1) {
            bail!("`{}` is neither an option nor an option's value", stray.display());
        }
        ensure!(!words.iter().any(|word| word == "--"), "a program's arguments go in `arguments`");
        inputs.collector.complete(true).map_err(without_usage)?;

        let (building, mut options) = (build::Inputs::augment_args(Command::new("build")), Self::default());
        for argument in command.get_arguments().filter(|argument| !argument.is_positional()) {
            let (id, long) = (argument.get_id().as_str(), argument.get_long().unwrap_or_default());
            if matches.value_source(id) != Some(ValueSource::CommandLine) {
                continue;
            }
            ensure!(!OUTPUTS.contains(&long), "--{long} is for a single run, not for a study");
            if let Some((_, key)) = KEYS.iter().find(|(option, _)| *option == long) {
                bail!("in a study, --{long} is set by `{key}`");
            }
            let name = argument.get_short().map_or(format!("--{long}"), |letter| format!("-{letter}"));
            let is_for_building = building.get_arguments().any(|other| other.get_id() == id);
            let is_path = matches.try_get_many::<PathBuf>(id).is_ok();
            for value in matches.get_raw(id).into_iter().flatten() {
                let value = if is_path { base.join(value).into_os_string() } else { value.to_owned() };
                let mut word = OsString::from(&name);
                if argument.get_action().takes_values() {
                    word.extend(["=".as_ref(), &*value]);
                }
                if is_for_building {
                    options.build.push(word);
                    continue;
                }
                options.digest += &match Path::new(&value) {
                    file if is_path && !file.is_dir() => {
                        format!("{name} {}", blake3::hash(&folder::read_file(file)?))
                    }
                    _ => format!("{word:?}"),
                };
                options.run.push(word);
            }
        }
        Ok(options)
    }
}

/// What `tagfree compile` would make of these words.
pub fn inputs(words: impl IntoIterator<Item = OsString>) -> Result<build::Inputs> {
    Ok(build::Inputs::from_arg_matches(&parse(build::Inputs::augment_args(Command::new("build")), words)?)?)
}

fn parse(command: Command, words: impl IntoIterator<Item = OsString>) -> Result<ArgMatches> {
    let matches = command.no_binary_name(true).disable_help_flag(true).try_get_matches_from(words);
    matches.map_err(|error| without_usage(error.into()))
}

/// The first paragraph of an error of clap's, on one line.
fn without_usage(error: anyhow::Error) -> anyhow::Error {
    let text = error.to_string();
    let paragraph = text.trim_start_matches("error: ").split("\n\n").next().unwrap_or_default();
    anyhow!("{}", Vec::from_iter(paragraph.split_whitespace()).join(" "))
}
