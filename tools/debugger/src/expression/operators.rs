//! What the operators do.

use std::cmp::Ordering;

use tagfree_source::Operator;

use super::{Expression, Scope, Value};
use crate::error::{Error, Result};

pub fn negate(value: Value) -> Result<Value> {
    if value.is_floating() {
        return Ok(Value::Double(-value.double()?));
    }
    Ok(Value::Integer(Operator::Subtract.apply(0, value.integer()?)?))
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

/// The right operand is not evaluated if the left one decides.
pub fn apply(operator: Operator, left: Value, right: &Expression, scope: &dyn Scope) -> Result<Value> {
    let right = || right.evaluate(scope);
    let compare = |holds: fn(Ordering) -> bool| Result::<_>::Ok(order(&left, &right()?)?.is_some_and(holds));
    let truth = match operator {
        Operator::Either => left.is_true()? || right()?.is_true()?,
        Operator::Both => left.is_true()? && right()?.is_true()?,
        Operator::Equal => are_equal(&left, &right()?, scope)?,
        Operator::NotEqual => !are_equal(&left, &right()?, scope)?,
        Operator::Less => compare(Ordering::is_lt)?,
        Operator::LessEqual => compare(Ordering::is_le)?,
        Operator::Greater => compare(Ordering::is_gt)?,
        Operator::GreaterEqual => compare(Ordering::is_ge)?,
        _ => return calculate(operator, &left, &right()?),
    };
    Ok(Value::Boolean(truth))
}

fn calculate(operator: Operator, left: &Value, right: &Value) -> Result<Value> {
    if left.is_floating() || right.is_floating() {
        return on_doubles(operator, left.double()?, right.double()?).map(Value::Double);
    }
    let result = operator.apply(left.integer()?, right.integer()?)?;
    Ok(match (operator, left, right, u32::try_from(result)) {
        (Operator::Add | Operator::Subtract, Value::Address(_), Value::Integer(_), Ok(address)) => {
            Value::Address(address)
        }
        _ => Value::Integer(result),
    })
}

fn on_doubles(operator: Operator, left: f64, right: f64) -> Result<f64> {
    Ok(match operator {
        Operator::Add => left + right,
        Operator::Subtract => left - right,
        Operator::Multiply => left * right,
        Operator::Divide => left / right,
        Operator::Remainder => left % right,
        _ => return Err(Error::Type("operators on bits take integers".into())),
    })
}
