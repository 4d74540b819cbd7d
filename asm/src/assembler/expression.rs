//! The values of expressions.
//!
//! Integers have 128 bits and never wrap, so a range is checked once, on the value that is finally used.

use std::ops::{Range, RangeInclusive};

use tagfree_source::{Diagnostic, Operator};

use super::names::Definition;
use super::origins::Origin;
use super::{Assembler, Outcome};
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
    pub origin: Origin,
}

impl Expression {
    pub fn new(nodes: Range<usize>, origin: Origin) -> Self {
        Self { start: nodes.start as u32, end: nodes.end as u32, origin }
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
        Expression { start, end, origin }: Expression,
    ) -> Result<Value, Failure> {
        if end - start == 1 {
            return self.step(self.expressions.nodes[start as usize], origin);
        }
        let depth = self.expressions.stack.len();
        let outcome = (start..end).try_for_each(|index| {
            let value = self.step(self.expressions.nodes[index as usize], origin)?;
            self.expressions.stack.push(value);
            Ok(())
        });
        let value = outcome.map(|()| self.expressions.pop());
        self.expressions.stack.truncate(depth);
        value
    }

    fn step(&mut self, node: Node, origin: Origin) -> Result<Value, Failure> {
        Ok(match node {
            Node::Integer(number) => Value::Integer(number.into()),
            Node::Float(float) => Value::Float(float),
            Node::Symbol(name) => self.value_of(name, origin)?,
            Node::Negate => match self.expressions.pop() {
                Value::Float(Float { double, single }) => {
                    Value::Float(Float { double: -double, single: -single })
                }
                value => self.apply(Operator::Subtract, Value::Integer(0), value, origin)?,
            },
            Node::Complement | Node::Not => {
                let value = self.expressions.pop();
                let number = self.integer(value, origin)?;
                Value::Integer(if matches!(node, Node::Not) { (number == 0).into() } else { !number })
            }
            Node::Binary(operator) => {
                let (right, left) = (self.expressions.pop(), self.expressions.pop());
                self.apply(operator, left, right, origin)?
            }
        })
    }

    fn value_of(&mut self, name: Name, origin: Origin) -> Result<Value, Failure> {
        let entry = &self.names[name];
        let wrong = |what: &str| Err(self.error(origin, format!("`{}` {what}", entry.text)).into());
        match entry.definition {
            Definition::Undefined if self.expressions.stage == Stage::Reading => {
                Err(Failure::Later(Some(name)))
            }
            Definition::Undefined if entry.hidden => Err(self.undefined(name, origin).into()),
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

    fn apply(&self, operator: Operator, left: Value, right: Value, origin: Origin) -> Result<Value, Failure> {
        use Operator::{Add, Subtract};
        use Value::{Address, Integer};

        let compute =
            |left, right| operator.apply(left, right).map_err(|cause| self.error(origin, cause.to_string()));
        Ok(match (operator, left, right) {
            (Add | Subtract, Address(name, left), Integer(right))
            | (Add, Integer(left), Address(name, right)) => Address(name, compute(left, right)?),
            (Subtract, Address(end, left), Address(start, right)) => {
                Integer(compute(compute(left, right)?, -self.distance(start, end, origin)?)?)
            }
            (_, Value::Float(_), _) | (_, _, Value::Float(_)) => {
                return Err(self
                    .error(origin, "the assembler does no arithmetic on floating-point numbers")
                    .into());
            }
            _ => Integer(compute(self.integer(left, origin)?, self.integer(right, origin)?)?),
        })
    }

    fn distance(&self, start: Name, end: Name, origin: Origin) -> Result<i128, Failure> {
        let [start, end] = [start, end].map(|name| match self.names[name].definition {
            Definition::Label { section, offset } => Ok((section, i128::from(offset))),
            _ => Err(self.undefined(name, origin).help("a difference needs two labels of this file")),
        });
        let ((section, start), (other, end)) = (start?, end?);
        if section != other {
            Err(self
                .error(origin, "these labels are in different sections, so their distance is not known")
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
                .undefined(name, expression.origin)
                .help("this value must be known here, so define it earlier"),
            Failure::Later(None) => self
                .error(expression.origin, "this value must be known here")
                .label("distances in the code are known only at the end"),
        })
    }

    /// The value of an expression on which the rest of the assembly depends.
    pub(super) fn integer_now(&mut self, expression: Expression) -> Outcome<i128> {
        self.final_value(expression).and_then(|value| self.integer(value, expression.origin))
    }

    pub(super) fn integer_now_within(
        &mut self,
        expression: Expression,
        range: RangeInclusive<i128>,
    ) -> Outcome<i128> {
        self.integer_now(expression).and_then(|value| self.within(value, range, expression.origin))
    }

    pub(super) fn integer(&self, value: Value, origin: Origin) -> Outcome<i128> {
        match value {
            Value::Integer(number) => Ok(number),
            Value::Float(_) => Err(self.error(origin, "expected an integer, not a floating-point number")),
            Value::Address(name, _) if !self.names.is_defined(name) => Err(self.undefined(name, origin)),
            Value::Address(name, _) => Err(self
                .error(
                    origin,
                    format!("`{}` is an address, which is not known until linking", self.names[name].text),
                )
                .help("an address fits in `la` and in `.word`; the difference of two labels fits anywhere")),
        }
    }

    pub(super) fn within(&self, value: i128, range: RangeInclusive<i128>, origin: Origin) -> Outcome<i128> {
        if range.contains(&value) {
            return Ok(value);
        }
        Err(self.error(
            origin,
            format!("{value} does not fit: the range is {} to {}", range.start(), range.end()),
        ))
    }

    /// The bits of an integer that fits in `bytes`, whether as signed or as unsigned.
    pub(super) fn integer_bits(&self, value: Value, bytes: u32, origin: Origin) -> Outcome<u64> {
        let limit = 1_i128 << (8 * bytes);
        Ok(self.within(self.integer(value, origin)?, -limit / 2..=limit - 1, origin)?.rem_euclid(limit)
            as u64)
    }

    /// The bits of a floating-point number of four or eight bytes.
    pub(super) fn float_bits(&self, float: Float, bytes: u32, origin: Origin) -> Outcome<u64> {
        let bits = if bytes == 8 { Some(float.double.to_bits()) } else { float.single_bits().map(u64::from) };
        bits.ok_or_else(|| self.error(origin, "this number is beyond the range of single precision"))
    }

    pub(super) fn undefined(&self, name: Name, origin: Origin) -> Diagnostic {
        let entry = &self.names[name];
        if let Some((number, _)) = literal::numbered_label(&entry.text).filter(|_| entry.hidden) {
            return self.error(origin, format!("there is no label `{number}:` after this"));
        }
        let error = self.error(origin, format!("undefined symbol `{}`", entry.text));
        error.suggest(&entry.text, self.searches.candidates(self.names.defined()))
    }
}
