//! Reads a study's TOML file, and finds every mistake that can be found before anything runs.

use std::path::{self, Path, PathBuf};

use serde::Deserialize;
use tagfree_driver::internal::size;
use tagfree_source::{Diagnostic, Diagnostics, Source, Span};
use toml::de::{DeTable, DeValue};
use toml::{Spanned, Value};

use super::heap::Heap;
use super::machines::{self, MachineSettings};
use super::options::Options;
use super::program::{self, Program};
use crate::error::Result;

const VERSION: i64 = 1;
const BASELINE: &str = "baseline";
/// So that a program that never ends is a marked row too.
const USUAL_LIMIT: u64 = 100_000_000_000;
const MOST_CORES: u32 = 32;
/// Each row is held with all its statistics until the tables are written.
const MOST_ROWS: usize = 100_000;

/// A study as its file describes it.
pub struct Study {
    path: Option<PathBuf>,
    pub(crate) title: String,
    pub(crate) programs: Vec<Program>,
    pub(crate) collectors: Vec<Collector>,
    /// What overheads are measured against: a program as it is built by default, in a heap too large to fill.
    pub(crate) baseline: Collector,
    pub(crate) heaps: Vec<Heap>,
    pub(crate) timing: bool,
    pub(crate) machines: Vec<MachineSettings>,
    /// The parameters in which the machines differ.
    pub(crate) varied: Vec<&'static str>,
    pub(crate) max_instructions: u64,
}

pub struct Collector {
    pub name: String,
    pub options: Options,
    /// `None` leaves the number to `run`.
    pub cores: Vec<Option<u32>>,
}

type List<T> = Option<Spanned<Vec<Spanned<T>>>>;

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Document {
    #[serde(rename = "version")]
    _version: Option<i64>,
    title: Option<String>,
    programs: Spanned<Vec<program::Entry>>,
    collectors: List<Value>,
    heaps: List<String>,
    cores: Option<Spanned<Vec<u32>>>,
    timing: Option<Spanned<bool>>,
    #[serde(default)]
    machine: machines::Tables,
    max_instructions: Option<Spanned<Value>>,
    measure_from: Option<Spanned<Value>>,
    measure_to: Option<Spanned<Value>>,
    warm: Option<Spanned<Value>>,
}

/// Read before the rest, which another version may lay out otherwise.
#[derive(Deserialize)]
struct Versioned {
    version: Option<Spanned<i64>>,
}

#[derive(Default, Deserialize)]
#[serde(deny_unknown_fields, expecting = "a collector's name, or a table")]
struct CollectorEntry {
    name: Option<String>,
    gc: Option<String>,
    #[serde(default)]
    options: Vec<String>,
    cores: Option<Vec<u32>>,
}

pub struct Reader<'a> {
    source: &'a Source,
    /// The folder of the file, from which its paths start.
    pub base: &'a Path,
}

impl Study {
    /// Reads a study's file and all that its programs are given.
    pub fn load(path: &Path) -> Result<Self> {
        let (source, whole) = (Source::load(path)?, path::absolute(path)?);
        let reader = Reader { source: &source, base: whole.parent().unwrap_or(&whole) };
        let name = path.file_stem().unwrap_or_default().to_string_lossy();
        Ok(reader.study(&name).map_err(Diagnostics::from)?)
    }

    /// Its own file, and all that this names.
    pub(crate) fn paths(&self) -> impl Iterator<Item = &PathBuf> {
        let of_collectors = self.collectors.iter().flat_map(|collector| &collector.options.paths);
        self.path.iter().chain(self.programs.iter().flat_map(|program| &program.paths)).chain(of_collectors)
    }
}

impl Reader<'_> {
    pub fn error(&self, span: Span, message: impl std::fmt::Display) -> Diagnostic {
        self.source.error(span, message.to_string())
    }

    fn parse<T: for<'a> Deserialize<'a>>(&self) -> Result<T, Diagnostic> {
        toml::from_str(self.source.text())
            .map_err(|error| self.error(error.span().unwrap_or_default(), error.message()))
    }

    fn study(&self, name: &str) -> Result<Study, Diagnostic> {
        if let Some(version) = self.parse::<Versioned>()?.version.filter(|it| *it.get_ref() != VERSION) {
            return Err(
                self.error(version.span(), format!("this tagfree reads studies of version {VERSION} only"))
            );
        }
        let document: Document = self.parse()?;
        if let Ok(table) = DeTable::parse(self.source.text()) {
            table.get_ref().values().try_for_each(|value| self.check_encoding(value))?;
        }
        let cores = match &document.cores {
            Some(cores) => self.cores(cores.get_ref(), cores.span())?,
            None => vec![None],
        };
        let programs = self.distinct(&document.programs, "program", |entry| {
            let program = entry.read(self, [&document.measure_from, &document.measure_to, &document.warm])?;
            Ok((program.name.clone(), entry.span(), program))
        })?;
        let collectors = match &document.collectors {
            Some(entries) => self.distinct(entries, "collector", |entry| {
                let collector = self.collector(entry, &cores)?;
                Ok((collector.name.clone(), entry.span(), collector))
            })?,
            None => vec![Collector { name: "hw".into(), options: Options::default(), cores }],
        };
        let heaps = match &document.heaps {
            Some(entries) => self.distinct(entries, "heap", |entry| {
                let heap: Heap = entry.get_ref().parse().map_err(|cause| self.error(entry.span(), cause))?;
                Ok((heap.to_string(), entry.span(), heap))
            })?,
            None => vec![Heap::Growing],
        };
        let untimed = document.timing.filter(|timing| !timing.get_ref());
        if let Some(untimed) = untimed.as_ref().filter(|_| !document.machine.is_empty()) {
            return Err(self.error(untimed.span(), "[machine] sets the cycle model, which this turns off"));
        }
        let machines = machines::read(&document.machine, self.source)?;
        let with_cores = collectors.iter().map(|collector| collector.cores.len()).sum();
        let factors = [programs.len(), with_cores, heaps.len(), machines.len()];
        if factors.into_iter().fold(1, usize::saturating_mul) > MOST_ROWS {
            let [programs, collectors, heaps, machines] = factors;
            let message = format!(
                "a study may have {MOST_ROWS} rows, and this one's programs, collectors with their cores, heaps and \
                 machines make {programs} × {collectors} × {heaps} × {machines}"
            );
            return Err(self.error(document.programs.span(), message).help("split it into several studies"));
        }
        let varies = |name: &&str| machines.iter().any(|machine| machine.0[name] != machines[0].0[name]);
        Ok(Study {
            path: self.source.path().map(Path::to_owned),
            title: document.title.unwrap_or(name.to_owned()),
            programs,
            collectors,
            baseline: Collector { name: BASELINE.into(), options: Options::default(), cores: Vec::new() },
            heaps,
            timing: untimed.is_none(),
            varied: machines[0].0.keys().copied().filter(varies).collect(),
            machines,
            max_instructions: document
                .max_instructions
                .map_or(Ok(USUAL_LIMIT), |limit| self.count(&limit))?,
        })
    }

    /// A legacy code page does no harm in a comment, but would change a name, a path or an argument.
    fn check_encoding(&self, value: &Spanned<DeValue>) -> Result<(), Diagnostic> {
        match value.get_ref() {
            DeValue::Table(table) => table.values().try_for_each(|value| self.check_encoding(value)),
            DeValue::Array(items) => items.iter().try_for_each(|item| self.check_encoding(item)),
            _ => self.source.check_encoding(value.span()),
        }
    }

    /// Reads a list that must have an item, and no two of one name. `read` gives the name and its place too.
    fn distinct<E, T>(
        &self,
        entries: &Spanned<Vec<E>>,
        kind: &str,
        read: impl Fn(&E) -> Result<(String, Span, T), Diagnostic>,
    ) -> Result<Vec<T>, Diagnostic> {
        let mut items: Vec<(String, Span, T)> = Vec::new();
        for entry in entries.get_ref() {
            let (name, span, item) = read(entry)?;
            if let Some((_, earlier, _)) = items.iter().find(|other| other.0 == name) {
                let error = self.error(span, format!("there is a {kind} called `{name}` already"));
                return Err(error.also(self.source, earlier.clone(), "here"));
            }
            items.push((name, span, item));
        }
        if items.is_empty() {
            return Err(self.error(entries.span(), format!("a study needs at least one {kind}")));
        }
        Ok(items.into_iter().map(|(_, _, item)| item).collect())
    }

    fn collector(
        &self,
        value: &Spanned<Value>,
        usual_cores: &[Option<u32>],
    ) -> Result<Collector, Diagnostic> {
        let entry = match value.get_ref().clone() {
            Value::String(words) => CollectorEntry { gc: Some(words), ..CollectorEntry::default() },
            table => table
                .try_into()
                .map_err(|error: toml::de::Error| self.error(value.span(), error.message()))?,
        };
        let gc = entry.gc.or(entry.name.clone()).unwrap_or("hw".into());
        let words = Vec::from_iter(gc.split_whitespace().map(String::from).chain(entry.options));
        let name = entry.name.unwrap_or(words.join(" "));
        if name == BASELINE {
            return Err(self.error(value.span(), format!("`{BASELINE}` names the run that does not collect")));
        }
        let options = Options::parse(&[vec!["--gc".into()], words].concat(), self.base);
        let options = options.map_err(|cause| self.error(value.span(), cause))?;
        let cores = entry.cores.map_or(Ok(usual_cores.to_vec()), |cores| self.cores(&cores, value.span()))?;
        Ok(Collector { name, options, cores })
    }

    fn cores(&self, numbers: &[u32], span: Span) -> Result<Vec<Option<u32>>, Diagnostic> {
        let is_wrong =
            |(at, cores): (usize, &u32)| !(1..=MOST_CORES).contains(cores) || numbers[..at].contains(cores);
        if numbers.is_empty() || numbers.iter().enumerate().any(is_wrong) {
            return Err(
                self.error(span, format!("`cores` is a list of different numbers from 1 to {MOST_CORES}"))
            );
        }
        Ok(numbers.iter().copied().map(Some).collect())
    }

    fn count(&self, value: &Spanned<Value>) -> Result<u64, Diagnostic> {
        size::count(&text_of(value.get_ref())).map_err(|cause| self.error(value.span(), cause))
    }
}

/// A value as it would be written on the command line.
pub fn text_of(value: &Value) -> String {
    match value {
        Value::String(text) => text.clone(),
        Value::Float(number) => number.to_string(),
        other => other.to_string(),
    }
}
