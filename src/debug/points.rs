//! Breakpoints, watchpoints and catchpoints, which share one series of numbers.

use std::collections::BTreeMap;

use anyhow::{Context, Result};
use tagfree_emu::inspect::{Cell, Collector, Identity, Watch};
use tagfree_gcucode::MicroAddress;
use tagfree_isa::{Cause, Register};

use super::expression::{Expression, Scope, Type, Value};
use super::view::{Kept, Place, View, micro_register};

/// What a watchpoint watches.
#[derive(Clone, Copy)]
pub enum Subject {
    /// With a core's number.
    Register(usize, Register),
    Cell(Identity, Cell, Type),
}

#[derive(Clone)]
pub enum Trigger {
    /// The addresses are sorted.
    Code(Vec<u32>),
    Microcode(MicroAddress),
    Access {
        subject: Subject,
        reads: bool,
        writes: bool,
        /// For a local variable, the method whose accesses alone count.
        method: Option<u32>,
    },
    /// A fault that a handler is about to get: of one kind, or of any.
    Fault(Option<Cause>),
    /// The instructions that throw, and the faults that Java turns into exceptions.
    Throw(Vec<u32>),
    Collection {
        start: bool,
        end: bool,
    },
}

#[derive(Clone)]
pub struct Point {
    pub trigger: Trigger,
    /// What the user is told that it is.
    pub description: String,
    /// As typed, and parsed.
    pub condition: Option<(String, Expression)>,
    pub is_enabled: bool,
    pub is_temporary: bool,
    pub stops: u64,
}

#[derive(Default)]
pub struct Points {
    pub by_number: BTreeMap<u32, Point>,
    last_number: u32,
}

impl Subject {
    pub fn watch(self) -> Watch {
        match self {
            Self::Register(core, register) => Watch::Register(core, register),
            Self::Cell(identity, cell, _) => Watch::Cell(identity, cell),
        }
    }

    /// `None` while its object does not exist.
    pub fn value(self, view: &View) -> Option<Kept> {
        let value = match self {
            Self::Register(core, register) => View { core, ..*view }.read(&Place::Register(register)),
            Self::Cell(identity, mut cell, kind) => {
                cell.object = view.machine.find(identity)?;
                view.read(&Place::Cell(cell, kind))
            }
        };
        Some(view.keep(value))
    }
}

/// The scope of a condition in microcode, where there is nothing but the coprocessor's registers.
pub struct Microcode<'a>(pub &'a Collector<'a>);

impl Scope for Microcode<'_> {
    fn look_up(&self, expression: &Expression) -> Result<Value> {
        let value = expression.path().and_then(|name| micro_register(self.0, &name));
        value.context("a condition in microcode can use only the coprocessor's registers")
    }
}

impl Point {
    pub fn new(trigger: Trigger, description: String) -> Self {
        Self { trigger, description, condition: None, is_enabled: true, is_temporary: false, stops: 0 }
    }

    pub fn noun(&self) -> &'static str {
        match self.trigger {
            Trigger::Code(_) | Trigger::Microcode(_) if self.is_temporary => "Temporary breakpoint",
            Trigger::Code(_) | Trigger::Microcode(_) => "Breakpoint",
            Trigger::Access { reads: false, .. } => "Watchpoint",
            Trigger::Access { writes: false, .. } => "Read watchpoint",
            Trigger::Access { .. } => "Access watchpoint",
            _ => "Catchpoint",
        }
    }

    pub fn addresses(&self) -> &[u32] {
        match &self.trigger {
            Trigger::Code(addresses) | Trigger::Throw(addresses) => addresses,
            _ => &[],
        }
    }

    pub fn catches(&self, cause: Cause) -> bool {
        use Cause::*;
        match self.trigger {
            Trigger::Fault(wanted) => wanted.is_none_or(|wanted| wanted == cause),
            Trigger::Throw(_) => {
                matches!(cause, NullPointer | IndexOutOfBounds | DivideByZero | OutOfMemory | StackOverflow)
            }
            _ => false,
        }
    }

    pub fn is_in_microcode(&self) -> bool {
        matches!(self.trigger, Trigger::Microcode(_) | Trigger::Collection { start: true, .. })
    }

    pub fn holds(&self, scope: &dyn Scope) -> Result<bool> {
        self.condition.as_ref().map_or(Ok(true), |(_, condition)| condition.evaluate(scope)?.is_true())
    }

    /// Whether it stops the coprocessor here. A condition that fails does.
    pub fn stops_microcode(&self, collector: &Collector) -> bool {
        let is_here = match self.trigger {
            Trigger::Microcode(address) => collector.pc == address,
            Trigger::Collection { start, .. } => start && collector.steps == 0,
            _ => false,
        };
        is_here && self.holds(&Microcode(collector)).unwrap_or(true)
    }
}

impl Points {
    pub fn add(&mut self, point: Point) -> u32 {
        self.last_number += 1;
        self.by_number.insert(self.last_number, point);
        self.last_number
    }

    pub fn enabled(&self) -> impl Iterator<Item = (u32, &Point)> {
        self.by_number.iter().filter(|(_, point)| point.is_enabled).map(|(&number, point)| (number, point))
    }
}
