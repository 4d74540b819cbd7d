//! A program of a study, with all that it reads, and its builds.

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};

use serde::Deserialize;
use tagfree_driver::internal::{StackTableSizes, files, stack_table_sizes};
use tagfree_driver::{Error, Toolchain};
use tagfree_source::{Diagnostic, Span};
use toml::{Spanned, Value};

use super::file::{Reader, text_of};
use super::options::{self, Options};

/// What must be the same in all runs of a program.
#[derive(Clone, Copy, PartialEq, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Output {
    Stdout,
    Files,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields, expecting = "a table with `inputs`")]
pub struct Entry {
    name: Option<String>,
    inputs: Spanned<Vec<Spanned<PathBuf>>>,
    main: Option<String>,
    options: Option<Spanned<Vec<String>>>,
    #[serde(default)]
    arguments: Vec<String>,
    stdin: Option<Spanned<PathBuf>>,
    #[serde(default)]
    files: Vec<Spanned<PathBuf>>,
    compare: Option<Vec<Output>>,
    measure_from: Option<Spanned<Value>>,
    measure_to: Option<Spanned<Value>>,
    warm: Option<Spanned<Value>>,
}

/// The keys `measure_from`, `measure_to` and `warm`, of a program or of the whole study.
pub type RegionKeys<'a> = [&'a Option<Spanned<Value>>; 3];

pub struct Program {
    pub name: String,
    inputs: Vec<PathBuf>,
    pub options: Options,
    pub arguments: Vec<String>,
    /// These two are read once, so that an edit cannot come between a run's hash and the run.
    pub stdin: Vec<u8>,
    pub files: BTreeMap<String, Vec<u8>>,
    pub compare: Vec<Output>,
    /// Every file that its entry names.
    pub paths: Vec<PathBuf>,
}

/// A program, linked for one collector.
pub struct Build {
    pub linked: tagfree_driver::Program,
    /// Covers the linked program and what it is given. It does not depend on where the files are.
    pub digest: blake3::Hash,
    pub tables: Option<StackTableSizes>,
}

impl Entry {
    pub fn span(&self) -> Span {
        self.inputs.span()
    }

    /// A key of the region that the entry lacks is taken from the `study`.
    pub fn read(&self, reader: &Reader, study: RegionKeys) -> Result<Program, Diagnostic> {
        let find = |path: &Spanned<PathBuf>| {
            let found = reader.base.join(path.get_ref()).canonicalize();
            found.map(|_| reader.base.join(path.get_ref())).map_err(|cause| {
                let error =
                    reader.error(path.span(), format!("cannot find {}: {cause}", path.get_ref().display()));
                error.help("a path starts from the folder of the study's file")
            })
        };
        let inputs = self.inputs.get_ref().iter().map(find).collect::<Result<Vec<_>, _>>()?;
        let first = inputs.first().ok_or_else(|| reader.error(self.span(), "a program needs an input"))?;

        let mut words = self.options.clone().map(Spanned::into_inner).unwrap_or_default();
        words.extend(self.main.iter().map(|class| format!("--main={class}")));
        let keys = [&self.measure_from, &self.measure_to, &self.warm].into_iter().zip(study);
        for (flag, (own, usual)) in ["--measure-from", "--measure-to", "--warm"].into_iter().zip(keys) {
            let Some(value) = own.as_ref().or(usual.as_ref()) else { continue };
            let word = format!("{flag}={}", text_of(value.get_ref()));
            Options::parse(std::slice::from_ref(&word), reader.base)
                .map_err(|cause| reader.error(value.span(), cause))?;
            words.push(word);
        }
        let span = self.options.as_ref().map_or(self.span(), Spanned::span);
        let options = Options::parse(&words, reader.base).map_err(|cause| reader.error(span, cause))?;

        let (mut files, mut paths) = (BTreeMap::new(), [&inputs[..], &options.paths].concat());
        paths.extend(self.stdin.as_ref().map(find).transpose()?);
        for path in &self.files {
            paths.extend(
                add_files(&mut files, &find(path)?).map_err(|cause| reader.error(path.span(), cause))?,
            );
        }
        let stdin = match &self.stdin {
            Some(path) => files::read(&find(path)?).map_err(|cause| reader.error(path.span(), cause))?,
            None => Vec::new(),
        };
        Ok(Program {
            name: self.name.clone().unwrap_or(first.file_stem().unwrap_or_default().display().to_string()),
            inputs,
            options,
            arguments: self.arguments.clone(),
            stdin,
            files,
            compare: self.compare.clone().unwrap_or(vec![Output::Stdout, Output::Files]),
            paths,
        })
    }
}

/// Adds a file, or a folder's files, under the last part of its path. Gives where they are.
fn add_files(contents: &mut BTreeMap<String, Vec<u8>>, root: &Path) -> Result<Vec<PathBuf>, Error> {
    let above = root.parent().filter(|_| root.file_name().is_some()).unwrap_or(root);
    let paths = files::list(root).collect::<Result<Vec<_>, _>>()?;
    for path in &paths {
        let name = path
            .strip_prefix(above)
            .unwrap_or(path)
            .to_str()
            .ok_or_else(|| Error::Input("the name of a file is not UTF-8".into()))?;
        if contents.insert(name.into(), files::read(path)?).is_some() {
            return Err(Error::Input(format!("two files are called {name}")));
        }
    }
    Ok(paths)
}

impl Program {
    pub fn build(&self, toolchain: &Toolchain, collector: &[String]) -> Result<Build, Error> {
        let mut options = options::for_build(&[&self.options.build, collector].concat())?;
        options.inputs = self.inputs.clone();
        let linked = toolchain.build(&options)?;
        let executable = linked.executable();

        // The image covers whatever the inputs bring along, and unlike the whole executable holds no paths.
        let inputs = self.inputs.iter().map(|path| fs::read(path).unwrap_or_default());
        let contents = inputs.chain([self.stdin.clone()]).chain(self.files.values().cloned());
        let hashes = Vec::from_iter(contents.map(|bytes| blake3::hash(&bytes)));
        let whole = (executable.image(), hashes, self.files.keys(), &self.arguments, &self.options.digest);
        let digest = blake3::hash(format!("{whole:?}").as_bytes());
        Ok(Build { digest, tables: stack_table_sizes(executable), linked })
    }
}
