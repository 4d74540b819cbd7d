//! The `[machine]` table of a study, in which each parameter of the cycle model may have several values.

use std::collections::BTreeMap;

use tagfree_driver::internal::size;
use tagfree_emu::Parameters;
use tagfree_source::{Diagnostic, Source};
use toml::{Spanned, Value};

/// More than anyone could wait for, and few enough to list.
const MOST: usize = 10_000;

pub type Tables = BTreeMap<String, BTreeMap<Spanned<String>, Spanned<Value>>>;

/// The parameters that a study sets, by name.
#[derive(Clone, Default, PartialEq, serde::Serialize)]
pub struct MachineSettings(pub BTreeMap<&'static str, u32>);

impl MachineSettings {
    /// As `--machine` reads it.
    pub fn to_toml(&self) -> String {
        self.0.iter().map(|(name, value)| format!("{name} = {value}\n")).collect()
    }

    /// The machine of the baseline, which a low threshold must not make collect.
    pub fn without_collector(&self) -> Self {
        let mut machine = self.clone();
        machine.0.retain(|name, _| !name.starts_with("collector."));
        machine
    }
}

/// Every combination of the values.
pub fn read(tables: &Tables, source: &Source) -> Result<Vec<MachineSettings>, Diagnostic> {
    let mut machines = vec![(MachineSettings::default(), Parameters::default())];
    let mut places = BTreeMap::new();
    for (table, (key, setting)) in
        tables.iter().flat_map(|(table, keys)| keys.iter().map(move |it| (table, it)))
    {
        let (written, names) = (format!("{table}.{key}"), || Parameters::ALL.iter().map(|it| it.name));
        let unknown = || source.error(key.span(), format!("the machine has no parameter `{written}`"));
        let name =
            names().find(|name| *name == written).ok_or_else(|| unknown().suggest(&written, names()))?;
        let error = |message: String| source.error(setting.span(), message);
        let values =
            setting.get_ref().as_array().map_or(std::slice::from_ref(setting.get_ref()), Vec::as_slice);
        if values.is_empty() {
            return Err(error(format!("`{name}` has no value")));
        }
        if machines.len() * values.len() > MOST {
            return Err(error(format!("with `{name}` there are more than {MOST} machines")));
        }
        let mut combined = Vec::new();
        for (machine, parameters) in &machines {
            let first = combined.len();
            for value in values {
                let (mut machine, mut parameters) = (machine.clone(), parameters.clone());
                let number = number(name, value).map_err(error)?;
                parameters.set(name, number).map_err(|cause| error(cause.to_string()))?;
                machine.0.extend(parameters.get(name).map(|number| (name, number)));
                if combined[first..].iter().any(|(other, _)| *other == machine) {
                    return Err(error(format!("`{name}` has the value {number} twice")));
                }
                combined.push((machine, parameters));
            }
        }
        machines = combined;
        places.insert(table, setting.span());
    }
    if let Some(cause) = machines.iter().find_map(|(_, parameters)| parameters.check().err()) {
        let message = cause.to_string();
        let place = places.iter().find(|(table, _)| message.contains(&format!("{table}.")));
        return Err(source.error(place.map(|(_, span)| span.clone()).unwrap_or_default(), message));
    }
    Ok(machines.into_iter().map(|(machine, _)| machine).collect())
}

fn number(name: &str, value: &Value) -> Result<i64, String> {
    match value {
        Value::Integer(number) => Ok(*number),
        Value::String(text) if name.ends_with(".bytes") => {
            let bytes = size::bytes(text).map_err(|cause| format!("`{name}`: {cause}"))?;
            Ok(bytes.try_into().unwrap_or(i64::MAX))
        }
        _ => Err(format!("`{name}` must be a whole number, or a list of them")),
    }
}
