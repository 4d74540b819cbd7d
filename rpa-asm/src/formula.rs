//! Conditions made only of comparisons that the query engine has.
//!
//! There is no "or": it is the negation of an "and" of negations, so its terms share instructions in the
//! same way. Terms are tried from left to right and no further than needed, which sampling can observe.

use tagfree_isa::rpa::{Part, Test, Value};

/// One comparison, not yet placed in an instruction.
#[derive(Clone, Copy)]
pub struct Atom {
    pub test: Test,
    /// `None` for sampling.
    pub left: Option<Value>,
    pub right: Against,
}

#[derive(Clone, Copy)]
pub enum Against {
    Constant(u16),
    /// A value on the other side of the record.
    Value(Value),
}

pub enum Formula {
    Atom(Atom),
    Not(Box<Formula>),
    All(Vec<Formula>),
}

impl Formula {
    pub fn sample(period: u32) -> Self {
        Self::Atom(Atom { test: Test::Sample, left: None, right: Against::Constant((period - 1) as u16) })
    }

    pub fn negated(self) -> Self {
        match self {
            Self::Not(inner) => *inner,
            Self::Atom(atom) => match atom.test.opposite() {
                Some(test) => Self::Atom(Atom { test, ..atom }),
                None => Self::Not(Box::new(self)),
            },
            Self::All(_) => Self::Not(Box::new(self)),
        }
    }

    pub fn and(self, other: Self) -> Self {
        let terms = |formula| if let Self::All(terms) = formula { terms } else { vec![formula] };
        let mut all = terms(self);
        all.extend(terms(other));
        Self::All(all)
    }

    pub fn or(self, other: Self) -> Self {
        self.negated().and(other.negated()).negated()
    }

    /// Compares a value with a constant, which is extended as the test extends the value.
    pub fn with_constant(left: Value, test: Test, constant: u32) -> Self {
        let atom = |part, test, constant| {
            Self::Atom(Atom { test, left: Some(Value { part, ..left }), right: Against::Constant(constant) })
        };
        let (high, low) = ((constant >> 16) as u16, constant as u16);
        if Part::Half0.of(constant, test.is_signed()) == constant {
            return atom(left.part, test, low);
        }
        // Only a whole word can meet a constant that the immediate cannot hold, so it is taken by halves.
        let upper = |test| atom(Part::Half1, test, high);
        let lower = |test| atom(Part::Half0, test, low);
        let less = if test.is_signed() { Test::Less } else { Test::Below };
        let ordered = |tie_break| upper(less).or(upper(Test::Equal).and(lower(tie_break)));
        match test {
            Test::Less | Test::Below | Test::Set | Test::Clear if low == 0 => upper(test),
            Test::Less | Test::Below => ordered(Test::Below),
            Test::LessOrEqual | Test::BelowOrEqual => ordered(Test::BelowOrEqual),
            Test::Equal | Test::Set | Test::Clear => upper(test).and(lower(test)),
            _ => {
                let opposite = test.opposite().expect("a test against a constant has an opposite");
                Self::with_constant(left, opposite, constant).negated()
            }
        }
    }
}
