//! The `for` clause: which groups a query profiles, how often, and what it collects.

use std::collections::BTreeMap;

use tagfree_isa::Class;
use tagfree_isa::rpa::{Entry, Field, Group, RECORD_WORDS};
use tagfree_source::{Diagnostic, Diagnostics, Span};

use crate::constants::Constants;
use crate::syntax::{Expression, Header, Kind, Name, Selector};

/// A class, and the values of the profile bits that follow it.
struct Choice {
    class: Class,
    span: Span,
    profiles: Vec<u8>,
}

/// The groups that a clause names. They are added to `named`, in which none may be already.
pub fn groups(
    header: &Header,
    constants: &Constants,
    named: &mut BTreeMap<Group, Span>,
    errors: &mut Diagnostics,
) -> Vec<Group> {
    let choices = choices(header, constants).map_err(|error| errors.push(error)).unwrap_or_default();
    let (source, mut groups) = (constants.source, Vec::new());
    for Choice { class, span, mut profiles } in choices {
        if profiles.is_empty() {
            profiles.extend(0..Group::PROFILE_VALUES);
        }
        for group in profiles.into_iter().map(|profile| Group::new(class, profile)) {
            if groups.contains(&group) {
                continue;
            }
            if let Some(first) = named.insert(group, span.clone()) {
                let error = source.error(span, format!("two queries profile `{group}`"));
                let help =
                    "the table has one query for each class and value of the profile bits: join the two";
                errors.push(error.also(source, first, "the first is here").help(help));
                break;
            }
            groups.push(group);
        }
    }
    groups
}

fn choices(header: &Header, constants: &Constants) -> Result<Vec<Choice>, Diagnostic> {
    let (source, mut choices) = (constants.source, Vec::new());
    let classes = || Class::ALL.iter().map(|class| class.name());
    let list = || format!("the classes are {}", classes().collect::<Vec<_>>().join(", "));
    for selector in &header.selectors {
        let (span, profiles) = match selector {
            Selector::Any(span) => (span, 0..Group::PROFILE_VALUES),
            Selector::One(value) => match &*value.kind {
                Kind::Name(Name { text, span }, None) if !constants.is_defined(text) => {
                    let class = Class::from_name(text).ok_or_else(|| {
                        let error = source.error(span.clone(), format!("unknown class `{text}`"));
                        error.suggest(text, classes()).help(list())
                    })?;
                    choices.push(Choice { class, span: span.clone(), profiles: Vec::new() });
                    continue;
                }
                _ => {
                    let range = 0..=u32::from(Group::PROFILE_VALUES) - 1;
                    let profile = constants.within(value, range, "the profile bits")? as u8;
                    (&value.span, profile..profile + 1)
                }
            },
        };
        let unowned = || source.error(span.clone(), "profile bits must follow a class").help(list());
        choices.last_mut().ok_or_else(unowned)?.profiles.extend(profiles);
    }
    Ok(choices)
}

/// The clause's row of the profile control table, but for its query PC.
pub fn entry(header: &Header, constants: &Constants, errors: &mut Diagnostics) -> Option<Entry> {
    let period = header.period.as_ref().map_or(Ok(1), |period| sampling_period(period, constants));
    let period = period.map_err(|error| errors.push(error)).unwrap_or(1);
    let mut fields = Vec::new();
    let mut sound = true;
    for Name { text, span } in &header.fields {
        let error = |message: String| constants.source.error(span.clone(), message);
        let names = || Field::ALL.iter().map(|field| field.name());
        match Field::from_name(text) {
            None => {
                let help = format!("the fields are {}", names().collect::<Vec<_>>().join(", "));
                errors.push(error(format!("unknown field `{text}`")).suggest(text, names()).help(help));
                sound = false;
            }
            Some(field) if fields.contains(&field) => {
                errors.push(error(format!("`{text}` is collected twice")))
            }
            Some(_) if fields.len() == RECORD_WORDS => {
                errors.push(error(format!("`{text}` is an eighth field, and a record holds seven")));
                return None;
            }
            Some(field) => fields.push(field),
        }
    }
    sound.then(|| Entry::new(period, &fields, 0))
}

/// The number after `every`.
pub fn sampling_period(period: &Expression, constants: &Constants) -> Result<u32, Diagnostic> {
    constants.within(period, 1..=Entry::MAX_PERIOD, "the sampling period")
}
