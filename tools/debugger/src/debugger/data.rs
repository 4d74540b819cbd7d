//! Reads values, remembers them, and changes them.

use tagfree_emu::Stop;
use tagfree_emu::inspect::{Edit, Object};
use tagfree_isa::File;

use super::Debugger;
use crate::error::{Error, Result};
use crate::expression::{Expression, Type, Value};
use crate::search::{Moment, Phase};
use crate::view::{Storage, type_of};

impl Debugger<'_> {
    /// The value of an expression in the selected frame.
    pub fn evaluate(&self, expression: &str) -> Result<Value> {
        Expression::parse(expression)?.evaluate(&self.view())
    }

    /// The value of an expression that counts or numbers something.
    pub fn evaluate_count(&self, expression: &str) -> Result<u64> {
        let number = self.evaluate(expression)?.integer()?;
        if !(0..=i64::MAX.into()).contains(&number) {
            return Err(Error::Type(format!("{number} is out of range here")));
        }
        Ok(number as u64)
    }

    /// The object that an expression points to, or gives the address of.
    pub fn evaluate_object(&self, expression: &str) -> Result<Object> {
        let view = self.view();
        view.object(
            &Value::Pointer(view.pointer_to(&self.evaluate(expression)?)?),
            &format!("`{expression}`"),
        )
    }

    /// Keeps a value, and gives the N by which `$N` now stands for it.
    pub fn remember(&mut self, value: Value) -> usize {
        self.variables.printed.push(self.view().save(value));
        self.variables.printed.len()
    }

    /// Sets a register, a word, a variable or a `$name` to the value of an expression. A change to the
    /// machine gives it another future.
    pub fn assign(&mut self, target: &str, source: &str) -> Result<()> {
        let (target, source, view) = (Expression::parse(target)?, Expression::parse(source)?, self.view());
        if let Expression::Name(name) = &target
            && name.strip_prefix('$').is_some_and(|rest| rest.starts_with(char::is_alphabetic))
            && view.machine_name(name).or(view.control(name)).is_none()
        {
            let saved = view.save(source.evaluate(&view)?);
            self.variables.named.insert(name.clone(), saved);
            return Ok(());
        }
        self.edit_for(&target, &source)?;
        let (step, is_at_fault) = (self.now.step, matches!(self.history.end(), Some(Stop::Fault(_))));
        // An instruction that faults may have collected first, so the place is found again once that is
        // undone.
        if is_at_fault {
            self.history.seek(step)?;
        }
        let outcome = self.edit_for(&target, &source).and_then(|edit| self.history.edit(edit));
        if outcome.is_ok() && self.now.phase >= Phase::Fault {
            self.now = Moment::before(step);
        } else if is_at_fault {
            self.history.advance(step + 1, None)?;
        }
        outcome
    }

    fn edit_for(&self, target: &Expression, source: &Expression) -> Result<Edit> {
        let view = self.view();
        let (place, value) = (view.locate(target)?, source.evaluate(&view)?);
        if matches!(value, Value::Integer(1..) | Value::Address(_))
            && matches!(view.read(&place), Value::Pointer(_))
        {
            return Err(Error::Type(
                "a number cannot become a pointer; `object(ADDRESS)` gives the pointer to an object that \
                 exists"
                    .into(),
            ));
        }
        Ok(match place {
            Storage::Pc => Edit::Pc(self.core, Type::Address.encode(&value)? as u32),
            Storage::Cell(cell, kind) | Storage::Local(cell, kind) => Edit::Cell(cell, kind.encode(&value)?),
            Storage::Register(register) => {
                let kind = match register.file {
                    File::Data if value.is_floating() => Type::Float,
                    File::Wide if value.is_floating() => Type::Double,
                    _ => type_of(register),
                };
                Edit::Register(self.core, register, kind.encode(&value)?)
            }
            Storage::Value(_) => {
                return Err(Error::Type(
                    "only a register of the three files, `pc`, a variable or a word of an object can be set"
                        .into(),
                ));
            }
        })
    }
}
