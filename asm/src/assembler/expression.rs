//! The values of expressions.
//!
//! Integers have 128 bits and never wrap, so a range is checked once, on the value that is finally used.

use std::ops::{Range, RangeInclusive};

use tagfree_source::{Diagnostic, Operator};

use super::names::Definition;
use super::places::Place;
use super::{Assembler, Outcome};
use crate::MAX_SEARCHES;
use crate::module::CODE;
use crate::syntax::literal::{self, Float};
use crate::syntax::{Name, Node};

/// An `.equ` may wait for another, which waits for another, this many times.
const MAX_CHAIN: usize = 256;

/// A run of [`Expressions::nodes`].
#[derive(Clone, Copy, Debug)]
pub struct Expression {
    start: u32,
    end: u32,
    pub place: Place,
}

impl Expression {
    pub fn new(nodes: Range<usize>, place: Place) -> Self {
        Self { start: nodes.start as u32, end: nodes.end as u32, place }
    }
}

#[derive(Clone, Copy, Debug)]
pub enum Value {
    Integer(i128),
    Float(Float),
    /// A label or another file's symbol, plus some bytes.
    Address(Name, i128),
}

pub enum Failure {
    /// It needs this name, which is not defined yet, or else the layout of the code.
    Later(Option<Name>),
    Error(Diagnostic),
}

impl From<Diagnostic> for Failure {
    fn from(error: Diagnostic) -> Self {
        Self::Error(error)
    }
}

/// How much is known.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum Stage {
    #[default]
    Reading,
    /// A name that is not defined by now belongs to another file.
    Read,
    /// Distances in the code are known too.
    LaidOut,
}

#[derive(Default)]
pub struct Expressions {
    pub stage: Stage,
    pub nodes: Vec<Node>,
    /// The nodes up to here are needed after their line.
    kept: usize,
    stack: Vec<Value>,
    chain: usize,
}

impl Expressions {
    pub fn mark(&self) -> usize {
        self.nodes.len()
    }

    /// Forgets the nodes made since a mark, unless they are kept.
    pub fn release(&mut self, mark: usize) {
        self.nodes.truncate(mark.max(self.kept));
    }

    pub fn keep(&mut self, expression: Expression) -> Expression {
        self.kept = self.kept.max(expression.end as usize);
        expression
    }

    fn pop(&mut self) -> Value {
        self.stack.pop().expect("the grammar gives each operator its operands")
    }
}

impl Assembler<'_> {
    pub(super) fn evaluate(
        &mut self,
        Expression { start, end, place }: Expression,
    ) -> Result<Value, Failure> {
        if end - start == 1 {
            return self.step(self.expressions.nodes[start as usize], place);
        }
        let depth = self.expressions.stack.len();
        let outcome = (start..end).try_for_each(|index| {
            let value = self.step(self.expressions.nodes[index as usize], place)?;
            self.expressions.stack.push(value);
            Ok(())
        });
        let value = outcome.map(|()| self.expressions.pop());
        self.expressions.stack.truncate(depth);
        value
    }

    fn step(&mut self, node: Node, place: Place) -> Result<Value, Failure> {
        Ok(match node {
            Node::Integer(number) => Value::Integer(number.into()),
            Node::Float(float) => Value::Float(float),
            Node::Symbol(name) => self.value_of(name, place)?,
            Node::Negate => match self.expressions.pop() {
                Value::Float(Float { double, single }) => {
                    Value::Float(Float { double: -double, single: -single })
                }
                value => self.apply(Operator::Subtract, Value::Integer(0), value, place)?,
            },
            Node::Complement | Node::Not => {
                let value = self.expressions.pop();
                let number = self.integer(value, place)?;
                Value::Integer(if matches!(node, Node::Not) { (number == 0).into() } else { !number })
            }
            Node::Binary(operator) => {
                let (right, left) = (self.expressions.pop(), self.expressions.pop());
                self.apply(operator, left, right, place)?
            }
        })
    }

    fn value_of(&mut self, name: Name, place: Place) -> Result<Value, Failure> {
        let entry = &self.names[name];
        let wrong = |what: &str| Err(self.error(place, format!("`{}` {what}", entry.text)).into());
        match entry.definition {
            Definition::Undefined if self.expressions.stage == Stage::Reading => {
                Err(Failure::Later(Some(name)))
            }
            Definition::Undefined if entry.hidden => Err(self.undefined(name, place).into()),
            Definition::Undefined | Definition::Label { .. } => Ok(Value::Address(name, 0)),
            Definition::Value(value) => Ok(value),
            Definition::Register(_) => wrong("is an alias, and must be defined before it is used"),
            Definition::Evaluating => wrong("is defined in terms of itself"),
            Definition::Deferred(_) if self.expressions.chain == MAX_CHAIN => wrong(&format!(
                "is in a chain of more than {MAX_CHAIN} names that are used before they are defined"
            )),
            waiting @ Definition::Deferred(expression) => {
                self.names[name].definition = Definition::Evaluating;
                self.expressions.chain += 1;
                let value = self.evaluate(expression);
                self.expressions.chain -= 1;
                self.names[name].definition =
                    value.as_ref().map_or(waiting, |&value| Definition::Value(value));
                value
            }
        }
    }

    fn apply(&self, operator: Operator, left: Value, right: Value, place: Place) -> Result<Value, Failure> {
        use Operator::{Add, Subtract};
        use Value::{Address, Integer};

        let compute =
            |left, right| operator.apply(left, right).map_err(|cause| self.error(place, cause.to_string()));
        Ok(match (operator, left, right) {
            (Add | Subtract, Address(name, left), Integer(right))
            | (Add, Integer(left), Address(name, right)) => Address(name, compute(left, right)?),
            (Subtract, Address(end, left), Address(start, right)) => {
                Integer(compute(compute(left, right)?, -self.distance(start, end, place)?)?)
            }
            (_, Value::Float(_), _) | (_, _, Value::Float(_)) => {
                return Err(self
                    .error(place, "the assembler does no arithmetic on floating-point numbers")
                    .into());
            }
            _ => Integer(compute(self.integer(left, place)?, self.integer(right, place)?)?),
        })
    }

    fn distance(&self, start: Name, end: Name, place: Place) -> Result<i128, Failure> {
        let [start, end] = [start, end].map(|name| match self.names[name].definition {
            Definition::Label { section, offset } => Ok((section, i128::from(offset))),
            _ => Err(self.undefined(name, place).help("a difference needs two labels of this file")),
        });
        let ((section, start), (other, end)) = (start?, end?);
        if section != other {
            Err(self
                .error(place, "these labels are in different sections, so their distance is not known")
                .into())
        } else if section == CODE && self.expressions.stage != Stage::LaidOut {
            Err(Failure::Later(None))
        } else {
            Ok(end - start)
        }
    }

    /// The value of an expression that was kept for the end.
    pub(super) fn final_value(&mut self, expression: Expression) -> Outcome<Value> {
        self.evaluate(expression).map_err(|failure| match failure {
            Failure::Error(error) => error,
            Failure::Later(Some(name)) => self
                .undefined(name, expression.place)
                .help("this value must be known here, so define it earlier"),
            Failure::Later(None) => self
                .error(expression.place, "this value must be known here")
                .label("distances in the code are known only at the end"),
        })
    }

    /// The value of an expression on which the rest of the assembly depends.
    pub(super) fn integer_now(&mut self, expression: Expression) -> Outcome<i128> {
        self.final_value(expression).and_then(|value| self.integer(value, expression.place))
    }

    pub(super) fn integer_now_within(
        &mut self,
        expression: Expression,
        range: RangeInclusive<i128>,
    ) -> Outcome<i128> {
        self.integer_now(expression).and_then(|value| self.within(value, range, expression.place))
    }

    pub(super) fn integer(&self, value: Value, place: Place) -> Outcome<i128> {
        match value {
            Value::Integer(number) => Ok(number),
            Value::Float(_) => Err(self.error(place, "expected an integer, not a floating-point number")),
            Value::Address(name, _) if !self.names.is_defined(name) => Err(self.undefined(name, place)),
            Value::Address(name, _) => Err(self
                .error(
                    place,
                    format!("`{}` is an address, which is not known until linking", self.names[name].text),
                )
                .help("an address fits in `la` and in `.word`; the difference of two labels fits anywhere")),
        }
    }

    pub(super) fn within(&self, value: i128, range: RangeInclusive<i128>, place: Place) -> Outcome<i128> {
        if range.contains(&value) {
            return Ok(value);
        }
        Err(self
            .error(place, format!("{value} does not fit: the range is {} to {}", range.start(), range.end())))
    }

    /// The bits of an integer that fits in `bytes`, whether as signed or as unsigned.
    pub(super) fn integer_bits(&self, value: Value, bytes: u32, place: Place) -> Outcome<u64> {
        let limit = 1_i128 << (8 * bytes);
        Ok(self.within(self.integer(value, place)?, -limit / 2..=limit - 1, place)?.rem_euclid(limit) as u64)
    }

    /// The bits of a floating-point number of four or eight bytes.
    pub(super) fn float_bits(&self, float: Float, bytes: u32, place: Place) -> Outcome<u64> {
        let bits = if bytes == 8 { Some(float.double.to_bits()) } else { float.single_bits().map(u64::from) };
        bits.ok_or_else(|| self.error(place, "this number is beyond the range of single precision"))
    }

    pub(super) fn undefined(&self, name: Name, place: Place) -> Diagnostic {
        let entry = &self.names[name];
        if let Some((number, _)) = literal::numbered_label(&entry.text).filter(|_| entry.hidden) {
            return self.error(place, format!("there is no label `{number}:` after this"));
        }
        let error = self.error(place, format!("undefined symbol `{}`", entry.text));
        if self.errors.iter().len() < MAX_SEARCHES {
            error.suggest(&entry.text, self.names.defined())
        } else {
            error
        }
    }
}
