//! From a condition as written to a formula over the words of the record.

use tagfree_isa::rpa::{Entry, Field, Part, RECORD_WORDS, Side, Test, Value};
use tagfree_source::{Diagnostic, Span};

use crate::constants::Constants;
use crate::formula::{Against, Atom, Formula};
use crate::header::sampling_period;
use crate::syntax::{Expression, Kind, Name};

/// Translates the conditions of one query.
pub struct Conditions<'a> {
    pub constants: &'a Constants<'a>,
    pub entry: &'a mut Entry,
    /// The end of the `for` clause, where a missing field belongs.
    pub last_field: Span,
}

impl Conditions<'_> {
    pub fn formula(&mut self, condition: &Expression) -> Result<Formula, Diagnostic> {
        Ok(match &*condition.kind {
            Kind::And(left, right) => self.formula(left)?.and(self.formula(right)?),
            Kind::Or(left, right) => self.formula(left)?.or(self.formula(right)?),
            Kind::Not(inner) => self.formula(inner)?.negated(),
            Kind::Every(period) => Formula::sample(sampling_period(period, self.constants)?),
            Kind::Compare(left, test, right, unsigned) => {
                let test = if *unsigned { as_unsigned(*test) } else { *test };
                self.comparison(left, test, right, &condition.span)?
            }
            _ => {
                let error = self.error(&condition.span, "expected a comparison");
                return Err(error.label("compare it with something, as in `op1 <> 0`"));
            }
        })
    }

    fn comparison(
        &mut self,
        left: &Expression,
        test: Test,
        right: &Expression,
        span: &Span,
    ) -> Result<Formula, Diagnostic> {
        match (self.value(left)?, self.value(right)?) {
            (Some(left), Some(right)) => {
                let right = Against::Value(self.opposite_to(left, right, span)?);
                Ok(Formula::Atom(Atom { test, left: Some(left), right }))
            }
            (Some(left), None) => self.with_constant(left, test, right),
            (None, Some(right)) => match mirrored(test) {
                Some(test) => self.with_constant(right, test, left),
                None => Err(self.error(span, "the field goes before `set` or `clear`, and the mask after")),
            },
            (None, None) => {
                self.constants.evaluate(left)?;
                self.constants.evaluate(right)?;
                Err(self.error(span, "this compares two constants").label("one side must be a field"))
            }
        }
    }

    /// The place in the record that an expression names, if it is a field.
    fn value(&self, expression: &Expression) -> Result<Option<Value>, Diagnostic> {
        let Kind::Name(name, part) = &*expression.kind else { return Ok(None) };
        let Some(field) = Field::from_name(name.text) else { return Ok(None) };
        let word = self.entry.fields.iter().position(|&word| word == Some(field)).ok_or_else(|| {
            let error = self.error(&name.span, format!("the field `{}` is not collected", field.name()));
            error.also(self.constants.source, self.last_field.clone(), "add it to this list")
        })?;
        let part = part.as_ref().map_or(Ok(Part::Word), |Name { text, span }| {
            Part::from_name(text).ok_or_else(|| {
                let help = "the parts are the bytes `b0` to `b3` and the halves `h0` and `h1`, lowest first";
                self.error(span, format!("unknown part `{text}`")).help(help)
            })
        })?;
        Ok(Some(Value { word: word as u8, part }))
    }

    /// Finds `value` on the side that `other` is not on, collecting its field a second time if need be.
    fn opposite_to(&mut self, other: Value, value: Value, span: &Span) -> Result<Value, Diagnostic> {
        let field = self.entry.fields[usize::from(value.word)];
        let holding = |wanted| {
            let mut words = (0..RECORD_WORDS as u8).filter(|&word| Side::of(word) != Side::of(other.word));
            words.find(|&word| self.entry.fields[usize::from(word)] == wanted)
        };
        let word = holding(field).or_else(|| holding(None)).ok_or_else(|| {
            self.error(span, "the query engine compares only an even word of the record with an odd one")
                .help(
                    "collect these two fields next to each other, or collect fewer to leave room for a copy",
                )
        })?;
        self.entry.fields[usize::from(word)] = field;
        Ok(Value { word, ..value })
    }

    fn with_constant(&self, value: Value, test: Test, constant: &Expression) -> Result<Formula, Diagnostic> {
        let (number, width) = (self.constants.evaluate(constant)?, value.part.width());
        let (half, whole) = (1i64 << (width - 1), 1i64 << width);
        if !(-half..whole).contains(&number) {
            let message =
                format!("{number} does not fit {width} bits: the range is {} to {}", -half, whole - 1);
            return Err(self.error(&constant.span, message));
        }
        // As in C, a constant that only an unsigned number can reach makes the relation unsigned.
        let test = if number >= half { as_unsigned(test) } else { test };
        let extended = if test.is_signed() { number } else { number.rem_euclid(whole) };
        Ok(Formula::with_constant(value, test, extended as u32))
    }

    fn error(&self, span: &Span, message: impl Into<String>) -> Diagnostic {
        self.constants.source.error(span.clone(), message)
    }
}

fn as_unsigned(test: Test) -> Test {
    match test {
        Test::Less => Test::Below,
        Test::LessOrEqual => Test::BelowOrEqual,
        Test::Greater => Test::Above,
        Test::GreaterOrEqual => Test::AboveOrEqual,
        _ => test,
    }
}

/// The test that gives the same answer with its operands exchanged.
fn mirrored(test: Test) -> Option<Test> {
    const PAIRS: [[Test; 2]; 6] = [
        [Test::Equal, Test::Equal],
        [Test::NotEqual, Test::NotEqual],
        [Test::Less, Test::Greater],
        [Test::LessOrEqual, Test::GreaterOrEqual],
        [Test::Below, Test::Above],
        [Test::BelowOrEqual, Test::AboveOrEqual],
    ];
    PAIRS.iter().find(|pair| pair.contains(&test)).map(|&[one, other]| if test == one { other } else { one })
}
