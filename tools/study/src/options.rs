//! Options of `tagfree run` in a study's file. The driver's table reads them, so a study knows no collector.

use std::ffi::OsString;
use std::path::{Path, PathBuf};

use tagfree_driver::internal::{self, Form, Given, Stage};
use tagfree_driver::{BuildOptions, Error};

use super::job::hash_file;

/// The options that a study sets itself, each with its key in the file.
const KEYS: [(&str, &str); 5] = [
    ("--heap", "heaps"),
    ("--cores", "cores"),
    ("--timing", "timing"),
    ("--machine", "[machine]"),
    ("--max-instructions", "max_instructions"),
];

#[derive(Default)]
pub struct Options {
    /// Those that go into building the program.
    pub build: Vec<String>,
    /// The others, with whole paths.
    pub run: Vec<OsString>,
    /// The others again, with a hash in the place of each file's path.
    pub digest: String,
    /// The files that they name.
    pub paths: Vec<PathBuf>,
}

impl Options {
    /// Paths among the words start from `base`.
    pub fn parse(words: &[String], base: &Path) -> Result<Self, Error> {
        if words.iter().any(|word| word == "--") {
            return Err(Error::Options("a program's arguments go in `arguments`".into()));
        }
        let (mut described, mut options) = (internal::Options::default(), Self::default());
        let given = internal::read_words(words, &mut described)?;
        internal::check_for_java(&described.build.collector)?;
        given.into_iter().try_for_each(|given| options.add(given, base))?;
        Ok(options)
    }

    fn add(&mut self, Given { spec, value }: Given, base: &Path) -> Result<(), Error> {
        let flag = spec.flags[0];
        if let Some((_, key)) = KEYS.iter().find(|(option, _)| *option == flag) {
            return Err(Error::Options(format!("in a study, {flag} is set by `{key}`")));
        }
        let word =
            if matches!(spec.form, Form::Flag(_)) { flag.to_owned() } else { format!("{flag}={value}") };
        match (spec.stage, spec.form) {
            // Every run would write over the last one's.
            (Stage::Output, _) => {
                return Err(Error::Options(format!("{flag} is for a single run, not for a study")));
            }
            (Stage::Build | Stage::Collector, _) => self.build.push(word),
            (Stage::Run, Form::Path(_)) => {
                let path = base.join(value);
                self.digest += &if path.is_dir() {
                    format!("{flag} {path:?}")
                } else {
                    let unreadable = |cause| Error::Input(format!("cannot read {}: {cause}", path.display()));
                    format!("{flag} {}", hash_file(&path).map_err(unreadable)?)
                };
                self.run.push(OsString::from_iter([flag.as_ref(), "=".as_ref(), path.as_os_str()]));
                self.paths.push(path);
            }
            (Stage::Run, _) => {
                self.digest += &format!("{word:?}");
                self.run.push(word.into());
            }
        }
        Ok(())
    }
}

/// What `tagfree compile` would make of these words.
pub fn for_build(words: &[String]) -> Result<BuildOptions, Error> {
    let mut options = internal::Options::default();
    internal::read_words(words, &mut options)?;
    Ok(options.build)
}
