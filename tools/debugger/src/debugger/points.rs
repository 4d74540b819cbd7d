//! Makes, changes and lists breakpoints, watchpoints and catchpoints.

use std::collections::BTreeMap;

use tagfree_isa::layout::Region;

use super::Debugger;
use crate::error::{Error, Result, unknown};
use crate::expression::Expression;
use crate::points::{Point, Subject, Trigger};
use crate::view::Storage;

impl Debugger<'_> {
    /// The points, by number.
    pub fn points(&self) -> &BTreeMap<u32, Point> {
        &self.points.by_number
    }

    /// Adds a point, which with a condition stops only where that holds. Gives its number.
    pub fn add_point(&mut self, mut point: Point, condition: Option<&str>) -> Result<u32> {
        if point.is_in_microcode() {
            self.require_coprocessor()?;
        }
        point.condition = condition.map(|text| self.parse_condition(&point, text)).transpose()?;
        Ok(self.points.add(point))
    }

    /// Gives a point a condition, or takes it away.
    pub fn set_condition(&mut self, number: u32, condition: Option<&str>) -> Result<()> {
        let point = self.points().get(&number).ok_or(Error::NoSuchPoint(number))?;
        let condition = condition.map(|text| self.parse_condition(point, text)).transpose()?;
        self.point_mut(number)?.condition = condition;
        Ok(())
    }

    /// Switches a point on or off.
    pub fn enable_point(&mut self, number: u32, is_enabled: bool) -> Result<()> {
        self.point_mut(number)?.is_enabled = is_enabled;
        Ok(())
    }

    /// Deletes a point. Its number is not used again.
    pub fn delete_point(&mut self, number: u32) -> Result<()> {
        self.points.by_number.remove(&number).map(drop).ok_or(Error::NoSuchPoint(number))
    }

    /// The trigger of a watchpoint on the register, variable or word that an expression stands for now.
    pub fn access_trigger(&self, expression: &str, reads: bool, writes: bool) -> Result<Trigger> {
        let view = self.view();
        let place = view.locate(&Expression::parse(expression)?)?;
        let subject = match place {
            Storage::Cell(cell, kind) | Storage::Local(cell, kind) => {
                Subject::Cell(view.machine.identify(cell.object), cell, kind)
            }
            Storage::Register(register) if !reads => Subject::Register(self.core, register),
            Storage::Register(_) => {
                return Err(Error::Type("a register can be watched only for changes, with `watch`".into()));
            }
            _ => {
                return Err(Error::Type(format!(
                    "`{expression}` is not a register, a variable or a word of an object"
                )));
            }
        };
        let method = self.program.classes.method_at(view.selected_frame()?.activation.pc);
        let method = method.map(|(start, _)| start).filter(|_| matches!(place, Storage::Local(..)));
        Ok(Trigger::Access { expression: expression.into(), subject, reads, writes, method })
    }

    /// Whether a watchpoint would lose its object at a collection, as it does under a software collector.
    pub fn is_lost_at_collection(&self, trigger: &Trigger) -> bool {
        let Trigger::Access { subject: Subject::Cell(_, cell, _), .. } = trigger else { return false };
        !self.machine().knows_heap() && Region::of(cell.object) == Region::Heap
    }

    fn point_mut(&mut self, number: u32) -> Result<&mut Point> {
        self.points.by_number.get_mut(&number).ok_or(Error::NoSuchPoint(number))
    }

    fn parse_condition(&self, point: &Point, text: &str) -> Result<(String, Expression)> {
        if !matches!(point.trigger, Trigger::Code(_) | Trigger::Microcode(_) | Trigger::Access { .. }) {
            return Err(Error::Type("a catchpoint takes no condition".into()));
        }
        let (condition, microprogram) = (Expression::parse(text)?, self.machine().microprogram());
        for path in condition.paths() {
            let names = || microprogram.registers().map(|(_, name)| name);
            if !point.is_in_microcode() {
                self.view().could_know(&path)?;
            } else if !names().any(|name| name.eq_ignore_ascii_case(path.trim_start_matches('$'))) {
                return Err(unknown("register of the coprocessor", &path, names()));
            }
        }
        Ok((text.into(), condition))
    }
}
