//! Reads options from words that are written as on the command line.

use super::{Form, OPTIONS, OptionSpec, Options};
use crate::error::{Error, Result};

/// An option among some words.
pub struct Given {
    /// Which one.
    pub spec: &'static OptionSpec,
    /// Its value, which is `on` for a flag.
    pub value: String,
}

/// Stores the options that the words give, and lists them in the order of the table.
pub fn read_words(words: &[String], options: &mut Options) -> Result<Vec<Given>> {
    let (mut words, mut given) = (words.iter().peekable(), Vec::<Given>::new());
    while let Some(word) = words.next() {
        let Some((flag, attached)) = split(word) else {
            return Err(Error::Options(format!("`{word}` is neither an option nor an option's value")));
        };
        let spec = OptionSpec::find(flag).ok_or_else(|| unknown(flag))?;
        let value = match (spec.form, attached) {
            (Form::Flag(_), None) => "on",
            (Form::Flag(_), Some(value)) => {
                return Err(Error::Options(format!(
                    "unexpected value '{value}' for '{spec}' found; no more were expected"
                )));
            }
            (_, Some(value)) => value,
            (_, None) => words.next_if(|next| split(next).is_none()).ok_or_else(|| spec.lacks_value())?,
        };
        if !spec.repeats && given.iter().any(|earlier| earlier.spec.flags == spec.flags) {
            return Err(Error::Options(format!("the argument '{spec}' cannot be used multiple times")));
        }
        spec.set(options, value.as_ref())?;
        given.push(Given { spec, value: value.to_owned() });
    }
    given.sort_by_key(|given| OPTIONS.iter().position(|spec| spec.flags == given.spec.flags));
    Ok(given)
}

/// The flag and any value of `--name`, `--name=value`, `-k`, `-k2` or `-k=2`. `None` for any other word.
fn split(word: &str) -> Option<(&str, Option<&str>)> {
    if word.starts_with("--") {
        return Some(word.split_once('=').map_or((word, None), |(flag, value)| (flag, Some(value))));
    }
    let letter = word.strip_prefix('-')?.chars().next()?;
    let (flag, rest) = word.split_at(1 + letter.len_utf8());
    Some((flag, (!rest.is_empty()).then(|| rest.strip_prefix('=').unwrap_or(rest))))
}

fn unknown(flag: &str) -> Error {
    let nearest = tagfree_source::closest(flag, OPTIONS.iter().map(|spec| spec.flags[0]));
    // Any letter is near to any other.
    let nearest = nearest.filter(|_| flag.starts_with("--"));
    let advice = nearest.map(|nearest| format!("; did you mean '{nearest}'?")).unwrap_or_default();
    Error::Options(format!("unexpected argument '{flag}' found{advice}"))
}
