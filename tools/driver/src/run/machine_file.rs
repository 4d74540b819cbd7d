//! Reads the cycle model's parameters from a TOML file.

use std::collections::HashMap;
use std::path::Path;

use tagfree_emu::{ParameterError, Parameters};
use tagfree_source::{Diagnostic, Diagnostics, Source, Span};
use toml::de::{DeTable, DeValue};

use crate::size;

/// The version of the file's form, which a file may state.
const VERSION: i64 = 1;

pub fn load(path: &Path) -> Result<Parameters, Diagnostics> {
    let source = Source::load(path)?;
    let table = DeTable::parse(source.text())
        .map_err(|error| source.error(error.span().unwrap_or_default(), error.message()))?;
    let mut reader = Reader {
        source: &source,
        parameters: Parameters::default(),
        spans: HashMap::new(),
        errors: Diagnostics::new(),
    };
    reader.table("", table.get_ref());
    if reader.errors.is_empty() {
        reader.errors.extend(reader.parameters.check().err().map(|error| reader.misfit(&error)));
    }
    reader.errors.into_result(reader.parameters)
}

struct Reader<'a> {
    source: &'a Source,
    parameters: Parameters,
    /// Where each parameter that has been set got its value.
    spans: HashMap<String, Span>,
    errors: Diagnostics,
}

impl Reader<'_> {
    fn table(&mut self, prefix: &str, table: &DeTable) {
        for (key, value) in table {
            let name = format!("{prefix}{}", key.get_ref().to_lowercase());
            let inner = format!("{name}.");
            match value.get_ref() {
                DeValue::Table(table) if names().any(|name| name.starts_with(&inner)) => {
                    self.table(&inner, table)
                }
                _ if name != "version" && self.parameters.get(&name).is_none() => {
                    self.errors.push(self.unknown(&name, key.span()));
                }
                setting => {
                    let outcome = self.set(name, setting, value.span());
                    self.errors.extend(outcome.err());
                }
            }
        }
    }

    fn set(&mut self, name: String, value: &DeValue, span: Span) -> Result<(), Diagnostic> {
        let error = |message: String| self.source.error(span.clone(), message);
        let number = match value {
            DeValue::Integer(number) => i64::from_str_radix(number.as_str(), number.radix()).ok(),
            DeValue::String(text) if name.ends_with(".bytes") => {
                size::bytes(text).map_err(|cause| error(format!("`{name}`: {cause}")))?.try_into().ok()
            }
            _ => return Err(error(format!("`{name}` must be a whole number")).label(value.type_str())),
        };
        let number = number.ok_or_else(|| error(format!("`{name}` is far too large")))?;
        if let Some(earlier) = self.spans.insert(name.clone(), span.clone()) {
            return Err(error(format!("`{name}` is set twice")).also(self.source, earlier, "and here"));
        }
        match name.as_str() {
            "version" if number == VERSION => Ok(()),
            "version" => Err(error(format!("this tagfree reads machine files of version {VERSION} only"))),
            _ => self.parameters.set(&name, number).map_err(|cause| error(cause.to_string())),
        }
    }

    /// The error for a name that is neither a parameter nor a table of them.
    fn unknown(&self, name: &str, span: Span) -> Diagnostic {
        let error = self.source.error(span, ParameterError::Unknown(name.to_owned()).to_string());
        let (table, _) = name.split_once('.').unwrap_or_default();
        let mut known: Vec<_> = names()
            .filter_map(|name| name.split_once('.'))
            .filter_map(
                |(owner, key)| if table.is_empty() { Some(owner) } else { (owner == table).then_some(key) },
            )
            .collect();
        known.dedup();
        let list = known.join(", ");
        let help =
            if table.is_empty() { format!("the tables are {list}") } else { format!("[{table}] has {list}") };
        error.suggest(name.rsplit('.').next().unwrap_or(name), known).help(help)
    }

    /// The error for a cache whose numbers do not fit together. The one at fault may have been left as it
    /// was.
    fn misfit(&self, error: &ParameterError) -> Diagnostic {
        let ParameterError::Impossible { name, .. } = error else {
            return Diagnostic::new(error.to_string());
        };
        let same_cache = |(other, _): &(&String, &Span)| other.split('.').next() == name.split('.').next();
        let first = self.spans.iter().filter(same_cache).map(|(_, span)| span).min_by_key(|span| span.start);
        self.source.error(self.spans.get(name).or(first).cloned().unwrap_or_default(), error.to_string())
    }
}

fn names() -> impl Iterator<Item = &'static str> {
    Parameters::ALL.iter().map(|parameter| parameter.name)
}
