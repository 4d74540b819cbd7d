//! What the operators do.

use std::cmp::Ordering;

use anyhow::{Context, Result, bail, ensure};

use super::{Expression, Scope, Value};

const TOO_LARGE: &str = "the result does not fit in 128 bits";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Operator {
    Either,
    Both,
    Or,
    Xor,
    And,
    Equal,
    Unequal,
    Below,
    AtMost,
    Above,
    AtLeast,
    ShiftLeft,
    ShiftRight,
    Add,
    Subtract,
    Multiply,
    Divide,
    Remainder,
}

pub fn negate(value: Value) -> Result<Value> {
    if value.is_floating() {
        return Ok(Value::Double(-value.double()?));
    }
    value.integer()?.checked_neg().map(Value::Integer).context(TOO_LARGE)
}

fn order(left: &Value, right: &Value) -> Result<Option<Ordering>> {
    Ok(match (left, right) {
        // A literal such as 0.1 is a double, and should still equal the single that it stands for.
        (Value::Single(_), _) | (_, Value::Single(_)) => {
            (left.double()? as f32).partial_cmp(&(right.double()? as f32))
        }
        (Value::Double(_), _) | (_, Value::Double(_)) => left.double()?.partial_cmp(&right.double()?),
        _ => left.integer()?.partial_cmp(&right.integer()?),
    })
}

fn are_equal(left: &Value, right: &Value, scope: &dyn Scope) -> Result<bool> {
    Ok(match (left, right) {
        (Value::Text(left), Value::Text(right)) => left == right,
        (Value::Text(text), other) | (other, Value::Text(text)) => {
            scope.text(other.pointer()?).as_ref() == Some(text)
        }
        (Value::Pointer(pointer), other) | (other, Value::Pointer(pointer)) => *pointer == other.pointer()?,
        _ => order(left, right)? == Some(Ordering::Equal),
    })
}

impl Operator {
    /// The right operand is not evaluated if the left one decides.
    pub fn apply(self, left: Value, right: &Expression, scope: &dyn Scope) -> Result<Value> {
        let right = || right.evaluate(scope);
        let compare = |holds: fn(Ordering) -> bool| anyhow::Ok(order(&left, &right()?)?.is_some_and(holds));
        let truth = match self {
            Self::Either => left.is_true()? || right()?.is_true()?,
            Self::Both => left.is_true()? && right()?.is_true()?,
            Self::Equal => are_equal(&left, &right()?, scope)?,
            Self::Unequal => !are_equal(&left, &right()?, scope)?,
            Self::Below => compare(Ordering::is_lt)?,
            Self::AtMost => compare(Ordering::is_le)?,
            Self::Above => compare(Ordering::is_gt)?,
            Self::AtLeast => compare(Ordering::is_ge)?,
            _ => return self.calculate(&left, &right()?),
        };
        Ok(Value::Boolean(truth))
    }

    fn calculate(self, left: &Value, right: &Value) -> Result<Value> {
        if left.is_floating() || right.is_floating() {
            return self.on_doubles(left.double()?, right.double()?).map(Value::Double);
        }
        let result = self.on_integers(left.integer()?, right.integer()?)?;
        Ok(match (self, left, right, u32::try_from(result)) {
            (Self::Add | Self::Subtract, Value::Address(_), Value::Integer(_), Ok(address)) => {
                Value::Address(address)
            }
            _ => Value::Integer(result),
        })
    }

    fn on_doubles(self, left: f64, right: f64) -> Result<f64> {
        Ok(match self {
            Self::Add => left + right,
            Self::Subtract => left - right,
            Self::Multiply => left * right,
            Self::Divide => left / right,
            Self::Remainder => left % right,
            _ => bail!("operators on bits take integers"),
        })
    }

    fn on_integers(self, left: i128, right: i128) -> Result<i128> {
        ensure!(right != 0 || !matches!(self, Self::Divide | Self::Remainder), "division by zero");
        let shifts = matches!(self, Self::ShiftLeft | Self::ShiftRight);
        ensure!(!shifts || (0..=64).contains(&right), "a shift is by 0 to 64, not {right}");
        let result = match self {
            Self::Or => Some(left | right),
            Self::Xor => Some(left ^ right),
            Self::And => Some(left & right),
            Self::ShiftLeft => left.checked_mul(1 << right),
            Self::ShiftRight => Some(left >> right),
            Self::Add => left.checked_add(right),
            Self::Subtract => left.checked_sub(right),
            Self::Multiply => left.checked_mul(right),
            Self::Divide => left.checked_div(right),
            _ => left.checked_rem(right),
        };
        result.context(TOO_LARGE)
    }
}
