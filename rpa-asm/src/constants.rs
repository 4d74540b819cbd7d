//! Named constants, and the arithmetic on them that is done at assembly time.

use std::collections::HashMap;

use std::ops::RangeInclusive;

use tagfree_isa::Class;
use tagfree_isa::rpa::Field;
use tagfree_source::{Diagnostic, Diagnostics, IntegerError, SearchLimit, Source, Span, parse_integer};

use crate::syntax::{Constant, Expression, Kind, Name};

/// The constants of a file. Each is known to every query, and to the constants that follow it.
pub struct Constants<'a> {
    pub source: &'a Source,
    values: HashMap<&'a str, (i64, Span)>,
    pub searches: SearchLimit,
}

impl<'a> Constants<'a> {
    pub fn define(source: &'a Source, definitions: &[Constant<'a>], errors: &mut Diagnostics) -> Self {
        let mut constants = Self { source, values: HashMap::new(), searches: SearchLimit::default() };
        for Constant { name, value } in definitions {
            // A faulty constant is still defined, as a value that suits every use, to spare further errors.
            let value = constants.evaluate(value).map_err(|error| errors.push(error)).unwrap_or(1);
            let error = |what: &str| source.error(name.span.clone(), format!("`{}` is {what}", name.text));
            if Field::from_name(name.text).is_some() || Class::from_name(name.text).is_some() {
                errors.push(error("the name of a field or class, so it cannot name a constant"));
            } else if let Some((_, first)) = constants.values.insert(name.text, (value, name.span.clone())) {
                errors.push(error("defined twice").also(source, first, "first defined here"));
            }
        }
        constants
    }

    pub fn is_defined(&self, name: &str) -> bool {
        self.values.contains_key(name)
    }

    /// The value of an expression that must lie in a range. `what` names its use.
    pub fn within(
        &self,
        value: &Expression,
        range: RangeInclusive<u32>,
        what: &str,
    ) -> Result<u32, Diagnostic> {
        let number = self.evaluate(value)?;
        u32::try_from(number).ok().filter(|number| range.contains(number)).ok_or_else(|| {
            let message = format!("{what} must be from {} to {}, not {number}", range.start(), range.end());
            self.source.error(value.span.clone(), message)
        })
    }

    pub fn evaluate(&self, expression: &Expression) -> Result<i64, Diagnostic> {
        let error = |message: &str| self.source.error(expression.span.clone(), message);
        let value = match &*expression.kind {
            Kind::Number(text) => Some(self.number(text, &expression.span)?),
            Kind::Name(name, part) => Some(self.named(name, part.as_ref())?),
            Kind::Negate(inner) => self.evaluate(inner)?.checked_neg(),
            Kind::Complement(inner) => Some(!self.evaluate(inner)?),
            Kind::Arithmetic(left, operator, right) => {
                let exact = operator.apply(self.evaluate(left)?.into(), self.evaluate(right)?.into());
                exact.map_err(|cause| error(&cause.to_string()))?.try_into().ok()
            }
            _ => return Err(error("expected a number, not a condition")),
        };
        value.ok_or_else(|| error("this overflows 64 bits"))
    }

    fn number(&self, text: &str, span: &Span) -> Result<i64, Diagnostic> {
        let number = parse_integer(text).and_then(|number| number.try_into().or(Err(IntegerError::TooLarge)));
        number.map_err(|cause| {
            let fault = if cause == IntegerError::TooLarge { "too large" } else { "not a number" };
            self.source.error(span.clone(), format!("`{text}` is {fault}"))
        })
    }

    fn named(&self, Name { text, span }: &Name, part: Option<&Name>) -> Result<i64, Diagnostic> {
        let error = |message: String| self.source.error(span.clone(), message);
        match (self.values.get(text), part) {
            (Some(&(value, _)), None) => Ok(value),
            (Some(_), Some(_)) => Err(error(format!("`{text}` is a constant, and only a field has parts"))),
            (None, _) if Field::from_name(text).is_some() => {
                let help =
                    "the query engine only compares: test bits with a part such as `.b0`, `set` or `clear`";
                Err(error(format!("`{text}` is a field, but a constant is needed here")).help(help))
            }
            (None, _) => {
                let names = self.values.keys().copied().chain(Field::ALL.iter().map(|field| field.name()));
                Err(error(format!("unknown name `{text}`")).suggest(text, self.searches.candidates(names)))
            }
        }
    }
}
